"""What each definition and type is called in Python, and which module has it."""
