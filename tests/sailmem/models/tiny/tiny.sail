// Just enough of an ISA for store buffering: `put` stores C at A, and `get` loads C from B.

default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>

register PC : bits(16)
register nextPC : bits(16)
register A : bits(16)
register B : bits(16)
register C : bits(16)

enum access = {Plain}
enum fence = {Drain, Idle}
enum instruction = {Put, Get, Wait}

mapping encoding : instruction <-> bits(8) = { Put <-> 0x01, Get <-> 0x02, Wait <-> 0x03 }
mapping assembly : instruction <-> string = { Put <-> "put", Get <-> "get", Wait <-> "wait" }

function execute(i : instruction) -> unit =
  match i {
    Put => { let _ = write_memory(Plain, A, 2, C); () },
    Get => C = read_memory(Plain, B, 2),
    Wait => barrier(Drain),
  }
