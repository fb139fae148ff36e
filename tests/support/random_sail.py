"""Seeded, well-typed Sail programs that put effects and assignments in all the awkward places."""

import random
from dataclasses import dataclass, replace

from tests.support.random_forms import (
    ATOMS,
    BOOL,
    BYTE,
    COLOUR,
    COUPLE,
    DATA,
    FORMS,
    INT,
    LIST,
    NIBBLE,
    PAIR,
    PRELUDE,
    SHAPE,
    TEXT,
    TRIPLE,
    UNIT,
)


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
        parts = [PRELUDE, self.clauses(), self.function("f"), self.function("g")]
        calls = [self.call(Scope(INT, 0), function) for function in self.functions * 4]
        total = " + ".join(f"((try note({call}) catch {{_ => -1}}) : int)" for call in calls)
        return "\n".join([*parts, f"function main() -> int = {total}\n"])

    def function(self, name):
        params = [(self.fresh(), self.chance.choice(DATA)) for _ in range(self.chance.randint(1, 3))]
        if params[0][1] == COUPLE:  # Alone, a tuple would stand for two parameters.
            params.append((self.fresh(), INT))
        scope = Scope(
            INT, self.chance.choice([2, 3, 3]), tuple((param, type_, False) for param, type_ in params)
        )
        body = self.block(scope, INT, statements=5)
        self.functions.append((name, [type_ for _, type_ in params]))
        return f"function {name}({', '.join(f'{p} : {t}' for p, t in params)}) -> int = {body}"

    def clauses(self):
        lines = ["val measure : shape -> int", "scattered function measure"]
        for _ in range(self.chance.randint(1, 4)):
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
        if type_ == INT:
            makers[self.read_then_assign] = 1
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

    def read_then_assign(self, scope, _):
        """A variable is an operand, and a later operand changes it."""
        name = self.fresh()
        later = f"({{ {name} = {self.expr(scope.bind(name, INT, True), INT)}; {name} }})"
        holders = [
            "({}, {}) {{ (a, b) => a - b }}",
            "([|{}, {}|] : list(int)) {{ [|a, b|] => a - b, _ => 0 }}",
            "Large({}, 0x00 + {}) {{ Large(a, b) => a - unsigned(b), _ => 0 }}",
            "{} - {} {{ a => a }}",
        ]
        use = self.chance.choice(holders).format(name, later)
        return f"{{ var {name} : int = {self.expr(scope, INT)}; note(match {use}) }}"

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
                pattern, scope = self.pattern(scope, bound, set(), refutable=self.chance.random() < 0.05)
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
        shown |= {TEXT: "{{ print({}); 0 }}", LIST: "match {} {{ n :: _ => n, _ => 0 }}"}
        return f'print_int("{name} ", {shown.get(type_, "unsigned({})").format(name)})'

    def loop(self, scope, _):
        name = self.fresh()
        body = self.expr(scope.bind(name, INT), UNIT)
        bound = f"min_int({self.expr(scope, INT)}, 2)"
        test = self.expr(scope, BOOL)
        start, count = f"var {name} : int = 0", f"{name} = {name} + 1"
        return self.chance.choice(
            [
                f"foreach ({name} from 0 to {bound}) {{ {body} }}",
                f"foreach ({name} from {bound} downto -1 by 2) {{ {body} }}",
                f"{{ {start}; while ({{ {count}; {name} < 4 }}) & {test} do {{ {body} }} }}",
                f"{{ {start}; repeat {{ {count}; {body} }} until {test} | {name} > 2 }}",
            ]
        )

    # Patterns

    def match(self, scope, type_):
        subject = self.chance.choice(DATA)
        arms = [
            self.arm(*self.pattern(scope, subject, set()), type_) for _ in range(self.chance.randint(1, 3))
        ]
        if self.chance.random() < 0.98:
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
            TEXT: [lambda: '"b"', lambda: f"colour_name({bind(COLOUR)}) ^ {bind(TEXT)}"],
            LIST: [lambda: "[||]", lambda: f"{part(INT)} :: {part(LIST)}"],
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
