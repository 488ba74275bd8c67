/* SPDX-License-Identifier: MIT */
#include "model/kinds.h"

#include <string.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

enum { BEAM, LATTICE };

const struct model_kind model_kinds[] = {
    [BEAM] = {.name = "beam",
              .synonyms = WORDS("micropolar", "homogenized", "homogenised"),
              .mesh_kind = MP_MESH_BEAM,
              .homogenized = &model_kinds[BEAM],
              .full = &model_kinds[LATTICE],
              .settings = WORDS("elements_per_cell", "nodes", "integration"),
              .has_element_resultants = true,
              .has_direct_iteration = true},
    [LATTICE] = {.name = "lattice",
                 .synonyms = WORDS("frame"),
                 .mesh_kind = MP_MESH_LATTICE,
                 .homogenized = &model_kinds[BEAM],
                 .full = &model_kinds[LATTICE],
                 .settings = WORDS("member_divisions"),
                 .meshes_members = true,
                 .has_frame_results = true},
    {.name = NULL}};

bool kind_reads(const struct model_kind *kind, const char *setting)
{
    const char *const *key = kind->settings;
    while (*key && strcmp(*key, setting) != 0) {
        key++;
    }
    return *key != NULL;
}

const struct model_kind *first_kind_that_reads(const char *setting)
{
    const struct model_kind *kind = model_kinds;
    while (kind->name && !kind_reads(kind, setting)) {
        kind++;
    }
    return kind->name ? kind : NULL;
}
