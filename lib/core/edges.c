/* The edge nodes move by U = T e + w. Tied edges have w = 0. Periodic edges ask only that w is the
 * same on both, and that it leaves the four fields of the section as they are. */
#include "core/edges.h"

#include "base/error.h"

enum { UX, UY, ROTATION };

static void tie(const mpx_cell *cell, bool *held)
{
    for (size_t row = 0; row < cell->edge_count; row++) {
        for (size_t i = UX; i <= ROTATION; i++) {
            held[3 * cell->edge[row][MPX_LEFT] + i] = true;
            held[3 * cell->edge[row][MPX_RIGHT] + i] = true;
        }
    }
}

/* Any other edge node is a point of a shared member, and moves with its own half of that. So
 * drawing a web in two pieces does not change C. */
static bool is_joint(const mpx_cell *cell, const size_t pair[2])
{
    for (size_t i = 0; i < cell->inside_count; i++) {
        const mp_member *member = &cell->members[i];
        if (member->start == pair[MPX_LEFT] || member->end == pair[MPX_LEFT] ||
            member->start == pair[MPX_RIGHT] || member->end == pair[MPX_RIGHT]) {
            return true;
        }
    }
    return false;
}

static void pair_up(const size_t pair[2], mpx_link *links, bool *held)
{
    for (size_t i = UX; i <= ROTATION; i++) {
        const size_t left = 3 * pair[MPX_LEFT] + i;
        const size_t right = 3 * pair[MPX_RIGHT] + i;
        held[left] = held[left] && held[right];
        held[right] = true;
        links[right] = links[left];
    }
}

/* At the faces both Ux of w are zero, and its two Uy and its two rotations sum to zero. A joint of
 * hinges alone has no rotation to offer, so psi is then that of the other face. */
static void keep_fields(const size_t bottom[2], const size_t top[2], mpx_link *links, bool *held)
{
    for (size_t i = UX; i <= ROTATION; i++) {
        const size_t master = 3 * bottom[MPX_LEFT] + i;
        const size_t left = 3 * top[MPX_LEFT] + i;
        held[master] = i == UX || held[master] || held[left];
        held[left] = true;
        links[left] = links[3 * top[MPX_RIGHT] + i] = (mpx_link){(int)master, -1};
    }
}

static mp_status make_periodic(const mpx_cell *cell, mpx_link *links, bool *held, mp_error *error)
{
    const size_t *bottom = NULL;
    const size_t *top = NULL;
    for (size_t row = 0; row < cell->edge_count; row++) {
        if (is_joint(cell, cell->edge[row])) {
            pair_up(cell->edge[row], links, held);
            top = cell->edge[row];
            bottom = bottom != NULL ? bottom : top;
        }
    }
    if (bottom == top) {
        return MPX_FAIL(error, MP_ERROR_CELL,
                        "each edge has one joint, so sections are free to turn; tie the edges");
    }
    keep_fields(bottom, top, links, held);
    return MP_OK;
}

mp_status mpx_edges_constrain(const mpx_cell *cell, mp_edges edges, mpx_link *links, bool *held,
                              mp_error *error)
{
    if (edges == MP_EDGES_PERIODIC) {
        return make_periodic(cell, links, held, error);
    }
    tie(cell, held);
    return MP_OK;
}
