/* Along an element, with s from -1 to 1, the bending moment is (Ma s - Ms) / 2 and the shear force
 * Ma / L. By virtual work, a zone takes away the bending of its stretch, and shear adds
 * Ma / (GAs L). */
#include "core/zone_change.h"

mpx_added_flexibility mpx_zone_flexibility(const mpx_member_part *part,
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
