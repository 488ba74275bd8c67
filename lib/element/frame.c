/* With a the symmetric bending, b the antisymmetric one and s the shear reduction, the energy is
 *     EA L strain^2 / 2 + 2 EI a^2 / L + 6 EI s b^2 / L,
 *     strain = stretch / L + a^2 / 6 + (s b)^2 / 10.
 * For s = 1 the last two terms are the shallow-arch strain (2 t1^2 - t1 t2 + 2 t2^2) / 30. Heat
 * takes its free strain from `strain`, and its free curvature times L / 2 from the first a. */
#include "element/frame.h"

#include "base/numbers.h"

#include <math.h>
#include <string.h>

/* Second derivatives of the energy, by kind. */
typedef struct stiffness_terms {
    double axial;
    double symmetric_arch, antisymmetric_arch; /* d(L strain) / da and d(L strain) / db */
    double symmetric, antisymmetric;
    double axial_force, antisymmetric_moment; /* these act through the turning chord */
} stiffness_terms;

mpx_frame_element mpx_frame_make(double dx, double dy, double axial_stiffness,
                                 double bending_stiffness, double shear_stiffness)
{
    const double length = sqrt(dx * dx + dy * dy);
    const double shear =
        shear_stiffness > 0 ? 12 * bending_stiffness / (shear_stiffness * length * length) : 0;
    return (mpx_frame_element){.length = length,
                               .cosine = dx / length,
                               .sine = dy / length,
                               .axial = axial_stiffness / length,
                               .bending = bending_stiffness / length,
                               .shear_reduction = 1 / (1 + shear)};
}

mpx_frame_element mpx_frame_unit_stiffness(const mpx_frame_element *element)
{
    mpx_frame_element unit = *element;
    unit.axial = 1;
    unit.bending = element->length * element->length / 12;
    unit.shear_reduction = 1;
    return unit;
}

/* atan2, by its series where that is exact to rounding: most chords barely turn. */
static inline double turn_angle(double across, double along)
{
    if (fabs(across) < 0.125 * along) {
        const double t = across / along;
        const double s = t * t;
        const double s2 = s * s;
        const double low = (1.0 / 3 - s * (1.0 / 5)) + s2 * (1.0 / 7 - s * (1.0 / 9));
        const double high = (1.0 / 11 - s * (1.0 / 13)) + s2 * (1.0 / 15 - s * (1.0 / 17));
        return t - t * s * (low + s2 * s2 * high);
    }
    return atan2(across, along);
}

double mpx_frame_deform(const mpx_frame_element *element, const double u[6], double load_factor,
                        bool nonlinear, mpx_frame_state *state)
{
    const double length = element->length;
    const double du = u[3] - u[0];
    const double dv = u[4] - u[1];
    const double along = element->cosine * du + element->sine * dv;
    const double across = element->cosine * dv - element->sine * du;
    const double shear_reduction = element->shear_reduction;
    mpx_frame_state now = {.symmetric = (u[2] - u[5]) / 2};
    double arch = 0;
    if (nonlinear) {
        now.length = sqrt((length + along) * (length + along) + across * across);
        now.cosine = (length * element->cosine + du) / now.length;
        now.sine = (length * element->sine + dv) / now.length;
        /* Not the difference of the lengths, which would cancel. */
        now.stretch = ((2 * length + along) * along + across * across) / (now.length + length);
        now.antisymmetric = (u[2] + u[5]) / 2 - turn_angle(across, length + along);
        if (fabs(now.antisymmetric) > MPX_PI) {
            now.antisymmetric =
                remainder(now.antisymmetric, 2 * MPX_PI); /* the chord has wound past a half turn */
        }
        arch = mpx_frame_arch_stretch(element, &now);
    } else {
        now.length = length;
        now.cosine = element->cosine;
        now.sine = element->sine;
        now.stretch = along;
        now.antisymmetric = (u[2] + u[5]) / 2 - across / length;
    }
    const double heated = load_factor * length;
    const double elastic_stretch = now.stretch + arch - heated * element->free_strain;
    const double elastic_symmetric =
        now.symmetric -
        heated * (element->free_gradient * element->cosine + element->layer_curvature) / 2;
    now.axial_force = element->axial * elastic_stretch;
    now.symmetric_moment = 4 * element->bending * elastic_symmetric;
    now.antisymmetric_moment = 12 * element->bending * shear_reduction * now.antisymmetric;
    const double work = now.axial_force * elastic_stretch +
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

void mpx_frame_force(const mpx_frame_state *state, double force[6])
{
    const double shear = state->antisymmetric_moment / state->length;
    force[3] = state->axial_force * state->cosine + shear * state->sine;
    force[4] = state->axial_force * state->sine - shear * state->cosine;
    force[0] = -force[3];
    force[1] = -force[4];
    force[2] = (state->antisymmetric_moment + state->symmetric_moment) / 2;
    force[5] = (state->antisymmetric_moment - state->symmetric_moment) / 2;
}

/* Formed on (Ux2 - Ux1, Uy2 - Uy1, rotation 1, rotation 2), then spread to the six unknowns. */
static inline void expand(double length, double cosine, double sine, const stiffness_terms *terms,
                          double matrix[restrict 36])
{
    const double per_length = 1 / length;
    const double chord[2] = {cosine, sine};
    const double turn[2] = {-sine * per_length, cosine * per_length};
    const double symmetric[4] = {0, 0, 0.5, -0.5};
    const double antisymmetric[4] = {-turn[0], -turn[1], 0.5, 0.5};
    const double strain[4] = {cosine + terms->antisymmetric_arch * antisymmetric[0],
                              sine + terms->antisymmetric_arch * antisymmetric[1],
                              (terms->antisymmetric_arch + terms->symmetric_arch) / 2,
                              (terms->antisymmetric_arch - terms->symmetric_arch) / 2};
    double k[4][4];
    for (int i = 0; i < 4; i++) {
        for (int j = i; j < 4; j++) {
            double sum = terms->axial * strain[i] * strain[j] +
                         terms->antisymmetric * antisymmetric[i] * antisymmetric[j];
            if (i >= 2) {
                sum += terms->symmetric * symmetric[i] * symmetric[j];
            } else if (j < 2) {
                sum += terms->axial_force * length * turn[i] * turn[j] +
                       terms->antisymmetric_moment * per_length *
                           (chord[i] * turn[j] + turn[i] * chord[j]);
            }
            k[i][j] = k[j][i] = sum;
        }
    }
    static const int from[6] = {0, 1, 2, 0, 1, 3};
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
            const double entry = k[from[i]][from[j]];
            matrix[6 * i + j] = (i < 2) == (j < 2) ? entry : -entry;
        }
    }
}

void mpx_frame_tangent(const mpx_frame_element *element, const mpx_frame_state *state,
                       bool nonlinear, double tangent[36])
{
    const double shear_reduction = element->shear_reduction;
    stiffness_terms terms = {.axial = element->axial,
                             .symmetric = 4 * element->bending,
                             .antisymmetric = 12 * element->bending * shear_reduction};
    if (nonlinear) {
        const double symmetric_weight = element->length * (1.0 / 3);
        const double antisymmetric_weight =
            element->length * shear_reduction * shear_reduction * 0.2;
        terms.symmetric_arch = symmetric_weight * state->symmetric;
        terms.antisymmetric_arch = antisymmetric_weight * state->antisymmetric;
        terms.symmetric += symmetric_weight * state->axial_force;
        terms.antisymmetric += antisymmetric_weight * state->axial_force;
        terms.axial_force = state->axial_force;
        terms.antisymmetric_moment = state->antisymmetric_moment;
    }
    expand(state->length, state->cosine, state->sine, &terms, tangent);
}

void mpx_frame_geometric(const mpx_frame_element *element, double axial_force, double geometric[36])
{
    const double moment = axial_force * element->length;
    const stiffness_terms terms = {.symmetric = moment / 3,
                                   .antisymmetric = moment * element->shear_reduction *
                                                    element->shear_reduction / 5,
                                   .axial_force = axial_force};
    expand(element->length, element->cosine, element->sine, &terms, geometric);
}

/* (1 - m cot m) / m^2 for z = m^2, which is negative in tension. */
static double stability_function(double z)
{
    if (fabs(z) < 0.02) {
        return 1.0 / 3 + z * (1.0 / 45 + z * (2.0 / 945 + z * (1.0 / 4725 + z * (2.0 / 93555))));
    }
    const double m = sqrt(fabs(z));
    return (1 - m / (z > 0 ? tan(m) : tanh(m))) / z;
}

/* With compression P, m^2 = P L^2 / (4 EI (1 - P / GAs)) and g = (1 - m cot m) / m^2:
 *     symmetric:     4 EI / L (1 - m^2 g)
 *     antisymmetric: 4 EI / L / (g + 4 EI / (GAs L^2)). */
mpx_frame_bending mpx_frame_bending_under(const mpx_frame_element *element, double axial_force)
{
    const double shear = (1 / element->shear_reduction - 1) / 3;
    const double without_shear = -axial_force * element->length / (4 * element->bending);
    const double z = without_shear / (1 - without_shear * shear);
    const double g = stability_function(z);
    return (mpx_frame_bending){4 * element->bending * (1 - z * g),
                               4 * element->bending / (g + shear)};
}

void mpx_frame_beam_column(const mpx_frame_element *element, double axial_force,
                           double stiffness[36])
{
    const mpx_frame_bending bending = mpx_frame_bending_under(element, axial_force);
    const stiffness_terms terms = {.axial = element->axial,
                                   .symmetric = bending.symmetric,
                                   .antisymmetric = bending.antisymmetric,
                                   .axial_force = axial_force};
    expand(element->length, element->cosine, element->sine, &terms, stiffness);
}

double mpx_frame_clamped_load(const mpx_frame_element *element)
{
    const double shear = (1 / element->shear_reduction - 1) / 3;
    return 4 * MPX_PI * MPX_PI * element->bending / element->length / (1 + MPX_PI * MPX_PI * shear);
}

double mpx_frame_transverse(const mpx_frame_element *element, double symmetric,
                            double antisymmetric, double at)
{
    return element->length * at * (1 - at) *
           (symmetric + element->shear_reduction * antisymmetric * (1 - 2 * at));
}

void mpx_frame_shape(const mpx_frame_element *element, double at, double shape[3][6])
{
    const double turn_x = -element->sine / element->length;
    const double turn_y = element->cosine / element->length;
    const double turn[6] = {-turn_x, -turn_y, 0, turn_x, turn_y, 0};
    const double symmetric[6] = {0, 0, 0.5, 0, 0, -0.5};
    const double antisymmetric[6] = {turn_x, turn_y, 0.5, -turn_x, -turn_y, 0.5};
    for (int i = 0; i < 6; i++) {
        const double offset = mpx_frame_transverse(element, symmetric[i], antisymmetric[i], at);
        shape[0][i] = -element->sine * offset;
        shape[1][i] = element->cosine * offset;
        shape[2][i] = turn[i] + symmetric[i] * (1 - 2 * at) +
                      antisymmetric[i] * (1 - 6 * element->shear_reduction * at * (1 - at));
    }
    for (int axis = 0; axis < 2; axis++) {
        shape[axis][axis] += 1 - at;
        shape[axis][3 + axis] += at;
    }
}

static void add_point_mass(const mpx_frame_element *element, double at, double mass,
                           double matrix[36])
{
    double shape[3][6];
    mpx_frame_shape(element, at, shape);
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
            matrix[6 * i + j] += mass * (shape[0][i] * shape[0][j] + shape[1][i] * shape[1][j]);
        }
    }
}

void mpx_frame_mass(const mpx_frame_element *element, double from, double to, double mass,
                    double matrix[36])
{
    /* Four Gauss points are exact for a product of cubics. */
    static const double at[4] = {0.06943184420297371239, 0.33000947820757186760,
                                 0.66999052179242813240, 0.93056815579702628761};
    static const double weight[4] = {0.17392742256872692869, 0.32607257743127307131,
                                     0.32607257743127307131, 0.17392742256872692869};
    memset(matrix, 0, 36 * sizeof *matrix);
    for (int point = 0; point < 4; point++) {
        add_point_mass(element, from + at[point] * (to - from), weight[point] * mass, matrix);
    }
}
