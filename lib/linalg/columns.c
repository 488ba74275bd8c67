/* Every entry of every block is listed, bucketed by row and then by column. That sorts them in
 * linear time, and equal neighbours share a slot. */
#include "linalg/columns.h"

#include <limits.h>
#include <stdlib.h>

/* The entries in the order of `slot`; column -1 marks those of held unknowns. */
typedef struct entry_list {
    int count;
    int *row, *column;
    int *by_row, *by_column;
    int *cursor;
} entry_list;

static mp_status count_entries(const mpx_pattern *pattern, bool upper, mpx_columns *columns,
                               int *count, mp_error *error)
{
    size_t total = 0;
    for (size_t element = 0; element < pattern->element_count; element++) {
        int unknowns[MPX_MAX_ELEMENT_UNKNOWNS];
        const size_t size = (size_t)pattern->element_unknowns(pattern->context, element, unknowns);
        columns->first_slot[element] = total;
        columns->block_size[element] = (unsigned char)size;
        total += upper ? size * (size + 1) / 2 : size * size;
        if (total + (size_t)pattern->unknown_count >= INT_MAX) {
            return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                            "the matrix needs more than %d entries; use fewer elements", INT_MAX);
        }
    }
    *count = (int)total + pattern->unknown_count;
    return MP_OK;
}

static void list_entries(const mpx_pattern *pattern, const int *position, bool upper,
                         entry_list *list)
{
    int next = 0;
    for (size_t element = 0; element < pattern->element_count; element++) {
        int at[MPX_MAX_ELEMENT_UNKNOWNS];
        const int size = pattern->element_unknowns(pattern->context, element, at);
        for (int i = 0; i < size; i++) {
            at[i] = pattern->held[at[i]] ? -1 : position != NULL ? position[at[i]] : at[i];
        }
        for (int i = 0; i < size; i++) {
            for (int j = upper ? i : 0; j < size; j++, next++) {
                const bool flip = upper && at[i] > at[j];
                list->row[next] = flip ? at[j] : at[i];
                list->column[next] = at[i] < 0 || at[j] < 0 ? -1 : flip ? at[i] : at[j];
            }
        }
    }
    /* Every unknown has a diagonal entry, held or not. */
    for (int unknown = 0; unknown < pattern->unknown_count; unknown++, next++) {
        list->row[next] = list->column[next] = position != NULL ? position[unknown] : unknown;
    }
}

/* A stable counting sort of `count` entries by `key`. */
static void bucket(const int *key, int key_count, const int *entries, int count, int *cursor,
                   int *sorted)
{
    for (int k = 0; k <= key_count; k++) {
        cursor[k] = 0;
    }
    for (int i = 0; i < count; i++) {
        cursor[key[entries[i]] + 1]++;
    }
    for (int k = 0; k < key_count; k++) {
        cursor[k + 1] += cursor[k];
    }
    for (int i = 0; i < count; i++) {
        sorted[cursor[key[entries[i]]]++] = entries[i];
    }
}

static void assign_slots(int size, entry_list *list, mpx_columns *columns)
{
    int kept = 0;
    for (int entry = 0; entry < list->count; entry++) {
        if (list->column[entry] >= 0) {
            list->by_column[kept++] = entry;
        }
    }
    bucket(list->row, size, list->by_column, kept, list->cursor, list->by_row);
    bucket(list->column, size, list->by_row, kept, list->cursor, list->by_column);

    int slots = 0;
    int row = -1;
    int column = -1;
    for (int i = 0; i < kept; i++) {
        const int entry = list->by_column[i];
        slots += list->row[entry] != row || list->column[entry] != column;
        row = list->row[entry];
        column = list->column[entry];
        list->by_row[slots - 1] = row;
        columns->start[column + 1] = slots;
        columns->slot[entry] = slots - 1;
    }
    for (int entry = 0; entry < list->count; entry++) {
        if (list->column[entry] < 0) {
            columns->slot[entry] = slots;
        }
    }
    columns->diagonal = columns->slot + list->count - size;
    columns->row = mpx_duplicate(list->by_row, (size_t)slots, sizeof(int));
}

mp_status mpx_columns_build(const mpx_pattern *pattern, const int *position, bool upper,
                            mpx_columns *columns, mp_error *error)
{
    const size_t size = (size_t)pattern->unknown_count;
    *columns = (mpx_columns){.start = MPX_NEW(int, size + 1),
                             .first_slot = MPX_NEW(size_t, pattern->element_count),
                             .block_size = MPX_NEW(unsigned char, pattern->element_count)};
    if (columns->start == NULL || columns->first_slot == NULL || columns->block_size == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    entry_list list = {0};
    MPX_TRY(count_entries(pattern, upper, columns, &list.count, error));

    const size_t count = (size_t)list.count;
    columns->slot = MPX_NEW(int, count);
    int *work = MPX_NEW(int, 4 * count + size + 1);
    if (columns->slot != NULL && work != NULL) {
        list.row = work;
        list.column = work + count;
        list.by_row = work + 2 * count;
        list.by_column = work + 3 * count;
        list.cursor = work + 4 * count;
        list_entries(pattern, position, upper, &list);
        assign_slots(pattern->unknown_count, &list, columns);
    }
    free(work);
    return columns->row != NULL ? MP_OK : MPX_OUT_OF_MEMORY(error);
}

void mpx_columns_free(mpx_columns *columns)
{
    free(columns->start);
    free(columns->row);
    free(columns->slot);
    free(columns->first_slot);
    free(columns->block_size);
    *columns = (mpx_columns){0};
}
