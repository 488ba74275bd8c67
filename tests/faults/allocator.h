/* Counts allocations and makes them fail: ours through the linker's --wrap, and SuiteSparse's
 * through its hooks. For one thread. */
#ifndef TESTS_FAULTS_ALLOCATOR_H
#define TESTS_FAULTS_ALLOCATOR_H

#include <stddef.h>

typedef struct allocation_counts {
    size_t ours, suitesparse; /* requests so far */
    size_t refused;
    long live; /* blocks not yet freed */
} allocation_counts;

void hook_suitesparse(void);
allocation_counts allocations(void);

/* Grants `granted` more requests, refuses the next `refused`, and then grants all again. */
void refuse_allocations(size_t granted, size_t refused);

#endif
