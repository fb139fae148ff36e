// Branch instructions (Book I, 2.4), and System Call.

function link(LK : bits(1)) -> unit = if LK == 0b1 then LR = CIA + 4

function target_address(offset : doubleword, AA : bits(1)) -> doubleword =
  if AA == 0b1 then offset else CIA + offset

/*! Decrements CTR if BO says so, and gives whether the branch is taken. */
function branch_condition(BO : bits(5), BI : cr_bit) -> bool = {
  let ctr_ok : bool = if BO[2] == 0b1 then true else {
    let count = CTR - EXTZ(0b1);
    CTR = count;
    if BO[3] == 0b1 then count == sail_zeros(64) else count != sail_zeros(64)
  };
  let cond_ok : bool = if BO[0] == 0b1 then true else CR_bit(BI) == BO[1];
  ctr_ok & cond_ok
}

// The parts of extended mnemonics

mapping l : bits(1) <-> string = { 0b0 <-> "", 0b1 <-> "l" }
mapping absolute : bits(1) <-> string = { 0b0 <-> "", 0b1 <-> "a" }

/*! The `at` bits of BO. */
mapping hint : bits(2) <-> string = { 0b00 <-> "", 0b10 <-> "-", 0b11 <-> "+" }

/*! The value to branch on, and the bit of the field that is to have it. */
mapping relation : (bits(1), bits(2)) <-> string = {
  (0b1, 0b00) <-> "lt",
  (0b1, 0b01) <-> "gt",
  (0b1, 0b10) <-> "eq",
  (0b1, 0b11) <-> "so",
  (0b0, 0b00) <-> "ge",
  (0b0, 0b01) <-> "le",
  (0b0, 0b10) <-> "ne",
  (0b0, 0b11) <-> "ns",
  (0b0, 0b00) <-> "nl",
  (0b0, 0b01) <-> "ng",
  (0b1, 0b11) <-> "un",
  (0b0, 0b11) <-> "nu",
}

mapping counter : bits(1) <-> string = { 0b0 <-> "dnz", 0b1 <-> "dz" }

/*! The values of BO that test both CTR and a bit of CR. */
mapping counter_and_bit : bits(5) <-> string = {
  0b00000 <-> "dnzf",
  0b00010 <-> "dzf",
  0b01000 <-> "dnzt",
  0b01010 <-> "dzt",
}

mapping truth : bits(1) <-> string = { 0b0 <-> "f", 0b1 <-> "t" }

/*! A target is written as its distance in bytes, or with AA = 1 as its address. */
mapping near : bits(14) <-> string = { BD <-> simm16(BD @ 0b00), BD <-> "." ^ simm16(BD @ 0b00) }
mapping far : bits(24) <-> string = { LI <-> simm26(LI @ 0b00), LI <-> "." ^ simm26(LI @ 0b00) }

/*! The only operand, left out if it is CR0. */
mapping sole_field : cr_field <-> string = { 0b000 <-> "", n <-> " " ^ field(n) }

mapping trailing_BH : bits(2) <-> string = { 0b00 <-> "", BH <-> ", " ^ uimm2(BH) }

// Branch

union clause instruction = B : (bits(24), bits(1), bits(1))

mapping clause encoding = B(LI, AA, LK) <-> 0b010010 @ LI @ AA @ LK

function clause execute B(LI, AA, LK) = {
  link(LK);
  NIA = target_address(EXTS(LI @ 0b00), AA)
}

mapping clause assembly = B(LI, AA, LK) <-> "b" ^ l(LK) ^ absolute(AA) ^ " " ^ far(LI)

// Branch Conditional

union clause instruction = BC : (bits(5), cr_bit, bits(14), bits(1), bits(1))

mapping clause encoding = BC(BO, BI, BD, AA, LK) <-> 0b010000 @ BO @ BI @ BD @ AA @ LK

function clause execute BC(BO, BI, BD, AA, LK) = {
  link(LK);
  if branch_condition(BO, BI) then NIA = target_address(EXTS(BD @ 0b00), AA)
}

mapping clause assembly = BC(0b0 @ on : bits(1) @ 0b1 @ at : bits(2), n : bits(3) @ which : bits(2), BD, AA, LK)
  <-> "b" ^ relation(on, which) ^ l(LK) ^ absolute(AA) ^ hint(at) ^ " " ^ leading_field(n) ^ near(BD)
mapping clause assembly = BC(0b0 @ on : bits(1) @ 0b1 @ at : bits(2), BI, BD, AA, LK)
  <-> "b" ^ truth(on) ^ l(LK) ^ absolute(AA) ^ hint(at) ^ " " ^ condition_bit(BI) ^ ", " ^ near(BD)
mapping clause assembly = BC(0b1 @ a : bits(1) @ 0b0 @ zero : bits(1) @ t : bits(1), 0b00000, BD, AA, LK)
  <-> "b" ^ counter(zero) ^ l(LK) ^ absolute(AA) ^ hint(a @ t) ^ " " ^ near(BD)
mapping clause assembly = BC(BO, BI, BD, AA, LK)
  <-> "b" ^ counter_and_bit(BO) ^ l(LK) ^ absolute(AA) ^ " " ^ condition_bit(BI) ^ ", " ^ near(BD)
mapping clause assembly = BC(BO, BI, BD, AA, LK)
  <-> "bc" ^ l(LK) ^ absolute(AA) ^ " " ^ uimm5(BO) ^ ", " ^ condition_bit(BI) ^ ", " ^ near(BD)

// Branch Conditional to Link Register

union clause instruction = BCLR : (bits(5), cr_bit, bits(2), bits(1))

mapping clause encoding = BCLR(BO, BI, BH, LK) <-> 0b010011 @ BO @ BI @ 0b000 @ BH @ 0b0000010000 @ LK

function clause execute BCLR(BO, BI, _, LK) = {
  let target = LR[0 .. 61] @ 0b00;
  link(LK);
  if branch_condition(BO, BI) then NIA = target
}

mapping clause assembly = BCLR(0b10100, 0b00000, 0b00, LK) <-> "blr" ^ l(LK)
mapping clause assembly = BCLR(0b0 @ on : bits(1) @ 0b1 @ at : bits(2), n : bits(3) @ which : bits(2), 0b00, LK)
  <-> "b" ^ relation(on, which) ^ "lr" ^ l(LK) ^ hint(at) ^ sole_field(n)
mapping clause assembly = BCLR(0b0 @ on : bits(1) @ 0b1 @ at : bits(2), BI, 0b00, LK)
  <-> "b" ^ truth(on) ^ "lr" ^ l(LK) ^ hint(at) ^ " " ^ condition_bit(BI)
mapping clause assembly = BCLR(0b1 @ a : bits(1) @ 0b0 @ zero : bits(1) @ t : bits(1), 0b00000, 0b00, LK)
  <-> "b" ^ counter(zero) ^ "lr" ^ l(LK) ^ hint(a @ t)
mapping clause assembly = BCLR(BO, BI, 0b00, LK)
  <-> "b" ^ counter_and_bit(BO) ^ "lr" ^ l(LK) ^ " " ^ condition_bit(BI)
mapping clause assembly = BCLR(BO, BI, BH, LK)
  <-> "bclr" ^ l(LK) ^ " " ^ uimm5(BO) ^ ", " ^ condition_bit(BI) ^ trailing_BH(BH)

// Branch Conditional to Count Register

union clause instruction = BCCTR : (bits(5), cr_bit, bits(2), bits(1))

mapping clause encoding = BCCTR(BO, BI, BH, LK) <-> 0b010011 @ BO @ BI @ 0b000 @ BH @ 0b1000010000 @ LK

function clause execute BCCTR(BO, BI, _, LK) = {
  invalid_if(BO[2] == 0b0);
  link(LK);
  let target = CTR[0 .. 61] @ 0b00;
  if branch_condition(BO, BI) then NIA = target
}

mapping clause assembly = BCCTR(0b10100, 0b00000, 0b00, LK) <-> "bctr" ^ l(LK)
mapping clause assembly = BCCTR(0b0 @ on : bits(1) @ 0b1 @ at : bits(2), n : bits(3) @ which : bits(2), 0b00, LK)
  <-> "b" ^ relation(on, which) ^ "ctr" ^ l(LK) ^ hint(at) ^ sole_field(n)
mapping clause assembly = BCCTR(0b0 @ on : bits(1) @ 0b1 @ at : bits(2), BI, 0b00, LK)
  <-> "b" ^ truth(on) ^ "ctr" ^ l(LK) ^ hint(at) ^ " " ^ condition_bit(BI)
mapping clause assembly = BCCTR(BO, BI, BH, LK)
  <-> "bcctr" ^ l(LK) ^ " " ^ uimm5(BO) ^ ", " ^ condition_bit(BI) ^ trailing_BH(BH)

// System Call, with LEV = 0: the other levels are for operating systems.

union clause instruction = SC : unit

mapping clause encoding = SC() <-> 0b010001 @ 0x000000 @ 0b10

function clause execute SC() = throw SystemCall()

mapping clause assembly = SC() <-> "sc"
mapping clause assembly = SC() <-> "sc 0"
