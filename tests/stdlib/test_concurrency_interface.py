"""Requests made through either version of Sail's concurrency interface arrive as the runtime's effects."""

import pytest

from sailc.interpreter import interpret
from sailc.passes import lower
from sailrt.effects import ReadMem, WriteMemValue
from tests.support.recording import checked, compiled, effects_of, plain

SHARED = """
$include <concurrency_interface.sail>
enum fence = {Loads, Stores}
instantiation sail_barrier with 'barrier = fence
function order() -> unit = sail_barrier(Stores)
"""

VERSION_1 = (
    SHARED
    + """
function same(address : bits(32)) -> bits(32) = address
instantiation sail_mem_read with BINDINGS
instantiation sail_mem_write with BINDINGS

function load() -> bits(16) = {
  let request : Mem_read_request(2, 32, bits(32), unit, unit) = struct {
    access_kind = AK_ifetch(), va = None(), pa = 0x00000100, translation = (), size = 2, tag = false
  };
  match sail_mem_read(request) { Ok((data, _)) => data, Err() => exit() }
}

function store() -> bool = {
  let request : Mem_write_request(2, 32, bits(32), unit, unit) = struct {
    access_kind = AK_explicit(struct {variety = AV_exclusive, strength = AS_normal}),
    va = None(), pa = 0x00000200, translation = (), size = 2, value = Some(0x1234), tag = None()
  };
  match sail_mem_write(request) { Ok(Some(stored)) => stored, _ => exit() }
}

function by_hand() -> bool = write_mem#(Loads, 32, 0x00000200, 1, read_mem_ifetch#(Stores, 32, 0x00000100, 1))
""".replace(
        "BINDINGS",
        "'pa = bits(32), 'translation_summary = unit, 'arch_ak = unit, 'abort = unit, pa_bits = same",
    )
)

QUESTIONS = "explicit ifetch ttw relaxed rel_acq_rcpc rel_acq_rcsc standalone exclusive atomic_rmw"

VERSION_2 = (
    "$define CONCURRENCY_INTERFACE_V2"
    + SHARED
    + """
enum access = {Fetch, Data}
function never(_ : access) -> bool = false
instantiation sail_mem_read with BINDINGS
instantiation sail_mem_write with BINDINGS

function request(kind : access, address : bits(40)) -> Mem_request(2, 0, 40, unit, access) =
  struct {access_kind = kind, address = address, address_space = (), size = 2, num_tag = 0}

function load() -> bits(16) =
  match sail_mem_read(request(Fetch, 0x0000000100)) { Ok((bytes, _)) => bytes[1] @ bytes[0], Err() => exit() }

function store() -> bool = is_ok(sail_mem_write(request(Data, 0x0000000200), [0x12, 0x34], []))
""".replace(
        "BINDINGS",
        "'addr_size = 40, 'addr_space = unit, 'mem_acc = access, 'abort = unit, 'CHERI = false, "
        + "'cap_size_log = 0, "
        + ", ".join(f"mem_acc_is_{question} = never" for question in QUESTIONS.split()),
    )
)

EXCLUSIVE = ("AK_explicit", ("Explicit_access_kind", "AV_exclusive", "AS_normal"))


@pytest.fixture(scope="module", params=[interpret, compiled])
def models(request):
    return {1: request.param(lower(checked(VERSION_1))), 2: request.param(lower(checked(VERSION_2)))}


def call(model, name, loaded=0, stored=True):
    replies = {ReadMem: loaded, WriteMemValue: stored}
    effects, result = effects_of(model.monadic[name](), lambda effect: replies.get(type(effect)))
    return list(plain(tuple(effects))), result


@pytest.mark.parametrize(("version", "kind"), [(1, ("AK_ifetch",)), (2, "Fetch")])
def test_a_read(models, version, kind):
    assert call(models[version], "load", loaded=0xBEEF) == ([("ReadMem", kind, 0x100, 2)], 0xBEEF)


@pytest.mark.parametrize(("version", "kind"), [(1, EXCLUSIVE), (2, "Data")])
def test_a_write_is_announced_first(models, version, kind):
    expected = [("WriteEA", kind, 0x200, 2), ("WriteMemValue", kind, 0x200, 2, 0x1234)]
    assert call(models[version], "store") == (expected, True)


def test_version_1_tells_the_model_of_a_failed_store(models):
    assert call(models[1], "store", stored=False)[1] is False


@pytest.mark.parametrize("version", [1, 2])
def test_a_barrier(models, version):
    assert call(models[version], "order") == ([("Barrier", "Stores")], None)


def test_a_model_may_call_the_emulator_itself(models):
    assert call(models[1], "by_hand", loaded=7)[0] == [
        ("ReadMem", "Stores", 0x100, 1),
        ("WriteEA", "Loads", 0x200, 1),
        ("WriteMemValue", "Loads", 0x200, 1, 7),
    ]
