# Written by sailc from a Sail specification. Do not edit.
"""What the direct form acts on."""

from __future__ import annotations

from typing import Protocol

from sailrt import model

from .datatypes import Bits2, Bits3, Bits5, Bits32, Bits64


class Host(Protocol):
    """What the program needs from its host: a method for each extern."""

    def softfloat_f32add(self, arg0: Bits3, arg1: Bits32, arg2: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:7: val f32_add : (bits(3), bits(32), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32sub(self, arg0: Bits3, arg1: Bits32, arg2: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:8: val f32_sub : (bits(3), bits(32), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32mul(self, arg0: Bits3, arg1: Bits32, arg2: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:9: val f32_mul : (bits(3), bits(32), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32div(self, arg0: Bits3, arg1: Bits32, arg2: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:10: val f32_div : (bits(3), bits(32), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32sqrt(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:11: val f32_sqrt : (bits(3), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32muladd(
        self, arg0: Bits3, arg1: Bits32, arg2: Bits32, arg3: Bits32, /
    ) -> tuple[Bits5, Bits32]:
        """softfloat.sail:12: val f32_mul_add : (bits(3), bits(32), bits(32), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f64add(self, arg0: Bits3, arg1: Bits64, arg2: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:14: val f64_add : (bits(3), bits(64), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64sub(self, arg0: Bits3, arg1: Bits64, arg2: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:15: val f64_sub : (bits(3), bits(64), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64mul(self, arg0: Bits3, arg1: Bits64, arg2: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:16: val f64_mul : (bits(3), bits(64), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64div(self, arg0: Bits3, arg1: Bits64, arg2: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:17: val f64_div : (bits(3), bits(64), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64sqrt(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:18: val f64_sqrt : (bits(3), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64muladd(
        self, arg0: Bits3, arg1: Bits64, arg2: Bits64, arg3: Bits64, /
    ) -> tuple[Bits5, Bits64]:
        """softfloat.sail:19: val f64_mul_add : (bits(3), bits(64), bits(64), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f32toi32(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:21: val f32_to_i32 : (bits(3), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32toui32(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:22: val f32_to_ui32 : (bits(3), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f32toi64(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:23: val f32_to_i64 : (bits(3), bits(32)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f32toui64(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:24: val f32_to_ui64 : (bits(3), bits(32)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64toi32(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:26: val f64_to_i32 : (bits(3), bits(64)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f64toui32(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:27: val f64_to_ui32 : (bits(3), bits(64)) -> (bits(5), bits(32))"""
        ...

    def softfloat_f64toi64(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:28: val f64_to_i64 : (bits(3), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64toui64(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:29: val f64_to_ui64 : (bits(3), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_i32tof32(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:31: val i32_to_f32 : (bits(3), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_ui32tof32(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:32: val ui32_to_f32 : (bits(3), bits(32)) -> (bits(5), bits(32))"""
        ...

    def softfloat_i64tof32(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:33: val i64_to_f32 : (bits(3), bits(64)) -> (bits(5), bits(32))"""
        ...

    def softfloat_ui64tof32(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:34: val ui64_to_f32 : (bits(3), bits(64)) -> (bits(5), bits(32))"""
        ...

    def softfloat_i32tof64(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:36: val i32_to_f64 : (bits(3), bits(32)) -> (bits(5), bits(64))"""
        ...

    def softfloat_ui32tof64(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:37: val ui32_to_f64 : (bits(3), bits(32)) -> (bits(5), bits(64))"""
        ...

    def softfloat_i64tof64(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:38: val i64_to_f64 : (bits(3), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_ui64tof64(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:39: val ui64_to_f64 : (bits(3), bits(64)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f32tof64(self, arg0: Bits3, arg1: Bits32, /) -> tuple[Bits5, Bits64]:
        """softfloat.sail:41: val f32_to_f64 : (bits(3), bits(32)) -> (bits(5), bits(64))"""
        ...

    def softfloat_f64tof32(self, arg0: Bits3, arg1: Bits64, /) -> tuple[Bits5, Bits32]:
        """softfloat.sail:42: val f64_to_f32 : (bits(3), bits(64)) -> (bits(5), bits(32))"""
        ...


class State(model.State):
    """The registers of one machine, for the direct form."""

    __slots__ = (
        "PC",
        "f0",
        "f1",
        "f2",
        "f3",
        "f4",
        "f5",
        "f6",
        "f7",
        "f8",
        "f9",
        "f10",
        "f11",
        "f12",
        "f13",
        "f14",
        "f15",
        "f16",
        "f17",
        "f18",
        "f19",
        "f20",
        "f21",
        "f22",
        "f23",
        "f24",
        "f25",
        "f26",
        "f27",
        "f28",
        "f29",
        "f30",
        "f31",
        "fcsr",
        "mcause",
        "mepc",
        "mhartid",
        "mie",
        "mip",
        "mscratch",
        "mstatus",
        "mtval",
        "mtvec",
        "nextPC",
        "privilege",
        "x1",
        "x2",
        "x3",
        "x4",
        "x5",
        "x6",
        "x7",
        "x8",
        "x9",
        "x10",
        "x11",
        "x12",
        "x13",
        "x14",
        "x15",
        "x16",
        "x17",
        "x18",
        "x19",
        "x20",
        "x21",
        "x22",
        "x23",
        "x24",
        "x25",
        "x26",
        "x27",
        "x28",
        "x29",
        "x30",
        "x31",
    )
    PC: Bits64
    nextPC: Bits64
    x1: Bits64
    x2: Bits64
    x3: Bits64
    x4: Bits64
    x5: Bits64
    x6: Bits64
    x7: Bits64
    x8: Bits64
    x9: Bits64
    x10: Bits64
    x11: Bits64
    x12: Bits64
    x13: Bits64
    x14: Bits64
    x15: Bits64
    x16: Bits64
    x17: Bits64
    x18: Bits64
    x19: Bits64
    x20: Bits64
    x21: Bits64
    x22: Bits64
    x23: Bits64
    x24: Bits64
    x25: Bits64
    x26: Bits64
    x27: Bits64
    x28: Bits64
    x29: Bits64
    x30: Bits64
    x31: Bits64
    privilege: Bits2
    mstatus: Bits64
    mtvec: Bits64
    mepc: Bits64
    mcause: Bits64
    mtval: Bits64
    mscratch: Bits64
    mie: Bits64
    mhartid: Bits64
    mip: Bits64
    f0: Bits64
    f1: Bits64
    f2: Bits64
    f3: Bits64
    f4: Bits64
    f5: Bits64
    f6: Bits64
    f7: Bits64
    f8: Bits64
    f9: Bits64
    f10: Bits64
    f11: Bits64
    f12: Bits64
    f13: Bits64
    f14: Bits64
    f15: Bits64
    f16: Bits64
    f17: Bits64
    f18: Bits64
    f19: Bits64
    f20: Bits64
    f21: Bits64
    f22: Bits64
    f23: Bits64
    f24: Bits64
    f25: Bits64
    f26: Bits64
    f27: Bits64
    f28: Bits64
    f29: Bits64
    f30: Bits64
    f31: Bits64
    fcsr: Bits32
    host: Host
