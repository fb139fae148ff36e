// The base set: loads and stores, which may be misaligned. Zalasr: load-acquire and store-release, which may not.

// LB, LH, LW, LD

union clause instruction = Load : (access_size, regno, regno, bits(12))

mapping clause encoding = Load(size, rd, rs1, offset) <-> offset @ rs1 @ 0b0 @ size_bits(size) @ rd @ 0b0000011

function clause execute Load(size, rd, rs1, offset) =
  X(rd) = sign_extend(read_memory(Plain, X(rs1) + sign_extend(offset), size))

mapping clause assembly = Load(size, rd, rs1, offset)
  <-> "l" ^ size_letter(size) ^ " " ^ reg(rd) ^ ", " ^ offset_base(offset, rs1)

// LBU, LHU, LWU

union clause instruction = LoadUnsigned : (access_size, regno, regno, bits(12))

mapping clause encoding = LoadUnsigned(size, rd, rs1, offset)
  <-> offset @ rs1 @ 0b1 @ size_bits(size) @ rd @ 0b0000011
  when 8 * size != sizeof(xlen)

function clause execute LoadUnsigned(size, rd, rs1, offset) =
  X(rd) = zero_extend(read_memory(Plain, X(rs1) + sign_extend(offset), size))

mapping clause assembly = LoadUnsigned(size, rd, rs1, offset)
  <-> "l" ^ size_letter(size) ^ "u " ^ reg(rd) ^ ", " ^ offset_base(offset, rs1)

// SB, SH, SW, SD

union clause instruction = Store : (access_size, regno, regno, bits(12))

mapping clause encoding = Store(size, rs2, rs1, i11_5 @ i4_0)
  <-> i11_5 : bits(7) @ rs2 @ rs1 @ 0b0 @ size_bits(size) @ i4_0 : bits(5) @ 0b0100011

function clause execute Store(size, rs2, rs1, offset) = {
  let _ = store_register(Plain, X(rs1) + sign_extend(offset), size, rs2);
}

mapping clause assembly = Store(size, rs2, rs1, offset)
  <-> "s" ^ size_letter(size) ^ " " ^ reg(rs2) ^ ", " ^ offset_base(offset, rs1)

// LB.AQ, LH.AQ, LW.AQ, LD.AQ, and the same with .AQRL

union clause instruction = LoadAcquire : (access_size, ordering, regno, regno)

mapping clause encoding = LoadAcquire(size, 0b1 @ rl, rd, rs1)
  <-> 0b00110 @ 0b1 @ rl : bits(1) @ 0b00000 @ rs1 @ 0b0 @ size_bits(size) @ rd @ 0b0101111

function clause execute LoadAcquire(size, aq_rl, rd, rs1) = {
  let address = X(rs1);
  if is_misaligned(address, size) then throw MisalignedLoad(address);
  X(rd) = sign_extend(read_memory(plain_kind(aq_rl), address, size))
}

mapping clause assembly = LoadAcquire(size, aq_rl, rd, rs1)
  <-> "l" ^ size_letter(size) ^ ordering_suffix(aq_rl) ^ " " ^ reg(rd) ^ ", " ^ base_only(rs1)

// SB.RL, SH.RL, SW.RL, SD.RL, and the same with .AQRL

union clause instruction = StoreRelease : (access_size, ordering, regno, regno)

mapping clause encoding = StoreRelease(size, aq @ 0b1, rs2, rs1)
  <-> 0b00111 @ aq : bits(1) @ 0b1 @ rs2 @ rs1 @ 0b0 @ size_bits(size) @ 0b00000 @ 0b0101111

function clause execute StoreRelease(size, aq_rl, rs2, rs1) = {
  let address = X(rs1);
  if is_misaligned(address, size) then throw MisalignedStore(address);
  let _ = store_register(plain_kind(aq_rl), address, size, rs2);
}

mapping clause assembly = StoreRelease(size, aq_rl, rs2, rs1)
  <-> "s" ^ size_letter(size) ^ ordering_suffix(aq_rl) ^ " " ^ reg(rs2) ^ ", " ^ base_only(rs1)
