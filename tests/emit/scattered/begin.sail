// Functions and mappings whose clauses stand in other files, with each kind of result.
default Order dec
$include <prelude.sail>

register enabled : bool = true
register total : int = 0

scattered union op
val code : op <-> bits(8)
scattered mapping code
val cost : bits(8) -> int
scattered function cost
val count : int -> unit
scattered function count
