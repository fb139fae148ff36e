// Taking strings apart, and the white space of assembly syntax.

$ifndef _MAPPING
$define _MAPPING

$include <arith.sail>
$include <option.sail>

val string_length = pure "string_length" : string -> nat
val string_append = pure "concat_str" : (string, string) -> string
val string_startswith = pure "string_startswith" : (string, string) -> bool
val n_leading_spaces = pure "n_leading_spaces" : string -> nat

// Both stop at the end of a string that is too short.
val string_take = pure "string_take" : (string, nat) -> string
val string_drop = pure "string_drop" : (string, nat) -> string

/*! Prints nothing, and reads any number of spaces. */
val opt_spc : unit <-> string
function opt_spc_forwards_matches() = true
function opt_spc_forwards() = ""
function opt_spc_backwards_matches(text) = eq_int(string_length(text), n_leading_spaces(text))
function opt_spc_backwards(_) = ()

/*! Prints one space, and reads any number. */
val def_spc : unit <-> string
function def_spc_forwards_matches() = true
function def_spc_forwards() = " "
function def_spc_backwards_matches(text) = opt_spc_backwards_matches(text)
function def_spc_backwards(_) = ()

/*! Prints one space, and reads at least one. */
val spc : unit <-> string
function spc_forwards_matches() = true
function spc_forwards() = " "
function spc_backwards_matches(text) = and_bool(string_startswith(text, " "), opt_spc_backwards_matches(text))
function spc_backwards(_) = ()

/*! The comma between operands. */
mapping sep : unit <-> string = { () <-> opt_spc() ^ "," ^ def_spc() }

$endif
