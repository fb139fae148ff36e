// Loads and stores of one register.

/*! A signed load extends to an X or to a W register. */
enum transfer_op = {STORE, LOAD, LOAD_SIGNED_X, LOAD_SIGNED_W}

mapping opc : transfer_op <-> bits(2) = {
  STORE         <-> 0b00,
  LOAD          <-> 0b01,
  LOAD_SIGNED_X <-> 0b10,
  LOAD_SIGNED_W <-> 0b11,
}

function is_transfer(op : transfer_op, size : access_size) -> bool = match op {
  LOAD_SIGNED_X => size < 64,
  LOAD_SIGNED_W => size < 32,
  _ => true,
}

/*! What follows the announcement of a store, or the address of a load. */
function transfer(kind : access_kind, op : transfer_op, size : access_size, t : reg, address : bits(64)) -> unit =
  match op {
    STORE         => store(kind, address, X(size, t)),
    LOAD          => X(size, t) = load(kind, address, size),
    LOAD_SIGNED_X => X(64, t) = SignExtend(64, load(kind, address, size)),
    LOAD_SIGNED_W => X(32, t) = SignExtend(64, load(kind, address, size))[31 .. 0],
  }

function transfer_indexed(op : transfer_op, size : access_size, t : reg, mode : indexing, n : reg, offset : int)
  -> unit = {
  unpredictable_if(overwrites_base(mode, n, t));
  let base = X_or_SP(64, n);
  let address = indexed_address(mode, base, offset);
  if op == STORE then announce(Plain, address, size);
  write_back(mode, n, base, offset);
  transfer(Plain, op, size, t, address)
}

/*! Whether the mnemonic is like `ldr`, `ldur`, `ldtr`, `ldapur` or `stlur`. */
enum transfer_family = {Ordinary, Unscaled, Unprivileged, Acquiring, Releasing}

mapping family_letters : transfer_family <-> string = {
  Ordinary     <-> "r",
  Unscaled     <-> "ur",
  Unprivileged <-> "tr",
  Acquiring    <-> "apur",
  Releasing    <-> "lur",
}

/*! The mnemonic and Rt. */
mapping transfer_head : (transfer_family, transfer_op, access_size, reg) <-> string = {
  (family, STORE, size, t)       <-> "st" ^ family_letters(family) ^ sized_reg(size, t),
  (family, LOAD, size, t)        <-> "ld" ^ family_letters(family) ^ sized_reg(size, t),
  (family, LOAD_SIGNED_X, 8, t)  <-> "ld" ^ family_letters(family) ^ "sb " ^ xreg(t),
  (family, LOAD_SIGNED_X, 16, t) <-> "ld" ^ family_letters(family) ^ "sh " ^ xreg(t),
  (family, LOAD_SIGNED_X, 32, t) <-> "ld" ^ family_letters(family) ^ "sw " ^ xreg(t),
  (family, LOAD_SIGNED_W, 8, t)  <-> "ld" ^ family_letters(family) ^ "sb " ^ wreg(t),
  (family, LOAD_SIGNED_W, 16, t) <-> "ld" ^ family_letters(family) ^ "sh " ^ wreg(t),
}

// LDR and STR (immediate, unsigned offset), of each size

union clause instruction = LoadStoreOffset : (transfer_op, access_size, reg, reg, int)

mapping clause encoding = LoadStoreOffset(op, 8, t, n, uimm15(0b000 @ imm12 : bits(12)))
  <-> 0b00 @ 0b111001 @ opc(op) @ imm12 : bits(12) @ n @ t
mapping clause encoding = LoadStoreOffset(op, 16, t, n, uimm15(0b00 @ imm12 : bits(12) @ 0b0))
  <-> 0b01 @ 0b111001 @ opc(op) @ imm12 : bits(12) @ n @ t
mapping clause encoding = LoadStoreOffset(op, 32, t, n, uimm15(0b0 @ imm12 : bits(12) @ 0b00))
  <-> 0b10 @ 0b111001 @ opc(op) @ imm12 : bits(12) @ n @ t
  when is_transfer(op, 32)
mapping clause encoding = LoadStoreOffset(op, 64, t, n, uimm15(imm12 : bits(12) @ 0b000))
  <-> 0b11 @ 0b111001 @ opc(op) @ imm12 : bits(12) @ n @ t
  when is_transfer(op, 64)

function clause execute LoadStoreOffset(op, size, t, n, offset) = transfer_indexed(op, size, t, Offset, n, offset)

function is_scaled_offset(size : access_size, offset : int) -> bool = offset >= 0 & is_multiple(8 * offset, size)

mapping clause assembly = LoadStoreOffset(op, size, t, n, offset)
  <-> transfer_head(Ordinary, op, size, t) ^ ", " ^ address_operand(Offset, n, offset)
  when is_scaled_offset(size, offset)

// LDR and STR (immediate, pre-index and post-index)

union clause instruction = LoadStoreIndexed : (transfer_op, access_size, reg, indexing, reg, int)

mapping index_field : indexing <-> bits(2) = { PostIndex <-> 0b01, PreIndex <-> 0b11 }

mapping clause encoding = LoadStoreIndexed(op, size, t, mode, n, offset)
  <-> size_field(size) @ 0b111000 @ opc(op) @ 0b0 @ simm9(offset) @ index_field(mode) @ n @ t
  when is_transfer(op, size)

function clause execute LoadStoreIndexed(op, size, t, mode, n, offset) = transfer_indexed(op, size, t, mode, n, offset)

mapping clause assembly = LoadStoreIndexed(op, size, t, mode, n, offset)
  <-> transfer_head(Ordinary, op, size, t) ^ ", " ^ address_operand(mode, n, offset)
  when mode != Offset

// LDUR and STUR; and LDTR and STTR, which at EL0 do the same

union clause instruction = LoadStoreUnscaled : (transfer_family, transfer_op, access_size, reg, reg, int)

mapping family_field : transfer_family <-> bits(2) = { Unscaled <-> 0b00, Unprivileged <-> 0b10 }

mapping clause encoding = LoadStoreUnscaled(family, op, size, t, n, offset)
  <-> size_field(size) @ 0b111000 @ opc(op) @ 0b0 @ simm9(offset) @ family_field(family) @ n @ t
  when is_transfer(op, size)

function clause execute LoadStoreUnscaled(_, op, size, t, n, offset) = transfer_indexed(op, size, t, Offset, n, offset)

// An assembler takes `ldr` for `ldur` where only that can encode the offset.
mapping clause assembly = backwards transfer_head(Ordinary, op, size, t) ^ ", " ^ address_operand(Offset, n, offset)
  => LoadStoreUnscaled(Unscaled, op, size, t, n, offset)
mapping clause assembly = LoadStoreUnscaled(family, op, size, t, n, offset)
  <-> transfer_head(family, op, size, t) ^ ", " ^ address_operand(Offset, n, offset)
  when family != Acquiring & family != Releasing

// LDR and STR (register)

union clause instruction = LoadStoreRegister : (transfer_op, access_size, reg, reg, reg, extend_type, bool)

mapping clause encoding = LoadStoreRegister(op, size, t, n, m, extend, scaled)
  <-> size_field(size) @ 0b111000 @ opc(op) @ 0b1 @ m @ index_extend_field(extend) @ flag(scaled) @ 0b10 @ n @ t
  when is_transfer(op, size)

function clause execute LoadStoreRegister(op, size, t, n, m, extend, scaled) = {
  let address = register_address(size, n, m, extend, scaled);
  if op == STORE then announce(Plain, address, size);
  transfer(Plain, op, size, t, address)
}

mapping clause assembly = forwards LoadStoreRegister(op, size, t, n, m, extend, scaled)
  => transfer_head(Ordinary, op, size, t) ^ ", " ^ register_operand(n, m, extend, written_scale(size, scaled))
mapping clause assembly = backwards
  transfer_head(Ordinary, op, size, t) ^ ", " ^ register_operand(n, m, extend, written)
  if is_scale(size, written)
  => LoadStoreRegister(op, size, t, n, m, extend, written == written_scale(size, true))

// LDR and LDRSW (literal)

union clause instruction = LoadLiteral : (transfer_op, access_size, reg, int)

mapping literal_opc : (transfer_op, access_size) <-> bits(2) = {
  (LOAD, 32)          <-> 0b00,
  (LOAD, 64)          <-> 0b01,
  (LOAD_SIGNED_X, 32) <-> 0b10,
}

mapping clause encoding = LoadLiteral(op, size, t, simm21(imm19 : bits(19) @ 0b00))
  <-> literal_opc(op, size) @ 0b011000 @ imm19 : bits(19) @ t

function clause execute LoadLiteral(op, size, t, offset) = transfer(Plain, op, size, t, PC + offset)

mapping clause assembly = LoadLiteral(op, size, t, offset)
  <-> transfer_head(Ordinary, op, size, t) ^ ", " ^ label(offset)
