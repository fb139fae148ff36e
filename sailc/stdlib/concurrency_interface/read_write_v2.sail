// Memory accesses, version 2. Each arrives as an effect whose kind is the model's own `'mem_acc`.

$ifndef _CONCURRENCY_INTERFACE_READ_WRITE_V2
$define _CONCURRENCY_INTERFACE_READ_WRITE_V2

$include <arith.sail>
$include <concurrency_interface/common.sail>

/*! An access to some bytes, and to the tags of some capabilities, from one address upwards. */
struct Mem_request('n : Int, 'tags : Int, 'a : Int, 'space : Type, 'kind : Type), 'n >= 0 & 'tags >= 0 = {
  access_kind : 'kind,
  address : bits('a),
  address_space : 'space,
  size : int('n),
  num_tag : int('tags),
}

// The public conversions refuse an empty vector, which an access to tags alone has.
val __to_bytes = pure "to_bytes_le" : forall 'n. (int('n), bits(8 * 'n)) -> vector('n, bits(8))
val __from_bytes = pure "from_bytes_le" : forall 'n. (int('n), vector('n, bits(8))) -> bits(8 * 'n)

// A model supplies the `mem_acc_is_` functions for tools that cannot read its kinds; here none is called.

outcome sail_mem_read : forall 'n 'tags, 'n >= 0 & 'tags >= 0 & ('CHERI | 'tags == 0).
  Mem_request('n, 'tags, 'addr_size, 'addr_space, 'mem_acc)
    -> result((vector('n, bits(8)), vector('tags, bool)), 'abort)
with 'addr_size : Nat, 'addr_space : Type, 'mem_acc : Type, 'abort : Type, 'CHERI : Bool, 'cap_size_log : Nat = {
  val mem_acc_is_explicit : 'mem_acc -> bool
  val mem_acc_is_ifetch : 'mem_acc -> bool
  val mem_acc_is_ttw : 'mem_acc -> bool
  val mem_acc_is_relaxed : 'mem_acc -> bool
  val mem_acc_is_rel_acq_rcpc : 'mem_acc -> bool
  val mem_acc_is_rel_acq_rcsc : 'mem_acc -> bool
  val mem_acc_is_standalone : 'mem_acc -> bool
  val mem_acc_is_exclusive : 'mem_acc -> bool
  val mem_acc_is_atomic_rmw : 'mem_acc -> bool

  impl emulator(struct { access_kind, address, size, num_tag, _ }) = {
    let data : bits(8 * 'n) = if size > 0 then __sailc_read(access_kind, address, size) else sail_zeros(8 * size);
    var tags : vector('tags, bool) = vector_init(num_tag, false);
    foreach (i from 0 to (num_tag - 1))
      tags[i] = read_tag#(length(address), add_bits_int(address, i * pow2(sizeof('cap_size_log))));
    Ok((__to_bytes(size, data), tags))
  }
}

outcome sail_mem_write : forall 'n 'tags, 'n >= 0 & 'tags >= 0 & ('CHERI | 'tags == 0).
  (Mem_request('n, 'tags, 'addr_size, 'addr_space, 'mem_acc), vector('n, bits(8)), vector('tags, bool))
    -> result(unit, 'abort)
with 'addr_size : Nat, 'addr_space : Type, 'mem_acc : Type, 'abort : Type, 'CHERI : Bool, 'cap_size_log : Nat = {
  val mem_acc_is_explicit : 'mem_acc -> bool
  val mem_acc_is_ifetch : 'mem_acc -> bool
  val mem_acc_is_ttw : 'mem_acc -> bool
  val mem_acc_is_relaxed : 'mem_acc -> bool
  val mem_acc_is_rel_acq_rcpc : 'mem_acc -> bool
  val mem_acc_is_rel_acq_rcsc : 'mem_acc -> bool
  val mem_acc_is_standalone : 'mem_acc -> bool
  val mem_acc_is_exclusive : 'mem_acc -> bool
  val mem_acc_is_atomic_rmw : 'mem_acc -> bool

  impl emulator(struct { access_kind, address, size, num_tag, _ }, data, tags) = {
    if size > 0 then {
      __sailc_announce(access_kind, address, size);
      // This version has no way to tell the model that a store failed.
      let stored = __sailc_write(access_kind, address, size, __from_bytes(size, data));
      assert(stored, "memory refused a store that the model had decided on")
    };
    foreach (i from 0 to (num_tag - 1))
      write_tag#(length(address), add_bits_int(address, i * pow2(sizeof('cap_size_log))), tags[i]);
    Ok(())
  }
}

/*! Says where a store will write, before its data is known. */
outcome sail_mem_address_announce : forall 'n 'tags, 'n >= 0 & 'tags >= 0 & ('CHERI | 'tags == 0).
  Mem_request('n, 'tags, 'addr_size, 'addr_space, 'mem_acc) -> unit
with 'addr_size : Nat, 'addr_space : Type, 'mem_acc : Type, 'abort : Type, 'CHERI : Bool, 'cap_size_log : Nat = {
  impl emulator(write) = if write.size > 0 then __sailc_announce(write.access_kind, write.address, write.size)
}

$endif
