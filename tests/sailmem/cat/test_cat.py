from random import Random

import pytest

import sailmem
from sailmem import CatError, Model
from sailmem.cat import Cat, load_cat
from sailmem.cat.relations import Universe
from sailmem.models.axiomatic import Axiomatic
from sailrt import load_isa
from tests.support.litmus import MESSAGE_PASSING, STORE_BUFFERING, program

SIZE = 6


def composed(first, second):
    return {(a, d) for a, b in first for c, d in second if b == c}


@pytest.mark.parametrize("count", range(0, 30, 2))
def test_bit_sets_are_relations(count):
    chance = Random(count)
    first, second = ({divmod(pair, SIZE) for pair in chance.sample(range(SIZE**2), count)} for _ in range(2))
    universe = Universe(SIZE)
    bits, other = universe.relation(first), universe.relation(second)
    closure = set(first)
    for _ in range(SIZE):
        closure |= composed(closure, first)
    assert set(universe.pairs(universe.sequence(bits, other))) == composed(first, second)
    assert set(universe.pairs(universe.closure(bits))) == closure
    assert set(universe.pairs(universe.inverse(bits))) == {(b, a) for a, b in first}
    assert universe.domain(bits) == sum({1 << a for a, _ in first})
    assert universe.range(bits) == sum({1 << b for _, b in first})


def run(text, test=STORE_BUFFERING):
    return sailmem.run(program(*test), Model("mine", lambda loaded: Axiomatic(loaded, Cat(text))))


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("po | rf; po", "po | (rf; po)"),
        ("po; rf^-1 \\ po", "po; (invrf \\ po)"),
        ("loc \\ rf & int", "loc \\ rfi"),
        ("loc \\ rf \\ co", "loc \\ (rf | co)"),
        ("po & W * R", "[W]; po; [R]"),
        ("(po | rf)*", "id | (po | rf)+"),
        ("po* \\ po", "id"),
        ("rf? ; po", "po | rf; po"),
        ("~po & int", "int \\ po"),
        ("let none = 0 in po & ~none", "po"),
        ("[~W]", "[R]"),
        ("fr", "(rf^-1; co) \\ id"),
        ("[range(rf)]", "[R]"),
        ("[FW]", "[W \\ IW]"),
        ("let twice(f, r) = f(f(r)) in twice((fun r -> r; rf^-1?), po)", "po; invrf?; invrf?"),
        ("let (a, b) = (po, rf) and c = co in a | b | c", "po | rf | co"),
        ("try nothing with po", "po"),
        ('if "variant" then 0 else po', "po"),
        ("let rec r = po | rf | r; r in r", "(po | rf)+"),
        ("let rec r = po | s; po and s = fr | r; fr in r", "(po | fr; po); (fr; po)*"),
        ("let rec S = IW | range([S]; rf) in [S]", "[IW | range([IW]; rf)]"),
        ("let rec r = po | (let rec s = r | s; fr in s); po in r", "po; (fr*; po)*"),
    ],
)
def test_expressions(left, right):
    cat = Cat(f"let left = {left}\nlet right = {right}")
    candidates = list(Axiomatic(program(*STORE_BUFFERING), cat).candidates())
    assert len(candidates) == 4
    assert any(candidate.relation("left") for candidate in candidates)
    assert all(candidate.relation("left") == candidate.relation("right") for candidate in candidates)


def test_statements():
    result = run(
        """RISCV "A title"
        include "cos.cat"  # A comment.
        procedure ordered(r) = acyclic r | rf | co | fr end
        if "weak" let ppo = 0 else let ppo = po end
        show ppo as shown
        call ordered(ppo)
        ~empty rf
        flag ~empty [IW]; rf as stale
        flag ~empty rfi as forwarded
        """
    )
    assert (len(result.states), result.flags) == (3, ("stale",))


def test_includes_are_found_beside_the_model_and_among_the_bundled_ones(tmp_path):
    (tmp_path / "more.cat").write_text('include "mine.cat"\nlet wr = [W]; po; [R]')
    (tmp_path / "mine.cat").write_text('include "tso.cat" include "more.cat" acyclic ppo | wr | rfe | fr')
    assert sailmem.run(program(*STORE_BUFFERING), str(tmp_path / "mine.cat")).observation == "Never"


def test_a_model_may_allow_incoherence():
    reads = "RISCV", "sw t0,0(a1) | lw a4,0(a1); lw a5,0(a1)", "exists 1:a4=1 /\\ 1:a5=0"
    assert run("acyclic (po-loc \\ R * R) | rf | co | fr", reads).observation == "Sometimes"
    assert run("acyclic (po-loc \\ W * W) | rf | co | fr", reads).observation == "Never"
    assert run('include "cos-opt.cat"', reads).observation == "Never"


def test_a_model_may_ignore_control_dependencies():
    guarded = "lw a4,0({}); beq a4,x0,out; sw t0,0({}); out:"
    test = "RISCV", f"{guarded.format('a1', 'a2')} | {guarded.format('a2', 'a1')}", "exists x=1 /\\ y=1"
    assert run("acyclic po-loc | rf | co | fr", test).observation == "Sometimes"
    assert run("acyclic ctrl | rf", test).observation == "Never"


def test_pruning_spares_checks_that_a_part_may_fail():
    """Until every location has its `rf`, some read has no write."""
    threads = " | ".join(
        f"sw t0,0({own}); lw a4,0(a1); lw a5,0(a2); lw a6,0(a3)" for own in ("a1", "a2", "a3")
    )
    test = "RISCV", threads, "locations [0:a5; 0:a6; 1:a4; 1:a6; 2:a4; 2:a5]"
    assert len(run("acyclic po-loc | rf | co | fr\nempty R \\ range(rf)", test).states) == 64


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("acyclic pox", "did you mean `po`"),
        ("acyclic R", "is a set, where a relation is needed"),
        ("acyclic po | W", "is a set, where a relation is needed"),
        ("acyclic po rf", "is not a function"),
        ("acyclic fencerel", "neither a set nor a relation"),
        ("acyclic (po", "expected `)`"),
        ("acyclic nodetour(po, rf)", "expected 3 values"),
        ("(* open", "never closed"),
        ('include "absent.cat"', "no file `absent.cat`"),
        ("with mo from linearisations(M, po)", "lacks `with ... from`"),
        ("enum scopes = 'a || 'b", "lacks `enum`"),
        ("forall e in W do end", "lacks `forall`"),
        ("acyclic match W with || {} -> 0 || e ++ s -> po end", "lacks `match`"),
        ("acyclic iico_data", "lacks register events"),
        ("let rec f(r) = f(r) acyclic f(po)", "lacks recursive functions"),
        ("let rec r = po \\ r", "lacks `let rec` of a name"),
        ("acyclic " + "(" * 300, "nested"),
    ],
)
def test_a_mistake_or_a_missing_feature_is_named(text, words):
    with pytest.raises(CatError) as raised:
        run(f'"title"\n{text}')
    assert (raised.value.line, words in raised.value.reason) == (2, True), raised.value


def test_a_cycle_names_its_rules():
    threads = "sw t0,0(a1); fence w,w; sw t0,0(a2) | lw.aq a4,0(a2); lw a5,0(a1)"
    loaded = program("RISCV", threads, MESSAGE_PASSING[2])
    (candidate,) = Axiomatic(loaded).candidates(loaded.condition.holds, forbidden=True)
    (violation,) = candidate.violations()
    assert violation.check == "global-memory-order"
    assert [edge.rules for edge in violation.edges] == [
        ("ppo", "rule4-fence"),
        ("rfe",),
        ("ppo", "rule5-acquire"),
        ("fr",),
    ]


@pytest.mark.parametrize(("isa", "model"), [("riscv64", "rvwmo"), ("aarch64", "armv8"), ("power", "power")])
def test_every_reported_cycle_is_real(isa, model):
    checks = set()
    for seed in range(12):
        loaded = sailmem.load(
            sailmem.parse_test(sailmem.random_test(load_isa(isa), seed, accesses=4, threads=2))
        )
        for candidate in Axiomatic(loaded, load_cat(model)).candidates(forbidden=True):
            assert candidate.allowed == (not candidate.violations())
            for check, test, edges in candidate.violations():
                checks.add(check)
                assert [edge.target for edge in edges[:-1]] == [edge.source for edge in edges[1:]]
                assert test == "empty" or edges[-1].target == edges[0].source
                assert all((edge.source, edge.target) in candidate.relation(edge.rules[-1]) for edge in edges)
    assert len(checks) > 1


def test_the_search_path_and_variants_are_parameters(tmp_path):
    (tmp_path / "top.cat").write_text('include "parts.cat" acyclic ppo | rf | co | fr')
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib" / "parts.cat").write_text('let ppo = if "Strong" && not "weak" then po else 0')

    def observation(*variants):
        model = sailmem.find_model("top.cat", search_path=[tmp_path / "lib", tmp_path], variants=variants)
        return sailmem.run(program(*STORE_BUFFERING), model).observation

    assert observation("strong") == "Never"
    assert observation() == observation("strong", "weak") == "Sometimes"
