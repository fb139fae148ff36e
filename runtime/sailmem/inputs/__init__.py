"""From a file to a `Program`: a folder for each format, and for each language of threads.

litmus    herd's format, whatever the threads are written in
machine   threads in an ISA's assembly
c         threads in C
ptx       threads in PTX
"""
