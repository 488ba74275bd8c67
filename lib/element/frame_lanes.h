/* SPDX-License-Identifier: MIT */
/* The mechanics of the frame element, for one element in each lane. frame.h describes them.
 *
 * With a the symmetric bending, b the antisymmetric one and s the shear reduction, the energy is
 *     EA L strain^2 / 2 + 2 EI a^2 / L + 6 EI s b^2 / L,
 *     strain = stretch / L + a^2 / 6 + (s b)^2 / 10.
 * For s = 1 the last two terms are the shallow-arch strain (2 t1^2 - t1 t2 + 2 t2^2) / 30. Heat
 * takes its free strain from `strain`, and its free curvature times L / 2 from the first a. */
#ifndef MPX_ELEMENT_FRAME_LANES_H
#define MPX_ELEMENT_FRAME_LANES_H

#include "base/lanes.h"
#include "base/numbers.h"
#include "element/frame.h"

#if MPX_LANES == 1
typedef mpx_frame_element mpx_frames;
typedef mpx_frame_state mpx_frame_states;
#else
typedef struct mpx_frames {
    mpx_lanes length, cosine, sine, axial, bending, shear_reduction;
    mpx_lanes free_strain, free_gradient, layer_curvature;
} mpx_frames;

typedef struct mpx_frame_states {
    mpx_lanes length, cosine, sine, stretch, symmetric, antisymmetric;
    mpx_lanes axial_force, symmetric_moment, antisymmetric_moment;
} mpx_frame_states;
#endif

/* Second derivatives of the energy, by kind. */
typedef struct mpx_frame_terms {
    mpx_lanes axial;
    mpx_lanes symmetric_arch, antisymmetric_arch; /* d(L strain) / da and d(L strain) / db */
    mpx_lanes symmetric, antisymmetric;
    mpx_lanes axial_force, antisymmetric_moment; /* these act through the turning chord */
} mpx_frame_terms;

/* `from` points to an mpx_frame_element for each lane. */
static MPX_INLINE mpx_frames mpx_frames_gather(const void *const from[MPX_LANES])
{
    return (mpx_frames){
        .length = mpx_gather(from, offsetof(mpx_frame_element, length)),
        .cosine = mpx_gather(from, offsetof(mpx_frame_element, cosine)),
        .sine = mpx_gather(from, offsetof(mpx_frame_element, sine)),
        .axial = mpx_gather(from, offsetof(mpx_frame_element, axial)),
        .bending = mpx_gather(from, offsetof(mpx_frame_element, bending)),
        .shear_reduction = mpx_gather(from, offsetof(mpx_frame_element, shear_reduction)),
        .free_strain = mpx_gather(from, offsetof(mpx_frame_element, free_strain)),
        .free_gradient = mpx_gather(from, offsetof(mpx_frame_element, free_gradient)),
        .layer_curvature = mpx_gather(from, offsetof(mpx_frame_element, layer_curvature))};
}

/* The angle from the chord to the mean rotation of the ends. Most chords barely turn, and for them
 * the series of atan is exact to rounding. */
static MPX_INLINE mpx_lanes mpx_frames_antisymmetric(mpx_lanes rotation, mpx_lanes across,
                                                     mpx_lanes along)
{
    const double reach = 0.125;
    const mpx_lanes spare = reach * along - mpx_lanes_abs(across);
    const bool all_small = mpx_all_positive(spare);
    mpx_lanes divisor = along;
    for (int lane = 0; !all_small && lane < MPX_LANES; lane++) {
        MPX_LANE(divisor, lane) = MPX_LANE(spare, lane) > 0 ? MPX_LANE(along, lane) : HUGE_VAL;
    }
    const mpx_lanes t = across / divisor;
    const mpx_lanes s = t * t;
    const mpx_lanes s2 = s * s;
    const mpx_lanes low = (1.0 / 3 - s * (1.0 / 5)) + s2 * (1.0 / 7 - s * (1.0 / 9));
    const mpx_lanes high = (1.0 / 11 - s * (1.0 / 13)) + s2 * (1.0 / 15 - s * (1.0 / 17));
    mpx_lanes angle = rotation - (t - t * s * (low + s2 * s2 * high));
    if (all_small && mpx_all_positive(MPX_PI - mpx_lanes_abs(angle))) {
        return angle;
    }
    for (int lane = 0; lane < MPX_LANES; lane++) {
        double own = MPX_LANE(angle, lane);
        if (!(MPX_LANE(spare, lane) > 0)) {
            own = MPX_LANE(rotation, lane) - atan2(MPX_LANE(across, lane), MPX_LANE(along, lane));
        }
        /* The chord may have wound past a half turn. */
        MPX_LANE(angle, lane) = fabs(own) > MPX_PI ? remainder(own, 2 * MPX_PI) : own;
    }
    return angle;
}

static MPX_INLINE mpx_lanes mpx_frames_arch_stretch(const mpx_frames *element,
                                                    const mpx_frame_states *state)
{
    const mpx_lanes shear_reduction = element->shear_reduction;
    return element->length *
           (state->symmetric * state->symmetric * (1.0 / 6) +
            shear_reduction * shear_reduction * state->antisymmetric * state->antisymmetric * 0.1);
}

static MPX_INLINE mpx_lanes mpx_frames_deform(const mpx_frames *element, const mpx_lanes u[6],
                                              double load_factor, bool nonlinear,
                                              mpx_frame_states *state)
{
    const mpx_lanes length = element->length;
    const mpx_lanes du = u[3] - u[0];
    const mpx_lanes dv = u[4] - u[1];
    const mpx_lanes along = element->cosine * du + element->sine * dv;
    const mpx_lanes across = element->cosine * dv - element->sine * du;
    const mpx_lanes shear_reduction = element->shear_reduction;
    mpx_frame_states now = {.symmetric = (u[2] - u[5]) / 2};
    mpx_lanes arch = {0};
    if (nonlinear) {
        now.antisymmetric = mpx_frames_antisymmetric((u[2] + u[5]) / 2, across, length + along);
        now.length = mpx_lanes_sqrt((length + along) * (length + along) + across * across);
        now.cosine = (length * element->cosine + du) / now.length;
        now.sine = (length * element->sine + dv) / now.length;
        /* Not the difference of the lengths, which would cancel. */
        now.stretch = ((2 * length + along) * along + across * across) / (now.length + length);
        arch = mpx_frames_arch_stretch(element, &now);
    } else {
        now.length = length;
        now.cosine = element->cosine;
        now.sine = element->sine;
        now.stretch = along;
        now.antisymmetric = (u[2] + u[5]) / 2 - across / length;
    }
    const mpx_lanes heated = load_factor * length;
    const mpx_lanes elastic_stretch = now.stretch + arch - heated * element->free_strain;
    const mpx_lanes elastic_symmetric =
        now.symmetric -
        heated * (element->free_gradient * element->cosine + element->layer_curvature) / 2;
    now.axial_force = element->axial * elastic_stretch;
    now.symmetric_moment = 4 * element->bending * elastic_symmetric;
    now.antisymmetric_moment = 12 * element->bending * shear_reduction * now.antisymmetric;
    const mpx_lanes work = now.axial_force * elastic_stretch +
                           now.symmetric_moment * elastic_symmetric +
                           now.antisymmetric_moment * now.antisymmetric;
    if (nonlinear) {
        now.symmetric_moment += now.axial_force * length * now.symmetric * (1.0 / 3);
        now.antisymmetric_moment +=
            now.axial_force * length * shear_reduction * shear_reduction * now.antisymmetric * 0.2;
    }
    *state = now;
    return work / 2;
}

static MPX_INLINE void mpx_frames_force(const mpx_frame_states *state, mpx_lanes force[6])
{
    const mpx_lanes shear = state->antisymmetric_moment / state->length;
    force[3] = state->axial_force * state->cosine + shear * state->sine;
    force[4] = state->axial_force * state->sine - shear * state->cosine;
    force[0] = -force[3];
    force[1] = -force[4];
    force[2] = (state->antisymmetric_moment + state->symmetric_moment) / 2;
    force[5] = (state->antisymmetric_moment - state->symmetric_moment) / 2;
}

static MPX_INLINE mpx_frame_terms mpx_frames_tangent(const mpx_frames *element,
                                                     const mpx_frame_states *state, bool nonlinear)
{
    const mpx_lanes shear_reduction = element->shear_reduction;
    mpx_frame_terms terms = {.axial = element->axial,
                             .symmetric = 4 * element->bending,
                             .antisymmetric = 12 * element->bending * shear_reduction};
    if (nonlinear) {
        const mpx_lanes symmetric_weight = element->length * (1.0 / 3);
        const mpx_lanes antisymmetric_weight =
            element->length * shear_reduction * shear_reduction * 0.2;
        terms.symmetric_arch = symmetric_weight * state->symmetric;
        terms.antisymmetric_arch = antisymmetric_weight * state->antisymmetric;
        terms.symmetric += symmetric_weight * state->axial_force;
        terms.antisymmetric += antisymmetric_weight * state->axial_force;
        terms.axial_force = state->axial_force;
        terms.antisymmetric_moment = state->antisymmetric_moment;
    }
    return terms;
}

/* (1 - m cot m) / m^2 for z = m^2, which is negative in tension and below pi^2. Lambert's continued
 * fraction 1 / (3 - z / (5 - z / (7 - ...))) is exact to rounding for |z| < 10 if it ends at 27.
 * It is multiplied out here, with the highest power first. */
static MPX_INLINE mpx_lanes mpx_frames_stability_function(mpx_lanes z)
{
    static const double above[7] = {
        1.0, -5355.0, 4408950.0, -1222160940.0, 135528918525.0, -5797625959125.0, 71152682225625.0};
    static const double below[7] = {
        105.0,           -185640.0,         87297210.0,       -15713497800.0,
        1159525191825.0, -31623414322500.0, 213458046676875.0};
    const mpx_lanes zero = {0};
    const bool all_small = mpx_all_positive(10 - mpx_lanes_abs(z));
    mpx_lanes small = z;
    for (int lane = 0; !all_small && lane < MPX_LANES; lane++) {
        MPX_LANE(small, lane) = fabs(MPX_LANE(z, lane)) < 10 ? MPX_LANE(z, lane) : 0;
    }
    mpx_lanes numerator = zero + above[0];
    mpx_lanes denominator = zero + below[0];
    for (int k = 1; k < 7; k++) {
        numerator = numerator * small + above[k];
        denominator = denominator * small + below[k];
    }
    mpx_lanes g = numerator / denominator;
    for (int lane = 0; !all_small && lane < MPX_LANES; lane++) {
        const double own = MPX_LANE(z, lane);
        if (!(fabs(own) < 10)) {
            const double m = sqrt(fabs(own));
            MPX_LANE(g, lane) = (1 - m / (own > 0 ? tan(m) : tanh(m))) / own;
        }
    }
    return g;
}

/* With compression P, m^2 = P L^2 / (4 EI (1 - P / GAs)) and g = (1 - m cot m) / m^2:
 *     symmetric:     4 EI / L (1 - m^2 g)
 *     antisymmetric: 4 EI / L / (g + 4 EI / (GAs L^2)). */
static MPX_INLINE mpx_frame_terms mpx_frames_beam_column(const mpx_frames *element,
                                                         mpx_lanes axial_force)
{
    const mpx_lanes shear = (1 / element->shear_reduction - 1) * (1.0 / 3);
    const mpx_lanes moment = -axial_force * element->length;
    const mpx_lanes z = moment / (4 * element->bending - moment * shear);
    const mpx_lanes g = mpx_frames_stability_function(z);
    return (mpx_frame_terms){.axial = element->axial,
                             .symmetric = 4 * element->bending * (1 - z * g),
                             .antisymmetric = 4 * element->bending / (g + shear),
                             .axial_force = axial_force};
}

/* The upper triangle of the matrix, row by row, for a chord with this length and direction. */
static MPX_INLINE void mpx_frames_expand(mpx_lanes length, mpx_lanes cosine, mpx_lanes sine,
                                         const mpx_frame_terms *terms, mpx_lanes upper[21])
{
    /* The derivatives of the chord's turn, and of L strain, by dx = Ux2 - Ux1, by dy = Uy2 - Uy1
     * and by the rotations of the two ends. */
    const mpx_lanes per_length = 1 / length;
    const mpx_lanes turn_x = -sine * per_length;
    const mpx_lanes turn_y = cosine * per_length;
    const mpx_lanes strain_x = cosine - terms->antisymmetric_arch * turn_x;
    const mpx_lanes strain_y = sine - terms->antisymmetric_arch * turn_y;
    const mpx_lanes strain_1 = (terms->antisymmetric_arch + terms->symmetric_arch) / 2;
    const mpx_lanes strain_2 = (terms->antisymmetric_arch - terms->symmetric_arch) / 2;

    const mpx_lanes sway = terms->antisymmetric + terms->axial_force * length;
    const mpx_lanes shear = terms->antisymmetric_moment * per_length;
    const mpx_lanes axial_x = terms->axial * strain_x;
    const mpx_lanes axial_y = terms->axial * strain_y;
    const mpx_lanes xx = axial_x * strain_x + (sway * turn_x + 2 * shear * cosine) * turn_x;
    const mpx_lanes yy = axial_y * strain_y + (sway * turn_y + 2 * shear * sine) * turn_y;
    const mpx_lanes xy =
        axial_x * strain_y + (sway * turn_x + shear * cosine) * turn_y + shear * sine * turn_x;

    const mpx_lanes half = terms->antisymmetric / 2;
    const mpx_lanes x1 = axial_x * strain_1 - half * turn_x;
    const mpx_lanes x2 = axial_x * strain_2 - half * turn_x;
    const mpx_lanes y1 = axial_y * strain_1 - half * turn_y;
    const mpx_lanes y2 = axial_y * strain_2 - half * turn_y;

    const mpx_lanes near_end = (terms->antisymmetric + terms->symmetric) / 4;
    const mpx_lanes far_end = (terms->antisymmetric - terms->symmetric) / 4;
    const mpx_lanes r11 = terms->axial * strain_1 * strain_1 + near_end;
    const mpx_lanes r12 = terms->axial * strain_1 * strain_2 + far_end;
    const mpx_lanes r22 = terms->axial * strain_2 * strain_2 + near_end;
    /* clang-format off */
    const mpx_lanes entries[21] = {xx, xy, -x1, -xx, -xy, -x2,
                                       yy, -y1, -xy, -yy, -y2,
                                           r11,  x1,  y1, r12,
                                                 xx,  xy,  x2,
                                                      yy,  y2,
                                                          r22};
    /* clang-format on */
    MPX_UNROLL(21)
    for (int i = 0; i < 21; i++) {
        upper[i] = entries[i];
    }
}

/* One lane of such a triangle, as a whole matrix. */
static MPX_INLINE void mpx_frames_unpack(const mpx_lanes upper[21], int lane, double matrix[36])
{
    MPX_UNROLL(6)
    for (int i = 0; i < 6; i++) {
        MPX_UNROLL(6)
        for (int j = i; j < 6; j++) {
            matrix[6 * i + j] = matrix[6 * j + i] = MPX_LANE(upper[i * (11 - i) / 2 + j], lane);
        }
    }
}

#endif
