"""herd's `.litmus` format, apart from any ISA."""

from sailmem.core.litmus import Place, Test
from sailmem.inputs.litmus.parser import parse_test, read_test

__all__ = ["Place", "Test", "parse_test", "read_test"]
