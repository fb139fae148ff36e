"""The IR's functions as Python's."""
