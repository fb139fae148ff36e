/* A queue lock after Mellor-Crummey and Scott, with two mistakes that docs/tutorial-lock.md mends. */
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>

struct waiter {
    struct waiter *_Atomic next;
    atomic_int waiting;
};

static struct waiter *_Atomic last;

static void lock(struct waiter *me)
{
    atomic_store_explicit(&me->next, NULL, memory_order_relaxed);
    struct waiter *before = atomic_exchange_explicit(&last, me, memory_order_acq_rel);
    if (!before)
        return;
    atomic_store_explicit(&me->waiting, 1, memory_order_relaxed);
    atomic_store_explicit(&before->next, me, memory_order_relaxed);
    while (atomic_load_explicit(&me->waiting, memory_order_relaxed))
        ;
}

static void unlock(struct waiter *me)
{
    struct waiter *after = me;
    if (atomic_compare_exchange_strong(&last, &after, NULL))
        return;
    while (!(after = atomic_load_explicit(&me->next, memory_order_acquire)))
        ;
    atomic_store_explicit(&after->waiting, 0, memory_order_release);
}

#ifndef THREADS
#define THREADS 2
#endif

static struct waiter waiters[THREADS];
static int counter;

static void *work(void *me)
{
    lock(me);
    counter++;
    unlock(me);
    return NULL;
}

int main(void)
{
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        pthread_create(&threads[i], NULL, work, &waiters[i]);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    assert(counter == THREADS);
    return 0;
}
