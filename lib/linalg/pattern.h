/* Which unknowns each element couples. An element may have any number of them. */
#ifndef MPX_LINALG_PATTERN_H
#define MPX_LINALG_PATTERN_H

#include "linalg/poll.h"

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

/* Counts all that is added to it, and stores them if it has room for all. */
typedef struct mpx_unknown_list {
    int *items;
    int capacity, count;
} mpx_unknown_list;

static inline void mpx_list_unknown(mpx_unknown_list *list, int unknown)
{
    if (list->count < list->capacity) {
        list->items[list->count] = unknown;
    }
    list->count++;
}

static inline void mpx_list_unknowns(mpx_unknown_list *list, const int *unknowns, int count)
{
    if (count > 0 && list->count + count <= list->capacity) {
        memcpy(list->items + list->count, unknowns, (size_t)count * sizeof *unknowns);
    }
    list->count += count;
}

/* Held unknowns keep their place, as rows of the identity. */
typedef struct mpx_pattern {
    int unknown_count;
    size_t element_count;
    const bool *held; /* must outlive the matrix */
    const void *context;
    /* Lists the element's unknowns, which are all different. */
    void (*list_unknowns)(const void *context, size_t element, mpx_unknown_list *list);
    mpx_poll poll; /* called between the stages of laying out, factorising and solving */

    /* Optional. Substructures are groups of elements in a row, such as the cells of a lattice. */
    size_t substructure_count;
    void (*list_substructures)(const void *context, int *of_element);
    int lanes; /* how many of them to work on at once; see mpx_widest_lanes */
} mpx_pattern;

/* Returns how many unknowns the element has, and writes them if there are at most `capacity`. */
static inline int mpx_element_unknowns(const mpx_pattern *pattern, size_t element, int *unknowns,
                                       int capacity)
{
    mpx_unknown_list list = {.capacity = capacity};
    list.items = unknowns;
    pattern->list_unknowns(pattern->context, element, &list);
    return list.count;
}

#endif
