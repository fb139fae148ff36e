// Each instruction adds a constructor, an encoding, its semantics and its assembly syntax to these.
// A pseudoinstruction is a `backwards` clause of `assembly`: it is read, and never printed.

scattered union instruction

val encoding : instruction <-> bits(32)
scattered mapping encoding

val compressed_encoding : instruction <-> bits(16)
scattered mapping compressed_encoding

val execute : instruction -> unit
scattered function execute

val assembly : instruction <-> string
scattered mapping assembly
