"""The specialiser: hot code becomes Python functions, derived from the Sail. See docs/specialiser.md."""
