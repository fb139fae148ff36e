/* Tries each operation of RV32IM on awkward operands, sorts signed halfwords, and prints a checksum. */

int putchar(int c);

enum { COUNT = 24 };
static short numbers[COUNT];

static unsigned next_random(unsigned state) {
  state ^= state << 13;
  state ^= state >> 17;
  return state ^ state << 5;
}

static void sort(short *items, int count) {
  for (int done = 1; done < count; done++)
    for (int at = done; at > 0 && items[at - 1] > items[at]; at--) {
      short larger = items[at - 1];
      items[at - 1] = items[at];
      items[at] = larger;
    }
}

static void print_number(unsigned number, unsigned base) {
  if (number >= base) print_number(number / base, base);
  putchar("0123456789abcdef"[number % base]);
}

/* The results go unused: it is the bench that checks them. */
#define TRY(text) __asm__ volatile(text : "=&r"(result) : "r"(a), "r"(b), "r"(scratch) : "memory")
#define ON_BOTH(name) TRY(name " %0, %1, %2")
#define ON_FIRST(name, number) TRY(name " %0, %1, " #number)
#define BRANCH(name) TRY(name " %1, %2, 1f\nli %0, 0\n1:")

static void try_operations(int a, int b) {
  static int scratch[2];
  int result;
  ON_BOTH("add"); ON_BOTH("sub"); ON_BOTH("and"); ON_BOTH("or"); ON_BOTH("xor");
  ON_BOTH("sll"); ON_BOTH("srl"); ON_BOTH("sra"); ON_BOTH("slt"); ON_BOTH("sltu");
  ON_BOTH("mul"); ON_BOTH("mulh"); ON_BOTH("mulhu"); ON_BOTH("mulhsu");
  ON_BOTH("div"); ON_BOTH("divu"); ON_BOTH("rem"); ON_BOTH("remu");
  ON_FIRST("addi", -77); ON_FIRST("andi", -77); ON_FIRST("ori", 77); ON_FIRST("xori", -77);
  ON_FIRST("slti", -1); ON_FIRST("sltiu", -1); ON_FIRST("slli", 7); ON_FIRST("srli", 7); ON_FIRST("srai", 7);
  BRANCH("beq"); BRANCH("bne"); BRANCH("blt"); BRANCH("bge"); BRANCH("bltu"); BRANCH("bgeu");
  TRY("sw %1, 0(%3)\nsh %2, 6(%3)\nsb %2, 5(%3)\nlw %0, 4(%3)");
  TRY("lb %0, 3(%3)\nlbu %0, 1(%3)\nlh %0, 2(%3)\nlhu %0, 2(%3)");
}

static const int operands[][2] = {{-2147483647 - 1, -1}, {-12345678, 13}, {87654321, -9}, {-5, -5}, {7, 0}};

static volatile unsigned seed = 2463534242, decimal = 10;
static volatile signed char bytes[4];

int main(void) {
  for (int at = 0; at < 5; at++) try_operations(operands[at][0], operands[at][1]);

  unsigned state = seed;
  for (int at = 0; at < COUNT; at++) numbers[at] = state = next_random(state);
  sort(numbers, COUNT);

  int checksum = 0;
  for (int at = 0; at < COUNT; at++) {
    bytes[at & 3] = numbers[at] >> 3;
    checksum += (long long)numbers[at] * (int)state >> 32;
    checksum ^= numbers[at] / (at + 1) | bytes[at & 3];
  }
  for (const char *letter = "checksum "; *letter; letter++) putchar(*letter);
  print_number(checksum, decimal);
  putchar('\n');
  return numbers[0] > numbers[COUNT - 1];
}
