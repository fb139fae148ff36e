from sailmem.core.dependencies import Dependencies, Origin
from sailmem.core.stepper import Fault, Stepper
from sailrt import Done, Effect, Raised, ReadMem
from tests.support.litmus import program


def start(architecture, code, **more):
    test = program(architecture, code, "", **more)
    return Stepper(test, test.threads[0], test.threads[0].entry, Dependencies(test.facts))


def finish(stepper, loaded=0):
    """Each load is an event, numbered from 0."""
    loads = 0
    while isinstance(request := stepper.run(), Effect):
        if isinstance(request, ReadMem):
            stepper.dependencies.load(loads)
            loads += 1
        stepper.step(loaded if isinstance(request, ReadMem) else True)
    return request


def value(stepper, name):
    return stepper.get(stepper.program.isa.register(name))


def test_copies_go_their_own_ways():
    first = start("RISCV", "lw a4,0(a1); addi a5,a4,1")
    first.run()
    second = first.copy()
    assert finish(first, 4) == "finished"
    assert not second.dependencies.registers
    assert finish(second, 7) == "finished"
    assert (value(first, "a5"), value(second, "a5")) == (5, 8)


def test_endings():
    spinning = start("RISCV", "again: addi a5,a5,1; j again", unroll=3)
    assert (finish(spinning), value(spinning, "a5")) == ("cut", 4)
    wild = start("RISCV", "jr t1")
    assert finish(wild) == Fault(wild.thread.entry, 2)
    assert isinstance(finish(start("RISCV", "ebreak")).cause, Raised)


def test_a_write_to_part_of_a_register_keeps_the_dependencies_of_the_rest():
    stepper = start("PPC", "lwz r4,0(r1); lwz r5,0(r2); cmpwi r4,0; cmpwi cr1,r5,0; beq cr1,on; on: mfcr r6")
    finish(stepper)
    assert stepper.dependencies.control == {Origin(1)}
    assert [each for _, each in stepper.dependencies.registers["r6"]] == [{Origin(0), Origin(1)}]


def test_a_rehearsal_is_one_instruction():
    stepper = start("RISCV", "amoadd.w a4,t1,(a1); li a4,9")
    *_, last = stepper.rehearse(loaded=5)
    assert isinstance(last.effect, Done)
    assert (value(stepper, "a4"), stepper.pc) == (5, stepper.thread.entry)
