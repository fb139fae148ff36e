"""What derivations make: templates of instructions, traces of accesses, and the clock."""
