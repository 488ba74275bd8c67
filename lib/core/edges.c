/* The edge nodes move by U = T e + w. Tied edges have w = 0. Periodic edges ask only that w is the
 * same on both, and that it leaves the four fields of the section as they are. */
#include "core/edges.h"

enum { UX, UY, ROTATION };

static void tie(const size_t pair[2], bool *held)
{
    for (size_t i = UX; i <= ROTATION; i++) {
        held[3 * pair[MPX_LEFT] + i] = held[3 * pair[MPX_RIGHT] + i] = true;
    }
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

void mpx_edges_constrain(const mpx_cell *cell, mp_edges edges, mpx_link *links, bool *held)
{
    for (size_t row = 0; row < cell->edge_count; row++) {
        if (edges == MP_EDGES_PERIODIC) {
            pair_up(cell->edge[row], links, held);
        } else {
            tie(cell->edge[row], held);
        }
    }
    if (edges == MP_EDGES_PERIODIC) {
        keep_fields(cell->edge[cell->face_row[MPX_BOTTOM]], cell->edge[cell->face_row[MPX_TOP]],
                    links, held);
    }
}
