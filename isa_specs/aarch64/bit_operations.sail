// Reversing, counting, magnitudes and checksums.

/*! Reverses the order of the elements within each container. */
val Reverse : forall 'n, 'n in {32, 64}. (bits('n), int, int) -> bits('n)
function Reverse(value, container, element) = {
  var result : bits('n) = Zeros();
  foreach (start from 0 to ('n - 1) by container) {
    foreach (offset from 0 to (container - 1) by element) {
      let part = LSR(value, start + offset) & low_ones('n, element);
      result = result | LSL(part, start + container - element - offset)
    }
  };
  result
}

// RBIT

union clause instruction = ReverseBits : (data_size, reg, reg)

mapping clause encoding = ReverseBits(datasize, d, n) <-> sf(datasize) @ 0b1011010110 @ 0b00000 @ 0b000000 @ n @ d

function clause execute ReverseBits(datasize, d, n) = X(datasize, d) = Reverse(X(datasize, n), datasize, 1)

mapping clause assembly = ReverseBits(datasize, d, n) <-> "rbit " ^ two_regs(datasize, d, n)

// REV16, REV32 and REV

union clause instruction = ReverseBytes : (access_size, data_size, reg, reg)

mapping clause encoding = ReverseBytes(container, datasize, d, n)
  <-> sf(datasize) @ 0b1011010110 @ 0b00000 @ 0b0000 @ size_field(container) @ n @ d
  when 8 < container & container <= datasize

function clause execute ReverseBytes(container, datasize, d, n) =
  X(datasize, d) = Reverse(X(datasize, n), container, 8)

mapping clause assembly = ReverseBytes(16, datasize, d, n) <-> "rev16 " ^ two_regs(datasize, d, n)
mapping clause assembly = ReverseBytes(32, 32, d, n) <-> "rev " ^ two_regs(32, d, n)
mapping clause assembly = ReverseBytes(32, 64, d, n) <-> "rev32 " ^ two_regs(64, d, n)
mapping clause assembly = ReverseBytes(64, 64, d, n) <-> "rev " ^ two_regs(64, d, n)
mapping clause assembly = ReverseBytes(64, 64, d, n) <-> "rev64 " ^ two_regs(64, d, n)

// ABS

union clause instruction = Absolute : (data_size, reg, reg)

mapping clause encoding = Absolute(datasize, d, n) <-> sf(datasize) @ 0b1011010110 @ 0b00000 @ 0b001000 @ n @ d

function clause execute Absolute(datasize, d, n) = X(datasize, d) = to_bits(datasize, abs_int(SInt(X(datasize, n))))

mapping clause assembly = Absolute(datasize, d, n) <-> "abs " ^ two_regs(datasize, d, n)

// CLZ and CLS

enum count_op = {CLZ, CLS}

union clause instruction = CountLeading : (count_op, data_size, reg, reg)

mapping count_op_field : count_op <-> bits(1) = { CLZ <-> 0b0, CLS <-> 0b1 }

mapping clause encoding = CountLeading(op, datasize, d, n)
  <-> sf(datasize) @ 0b1011010110 @ 0b00000 @ 0b00010 @ count_op_field(op) @ n @ d

function clause execute CountLeading(op, datasize, d, n) = {
  let operand = X(datasize, n);
  let count : int = match op {
    CLZ => count_leading_zeros(operand),
    CLS => count_leading_zeros(EOR(operand[datasize - 1 .. 1], operand[datasize - 2 .. 0])),
  };
  X(datasize, d) = to_bits(datasize, count)
}

mapping count_name : count_op <-> string = { CLZ <-> "clz", CLS <-> "cls" }

mapping clause assembly = CountLeading(op, datasize, d, n) <-> count_name(op) ^ " " ^ two_regs(datasize, d, n)

// CRC32B, CRC32H, CRC32W and CRC32X, and the same with Castagnoli's polynomial

union clause instruction = Checksum : (bool, access_size, reg, reg, reg)

mapping clause encoding = Checksum(castagnoli, size, d, n, m)
  <-> 0b0 @ 0b0011010110 @ m @ 0b010 @ flag(castagnoli) @ size_field(size) @ n @ d
  when size != 64
mapping clause encoding = Checksum(castagnoli, 64, d, n, m)
  <-> 0b1 @ 0b0011010110 @ m @ 0b010 @ flag(castagnoli) @ 0b11 @ n @ d

function clause execute Checksum(castagnoli, size, d, n, m) = {
  // The manual reverses the operands and the result. Reversing the polynomial comes to the same.
  let polynomial : bits(64) = ZeroExtend(if castagnoli then 0x82F63B78 else 0xEDB88320);
  var remainder : bits(64) = EOR(ZeroExtend(64, X(32, n)), ZeroExtend(64, X(size, m)));
  foreach (_step from 1 to size) {
    remainder = EOR(LSR(remainder, 1), polynomial & SignExtend(64, remainder[0 .. 0]))
  };
  X(32, d) = remainder[31 .. 0]
}

mapping checksum_name : bool <-> string = { false <-> "crc32", true <-> "crc32c" }

mapping checksum_operands : (access_size, reg, reg, reg) <-> string = {
  (8, d, n, m)  <-> "b " ^ three_regs(32, d, n, m),
  (16, d, n, m) <-> "h " ^ three_regs(32, d, n, m),
  (32, d, n, m) <-> "w " ^ three_regs(32, d, n, m),
  (64, d, n, m) <-> "x " ^ two_regs(32, d, n) ^ ", " ^ xreg(m),
}

mapping clause assembly = Checksum(castagnoli, size, d, n, m)
  <-> checksum_name(castagnoli) ^ checksum_operands(size, d, n, m)
