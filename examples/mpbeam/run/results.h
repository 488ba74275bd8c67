/* SPDX-License-Identifier: MIT */
/* The library's getters, returning values in place of a status. Asking for what a run lacks is a
 * bug in mpbeam, and ends it with a message. */
#ifndef MPBEAM_RESULTS_H
#define MPBEAM_RESULTS_H

#include "run/run.h"

/* Ends the program unless a getter succeeded. */
void require_result(mp_status status, const mp_error *error);

mp_core_info core_info(const mp_core *core);
mp_member core_member(const mp_core *core, size_t index);

size_t run_count(const struct run *run, mp_table table);
mp_summary run_summary(const struct run *run); /* of the step just taken, in run.on_step */
mp_step run_step(const struct run *run, size_t index);
mp_reaction run_reaction(const struct run *run, size_t index);
mp_member run_member(const struct run *run, size_t index, mp_member_place *place /* or null */);
mp_member_forces run_member_forces(const struct run *run, size_t index);
mp_section_forces run_section_forces(const struct run *run, double x);

/* What a reaction is divided by to compare it with forces: 1 for a force, and the beam's length for
 * a moment. */
double reaction_scale(const struct run *run, size_t field);

/* The largest reaction, as a force. */
double largest_reaction(const struct run *run);

/* A smaller deflection is rounding. */
double deflection_rounding(const struct model *model);

/* `uy`, or 0 if it is no more than that. */
double without_deflection_rounding(const struct model *model, double uy);

/* Whole columns, which the caller frees. */
mp_point *core_nodes(const mp_core *core);
double *run_nodes(const struct run *run, int state, mp_node_column column);
double *run_elements(const struct run *run, mp_element_column column);
double *run_joints(const struct run *run, int state, mp_joint_column column);
double *run_mode_values(const struct run *run);

double lowest_mode_value(const struct run *run); /* infinite if there is no mode */

/* A row of MP_WARNINGS. */
mp_warning library_warning(const struct run *run, size_t index);

/* Those of the model file, then the library's. */
struct run_warning {
    const char *code;
    double value; /* see mp_warning_code; NaN for those of the file */
    bool about_file;
    bool about_drawing; /* see is_about_drawing */
    char message[1024];
};

/* True if the library gives this warning. */
bool run_warns(const struct run *run, mp_warning_code code);

/* Whether a warning of the library is about the way that a cell was drawn. */
bool is_about_drawing(mp_warning_code code);

size_t run_warning_count(const struct run *run);
struct run_warning run_warning(const struct run *run, size_t index);

/* True if each of the runs has this warning word for word, so that it need be shown only once. */
bool all_runs_give(const struct run *const *runs, size_t count, const struct run_warning *warning);

#endif
