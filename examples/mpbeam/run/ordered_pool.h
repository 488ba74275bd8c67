/* SPDX-License-Identifier: MIT */
/* Work done on many threads, whose results are handed over in order. */
#ifndef MPBEAM_RUN_ORDERED_POOL_H
#define MPBEAM_RUN_ORDERED_POOL_H

#include <stdbool.h>
#include <stddef.h>

struct ordered_work {
    size_t count;
    /* Runs on any thread, and never returns null. */
    void *(*produce)(size_t index, void *user);
    /* Runs once for each result, in order and on one thread at a time. After it returns false, no
     * more work is started. */
    bool (*consume)(void *result, void *user);
    void *user;
};

/* The calling thread is one of the `threads`; zero means one for each CPU that it may use. */
void run_in_order(const struct ordered_work *work, size_t threads);

#endif
