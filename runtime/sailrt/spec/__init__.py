"""Any compiled program, run by itself: its session, memory, hosts and paused outcomes."""
