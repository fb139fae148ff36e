// Moves of data, which change no flag.

// MOV

union clause instruction = Move : (size, operand, operand)

mapping clause encoding = Move(size, x, Register(r)) <-> (0x0089, NoPrefix, sized(size), RM(r, x))
mapping clause encoding = Move(size, Register(r), Immediate(i)) <-> (0x00B8, NoPrefix, sized(size), OI(r, i))
mapping clause encoding = Move(size, x, Immediate(i)) <-> (0x00C7, NoPrefix, sized(size), MI(0b000, x, i))
mapping clause encoding = Move(size, Register(r), source) <-> (0x008B, NoPrefix, sized(size), RM(r, source))

function clause execute Move(size, destination, source) = {
  let place = place_of(Plain, size, destination);
  At(size, place) = read(size, source)
}

mapping clause assembly = Move(64, Register(r), Immediate(i)) if not(fits(32, i))
  <-> "movabs" ^ two_operands(64, Immediate(i), Register(r))
mapping clause assembly = Move(size, destination, source) <-> "mov" ^ two_operands(size, source, destination)

// MOVZX, MOVSX, MOVSXD

enum signedness = { Unsigned, Signed }

val value_of : forall 'n, 'n > 0. (signedness, bits('n)) -> int
function value_of(sign, value) = match sign { Unsigned => unsigned(value), Signed => signed(value) }

union clause instruction = Extend : (signedness, size, regno, size, operand)

mapping extension_opcode : (signedness, size) <-> opcode = {
  (Unsigned, 8) <-> 0x0FB6, (Unsigned, 16) <-> 0x0FB7,
  (Signed, 8) <-> 0x0FBE, (Signed, 16) <-> 0x0FBF, (Signed, 32) <-> 0x0063,
}
mapping clause encoding = Extend(sign, size, r, narrow, source)
  <-> (extension_opcode(sign, narrow), NoPrefix, sized(size), RM(r, source))
  when narrow < size

function clause execute Extend(sign, size, r, narrow, source) =
  R(size, r) = to_bits(size, value_of(sign, read(narrow, source)))

mapping extension_name : signedness <-> string = { Unsigned <-> "movz", Signed <-> "movs" }
mapping narrow_suffix : stated_size <-> string = { suffix(text) <-> text, 0 <-> "x", 32 <-> "xd" }

mapping clause assembly = forwards Extend(sign, size, r, narrow, source)
  => extension_name(sign) ^ suffix(narrow) ^ suffix(size)
    ^ " " ^ operand_text(narrow, source) ^ ", %" ^ register_name(size, r)
mapping clause assembly = backwards
  extension_name(sign) ^ narrow_suffix(a) ^ suffix(b) ^ " " ^ operand_text(c, source) ^ ", %" ^ register_name(size, r)
  if allows(b, size) & allows(c, stated_or(a, stated_or(c, 8)))
  => Extend(sign, size, r, stated_or(a, stated_or(c, 8)), source)

// CBW, CWDE, CDQE: the accumulator's lower half, extended to the whole

union clause instruction = ExtendAccumulator : size

mapping clause encoding = ExtendAccumulator(size) <-> (0x0098, NoPrefix, sized(size), ZO())

function clause execute ExtendAccumulator(size) =
  match size {
    16 => R(16, AX) = sign_extend(16, R(8, AX)),
    32 => R(32, AX) = sign_extend(32, R(16, AX)),
    _ => R(64, AX) = sign_extend(64, R(32, AX)),
  }

mapping extend_accumulator_name : size <-> string = {
  16 <-> "cbtw", 32 <-> "cwtl", 64 <-> "cltq", 16 <-> "cbw", 32 <-> "cwde", 64 <-> "cdqe",
}
mapping clause assembly = ExtendAccumulator(size) <-> extend_accumulator_name(size)

// CWD, CDQ, CQO: the accumulator's sign, in all of DX

union clause instruction = SpreadSign : size

mapping clause encoding = SpreadSign(size) <-> (0x0099, NoPrefix, sized(size), ZO())

function clause execute SpreadSign(size) = R(size, DX) = sail_arith_shiftright(R(size, AX), size - 1)

mapping spread_sign_name : size <-> string = {
  16 <-> "cwtd", 32 <-> "cltd", 64 <-> "cqto", 16 <-> "cwd", 32 <-> "cdq", 64 <-> "cqo",
}
mapping clause assembly = SpreadSign(size) <-> spread_sign_name(size)

// LEA

union clause instruction = LoadAddress : (size, regno, address)

mapping clause encoding = LoadAddress(size, r, a) <-> (0x008D, NoPrefix, sized(size), RM(r, Memory(a)))

function clause execute LoadAddress(size, r, a) = R(size, r) = truncate(effective_address(a), size)

mapping clause assembly = LoadAddress(size, r, a) <-> "lea" ^ two_operands(size, Memory(a), Register(r))

// CMOVcc. It reads its source and writes its destination whether or not the condition holds.

union clause instruction = MoveIf : (condition, size, regno, operand)

mapping clause encoding = MoveIf(cc, size, r, source) <-> (0x0F4 @ cc : bits(4), NoPrefix, sized(size), RM(r, source))

function clause execute MoveIf(cc, size, r, source) = {
  let value = read(size, source);
  let old = R(size, r);
  R(size, r) = if holds(cc) then value else old
}

mapping clause assembly = MoveIf(cc, size, r, source)
  <-> "cmov" ^ condition_name(cc) ^ two_operands(size, source, Register(r))

// SETcc

union clause instruction = SetIf : (condition, operand)

mapping clause encoding = SetIf(cc, destination) <-> (0x0F9 @ cc : bits(4), NoPrefix, Byte, M(0b000, destination))

function clause execute SetIf(cc, destination) = {
  let place = place_of(Plain, 8, destination);
  At(8, place) = zero_extend(8, to_bit(holds(cc)))
}

mapping byte_operand : operand <-> string = {
  forwards x => operand_text(8, x),
  backwards operand_text(stated, x) if allows(stated, 8) => x,
}
mapping clause assembly = SetIf(cc, destination) <-> "set" ^ condition_name(cc) ^ " " ^ byte_operand(destination)
