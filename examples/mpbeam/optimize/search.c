/* SPDX-License-Identifier: MIT */
#include "optimize/search.h"

#include <math.h>
#include <stdio.h>

static void count_design(void *user)
{
    struct search *search = user;
    pthread_mutex_lock(&search->lock);
    search->optimum->designs++;
    progress_show(&search->bar, search->progress);
    pthread_mutex_unlock(&search->lock);
}

double mass_to_beat(const struct search *search)
{
    return has_passed(search->best) ? search->best->design.mass : HUGE_VAL;
}

void keep_if_best(struct search *search, struct checked_design *checked)
{
    if (checked && (!search->best || is_better_design(checked, search->best))) {
        checked_design_free(search->best);
        search->best = checked;
        snprintf(search->label, sizeof search->label,
                 has_passed(checked) ? "best so far %.4g kg" : "none passes yet",
                 checked->design.mass);
    } else {
        checked_design_free(checked);
    }
}

struct checked_design *check_point(struct search *search, const struct point *point, bool finishes,
                                   struct problem *problem)
{
    progress_end(&search->bar);
    search->optimum->designs++;
    return check_design(&search->space, point, finishes, problem);
}

struct descent descent_with(struct search *search, const struct constraints *constraints,
                            double clearance)
{
    const bool moves = search->space.continuous_count > 0;
    return (struct descent){&search->space, constraints, moves ? clearance : 0, count_design,
                            search};
}
