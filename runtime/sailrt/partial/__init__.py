"""A partial evaluator over the final IR, which footprints and the block specialiser share. Internal."""
