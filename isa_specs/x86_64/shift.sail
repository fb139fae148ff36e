// Shifts and rotations. A count of zero changes no flag, and OF is defined only for a count of one.

union count = { ByCL : unit, By : bits(8) }

function masked_count(size : size, count : count) -> range(0, 63) = {
  let byte : bits(8) = match count { ByCL() => R(8, CX), By(n) => n };
  if size == 64 then unsigned(byte[5 .. 0]) else unsigned(byte[4 .. 0])
}

function set_carry_and_overflow(n : int, carry : bits(1), overflow : bits(1)) -> unit = {
  rflags[CF] = if n == 0 then rflags[CF] else carry;
  rflags[OF] = if n == 0 then rflags[OF] else if n == 1 then overflow else undefined
}

/*! For each shift, OF says whether the sign has changed. */
val set_shift_flags : forall 'n, 'n >= 8. (int, bits('n), bits('n), bits(1)) -> unit
function set_shift_flags(n, before, result, carry) = {
  set_carry_and_overflow(n, carry, top_bit(before) ^ top_bit(result));
  rflags[SF] = if n == 0 then rflags[SF] else top_bit(result);
  rflags[ZF] = if n == 0 then rflags[ZF] else to_bit(result == zeros('n));
  rflags[PF] = if n == 0 then rflags[PF] else even_parity(result[7 .. 0]);
  rflags[AF] = if n == 0 then rflags[AF] else undefined
}

val last_out_left : forall 'n, 'n > 0. (bits('n), int) -> bits(1)
function last_out_left(a, n) = top_bit((0b0 @ a) << n)

val last_out_right : forall 'n, 'n > 0. (bits('n), int) -> bits(1)
function last_out_right(a, n) = sail_arith_shiftright(a @ 0b0, n)[0 .. 0]

/*! The immediate of a form, as a byte. */
mapping imm8 : bits(8) <-> quad = { forwards n => sign_extend(64, n), backwards i => i[7 .. 0] }

mapping count_text : count <-> string = {
  ByCL() <-> "%cl",
  By(unsigned_number(8, text)) <-> "$" ^ text,
  backwards "$" ^ number(i) if fits(8, i) => By(i[7 .. 0]),
}

// ROL, ROR, SHL, SHR, SAR

enum shift = { ROL, ROR, SHL, SHR, SAR }

union clause instruction = Shift : (shift, size, operand, count)

mapping shift_digit : shift <-> bits(3) = { ROL <-> 0b000, ROR <-> 0b001, SHL <-> 0b100, SHR <-> 0b101, SAR <-> 0b111 }
mapping clause encoding = Shift(op, size, x, By(n)) <-> (0x00C1, NoPrefix, sized(size), MI(shift_digit(op), x, imm8(n)))
mapping clause encoding = Shift(op, size, x, ByCL()) <-> (0x00D3, NoPrefix, sized(size), M(shift_digit(op), x))

function clause execute Shift(op, size, destination, count) = {
  let place = place_of(Plain, size, destination);
  let n = masked_count(size, count);
  let a = At(size, place);
  let turn = unsigned(to_bits(6, n) & to_bits(6, size - 1));
  let result = match op {
    ROL => ((a @ a) << turn)[2 * size - 1 .. size],
    ROR => ((a @ a) >> turn)[size - 1 .. 0],
    SHL => a << n,
    SHR => a >> n,
    SAR => sail_arith_shiftright(a, n),
  };
  At(size, place) = result;
  match op {
    ROL => set_carry_and_overflow(n, result[0 .. 0], top_bit(a) ^ top_bit(result)),
    ROR => set_carry_and_overflow(n, top_bit(result), top_bit(a) ^ top_bit(result)),
    SHL => set_shift_flags(n, a, result, if n < size then last_out_left(a, n) else undefined),
    SHR => set_shift_flags(n, a, result, if n < size then last_out_right(a, n) else undefined),
    SAR => set_shift_flags(n, a, result, last_out_right(a, n)),
  }
}

mapping shift_name : shift <-> string = {
  ROL <-> "rol", ROR <-> "ror", SHL <-> "shl", SHR <-> "shr", SAR <-> "sar", SHL <-> "sal",
}
mapping clause assembly = forwards Shift(op, size, x, count)
  => shift_name(op) ^ suffix(size) ^ " " ^ count_text(count) ^ ", " ^ operand_text(size, x)
mapping clause assembly = backwards shift_name(op) ^ suffix(a) ^ " " ^ count_text(count) ^ ", " ^ operand_text(b, x)
  if allows(b, common_size(a, b, 0))
  => Shift(op, common_size(a, b, 0), x, count)
mapping clause assembly = backwards shift_name(op) ^ one_operand(size, x) => Shift(op, size, x, By(0x01))

// SHLD, SHRD, of 32 and 64 bits

enum direction = { Left, Right }

union clause instruction = ShiftDouble : (direction, size, operand, regno, count)

mapping direction_bit : direction <-> bits(1) = { Left <-> 0b0, Right <-> 0b1 }
mapping clause encoding = ShiftDouble(way, size, x, r, By(n))
  <-> (0x0FA @ direction_bit(way) @ 0b100, NoPrefix, sized(size), RMI(r, x, imm8(n)))
  when size >= 32
mapping clause encoding = ShiftDouble(way, size, x, r, ByCL())
  <-> (0x0FA @ direction_bit(way) @ 0b101, NoPrefix, sized(size), RM(r, x))
  when size >= 32

function clause execute ShiftDouble(way, size, destination, r, count) = {
  let place = place_of(Plain, size, destination);
  let n = masked_count(size, count);
  let fill = R(size, r);
  let a = At(size, place);
  let (result, carry) = match way {
    Left => (((a @ fill) << n)[2 * size - 1 .. size], last_out_left(a, n)),
    Right => (((fill @ a) >> n)[size - 1 .. 0], last_out_right(a, n)),
  };
  At(size, place) = result;
  set_shift_flags(n, a, result, carry)
}

mapping double_name : direction <-> string = { Left <-> "shld", Right <-> "shrd" }
mapping clause assembly = forwards ShiftDouble(way, size, x, r, count)
  => double_name(way) ^ suffix(size) ^ " " ^ count_text(count) ^ ", %" ^ register_name(size, r)
    ^ ", " ^ operand_text(size, x)
mapping clause assembly = backwards
  double_name(way) ^ suffix(a) ^ " " ^ count_text(count) ^ ", %" ^ register_name(size, r) ^ ", " ^ operand_text(b, x)
  if allows(a, size) & allows(b, size)
  => ShiftDouble(way, size, x, r, count)
mapping clause assembly = backwards double_name(way) ^ two_operands(size, Register(r), x)
  => ShiftDouble(way, size, x, r, ByCL())
