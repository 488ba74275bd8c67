/* SPDX-License-Identifier: MIT */
/* The work of a heated state on the strained ones gives the resultants that hold the heated cell.
 * The free strains are those that cancel them. */
#include "core/expansion.h"

#include "base/error.h"
#include "core/stiffness.h"
#include "linalg/vector.h"

#include <string.h>

/* The mean Uy of a row's two edge nodes, in the heated state with these strains added. */
static double edge_uy(const mpx_unit_states *work, size_t row, mpx_face face, const double *strains)
{
    const size_t size = (size_t)work->unknown_count;
    double sum = 0;
    for (int side = MPX_LEFT; side <= MPX_RIGHT; side++) {
        const double *uy = work->states + 3 * work->cell->edge[row][side] + 1;
        sum += uy[(MPX_HEATED + face) * size];
        for (size_t i = 0; i < MP_STRAIN_COUNT; i++) {
            sum += strains[i] * uy[i * size];
        }
    }
    return sum / 2;
}

mp_status mpx_find_free_expansion(mpx_unit_states *work, const double stiffness[25], mpx_face face,
                                  mpx_free_expansion *expansion, mp_error *error)
{
    const mpx_cell *cell = work->cell;
    double *strains = expansion->strain[face];
    MPX_TRY(mpx_find_heated_state(work, face, error));
    memset(strains, 0, sizeof expansion->strain[face]);
    for (size_t p = 0; p < work->part_count; p++) {
        const mpx_cell_part *one = &work->parts[p];
        const mpx_part_response heated = mpx_response_of(work, one, MPX_HEATED + (int)face);
        for (int mode = 0; mode < 3; mode++) {
            mpx_add_scaled(MP_STRAIN_COUNT, -heated.force[mode] / cell->length,
                           one->deformation[mode], strains);
        }
    }
    mpx_stiffness_solve(stiffness, strains);
    if (expansion->edge_growth == NULL) {
        return MP_OK;
    }
    const double middle =
        (edge_uy(work, 0, face, strains) + edge_uy(work, cell->edge_count - 1, face, strains)) / 2;
    for (size_t row = 0; row < cell->edge_count; row++) {
        expansion->edge_growth[row][face] = edge_uy(work, row, face, strains) - middle;
    }
    return MP_OK;
}
