/* SPDX-License-Identifier: MIT */
/* What a deck cannot represent. */
#ifndef MPBEAM_DECK_NOTICES_H
#define MPBEAM_DECK_NOTICES_H

#include "output/inp/mesh.h"

enum { MOST_NOTICES = 6 };

struct notices {
    struct notice {
        const char *code;
        char message[320];
    } items[MOST_NOTICES];
    size_t count;
};

struct notices deck_notices(const struct run *run, const struct deck_mesh *mesh);

#endif
