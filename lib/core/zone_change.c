#include "core/zone_change.h"

void mpx_add_thickness_effects(const mpx_member_part *part, const mpx_frame_element *frame,
                               const double moments[restrict 2 * MP_STRAIN_COUNT],
                               const double stiffness[25], double length,
                               mpx_thickness_effects *effects)
{
    /* To first order, C gains the work that the present moments would no longer do. */
    const mpx_added_flexibility added = mpx_zone_flexibility(part, frame);
    const double *first = moments;
    const double *second = moments + MP_STRAIN_COUNT;
    const double per_length = 1 / length;
    for (int i = 0; i < MP_STRAIN_COUNT; i++) {
        const double change[2] = {
            (added.symmetric * first[i] + added.coupling * second[i]) * per_length,
            (added.coupling * first[i] + added.antisymmetric * second[i]) * per_length};
        for (int j = 0; j < MP_STRAIN_COUNT; j++) {
            effects->zone_stiffness[5 * i + j] -= first[j] * change[0] + second[j] * change[1];
        }
    }
    if (part->zones->is_thick) {
        /* A unit e3, with the e4 that leaves Qa zero, as in a long span. */
        const double e4 = -stiffness[13] / stiffness[18];
        const double symmetric = first[2] + e4 * first[3];
        const double antisymmetric = second[2] + e4 * second[3];
        const double work =
            (symmetric * symmetric + antisymmetric * antisymmetric / (3 * frame->shear_reduction)) /
            (4 * frame->bending);
        effects->thick_share += work / (length * (stiffness[12] + e4 * stiffness[13]));
    }
}
