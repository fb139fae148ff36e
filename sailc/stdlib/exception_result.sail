// Turns an error result into an exception.

$ifndef _EXN_RESULT
$define _EXN_RESULT

$include <exception.sail>
$include <result.sail>

union clause exception = Error_unwrap : unit

val unwrap : forall ('ok 'err : Type). result('ok, 'err) -> 'ok
function unwrap(answer) = match answer { Ok(value) => value, _ => throw Error_unwrap() }

$endif
