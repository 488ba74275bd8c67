/* SPDX-License-Identifier: MIT */
/* The unit states describe a row of cells under constant strains e. Under a load the strains change
 * along the row, at a rate e', so a cell differs from its neighbours. That asks two more things of
 * its edges, which lie at x = +-l / 2:
 *     the fluctuation there is w(e) + x w(e'), plus a periodic part that is solved for, and
 *     the edge nodes take x f(e') as a load, where f is the force that holds a unit state.
 * The second is how the shear force carries the cell's load away. Without them a corrugated core
 * has as little as half of its stress.
 *
 * A nonlinear cell is solved once more, by second-order theory: its members have the geometric
 * stiffness of their first forces, and those forces turn from cell to cell as the axis curves. */
#include "core/loaded_cell.h"

#include "base/array.h"
#include "base/error.h"
#include "core/condense.h"
#include "core/homogenize.h"
#include "linalg/vector.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { AXIAL, MOMENT, SYMMETRIC, ANTISYMMETRIC, MICRO };

typedef struct loaded_cell {
    double resultants[MP_STRAIN_COUNT], q;
    mpx_unit_states work;
    mpx_psi_terms psi_terms;
    double stiffness[25];
    mpx_free_expansion expansion; /* the core's own has lost e4 and e5 if it is pin-jointed */
    mpx_cell_state state;
    /* Each of these has a value for every unknown. */
    double *gradient_u, *force;
    double *member_load, *load; /* the second includes the first */
} loaded_cell;

static void add_states(const mpx_unit_states *work, const double *amounts, size_t count, double *u)
{
    const size_t size = (size_t)work->unknown_count;
    for (size_t i = 0; i < count; i++) {
        mpx_add_scaled(size, amounts[i], work->states + i * size, u);
    }
}

static void sum_forces(loaded_cell *self, const mpx_cell_state *state)
{
    memset(self->force, 0, (size_t)self->work.unknown_count * sizeof *self->force);
    for (size_t p = 0; p < self->work.part_count; p++) {
        const mpx_cell_part *one = &self->work.parts[p];
        const mpx_part_response response = mpx_response_to(&self->work, one, state);
        for (int i = 0; i < one->size; i++) {
            self->force[one->unknown[i]] += response.nodal[i];
        }
    }
}

static void add_member_loads(loaded_cell *self, const mpx_member_ends *ends)
{
    for (size_t p = 0; p < self->work.part_count; p++) {
        const mpx_cell_part *one = &self->work.parts[p];
        if (one->size == 6) {
            for (int i = 0; i < 6; i++) {
                self->member_load[one->unknown[i]] += one->whole.share * ends->load[i];
            }
            self->q += one->whole.share * (ends->load[1] + ends->load[4]) / self->work.cell->length;
            ends++;
        }
    }
}

/* Equilibrium gives N' = 0, M' = Qs - Qa, Qs' + Qa' = -q and P' = -2 Qa. How the shear force is
 * shared follows from the definition of the strains, by which e3' - e4' = 2 (e2 + e5). */
static void find_gradient(const loaded_cell *self, const double *strain, double q,
                          double gradient[MP_STRAIN_COUNT])
{
    const double *resultants = self->resultants;
    const double rates[MP_STRAIN_COUNT] = {0, resultants[SYMMETRIC] - resultants[ANTISYMMETRIC], -q,
                                           0, -2 * resultants[ANTISYMMETRIC]};
    mpx_copy(MP_STRAIN_COUNT, rates, gradient);
    mpx_stiffness_solve(self->stiffness, gradient);
    if (mpx_psi_is_loose(self->psi_terms)) {
        return;
    }
    double exchange[MP_STRAIN_COUNT] = {0, 0, 1, -1, 0};
    mpx_stiffness_solve(self->stiffness, exchange);
    const double lacking =
        2 * (strain[MOMENT] + strain[MICRO]) - (gradient[SYMMETRIC] - gradient[ANTISYMMETRIC]);
    mpx_add_scaled(MP_STRAIN_COUNT, lacking / (exchange[SYMMETRIC] - exchange[ANTISYMMETRIC]),
                   exchange, gradient);
}

/* uy'' = e3' - e2, where e3' is that under the load q + N uy''. NaN if N would crimp the row. */
static double find_curvature(const loaded_cell *self, const double *strain)
{
    static const double unstrained[MP_STRAIN_COUNT] = {0};
    double gradient[MP_STRAIN_COUNT];
    double for_unit_load[MP_STRAIN_COUNT];
    find_gradient(self, strain, self->q, gradient);
    loaded_cell unloaded = *self;
    memset(unloaded.resultants, 0, sizeof unloaded.resultants);
    find_gradient(&unloaded, unstrained, 1, for_unit_load);
    const double stiffening = 1 - self->resultants[AXIAL] * for_unit_load[SYMMETRIC];
    return stiffening > 0 ? (gradient[SYMMETRIC] - strain[MOMENT]) / stiffening : (double)NAN;
}

static void apply_gradient(loaded_cell *self, const double gradient[MP_STRAIN_COUNT])
{
    const mpx_cell *cell = self->work.cell;
    memset(self->gradient_u, 0, (size_t)self->work.unknown_count * sizeof *self->gradient_u);
    add_states(&self->work, gradient, MP_STRAIN_COUNT, self->gradient_u);
    const mpx_cell_state state = {.u = self->gradient_u,
                                  .turning = gradient[MOMENT] + gradient[MICRO],
                                  .slope = (gradient[SYMMETRIC] + gradient[ANTISYMMETRIC]) / 2};
    sum_forces(self, &state);
    const double lean = (gradient[SYMMETRIC] - gradient[ANTISYMMETRIC]) / 2;
    for (size_t row = 0; row < cell->edge_count; row++) {
        const size_t *node = cell->edge[row];
        for (size_t i = 0; i < 3; i++) {
            /* The mean of the two edges leaves only w and the lean of the section. */
            const double w =
                (state.u[3 * node[MPX_LEFT] + i] + state.u[3 * node[MPX_RIGHT] + i]) / 2 -
                (i == 0 ? lean * cell->nodes[node[MPX_LEFT]].y : 0);
            for (int side = MPX_LEFT; side <= MPX_RIGHT; side++) {
                const size_t unknown = 3 * node[side] + i;
                self->state.u[unknown] += cell->nodes[node[side]].x * w;
                self->load[unknown] += cell->nodes[node[side]].x * self->force[unknown];
            }
        }
    }
}

/* Leaves the forces of the neighbouring cells on the edge nodes in `force`. */
static void sum_edge_forces(loaded_cell *self)
{
    sum_forces(self, &self->state);
    mpx_add_scaled((size_t)self->work.unknown_count, -1, self->member_load, self->force);
}

/* The loads have also changed the forces on the edges. This restores the resultants that those add
 * up to, except P: the members' moments rightly include their bending under their own loads. */
static void restore_resultants(loaded_cell *self)
{
    const mpx_cell *cell = self->work.cell;
    const double *resultants = self->resultants;
    double lacking[MP_STRAIN_COUNT] = {resultants[AXIAL], resultants[MOMENT] - resultants[MICRO],
                                       resultants[SYMMETRIC], resultants[ANTISYMMETRIC], 0};
    sum_edge_forces(self);
    for (size_t i = 0; i < 2 * cell->edge_count; i++) {
        const size_t node = cell->edge[i / 2][i % 2];
        const double *force = self->force + 3 * node;
        const double x = cell->nodes[node].x / cell->length;
        const double y = cell->nodes[node].y;
        lacking[AXIAL] -= x * force[0];
        lacking[MOMENT] -= x * (y * force[0] - force[2]);
        const double antisymmetric = -force[2] / (2 * cell->length); /* -P' / 2 */
        lacking[SYMMETRIC] -= x * force[1] - antisymmetric;
        lacking[ANTISYMMETRIC] -= antisymmetric;
    }
    if (mpx_psi_is_loose(self->psi_terms)) {
        lacking[SYMMETRIC] += lacking[ANTISYMMETRIC];
        lacking[ANTISYMMETRIC] = 0;
    }
    mpx_stiffness_solve(self->stiffness, lacking);
    add_states(&self->work, lacking, MP_STRAIN_COUNT, self->state.u);
    self->state.slope += (lacking[SYMMETRIC] + lacking[ANTISYMMETRIC]) / 2;
}

static mp_status refuse_buckled(mp_error *error)
{
    return MPX_FAIL(
        error, MP_ERROR_UNSTABLE,
        "these resultants buckle the cell, so it has no stress to give; lower the load, "
        "or solve the beam as a lattice");
}

/* The load that turns the edge forces of the first solution with the axis. */
static void add_deviation_forces(loaded_cell *self, double curvature)
{
    const mpx_cell *cell = self->work.cell;
    for (size_t i = 0; i < 2 * cell->edge_count; i++) {
        const size_t node = cell->edge[i / 2][i % 2];
        self->load[3 * node + 1] += cell->nodes[node].x * curvature * self->force[3 * node];
    }
}

/* Adds the heated states, and their free strains, which are those of the first solution. */
static mp_status add_heat(loaded_cell *self, bool second_order, double amounts[MPX_STATE_COUNT],
                          mp_error *error)
{
    for (int face = MPX_BOTTOM; face <= MPX_TOP; face++) {
        const double rise = amounts[MPX_HEATED + face] = self->state.faces[face];
        if (rise != 0) {
            MPX_TRY(second_order
                        ? mpx_find_heated_state(&self->work, (mpx_face)face, error)
                        : mpx_find_free_expansion(&self->work, self->stiffness, (mpx_face)face,
                                                  &self->expansion, error));
            mpx_add_scaled(MP_STRAIN_COUNT, rise, self->expansion.strain[face], amounts);
        }
    }
    return MP_OK;
}

static mp_status solve_once(loaded_cell *self, bool second_order, mp_error *error)
{
    mpx_unit_states *work = &self->work;
    const size_t size = (size_t)work->unknown_count;
    mpx_sum_unit_work(work, false, self->stiffness);
    mpx_stiffness_add_psi_terms(self->stiffness, self->psi_terms);
    if (second_order && mpx_stiffness_singular_strain(self->stiffness, 0) >= 0) {
        return refuse_buckled(error);
    }
    double amounts[MPX_STATE_COUNT] = {0};
    mpx_copy(MP_STRAIN_COUNT, self->resultants, amounts);
    mpx_stiffness_solve(self->stiffness, amounts);
    MPX_TRY(add_heat(self, second_order, amounts, error));
    memset(self->state.u, 0, size * sizeof *self->state.u);
    add_states(work, amounts, MPX_STATE_COUNT, self->state.u);
    self->state.slope = (amounts[SYMMETRIC] + amounts[ANTISYMMETRIC]) / 2;

    const double curvature = second_order ? find_curvature(self, amounts) : 0;
    if (isnan(curvature)) {
        return refuse_buckled(error);
    }
    mpx_copy(size, self->member_load, self->load);
    add_deviation_forces(self, curvature);
    double gradient[MP_STRAIN_COUNT];
    find_gradient(self, amounts, self->q + self->resultants[AXIAL] * curvature, gradient);
    apply_gradient(self, gradient);
    MPX_TRY(mpx_relax_cell(work, &self->state, error));
    restore_resultants(self);
    return mpx_relax_cell(work, &self->state, error);
}

static mp_status solve(loaded_cell *self, bool nonlinear, mp_error *error)
{
    mpx_unit_states *work = &self->work;
    bool has_psi = true;
    MPX_TRY(mpx_find_psi_terms(work->cell, work->edges, &self->psi_terms, &has_psi, error));
    /* The psi terms are no members, so the cell carries their Qa and P with Qs and M. */
    if (mpx_psi_is_loose(self->psi_terms)) {
        self->resultants[SYMMETRIC] += self->resultants[ANTISYMMETRIC];
        self->resultants[ANTISYMMETRIC] = 0;
    }
    if (self->psi_terms.turning != 0) {
        self->resultants[MOMENT] -= self->resultants[MICRO];
        self->resultants[MICRO] = 0;
    }
    MPX_TRY(solve_once(self, false, error));
    sum_edge_forces(self);
    if (!nonlinear || !isfinite(mpx_dot((size_t)work->unknown_count, self->force, self->force))) {
        return MP_OK; /* the caller reports an overflow */
    }
    for (size_t p = 0; p < work->part_count; p++) {
        mpx_cell_part *one = &work->parts[p];
        one->prestress = one->size == 6 ? mpx_response_to(work, one, &self->state).force[0] : 0;
    }
    bool stable = true;
    MPX_TRY(mpx_renew_unit_states(work, &stable, error));
    return stable ? solve_once(self, true, error) : refuse_buckled(error);
}

static void read_ends(const loaded_cell *self, mpx_member_ends *ends)
{
    for (size_t p = 0; p < self->work.part_count; p++) {
        const mpx_cell_part *one = &self->work.parts[p];
        if (one->size == 6) {
            for (int i = 0; i < 6; i++) {
                ends->displacement[i] = self->state.u[one->unknown[i]];
            }
            ends++;
        }
    }
}

mp_status mpx_solve_loaded_cell(const mp_core *core, const mp_cell_loading *loading,
                                mpx_member_ends *ends, mp_error *error)
{
    loaded_cell self = {0};
    mpx_copy(MP_STRAIN_COUNT, loading->resultants, self.resultants);
    /* The lattice is not tied, even if C is. */
    mp_status status =
        mpx_unit_states_init(&self.work, &core->cell, MP_EDGES_PERIODIC, false, error);
    const size_t size = (size_t)self.work.unknown_count;
    double *vectors = status == MP_OK ? MPX_NEW(double, 5 * size) : NULL;
    if (vectors != NULL) {
        self.gradient_u = vectors + size;
        self.force = vectors + 2 * size;
        self.member_load = vectors + 3 * size;
        self.load = vectors + 4 * size;
        self.state = (mpx_cell_state){
            .u = vectors, .faces = {loading->bottom_rise, loading->top_rise}, .load = self.load};
        add_member_loads(&self, ends);
        status = solve(&self, loading->geometry == MP_GEOMETRY_NONLINEAR, error);
        read_ends(&self, ends);
    } else if (status == MP_OK) {
        status = MPX_OUT_OF_MEMORY(error);
    }
    free(vectors);
    mpx_unit_states_free(&self.work);
    return status;
}
