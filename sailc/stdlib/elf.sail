// Addresses in the program that the host has loaded.

$ifndef _ELF
$define _ELF

val elf_entry = impure "elf_entry" : unit -> int
val elf_tohost = impure "elf_tohost" : unit -> int

$endif
