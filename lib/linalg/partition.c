/* SPDX-License-Identifier: MIT */
#include "linalg/partition.h"

#include "base/error.h"
#include "base/tuning.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* What is known of an unknown. Otherwise it is the one substructure that has used it. */
enum { UNUSED = -1, SHARED = -2, HELD = -3, NUMBERED_INNER = -4, NUMBERED_IN_CHAIN = -5 };

typedef struct sorting {
    const mpx_pattern *pattern;
    mpx_partition *partition;
    MPX_LIST(int) listed; /* the connections of all the substructures, at first as unknowns */
    size_t *first_listed; /* of each substructure, and the end */
    int *role, *number;   /* of each unknown */
    int inner_count;
    int *table; /* of kinds by their hash: 1 + the kind, or 0 */
    size_t table_size;
    mp_error *error;
} sorting;

/* `owner` is work space for each element. */
static void sort_elements(const mpx_pattern *pattern, int *owner, mpx_partition *partition)
{
    mpx_substructure *substructures = partition->substructures;
    pattern->list_substructures(pattern->context, owner);
    for (size_t i = 0; i < pattern->element_count; i++) {
        substructures[owner[i]].first_element++;
    }
    for (int i = 0; i < partition->count; i++) {
        substructures[i + 1].first_element += substructures[i].first_element;
    }
    for (int i = (int)pattern->element_count - 1; i >= 0; i--) {
        partition->elements[--substructures[owner[i]].first_element] = i;
    }
}

/* Appends the element's number of unknowns, and then those. Returns false if memory is short. */
static bool list_element(sorting *self, size_t element)
{
    for (;;) {
        const size_t room = self->listed.capacity - self->listed.count - 1;
        int *at = self->listed.items + self->listed.count;
        at[0] = mpx_element_unknowns(self->pattern, element, at + 1,
                                     room < INT_MAX ? (int)room : INT_MAX);
        const size_t end = self->listed.count + 1 + (size_t)at[0];
        if (end < self->listed.capacity) {
            self->listed.count = end;
            return true;
        }
        int *grown = mpx_grow(self->listed.items, &self->listed.capacity, end + 1, sizeof *grown);
        if (grown == NULL) {
            return false;
        }
        self->listed.items = grown;
    }
}

static mp_status find_roles(sorting *self)
{
    const mpx_partition *partition = self->partition;
    int *role = self->role;
    for (int i = 0; i < self->pattern->unknown_count; i++) {
        role[i] = self->pattern->held[i] ? HELD : UNUSED;
    }
    for (int index = 0; index < partition->count; index++) {
        const mpx_substructure *own = &partition->substructures[index];
        for (int i = own[0].first_element; i < own[1].first_element; i++) {
            const size_t start = self->listed.count;
            if (!list_element(self, (size_t)partition->elements[i])) {
                return MPX_OUT_OF_MEMORY(self->error);
            }
            const int *end = self->listed.items + self->listed.count;
            for (const int *at = self->listed.items + start + 1; at < end; at++) {
                if (role[*at] != index && role[*at] != HELD) {
                    role[*at] = role[*at] == UNUSED ? index : SHARED;
                }
            }
        }
        self->first_listed[index + 1] = self->listed.count;
    }
    return MP_OK;
}

static void add_to_chain(sorting *self, int unknown)
{
    self->role[unknown] = NUMBERED_IN_CHAIN;
    self->number[unknown] = self->partition->chain_size;
    self->partition->chain[self->partition->chain_size++] = unknown;
}

/* Turns a substructure's unknowns into connections, and counts them in `kind`. */
static void number_unknowns(sorting *self, mpx_substructure *own, int *connections,
                            mpx_substructure_kind *kind)
{
    const int *end = connections + kind->connection_count;
    int *role = self->role;
    int *number = self->number;
    int first = INT_MAX;
    int last = -1;
    own->first_inner = self->inner_count;
    for (const int *element = connections; element < end; element += 1 + *element) {
        for (int i = 1; i <= *element; i++) {
            const int unknown = element[i];
            if (role[unknown] >= 0) {
                role[unknown] = NUMBERED_INNER;
                number[unknown] = kind->inner++;
                self->partition->inner[self->inner_count++] = unknown;
            } else if (role[unknown] == SHARED) {
                add_to_chain(self, unknown);
            }
            if (role[unknown] == NUMBERED_IN_CHAIN) {
                first = number[unknown] < first ? number[unknown] : first;
                last = number[unknown] > last ? number[unknown] : last;
            }
        }
    }
    own->first_of_edge = last >= 0 ? first : 0;
    kind->edge = last + 1 - own->first_of_edge;
    for (int *element = connections; element < end; element += 1 + *element) {
        for (int i = 1; i <= *element; i++) {
            const int unknown = element[i];
            element[i] = role[unknown] == NUMBERED_INNER ? number[unknown]
                         : role[unknown] == HELD
                             ? MPX_HELD
                             : MPX_FIRST_OF_EDGE - (number[unknown] - own->first_of_edge);
        }
    }
}

static bool is_of_kind(const mpx_partition *partition, int index, const int *connections,
                       size_t count)
{
    const mpx_substructure_kind *kind = &partition->kinds.items[index];
    return kind->connection_count == count &&
           memcmp(partition->connections.items + kind->first_connection, connections,
                  count * sizeof *connections) == 0;
}

/* The entry of the table that has this kind, or else the empty one that should. */
static int *look_up(const sorting *self, const int *connections, size_t count)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < count; i++) {
        hash = (hash ^ (uint32_t)connections[i]) * 16777619U;
    }
    size_t at = hash % self->table_size;
    while (self->table[at] > 0 &&
           !is_of_kind(self->partition, self->table[at] - 1, connections, count)) {
        at = (at + 1) % self->table_size;
    }
    return &self->table[at];
}

static mp_status add_kind(mpx_partition *partition, mpx_substructure_kind kind,
                          const int *connections, mp_error *error)
{
    kind.first_connection = partition->connections.count;
    mpx_substructure_kind *kinds = mpx_grow(partition->kinds.items, &partition->kinds.capacity,
                                            partition->kinds.count + 1, sizeof *kinds);
    if (kinds == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    partition->kinds.items = kinds;
    int *all = mpx_grow(partition->connections.items, &partition->connections.capacity,
                        kind.first_connection + kind.connection_count, sizeof *all);
    if (all == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    partition->connections.items = all;
    memcpy(all + kind.first_connection, connections, kind.connection_count * sizeof *all);
    partition->connections.count += kind.connection_count;
    kinds[partition->kinds.count++] = kind;
    return MP_OK;
}

static mp_status find_kinds(sorting *self)
{
    mpx_partition *partition = self->partition;
    for (int index = 0; index < partition->count; index++) {
        mpx_substructure *own = &partition->substructures[index];
        int *connections = self->listed.items + self->first_listed[index];
        mpx_substructure_kind kind = {.connection_count = self->first_listed[index + 1] -
                                                          self->first_listed[index]};
        number_unknowns(self, own, connections, &kind);
        if (kind.inner > MPX_MOST_INNER_UNKNOWNS || kind.edge > MPX_MOST_EDGE_UNKNOWNS) {
            partition->count = 0;
            return MP_OK;
        }
        if (index > 0 && is_of_kind(partition, own[-1].kind, connections, kind.connection_count)) {
            own->kind = own[-1].kind;
        } else {
            int *entry = look_up(self, connections, kind.connection_count);
            if (*entry == 0) {
                MPX_TRY(add_kind(partition, kind, connections, self->error));
                *entry = (int)partition->kinds.count;
            }
            own->kind = *entry - 1;
        }
        partition->kinds.items[own->kind].count++;
    }
    for (int i = 0; i < self->pattern->unknown_count; i++) {
        if (self->role[i] == UNUSED) {
            add_to_chain(self, i);
        }
    }
    return MP_OK;
}

static mp_status sort(sorting *self)
{
    /* The list has room for a number for each element, and is not yet in use. */
    sort_elements(self->pattern, self->listed.items, self->partition);
    MPX_TRY(find_roles(self));
    MPX_TRY(mpx_call_poll(self->pattern->poll, self->error));
    return find_kinds(self);
}

mp_status mpx_partition_build(const mpx_pattern *pattern, mpx_partition *partition, mp_error *error)
{
    const size_t size = (size_t)pattern->unknown_count;
    const size_t count = pattern->substructure_count;
    *partition = (mpx_partition){.count = (int)count,
                                 .substructures = MPX_NEW(mpx_substructure, count + 1),
                                 .elements = MPX_NEW_UNSET(int, pattern->element_count + 2 * size)};
    /* Enough for a frame, so that the list seldom grows. */
    const size_t capacity = 7 * pattern->element_count + 64;
    sorting self = {.pattern = pattern,
                    .partition = partition,
                    .listed = {MPX_NEW_UNSET(int, capacity), 0, capacity},
                    .first_listed = MPX_NEW(size_t, count + 1),
                    .role = MPX_NEW(int, 2 * size + 2 * count),
                    .table_size = 2 * count,
                    .error = error};
    mp_status status = MP_OK;
    if (partition->substructures != NULL && partition->elements != NULL &&
        self.listed.items != NULL && self.first_listed != NULL && self.role != NULL) {
        partition->inner = partition->elements + pattern->element_count;
        partition->chain = partition->inner + size;
        self.number = self.role + size;
        self.table = self.number + size;
        status = sort(&self);
    } else {
        status = MPX_OUT_OF_MEMORY(error);
    }
    free(self.listed.items);
    free(self.first_listed);
    free(self.role);
    return status;
}

void mpx_partition_free(mpx_partition *partition)
{
    free(partition->substructures);
    free(partition->kinds.items);
    free(partition->connections.items);
    free(partition->elements);
}
