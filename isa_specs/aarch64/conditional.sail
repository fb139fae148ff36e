// Conditional select and conditional compare. Each reads only the registers that the condition picks.

// CSEL, CSINC, CSINV and CSNEG

enum select_op = {CSEL, CSINC, CSINV, CSNEG}

union clause instruction = ConditionalSelect : (select_op, data_size, reg, reg, reg, condition)

mapping select_op_field : select_op <-> bits(2) = { CSEL <-> 0b00, CSINC <-> 0b01, CSINV <-> 0b10, CSNEG <-> 0b11 }

mapping clause encoding = ConditionalSelect(select_op_field(op : bits(1) @ o2 : bits(1)), datasize, d, n, m, cond)
  <-> sf(datasize) @ op : bits(1) @ 0b011010100 @ m @ cond @ 0b0 @ o2 : bits(1) @ n @ d

function clause execute ConditionalSelect(op, datasize, d, n, m, cond) =
  X(datasize, d) =
    if ConditionHolds(cond) then X(datasize, n)
    else match op {
      CSEL  => X(datasize, m),
      CSINC => X(datasize, m) + 1,
      CSINV => NOT(X(datasize, m)),
      CSNEG => NOT(X(datasize, m)) + 1,
    }

mapping set_name : select_op <-> string = { CSINC <-> "cset", CSINV <-> "csetm" }
mapping change_name : select_op <-> string = { CSINC <-> "cinc", CSINV <-> "cinv", CSNEG <-> "cneg" }
mapping select_name : select_op <-> string = {
  CSEL  <-> "csel",
  CSINC <-> "csinc",
  CSINV <-> "csinv",
  CSNEG <-> "csneg",
}

mapping clause assembly = ConditionalSelect(op, datasize, d, 0b11111, 0b11111, cond)
  <-> set_name(op) ^ " " ^ one_reg(datasize, d) ^ ", " ^ opposite_name(cond)
mapping clause assembly = ConditionalSelect(op, datasize, d, n, m, cond)
  <-> change_name(op) ^ " " ^ second_reg_twice(datasize, d, n, m) ^ ", " ^ opposite_name(cond)
mapping clause assembly = ConditionalSelect(op, datasize, d, n, m, cond)
  <-> select_name(op) ^ " " ^ three_regs(datasize, d, n, m) ^ ", " ^ condition_name(cond)

// CCMN and CCMP (immediate)

union clause instruction = ConditionalCompareImmediate : (add_op, data_size, reg, int, int, condition)

mapping clause encoding = ConditionalCompareImmediate(op, datasize, n, value, nzcv, cond)
  <-> sf(datasize) @ add_op_field(op) @ 0b111010010 @ uimm5(value) @ cond @ 0b10 @ n @ 0b0 @ uimm4(nzcv)

function clause execute ConditionalCompareImmediate(op, datasize, n, value, nzcv, cond) =
  set_flags(if ConditionHolds(cond) then compare(op, X(datasize, n), to_bits(datasize, value)) else to_bits(4, nzcv))

mapping clause assembly = ConditionalCompareImmediate(op, datasize, n, value, nzcv, cond)
  <-> "c" ^ compare_name(op) ^ " " ^ one_reg(datasize, n) ^ ", " ^ imm(value) ^ ", " ^ imm(nzcv)
    ^ ", " ^ condition_name(cond)

// CCMN and CCMP (register)

union clause instruction = ConditionalCompareRegister : (add_op, data_size, reg, reg, int, condition)

mapping clause encoding = ConditionalCompareRegister(op, datasize, n, m, nzcv, cond)
  <-> sf(datasize) @ add_op_field(op) @ 0b111010010 @ m @ cond @ 0b00 @ n @ 0b0 @ uimm4(nzcv)

function clause execute ConditionalCompareRegister(op, datasize, n, m, nzcv, cond) =
  set_flags(if ConditionHolds(cond) then compare(op, X(datasize, n), X(datasize, m)) else to_bits(4, nzcv))

mapping clause assembly = ConditionalCompareRegister(op, datasize, n, m, nzcv, cond)
  <-> "c" ^ compare_name(op) ^ " " ^ two_regs(datasize, n, m) ^ ", " ^ imm(nzcv) ^ ", " ^ condition_name(cond)
