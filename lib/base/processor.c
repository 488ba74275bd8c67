/* SPDX-License-Identifier: MIT */
#include "base/processor.h"

int mpx_widest_lanes(void)
{
#if MPX_WIDEST_LANES == 8
    /* These also ask whether the operating system saves the registers. */
    if (!__builtin_cpu_supports("avx2")) {
        return 2;
    }
    return __builtin_cpu_supports("avx512f") ? 8 : 4;
#else
    return MPX_WIDEST_LANES;
#endif
}
