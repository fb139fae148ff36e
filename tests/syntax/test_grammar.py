"""What texts parse as."""

from fractions import Fraction

import pytest

from sailc.syntax import parse_text, tree


def definition(text):
    (only,) = parse_text(text).definitions
    return only


def expression(text, before=""):
    return definition(f"{before}\nlet x = {text}").value


def shape(node):
    """Operators and calls as S-expressions."""
    match node:
        case tree.Call(_, name, args) | tree.TypeApp(_, name, args) if args:
            return f"({' '.join([name.removeprefix('operator '), *map(shape, args)])})"
        case tree.Literal(_, tree.BitString(value, width)):
            return f"{value}:{width}"
        case tree.Literal(_, value) | tree.TypeLiteral(_, value):
            return str(value)
        case tree.Deref(_, reference):
            return f"(deref {shape(reference)})"
    return node.name


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a + b * c", "(+ a (* b c))"),
        ("a - b - c", "(- (- a b) c)"),
        ("a | b & c == d", "(| a (& b (== c d)))"),
        ("a @ b @ c", "(append a (append b c))"),
        ("a < b <= c", "(& (< a b) (<= b c))"),
        ("2 ^ n - 1", "(- (pow2 n) 1)"),
        ("2 ^ 0x0", "(^ 2 0:4)"),
        ("-2 ^ n", "(negate (pow2 n))"),
        ("a -1", "(- a 1)"),
        ("f(-1, - a)", "(f -1 (negate a))"),
        ("*r + 1", "(+ (deref r) 1)"),
        ("a/* /* nested */ */+// to the end\nb", "(+ a b)"),
        ("r.f(a)", "(_mod_f r a)"),
        ("$[note] a + to * when", "(+ a (* to when))"),
    ],
)
def test_operators_group(text, expected):
    assert shape(expression(text)) == expected


@pytest.mark.parametrize(
    ("fixity", "expected"),
    [("infixl 6", "(<+> (<+> a b) (* c d))"), ("infixr 8", "(* (<+> a (<+> b c)) d)")],
)
def test_a_declared_fixity_applies(fixity, expected):
    assert shape(expression("a <+> b <+> c * d", before=f"{fixity} <+>")) == expected


def test_types_have_operators_too():
    assert (
        shape(definition("type t : Bool = 0 <= 'n < 2 ^ 'm + 1").body)
        == "(& (<= 0 'n) (< 'n (+ (^ 2 'm) 1)))"
    )


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0x00_1F", tree.BitString(31, 16)),
        ("0b010", tree.BitString(2, 3)),
        ("bitone", tree.BitString(1, 1)),
        ("1.25", Fraction(5, 4)),
        pytest.param("1" + "0" * 5000, 10**5000, id="long"),
        (r'"a\n\x41\066\"\\"', 'a\nAB"\\'),
        ('"one \\\n     line"', "one line"),
        ('"/* no comment */"', "/* no comment */"),
        ('"""\n  a "b"\n\n    c\\t\n  """', 'a "b"\n\n  c\t'),
        ("__LINE__", 2),
    ],
)
def test_literals(text, value):
    assert expression(text).value == value


def test_else_belongs_to_the_nearest_if():
    outer = expression("if a then if b then c else d")
    assert (outer.otherwise, shape(outer.then.otherwise)) == (None, "d")


@pytest.mark.parametrize(
    ("ranges", "expected"),
    [
        ("3", ["3..3"]),
        ("(3)", ["3..3"]),
        ("(n - 1) .. 2", ["(- n 1)..2"]),
        ("(7 .. 4) @ (1 @ 0)", ["7..4", "1..1", "0..0"]),
    ],
)
def test_bitfield_ranges(ranges, expected):
    ((_, found),) = definition(f"bitfield B : bits(8) = {{ F : {ranges} }}").fields
    assert [f"{shape(high)}..{shape(low)}" for high, low in found] == expected


def test_a_bitfield_may_have_no_fields():
    assert definition("bitfield B : bits(8) = {}").fields == ()


@pytest.mark.parametrize("fields", ["a, _", "_, a"])
def test_a_struct_pattern_takes_its_wildcard_anywhere(fields):
    pattern = definition(f"let struct {{ {fields} }} = s").pattern
    assert ([name.name for name, _ in pattern.fields], pattern.has_wildcard) == (["a"], True)


@pytest.mark.parametrize(("parameters", "count"), [("(int, int)", 2), ("((int, int))", 1)])
def test_double_parentheses_make_one_parameter(parameters, count):
    assert len(definition(f"val f : {parameters} -> unit").scheme.params) == count


def test_a_definition_keeps_its_annotations():
    found = definition('/*! Adds. */\n$[wavedrom { bits = [1, "a", true] }]\nprivate val f : int -> int')
    assert (found.doc, found.attributes, found.private) == (
        "Adds.",
        {"wavedrom": {"bits": [1, "a", True]}},
        True,
    )


def test_three_slashes_document_and_four_do_not():
    assert definition("//// Rule\n/// Adds\n/// one.\nval f : int -> int").doc == "Adds\none."


def test_config_is_a_name_unless_a_key_follows():
    assert expression("config base.xlen").path == ("base", "xlen")
    assert shape(expression("config + 1")) == "(+ config 1)"
