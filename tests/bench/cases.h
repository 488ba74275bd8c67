/* SPDX-License-Identifier: MIT */
/* The beams that are timed. They use only what release 1.0.0 has, so that one binary can time
 * either library. */
#ifndef TESTS_BENCH_CASES_H
#define TESTS_BENCH_CASES_H

#include <micropolar/micropolar.h>

typedef struct beam_case beam_case;

/* Calls pass `&last_error`. `require` prints it and ends the program, unless the status is MP_OK.
 */
extern mp_error last_error;
void require(mp_status status);

/* Null if there is none of that name. */
const beam_case *find_case(const char *name);

size_t cells_in_span(const beam_case *beam);

/* Creates the core, the mesh and a nonlinear solver. With several spans the beam is continuous over
 * rollers, so that its state stays much the same. `elements` are for a cell of a beam or a member
 * of a lattice, and 0 leaves the default. */
mp_solve *create_solver(const beam_case *beam, mp_mesh_kind kind, size_t spans, size_t elements);

#endif
