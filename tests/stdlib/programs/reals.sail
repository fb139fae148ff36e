$include <arith.sail>
$include <real.sail>

function main() -> unit = {
  assert(0.1 + 0.2 == 0.3 & 1.0 / 3.0 * 3.0 - 1.0 == to_real(0));
  assert(floor(neg_real(1.5)) == -2 & ceil(neg_real(1.5)) == -1 & abs_real(neg_real(1.5)) == 1.5);
  assert(pow_real(2.0, -2) == 0.25 & sqrt(6.25) == 2.5);
  assert(1.41 < sqrt(2.0) & 1.42 > sqrt(2.0) & 1.0 <= 1.0 & 1.0 >= 1.0);
  assert(not_bool(random_real() == random_real()))
}
