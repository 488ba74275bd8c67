#include "element/frame.h"

#include "element/frame_lanes.h"

#include <math.h>
#include <string.h>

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

double mpx_frame_arch_stretch(const mpx_frame_element *element, const mpx_frame_state *state)
{
    return mpx_frames_arch_stretch(element, state);
}

double mpx_frame_deform(const mpx_frame_element *element, const double u[6], double load_factor,
                        bool nonlinear, mpx_frame_state *state)
{
    return mpx_frames_deform(element, u, load_factor, nonlinear, state);
}

void mpx_frame_force(const mpx_frame_state *state, double force[6])
{
    mpx_frames_force(state, force);
}

static void expand(double length, double cosine, double sine, const mpx_frame_terms *terms,
                   double matrix[36])
{
    double upper[21];
    mpx_frames_expand(length, cosine, sine, terms, upper);
    mpx_frames_unpack(upper, 0, matrix);
}

void mpx_frame_tangent(const mpx_frame_element *element, const mpx_frame_state *state,
                       bool nonlinear, double tangent[36])
{
    const mpx_frame_terms terms = mpx_frames_tangent(element, state, nonlinear);
    expand(state->length, state->cosine, state->sine, &terms, tangent);
}

void mpx_frame_geometric(const mpx_frame_element *element, double axial_force, double geometric[36])
{
    const double moment = axial_force * element->length;
    const mpx_frame_terms terms = {.symmetric = moment / 3,
                                   .antisymmetric = moment * element->shear_reduction *
                                                    element->shear_reduction / 5,
                                   .axial_force = axial_force};
    expand(element->length, element->cosine, element->sine, &terms, geometric);
}

mpx_frame_bending mpx_frame_bending_under(const mpx_frame_element *element, double axial_force)
{
    const mpx_frame_terms terms = mpx_frames_beam_column(element, axial_force);
    return (mpx_frame_bending){terms.symmetric, terms.antisymmetric};
}

void mpx_frame_beam_column(const mpx_frame_element *element, double axial_force,
                           double stiffness[36])
{
    const mpx_frame_terms terms = mpx_frames_beam_column(element, axial_force);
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
