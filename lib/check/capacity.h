/* SPDX-License-Identifier: MIT */
/* The capacity of a lattice, or of the lattice that a beam stands for. */
#ifndef MPX_CHECK_CAPACITY_H
#define MPX_CHECK_CAPACITY_H

#include "static/driver.h"

#include <micropolar/capacity.h>

/* For the table of kinds. */
mp_status mpx_find_beam_capacity(const mpx_model *model, const mpx_settings *settings,
                                 const mpx_monitor *monitor, const mp_limits *limits,
                                 mp_capacity *capacity, mp_error *error);
mp_status mpx_find_lattice_capacity(const mpx_model *model, const mpx_settings *settings,
                                    const mpx_monitor *monitor, const mp_limits *limits,
                                    mp_capacity *capacity, mp_error *error);

#endif
