"""Can a compiled concurrent program fail? See docs/verify.md.

building, subject        an executable from C; and one with its entry points and its model
threads, library, alone  a compiled thread; the functions that the verifier carries out; `check` and `setup`
rounds, parts, limits    a program under one bound on loops, and its search, whole or in parts
other_models             the slower way, for a model that is no cat file
results, counterexamples what is found, with an execution that goes wrong as text and as a picture
replay, exploring        the same as a trace, and in the explorer
verifier                 `verify`
"""
