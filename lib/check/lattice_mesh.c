#include "check/lattice_mesh.h"

#include "base/error.h"
#include "mesh/position.h"
#include "mesh/supports.h"

#include <math.h>
#include <stdlib.h>

static void add_support(mp_mesh *mesh, mpx_support support)
{
    support.order = mesh->supports.count;
    mesh->supports.items[mesh->supports.count++] = support;
}

/* Two supports of uy that are moved to one boundary would no longer resist rotation. A clamp takes
 * over that job if both are held, and otherwise a spring on phi. */
static void keep_couple(mp_mesh *mesh, const mpx_support *a, const mpx_support *b, double x,
                        const double turned_to[MP_FIELD_COUNT])
{
    const bool held = a->held && b->held;
    const double compliance = (a->held ? 0 : 1 / a->stiffness) + (b->held ? 0 : 1 / b->stiffness);
    for (int field = MP_PHI; field <= (held ? MP_PSI : MP_PHI); field++) {
        add_support(mesh, (mpx_support){.x = x,
                                        .field = (mp_field)field,
                                        .held = held,
                                        .value = turned_to[field],
                                        .stiffness = held ? 0 : pow(b->x - a->x, 2) / compliance});
    }
}

static void move_supports(mpx_lattice_mesh *self, const mpx_axis *axis, const mpx_state *state)
{
    const mp_mesh *mesh = axis->mesh;
    const double per_load = state->load_factor != 0 ? 1 / state->load_factor : 0;
    const mpx_support *last_uy = NULL;
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *given = &mesh->supports.items[i];
        if (given->face != MP_FACE_DEFAULT) {
            add_support(&self->mesh, *given);
            continue;
        }
        const size_t boundary = mpx_nearest_boundary(mesh, given->x);
        mpx_support moved = *given;
        moved.x = mpx_boundary_x(mesh, boundary);
        double here[MP_FIELD_COUNT];
        double there[MP_FIELD_COUNT];
        mpx_axis_fields_at(axis, state->u, state->nonlinear, given->x, here);
        mpx_axis_fields_at(axis, state->u, state->nonlinear, moved.x, there);
        for (int field = 0; field < MP_FIELD_COUNT; field++) {
            there[field] *= per_load;
        }
        if (fabs(moved.x - given->x) > mesh->tolerance) {
            moved.value += there[given->field] - here[given->field] * per_load;
            self->has_moved_support = true;
            self->moved_support = given->x;
        }
        add_support(&self->mesh, moved);
        if (given->field == MP_UY && (given->held || given->stiffness > 0)) {
            if (last_uy != NULL && mpx_nearest_boundary(mesh, last_uy->x) == boundary &&
                given->x - last_uy->x > mesh->tolerance) {
                keep_couple(&self->mesh, last_uy, given, moved.x, there);
            }
            last_uy = given;
        }
    }
}

mp_status mpx_lattice_mesh_init(mpx_lattice_mesh *self, const mpx_axis *axis,
                                const mpx_state *state, mp_error *error)
{
    *self = (mpx_lattice_mesh){.mesh = *axis->mesh};
    self->mesh.supports.count = 0;
    /* Each support may bring two more, from keep_couple. */
    self->mesh.supports.items = MPX_NEW(mpx_support, 3 * axis->mesh->supports.count);
    if (self->mesh.supports.items == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    move_supports(self, axis, state);
    mpx_mesh_sort_supports(&self->mesh);
    return MP_OK;
}

void mpx_lattice_mesh_free(mpx_lattice_mesh *self)
{
    free(self->mesh.supports.items);
}
