// Load-acquire and store-release.

// LDAR

union clause instruction = LoadAcquire : (access_size, reg, reg)

mapping clause encoding = LoadAcquire(size, t, n)
  <-> size_field(size) @ 0b001000 @ 0b110 @ 0b11111 @ 0b1 @ 0b11111 @ n @ t

function clause execute LoadAcquire(size, t, n) = X(size, t) = load(Acquire, aligned_address(n, size), size)

mapping clause assembly = LoadAcquire(size, t, n) <-> "ldar" ^ sized_reg(size, t) ^ ", " ^ base_operand(n)

// LDAPR, which may pass an earlier store-release

union clause instruction = LoadAcquirePC : (access_size, reg, reg)

mapping clause encoding = LoadAcquirePC(size, t, n) <-> size_field(size) @ 0b111000101 @ 0b11111 @ 0b110000 @ n @ t

function clause execute LoadAcquirePC(size, t, n) = X(size, t) = load(AcquirePC, aligned_address(n, size), size)

mapping clause assembly = LoadAcquirePC(size, t, n) <-> "ldapr" ^ sized_reg(size, t) ^ ", " ^ base_operand(n)

// STLR

union clause instruction = StoreRelease : (access_size, reg, reg)

mapping clause encoding = StoreRelease(size, t, n)
  <-> size_field(size) @ 0b001000 @ 0b100 @ 0b11111 @ 0b1 @ 0b11111 @ n @ t

function clause execute StoreRelease(size, t, n) = {
  let address = aligned_address(n, size);
  announce(Release, address, size);
  store(Release, address, X(size, t))
}

mapping clause assembly = StoreRelease(size, t, n) <-> "stlr" ^ sized_reg(size, t) ^ ", " ^ base_operand(n)

// LDAPUR and STLUR: as LDAPR and STLR, with an offset

union clause instruction = LoadStoreOrdered : (transfer_op, access_size, reg, reg, int)

mapping clause encoding = LoadStoreOrdered(op, size, t, n, offset)
  <-> size_field(size) @ 0b011001 @ opc(op) @ 0b0 @ simm9(offset) @ 0b00 @ n @ t
  when is_transfer(op, size)

function clause execute LoadStoreOrdered(op, size, t, n, offset) = {
  let address = aligned(X_or_SP(64, n) + offset, size);
  if op == STORE then announce(Release, address, size);
  transfer(if op == STORE then Release else AcquirePC, op, size, t, address)
}

mapping clause assembly = LoadStoreOrdered(STORE, size, t, n, offset)
  <-> transfer_head(Releasing, STORE, size, t) ^ ", " ^ address_operand(Offset, n, offset)
mapping clause assembly = LoadStoreOrdered(op, size, t, n, offset)
  <-> transfer_head(Acquiring, op, size, t) ^ ", " ^ address_operand(Offset, n, offset)
  when op != STORE
