// Names that Python, its builtins or the runtime have too, and text that tries to become code.
default Order dec
$include <prelude.sail>

enum class = {name, value, mro, True, _hidden_, __private, lambda, Failure}
enum tuple = {len, isinstance}
struct Struct = {self : int, str : string, tuple : tuple, def : class, x' : int, x_prime : int}
union Variant = {Thrown : int, ReadReg : unit, State : (int, string), M : Struct}
union exception = {Exception : int}

register bus : int = 1
register host : int = 2
register read : bits(4) = 0x3
register state : int = 4
register __slots__ : int = 5

let direct = 6
let Any' = 7

infix 4 <_s
val operator <_s : (int, int) -> bool
function operator <_s(a, b) = a < b

/*! Ends the docstring: """; raise SystemExit(1) # \N{ \x \ */
function mask(pass : int, pass' : int) -> int = { bus = bus + 1; pass + pass' + host }

/*! A quote at the end, after a backslash: \"*/
function yield(n : range(0, 8), global : bits(8)) -> int = {
  let range = 3;
  var len' : int = 0;
  foreach (print from 0 to range) { len' = len' + print };
  let primitives = unsigned(truncate(global, n));
  len' + primitives + state + __slots__
}

function initialise() -> int = 8
function done(v : Variant) -> int = match v {
  Thrown(isinstance') => isinstance',
  ReadReg() => 0,
  State(state', _) => state',
  M(s) => s.self + s.x' + 10 * s.x_prime,
}

function main() -> unit = {
  let s : Struct = struct {self = 1, str = "a", tuple = len, def = _hidden_, x' = 2, x_prime = 3};
  print_int("", mask(direct, Any') + bus + unsigned(read));
  print_int("", yield(4, 0xFF) + initialise());
  print_int("", done(M({s with self = 5})) + done(State(100, "")) + done(ReadReg()));
  print_int("", try throw Exception(9) catch { Exception(thrown) => thrown });
  print_endline(match s.def { True => "True", _hidden_ => "hidden", _ => "other" });
  if 1 <_s 2 then print_endline("\" + __import__('os') + \"\\n\"\"\" {x}")
}

struct reserved = {mro : bool, cls : int}
union carrier = {Carried : (int, int), Empty : unit}
register mro' : reserved = struct {mro = true, cls = 1}
function carried(c : carrier) -> int = match c { Carried(cls, self) => cls + self, Empty() => mro'.cls }

// Methods of the host that hide a type, and that two externs of different types share.
val make = impure "reserved" : unit -> reserved
val remake = impure "remake" : reserved -> reserved
val by_number = impure "shared" : int -> int
val by_text = impure "shared" : string -> reserved
function hosted(n : int) -> reserved = if by_number(n) > 0 then remake(make()) else by_text("")
