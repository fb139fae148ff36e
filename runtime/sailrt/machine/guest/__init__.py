"""What a guest program comes in, and talks to."""
