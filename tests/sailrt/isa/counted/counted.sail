// An instruction is any number of zeros, and then 0xFF to start again, or another byte to add.
default Order dec
$include <prelude.sail>

register PC : bits(32)
register nextPC : bits(32)
register A : bits(32)

union instruction = { Add : bits(8), Restart : unit }

val decode : list(bits(8)) -> option((instruction, list(bits(8))))
function decode(code) =
  match code {
    0x00 :: rest => decode(rest),
    0xFF :: rest => Some((Restart(), rest)),
    byte :: rest => Some((Add(byte), rest)),
    [||] => None(),
  }

function encode(instruction : instruction) -> list(bits(8)) =
  match instruction { Add(byte) => [| byte |], Restart() => [| 0xFF |] }

function execute(instruction : instruction) -> unit =
  match instruction { Add(byte) => A = A + sail_zero_extend(byte, 32), Restart() => nextPC = sail_zeros(32) }
