/* Adding loads to a mesh. */
#include "base/arguments.h"
#include "base/error.h"
#include "mesh/position.h"

mp_status mp_mesh_add_point_load(mp_mesh *mesh, double x, mp_field field, double value,
                                 mp_error *error)
{
    static const char *const names[MP_FIELD_COUNT] = {"the load fx", "the load fy",
                                                      "the load m_phi", "the load m_psi"};
    MPX_REQUIRE(mesh, error);
    MPX_TRY(mpx_check_enum("field", (int)field, MP_UX, MP_PSI, error));
    MPX_TRY(mpx_name_input(mpx_check_finite(names[field], value, error), error, "value"));
    MPX_TRY(mpx_mesh_place(mesh, "x", "a point load", &x, error));
    mpx_point_load *grown = mpx_grow(mesh->point_loads.items, &mesh->point_loads.capacity,
                                     mesh->point_loads.count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mesh->point_loads.items = grown;
    grown[mesh->point_loads.count++] = (mpx_point_load){x, field, value};
    return MP_OK;
}

static mp_status place_range(const mp_mesh *mesh, double *from, double *to, mp_error *error)
{
    MPX_TRY(mpx_mesh_place(mesh, "from", "the start (from) of a distributed load", from, error));
    MPX_TRY(mpx_mesh_place(mesh, "to", "the end (to) of a distributed load", to, error));
    if (!(*to - *from > mesh->tolerance)) {
        return MPX_REFUSE(error, "to",
                          "a distributed load runs from %.10g to %.10g; make from less than to by "
                          "more than %g, or use a point load",
                          *from, *to, mesh->tolerance);
    }
    return MP_OK;
}

mp_status mp_mesh_add_distributed_load(mp_mesh *mesh, double from, double to, double q_from,
                                       double q_to, mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_TRY(mpx_check_finite("q_from", q_from, error));
    MPX_TRY(mpx_check_finite("q_to", q_to, error));
    MPX_TRY(place_range(mesh, &from, &to, error));
    mpx_line_load *grown = mpx_grow(mesh->line_loads.items, &mesh->line_loads.capacity,
                                    mesh->line_loads.count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mesh->line_loads.items = grown;
    grown[mesh->line_loads.count++] = (mpx_line_load){from, to, q_from, q_to};
    return MP_OK;
}

mp_status mp_mesh_add_load_function(mp_mesh *mesh, double from, double to,
                                    mp_load_function function, void *user, mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_REQUIRE(function, error);
    MPX_TRY(place_range(mesh, &from, &to, error));
    mpx_function_load *grown = mpx_grow(mesh->function_loads.items, &mesh->function_loads.capacity,
                                        mesh->function_loads.count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    mesh->function_loads.items = grown;
    grown[mesh->function_loads.count++] = (mpx_function_load){from, to, function, user};
    return MP_OK;
}

mp_status mp_mesh_set_gravity(mp_mesh *mesh, double gravity, mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_TRY(mpx_check_finite("gravity", gravity, error));
    if (gravity != 0) {
        MPX_TRY(mpx_mesh_require_mass(mesh, "self-weight", error));
    }
    mesh->gravity = gravity;
    return MP_OK;
}
