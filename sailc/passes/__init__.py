"""Rewrites of the IR, one a file, and the list that orders them."""
