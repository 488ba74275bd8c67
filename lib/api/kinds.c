#include "api/kinds.h"

#include "base/arguments.h"
#include "base/error.h"
#include "beam/create.h"
#include "beam/results.h"
#include "check/beam_checks.h"
#include "check/capacity.h"
#include "check/lattice_checks.h"
#include "check/recover.h"
#include "lattice/create.h"
#include "lattice/results.h"
#include "mesh/rigid_motion.h"

static const mpx_kind kinds[] = {
    [MP_MESH_BEAM] =
        {
            .name = "beam",
            .mesh_rules = {.has_beam_elements = true},
            .create = mpx_beam_create_model,
            .axis = mpx_beam_axis,
            .element_value = mpx_beam_element_value,
            .recover = mpx_recover_beam,
            .find_capacity = mpx_find_beam_capacity,
            .check_supports = mpx_mesh_check_supports,
            .homogenized_cells = mpx_beam_cells_in_span,
            .check_state = mpx_check_beam_state,
            .check_buckling = mpx_check_beam_buckling,
            .check_vibration = mpx_check_beam_vibration,
            .zone_forces = mpx_beam_zone_forces,
        },
    [MP_MESH_LATTICE] =
        {
            .name = "lattice",
            .mesh_rules = {.members_needed_for = "a lattice", .supported_on_boundaries = true},
            .create = mpx_lattice_create_model,
            .axis = mpx_lattice_axis,
            .members = mpx_lattice_members,
            .recover = mpx_recover_lattice,
            .find_capacity = mpx_find_lattice_capacity,
            .check_supports = mpx_mesh_check_supports,
            .check_state = mpx_check_lattice_state,
            .check_buckling = mpx_check_lattice_buckling,
            .check_vibration = mpx_check_lattice_vibration,
            .zone_forces = mpx_lattice_zone_forces,
        },
};

const mpx_kind *mpx_kind_of(const mp_mesh *mesh)
{
    return &kinds[mesh->kind];
}

mp_status mp_mesh_create(mp_mesh_kind kind, const mp_core *core, size_t cells, mp_mesh **mesh,
                         mp_error *error)
{
    MPX_REQUIRE(mesh, error);
    MPX_TRY(mpx_check_enum("kind", (int)kind, 0, (int)MPX_COUNT_OF(kinds) - 1, error));
    return mpx_mesh_create(kind, kinds[kind].mesh_rules, core, cells, mesh, error);
}

mp_status mpx_create_mesh_of_one_cell(const mp_core *core, mp_mesh **mesh, mp_error *error)
{
    return mp_mesh_create(MP_MESH_LATTICE, core, 1, mesh, error);
}
