/* SPDX-License-Identifier: MIT */
/* The order is minimum degree, with the edge last. AMD cannot keep the edge out of the order, and
 * a substructure is small enough for its graph to be a matrix of bits, in which eliminating a
 * vertex also gives its fill. */
#include "linalg/elimination.h"

#include "base/error.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Its vertices are the inner unknowns by their numbers, and then the edge. */
typedef struct graph {
    int inner, size, words;
    uint64_t *bits; /* the neighbours of each inner vertex, and that vertex itself */
    int *degree;    /* INT_MAX once eliminated */
    int *vertex_at; /* each inner position */
    int first_left; /* no vertex before this is left */
    int least;      /* no vertex has a lower degree */
} graph;

static uint64_t *neighbours(const graph *self, int vertex)
{
    return self->bits + vertex * self->words;
}

static uint64_t bit_of(int vertex)
{
    return (uint64_t)1 << (unsigned)vertex % 64;
}

/* Adds up neighbouring bits, then pairs of them, and so on. */
static int count_bits(const uint64_t *set, int words)
{
    int count = 0;
    for (int i = 0; i < words; i++) {
        uint64_t sums = set[i] - (set[i] >> 1 & 0x5555555555555555U);
        sums = (sums & 0x3333333333333333U) + (sums >> 2 & 0x3333333333333333U);
        sums = (sums + (sums >> 4)) & 0x0F0F0F0F0F0F0F0FU;
        count += (int)(sums * 0x0101010101010101U >> 56);
    }
    return count;
}

/* The first vertex in the set that is not before `from`, or else the size of the graph. */
static int next_in(const graph *self, const uint64_t *set, int from)
{
    int word = from / 64;
    uint64_t rest = set[word] & ~(bit_of(from) - 1);
    while (rest == 0 && ++word < self->words) {
        rest = set[word];
    }
    const uint64_t below_lowest = ~rest & (rest - 1);
    return rest != 0 ? 64 * word + count_bits(&below_lowest, 1) : self->size;
}

static void unite(const graph *self, uint64_t *set, const uint64_t *other)
{
    for (int i = 0; i < self->words; i++) {
        set[i] |= other[i];
    }
}

static void connect(const graph *self, const int *element, const int *end)
{
    uint64_t *joined = neighbours(self, self->inner); /* a spare row */
    for (; element < end; element += 1 + *element) {
        memset(joined, 0, (size_t)self->words * sizeof *joined);
        for (int i = 1; i <= *element; i++) {
            const int vertex =
                element[i] >= 0 ? element[i] : self->inner + MPX_FIRST_OF_EDGE - element[i];
            if (element[i] != MPX_HELD) {
                joined[vertex / 64] |= bit_of(vertex);
            }
        }
        for (int i = 1; i <= *element; i++) {
            if (element[i] >= 0) {
                unite(self, neighbours(self, element[i]), joined);
            }
        }
    }
    for (int vertex = 0; vertex < self->inner; vertex++) {
        self->degree[vertex] = count_bits(neighbours(self, vertex), self->words);
    }
}

/* Takes the vertex of least degree, and those that have the same neighbours. Returns how many. */
static int choose(graph *self, int *chosen)
{
    const int *degree = self->degree;
    while (degree[self->first_left] == INT_MAX) {
        self->first_left++;
    }
    int best = self->first_left;
    for (int vertex = best + 1; vertex < self->inner && degree[best] > self->least; vertex++) {
        best = degree[vertex] < degree[best] ? vertex : best;
    }
    self->least = degree[best];
    const uint64_t *own = neighbours(self, best);
    int width = 1;
    chosen[0] = best;
    for (int vertex = next_in(self, own, best + 1);
         vertex < self->inner && width < MPX_WIDEST_SUPERNODE;
         vertex = next_in(self, own, vertex + 1)) {
        if (degree[vertex] == degree[best] &&
            memcmp(neighbours(self, vertex), own, (size_t)self->words * sizeof *own) == 0) {
            chosen[width++] = vertex;
        }
    }
    return width;
}

/* Their neighbours become neighbours of each other. The first is left with the rows below them. */
static void eliminate(graph *self, const int *chosen, int width)
{
    uint64_t *below = neighbours(self, chosen[0]);
    for (int k = 0; k < width; k++) {
        self->degree[chosen[k]] = INT_MAX;
        below[chosen[k] / 64] &= ~bit_of(chosen[k]);
    }
    for (int vertex = next_in(self, below, 0); vertex < self->inner;
         vertex = next_in(self, below, vertex + 1)) {
        uint64_t *own = neighbours(self, vertex);
        unite(self, own, below);
        for (int k = 0; k < width; k++) {
            own[chosen[k] / 64] &= ~bit_of(chosen[k]);
        }
        self->degree[vertex] = count_bits(own, self->words);
        self->least = self->degree[vertex] < self->least ? self->degree[vertex] : self->least;
    }
}

/* Returns the number of rows below all the supernodes. */
static int find_supernodes(graph *self, mpx_elimination *result)
{
    int rows = 0;
    for (int first = 0; first < self->inner;) {
        int *chosen = self->vertex_at + first;
        const int width = choose(self, chosen);
        const int below = self->degree[chosen[0]] - width;
        eliminate(self, chosen, width);
        for (int k = 0; k < width; k++) {
            result->position[chosen[k]] = first + k;
            result->supernode_at[first + k] = result->supernode_count;
        }
        result->supernodes[result->supernode_count++] =
            (mpx_supernode){first, width, result->entry_count, rows, below};
        result->entry_count += (width + below) * width;
        rows += below;
        first += width;
    }
    return rows;
}

static void list_rows(const graph *self, mpx_elimination *result)
{
    for (int i = 0; i < result->supernode_count; i++) {
        const mpx_supernode *node = &result->supernodes[i];
        const uint64_t *below = neighbours(self, self->vertex_at[node->first]);
        int *rows = result->rows + node->first_row;
        for (int count = 0, vertex = -1; count < node->row_count; count++) {
            vertex = next_in(self, below, vertex + 1);
            const int position = vertex < self->inner ? result->position[vertex] : vertex;
            int at = count;
            for (; at > 0 && rows[at - 1] > position; at--) {
                rows[at] = rows[at - 1];
            }
            rows[at] = position;
        }
    }
}

/* The row of a supernode's storage that holds a position. The search starts at `from`. */
static inline int stored_row(const mpx_elimination *self, const mpx_supernode *node, int position,
                             int from)
{
    if (position < node->first + node->width) {
        return position - node->first;
    }
    const int *rows = self->rows + node->first_row;
    int at = from > node->width ? from - node->width : 0;
    while (rows[at] != position) {
        at++;
    }
    return node->width + at;
}

int mpx_entry_at(const mpx_elimination *elimination, int row, int column)
{
    const mpx_supernode *node = &elimination->supernodes[elimination->supernode_at[column]];
    return node->first_entry + stored_row(elimination, node, row, 0) * node->width + column -
           node->first;
}

/* For the column rows[0], and each of `count` rows. */
static void list_targets_in_column(const mpx_elimination *self, const int *rows, int count,
                                   int *targets)
{
    if (rows[0] >= self->inner) {
        for (int i = 0; i < count; i++) {
            targets[i] = mpx_schur_row(rows[i] - self->inner) + rows[0] - self->inner;
        }
        return;
    }
    const mpx_supernode node = self->supernodes[self->supernode_at[rows[0]]];
    const int start = node.first_entry + rows[0] - node.first;
    for (int i = 0, at = -1; i < count; i++) {
        at = stored_row(self, &node, rows[i], at + 1);
        targets[i] = start + at * node.width;
    }
}

/* How many of `count` rows, from the first on, update columns that are neighbours in storage. */
static int group_size(const mpx_elimination *self, const int *rows, int count)
{
    int most = MPX_WIDEST_SUPERNODE;
    if (rows[0] < self->inner) {
        const mpx_supernode *node = &self->supernodes[self->supernode_at[rows[0]]];
        most = node->first + node->width - rows[0];
    }
    int size = 1;
    while (size < most && size < count && rows[size] == rows[0] + size) {
        size++;
    }
    return size;
}

/* Only counts them while there is no room for them. */
static void list_targets(mpx_elimination *self)
{
    self->target_count = 0;
    for (int i = 0; i < self->supernode_count; i++) {
        const int *rows = self->rows + self->supernodes[i].first_row;
        for (int left = self->supernodes[i].row_count; left > 0;) {
            const int size = group_size(self, rows, left);
            if (self->targets != NULL) {
                self->targets[self->target_count] = size;
                list_targets_in_column(self, rows, left, self->targets + self->target_count + 1);
            }
            self->target_count += 1 + (size_t)left;
            rows += size;
            left -= size;
        }
    }
}

static mp_status analyse(graph *self, mpx_elimination *result, mp_error *error)
{
    const size_t rows = (size_t)find_supernodes(self, result);
    result->rows = MPX_NEW_UNSET(int, rows);
    if (result->rows == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    list_rows(self, result);
    list_targets(result);
    result->targets = MPX_NEW_UNSET(int, result->target_count);
    if (result->targets == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    list_targets(result);
    return MP_OK;
}

mp_status mpx_elimination_build(const mpx_partition *partition, const mpx_substructure_kind *kind,
                                mpx_elimination *elimination, mp_error *error)
{
    const size_t inner = (size_t)kind->inner;
    const int size = kind->inner + kind->edge;
    const int words = size / 64 + 1;
    *elimination = (mpx_elimination){.inner = kind->inner,
                                     .edge = kind->edge,
                                     .position = MPX_NEW(int, 2 * inner),
                                     .supernodes = MPX_NEW(mpx_supernode, inner)};
    graph self = {.inner = kind->inner,
                  .size = size,
                  .words = words,
                  .bits = MPX_NEW(uint64_t, (inner + 1) * (size_t)words),
                  .degree = MPX_NEW(int, 2 * inner)};
    mp_status status = MP_OK;
    if (elimination->position != NULL && elimination->supernodes != NULL && self.bits != NULL &&
        self.degree != NULL) {
        elimination->supernode_at = elimination->position + inner;
        self.vertex_at = self.degree + inner;
        const int *connections = partition->connections.items + kind->first_connection;
        connect(&self, connections, connections + kind->connection_count);
        status = analyse(&self, elimination, error);
    } else {
        status = MPX_OUT_OF_MEMORY(error);
    }
    free(self.bits);
    free(self.degree);
    return status;
}

void mpx_elimination_free(mpx_elimination *elimination)
{
    free(elimination->position);
    free(elimination->supernodes);
    free(elimination->rows);
    free(elimination->targets);
}
