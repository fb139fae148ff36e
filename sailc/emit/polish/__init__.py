"""Rewrites of one translated function, which make it read well, type-check and compile."""
