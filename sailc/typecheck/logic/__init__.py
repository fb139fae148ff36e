"""Type-level arithmetic: terms in normal form, what is known of them, and the solver."""
