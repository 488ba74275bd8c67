/* SPDX-License-Identifier: MIT */
/** @file
 * The load at which a structure first reaches a limit. The rules on units, signs, ownership and
 * threads are in micropolar.h. */
#ifndef MICROPOLAR_CAPACITY_H
#define MICROPOLAR_CAPACITY_H

#include <micropolar/solve.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup capacity Capacity
 * How far the loads can grow before the structure yields, buckles or deflects too much. Since 1.1.
 * @{ */

/** What the structure must keep to, for mp_solve_find_capacity(). */
typedef struct mp_limits {
    size_t size; /**< Set this to `sizeof(mp_limits)`. */
    /** [L] The most that any point of any member may move along y; zero for no limit. */
    double deflection;
    /** The most that a stress may be, as a share of its yield stress; zero for no limit. */
    double utilisation;
    /** The least safety against buckling, from 1 to 100. Zero means 1, because the search never
     * goes past buckling. The limit is reached when the buckling margin first falls to this value,
     * or when this many times the load would buckle the structure or snap it through. In a
     * nonlinear analysis, a member that buckles gradually counts as buckled at 1.05 times the load
     * at which the margin is 1.05. */
    double buckling;
} mp_limits;

/** The limits of #mp_limits. Later releases may add limits. */
typedef enum mp_limit {
    MP_LIMIT_NONE = 0,        /**< No limit was reached. */
    MP_LIMIT_DEFLECTION = 1,  /**< mp_limits.deflection. */
    MP_LIMIT_UTILISATION = 2, /**< mp_limits.utilisation. */
    MP_LIMIT_BUCKLING = 3     /**< mp_limits.buckling. */
} mp_limit;

/** The limit that is reached first, with its load and its place. */
typedef struct mp_capacity {
    size_t size;    /**< Set this to `sizeof(mp_capacity)`. */
    mp_limit limit; /**< Which limit it is. */
    int reserved;   /**< Zero. */
    /** The factor on the full load at which the limit is first reached; above 1 if the full load is
     * within all limits. With #MP_LIMIT_NONE the limits are kept up to at least this factor, which
     * may be infinity, and the place is zero. */
    double load_factor;
    /** [L] The place, before loading. For buckling it is the middle of the member whose compression
     * does most to cause it. */
    mp_point at;
    size_t cell;        /**< The cell of the member there, as in #mp_member_place. */
    size_t cell_member; /**< The index of that member in its cell's core. */
} mp_capacity;

/** Raises all loads together from zero, and finds where the lattice first reaches a limit. Heat,
 * weight and prescribed displacements grow with them. Their size does not affect the cost.
 *
 * The answer is that of the lattice, to 0.5 %. The exception is a structure that only softens,
 * which has no exact buckling load; `docs/validation.md` shows such cases.
 *
 * A lattice mesh is solved with its own divisions, and a beam mesh chooses them. The search follows
 * the solver's geometry, and uses its tolerance, its limit on iterations and its linear solver, but
 * not its method or steps. It needs no mp_solve_run(), and changes no result of the solver. It
 * gives no warnings: for those, run and recover the model. The progress callback gets
 * #MP_EVENT_SEARCH.
 *
 * If it meets no limit, a nonlinear search ends at a strain of 10 %, a rotation of 2 radians, or a
 * displacement of twice the length of the structure. It then gives #MP_LIMIT_NONE, with that load
 * factor over mp_limits.buckling.
 * @retval MP_ERROR_UNAVAILABLE A core is only a matrix, or the utilisation is limited and no member
 * has a yield stress.
 * @retval MP_ERROR_NO_CONVERGENCE The path could not be followed as far as a limit.
 * @retval MP_ERROR_PRECISION The lattice is too slender for double precision. */
MP_API mp_status mp_solve_find_capacity(mp_solve *solve, const mp_limits *limits,
                                        mp_capacity *capacity, mp_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
