// A 16-bit machine with one of each thing that the generator has to deal with.

default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>
$include <sailc/assembly.sail>
overload operator ^ = {concat_str}

register PC : bits(16)
register nextPC : bits(16)
register a : bits(16)
register b : bits(16)
register c : bits(16)
register d : bits(16)
register carry : bits(1)

type reg = bits(2)
let registers : vector(4, register(bits(16))) = [ref d, ref c, ref b, ref a]
function get(r : reg) -> bits(16) = *registers[unsigned(r)]
function set(r : reg, value : bits(16)) -> unit = (*registers[unsigned(r)]) = value

enum kind = {Plain}
union exception = { Unpredictable : unit, DivideByZero : unit }

union instruction = {
  Add : (bits(1), reg, reg),
  Divide : (reg, reg),
  Low : (reg, reg),
  Swap : (reg, reg, bits(8)),
  Jump : reg,
}

mapping encoding : instruction <-> bits(16) = {
  Add(with_carry, x, y) <-> 0x10 @ 0b000 @ with_carry @ x @ y,
  Divide(x, y) <-> 0x200 @ x @ y,
  Low(x, y) <-> 0x300 @ x @ y,
  Swap(x, y, offset) <-> 0x4 @ offset @ x @ y,
  Jump(x) <-> 0x500 @ 0b00 @ x,
}

val execute : instruction -> unit
scattered function execute

function clause execute Add(with_carry, x, y) = {
  let sum = unsigned(get(x)) + unsigned(get(y)) + unsigned(carry & with_carry);
  carry = if sum > 65535 then 0b1 else 0b0;
  set(x, get_slice_int(16, sum, 0))
}

function clause execute Divide(x, y) = {
  let divisor = unsigned(get(y));
  if divisor == 0 then throw DivideByZero();
  if divisor > 65535 then
    assert(false, "a register is too wide");
  set(x, get_slice_int(16, tdiv_int(unsigned(get(x)), divisor), 0))
}

function clause execute Low(x, y) = set(x, (undefined : bits(8)) @ get(y)[7 .. 0])

function clause execute Swap(x, y, offset) = {
  if x == y then throw Unpredictable();
  let address = sail_shiftleft(get(y), 1) + sail_zero_extend(offset, 16);
  announce_write(Plain, address, 2);
  let value = get(x);
  set(x, read_memory(Plain, address, 2));
  let _ = write_memory(Plain, address, 2, value);
}

function clause execute Jump(x) = nextPC = get(x)

end execute

mapping name : reg <-> string = { 0b00 <-> "a", 0b01 <-> "b", 0b10 <-> "c", 0b11 <-> "d" }
mapping byte : bits(8) <-> string = { unsigned_number(8, text) <-> text }

mapping assembly : instruction <-> string = {
  Add(0b0, x, y) <-> "add " ^ name(x) ^ ", " ^ name(y),
  Add(0b1, x, y) <-> "adc " ^ name(x) ^ ", " ^ name(y),
  Divide(x, y) <-> "div " ^ name(x) ^ ", " ^ name(y),
  Low(x, y) <-> "low " ^ name(x) ^ ", " ^ name(y),
  Swap(x, y, offset) <-> "swap " ^ name(x) ^ ", " ^ name(y) ^ ", " ^ byte(offset),
  Jump(x) <-> "jump " ^ name(x),
}
