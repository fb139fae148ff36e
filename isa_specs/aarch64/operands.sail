// How operands are written. The first clause that fits is printed; all of them are read.

// Numbers

mapping digits : bits(65) <-> string = { signed_number(65, text) <-> text }

/*! Hexadecimal from 10 up. As in GNU as, a number that is read is taken modulo 2 ^ 64. */
mapping number : int <-> string = {
  forwards n => if abs_int(n) < 10 then dec_str(n) else hex_str(n),
  backwards digits(value) if value[64 .. 63] != 0b10 => SInt(value[63 .. 0]),
}

mapping imm : int <-> string = { n <-> "#" ^ number(n), n <-> number(n) }

/*! The amount of a shift, which is printed in decimal. */
mapping shift_amount : int <-> string = { forwards n => "#" ^ dec_str(n), backwards imm(n) => n }

/*! Bytes from the instruction's own address. */
mapping label : int <-> string = {
  offset <-> imm(offset),
  backwards "." => 0,
  backwards ".+" ^ number(offset) => offset,
  backwards ".-" ^ number(offset) => negate(offset),
}

/*! Whether a number, with or without a sign, can stand for a value of this size. */
function fits_register(n : int, datasize : data_size) -> bool = fits_signed(n, datasize) | fits_unsigned(n, datasize)

// Registers

mapping five_bits : bits(5) <-> string = { unsigned_number(5, text) <-> text }

/*! Plain decimal, and not 31, which has names of its own. */
function is_register_number(text : string) -> bool = match text {
  five_bits(n) => n != 0b11111 & text == five_bits(n),
  _ => false,
}

mapping numbered : reg <-> string = {
  forwards n => five_bits(n),
  backwards text if is_register_number(text) => five_bits(text),
}

mapping wreg : reg <-> string = { 0b11111 <-> "wzr", n <-> "w" ^ numbered(n) }
mapping wreg_sp : reg <-> string = { 0b11111 <-> "wsp", n <-> "w" ^ numbered(n) }

mapping x_name : reg <-> string = {
  n <-> "x" ^ numbered(n),
  0b10000 <-> "ip0",
  0b10001 <-> "ip1",
  0b11101 <-> "fp",
  0b11110 <-> "lr",
}
mapping xreg : reg <-> string = { 0b11111 <-> "xzr", n <-> x_name(n) }
mapping xreg_sp : reg <-> string = { 0b11111 <-> "sp", n <-> x_name(n) }

// Runs of registers of one size

mapping one_reg : (data_size, reg) <-> string = { (32, n) <-> wreg(n), (64, n) <-> xreg(n) }
mapping one_reg_sp : (data_size, reg) <-> string = { (32, n) <-> wreg_sp(n), (64, n) <-> xreg_sp(n) }

mapping two_regs : (data_size, reg, reg) <-> string = {
  (32, a, b) <-> wreg(a) ^ ", " ^ wreg(b),
  (64, a, b) <-> xreg(a) ^ ", " ^ xreg(b),
}

mapping two_regs_sp : (data_size, reg, reg) <-> string = {
  (32, a, b) <-> wreg_sp(a) ^ ", " ^ wreg_sp(b),
  (64, a, b) <-> xreg_sp(a) ^ ", " ^ xreg_sp(b),
}

mapping three_regs : (data_size, reg, reg, reg) <-> string = {
  (32, a, b, c) <-> wreg(a) ^ ", " ^ wreg(b) ^ ", " ^ wreg(c),
  (64, a, b, c) <-> xreg(a) ^ ", " ^ xreg(b) ^ ", " ^ xreg(c),
}

mapping four_regs : (data_size, reg, reg, reg, reg) <-> string = {
  (32, a, b, c, d) <-> wreg(a) ^ ", " ^ wreg(b) ^ ", " ^ wreg(c) ^ ", " ^ wreg(d),
  (64, a, b, c, d) <-> xreg(a) ^ ", " ^ xreg(b) ^ ", " ^ xreg(c) ^ ", " ^ xreg(d),
}

/*! Two registers, of which the second fills two fields. */
mapping second_reg_twice : (data_size, reg, reg, reg) <-> string = {
  forwards (datasize, d, n, m) if n == m => two_regs(datasize, d, n),
  backwards two_regs(datasize, d, n) => (datasize, d, n, n),
}

mapping optional_lsl : int <-> string = { 0 <-> "", amount <-> ", lsl " ^ shift_amount(amount) }
