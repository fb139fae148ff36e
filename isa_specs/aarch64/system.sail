// Exceptions, hints and system registers.

// SVC

union clause instruction = Supervisor : int

mapping clause encoding = Supervisor(value) <-> 0b11010100000 @ uimm16(value) @ 0b00001

function clause execute Supervisor(value) = throw SupervisorCall(value)

mapping clause assembly = Supervisor(value) <-> "svc " ^ imm(value)

// BRK

union clause instruction = Break : int

mapping clause encoding = Break(value) <-> 0b11010100001 @ uimm16(value) @ 0b00000

function clause execute Break(value) = throw Breakpoint(value)

mapping clause assembly = Break(value) <-> "brk " ^ imm(value)

// HINT. A wait may end at any time, and the hints of extensions that are not here do nothing.

union clause instruction = Hint : int

mapping clause encoding = Hint(which) <-> 0xD5032 @ uimm7(which) @ 0b11111

function clause execute Hint(_) = ()

mapping hint_name : int <-> string = {
  0  <-> "nop",
  1  <-> "yield",
  2  <-> "wfe",
  3  <-> "wfi",
  4  <-> "sev",
  5  <-> "sevl",
  6  <-> "dgh",
  7  <-> "xpaclri",
  8  <-> "pacia1716",
  10 <-> "pacib1716",
  12 <-> "autia1716",
  14 <-> "autib1716",
  16 <-> "esb",
  17 <-> "psb csync",
  18 <-> "tsb csync",
  20 <-> "csdb",
  24 <-> "paciaz",
  25 <-> "paciasp",
  26 <-> "pacibz",
  27 <-> "pacibsp",
  28 <-> "autiaz",
  29 <-> "autiasp",
  30 <-> "autibz",
  31 <-> "autibsp",
  32 <-> "bti",
  34 <-> "bti c",
  36 <-> "bti j",
  38 <-> "bti jc",
}

mapping clause assembly = Hint(which) <-> hint_name(which)
mapping clause assembly = Hint(which) <-> "hint " ^ imm(which)

// MRS and MSR

enum system_register = {Flags, ThreadPointer}

/*! o0:op1:CRn:CRm:op2 */
mapping system_register_field : system_register <-> bits(15) = {
  Flags         <-> 0b1_011_0100_0010_000,
  ThreadPointer <-> 0b1_011_1101_0000_010,
}

mapping system_register_name : system_register <-> string = { Flags <-> "nzcv", ThreadPointer <-> "tpidr_el0" }

union clause instruction = ReadSystem : (system_register, reg)

mapping clause encoding = ReadSystem(source, t) <-> 0xD53 @ system_register_field(source) @ t

function clause execute ReadSystem(source, t) = X(64, t) = match source {
  Flags         => ZeroExtend(64, NZCV.bits @ Zeros(28)),
  ThreadPointer => TPIDR_EL0,
}

mapping clause assembly = ReadSystem(source, t) <-> "mrs " ^ xreg(t) ^ ", " ^ system_register_name(source)

union clause instruction = WriteSystem : (system_register, reg)

mapping clause encoding = WriteSystem(target, t) <-> 0xD51 @ system_register_field(target) @ t

function clause execute WriteSystem(target, t) = match target {
  Flags         => set_flags(X(32, t)[31 .. 28]),
  ThreadPointer => TPIDR_EL0 = X(64, t),
}

mapping clause assembly = WriteSystem(target, t) <-> "msr " ^ system_register_name(target) ^ ", " ^ xreg(t)
