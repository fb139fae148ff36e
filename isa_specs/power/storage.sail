// Access to storage. An instruction makes at most one access, however many registers it moves, and a
// store announces its address before it reads its data (Pulte 2018, 6.3.4).

enum access = {Plain, Reserved}

/*! The bytes in a byte, a halfword, a word or a doubleword. */
type size = {1, 2, 4, 8}

mapping size_letter : size <-> string = { 1 <-> "b", 2 <-> "h", 4 <-> "w", 8 <-> "d" }

/*! `U` is 1 in the forms "with update", which leave the effective address in RA. */
mapping u : bits(1) <-> string = { 0b0 <-> "", 0b1 <-> "u" }

function indexed_address(RA : gpr, RB : gpr) -> doubleword = GPR_or_zero(RA) + GPR(RB)

val low_bytes : forall 'n, 'n in {1, 2, 4, 8}. (int('n), doubleword) -> bits(8 * 'n)
function low_bytes(n, x) = truncate(x, 8 * n)

/*! Completes a store that has been announced. */
val write_plain : forall 'n, 'n > 0. (doubleword, int('n), bits(8 * 'n)) -> unit
function write_plain(EA, n, data) = {
  let _ = write_memory(Plain, EA, n, data);
  ()
}
