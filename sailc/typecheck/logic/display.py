"""Terms as a Sail programmer would write them."""

from sailc.typecheck.logic import terms
from sailc.typecheck.logic.terms import Op, Sum, Term, Var

_LONGEST_NUMBER = 256


def show(term: Term) -> str:
    match term:
        case bool():
            return str(term).lower()
        case int():
            return (
                str(term)
                if term.bit_length() <= _LONGEST_NUMBER
                else f"(a number of {term.bit_length()} bits)"
            )
        case Var():
            return term.name
        case Sum():
            return _sum(term)
    return _operation(term)


def _operation(term: Op) -> str:
    match term:
        case Op(">=0", (gap,)):
            left, right = _sides(gap)
            return (
                f"{show(right)} <= {show(left)}"
                if isinstance(left, int)
                else f"{show(left)} >= {show(right)}"
            )
        case Op("==0", (gap,)):
            return " == ".join(map(show, _sides(gap)))
        case Op("not", (Op("==0", (gap,)),)):
            return " != ".join(map(show, _sides(gap)))
        case Op("and", parts):
            return " & ".join(_grouped(part, "or") for part in parts)
        case Op("or", parts):
            return " | ".join(map(show, parts))
        case Op("pow2", (exponent,)):
            return f"2 ^ ({show(exponent)})" if isinstance(exponent, Sum) else f"2 ^ {show(exponent)}"
        case Op("if", (condition, then, otherwise)):
            return f"(if {show(condition)} then {show(then)} else {show(otherwise)})"
        case Op("exists", (*bound, body)):
            return f"(for some {' '.join(map(show, bound))}, {show(body)})"
    return f"{term.name}({', '.join(map(show, term.args))})"


def _grouped(term: Term, looser: str) -> str:
    return f"({show(term)})" if isinstance(term, Op) and term.name == looser else show(term)


def _sides(gap: Term) -> tuple[Term, Term]:
    """`a` and `b` such that the gap is `a - b`, with no minus sign in either."""
    left = terms.polynomial({product: n for product, n in terms.monomials(gap).items() if n > 0})
    return left, terms.sub(left, gap)


def _sum(term: Sum) -> str:
    text = ""
    for product, factor in sorted(term.terms.items(), key=lambda item: item[1] < 0):
        factors = [abs(factor)] if abs(factor) != 1 or not product else []
        sign = (" - " if factor < 0 else " + ") if text else ("- " if factor < 0 else "")
        text += sign + " * ".join(map(show, [*factors, *product]))
    return text
