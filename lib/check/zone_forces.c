#include "check/zone_forces.h"

#include "beam/assemble.h"
#include "core/zone_change.h"
#include "element/frame_lanes.h"
#include "lattice/displacements.h"
#include "lattice/rigid_section.h"
#include "mesh/position.h"

void mpx_beam_zone_forces(const mpx_model *model, const mpx_state *state, double *force,
                          double *mass)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    const double *x = beam->axis.node_x;
    for (size_t segment = 0; segment < beam->axis.mesh->segments.count; segment++) {
        const mp_core *core = beam->axis.mesh->segments.items[segment].core;
        mpx_beam_element element =
            mpx_segment_element(beam, segment, state->load_factor, state->nonlinear);
        element.stiffness = core->effects.zone_stiffness;
        mpx_beam_add_segment(beam, segment, element, state->u, force, NULL);
        for (size_t i = beam->first_element[segment]; i < beam->first_element[segment + 1]; i++) {
            const double half = core->overlap_mass * (x[i + 1] - x[i]) / 2;
            mass[MP_FIELD_COUNT * i + MP_UY] += half;
            mass[MP_FIELD_COUNT * (i + 1) + MP_UY] += half;
        }
    }
}

static void add_element(const mpx_lattice_state *state, size_t index, const mpx_member_part *part,
                        double *force)
{
    const mpx_lattice_element *element = &state->lattice->elements[index];
    const mpx_frame_element *frame = &element->frame;
    const mpx_added_flexibility added = mpx_zone_flexibility(part, frame);
    double ends[6];
    mpx_frame_state chord;
    mpx_element_displacement(state, element, ends);
    mpx_frames_deform(frame, ends, state->load_factor, state->nonlinear, &chord);
    const double bending[2] = {
        added.symmetric * chord.symmetric_moment + added.coupling * chord.antisymmetric_moment,
        added.coupling * chord.symmetric_moment + added.antisymmetric * chord.antisymmetric_moment};
    /* The moments that undo that change. */
    chord.axial_force = 0;
    chord.symmetric_moment = -4 * frame->bending * bending[0];
    chord.antisymmetric_moment = -12 * frame->bending * frame->shear_reduction * bending[1];
    double nodal[6];
    mpx_frames_force(&chord, nodal);
    if (element->tied) {
        mpx_tied_element_add(state, index, nodal, NULL, force, NULL);
        return;
    }
    for (int i = 0; i < 6; i++) {
        force[element->unknown[i]] += nodal[i];
    }
}

/* How far a member lies from an end of its cell's member, which a bearing may have split. */
static double distance_to_end(const mpx_lattice *lattice, const mpx_lattice_member *member, int end)
{
    const mpx_lattice_member *last =
        end == 0 ? lattice->members : lattice->members + lattice->member_count - 1;
    const int step = end == 0 ? -1 : 1;
    double distance = 0;
    while (member != last && member[step].cell_member == member->cell_member) {
        member += step;
        distance +=
            (double)member->divisions * lattice->elements[member->first_element].frame.length;
    }
    return distance;
}

void mpx_lattice_zone_forces(const mpx_model *model, const mpx_state *state, double *force,
                             double *mass)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    const mpx_lattice_state members = {lattice, state->u, state->load_factor, state->nonlinear};
    const mpx_cell *cell = NULL;
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        if (i == 0 || member->cell != member[-1].cell) {
            cell = &mpx_segment_of_cell(lattice->axis.mesh, member->cell)->core->cell;
        }
        if (cell->has_zones) {
            continue;
        }
        const mpx_member_zones *zones = &cell->zones[member->cell_member];
        const double before = distance_to_end(lattice, member, 0);
        const double after = distance_to_end(lattice, member, 1);
        for (size_t j = 0; j < member->divisions; j++) {
            const mpx_lattice_element *element = &lattice->elements[member->first_element + j];
            const double length = element->frame.length;
            add_element(&members, member->first_element + j,
                        &(mpx_member_part){zones, before + (double)j * length,
                                           after + (double)(member->divisions - 1 - j) * length, 1},
                        force);
            const double overlap = zones->overlap * member->properties->mass_per_length * length;
            mass[element->unknown[1]] += overlap / 2;
            mass[element->unknown[4]] += overlap / 2;
        }
    }
}
