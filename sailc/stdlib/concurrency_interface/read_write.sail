// Memory accesses, version 1. Each arrives as an effect whose kind is the request's `Access_kind`.

$ifndef _CONCURRENCY_INTERFACE_READ_WRITE
$define _CONCURRENCY_INTERFACE_READ_WRITE

$include <concurrency_interface/common.sail>

enum Access_variety = { AV_plain, AV_exclusive, AV_atomic_rmw }
enum Access_strength = { AS_normal, AS_rel_or_acq, AS_acq_rcpc }
struct Explicit_access_kind = { variety : Access_variety, strength : Access_strength }

/*! An instruction's own access, a fetch, a table walk, or one that only the model can describe. */
union Access_kind('arch : Type) = {
  AK_explicit : Explicit_access_kind,
  AK_ifetch : unit,
  AK_ttw : unit,
  AK_arch : 'arch,
}

val __is_exclusive_access : forall ('arch : Type). Access_kind('arch) -> bool
function __is_exclusive_access(kind) =
  match kind { AK_explicit(struct { variety = AV_exclusive, _ }) => true, _ => false }

// Reads

struct Mem_read_request('n : Int, 'va : Int, 'pa : Type, 'walk : Type, 'arch : Type), 'n > 0 & 'va >= 0 = {
  access_kind : Access_kind('arch),
  va : option(bits('va)),
  pa : 'pa,
  translation : 'walk,
  size : int('n),
  tag : bool,
}

val mem_read_request_is_exclusive : forall 'n 'va ('pa 'walk 'arch : Type), 'n > 0 & 'va > 0.
  Mem_read_request('n, 'va, 'pa, 'walk, 'arch) -> bool
function mem_read_request_is_exclusive(read) = __is_exclusive_access(read.access_kind)

val mem_read_request_is_ifetch : forall 'n 'va ('pa 'walk 'arch : Type), 'n > 0 & 'va > 0.
  Mem_read_request('n, 'va, 'pa, 'walk, 'arch) -> bool
function mem_read_request_is_ifetch(read) = match read.access_kind { AK_ifetch() => true, _ => false }

/*! Gives the data, and the tag if it was asked for. */
outcome sail_mem_read : forall 'n 'va, 'n > 0 & 'va > 0.
  Mem_read_request('n, 'va, 'pa, 'translation_summary, 'arch_ak) -> result((bits(8 * 'n), option(bool)), 'abort)
with 'pa : Type, 'translation_summary : Type, 'arch_ak : Type, 'abort : Type = {
  val pa_bits : 'pa -> {'a, 'a in {32, 64}. bits('a)}

  impl emulator(read) = {
    let address = pa_bits(read.pa);
    let data = __sailc_read(read.access_kind, address, read.size);
    if read.tag then Ok((data, Some(read_tag#(bitvector_length(address), address)))) else Ok((data, None()))
  }
}

// Writes

struct Mem_write_request('n : Int, 'va : Int, 'pa : Type, 'walk : Type, 'arch : Type), 'n > 0 & 'va >= 0 = {
  access_kind : Access_kind('arch),
  va : option(bits('va)),
  pa : 'pa,
  translation : 'walk,
  size : int('n),
  value : option(bits(8 * 'n)),
  tag : option(bool),
}

val mem_write_request_is_exclusive : forall 'n 'va ('pa 'walk 'arch : Type), 'n > 0 & 'va > 0.
  Mem_write_request('n, 'va, 'pa, 'walk, 'arch) -> bool
function mem_write_request_is_exclusive(write) = __is_exclusive_access(write.access_kind)

/*! Writes the data, the tag or both, and gives whether the store took place. */
outcome sail_mem_write : forall 'n 'va, 'n > 0 & 'va > 0.
  Mem_write_request('n, 'va, 'pa, 'translation_summary, 'arch_ak) -> result(option(bool), 'abort)
with 'pa : Type, 'translation_summary : Type, 'arch_ak : Type, 'abort : Type = {
  val pa_bits : 'pa -> {'a, 'a in {32, 64}. bits('a)}

  impl emulator(write) = {
    let address = pa_bits(write.pa);
    let stored : bool = match write.value {
      None() => true,
      Some(data) => {
        __sailc_announce(write.access_kind, address, write.size);
        __sailc_write(write.access_kind, address, write.size, data)
      },
    };
    match write.tag {
      Some(tag) if stored => write_tag#(bitvector_length(address), address, tag),
      _ => (),
    };
    Ok(Some(stored))
  }
}

$endif
