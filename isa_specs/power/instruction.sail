// Each instruction adds a clause to these four. An encoding with a reserved bit set is not decoded.

scattered union instruction

val encoding : instruction <-> bits(32)
scattered mapping encoding

val execute : instruction -> unit
scattered function execute

/*! Extended mnemonics (Book I, appendix E) come before the basic one, and so are printed if they fit. */
val assembly : instruction <-> string
scattered mapping assembly

/*! What hands control to the operating system. */
union exception = {
  SystemCall : unit,
  Trap : unit,
  InvalidForm : unit,
  Alignment : doubleword,
}

/*! An invalid form (Book I, 1.8.2) may do almost anything. Here it traps before it changes any state. */
function invalid_if(invalid : bool) -> unit = if invalid then throw InvalidForm()
