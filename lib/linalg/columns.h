/* Compressed-column storage for a pattern, and the map that scatters element blocks into it. */
#ifndef MPX_COLUMNS_H
#define MPX_COLUMNS_H

#include "linalg/matrix.h"

typedef struct mpx_columns {
    int *start; /* of each column in `row`, and the number of entries */
    int *row;   /* increasing within a column */
    int *diagonal;
    /* Where each entry of each block goes, row by row; the upper triangle only if `upper`. Entries
     * of held unknowns go to one spare slot after the last. */
    int *slot;
    size_t *first_slot;
    unsigned char *block_size;
} mpx_columns;

/* `position` renumbers the unknowns, and may be null. Call mpx_columns_free even on failure. */
mp_status mpx_columns_build(const mpx_pattern *pattern, const int *position, bool upper,
                            mpx_columns *columns, mp_error *error);
void mpx_columns_free(mpx_columns *columns);

#endif
