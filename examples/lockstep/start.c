/* Calls `main`. To the core `tohost` is plain memory; sailc prints and exits through it. */

volatile unsigned tohost[2] __attribute__((aligned(8)));

int main(void);

static void command(unsigned low, unsigned high) {
  tohost[0] = low;
  tohost[1] = high;
}

int putchar(int c) {
  command(c & 0xff, 0x01010000);
  return c;
}

void begin(void) {
  for (command(main() << 1 | 1, 0);;) {}
}

__asm__(".pushsection .start, \"ax\"\n.globl _start\n_start: la sp, stack_top\nj begin\n.popsection");
