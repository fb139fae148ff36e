// The effects behind the interface, under names that leave those of `sailc/effects.sail` to the model.

$ifndef _EMULATOR_MEMORY
$define _EMULATOR_MEMORY

$include <vector.sail>

val __sailc_read = impure "sailc_read_memory" :
  forall ('k : Type) 'a 'n. ('k, bits('a), int('n)) -> bits(8 * 'n)
val __sailc_announce = impure "sailc_announce_write" :
  forall ('k : Type) 'a 'n. ('k, bits('a), int('n)) -> unit
val __sailc_write = impure "sailc_write_memory" :
  forall ('k : Type) 'a 'n. ('k, bits('a), int('n), bits(8 * 'n)) -> bool
val __sailc_barrier = impure "sailc_barrier" : forall ('k : Type). 'k -> unit

// For models that call the emulator themselves. The first argument becomes the effect's kind.

val read_mem# = impure "platform_read_mem" : forall ('k : Type) 'a 'n. ('k, int('a), bits('a), int('n)) -> bits(8 * 'n)
overload read_mem_ifetch# = {read_mem#}
overload read_mem_exclusive# = {read_mem#}

val write_mem# : forall ('k : Type) 'a 'n. ('k, int('a), bits('a), int('n), bits(8 * 'n)) -> bool
function write_mem#(kind, _, address, size, data) = {
  __sailc_announce(kind, address, size);
  __sailc_write(kind, address, size, data)
}
overload write_mem_exclusive# = {write_mem#}

// Capability tags are kept by the host, one for each address.
val read_tag# = impure "emulator_read_tag" : forall 'a. (int('a), bits('a)) -> bool
val write_tag# = impure "emulator_write_tag" : forall 'a. (int('a), bits('a), bool) -> unit

$endif
