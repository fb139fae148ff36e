// The base set and Zifencei: fences.

/*! `isa.toml` says what each kind means to a memory model. */
enum barrier_kind = {
  Fence_r_r, Fence_r_w, Fence_r_rw,
  Fence_w_r, Fence_w_w, Fence_w_rw,
  Fence_rw_r, Fence_rw_w, Fence_rw_rw,
  Fence_tso, Fence_i,
}

/*! Device input, device output, memory reads and memory writes. */
type fence_set = bits(4)

mapping fence_set_name : fence_set <-> string = {
  0b0000 <-> "0",  0b0001 <-> "w",   0b0010 <-> "r",   0b0011 <-> "rw",
  0b0100 <-> "o",  0b0101 <-> "ow",  0b0110 <-> "or",  0b0111 <-> "orw",
  0b1000 <-> "i",  0b1001 <-> "iw",  0b1010 <-> "ir",  0b1011 <-> "irw",
  0b1100 <-> "io", 0b1101 <-> "iow", 0b1110 <-> "ior", 0b1111 <-> "iorw",
}

// FENCE. There are no devices, so only the reads and writes of each set count.

union clause instruction = Fence : (fence_set, fence_set)

mapping clause encoding = Fence(pred, succ) <-> 0b0000 @ pred @ succ @ 0b00000 @ 0b000 @ 0b00000 @ 0b0001111

function clause execute Fence(pred, succ) =
  match (pred[1 .. 0], succ[1 .. 0]) {
    (0b10, 0b10) => barrier(Fence_r_r),
    (0b10, 0b01) => barrier(Fence_r_w),
    (0b10, 0b11) => barrier(Fence_r_rw),
    (0b01, 0b10) => barrier(Fence_w_r),
    (0b01, 0b01) => barrier(Fence_w_w),
    (0b01, 0b11) => barrier(Fence_w_rw),
    (0b11, 0b10) => barrier(Fence_rw_r),
    (0b11, 0b01) => barrier(Fence_rw_w),
    (0b11, 0b11) => barrier(Fence_rw_rw),
    _ => (),
  }

mapping clause assembly = Fence(pred, succ) <-> "fence " ^ fence_set_name(pred) ^ ", " ^ fence_set_name(succ)

mapping clause assembly = backwards "fence" => Fence(0b1111, 0b1111)
mapping clause assembly = backwards "pause" => Fence(0b0001, 0b0000)

// FENCE.TSO

union clause instruction = FenceTSO : unit

mapping clause encoding = FenceTSO() <-> 0b1000 @ 0b0011 @ 0b0011 @ 0b00000 @ 0b000 @ 0b00000 @ 0b0001111

function clause execute FenceTSO() = barrier(Fence_tso)

mapping clause assembly = FenceTSO() <-> "fence.tso"

// FENCE.I

union clause instruction = FenceInstructions : unit

mapping clause encoding = FenceInstructions() <-> 0x000 @ 0b00000 @ 0b001 @ 0b00000 @ 0b0001111

function clause execute FenceInstructions() = barrier(Fence_i)

mapping clause assembly = FenceInstructions() <-> "fence.i"

// The other values of a fence's fields are reserved, and a processor must ignore them. Assemblers have no
// syntax for these.

union clause instruction = ReservedFence : (regno, regno, bits(4), fence_set, fence_set)

mapping clause encoding = ReservedFence(rd, rs1, fm, pred, succ)
  <-> fm @ pred @ succ @ rs1 @ 0b000 @ rd @ 0b0001111

function clause execute ReservedFence(_, _, _, pred, succ) = execute(Fence(pred, succ))

mapping clause assembly = ReservedFence(rd, rs1, fm, pred, succ)
  <-> "fence.reserved " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ uimm4(fm) ^ ", "
    ^ fence_set_name(pred) ^ ", " ^ fence_set_name(succ)

union clause instruction = ReservedFenceInstructions : (regno, regno, bits(12))

mapping clause encoding = ReservedFenceInstructions(rd, rs1, imm) <-> imm @ rs1 @ 0b001 @ rd @ 0b0001111

function clause execute ReservedFenceInstructions(_, _, _) = barrier(Fence_i)

mapping clause assembly = ReservedFenceInstructions(rd, rs1, imm)
  <-> "fence.i.reserved " ^ reg(rd) ^ ", " ^ reg(rs1) ^ ", " ^ hex12(imm)
