"""The thread subsystem of Flat, Flowing, POP, NOP and PLDI11 (Pulte 2018, 3.4.6 and 6.3.8).

Threads execute out of order and speculatively. A model adds its `Rules` and a storage subsystem.

memory       requests as sets of bytes, and the memory at the bottom of any storage
stages       what the instructions of a thread have achieved, as sets
state        the state of a thread, and the steps that it may take
fetcher      an instruction in its place in a thread, and what it depends on
pseudocode   how far an instruction gets with what it knows
guards       the conditions that all the models share, and the `Rules` in which they differ
actions      what each step does
machine      single transitions, for explorers; history makes a graph of them
paths        for searches: a thread's states, without the detours that end in a restart
"""
