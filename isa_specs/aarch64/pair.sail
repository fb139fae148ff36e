// Loads and stores of two registers.

val load_pair : forall 'n, 'n in {32, 64}. (access_kind, bits(64), int('n), reg, reg) -> unit
function load_pair(kind, address, size, t, t2) = {
  let data = load(kind, address, 2 * size);
  X(size, t) = data[size - 1 .. 0];
  X(size, t2) = data[2 * size - 1 .. size]
}

/*! The first register goes to the lower address. */
val pair_data : forall 'n, 'n in {32, 64}. (int('n), reg, reg) -> bits(2 * 'n)
function pair_data(size, t, t2) = {
  let low = X(size, t);
  X(size, t2) @ low
}

// STP, LDP and LDPSW; and STNP and LDNP, which add only a hint

enum pair_op = {STP, LDP, LDPSW}

union clause instruction = LoadStorePair : (pair_op, bool, data_size, reg, reg, indexing, reg, int)

mapping pair_mode_field : (bool, indexing) <-> bits(2) = {
  (true, Offset)     <-> 0b00,
  (false, PostIndex) <-> 0b01,
  (false, Offset)    <-> 0b10,
  (false, PreIndex)  <-> 0b11,
}

mapping pair_op_field : pair_op <-> bits(1) = { STP <-> 0b0, LDP <-> 0b1 }

mapping clause encoding = LoadStorePair(op, nontemporal, 32, t, t2, mode, n, simm9(imm7 : bits(7) @ 0b00))
  <-> 0b00 @ 0b10100 @ pair_mode_field(nontemporal, mode) @ pair_op_field(op) @ imm7 : bits(7) @ t2 @ n @ t
mapping clause encoding = LoadStorePair(op, nontemporal, 64, t, t2, mode, n, simm10(imm7 : bits(7) @ 0b000))
  <-> 0b10 @ 0b10100 @ pair_mode_field(nontemporal, mode) @ pair_op_field(op) @ imm7 : bits(7) @ t2 @ n @ t
mapping clause encoding = LoadStorePair(LDPSW, false, 32, t, t2, mode, n, simm9(imm7 : bits(7) @ 0b00))
  <-> 0b01 @ 0b10100 @ pair_mode_field(false, mode) @ 0b1 @ imm7 : bits(7) @ t2 @ n @ t

function clause execute LoadStorePair(op, _, size, t, t2, mode, n, offset) = {
  unpredictable_if(overwrites_base(mode, n, t) | overwrites_base(mode, n, t2) | (op != STP & t == t2));
  let base = X_or_SP(64, n);
  let address = indexed_address(mode, base, offset);
  if op == STP then announce(Pair, address, 2 * size);
  write_back(mode, n, base, offset);
  match op {
    STP => store(Pair, address, pair_data(size, t, t2)),
    LDP => load_pair(Pair, address, size, t, t2),
    LDPSW => {
      let data = load(Pair, address, 64);
      X(64, t) = SignExtend(64, data[31 .. 0]);
      X(64, t2) = SignExtend(64, data[63 .. 32])
    },
  }
}

/*! The mnemonic, Rt and Rt2. */
mapping pair_head : (pair_op, bool, data_size, reg, reg) <-> string = {
  (STP, false, size, t, t2)  <-> "stp " ^ two_regs(size, t, t2),
  (STP, true, size, t, t2)   <-> "stnp " ^ two_regs(size, t, t2),
  (LDP, false, size, t, t2)  <-> "ldp " ^ two_regs(size, t, t2),
  (LDP, true, size, t, t2)   <-> "ldnp " ^ two_regs(size, t, t2),
  (LDPSW, false, 32, t, t2)  <-> "ldpsw " ^ two_regs(64, t, t2),
}

mapping clause assembly = LoadStorePair(op, nontemporal, size, t, t2, mode, n, offset)
  <-> pair_head(op, nontemporal, size, t, t2) ^ ", " ^ address_operand(mode, n, offset)

// STILP and LDIAPP, whose halves are ordered. Only STILP may push, and only LDIAPP pop.

union clause instruction = StoreReleasePair : (data_size, reg, reg, bool, reg)
union clause instruction = LoadAcquirePair : (data_size, reg, reg, bool, reg)

mapping writes_back_field : bool <-> bits(4) = { true <-> 0b0000, false <-> 0b0001 }

mapping clause encoding = StoreReleasePair(size, t, t2, pushes, n)
  <-> 0b1 @ sf(size) @ 0b011001000 @ t2 @ writes_back_field(pushes) @ 0b10 @ n @ t
mapping clause encoding = LoadAcquirePair(size, t, t2, pops, n)
  <-> 0b1 @ sf(size) @ 0b011001010 @ t2 @ writes_back_field(pops) @ 0b10 @ n @ t

function clause execute StoreReleasePair(size, t, t2, pushes, n) = {
  let mode = if pushes then PreIndex else Offset;
  let kind = if pushes then PairReleaseDownwards else PairRelease;
  unpredictable_if(overwrites_base(mode, n, t) | overwrites_base(mode, n, t2));
  let base = aligned_address(n, size);
  let offset = if pushes then 0 - in_bytes(2 * size) else 0;
  announce(kind, base + offset, 2 * size);
  write_back(mode, n, base, offset);
  store(kind, base + offset, pair_data(size, t, t2))
}

function clause execute LoadAcquirePair(size, t, t2, pops, n) = {
  let mode = if pops then PostIndex else Offset;
  unpredictable_if(overwrites_base(mode, n, t) | overwrites_base(mode, n, t2) | t == t2);
  let base = aligned_address(n, size);
  write_back(mode, n, base, in_bytes(2 * size));
  load_pair(PairAcquirePC, base, size, t, t2)
}

mapping clause assembly = StoreReleasePair(size, t, t2, false, n)
  <-> "stilp " ^ two_regs(size, t, t2) ^ ", " ^ base_operand(n)
mapping clause assembly = StoreReleasePair(32, t, t2, true, n)
  <-> "stilp " ^ two_regs(32, t, t2) ^ ", [" ^ xreg_sp(n) ^ ", #-8]!"
mapping clause assembly = StoreReleasePair(64, t, t2, true, n)
  <-> "stilp " ^ two_regs(64, t, t2) ^ ", [" ^ xreg_sp(n) ^ ", #-16]!"

mapping clause assembly = LoadAcquirePair(size, t, t2, false, n)
  <-> "ldiapp " ^ two_regs(size, t, t2) ^ ", " ^ base_operand(n)
mapping clause assembly = LoadAcquirePair(32, t, t2, true, n)
  <-> "ldiapp " ^ two_regs(32, t, t2) ^ ", " ^ base_operand(n) ^ ", #8"
mapping clause assembly = LoadAcquirePair(64, t, t2, true, n)
  <-> "ldiapp " ^ two_regs(64, t, t2) ^ ", " ^ base_operand(n) ^ ", #16"
