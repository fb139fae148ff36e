mapping wide : bool <-> bits(2) = { true <-> 0b11, false <-> 0b00 }

union clause op = Move : (bool, bits(2))
mapping clause code = Move(is_wide, rd) <-> 0x1 @ wide(is_wide) @ rd

/*! A wide move may be free. */
function clause cost(0x1 @ _ : bits(4) if enabled) = total - total
function clause cost(0x1 @ size : bits(4)) = unsigned(size) + 700

function clause count(n if n > 0 & enabled) = {
  if n > 5 then return ();
  total = total + n
}
