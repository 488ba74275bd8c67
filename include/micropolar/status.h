/* SPDX-License-Identifier: MIT */
/* How calls report failure. */
#ifndef MICROPOLAR_STATUS_H
#define MICROPOLAR_STATUS_H

#include <micropolar/version.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Success is zero. Later releases may add failures: treat an unknown value as one. */
typedef enum mp_status {
    MP_OK = 0,
    MP_ERROR_ARGUMENT = 1,       /* a value is null, not finite, out of range or in conflict */
    MP_ERROR_MEMORY = 2,         /* an allocation failed */
    MP_ERROR_TOO_LARGE = 3,      /* a count, or the model, is past its limit */
    MP_ERROR_CELL = 4,           /* edges that differ, loose parts, or a mechanism */
    MP_ERROR_FREE_MOTION = 5,    /* too few supports */
    MP_ERROR_NO_CONVERGENCE = 6, /* no equilibrium was found at the full load */
    MP_ERROR_UNSTABLE = 7,       /* no stable equilibrium was found at the full load */
    MP_ERROR_CANCELLED = 8,      /* the progress callback asked to stop */
    MP_ERROR_PRECISION = 9,      /* rounding or overflow would spoil the answer */
    MP_ERROR_CALL_ORDER = 10,    /* the call came too early, or from inside a callback */
    MP_ERROR_UNAVAILABLE = 11    /* this core, kind of mesh or build cannot do that */
} mp_status;

#define MP_MESSAGE_SIZE 508
#define MP_INPUT_SIZE 64

/* The last argument of every fallible call; may be null. It belongs to the caller, so threads that
 * share a handle each get their own message. Success leaves it as it was. Its layout is fixed. */
typedef struct mp_error {
    mp_status status;
    char message[MP_MESSAGE_SIZE]; /* names the value and the cure; wording may change */
    /* What is at fault, for a program to point at: a path from one of the call's arguments, such as
     * "x", "dimensions.height", "members[3].modulus" or "mesh.imperfection". MP_ERROR_ARGUMENT
     * always has one; other failures may leave it empty. A later release may lengthen a path. */
    char input[MP_INPUT_SIZE];
} mp_error;

/* A lasting lower-case name such as "no_convergence"; "unknown" for other values. Static storage;
 * any thread. */
MP_API const char *mp_status_name(mp_status status);

#ifdef __cplusplus
}
#endif
#endif
