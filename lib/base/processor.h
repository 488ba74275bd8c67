/* SPDX-License-Identifier: MIT */
/* What the processor can do. */
#ifndef MPX_BASE_PROCESSOR_H
#define MPX_BASE_PROCESSOR_H

/* The widest kernels of this build that it can run: 1, 2, 4 or 8 doubles. */
int mpx_widest_lanes(void);

#endif
