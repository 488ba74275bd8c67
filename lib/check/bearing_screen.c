/* To put a bearing in place of a bulkhead is to take away the bulkhead's forces on its joints, and
 * to add their sum on one face. That change is in equilibrium, so its stresses die away, and a few
 * cells on each side are enough to estimate them. */
#include "check/bearing_screen.h"

#include "base/error.h"
#include "base/tuning.h"
#include "lattice/bulkhead.h"
#include "lattice/create.h"
#include "lattice/member_forces.h"
#include "linalg/backend.h"
#include "mesh/position.h"
#include "mesh/supports.h"

#include <math.h>
#include <stdlib.h>

/* A bulkhead, and what lies near it. */
typedef struct site {
    const mpx_lattice_state *state;
    size_t boundary;
    double reaction, peak;
    mpx_range cells, members;
} site;

/* The cells near a boundary, unloaded. They lie on a pin and a roller, which take no part of a
 * change that is in equilibrium, and so leave all of it to the members. */
typedef struct nearby_cells {
    mp_mesh mesh;
    mpx_segment segments[2 * MPX_BEARING_SCREEN_CELLS];
    mpx_support bearings[3];
} nearby_cells;

static void cut_out(nearby_cells *self, const mp_mesh *whole, mpx_range cells)
{
    mp_mesh *mesh = &self->mesh;
    *mesh = (mp_mesh){.tolerance = whole->tolerance,
                      .segments.items = self->segments,
                      .supports = {.items = self->bearings, .count = MPX_COUNT_OF(self->bearings)}};
    for (size_t cell = cells.first; cell < cells.end; cell++) {
        mp_core *core = mpx_segment_of_cell(whole, cell)->core;
        self->segments[mesh->segments.count++] = (mpx_segment){core, mesh->cells, 1, mesh->length};
        mesh->cells++;
        mesh->length += core->cell.length;
    }
    for (size_t i = 0; i < MPX_COUNT_OF(self->bearings); i++) {
        self->bearings[i] = (mpx_support){.x = i < 2 ? 0 : mesh->length,
                                          .field = i == 0 ? MP_UX : MP_UY,
                                          .held = true,
                                          .face = MP_FACE_BOTTOM,
                                          .order = i};
    }
    mpx_mesh_sort_supports(mesh);
}

/* `part` is the nearby cells. The force along the beam stays between the faces, so that only the
 * vertical one is moved. */
static void add_change(const site *at, const mpx_lattice *part, double *load)
{
    const size_t first = at->state->lattice->boundaries[at->boundary].first_joint[MPX_LEFT];
    const size_t own = at->boundary - at->cells.first;
    const mpx_boundary *edge = &part->boundaries[own];
    double sum[3] = {0, 0, 0};
    for (size_t i = 0; i < edge->joint_count[MPX_LEFT]; i++) {
        double force[3];
        mpx_bulkhead_force(at->state, at->boundary, first + i, force);
        for (int j = 0; j < 3; j++) {
            load[part->joints[edge->first_joint[MPX_LEFT] + i].unknown[j]] -= force[j];
            sum[j] += force[j];
        }
    }
    const int *bottom = part->joints[mpx_face_joint(part, own, MPX_BOTTOM)].unknown;
    const int *top = part->joints[mpx_face_joint(part, own, MPX_TOP)].unknown;
    load[bottom[0]] += sum[0] / 2;
    load[top[0]] += sum[0] / 2;
    load[at->reaction > 0 ? bottom[1] : top[1]] += sum[1];
}

/* The largest stress of the members once the change in the cut-out cells is added to them. It is
 * infinite if that cannot be told: the change reaches further, or a member has no twin there,
 * since a bearing has split it or two cores share it. */
static double stress_with_change(const site *at, const mpx_lattice_state *change)
{
    const mpx_lattice *part = change->lattice;
    const double safety = MPX_BEARING_SCREEN_SAFETY;
    double largest = 0;
    size_t twin = 0;
    for (size_t i = at->members.first; i < at->members.end; i++, twin++) {
        const mpx_lattice_member *member = &at->state->lattice->members[i];
        while (twin < part->member_count && part->members[twin].properties != member->properties) {
            twin++;
        }
        if (twin == part->member_count) {
            return HUGE_VAL;
        }
        const mp_member_forces added = mpx_member_forces(change, twin);
        const double moment[2] = {safety * added.moment[0], safety * added.moment[1]};
        const bool outermost = member->cell + MPX_BEARING_SCREEN_CELLS == at->boundary ||
                               member->cell + 1 == at->boundary + MPX_BEARING_SCREEN_CELLS;
        if (outermost && added.stress > MPX_BEARING_SCREEN_REMAINDER * at->peak) {
            return HUGE_VAL;
        }
        if (!isnan(added.stress)) {
            largest = fmax(largest,
                           mpx_member_stress_with(at->state, i, safety * added.axial[0], moment));
        }
    }
    return largest;
}

/* `u` is twice as long as the part's unknowns, and zero. The stress is infinite if hinges leave the
 * cut-out cells a mechanism. */
static mp_status solve_part(const site *at, const mpx_lattice *part, mpx_matrix *matrix, double *u,
                            double *stress, mp_error *error)
{
    *stress = HUGE_VAL;
    const mp_status status = mpx_lattice_check_mechanism_of(part, matrix, NULL);
    if (status != MP_OK) {
        return status == MP_ERROR_FREE_MOTION ? MP_OK : MPX_OUT_OF_MEMORY(error);
    }
    mpx_model_internal_force(&part->model, u, 0, false, u + part->model.size, matrix);
    mpx_pivots pivots;
    MPX_TRY(mpx_matrix_factor(matrix, &pivots, error));
    if (mpx_positive_definite(&pivots)) {
        add_change(at, part, u);
        MPX_TRY(mpx_matrix_solve(matrix, u, error));
        const mpx_lattice_state change = {part, u, 0, false};
        *stress = stress_with_change(at, &change);
    }
    return MP_OK;
}

static mp_status estimate_stress(const site *at, double *stress, mp_error *error)
{
    nearby_cells nearby;
    cut_out(&nearby, at->state->lattice->axis.mesh, at->cells);
    const mpx_lattice_options undivided = {.divisions = 1};
    mpx_lattice *part = NULL;
    MPX_TRY(mpx_lattice_create(&nearby.mesh, &undivided, &part, error));
    mpx_matrix *matrix = NULL;
    double *u = MPX_NEW(double, 2 * part->model.size);
    mp_status status =
        u != NULL ? mpx_matrix_create(&part->model.pattern, MPX_FASTEST_SYMMETRIC, &matrix, error)
                  : MPX_OUT_OF_MEMORY(error);
    if (status == MP_OK) {
        status = solve_part(at, part, matrix, u, stress, error);
    }
    free(u);
    mpx_matrix_destroy(matrix);
    mpx_lattice_destroy(part);
    return status;
}

/* The stress if the force bent the weakest member over a whole cell. */
static double most_from_force(const mpx_lattice *lattice, mpx_range members, double force)
{
    double most = 0;
    for (size_t i = members.first; i < members.end; i++) {
        const mp_member *member = lattice->members[i].properties;
        const double arm =
            mpx_segment_of_cell(lattice->axis.mesh, lattice->members[i].cell)->core->cell.length;
        if (member->area > 0) {
            most = fmax(most, fabs(force) * (1 / member->area + arm / member->section_modulus));
        }
    }
    return most;
}

mp_status mpx_bearing_may_matter(const mpx_lattice_state *state, size_t boundary, double reaction,
                                 double peak, bool *may, mp_error *error)
{
    const mpx_lattice *lattice = state->lattice;
    const size_t reach = MPX_BEARING_SCREEN_CELLS;
    const size_t count = lattice->axis.mesh->cells;
    const mpx_range cells = {boundary > reach ? boundary - reach : 0,
                             boundary + reach < count ? boundary + reach : count};
    const mpx_range members = {lattice->boundaries[cells.first].first_member,
                               cells.end < count ? lattice->boundaries[cells.end].first_member
                                                 : lattice->member_count};
    /* A column or a heated beam with next to no reaction ends here. */
    *may = peak + most_from_force(lattice, members, reaction) > MPX_LARGEST_HIDDEN_STRESS * peak;
    if (*may) {
        const site at = {state, boundary, reaction, peak, cells, members};
        double stress = 0;
        MPX_TRY(estimate_stress(&at, &stress, error));
        const bool redundant = lattice->axis.mesh->supports.count > 3;
        *may = stress > (redundant ? MPX_BEARING_SCREEN_RISE : MPX_LARGEST_HIDDEN_STRESS) * peak;
    }
    return MP_OK;
}
