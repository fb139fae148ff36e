"""What all derivations for one processor share: what they have found out about its spec."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import count
from typing import Any, Literal, NoReturn, TypeAlias

from sailrt import ir
from sailrt.effects import Register
from sailrt.errors import Error
from sailrt.ir.traverse import walk
from sailrt.partial.logic import TooHard, Value
from sailrt.processor import Processor
from sailrt.specialiser.templates.site import Kind, Route, Site
from sailrt.specialiser.templates.slots import Slots
from sailrt.specialiser.terms.substitution import signature

Role: TypeAlias = Literal["data", "system", "clock", "cache"]
"""`system` registers hold the mode. Every step changes the `clock`, and accesses change a `cache`."""

_LONGEST_TABLE = 256
_ACCESSES = (ir.Request.READ_MEM, ir.Request.WRITE_MEM_VALUE)


class Outdated(Exception):
    """A register has turned out to have another role, so all that was derived must go."""


class Knowledge:
    def __init__(self, processor: Processor, learnt: Mapping[str, Role], *, is_shared: bool) -> None:
        """`learnt` has the roles that earlier derivations found, by the names of their registers."""
        self.processor, self.learnt, isa = processor, dict(learnt), processor.isa
        caches = [name for name, role in learnt.items() if role == "cache"]
        self.slots = slots = Slots(processor, caches, is_shared=is_shared)
        slots.load()
        self.library, entry = isa.library, isa.manifest.entry
        self.instruction_type = self.library.functions[entry.execute].params[-1].type
        self.roles: dict[Register[Any], Role] = {}
        """Those that are not `system`."""
        data = [*map(isa.register, isa.manifest.registers.general), isa.pc, isa.next_pc]
        for register in filter(None, data if entry.step else slots.numbers):
            self.roles |= dict.fromkeys([register, *slots.parts.get(register, ())], "data")
        for name, register in isa.model.registers.items():
            type_ = self.library.globals[name].type
            if isinstance(type_, ir.VectorType) and register not in slots.parts:
                if len(slots.value(register)) > _LONGEST_TABLE:
                    self.roles[register] = "data"
                elif isinstance(type_.item, ir.NamedType):
                    self.roles[register] = "cache"
        self.roles |= {register: learnt[register.name] for register in slots.every if register.name in learnt}
        self.decoders: dict[int, Callable[[Any, int], Any]] = {}
        """By size. Each takes a `Reader` and an opcode, and raises `Error` at one that it does not know."""
        if not entry.step:
            self.decoders = {
                size: lambda _, opcode: isa.decode(opcode) for size in isa.manifest.instruction_sizes
            }
        self.decoder_names: dict[int, str] = {}
        self.fetch: Route | None = None
        self.routes: dict[tuple[str | None, str], Route | None] = {}
        """`None` for a call that turned out to depend on more than an address."""
        self.refusals: Counter[str] = Counter()
        """How often each function could not run as compiled code."""
        self.opaque: set[str] = set()
        """Pure functions that branch so much on an operand that they are better called for each opcode."""
        self.relied_on: set[Register[Any]] = set()
        """The registers that some mode depends on."""
        self._register_arms: dict[tuple[ir.Match, int], list[ir.ReadRegister | ir.WriteRegister | None]] = {}
        self._numbers = count(1)
        self._plain: dict[tuple[Kind, int], Site] = {}
        self._reach_memory: dict[str, bool] = {}

    def role(self, register: Register[Any]) -> Role:
        return self.roles.get(register, "system")

    def learn(self, registers: Collection[Register[Any]], role: Role) -> NoReturn:
        self.learnt |= {each.name: role for each in registers}
        raise Outdated

    def require_data(self, registers: Collection[Register[Any]]) -> None:
        """A register that an operand names holds data, as those of floating point do."""
        others = [each for each in registers if self.role(each) == "system"]
        if any(self.role(each) in ("clock", "cache") for each in registers):
            raise TooHard("an operand may name a register of the clock")
        for register in others:
            for each in (register, *self.slots.parts.get(register, ())):
                self.learnt[each.name] = self.roles[each] = "data"
        if not self.relied_on.isdisjoint(others):
            raise Outdated

    def is_decoder(self, function: str) -> bool:
        """Whether it makes an instruction of a bit vector, or says whether one can be made."""
        definition = self.library.functions.get(function.removesuffix("_matches"))
        if definition is None or definition.result != self.instruction_type:
            return False
        return [type(param.type) for param in definition.params] == [ir.BitsType]

    def register_arms(self, match: ir.Match, count: int) -> list[ir.ReadRegister | ir.WriteRegister | None]:
        """For each number, its arm's body if that only reads one register, or writes a variable to it."""
        if (match, count) not in self._register_arms:
            found: list[ir.ReadRegister | ir.WriteRegister | None] = []
            for number in range(count):
                arm = next((arm for arm in match.arms if _may_take(arm.pattern, number)), None)
                match arm:
                    case ir.Arm(
                        ir.Equals() | ir.Wildcard(), (), ir.ReadRegister(_, ir.RegisterRef(), None) as body
                    ):
                        found.append(body)
                    case ir.Arm(
                        ir.Equals() | ir.Wildcard(),
                        (),
                        ir.WriteRegister(_, ir.RegisterRef(), None, ir.Local()) as write,
                    ):
                        found.append(write)
                    case _:
                        found.append(None)
            self._register_arms[match, count] = found
        return self._register_arms[match, count]

    def host_function(self, name: str) -> Any:
        try:
            return getattr(self.processor.state.host, name)
        except Error:
            return None

    def route(self, function: str | None, args: Sequence[Value], *, is_fetch: bool = False) -> Route | None:
        key = function, ", ".join(map(signature, args))
        if key not in self.routes:
            self.routes[key] = Route(function, tuple(args), is_fetch)
        return self.routes[key]

    def abandon(self, route: Route) -> None:
        self.routes.update({key: None for key, each in self.routes.items() if each is route})

    def site(self, route: Route, kind: Kind, size: int, result: Value) -> Site:
        key = f"{kind} {size} {signature(result)}"
        if key not in route.sites:
            route.sites[key] = Site(kind, size, next(self._numbers), route, result)
        return route.sites[key]

    def plain_site(self, kind: Kind, size: int) -> Site:
        if (kind, size) not in self._plain:
            devices = self.processor.memory.devices
            self._plain[kind, size] = Site(kind, size, next(self._numbers), is_near_devices=bool(devices))
        return self._plain[kind, size]

    def reaches_memory(self, function: str) -> bool:
        if function not in self._reach_memory:
            functions, seen, waiting = self.library.functions, {function}, [function]
            found: bool | None = False
            while waiting and not found:
                if (found := self._reach_memory.get(name := waiting.pop(), None)) is None:
                    nodes = walk(functions[name].body)
                    found = any(type(node) is ir.Perform and node.request in _ACCESSES for node in nodes)
                    called = {node.name: None for node in nodes if type(node) is ir.Call}
                    waiting += [
                        each for each in called if each not in seen and each not in self.library.externs
                    ]
                    seen.update(called)
            self._reach_memory.update({function: True} if found else dict.fromkeys(seen, False))
        return self._reach_memory[function]


def _may_take(pattern: ir.Pattern, number: int) -> bool:
    if isinstance(pattern, ir.Equals) and isinstance(pattern.value, ir.Literal):
        return pattern.value.value == number
    return True
