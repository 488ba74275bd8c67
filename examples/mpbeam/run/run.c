/* SPDX-License-Identifier: MIT */
#include "run/run.h"

#include <stdlib.h>

void run_free(struct run *run)
{
    mp_solve_destroy(run->solve);
    for (size_t i = 0; run->cores && i < run->model->segment_count; i++) {
        mp_core_destroy(run->cores[i]);
    }
    free(run->cores);
    *run = (struct run){0};
}

const char *run_status_name(const struct run *run)
{
    return run->failure.status == MP_OK ? "converged" : mp_status_name(run->failure.status);
}

const char *recovery_state_name(enum recovery_state state)
{
    static const char *const names[] = {[RECOVERY_SKIPPED] = "skipped",
                                        [RECOVERY_UNAVAILABLE] = "unavailable",
                                        [RECOVERY_FAILED] = "failed",
                                        [RECOVERY_DONE] = "done"};
    return names[state];
}

bool check_converged(const struct run *run, struct problem *problem)
{
    if (run->failure.status == MP_OK) {
        return true;
    }
    problem_set(problem, "%s model, %s: %s%s", run->analysis.kind->name, run_status_name(run),
                run->failure.message,
                run->recovery_state == RECOVERY_FAILED && run->summary.status == MP_OK
                    ? " (only the check failed; --no-recovery gives the answer unchecked)"
                    : "");
    problem->exit_status = EXIT_ANALYSIS_FAILED;
    return false;
}
