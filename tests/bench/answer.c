/* SPDX-License-Identifier: MIT */
/* Times one answer, from creating the core to reading the deflection, and prints it as JSON. It
 * calls only what release 1.0.0 has, so that one binary can time either library.
 * Usage: answer CORE beam|checked|lattice STEPS ELEMENTS_PER_CELL_OR_MEMBER REPEATS
 * STEPS or ELEMENTS of 0 leave the default. */
#define _POSIX_C_SOURCE 200809L
#include <micropolar/micropolar.h>

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct beam_case {
    const char *name;
    size_t cells;
    double load; /* N/m, downward */
    mp_dimensions cell;
} beam_case;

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

typedef struct request {
    const beam_case *beam;
    bool lattice, checked;
    size_t steps, elements;
} request;

static mp_error error;

static void require(mp_status status)
{
    if (status != MP_OK) {
        (void)fprintf(stderr, "%s\n", error.message);
        exit(1); /* NOLINT(concurrency-mt-unsafe): there is one thread */
    }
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
    require(mp_core_create_custom(0.1, 0.06, nodes, 4, members, 4, &core, &error));
    return core;
}

static mp_mesh *create_mesh(const request *asked)
{
    const beam_case *beam = asked->beam;
    const bool custom = beam->cell.size == 0;
    mp_core *core = custom ? create_custom_core() : NULL;
    if (!custom) {
        require(mp_core_create(&beam->cell, &core, &error));
    }
    mp_mesh *mesh = NULL;
    require(mp_mesh_create(asked->lattice ? MP_MESH_LATTICE : MP_MESH_BEAM, core, beam->cells,
                           &mesh, &error));
    mp_core_destroy(core);
    if (asked->elements > 0) {
        require(asked->lattice ? mp_mesh_set_member_divisions(mesh, asked->elements, &error)
                               : mp_mesh_set_elements_per_cell(mesh, asked->elements, &error));
    }
    const double length = mp_mesh_length(mesh);
    require(mp_mesh_add_support(mesh, 0, custom ? MP_PINNED : MP_CLAMPED, &error));
    require(mp_mesh_add_support(mesh, length, custom ? MP_ROLLER : MP_CLAMPED, &error));
    require(mp_mesh_add_distributed_load(mesh, 0, length, -beam->load, -beam->load, &error));
    require(mp_mesh_set_gravity(mesh, custom ? 9.80665 : 0, &error));
    return mesh;
}

static double deflection_of(const request *asked)
{
    mp_mesh *mesh = create_mesh(asked);
    mp_solve *solve = NULL;
    require(mp_solve_create(mesh, &solve, &error));
    mp_mesh_destroy(mesh);
    require(mp_solve_set_geometry(solve, MP_GEOMETRY_NONLINEAR, &error));
    if (asked->steps > 0) {
        require(mp_solve_set_steps(solve, asked->steps, &error));
    }
    require(mp_solve_run(solve, &error));
    mp_summary summary = {.size = sizeof summary};
    mp_recovery recovery = {.size = sizeof recovery};
    require(mp_solve_get_summary(solve, &summary, &error));
    if (asked->checked) {
        require(mp_solve_recover(solve, &error));
        require(mp_solve_get_recovery(solve, &recovery, &error));
    }
    mp_solve_destroy(solve);
    return asked->checked ? recovery.lattice_deflection : summary.max_deflection;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int compare_times(const void *a, const void *b)
{
    const double left = *(const double *)a;
    const double right = *(const double *)b;
    return (left > right) - (left < right);
}

int main(int argc, char **argv)
{
    request asked = {0};
    for (size_t i = 0; argc == 6 && i < sizeof cases / sizeof *cases; i++) {
        asked.beam = strcmp(argv[1], cases[i].name) == 0 ? &cases[i] : asked.beam;
    }
    const size_t repeats = asked.beam != NULL ? strtoul(argv[5], NULL, 10) : 0;
    double *seconds = repeats > 0 ? calloc(repeats, sizeof *seconds) : NULL;
    if (seconds == NULL) {
        (void)fputs("usage: answer CORE beam|checked|lattice STEPS ELEMENTS REPEATS\n", stderr);
        return 2;
    }
    asked.lattice = strcmp(argv[2], "lattice") == 0;
    asked.checked = strcmp(argv[2], "checked") == 0;
    asked.steps = strtoul(argv[3], NULL, 10);
    asked.elements = strtoul(argv[4], NULL, 10);
    double deflection = 0;
    for (size_t i = 0; i < repeats; i++) {
        const double started = now();
        deflection = deflection_of(&asked);
        seconds[i] = now() - started;
    }
    const double first = seconds[0];
    qsort(seconds, repeats, sizeof *seconds, compare_times);
    printf("{\"first\": %g, \"seconds\": %g, \"deflection\": %.12g}\n", first, seconds[repeats / 2],
           deflection);
    free(seconds);
    return 0;
}
