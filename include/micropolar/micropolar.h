/* SPDX-License-Identifier: MIT */
/* libmicropolar: lattice-core sandwich beams, from one unit cell to deflection, stress, buckling
 * and vibration.
 *
 *     mp_core (the cell) -> mp_mesh (span, supports, loads) -> mp_solve (analysis, results)
 *
 * These rules hold for every declaration.
 *
 * Units      Any consistent set. [F] is force, [L] length, [M] mass, [T] time; angles are radians.
 * Signs      x runs along the beam from 0, y is up from midway between the faces. A point of a
 *            section moves by Ux = ux + y phi, Uy = uy, and a joint turns by psi. So phi is
 *            positive clockwise and psi anticlockwise. Each force has the sign of its field.
 * Failure    A failed call changes neither its handle nor its outputs. The one exception is
 *            mp_solve_run, which keeps what has converged. Nothing prints, exits or aborts.
 * Ownership  Inputs are copied; results are copied into your memory. Destroy each handle once, in
 *            any order.
 * Structs    One that begins with `size` may grow in later releases. Zero it, set `size` to its
 *            sizeof, and then fill it or pass it to a getter.
 * Threads    There is no global state. Calls that take a const handle may run on it at the same
 *            time; a call that takes a non-const handle needs it to itself.
 */
#ifndef MICROPOLAR_MICROPOLAR_H
#define MICROPOLAR_MICROPOLAR_H

#include <micropolar/core.h>
#include <micropolar/mesh.h>
#include <micropolar/results.h>
#include <micropolar/solve.h>
#include <micropolar/status.h>
#include <micropolar/version.h>

#endif
