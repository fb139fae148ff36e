$include <arith.sail>
$include <smt.sail>
$include <trace.sail>

function main() -> unit = {
  assert(2 + 3 * 4 - 5 == 9 & negate(4) != 4);
  assert(add_int(2, mult_int(3, negate_int(sub_int(1, 5)))) == 14);
  assert(1 < 2 & 2 <= 2 & 3 > 2 & 3 >= 3 & not_bool(2 < 2 | 2 > 2));
  assert(true != false & () == () & bitone == bitone & and_bool_no_flow(true, true));
  assert(sub_nat(2, 5) == 0 & pow2(10) == 1024 & __id(3) == 3);
  assert(abs_int(-3) == 3 & abs_int_atom(-4) == 4 & min_int(1, 2) == 1 & max_int(1, 2) == 2);

  assert(tdiv_int(-7, 2) == -3 & tmod_int(-7, -2) == -1);
  assert(fdiv_int(-7, 2) == -4 & fmod_int(7, -2) == -1);
  assert(ediv_int(-7, -2) == 4 & emod_int(-7, -2) == 1);

  let size : {8, 16, 32, 64} = shl_int(8, 2);
  assert(size == 32 & shl_int(1, 3) == 8 & shl_int(32, 1) == 64 & shl_int(3, 2) == 12);
  assert(shr_int(31, 1) == 15 & shr_int(-9, 2) == -3);
  assert(shl_int(12, -2) == 3 & shr_int(3, -2) == 12);

  enable_tracing();
  assert(not_bool(is_tracing()));
  disable_tracing()
}
