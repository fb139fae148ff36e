// Condition codes.

type condition = bits(4)

/*! Reads the flags that the condition names, all of them and no others. */
function ConditionHolds(cond : condition) -> bool = {
  let holds : bits(1) = match cond[3 .. 1] {
    0b000 => NZCV[Z],                                    // EQ
    0b001 => NZCV[C],                                    // HS
    0b010 => NZCV[N],                                    // MI
    0b011 => NZCV[V],                                    // VS
    0b100 => NZCV[C] & NOT(NZCV[Z]),                     // HI
    0b101 => NOT(EOR(NZCV[N], NZCV[V])),                 // GE
    0b110 => NOT(EOR(NZCV[N], NZCV[V]) | NZCV[Z]),       // GT
    _     => return true,                                // AL, and NV too
  };
  // An odd condition is the opposite of the one before it.
  holds != cond[0 .. 0]
}

mapping condition_name : condition <-> string = {
  0x0 <-> "eq",
  0x1 <-> "ne",
  0x2 <-> "hs",
  0x2 <-> "cs",
  0x3 <-> "lo",
  0x3 <-> "cc",
  0x4 <-> "mi",
  0x5 <-> "pl",
  0x6 <-> "vs",
  0x7 <-> "vc",
  0x8 <-> "hi",
  0x9 <-> "ls",
  0xA <-> "ge",
  0xB <-> "lt",
  0xC <-> "gt",
  0xD <-> "le",
  0xE <-> "al",
  0xF <-> "nv",
}

/*! AL and NV have no opposite. */
mapping opposite_name : condition <-> string = {
  forwards cond if cond[3 .. 1] != 0b111 => condition_name(EOR(cond, 0x1)),
  backwards condition_name(cond) if cond[3 .. 1] != 0b111 => EOR(cond, 0x1),
}
