$include <prelude.sail>
$include <regfp.sail>

function main() -> unit = {
  __write_mem_ea(Write_plain, 32, 0x00000100, 2);
  assert(__write_mem(Write_plain, 32, 0x00000100, 2, 0x1234));
  __barrier(Barrier_DMB(A64_InnerShare, A64_barrier_all));
  assert(__read_mem(Read_plain, 32, 0x00000101, 1) == 0x12 & __excl_res());

  assert(__write_memt(Write_plain, 0x00000200, 1, 0x56, bitone));
  let (data, tag) = __read_memt(Read_plain, 0x00000200, 1);
  let (_, untagged) = __read_memt(Read_plain, 0x00000100, 1);
  assert(data == 0x56 & tag == bitone & untagged == bitzero)
}
