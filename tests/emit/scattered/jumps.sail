union clause op = Jump : bits(4)
mapping clause code = Jump(offset) <-> 0x1 @ offset when enabled

function clause count(0) = total = total + 800
