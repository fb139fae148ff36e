// Just enough of an ISA for store buffering: `put` stores C at A, and `get` loads C from B.

default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>

register PC : bits(32)
register nextPC : bits(32)
register A : bits(32)
register B : bits(32)
register C : bits(32)

enum access = {Plain}
enum fence = {Drain, Idle}
enum instruction = {Put, Get, Wait}

mapping encoding : instruction <-> bits(8) = { Put <-> 0x01, Get <-> 0x02, Wait <-> 0x03 }
mapping assembly : instruction <-> string = { Put <-> "put", Get <-> "get", Wait <-> "wait" }

function execute(i : instruction) -> unit =
  match i {
    Put => { let _ = write_memory(Plain, A, 4, C); () },
    Get => C = read_memory(Plain, B, 4),
    Wait => barrier(Drain),
  }
