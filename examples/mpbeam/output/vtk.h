/* SPDX-License-Identifier: MIT */
/* A solved run as a legacy VTK file, for ParaView. */
#ifndef MPBEAM_VTK_H
#define MPBEAM_VTK_H

#include "run/run.h"

/* Refuses a name whose ending would make ParaView expect another format. */
bool vtk_check_name(const char *path, struct problem *problem);

bool vtk_write_file(const char *path, const struct run *run, struct problem *problem);

#endif
