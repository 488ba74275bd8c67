/* A load between joints is also kept with its element, whose stress depends on it. */
#include "lattice/loads.h"

#include "base/arguments.h"
#include "base/error.h"
#include "lattice/element_loads.h"
#include "lattice/rigid_section.h"
#include "mesh/position.h"

#include <limits.h>
#include <math.h>

/* Where a face is at some x: on a joint, or else inside an element. */
typedef struct face_point {
    bool on_joint;
    size_t index;
    double at;
    double y; /* without imperfection */
} face_point;

static mp_status add_element_load(mpx_lattice *lattice, size_t element, mpx_element_load load,
                                  mp_error *error)
{
    const size_t count = lattice->element_loads.count;
    MPX_TRY(mpx_check_count("the number of loads on elements", count + 1, INT_MAX, error));
    mpx_element_load *grown = mpx_grow(lattice->element_loads.items,
                                       &lattice->element_loads.capacity, count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    lattice->element_loads.items = grown;
    load.previous = lattice->elements[element].last_load;
    lattice->elements[element].last_load = (int)count;
    grown[lattice->element_loads.count++] = load;
    return MP_OK;
}

static void add_joint_load(mpx_lattice *lattice, size_t joint, int rotation, const double force[3])
{
    mpx_joint_add_force(&lattice->joints[joint], force[0], force[1], lattice->model.load);
    lattice->model.load[rotation] += force[2];
    for (int i = 0; i < 3; i++) {
        lattice->joint_load[joint][i] += force[i];
    }
}

static face_point find_face_point(const mpx_lattice *lattice, double x, mpx_face face)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    const size_t boundary = mpx_nearest_boundary(mesh, x);
    if (fabs(x - lattice->axis.node_x[boundary]) <= mesh->tolerance) {
        return (face_point){.on_joint = true,
                            .index = mpx_face_joint(lattice, boundary, face),
                            .y = lattice->boundaries[boundary].face_y[face]};
    }
    const size_t index = mpx_cell_at(mesh, x);
    const mpx_cell *cell = &mpx_segment_of_cell(mesh, index)->core->cell;
    const double local_x = x - lattice->axis.node_x[index] - cell->length / 2;
    const size_t in_cell =
        cell->outline
            .member[mpx_find_interval(cell->outline.x, cell->outline.count, local_x)][face];
    const mp_point start = cell->nodes[cell->members[in_cell].start];
    const mp_point end = cell->nodes[cell->members[in_cell].end];
    const double along = fmin(fmax((local_x - start.x) / (end.x - start.x), 0), 1);

    const mpx_lattice_member *member =
        &lattice->members[lattice->boundaries[index].first_member + in_cell];
    const double divisions = (double)member->divisions;
    const double before = fmin(floor(along * divisions), divisions - 1);
    face_point found = {.index = member->first_element + (size_t)before,
                        .at = along * divisions - before,
                        .y = start.y + along * (end.y - start.y)};
    const int nearer = found.at > 0.5;
    if (fabs((found.at - nearer) * (end.x - start.x)) / divisions <= mesh->tolerance) {
        found.on_joint = true;
        found.index = (size_t)lattice->elements[found.index].joint[nearer];
    }
    return found;
}

static mp_status add_force(mpx_lattice *lattice, face_point where, const double force[3],
                           mp_error *error)
{
    if (where.on_joint) {
        add_joint_load(lattice, where.index, lattice->joints[where.index].unknown[2], force);
        return MP_OK;
    }
    const mpx_element_load load = {
        .from = where.at, .to = where.at, .force = {force[0], force[1], force[2]}};
    return add_element_load(lattice, where.index, load, error);
}

static mp_status add_point_load(mpx_lattice *lattice, const mpx_point_load *load, mp_error *error)
{
    const face_point bottom = find_face_point(lattice, load->x, MPX_BOTTOM);
    const face_point top = find_face_point(lattice, load->x, MPX_TOP);
    double on[MP_FIELD_COUNT] = {0};
    on[load->field] = load->value;
    /* Two forces along the faces are equivalent to fx at y = 0 and m_phi. If the faces touch here,
     * the moment goes to their rotations instead. */
    const double height = top.y - bottom.y;
    const double moment_about_bottom = on[MP_PHI] - on[MP_UX] * bottom.y;
    const bool apart = height > lattice->axis.mesh->tolerance;
    const double top_fx = apart ? moment_about_bottom / height : 0;
    const double moment = (on[MP_PSI] - (apart ? 0 : moment_about_bottom)) / 2;
    MPX_TRY(add_force(lattice, top, (const double[]){top_fx, on[MP_UY], moment}, error));
    return add_force(lattice, bottom, (const double[]){on[MP_UX] - top_fx, 0, moment}, error);
}

/* The part of a line load between `from` and `to`, which one member spans. */
static mp_status add_to_member(mpx_lattice *lattice, const mpx_lattice_member *member,
                               const mpx_line_load *load, double from, double to, mp_error *error)
{
    for (size_t index = member->first_element; index < member->first_element + member->divisions;
         index++) {
        const double x0 = lattice->joints[lattice->elements[index].joint[0]].at.x;
        const double x1 = lattice->joints[lattice->elements[index].joint[1]].at.x;
        const double left = fmax(from, fmin(x0, x1));
        const double right = fmin(to, fmax(x0, x1));
        if (right > left) {
            const double first = x1 > x0 ? left : right;
            const double last = x1 > x0 ? right : left;
            const mpx_element_load piece = {.from = (first - x0) / (x1 - x0),
                                            .to = (last - x0) / (x1 - x0),
                                            .q_from = mpx_line_load_at(load, first) * fabs(x1 - x0),
                                            .q_to = mpx_line_load_at(load, last) * fabs(x1 - x0)};
            MPX_TRY(add_element_load(lattice, index, piece, error));
        }
    }
    return MP_OK;
}

static mp_status add_line_load(mpx_lattice *lattice, const mpx_line_load *load, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    const size_t last = mpx_cell_at(mesh, load->to);
    for (size_t index = mpx_cell_at(mesh, load->from); index <= last; index++) {
        const mpx_cell *cell = &mpx_segment_of_cell(mesh, index)->core->cell;
        const mpx_outline *outline = &cell->outline;
        const mpx_lattice_member *members =
            &lattice->members[lattice->boundaries[index].first_member];
        const double centre = lattice->axis.node_x[index] + cell->length / 2;
        size_t first = 0;
        for (size_t next = 1; next < outline->count; next++) {
            const size_t member = outline->member[first][MPX_TOP];
            if (next + 1 == outline->count || outline->member[next][MPX_TOP] != member) {
                MPX_TRY(add_to_member(lattice, &members[member], load,
                                      fmax(load->from, centre + outline->x[first]),
                                      fmin(load->to, centre + outline->x[next]), error));
                first = next;
            }
        }
    }
    return MP_OK;
}

static mp_status add_weight(mpx_lattice *lattice, mp_error *error)
{
    const double gravity = lattice->axis.mesh->gravity;
    for (size_t i = 0; gravity != 0 && i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = member->first_element; j < member->first_element + member->divisions; j++) {
            const double q =
                -gravity * member->properties->mass_per_length * lattice->elements[j].frame.length;
            MPX_TRY(add_element_load(lattice, j,
                                     (mpx_element_load){.to = 1, .q_from = q, .q_to = q}, error));
        }
    }
    return MP_OK;
}

static mp_status list_eccentric_loads(mpx_lattice *lattice, mp_error *error)
{
    mpx_model *model = &lattice->model;
    size_t tied = 0;
    for (size_t i = 0; i < lattice->end_joint_count; i++) {
        tied += lattice->joints[i].phi >= 0;
    }
    model->eccentric_loads = MPX_NEW(mpx_eccentric_load, tied);
    if (model->eccentric_loads == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < lattice->end_joint_count; i++) {
        const mpx_joint *joint = &lattice->joints[i];
        const double *force = lattice->joint_load[i];
        if (joint->phi >= 0) {
            model->eccentric_loads[model->eccentric_load_count++] =
                (mpx_eccentric_load){joint->phi, force[0] * joint->arm.y - force[1] * joint->arm.x,
                                     force[0] * joint->arm.x + force[1] * joint->arm.y};
        }
    }
    return MP_OK;
}

mp_status mpx_lattice_apply_loads(mpx_lattice *lattice, mp_error *error)
{
    const mp_mesh *mesh = lattice->axis.mesh;
    lattice->joint_load = mpx_allocate(lattice->joint_count, sizeof *lattice->joint_load);
    if (lattice->joint_load == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < mesh->point_loads.count; i++) {
        MPX_TRY(add_point_load(lattice, &mesh->point_loads.items[i], error));
    }
    for (size_t i = 0; i < mesh->line_loads.count; i++) {
        MPX_TRY(add_line_load(lattice, &mesh->line_loads.items[i], error));
    }
    MPX_TRY(add_weight(lattice, error));
    for (size_t i = 0; i < lattice->element_count; i++) {
        const mpx_lattice_element *element = &lattice->elements[i];
        double nodal[6];
        mpx_equivalent_loads(lattice, element, nodal);
        for (int end = 0; end < 2 && element->last_load >= 0; end++) {
            add_joint_load(lattice, (size_t)element->joint[end], element->unknown[3 * end + 2],
                           nodal + 3 * end);
        }
    }
    return list_eccentric_loads(lattice, error);
}
