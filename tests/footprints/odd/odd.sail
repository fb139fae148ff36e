// Instructions that no manual has, each with a shape of code that footprints must see through.

default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>

register IP : bits(32)
register nextIP : bits(32)
register A : bits(32)
register B : bits(32)
register C : bits(32)
register D : bits(32)
register F : bits(4)

let file : vector(2, register(bits(32))) = [ref D, ref C]

union exception = { Overflow : bits(32), Other : unit }

union instruction = {
  Indexed : unit, Caught : unit, Early : unit, Counted : unit, Recursive : unit, AnyFlag : unit,
  Skip : unit, Repeated : bits(2), Rewritten : unit,
  DataFirst : unit, Unannounced : unit, TwoLoads : unit, Twice : unit, Sometimes : unit, Jump : unit,
}

mapping encoding : instruction <-> bits(8) = {
  Indexed() <-> 0x01, Caught() <-> 0x02, Early() <-> 0x03, Counted() <-> 0x04, Recursive() <-> 0x05,
  AnyFlag() <-> 0x06, Skip() <-> 0x07, Rewritten() <-> 0x08, Repeated(n) <-> 0b000100 @ n,
  DataFirst() <-> 0x21, Unannounced() <-> 0x22, TwoLoads() <-> 0x23, Twice() <-> 0x24, Sometimes() <-> 0x25,
  Jump() <-> 0x26,
}

function checked(x : bits(32)) -> bits(32) = if x[31] == bitone then throw Overflow(x) else x

function first_nonzero() -> bits(32) = {
  let b = B;
  if b != 0x00000000 then return b;
  C
}

val halve : bits(32) -> bits(32)
function halve(x) = if x[0] == bitone then x else halve(sail_shiftright(x, 1) + C)

val execute : instruction -> unit
scattered function execute

function clause execute Indexed() = A = *file[unsigned(B[0 .. 0])]
function clause execute Caught() = {
  var sum = B;
  try { let _ = checked(C); sum = sum + 1 } catch { Overflow(_) => sum = sum + D };
  A = sum
}
function clause execute Early() = A = first_nonzero()
function clause execute Counted() = {
  var x = 0x00000000;
  var y = x;
  var z = x;
  foreach (_i from 1 to unsigned(B)) { x = y; y = z; z = C };
  A = x
}
function clause execute Recursive() = A = halve(B)
function clause execute AnyFlag() = { let i = unsigned(B[1 .. 0]); A = sail_zero_extend([F[i]], 32) }
function clause execute Skip() = nextIP = nextIP + 3
function clause execute Repeated(n) = {
  var x = B;
  var y = C;
  foreach (_i from 1 to unsigned(n)) { x = y; y = 0x00000000 };
  A = x
}
function clause execute Rewritten() = { A = B; C = A }

function clause execute DataFirst() = {
  let data = A;
  let address = B;
  announce_write((), address, 4);
  let _ = write_memory((), address, 4, data);
}
function clause execute Unannounced() = { let _ = write_memory((), B, 4, A); }
function clause execute TwoLoads() = A = read_memory((), B, 4) + read_memory((), C, 4)
function clause execute Twice() = { F = 0x0; F[1] = bitone }
function clause execute Sometimes() = if B == C then A = D
function clause execute Jump() = IP = A

end execute
