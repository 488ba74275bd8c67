#include "lattice/assemble.h"

#include "base/lanes.h"
#include "lattice/displacements.h"
#include "lattice/element_kernel.h"
#include "lattice/rigid_section.h"
#include "model/restraints.h"

#include <math.h>

static const mpx_element_kernel *kernel_of(const mpx_lattice *lattice)
{
    return MPX_FOR_LANES(mpx_element_kernel, lattice->model.pattern.lanes);
}

static void add_block(const mpx_lattice *lattice, size_t index, const double *u,
                      const double block[36], mpx_matrix *matrix)
{
    if (lattice->elements[index].tied) {
        const mpx_lattice_state position = {lattice, u, 0, u != NULL};
        mpx_tied_element_add(&position, index, NULL, block, NULL, matrix);
    } else {
        mpx_matrix_add(matrix, index, block);
    }
}

static void add_spring_block(const mpx_lattice *lattice, size_t spring, double k,
                             mpx_matrix *matrix)
{
    const double block[4] = {k, -k, -k, k};
    mpx_matrix_add(matrix, lattice->element_count + spring, block);
}

static void add_coupling_block(const mpx_lattice *lattice, size_t index, double k,
                               mpx_matrix *matrix)
{
    const mpx_coupling *coupling = &lattice->couplings.items[index];
    double block[MPX_COUNT_OF(coupling->unknown) * MPX_COUNT_OF(coupling->unknown)];
    for (int i = 0; i < coupling->count; i++) {
        for (int j = 0; j < coupling->count; j++) {
            block[coupling->count * i + j] =
                k * coupling->coefficient[i] * coupling->coefficient[j];
        }
    }
    mpx_matrix_add(matrix, lattice->element_count + lattice->spring_count + index, block);
}

/* Their sag is in the load vector. Returns their energy. */
static double add_couplings(const mpx_lattice *lattice, const double *u, double *force,
                            mpx_matrix *tangent)
{
    double energy = 0;
    for (size_t i = 0; i < lattice->couplings.count; i++) {
        const mpx_coupling *coupling = &lattice->couplings.items[i];
        const double carried = mpx_coupling_force(coupling, u, 0);
        for (int j = 0; j < coupling->count; j++) {
            force[coupling->unknown[j]] += carried * coupling->coefficient[j];
        }
        energy += carried * carried / (2 * coupling->stiffness);
        if (tangent != NULL) {
            add_coupling_block(lattice, i, coupling->stiffness, tangent);
        }
    }
    return energy;
}

static inline double deform(const mpx_lattice_state *whole, const mpx_lattice_element *element,
                            mpx_frame_state *state)
{
    double displacement[6];
    if (element->tied) {
        mpx_element_displacement(whole, element, displacement);
    } else {
        for (int i = 0; i < 6; i++) {
            displacement[i] = whole->u[element->unknown[i]];
        }
    }
    return mpx_frame_deform(&element->frame, displacement, whole->load_factor, whole->nonlinear,
                            state);
}

double mpx_lattice_internal_force(const mpx_model *model, const double *u, double load_factor,
                                  bool nonlinear, double *force, mpx_matrix *tangent)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    const mpx_lattice_state whole = {lattice, u, load_factor, nonlinear};
    double energy = add_couplings(lattice, u, force, tangent);
    energy += kernel_of(lattice)->internal_force(&whole, force, tangent);
    for (size_t i = 0; i < lattice->spring_count; i++) {
        const mpx_joint_spring *spring = &lattice->springs[i];
        const double turn = u[spring->unknown[1]] - u[spring->unknown[0]];
        force[spring->unknown[0]] -= spring->stiffness * turn;
        force[spring->unknown[1]] += spring->stiffness * turn;
        energy += spring->stiffness * turn * turn / 2;
        if (tangent != NULL) {
            add_spring_block(lattice, i, spring->stiffness, tangent);
        }
    }
    return energy;
}

double mpx_lattice_geometric_stiffness(const mpx_model *model, const double *u, double noise,
                                       mpx_matrix *matrix)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    const mpx_lattice_state whole = {lattice, u, 1, false};
    double compression = 0;
    for (size_t index = 0; index < lattice->element_count; index++) {
        const mpx_lattice_element *element = &lattice->elements[index];
        mpx_frame_state state;
        deform(&whole, element, &state);
        if (fabs(state.axial_force) > noise) {
            double block[36];
            mpx_frame_geometric(&element->frame, state.axial_force, block);
            add_block(lattice, index, NULL, block, matrix);
            compression =
                fmax(compression, -state.axial_force / (element->frame.axial * state.length));
        }
    }
    for (size_t i = 0; i < lattice->axis.node_count; i++) {
        const double stiffness = mpx_section_geometric(&whole, i, noise);
        if (stiffness != 0) {
            *mpx_matrix_diagonal(matrix, lattice->boundaries[i].section + MP_PHI) += stiffness;
            compression = fmax(compression, mpx_section_compression(lattice, stiffness));
        }
    }
    return compression;
}

mpx_frame_element mpx_lattice_frame_at(const mpx_lattice *lattice, size_t index, const double *u)
{
    mpx_frame_element frame = lattice->elements[index].frame;
    if (u != NULL) {
        mpx_frame_state state;
        const mpx_lattice_state position = {lattice, u, 0, true};
        deform(&position, &lattice->elements[index], &state);
        frame.cosine = state.cosine;
        frame.sine = state.sine;
        frame.bending *= state.length / frame.length; /* so that it buckles at the same force */
        frame.length = state.length;
    }
    return frame;
}

static void add_mass(const mpx_lattice *lattice, const double *u, mpx_element_mass mass,
                     mpx_matrix *matrix)
{
    mpx_frame_element frame = mpx_lattice_frame_at(lattice, mass.element, u);
    frame.length = lattice->elements[mass.element].frame.length;
    double block[36];
    mpx_frame_mass(&frame, mass.from, mass.to, mass.mass, block);
    add_block(lattice, mass.element, u, block, matrix);
}

void mpx_lattice_mass(const mpx_model *model, const double *u, mpx_matrix *matrix)
{
    const mpx_lattice *lattice = (const mpx_lattice *)model;
    for (size_t i = 0; i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = member->first_element; j < member->first_element + member->divisions; j++) {
            const double mass =
                member->properties->mass_per_length * lattice->elements[j].frame.length;
            add_mass(lattice, u, (mpx_element_mass){j, 0, 1, mass}, matrix);
        }
    }
    for (size_t i = 0; i < lattice->masses.count; i++) {
        add_mass(lattice, u, lattice->masses.items[i], matrix);
    }
}

void mpx_lattice_beam_columns(const mpx_lattice *lattice, const double *u,
                              const double *axial_force, double factor, mpx_matrix *matrix)
{
    mpx_matrix_clear(matrix);
    kernel_of(lattice)->beam_columns(lattice, u, axial_force, factor, matrix);
    for (size_t i = 0; i < lattice->spring_count; i++) {
        add_spring_block(lattice, i, lattice->springs[i].stiffness, matrix);
    }
    for (size_t i = 0; i < lattice->couplings.count; i++) {
        add_coupling_block(lattice, i, lattice->couplings.items[i].stiffness, matrix);
    }
    mpx_model_add_springs(&lattice->model, NULL, NULL, matrix);
}

static double unit_rotational_stiffness(const mpx_model *model)
{
    return model->characteristic_length * model->characteristic_length / 12;
}

void mpx_lattice_unit_stiffness(const mpx_lattice *lattice, mpx_matrix *matrix)
{
    const mpx_model *model = &lattice->model;
    const double rotational = unit_rotational_stiffness(model);
    mpx_matrix_clear(matrix);
    for (size_t index = 0; index < lattice->element_count; index++) {
        const mpx_frame_element unit = mpx_frame_unit_stiffness(&lattice->elements[index].frame);
        double block[36];
        mpx_frame_beam_column(&unit, 0, block);
        add_block(lattice, index, NULL, block, matrix);
    }
    for (size_t i = 0; i < lattice->spring_count; i++) {
        add_spring_block(lattice, i, rotational, matrix);
    }
    for (size_t i = 0; i < lattice->couplings.count; i++) {
        add_coupling_block(lattice, i, 1, matrix);
    }
    for (size_t i = 0; i < model->restraints.count; i++) {
        const int unknown = model->restraints.items[i].unknown;
        if (model->restraints.items[i].stiffness > 0) {
            *mpx_matrix_diagonal(matrix, unknown) += model->is_rotation[unknown] ? rotational : 1;
        }
    }
}

double mpx_lattice_unit_work(const mpx_lattice *lattice, const double *u)
{
    const mpx_model *model = &lattice->model;
    const double rotational = unit_rotational_stiffness(model);
    const mpx_lattice_state whole = {lattice, u, 0, false};
    double work = 0;
    for (size_t index = 0; index < lattice->element_count; index++) {
        mpx_lattice_element unit = lattice->elements[index];
        unit.frame = mpx_frame_unit_stiffness(&unit.frame);
        mpx_frame_state state;
        work += 2 * deform(&whole, &unit, &state);
    }
    for (size_t i = 0; i < lattice->spring_count; i++) {
        const double turn = u[lattice->springs[i].unknown[1]] - u[lattice->springs[i].unknown[0]];
        work += rotational * turn * turn;
    }
    for (size_t i = 0; i < lattice->couplings.count; i++) {
        const mpx_coupling *coupling = &lattice->couplings.items[i];
        const double stretch = mpx_coupling_force(coupling, u, 0) / coupling->stiffness;
        work += stretch * stretch;
    }
    for (size_t i = 0; i < model->restraints.count; i++) {
        const int unknown = model->restraints.items[i].unknown;
        if (model->restraints.items[i].stiffness > 0) {
            work += (model->is_rotation[unknown] ? rotational : 1) * u[unknown] * u[unknown];
        }
    }
    return work;
}
