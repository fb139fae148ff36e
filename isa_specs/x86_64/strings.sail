// MOVS and STOS. With REP, each element is a step of its own, which jumps back until RCX is zero.

enum string_op = { MOVS, STOS }

union clause instruction = StringOp : (string_op, bool, size)

mapping string_opcode : string_op <-> opcode = { MOVS <-> 0x00A5, STOS <-> 0x00AB }
mapping repeating : bool <-> prefix = { false <-> NoPrefix, true <-> Repeat }
mapping clause encoding = StringOp(op, repeats, size) <-> (string_opcode(op), repeating(repeats), sized(size), ZO())

function clause execute StringOp(op, repeats, size) = {
  let left = if repeats then rcx else to_bits(64, 1);
  let is_done = left == zeros(64);
  let destination = rdi;
  if not(is_done) then {
    announce(Plain, destination, size);
    store(Plain, destination, match op { MOVS => load(Plain, rsi, size), STOS => R(size, AX) })
  };
  let stride : int = if is_done then 0 else if rflags[DF] == 0b0 then bytes_in(size) else negate(bytes_in(size));
  rdi = destination + stride;
  if op == MOVS then rsi = rsi + stride;
  if repeats then {
    rcx = if is_done then left else left + -1;
    if unsigned(left) > 1 then next_rip = rip
  }
}

mapping string_name : string_op <-> string = { MOVS <-> "movs", STOS <-> "stos" }
mapping string_operands : (string_op, stated_size) <-> string = {
  (MOVS, 0) <-> " (%rsi), (%rdi)",
  (MOVS, 0) <-> " %ds:(%rsi), %es:(%rdi)",
  (MOVS, 0) <-> " (%rsi), %es:(%rdi)",
  backwards " %" ^ register_name(size, 0b00000) ^ ", (%rdi)" => (STOS, size),
  backwards " %" ^ register_name(size, 0b00000) ^ ", %es:(%rdi)" => (STOS, size),
}

mapping clause assembly = forwards StringOp(op, repeats, size) => repeat_text(repeats) ^ string_name(op) ^ suffix(size)
mapping clause assembly = backwards repeat_text(repeats) ^ string_name(op) ^ suffix(size) if size != 0
  => StringOp(op, repeats, stated_or(size, 32))
mapping clause assembly = backwards repeat_text(repeats) ^ string_name(op) ^ suffix(a) ^ string_operands(same, b)
  if same == op & allows(b, common_size(a, b, 0))
  => StringOp(op, repeats, common_size(a, b, 0))
