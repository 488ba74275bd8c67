/* The table of kinds: all that differs between the kinds of model, outside their mpx_model_ops. */
#ifndef MPX_API_KINDS_H
#define MPX_API_KINDS_H

#include "check/findings.h"
#include "check/zone_forces.h"

#include <micropolar/capacity.h>

/* Each function is only ever given a model that `create` of the same kind made. */
typedef struct mpx_kind {
    /* Required. */
    const char *name; /* for messages, after "a" */
    mpx_mesh_rules mesh_rules;
    mp_status (*create)(const mp_mesh *mesh, mpx_model **model, mp_error *error);

    /* Optional results. Without one, its tables are empty and its getters refuse. */

    /* MP_NODES and MP_REACTIONS. */
    const mpx_axis *(*axis)(const mpx_model *model);
    /* MP_ELEMENTS: a value for each element of the model's pattern. */
    double (*element_value)(const mpx_model *model, const mpx_state *state, size_t index,
                            mp_element_column column);
    /* MP_JOINTS and MP_MEMBERS, if the model has its own. */
    const mpx_lattice *(*members)(const mpx_model *model);
    /* mp_solve_recover. */
    mp_status (*recover)(const mpx_model *model, const mpx_state *state, mpx_backend backend,
                         const mpx_monitor *monitor, mpx_recovered **recovered, mp_error *error);
    /* mp_solve_find_capacity. The limits have been checked, and `buckling` is at least 1. */
    mp_status (*find_capacity)(const mpx_model *model, const mpx_settings *settings,
                               const mpx_monitor *monitor, const mp_limits *limits,
                               mp_capacity *capacity, mp_error *error);

    /* Optional checks. */

    /* Refuses supports that leave the structure free to move: before `create`, or before
     * each analysis but vibration if the mesh allows rigid motion. */
    mp_status (*check_supports)(const mp_mesh *mesh, mp_error *error);
    /* These four fill in mpx_findings. */
    double (*homogenized_cells)(const mpx_model *model);
    mpx_state_check (*check_state)(const mpx_model *model, const mpx_state *state);
    mp_status (*check_buckling)(const mpx_mode_search *search, mpx_mode_check *check,
                                mp_error *error);
    mp_status (*check_vibration)(const mpx_mode_search *search, mpx_mode_check *check,
                                 mp_error *error);
    /* For the warning that joint zones would change the answer. */
    mpx_zone_forces *zone_forces;
} mpx_kind;

const mpx_kind *mpx_kind_of(const mp_mesh *mesh);

/* A lattice mesh, without supports or loads. */
mp_status mpx_create_mesh_of_one_cell(const mp_core *core, mp_mesh **mesh, mp_error *error);

#endif
