"""Seeded, well-typed Sail programs that put effects and assignments in all the awkward places."""

import random
from dataclasses import dataclass, replace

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
let limit : int = 7
let first_count : int = COUNT + 1

mapping colour_bits : colour <-> bits(2) = {Red <-> 0b00, Green <-> 0b01, Blue <-> 0b11}
mapping flag_bit : bool <-> bits(1) = {true <-> 0b1, false <-> 0b0}

function note(n : int) -> int = { print_int("note ", n); n }
function below(n : int, bound : int) -> int = if n < bound then n else throw Small(n)
function unequal(n : int, other : int) -> int = { assert(n != other, "equal"); n }
function second(a : int, b : int) -> int = b
function swapped(a : int, b : int) -> int = b - a
function flip(b : bool) -> bool = not_bool(b)

val twice : forall 'n, 'n >= 0. bits('n) -> bits('n + 'n)
function twice(v) = v @ not_vec(v)
val same : forall 'n. (bits('n), bits('n)) -> bool
function same(a, b) = a == b
val weight : forall 'n, 'n >= 0. bits('n) -> int
function weight(v) = if same(v, not_vec(v)) then 0 else unsigned(twice(v)) + 'n
val tagged : forall 'n, 'n >= 0. bits('n + 2) -> int
function tagged(v) = match v { 0b1 @ rest : bits('n) @ 0b0 => unsigned(rest), _ : bits('n) @ 0b11 => -1, _ => -2 }
val sized : bool -> {'n, 'n in {4, 8}. bits('n)}
function sized(wide) = if wide then BYTE else BYTE[5 .. 2]
"""

INT, BOOL, NIBBLE, BYTE, UNIT = "int", "bool", "bits(4)", "bits(8)", "unit"
PAIR, SHAPE, COLOUR, COUPLE, TRIPLE = "pair", "shape", "colour", "(int, bits(4))", "vector(3, int)"
DATA = [INT, INT, INT, BOOL, NIBBLE, BYTE, BYTE, PAIR, SHAPE, COLOUR, COUPLE, TRIPLE]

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
    UNIT: [
        ("COUNT = {}", INT),
        ("BYTE = {}", BYTE),
        ("BYTE[4 .. 1] = {}", NIBBLE),
        ("FLAG = {}", BOOL),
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
    PAIR: ["struct {left = 4, right = 0x81}"],
    SHAPE: ["Dot()", "Line(1)", "Box(0x6, true)"],
    COLOUR: ["Red", "Green", "Blue"],
    COUPLE: ["(2, 0x9)"],
    TRIPLE: ["[3, 1, 4]"],
    UNIT: ["()", "COUNT = COUNT + 1"],
}


@dataclass(frozen=True)
class Scope:
    result: str
    depth: int
    variables: tuple = ()
    """(name, type, whether it is mutable), latest last."""

    def deeper(self):
        return replace(self, depth=self.depth - 1)

    def bind(self, name, type_, mutable=False):
        others = tuple(variable for variable in self.variables if variable[0] != name)
        return replace(self, variables=(*others, (name, type_, mutable)))


def random_program(seed):
    """Source text whose `main` takes nothing and gives an integer."""
    return _Generator(random.Random(seed)).program()


class _Generator:
    def __init__(self, chance):
        self.chance = chance
        self.functions = []
        self.names = 0

    def program(self):
        parts = [PRELUDE, self.clauses(), *(self.function(f"f{i}") for i in range(3))]
        scope = Scope(INT, 3)
        calls = [
            f"try note({self.call(scope, function)}) catch {{_ => -1}}" for function in self.functions * 2
        ]
        return "\n".join(
            [*parts, f"function main() -> int = {' + '.join(f'(({call}) : int)' for call in calls)}\n"]
        )

    def function(self, name):
        params = [(self.fresh(), self.chance.choice(DATA)) for _ in range(self.chance.randint(1, 3))]
        scope = Scope(INT, 4, tuple((param, type_, False) for param, type_ in params))
        body = self.block(scope, INT, statements=5)
        self.functions.append((name, [type_ for _, type_ in params]))
        return f"function {name}({', '.join(f'{p} : {t}' for p, t in params)}) -> int = {body}"

    def clauses(self):
        lines = ["val measure : shape -> int", "scattered function measure"]
        for _ in range(self.chance.randint(1, 6)):
            pattern, scope = self.pattern(Scope(INT, 2), SHAPE, set())
            head = f"({pattern}{self.guard(scope)})"
            lines.append(f"function clause measure{head} = {self.block(scope, INT)}")
        self.functions.append(("measure", [SHAPE]))
        return "\n".join([*lines, "function clause measure(_) = 0", "end measure"])

    def fresh(self):
        self.names += 1
        return f"v{self.names}"

    def name(self, scope, taken=()):
        """Now and then it shadows a variable."""
        shadowable = [name for name, _, mutable in scope.variables if not mutable and name not in taken]
        return self.chance.choice(shadowable) if shadowable and self.chance.random() < 0.25 else self.fresh()

    # Expressions

    def expr(self, scope, type_):
        return f"(({self.untyped(scope.deeper(), type_)}) : {type_})"

    def untyped(self, scope, type_):
        if scope.depth < 0 or self.chance.random() < 0.15:
            return self.atom(scope, type_)
        makers = {
            self.form: 9,
            self.block: 3,
            self.assign_then: 3,
            self.choice: 2,
            self.match: 2,
            self.attempt: 1,
        }
        if type_ == INT and self.functions:
            makers[lambda scope, _: self.call(scope, self.chance.choice(self.functions))] = 0.5
        if type_ == UNIT:
            makers |= {self.assignment: 8, self.loop: 3, self.early_return: 1}
        return self.chance.choices(list(makers), list(makers.values()))[0](scope, type_)

    def atom(self, scope, type_):
        names = [name for name, its_type, _ in scope.variables if its_type == type_]
        return self.chance.choice(names if names and self.chance.random() < 0.75 else ATOMS[type_])

    def form(self, scope, type_):
        template, *holes = self.chance.choice(FORMS[type_])
        return template.format(*(self.expr(scope, hole) for hole in holes))

    def call(self, scope, function):
        name, params = function
        return f"{name}({', '.join(self.expr(scope.deeper(), param) for param in params)})"

    def choice(self, scope, type_):
        return f"if {self.expr(scope, BOOL)} then {self.expr(scope, type_)} else {self.expr(scope, type_)}"

    def early_return(self, scope, _):
        return f"if {self.expr(scope, BOOL)} then return {self.expr(scope, scope.result)}"

    def assign_then(self, scope, type_):
        return f"{{ {self.assignment(scope, UNIT)}; {self.expr(scope, type_)} }}"

    def assignment(self, scope, _):
        targets = [(name, type_) for name, type_, mutable in scope.variables if mutable]
        name, type_ = self.chance.choice(targets or [("COUNT", INT)])
        parts = {BYTE: ("[5 .. 2]", NIBBLE), PAIR: (".left", INT), TRIPLE: ("[2]", INT)}
        part, type_ = parts[type_] if type_ in parts and self.chance.random() < 0.4 else ("", type_)
        return f"{name}{part} = {self.expr(scope, type_)}"

    def block(self, scope, type_, statements=2):
        lines = []
        for _ in range(self.chance.randint(statements // 2, statements)):
            bound = self.chance.choice(DATA)
            kind = self.chance.choices(["var", "let", "pattern", "run"], [4, 2, 0.7, 4])[0]
            if kind == "run":
                lines.append(self.expr(scope, UNIT))
            elif kind == "pattern":
                value = self.expr(scope, bound)
                pattern, scope = self.pattern(scope, bound, set(), refutable=self.chance.random() < 0.1)
                lines.append(f"let {pattern} = {value}")
            else:
                name = self.fresh() if kind == "var" else self.name(scope)
                lines.append(f"{kind} {name} : {bound} = {self.expr(scope, bound)}")
                scope = scope.bind(name, bound, kind == "var")
        # What a variable ends up holding must show in the trace.
        lines += [
            self.show(name, its_type)
            for name, its_type, mutable in scope.variables
            if mutable and statements > 2
        ]
        return "{\n" + ";\n".join([*lines, self.expr(scope, type_)]) + "\n}"

    def show(self, name, type_):
        shown = {
            INT: "{}",
            BOOL: "if {} then 1 else 0",
            PAIR: "{}.left",
            TRIPLE: "{}[2]",
            SHAPE: "measure({})",
        }
        shown |= {COLOUR: "unsigned(colour_bits({}))", COUPLE: "let (n, _) = {} in n"}
        return f'print_int("{name} ", {shown.get(type_, "unsigned({})").format(name)})'

    def loop(self, scope, _):
        name = self.fresh()
        body = self.expr(scope.bind(name, INT), UNIT)
        bound = f"min_int({self.expr(scope, INT)}, 2)"
        test = self.expr(scope, BOOL)
        return self.chance.choice(
            [
                f"foreach ({name} from 0 to {bound}) {{ {body} }}",
                f"foreach ({name} from {bound} downto -1 by 2) {{ {body} }}",
                f"{{ var {name} : int = 0; while ({{ {name} = {name} + 1; {name} < 4 }}) & {test} do {{ {body} }} }}",
                f"{{ var {name} : int = 0; repeat {{ {name} = {name} + 1; {body} }} until {test} | {name} > 2 }}",
            ]
        )

    # Patterns

    def match(self, scope, type_):
        subject = self.chance.choice(DATA)
        arms = [
            self.arm(*self.pattern(scope, subject, set()), type_) for _ in range(self.chance.randint(1, 3))
        ]
        if self.chance.random() < 0.95:
            arms.append(f"_ => {self.expr(scope, type_)}")
        return f"match {self.expr(scope, subject)} {{\n" + ",\n".join(arms) + "\n}"

    def attempt(self, scope, type_):
        name = self.name(scope)
        patterns = [f"Small({name})", f"Large({name}, _)", f"Large({name}, 0b1 @ _ : bits(7))"]
        arms = [
            self.arm(pattern, scope.bind(name, INT), type_) for pattern in self.chance.sample(patterns, 2)
        ]
        steps = [
            self.assignment(scope, UNIT),
            f"let _ = below({self.expr(scope, INT)}, 4)",
            self.expr(scope, type_),
        ]
        return f"try {{ {'; '.join(steps)} }} catch {{\n" + ",\n".join(arms) + "\n}"

    def arm(self, pattern, scope, type_):
        return f"{pattern}{self.guard(scope)} => {self.expr(scope, type_)}"

    def guard(self, scope):
        return f" if {self.expr(scope, BOOL)}" if self.chance.random() < 0.5 else ""

    def pattern(self, scope, type_, taken, refutable=True):
        """Its text, and the scope within it."""

        def part(its_type):
            nonlocal scope
            text, scope = self.pattern(scope, its_type, taken, refutable)
            return text

        def bind(its_type):
            nonlocal scope
            taken.add(name := self.name(scope, taken))
            scope = scope.bind(name, its_type)
            return name

        structured = {
            NIBBLE: [lambda: f"{bind('bits(1)')} : bits(1) @ _ : bits(3)"],
            BYTE: [lambda: f"{part(NIBBLE)} @ {part(NIBBLE)}"],
            COUPLE: [lambda: f"({part(INT)}, {part(NIBBLE)})"],
            PAIR: [lambda: f"struct {{left = {part(INT)}, right = {part(BYTE)}}}"],
            TRIPLE: [lambda: f"[{part(INT)}, _, {part(INT)}]"],
        }
        tests = {
            INT: [lambda: "1", lambda: "5"],
            BOOL: [lambda: "true", lambda: "false"],
            COLOUR: [lambda: "Red", lambda: "Blue"],
            NIBBLE: [
                lambda: "0x6",
                lambda: "0b0 @ _ : bits(3)",
                lambda: f"flag_bit({bind(BOOL)}) @ colour_bits({bind(COLOUR)}) @ _ : bits(1)",
            ],
            BYTE: [lambda: f"0b1 @ ({part(NIBBLE)} @ _ : bits(2)) @ 0b1"],
            SHAPE: [
                lambda: "Dot()",
                lambda: f"Line({part(INT)})",
                lambda: f"Box({part(NIBBLE)}, {part(BOOL)})",
                lambda: "Wide(_)",
            ],
        }
        makers = structured.get(type_, []) + (tests.get(type_, []) if refutable else [])
        if not makers or self.chance.random() < 0.3:
            text = f"({self.chance.choice([bind, bind, lambda _: '_'])(type_)} : {type_})"
        else:
            text = f"({self.chance.choice(makers)()})"
            if self.chance.random() < 0.2:
                text = f"({text} as {bind(type_)})"
        return text, scope
