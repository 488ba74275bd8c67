/* What joint zones and Timoshenko's theory would change in a member that has neither. */
#ifndef MPX_CORE_ZONE_CHANGE_H
#define MPX_CORE_ZONE_CHANGE_H

#include "core/cell.h"
#include "element/frame.h"

/* An element of a cell's member. */
typedef struct mpx_member_part {
    const mpx_member_zones *zones;
    double before, after; /* the lengths of the member beyond its start and its end */
    double share;         /* of the member's cross-section that it has */
} mpx_member_part;

/* The change in its symmetric and its antisymmetric bending, for a unit of each moment. */
typedef struct mpx_added_flexibility {
    double symmetric, coupling, antisymmetric;
} mpx_added_flexibility;

/* Along an element, with s from -1 to 1, the bending moment is (Ma s - Ms) / 2 and the shear force
 * Ma / L. By virtual work, a zone takes away the bending of its stretch, and shear adds
 * Ma / (GAs L). */
static inline mpx_added_flexibility mpx_zone_flexibility(const mpx_member_part *part,
                                                         const mpx_frame_element *frame)
{
    /* The integrals of 1, s and s^2 over the zones, divided by the element's length. */
    double integral[3] = {0, 0, 0};
    for (int end = 0; end < 2; end++) {
        const double inside = part->zones->length[end] - (end == 0 ? part->before : part->after);
        if (inside > 0) {
            const double zone = inside < frame->length ? inside / frame->length : 1;
            integral[0] += zone;
            integral[1] += (end == 0 ? -1 : 1) * zone * (1 - zone);
            integral[2] += zone * (1 - zone * (2 - zone * (4.0 / 3)));
        }
    }
    const double bending = 1 / (4 * frame->bending);
    const double shear = part->zones->shear_flexibility / (part->share * frame->length);
    return (mpx_added_flexibility){-integral[0] * bending, integral[1] * bending,
                                   shear - integral[2] * bending};
}

/* Adds one member's part to the effects on a cell of this length and stiffness C. `moments` has its
 * symmetric moment under each unit strain, and then its antisymmetric one. */
void mpx_add_thickness_effects(const mpx_member_part *part, const mpx_frame_element *frame,
                               const double moments[2 * MP_STRAIN_COUNT],
                               const double stiffness[25], double length,
                               mpx_thickness_effects *effects);

#endif
