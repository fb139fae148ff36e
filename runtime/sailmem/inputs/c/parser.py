"""Read a C test. All but the functions is as in any litmus test.

C MP
{ x = 0; }
P0 (atomic_int* x) { atomic_store_explicit(x, 1, memory_order_release); }
exists (x=1)
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from sailmem.core import litmus
from sailmem.core.errors import LitmusError, Unsupported
from sailmem.core.litmus import Address, Declaration, Place, comparisons
from sailmem.core.sources import comment_end, normalised
from sailmem.inputs.c import syntax
from sailmem.inputs.c.lowering import Lowering
from sailmem.inputs.c.syntax import Node
from sailmem.inputs.c.tree import Assign, Block, CTest, Location, Value, statements, targets, wrapped
from sailmem.inputs.c.widths import bits_of, is_unlike_int
from sailmem.inputs.litmus.features import lacking, variants_in
from sailmem.inputs.litmus.parser import Heading, heading
from sailmem.inputs.litmus.states import StateParser
from sailrt.errors import suggestion

_STRUCTURE = re.compile(r"[{}]|\(\*|/\*|//.*")

_LACKING = {
    r"(?:READ_ONCE|WRITE_ONCE|smp_\w+|s?rcu_\w+|synchronize_s?rcu\w*|spin_\w+|(?:cmp)?xchg\w*)(?=\s*\()"
    r"|spinlock_t|atomic_t|__(?:load|store|fence|srcu|xchg|cmpxchg|atomic_op\w*)": "Linux's primitives",
    r"mtx_t|(?:mtx_\w+|(?:un)?lock)(?=\s*\()": "mutexes",
    r"atomic_flag": "`atomic_flag`",
    r"break|continue|goto|return|switch": "jumps",
    r"struct|union|enum|typedef": "structures and other declared types",
    r"float|double": "floating point",
    r"asm|__asm__": "inline assembly",
    r"(?:regions|scopes|levels)(?=\s*:)": "scopes and regions",
}
_LACKING_MARK = re.compile(r"\b(?:" + "|".join(f"({each})" for each in _LACKING) + r")\b")


def parse_c(text: str, file: str = "<litmus>") -> CTest:
    source = normalised(text)
    head = heading(source, file)
    text, ends = _without_comments(source, head.opening, file)

    def line(position: int) -> int:
        return text.count("\n", 0, position) + 1

    _refuse_lacking(text, head, file)
    if len(ends) < 2:
        raise LitmusError(file, line(ends[0]), "there are no threads: expected `P0 (int* x) { ... }`")
    opening = syntax.types().sub(
        lambda found: "int" + "\n" * found[0].count("\n"), text[head.opening + 1 : ends[0] - 1]
    )
    initial = StateParser(file, opening, line(head.opening)).initial()
    functions = syntax.functions("\n" * (line(ends[0]) - 1) + text[ends[0] : ends[-1]], file)
    final = StateParser(file, text[ends[-1] :], line(ends[-1])).final()

    names = _Names(file, initial, functions)
    try:
        bodies = tuple(names.body(index, function) for index, function in enumerate(functions))
    except RecursionError:
        raise LitmusError(file, line(ends[0]), "the threads are nested too deeply") from None
    lines = source.split("\n")
    threads = tuple(
        tuple(
            litmus.Statement(lines[at - 1].rstrip(), at)
            for at in range(function.children[0].line, line(end) + 1)
        )
        for function, end in zip(functions, ends[1:], strict=True)
    )
    memory = dict(sorted(names.memory.items()))
    parts = file, source, head.architecture, head.name, head.information, initial, threads
    test = CTest(*parts, *final, bodies, memory, names.bits)
    for declared, position in {
        each[0]: each.start() for each in syntax.types().finditer(text, head.opening)
    }.items():
        if any(is_unlike_int(word, test) for word in declared.split()):
            evidence = "numbers are `int`s here, and this test may have one that not both types hold"
            raise Unsupported(file, line(position), f"arithmetic in `{' '.join(declared.split())}`", evidence)
    return test


def _without_comments(source: str, opening: int, file: str) -> tuple[str, list[int]]:
    """With blanks in their place; and where the initial state and each function end.

    `(*` opens a comment, but in a function, where it reads through a pointer.
    """
    text, position, depth, opened = source, opening, 0, opening
    ends: list[int] = []
    is_final = False
    while found := _STRUCTURE.search(text, position):
        start, position = found.span()
        if found[0] == "{":
            if depth == 0:
                opened = start
                is_final |= bool(ends) and bool(re.search(r"\b(?:exists|forall)\b", text[ends[-1] : start]))
            depth += 1
        elif found[0] == "}":
            if depth == 0:
                raise LitmusError(file, text.count("\n", 0, start) + 1, "this `}` closes nothing")
            depth -= 1
            ends += [position] * (depth == 0 and not is_final)
        elif found[0] != "(*" or not (depth and ends):
            if found[0] in ("(*", "/*"):
                end = comment_end(text, start) if found[0] == "(*" else text.find("*/", position) + 2
                if end is None or end < position:
                    raise LitmusError(file, text.count("\n", 0, start) + 1, "this comment is never closed")
                position = end
            text = text[:start] + re.sub(r"[^\n]", " ", text[start:position]) + text[position:]
    if depth:
        raise LitmusError(file, text.count("\n", 0, opened) + 1, "this `{` is never closed")
    return text, ends


def _refuse_lacking(text: str, head: Heading, file: str) -> None:
    for key, value in head.information.items():
        for variant in sorted(variants_in(value)) if key.lower() == "variant" else ():
            if feature := lacking(variant):
                raise Unsupported(file, None, feature, f"it has `{key}={variant}`")
    if found := _LACKING_MARK.search(text, head.opening):
        feature = [*_LACKING.values()][(found.lastindex or 0) - 1]
        raise Unsupported(file, text.count("\n", 0, found.start()) + 1, feature, f"it has `{found[0]}`")


class _Names:
    """The locations of a test, and the locals of its threads."""

    def __init__(self, file: str, initial: Sequence[Declaration], functions: Sequence[Node]) -> None:
        self._file, self._initial = file, initial
        self.memory: dict[str, Value] = {}
        self.bits: dict[str, int] = {}
        for declaration in initial:
            _check_place(file, len(functions), declaration.place, declaration.line)
            if declaration.type and declaration.type.length:
                raise Unsupported(file, declaration.line, "arrays", f"`{declaration.place}` is one")
            if declaration.place.in_memory:
                self.memory[declaration.place.name] = self._value(declaration)

    def _value(self, declaration: Declaration) -> Value:
        if isinstance(value := _value(self._file, declaration), Location):
            self.memory.setdefault(value.name, 0)
        return value

    def body(self, index: int, function: Node) -> Block:
        signature, block = function.children
        _, name, parameters = syntax.piece(signature, self._file).children
        if name != f"P{index}":
            raise LitmusError(self._file, signature.line, f"expected `P{index}`, and not `{name}`")
        names = []
        for declared, parameter in (
            each.children for each in parameters.children if each.data == "parameter"
        ):
            if "*" not in declared.children:
                reason = f"`{parameter}` must be a pointer: a parameter is the address of its location"
                raise LitmusError(self._file, signature.line, reason)
            names.append(str(parameter))
            self.memory.setdefault(str(parameter), 0)
            self.bits.setdefault(str(parameter), bits_of(declared.children))
        own = [each for each in self._initial if each.place.thread == index]
        for each in own:
            if each.place.name in names:
                raise LitmusError(self._file, each.line, f"`{each.place}` is a parameter, and has its value")
        first = tuple(Assign(each.place.name, self._value(each), each.line) for each in own)
        lowering = Lowering(self._file, names, (each.target for each in first))
        body = first + lowering.block(block)
        return (
            *(Assign(local, 0, signature.line) for local in sorted(lowering.locals - _assigned(body))),
            *body,
        )


def check_names(test: CTest) -> None:
    """Those of its condition, `filter` and `locations`. A misspelt one would silently be 0."""
    for place, line in _mentions(test):
        _check_place(test.file, len(test.bodies), place, line)
        known = {*test.memory} if place.thread is None else _assigned(test.bodies[place.thread])
        if place.name not in known:
            owner = "there is no location" if place.thread is None else f"P{place.thread} has no local"
            raise LitmusError(test.file, line, f"{owner} `{place.name}`{suggestion(place.name, known)}")


def _mentions(test: CTest) -> Iterator[tuple[Place, int]]:
    yield from ((each.place, each.line) for each in test.locations)
    for proposition in (test.condition, test.filter or litmus.TRUE):
        for place, value, line in comparisons(proposition):
            yield place, line
            if isinstance(value, Place):
                yield value, line
            elif isinstance(pointer := _value(test.file, Declaration(place, None, value, line)), Location):
                yield Place(None, pointer.name), line


def _assigned(body: Block) -> set[str]:
    return {target for statement in statements(body) for target in targets(statement)}


def _check_place(file: str, threads: int, place: Place, line: int) -> None:
    if place.element is not None:
        raise Unsupported(file, line, "arrays", f"it has `{place}`")
    if place.name[0] in "%$":
        raise LitmusError(file, line, f"`{place.name}` is no name in C")
    if place.thread is not None and place.thread >= threads:
        raise LitmusError(file, line, f"there is no thread P{place.thread}")


def _value(file: str, declaration: Declaration) -> Value:
    place, _, value, line = declaration[:4]
    if isinstance(value, list) or (isinstance(value, Address) and value.of.element is not None):
        raise Unsupported(file, line, "arrays", f"`{place}` is given one, or an element's address")
    if isinstance(value, Address):
        if not value.of.in_memory:
            raise LitmusError(file, line, f"`{value.of}` is not a location")
        return Location(value.of.name)
    if not -(1 << 31) <= (value or 0) < 1 << 32:
        raise Unsupported(file, line, "numbers wider than `int`", f"it has `{value}`")
    return wrapped(value or 0)
