// A whole system in small: it fetches for itself, relocates addresses, counts time and takes interrupts.

default Order dec
$include <prelude.sail>
$include <generic_equality.sail>
$include <sailc/effects.sail>

enum level = {Kernel, User}

register IP : bits(16)
register nextIP : bits(16)
register A : bits(16)
register B : bits(16)
register Level : level = Kernel
register Base : bits(16)
register Time : bits(16)
register Alarm : bits(16) = 0xffff
register Divider : int = 0
register Ringing : bool = false
register Saved : bits(16)

val note = impure "note" : bits(16) -> unit

union instruction = {
  Add : bits(8), Load : unit, Store : unit, Skip : unit, Back : bits(8), Enter : unit, Move : bits(8),
  Note : unit, Double : unit,
}
union result = { Done : unit, Fault : bits(16) }

mapping encoding : instruction <-> bits(16) = {
  Add(n) <-> 0x01 @ n,
  Load() <-> 0x0200,
  Store() <-> 0x0300,
  Skip() <-> 0x0400,
  Back(n) <-> 0x05 @ n,
  Enter() <-> 0x0600,
  Move(n) <-> 0x07 @ n,
  Note() <-> 0x0800,
  Double() <-> 0x0900,
}

function translate(address : bits(16)) -> option(bits(16)) =
  if Level == Kernel then Some(address) else if unsigned(address) < 4096 then Some(address + Base) else None()

function execute(decoded : instruction) -> result = {
  match decoded {
    Add(n) => A = A + sail_sign_extend(n, 16),
    Move(n) => B = B + sail_sign_extend(n, 16),
    Load() => match translate(B) {
      Some(address) => A = A + (if address == 0xfff0 then Time else read_memory((), address, 2)),
      None() => return Fault(B),
    },
    Store() => match translate(B) {
      Some(address) => { announce_write((), address, 2); let _ = write_memory((), address, 2, A); },
      None() => return Fault(B),
    },
    Skip() => if A[0] == bitone then nextIP = IP + 4,
    Back(n) => nextIP = sub_bits(IP, sail_zero_extend(n, 16)),
    Enter() => { Level = User; nextIP = Saved },
    Note() => note(A),
    Double() => foreach (_i from 1 to unsigned(B[1 .. 0])) A = A + A,
  };
  Done()
}

function trap() -> unit = { Saved = IP; Level = Kernel; nextIP = 0x0000 }

function step() -> bool = {
  nextIP = IP + 2;
  if Ringing & Level == User then { Alarm = Time + 150; trap() } else match translate(IP) {
    None() => trap(),
    Some(address) => match read_memory((), address, 2) {
      encoding(decoded) => match execute(decoded) { Done() => (), Fault(_) => { B = 0x0400; trap() } },
      _ => trap(),
    },
  };
  IP = nextIP;
  Divider = Divider + 1;
  if Divider >= 3 then { Divider = 0; Time = Time + 1 };
  Ringing = unsigned(Time) >= unsigned(Alarm);
  true
}
