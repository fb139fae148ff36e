"""Print the threads of C tests for a compiler.

    P1 (atomic_int* y, int* x) { int r0 = atomic_load(y); if (r0) *x = 1; }      exists (1:r0=1)
becomes
    void thread0(void) {
        int32_t v0 = 0;
        v0 = atomic_load_explicit((_Atomic int32_t *)&location1_32, memory_order_seq_cst);
        if (v0) { *&location0_32 = 1; } else { }
        result1_0_32 = v0;
    }

It prints the tree, and no text of the test. So a plain access stays plain whatever its pointer's type, as in
herd7; loops are unrolled as far as the source model saw them; and tests share the threads that are alike.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sailmem.core.litmus import Place
from sailmem.inputs.c.lowering import ORDERS, UPDATES
from sailmem.inputs.c.program import CProgram
from sailmem.inputs.c.tree import (
    Assign,
    Binary,
    Block,
    CompareExchange,
    Cut,
    Expression,
    Fence,
    If,
    Load,
    Local,
    Location,
    Order,
    Store,
    Unsequenced,
    Update,
    operands,
    statements,
    terms,
)

_ORDER_NAMES = {order: name for name, order in ORDERS.items()}
_UPDATE_NAMES = {operator: name for name, operator in UPDATES.items()}
_NO_LOAD, _NO_STORE = ("rel", "acq_rel"), ("con", "acq", "acq_rel")

_PRELUDE = """#include <stdatomic.h>
#include <stdint.h>
#define APART __attribute__((aligned(64), used))
/* libgcc's atomics may ask which instructions the processor has. */
__attribute__((weak)) unsigned long __getauxval(unsigned long key) { (void)key; return 0; }
"""


class Variable(NamedTuple):
    symbol: str
    bits: int | None
    """`None` for those of a pointer."""

    @property
    def type(self) -> str:
        return {None: "intptr_t", 128: "__int128"}.get(self.bits, f"int{self.bits}_t")


class Symbols(NamedTuple):
    """Those of one test."""

    threads: tuple[str, ...]
    places: Mapping[Place, Variable]
    """Its locations, and where each thread leaves the locals that are observed."""
    cut: Variable
    """Set by a thread that passes the bound on loops."""


def misused_order(program: CProgram) -> str | None:
    """C does not define such an access, and compilers may drop it."""
    for statement in statements(sum(program.threads, ())):
        match statement:
            case Load(order=order) | CompareExchange(failure_order=order) if order in _NO_LOAD:
                return f"line {statement.line} reads with `{_ORDER_NAMES[order]}`"
            case Store(order=order) if order in _NO_STORE:
                return f"line {statement.line} stores with `{_ORDER_NAMES[order]}`"
    return None


class Unit:
    """One file."""

    def __init__(self) -> None:
        self._declarations: dict[str, None] = {}
        self._functions: dict[str, str] = {}
        """The name of each body."""

    def add(self, program: CProgram) -> Symbols:
        has_pointers = _has_pointers(program)
        local_bits, places = None if has_pointers else 32, {}
        for index, name in enumerate(program.test.memory):
            bits = None if has_pointers else max(program.test.bits.get(name, 32), 8)
            places[Place(None, name)] = self._variable(f"location{index}", bits)
        for thread, names in enumerate(program.observed):
            for index, name in enumerate(names):
                places[Place(thread, name)] = self._variable(
                    f"result{thread}_{index}", local_bits, "volatile "
                )
        cut = self._variable("cut", local_bits, "volatile ")
        bodies = (_Function(places, cut, thread).text(block) for thread, block in enumerate(program.threads))
        threads = [self._functions.setdefault(body, f"thread{len(self._functions)}") for body in bodies]
        return Symbols(tuple(threads), places, cut)

    def _variable(self, stem: str, bits: int | None, qualifier: str = "") -> Variable:
        variable = Variable(f"{stem}_{bits or 'pointer'}", bits)
        self._declarations[f"APART {qualifier}{variable.type} {variable.symbol};\n"] = None
        return variable

    def text(self) -> str:
        functions = (
            f"\n__attribute__((used)) void {name}(void) {{\n{body}}}\n"
            for body, name in self._functions.items()
        )
        return "".join([_PRELUDE, *self._declarations, *functions])


def _has_pointers(program: CProgram) -> bool:
    """Whether an address is ever a value, or is found otherwise than from a location's name."""
    values: list[Expression] = [*program.test.memory.values()]
    for statement in statements(sum(program.threads, ())):
        expressions = list(operands(statement))
        if isinstance(statement, Load | Store | Update | CompareExchange):
            if not (based := _based(expressions.pop(0))):
                return True
            expressions.append(based[1])
        values += expressions
    return any(isinstance(term, Location) for value in values for term in terms(value))


def _based(address: Expression) -> tuple[Location, Expression] | None:
    """A location and an offset, as in the `x + (r & 128)` of a false dependency."""
    match address:
        case Location():
            return address, 0
        case Binary("+", Location() as base, offset) | Binary("+", offset, Location() as base):
            return base, offset
    return None


class _Function:
    def __init__(self, places: Mapping[Place, Variable], cut: Variable, thread: int) -> None:
        self._places, self._cut, self._thread = places, cut, thread
        self._locals: dict[str, str] = {}

    def text(self, block: Block) -> str:
        lines = list(self._block(block))
        for place, variable in self._places.items():
            if place.thread == self._thread:
                lines.append(f"{variable.symbol} = {self._local(place.name)};")
        declarations = [f"{self._cut.type} {name} = 0;" for name in self._locals.values()]
        return "".join(f"    {line}\n" for line in (*declarations, *lines))

    def _local(self, name: str) -> str:
        return self._locals.setdefault(name, f"v{len(self._locals)}")

    def _value(self, expression: Expression) -> str:
        match expression:
            case Local(name):
                return self._local(name)
            case Location(name):
                return f"(intptr_t)&{self._places[Place(None, name)].symbol}"
            case Binary(operator, left, right):
                return f"({self._value(left)} {operator} {self._value(right)})"
            case _:
                return str(expression)

    def _pointer(self, address: Expression) -> tuple[str, str]:
        """With the type that it points to."""
        if not (based := _based(address)):
            return f"(intptr_t *){self._value(address)}", "intptr_t"
        variable = self._places[Place(None, based[0].name)]
        pointer = f"&{variable.symbol}"
        return pointer if based[1] == 0 else f"({pointer} + {self._value(based[1])})", variable.type

    def _atomic(self, function: str, address: Expression, *values: str, orders: tuple[Order, ...]) -> str:
        pointer, target = self._pointer(address)
        arguments = f"(_Atomic {target} *){pointer}", *values, *(_ORDER_NAMES[order] for order in orders)
        return f"{function}_explicit({', '.join(arguments)})"

    def _block(self, block: Block) -> Iterator[str]:
        local, value, atomic = self._local, self._value, self._atomic
        for statement in block:
            match statement:
                case Assign(target, expression):
                    yield f"{local(target)} = {value(expression)};"
                case Load(target, address, "na"):
                    yield f"{local(target)} = *{self._pointer(address)[0]};"
                case Load(target, address, order):
                    yield f"{local(target)} = {atomic('atomic_load', address, orders=(order,))};"
                case Store(address, expression, "na"):
                    yield f"*{self._pointer(address)[0]} = {value(expression)};"
                case Store(address, expression, order):
                    yield f"{atomic('atomic_store', address, value(expression), orders=(order,))};"
                case Update(target, address, operator, operand, order):
                    call = atomic(_UPDATE_NAMES[operator], address, value(operand), orders=(order,))
                    yield f"{local(target)} = {call};"
                case CompareExchange(target, succeeded, address, expected, desired, order, failure, is_weak):
                    function = f"atomic_compare_exchange_{'weak' if is_weak else 'strong'}"
                    call = atomic(function, address, "&seen", value(desired), orders=(order, failure))
                    yield f"{{ {self._pointer(address)[1]} seen = {value(expected)};"
                    yield f"  {local(succeeded)} = {call};"
                    yield f"  {local(target)} = seen; }}"
                case Fence(order):
                    yield f"atomic_thread_fence({_ORDER_NAMES[order]});"
                case If(condition, then, otherwise):
                    yield from (f"if ({value(condition)}) {{", *self._block(then), "} else {")
                    yield from (*self._block(otherwise), "}")
                case Unsequenced(parts):
                    yield from self._block(sum(parts, ()))
                case Cut():
                    yield f"{self._cut.symbol} = 1; return;"
