/* Checks of a beam's results, for the table of kinds. A beam cannot see a mode inside a cell, so
 * its modes are compared with its lattice's, if its cores have members. */
#ifndef MPX_CHECK_BEAM_CHECKS_H
#define MPX_CHECK_BEAM_CHECKS_H

#include "check/findings.h"

double mpx_beam_cells_in_span(const mpx_model *model);
mpx_state_check mpx_check_beam_state(const mpx_model *model, const mpx_state *state);
mp_status mpx_check_beam_buckling(const mpx_mode_search *search, mpx_mode_check *check,
                                  mp_error *error);
mp_status mpx_check_beam_vibration(const mpx_mode_search *search, mpx_mode_check *check,
                                   mp_error *error);

#endif
