/* SPDX-License-Identifier: MIT */
/* The lanes are added to the force and the matrix one by one, in the order of the elements, so the
 * sums do not depend on the width. */
#include "lattice/element_kernel.h"

#include "element/frame_lanes.h"
#include "lattice/displacements.h"
#include "lattice/rigid_section.h"

/* Elements that follow each other. Spare lanes repeat the last one. */
typedef struct group {
    size_t first;
    int count;
    const mpx_lattice_element *element[MPX_LANES];
} group;

static MPX_INLINE group group_at(const mpx_lattice *lattice, size_t first)
{
    const size_t left = lattice->element_count - first;
    group self = {.first = first, .count = left < MPX_LANES ? (int)left : MPX_LANES};
    for (int lane = 0; lane < MPX_LANES; lane++) {
        self.element[lane] =
            lattice->elements + first + (lane < self.count ? lane : self.count - 1);
    }
    return self;
}

static MPX_INLINE mpx_frames frames_of(const group *self)
{
    const void *frames[MPX_LANES];
    for (int lane = 0; lane < MPX_LANES; lane++) {
        frames[lane] = &self->element[lane]->frame;
    }
    return mpx_frames_gather(frames);
}

static MPX_INLINE void read_displacements(const group *self, const mpx_lattice_state *state,
                                          mpx_lanes u[6])
{
    bool tied = false;
    for (int lane = 0; lane < MPX_LANES; lane++) {
        tied |= self->element[lane]->tied;
    }
    for (int i = 0; i < 6; i++) {
        double values[MPX_LANES];
        for (int lane = 0; lane < MPX_LANES; lane++) {
            values[lane] = state->u[self->element[lane]->unknown[i]];
        }
        u[i] = mpx_lanes_of(values);
    }
    for (int lane = 0; tied && lane < MPX_LANES; lane++) {
        if (self->element[lane]->tied) {
            double own[6];
            mpx_element_displacement(state, self->element[lane], own);
            for (int i = 0; i < 6; i++) {
                MPX_LANE(u[i], lane) = own[i];
            }
        }
    }
}

/* For a tied element, or a matrix that takes only whole blocks. */
static void add_as_block(const mpx_lattice_state *state, size_t index, int lane,
                         const mpx_lanes *nodal, const mpx_lanes *upper, double *force,
                         mpx_matrix *matrix)
{
    double block[36];
    if (matrix != NULL) {
        mpx_frames_unpack(upper, lane, block);
    }
    if (!state->lattice->elements[index].tied) {
        mpx_matrix_add(matrix, index, block);
        return;
    }
    double own[6];
    for (int i = 0; force != NULL && i < 6; i++) {
        own[i] = MPX_LANE(nodal[i], lane);
    }
    mpx_tied_element_add(state, index, force != NULL ? own : NULL, matrix != NULL ? block : NULL,
                         force, matrix);
}

/* Adds `nodal` to `force`, and `upper` to `matrix`. Either of those may be null. */
static MPX_INLINE void scatter(const group *self, const mpx_lattice_state *state,
                               const mpx_lanes *nodal, const mpx_lanes *upper, double *force,
                               mpx_matrix *matrix)
{
    for (int lane = 0; lane < self->count; lane++) {
        const size_t index = self->first + (size_t)lane;
        const mpx_lattice_element *element = &state->lattice->elements[index];
        if (force != NULL && !element->tied) {
            const double *own = (const double *)nodal + lane;
            for (int i = 0; i < 6; i++) {
                force[element->unknown[i]] += own[MPX_LANES * i];
            }
        }
        if (element->tied || (matrix != NULL && matrix->upper == NULL)) {
            add_as_block(state, index, lane, nodal, upper, force, matrix);
        } else if (matrix != NULL) {
            const int *slot = matrix->upper->slot + matrix->upper->first_slot[index];
            const double *own = (const double *)upper + lane;
            double *values = matrix->values;
            MPX_UNROLL(21)
            for (int i = 0; i < 21; i++) {
                values[slot[i]] += own[MPX_LANES * i];
            }
        }
    }
}

static double internal_force(const mpx_lattice_state *state, double *force, mpx_matrix *tangent)
{
    double energy = 0;
    for (size_t first = 0; first < state->lattice->element_count; first += MPX_LANES) {
        const group self = group_at(state->lattice, first);
        mpx_lanes u[6];
        read_displacements(&self, state, u);
        const mpx_frames frames = frames_of(&self);
        mpx_frame_states now;
        const mpx_lanes stored =
            mpx_frames_deform(&frames, u, state->load_factor, state->nonlinear, &now);
        for (int lane = 0; lane < MPX_LANES; lane++) {
            energy += lane < self.count ? MPX_LANE(stored, lane) : 0;
        }
        mpx_lanes nodal[6];
        mpx_frames_force(&now, nodal);
        if (tangent == NULL) {
            scatter(&self, state, nodal, NULL, force, NULL);
            continue;
        }
        const mpx_frame_terms terms = mpx_frames_tangent(&frames, &now, state->nonlinear);
        mpx_lanes upper[21];
        mpx_frames_expand(now.length, now.cosine, now.sine, &terms, upper);
        scatter(&self, state, nodal, upper, force, tangent);
    }
    return energy;
}

static void beam_columns(const mpx_lattice *lattice, const double *u, const double *axial_force,
                         double factor, mpx_matrix *matrix)
{
    const mpx_lattice_state position = {lattice, u, 0, u != NULL};
    for (size_t first = 0; first < lattice->element_count; first += MPX_LANES) {
        const group self = group_at(lattice, first);
        mpx_frames frames = frames_of(&self);
        if (u != NULL) {
            mpx_lanes ends[6];
            mpx_frame_states now;
            read_displacements(&self, &position, ends);
            mpx_frames_deform(&frames, ends, 0, true, &now);
            frames.cosine = now.cosine;
            frames.sine = now.sine;
            frames.bending *= now.length / frames.length; /* so that it buckles at the same force */
            frames.length = now.length;
        }
        double forces[MPX_LANES];
        for (int lane = 0; lane < MPX_LANES; lane++) {
            forces[lane] = axial_force[first + (size_t)(lane < self.count ? lane : self.count - 1)];
        }
        const mpx_frame_terms terms =
            mpx_frames_beam_column(&frames, factor * mpx_lanes_of(forces));
        mpx_lanes upper[21];
        mpx_frames_expand(frames.length, frames.cosine, frames.sine, &terms, upper);
        scatter(&self, &position, NULL, upper, NULL, matrix);
    }
}

const mpx_element_kernel MPX_WITH_LANES(mpx_element_kernel) = {internal_force, beam_columns};
