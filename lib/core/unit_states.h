/* SPDX-License-Identifier: MIT */
/* A cell in equilibrium under each unit strain, and under a unit of heat on each face. The strain
 * moves the edge nodes, and whatever the edges leave free finds its equilibrium. */
#ifndef MPX_CORE_UNIT_STATES_H
#define MPX_CORE_UNIT_STATES_H

#include "core/edges.h"
#include "core/zone_change.h"
#include "element/frame.h"
#include "linalg/matrix.h"

/* The states of the five strains come first, and then one for heat on each mpx_face. */
enum { MPX_HEATED = MP_STRAIN_COUNT, MPX_STATE_COUNT = MPX_HEATED + 2 };

/* A member, or the spring at one of its ends. */
typedef struct mpx_cell_part {
    int size; /* 6 or 2 */
    int unknown[6];
    /* The free masters of those. A member that joins the two edges has one for both of its ends. */
    int master_count;
    int master[6];
    int place[6]; /* in `master`, of each unknown; -1 if its master is held */
    mpx_frame_element frame;
    /* These three are for each natural mode. A spring has only the first, which is its turn. */
    double stiffness[3];
    double rate[6][3];                      /* for a unit motion of each master */
    double deformation[3][MP_STRAIN_COUNT]; /* under each unit strain */
    double expansion, layer_curvature;      /* of a member, for each kelvin */
    double y;                               /* of its middle */
    /* The x of a member on a periodic edge, and otherwise zero. Its ends are turned back by
     * x (e2 + e5), since mpx_shared_turning_stiffness accounts for that strain. */
    double edge_x;
    mpx_member_part whole; /* of a member only */
    double prestress;      /* an axial force whose geometric stiffness counts; usually zero */
} mpx_cell_part;

typedef struct mpx_unit_states {
    const mpx_cell *cell;
    mp_edges edges;
    mpx_cell_part *parts;
    size_t part_count;
    int unknown_count;
    mpx_link *links;
    bool *held;
    double *states;                        /* MPX_STATE_COUNT of them, and a work vector */
    double (*correction)[MP_STRAIN_COUNT]; /* work space, for each unknown */
    mpx_matrix *matrix;
    bool is_dense;
} mpx_unit_states;

/* Whether it is e2 or e5, which turn the joints against their section. */
static inline bool mpx_turns_joints(int strain)
{
    return strain == 1 || strain == 4;
}

/* A part's forces in its natural modes, and on its unknowns. */
typedef struct mpx_part_response {
    double force[3];
    double nodal[6];
} mpx_part_response;

/* Any state of the cell. */
typedef struct mpx_cell_state {
    double *u;
    double turning;     /* the e2 + e5 by which the members on a periodic edge are turned back */
    double slope;       /* of the cell's axis, from which the geometric stiffness takes rotations */
    double faces[2];    /* the rise in temperature at each mpx_face */
    const double *load; /* on each unknown; may be null */
} mpx_cell_state;

/* Finds the states of the five strains. The arguments are those of mpx_cell_condense. Call
 * mpx_unit_states_free even on failure. */
mp_status mpx_unit_states_init(mpx_unit_states *work, const mpx_cell *cell, mp_edges edges,
                               bool unit_stiffness, mp_error *error);
void mpx_unit_states_free(mpx_unit_states *work);

mp_status mpx_find_heated_state(mpx_unit_states *work, mpx_face face, mp_error *error);

mpx_part_response mpx_response_of(const mpx_unit_states *work, const mpx_cell_part *one,
                                  int strain);
mpx_part_response mpx_response_to(const mpx_unit_states *work, const mpx_cell_part *one,
                                  const mpx_cell_state *state);

/* The work of the geometric stiffness of a member's prestress between two of the unit states. */
double mpx_geometric_work(const mpx_unit_states *work, const mpx_cell_part *one, int first,
                          int second);

/* Finds the states of the five strains again, once the members' prestress has changed.
 * `stable` becomes false, and no state is found, if the prestress buckles the cell. */
mp_status mpx_renew_unit_states(mpx_unit_states *work, bool *stable, mp_error *error);

/* Moves whatever the edges leave free to its equilibrium. */
mp_status mpx_relax_cell(mpx_unit_states *work, const mpx_cell_state *state, mp_error *error);

#endif
