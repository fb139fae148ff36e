import pytest

from sailrt.manifest import ManifestError, check_names, load_manifest, parse_manifest
from tests.support.isas import TOY, toy_isa

TEXT = (TOY / "isa.toml").read_text()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("byte_order", "byteorder", "unknown key `byteorder`; did you mean `byte_order`"),
        ('next_pc = "nextIP"', "", "`registers.next_pc` is missing"),
        ('"big"', '"middle"', 'must be one of "little", "big"'),
        ("bit = 2", "bit = true", "`linux.error_flag.bit` must be an integer"),
        ("[linux]", '[linux]\nnumbering = { 3 = "read write", 4 = "open" }', "two calls the number 4"),
        ("[linux]", '[linux]\nnumbering = { read = "3" }', "must be a decimal number, not `read`"),
        ("[linux]", "[linux]\nstat = { sise = 8 }", "no field `sise`; did you mean `size`"),
        ("version = 1", "version = 2\nnew = 1", "reads manifests of version 1, not 2"),
        ("bits = 24", "bits = 20", "multiple of 8"),
        ("match = 0x80", "match = 0x81", "outside its `mask`"),
        ('name = "toy"', 'name = "toy"\nplatform = "risc"', "no platform `risc`; did you mean `riscv`"),
        ("[elf]", "[elf", "at line"),
    ],
)
def test_mistakes_are_named(old, new, message):
    with pytest.raises(ManifestError, match=message):
        parse_manifest(TEXT.replace(old, new))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_windows_reads_the_same(tmp_path, encoding):
    (tmp_path / "isa.toml").write_text(TEXT, encoding, newline="\r\n")
    assert load_manifest(tmp_path / "isa.toml") == parse_manifest(TEXT)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"reset"', '"restart"', "`entry.reset`: the spec has no function `restart`"),
        ('"long_form"', '"long_from"', "no mapping `long_from`; did you mean `long_form`"),
        ('"SP"', '"R13"', "`linux.stack_pointer`: the spec has no register `R13`"),
        ('"Call"', '"Svc"', "no constructor `Svc`"),
    ],
)
def test_names_must_be_the_specs(old, new, message):
    program = toy_isa().program
    known = {"functions": program.functions, "registers": program.globals, "constructors": ["Call"]}
    check_names(parse_manifest(TEXT), "isa.toml", **known)
    with pytest.raises(ManifestError, match=message):
        check_names(parse_manifest(TEXT.replace(old, new)), "isa.toml", **known)
