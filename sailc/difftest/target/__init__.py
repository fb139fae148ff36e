"""The ISA under test: its facts, the forms of its instructions, and what its spec makes of a case."""
