// A value, or the reason why there is none.

$ifndef _RESULT
$define _RESULT

$include <option.sail>

union result('ok : Type, 'err : Type) = { Ok : 'ok, Err : 'err }

val ok_option : forall ('ok 'err : Type). result('ok, 'err) -> option('ok)
function ok_option(answer) = match answer { Ok(value) => Some(value), _ => None() }

val err_option : forall ('ok 'err : Type). result('ok, 'err) -> option('err)
function err_option(answer) = match answer { Err(reason) => Some(reason), _ => None() }

val is_ok : forall ('ok 'err : Type). result('ok, 'err) -> bool
function is_ok(answer) = is_some(ok_option(answer))

val is_err : forall ('ok 'err : Type). result('ok, 'err) -> bool
function is_err(answer) = is_some(err_option(answer))

val unwrap_or : forall ('ok 'err : Type). (result('ok, 'err), 'ok) -> 'ok
function unwrap_or(answer, fallback) = match answer { Ok(value) => value, _ => fallback }

$endif
