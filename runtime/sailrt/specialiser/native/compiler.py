"""From LLVM's assembly language to machine code: quickly at first, and well for what runs often."""

from __future__ import annotations

import ctypes
from functools import cache

import llvmlite.binding as llvm  # type: ignore[import-not-found, import-untyped, unused-ignore]

from sailrt.specialiser.native.function import Function

HOT = 1 << 19
"""Optimising a handler costs about as much as this many runs gain by it."""


class Compiler:
    """The code that it makes lives as long as it does."""

    def __init__(self) -> None:
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        self._engine = cache(_new_engine)
        self._entries: dict[str, ctypes.Array[ctypes.c_uint64]] = {}
        self._texts: dict[int, str] = {}
        self._count = 0

    def compile(self, function: Function) -> int:
        """Gives its address."""
        return self._compile(function.text(), optimises=True)

    def entry(self, function: Function) -> int:
        """The address of two words: that of its code, and how many more runs make it hot.

        The templates of different modes often come to the same code, and then share one.
        """
        if (text := function.text()) not in self._entries:
            self._entries[text] = (ctypes.c_uint64 * 2)(self._compile(text, optimises=False), HOT)
            self._texts[ctypes.addressof(self._entries[text])] = text
        return ctypes.addressof(self._entries[text])

    def optimise(self, entry: int) -> None:
        text = self._texts[entry]
        self._entries[text][0] = self._compile(text, optimises=True)

    def _compile(self, text: str, *, optimises: bool) -> int:
        self._count += 1
        engine, name = self._engine(optimises), f"f{self._count}"
        module = llvm.parse_assembly(text.replace("@function(", f"@{name}(", 1))
        module.verify()
        engine.add_module(module)
        engine.finalize_object()
        address: int = engine.get_function_address(name)
        return address


def _new_engine(optimises: bool) -> llvm.ExecutionEngine:
    machine = llvm.Target.from_default_triple().create_target_machine(opt=int(optimises), jit=True)
    return llvm.create_mcjit_compiler(llvm.parse_assembly(""), machine)
