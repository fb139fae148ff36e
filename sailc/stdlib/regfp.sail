// Hand-written footprints, and the memory interface that came before `concurrency_interface.sail`.

$ifndef _REGFP
$define _REGFP

// Registers and successors

union regfp = { RFull : string, RSlice : (string, nat, nat), RSliceBit : (string, nat), RField : (string, string) }
union niafp = { NIAFP_successor : unit, NIAFP_concrete_address : bits(64), NIAFP_indirect_address : unit }
union diafp = { DIAFP_none : unit, DIAFP_concrete : bits(64), DIAFP_reg : regfp }

type regfps = list(regfp)
type niafps = list(niafp)

// Kinds of access, barrier and instruction

enum read_kind = {
  Read_plain, Read_reserve, Read_acquire, Read_exclusive, Read_exclusive_acquire, Read_stream, Read_ifetch,
  Read_RISCV_acquire, Read_RISCV_strong_acquire,
  Read_RISCV_reserved, Read_RISCV_reserved_acquire, Read_RISCV_reserved_strong_acquire,
  Read_X86_locked,
}

enum write_kind = {
  Write_plain, Write_conditional, Write_release, Write_exclusive, Write_exclusive_release,
  Write_RISCV_release, Write_RISCV_strong_release,
  Write_RISCV_conditional, Write_RISCV_conditional_release, Write_RISCV_conditional_strong_release,
  Write_X86_locked,
}

$ifdef ARM_SPEC
enum barrier_kind = {
  Barrier_DMB_SY, Barrier_DMB_ST, Barrier_DMB_LD, Barrier_DMB_ISH, Barrier_DMB_ISHST, Barrier_DMB_ISHLD,
  Barrier_DMB_NSH, Barrier_DMB_NSHST, Barrier_DMB_NSHLD, Barrier_DMB_OSH, Barrier_DMB_OSHST, Barrier_DMB_OSHLD,
  Barrier_DSB_SY, Barrier_DSB_ST, Barrier_DSB_LD, Barrier_DSB_ISH, Barrier_DSB_ISHST, Barrier_DSB_ISHLD,
  Barrier_DSB_NSH, Barrier_DSB_NSHST, Barrier_DSB_NSHLD, Barrier_DSB_OSH, Barrier_DSB_OSHST, Barrier_DSB_OSHLD,
  Barrier_ISB,
}
$else
enum a64_barrier_domain = { A64_FullShare, A64_InnerShare, A64_OuterShare, A64_NonShare }
enum a64_barrier_type = { A64_barrier_all, A64_barrier_LD, A64_barrier_ST }

union barrier_kind = {
  // Arm
  Barrier_DMB : (a64_barrier_domain, a64_barrier_type), Barrier_DSB : (a64_barrier_domain, a64_barrier_type),
  Barrier_ISB : unit,
  // Power
  Barrier_Sync : unit, Barrier_LwSync : unit, Barrier_Isync : unit, Barrier_Eieio : unit,
  // RISC-V: what comes before, then what comes after
  Barrier_RISCV_r_r : unit, Barrier_RISCV_r_w : unit, Barrier_RISCV_r_rw : unit,
  Barrier_RISCV_w_r : unit, Barrier_RISCV_w_w : unit, Barrier_RISCV_w_rw : unit,
  Barrier_RISCV_rw_r : unit, Barrier_RISCV_rw_w : unit, Barrier_RISCV_rw_rw : unit,
  Barrier_RISCV_tso : unit, Barrier_RISCV_i : unit,
  // Others
  Barrier_MIPS_SYNC : unit, Barrier_x86_MFENCE : unit,
}
$endif

enum trans_kind = { Transaction_start, Transaction_commit, Transaction_abort }

enum cache_op_kind = {
  Cache_op_D_IVAC, Cache_op_D_ISW, Cache_op_D_CSW, Cache_op_D_CISW, Cache_op_D_ZVA, Cache_op_D_CVAC,
  Cache_op_D_CVAU, Cache_op_D_CIVAC, Cache_op_I_IALLUIS, Cache_op_I_IALLU, Cache_op_I_IVAU,
}

union instruction_kind = {
  IK_simple : unit, IK_branch : unit,
  IK_mem_read : read_kind, IK_mem_write : write_kind, IK_mem_rmw : (read_kind, write_kind),
  IK_barrier : barrier_kind, IK_cache_op : cache_op_kind, IK_trans : trans_kind,
}

// Requests, which arrive as effects with these kinds

val __read_mem = impure "platform_read_mem" : forall 'a 'n, 'a in {32, 64} & 'n > 0.
  (read_kind, int('a), bits('a), int('n)) -> bits(8 * 'n)
val __write_mem_ea = impure "platform_write_mem_ea" : forall 'a 'n, 'a in {32, 64} & 'n > 0.
  (write_kind, int('a), bits('a), int('n)) -> unit
val __write_mem = impure "platform_write_mem" : forall 'a 'n, 'a in {32, 64} & 'n > 0.
  (write_kind, int('a), bits('a), int('n), bits(8 * 'n)) -> bool
val __excl_res = impure "platform_excl_res" : unit -> bool
val __barrier = impure "platform_barrier" : barrier_kind -> unit

// The same with a capability tag, which the host keeps

val __tag_at = impure "emulator_read_tag" : forall 'a. (int('a), bits('a)) -> bool
val __set_tag_at = impure "emulator_write_tag" : forall 'a. (int('a), bits('a), bool) -> unit

val __read_memt : forall 'a 'n, 'a in {32, 64} & 'n > 0. (read_kind, bits('a), int('n)) -> (bits(8 * 'n), bit)
function __read_memt(kind, address, size) =
  (__read_mem(kind, 'a, address, size), if __tag_at('a, address) then 0b1 else 0b0)

val __write_tag : forall 'a, 'a in {32, 64}. (write_kind, bits('a), bit) -> bool
function __write_tag(_, address, tag) = {
  __set_tag_at('a, address, match tag { 0b1 => true, _ => false });
  true
}

val __write_memt : forall 'a 'n, 'a in {32, 64} & 'n > 0. (write_kind, bits('a), int('n), bits(8 * 'n), bit) -> bool
function __write_memt(kind, address, size, data, tag) =
  if __write_mem(kind, 'a, address, size, data) then __write_tag(kind, address, tag) else false

// Notices, which have no effect

function __instr_announce forall 'w, 'w > 0. (_ : bits('w)) -> unit = ()
function __branch_announce forall 'a, 'a in {32, 64}. (_ : int('a), _ : bits('a)) -> unit = ()
function __cache_maintenance forall 'a, 'a in {32, 64}. (_ : cache_op_kind, _ : int('a), _ : bits('a)) -> unit = ()

$endif
