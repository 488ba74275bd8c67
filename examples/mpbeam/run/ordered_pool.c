/* SPDX-License-Identifier: MIT */
#include "run/ordered_pool.h"

#include "base/memory.h"
#include "base/problem.h"
#include "base/tuning.h"

#include <pthread.h>
#include <sched.h>
#include <stdlib.h>
#include <unistd.h>

struct pool {
    const struct ordered_work *work;
    pthread_mutex_t lock;
    pthread_cond_t advanced;
    size_t started, consumed;
    bool stopped;
    void **waiting; /* by index modulo MOST_WAITING_RESULTS */
};

static void consume_ready(struct pool *pool)
{
    for (void **slot; *(slot = &pool->waiting[pool->consumed % MOST_WAITING_RESULTS]);
         pool->consumed++) {
        pool->stopped |= !pool->work->consume(*slot, pool->work->user);
        *slot = NULL;
    }
    pthread_cond_broadcast(&pool->advanced);
}

static void *work_until_done(void *argument)
{
    struct pool *pool = argument;
    pthread_mutex_lock(&pool->lock);
    while (!pool->stopped && pool->started < pool->work->count) {
        if (pool->started - pool->consumed == MOST_WAITING_RESULTS) {
            pthread_cond_wait(&pool->advanced, &pool->lock);
            continue;
        }
        const size_t index = pool->started++;
        pthread_mutex_unlock(&pool->lock);
        void *result = pool->work->produce(index, pool->work->user);
        pthread_mutex_lock(&pool->lock);
        pool->waiting[index % MOST_WAITING_RESULTS] = result;
        consume_ready(pool);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

static size_t usable_cpus(void)
{
#ifdef CPU_COUNT /* a cluster's scheduler grants only some of a machine's CPUs */
    cpu_set_t granted;
    if (sched_getaffinity(0, sizeof granted, &granted) == 0) {
        return (size_t)CPU_COUNT(&granted);
    }
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 1 ? (size_t)online : 1;
}

void run_in_order(const struct ordered_work *work, size_t threads)
{
    threads = threads > 0 ? threads : usable_cpus();
    threads = threads < work->count ? threads : work->count;
    struct pool pool = {.work = work,
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .advanced = PTHREAD_COND_INITIALIZER,
                        .waiting = allocate(MOST_WAITING_RESULTS, sizeof(void *))};
    pthread_t *others = allocate(threads, sizeof *others);
    size_t running = 0;
    for (; running + 1 < threads; running++) {
        if (pthread_create(&others[running], NULL, work_until_done, &pool) != 0) {
            tell_user("only %zu of %zu threads could be started", running + 1, threads);
            break;
        }
    }
    work_until_done(&pool);
    while (running > 0) {
        pthread_join(others[--running], NULL);
    }
    pthread_cond_destroy(&pool.advanced);
    pthread_mutex_destroy(&pool.lock);
    free(others);
    free(pool.waiting);
}
