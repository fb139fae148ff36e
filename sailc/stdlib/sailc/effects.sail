// What an instruction asks of memory (Pulte 2018, 2.1). A kind is any value of the spec's own.

$ifndef _SAILC_EFFECTS
$define _SAILC_EFFECTS

/*! Reads a number of bytes at an address. */
val read_memory = impure "sailc_read_memory" :
  forall ('k : Type) 'a 'n, 'n > 0. ('k, bits('a), int('n)) -> bits(8 * 'n)

/*! Says where a store will write, before its data is known. */
val announce_write = impure "sailc_announce_write" :
  forall ('k : Type) 'a 'n, 'n > 0. ('k, bits('a), int('n)) -> unit

/*! Gives whether the store took place; only a conditional one may fail. */
val write_memory = impure "sailc_write_memory" :
  forall ('k : Type) 'a 'n, 'n > 0. ('k, bits('a), int('n), bits(8 * 'n)) -> bool

/*! Gives whether a store-exclusive is to succeed. */
val exclusive_result = impure "sailc_exclusive_result" : unit -> bool

val barrier = impure "sailc_barrier" : forall ('k : Type). 'k -> unit

/*! Says that the registers read so far settle which others the instruction uses. */
val recalculate_footprint = impure "sailc_recalculate_footprint" : unit -> unit

$endif
