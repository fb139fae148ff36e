// Each instruction adds a clause to these four. An encoding whose should-be-one or should-be-zero bits
// are otherwise is not decoded.

scattered union instruction

val encoding : instruction <-> bits(32)
scattered mapping encoding

val execute : instruction -> unit
scattered function execute

/*! An alias comes before its instruction, and so is printed where the manual prefers it. */
val assembly : instruction <-> string
scattered mapping assembly

/*! What hands control to the operating system. */
union exception = {
  SupervisorCall : int,
  Breakpoint : int,
  AlignmentFault : bits(64),
  Unpredictable : unit,
}

/*! The manual lets a CONSTRAINED UNPREDICTABLE encoding do one of several things. Here it traps, which
    is always among them, before it changes any state. */
function unpredictable_if(condition : bool) -> unit = if condition then throw Unpredictable()
