/* Compressed-column storage for a pattern, and the map that scatters element blocks into it. */
#ifndef MPX_LINALG_COLUMNS_H
#define MPX_LINALG_COLUMNS_H

#include "linalg/pattern.h"

#include <micropolar/status.h>

typedef struct mpx_columns {
    int *start; /* of each column in `row`, and the number of entries */
    int *row;   /* increasing within a column */
    int *diagonal;
    /* Where each entry of each block goes, row by row; the upper triangle only if `upper`. Entries
     * of held unknowns go to one slot after the last, which is never read. */
    int *slot;
    size_t *first_slot; /* of each element, and the number of slots */
    int *block_size;
} mpx_columns;

/* `position` renumbers the unknowns, and may be null. Call mpx_columns_free even on failure. */
mp_status mpx_columns_build(const mpx_pattern *pattern, const int *position, bool upper,
                            mpx_columns *columns, mp_error *error);
void mpx_columns_free(mpx_columns *columns);

/* Only makes room for the slots and the diagonal, for a layout that fills them in itself. */
mp_status mpx_columns_allocate_slots(const mpx_pattern *pattern, bool upper, mpx_columns *columns,
                                     mp_error *error);

static inline void mpx_columns_add_upper(const mpx_columns *columns, size_t element,
                                         const double *restrict block, double *restrict values)
{
    const int *slot = columns->slot + columns->first_slot[element];
    const int size = columns->block_size[element];
    for (int i = 0; i < size; i++) {
        for (int j = i; j < size; j++) {
            values[*slot++] += block[size * i + j];
        }
    }
}

#endif
