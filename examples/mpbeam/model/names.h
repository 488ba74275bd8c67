/* SPDX-License-Identifier: MIT */
/* The words that model files and results share. */
#ifndef MPBEAM_MODEL_NAMES_H
#define MPBEAM_MODEL_NAMES_H

#include "model/model.h"

/* One spelling of a choice. A list ends with a null name; a value's first name is its own, and
 * later ones are synonyms. */
struct word {
    const char *name;
    int value;
};

extern const struct word core_types[], edge_conditions[], faces[], flat_joinings[], geometries[],
    methods[], support_types[];

/* The warnings that put a check in doubt unless `accept` lists them, by mp_warning_code. */
extern const struct word doubts[];

/* The first name of a value; null if it has none. */
const char *word_for(const struct word *words, int value);

/* Names as model files spell them, in static storage. */
const char *core_type_name(enum core_type type);
const char *edges_name(mp_edges edges); /* null for the default, as of a matrix core */
const char *flats_name(mp_flats flats);
const char *geometry_name(mp_geometry geometry);
const char *method_name(mp_method method);
const char *support_type_name(unsigned held); /* "clamped" and so on; null for other masks */
extern const char *const field_names[MP_FIELD_COUNT + 1]; /* ux ... psi, then null */
extern const char *const force_names[MP_FIELD_COUNT + 1]; /* fx ... m_psi, then null */
extern const char *const limit_names[LIMIT_COUNT + 1];    /* the keys of `limits`, then null */

#endif
