/* SPDX-License-Identifier: MIT */
/* What mpbeam returns to the shell. Scripts rely on these values. */
#ifndef MPBEAM_BASE_EXIT_STATUS_H
#define MPBEAM_BASE_EXIT_STATUS_H

enum exit_status {
    EXIT_DONE = 0,
    EXIT_ANALYSIS_FAILED = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_NOT_PASSED = 3
};

#endif
