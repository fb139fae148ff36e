"""Litmus tests in C, in herd7's format.

tree               what a thread is, and the value of an expression
parser             a whole test; its functions go through `syntax` and `lowering`
program            a test that is ready to run
widths             whether a test's other types act as `int`
loops              the same tree without loops
"""
