/* Code that makes compilers reach for many kinds of x86 instruction. Prints one hash a line. */
#include <stdatomic.h>

typedef unsigned long u64;
typedef unsigned __int128 u128;

#define APART __attribute__((noinline))

static long system_call(long number, long a, long b, long c) {
  __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(c) : "rcx", "r11", "memory");
  return number;
}

static volatile u64 state = 0x243f6a8885a308d3;

/* Of every magnitude and sign. */
static APART u64 draw(void) {
  state = state * 0x5851f42d4c957f2d + 11;
  return (long)state >> (state >> 33 & 63);
}

static APART u64 narrow(u64 a, u64 b) {
  signed char byte = a;
  unsigned short half = b;
  return byte * half + (unsigned char)(a >> 8) / (unsigned char)(b | 1) + (short)a % (half | 1) + (byte < (short)b);
}

static APART u64 divisions(u64 a, u64 b) {
  return a / (b | 1) ^ (long)a % (long)(b >> 2 | 2) ^ (int)a / (int)(b & 0xffff | 2) ^ a / 7 ^ (int)b % 10;
}

static APART u64 doubles(u64 a, u64 b) {
  u128 whole = (u128)a * b - ((u128)a << (b & 127));
  return (whole >> (a & 127)) + (-(__int128)whole >> 67);
}

static APART u64 single_bits(u64 a, u64 b) {
  u64 turned = a << (b & 63) | a >> (-b & 63), counts = __builtin_ctzl(a | 1l << 50) + __builtin_clz(b | 1);
  return __builtin_bswap64(turned) + counts + (a >> (b & 63) & 1) + (a ^ 1ul << (b & 63));
}

static u64 twice(u64 a) { return 2 * a; }
static u64 flipped(u64 a) { return ~a; }

static APART u64 choices(u64 a, u64 b) {
  static u64 (*volatile functions[])(u64) = {twice, flipped};
  switch (a % 7) {
  case 0: return a < b ? a : b;
  case 1: return (long)a > (long)b ? a - b : 3;
  case 2: return functions[b & 1](a);
  case 3: return (int)a < 0 ? -(int)a : (int)a;
  case 4: return a + 4 * b + 1000;
  default: return a == b;
  }
}

static APART u64 blocks(u64 a, u64 b) {
  static u64 from[24], to[24];
  u64 *source = from, *destination = to, count = b % 24;
  __asm__ volatile("rep stosq" : "+D"(source), "+c"(count) : "a"(a) : "memory");
  source = from, count = a % 100;
  __asm__ volatile("rep movsb" : "+D"(destination), "+S"(source), "+c"(count) : : "memory");
  return to[a % 24] + to[b % 24];
}

static APART u64 atomics(u64 a, u64 b) {
  static atomic_ulong word;
  static atomic_uchar byte;
  u64 expected = a & 1 ? atomic_load(&word) : b;
  u64 sum = atomic_compare_exchange_strong(&word, &expected, a) + atomic_fetch_add(&word, b) + expected;
  atomic_fetch_xor(&word, a);
  atomic_thread_fence(memory_order_seq_cst);
  sum += (atomic_fetch_or(&word, 32) & 32) + atomic_exchange(&byte, b) + atomic_fetch_and(&byte, a);
  atomic_store(&word, sum + (atomic_fetch_sub(&byte, 1) == 1));
  return sum;
}

__attribute__((force_align_arg_pointer)) void _start(void) {
  static u64 (*const parts[])(u64, u64) = {narrow, divisions, doubles, single_bits, choices, blocks, atomics};
  for (int part = 0; part < 7; part++) {
    u64 hash = 0;
    for (int round = 0; round < 30; round++) {
      u64 a = draw();
      hash = hash * 33 + parts[part](a, draw());
    }
    char line[17];
    for (int at = 0; at < 16; at++) line[at] = "0123456789abcdef"[hash >> 4 * at & 15];
    line[16] = '\n';
    system_call(1, 1, (long)line, sizeof line);
  }
  system_call(60, 0, 0, 0);
}
