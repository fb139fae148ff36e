// Putting a constant or an address in a register.

// MOVN, MOVZ and MOVK

enum move_op = {MOVN, MOVZ, MOVK}

union clause instruction = MoveWide : (move_op, data_size, reg, int, int)

mapping move_op_field : move_op <-> bits(2) = { MOVN <-> 0b00, MOVZ <-> 0b10, MOVK <-> 0b11 }
mapping hw : int <-> bits(2) = { 0 <-> 0b00, 16 <-> 0b01, 32 <-> 0b10, 48 <-> 0b11 }

mapping clause encoding = MoveWide(op, datasize, d, value, position)
  <-> sf(datasize) @ move_op_field(op) @ 0b100101 @ hw(position) @ uimm16(value) @ d
  when position < datasize

function clause execute MoveWide(op, datasize, d, value, position) = {
  let placed = LSL(to_bits(datasize, value), position);
  X(datasize, d) = match op {
    MOVN => NOT(placed),
    MOVZ => placed,
    MOVK => (X(datasize, d) & NOT(LSL(low_ones(datasize, 16), position))) | placed,
  }
}

/*! Where the lowest halfword that is not zero starts. */
val halfword_position : forall 'n, 'n in {32, 64}. bits('n) -> int
function halfword_position(value) = if IsZero(value) then 0 else 16 * fdiv_int(count_trailing_zeros(value), 16)

val is_one_halfword : forall 'n, 'n in {32, 64}. bits('n) -> bool
function is_one_halfword(value) = fits_unsigned(UInt(LSR(value, halfword_position(value))), 16)

/*! Whether `mov` of this value is a MOVZ or a MOVN, and not an ORR. */
val MoveWidePreferred : forall 'n, 'n in {32, 64}. bits('n) -> bool
function MoveWidePreferred(value) = is_one_halfword(value) | is_one_halfword(NOT(value))

val preferred_move : forall 'n, 'n in {32, 64}. (reg, bits('n)) -> instruction
function preferred_move(d, value) = {
  let op : move_op = if is_one_halfword(value) then MOVZ else MOVN;
  let placed = if op == MOVZ then value else NOT(value);
  let position = halfword_position(placed);
  MoveWide(op, 'n, d, UInt(LSR(placed, position)), position)
}

val moved_value : forall 'n, 'n in {32, 64}. (move_op, int('n), int, int) -> bits('n)
function moved_value(op, datasize, value, position) = {
  let placed = LSL(to_bits(datasize, value), position);
  if op == MOVN then NOT(placed) else placed
}

mapping move_name : move_op <-> string = { MOVN <-> "movn", MOVZ <-> "movz", MOVK <-> "movk" }

mapping clause assembly = forwards MoveWide(op, datasize, d, value, position)
  if preferred_move(d, moved_value(op, datasize, value, position)) == MoveWide(op, datasize, d, value, position)
  => "mov " ^ one_reg(datasize, d) ^ ", " ^ imm(SInt(moved_value(op, datasize, value, position)))
mapping clause assembly = backwards "mov " ^ one_reg(datasize, d) ^ ", " ^ imm(value)
  if fits_register(value, datasize) & MoveWidePreferred(to_bits(datasize, value))
  => preferred_move(d, to_bits(datasize, value))
mapping clause assembly = MoveWide(op, datasize, d, value, position)
  <-> move_name(op) ^ " " ^ one_reg(datasize, d) ^ ", " ^ imm(value) ^ optional_lsl(position)

// ADR

union clause instruction = Address : (reg, int)

mapping clause encoding = Address(d, simm21(immhi : bits(19) @ immlo : bits(2)))
  <-> 0b0 @ immlo : bits(2) @ 0b10000 @ immhi : bits(19) @ d

function clause execute Address(d, offset) = X(64, d) = PC + offset

mapping clause assembly = Address(d, offset) <-> "adr " ^ xreg(d) ^ ", " ^ label(offset)

// ADRP, whose offset is from the start of the instruction's 4 KB page

union clause instruction = PageAddress : (reg, int)

mapping clause encoding = PageAddress(d, simm33(immhi : bits(19) @ immlo : bits(2) @ 0x000))
  <-> 0b1 @ immlo : bits(2) @ 0b10000 @ immhi : bits(19) @ d

function clause execute PageAddress(d, offset) = X(64, d) = (PC[63 .. 12] @ 0x000) + offset

mapping clause assembly = PageAddress(d, offset) <-> "adrp " ^ xreg(d) ^ ", " ^ label(offset)
