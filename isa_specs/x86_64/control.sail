// The stack, jumps and calls. A target is its distance from the start of the instruction.

function push(source : operand) -> unit = {
  let top = rsp + -8;
  announce(Plain, top, 64);
  store(Plain, top, read(64, source));
  rsp = top
}

function pop_from(top : quad) -> quad = {
  let value = load(Plain, top, 64);
  rsp = top + 8;
  value
}

// PUSH

union clause instruction = Push : operand

mapping clause encoding = Push(Immediate(i)) <-> (0x0068, NoPrefix, Default, I(i))
mapping clause encoding = Push(x) <-> (0x00FF, NoPrefix, Default, M(0b110, x))

function clause execute Push(source) = push(source)

mapping clause assembly = Push(x) <-> "push" ^ q() ^ " " ^ quad_operand(x)

// POP. An address sees the stack pointer as it is afterwards.

union clause instruction = Pop : operand

mapping clause encoding = Pop(x) <-> (0x008F, NoPrefix, Default, M(0b000, x))

function clause execute Pop(destination) =
  match destination {
    Register(0b00100) => rsp = load(Plain, rsp, 64),
    _ => {
      let value = pop_from(rsp);
      At(64, place_of(Plain, 64, destination)) = value
    },
  }

mapping clause assembly = Pop(x) <-> "pop" ^ q() ^ " " ^ quad_operand(x)

// LEAVE

union clause instruction = Leave : unit

mapping clause encoding = Leave() <-> (0x00C9, NoPrefix, Default, ZO())

function clause execute Leave() = rbp = pop_from(rbp)

mapping clause assembly = Leave() <-> "leave" ^ q()

// Jcc

union clause instruction = JumpIf : (condition, quad)

mapping clause encoding = JumpIf(cc, target) <-> (0x0F8 @ cc : bits(4), NoPrefix, Default, D(target))

function clause execute JumpIf(cc, target) = if holds(cc) then next_rip = rip + target

mapping clause assembly = JumpIf(cc, target) <-> "j" ^ condition_name(cc) ^ " " ^ number(target)

// JMP, CALL

union target = { Relative : quad, Indirect : operand }

function address_of(target : target) -> quad =
  match target { Relative(distance) => rip + distance, Indirect(x) => read(64, x) }

mapping target_text : target <-> string = {
  Relative(distance) <-> " " ^ number(distance),
  Indirect(x) <-> q() ^ " *" ^ quad_operand(x),
  backwards "q " ^ number(distance) => Relative(distance),
}

/*! Branch tracking is not modelled, so the prefix that turns it off changes nothing. */
mapping notrack : unit <-> string = { () <-> "", () <-> "notrack " }

union clause instruction = Jump : target

mapping clause encoding = Jump(Relative(distance)) <-> (0x00E9, NoPrefix, Default, D(distance))
mapping clause encoding = Jump(Indirect(x)) <-> (0x00FF, NoPrefix, Default, M(0b100, x))

function clause execute Jump(target) = next_rip = address_of(target)

mapping clause assembly = Jump(target) <-> notrack() ^ "jmp" ^ target_text(target)

union clause instruction = Call : target

mapping clause encoding = Call(Relative(distance)) <-> (0x00E8, NoPrefix, Default, D(distance))
mapping clause encoding = Call(Indirect(x)) <-> (0x00FF, NoPrefix, Default, M(0b010, x))

function clause execute Call(target) = {
  let callee = address_of(target);
  push(Immediate(next_rip));
  next_rip = callee
}

mapping clause assembly = Call(target) <-> notrack() ^ "call" ^ target_text(target)

// RET. Compilers once gave it a REP prefix, for the sake of a branch predictor.

union clause instruction = Return : unit

mapping clause encoding = Return() <-> (0x00C3, NoPrefix, Default, ZO())
mapping clause encoding = Return() <-> (0x00C3, Repeat, Default, ZO())

function clause execute Return() = next_rip = pop_from(rsp)

mapping clause assembly = Return() <-> "ret" ^ q()
mapping clause assembly = backwards repeat_text(true) ^ "ret" ^ q() => Return()
