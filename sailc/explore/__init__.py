"""`sailc explore`: what is shown of a state (`view`, `sail_lines`), in a terminal and in a browser."""
