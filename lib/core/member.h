/* A member's properties: checking them, deriving them from a rectangle, and sharing them. */
#ifndef MPX_CORE_MEMBER_H
#define MPX_CORE_MEMBER_H

#include <micropolar/core.h>
#include <stdbool.h>

/* Checks a member and fills in the properties that follow from its rectangle. `name` starts each
 * message. */
mp_status mpx_member_resolve(mp_member *member, const char *name, mp_error *error);

mp_status mpx_check_poisson_ratio(const char *name, double value, mp_error *error);

/* A part of a member, which keeps the connections of only those ends that it shares with it. */
mp_member mpx_member_piece(const mp_member *member, bool has_start, bool has_end);

/* The GAs of its own rectangle, whatever its theory; zero if it has no rectangle or no modulus. */
double mpx_rectangle_shear_stiffness(const mp_member *member);

/* Of the rectangle that has its EA and EI. */
double mpx_member_depth(const mp_member *member);

/* Its own, or else its depth. */
double mpx_member_thickness(const mp_member *member);

/* The thickness that it is taken to fill in a cell whose smaller side is `side`. A part of a joint
 * fills none. */
double mpx_member_solid_thickness(const mp_member *member, double side);

/* Its stiffnesses and mass times `share`. Sizes and materials stay. */
mp_member mpx_member_scaled(const mp_member *member, double share);

/* One member that equals half of each of two that have the same ends. */
mp_member mpx_member_mean(const mp_member *a, const mp_member *b);

/* Its free strain for each kelvin, in the plane of the cell. */
static inline double mpx_member_expansion(const mp_member *member)
{
    return member->thermal_expansion *
           (member->plane == MP_PLANE_STRAIN ? 1 + member->poisson_ratio : 1);
}

/* Gives `both`, whose plane and Poisson's ratio are set, the free strain of two members that must
 * stretch together. */
void mpx_member_share_expansion(mp_member *both, const mp_member *a, const mp_member *b);

bool mpx_members_alike(const mp_member *a, const mp_member *b);

/* Whether end 0 or 1 turns apart from its joint, and on what spring. */
static inline bool mpx_member_released(const mp_member *member, int end, double *stiffness)
{
    *stiffness = end == 0 ? member->start_stiffness : member->end_stiffness;
    return (end == 0 ? member->start_connection : member->end_connection) == MP_CONNECTION_SPRING;
}

#endif
