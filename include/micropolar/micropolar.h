/* SPDX-License-Identifier: MIT */
/** @file
 * Includes the whole API, and states the rules that hold for every declaration. */

/** @mainpage API reference
 *
 * libmicropolar analyses sandwich beams with a lattice core. From one cell of the lattice it finds
 * the beam's deflections, stresses, buckling loads and natural frequencies. A program includes
 * `micropolar/micropolar.h` and goes through these steps:
 *
 * 1. @ref cores "Describe the cell" as an #mp_core.
 * 2. @ref meshes "Put cells in a row", with supports and loads, as an #mp_mesh.
 * 3. @ref solving "Run analyses" on an #mp_solve, which is made from the mesh, or find its @ref
 * capacity "capacity".
 * 4. @ref results "Read the results", and the @ref warnings "warnings" on how far to trust them.
 *
 * Another finite element program can instead use the core in @ref elements "elements" of its own
 * model. Calls report @ref errors "errors" in one way, and the library can tell its @ref version
 * "version". For an introduction with examples, read `docs/api.md` in the source.
 *
 * @par Units
 * Use any consistent set, such as newtons, metres, kilograms and seconds. Each quantity is marked
 * with its dimension: [F] is force, [L] length, [M] mass and [T] time. Angles are in radians.
 *
 * @par Axes and signs
 * x runs along the beam from 0 at its left end, and y points up from midway between the faces. A
 * section is a cut through the whole sandwich at one x. Its motion is described by four fields, ux,
 * uy, phi and psi (see #mp_field). The point of a section at height y moves by Ux = ux + y phi and
 * Uy = uy, and a joint there turns by psi. So **phi is positive clockwise and psi anticlockwise**.
 * A force or moment is positive in the same direction as its field. A prime, as in uy', is a
 * derivative with respect to x.
 *
 * @par Failure
 * A function that can fail returns an #mp_status. Its last argument, `error`, receives the details
 * and may be null. A failed call changes neither its handle nor its outputs. The one exception is
 * mp_solve_run(), which keeps the load steps that have converged. The library never prints, exits
 * or aborts. Each function lists only the statuses that are particular to it; those that many share
 * are under @ref errors.
 *
 * @par Ownership
 * The library copies your inputs, and copies results into memory that you provide. Destroy each
 * handle that you create exactly once. The order does not matter.
 *
 * @par Structs that begin with size
 * Such a struct may gain members at its end in a later release. Zero it and set `size` to its
 * `sizeof` before you fill it or pass it to a getter: `mp_summary s = {.size = sizeof s};`. The
 * library reads and writes only that many bytes.
 *
 * @par Threads
 * The library has no global state. Any number of calls that take a `const` handle may use it at the
 * same time. A call that takes a handle without `const` must be the only one that is using it.
 */
#ifndef MICROPOLAR_MICROPOLAR_H
#define MICROPOLAR_MICROPOLAR_H

#include <micropolar/capacity.h>
#include <micropolar/core.h>
#include <micropolar/element.h>
#include <micropolar/mesh.h>
#include <micropolar/results.h>
#include <micropolar/solve.h>
#include <micropolar/status.h>
#include <micropolar/version.h>

#endif
