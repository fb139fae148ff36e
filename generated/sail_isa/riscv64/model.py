# Written by sailc from a Sail specification. Do not edit.
"""The program, as the runtime sees it."""

from __future__ import annotations

from sailrt.package import package_model

from .registers import REGISTERS
from .state import State

MODEL = package_model(
    __name__,
    REGISTERS,
    {
        "softfloat_f32add": "(bits(3), bits(32), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32sub": "(bits(3), bits(32), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32mul": "(bits(3), bits(32), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32div": "(bits(3), bits(32), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32sqrt": "(bits(3), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32muladd": "(bits(3), bits(32), bits(32), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f64add": "(bits(3), bits(64), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f64sub": "(bits(3), bits(64), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f64mul": "(bits(3), bits(64), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f64div": "(bits(3), bits(64), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f64sqrt": "(bits(3), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f64muladd": "(bits(3), bits(64), bits(64), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f32toi32": "(bits(3), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32toui32": "(bits(3), bits(32)) -> (bits(5), bits(32))",
        "softfloat_f32toi64": "(bits(3), bits(32)) -> (bits(5), bits(64))",
        "softfloat_f32toui64": "(bits(3), bits(32)) -> (bits(5), bits(64))",
        "softfloat_f64toi32": "(bits(3), bits(64)) -> (bits(5), bits(32))",
        "softfloat_f64toui32": "(bits(3), bits(64)) -> (bits(5), bits(32))",
        "softfloat_f64toi64": "(bits(3), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f64toui64": "(bits(3), bits(64)) -> (bits(5), bits(64))",
        "softfloat_i32tof32": "(bits(3), bits(32)) -> (bits(5), bits(32))",
        "softfloat_ui32tof32": "(bits(3), bits(32)) -> (bits(5), bits(32))",
        "softfloat_i64tof32": "(bits(3), bits(64)) -> (bits(5), bits(32))",
        "softfloat_ui64tof32": "(bits(3), bits(64)) -> (bits(5), bits(32))",
        "softfloat_i32tof64": "(bits(3), bits(32)) -> (bits(5), bits(64))",
        "softfloat_ui32tof64": "(bits(3), bits(32)) -> (bits(5), bits(64))",
        "softfloat_i64tof64": "(bits(3), bits(64)) -> (bits(5), bits(64))",
        "softfloat_ui64tof64": "(bits(3), bits(64)) -> (bits(5), bits(64))",
        "softfloat_f32tof64": "(bits(3), bits(32)) -> (bits(5), bits(64))",
        "softfloat_f64tof32": "(bits(3), bits(64)) -> (bits(5), bits(32))",
    },
    State,
)
