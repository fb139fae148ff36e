"""The specialiser: runs programs in code that it derives from the Sail. See docs/specialiser.md."""
