// Each instruction adds a constructor, an encoding, its semantics and its assembly syntax to these.
// A constructor has its destination first, as the manual does. Another spelling is a `backwards` clause.

scattered union instruction

val encoding : instruction <-> form
scattered mapping encoding

val execute : instruction -> unit
scattered function execute

val assembly : instruction <-> string
scattered mapping assembly
