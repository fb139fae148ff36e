// An instruction's explicit use of a system register arrives as a plain register effect.

$ifndef _CONCURRENCY_INTERFACE_SYSREG
$define _CONCURRENCY_INTERFACE_SYSREG

$include <concurrency_interface/common.sail>

outcome sail_sys_reg_read : forall ('t : Type). ('sys_reg_id, register('t)) -> 't with 'sys_reg_id : Type = {
  impl emulator(_, source) = __deref(source)
}

outcome sail_sys_reg_write : forall ('t : Type). ('sys_reg_id, register('t), 't) -> unit with 'sys_reg_id : Type = {
  impl emulator(_, target, contents) = { *target = contents }
}

$endif
