"""Questions for z3, written as SMT-LIB with the variables renumbered, so that equal ones look equal."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import permutations

from sailc.limits import SOLVER_EFFORT
from sailc.typecheck.logic import terms
from sailc.typecheck.logic.ranges import Domains
from sailc.typecheck.logic.terms import Kind, Op, Sum, Term, Var

_TABULATED_POWERS = 64
_MAX_TABULATED_POWERS = 300


class Query:
    """Asks for a counterexample: values that meet the facts and not the goal."""

    def __init__(self, facts: Sequence[Term], goal: Term) -> None:
        self._names: dict[Var, str] = {}
        self._exponents: dict[Term, str] = {}
        self._bound: set[Var] = set()
        claims = [f"(not {self._write(goal)})", *map(self._write, facts)]
        self.text = "".join(f"(declare-const {name} {_sort(var)})" for var, name in self._names.items())
        self.text += _assertions(claims)

    def _write(self, term: Term) -> str:
        match term:
            case bool():
                return "true" if term else "false"
            case int():
                return _number(term)
            case Var():
                return self._names.setdefault(term, f"v{len(self._names)}")
            case Sum():
                products = ([_number(n), *map(self._write, atoms)] for atoms, n in term.terms.items())
                return _fold("+", [_fold("*", factors) for factors in products])
            case Op("exists", (*bound, body)):
                unknowns = [var for var in bound if isinstance(var, Var)]
                self._bound.update(unknowns)
                binders = "".join(f"({self._write(var)} {_sort(var)})" for var in unknowns)
                return f"(exists ({binders}) {self._write(body)})"
        args = " ".join(map(self._write, term.args))
        if term.name == "pow2" and self._bound.isdisjoint(term.variables):
            self._exponents[term.args[0]] = args
        return _FORMS.get(term.name, f"({term.name} {{}})").format(args)

    def _laws_of_powers(self, domains: Domains) -> list[str]:
        """z3 has no integer powers, so `pow2` is a function that it knows only through these."""
        laws = []
        for exponent, a in self._exponents.items():
            laws += [f"(>= (pow2 {a}) 1)", f"(> (pow2 {a}) {a})"]
            low, high = domains.interval(exponent)
            first = int(min(max(low, 0), terms.MAX_EXPONENT))
            last = int(high) if 0 <= high - first < _MAX_TABULATED_POWERS else first + _TABULATED_POWERS
            for n in range(first, last + 1):
                laws.append(f"(=> (<= 0 {a} {n}) (<= (pow2 {a}) {_number(1 << n)}))")
                laws.append(f"(=> (>= {a} {n}) (>= (pow2 {a}) {_number(1 << n)}))")
        for a, b in permutations(self._exponents.values(), 2):
            laws.append(f"(=> (and (<= 0 {a}) (< {a} {b})) (<= (* 2 (pow2 {a})) (pow2 {b})))")
            laws.append(f"(=> (and (<= 0 {a}) (= (+ {a} 1) {b})) (= (* 2 (pow2 {a})) (pow2 {b})))")
        return laws

    def script(self, domains: Domains) -> str:
        return "(declare-fun pow2 (Int) Int)" + self.text + _assertions(self._laws_of_powers(domains))


_FORMS = {">=0": "(>= {} 0)", "==0": "(= {} 0)", "if": "(ite {})"}


def _fold(operator: str, operands: Sequence[str]) -> str:
    return f"({operator} {' '.join(operands)})" if len(operands) > 1 else operands[0]


def _assertions(claims: Sequence[str]) -> str:
    return "".join(f"(assert {claim})" for claim in claims)


def _sort(var: Var) -> str:
    return "Bool" if var.kind is Kind.BOOL else "Int"


def _number(value: int) -> str:
    if value < 0:
        return f"(- {_number(-value)})"
    if value.bit_length() <= 8192:
        return str(value)
    # `str` refuses very long numbers.
    return f"(+ (* {_number(value >> 4096)} {1 << 4096}) {value & ((1 << 4096) - 1)})"


class Z3:
    """One context, made on first use: most small specs never need it."""

    def __init__(self) -> None:
        import z3

        z3.set_param("ctrl_c", False)  # Or z3 takes the signal for itself, and only gives up one question.
        self._context = z3.Context()

    def _run(self, commands: str) -> str:
        import z3

        return str(z3.Z3_eval_smtlib2_string(self._context.ref(), commands)).strip()

    def refutes(self, script: str) -> bool | None:
        """Whether the script has no model; `None` if z3 gives up.

        The limit counts z3's steps, not seconds, so a spec that checks here checks on any machine.
        """
        # The incremental core answers in a fraction of the time; the tactic is better at products.
        for effort, command in (
            (SOLVER_EFFORT // 20, "(check-sat)"),
            (SOLVER_EFFORT, "(check-sat-using default)"),
        ):
            self._run(f"(push){script}")
            answer = self._run(f"(set-option :rlimit {effort}){command}(set-option :rlimit 0)")
            self._run("(pop)")
            if answer in ("sat", "unsat"):
                return answer == "unsat"
        return None
