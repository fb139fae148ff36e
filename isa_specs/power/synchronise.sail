// Storage control instructions (Book II, chapter 4): barriers, reservations and prefetch hints.

// Synchronize, Enforce In-order Execution of I/O, and Instruction Synchronize

enum barrier_kind = {SYNC, LWSYNC, EIEIO, ISYNC}

union clause instruction = BARRIER : barrier_kind

mapping clause encoding = BARRIER(SYNC)   <-> 0b011111 @ 0b000 @ 0b00 @ 0b0000000000 @ 0b1001010110 @ 0b0
mapping clause encoding = BARRIER(LWSYNC) <-> 0b011111 @ 0b000 @ 0b01 @ 0b0000000000 @ 0b1001010110 @ 0b0
mapping clause encoding = BARRIER(EIEIO)  <-> 0b011111 @ 0b000000000000000 @ 0b1101010110 @ 0b0
mapping clause encoding = BARRIER(ISYNC)  <-> 0b010011 @ 0b000000000000000 @ 0b0010010110 @ 0b0

function clause execute BARRIER(kind) = barrier(kind)

mapping clause assembly = BARRIER(SYNC)   <-> "sync"
mapping clause assembly = BARRIER(SYNC)   <-> "hwsync"
mapping clause assembly = BARRIER(SYNC)   <-> "sync 0"
mapping clause assembly = BARRIER(LWSYNC) <-> "lwsync"
mapping clause assembly = BARRIER(LWSYNC) <-> "sync 1"
mapping clause assembly = BARRIER(EIEIO)  <-> "eieio"
mapping clause assembly = BARRIER(ISYNC)  <-> "isync"

// Load And Reserve Indexed. EH is a hint about the lock being taken.

function aligned_address(RA : gpr, RB : gpr, n : size) -> doubleword = {
  let EA = indexed_address(RA, RB);
  if (EA & low_doubleword(n - 1)) != sail_zeros(64) then throw Alignment(EA);
  EA
}

union clause instruction = LOAD_RESERVE : (size, gpr, gpr, gpr, bits(1))

mapping clause encoding = LOAD_RESERVE(1, RT, RA, RB, EH) <-> 0b011111 @ RT @ RA @ RB @ 0b0000110100 @ EH
mapping clause encoding = LOAD_RESERVE(2, RT, RA, RB, EH) <-> 0b011111 @ RT @ RA @ RB @ 0b0001110100 @ EH
mapping clause encoding = LOAD_RESERVE(4, RT, RA, RB, EH) <-> 0b011111 @ RT @ RA @ RB @ 0b0000010100 @ EH
mapping clause encoding = LOAD_RESERVE(8, RT, RA, RB, EH) <-> 0b011111 @ RT @ RA @ RB @ 0b0001010100 @ EH

function clause execute LOAD_RESERVE(n, RT, RA, RB, _) =
  GPR(RT) = EXTZ(read_memory(Reserved, aligned_address(RA, RB, n), n))

mapping trailing_EH : bits(1) <-> string = { 0b0 <-> "", EH <-> ", " ^ flag(EH) }

mapping clause assembly = LOAD_RESERVE(n, RT, RA, RB, EH)
  <-> "l" ^ size_letter(n) ^ "arx " ^ reg(RT) ^ ", " ^ indexed(RA, RB) ^ trailing_EH(EH)

// Store Conditional Indexed

union clause instruction = STORE_CONDITIONAL : (size, gpr, gpr, gpr)

mapping clause encoding = STORE_CONDITIONAL(1, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b1010110110 @ 0b1
mapping clause encoding = STORE_CONDITIONAL(2, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b1011010110 @ 0b1
mapping clause encoding = STORE_CONDITIONAL(4, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0010010110 @ 0b1
mapping clause encoding = STORE_CONDITIONAL(8, RS, RA, RB) <-> 0b011111 @ RS @ RA @ RB @ 0b0011010110 @ 0b1

function clause execute STORE_CONDITIONAL(n, RS, RA, RB) = {
  let EA = aligned_address(RA, RB, n);
  let stored : bool = if exclusive_result() then {
    announce_write(Reserved, EA, n);
    write_memory(Reserved, EA, n, low_bytes(n, GPR(RS)))
  } else false;
  CR_field(CR0) = 0b00 @ bit_of(stored) @ XER[SO]
}

mapping clause assembly = STORE_CONDITIONAL(n, RS, RA, RB)
  <-> "st" ^ size_letter(n) ^ "cx. " ^ reg(RS) ^ ", " ^ indexed(RA, RB)

// Data Cache Block Touch, and Touch for Store: hints, which a program cannot observe.

enum touch_op = {DCBT, DCBTST}

union clause instruction = TOUCH : (touch_op, bits(5), gpr, gpr)

mapping clause encoding = TOUCH(DCBT, TH, RA, RB)   <-> 0b011111 @ TH @ RA @ RB @ 0b0100010110 @ 0b0
mapping clause encoding = TOUCH(DCBTST, TH, RA, RB) <-> 0b011111 @ TH @ RA @ RB @ 0b0011110110 @ 0b0

function clause execute TOUCH(_, _, _, _) = ()

mapping touch_mnemonic : touch_op <-> string = { DCBT <-> "dcbt", DCBTST <-> "dcbtst" }
mapping trailing_TH : bits(5) <-> string = { 0b00000 <-> "", TH <-> ", " ^ uimm5(TH) }

mapping clause assembly = TOUCH(op, TH, RA, RB)
  <-> touch_mnemonic(op) ^ " " ^ indexed(RA, RB) ^ trailing_TH(TH)
