"""Each built-in extern, declared as a spec would declare it, and run as the checker lowered it."""

from fractions import Fraction

import pytest

from sailc.interpreter import interpret
from sailc.passes import verify
from sailc.syntax import load_spec
from sailc.typecheck import typecheck
from sailc.typecheck.builtins import BUILTINS
from sailrt.effects import (
    Barrier,
    Choose,
    ExclusiveResult,
    Extern,
    ReadMem,
    ReadReg,
    RecalculateFootprint,
    WriteEA,
    WriteMemValue,
)
from tests.support.recording import effects_of

# Each case is an extern, its parameter types, its result type and its arguments; then what to expect.
VALUES = [
    ("eq_anything", "(int, bool), (int, bool)", "bool", "(1, true), (1, false)", False),
    ("neq_bits", "bits(4), bits(4)", "bool", "0x1, 0x2", True),
    ("not", "bool", "bool", "false", True),
    ("bit_to_bool", "bit", "bool", "bitone", True),
    ("lt", "int, int", "bool", "2, 2", False),
    ("lteq", "int, int", "bool", "2, 2", True),
    ("gt_real", "real, real", "bool", "2.5, 2.25", True),
    ("gteq", "int, int", "bool", "1, 2", False),
    ("add_int", "int, int", "int", "7, 2", 9),
    ("sub_int", "int, int", "int", "2, 7", -5),
    ("sub_nat", "nat, nat", "nat", "2, 7", 0),
    ("sub_nat", "nat, nat", "nat", "7, 2", 5),
    ("mult_real", "real, real", "real", "1.5, 0.5", Fraction(3, 4)),
    ("neg_int", "int", "int", "7", -7),
    ("abs_int", "int", "int", "-7", 7),
    ("min_int", "int, int", "int", "7, 2", 2),
    ("max_int", "int, int", "int", "2, 7", 7),
    ("pow2", "int", "int", "70", 2**70),
    ("pow_int", "int, int", "int", "-3, 3", -27),
    ("shl_int", "int, int", "int", "-3, 2", -12),
    ("shr_int", "int, int", "int", "-7, 1", -4),
    ("tdiv_int", "int, int", "int", "-7, 2", -3),
    ("tmod_int", "int, int", "int", "-7, 2", -1),
    ("fdiv_int", "int, int", "int", "7, -2", -4),
    ("fmod_int", "int, int", "int", "7, -2", -1),
    ("ediv_int", "int, int", "int", "-7, -2", 4),
    ("emod_int", "int, int", "int", "-7, -2", 1),
    ("make_the_value", "int", "int", "7", 7),
    ("to_real", "int", "real", "7", Fraction(7)),
    ("round_down", "real", "int", "2.5", 2),
    ("round_up", "real", "int", "2.5", 3),
    ("div_real", "real, real", "real", "1.0, 3.0", Fraction(1, 3)),
    ("real_power", "real, int", "real", "2.0, -2", Fraction(1, 4)),
    ("sqrt_real", "real", "real", "2.25", Fraction(3, 2)),
    ("zeros", "int(5)", "bits(5)", "5", 0),
    ("sail_ones", "int(5)", "bits(5)", "5", 31),
    ("sail_mask", "int(4), bits(8)", "bits(4)", "4, 0xA5", 5),
    ("vector_init", "int(2), bool", "vector(2, bool)", "2, true", (True, True)),
    ("length", "bits(8)", "int", "0x01", 8),
    ("length", "vector(3, int)", "int", "[7, 8, 9]", 3),
    ("length", "list(int)", "int", "[|7, 8|]", 2),
    ("count_leading_zeros", "bits(8)", "int", "0x14", 3),
    ("count_trailing_zeros", "bits(8)", "int", "0x14", 2),
    ("sail_unsigned", "bits(8)", "int", "0xFE", 254),
    ("sail_signed", "bits(8)", "int", "0xFE", -2),
    ("zero_extend", "bits(4), int(8)", "bits(8)", "0x9, 8", 0x09),
    ("sign_extend", "bits(4), int(8)", "bits(8)", "0x9, 8", 0xF9),
    ("sign_extend", "bits(0), int(8)", "bits(8)", "[], 8", 0),
    ("sail_truncate", "bits(12), int(4)", "bits(4)", "0xABC, 4", 0xC),
    ("sail_truncateLSB", "bits(12), int(4)", "bits(4)", "0xABC, 4", 0xA),
    ("append", "bits(4), bits(8)", "bits(12)", "0xA, 0x0C", 0xA0C),
    ("append", "list(int), list(int)", "list(int)", "[|1|], [|2, 3|]", (1, 2, 3)),
    ("append", "vector(1, int), vector(2, int)", "vector(3, int)", "[1], [2, 3]", (3, 2, 1)),
    ("replicate_bits", "bits(2), int(3)", "bits(6)", "0b01, 3", 0b010101),
    ("and_bits", "bits(4), bits(4)", "bits(4)", "0xC, 0xA", 0x8),
    ("or_bits", "bits(4), bits(4)", "bits(4)", "0xC, 0xA", 0xE),
    ("xor_bits", "bits(4), bits(4)", "bits(4)", "0xC, 0xA", 0x6),
    ("not_bits", "bits(8)", "bits(8)", "0x0C", 0xF3),
    ("add_bits", "bits(4), bits(4)", "bits(4)", "0xC, 0xA", 0x6),
    ("add_bits_int", "bits(4), int", "bits(4)", "0x1, -3", 0xE),
    ("sub_bits", "bits(4), bits(4)", "bits(4)", "0xA, 0xC", 0xE),
    ("mult_vec", "bits(4), bits(4)", "bits(8)", "0xF, 0x3", 0x2D),
    ("mults_vec", "bits(4), bits(4)", "bits(8)", "0xF, 0x3", 0xFD),
    ("shiftl", "bits(8), int", "bits(8)", "0xA5, 4", 0x50),
    ("shiftl", "bits(8), int", "bits(8)", "0xA5, -4", 0x50),
    ("shift_bits_left", "bits(8), bits(64)", "bits(8)", "0xA5, 0xFFFFFFFFFFFFFFFF", 0),
    ("shiftr", "bits(8), int", "bits(8)", "0xA5, 4", 0x0A),
    ("arith_shiftr", "bits(8), int", "bits(8)", "0xA5, 4", 0xFA),
    ("shift_bits_right_arith", "bits(8), bits(8)", "bits(8)", "0xA5, 0xFF", 0xFF),
    ("reverse_endianness", "bits(24)", "bits(24)", "0x0A0B0C", 0x0C0B0A),
    ("to_bytes_le", "int(2), bits(16)", "vector(2, bits(8))", "2, 0x0102", (2, 1)),
    ("from_bytes_le", "int(2), vector(2, bits(8))", "bits(16)", "2, [0x01, 0x02]", 0x0102),
    ("vector_access", "bits(4), int", "bit", "0b0010, 1", 1),
    ("vector_access", "vector(3, int), int", "int", "[7, 8, 9], 0", 9),
    ("vector_access_inc", "bits(4), int", "bit", "0b0100, 1", 1),
    ("vector_access_inc", "vector(3, int), int", "int", "[7, 8, 9], 0", 9),
    ("vector_update", "bits(4), int, bit", "bits(4)", "0xF, 1, bitzero", 0b1101),
    ("vector_update", "vector(2, int), int, int", "vector(2, int)", "[7, 8], 0, 1", (1, 7)),
    ("vector_update_inc", "bits(4), int, bit", "bits(4)", "0xF, 1, bitzero", 0b1011),
    ("vector_subrange", "bits(16), int, int", "bits(4)", "0xABCD, 7, 4", 0xC),
    ("vector_subrange", "vector(3, int), int, int", "vector(2, int)", "[7, 8, 9], 2, 1", (8, 7)),
    ("vector_subrange_inc", "bits(16), int, int", "bits(4)", "0xABCD, 4, 7", 0xB),
    ("vector_subrange_inc", "vector(3, int), int, int", "vector(2, int)", "[7, 8, 9], 1, 2", (8, 7)),
    ("vector_update_subrange", "bits(16), int, int, bits(4)", "bits(16)", "0xABCD, 7, 4, 0x1", 0xAB1D),
    (
        "update_subrange",
        "vector(2, int), int, int, vector(1, int)",
        "vector(2, int)",
        "[7, 8], 1, 1, [0]",
        (8, 0),
    ),
    ("vector_update_subrange_inc", "bits(16), int, int, bits(4)", "bits(16)", "0xABCD, 4, 7, 0x1", 0xA1CD),
    ("slice", "bits(16), int, int(4)", "bits(4)", "0xABCD, 4, 4", 0xC),
    ("slice_inc", "bits(16), int, int(4)", "bits(4)", "0xABCD, 4, 4", 0xB),
    ("set_slice", "int(8), int(8), bits(8), int, bits(8)", "bits(8)", "8, 8, 0xAB, 4, 0x12", 0x2B),
    ("get_slice_int", "int(8), int, int", "bits(8)", "8, -32, 4", 0xFE),
    ("set_slice_int", "int(4), int, int, bits(4)", "int", "4, -1, 4, 0x0", -241),
    ("hex_slice", "string, int, int", "bits(8)", '"0xABCD", 8, 4', 0xBC),
    ("lxor_int", "int, int", "int", "-1, 5", -6),
    ("concat_str", "string, string", "string", '"a", "b"', "ab"),
    ("string_length", "string", "nat", '"abc"', 3),
    ("string_take", "string, nat", "string", '"abc", 2', "ab"),
    ("string_drop", "string, nat", "string", '"abc", 2', "c"),
    ("string_drop", "string, nat", "string", '"abc", 9', ""),
    ("string_startswith", "string, string", "bool", '"abc", "ab"', True),
    ("n_leading_spaces", "string", "nat", '"  a "', 2),
    ("decimal_string_of_bits", "bits(8)", "string", "0xFF", "255"),
    ("hex_str", "int", "string", "-171", "-0xab"),
    ("hex_str_upper", "int", "string", "171", "0xAB"),
    ("string_of_bits", "bits(5)", "string", "0b00110", "0b00110"),
    ("string_of_real", "real", "string", "1.5", "3/2"),
    ("valid_hex_bits", "int(4), string", "bool", '4, "0x10"', False),
    ("parse_hex_bits", "int(8), string", "bits(8)", '8, "0x10"', 16),
    ("valid_dec_bits", "int(4), string", "bool", '4, "10"', True),
    ("parse_dec_bits", "int(8), string", "bits(8)", '8, "10"', 10),
    ("sailc_valid_integer", "string", "bool", '"-0x10"', True),
    ("sailc_parse_integer", "string", "int", '"-0x10"', -16),
    ("skip", "unit", "unit", "", None),
]

PRINTED = [
    (stream + suffix, params, "unit", args, [Extern(stream, (text,))])
    for stream in ("print", "prerr")
    for suffix, params, args, text in [
        ("", "string", '"a"', "a"),
        ("_endline", "string", '"a"', "a\n"),
        ("_string", "string, string", '"a", "b"', "ab\n"),
        ("_int", "string, int", '"a", -1', "a-1\n"),
        ("_real", "string, real", '"a", 0.5', "a1/2\n"),
        ("_bits", "string, bits(8)", '"a", 0x0F', "a0x0F\n"),
    ]
]

READ, ANNOUNCE, WRITE = ReadMem("k", 16, 1), WriteEA("k", 16, 1), WriteMemValue("k", 16, 1, 7)
PLAIN_READ, PLAIN_WRITE = [ReadMem(None, 16, 1)], [WriteEA(None, 16, 1), WriteMemValue(None, 16, 1, 7)]

REQUESTS = [
    ("sailc_read_memory", "string, bits(8), int", "bits(8)", '"k", 0x10, 1', [READ]),
    ("sailc_announce_write", "string, bits(8), int", "unit", '"k", 0x10, 1', [ANNOUNCE]),
    ("sailc_write_memory", "string, bits(8), int, bits(8)", "bool", '"k", 0x10, 1, 0x07', [WRITE]),
    ("sailc_exclusive_result", "unit", "bool", "", [ExclusiveResult()]),
    ("sailc_barrier", "string", "unit", '"k"', [Barrier("k")]),
    ("sailc_recalculate_footprint", "unit", "unit", "", [RecalculateFootprint()]),
    ("platform_read_mem", "string, int, bits(8), int", "bits(8)", '"k", 8, 0x10, 1', [READ]),
    ("platform_write_mem_ea", "string, int, bits(8), int", "unit", '"k", 8, 0x10, 1', [ANNOUNCE]),
    ("platform_write_mem", "string, int, bits(8), int, bits(8)", "bool", '"k", 8, 0x10, 1, 0x07', [WRITE]),
    ("platform_excl_res", "unit", "bool", "", [ExclusiveResult()]),
    ("excl_res", "unit", "bool", "", [ExclusiveResult()]),
    ("platform_barrier", "string", "unit", '"k"', [Barrier("k")]),
    ("emulator_read_mem", "int, bits(8), int", "bits(8)", "8, 0x10, 1", PLAIN_READ),
    ("emulator_write_mem", "int, bits(8), int, bits(8)", "bool", "8, 0x10, 1, 0x07", PLAIN_WRITE),
    ("read_ram", "int, int, bits(8), bits(8)", "bits(8)", "8, 1, 0xFF, 0x10", PLAIN_READ),
    ("fast_read_ram", "int, bits(8)", "bits(8)", "1, 0x10", PLAIN_READ),
    ("write_ram", "int, int, bits(8), bits(8), bits(8)", "unit", "8, 1, 0xFF, 0x10, 0x07", PLAIN_WRITE),
    ("emulator_read_tag", "int, bits(8)", "bool", "8, 0x10", [Extern("read_tag_bool", (16,))]),
    (
        "emulator_write_tag",
        "int, bits(8), bool",
        "unit",
        "8, 0x10, true",
        [Extern("write_tag_bool", (16, True))],
    ),
    ("undefined_bool", "unit", "bool", "", [Choose(False)]),
    ("undefined_int", "unit", "int", "", [Choose(0)]),
    ("undefined_nat", "unit", "nat", "", [Choose(0)]),
    ("undefined_real", "unit", "real", "", [Choose(Fraction(0))]),
    ("undefined_string", "unit", "string", "", [Choose("")]),
    ("undefined_bit", "unit", "bit", "", [Choose(0, 1)]),
    ("undefined_bitvector", "int(5)", "bits(5)", "5", [Choose(0, 5)]),
    ("undefined_range", "int, int", "int", "3, 5", [Choose(3)]),
    ("undefined_list", "int", "list(int)", "3", [Choose(())]),
    ("internal_pick", "list(int)", "int", "[|4, 5|]", [Choose(4)]),
]

DEREFERENCE = ("reg_deref", "register(int)", "int", "ref R")


def call(tmp_path, extern, params, result, args):
    """The effects of one call, each answered with `True`, and its result."""
    path = tmp_path / "call.sail"
    path.write_text(f"""
        default Order dec
        register R : int
        val builtin = impure {{ocaml: "not_ours", c: "{extern}"}} : ({params}) -> {result}
        function call() -> {result} = builtin({args})
    """)
    program = typecheck(load_spec([path])).program
    verify(program)
    return effects_of(interpret(program).monadic["call"](), lambda effect: True)


@pytest.mark.parametrize("case", VALUES, ids=lambda case: case[0])
def test_value(tmp_path, case):
    requests, result = call(tmp_path, *case[:-1])
    assert (requests, result, type(result)) == ([], case[-1], type(case[-1]))


@pytest.mark.parametrize("case", PRINTED + REQUESTS, ids=lambda case: case[0])
def test_effects(tmp_path, case):
    assert call(tmp_path, *case[:-1])[0] == case[-1]


def test_a_reference_reads_its_register(tmp_path):
    [read], _ = call(tmp_path, *DEREFERENCE)
    assert (type(read), read.register.name) == (ReadReg, "R")


def test_a_write_that_is_declared_to_give_unit_does(tmp_path):
    params = "int, bits(8), int, bits(8)"
    assert call(tmp_path, "emulator_write_mem", params, "unit", "8, 0x10, 1, 0x07")[1] is None


def test_every_builtin_has_a_case():
    tested = {BUILTINS[case[0]] for case in [*VALUES, *PRINTED, *REQUESTS, DEREFERENCE]}
    assert [name for name, builtin in BUILTINS.items() if builtin not in tested] == []
