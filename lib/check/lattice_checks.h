/* Checks of a lattice's results, for the table of kinds. A lattice cannot see a mode inside an
 * element, so the waves of its modes are compared with the length of its elements. */
#ifndef MPX_CHECK_LATTICE_CHECKS_H
#define MPX_CHECK_LATTICE_CHECKS_H

#include "check/findings.h"

mpx_state_check mpx_check_lattice_state(const mpx_model *model, const mpx_state *state);
mp_status mpx_check_lattice_buckling(const mpx_mode_search *search, mpx_mode_check *check,
                                     mp_error *error);
mp_status mpx_check_lattice_vibration(const mpx_mode_search *search, mpx_mode_check *check,
                                      mp_error *error);

#endif
