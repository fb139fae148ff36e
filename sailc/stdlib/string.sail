// Building strings and printing them. `mapping.sail` takes them apart.

$ifndef _STRING
$define _STRING

$include <arith.sail>

val print = pure "print" : string -> unit
val prerr = pure "prerr" : string -> unit
val print_endline = pure "print_endline" : string -> unit
val prerr_endline = pure "prerr_endline" : string -> unit

val eq_string = pure "eq_string" : (string, string) -> bool
overload operator == = {eq_string}

/*! `-255` */
val dec_str = pure "dec_str" : int -> string

/*! `-0xff` */
val hex_str = pure "hex_str" : int -> string

/*! `-0xFF` */
val hex_str_upper = pure "hex_str_upper" : int -> string

/*! `0x0F` if the width is a multiple of four, otherwise `0b01111`. */
val bits_str = pure "string_of_bits" : forall 'w. bits('w) -> string

val concat_str = pure "concat_str" : (string, string) -> string

val concat_str_dec : (string, int) -> string
function concat_str_dec(label, number) = concat_str(label, dec_str(number))

val concat_str_bits : forall 'w. (string, bits('w)) -> string
function concat_str_bits(label, value) = concat_str(label, bits_str(value))

$endif
