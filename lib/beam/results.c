#include "beam/results.h"

#include "base/numbers.h"
#include "beam/beam.h"

#include <math.h>

const mpx_axis *mpx_beam_axis(const mpx_model *model)
{
    return &((const mpx_beam *)model)->axis;
}

void mpx_beam_fields(const void *model, const double *u, bool nonlinear, size_t node,
                     double fields[MP_FIELD_COUNT])
{
    const mpx_beam *beam = model;
    (void)nonlinear;
    for (size_t i = 0; i < MP_FIELD_COUNT; i++) {
        fields[i] = u[MP_FIELD_COUNT * node + i];
    }
    if (beam->pivot_y != NULL) {
        fields[MP_UX] -= beam->pivot_y[node] * fields[MP_PHI];
    }
    if (beam->model.held[MP_FIELD_COUNT * node + MP_PSI] && !mpx_beam_node_has_psi(beam, node)) {
        fields[MP_PSI] = 0 - fields[MP_PHI];
    }
}

/* mpx_axis_max_deflection, without the other fields: every step asks for this. */
double mpx_beam_max_deflection(const mpx_model *model, const double *u, double *x)
{
    double largest = 0;
    size_t found = 0;
    for (size_t i = MP_UY; i < model->size; i += MP_FIELD_COUNT) {
        if (mpx_exceeds(u[i], largest)) {
            largest = u[i];
            found = i / MP_FIELD_COUNT;
        }
    }
    if (x != NULL) {
        *x = mpx_beam_axis(model)->node_x[found];
    }
    return largest;
}

double mpx_beam_max_translation(const mpx_model *model, const double *u)
{
    double translation = 0;
    double rotation = 0;
    for (size_t node = 0; node < model->size / MP_FIELD_COUNT; node++) {
        double fields[MP_FIELD_COUNT];
        mpx_beam_fields(model, u, false, node, fields);
        for (size_t i = 0; i < MP_FIELD_COUNT; i++) {
            double *largest = i >= MP_PHI ? &rotation : &translation;
            *largest = mpx_exceeds(fields[i], *largest) ? fields[i] : *largest;
        }
    }
    /* A thickness-shear mode turns the sections, and its translations are only rounding. */
    rotation *= model->characteristic_length;
    return fabs(translation) > 1e-6 * fabs(rotation) ? translation : rotation;
}

double mpx_beam_element_value(const mpx_model *model, const mpx_state *state, size_t index,
                              mp_element_column column)
{
    const mpx_beam *beam = (const mpx_beam *)model;
    if (column == MP_ELEMENT_X) {
        return (beam->axis.node_x[index] + beam->axis.node_x[index + 1]) / 2;
    }
    const mpx_beam_element element =
        mpx_beam_element_at(beam, index, state->load_factor, state->nonlinear);
    double room[8];
    const double *u = mpx_beam_element_fields(beam, state->u, index, room);
    double strain[MP_STRAIN_COUNT];
    double resultant[MP_STRAIN_COUNT];
    mpx_beam_resultants(&element, u, strain, resultant);
    if (!mpx_stiffness_has_psi(element.stiffness)) { /* psi = -phi */
        strain[3] = strain[2];
        strain[4] = 0 - strain[1];
    }
    if (column == MP_ELEMENT_V) { /* Qs + Qa + N uy' */
        return resultant[2] + resultant[3] + resultant[0] * mpx_beam_slope(&element, u);
    }
    return column < MP_ELEMENT_V ? resultant[column - MP_ELEMENT_N]
                                 : strain[column - MP_ELEMENT_AXIAL_STRAIN];
}
