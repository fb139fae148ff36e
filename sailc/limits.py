"""Bounds on the input, each set well above what real specs need."""

MAX_FILE_BYTES = 64 << 20
"""The size of one Sail, project or configuration file."""

MAX_INCLUDES = 20_000
"""How often `$include` may take effect in one spec."""

MAX_INCLUDE_DEPTH = 100

MAX_NESTING = 4_000
"""The depth of an expression, pattern or type, and the length of a chain of operators."""

MAX_DATA_NESTING = 100
"""The depth of a configuration file."""

MAX_WIDTH = 1 << 24
"""The length of a vector, and the number of bits in a literal."""

MAX_DIGITS = 100_000
"""The length of a decimal literal."""

MAX_CALL_DEPTH = 100_000
"""Python frames, for the compiler and for the programs that it runs."""

SOLVER_EFFORT = 20_000_000
"""z3's steps for one constraint."""

MAX_ERRORS = 50
"""Type errors reported in one run."""
