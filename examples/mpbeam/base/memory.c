/* SPDX-License-Identifier: MIT */
#include "base/memory.h"

#include "base/exit_status.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct arena_block {
    struct arena_block *next;
    max_align_t data[];
};

void exit_out_of_memory(void)
{
    fputs("mpbeam: out of memory; use fewer cells or elements\n", stderr);
    exit(EXIT_ANALYSIS_FAILED);
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count > 0 ? count : 1, size);
    if (!memory) {
        exit_out_of_memory();
    }
    return memory;
}

void *enlarge(void *items, size_t *room, size_t size)
{
    void *larger = allocate(2 * *room + 1, size);
    if (items) {
        memcpy(larger, items, *room * size);
    }
    free(items);
    *room = 2 * *room + 1;
    return larger;
}

void *arena_allocate(struct arena *arena, size_t count, size_t size)
{
    if (count > (SIZE_MAX - sizeof(struct arena_block)) / size) {
        exit_out_of_memory();
    }
    struct arena_block *block = allocate(1, sizeof *block + count * size);
    block->next = arena->blocks;
    arena->blocks = block;
    return block->data;
}

char *arena_copy_text(struct arena *arena, const char *text, size_t length)
{
    return memcpy(arena_allocate(arena, length + 1, 1), text, length);
}

void arena_free(struct arena *arena)
{
    while (arena->blocks) {
        struct arena_block *next = arena->blocks->next;
        free(arena->blocks);
        arena->blocks = next;
    }
}
