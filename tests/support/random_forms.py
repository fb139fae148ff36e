"""The definitions, types and expression forms from which random programs are drawn."""

PRELUDE = """\
default Order dec
$include <prelude.sail>

union exception = {Small : int, Large : (int, bits(8))}
union shape = {Dot : unit, Line : int, Box : (bits(4), bool), Wide : {'n, 'n in {4, 8}. bits('n)}}
struct pair = {left : int, right : bits(8)}
enum colour = {Red, Green, Blue}

register COUNT : int = 3
register BYTE : bits(8) = 0xA5
register FLAG : bool = false
register SPARE : int = 1
register RECORD : pair = struct {left = 1, right = 0x02}
register TABLE : vector(3, int) = [7, 8, 9]
let limit : int = 7
let first_count : int = COUNT + 1

mapping colour_bits : colour <-> bits(2) = {Red <-> 0b00, Green <-> 0b01, Blue <-> 0b11}
mapping flag_bit : bool <-> bits(1) = {true <-> 0b1, false <-> 0b0}
mapping colour_name : colour <-> string = {Red <-> "r", Green <-> "rg", Blue <-> "b"}

function note(n : int) -> int = { print_int("note ", n); n }
function below(n : int, bound : int) -> int = if n < bound then n else throw Small(n)
function unequal(n : int, other : int) -> int = { assert(n != other, "equal"); n }
function second(a : int, b : int) -> int = b
function swapped(a : int, b : int) -> int = b - a
function pick(b : bool) -> register(int) = if b then ref COUNT else ref SPARE
function flip(b : bool) -> bool = not_bool(b)

val twice : forall 'n, 'n >= 0. bits('n) -> bits('n + 'n)
function twice(v) = v @ not_vec(v)
val same : forall 'n. (bits('n), bits('n)) -> bool
function same(a, b) = a == b
val weight : forall 'n, 'n >= 0. bits('n) -> int
function weight(v) = if same(v, not_vec(v)) then 0 else unsigned(twice(v)) + 'n
val tagged : forall 'n, 'n >= 0. bits('n + 2) -> int
function tagged(v) =
  match v { 0b1 @ rest : bits('n) @ 0b0 => unsigned(rest), _ : bits('n) @ 0b11 => -1, _ => -2 }
val sized : bool -> {'n, 'n in {4, 8}. bits('n)}
function sized(wide) = if wide then BYTE else BYTE[5 .. 2]
"""

INT, BOOL, NIBBLE, BYTE, UNIT = "int", "bool", "bits(4)", "bits(8)", "unit"
PAIR, SHAPE, COLOUR, COUPLE, TRIPLE = "pair", "shape", "colour", "(int, bits(4))", "vector(3, int)"
TEXT, LIST = "string", "list(int)"
DATA = [INT, INT, INT, BOOL, NIBBLE, BYTE, BYTE, PAIR, SHAPE, COLOUR, COUPLE, TRIPLE, TEXT, LIST]

# Each form is a template and the types of its holes.
FORMS = {
    INT: [
        ("({} + {})", INT, INT),
        ("({} - {})", INT, INT),
        ("({} * 1 + 0)", INT),
        ("({} + 2 - 3)", INT),
        ("min_int({}, {})", INT, INT),
        ("note({})", INT),
        ("below({}, 200)", INT),
        ("below({}, 5)", INT),
        ("unequal({}, 6)", INT),
        ("second({}, {})", INT, INT),
        ("swapped({}, {})", INT, INT),
        ("unsigned({})", BYTE),
        ("signed({})", NIBBLE),
        ("weight({})", NIBBLE),
        ("tagged({})", BYTE),
        ("weight(sized({}))", BOOL),
        ("{}.left", PAIR),
        ("{}[1]", TRIPLE),
        ("TABLE[unsigned({}[0 .. 0])]", NIBBLE),
        ("(*pick({}))", BOOL),
    ],
    BOOL: [
        ("({} < {})", INT, INT),
        ("({} >= {})", INT, INT),
        ("({} == {})", NIBBLE, NIBBLE),
        ("({} & {})", BOOL, BOOL),
        ("({} | {})", BOOL, BOOL),
        ("({} == true)", BOOL),
        ("flip({})", BOOL),
        ("same({}, {})", NIBBLE, NIBBLE),
    ],
    NIBBLE: [
        ("{}[6 .. 3]", BYTE),
        ("({}[7 .. 2])[4 .. 1]", BYTE),
        ("({} + {})", NIBBLE, NIBBLE),
        ("not_vec({})", NIBBLE),
        ("(colour_bits({}) @ 0b10)", COLOUR),
    ],
    BYTE: [
        ("({} @ {})", NIBBLE, NIBBLE),
        ("(0x0 @ {})", NIBBLE),
        ("twice({})", NIBBLE),
        ("xor_vec({}, {})", BYTE, BYTE),
        ("({} + {})", BYTE, INT),
        ("sail_sign_extend({}, 8)", NIBBLE),
        ("[{} with 5 .. 2 = {}]", BYTE, NIBBLE),
        ("{}.right", PAIR),
    ],
    PAIR: [
        ("struct {{left = {}, right = {}}}", INT, BYTE),
        ("struct {{right = {}, left = {}}}", BYTE, INT),
        ("{{{} with left = {}}}", PAIR, INT),
    ],
    SHAPE: [("Line({})", INT), ("Box({}, {})", NIBBLE, BOOL), ("Wide({})", NIBBLE), ("Wide({})", BYTE)],
    COLOUR: [("(if {} then Red else Blue)", BOOL)],
    COUPLE: [("({}, {})", INT, NIBBLE)],
    TRIPLE: [("[{}, {}, {}]", INT, INT, INT), ("[{} with 0 = {}]", TRIPLE, INT)],
    TEXT: [("concat_str({}, {})", TEXT, TEXT), ("colour_name({})", COLOUR)],
    LIST: [("({} :: {})", INT, LIST), ("[|{}, {}|]", INT, INT)],
    UNIT: [
        ("COUNT = {}", INT),
        ("BYTE = {}", BYTE),
        ("BYTE[4 .. 1] = {}", NIBBLE),
        ("FLAG = {}", BOOL),
        ("(*pick({})) = {}", BOOL, INT),
        ("RECORD.right[5 .. 2] = {}", NIBBLE),
        ("TABLE[unsigned({}[0 .. 0])] = {}", NIBBLE, INT),
        ("(SPARE, BYTE[7 .. 4]) = {}", COUPLE),
        ('print_int("int ", {})', INT),
        ('print_bits("bits ", {})', BYTE),
        ("if {} then {}", BOOL, UNIT),
        ("if {} then throw Large({}, {})", BOOL, INT, BYTE),
    ],
}
ATOMS = {
    INT: ["0", "1", "2", "5", "9", "COUNT", "limit", "first_count"],
    BOOL: ["true", "false", "FLAG"],
    NIBBLE: ["0x0", "0x6", "0xB", "0xF", "BYTE[3 .. 0]"],
    BYTE: ["0x00", "0x5A", "0xC3", "0xFF", "BYTE", "undefined"],
    PAIR: ["struct {left = 4, right = 0x81}", "RECORD"],
    SHAPE: ["Dot()", "Line(1)", "Box(0x6, true)"],
    COLOUR: ["Red", "Green", "Blue"],
    COUPLE: ["(2, 0x9)"],
    TRIPLE: ["[3, 1, 4]", "TABLE"],
    TEXT: ['"b"', '"rgb"', '"rr"'],
    LIST: ["[||]", "[|1, 5|]"],
    UNIT: ["()", "COUNT = COUNT + 1"],
}
