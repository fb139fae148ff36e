// The entry points that `isa.toml` names, in terms of the official model's own.

val sailc_configure_reservations = impure "configure_reservations" : (int, bool, bool) -> unit

/*! Steps since the clock last ticked. */
register sailc_steps : int = 0

function sailc_reset() -> unit = {
  sailc_configure_reservations(
    config platform.reservation.reservation_set_size_exp,
    config platform.reservation.require_exact_reservation_addr,
    config platform.reservation.invalidate_on_same_hart_store,
  );
  init_model("");
  init_boot_requirements()
}

/*! Runs one instruction or takes one interrupt. Gives false after a trap that no handler can take. */
function sailc_step() -> bool = {
  let start = PC;
  if try_step(0, false) then {
    // The hart waits, and time passes until something wakes it or the wait times out.
    var ticks_left : int = config platform.max_time_to_wait;
    repeat {
      tick_clock();
      ticks_left = ticks_left - 1
    } until not(try_step(0, ticks_left <= 0))
  };
  sailc_steps = sailc_steps + 1;
  if sailc_steps >= plat_insns_per_tick then {
    sailc_steps = 0;
    tick_clock()
  };
  let has_no_handler = PC == zeros() | PC == start;
  not(has_no_handler & PC == (mtvec[Base] @ 0b00) & mepc == start)
}

/*! A compressed instruction names the one that it stands for. */
function sailc_execute(decoded : instruction) -> ExecutionResult =
  match execute(decoded) {
    ExecuteAs(expansion) => execute(expansion),
    executed => executed,
  }

/*! For an instruction that was given and not fetched, so `mtval` does not get its bits. */
function sailc_trap(failure : ExecutionResult) -> bool = {
  match failure {
    Trap(level, cause, address) => set_next_pc(exception_handler(level, cause, address)),
    Illegal_Instruction() => handle_exception(zeros(), E_Illegal_Instr()),
    Enter_Wait(_) => (),
    _ => return false,
  };
  true
}

$ifdef HAS_matching_pma_region

function sailc_main_memory(regions : list(PMA_Region)) -> option(PMA_Region) =
  match regions {
    [||] => None(),
    first :: others => match first.attributes.mem_type {
      MainMemory => Some(first),
      _ => sailc_main_memory(others),
    },
  }

/*! For footprints: where an address that was not stated may lie. */
function sailc_main_memory_or_none() -> option(PMA_Region) =
  if undefined : bool then sailc_main_memory(pma_regions) else None()

/*! A litmus test has main memory at every address. */
function sailc_litmus_reset() -> unit =
  match sailc_main_memory(pma_regions) {
    Some(region) => pma_regions = [| { region with base = zeros(), size = ones() } |],
    None() => (),
  }

$endif

$ifdef HAS_read_CSR
/*! As an instruction would see it: `mip` and `sip` with what the platform has raised. */
function sailc_read_csr(number : csreg) -> xlenbits =
  match number {
    0x344 => read_mip(IncludePlatformInterrupts).bits,
    0x144 => read_sip(IncludePlatformInterrupts).bits,
    _ => read_CSR(number),
  }
$endif

$ifdef HAS_translateAddr
/*! For a debugger, which reads code too. */
function sailc_physical_address(address : xlenbits) -> option(physaddrbits) = {
  let found = match translateAddr(Virtaddr(address), Load(Data)) {
    Err(_) => translateAddr(Virtaddr(address), InstructionFetch()),
    loadable => loadable,
  };
  match found { Ok(Physaddr(physical), _, _) => Some(physical), Err(_) => None() }
}
$endif
