/* A little of everything in RV32IMC: sorts signed halfwords, and prints a checksum of them in decimal. */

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

static volatile unsigned seed = 2463534242, decimal = 10;
static volatile signed char bytes[4];

int main(void) {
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
