// Two ways to write one selection: `bit` reads a single flag, and `whole` reads them all.

default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>

register PC : bits(16)
register nextPC : bits(16)
register A : bits(16)
register B : bits(16)
register C : bits(16)
register D : bits(16)
register Flags : bits(2)

enum access = {Plain}
enum fence = {Full}
enum instruction = {Put, Get, Wait, Test, Bit, Whole}

mapping encoding : instruction <-> bits(8) = {
  Put <-> 0x01, Get <-> 0x02, Wait <-> 0x03, Test <-> 0x04, Bit <-> 0x05, Whole <-> 0x06,
}
mapping assembly : instruction <-> string = {
  Put <-> "put", Get <-> "get", Wait <-> "wait", Test <-> "test", Bit <-> "bit", Whole <-> "whole",
}

function execute(i : instruction) -> unit =
  match i {
    Put => { let _ = write_memory(Plain, A, 2, C); () },
    Get => C = read_memory(Plain, A, 2),
    Wait => barrier(Full),
    Test => { D = C; Flags = C[1 .. 0] },
    Bit => A = if Flags[0 .. 0] == 0b1 then B else B + 0,
    Whole => A = if Flags == 0b01 then B else B + 0,
  }
