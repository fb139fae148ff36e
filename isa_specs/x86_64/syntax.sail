// Operands in AT&T syntax: the source comes first, and the mnemonic ends in a letter for the size.

mapping number : quad <-> string = {
  signed_number(64, text) <-> text,
  backwards text if unsigned_number_backwards_matches(64, text) => unsigned_number(64, text),
}

mapping displacement : bits(32) <-> string = {
  0x00000000 <-> "",
  signed_number(32, text) <-> text,
}

mapping segment_prefix : segment <-> string = {
  Flat <-> "", FS <-> "%fs:", GS <-> "%gs:",
  Flat <-> "%cs:", Flat <-> "%ds:", Flat <-> "%es:", Flat <-> "%ss:",
}

mapping base_text : base <-> string = {
  NoBase() <-> "",
  NextInstruction() <-> "%rip",
  Base(r) <-> "%" ^ register_name(64, 0b0 @ r),
}

mapping scale_text : bits(2) <-> string = {
  0b00 <-> ", 1", 0b01 <-> ", 2", 0b10 <-> ", 4", 0b11 <-> ", 8", 0b00 <-> "",
}

mapping base_and_index : (base, index) <-> string = {
  (base, NoIndex()) <-> base_text(base),
  (base, Index(r, scale)) <-> base_text(base) ^ ", %" ^ register_name(64, 0b0 @ r) ^ scale_text(scale),
}

mapping within_segment : (base, index, bits(32)) <-> string = {
  (NoBase(), NoIndex(), signed_number(32, text)) <-> text,
  (base, index, offset) <-> displacement(offset) ^ "(" ^ base_and_index(base, index) ^ ")"
    when base != NoBase() | index != NoIndex(),
}

mapping address_text : address <-> string = {
  struct { segment = segment, base = base, index = index, displacement = offset }
    <-> segment_prefix(segment) ^ within_segment(base, index, offset),
}

/*! The size that a suffix or an operand states, or zero. */
type stated_size = {0, 8, 16, 32, 64}

mapping suffix : stated_size <-> string = { 8 <-> "b", 16 <-> "w", 32 <-> "l", 64 <-> "q", 0 <-> "" }

function stated_or(stated : stated_size, otherwise : size) -> size = if stated == 0 then otherwise else stated

function allows(stated : stated_size, size : size) -> bool = stated == 0 | stated == size

mapping operand_text : (stated_size, operand) <-> string = {
  forwards (size, Register(r)) => "%" ^ register_name(stated_or(size, 64), r),
  backwards "%" ^ register_name(size, r) => (size, Register(r)),
  forwards (_, Immediate(value)) => "$" ^ number(value),
  backwards "$" ^ number(value) => (0, Immediate(value)),
  forwards (_, Memory(a)) => address_text(a),
  backwards address_text(a) => (0, Memory(a)),
}

/*! `$255` and `$-1` are the same byte. */
function as_signed(size : size, value : quad) -> quad =
  if value >> size == zeros(64) then sign_extend(truncate(value, size)) else value

function as_sized(size : size, x : operand) -> operand =
  match x { Immediate(value) => Immediate(as_signed(size, value)), _ => x }

// These start with the suffix. Where nothing states a size, it is 32 bits.

mapping one_operand : (size, operand) <-> string = {
  forwards (size, x) => suffix(size) ^ " " ^ operand_text(size, x),
  backwards suffix(a) ^ " " ^ operand_text(b, x) if allows(b, stated_or(a, stated_or(b, 32)))
    => (stated_or(a, stated_or(b, 32)), x),
}

function common_size(a : stated_size, b : stated_size, c : stated_size) -> size =
  stated_or(a, stated_or(b, stated_or(c, 32)))

mapping two_operands : (size, operand, operand) <-> string = {
  forwards (size, source, destination)
    => suffix(size) ^ " " ^ operand_text(size, source) ^ ", " ^ operand_text(size, destination),
  backwards suffix(a) ^ " " ^ operand_text(b, source) ^ ", " ^ operand_text(c, destination)
    if allows(b, common_size(a, b, c)) & allows(c, common_size(a, b, c))
    => (common_size(a, b, c), as_sized(common_size(a, b, c), source), destination),
}

/*! For an instruction that always works on 64 bits. */
mapping quad_operand : operand <-> string = {
  forwards x => operand_text(64, x),
  backwards operand_text(stated, x) if allows(stated, 64) => x,
}

mapping q : unit <-> string = { () <-> "q", () <-> "" }

mapping lock_text : access_kind <-> string = { Plain <-> "", Locked <-> "lock ", Locked <-> "lock; " }

mapping repeat_text : bool <-> string = { false <-> "", true <-> "rep ", true <-> "repz ", true <-> "rep; " }
