"""Litmus tests in PTX, in Dat3M's format. See docs/ptx.md.

instructions   what each one does
parser         from text to a test
program        the test, ready to run
"""
