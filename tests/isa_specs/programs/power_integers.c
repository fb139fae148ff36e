/* Integer code that makes compilers reach for many kinds of Power instruction. Prints one hash a line. */
typedef unsigned long u64;
typedef unsigned int u32;
typedef unsigned __int128 u128;

#define APART __attribute__((noinline))

static long system_call(long number, long a, long b, long c) {
  register long r0 __asm__("r0") = number, r3 __asm__("r3") = a, r4 __asm__("r4") = b, r5 __asm__("r5") = c;
  __asm__ volatile("sc" : "+r"(r0), "+r"(r3), "+r"(r4), "+r"(r5) : : "memory", "cr0", "ctr", "xer", "r6", "r7",
                   "r8", "r9", "r10", "r11", "r12");
  return r3;
}

static volatile u64 seed = 0x2545f4914f6cdd1d;

/* Small, large and negative values all turn up. */
static APART u64 next(void) {
  seed = seed * 6364136223846793005 + 1442695040888963407;
  return (u64)((long)seed >> (seed >> 40 & 63));
}

static APART u64 wide(u64 a, u64 b) {
  u128 product = (u128)a * b + ((u128)b << 64 | a);
  __int128 signed_product = (__int128)(long)a * (long)b - product;
  return product >> 64 ^ product ^ signed_product >> 70 ^ (product < (u128)signed_product);
}

static APART u64 division(u64 a, u64 b) {
  int word = (int)(b >> 1 & 0xffff) + 2;
  long doubleword = (long)(b >> 2) + 2;
  return a / (b | 1) + a % (b | 1) + (long)a / doubleword + (int)a / word + (int)a % word + (u32)a / (u32)word +
         (int)a / 7 + (u32)a / 10 + (long)a / 8 + (int)a / 4 + (long)a % 1000;
}

static APART u64 shifts(u64 a, u64 b) {
  u32 word = a;
  return (a << (b & 63)) ^ (a >> (b >> 6 & 63)) ^ ((long)a >> (b >> 12 & 63)) ^ (word << (b & 31)) ^
         (word >> (b >> 5 & 31)) ^ ((int)word >> (b >> 10 & 31)) ^ (a << (b & 63) | a >> (-b & 63)) ^
         (word << (b & 31) | word >> (-b & 31));
}

static APART u64 counts(u64 a, u64 b) {
  return __builtin_clzl(a | 1) + 64 * __builtin_clz(b | 1) + 4096 * __builtin_ctzl(b | 1ul << 63) +
         __builtin_bswap64(a) + __builtin_bswap32(b) + __builtin_bswap16(a) + (signed char)a + (short)b;
}

static APART u64 comparisons(u64 a, u64 b) {
  long sum;
  return (a < b) | ((long)a <= (long)b) << 1 | ((int)a > (int)b) << 2 | ((u32)a >= (u32)b) << 3 | (a == 0) << 4 |
         ((a & 3) != (b & 3)) << 5 | __builtin_add_overflow((long)a, (long)b, &sum) << 6 |
         ((long)a < 0 && (long)b > 9) << 7 | ((long)a < (long)b ? a : b) << 8;
}

static APART u64 fields(u64 a, u64 b) {
  static volatile struct { u32 low : 5; int middle : 13; u64 high : 39; } packed;
  packed.low = a, packed.middle = b, packed.high = a ^ b;
  return packed.low + packed.middle * 3 + packed.high;
}

static APART u64 jump_table(u64 a, u64 b) {
  switch (a & 7) {
  case 0: return ~(a & b);
  case 1: return ~(a | b);
  case 2: return ~(a ^ b);
  case 3: return a & ~b;
  case 4: return a | ~b;
  case 5: return 77 - b;
  case 6: return a ^ 0x12340000;
  default: return -b;
  }
}

static APART u64 arrays(u64 a, u64 b) {
  long n = (a & 7) + 2;
  short halves[n];
  int words[n];
  signed char bytes[n];
  for (long i = 0; i < n; i++) halves[i] = a >> i, words[i] = b >> i, bytes[i] = a * i;
  u64 sum = 0;
  for (long i = n - 1; i >= 0; i--) sum = sum * 5 + halves[i] + words[(i * 3) % n] + bytes[i];
  return sum;
}

static APART u64 atomics(u64 a, u64 b) {
  static u64 doubleword;
  static u32 word;
  static unsigned char byte;
  u32 expected = a & 1 ? word : b;
  __atomic_compare_exchange_n(&word, &expected, a, 0, __ATOMIC_SEQ_CST, __ATOMIC_ACQUIRE);
  return __atomic_fetch_add(&doubleword, a, __ATOMIC_ACQ_REL) + __atomic_exchange_n(&byte, b, __ATOMIC_RELEASE) +
         __atomic_load_n(&word, __ATOMIC_SEQ_CST);
}

static APART u64 recursion(u64 a, u64 b) { return b & 3 ? recursion(a * 3, b - 1) * 7 ^ a : a; }

static u64 (*const volatile kernels[])(u64, u64) = {
    wide, division, shifts, counts, comparisons, fields, jump_table, arrays, atomics, recursion,
};

void _start(void) {
  for (unsigned k = 0; k < sizeof kernels / sizeof *kernels; k++) {
    u64 hash = 0;
    char line[17];
    for (int round = 0; round < 12; round++) {
      u64 a = next();
      hash = hash * 31 + kernels[k](a, next());
    }
    for (int i = 0; i < 16; i++) line[i] = "0123456789abcdef"[hash >> (60 - 4 * i) & 15];
    line[16] = '\n';
    system_call(4, 1, (long)line, 17);
  }
  system_call(1, 0, 0, 0);
}
