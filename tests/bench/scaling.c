/* SPDX-License-Identifier: MIT */
/* Solves and checks a beam at a given size, and prints its cost in time and
 * memory as JSON. Like answer.c, it also runs with release 1.0.0.
 * Usage: scaling CORE beam|lattice SPANS ELEMENTS_PER_CELL_OR_MEMBER */
#include "cases.h"
#include "process.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct cost {
    double seconds, bytes;
} cost;

static cost start_measuring(void)
{
    const double bytes = reset_peak_memory();
    return (cost){now(), bytes};
}

static cost cost_since(cost start)
{
    const double seconds = now() - start.seconds;
    return (cost){seconds, peak_memory() - start.bytes};
}

int main(int argc, char **argv)
{
    const beam_case *named = argc == 5 ? find_case(argv[1]) : NULL;
    if (named == NULL) {
        (void)fputs("usage: scaling CORE beam|lattice SPANS ELEMENTS_PER_CELL_OR_MEMBER\n", stderr);
        return 2;
    }
    const bool beam = strcmp(argv[2], "beam") == 0;
    const size_t spans = strtoul(argv[3], NULL, 10);
    const size_t elements = strtoul(argv[4], NULL, 10);

    cost start = start_measuring();
    mp_solve *solve = create_solver(named, beam ? MP_MESH_BEAM : MP_MESH_LATTICE, spans, elements);
    require(mp_solve_run(solve, &last_error));
    const cost solution = cost_since(start);

    start = start_measuring();
    require(mp_solve_recover(solve, &last_error));
    const cost recovery = cost_since(start);

    mp_summary summary = {.size = sizeof summary};
    require(mp_solve_get_summary(solve, &summary, &last_error));
    printf("{\"seconds\": %g, \"bytes\": %g, \"recovery\": %g, \"recovery_bytes\": %g, "
           "\"cells\": %zu, \"elements\": %zu, \"iterations\": %zu, \"deflection\": %.10g, ",
           solution.seconds, solution.bytes, recovery.seconds, recovery.bytes,
           spans * cells_in_span(named),
           beam ? mp_solve_count(solve, MP_ELEMENTS) : elements * mp_solve_count(solve, MP_MEMBERS),
           summary.iterations, summary.max_deflection);
    print_library();
    puts("}");
    mp_solve_destroy(solve);
    return 0;
}
