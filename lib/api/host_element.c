/* The beam element on its own, for host FE codes. */
#include "base/arguments.h"
#include "base/error.h"
#include "core/core.h"
#include "element/beam.h"

#include <math.h>
#include <micropolar/mesh.h>
#include <string.h>

static bool all_finite(const double *values, size_t count)
{
    bool finite = true;
    for (size_t i = 0; i < count; i++) {
        finite &= isfinite(values[i]) != 0;
    }
    return finite;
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
    for (int i = 0; i < 8; i++) {
        MPX_TRY(mpx_name_input(mpx_check_finite("an entry of u", u[i], error), error, "u[%d]", i));
    }
    const mpx_beam_element element = {.stiffness = core->info.stiffness,
                                      .length = length,
                                      .nonlinear = geometry == MP_GEOMETRY_NONLINEAR,
                                      .full_integration = integration == MP_INTEGRATION_FULL};
    double nodal[8];
    double block[64];
    mpx_beam_response(&element, u, nodal, tangent != NULL ? block : NULL);
    if (!all_finite(nodal, 8) || (tangent != NULL && !all_finite(block, 64))) {
        return MPX_FAIL(error, MP_ERROR_PRECISION,
                        "the forces of an element of length %g overflow; check the units of length "
                        "and u",
                        length);
    }
    if (force != NULL) {
        memcpy(force, nodal, sizeof nodal);
    }
    if (tangent != NULL) {
        memcpy(tangent, block, sizeof block);
    }
    return MP_OK;
}
