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

/*! 31 has names of its own. */
mapping numbered : reg <-> string = {
  0b00000 <-> "0",  0b00001 <-> "1",  0b00010 <-> "2",  0b00011 <-> "3",
  0b00100 <-> "4",  0b00101 <-> "5",  0b00110 <-> "6",  0b00111 <-> "7",
  0b01000 <-> "8",  0b01001 <-> "9",  0b01010 <-> "10", 0b01011 <-> "11",
  0b01100 <-> "12", 0b01101 <-> "13", 0b01110 <-> "14", 0b01111 <-> "15",
  0b10000 <-> "16", 0b10001 <-> "17", 0b10010 <-> "18", 0b10011 <-> "19",
  0b10100 <-> "20", 0b10101 <-> "21", 0b10110 <-> "22", 0b10111 <-> "23",
  0b11000 <-> "24", 0b11001 <-> "25", 0b11010 <-> "26", 0b11011 <-> "27",
  0b11100 <-> "28", 0b11101 <-> "29", 0b11110 <-> "30",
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
