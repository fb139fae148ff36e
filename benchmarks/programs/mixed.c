/* A freestanding Linux program with the control flow that loops over arrays lack: a bytecode interpreter,
   a search tree, a hash table of strings and calls through pointers. ROUNDS sets its length. */
typedef unsigned long word;

static long call(long number, long a, long b, long c) {
#if defined __riscv
  register long n __asm__("a7") = number, x __asm__("a0") = a, y __asm__("a1") = b, z __asm__("a2") = c;
  __asm__ volatile("ecall" : "+r"(x) : "r"(n), "r"(y), "r"(z) : "memory");
#elif defined __aarch64__
  register long n __asm__("x8") = number, x __asm__("x0") = a, y __asm__("x1") = b, z __asm__("x2") = c;
  __asm__ volatile("svc 0" : "+r"(x) : "r"(n), "r"(y), "r"(z) : "memory");
#else
  register long n __asm__("r0") = number == 64 ? 4 : 1;
  register long x __asm__("r3") = a, y __asm__("r4") = b, z __asm__("r5") = c;
  __asm__ volatile("sc" : "+r"(n), "+r"(x), "+r"(y), "+r"(z) : : "memory", "cc", "ctr");
#endif
  return x;
}

static word state = 1;
static unsigned draw(void) { return (state = state * 6364136223846793005 + 1442695040888963407) >> 33; }

static word interpret(void) {
  static unsigned char code[200];
  static word cells[8] = {1};
  word top = 0;
  for (int i = 0; i < 200; i++) code[i] = draw();
  for (int pass = 0; pass < 25; pass++)
    for (int at = 0; at < 200; at++) {
      word *cell = &cells[code[at] >> 5];
      switch (code[at] & 7) {
      case 0: top += *cell; break;
      case 1: top -= *cell >> 3; break;
      case 2: *cell = top; break;
      case 3: top ^= top << 7 | at; break;
      case 4: at += top & 1; break;
      case 5: top = top * 33 + pass; break;
      case 6: *cell += top % 251; break;
      default: top = (long)top < 0 ? ~top : top + 1;
      }
    }
  return top;
}

struct node { unsigned key; struct node *child[2]; };

static word depths(const struct node *node, word depth) {
  return node ? depths(node->child[0], depth + 1) + depth + depths(node->child[1], depth + 1) : 0;
}

static word tree(void) {
  static struct node nodes[600];
  struct node *root = 0;
  for (struct node *node = nodes; node < nodes + 600; node++) {
    struct node **slot = &root;
    node->key = draw(), node->child[0] = node->child[1] = 0;
    while (*slot) slot = &(*slot)->child[node->key > (*slot)->key];
    *slot = node;
  }
  return depths(root, 0);
}

static __attribute__((noinline)) int same(const char *a, const char *b) {
  while (*a && *a == *b) a++, b++;
  return *a == *b;
}

static word strings(void) {
  static char table[1024][8];
  word repeats = 0;
  for (int i = 0; i < 1024; i++) table[i][0] = 0;
  for (int i = 0; i < 700; i++) {
    char text[8] = {0};
    unsigned hash = 0, length = 2 + draw() % 5;
    for (unsigned j = 0; j < length; j++) hash = hash * 31 + (text[j] = 'a' + draw() % 4);
    while (table[hash %= 1024][0] && !same(table[hash], text)) hash++;
    repeats += table[hash][0] != 0;
    for (unsigned j = 0; j <= length; j++) table[hash][j] = text[j];
  }
  return repeats;
}

void _start(void) {
  static word (*volatile const parts[])(void) = {interpret, tree, strings};
  char line[17];
  word sum = 0;
  for (int i = 0; i < 3 * ROUNDS; i++) sum = sum * 131 + parts[i % 3]();
  for (int i = 0; i < 16; i++) line[i] = "0123456789abcdef"[sum >> (60 - 4 * i) & 15];
  line[16] = '\n';
  call(64, 1, (long)line, 17);
  call(93, 0, 0, 0);
}
