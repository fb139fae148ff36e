"""The tiers in Python: a handler for each instruction, and blocks for hot code."""
