/* SPDX-License-Identifier: MIT */
/* What a check found, in words, for the terminal and the report. */
#ifndef MPBEAM_OUTPUT_FINDINGS_H
#define MPBEAM_OUTPUT_FINDINGS_H

#include "check/assessment.h"
#include "output/phrases.h"

#define ACCEPT_HINT                                                                                \
    "If you have looked into a warning that casts doubt and it does no harm, list its code under " \
    "limits.accept, as in 'accept: [%s]'."

/* What the verdict means, without the word itself. */
struct paragraph describe_verdict(const struct assessment *assessment);

/* The governing value against its limit. Empty if no limit governs. */
struct paragraph describe_governing(const struct assessment *assessment);

/* Such as "x = 1.2 m, y = 21.5 mm (cell 10, member 2)". Empty if there is no place. */
struct phrase describe_member_place(const struct model *model, struct place place);

/* Where the moving case governs. Empty without one. */
struct phrase describe_position(const struct combination_result *result);

/* Empty if it is unknown. */
struct paragraph describe_capacity(const struct assessment *assessment);

/* Such as "1.35 x cargo + 1.5 x wheel". */
struct paragraph describe_factors(const struct model *model,
                                  const struct model_combination *combination);

/* False if the file has only top-level loads, so that no combination need be named. */
bool names_combinations(const struct model *model);

/* A warning of the library, and the combinations that give it. */
struct merged_warning {
    const struct assessed_warning *warning; /* of the first of them */
    const char **names;
    size_t name_count;
};

struct merged_warnings {
    struct merged_warning *items;
    size_t count;
    const char *doubt; /* the code of the first that casts doubt, or null */
};

/* With SAME_CODE, warnings that differ only in their figures count as one. */
enum warning_match { SAME_CODE, SAME_MESSAGE };

/* Those of the governing combination come first. */
struct merged_warnings merge_warnings(const struct assessment *assessment, enum warning_match match,
                                      struct arena *arena);

/* Such as "local_buckling (casts doubt; in strength, and also in service)". */
struct phrase describe_warning_source(const struct assessment *assessment,
                                      const struct merged_warning *merged);

#endif
