import pytest

import sailmem
from sailmem import Unsupported
from tests.support.litmus import litmus, program

PLAIN = litmus("AArch64", "STR W8,[X1]; L: | LDR W4,[X1]", "exists 1:X4=1")


@pytest.mark.parametrize(
    ("old", "new", "line", "feature", "evidence"),
    [
        ("0:X1=x", "0:X1=pte_x", 2, "page tables", "`pte_x`"),
        ("0:X1=x", "[TTD(x)]=(oa:PA(y), valid:0)", 2, "page tables", "`TTD(x)`"),
        ("0:X1=x", "0:X1=x:red", 2, "memory tags", "`x:red`"),
        ("0:X1=x", '0:X1=instr:"B .+8"', 2, "self-modifying code", "instr:"),
        ("exists", "exists ~fault(P0:L,x) /\\", 6, "faults", "`fault(P0:L,x)`"),
        ("| P1", "| P0.F", 3, "faults", "`P0.F`"),
        ("test\n", "test\nvariant=mixed, VMSA\n", 2, "page tables", "`variant=vmsa`"),
        ("test\n", "test\nVariant=LrScDiffOk\n", 2, "the variant `lrscdiffok`", "Variant="),
        ("test\n", "test\nTTHM=P0:HA\n", 2, "page tables", "TTHM"),
        ("STR W8,[X1]", "TLBI VMALLE1", 4, "page tables", "`TLBI VMALLE1`"),
        ("STR W8,[X1]", "LD1 {V0.4S},[X1]", 4, "vector registers", "LD1"),
        ("STR W8,[X1]", "UDF #0", 4, "faults", "UDF"),
        ("AArch64 test", "LISA test", 1, "the language LISA", "assembly"),
        ("AArch64 test\n{", "MIPS test\n{ ?!", 1, "the architecture MIPS", "--isa"),
    ],
)
def test_a_feature_that_we_lack_is_named(tmp_path, old, new, line, feature, evidence):
    (tmp_path / "t.litmus").write_text(PLAIN.replace("|P1", "| P1").replace(old, new, 1))
    with pytest.raises(Unsupported) as raised:
        sailmem.run(tmp_path / "t.litmus")
    assert (raised.value.line, raised.value.feature) == (line, feature)
    assert evidence in raised.value.reason


def test_names_that_only_look_like_features():
    final = "exists fault=0 /\\ tag=0 /\\ 0:X5=P0:L with old:exists;"
    loaded = program("AArch64", "L: NOP (* fault(P0) *)", final, "ins_t *p; 0:X5=0:L;")
    assert sailmem.run(loaded).observation == "Always"


@pytest.mark.parametrize("model", ["axiomatic", "promising", "flat", "gam"])
@pytest.mark.parametrize(("access", "verb"), [("STR", "stores into"), ("LDR", "loads from")])
def test_code_is_no_data(model, access, verb):
    loaded = program("AArch64", f"LDR X5,[X1]; {access} W8,[X5] | L: NOP", "", "int *x=P1:L;")
    with pytest.raises(Unsupported, match=f"self-modifying code.* {verb} code, at 1:L"):
        sailmem.run(loaded, model)


def test_a_return_address_without_a_label_has_herds_number():
    result = sailmem.run(program("AArch64", "NOP | NOP; BL L; NOP; L:", "exists 1:X30=20008"))
    assert (result.states, result.ok) == (("1:X30=20008;",), True)


def test_addresses_and_labels_print_as_in_herd():
    code = "ADD X4,X1,#4096; SUB X5,X2,#8; BL M; M: L:"
    result = sailmem.run(program("AArch64", code, 'locations [0:X4; 0:X5] exists 0:X30=label:"P0:L"'))
    assert (result.states, result.ok) == (('0:X4=x+4096; 0:X5=y+-8; 0:X30=label:"P0:L";',), True)
