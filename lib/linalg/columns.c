/* The rows are visited in order, each through the elements that touch it. So every column fills
 * already sorted, and a repeated entry is always the one that it received last. */
#include "linalg/columns.h"

#include "base/array.h"
#include "base/error.h"

#include <limits.h>
#include <stdlib.h>

/* One row of one element's block. */
typedef struct block_row {
    int element;
    int local;
} block_row;

typedef struct incidence {
    int *position;  /* of each unknown of each element; -1 if held */
    int *first;     /* of each element in `position` */
    int *row_start; /* of each row in `rows` */
    block_row *rows;
    int *last_row; /* that each column received */
    int *cursor;
} incidence;

mp_status mpx_columns_allocate_slots(const mpx_pattern *pattern, bool upper, mpx_columns *columns,
                                     mp_error *error)
{
    *columns = (mpx_columns){.diagonal = MPX_NEW(int, (size_t)pattern->unknown_count),
                             .first_slot = MPX_NEW(size_t, pattern->element_count + 1),
                             .block_size = MPX_NEW(int, pattern->element_count)};
    if (columns->diagonal == NULL || columns->first_slot == NULL || columns->block_size == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    size_t total = 0;
    for (size_t element = 0; element < pattern->element_count; element++) {
        columns->block_size[element] = mpx_element_unknowns(pattern, element, NULL, 0);
        const size_t size = (size_t)columns->block_size[element];
        total += upper ? size * (size + 1) / 2 : size * size;
        columns->first_slot[element + 1] = total;
        if (total + (size_t)pattern->unknown_count >= INT_MAX) {
            return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                            "the matrix needs more than %d entries; use fewer elements", INT_MAX);
        }
    }
    columns->slot = MPX_NEW_UNSET(int, total);
    return columns->slot != NULL ? MP_OK : MPX_OUT_OF_MEMORY(error);
}

static void list_rows(const mpx_pattern *pattern, const int *position, const int *block_size,
                      incidence *links)
{
    int total = 0;
    for (size_t element = 0; element < pattern->element_count; element++) {
        int *at = links->position + total;
        const int size = mpx_element_unknowns(pattern, element, at, block_size[element]);
        for (int i = 0; i < size; i++) {
            at[i] = pattern->held[at[i]] ? -1 : position != NULL ? position[at[i]] : at[i];
            links->row_start[at[i] + 1] += at[i] >= 0;
        }
        total += size;
        links->first[element + 1] = total;
    }
    for (int row = 0; row < pattern->unknown_count; row++) {
        links->cursor[row] = links->row_start[row];
        links->row_start[row + 1] += links->row_start[row];
    }
    for (int element = 0; element < (int)pattern->element_count; element++) {
        for (int i = links->first[element]; i < links->first[element + 1]; i++) {
            if (links->position[i] >= 0) {
                links->rows[links->cursor[links->position[i]]++] =
                    (block_row){element, i - links->first[element]};
            }
        }
    }
}

static inline int slot_in_block(int size, bool upper, int i, int j)
{
    const int row = upper && j < i ? j : i;
    const int column = i + j - row;
    return size * row + column - (upper ? row * (row + 1) / 2 : 0);
}

/* Moves each column's cursor past its entries, and records them if `fill`. */
static inline void walk(int size, bool upper, bool fill, const incidence *links,
                        mpx_columns *columns)
{
    int *restrict last_row = links->last_row;
    int *restrict cursor = links->cursor;
    for (int column = 0; column < size; column++) {
        last_row[column] = -1;
        cursor[column] = columns->start[column];
    }
    for (int row = 0; row < size; row++) {
        /* Every unknown has a diagonal entry, held or not. */
        if (fill) {
            columns->row[cursor[row]] = row;
            columns->diagonal[row] = cursor[row];
        }
        last_row[row] = row;
        cursor[row]++;
        for (int k = links->row_start[row]; k < links->row_start[row + 1]; k++) {
            const block_row own = links->rows[k];
            const int *at = links->position + links->first[own.element];
            const int count = columns->block_size[own.element];
            int *slots = fill ? columns->slot + columns->first_slot[own.element] : NULL;
            for (int j = 0; j < count; j++) {
                const int column = at[j];
                if (column < (upper ? row : 0)) {
                    continue;
                }
                cursor[column] += last_row[column] != row;
                last_row[column] = row;
                if (fill) {
                    columns->row[cursor[column] - 1] = row;
                    slots[slot_in_block(count, upper, own.local, j)] = cursor[column] - 1;
                }
            }
        }
    }
}

static mp_status lay_out(const mpx_pattern *pattern, const int *position, bool upper,
                         incidence *links, mpx_columns *columns, mp_error *error)
{
    const int size = pattern->unknown_count;
    list_rows(pattern, position, columns->block_size, links);
    walk(size, upper, false, links, columns);
    for (int column = 0; column < size; column++) {
        columns->start[column + 1] = columns->start[column] + links->cursor[column];
    }
    MPX_TRY(mpx_call_poll(pattern->poll, error));
    columns->row = MPX_NEW(int, (size_t)columns->start[size]);
    if (columns->row == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < columns->first_slot[pattern->element_count]; i++) {
        columns->slot[i] = columns->start[size];
    }
    walk(size, upper, true, links, columns);
    if (position != NULL) {
        for (int unknown = 0; unknown < size; unknown++) {
            links->cursor[unknown] = columns->diagonal[position[unknown]];
        }
        for (int unknown = 0; unknown < size; unknown++) {
            columns->diagonal[unknown] = links->cursor[unknown];
        }
    }
    return MP_OK;
}

mp_status mpx_columns_build(const mpx_pattern *pattern, const int *position, bool upper,
                            mpx_columns *columns, mp_error *error)
{
    const size_t size = (size_t)pattern->unknown_count;
    const size_t elements = pattern->element_count;
    MPX_TRY(mpx_call_poll(pattern->poll, error));
    MPX_TRY(mpx_columns_allocate_slots(pattern, upper, columns, error));
    size_t unknown_total = 0;
    for (size_t element = 0; element < elements; element++) {
        unknown_total += (size_t)columns->block_size[element];
    }
    columns->start = MPX_NEW(int, size + 1);
    incidence links = {.position = MPX_NEW(int, unknown_total + elements + 3 * size + 2),
                       .rows = MPX_NEW(block_row, unknown_total)};
    mp_status status = MP_OK;
    if (columns->start != NULL && links.position != NULL && links.rows != NULL) {
        links.first = links.position + unknown_total;
        links.row_start = links.first + elements + 1;
        links.last_row = links.row_start + size + 1;
        links.cursor = links.last_row + size;
        status = lay_out(pattern, position, upper, &links, columns, error);
    } else {
        status = MPX_OUT_OF_MEMORY(error);
    }
    free(links.position);
    free(links.rows);
    return status;
}

void mpx_columns_free(mpx_columns *columns)
{
    free(columns->start);
    free(columns->row);
    free(columns->diagonal);
    free(columns->slot);
    free(columns->first_slot);
    free(columns->block_size);
    *columns = (mpx_columns){0};
}
