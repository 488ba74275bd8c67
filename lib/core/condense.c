/* SPDX-License-Identifier: MIT */
/* C = T' k_c T / l, without forming k_c: each unit strain moves the edge nodes by a column of T,
 * and C_ij is the work of state i on state j over l. Summing that work from member deformations
 * keeps the soft terms clear of the stiff ones' rounding. */
#include "core/condense.h"

#include "core/shared.h"

#include <math.h>

/* Adds to the lower triangle. */
static void add_work(const mpx_unit_states *work, const mpx_cell_part *one, double sum[restrict 25])
{
    const double(*deformation)[MP_STRAIN_COUNT] = one->deformation;
    for (int i = 0; i < MP_STRAIN_COUNT; i++) {
        const double force[3] = {one->stiffness[0] * deformation[0][i],
                                 one->stiffness[1] * deformation[1][i],
                                 one->stiffness[2] * deformation[2][i]};
        for (int j = 0; j <= i; j++) {
            sum[5 * i + j] += force[0] * deformation[0][j] + force[1] * deformation[1][j] +
                              force[2] * deformation[2][j];
        }
    }
    for (int i = 0; one->prestress != 0 && i < MP_STRAIN_COUNT; i++) {
        for (int j = 0; j <= i; j++) {
            sum[5 * i + j] += mpx_geometric_work(work, one, i, j);
        }
    }
}

void mpx_sum_unit_work(const mpx_unit_states *work, bool unit_stiffness, double stiffness[25])
{
    const double shared = work->edges == MP_EDGES_PERIODIC
                              ? mpx_shared_turning_stiffness(work->cell, unit_stiffness)
                              : 0;
    double sum[25] = {0};
    for (size_t p = 0; p < work->part_count; p++) {
        add_work(work, &work->parts[p], sum);
    }
    for (int i = 0; i < MP_STRAIN_COUNT; i++) {
        for (int j = 0; j <= i; j++) {
            stiffness[5 * i + j] = sum[5 * i + j] / work->cell->length +
                                   (mpx_turns_joints(i) && mpx_turns_joints(j) ? shared : 0);
        }
        for (int j = 0; j < i; j++) {
            /* What symmetry makes zero comes out as rounding noise. */
            const double noise = 1e-12 * sqrt(stiffness[6 * i]) * sqrt(stiffness[6 * j]);
            const double value = fabs(stiffness[5 * i + j]) <= noise ? 0 : stiffness[5 * i + j];
            stiffness[5 * i + j] = stiffness[5 * j + i] = value;
        }
    }
}

static void sum_effects(const mpx_unit_states *work, const double stiffness[25],
                        mpx_thickness_effects *effects)
{
    *effects = (mpx_thickness_effects){0};
    for (size_t p = 0; p < work->part_count; p++) {
        const mpx_cell_part *one = &work->parts[p];
        if (one->size == 6) {
            double moments[2 * MP_STRAIN_COUNT];
            for (int i = 0; i < MP_STRAIN_COUNT; i++) {
                moments[i] = one->stiffness[1] * one->deformation[1][i];
                moments[MP_STRAIN_COUNT + i] = one->stiffness[2] * one->deformation[2][i];
            }
            mpx_add_thickness_effects(&one->whole, &one->frame, moments, stiffness,
                                      work->cell->length, effects);
        }
    }
}

mp_status mpx_cell_condense(const mpx_cell *cell, mp_edges edges, bool unit_stiffness,
                            mpx_psi_terms added, double stiffness[25],
                            mpx_thickness_effects *effects, mpx_free_expansion *expansion,
                            mp_error *error)
{
    mpx_unit_states work;
    mp_status status = mpx_unit_states_init(&work, cell, edges, unit_stiffness, error);
    if (status == MP_OK) {
        mpx_sum_unit_work(&work, unit_stiffness, stiffness);
        mpx_stiffness_add_psi_terms(stiffness, added);
    }
    if (status == MP_OK && effects != NULL) {
        sum_effects(&work, stiffness, effects);
    }
    for (int face = MPX_BOTTOM; status == MP_OK && expansion != NULL && face <= MPX_TOP; face++) {
        status = mpx_find_free_expansion(&work, stiffness, (mpx_face)face, expansion, error);
    }
    mpx_unit_states_free(&work);
    return status;
}
