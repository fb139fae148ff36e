// Load-exclusive and store-exclusive. The monitors belong to whoever answers the effects.

function exclusive_read(acquire : bool) -> access_kind = if acquire then ExclusiveAcquire else Exclusive
function exclusive_write(release : bool) -> access_kind = if release then ExclusiveRelease else ExclusiveWrite

/*! Settles whether a store-exclusive succeeds, and says so in Ws. That comes before all else, so that
    the status depends on neither the address nor the data (Pulte 2018, 6.3.4). */
function exclusive_passes(s : reg) -> bool = {
  let passes = exclusive_result();
  X(32, s) = ZeroExtend(32, to_bit(not(passes)));
  passes
}

function status_is_base(s : reg, n : reg) -> bool = s == n & n != 0b11111

// LDXR and LDAXR

union clause instruction = LoadExclusive : (bool, access_size, reg, reg)

mapping clause encoding = LoadExclusive(acquire, size, t, n)
  <-> size_field(size) @ 0b001000 @ 0b010 @ 0b11111 @ flag(acquire) @ 0b11111 @ n @ t

function clause execute LoadExclusive(acquire, size, t, n) =
  X(size, t) = load(exclusive_read(acquire), aligned_address(n, size), size)

mapping clause assembly = LoadExclusive(acquire, size, t, n)
  <-> "ld" ^ acquire_letter(acquire) ^ "xr" ^ sized_reg(size, t) ^ ", " ^ base_operand(n)

// LDXP and LDAXP

union clause instruction = LoadExclusivePair : (bool, data_size, reg, reg, reg)

mapping clause encoding = LoadExclusivePair(acquire, size, t, t2, n)
  <-> 0b1 @ sf(size) @ 0b001000 @ 0b011 @ 0b11111 @ flag(acquire) @ t2 @ n @ t

function clause execute LoadExclusivePair(acquire, size, t, t2, n) = {
  unpredictable_if(t == t2);
  load_pair(if acquire then ExclusivePairAcquire else ExclusivePair, aligned_address(n, 2 * size), size, t, t2)
}

mapping clause assembly = LoadExclusivePair(acquire, size, t, t2, n)
  <-> "ld" ^ acquire_letter(acquire) ^ "xp " ^ two_regs(size, t, t2) ^ ", " ^ base_operand(n)

// STXR and STLXR

union clause instruction = StoreExclusive : (bool, access_size, reg, reg, reg)

mapping clause encoding = StoreExclusive(release, size, s, t, n)
  <-> size_field(size) @ 0b001000 @ 0b000 @ s @ flag(release) @ 0b11111 @ n @ t

function clause execute StoreExclusive(release, size, s, t, n) = {
  unpredictable_if(s == t | status_is_base(s, n));
  if exclusive_passes(s) then {
    let address = aligned_address(n, size);
    announce(exclusive_write(release), address, size);
    store(exclusive_write(release), address, X(size, t))
  }
}

mapping status_and_data : (access_size, reg, reg) <-> string = {
  (64, s, t) <-> " " ^ wreg(s) ^ ", " ^ xreg(t),
  (size, s, t) <-> two_sized_regs(size, s, t) when size != 64,
}

mapping clause assembly = StoreExclusive(release, size, s, t, n)
  <-> "st" ^ release_letter(release) ^ "xr" ^ status_and_data(size, s, t) ^ ", " ^ base_operand(n)

// STXP and STLXP

union clause instruction = StoreExclusivePair : (bool, data_size, reg, reg, reg, reg)

mapping clause encoding = StoreExclusivePair(release, size, s, t, t2, n)
  <-> 0b1 @ sf(size) @ 0b001000 @ 0b001 @ s @ flag(release) @ t2 @ n @ t

function clause execute StoreExclusivePair(release, size, s, t, t2, n) = {
  unpredictable_if(s == t | s == t2 | status_is_base(s, n));
  if exclusive_passes(s) then {
    let kind = if release then ExclusivePairRelease else ExclusivePairWrite;
    let address = aligned_address(n, 2 * size);
    announce(kind, address, 2 * size);
    store(kind, address, pair_data(size, t, t2))
  }
}

mapping clause assembly = StoreExclusivePair(release, size, s, t, t2, n)
  <-> "st" ^ release_letter(release) ^ "xp " ^ wreg(s) ^ ", " ^ two_regs(size, t, t2) ^ ", " ^ base_operand(n)
