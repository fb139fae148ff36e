default Order dec
$include <prelude.sail>
$include <sailc/effects.sail>
$include <sailc/assembly.sail>

register IP : bits(32)
register nextIP : bits(32)
register SP : bits(32)
register FLAGS : bits(4)
register A : bits(32)
register B : bits(32)
register C : bits(32)
register D : bits(32)

let general : vector(4, register(bits(32))) = [ref D, ref C, ref B, ref A]

function reset() -> unit = FLAGS = 0b0001

val sensor = impure "read_sensor" : bits(2) -> bits(32)

union exception = { Call : unit, Halt : unit }
union instruction = { Set : (bits(2), bits(16)), Put : bits(2), Sense : bits(2), Sys : unit, Stop : unit }

mapping long_form : instruction <-> bits(24) = { Set(r, value) <-> 0b100000 @ r @ value }
mapping short_form : instruction <-> bits(8) = {
  Put(r) <-> 0b000100 @ r,
  Sense(r) <-> 0b001000 @ r,
  Sys() <-> 0x01,
  Stop() <-> 0x02,
}

mapping name : bits(2) <-> string = { 0b00 <-> "A", 0b01 <-> "B", 0b10 <-> "C", 0b11 <-> "D" }
mapping number : bits(16) <-> string = { unsigned_number(16, text) <-> text }
mapping assembly : instruction <-> string = {
  Set(r, value) <-> "SET " ^ name(r) ^ ", #" ^ number(value),
  Put(r) <-> "PUT [" ^ name(r) ^ "]",
  Sense(r) <-> "SENSE " ^ name(r),
  Sys() <-> "SYS",
  Stop() <-> "STOP",
}

function execute(decoded : instruction) -> unit =
  match decoded {
    Set(r, value) => (*general[unsigned(r)]) = sail_zero_extend(value, 32),
    Put(r) => { let _ = write_memory((), *general[unsigned(r)], 4, A); },
    Sense(r) => A = sensor(r),
    Sys() => throw Call(),
    Stop() => throw Halt(),
  }
