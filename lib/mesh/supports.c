/* Adding supports, and checking that they hold the beam. */
#include "mesh/supports.h"

#include "base/arguments.h"
#include "base/error.h"
#include "mesh/position.h"

#include <math.h>
#include <stdlib.h>

static mp_status place_support(const mp_mesh *mesh, double *x, mp_error *error)
{
    MPX_TRY(mpx_mesh_place(mesh, "x", "a support", x, error));
    const size_t cell = mpx_cell_at(mesh, *x);
    const double left = mpx_boundary_x(mesh, cell);
    const double right = mpx_boundary_x(mesh, cell + 1);
    if (mesh->rules.supported_on_boundaries && *x != left && *x != right) {
        return MPX_REFUSE(error, "x",
                          "a support at x = %.10g is inside a cell, and a lattice is supported on "
                          "cell boundaries; move it to %.10g or %.10g, or use the beam model",
                          *x, left, right);
    }
    return MP_OK;
}

static mp_status check_agrees(const mp_mesh *mesh, const mpx_support *added, mp_error *error)
{
    static const char *const names[MP_FIELD_COUNT] = {"ux", "uy", "phi", "psi"};
    if (!added->held || (added->value == 0 && !mesh->has_displacement)) {
        return MP_OK;
    }
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *old = &mesh->supports.items[i];
        if (old->held && old->field == added->field && old->value != added->value &&
            fabs(old->x - added->x) <= mesh->tolerance) {
            return MPX_REFUSE(
                error, added->value != 0 ? "value" : "x",
                "%s at x = %g is already held at %g and cannot be %g too; hold it once",
                names[added->field], added->x, old->value, added->value);
        }
    }
    return MP_OK;
}

/* Adds all of them, at one x, or none. */
static mp_status add_supports(mp_mesh *mesh, double x, mpx_support *added, size_t count,
                              mp_error *error)
{
    MPX_TRY(place_support(mesh, &x, error));
    for (size_t i = 0; i < count; i++) {
        added[i].x = x;
        added[i].order = mesh->supports.count + i;
        MPX_TRY(check_agrees(mesh, &added[i], error));
    }
    mpx_support *grown = mpx_grow(mesh->supports.items, &mesh->supports.capacity,
                                  mesh->supports.count + count, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mesh->supports.items = grown;
    for (size_t i = 0; i < count; i++) {
        grown[mesh->supports.count++] = added[i];
        mesh->has_displacement |= added[i].value != 0;
    }
    return MP_OK;
}

mp_status mp_mesh_add_support(mp_mesh *mesh, double x, unsigned held, mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    if (held == 0 || held > MP_CLAMPED) {
        return MPX_REFUSE(
            error, "held",
            "held is %u; give MP_CLAMPED, MP_PINNED, MP_ROLLER, MP_GUIDED or MP_HOLD_ "
            "flags",
            held);
    }
    mpx_support added[MP_FIELD_COUNT];
    size_t count = 0;
    for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
        if ((held >> field) & 1U) {
            added[count++] = (mpx_support){.field = (mp_field)field, .held = true};
        }
    }
    return add_supports(mesh, x, added, count, error);
}

mp_status mp_mesh_add_displacement(mp_mesh *mesh, double x, mp_field field, double value,
                                   mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_TRY(mpx_check_enum("field", (int)field, MP_UX, MP_PSI, error));
    MPX_TRY(mpx_name_input(mpx_check_finite("the displacement", value, error), error, "value"));
    mpx_support added = {.field = field, .held = true, .value = value};
    return add_supports(mesh, x, &added, 1, error);
}

mp_status mp_mesh_add_spring(mp_mesh *mesh, double x, mp_field field, double stiffness,
                             mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_TRY(mpx_check_enum("field", (int)field, MP_UX, MP_PSI, error));
    MPX_TRY(mpx_check_not_negative("stiffness", stiffness, error));
    mpx_support added = {.field = field, .stiffness = stiffness};
    return add_supports(mesh, x, &added, 1, error);
}

static int compare_supports(const void *a, const void *b)
{
    const mpx_support *left = a;
    const mpx_support *right = b;
    if (left->x != right->x) {
        return left->x < right->x ? -1 : 1;
    }
    return (left->order > right->order) - (left->order < right->order);
}

void mpx_mesh_sort_supports(mp_mesh *mesh)
{
    qsort(mesh->supports.items, mesh->supports.count, sizeof(mpx_support), compare_supports);
}

/* C is positive definite, so the only free motions are the three rigid ones. They are found from
 * the supports and not from a small pivot, which a long beam that is well held has too. */
mp_status mpx_mesh_check_supports(const mp_mesh *mesh, mp_error *error)
{
    bool acts[MP_FIELD_COUNT] = {false};
    double first_uy = HUGE_VAL;
    double last_uy = -HUGE_VAL;
    for (size_t i = 0; i < mesh->supports.count; i++) {
        const mpx_support *support = &mesh->supports.items[i];
        if (support->held || support->stiffness > 0) {
            acts[support->field] = true;
            if (support->field == MP_UY) {
                first_uy = fmin(first_uy, support->x);
                last_uy = fmax(last_uy, support->x);
            }
        }
    }
    const bool turns = !acts[MP_PHI] && !acts[MP_PSI] && !(last_uy - first_uy > mesh->tolerance);
    if (!acts[MP_UY]) {
        return MPX_FAIL(error, MP_ERROR_FREE_MOTION,
                        "too few supports: the beam is free to move up and down (uy)%s%s; add a "
                        "clamped support, or a pinned one and a roller",
                        acts[MP_UX] ? "" : ", to slide along x (ux)",
                        turns ? " and to rotate" : "");
    }
    if (turns) {
        return MPX_FAIL(error, MP_ERROR_FREE_MOTION,
                        "too few supports: the beam is free to rotate about x = %g%s; clamp that "
                        "support, or add a pinned one elsewhere",
                        first_uy, acts[MP_UX] ? "" : " and to slide along x (ux)");
    }
    if (!acts[MP_UX]) {
        return MPX_FAIL(error, MP_ERROR_FREE_MOTION,
                        "too few supports: the beam is free to slide along x (ux); make one "
                        "support pinned or clamped");
    }
    return MP_OK;
}
