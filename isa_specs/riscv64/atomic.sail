// The A extension. The memory system keeps the reservation, and decides whether an SC succeeds.

$ifdef RV32
type atomic_size = {4}
mapping atomic_size_bits : atomic_size <-> bits(3) = { 4 <-> 0b010 }
mapping atomic_size_suffix : atomic_size <-> string = { 4 <-> ".w" }
$else
type atomic_size = {4, 8}
mapping atomic_size_bits : atomic_size <-> bits(3) = { 4 <-> 0b010, 8 <-> 0b011 }
mapping atomic_size_suffix : atomic_size <-> string = { 4 <-> ".w", 8 <-> ".d" }
$endif

// An LR with only rl, and an SC with only aq, promise no more than one with neither bit.

function of_load(aq_rl : ordering) -> ordering = if aq_rl == 0b01 then 0b00 else aq_rl
function of_store(aq_rl : ordering) -> ordering = if aq_rl == 0b10 then 0b00 else aq_rl

// LR.W, LR.D

union clause instruction = LoadReserved : (atomic_size, ordering, regno, regno)

mapping clause encoding = LoadReserved(size, aq_rl, rd, rs1)
  <-> 0b00010 @ aq_rl @ 0b00000 @ rs1 @ atomic_size_bits(size) @ rd @ 0b0101111

function clause execute LoadReserved(size, aq_rl, rd, rs1) = {
  let address = X(rs1);
  if is_misaligned(address, size) then throw MisalignedLoad(address);
  X(rd) = sign_extend(read_memory(reserved_kind(of_load(aq_rl)), address, size))
}

mapping clause assembly = LoadReserved(size, aq_rl, rd, rs1)
  <-> "lr" ^ atomic_size_suffix(size) ^ ordering_suffix(aq_rl) ^ " " ^ reg(rd) ^ ", " ^ base_only(rs1)

// SC.W, SC.D. One may fail early, before it reads a register, or late, at its write.

union clause instruction = StoreConditional : (atomic_size, ordering, regno, regno, regno)

mapping clause encoding = StoreConditional(size, aq_rl, rd, rs2, rs1)
  <-> 0b00011 @ aq_rl @ rs2 @ rs1 @ atomic_size_bits(size) @ rd @ 0b0101111

function clause execute StoreConditional(size, aq_rl, rd, rs2, rs1) = {
  let stored : bool = if exclusive_result() then {
    let address = X(rs1);
    if is_misaligned(address, size) then throw MisalignedStore(address);
    store_register(reserved_kind(of_store(aq_rl)), address, size, rs2)
  } else false;
  X(rd) = if stored then zeros() else to_bits(1)
}

mapping clause assembly = StoreConditional(size, aq_rl, rd, rs2, rs1)
  <-> "sc" ^ atomic_size_suffix(size) ^ ordering_suffix(aq_rl) ^ " "
    ^ reg(rd) ^ ", " ^ reg(rs2) ^ ", " ^ base_only(rs1)

// AMOSWAP, AMOADD, AMOXOR, AMOAND, AMOOR, AMOMIN, AMOMAX, AMOMINU, AMOMAXU

enum amo = { AMOSWAP, AMOADD, AMOXOR, AMOAND, AMOOR, AMOMIN, AMOMAX, AMOMINU, AMOMAXU }

union clause instruction = AtomicOp : (amo, atomic_size, ordering, regno, regno, regno)

mapping amo_bits : amo <-> bits(5) = {
  AMOSWAP <-> 0b00001, AMOADD <-> 0b00000, AMOXOR <-> 0b00100, AMOAND <-> 0b01100, AMOOR <-> 0b01000,
  AMOMIN <-> 0b10000, AMOMAX <-> 0b10100, AMOMINU <-> 0b11000, AMOMAXU <-> 0b11100,
}
mapping clause encoding = AtomicOp(op, size, aq_rl, rd, rs2, rs1)
  <-> amo_bits(op) @ aq_rl @ rs2 @ rs1 @ atomic_size_bits(size) @ rd @ 0b0101111

val combine : forall 'n, 'n > 0. (amo, bits('n), bits('n)) -> bits('n)
function combine(op, loaded, operand) =
  match op {
    AMOSWAP => operand,
    AMOADD => loaded + operand,
    AMOXOR => loaded ^ operand,
    AMOAND => loaded & operand,
    AMOOR => loaded | operand,
    AMOMIN => if signed(loaded) < signed(operand) then loaded else operand,
    AMOMAX => if signed(loaded) > signed(operand) then loaded else operand,
    AMOMINU => if unsigned(loaded) < unsigned(operand) then loaded else operand,
    AMOMAXU => if unsigned(loaded) > unsigned(operand) then loaded else operand,
  }

function clause execute AtomicOp(op, size, aq_rl, rd, rs2, rs1) = {
  let kind = atomic_kind(aq_rl);
  let address = X(rs1);
  if is_misaligned(address, size) then throw MisalignedStore(address);
  announce_write(kind, address, size);
  let operand = truncate(X(rs2), 8 * size);
  let loaded = read_memory(kind, address, size);
  let _ = write_memory(kind, address, size, combine(op, loaded, operand));
  X(rd) = sign_extend(loaded)
}

mapping amo_name : amo <-> string = {
  AMOSWAP <-> "swap", AMOADD <-> "add", AMOXOR <-> "xor", AMOAND <-> "and", AMOOR <-> "or",
  AMOMIN <-> "min", AMOMAX <-> "max", AMOMINU <-> "minu", AMOMAXU <-> "maxu",
}
mapping clause assembly = AtomicOp(op, size, aq_rl, rd, rs2, rs1)
  <-> "amo" ^ amo_name(op) ^ atomic_size_suffix(size) ^ ordering_suffix(aq_rl) ^ " "
    ^ reg(rd) ^ ", " ^ reg(rs2) ^ ", " ^ base_only(rs1)
