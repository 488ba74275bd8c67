#include "core/member.h"

#include "base/array.h"
#include "base/error.h"
#include "base/numbers.h"
#include "base/tuning.h"

#include <math.h>

#define STEEL_MODULUS_RATIO 2.6 /* E / G at a Poisson's ratio of 0.3 */
#define RECTANGLE_SHEAR_FACTOR (5.0 / 6)

static mp_status check_numbers(const mp_member *member, const char *name, mp_error *error)
{
    const struct {
        const char *name;
        double value;
    } fields[] = {
        {"width", member->width},
        {"thickness", member->thickness},
        {"modulus", member->modulus},
        {"shear_modulus", member->shear_modulus},
        {"density", member->density},
        {"axial_stiffness", member->axial_stiffness},
        {"bending_stiffness", member->bending_stiffness},
        {"shear_stiffness", member->shear_stiffness},
        {"mass_per_length", member->mass_per_length},
        {"area", member->area},
        {"section_modulus", member->section_modulus},
        {"yield_stress", member->yield_stress},
        {"start_stiffness", member->start_stiffness},
        {"end_stiffness", member->end_stiffness},
        {"layer_stress", member->layer_stress},
    };
    for (size_t i = 0; i < MPX_COUNT_OF(fields); i++) {
        if (!isfinite(fields[i].value) || fields[i].value < 0) {
            return MPX_REFUSE(error, fields[i].name,
                              "%s: %s is %g; give a finite number, zero or above", name,
                              fields[i].name, fields[i].value);
        }
    }
    return MP_OK;
}

static bool is_poisson_ratio(double value)
{
    return value > -1 && value < 0.5;
}

mp_status mpx_check_poisson_ratio(const char *name, double value, mp_error *error)
{
    if (!is_poisson_ratio(value)) {
        return MPX_REFUSE(error, name, "%s is %g; give a number above -1 and below 0.5", name,
                          value);
    }
    return MP_OK;
}

/* The members that have a range of their own. */
static mp_status check_ranges(const mp_member *member, const char *name, mp_error *error)
{
    const bool needs_ratio = member->plane == MP_PLANE_STRAIN &&
                             (member->modulus != 0 || member->thermal_expansion != 0);
    const struct {
        const char *name;
        double value;
        bool valid;
        const char *advice;
    } fields[] = {
        {"arc_angle", member->arc_angle, fabs(member->arc_angle) < 2 * MPX_PI,
         "give less than a full turn, in radians, and draw a ring as two arcs"},
        {"poisson_ratio", member->poisson_ratio, is_poisson_ratio(member->poisson_ratio),
         "give a number above -1 and below 0.5"},
        {"thermal_expansion", member->thermal_expansion, isfinite(member->thermal_expansion),
         "give a finite number"},
        {"layer_curvature", member->layer_curvature, isfinite(member->layer_curvature),
         "give a finite number"},
        {"plane", (int)member->plane, (unsigned)member->plane <= MP_PLANE_STRAIN,
         "use MP_PLANE_STRESS or MP_PLANE_STRAIN"},
        {"in_joint", member->in_joint, member->in_joint == 0 || member->in_joint == 1,
         "give 0 or 1"},
        {"poisson_ratio", member->poisson_ratio, member->poisson_ratio != 0 || !needs_ratio,
         "plane strain needs a Poisson's ratio, so give one or use plane stress"},
    };
    for (size_t i = 0; i < MPX_COUNT_OF(fields); i++) {
        if (!fields[i].valid) {
            return MPX_REFUSE(error, fields[i].name, "%s: %s is %g; %s", name, fields[i].name,
                              fields[i].value, fields[i].advice);
        }
    }
    return MP_OK;
}

static const char *conflict_in(const mp_member *member)
{
    if ((unsigned)member->theory > MP_TIMOSHENKO) {
        return "theory is unknown; use MP_EULER_BERNOULLI or MP_TIMOSHENKO";
    }
    if ((unsigned)member->start_connection > MP_CONNECTION_SPRING ||
        (unsigned)member->end_connection > MP_CONNECTION_SPRING) {
        return "a connection is unknown; use MP_CONNECTION_RIGID or MP_CONNECTION_SPRING";
    }
    if (member->reserved != 0) {
        return "reserved is not zero; zero the struct before filling it";
    }
    if ((member->start_connection == MP_CONNECTION_RIGID && member->start_stiffness != 0) ||
        (member->end_connection == MP_CONNECTION_RIGID && member->end_stiffness != 0)) {
        return "a rigid end has a joint stiffness; set its connection to MP_CONNECTION_SPRING";
    }
    if (member->theory == MP_EULER_BERNOULLI &&
        (member->shear_modulus != 0 || member->shear_stiffness != 0)) {
        return "an Euler-Bernoulli member has no use for a shear modulus or stiffness; remove it, "
               "or make the member a Timoshenko one";
    }
    if ((member->width == 0) != (member->thickness == 0)) {
        return "width or thickness is 0; a rectangle needs both above zero";
    }
    return NULL;
}

static void fill(double *value, double derived)
{
    *value = *value != 0 ? *value : derived;
}

static const char *gap_in(const mp_member *member)
{
    if (member->axial_stiffness == 0 || member->bending_stiffness == 0) {
        return "it has no stiffness; give width, thickness and modulus, or axial_stiffness and "
               "bending_stiffness";
    }
    if (member->theory == MP_TIMOSHENKO && member->shear_stiffness == 0) {
        return "a Timoshenko member without a rectangle needs shear_stiffness";
    }
    if (member->density != 0 && member->mass_per_length == 0) {
        return "density needs an area; give area or mass_per_length";
    }
    if ((member->area == 0) != (member->section_modulus == 0) ||
        (member->yield_stress != 0 && member->area == 0)) {
        return "stress needs both area and section_modulus; give the two, or a rectangle";
    }
    return NULL;
}

static double shear_modulus_of(const mp_member *member)
{
    const double nu = member->poisson_ratio;
    return member->shear_modulus != 0
               ? member->shear_modulus
               : member->modulus / (nu != 0 ? 2 * (1 + nu) : STEEL_MODULUS_RATIO);
}

double mpx_rectangle_shear_stiffness(const mp_member *member)
{
    return RECTANGLE_SHEAR_FACTOR * shear_modulus_of(member) * (member->width * member->thickness);
}

mp_status mpx_member_resolve(mp_member *member, const char *name, mp_error *error)
{
    MPX_TRY(check_numbers(member, name, error));
    MPX_TRY(check_ranges(member, name, error));
    const char *fault = conflict_in(member);
    if (fault == NULL) {
        const double nu = member->poisson_ratio;
        const double modulus =
            member->modulus / (member->plane == MP_PLANE_STRAIN ? 1 - nu * nu : 1);
        const double thickness = member->thickness;
        const double rectangle = member->width * thickness;
        fill(&member->area, rectangle);
        fill(&member->section_modulus, rectangle * thickness / 6);
        fill(&member->axial_stiffness, modulus * member->area);
        fill(&member->bending_stiffness, modulus * rectangle * thickness * thickness / 12);
        fill(&member->mass_per_length, member->density * member->area);
        if (member->theory == MP_TIMOSHENKO) {
            member->shear_modulus = shear_modulus_of(member);
            fill(&member->shear_stiffness, mpx_rectangle_shear_stiffness(member));
        }
        fault = gap_in(member);
    }
    if (fault != NULL) {
        return MPX_FAIL(error, MP_ERROR_ARGUMENT, "%s: %s", name, fault);
    }
    return check_numbers(member, name, error); /* a product may have overflowed */
}

mp_member mpx_member_piece(const mp_member *member, bool has_start, bool has_end)
{
    mp_member piece = *member;
    if (!has_start) {
        piece.start_connection = MP_CONNECTION_RIGID;
        piece.start_stiffness = 0;
    }
    if (!has_end) {
        piece.end_connection = MP_CONNECTION_RIGID;
        piece.end_stiffness = 0;
    }
    return piece;
}

double mpx_member_depth(const mp_member *member)
{
    return sqrt(12 * member->bending_stiffness / member->axial_stiffness);
}

double mpx_member_thickness(const mp_member *member)
{
    return member->thickness > 0 ? member->thickness : mpx_member_depth(member);
}

double mpx_member_solid_thickness(const mp_member *member, double side)
{
    if (member->in_joint) {
        return 0;
    }
    return member->thickness > 0 ? member->thickness
                                 : fmin(mpx_member_depth(member), MPX_THICKEST_UNSIZED * side);
}

mp_member mpx_member_scaled(const mp_member *member, double share)
{
    mp_member scaled = *member;
    scaled.axial_stiffness *= share;
    scaled.bending_stiffness *= share;
    scaled.shear_stiffness *= share;
    scaled.mass_per_length *= share;
    scaled.start_stiffness *= share;
    scaled.end_stiffness *= share;
    return scaled;
}

static double mean(double a, double b)
{
    return (a + b) / 2;
}

/* Zero means rigid or unknown, and so does the mean if either value is. */
static double mean_if_both(double a, double b)
{
    return a != 0 && b != 0 ? mean(a, b) : 0;
}

static double common(double a, double b)
{
    return a == b ? a : 0;
}

void mpx_member_share_expansion(mp_member *both, const mp_member *a, const mp_member *b)
{
    const double share = b->axial_stiffness / (a->axial_stiffness + b->axial_stiffness);
    both->thermal_expansion = 1;
    const double per_unit = mpx_member_expansion(both);
    const double first = mpx_member_expansion(a);
    both->thermal_expansion = (first + share * (mpx_member_expansion(b) - first)) / per_unit;
}

mp_member mpx_member_mean(const mp_member *a, const mp_member *b)
{
    mp_member both = *a;
    both.width = mean_if_both(a->width, b->width);
    both.thickness = mean_if_both(a->thickness, b->thickness);
    both.modulus = common(a->modulus, b->modulus);
    both.shear_modulus = common(a->shear_modulus, b->shear_modulus);
    both.density = common(a->density, b->density);
    both.poisson_ratio = common(a->poisson_ratio, b->poisson_ratio);
    both.plane = a->plane == b->plane && both.poisson_ratio != 0 ? a->plane : MP_PLANE_STRESS;
    mpx_member_share_expansion(&both, a, b);
    both.layer_curvature =
        (a->layer_curvature * a->bending_stiffness + b->layer_curvature * b->bending_stiffness) /
        (a->bending_stiffness + b->bending_stiffness);
    both.layer_stress = fmax(a->layer_stress, b->layer_stress);
    both.in_joint = a->in_joint && b->in_joint;
    both.axial_stiffness = mean(a->axial_stiffness, b->axial_stiffness);
    both.bending_stiffness = mean(a->bending_stiffness, b->bending_stiffness);
    both.shear_stiffness = mean_if_both(a->shear_stiffness, b->shear_stiffness);
    both.theory = both.shear_stiffness != 0 ? MP_TIMOSHENKO : MP_EULER_BERNOULLI;
    both.mass_per_length = mean(a->mass_per_length, b->mass_per_length);
    both.area = mean_if_both(a->area, b->area);
    both.section_modulus = mean_if_both(a->section_modulus, b->section_modulus);
    both.yield_stress = a->yield_stress != 0 && b->yield_stress != 0
                            ? fmin(a->yield_stress, b->yield_stress)
                            : a->yield_stress + b->yield_stress;
    const bool start_spring =
        a->start_connection == MP_CONNECTION_SPRING && b->start_connection == MP_CONNECTION_SPRING;
    const bool end_spring =
        a->end_connection == MP_CONNECTION_SPRING && b->end_connection == MP_CONNECTION_SPRING;
    both.start_connection = start_spring ? MP_CONNECTION_SPRING : MP_CONNECTION_RIGID;
    both.end_connection = end_spring ? MP_CONNECTION_SPRING : MP_CONNECTION_RIGID;
    both.start_stiffness = start_spring ? mean(a->start_stiffness, b->start_stiffness) : 0;
    both.end_stiffness = end_spring ? mean(a->end_stiffness, b->end_stiffness) : 0;
    return both;
}

static bool near(double a, double b)
{
    return fabs(a - b) <= 1e-9 * fabs(a);
}

bool mpx_members_alike(const mp_member *a, const mp_member *b)
{
    return near(a->axial_stiffness, b->axial_stiffness) &&
           near(a->bending_stiffness, b->bending_stiffness) &&
           near(a->shear_stiffness, b->shear_stiffness) &&
           near(a->mass_per_length, b->mass_per_length) && near(a->area, b->area) &&
           near(a->section_modulus, b->section_modulus) && near(a->yield_stress, b->yield_stress) &&
           near(mpx_member_expansion(a), mpx_member_expansion(b)) && a->in_joint == b->in_joint &&
           near(a->layer_curvature, b->layer_curvature) && near(a->layer_stress, b->layer_stress) &&
           a->start_connection == b->start_connection && a->end_connection == b->end_connection &&
           near(a->start_stiffness, b->start_stiffness) && near(a->end_stiffness, b->end_stiffness);
}
