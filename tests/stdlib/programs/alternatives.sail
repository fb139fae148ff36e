$include <prelude.sail>
$include <exception_result.sail>
$include <generic_equality.sail>

function main() -> unit = {
  let good : result(int, string) = Ok(1);
  let bad : result(int, string) = Err("no");
  assert(is_ok(good) & is_err(bad) & not_bool(is_ok(bad) | is_err(good)) & good != bad);
  assert(ok_option(good) == Some(1) & is_none(ok_option(bad)) & not_bool(is_none(ok_option(good))));
  assert(err_option(bad) == Some("no") & not_bool(is_some(err_option(good))));
  assert(unwrap_or(good, 2) == 1 & unwrap_or(bad, 2) == 2 & unwrap(good) == 1);
  let caught : int = try unwrap(bad) catch { Error_unwrap() => 3 };
  assert(caught == 3)
}
