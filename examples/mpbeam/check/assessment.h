/* SPDX-License-Identifier: MIT */
/* Whether a design keeps to its limits under every combination of loads, and what it can carry. */
#ifndef MPBEAM_CHECK_ASSESSMENT_H
#define MPBEAM_CHECK_ASSESSMENT_H

#include "model/combinations.h"
#include "run/results.h"

/* From best to worst. A design has the worst verdict of its combinations. */
enum verdict {
    VERDICT_PASSED,
    VERDICT_IN_DOUBT, /* no limit is exceeded, but a warning says that the figures may not hold */
    VERDICT_UNSOLVED, /* an analysis failed or was cancelled, so nothing is known */
    VERDICT_FAILED    /* a limit is exceeded */
};

/* A point of the lattice before loading, and its member. `at` is NaN if there is no such place. */
struct place {
    mp_point at;
    size_t cell, cell_member;
};

/* The worst that one limit meets under the full load of a combination. */
struct limit_result {
    /* The size of the deflection, the utilisation, the buckling margin (infinite above 100) or the
     * frequency. NaN if it is unknown, as when the lattice collapsed. */
    double value;
    double share;    /* of the limit that is used; above 1 if it is exceeded; NaN without one */
    double position; /* of the moving case at its worst for this limit; NaN without one */
    struct place place;
};

struct assessed_warning {
    const char *code, *message;
    double value;
    bool casts_doubt; /* and the combination's limits do not accept it */
    mp_warning_code number;
    double position; /* of the moving case; NaN without one */
};

struct combination_result {
    const struct model_combination *combination;
    enum verdict verdict;
    struct limit_result limits[LIMIT_COUNT];

    /* The least factor on the loads that reaches a limit, of which the frequency is independent.
     * It may be infinite, and is NaN if the combination is unsolved. */
    double capacity;
    /* The limit that sets the capacity, or the frequency if its share is above 1 / capacity.
     * LIMIT_COUNT if no load reaches any. The position and place are those of this limit. */
    enum limit governing;
    double position;
    struct place place;

    /* The library's, about the lattice at each worst position; each code once. Those about the
     * homogenized model alone are left out. */
    struct assessed_warning *warnings;
    size_t warning_count;
    mp_error failure; /* of an analysis; MP_OK if none failed */
};

struct assessment {
    const struct model *model;
    struct arena arena;
    struct combination_result *results; /* one for each of the model's combinations */
    size_t count;
    enum verdict verdict;
    double capacity; /* the least of all; NaN if any is */
    /* The one with the worst verdict, and among those the nearest to a limit. */
    const struct combination_result *governing;
    double mass; /* without added masses; NaN if unknown */
};

struct assessment_options {
    const char *label; /* of the progress bar; null shows none */
    size_t jobs;       /* threads for the positions of a moving case; zero means one for each CPU */
    bool finishes;     /* an interrupt does not cancel it */
};

/* Refuses a model that has no limits, no members or no loads. */
bool check_assessable(const struct model *model, struct problem *problem);

/* False only if the model is refused, as when it has no limits. An analysis that fails, Ctrl-C
 * included, gives VERDICT_UNSOLVED. Call assessment_free afterwards in any case. */
bool assess(struct assessment *assessment, const struct model *model,
            struct assessment_options options, struct problem *problem);
void assessment_free(struct assessment *assessment);

/* 1 / capacity, or the share of the frequency if that is more. */
double nearness_to_limit(const struct combination_result *result);

/* How near a limit is to keeping the combination from passing; NaN if it cannot. It is the limit's
 * share, but counts yield without a limit too, and a capacity that is nearer than the share. */
double binding_share(const struct combination_result *result, enum limit limit);

/* "passed", "in_doubt", "unsolved" or "failed". */
const char *verdict_name(enum verdict verdict);

/* The full load of the combination, with any moving case where it governs. */
struct loading governing_loading(const struct combination_result *result);

#endif
