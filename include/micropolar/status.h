/* SPDX-License-Identifier: MIT */
/** @file
 * How calls report failure. */
#ifndef MICROPOLAR_STATUS_H
#define MICROPOLAR_STATUS_H

#include <micropolar/version.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup errors Errors
 * How calls report failure.
 *
 * A function that can fail returns an #mp_status and describes the failure in an #mp_error. These
 * statuses are shared by many functions, which do not list them again:
 *
 * - #MP_ERROR_ARGUMENT for a null pointer, a value outside its limits, an index past the end of a
 *   table, or a struct whose `size` is not set.
 * - #MP_ERROR_TOO_LARGE for a count of cells, nodes, members, elements, steps, iterations or modes
 *   that is above its limit.
 * - #MP_ERROR_MEMORY from any function that allocates.
 * - #MP_ERROR_UNAVAILABLE if a program that was compiled with later headers sets a struct member
 *   that the library in use does not have.
 * @{ */

/** The outcome of a call. Success is zero. Later releases may add failures, so treat any value that
 * you do not know as a failure. */
typedef enum mp_status {
    /** The call succeeded. */
    MP_OK = 0,
    /** A value is null, not finite, out of range, or in conflict with another. */
    MP_ERROR_ARGUMENT = 1,
    /** Memory could not be allocated. */
    MP_ERROR_MEMORY = 2,
    /** A count, or the size of the model, is above its limit. */
    MP_ERROR_TOO_LARGE = 3,
    /** The cell is not a sound structure. For example, its left and right edges do not match, a
     * part of it is loose, or it is a mechanism. */
    MP_ERROR_CELL = 4,
    /** The structure can move without resistance, usually because it has too few supports. */
    MP_ERROR_FREE_MOTION = 5,
    /** No equilibrium was found at the full load. */
    MP_ERROR_NO_CONVERGENCE = 6,
    /** No stable equilibrium was found at the full load. */
    MP_ERROR_UNSTABLE = 7,
    /** The progress callback asked the analysis to stop. */
    MP_ERROR_CANCELLED = 8,
    /** Rounding or overflow would spoil the answer. The usual causes are inputs in mixed units and
     * extremely slender models. */
    MP_ERROR_PRECISION = 9,
    /** The call came before the analysis that it needs, or is not allowed inside a callback. */
    MP_ERROR_CALL_ORDER = 10,
    /** This core, this kind of mesh or this build of the library cannot do what was asked. */
    MP_ERROR_UNAVAILABLE = 11
} mp_status;

/** The bytes in mp_error.message and mp_warning.message, the terminating zero included. */
#define MP_MESSAGE_SIZE 508
/** The bytes in mp_error.input, the terminating zero included. */
#define MP_INPUT_SIZE 64

/** The details of a failure. Every function that can fail takes a pointer to one as its last
 * argument, which may be null. A call that succeeds leaves it as it was.
 *
 * It belongs to the caller, so threads that share a handle each get their own message. It needs no
 * initialization, and its layout will never change. */
typedef struct mp_error {
    /** The status that the call returned. */
    mp_status status;
    /** A sentence that names the value at fault and says how to correct it. Its wording may change
     * between releases, so do not parse it. */
    char message[MP_MESSAGE_SIZE];
    /** The input at fault, for a program that wants to point at it. It is a path that starts at one
     * of the call's arguments, such as `x`, `dimensions.height`, `members[3].modulus` or
     * `mesh.imperfection`. #MP_ERROR_ARGUMENT always sets it; other failures may leave it empty. A
     * later release may make a path longer. */
    char input[MP_INPUT_SIZE];
} mp_error;

/** Returns the name of a status in lower case, such as "no_convergence". The names never change. A
 * value that is not a status gives "unknown". The string is static, and any thread may ask. */
MP_API const char *mp_status_name(mp_status status);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
