/* When an answer should not be trusted. docs/warnings.md lists the warnings. */
#ifndef MPX_CHECK_WARNINGS_H
#define MPX_CHECK_WARNINGS_H

#include "check/findings.h"

/* Returns how many there are. If `index` is less than that, it also writes that one to *warning. */
size_t mpx_list_warnings(const mpx_findings *findings, size_t index, mp_warning *warning);

#endif
