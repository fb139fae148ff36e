"""A compiler from Sail to typed Python."""
