/* SPDX-License-Identifier: MIT */
#include "cases.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct beam_case {
    const char *name;
    size_t cells;
    double load; /* N/m, downward */
    mp_dimensions cell;
};

#define STEEL .size = sizeof(mp_dimensions), .width = 0.05, .density = 7850
#define SHIP_DECK                                                                                  \
    STEEL, .length = 0.53, .height = 0.44, .face_thickness = 0.006, .core_thickness = 0.006,       \
           .face_modulus = 210e9, .core_modulus = 210e9

/* The models of examples/models. The corrugated core has buckled at the larger of its loads. */
static const beam_case cases[] = {
    {"hexagonal",
     48,
     1500,
     {STEEL, .shape = MP_SHAPE_HEXAGONAL, .length = 0.15, .height = 0.18, .flat_width = 0.05,
      .hexagon_width = 0.1, .face_thickness = 0.002, .core_thickness = 0.002, .face_modulus = 210e9,
      .core_modulus = 210e9}},
    {"web",
     24,
     1000,
     {STEEL, .shape = MP_SHAPE_WEB, .length = 0.12, .height = 0.043, .face_thickness = 0.003,
      .core_thickness = 0.004, .face_modulus = 212e9, .core_modulus = 200e9,
      .connection = MP_CONNECTION_SPRING, .joint_stiffness = 2675}},
    {"y-frame",
     30,
     100,
     {SHIP_DECK, .shape = MP_SHAPE_Y_FRAME, .leg_height = 0.26, .flat_width = 0.08,
      .opening_width = 0.44}},
    {"corrugated", 30, 100, {SHIP_DECK, .shape = MP_SHAPE_CORRUGATED}},
    {"buckled", 30, 1000, {SHIP_DECK, .shape = MP_SHAPE_CORRUGATED}},
    {"custom", 30, 500, {.size = 0}},
};

mp_error last_error;

void require(mp_status status)
{
    if (status != MP_OK) {
        (void)fprintf(stderr, "%s\n", last_error.message);
        exit(1); /* NOLINT(concurrency-mt-unsafe): there is one thread */
    }
}

const beam_case *find_case(const char *name)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        if (strcmp(name, cases[i].name) == 0) {
            return &cases[i];
        }
    }
    return NULL;
}

size_t cells_in_span(const beam_case *beam)
{
    return beam->cells;
}

/* An N-truss with aluminium faces and a hinged diagonal. */
static mp_core *create_custom_core(void)
{
    const mp_point nodes[] = {{-0.05, 0.03}, {0.05, 0.03}, {-0.05, -0.03}, {0.05, -0.03}};
    const size_t ends[][2] = {{0, 1}, {2, 3}, {2, 1}, {3, 1}};
    mp_member members[4];
    for (size_t i = 0; i < 4; i++) {
        const bool face = i < 2;
        members[i] = (mp_member){.size = sizeof members[i],
                                 .start = ends[i][0],
                                 .end = ends[i][1],
                                 .width = 0.05,
                                 .thickness = face ? 0.004 : 0.002,
                                 .modulus = face ? 70e9 : 210e9,
                                 .density = face ? 2700 : 7850};
    }
    members[2].start_connection = members[2].end_connection = MP_CONNECTION_SPRING;
    mp_core *core = NULL;
    require(mp_core_create_custom(0.1, 0.06, nodes, 4, members, 4, &core, &last_error));
    return core;
}

mp_solve *create_solver(const beam_case *beam, mp_mesh_kind kind, size_t spans, size_t elements)
{
    const bool custom = beam->cell.size == 0;
    mp_core *core = custom ? create_custom_core() : NULL;
    if (!custom) {
        require(mp_core_create(&beam->cell, &core, &last_error));
    }
    mp_mesh *mesh = NULL;
    require(mp_mesh_create(kind, core, spans * beam->cells, &mesh, &last_error));
    mp_core_destroy(core);
    if (elements > 0) {
        require(kind == MP_MESH_LATTICE
                    ? mp_mesh_set_member_divisions(mesh, elements, &last_error)
                    : mp_mesh_set_elements_per_cell(mesh, elements, &last_error));
    }
    const double length = mp_mesh_length(mesh);
    require(mp_mesh_add_support(mesh, 0, custom ? MP_PINNED : MP_CLAMPED, &last_error));
    require(mp_mesh_add_support(mesh, length, custom ? MP_ROLLER : MP_CLAMPED, &last_error));
    for (size_t i = 1; i < spans; i++) {
        require(
            mp_mesh_add_support(mesh, length * (double)i / (double)spans, MP_ROLLER, &last_error));
    }
    require(mp_mesh_add_distributed_load(mesh, 0, length, -beam->load, -beam->load, &last_error));
    require(mp_mesh_set_gravity(mesh, custom ? 9.80665 : 0, &last_error));
    mp_solve *solve = NULL;
    require(mp_solve_create(mesh, &solve, &last_error));
    mp_mesh_destroy(mesh);
    require(mp_solve_set_geometry(solve, MP_GEOMETRY_NONLINEAR, &last_error));
    return solve;
}
