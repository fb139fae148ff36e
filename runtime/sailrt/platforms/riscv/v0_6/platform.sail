// The entry points that `isa.toml` names, in terms of the model's own. `HAS_f` says that it defines `f`.

/*! Instructions since the clock last ticked. */
register sailc_steps : int = 0

function sailc_trapped_at() -> xlenbits =
$ifdef HAS_get_xepc
  get_xepc(Machine)
$else
  get_xret_target(Machine)
$endif

/*! Runs one instruction or takes one interrupt. Gives false after a trap that no handler can take. */
function sailc_step() -> bool = {
  let sailc_start = PC;
  if step(0) then sailc_steps = sailc_steps + 1;
  if sailc_steps >= plat_insns_per_tick() then {
    sailc_steps = 0;
    tick_clock()
  };
  if unsigned(PC) != 0 & PC != sailc_start then return true;
  let sailc_vector = get_mtvec();
  PC != [sailc_vector with 1 .. 0 = 0b00] | sailc_trapped_at() != sailc_start
}

/*! An instruction takes its own traps. */
function sailc_execute(decoded : ast) -> unit = {
$ifdef HAS_try_execute
  let _ = try_execute(decoded);
$else
  let _ = execute(decoded);
$endif
}

// An extension may decode an opcode in its own way, as CHERI does in capability mode.

mapping sailc_encdec : ast <-> bits(32) = {
  backwards opcode => ext_decode(opcode),
  forwards decoded if encdec_forwards_matches(decoded) => encdec_forwards(decoded),
$ifdef HAS_encdec_capmode
  forwards decoded if encdec_capmode_forwards_matches(decoded) => encdec_capmode_forwards(decoded),
$endif
}

mapping sailc_encdec_compressed : ast <-> bits(16) = {
  backwards opcode => ext_decode_compressed(opcode),
  forwards decoded if encdec_compressed_forwards_matches(decoded) => encdec_compressed_forwards(decoded),
$ifdef HAS_encdec_compressed_capmode
  forwards decoded if encdec_compressed_capmode_forwards_matches(decoded) =>
    encdec_compressed_capmode_forwards(decoded),
$endif
}

$ifdef HAS_readCSR
/*! The model's own gives zero for any number. */
function sailc_read_csr(number : csreg) -> xlenbits = {
  assert(is_CSR_defined(number, Machine));
  readCSR(number)
}
$endif
$ifdef HAS_read_CSR
function sailc_read_csr(number : csreg) -> xlenbits = read_CSR(number)
$endif

// For a debugger.
$ifdef HAS_virtaddr_bits
function sailc_physical_address(address : xlenbits) -> option(physaddrbits) =
  match translateAddr(virtaddr(address), Read(Data)) {
    TR_Address(physical, _) => Some(physaddr_bits(physical)),
    _ => None(),
  }
$else
$ifdef HAS_translateAddr
function sailc_physical_address(address : xlenbits) -> option(xlenbits) =
  match translateAddr(address, Read(Data)) { TR_Address(physical, _) => Some(physical), _ => None() }
$endif
$endif
