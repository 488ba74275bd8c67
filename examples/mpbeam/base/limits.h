/* SPDX-License-Identifier: MIT */
/* The bounds past which input is refused at once, so that a mistyped number or a runaway script
 * cannot exhaust memory or time. docs/model-files.md lists them. */
#ifndef MPBEAM_LIMITS_H
#define MPBEAM_LIMITS_H

/* The file: far more than any model needs, and little enough to parse at once. */
enum {
    MAX_FILE_BYTES = 4 << 20,
    MAX_NESTING = 32,     /* the parser recurses */
    MAX_ALIASES = 10000,  /* anchors and aliases together; each is found by a linear search */
    MAX_VALUES = 200000,  /* with aliases expanded, since nested aliases grow exponentially */
    MAX_KEYS = 64,        /* in one map; each is compared with all before it */
    MAX_TEXT_BYTES = 1000 /* a title is repeated in every row of a table */
};

/* The model. Supports, segments and the members of a cell are each compared in pairs. */
enum {
    MAX_LIST_ITEMS = 10000, /* supports, or loads with those of all the cases */
    MAX_CASES = MAX_KEYS,   /* so that one combination can have them all */
    MAX_COMBINATIONS = 1000,
    MAX_NAME_BYTES = 100, /* of either; a message may quote two, and a table has a column of them */
    MAX_SEGMENTS = 1000,
    MAX_MEMBERS = 2048,
    MAX_INHERITED_MEMBERS = MAX_VALUES / 10 /* copied into segments, at about ten values each */
};

/* The work: a larger request is more likely a mistake than a job for one machine. */
enum {
    MAX_CELLS = 1000000,
    MAX_ELEMENTS = 10000000,
    MAX_MEMBER_DIVISIONS = 256,
    MAX_STEPS = 100000,
    MAX_ITERATIONS = 1000000,
    MAX_MODES = 1000,
    MAX_DESIGNS = 10000000,
    MAX_VARIABLES = 32, /* of `optimize`, whose every step analyses a design for each */
    MAX_JOBS = 1024
};

/* analysis.tolerance: double precision cannot meet a smaller one, and a larger one accepts states
 * that are not in equilibrium. */
#define MIN_TOLERANCE 1e-14
#define MAX_TOLERANCE 0.01

/* On a load case, either way: enough to scale a unit load, and far from any overflow. */
#define MAX_FACTOR 1e9

/* `limits`. The library finds no buckling margin above 100. A larger utilisation than 10 was meant
 * in per cent or as a stress, and would let any design pass. */
#define MAX_BUCKLING_LIMIT 100.0
#define MAX_UTILISATION_LIMIT 10.0

#endif
