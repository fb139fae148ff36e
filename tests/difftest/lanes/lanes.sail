// A vector machine with the habits of an upstream model: its unit is off at reset, its decoder reads a
// control register, it checks an address before it uses it, and it gives its traps as results.

default Order dec
$include <prelude.sail>
$include <mapping.sail>
$include <sailc/effects.sail>

type word = bits(16)
type number = bits(2)

register PC : word
register nextPC : word
register a : word  register b : word  register c : word  register d : word
register v0 : bits(32)  register v1 : bits(32)  register v2 : bits(32)  register v3 : bits(32)
register enabled : bits(1) = 0b0
register signs : bits(1) = 0b0
register count : bits(3) = 0b000

let lanes = 4

function X(n : number) -> word = match n { 0b00 => a, 0b01 => b, 0b10 => c, _ => d }

function lane(n : number, i : range(0, 3)) -> bits(8) = {
  let whole : bits(32) = match n { 0b00 => v0, 0b01 => v1, 0b10 => v2, _ => v3 };
  whole[8 * i + 7 .. 8 * i]
}

function set_lane(n : number, i : range(0, 3), value : bits(8)) -> unit =
  match n {
    0b00 => v0[8 * i + 7 .. 8 * i] = value,
    0b01 => v1[8 * i + 7 .. 8 * i] = value,
    0b10 => v2[8 * i + 7 .. 8 * i] = value,
    _ => v3[8 * i + 7 .. 8 * i] = value,
  }

function is_active(i : range(0, 3)) -> bool = {
  assert(unsigned(count) <= lanes, "no machine has this count");
  i < unsigned(count) & v0[i] == bitone
}

union outcome = { Retired : unit, Refused : unit }

scattered union instruction
val encoding : instruction <-> word
scattered mapping encoding
val assembly : instruction <-> string
scattered mapping assembly
val execute : instruction -> outcome
scattered function execute

mapping x : number <-> string = { 0b00 <-> "a", 0b01 <-> "b", 0b10 <-> "c", 0b11 <-> "d" }
mapping v : number <-> string = { 0b00 <-> "v0", 0b01 <-> "v1", 0b10 <-> "v2", 0b11 <-> "v3" }

union clause instruction = On : unit
mapping clause encoding = On() <-> 0x0001
mapping clause assembly = On() <-> "on"
function clause execute On() = { enabled = 0b1; Retired() }

union clause instruction = Least : (number, number, number)
mapping clause encoding = Least(r, s, t) <-> 0x10 @ 0b00 @ r @ s @ t when enabled == 0b1 & signs == 0b1
mapping clause assembly = Least(r, s, t) <-> "vmin " ^ v(r) ^ ", " ^ v(s) ^ ", " ^ v(t)
function clause execute Least(r, s, t) = {
  foreach (i from 0 to 3) {
    let is_less = signed(lane(s, i)) < signed(lane(t, i));
    foreach (again from 0 to 3) { // As slow as a real model's.
      if i >= unsigned(count) then set_lane(r, i, undefined)
      else if is_active(i) then set_lane(r, i, if is_less then lane(s, i) else lane(t, i))
    }
  };
  Retired()
}

function load_lane(r : number, i : range(0, 3), address : word) -> bool = {
  if unsigned(address) < 32768 then return false;
  set_lane(r, i, read_memory((), address, 1));
  true
}

union clause instruction = Stride : (number, number, number)
mapping clause encoding = Stride(r, base, step) <-> 0x20 @ 0b00 @ r @ base @ step when enabled == 0b1
mapping clause assembly = Stride(r, base, step) <-> "vlds " ^ v(r) ^ ", " ^ x(base) ^ ", " ^ x(step)
function clause execute Stride(r, base, step) = {
  foreach (i from 0 to 3)
    if is_active(i) & not_bool(load_lane(r, i, X(base) + i * signed(X(step)))) then return Refused();
  Retired()
}

union clause instruction = Gather : (number, number, number)
mapping clause encoding = Gather(r, base, at) <-> 0x30 @ 0b00 @ r @ base @ at when enabled == 0b1
mapping clause assembly = Gather(r, base, at) <-> "vldx " ^ v(r) ^ ", " ^ x(base) ^ ", " ^ v(at)
function clause execute Gather(r, base, at) = {
  foreach (i from 0 to 3)
    if is_active(i) & not_bool(load_lane(r, i, X(base) + unsigned(lane(at, i)))) then return Refused();
  Retired()
}

// More instructions go here.

union clause instruction = Unknown : word
mapping clause encoding = Unknown(opcode) <-> opcode
function clause execute Unknown(_) = Refused()

end execute
end assembly
end encoding
end instruction

function step() -> bool = {
  nextPC = PC + 2;
  match execute(encoding(read_memory((), PC, 2))) {
    Retired() => { PC = nextPC; true },
    Refused() => false,
  }
}
