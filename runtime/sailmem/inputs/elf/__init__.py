"""Compiled programs: functions of an ELF file as the threads of a `Program`.

compiler   run a user's C compiler
image      the file as memory, with an area for each thread
code       its instructions, decoded on demand
sources    functions, lines and variables, from DWARF
loader     the program, in which threads have stacks and make calls
"""
