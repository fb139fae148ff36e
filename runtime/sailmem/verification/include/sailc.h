/* The C library of a program for `sailc verify`: threads, locks, the heap, strings and assert.
 *
 * `sailc verify FILE.c --cc ...` links it by itself, and <pthread.h>, <stdlib.h> and <assert.h> then declare it.
 * To build an executable yourself, include it in place of those, and link with -static -nostdlib.
 *
 * A function with no body here is carried out by the verifier, which knows it by its second name.
 */
#ifndef SAILC_H
#define SAILC_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define _BITS_PTHREADTYPES_COMMON_H /* Keeps glibc's other headers from defining these types again. */
typedef unsigned long pthread_t;
typedef struct { int held; } pthread_mutex_t;
typedef pthread_mutex_t pthread_spinlock_t;
typedef struct { unsigned count, arrivals; } pthread_barrier_t;
#define PTHREAD_MUTEX_INITIALIZER {0}
#define PTHREAD_PROCESS_PRIVATE 0
#define PTHREAD_BARRIER_SERIAL_THREAD (-1)
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1

int pthread_create(pthread_t *thread, const void *attributes, void *(*function)(void *), void *argument);
int pthread_join(pthread_t thread, void **result);
pthread_t pthread_self(void);
void pthread_exit(void *result) __attribute__((noreturn));
int pthread_mutex_init(pthread_mutex_t *mutex, const void *attributes);
int pthread_mutex_destroy(pthread_mutex_t *mutex);
int pthread_mutex_lock(pthread_mutex_t *mutex);
int pthread_mutex_trylock(pthread_mutex_t *mutex);
int pthread_mutex_unlock(pthread_mutex_t *mutex);
int pthread_barrier_init(pthread_barrier_t *barrier, const void *attributes, unsigned count);
int pthread_barrier_destroy(pthread_barrier_t *barrier);
int pthread_barrier_wait(pthread_barrier_t *barrier);
int sched_yield(void);
#define pthread_equal(one, other) ((one) == (other))
#define pthread_spin_init(lock, sharing) pthread_mutex_init(lock, 0)
#define pthread_spin_destroy pthread_mutex_destroy
#define pthread_spin_lock pthread_mutex_lock
#define pthread_spin_trylock pthread_mutex_trylock
#define pthread_spin_unlock pthread_mutex_unlock

void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *aligned_alloc(size_t alignment, size_t size);
int posix_memalign(void **block, size_t alignment, size_t size);
void free(void *block);
void exit(int status) __attribute__((noreturn));
void abort(void) __attribute__((noreturn));
void __assert_fail(const char *text, const char *file, unsigned line, const char *function)
    __attribute__((noreturn));

#ifdef __cplusplus
}
#endif

#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition) ((condition) ? (void)0 : __assert_fail(#condition, __FILE__, __LINE__, __func__))
#endif
#if !defined(__cplusplus) && !defined(static_assert)
#define static_assert _Static_assert
#endif

#endif

#if !defined(SAILC_DECLARATIONS_ONLY) && !defined(SAILC_DEFINITIONS) && !defined(__cplusplus)
#define SAILC_DEFINITIONS

/* All is weak, so that a program's own `malloc` or `memcpy`, in another file, takes its place. */
#define SAILC_WEAK __attribute__((weak, noinline))
#define SAILC_BUILT_IN(type, name, parameters)                                   \
    SAILC_WEAK type sailc_##name parameters { for (;;) __asm__ volatile(""); }   \
    type name parameters __attribute__((weak, alias("sailc_" #name)));

/* The assembler gives the name, so that no declaration in <stdio.h> or <unistd.h> is at odds with it. */
#define SAILC_IGNORED(name)                                                      \
    SAILC_WEAK long sailc_##name(void) { for (;;) __asm__ volatile(""); }        \
    __asm__(".weak " #name "\n.set " #name ", sailc_" #name);

SAILC_IGNORED(sched_yield) SAILC_IGNORED(sleep) SAILC_IGNORED(usleep) SAILC_IGNORED(nanosleep)
SAILC_IGNORED(printf) SAILC_IGNORED(puts) SAILC_IGNORED(putchar) SAILC_IGNORED(perror) SAILC_IGNORED(fflush)
SAILC_IGNORED(fprintf) SAILC_IGNORED(fputs) SAILC_IGNORED(fputc) SAILC_IGNORED(putc) SAILC_IGNORED(fwrite)
__attribute__((weak)) struct _IO_FILE *stdout, *stderr;

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
SAILC_BUILT_IN(int, pthread_create, (pthread_t *t, const void *a, void *(*f)(void *), void *v))
SAILC_BUILT_IN(int, pthread_join, (pthread_t t, void **r))
SAILC_BUILT_IN(pthread_t, pthread_self, (void))
SAILC_BUILT_IN(void, pthread_exit, (void *r))
SAILC_BUILT_IN(void *, malloc, (size_t s))
SAILC_BUILT_IN(void *, calloc, (size_t n, size_t s))
SAILC_BUILT_IN(void *, aligned_alloc, (size_t a, size_t s))
SAILC_BUILT_IN(void, free, (void *b))
SAILC_BUILT_IN(void, exit, (int s))
SAILC_BUILT_IN(void, abort, (void))
SAILC_BUILT_IN(void, __assert_fail, (const char *t, const char *f, unsigned l, const char *n))

SAILC_WEAK int pthread_mutex_init(pthread_mutex_t *mutex, const void *attributes) { return mutex->held = 0; }
SAILC_WEAK int pthread_mutex_destroy(pthread_mutex_t *mutex) { return 0; }
SAILC_WEAK int pthread_barrier_destroy(pthread_barrier_t *barrier) { return 0; }

SAILC_WEAK int pthread_barrier_init(pthread_barrier_t *barrier, const void *attributes, unsigned count)
{
    barrier->count = count;
    return (int)(barrier->arrivals = 0);
}

/* libgcc asks this whether there are LSE atomics. No constructor runs, so outline atomics use exclusives. */
SAILC_WEAK unsigned long __getauxval(unsigned long type) { return 0; }
#pragma GCC diagnostic pop

SAILC_WEAK int pthread_mutex_lock(pthread_mutex_t *mutex)
{
    while (__atomic_exchange_n(&mutex->held, 1, __ATOMIC_ACQUIRE))
        ;
    return 0;
}

SAILC_WEAK int pthread_mutex_trylock(pthread_mutex_t *mutex)
{
    return __atomic_exchange_n(&mutex->held, 1, __ATOMIC_ACQUIRE) ? 16 /* EBUSY */ : 0;
}

SAILC_WEAK int pthread_mutex_unlock(pthread_mutex_t *mutex)
{
    __atomic_store_n(&mutex->held, 0, __ATOMIC_RELEASE);
    return 0;
}

SAILC_WEAK int pthread_barrier_wait(pthread_barrier_t *barrier)
{
    unsigned count = barrier->count, before = __atomic_fetch_add(&barrier->arrivals, 1, __ATOMIC_SEQ_CST);
    while (__atomic_load_n(&barrier->arrivals, __ATOMIC_ACQUIRE) < (before / count + 1) * count)
        ;
    return before % count ? 0 : PTHREAD_BARRIER_SERIAL_THREAD;
}

SAILC_WEAK int posix_memalign(void **block, size_t alignment, size_t size)
{
    *block = aligned_alloc(alignment, size);
    return 0;
}

/* Compilers call these by themselves. They go by words where they can, which makes fewer accesses. */
typedef volatile unsigned long __attribute__((may_alias)) sailc_word;
#define SAILC_IS_WORD(address, left) ((left) >= sizeof(long) && (unsigned long)(address) % sizeof(long) == 0)

SAILC_WEAK void *memset(void *start, int byte, size_t size)
{
    volatile char *to = start;
    for (size_t at = 0; at < size;)
        if (SAILC_IS_WORD(to + at, size - at))
            *(sailc_word *)(to + at) = -1ul / 255 * (unsigned char)byte, at += sizeof(long);
        else
            to[at++] = (char)byte;
    return start;
}

SAILC_WEAK void *memcpy(void *target, const void *source, size_t size)
{
    volatile char *to = target;
    const volatile char *from = source;
    for (size_t at = 0; at < size;)
        if (SAILC_IS_WORD(to + at, size - at) && SAILC_IS_WORD(from + at, size - at))
            *(sailc_word *)(to + at) = *(const sailc_word *)(from + at), at += sizeof(long);
        else
            to[at] = from[at], at++;
    return target;
}

SAILC_WEAK void *memmove(void *target, const void *source, size_t size)
{
    volatile char *to = target;
    const volatile char *from = source;
    int is_backwards = (unsigned long)to - (unsigned long)from < size;
    for (size_t done = 0; done < size; done++) {
        size_t at = is_backwards ? size - 1 - done : done;
        to[at] = from[at];
    }
    return target;
}

static int sailc_compare(const void *one, const void *other, size_t size, int is_text)
{
    const volatile unsigned char *left = one, *right = other;
    for (size_t at = 0; at < size; at++) {
        int byte = left[at], difference = byte - right[at];
        if (difference || (is_text && !byte))
            return difference;
    }
    return 0;
}

SAILC_WEAK int memcmp(const void *one, const void *other, size_t size) { return sailc_compare(one, other, size, 0); }
SAILC_WEAK int bcmp(const void *one, const void *other, size_t size) { return sailc_compare(one, other, size, 0); }
SAILC_WEAK int strncmp(const char *one, const char *other, size_t size) { return sailc_compare(one, other, size, 1); }
SAILC_WEAK int strcmp(const char *one, const char *other) { return sailc_compare(one, other, -1ul, 1); }

SAILC_WEAK size_t strlen(const char *text)
{
    size_t length = 0;
    while (((const volatile char *)text)[length])
        length++;
    return length;
}

SAILC_WEAK char *strcpy(char *target, const char *source)
{
    volatile char *to = target;
    for (const volatile char *from = source; (*to++ = *from++);)
        ;
    return target;
}

#endif
