// From bytes to an instruction:
//
//     prefixes  REX  opcode  ModRM  SIB  displacement  immediate
//
// Each function takes its part from the front of the code, and gives it with the rest.

function take_byte(code : code) -> (bits(8), code) =
  match code { byte :: rest => (byte, rest), [||] => throw InvalidOpcode() }

/*! A little-endian number, with its sign extended. */
val take_number : (int, code) -> (quad, code)
function take_number(count, code) = {
  if count == 0 then return (zeros(), code);
  let (low, code) = take_byte(code);
  if count == 1 then return (sign_extend(low), code);
  let (high, code) = take_number(count - 1, code);
  (high[55 .. 0] @ low, code)
}

bitfield rex : bits(8) = { Present : 6, W : 3, R : 2, X : 1, B : 0 }

struct prefixes = { prefix : prefix, is_word : bool, segment : segment, rex : rex }

/*! One that is not listed, or that follows REX, is left to be refused as an opcode. */
val take_prefixes : (prefixes, code) -> (prefixes, code)
function take_prefixes(seen, code) =
  match code {
    0xF0 :: rest if seen.prefix != Repeat => take_prefixes({ seen with prefix = Lock }, rest),
    0xF3 :: rest if seen.prefix != Lock => take_prefixes({ seen with prefix = Repeat }, rest),
    0x66 :: rest => take_prefixes({ seen with is_word = true }, rest),
    0x64 :: rest => take_prefixes({ seen with segment = FS }, rest),
    0x65 :: rest => take_prefixes({ seen with segment = GS }, rest),
    (0b001 @ _ : bits(2) @ 0b110) :: rest if seen.segment == Flat => take_prefixes(seen, rest), // ES, CS, SS, DS
    (0x4 @ wrxb : bits(4)) :: rest => ({ seen with rex = Mk_rex(0x4 @ wrxb) }, rest),
    _ => (seen, code),
  }

function take_opcode(seen : prefixes, code : code) -> (opcode, width, code) = {
  let (opcode, code) : (opcode, code) = match code {
    0x0F :: byte :: rest => (0x0F @ byte, rest),
    byte :: rest => (0x00 @ byte, rest),
    [||] => throw InvalidOpcode(),
  };
  if byte_opcode_forwards_matches(opcode) then (byte_opcode_forwards(opcode), Byte, code)
  else (opcode, if seen.rex[W] == 0b1 then Wide else if seen.is_word then Word else Default, code)
}

/*! Without REX, the byte registers 4 to 7 are AH to BH. */
function register_in(field : bits(4), is_byte : bool, rex : rex) -> regno =
  if is_byte & rex[Present] == 0b0 & field[2 .. 2] == 0b1 then 0b100 @ field[1 .. 0] else 0b0 @ field

function take_address(seen : prefixes, mode : bits(2), rm : bits(3), code : code) -> (address, code) = {
  let (field, index, code) : (bits(3), index, code) = if rm != 0b100 then (rm, NoIndex(), code) else {
    let (sib, code) = take_byte(code);
    let r = seen.rex[X] @ sib[5 .. 3];
    (sib[2 .. 0], if r == 0x4 then NoIndex() else Index(r, sib[7 .. 6]), code)
  };
  let (base, count) : (base, int) = match mode {
    0b00 if field == 0b101 => (if rm == 0b100 then NoBase() else NextInstruction(), 4),
    0b00 => (Base(seen.rex[B] @ field), 0),
    0b01 => (Base(seen.rex[B] @ field), 1),
    _ => (Base(seen.rex[B] @ field), 4),
  };
  let (offset, code) = take_number(count, code);
  (struct { segment = seen.segment, base = base, index = index, displacement = offset[31 .. 0] }, code)
}

/*! ModRM's middle field, and the operand that the other two stand for. */
function take_modrm(seen : prefixes, is_byte : bool, code : code) -> (bits(3), operand, code) = {
  let (modrm, code) = take_byte(code);
  let mode : bits(2) @ reg : bits(3) @ rm : bits(3) = modrm;
  if mode == 0b11 then return (reg, Register(register_in(seen.rex[B] @ rm, is_byte, seen.rex)), code);
  let (address, code) = take_address(seen, mode, rm, code);
  (reg, Memory(address), code)
}

function take_form(whole : code) -> (form, code) = {
  let none : prefixes = struct { prefix = NoPrefix, is_word = false, segment = Flat, rex = Mk_rex(0x00) };
  let (seen, code) = take_prefixes(none, whole);
  let (opcode, width, code) = take_opcode(seen, code);
  let fields = fields_of(opcode);
  let (opcode, reg, rm, code) : (opcode, bits(3), operand, code) = match fields {
    NoFields => (opcode, 0b000, Register(AX), code),
    InOpcode => (opcode[15 .. 3] @ 0b000, opcode[2 .. 0], Register(AX), code),
    _ => {
      let (reg, rm, code) = take_modrm(seen, width == Byte | fields == RegByteRm, code);
      (opcode, reg, rm, code)
    },
  };
  if not(is_memory(rm)) & (seen.prefix == Lock | seen.segment != Flat) then throw InvalidOpcode();
  let r = register_in((if fields == InOpcode then seen.rex[B] else seen.rex[R]) @ reg, width == Byte, seen.rex);
  let trailer = trailer_of(opcode, reg);
  let (i, code) = take_number(trailer_bytes(trailer, width), code);
  let operands : operands = match (fields, trailer) {
    (NoFields, NoTrailer) => ZO(),
    (NoFields, _) if trailer == Jb | trailer == Jz => D(i + (count_bytes(whole) - count_bytes(code))),
    (NoFields, _) => I(i),
    (InOpcode, NoTrailer) => O(r),
    (InOpcode, _) => OI(r, i),
    (DigitRm, NoTrailer) => M(reg, rm),
    (DigitRm, _) => MI(reg, rm, i),
    (_, NoTrailer) => RM(r, rm),
    (_, _) => RMI(r, rm, i),
  };
  ((opcode, seen.prefix, width, operands), code)
}

function decode(code : code) -> option((instruction, code)) =
  try {
    let (found, rest) = take_form(code);
    let form = if shorter_backwards_matches(found) then shorter_backwards(found) else found;
    if encoding_backwards_matches(form) then Some((encoding_backwards(form), rest)) else None()
  } catch {
    _ => None(),
  }
