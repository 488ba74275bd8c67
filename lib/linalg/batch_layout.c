/* SPDX-License-Identifier: MIT */
#include "linalg/batch_layout.h"

#include "base/error.h"
#include "base/lanes.h"
#include "base/tuning.h"

#include <limits.h>
#include <stdlib.h>

typedef struct planning {
    const mpx_pattern *pattern;
    const mpx_partition *partition;
    mpx_batch_layout *layout;
    int *by_kind; /* the substructures, in the order of the batches */
    mp_error *error;
} planning;

/* Where an entry of an element goes in any substructure of a kind: to an offset from one of the
 * substructure's bases. Those are the value that is never used, its lane of the batch's entries,
 * and then its part of each row of the chain. */
typedef struct destination {
    int base, offset;
} destination;

enum { HELD_BASE, LANE_BASE, FIRST_ROW_BASE };

static size_t round_up(size_t count, size_t unit)
{
    return (count + unit - 1) / unit * unit;
}

static mp_status fail_on_size(mp_error *error)
{
    return MPX_FAIL(error, MP_ERROR_TOO_LARGE,
                    "the factor needs more than %d entries; use fewer elements", INT_MAX);
}

static mp_status lay_out_chain(planning *self)
{
    const mpx_partition *partition = self->partition;
    mpx_batch_layout *layout = self->layout;
    const size_t size = round_up((size_t)partition->chain_size, MPX_PANEL);
    int *row = MPX_NEW(int, size + 1);
    if (row == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    layout->chain = (mpx_band){(int)size, row};
    layout->chain_unknowns = partition->chain_size;
    /* At first, `row` has the end of the longest edge that starts there. */
    for (int i = 0; i < partition->count; i++) {
        const mpx_substructure *own = &partition->substructures[i];
        const int end = own->first_of_edge + partition->kinds.items[own->kind].edge;
        row[own->first_of_edge] = end > row[own->first_of_edge] ? end : row[own->first_of_edge];
    }
    size_t end = 0;
    size_t count = 0;
    for (size_t first = 0; first < size; first += MPX_PANEL) {
        end = end > first ? end : first + MPX_PANEL;
        for (size_t i = first; i < first + MPX_PANEL; i++) {
            end = (size_t)row[i] > end ? round_up((size_t)row[i], MPX_PANEL) : end;
        }
        if (count + MPX_PANEL * (end - first) >= INT_MAX) {
            return fail_on_size(self->error);
        }
        for (size_t i = first; i < first + MPX_PANEL; i++) {
            row[i] = (int)(count - first);
            count += end - first;
        }
    }
    layout->held_slot = (int)count;
    layout->value_count = count + 1;
    layout->place_count = size + 1;
    return MP_OK;
}

/* The last few substructures of a kind take the narrowest batch that holds them. */
static mp_status add_batch(const planning *self, const mpx_elimination *elimination, int count)
{
    mpx_batch_layout *layout = self->layout;
    size_t lanes = 1;
    while (lanes < (size_t)count) {
        lanes *= 2;
    }
    const size_t edge = (size_t)elimination->edge;
    const size_t first_value = round_up(layout->value_count, lanes);
    const size_t first_place = round_up(layout->place_count, lanes);
    layout->value_count = first_value + lanes * (size_t)elimination->entry_count;
    layout->place_count = first_place + lanes * ((size_t)elimination->inner + edge);
    if (layout->value_count >= INT_MAX || layout->place_count >= INT_MAX) {
        return fail_on_size(self->error);
    }
    const size_t schur = lanes * edge * (edge + 1) / 2;
    layout->schur_count = schur > layout->schur_count ? schur : layout->schur_count;
    layout->batches[layout->batch_count++] =
        (mpx_batch){.kernel = MPX_FOR_LANES(mpx_batch_kernel, lanes),
                    .elimination = elimination,
                    .lanes = (int)lanes,
                    .count = count,
                    .first_value = (int)first_value,
                    .first_place = (int)first_place};
    return MP_OK;
}

static mp_status lay_out_batches(const planning *self)
{
    const mpx_partition *partition = self->partition;
    mpx_batch_layout *layout = self->layout;
    const int widest = self->pattern->lanes;
    layout->eliminations = MPX_NEW(mpx_elimination, partition->kinds.count);
    layout->batches =
        MPX_NEW(mpx_batch, (size_t)(partition->count / widest) + partition->kinds.count);
    if (layout->eliminations == NULL || layout->batches == NULL) {
        return MPX_OUT_OF_MEMORY(self->error);
    }
    layout->kind_count = partition->kinds.count;
    for (size_t i = 0; i < layout->kind_count; i++) {
        const mpx_substructure_kind *kind = &partition->kinds.items[i];
        MPX_TRY(mpx_call_poll(self->pattern->poll, self->error));
        MPX_TRY(mpx_elimination_build(partition, kind, &layout->eliminations[i], self->error));
        for (int left = kind->count; left > 0; left -= widest) {
            MPX_TRY(add_batch(self, &layout->eliminations[i], left < widest ? left : widest));
        }
    }
    return MP_OK;
}

/* `next` is work space for each kind. */
static void sort_by_kind(const mpx_partition *partition, int *next, int *sorted)
{
    for (size_t i = 1; i < partition->kinds.count; i++) {
        next[i] = next[i - 1] + partition->kinds.items[i - 1].count;
    }
    for (int i = 0; i < partition->count; i++) {
        sorted[next[partition->substructures[i].kind]++] = i;
    }
}

/* `one` and `other` are positions, or MPX_HELD. */
static inline destination destination_of(const mpx_batch *batch, int one, int other)
{
    const int inner = batch->elimination->inner;
    const int low = one < other ? one : other;
    const int high = one + other - low;
    if (low == MPX_HELD) {
        return (destination){HELD_BASE, 0};
    }
    return low < inner ? (destination){LANE_BASE,
                                       batch->lanes * mpx_entry_at(batch->elimination, high, low)}
                       : (destination){FIRST_ROW_BASE + low - inner, high - inner};
}

/* For the upper triangle of each element in turn, and then the diagonal of each inner unknown. */
static void list_destinations(const mpx_batch *batch, const int *element, const int *end,
                              destination *to)
{
    const mpx_elimination *elimination = batch->elimination;
    for (; element < end; element += 1 + *element) {
        for (int i = 1; i <= *element; i++) {
            const int own = mpx_position_of(elimination, element[i]);
            for (int j = i; j <= *element; j++) {
                *to++ = destination_of(batch, own, mpx_position_of(elimination, element[j]));
            }
        }
    }
    for (int i = 0; i < elimination->inner; i++) {
        *to++ = destination_of(batch, elimination->position[i], elimination->position[i]);
    }
}

static void map_substructure(const planning *self, const mpx_substructure *own, mpx_batch *batch,
                             int lane, const destination *to)
{
    const mpx_partition *partition = self->partition;
    const mpx_batch_layout *layout = self->layout;
    const mpx_elimination *elimination = batch->elimination;
    int base[FIRST_ROW_BASE + MPX_MOST_EDGE_UNKNOWNS];
    base[HELD_BASE] = layout->held_slot;
    base[LANE_BASE] = batch->first_value + lane;
    for (int i = 0; i < elimination->edge; i++) {
        base[FIRST_ROW_BASE + i] = layout->chain.row[own->first_of_edge + i] + own->first_of_edge;
    }
    batch->first_of_edge[lane] = own->first_of_edge;
    for (int i = own[0].first_element; i < own[1].first_element; i++) {
        const size_t *first_slot = &layout->scatter.first_slot[partition->elements[i]];
        const int *end = layout->scatter.slot + first_slot[1];
        for (int *slot = layout->scatter.slot + first_slot[0]; slot < end; slot++, to++) {
            *slot = base[to->base] + to->offset;
        }
    }
    for (int i = 0; i < elimination->inner; i++) {
        const int unknown = partition->inner[own->first_inner + i];
        layout->scatter.diagonal[unknown] = base[LANE_BASE] + to[i].offset;
        layout->place[unknown] =
            batch->first_place + batch->lanes * elimination->position[i] + lane;
    }
}

static void map_chain(const planning *self)
{
    mpx_batch_layout *layout = self->layout;
    for (int i = 0; i < self->pattern->unknown_count; i++) {
        layout->place[i] = layout->chain.size;
        layout->scatter.diagonal[i] = layout->held_slot;
    }
    for (int i = 0; i < layout->chain_unknowns; i++) {
        layout->place[self->partition->chain[i]] = i;
        layout->scatter.diagonal[self->partition->chain[i]] = layout->chain.row[i] + i;
    }
}

static void map_batches(const planning *self, destination *destinations)
{
    const mpx_partition *partition = self->partition;
    const int *next = self->by_kind;
    for (size_t i = 0; i < self->layout->batch_count; i++) {
        mpx_batch *batch = &self->layout->batches[i];
        if (i == 0 || batch[-1].elimination != batch->elimination ||
            batch[-1].lanes != batch->lanes) {
            const mpx_substructure_kind *kind =
                &partition->kinds.items[partition->substructures[*next].kind];
            const int *connections = partition->connections.items + kind->first_connection;
            list_destinations(batch, connections, connections + kind->connection_count,
                              destinations);
        }
        for (int lane = 0; lane < batch->count; lane++) {
            map_substructure(self, &partition->substructures[*next++], batch, lane, destinations);
        }
        for (int lane = batch->count; lane < batch->lanes; lane++) {
            batch->first_of_edge[lane] = batch->first_of_edge[lane - 1];
        }
    }
}

static size_t most_destinations(const mpx_partition *partition)
{
    size_t most = 0;
    for (size_t i = 0; i < partition->kinds.count; i++) {
        const mpx_substructure_kind *kind = &partition->kinds.items[i];
        const int *element = partition->connections.items + kind->first_connection;
        size_t count = (size_t)kind->inner;
        for (const int *end = element + kind->connection_count; element < end;
             element += 1 + *element) {
            count += (size_t)(*element * (*element + 1) / 2);
        }
        most = count > most ? count : most;
    }
    return most;
}

static mp_status lay_out(planning *self)
{
    const mpx_partition *partition = self->partition;
    mpx_batch_layout *layout = self->layout;
    MPX_TRY(lay_out_chain(self));
    MPX_TRY(lay_out_batches(self));
    MPX_TRY(mpx_columns_allocate_slots(self->pattern, true, &layout->scatter, self->error));
    layout->place = MPX_NEW_UNSET(int, (size_t)self->pattern->unknown_count);
    self->by_kind = MPX_NEW(int, (size_t)partition->count + partition->kinds.count);
    destination *destinations = MPX_NEW_UNSET(destination, most_destinations(partition));
    const bool allocated = layout->place != NULL && self->by_kind != NULL && destinations != NULL;
    if (allocated) {
        sort_by_kind(partition, self->by_kind + partition->count, self->by_kind);
        map_chain(self);
        map_batches(self, destinations);
    }
    free(self->by_kind);
    free(destinations);
    return allocated ? MP_OK : MPX_OUT_OF_MEMORY(self->error);
}

mp_status mpx_batch_layout_build(const mpx_pattern *pattern, mpx_batch_layout *layout,
                                 mp_error *error)
{
    *layout = (mpx_batch_layout){0};
    mpx_partition partition;
    mp_status status = mpx_partition_build(pattern, &partition, error);
    if (status == MP_OK && partition.count > 0) {
        planning self = {
            .pattern = pattern, .partition = &partition, .layout = layout, .error = error};
        status = lay_out(&self);
    }
    mpx_partition_free(&partition);
    return status;
}

void mpx_batch_layout_free(mpx_batch_layout *layout)
{
    for (size_t i = 0; i < layout->kind_count; i++) {
        mpx_elimination_free(&layout->eliminations[i]);
    }
    free(layout->eliminations);
    free(layout->chain.row);
    free(layout->batches);
    free(layout->place);
    mpx_columns_free(&layout->scatter);
}
