/* A member's axial force changes how it bends. Compression makes it wave, and tension gathers its
 * curvature at the joints. Either way the bending varies over the length 1 / k, with
 * k^2 = |N| / EI, and the elements must be short enough to follow that. */
#include "check/divisions.h"

#include "base/numbers.h"
#include "base/tuning.h"
#include "lattice/element_loads.h"

#include <math.h>

mpx_resolution mpx_recovery_resolution(double compression_wave)
{
    return (mpx_resolution){compression_wave, MPX_TENSION_WAVE, MPX_MOST_RECOVERY_DIVISIONS};
}

/* k L for the tension that a member's own load may raise by making it sag. */
static double sag_parameter(const mpx_coarse_lattice *coarse, const mpx_lattice_element *element)
{
    double load[6];
    const mpx_lattice_state loaded = {coarse->lattice, NULL, coarse->state.load_factor, false};
    mpx_equivalent_loads(&loaded, element, load);
    const mpx_frame_element *frame = &element->frame;
    const double end_rotation = fmax(fabs(load[2]), fabs(load[5])) / frame->bending;
    return end_rotation * frame->length * sqrt(frame->axial / (24 * frame->bending));
}

static double divisions_for_force(const mpx_coarse_lattice *coarse,
                                  const mpx_lattice_member *member, mpx_resolution resolution)
{
    const mpx_frame_element *frame = &coarse->lattice->elements[member->first_element].frame;
    const double force = coarse->axial_force[member->first_element];
    const double kl = sqrt(fabs(force) * frame->length / frame->bending);
    if (force < 0) {
        /* Even between clamps, a member buckles at k L = 2 pi, and carries little more. */
        return (kl < 2 * MPX_PI ? kl : 2 * MPX_PI) / resolution.compression_wave;
    }
    return kl / resolution.tension_wave;
}

void mpx_raise_divisions(const mpx_coarse_lattice *coarse, mpx_resolution resolution, size_t least,
                         unsigned short *divisions)
{
    for (size_t i = 0; i < coarse->lattice->member_count; i++) {
        const mpx_lattice_member *member = &coarse->lattice->members[i];
        const mpx_lattice_element *element = &coarse->lattice->elements[member->first_element];
        double needed = divisions_for_force(coarse, member, resolution);
        if (element->last_load >= 0) {
            needed = fmax(needed, sag_parameter(coarse, element) / MPX_SAG_WAVE);
        }
        size_t chosen =
            needed < (double)resolution.most ? (size_t)needed + member->divisions : resolution.most;
        chosen = chosen > least ? chosen : least;
        chosen = chosen < resolution.most ? chosen : resolution.most;
        divisions[i] = chosen > divisions[i] ? (unsigned short)chosen : divisions[i];
    }
}

/* The sag of a member does not depend on the forces, so it needs no second look. */
bool mpx_needs_more_divisions(const mpx_coarse_lattice *coarse, mpx_resolution resolution,
                              const unsigned short *divisions)
{
    for (size_t i = 0; i < coarse->lattice->member_count; i++) {
        if (divisions[i] < resolution.most &&
            divisions_for_force(coarse, &coarse->lattice->members[i], resolution) >
                MPX_DIVISION_SHORTFALL * divisions[i]) {
            return true;
        }
    }
    return false;
}

bool mpx_divides_further(const mpx_coarse_lattice *coarse, const unsigned short *divisions)
{
    for (size_t i = 0; i < coarse->lattice->member_count; i++) {
        if (divisions[i] > coarse->lattice->members[i].divisions) {
            return true;
        }
    }
    return false;
}
