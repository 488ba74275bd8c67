/* SPDX-License-Identifier: MIT */
/* The kinds of model. All that differs between them is in the table in kinds.c: code that depends
 * on the kind tests a trait, and never which kind it is. */
#ifndef MPBEAM_MODEL_KINDS_H
#define MPBEAM_MODEL_KINDS_H

#include <micropolar/micropolar.h>

#include <stdbool.h>

struct model_kind {
    const char *name;            /* in model files, results and messages */
    const char *const *synonyms; /* which a model file may use instead; null-terminated */
    mp_mesh_kind mesh_kind;

    /* The two models of the same structure, one of which is this kind. `compare` runs both; stress
     * and buckling are checked on the full one, and `export` writes it. */
    const struct model_kind *homogenized, *full;

    /* The keys of `analysis` that it reads and some other kind does not; null-terminated. */
    const char *const *settings;

    bool meshes_members;         /* so a matrix core will not do, and members set its size */
    bool has_element_resultants; /* the library's table MP_ELEMENTS */
    bool has_frame_results;      /* MP_JOINTS and MP_MEMBERS, in every state and without recovery */
    bool has_direct_iteration;   /* MP_METHOD_PICARD */
};

/* The default comes first. Ends with a null name. */
extern const struct model_kind model_kinds[];

bool kind_reads(const struct model_kind *kind, const char *setting);

/* The first kind that has `setting` among its settings, or null. */
const struct model_kind *first_kind_that_reads(const char *setting);

#endif
