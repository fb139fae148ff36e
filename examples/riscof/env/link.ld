/* The official model's presets have their main memory here. */
ENTRY(rvtest_entry_point)

SECTIONS {
  .text 0x80000000 : { *(.text.init) *(.text .text.*) }
  .tohost ALIGN(4096) : { *(.tohost) }
  .data ALIGN(4096) : { *(.data .data.* .rodata .rodata.*) }
  .bss : { *(.bss .bss.*) }
}
