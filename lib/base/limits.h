/* Limits and defaults that the public headers and the manual promise. A limit may only be raised,
 * and a default never changes. */
#ifndef MPX_LIMITS_H
#define MPX_LIMITS_H

/* Positions closer than this share of a cell are one. */
#define MPX_POSITION_TOLERANCE 1e-6

/* Building a cell compares every pair of its nodes and members. */
#define MPX_MAX_CELL_NODES_OR_MEMBERS 4096
#define MPX_MAX_SPLIT_MEMBERS 16384
#define MPX_MAX_HONEYCOMB_ROWS 500

/* Keeps every index of an unknown within an int. */
#define MPX_MAX_ELEMENTS 20000000

#define MPX_MAX_MEMBER_DIVISIONS 256
#define MPX_MAX_STEPS_OR_ITERATIONS 1000000
#define MPX_MAX_MODES 1000
#define MPX_TIGHTEST_TOLERANCE 1e-14
#define MPX_LOOSEST_TOLERANCE 0.01

/* Of mp_limits.buckling. */
#define MPX_MAX_BUCKLING_LIMIT 100

/* The search for a capacity ends at this strain, beyond which no member is elastic, or at this
 * motion, in radians or in lengths of the structure. */
#define MPX_CAPACITY_STRAIN 0.1
#define MPX_CAPACITY_MOTION 2

/* Arc length may take this many steps for each one that is asked for. */
#define MPX_ARC_STEPS_PER_STEP 100

#define MPX_DEFAULT_ELEMENTS_PER_CELL 4
#define MPX_DEFAULT_MEMBER_DIVISIONS 4
#define MPX_DEFAULT_STEPS 20
#define MPX_DEFAULT_TOLERANCE 1e-8
#define MPX_DEFAULT_BETA 0.3
#define MPX_DEFAULT_NEWTON_ITERATIONS 25
#define MPX_DEFAULT_PICARD_ITERATIONS 200

#endif
