// Calls to the environment, and the privileged instructions of machine mode.

// ECALL

union clause instruction = Ecall : unit

mapping clause encoding = Ecall() <-> 0x000 @ 0b00000 @ 0b000 @ 0b00000 @ 0b1110011

function clause execute Ecall() = throw EnvironmentCall()

mapping clause assembly = Ecall() <-> "ecall"

// EBREAK

union clause instruction = Ebreak : unit

mapping clause encoding = Ebreak() <-> 0x001 @ 0b00000 @ 0b000 @ 0b00000 @ 0b1110011

function clause execute Ebreak() = throw Breakpoint()

mapping clause assembly = Ebreak() <-> "ebreak"

// MRET

union clause instruction = MachineReturn : unit

mapping clause encoding = MachineReturn() <-> 0x302 @ 0b00000 @ 0b000 @ 0b00000 @ 0b1110011

function clause execute MachineReturn() = {
  if privilege != MachineMode then throw IllegalInstruction();
  let previous = mstatus[MPP];
  privilege = previous;
  mstatus[MIE] = mstatus[MPIE];
  mstatus[MPIE] = 0b1;
  mstatus[MPP] = UserMode;
  mstatus[MPRV] = if previous == MachineMode then mstatus[MPRV] else 0b0;
  nextPC = mepc
}

mapping clause assembly = MachineReturn() <-> "mret"

// WFI. The manual allows it not to wait.

union clause instruction = WaitForInterrupt : unit

mapping clause encoding = WaitForInterrupt() <-> 0x105 @ 0b00000 @ 0b000 @ 0b00000 @ 0b1110011

function clause execute WaitForInterrupt() =
  if privilege != MachineMode & mstatus[TW] == 0b1 then throw IllegalInstruction()

mapping clause assembly = WaitForInterrupt() <-> "wfi"
