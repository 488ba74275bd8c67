/* Laying the mesh's loads on the faces of the lattice, as consistent nodal loads. A load between
 * joints is also kept with its element, whose stress depends on it. */
#include "lattice/lattice.h"

#include <limits.h>
#include <math.h>
#include <string.h>

/* Where a face is at some x: on a joint, or else inside an element. */
typedef struct spot {
    bool on_joint;
    size_t index;
    double at;
    double y; /* without imperfection */
} spot;

static mp_status add_span_load(mpx_lattice *lattice, size_t element, mpx_span_load load,
                               mp_error *error)
{
    const size_t count = lattice->span_loads.count;
    MPX_TRY(mpx_check_count("the number of loads on elements", count + 1, INT_MAX, error));
    mpx_span_load *grown = mpx_grow(lattice->span_loads.items, &lattice->span_loads.capacity,
                                    count + 1, sizeof *grown);
    if (grown == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    lattice->span_loads.items = grown;
    load.previous = lattice->elements[element].last_load;
    lattice->elements[element].last_load = (int)count;
    grown[lattice->span_loads.count++] = load;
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

static spot find_spot(const mpx_lattice *lattice, double x, mpx_face face)
{
    const mp_mesh *mesh = lattice->model.mesh;
    const size_t boundary = mpx_nearest_boundary(mesh, x);
    if (fabs(x - lattice->model.node_x[boundary]) <= mesh->tolerance) {
        return (spot){.on_joint = true,
                      .index = mpx_face_joint(lattice, boundary, face),
                      .y = lattice->boundaries[boundary].face_y[face]};
    }
    const size_t index = mpx_cell_at(mesh, x);
    const mpx_cell *cell = &mpx_segment_of_cell(mesh, index)->core->cell;
    const double local_x = x - lattice->model.node_x[index] - cell->length / 2;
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
    spot found = {.index = member->first_element + (size_t)before,
                  .at = along * divisions - before,
                  .y = start.y + along * (end.y - start.y)};
    const int nearer = found.at > 0.5;
    if (fabs((found.at - nearer) * (end.x - start.x)) / divisions <= mesh->tolerance) {
        found.on_joint = true;
        found.index = (size_t)lattice->elements[found.index].joint[nearer];
    }
    return found;
}

static mp_status add_force(mpx_lattice *lattice, spot where, const double force[3], mp_error *error)
{
    if (where.on_joint) {
        add_joint_load(lattice, where.index, lattice->joints[where.index].unknown[2], force);
        return MP_OK;
    }
    const mpx_span_load load = {
        .from = where.at, .to = where.at, .force = {force[0], force[1], force[2]}};
    return add_span_load(lattice, where.index, load, error);
}

static mp_status add_point_load(mpx_lattice *lattice, const mpx_point_load *load, mp_error *error)
{
    const spot bottom = find_spot(lattice, load->x, MPX_BOTTOM);
    const spot top = find_spot(lattice, load->x, MPX_TOP);
    double on[MP_FIELD_COUNT] = {0};
    on[load->field] = load->value;
    /* fx acts at y = 0, so on the usual faces this is half of it each, and a pair for m_phi. */
    const double height = top.y - bottom.y;
    const double moment_about_bottom = on[MP_PHI] - on[MP_UX] * bottom.y;
    const bool apart = height > lattice->model.mesh->tolerance;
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
            const mpx_span_load piece = {.from = (first - x0) / (x1 - x0),
                                         .to = (last - x0) / (x1 - x0),
                                         .q_from = mpx_line_load_at(load, first) * fabs(x1 - x0),
                                         .q_to = mpx_line_load_at(load, last) * fabs(x1 - x0)};
            MPX_TRY(add_span_load(lattice, index, piece, error));
        }
    }
    return MP_OK;
}

static mp_status add_line_load(mpx_lattice *lattice, const mpx_line_load *load, mp_error *error)
{
    const mp_mesh *mesh = lattice->model.mesh;
    const size_t last = mpx_cell_at(mesh, load->to);
    for (size_t index = mpx_cell_at(mesh, load->from); index <= last; index++) {
        const mpx_cell *cell = &mpx_segment_of_cell(mesh, index)->core->cell;
        const mpx_outline *outline = &cell->outline;
        const mpx_lattice_member *members =
            &lattice->members[lattice->boundaries[index].first_member];
        const double centre = lattice->model.node_x[index] + cell->length / 2;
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

static void add_shaped(const mpx_frame_element *frame, double at, const double force[3],
                       double nodal[6])
{
    double shape[3][6];
    mpx_frame_shape(frame, at, shape);
    for (int i = 0; i < 6; i++) {
        nodal[i] += force[0] * shape[0][i] + force[1] * shape[1][i] + force[2] * shape[2][i];
    }
}

/* Three Gauss points are exact for a linear load on cubic shapes. */
static void add_consistent(const mpx_frame_element *frame, const mpx_span_load *load,
                           double nodal[6])
{
    static const double at[3] = {0.11270166537925831148, 0.5, 0.88729833462074168852};
    static const double weight[3] = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    const double span = load->to - load->from;
    if (span == 0) {
        add_shaped(frame, load->from, load->force, nodal);
        return;
    }
    for (int i = 0; i < 3; i++) {
        const double q = load->q_from + at[i] * (load->q_to - load->q_from);
        add_shaped(frame, load->from + at[i] * span, (const double[]){0, weight[i] * span * q, 0},
                   nodal);
    }
}

void mpx_element_load(const mpx_lattice *lattice, const mpx_lattice_element *element,
                      double nodal[6])
{
    memset(nodal, 0, 6 * sizeof *nodal);
    for (int i = element->last_load; i >= 0; i = lattice->span_loads.items[i].previous) {
        add_consistent(&element->frame, &lattice->span_loads.items[i], nodal);
    }
}

bool mpx_element_is_pushed_along(const mpx_lattice *lattice, size_t element)
{
    const mpx_frame_element *frame = &lattice->elements[element].frame;
    const mpx_span_load *loads = lattice->span_loads.items;
    bool pushed = false;
    for (int i = lattice->elements[element].last_load; i >= 0; i = loads[i].previous) {
        const double *force = loads[i].force;
        pushed |= fabs(frame->cosine * force[0] + frame->sine * force[1]) >
                  MPX_AXIAL_LOAD_SHARE * fabs(force[1]);
    }
    return pushed;
}

static mp_status add_weight(mpx_lattice *lattice, mp_error *error)
{
    const double gravity = lattice->model.mesh->gravity;
    for (size_t i = 0; gravity != 0 && i < lattice->member_count; i++) {
        const mpx_lattice_member *member = &lattice->members[i];
        for (size_t j = member->first_element; j < member->first_element + member->divisions; j++) {
            const double q =
                -gravity * member->section->mass_per_length * lattice->elements[j].frame.length;
            MPX_TRY(
                add_span_load(lattice, j, (mpx_span_load){.to = 1, .q_from = q, .q_to = q}, error));
        }
    }
    return MP_OK;
}

static mp_status list_lever_loads(mpx_lattice *lattice, mp_error *error)
{
    mpx_model *model = &lattice->model;
    size_t tied = 0;
    for (size_t i = 0; i < lattice->meeting_count; i++) {
        tied += lattice->joints[i].phi >= 0;
    }
    model->lever_loads = MPX_NEW(mpx_lever_load, tied);
    if (model->lever_loads == NULL) {
        return MPX_OUT_OF_MEMORY(error);
    }
    for (size_t i = 0; i < lattice->meeting_count; i++) {
        const mpx_joint *joint = &lattice->joints[i];
        const double *force = lattice->joint_load[i];
        if (joint->phi >= 0) {
            model->lever_loads[model->lever_load_count++] =
                (mpx_lever_load){joint->phi, force[0] * joint->lever.y - force[1] * joint->lever.x,
                                 force[0] * joint->lever.x + force[1] * joint->lever.y};
        }
    }
    return MP_OK;
}

mp_status mpx_lattice_apply_loads(mpx_lattice *lattice, mp_error *error)
{
    const mp_mesh *mesh = lattice->model.mesh;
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
        mpx_element_load(lattice, element, nodal);
        for (int end = 0; end < 2 && element->last_load >= 0; end++) {
            add_joint_load(lattice, (size_t)element->joint[end], element->unknown[3 * end + 2],
                           nodal + 3 * end);
        }
    }
    return list_lever_loads(lattice, error);
}
