$include <prelude.sail>
$include <elf.sail>
$include <exception_basic.sail>
$include <isla.sail>
$include <concurrency_interface/common.sail>

register R : int = 1

function main() -> unit = {
  isla_reset_registers();
  isla_ignore_write_to(ref R);
  sail_mark_register_pair(ref R, ref R, "pair");
  sail_branch_announce(32, 0x00000000);
  assert(*(ref R) == 1 & isla_monomorphize(0x5) == 0x5 & not_bool(isla_interrupt_pending()));

  sail_end_cycle();
  assert(sail_get_cycle_count() == 1 & elf_entry() == 0 & elf_tohost() == 0);
  assert(try throw Exception() catch { Exception() => true })
}
