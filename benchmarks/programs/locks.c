/* THREADS threads each take a lock TURNS times. They note who held it, so no two are symmetric. */
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>

static int counter, tickets[THREADS];

#ifdef TICKET
static atomic_int next, serving;

static void lock(void)
{
    int mine = atomic_fetch_add_explicit(&next, 1, memory_order_relaxed);
    while (atomic_load_explicit(&serving, memory_order_acquire) != mine)
        ;
}

static void unlock(void)
{
    atomic_store_explicit(&serving, atomic_load_explicit(&serving, memory_order_relaxed) + 1, memory_order_release);
}
#else
static atomic_int held;

static void lock(void)
{
    while (atomic_exchange_explicit(&held, 1, memory_order_acquire))
        ;
}

static void unlock(void) { atomic_store_explicit(&held, 0, memory_order_release); }
#endif

static void *work(void *ticket)
{
    for (int turn = 0; turn < TURNS; turn++) {
        lock();
        *(int *)ticket = counter++;
        unlock();
    }
    return 0;
}

int main(void)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        pthread_create(&threads[i], 0, work, &tickets[i]);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], 0);
    assert(counter == THREADS * TURNS);
}
