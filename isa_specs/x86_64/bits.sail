// Single bits, counts of bits, and the order of bytes.

// BT, BTS, BTR, BTC

enum bit_test = { BT, BTS, BTR, BTC }

union clause instruction = TestBit : (bit_test, access_kind, size, operand, operand)

mapping bit_test_bits : bit_test <-> bits(2) = { BT <-> 0b00, BTS <-> 0b01, BTR <-> 0b10, BTC <-> 0b11 }
mapping clause encoding = TestBit(op, kind, size, x, Register(r))
  <-> (0x0F @ 0b101 @ bit_test_bits(op) @ 0b011, locking(kind), sized(size), RM(r, x))
  when op != BT | kind == Plain
mapping clause encoding = TestBit(op, kind, size, x, Immediate(i))
  <-> (0x0FBA, locking(kind), sized(size), MI(0b1 @ bit_test_bits(op), x, i))
  when op != BT | kind == Plain

function clause execute TestBit(op, kind, size, x, offset) = {
  refuse_two_addresses(x, offset);
  let n = read(size, offset);
  let position = n & to_bits(size, size - 1);
  // An offset in a register reaches the words before and after the address too.
  let place : place = match (x, offset) {
    (Memory(a), Register(_)) =>
      InMemory(kind, linear_address(a) + sail_arith_shiftright(sign_extend(64, n ^ position), 3)),
    (Memory(a), _) => InMemory(kind, linear_address(a)),
    _ => place_of(kind, size, x),
  };
  match place { InMemory(_, at) if op != BT => announce(kind, at, size), _ => () };
  let chosen = to_bits(size, 1) << unsigned(position[5 .. 0]);
  let a = At(size, place);
  match op {
    BT => (),
    BTS => At(size, place) = a | chosen,
    BTR => At(size, place) = a & ~(chosen),
    BTC => At(size, place) = a ^ chosen,
  };
  rflags[CF] = to_bit((a & chosen) != zeros(size));
  leave_lesser_flags_undefined()
}

mapping bit_test_name : bit_test <-> string = { BT <-> "bt", BTS <-> "bts", BTR <-> "btr", BTC <-> "btc" }
mapping clause assembly = backwards lock_text(kind) ^ bit_test_name(op) ^ two_operands(size, offset, x)
  => TestBit(op, kind, size, x, as_sized(8, offset))
mapping clause assembly = forwards TestBit(op, kind, size, x, offset)
  => lock_text(kind) ^ bit_test_name(op) ^ two_operands(size, offset, x)

// BSF, BSR. Of zero they leave the destination, though some processors clear its upper half.

/*! From the lowest bit, or from the highest. */
enum scan = { Forward, Reverse }

union clause instruction = ScanBits : (scan, size, regno, operand)

mapping scan_bit : scan <-> bits(1) = { Forward <-> 0b0, Reverse <-> 0b1 }
mapping clause encoding = ScanBits(way, size, r, x)
  <-> (0x0FB @ 0b110 @ scan_bit(way), NoPrefix, sized(size), RM(r, x))

function clause execute ScanBits(way, size, r, source) = {
  let a = read(size, source);
  let is_zero = a == zeros(size);
  let found : int = match way { Forward => count_trailing_zeros(a), Reverse => size - 1 - count_leading_zeros(a) };
  let result = if is_zero then R(size, r) else to_bits(size, found);
  if size == 32 then R(64, r) = (if is_zero then undefined else zeros(32)) @ result else R(size, r) = result;
  rflags[ZF] = to_bit(is_zero);
  rflags[CF] = undefined;
  leave_lesser_flags_undefined()
}

mapping scan_name : scan <-> string = { Forward <-> "bsf", Reverse <-> "bsr" }
mapping clause assembly = ScanBits(way, size, r, x) <-> scan_name(way) ^ two_operands(size, x, Register(r))

// TZCNT, LZCNT

union clause instruction = CountZeros : (scan, size, regno, operand)

mapping clause encoding = CountZeros(way, size, r, x)
  <-> (0x0FB @ 0b110 @ scan_bit(way), Repeat, sized(size), RM(r, x))

function clause execute CountZeros(way, size, r, source) = {
  let a = read(size, source);
  let count : int = match way { Forward => count_trailing_zeros(a), Reverse => count_leading_zeros(a) };
  R(size, r) = to_bits(size, count);
  rflags[CF] = to_bit(count == size);
  rflags[ZF] = to_bit(count == 0);
  leave_lesser_flags_undefined()
}

mapping count_name : scan <-> string = { Forward <-> "tzcnt", Reverse <-> "lzcnt", Forward <-> "rep bsf" }
mapping clause assembly = CountZeros(way, size, r, x) <-> count_name(way) ^ two_operands(size, x, Register(r))

// POPCNT

union clause instruction = CountOnes : (size, regno, operand)

mapping clause encoding = CountOnes(size, r, x) <-> (0x0FB8, Repeat, sized(size), RM(r, x))

function clause execute CountOnes(size, r, source) = {
  let a = zero_extend(64, read(size, source));
  var count : int = 0;
  foreach (i from 0 to 63) count = count + unsigned(a[i .. i]);
  R(size, r) = to_bits(size, count);
  rflags[ZF] = to_bit(count == 0);
  rflags[CF] = 0b0;
  rflags[OF] = 0b0;
  rflags[SF] = 0b0;
  rflags[AF] = 0b0;
  rflags[PF] = 0b0
}

mapping clause assembly = CountOnes(size, r, x) <-> "popcnt" ^ two_operands(size, x, Register(r))

// BSWAP

union clause instruction = SwapBytes : (size, regno)

mapping clause encoding = SwapBytes(size, r) <-> (0x0FC8, NoPrefix, sized(size), O(r)) when size >= 32

function clause execute SwapBytes(size, r) = R(size, r) = reverse_endianness(R(size, r))

mapping clause assembly = SwapBytes(size, r) <-> "bswap" ^ one_operand(size, Register(r))
