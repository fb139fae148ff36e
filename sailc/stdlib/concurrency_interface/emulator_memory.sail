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

// Capability tags are kept by the host, one for each address.
val read_tag# = impure "emulator_read_tag" : forall 'a. (int('a), bits('a)) -> bool
val write_tag# = impure "emulator_write_tag" : forall 'a. (int('a), bits('a), bool) -> unit

$endif
