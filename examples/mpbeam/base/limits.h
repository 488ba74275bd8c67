/* SPDX-License-Identifier: MIT */
/* Sizes past which a model is refused at once. docs/model-files.md lists them. */
#ifndef MPBEAM_LIMITS_H
#define MPBEAM_LIMITS_H

enum {
    MAX_FILE_BYTES = 4 << 20,
    MAX_NESTING = 32,
    MAX_ALIASES = 10000, /* anchors and aliases together */
    MAX_VALUES = 200000, /* with aliases expanded */
    MAX_KEYS = 64,       /* in one map */
    MAX_TEXT_BYTES = 1000,
    MAX_LIST_ITEMS = 10000, /* supports, or loads */
    MAX_SEGMENTS = 1000,
    MAX_MEMBERS = 2048,
    MAX_CELLS = 1000000,
    MAX_ELEMENTS = 10000000,
    MAX_MEMBER_DIVISIONS = 256,
    MAX_STEPS = 100000,
    MAX_ITERATIONS = 1000000,
    MAX_MODES = 1000,
    MAX_DESIGNS = 10000000,
    MAX_JOBS = 1024
};

#endif
