/* Solves the hexagonal clamped beam at a given size, and prints its cost as JSON. It times what
 * `mpbeam --timing` does, without writing out a million nodes.
 * Usage: scaling beam|lattice CELLS ELEMENTS_PER_CELL_OR_MEMBER */
#define _POSIX_C_SOURCE 200809L
#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double peak_bytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * (double)usage.ru_maxrss;
}

int main(int argc, char **argv)
{
    if (argc != 4) {
        (void)fputs("usage: scaling beam|lattice CELLS ELEMENTS_PER_CELL_OR_MEMBER\n", stderr);
        return 2;
    }
    const bool beam = strcmp(argv[1], "beam") == 0;
    const size_t cells = strtoul(argv[2], NULL, 10);
    const size_t elements = strtoul(argv[3], NULL, 10);
    const size_t span = 48;

    const double started = now();
    mp_mesh *mesh = make_span(beam ? MP_MESH_BEAM : MP_MESH_LATTICE, make_core(MP_SHAPE_HEXAGONAL),
                              cells, MP_CLAMPED, MP_CLAMPED);
    assert_ok(beam ? mp_mesh_set_elements_per_cell(mesh, elements, &last_error)
                   : mp_mesh_set_member_divisions(mesh, elements, &last_error));
    /* A longer beam is continuous over more spans, so that its state stays the same. */
    for (size_t cell = span; cell < cells; cell += span) {
        const double x = mp_mesh_length(mesh) * (double)cell / (double)cells;
        assert_ok(mp_mesh_add_support(mesh, x, MP_ROLLER, &last_error));
    }
    add_uniform_load(mesh, -1500);
    mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
    const double seconds = now() - started;
    const double bytes = peak_bytes();

    const double recovery_started = now();
    const mp_recovery recovery = recovery_of(solve);
    const double recovery_seconds = now() - recovery_started;
    const mp_summary summary = summary_of(solve);
    printf("{\"seconds\": %g, \"recovery\": %g, \"bytes\": %g, \"elements\": %zu, "
           "\"iterations\": %zu, \"deflection\": %.10g, \"margin\": %g}\n",
           seconds, recovery_seconds, bytes,
           beam ? mp_solve_count(solve, MP_ELEMENTS) : elements * mp_solve_count(solve, MP_MEMBERS),
           summary.iterations, summary.max_deflection, fmin(recovery.buckling_margin, 100));
    mp_solve_destroy(solve);
    return 0;
}
