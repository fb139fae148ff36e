// Wren, the ISA of docs/tutorial-isa.md: its state, and what its instructions share.

default Order dec

$include <prelude.sail>
$include <sailc/effects.sail>
$include <sailc/assembly.sail>

type word = bits(16)
type regno = bits(2)

register PC : word
register nextPC : word
register carry : bits(1)

register r0 : word
register r1 : word
register r2 : word
register r3 : word

let general : vector(4, register(word)) = [ref r3, ref r2, ref r1, ref r0]

function get_register(n : regno) -> word = *general[unsigned(n)]
function set_register(n : regno, value : word) -> unit = (*general[unsigned(n)]) = value
overload R = {get_register, set_register}

enum access_kind = { Plain }
enum barrier_kind = { Full }
union exception = { Halted : unit }

mapping reg : regno <-> string = { 0b00 <-> "r0", 0b01 <-> "r1", 0b10 <-> "r2", 0b11 <-> "r3" }
mapping offset : bits(8) <-> string = { signed_number(8, text) <-> text }
mapping constant : word <-> string = { unsigned_number(16, text) <-> text }

scattered union instruction

val short_encoding : instruction <-> bits(16)
scattered mapping short_encoding

val long_encoding : instruction <-> bits(32)
scattered mapping long_encoding

val execute : instruction -> unit
scattered function execute

val assembly : instruction <-> string
scattered mapping assembly
