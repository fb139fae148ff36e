"""The host of sail-riscv 0.6, which has no configuration: it asks for each setting through an extern."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sailrt.platforms import riscv
from sailrt.spec.console import Console
from sailrt.spec.host import constant
from sailrt.spec.session import Session

__all__ = ["Host"]

_CLINT = 0x200_0000

_SETTINGS = {
    "plat_ram_base": 0x8000_0000,
    "plat_ram_size": 0x8000_0000,
    "plat_rom_base": 0x1000,
    "plat_rom_size": 0x100,
    "plat_clint_base": _CLINT,
    "plat_clint_size": 0xC_0000,
    "plat_uart_base": 0x1000_0000,
    "plat_uart_size": 0x100,
    # The model's own HTIF lies hidden under the CLINT, so that `tohost` is memory, which a machine watches.
    "elf_tohost": _CLINT,
    "plat_insns_per_tick": 100,
    "plat_cache_block_size_exp": 6,
    "plat_enable_misaligned_access": True,
    "plat_mtval_has_illegal_inst_bits": False,
    "speculate_conditional": True,
    "sys_enable_fdext": True,
    "sys_enable_rvc": True,
    "sys_enable_vext": True,
    "sys_enable_writable_fiom": True,
    "sys_enable_writable_misa": True,
    "sys_pmp_count": 0,
    "sys_pmp_grain": 0,
    "sys_vector_elen_exp": 6,
    "sys_vector_vlen_exp": 9,
    "sys_vext_vl_use_ceil": False,
    "sys_writable_hpm_counters": 0xFFFF_FFFF,
}
_OFF_UNLESS_SET = ("sys_enable_", "plat_enable_", "get_config_print_")
_TRACES = ("print_instr", "print_mem_access", "print_platform", "print_reg", "print_step")


class Host(riscv.Host):
    def __init__(self, terminal: Console) -> None:
        super().__init__(terminal)
        self.configure_reservations(3, True, False)

    def __attach__(self, session: Session) -> None:
        super().__attach__(session)
        self._registers = session.registers

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name in _SETTINGS or name.startswith(_OFF_UNLESS_SET):
            setting = _SETTINGS.get(name, False)
            return constant(lambda: setting)
        if name in _TRACES:
            return constant(lambda *_: None)
        function = super().__getattr__(name)
        return self._through_registers(function) if name.startswith(riscv.FLOAT_PREFIX) else function

    def _through_registers(self, operation: Callable[..., tuple[int, int]]) -> Callable[..., None]:
        """A floating-point extern gives nothing, and leaves its results in two registers."""

        def extern(*operands: int) -> None:
            self._registers["float_fflags"], self._registers["float_result"] = operation(*operands)

        return extern
