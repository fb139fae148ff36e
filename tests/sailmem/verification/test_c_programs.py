"""Programs with our header, for each cross compiler that is installed."""

import shutil

import pytest

from sailmem import verify
from sailrt import Error

HEADERS = "#include <assert.h>\n#include <pthread.h>\n#include <stdlib.h>\n"

STACK = """
struct node { long value; struct node *next; } *top;
static __thread long mine;
static void *work(void *value) {
    struct node *node = malloc(sizeof *node), *old = __atomic_load_n(&top, __ATOMIC_RELAXED);
    node->value = mine = (long)value;
    do { node->next = old; __atomic_thread_fence(ORDER); }
    while (!__atomic_compare_exchange_n(&top, &old, node, 1, __ATOMIC_RELAXED, __ATOMIC_RELAXED));
    assert(!old || old->value + mine == 3);
    return value;
}
int main(void) {
    pthread_t first, second;
    void *result;
    pthread_create(&first, 0, work, (void *)1);
    pthread_create(&second, 0, work, (void *)2);
    pthread_join(first, 0);
    pthread_join(second, &result);
    return result != (void *)2;
}
"""

COUNTED = """
struct { int references; volatile short field; } *object;
static void *drop(void *unused) {
    (void)object->field;
    if (__atomic_fetch_sub(&object->references, 1, ORDER) == 1) free(object);
    return 0;
}
int main(void) {
    pthread_t threads[3];
    (object = calloc(1, sizeof *object))->references = 3;
    for (int i = 0; i < 3; i++) pthread_create(&threads[i], 0, drop, 0);
    for (int i = 0; i < 3; i++) pthread_join(threads[i], 0);
}
"""


def verified(tmp_path, source, cc):
    if not shutil.which(cc.split()[0]):
        pytest.skip(f"needs {cc.split()[0]}")
    (tmp_path / "a.c").write_text(HEADERS + source)
    return verify(tmp_path / "a.c", cc=cc)


@pytest.mark.parametrize(
    "cc",
    [
        "aarch64-linux-gnu-gcc -O0",
        "riscv64-linux-gnu-gcc -O2",
        "powerpc64-linux-gnu-gcc -O2",
        "x86_64-linux-gnu-gcc -O1",
    ],
)
def test_a_stack_with_threads_and_a_heap(tmp_path, cc):
    result = verified(tmp_path, STACK, f"{cc} -DORDER=__ATOMIC_SEQ_CST")
    assert (result.check_can_fail, result.waits_for_ever, result.complete) == (False, False, True)


def test_a_failed_assertion_names_its_source(tmp_path):
    failure = verified(tmp_path, STACK, "riscv64-linux-gnu-gcc -O2 -DORDER=__ATOMIC_RELAXED").failure
    assert failure.kind == "assertion"
    assert "in `work` at a.c:12" in failure.message
    assert ("top", "work", "a.c:8") in [
        (each.variable, each.function, each.line) for each in failure.accesses
    ]


def test_a_read_after_free(tmp_path):
    assert not verified(
        tmp_path, COUNTED, "riscv64-linux-gnu-gcc -O2 -DORDER=__ATOMIC_ACQ_REL"
    ).check_can_fail
    failure = verified(tmp_path, COUNTED, "riscv64-linux-gnu-gcc -O2 -DORDER=__ATOMIC_RELAXED").failure
    assert "reads P0.block0+4 after it is freed" in failure.message


def test_threads_that_are_joined_apart_are_not_symmetric(tmp_path):
    source = """
    int next, seen;
    static void *work(void *_) { if (__atomic_fetch_add(&next, 1, __ATOMIC_RELAXED)) seen = 1; return 0; }
    int main(void) {
        pthread_t first, second;
        pthread_create(&first, 0, work, 0);
        pthread_create(&second, 0, work, 0);
        pthread_join(second, 0);
        assert(*(volatile int *)&seen);
    }
    """
    assert verified(tmp_path, source, "riscv64-linux-gnu-gcc -O2").check_can_fail


def test_main_runs_only_if_it_creates_threads(tmp_path):
    source = "void *thread0(void *_) { return 0; }\nint main(void) { pthread_t t; BODY; return 0; }"
    cc = "riscv64-linux-gnu-gcc -mno-relax"  # Its calls are then indirect.
    assert verified(tmp_path, source.replace("BODY", "pthread_create(&t, 0, thread0, 0)"), cc).threads == (
        "main",
    )
    assert verified(tmp_path, source.replace("BODY", "thread0(&t)"), cc).threads == ("thread0",)


EVERYDAY = """
#include <stdio.h>
#include <string.h>
#include <unistd.h>
static pthread_barrier_t meeting;
static char *text;
static void *edit(void *unused) {
    strcpy(text, "abcd");
    memmove(text + 1, text, 3);
    usleep(1);
    MEET;
    return 0;
}
int main(void) {
    pthread_t editor;
    if (posix_memalign((void **)&text, 64, 8)) perror("no memory");
    pthread_barrier_init(&meeting, 0, 2);
    pthread_create(&editor, 0, edit, 0);
    MEET;
    fprintf(stderr, "read %s\\n", text);
    assert(!strcmp(text, "aabc") && strlen(text) == 4);
    assert(memcmp(text, "ab", 2) < 0 && !strncmp(text, "aax", 2));
    return pthread_join(editor, 0);
}
"""


@pytest.mark.parametrize("cc", ["aarch64-linux-gnu-gcc -O0", "riscv64-linux-gnu-gcc -O2"])
@pytest.mark.parametrize(("meet", "can_fail"), [("pthread_barrier_wait(&meeting)", False), ("", True)])
def test_output_strings_and_a_barrier(tmp_path, cc, meet, can_fail):
    result = verified(tmp_path, EVERYDAY, f"{cc} -fno-builtin -DMEET={meet}")
    assert (result.check_can_fail, result.waits_for_ever) == (can_fail, False)


@pytest.mark.parametrize(
    ("source", "name"),
    [("pthread_cond_t ready;", "pthread_cond_t"), ("int rand(void); int main() { return rand(); }", "rand")],
)
def test_what_the_library_lacks_is_named(tmp_path, source, name):
    with pytest.raises(Error, match=f"neither the program nor sailc.h defines `{name}`"):
        verified(tmp_path, source, "riscv64-linux-gnu-gcc")
