// The registers of the Branch and Fixed-Point facilities (Book I, 2.3 and 3.2).

/*! The current instruction's address. */
register CIA : doubleword

/*! The next instruction's address: `CIA + 4` until a branch changes it. */
register NIA : doubleword

register LR : doubleword
register CTR : doubleword

/*! The manual numbers the Condition Register's bits 32 to 63. No instruction touches bits 0 to 31. */
register CR : doubleword

bitfield exception_register : bits(64) = {
  SO : 32,
  OV : 33,
  CA : 34,
  STRING_LENGTH : 57 .. 63,
}
register XER : exception_register

// The Condition Register, by bit and by field

type cr_bit = bits(5)
type cr_field = bits(3)

function read_CR_bit(n : cr_bit) -> bits(1) = CR[32 + unsigned(n)]
function write_CR_bit(n : cr_bit, value : bits(1)) -> unit = CR[32 + unsigned(n)] = value
overload CR_bit = {read_CR_bit, write_CR_bit}

function read_CR_field(n : cr_field) -> bits(4) = {
  let first = 32 + 4 * unsigned(n);
  CR[first .. first + 3]
}
function write_CR_field(n : cr_field, value : bits(4)) -> unit = {
  let first = 32 + 4 * unsigned(n);
  CR[first .. first + 3] = value
}
overload CR_field = {read_CR_field, write_CR_field}

let CR0 : cr_field = 0b000

/*! The LT, GT and EQ bits of a field. */
function compare(a : int, b : int) -> bits(3) = if a < b then 0b100 else if a > b then 0b010 else 0b001

// The general registers

type gpr = bits(5)

register r0 : doubleword
register r1 : doubleword
register r2 : doubleword
register r3 : doubleword
register r4 : doubleword
register r5 : doubleword
register r6 : doubleword
register r7 : doubleword
register r8 : doubleword
register r9 : doubleword
register r10 : doubleword
register r11 : doubleword
register r12 : doubleword
register r13 : doubleword
register r14 : doubleword
register r15 : doubleword
register r16 : doubleword
register r17 : doubleword
register r18 : doubleword
register r19 : doubleword
register r20 : doubleword
register r21 : doubleword
register r22 : doubleword
register r23 : doubleword
register r24 : doubleword
register r25 : doubleword
register r26 : doubleword
register r27 : doubleword
register r28 : doubleword
register r29 : doubleword
register r30 : doubleword
register r31 : doubleword

function read_GPR(n : gpr) -> doubleword = match unsigned(n) {
   0 => r0,   1 => r1,   2 => r2,   3 => r3,   4 => r4,   5 => r5,   6 => r6,   7 => r7,
   8 => r8,   9 => r9,  10 => r10, 11 => r11, 12 => r12, 13 => r13, 14 => r14, 15 => r15,
  16 => r16, 17 => r17, 18 => r18, 19 => r19, 20 => r20, 21 => r21, 22 => r22, 23 => r23,
  24 => r24, 25 => r25, 26 => r26, 27 => r27, 28 => r28, 29 => r29, 30 => r30,  _ => r31,
}

function write_GPR(n : gpr, value : doubleword) -> unit = match unsigned(n) {
   0 => r0 = value,   1 => r1 = value,   2 => r2 = value,   3 => r3 = value,
   4 => r4 = value,   5 => r5 = value,   6 => r6 = value,   7 => r7 = value,
   8 => r8 = value,   9 => r9 = value,  10 => r10 = value, 11 => r11 = value,
  12 => r12 = value, 13 => r13 = value, 14 => r14 = value, 15 => r15 = value,
  16 => r16 = value, 17 => r17 = value, 18 => r18 = value, 19 => r19 = value,
  20 => r20 = value, 21 => r21 = value, 22 => r22 = value, 23 => r23 = value,
  24 => r24 = value, 25 => r25 = value, 26 => r26 = value, 27 => r27 = value,
  28 => r28 = value, 29 => r29 = value, 30 => r30 = value,  _ => r31 = value,
}

overload GPR = {read_GPR, write_GPR}

/*! The manual's `(RA|0)`. */
function GPR_or_zero(RA : gpr) -> doubleword = if RA == 0b00000 then sail_zeros(64) else GPR(RA)

/*! Writes a result. The `.` form, with Rc = 1, also records in CR0 how it compares with zero. */
function set_result(RT : gpr, result : doubleword, Rc : bits(1)) -> unit = {
  GPR(RT) = result;
  if Rc == 0b1 then CR_field(CR0) = compare(signed(result), 0) @ XER[SO]
}

/*! Sets OV and SO for an `o` form, and CR0 for a `.` form. SO is never read after it is written. */
function set_status(comparison : bits(3), overflow : bool, OE : bits(1), Rc : bits(1)) -> unit =
  if OE == 0b1 then {
    XER[OV] = bit_of(overflow);
    let summary = XER[SO] | bit_of(overflow);
    XER[SO] = summary;
    if Rc == 0b1 then CR_field(CR0) = comparison @ summary
  } else if Rc == 0b1 then CR_field(CR0) = comparison @ XER[SO]
