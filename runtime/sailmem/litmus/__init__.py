"""herd's `.litmus` format, apart from any ISA."""

from sailmem.litmus.reader import parse_test, read_test
from sailmem.litmus.tree import Place, Test

__all__ = ["Place", "Test", "parse_test", "read_test"]
