/* SPDX-License-Identifier: MIT */
/* Times one answer, from creating the core to reading the deflection, and prints it as JSON. It
 * calls only what release 1.0.0 has, so that one binary can time either library.
 * Usage: answer CORE beam|checked|lattice STEPS ELEMENTS_PER_CELL_OR_MEMBER REPEATS
 * STEPS or ELEMENTS of 0 leave the default. */
#include "cases.h"
#include "process.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct request {
    const beam_case *beam;
    mp_mesh_kind kind;
    bool checked;
    size_t steps, elements;
} request;

static double deflection_of(const request *asked)
{
    mp_solve *solve = create_solver(asked->beam, asked->kind, 1, asked->elements);
    if (asked->steps > 0) {
        require(mp_solve_set_steps(solve, asked->steps, &last_error));
    }
    require(mp_solve_run(solve, &last_error));
    mp_summary summary = {.size = sizeof summary};
    mp_recovery recovery = {.size = sizeof recovery};
    require(mp_solve_get_summary(solve, &summary, &last_error));
    if (asked->checked) {
        require(mp_solve_recover(solve, &last_error));
        require(mp_solve_get_recovery(solve, &recovery, &last_error));
    }
    mp_solve_destroy(solve);
    return asked->checked ? recovery.lattice_deflection : summary.max_deflection;
}

static int compare_times(const void *a, const void *b)
{
    const double left = *(const double *)a;
    const double right = *(const double *)b;
    return (left > right) - (left < right);
}

int main(int argc, char **argv)
{
    request asked = {.beam = argc == 6 ? find_case(argv[1]) : NULL};
    const size_t repeats = asked.beam != NULL ? strtoul(argv[5], NULL, 10) : 0;
    double *seconds = repeats > 0 ? calloc(repeats, sizeof *seconds) : NULL;
    if (seconds == NULL) {
        (void)fputs("usage: answer CORE beam|checked|lattice STEPS ELEMENTS REPEATS\n", stderr);
        return 2;
    }
    asked.kind = strcmp(argv[2], "lattice") == 0 ? MP_MESH_LATTICE : MP_MESH_BEAM;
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
    printf("{\"first\": %g, \"seconds\": %g, ", first, seconds[repeats / 2]);
    if (isfinite(deflection)) {
        printf("\"deflection\": %.12g, ", deflection);
    }
    print_library();
    puts("}");
    free(seconds);
    return 0;
}
