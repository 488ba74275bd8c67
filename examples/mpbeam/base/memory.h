/* SPDX-License-Identifier: MIT */
/* Allocation that never returns null: without memory the program says so and exits with 1. */
#ifndef MPBEAM_MEMORY_H
#define MPBEAM_MEMORY_H

#include <stddef.h>

_Noreturn void exit_out_of_memory(void);

/* Zeroed; release it with free. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

/* Moves a full array, which may be null, to a larger one, and updates `room`, its number of items.
 */
void *enlarge(void *items, size_t *room, size_t size) __attribute__((returns_nonnull));

/* Allocations that are released together. Starts zeroed. */
struct arena {
    struct arena_block *blocks;
};

void *arena_allocate(struct arena *arena, size_t count, size_t size)
    __attribute__((returns_nonnull));
char *arena_copy_text(struct arena *arena, const char *text, size_t length);
void arena_free(struct arena *arena);

#endif
