"""Write small ELF executables, so that tests need no cross compiler and no stored binaries."""

import struct

CODE, DATA = 0x10000, 0x20000


def machine_code(isa, source):
    """Instructions are separated by semicolons or lines."""
    lines = filter(str.strip, source.replace(";", "\n").splitlines())
    return b"".join(isa.to_bytes(isa.assemble(line)) for line in lines)


def elf_file(
    segments,
    *,
    entry=CODE,
    symbols=None,
    machine=243,
    bits=64,
    order="little",
    flags=0,
    kind=2,
    bss=0,
    named=None,
):
    """`segments` maps addresses to bytes. Each is followed by `bss` zeros.

    `named` gives the name, the address and the size of a further section.
    """
    wide, prefix = bits == 64, "<" if order == "little" else ">"

    def pack(layout, *fields):
        return struct.pack(prefix + layout.replace("W", "Q" if wide else "I"), *fields)

    header_size, segment_size, section_size, symbol_size = (64, 56, 64, 24) if wide else (52, 32, 40, 16)
    start = header_size + segment_size * len(segments)
    table = body = b""
    for address, data in segments.items():
        place = start + len(body), address, address, len(data), len(data) + bss
        table += pack("II6W", 1, 7, *place, 1) if wide else pack("I7W", 1, *place, 7, 1)
        body += data

    names, entries = b"\0", bytes(symbol_size)
    for name, value in (symbols or {}).items():
        about = 0x10, 0, 0xFFF1  # A global, absolute symbol.
        entries += pack("I", len(names))
        entries += pack("BBHWW", *about, value, 0) if wide else pack("WWBBH", value, 0, *about)
        names += name.encode() + b"\0"
    sections, name_at = bytes(section_size), len(names)
    names += named[0].encode() + b"\0" if named else b""
    for section_type, data, link, entry_size in ((3, names, 0, 0), (2, entries, 1, symbol_size)):
        sections += pack(
            "II4WIIWW", 0, section_type, 0, 0, start + len(body), len(data), link, 1, 1, entry_size
        )
        body += data
    if named:
        sections += pack("II4WIIWW", name_at, 8, 3, named[1], 0, named[2], 0, 0, 1, 0)

    identity = b"\x7fELF" + bytes([1 + wide, 1 + (order == "big"), 1]) + bytes(9)
    places = entry, header_size, start + len(body)
    sizes = header_size, segment_size, len(segments), section_size, len(sections) // section_size, 1
    return identity + pack("HHI3WI6H", kind, machine, 1, *places, flags, *sizes) + table + body + sections
