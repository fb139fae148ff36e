// Swaps the byte order.

$ifndef _REVERSE_ENDIANNESS
$define _REVERSE_ENDIANNESS

$include <vector.sail>

val reverse_endianness = pure "reverse_endianness" : forall 'w, 'w in {8, 16, 32, 64, 128}. bits('w) -> bits('w)

$endif
