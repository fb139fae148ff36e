"""Firmware with a kernel, a device tree and a keyboard."""

import io
import os

import pytest

from sail_isa.riscv64 import ISA
from sailrt import Error, Machine
from tests.support.elf_files import CODE, DATA, elf_file, machine_code

TREE = b"\xd0\x0d\xfe\xed" + (12).to_bytes(4, "big") + b"tree"


def image(code=b"", offset=0x4000, size=0x1000):
    """Its first word jumps over the header."""
    header = (
        machine_code(ISA, "jal x0, 64") + bytes(4) + offset.to_bytes(8, "little") + size.to_bytes(8, "little")
    )
    return header.ljust(56, b"\0") + b"RSC\x05" + bytes(4) + code


def echo(tohost, fromhost):
    """Prints what is typed, up to a newline. The mailbox is at `DATA`."""
    wait = f"ld x7, {fromhost}(x5); beq x7, x0, -4; sd x0, {fromhost}(x5); andi x7, x7, 255"
    put = f"addi x6, x0, 0x101; slli x6, x6, 48; or x6, x6, x7; sd x6, {tohost}(x5)"
    ask = f"addi x6, x0, 0x100; slli x6, x6, 48; sd x6, {tohost}(x5)"
    leave = f"addi x7, x7, -10; bne x7, x0, -48; addi x6, x0, 1; sd x6, {tohost}(x5)"
    return machine_code(ISA, f"lui x5, {DATA >> 12}; {ask}; {wait}; {put}; {leave}")


@pytest.fixture
def file(tmp_path):
    def write(name, data):
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return write


@pytest.fixture
def firmware(file):
    symbols = {"tohost": DATA, "fromhost": DATA + 8}
    return file("firmware.elf", elf_file({CODE: machine_code(ISA, "jal x0, 0x4000")}, symbols=symbols))


def test_the_kernel_goes_where_its_header_says(file, firmware):
    machine = Machine(ISA, stdin=io.BytesIO(b"hi\nrest"), stdout=(printed := io.BytesIO()))
    kernel, tree = file("Image", image(echo(0, 8))), file("board.dtb", TREE)
    machine.boot(firmware, kernel=kernel, device_tree=tree, device_tree_address=0x3000)
    assert (machine.run(1000), printed.getvalue(), machine.memory.read(0x3000, 12)) == (0, b"hi\n", TREE)


def test_a_key_that_comes_later_reaches_a_guest_that_waits(file, firmware):
    reader, writer = os.pipe()
    with open(reader, "rb") as keyboard, open(writer, "wb", buffering=0) as keys:
        machine = Machine(ISA, stdin=keyboard, stdout=(printed := io.BytesIO()))
        machine.boot(firmware, kernel=file("raw", echo(0, 8)), kernel_address=CODE + 0x4000)
        assert (machine.run(5000), printed.getvalue()) == (None, b"")
        keys.write(b"\xff\n")
        assert (machine.run(5000), printed.getvalue()) == (0, b"\xff\n")


@pytest.mark.parametrize("order", [(0, 8), (8, 0)])
def test_stripped_firmware_has_its_mailbox_either_way_round(file, order):
    machine = Machine(ISA, stdin=io.BytesIO(b"a\n"), stdout=(printed := io.BytesIO()))
    machine.boot(file("stripped.elf", elf_file({CODE: echo(*order)}, named=(".htif", DATA, 16))))
    assert (machine.run(1000), printed.getvalue()) == (0, b"a\n")


@pytest.mark.parametrize(
    ("kernel", "tree", "address", "message"),
    [
        (b"no header", None, None, "address must be given"),
        (b"\x7fELF", None, None, "give the plain image"),
        (image(offset=0), None, None, "Image at 0x10000 would overlap .*firmware.elf"),
        (image(), TREE, CODE + 0x4FFC, "board.dtb at 0x14ffc would overlap .*Image"),
        (image(), TREE, None, "does not say where a device tree goes"),
        (image(), b"/dts-v1/;", 0x3000, "not a compiled device tree"),
        (image(), TREE[:10], 0x3000, "it has 10 of its 12 bytes"),
    ],
)
def test_bad_files_are_refused_before_anything_is_loaded(file, firmware, kernel, tree, address, message):
    machine, tree = Machine(ISA), tree and file("board.dtb", tree)
    with pytest.raises(Error, match=message):
        machine.boot(firmware, kernel=file("Image", kernel), device_tree=tree, device_tree_address=address)
    assert (machine.symbols, machine.memory.load(CODE, 4)) == ({}, 0)


def test_firmware_needs_a_mailbox(file):
    with pytest.raises(Error, match="no HTIF mailbox"):
        Machine(ISA).boot(file("process.elf", elf_file({CODE: bytes(4)})))
