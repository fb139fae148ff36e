"""What every input makes and every model is given.

litmus, program, layout, condition   a test as it is written, and ready to run
facts                                what an ISA's manifest says of its memory model
protocol, execution, bounds          what a model offers, and what a search may spend
stepper, dependencies                the one way to run instructions, and to follow what they depend on
turns                                the loops whose count is known
bits, halves, in_order               sets and parts of registers; pairs as two accesses; a stepper as a value
"""
