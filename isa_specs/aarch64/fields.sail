// Fields that many encodings share.

mapping sf : data_size <-> bits(1) = { 32 <-> 0b0, 64 <-> 0b1 }
mapping size_field : access_size <-> bits(2) = { 8 <-> 0b00, 16 <-> 0b01, 32 <-> 0b10, 64 <-> 0b11 }
mapping flag : bool <-> bits(1) = { false <-> 0b0, true <-> 0b1 }

// An instruction holds an immediate as an integer, and has an encoding only if that fits the field.

function fits_unsigned(n : int, width : int) -> bool = 0 <= n & n < pow2(width)
function fits_signed(n : int, width : int) -> bool = fits_unsigned(n + pow2(width - 1), width)

mapping uimm3 : int <-> bits(3) = {
  forwards n if fits_unsigned(n, 3) => to_bits(3, n),
  backwards field => UInt(field),
}

mapping uimm4 : int <-> bits(4) = {
  forwards n if fits_unsigned(n, 4) => to_bits(4, n),
  backwards field => UInt(field),
}

mapping uimm5 : int <-> bits(5) = {
  forwards n if fits_unsigned(n, 5) => to_bits(5, n),
  backwards field => UInt(field),
}

mapping uimm6 : int <-> bits(6) = {
  forwards n if fits_unsigned(n, 6) => to_bits(6, n),
  backwards field => UInt(field),
}

mapping uimm7 : int <-> bits(7) = {
  forwards n if fits_unsigned(n, 7) => to_bits(7, n),
  backwards field => UInt(field),
}

mapping uimm12 : int <-> bits(12) = {
  forwards n if fits_unsigned(n, 12) => to_bits(12, n),
  backwards field => UInt(field),
}

mapping uimm15 : int <-> bits(15) = {
  forwards n if fits_unsigned(n, 15) => to_bits(15, n),
  backwards field => UInt(field),
}

mapping uimm16 : int <-> bits(16) = {
  forwards n if fits_unsigned(n, 16) => to_bits(16, n),
  backwards field => UInt(field),
}

mapping simm9 : int <-> bits(9) = {
  forwards n if fits_signed(n, 9) => to_bits(9, n),
  backwards field => SInt(field),
}

mapping simm10 : int <-> bits(10) = {
  forwards n if fits_signed(n, 10) => to_bits(10, n),
  backwards field => SInt(field),
}

mapping simm16 : int <-> bits(16) = {
  forwards n if fits_signed(n, 16) => to_bits(16, n),
  backwards field => SInt(field),
}

mapping simm21 : int <-> bits(21) = {
  forwards n if fits_signed(n, 21) => to_bits(21, n),
  backwards field => SInt(field),
}

mapping simm28 : int <-> bits(28) = {
  forwards n if fits_signed(n, 28) => to_bits(28, n),
  backwards field => SInt(field),
}

mapping simm33 : int <-> bits(33) = {
  forwards n if fits_signed(n, 33) => to_bits(33, n),
  backwards field => SInt(field),
}
