from random import Random

import pytest

import sailmem
from sailmem import Budget, CatError, Model
from sailmem.cat import Cat, load_cat
from sailmem.cat.relations import Universe
from sailmem.models.axiomatic import Axiomatic
from sailmem.models.axiomatic.vocabulary import vocabulary_of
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
        ("co0", "co"),
        ("po & _", "po"),
        ('po; [~(if "none" then W else 0)]', "po"),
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
    cat = Cat(f"let left = {left}\nlet right = {right}\nempty 0")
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
        ("instructions R[{'once}]", "lacks bell files"),
        ("acyclic different-values(po)", "lacks relations on values"),
        ("acyclic same-low-order-bits", "lacks page tables"),
        ("empty PTE", "lacks page tables"),
        ("empty {'once}", "`'once` is not defined"),
        ("enum kinds = 'a || 'b empty match 'b with 'a -> 0 end", "no clause"),
        ("with each from fencerel", "is not a set"),
        ("let rec f(r) = f(r) acyclic f(po)", "recurses too deeply"),
        ("let rec f(s) = match s with {} -> 0 || e ++ t -> f(s) end acyclic f(W)", "recurses too deeply"),
        ("let typo = pox acyclic typo", "did you mean `po`"),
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


SEQUENTIAL = {
    "a compiled choice": """with order from linearisations(M \\ IW, po)
        let before = (order | IW * (M \\ IW)) & loc
        empty rf \\ (before \\ (before; [W]; before))""",
    "an interpreted choice": """with order from map (fun r -> r) (linearisations(M \\ IW, po))
        acyclic order | rf | co | fr""",
    "a walk over a set": """let rec join s = match s with {} -> 0 || p ++ others -> p ++ join others end
        acyclic join(po) | rf | co | fr""",
    "classes": """let threads = classes(int)
        forall events in threads do forall others in threads do
          acyclic (po & events * events) | (po & others * others) | rf | co | fr
        end end""",
    "lifting": """let each = classes([M])
        with order from linearisations(each, lift(each, po | rf | co | fr))
        acyclic order; order
        empty po \\ delift(order)""",
    "tags": """enum strength = 'weak || 'strong
        let order(tag) = match tag with 'strong -> po || _ -> 0 end
        forall tag in ~'weak do match tag with 'strong -> acyclic order(tag) | rf | co | fr end end""",
    "when": "let rec r = po | rf | co | fr | r; r when irreflexive r as sequential",
    "a comparison": "let cyclic = (po | rf | co | fr)+ & id empty (if cyclic = 0 then {} else W)",
    "subset and in": """procedure rec each(events, r) =
          forall e in events do empty (if (e, e) in r then W else if r subset r then {} else W) end
        end
        call each(M, (po | rf | co | fr)+)""",
    "recursion that is not monotone": "let rec r = po | (fr \\ r) | r acyclic r | rf | co",
    "its own co": """include "cross.cat" with co from cross(co_locs(co0, partition(W)))
        acyclic po | rf | co | (rf^-1; co)""",
}


@pytest.mark.parametrize("name", SEQUENTIAL)
def test_sequential_consistency_in_other_words(name):
    result = run(SEQUENTIAL[name])
    assert (len(result.states), result.observation) == (3, "Never")


def executions(text, test=STORE_BUFFERING):
    budget = Budget()
    return sum(
        count for _, count in Axiomatic(program(*test), Cat(text)).count_executions(budget)
    ), budget.flags


def test_each_choice_is_an_execution():
    """Two threads of two events have six interleavings, and there are four candidates."""
    assert executions("with o from linearisations(M \\ IW, po) acyclic o") == (24, set())
    assert executions("with s from classes(int) flag ~empty s & W as writes") == (8, {"writes"})
    assert executions("with s from {} empty 0") == (0, set())


def test_a_model_without_co_has_one_execution_for_each_last_write_that_is_observed():
    threads = " | ".join(3 * ["sw t0,0(a1)"])
    assert executions("acyclic po", ("RISCV", threads, "exists x=1"))[0] == 3
    assert executions("acyclic po", ("RISCV", threads, "exists y=1"))[0] == 1
    assert executions('include "cos.cat" acyclic po', ("RISCV", threads, "exists y=1"))[0] == 6


def test_a_check_after_with_is_a_violation_without_a_cycle():
    loaded, cat = program(*STORE_BUFFERING), Cat("with o from linearisations(M, po) acyclic o | fr as one")
    (candidate,) = Axiomatic(loaded, cat).candidates(loaded.condition.holds, forbidden=True)
    assert candidate.violations() == [("one", "with", ())]


@pytest.mark.parametrize(
    ("text", "words"), [("let r = po", "has no check"), ("let r = pox acyclic po", "`pox` is not defined")]
)
def test_a_doubtful_model_runs_with_a_warning(text, words):
    result = run(text)
    assert (len(result.states), [words in warning for warning in result.warnings]) == (4, [True])


@pytest.mark.parametrize(
    ("text", "coherent"),
    [
        ("acyclic po-loc | rf | co | fr", True),
        ("irreflexive po-loc?; (rf | co | fr)+", True),
        ('include "cos.cat" let fr = (rf^-1; co) \\ id acyclic po | rf | (co \\ coi) | coi | fr', True),
        ("acyclic (po-loc \\ R * R) | rf | co | fr", False),
        ("acyclic (po-loc \\ (po; po)) | rf | co | fr", False),
        ("acyclic po-loc; [~ACQUIRE] | rf | co | fr", False),
        ("flag ~acyclic po-loc | rf | co | fr as incoherent", False),
    ],
)
def test_coherence_is_seen_however_it_is_written(text, coherent):
    assert Cat(text).rules(vocabulary_of(load_isa("riscv64"))).coherent == coherent
