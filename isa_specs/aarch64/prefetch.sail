// Prefetches. They are hints: none reads a register, reaches memory or faults.

mapping prefetch_type : bits(2) <-> string = { 0b00 <-> "pld", 0b01 <-> "pli", 0b10 <-> "pst" }
mapping prefetch_target : bits(2) <-> string = { 0b00 <-> "l1", 0b01 <-> "l2", 0b10 <-> "l3" }
mapping prefetch_policy : bits(1) <-> string = { 0b0 <-> "keep", 0b1 <-> "strm" }

mapping prfop : bits(5) <-> string = {
  kind : bits(2) @ target : bits(2) @ policy : bits(1)
    <-> prefetch_type(kind) ^ prefetch_target(target) ^ prefetch_policy(policy),
  uimm5(n) <-> imm(n),
}

// PRFM (immediate)

union clause instruction = PrefetchOffset : (bits(5), reg, int)

mapping clause encoding = PrefetchOffset(hint, n, uimm15(imm12 : bits(12) @ 0b000))
  <-> 0b1111100110 @ imm12 : bits(12) @ n @ hint

function clause execute PrefetchOffset(_, _, _) = ()

mapping clause assembly = PrefetchOffset(hint, n, offset)
  <-> "prfm " ^ prfop(hint) ^ ", " ^ address_operand(Offset, n, offset)
  when is_scaled_offset(64, offset)

// PRFUM

union clause instruction = PrefetchUnscaled : (bits(5), reg, int)

mapping clause encoding = PrefetchUnscaled(hint, n, offset) <-> 0b11111000100 @ simm9(offset) @ 0b00 @ n @ hint

function clause execute PrefetchUnscaled(_, _, _) = ()

mapping clause assembly = PrefetchUnscaled(hint, n, offset)
  <-> "prfum " ^ prfop(hint) ^ ", " ^ address_operand(Offset, n, offset)
mapping clause assembly = PrefetchUnscaled(hint, n, offset)
  <-> "prfm " ^ prfop(hint) ^ ", " ^ address_operand(Offset, n, offset)

// PRFM (register)

union clause instruction = PrefetchRegister : (bits(5), reg, reg, extend_type, bool)

mapping clause encoding = PrefetchRegister(hint, n, m, extend, scaled)
  <-> 0b11111000101 @ m @ index_extend_field(extend) @ flag(scaled) @ 0b10 @ n @ hint

function clause execute PrefetchRegister(_, _, _, _, _) = ()

mapping clause assembly = forwards PrefetchRegister(hint, n, m, extend, scaled)
  => "prfm " ^ prfop(hint) ^ ", " ^ register_operand(n, m, extend, written_scale(64, scaled))
mapping clause assembly = backwards "prfm " ^ prfop(hint) ^ ", " ^ register_operand(n, m, extend, written)
  if is_scale(64, written)
  => PrefetchRegister(hint, n, m, extend, written == written_scale(64, true))

// PRFM (literal)

union clause instruction = PrefetchLiteral : (bits(5), int)

mapping clause encoding = PrefetchLiteral(hint, simm21(imm19 : bits(19) @ 0b00))
  <-> 0b11011000 @ imm19 : bits(19) @ hint

function clause execute PrefetchLiteral(_, _) = ()

mapping clause assembly = PrefetchLiteral(hint, offset) <-> "prfm " ^ prfop(hint) ^ ", " ^ label(offset)
