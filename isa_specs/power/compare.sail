// Fixed-point compare, trap and select instructions (Book I, 3.3.10 to 3.3.12).

function set_comparison(BF : cr_field, a : int, b : int) -> unit = CR_field(BF) = compare(a, b) @ XER[SO]

mapping compare_mnemonic : signedness <-> string = { Signed <-> "cmp", Unsigned <-> "cmpl" }

// Compare, and Compare Logical

union clause instruction = CMP : (signedness, cr_field, bits(1), gpr, gpr)

mapping clause encoding = CMP(Signed, BF, L, RA, RB)   <-> 0b011111 @ BF @ 0b0 @ L @ RA @ RB @ 0b0000000000 @ 0b0
mapping clause encoding = CMP(Unsigned, BF, L, RA, RB) <-> 0b011111 @ BF @ 0b0 @ L @ RA @ RB @ 0b0000100000 @ 0b0

function clause execute CMP(sign, BF, L, RA, RB) =
  set_comparison(BF, operand(sign, L, GPR(RA)), operand(sign, L, GPR(RB)))

mapping clause assembly = CMP(sign, BF, L, RA, RB)
  <-> compare_mnemonic(sign) ^ w_or_d(L) ^ " " ^ leading_field(BF) ^ two_regs(RA, RB)
mapping clause assembly = CMP(sign, BF, L, RA, RB)
  <-> compare_mnemonic(sign) ^ " " ^ field(BF) ^ ", " ^ flag(L) ^ ", " ^ two_regs(RA, RB)

// Compare Immediate

union clause instruction = CMPI : (cr_field, bits(1), gpr, bits(16))

mapping clause encoding = CMPI(BF, L, RA, SI) <-> 0b001011 @ BF @ 0b0 @ L @ RA @ SI

function clause execute CMPI(BF, L, RA, SI) = set_comparison(BF, operand(Signed, L, GPR(RA)), signed(SI))

mapping clause assembly = CMPI(BF, L, RA, SI)
  <-> "cmp" ^ w_or_d(L) ^ "i " ^ leading_field(BF) ^ reg(RA) ^ ", " ^ simm16(SI)
mapping clause assembly = CMPI(BF, L, RA, SI)
  <-> "cmpi " ^ field(BF) ^ ", " ^ flag(L) ^ ", " ^ reg(RA) ^ ", " ^ simm16(SI)

// Compare Logical Immediate

union clause instruction = CMPLI : (cr_field, bits(1), gpr, bits(16))

mapping clause encoding = CMPLI(BF, L, RA, UI) <-> 0b001010 @ BF @ 0b0 @ L @ RA @ UI

function clause execute CMPLI(BF, L, RA, UI) = set_comparison(BF, operand(Unsigned, L, GPR(RA)), unsigned(UI))

mapping clause assembly = CMPLI(BF, L, RA, UI)
  <-> "cmpl" ^ w_or_d(L) ^ "i " ^ leading_field(BF) ^ reg(RA) ^ ", " ^ uimm16(UI)
mapping clause assembly = CMPLI(BF, L, RA, UI)
  <-> "cmpli " ^ field(BF) ^ ", " ^ flag(L) ^ ", " ^ reg(RA) ^ ", " ^ uimm16(UI)

// Trap Word, and Trap Doubleword

/*! The bits of TO select less, greater and equal, then less and greater without a sign. */
function trap_if(TO : bits(5), L : bits(1), a : doubleword, b : doubleword) -> unit = {
  let arithmetic = compare(operand(Signed, L, a), operand(Signed, L, b));
  let logical = compare(operand(Unsigned, L, a), operand(Unsigned, L, b));
  if (TO & (arithmetic @ logical[0 .. 1])) != 0b00000 then throw Trap()
}

mapping trap_condition : bits(5) <-> string = {
  0b10000 <-> "lt",
  0b10100 <-> "le",
  0b00100 <-> "eq",
  0b01100 <-> "ge",
  0b01000 <-> "gt",
  0b11000 <-> "ne",
  0b00010 <-> "llt",
  0b00110 <-> "lle",
  0b00101 <-> "lge",
  0b00001 <-> "lgt",
  0b11111 <-> "u",
  0b01100 <-> "nl",
  0b10100 <-> "ng",
  0b00101 <-> "lnl",
  0b00110 <-> "lng",
}

union clause instruction = TRAP : (bits(1), bits(5), gpr, gpr)

mapping clause encoding = TRAP(0b0, TO, RA, RB) <-> 0b011111 @ TO @ RA @ RB @ 0b0000000100 @ 0b0
mapping clause encoding = TRAP(0b1, TO, RA, RB) <-> 0b011111 @ TO @ RA @ RB @ 0b0001000100 @ 0b0

function clause execute TRAP(L, TO, RA, RB) = trap_if(TO, L, GPR(RA), GPR(RB))

mapping clause assembly = TRAP(0b0, 0b11111, 0b00000, 0b00000) <-> "trap"
mapping clause assembly = TRAP(L, TO, RA, RB)
  <-> "t" ^ w_or_d(L) ^ trap_condition(TO) ^ " " ^ two_regs(RA, RB)
mapping clause assembly = TRAP(L, TO, RA, RB) <-> "t" ^ w_or_d(L) ^ " " ^ uimm5(TO) ^ ", " ^ two_regs(RA, RB)

// Trap Word Immediate, and Trap Doubleword Immediate

union clause instruction = TRAP_IMMEDIATE : (bits(1), bits(5), gpr, bits(16))

mapping clause encoding = TRAP_IMMEDIATE(0b0, TO, RA, SI) <-> 0b000011 @ TO @ RA @ SI
mapping clause encoding = TRAP_IMMEDIATE(0b1, TO, RA, SI) <-> 0b000010 @ TO @ RA @ SI

function clause execute TRAP_IMMEDIATE(L, TO, RA, SI) = trap_if(TO, L, GPR(RA), EXTS(SI))

mapping clause assembly = TRAP_IMMEDIATE(L, TO, RA, SI)
  <-> "t" ^ w_or_d(L) ^ trap_condition(TO) ^ "i " ^ reg(RA) ^ ", " ^ simm16(SI)
mapping clause assembly = TRAP_IMMEDIATE(L, TO, RA, SI)
  <-> "t" ^ w_or_d(L) ^ "i " ^ uimm5(TO) ^ ", " ^ reg(RA) ^ ", " ^ simm16(SI)

// Integer Select

union clause instruction = ISEL : (gpr, gpr, gpr, cr_bit)

mapping clause encoding = ISEL(RT, RA, RB, selector) <-> 0b011111 @ RT @ RA @ RB @ selector @ 0b01111 @ 0b0

function clause execute ISEL(RT, RA, RB, selector) = {
  let a = GPR_or_zero(RA);
  let b = GPR(RB);
  GPR(RT) = if CR_bit(selector) == 0b1 then a else b
}

mapping clause assembly = ISEL(RT, RA, RB, 0b000 @ which : bits(2))
  <-> "isel" ^ bit_in_field(which) ^ " " ^ reg(RT) ^ ", " ^ indexed(RA, RB)
  when which != 0b11
mapping clause assembly = ISEL(RT, RA, RB, selector)
  <-> "isel " ^ reg(RT) ^ ", " ^ indexed(RA, RB) ^ ", " ^ condition_bit(selector)
