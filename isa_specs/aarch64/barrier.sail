// Barriers. The option gives a shareability domain and the accesses to order; a reserved one acts as SY.

/*! `isa.toml` gives each its meaning. */
enum barrier_kind = {
  DMB_OSHLD, DMB_OSHST, DMB_OSH, DMB_NSHLD, DMB_NSHST, DMB_NSH,
  DMB_ISHLD, DMB_ISHST, DMB_ISH, DMB_LD, DMB_ST, DMB_SY,
  DSB_OSHLD, DSB_OSHST, DSB_OSH, DSB_NSHLD, DSB_NSHST, DSB_NSH,
  DSB_ISHLD, DSB_ISHST, DSB_ISH, DSB_LD, DSB_ST, DSB_SY,
  ISB, CLREX,
}

mapping barrier_option : int <-> string = {
  1  <-> "oshld",
  2  <-> "oshst",
  3  <-> "osh",
  5  <-> "nshld",
  6  <-> "nshst",
  7  <-> "nsh",
  9  <-> "ishld",
  10 <-> "ishst",
  11 <-> "ish",
  13 <-> "ld",
  14 <-> "st",
  15 <-> "sy",
  CRm <-> imm(CRm),
}

// DMB

union clause instruction = DataMemoryBarrier : int

mapping clause encoding = DataMemoryBarrier(CRm) <-> 0xD5033 @ uimm4(CRm) @ 0b101 @ 0b11111

function memory_barrier_kind(CRm : int) -> barrier_kind = match CRm {
  1  => DMB_OSHLD,
  2  => DMB_OSHST,
  3  => DMB_OSH,
  5  => DMB_NSHLD,
  6  => DMB_NSHST,
  7  => DMB_NSH,
  9  => DMB_ISHLD,
  10 => DMB_ISHST,
  11 => DMB_ISH,
  13 => DMB_LD,
  14 => DMB_ST,
  _  => DMB_SY,
}

function clause execute DataMemoryBarrier(CRm) = barrier(memory_barrier_kind(CRm))

mapping clause assembly = DataMemoryBarrier(CRm) <-> "dmb " ^ barrier_option(CRm)

// DSB; and SSBB and PSSBB, which restrict only speculation

union clause instruction = DataSynchronizationBarrier : int

mapping clause encoding = DataSynchronizationBarrier(CRm) <-> 0xD5033 @ uimm4(CRm) @ 0b100 @ 0b11111

function synchronization_barrier_kind(CRm : int) -> barrier_kind = match CRm {
  1  => DSB_OSHLD,
  2  => DSB_OSHST,
  3  => DSB_OSH,
  5  => DSB_NSHLD,
  6  => DSB_NSHST,
  7  => DSB_NSH,
  9  => DSB_ISHLD,
  10 => DSB_ISHST,
  11 => DSB_ISH,
  13 => DSB_LD,
  14 => DSB_ST,
  _  => DSB_SY,
}

function clause execute DataSynchronizationBarrier(CRm) =
  if CRm != 0 & CRm != 4 then barrier(synchronization_barrier_kind(CRm))

mapping clause assembly = DataSynchronizationBarrier(0) <-> "ssbb"
mapping clause assembly = DataSynchronizationBarrier(4) <-> "pssbb"
mapping clause assembly = DataSynchronizationBarrier(CRm) <-> "dsb " ^ barrier_option(CRm)

// ISB

union clause instruction = InstructionSynchronizationBarrier : int

mapping clause encoding = InstructionSynchronizationBarrier(CRm) <-> 0xD5033 @ uimm4(CRm) @ 0b110 @ 0b11111

function clause execute InstructionSynchronizationBarrier(_) = barrier(ISB)

mapping clause assembly = InstructionSynchronizationBarrier(15) <-> "isb"
mapping clause assembly = InstructionSynchronizationBarrier(15) <-> "isb sy"
mapping clause assembly = InstructionSynchronizationBarrier(CRm) <-> "isb " ^ imm(CRm)

// CLREX, which orders nothing, and makes the next store-exclusive fail

union clause instruction = ClearExclusive : int

mapping clause encoding = ClearExclusive(CRm) <-> 0xD5033 @ uimm4(CRm) @ 0b010 @ 0b11111

function clause execute ClearExclusive(_) = barrier(CLREX)

mapping clause assembly = ClearExclusive(15) <-> "clrex"
mapping clause assembly = ClearExclusive(CRm) <-> "clrex " ^ imm(CRm)
