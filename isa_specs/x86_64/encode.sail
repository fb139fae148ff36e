// From an instruction to its shortest bytes. Each function puts its part in front of those that follow it.
// Nothing here asks whether operands fit: the runtime keeps the bytes only if they decode to the instruction.

val put_number : (int, quad, code) -> code
function put_number(count, value, rest) =
  if count == 0 then rest else value[7 .. 0] :: put_number(count - 1, value >> 8, rest)

function put_if(condition : bool, byte : bits(8), rest : code) -> code = if condition then byte :: rest else rest

function field_of(r : regno) -> bits(4) = if is_high_byte(r) then 0b01 @ r[1 .. 0] else r[3 .. 0]

/*! ModRM, SIB and the displacement; and the bits X and B of REX. */
function put_address(reg : bits(3), a : address, rest : code) -> (bits(2), code) = {
  let offset = sign_extend(64, a.displacement);
  let (index, scale) : (bits(4), bits(2)) = match a.index { Index(r, scale) => (r, scale), NoIndex() => (0x4, 0b00) };
  let (base, mode, count) : (bits(4), bits(2), int) = match a.base {
    Base(r) if offset == zeros(64) & r[2 .. 0] != 0b101 => (r, 0b00, 0),
    Base(r) if fits(8, offset) => (r, 0b01, 1),
    Base(r) => (r, 0b10, 4),
    _ => (0x5, 0b00, 4),
  };
  let has_sib = a.index != NoIndex() | a.base == NoBase() | base[2 .. 0] == 0b100;
  let rest = put_if(has_sib, scale @ index[2 .. 0] @ base[2 .. 0], put_number(count, offset, rest));
  (index[3 .. 3] @ base[3 .. 3], (mode @ reg @ (if has_sib then 0b100 else base[2 .. 0])) :: rest)
}

function put_modrm(reg : bits(3), rm : operand, rest : code) -> (bits(2), code) =
  match rm {
    Memory(a) => put_address(reg, a, rest),
    Register(r) => (0b0 @ field_of(r)[3 .. 3], (0b11 @ reg @ field_of(r)[2 .. 0]) :: rest),
    Immediate(_) => (0b00, rest),
  }

/*! SPL, BPL, SIL and DIL. */
function is_byte_of_rex(x : operand) -> bool = match x { Register(0b001 @ _ : bits(2)) => true, _ => false }

function put_form((opcode, prefix, width, operands) : form) -> code = {
  let (r, rm, i) : (regno, operand, quad) = match operands {
    ZO() => (AX, Register(AX), zeros()),
    I(i) => (AX, Register(AX), i),
    D(target) => (AX, Register(AX), target),
    O(r) => (AX, Register(r), zeros()),
    OI(r, i) => (AX, Register(r), i),
    M(digit, rm) => (0b00 @ digit, rm, zeros()),
    MI(digit, rm, i) => (0b00 @ digit, rm, i),
    RM(r, rm) => (r, rm, zeros()),
    RMI(r, rm, i) => (r, rm, i),
  };
  let fields = fields_of(opcode);
  let count = trailer_bytes(trailer_of(opcode, r[2 .. 0]), width);
  let is_escaped = opcode[15 .. 8] == 0x0F;
  let last : quad = match operands { D(_) => i + negate(count + (if is_escaped then 2 else 1)), _ => i };
  let rest = put_number(count, last, [||]);
  let (low, xb, rest) : (bits(3), bits(2), code) = match (fields, rm) {
    (NoFields, _) => (0b000, 0b00, rest),
    (InOpcode, Register(n)) => (field_of(n)[2 .. 0], 0b0 @ field_of(n)[3 .. 3], rest),
    _ => {
      let (xb, rest) = put_modrm(field_of(r)[2 .. 0], rm, rest);
      (0b000, xb, rest)
    },
  };
  let opcode = if width == Byte & byte_opcode_backwards_matches(opcode) then byte_opcode_backwards(opcode) else opcode;
  let rest = put_if(is_escaped, 0x0F, (opcode[7 .. 0] | zero_extend(8, low)) :: rest);

  let wrxb = to_bit(width == Wide) @ field_of(r)[3 .. 3] @ xb;
  let has_rex_byte = (width == Byte & fields == RegRm & is_byte_of_rex(Register(r)))
    | ((width == Byte | fields == RegByteRm) & is_byte_of_rex(rm));
  let rest = put_if(wrxb != 0x0 | has_rex_byte, 0x4 @ wrxb, rest);
  let rest = put_if(width == Word, 0x66, put_if(prefix == Repeat, 0xF3, put_if(prefix == Lock, 0xF0, rest)));
  let segment : segment = match rm { Memory(a) => a.segment, _ => Flat };
  put_if(segment == FS, 0x64, put_if(segment == GS, 0x65, rest))
}

function encode(instruction : instruction) -> code =
  if encoding_forwards_matches(instruction) then {
    let form = encoding_forwards(instruction);
    put_form(if shorter_forwards_matches(form) then shorter_forwards(form) else form)
  } else [||]
