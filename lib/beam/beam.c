#include "beam/beam.h"

#include "mesh/position.h"

mpx_beam_element mpx_beam_element_at(const mpx_beam *beam, size_t element, double load_factor,
                                     bool nonlinear)
{
    const mp_mesh *mesh = beam->axis.mesh;
    const double middle = (beam->axis.node_x[element] + beam->axis.node_x[element + 1]) / 2;
    const mpx_segment *segment = mpx_segment_of_cell(mesh, mpx_cell_at(mesh, middle));
    mpx_beam_element found =
        mpx_segment_element(beam, (size_t)(segment - mesh->segments.items), load_factor, nonlinear);
    mpx_beam_place_element(beam, element, &found);
    return found;
}

bool mpx_beam_node_has_psi(const mpx_beam *beam, size_t node)
{
    const size_t before = node > 0 ? node - 1 : node;
    const size_t after = node < mpx_beam_element_count(beam) ? node : before;
    return mpx_stiffness_has_psi(mpx_beam_element_at(beam, before, 0, false).stiffness) ||
           mpx_stiffness_has_psi(mpx_beam_element_at(beam, after, 0, false).stiffness);
}
