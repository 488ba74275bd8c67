/* SPDX-License-Identifier: MIT */
/* The names of load cases and combinations, which are matched exactly as they are typed. */
#ifndef MPBEAM_INPUT_CASE_NAMES_H
#define MPBEAM_INPUT_CASE_NAMES_H

#include "input/suggestions.h"

/* Each returns null if there is none of that name. */
const struct model_case *case_named(const struct model *model, const char *name);
struct model_combination *combination_named(const struct model *model, const char *name);

enum name_choice { CASES_ONLY, CASES_AND_COMBINATIONS };

/* "'cargo', 'wheel'", cut short if there are very many. */
struct advice list_of_names(const struct model *model, enum name_choice choice);

/* The name that was probably meant, or else the list. */
struct advice advice_on_name(const struct model *model, const char *typed, enum name_choice choice);

#endif
