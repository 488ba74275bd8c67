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

mpx_added_flexibility mpx_zone_flexibility(const mpx_member_part *part,
                                           const mpx_frame_element *frame);

/* Adds one member's part to the effects on a cell of this length and stiffness C. `moments` has its
 * symmetric moment under each unit strain, and then its antisymmetric one. */
void mpx_add_thickness_effects(const mpx_member_part *part, const mpx_frame_element *frame,
                               const double moments[2 * MP_STRAIN_COUNT],
                               const double stiffness[25], double length,
                               mpx_thickness_effects *effects);

#endif
