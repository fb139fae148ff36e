/* Prints a digest of each kind of integer code that compilers have A64 idioms for. */
typedef unsigned long u64;
typedef unsigned int u32;
typedef unsigned __int128 u128;

static long sys(long number, long a, long b, long c) {
  register long x8 __asm__("x8") = number, x0 __asm__("x0") = a, x1 __asm__("x1") = b, x2 __asm__("x2") = c;
  __asm__ volatile("svc 0" : "+r"(x0) : "r"(x8), "r"(x1), "r"(x2) : "memory");
  return x0;
}

static volatile u64 seed = 0x9e3779b97f4a7c15;

static u64 next(void) {
  u64 x = seed;
  x ^= x << 13, x ^= x >> 7, x ^= x << 17;
  return seed = x;
}

static u64 division(u64 a, u64 b) {
  b = (b >> (a & 63)) | 2;
  return a / b + (long)a % ((long)b | 2) + (u32)a / (u32)b + (int)a / 7 + a % 1000003 + (long)a / 8;
}

static u64 wide(u64 a, u64 b) {
  u128 product = (u128)a * b + ((u128)b << 64 | a);
  __int128 with_sign = (__int128)(long)a * (long)b;
  product = -product >> (b & 63);
  return (u64)(product >> 64) ^ (u64)product ^ (u64)(with_sign >> 64) ^ ((long)(int)a * (int)b + (u64)(u32)a * (u32)b);
}

static u64 bits(u64 a, u64 b) {
  u64 counts = __builtin_clzl(a | 1) + __builtin_ctzl(b | 1ul << 63) + __builtin_clrsb((int)a);
  u64 swapped = __builtin_bswap64(a) ^ __builtin_bswap32(b) ^ __builtin_bswap16(a);
  return counts + swapped + (a << 9 | b >> 55) + (a >> (b & 63) | a << (-b & 63)) + (~a & 0x0f0f0f0f0f0f0f0f);
}

static u64 fields(u64 a, u64 b) {
  static volatile struct { long low : 11; u64 middle : 30; long high : 13; } packed;
  packed.low = a, packed.middle = b >> 5, packed.high = a >> 40;
  return packed.low * 3 + packed.middle + packed.high + (signed char)a + (short)b + (unsigned char)(b >> 8);
}

static u64 conditions(u64 a, u64 b) {
  long x = a, y = b, sum;
  u64 flags = (x < y && (u32)a > 77) + 2 * (a <= b || (int)b == 3) + 4 * __builtin_add_overflow(x, y, &sum);
  return flags + (x < 0 ? -a : a) + (a > b ? ~a : b + 1) + (a >> 40 & 1 ? sum : 5);
}

static u64 dispatch(u64 a, u64 b) {
  static u64 (*const volatile table[])(u64, u64) = {division, bits, fields};
  switch (a & 7) {
    case 0: return b * 3;
    case 1: return b >> 3;
    case 2: return table[b % 3](b, a);
    case 3: return a - b;
    case 4: return a ^ 0x5555;
    case 5: return dispatch(a >> 3, b) * 5;
    case 6: return wide(b, a);
    default: return 17;
  }
}

static u64 arrays(u64 a, u64 b) {
  static signed char bytes[32];
  static short halves[32];
  static int words[32];
  u64 total = 0;
  bytes[a & 31] = b, halves[b & 31] = a, words[(a >> 8) & 31] = b;
  for (int i = 0; i < 32; i += 3) total = total * 31 + bytes[i] + halves[(i + (int)a) & 31] + words[31 - i];
  return total;
}

static u64 atomics(u64 a, u64 b) {
  static u64 shared;
  static unsigned short small;
  u64 expected = a & 1 ? __atomic_load_n(&shared, __ATOMIC_ACQUIRE) : a;
  u64 swapped = __atomic_compare_exchange_n(&shared, &expected, b, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
  __atomic_thread_fence(__ATOMIC_SEQ_CST);
  __atomic_fetch_xor(&shared, a, __ATOMIC_RELEASE);
  return swapped + expected + __atomic_fetch_add(&small, b, __ATOMIC_ACQ_REL);
}

static void report(u64 (*function)(u64, u64)) {
  u64 digest = 0;
  char line[17];
  for (int round = 0; round < 12; round++) {
    u64 a = next();
    digest = digest * 1099511628211 + function(a, next());
  }
  for (int i = 0; i < 16; i++) line[i] = "0123456789abcdef"[digest >> (60 - 4 * i) & 15];
  line[16] = '\n';
  sys(64, 1, (long)line, 17);
}

void _start(void) {
  report(division), report(wide), report(bits), report(fields);
  report(conditions), report(dispatch), report(arrays), report(atomics);
  sys(93, 0, 0, 0);
}
