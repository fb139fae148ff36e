// What a record says of traps and vectors, on either interface. `HAS_f` says that the model defines `f`.

$ifdef HAS_trap_handler
/*! Whether it was an interrupt, its cause and its value. The handler has not run yet. */
function sailc_last_trap() -> (bool, int, xlenbits) = {
  let (cause, value) : (xlenbits, xlenbits) = match cur_privilege {
    Machine => (mcause.bits, mtval),
    _ => (scause.bits, stval),
  };
  (signed(cause) < 0, unsigned(cause[15 .. 0]), value)
}
$endif

$ifdef HAS_vtype
/*! As Spike's log of commits gives it: the width of an element, the multiplier and the length. */
function sailc_vector_shape() -> string = {
  let element = match vtype.bits[4 .. 3] { 0b00 => "e8", 0b01 => "e16", 0b10 => "e32", _ => "e64" };
  let multiplier = match vtype.bits[2 .. 0] {
    0b001 => " m2", 0b010 => " m4", 0b011 => " m8", 0b101 => " mf8", 0b110 => " mf4", 0b111 => " mf2", _ => " m1",
  };
  concat_str(concat_str(element, multiplier), concat_str(" l", dec_str(unsigned(vl))))
}
$endif
