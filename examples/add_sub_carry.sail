// AArch64's ADC, ADCS, SBC and SBCS, after figure 2.1 of Pulte 2018. docs/passes.md follows them
// through the compiler.
default Order dec
$include <prelude.sail>

type reg_index = range(0, 31)

register X : vector(31, bits(64)) = vector_init(31, sail_zeros(64))
register NZCV : bits(4) = 0b0000

val rX : forall 'n, 'n in {32, 64}. (implicit('n), reg_index) -> bits('n)
function rX(width, n) = if n == 31 then sail_zeros(width) else truncate(X[n], width)

val wX : forall 'n, 'n in {32, 64}. (reg_index, bits('n)) -> unit
function wX(d, value) = if d != 31 then X[d] = sail_zero_extend(value, 64)

function flag(set : bool) -> bits(1) = if set then 0b1 else 0b0

val AddWithCarry : forall 'n, 'n in {32, 64}. (bits('n), bits('n), bits(1)) -> (bits('n), bits(4))
function AddWithCarry(x, y, carry) = {
  let unsigned_sum = unsigned(x) + unsigned(y) + unsigned(carry);
  let signed_sum = signed(x) + signed(y) + unsigned(carry);
  let result = get_slice_int('n, unsigned_sum, 0);
  let n = flag(signed(result) < 0);
  let z = flag(unsigned(result) == 0);
  let c = flag(unsigned(result) != unsigned_sum);
  let v = flag(signed(result) != signed_sum);
  (result, n @ z @ c @ v)
}

scattered union ast
val decode : bits(32) -> option(ast)
scattered function decode
val execute : ast -> unit
scattered function execute

union clause ast = AddSubCarry : (reg_index, reg_index, reg_index, {32, 64}, bool, bool)

function clause decode(
  sf : bits(1) @ op : bits(1) @ S : bits(1) @ 0b11010000 @ Rm : bits(5) @ 0b000000 @ Rn : bits(5) @ Rd : bits(5)
) = {
  let datasize : {32, 64} = if sf == 0b1 then 64 else 32;
  Some(AddSubCarry(unsigned(Rd), unsigned(Rn), unsigned(Rm), datasize, op == 0b1, S == 0b1))
}

/*! Adds or subtracts two registers and the carry flag. */
function clause execute(AddSubCarry(d, n, m, datasize, sub_op, setflags)) = {
  let operand1 = rX(datasize, n);
  var operand2 = rX(datasize, m);
  if sub_op then operand2 = not_vec(operand2);
  let (result, nzcv) = AddWithCarry(operand1, operand2, NZCV[1 .. 1]);
  if setflags then NZCV = nzcv;
  wX(d) = result
}

function clause decode(_) = None()

end execute
end decode
end ast

function main() -> unit = {
  wX(1) = 0x0000_0000_0000_0005;
  wX(2) = 0x0000_0000_0000_0007;
  // sbcs x0, x1, x2
  match decode(0xFA020020) {
    Some(instruction) => execute(instruction),
    None() => print_endline("undefined instruction"),
  };
  print_bits("x0 = ", rX(64, 0));
  print_bits("nzcv = ", NZCV)
}
