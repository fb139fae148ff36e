"""Check a C compiler: run what it makes of a test under the ISA's model. See docs/compilers.md.

translation   the threads of some tests, as one file of C
build         that file compiled, and each test as a program of the machine
check         the outcomes of that program, beside those of the source
reports       what is said of them
"""
