/* All of a program lies in the 64 KiB of top.v, and starts at their first byte. */
ENTRY(_start)

MEMORY { ram : ORIGIN = 0x80000000, LENGTH = 64K }

SECTIONS {
  .text : { *(.start) *(.text .text.*) } > ram
  .data : { *(.rodata .rodata.* .srodata.* .data .data.* .sdata .sdata.* .sbss .sbss.* .bss .bss.*) } > ram
  stack_top = ORIGIN(ram) + LENGTH(ram);
}
