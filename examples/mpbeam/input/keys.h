/* SPDX-License-Identifier: MIT */
/* The keys that each map of a model file may have. */
#ifndef MPBEAM_KEYS_H
#define MPBEAM_KEYS_H

#include "model/model.h"

struct key_set {
    const char *place;       /* where its keys go, as a message says it */
    const char *type;        /* of core or load, where the keys depend on it; otherwise null */
    const char *const *keys; /* null-terminated */
};

enum key_set_name {
    /* That of a core has the value of its core_type. */
    ANY_CORE_KEYS = 0,
    MODEL_KEYS = CORE_MATRIX + 1,
    FACE_KEYS,
    MEMBER_KEYS,
    BEAM_KEYS,
    SEGMENT_KEYS,
    IMPERFECTION_KEYS,
    SUPPORT_KEYS,
    FIELD_KEYS,
    ANY_LOAD_KEYS,
    DISTRIBUTED_LOAD_KEYS,
    POINT_LOAD_KEYS,
    SELF_WEIGHT_KEYS,
    PRESSURE_KEYS,
    TEMPERATURE_KEYS,
    MASS_KEYS,
    CASE_KEYS,
    COMBINATION_KEYS,
    LIMIT_KEYS,
    ANALYSIS_KEYS,
    KEY_SET_COUNT
};

extern const struct key_set key_sets[KEY_SET_COUNT];

bool has_key(const struct key_set *set, const char *key);

#endif
