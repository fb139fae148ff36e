// Instructions that do nothing, and those that leave the program.

// NOP, PAUSE, ENDBR64

enum hint = { NOP, PAUSE, ENDBR64 }

union clause instruction = Hint : hint

mapping clause encoding = Hint(NOP) <-> (0x0090, NoPrefix, Default, O(0b00000))
mapping clause encoding = Hint(NOP) <-> (0x0090, NoPrefix, Word, O(0b00000))
mapping clause encoding = Hint(PAUSE) <-> (0x0090, Repeat, Default, O(0b00000))
mapping clause encoding = Hint(ENDBR64) <-> (0x0F1E, Repeat, Default, M(0b111, Register(0b00010)))

function clause execute Hint(_) = ()

mapping hint_name : hint <-> string = {
  NOP <-> "nop", PAUSE <-> "pause", ENDBR64 <-> "endbr64",
  NOP <-> "xchg %ax, %ax", PAUSE <-> "rep nop",
}
mapping clause assembly = Hint(hint) <-> hint_name(hint)

// The NOP that takes an operand, to be as long as the padding needs

union clause instruction = LongNop : (size, operand)

mapping clause encoding = LongNop(size, x) <-> (0x0F1F, NoPrefix, sized(size), M(0b000, x))

function clause execute LongNop(_, _) = ()

mapping padding : unit <-> string = { () <-> "", () <-> "cs ", () <-> "data16 cs " }
mapping clause assembly = LongNop(size, x) <-> padding() ^ "nop" ^ one_operand(size, x)

// PREFETCHh

union clause instruction = Prefetch : (bits(2), address)

mapping clause encoding = Prefetch(level, a) <-> (0x0F18, NoPrefix, Default, M(0b0 @ level : bits(2), Memory(a)))

function clause execute Prefetch(_, _) = ()

mapping level_name : bits(2) <-> string = { 0b00 <-> "nta", 0b01 <-> "t0", 0b10 <-> "t1", 0b11 <-> "t2" }
mapping clause assembly = Prefetch(level, a) <-> "prefetch" ^ level_name(level) ^ " " ^ address_text(a)

// SYSCALL

union clause instruction = Syscall : unit

mapping clause encoding = Syscall() <-> (0x0F05, NoPrefix, Default, ZO())

function clause execute Syscall() = {
  rcx = next_rip;
  r11 = rflags.bits;
  throw SystemCall()
}

mapping clause assembly = Syscall() <-> "syscall"

// INT3, UD2, and HLT, which a user program may not run

enum trap = { INT3, UD2, HLT }

union clause instruction = Trap : trap

mapping trap_opcode : trap <-> opcode = { INT3 <-> 0x00CC, UD2 <-> 0x0F0B, HLT <-> 0x00F4 }
mapping clause encoding = Trap(kind) <-> (trap_opcode(kind), NoPrefix, Default, ZO())

function clause execute Trap(kind) =
  match kind { INT3 => throw Breakpoint(), UD2 => throw InvalidOpcode(), HLT => throw GeneralProtection() }

mapping trap_name : trap <-> string = { INT3 <-> "int3", UD2 <-> "ud2", HLT <-> "hlt" }
mapping clause assembly = Trap(kind) <-> trap_name(kind)
