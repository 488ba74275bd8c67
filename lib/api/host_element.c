/* SPDX-License-Identifier: MIT */
/* The beam element on its own, for host FE codes. */
#include "base/arguments.h"
#include "base/error.h"
#include "core/core.h"
#include "element/beam.h"
#include "element/corotational.h"

#include <math.h>
#include <micropolar/element.h>
#include <string.h>

static mp_status check_unknowns(const double u[8], mp_error *error)
{
    for (int i = 0; i < 8; i++) {
        MPX_TRY(mpx_name_input(mpx_check_finite("an entry of u", u[i], error), error, "u[%d]", i));
    }
    return MP_OK;
}

static mp_status check_overflow(const double *values, size_t count, double length, mp_error *error)
{
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(values[i])) {
            return MPX_FAIL(error, MP_ERROR_PRECISION,
                            "the results of an element of length %g overflow; check the units of "
                            "its length and of the other arguments",
                            length);
        }
    }
    return MP_OK;
}

/* Copies results to the caller's array, which may be null, unless they have overflowed. */
static mp_status give(const double *ours, size_t count, double length, double *theirs,
                      mp_error *error)
{
    MPX_TRY(check_overflow(ours, count, length, error));
    if (theirs != NULL) {
        memcpy(theirs, ours, count * sizeof *ours);
    }
    return MP_OK;
}

static mp_status give_response(const double nodal[8], const double block[64], double length,
                               double force[8], double tangent[64], mp_error *error)
{
    MPX_TRY(check_overflow(nodal, 8, length, error));
    MPX_TRY(give(block, tangent != NULL ? 64 : 0, length, tangent, error));
    return give(nodal, 8, length, force, error);
}

mp_status mp_mesh_beam_element(const mp_core *core, double length, mp_geometry geometry,
                               mp_integration integration, const double u[8], double force[8],
                               double tangent[64], mp_error *error)
{
    MPX_REQUIRE(core, error);
    MPX_REQUIRE(u, error);
    MPX_TRY(mpx_check_positive("length", length, error));
    MPX_TRY(mpx_check_enum("geometry", (int)geometry, 0, MP_GEOMETRY_LINEAR, error));
    MPX_TRY(mpx_check_enum("integration", (int)integration, 0, MP_INTEGRATION_FULL, error));
    MPX_TRY(check_unknowns(u, error));
    const mpx_beam_element element = {.stiffness = core->info.stiffness,
                                      .length = length,
                                      .nonlinear = geometry == MP_GEOMETRY_NONLINEAR,
                                      .full_integration = integration == MP_INTEGRATION_FULL};
    double nodal[8];
    double block[64];
    mpx_beam_response(&element, u, nodal, tangent != NULL ? block : NULL);
    return give_response(nodal, block, length, force, tangent, error);
}

static mp_status check_element(const mp_beam_element *given, mp_error *error)
{
    const mp_core *core = given->core;
    MPX_REQUIRE(core, error);
    MPX_TRY(mpx_check_finite("start.x", given->start.x, error));
    MPX_TRY(mpx_check_finite("start.y", given->start.y, error));
    MPX_TRY(mpx_check_finite("end.x", given->end.x, error));
    MPX_TRY(mpx_check_finite("end.y", given->end.y, error));
    if (given->start.x == given->end.x && given->start.y == given->end.y) {
        return MPX_REFUSE(error, "end",
                          "the element starts and ends at (%g, %g); give it two different points",
                          given->end.x, given->end.y);
    }
    MPX_TRY(mpx_check_enum("geometry", (int)given->geometry, 0, MP_GEOMETRY_LINEAR, error));
    if (given->reserved != 0) {
        return MPX_REFUSE(error, "reserved",
                          "reserved is not zero; zero the struct before filling it");
    }
    return mpx_core_check_rises(core, given->top_rise, given->bottom_rise, error);
}

/* A caller's element, and its state. */
typedef struct deformed_element {
    const mp_core_info *core;
    mpx_corotational element;
    mpx_corotational_state state;
} deformed_element;

static mp_status deform(const mp_beam_element *element, const double u[8], deformed_element *one,
                        mp_error *error)
{
    static const double unloaded[8] = {0};
    mp_beam_element given;
    MPX_TRY(MPX_READ(mp_beam_element, reserved, element, &given, error));
    MPX_TRY(mpx_name_input(check_element(&given, error), error, "element"));
    u = u != NULL ? u : unloaded;
    MPX_TRY(check_unknowns(u, error));
    const double dx = given.end.x - given.start.x;
    const double dy = given.end.y - given.start.y;
    const double length = hypot(dx, dy);
    one->core = &given.core->info;
    one->element = (mpx_corotational){.stiffness = one->core->stiffness,
                                      .length = length,
                                      .cosine = dx / length,
                                      .sine = dy / length,
                                      .nonlinear = given.geometry == MP_GEOMETRY_NONLINEAR};
    mpx_core_free_strain(given.core, (const double[]){given.bottom_rise, given.top_rise},
                         one->element.free_strain);
    one->state = mpx_corotational_deform(&one->element, u);
    if (one->state.length == 0) {
        return MPX_REFUSE(
            error, "u", "u brings the two nodes of the element to one point; take a smaller step");
    }
    return MP_OK;
}

mp_status mp_beam_element_force(const mp_beam_element *element, const double u[8], double force[8],
                                double tangent[64], mp_error *error)
{
    deformed_element one;
    MPX_TRY(deform(element, u, &one, error));
    double nodal[8];
    double block[64];
    mpx_corotational_response(&one.element, &one.state, nodal, tangent != NULL ? block : NULL);
    return give_response(nodal, block, one.element.length, force, tangent, error);
}

mp_status mp_beam_element_resultants(const mp_beam_element *element, const double u[8],
                                     double resultants[MP_STRAIN_COUNT], mp_error *error)
{
    MPX_REQUIRE(resultants, error);
    deformed_element one;
    MPX_TRY(deform(element, u, &one, error));
    return give(one.state.resultant, MP_STRAIN_COUNT, one.element.length, resultants, error);
}

mp_status mp_beam_element_mass(const mp_beam_element *element, const double u[8], double mass[64],
                               mp_error *error)
{
    MPX_REQUIRE(mass, error);
    deformed_element one;
    MPX_TRY(deform(element, u, &one, error));
    if (one.core->mass_per_length == 0) {
        return MPX_FAIL_AT(error, MP_ERROR_UNAVAILABLE, "element.core",
                           "the core has no mass; give it a density or a mass_per_length");
    }
    double block[64];
    mpx_beam_mass(one.element.length, one.core->mass_per_length, one.core->mass_first_moment,
                  one.core->mass_second_moment, block);
    mpx_rotate_beam_matrix(one.state.cosine, one.state.sine, block);
    return give(block, 64, one.element.length, mass, error);
}

mp_status mp_beam_element_geometric_stiffness(const mp_beam_element *element, double axial_force,
                                              double stiffness[64], mp_error *error)
{
    MPX_REQUIRE(stiffness, error);
    MPX_TRY(mpx_check_finite("axial_force", axial_force, error));
    deformed_element one;
    MPX_TRY(deform(element, NULL, &one, error));
    double block[64];
    mpx_beam_geometric(one.element.length, axial_force, block);
    mpx_rotate_beam_matrix(one.element.cosine, one.element.sine, block);
    return give(block, 64, one.element.length, stiffness, error);
}
