// Branches.

function BranchTo(target : bits(64)) -> unit = nextPC = target

// B and BL

union clause instruction = Branch : (bool, int)

mapping clause encoding = Branch(link, simm28(imm26 : bits(26) @ 0b00)) <-> flag(link) @ 0b00101 @ imm26 : bits(26)

function clause execute Branch(link, offset) = {
  if link then X(64, LR) = PC + 4;
  BranchTo(PC + offset)
}

mapping clause assembly = Branch(false, offset) <-> "b " ^ label(offset)
mapping clause assembly = Branch(true, offset) <-> "bl " ^ label(offset)

// B.cond

union clause instruction = BranchConditional : (condition, int)

mapping clause encoding = BranchConditional(cond, simm21(imm19 : bits(19) @ 0b00))
  <-> 0b01010100 @ imm19 : bits(19) @ 0b0 @ cond

function clause execute BranchConditional(cond, offset) = if ConditionHolds(cond) then BranchTo(PC + offset)

mapping clause assembly = BranchConditional(cond, offset) <-> "b." ^ condition_name(cond) ^ " " ^ label(offset)
mapping clause assembly = BranchConditional(cond, offset) <-> "b" ^ condition_name(cond) ^ " " ^ label(offset)

// CBZ and CBNZ

union clause instruction = CompareAndBranch : (bool, data_size, reg, int)

mapping clause encoding = CompareAndBranch(if_nonzero, datasize, t, simm21(imm19 : bits(19) @ 0b00))
  <-> sf(datasize) @ 0b011010 @ flag(if_nonzero) @ imm19 : bits(19) @ t

function clause execute CompareAndBranch(if_nonzero, datasize, t, offset) =
  if IsZero(X(datasize, t)) != if_nonzero then BranchTo(PC + offset)

mapping zero_suffix : bool <-> string = { false <-> "z", true <-> "nz" }

mapping clause assembly = CompareAndBranch(if_nonzero, datasize, t, offset)
  <-> "cb" ^ zero_suffix(if_nonzero) ^ " " ^ one_reg(datasize, t) ^ ", " ^ label(offset)

// TBZ and TBNZ

union clause instruction = TestAndBranch : (bool, reg, int, int)

mapping clause encoding =
  TestAndBranch(if_nonzero, t, uimm6(b5 : bits(1) @ b40 : bits(5)), simm16(imm14 : bits(14) @ 0b00))
  <-> b5 : bits(1) @ 0b011011 @ flag(if_nonzero) @ b40 : bits(5) @ imm14 : bits(14) @ t

function tested_size(position : int) -> data_size = if position < 32 then 32 else 64

function clause execute TestAndBranch(if_nonzero, t, position, offset) = {
  let datasize = tested_size(position);
  if LSR(X(datasize, t), position)[0 .. 0] == to_bit(if_nonzero) then BranchTo(PC + offset)
}

mapping tested_bit : (reg, int) <-> string = {
  forwards (t, position) => one_reg(tested_size(position), t) ^ ", " ^ imm(position),
  backwards one_reg(datasize, t) ^ ", " ^ imm(position) if position < datasize => (t, position),
}

mapping clause assembly = TestAndBranch(if_nonzero, t, position, offset)
  <-> "tb" ^ zero_suffix(if_nonzero) ^ " " ^ tested_bit(t, position) ^ ", " ^ label(offset)

// BR, BLR and RET

enum jump_op = {BR, BLR, RET}

union clause instruction = BranchRegister : (jump_op, reg)

mapping jump_op_field : jump_op <-> bits(2) = { BR <-> 0b00, BLR <-> 0b01, RET <-> 0b10 }

mapping clause encoding = BranchRegister(op, n) <-> 0b110101100 @ jump_op_field(op) @ 0b11111000000 @ n @ 0b00000

function clause execute BranchRegister(op, n) = {
  // The link is written first, so that it does not wait for the target, unless it is the target.
  let links_early = op == BLR & n != LR;
  if links_early then X(64, LR) = PC + 4;
  let target = X(64, n);
  if op == BLR & not(links_early) then X(64, LR) = PC + 4;
  BranchTo(target)
}

mapping jump_name : jump_op <-> string = { BR <-> "br", BLR <-> "blr", RET <-> "ret" }

mapping clause assembly = BranchRegister(RET, 0b11110) <-> "ret"
mapping clause assembly = BranchRegister(op, n) <-> jump_name(op) ^ " " ^ xreg(n)
