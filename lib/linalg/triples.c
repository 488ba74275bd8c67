/* Grouping the unknowns, ordering the groups, and finding the factor's blocks. All of it works on a
 * graph a ninth the size of the matrix's. */
#include "linalg/triples.h"

#include "base/array.h"
#include "base/error.h"
#include "base/tuning.h"
#include "linalg/ordering.h"

#include <limits.h>
#include <stdlib.h>

typedef struct grouping {
    const mpx_pattern *pattern;
    int *place;    /* of each unknown: MPX_TRIPLE times its group, plus its offset there */
    int *work;     /* two for each unknown */
    int *unknowns; /* of one element, which has at most all of them */
} grouping;

static int read_element(const grouping *groups, size_t element)
{
    return mpx_element_unknowns(groups->pattern, element, groups->unknowns,
                                groups->pattern->unknown_count);
}

/* An unknown joins the one before it if every element that has either lists the two in turn. */
static int group_unknowns(const grouping *groups)
{
    const mpx_pattern *pattern = groups->pattern;
    int *uses = groups->work;
    int *follows = groups->work + pattern->unknown_count;
    for (size_t element = 0; element < pattern->element_count; element++) {
        const int *unknowns = groups->unknowns;
        const int size = read_element(groups, element);
        for (int i = 0; i < size; i++) {
            uses[unknowns[i]]++;
            follows[unknowns[i]] += i > 0 && unknowns[i - 1] + 1 == unknowns[i];
        }
    }
    int count = 0;
    for (int i = 0; i < pattern->unknown_count; i++) {
        const bool joins = i > 0 && follows[i] == uses[i] && follows[i] == uses[i - 1] &&
                           groups->place[i - 1] % MPX_TRIPLE + 1 < MPX_TRIPLE;
        groups->place[i] = joins ? groups->place[i - 1] + 1 : MPX_TRIPLE * count++;
    }
    return count;
}

static void list_groups(const void *context, size_t element, mpx_unknown_list *list)
{
    const grouping *groups = context;
    const int size = read_element(groups, element);
    for (int i = 0; i < size; i++) {
        const int place = groups->place[groups->unknowns[i]];
        if (place % MPX_TRIPLE == 0) {
            mpx_list_unknown(list, place / MPX_TRIPLE);
        }
    }
}

/* Column k of the factor has a block in every row met on the way up the elimination tree from the
 * matrix's own blocks in that column. Advances `cursor` past each, and records it if there is
 * room. */
static void trace_fill(const mpx_columns *graph, int *work, int *cursor, mpx_triples *triples)
{
    int *parent = work;
    int *seen_by = work + triples->count;
    for (int k = 0; k < triples->count; k++) {
        parent[k] = seen_by[k] = -1;
        for (int entry = graph->start[k + 1] - 1; entry >= graph->start[k]; entry--) {
            /* The diagonal comes first, and so ends every later climb. */
            for (int row = graph->row[entry]; row >= 0 && seen_by[row] != k; row = parent[row]) {
                parent[row] = parent[row] < 0 && row != k ? k : parent[row];
                seen_by[row] = k;
                if (triples->column != NULL) {
                    triples->column[cursor[row]] = k;
                }
                cursor[row]++;
            }
        }
    }
}

static mp_status find_blocks(const mpx_columns *graph, int *work, mpx_triples *triples,
                             mp_error *error)
{
    int *cursor = work + 2 * triples->count;
    trace_fill(graph, work, triples->first + 1, triples);
    for (int row = 0; row < triples->count; row++) {
        if (triples->first[row + 1] >= INT_MAX / (MPX_TRIPLE * MPX_TRIPLE) - triples->first[row]) {
            return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                            "the factor needs more than %d entries; use fewer elements", INT_MAX);
        }
        cursor[row] = triples->first[row];
        triples->first[row + 1] += triples->first[row];
    }
    triples->column = MPX_NEW(int, (size_t)triples->first[triples->count]);
    if (triples->column == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    trace_fill(graph, work, cursor, triples);
    return MP_OK;
}

static int slot_of(const mpx_triples *triples, int place, int other)
{
    const int row = place < other ? place : other;
    const int column = place + other - row;
    int block = triples->first[row / MPX_TRIPLE];
    while (triples->column[block] != column / MPX_TRIPLE) {
        block++;
    }
    return (block * MPX_TRIPLE + row % MPX_TRIPLE) * MPX_TRIPLE + column % MPX_TRIPLE;
}

static void map_slots(const grouping *groups, const int *position, mpx_triples *triples)
{
    const mpx_pattern *pattern = groups->pattern;
    int *place = groups->place;
    for (int i = 0; i < MPX_TRIPLE * triples->count; i++) {
        triples->unknown_at[i] = -1;
    }
    for (int i = 0; i < pattern->unknown_count; i++) {
        place[i] = MPX_TRIPLE * position[place[i] / MPX_TRIPLE] + place[i] % MPX_TRIPLE;
        triples->unknown_at[place[i]] = pattern->held[i] ? -1 : i;
        triples->scatter.diagonal[i] = slot_of(triples, place[i], place[i]);
    }
    const int unread = MPX_TRIPLE * MPX_TRIPLE * triples->first[triples->count];
    int *slot = triples->scatter.slot;
    for (size_t element = 0; element < pattern->element_count; element++) {
        int *at = groups->unknowns;
        const int size = read_element(groups, element);
        for (int i = 0; i < size; i++) {
            at[i] = pattern->held[at[i]] ? -1 : place[at[i]];
        }
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                *slot++ = at[i] < 0 || at[j] < 0 ? unread : slot_of(triples, at[i], at[j]);
            }
        }
    }
}

static mp_status lay_out(const grouping *groups, mpx_triples *triples, mp_error *error)
{
    const size_t count = (size_t)triples->count;
    triples->first = MPX_NEW(int, count + 1);
    triples->unknown_at = MPX_NEW(int, MPX_TRIPLE *count);
    int *position = MPX_NEW(int, 4 * count);
    bool *none_held = MPX_NEW(bool, count);
    const mpx_pattern grouped = {.unknown_count = triples->count,
                                 .element_count = groups->pattern->element_count,
                                 .held = none_held,
                                 .context = groups,
                                 .list_unknowns = list_groups,
                                 .poll = groups->pattern->poll};
    mpx_columns graph = {0};
    mp_status status =
        triples->first != NULL && triples->unknown_at != NULL && position != NULL &&
                none_held != NULL
            ? mpx_columns_build_ordered(&grouped, groups->work, position, &graph, error)
            : MPX_OUT_OF_MEMORY(error);
    if (status == MP_OK) {
        status = find_blocks(&graph, position + count, triples, error);
    }
    if (status == MP_OK) {
        status = mpx_columns_allocate_slots(groups->pattern, true, &triples->scatter, error);
    }
    if (status == MP_OK) {
        map_slots(groups, position, triples);
    }
    mpx_columns_free(&graph);
    free(position);
    free(none_held);
    return status;
}

mp_status mpx_triples_build(const mpx_pattern *pattern, mpx_triples *triples, mp_error *error)
{
    const size_t size = (size_t)pattern->unknown_count;
    *triples = (mpx_triples){0};
    grouping groups = {.pattern = pattern, .place = MPX_NEW(int, 4 * size)};
    if (groups.place == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    groups.work = groups.place + size;
    groups.unknowns = groups.place + 3 * size;
    const int count = group_unknowns(&groups);
    mp_status status = MP_OK;
    if (MPX_TRIPLE * count <= MPX_MOST_PADDING * pattern->unknown_count) {
        triples->count = count;
        status = lay_out(&groups, triples, error);
    }
    free(groups.place);
    return status;
}

void mpx_triples_free(mpx_triples *triples)
{
    free(triples->first);
    free(triples->column);
    free(triples->unknown_at);
    mpx_columns_free(&triples->scatter);
}
