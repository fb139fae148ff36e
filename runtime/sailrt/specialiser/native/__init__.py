"""The native tier: each template compiled to machine code by LLVM, and a loop that dispatches to them."""
