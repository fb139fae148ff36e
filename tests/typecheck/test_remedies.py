"""Each common mistake gets a remedy, and following the remedy mends it."""

import pytest

from tests.support.twins import check_twins

SCOPE = (
    "enum colour = {Red, Blue}\nregister R : bits(8)\n"
    "function f(v : bits(8), n : int, c : bool, i : range(0, 4)) -> unit = {\n"
)


@pytest.mark.parametrize(
    ("statement", "remedy"),
    [
        ("var total<< : int¦>> = 0; total = total + 1", "`var total : int = ...`"),
        ("var at<< : int¦>> = unsigned(v); at = if c then at + 1 else 0", "`var at : int = ...`"),
        ("if n <<==¦=>> 3 then ()", "write `==`"),
        ("while c & R <<==¦=>> 0x03 do ()", "write `==`"),
        ("R = <<sail_shiftleft(v, 2)¦v << 2>>", "`sail_shiftleft(v, n)`"),
        ("R = <<xor_vec(v, v)¦v ^ v>>", "`xor_vec(a, b)`"),
        ("R = <<sub_bits(v, v)¦v - v>>", "`sub_bits(a, b)`"),
        ("R = <<v + (0 - 1)¦v - 1>>", "`a + (0 - n)`"),
        ("R = <<not_vec(v) + 1¦-v>>", "`not_vec(a) + 1`"),
        ("R = <<not_vec(v)¦~v>>", "`not_vec(x)`"),
        ("if <<unsigned(v) < unsigned(R)¦v < R>> then ()", "`unsigned(a) < unsigned(b)`"),
        ("let _ = <<tdiv_int(n, 2)¦n / 2>>", "`tdiv_int(a, b)`"),
        ('print(<<concat_str("a", "b")¦"a" ^ "b">>)', "`concat_str(a, b)`"),
        ("let _ : int = if c then 1<< else 0¦>>", "add an `else`"),
        ("let _ = if c then 1<< else 0¦>>", "add an `else`"),
        ("let _ = v[<<3 .. 0¦0 .. 3>>]", "write `[3 .. 0]`"),
        ("let _ = v[<<i + 3 .. i¦i .. i + 3>>]", "the higher index comes first"),
        ("R = [v with <<3 .. 0¦0 .. 3>> = 0xF]", "write `[3 .. 0]`"),
        ("R[<<3 .. 0¦0 .. 3>>] = 0xF", "write `[3 .. 0]`"),
        ("<<foreach¦for>> (k from 0 to 3) ()", "`foreach (i from 0 to 7)"),
        ("<<foreach (k from 0 to 3)¦for (k = f(0); k < 4; k = k + 1)>> ()", "`foreach (i from 0 to 7)"),
        ("foreach (k <<from 0 to¦in 0 ..>> 3) ()", "`foreach (i from 0 to 7)"),
        ("let _ : bits(8) = <<0x05¦5>>", "write `0x05`"),
        ("let _ : bits(3) = <<0b111¦-1>>", "write `0b111`"),
        ("R = <<0xFF¦256>>", "does not fit in 8 bits"),
        ("R = <<get_slice_int(8, n, 0)¦n>>", "`get_slice_int(8, n, 0)`"),
        ("if v[0]<< == bitone¦>> then ()", "`b == bitone`"),
    ],
)
def test_statement(statement, remedy):
    check_twins(f"{SCOPE}{statement}\n}}", remedy)


@pytest.mark.parametrize(
    ("file", "statement"),
    [
        ("generic_equality.sail", "if Red == <<Blue¦Blue>> then ()"),
        ("real.sail", "let _ = <<sqrt¦sqrt>>(2.0)"),
    ],
)
def test_a_missing_include_is_named(file, statement):
    check_twins(f"<<$include <{file}> ¦>>\n{SCOPE}{statement}\n}}", f"`$include <{file}>`")
