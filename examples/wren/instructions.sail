// Each instruction is a constructor, an encoding, its assembly syntax and its meaning.

union clause instruction = Set : (regno, word)
mapping clause long_encoding = Set(rd, value) <-> 0xF @ rd @ 0b00 @ 0x00 @ value
mapping clause assembly = Set(rd, value) <-> "set " ^ reg(rd) ^ ", " ^ constant(value)
function clause execute Set(rd, value) = R(rd) = value

function add_into(rd : regno, addend : word, carry_in : bits(1)) -> unit = {
  let sum = unsigned(R(rd)) + unsigned(addend) + unsigned(carry_in);
  R(rd) = get_slice_int(16, sum, 0);
  carry = get_slice_int(1, sum, 16)
}

union clause instruction = Add : (regno, regno)
mapping clause short_encoding = Add(rd, rs) <-> 0x1 @ rd @ rs @ 0x00
mapping clause assembly = Add(rd, rs) <-> "add " ^ reg(rd) ^ ", " ^ reg(rs)
function clause execute Add(rd, rs) = add_into(rd, R(rs), 0b0)

union clause instruction = AddCarry : (regno, regno)
mapping clause short_encoding = AddCarry(rd, rs) <-> 0x2 @ rd @ rs @ 0x00
mapping clause assembly = AddCarry(rd, rs) <-> "adc " ^ reg(rd) ^ ", " ^ reg(rs)
function clause execute AddCarry(rd, rs) = add_into(rd, R(rs), carry)

union clause instruction = Load : (regno, regno, bits(8))
mapping clause short_encoding = Load(rd, base, n) <-> 0x3 @ rd @ base @ n
mapping clause assembly = Load(rd, base, n) <-> "ld " ^ reg(rd) ^ ", " ^ offset(n) ^ "(" ^ reg(base) ^ ")"
function clause execute Load(rd, base, n) = R(rd) = read_memory(Plain, R(base) + signed(n), 2)

union clause instruction = Store : (regno, regno, bits(8))
mapping clause short_encoding = Store(rs, base, n) <-> 0x4 @ rs @ base @ n
mapping clause assembly = Store(rs, base, n) <-> "st " ^ reg(rs) ^ ", " ^ offset(n) ^ "(" ^ reg(base) ^ ")"
function clause execute Store(rs, base, n) = {
  let address = R(base) + signed(n);
  announce_write(Plain, address, 2);
  let _ = write_memory(Plain, address, 2, R(rs));
}

union clause instruction = BranchNonZero : (regno, bits(8))
mapping clause short_encoding = BranchNonZero(rs, n) <-> 0x5 @ rs @ 0b00 @ n
mapping clause assembly = BranchNonZero(rs, n) <-> "bnz " ^ reg(rs) ^ ", " ^ offset(n)
function clause execute BranchNonZero(rs, n) = if R(rs) != 0x0000 then nextPC = PC + signed(n)

union clause instruction = Fence : unit
mapping clause short_encoding = Fence() <-> 0x6000
mapping clause assembly = Fence() <-> "fence"
function clause execute Fence() = barrier(Full)

union clause instruction = Halt : unit
mapping clause short_encoding = Halt() <-> 0x7000
mapping clause assembly = Halt() <-> "halt"
function clause execute Halt() = throw Halted()

end instruction
end short_encoding
end long_encoding
end execute
end assembly
