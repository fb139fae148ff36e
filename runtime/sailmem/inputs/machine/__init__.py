"""Litmus tests whose threads are assembly, for any compiled ISA."""
