"""From the forms of instructions to cases."""
