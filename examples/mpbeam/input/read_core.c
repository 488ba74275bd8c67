/* SPDX-License-Identifier: MIT */
/* The `core` section. */
#include "input/limits.h"
#include "input/reader.h"

#include <math.h>

const struct word core_types[] = {{"web", CORE_WEB},
                                  {"hexagonal", CORE_HEXAGONAL},
                                  {"y_frame", CORE_Y_FRAME},
                                  {"corrugated", CORE_CORRUGATED},
                                  {"custom", CORE_CUSTOM},
                                  {"matrix", CORE_MATRIX},
                                  {"web_core", CORE_WEB},
                                  {"i_core", CORE_WEB},
                                  {"hex", CORE_HEXAGONAL},
                                  {"hexagon", CORE_HEXAGONAL},
                                  {"y", CORE_Y_FRAME},
                                  {"y_core", CORE_Y_FRAME},
                                  {"corrugation", CORE_CORRUGATED},
                                  {"v_core", CORE_CORRUGATED},
                                  {NULL, 0}};

static const struct word theories[] = {{"euler_bernoulli", MP_EULER_BERNOULLI},
                                       {"timoshenko", MP_TIMOSHENKO},
                                       {"euler", MP_EULER_BERNOULLI},
                                       {"bernoulli", MP_EULER_BERNOULLI},
                                       {NULL, 0}};

/* The range of a bare number that is believable in SI. Writing the unit lifts it. */
struct property {
    enum measure measure;
    double least, most;
    const char *si_unit, *likely_unit;
};

static const struct property cell_size = {LENGTH, 0, 10, "m", "mm"};
static const struct property thickness = {LENGTH, 0, 0.25, "m", "mm"};
static const struct property modulus = {STRESS, 1e6, INFINITY, "Pa", "GPa"};
static const struct property strength = {STRESS, 1e5, INFINITY, "Pa", "MPa"};
static const struct property density = {DENSITY, 25, INFINITY, "kg/m3", "g/cm3"};

static double read_property(struct reader *reader, const struct node *node,
                            const struct property *property, double fallback)
{
    const double value = read_quantity(reader, node, property->measure, POSITIVE, fallback);
    if (reader->failed || (value >= property->least && value <= property->most) ||
        !is_bare_number(node)) {
        return value;
    }
    const char *likely = property == &modulus && value > 2000   ? "MPa"
                         : property == &density && value < 1e-7 ? "t/mm3"
                                                                : property->likely_unit;
#define FORGOTTEN_UNIT "a bare %g means %g %s; if you meant %g %s, write the unit"
    if (property == &modulus) { /* no solid is that soft */
        reader_fail(reader, node, FORGOTTEN_UNIT, value, value, property->si_unit, value, likely);
    } else {
        model_warn(reader->model, reader->document, node, "suspicious_unit", FORGOTTEN_UNIT, value,
                   value, property->si_unit, value, likely);
    }
    return value;
}

/* Members that thick would overlap, so the frame would be no model of anything. */
static double read_thickness(struct reader *reader, const struct node *node, double room,
                             const char *room_name)
{
    const double value = read_quantity(reader, node, LENGTH, POSITIVE, 0);
    if (node && value >= room) {
        reader_fail(reader, node, "%g m is not less than the cell's %s, %g m; %s", value, room_name,
                    room,
                    is_bare_number(node) ? "a bare number is in metres, so add the unit, such as mm"
                                         : "check both");
    }
    return read_property(reader, node, &thickness, 0);
}

/* Leaves both outputs alone if the key is left out. */
static void read_joint(struct reader *reader, const struct node *node, mp_connection *connection,
                       double *stiffness)
{
    static const struct word joints[] = {{"rigid", MP_CONNECTION_RIGID},
                                         {"hinge", MP_CONNECTION_SPRING},
                                         {"hinged", MP_CONNECTION_SPRING},
                                         {"pinned", MP_CONNECTION_SPRING},
                                         {NULL, 0}};
    if (node) {
        const struct word *word = find_word(joints, node->text);
        *connection = word ? (mp_connection)word->value : MP_CONNECTION_SPRING;
        *stiffness = word ? 0 : read_quantity(reader, node, ROTATIONAL_STIFFNESS, NOT_NEGATIVE, 0);
    }
}

static const struct node *shear_key(struct reader *reader, const struct node *map, const char *key,
                                    mp_member_theory theory)
{
    const struct node *node = node_get(map, key);
    if (node && theory != MP_TIMOSHENKO && !reader->failed) {
        model_warn(reader->model, reader->document, node, "unused_key",
                   "has no effect without 'theory: timoshenko'");
        read_quantity(reader, node, same_key(key, "shear_stiffness") ? FORCE : STRESS, POSITIVE, 0);
        return NULL;
    }
    return node;
}

static void read_shape(struct reader *reader, const struct node *map, mp_dimensions *cell)
{
#define SHAPE_KEYS                                                                                 \
    "type", "length", "height", "width", "face_thickness", "core_thickness", "face_modulus",       \
        "core_modulus", "joint_stiffness", "density", "yield_stress", "theory",                    \
        "face_shear_modulus", "core_shear_modulus"
    static const char *const plain[] = {SHAPE_KEYS, NULL};
    static const char *const hexagonal[] = {SHAPE_KEYS, "flat_width", "hexagon_width", NULL};
    static const char *const y_frame[] = {SHAPE_KEYS, "flat_width", "leg_height", "opening_width",
                                          NULL};
    const char *const *keys = cell->shape == MP_SHAPE_HEXAGONAL ? hexagonal
                              : cell->shape == MP_SHAPE_Y_FRAME ? y_frame
                                                                : plain;
    expect_keys(reader, map, keys);
    cell->length = read_property(reader, required(reader, map, "length"), &cell_size, 0);
    cell->height = read_property(reader, required(reader, map, "height"), &cell_size, 0);
    cell->width = read_property(reader, required(reader, map, "width"), &cell_size, 0);
    cell->face_thickness =
        read_thickness(reader, required(reader, map, "face_thickness"), cell->height, "height");
    cell->core_thickness =
        read_thickness(reader, required(reader, map, "core_thickness"), cell->length, "length");
    cell->face_modulus = read_property(reader, required(reader, map, "face_modulus"), &modulus, 0);
    cell->core_modulus = read_property(reader, required(reader, map, "core_modulus"), &modulus, 0);
    if (keys != plain) {
        cell->flat_width =
            read_property(reader, required(reader, map, "flat_width"), &cell_size, 0);
    }
    if (keys == hexagonal) {
        cell->hexagon_width =
            read_property(reader, required(reader, map, "hexagon_width"), &cell_size, 0);
    }
    if (keys == y_frame) {
        cell->leg_height =
            read_property(reader, required(reader, map, "leg_height"), &cell_size, 0);
        cell->opening_width =
            read_property(reader, required(reader, map, "opening_width"), &cell_size, 0);
    }
    read_joint(reader, node_get(map, "joint_stiffness"), &cell->connection, &cell->joint_stiffness);
    cell->density = read_property(reader, node_get(map, "density"), &density, 0);
    cell->yield_stress = read_property(reader, node_get(map, "yield_stress"), &strength, 0);
    cell->theory = (mp_member_theory)read_word(reader, node_get(map, "theory"), theories, 0);
    cell->face_shear_modulus = read_property(
        reader, shear_key(reader, map, "face_shear_modulus", cell->theory), &modulus, 0);
    cell->core_shear_modulus = read_property(
        reader, shear_key(reader, map, "core_shear_modulus", cell->theory), &modulus, 0);
}

/* Reads [x, y] into a new node of the core, and returns its index. */
static size_t read_point(struct reader *reader, const struct node *list, struct model_core *core)
{
    if (list && (list->kind != NODE_LIST || list->count != 2)) {
        reader_fail(reader, list,
                    "expected a point [x, y]; use a point, not a comma, for decimals");
    }
    if (!list || reader->failed) {
        return 0;
    }
    const mp_point point = {read_quantity(reader, list->first, LENGTH, ANY_SIGN, 0),
                            read_quantity(reader, list->last, LENGTH, ANY_SIGN, 0)};
    const double reach_x = core->dimensions.length / 2;
    const double reach_y = core->dimensions.height / 2;
    const double slack = 2e-6 * fmax(reach_x, reach_y);
    if (fabs(point.x) > reach_x + slack || fabs(point.y) > reach_y + slack) {
        reader_fail(reader, list,
                    "(%g m, %g m) is outside the cell; measure from its centre, up to %g m in x "
                    "and %g m in y, and give each number its unit",
                    point.x, point.y, reach_x, reach_y);
    }
    core->nodes[core->node_count] = point;
    return core->node_count++;
}

/* The keys that a custom core may give once for all its members. */
static void read_material(struct reader *reader, const struct node *map, mp_member *member)
{
    member->width = read_property(reader, node_get(map, "width"), &cell_size, member->width);
    member->modulus = read_property(reader, node_get(map, "modulus"), &modulus, member->modulus);
    member->density = read_property(reader, node_get(map, "density"), &density, member->density);
    member->yield_stress =
        read_property(reader, node_get(map, "yield_stress"), &strength, member->yield_stress);
    member->theory =
        (mp_member_theory)read_word(reader, node_get(map, "theory"), theories, (int)member->theory);
    member->shear_modulus =
        read_property(reader, shear_key(reader, map, "shear_modulus", member->theory), &modulus,
                      member->shear_modulus);
}

static void read_section_values(struct reader *reader, const struct node *map, mp_member *member)
{
    const struct {
        const struct node *node;
        enum measure measure;
        double *value;
    } values[] = {
        {node_get(map, "axial_stiffness"), FORCE, &member->axial_stiffness},
        {node_get(map, "bending_stiffness"), BENDING_STIFFNESS, &member->bending_stiffness},
        {shear_key(reader, map, "shear_stiffness", member->theory), FORCE,
         &member->shear_stiffness},
        {node_get(map, "mass_per_length"), MASS_PER_LENGTH, &member->mass_per_length},
        {node_get(map, "area"), AREA, &member->area},
        {node_get(map, "section_modulus"), SECTION_MODULUS, &member->section_modulus}};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        *values[i].value = read_quantity(reader, values[i].node, values[i].measure, POSITIVE, 0);
    }
}

#define MATERIAL_KEYS "width", "modulus", "density", "yield_stress", "theory", "shear_modulus"

static void read_member(struct reader *reader, const struct node *map, struct model_core *core,
                        mp_member *member)
{
    static const char *const keys[] = {"from",
                                       "to",
                                       "thickness",
                                       MATERIAL_KEYS,
                                       "joint_stiffness",
                                       "from_joint_stiffness",
                                       "to_joint_stiffness",
                                       "axial_stiffness",
                                       "bending_stiffness",
                                       "shear_stiffness",
                                       "mass_per_length",
                                       "area",
                                       "section_modulus",
                                       NULL};
    expect_keys(reader, map, keys);
    member->start = read_point(reader, required(reader, map, "from"), core);
    member->end = read_point(reader, required(reader, map, "to"), core);
    member->thickness =
        read_thickness(reader, node_get(map, "thickness"),
                       fmax(core->dimensions.length, core->dimensions.height), "size");
    read_material(reader, map, member);
    read_section_values(reader, map, member);
    read_joint(reader, node_get(map, "joint_stiffness"), &member->start_connection,
               &member->start_stiffness);
    member->end_connection = member->start_connection;
    member->end_stiffness = member->start_stiffness;
    read_joint(reader, node_get(map, "from_joint_stiffness"), &member->start_connection,
               &member->start_stiffness);
    read_joint(reader, node_get(map, "to_joint_stiffness"), &member->end_connection,
               &member->end_stiffness);

    const char *lacking = member->thickness == 0 ? "thickness"
                          : member->modulus == 0 ? "modulus"
                          : member->width == 0   ? "width"
                                                 : NULL;
    if (lacking && (member->axial_stiffness == 0 || member->bending_stiffness == 0)) {
        reader_fail(reader, map,
                    "the key '%s' is missing; add it, or give axial_stiffness and "
                    "bending_stiffness",
                    lacking);
    }
}

static bool has_mass(const mp_member *member)
{
    return member->mass_per_length > 0 || (member->density > 0 && member->thickness > 0);
}

static void read_custom(struct reader *reader, const struct node *map, struct model_core *core)
{
    static const char *const keys[] = {"type", "length", "height", MATERIAL_KEYS, "members", NULL};
    expect_keys(reader, map, keys);
    core->dimensions.length = read_property(reader, required(reader, map, "length"), &cell_size, 0);
    core->dimensions.height = read_property(reader, required(reader, map, "height"), &cell_size, 0);
    mp_member shared = {.size = sizeof shared};
    read_material(reader, map, &shared);
    core->dimensions.width = shared.width;

    const struct node *list = required(reader, map, "members");
    const struct node *first = read_list(reader, list, MAX_MEMBERS);
    if (!first) {
        reader_fail(reader, list ? list : map, "list the members of the cell, faces included");
        return;
    }
    struct arena *arena = &reader->document->arena;
    core->member_count = list->count;
    core->members = arena_allocate(arena, list->count, sizeof *core->members);
    core->nodes = arena_allocate(arena, 2 * list->count, sizeof *core->nodes);
    const struct node *massless = NULL;
    bool any_mass = false;
    for (const struct node *item = first; item && !reader->failed; item = item->next) {
        mp_member *member = &core->members[item->index];
        *member = shared;
        read_member(reader, item, core, member);
        any_mass = any_mass || has_mass(member) || member->density > 0;
        massless = massless || has_mass(member) ? massless : item;
    }
    if (any_mass && massless) {
        model_warn(reader->model, reader->document, massless, "partial_mass",
                   "this member counts as weightless; give it a thickness and a density, or "
                   "mass_per_length");
    }
}

static void read_matrix(struct reader *reader, const struct node *map, struct model_core *core)
{
    static const char *const keys[] = {
        "type", "length", "stiffness", "mass_per_length", "mass_first_moment", "mass_second_moment",
        NULL};
    static const enum measure by_moments[] = {FORCE, MOMENT, BENDING_STIFFNESS};
    static const int is_moment[MP_STRAIN_COUNT] = {0, 1, 0, 0, 1};
    mp_matrix_core *matrix = &core->matrix;
    expect_keys(reader, map, keys);
    matrix->size = sizeof *matrix;
    matrix->length = read_property(reader, required(reader, map, "length"), &cell_size, 0);
    core->dimensions.length = matrix->length;
    matrix->mass_per_length =
        read_quantity(reader, node_get(map, "mass_per_length"), MASS_PER_LENGTH, POSITIVE, 0);
    matrix->mass_first_moment =
        read_quantity(reader, node_get(map, "mass_first_moment"), MASS, ANY_SIGN, 0);
    matrix->mass_second_moment = read_quantity(reader, node_get(map, "mass_second_moment"),
                                               MASS_TIMES_LENGTH, NOT_NEGATIVE, 0);

    const struct node *rows = required(reader, map, "stiffness");
    if (rows && (rows->kind != NODE_LIST || rows->count != MP_STRAIN_COUNT)) {
        reader_fail(reader, rows, "expected five rows of five numbers");
    }
    for (const struct node *row = read_list(reader, rows, MP_STRAIN_COUNT); row; row = row->next) {
        if (row->kind != NODE_LIST || row->count != MP_STRAIN_COUNT) {
            reader_fail(reader, row, "expected a row of five numbers, with no comma inside one");
            return;
        }
        for (const struct node *entry = row->first; entry; entry = entry->next) {
            const enum measure measure =
                by_moments[is_moment[row->index] + is_moment[entry->index]];
            matrix->stiffness[row->index * MP_STRAIN_COUNT + entry->index] = read_quantity(
                reader, entry, measure, entry->index == row->index ? POSITIVE : ANY_SIGN, 0);
        }
    }
}

void read_core(struct reader *reader, const struct node *map, struct model_core *core)
{
    static const char *const any_core[] = {SHAPE_KEYS,
                                           "flat_width",
                                           "hexagon_width",
                                           "leg_height",
                                           "opening_width",
                                           "members",
                                           "modulus",
                                           "shear_modulus",
                                           "stiffness",
                                           "mass_per_length",
                                           "mass_first_moment",
                                           "mass_second_moment",
                                           NULL};
    if (!node_get(map, "type")) { /* it may only be misspelt */
        expect_keys(reader, map, any_core);
    }
    core->source = map;
    core->dimensions.size = sizeof core->dimensions;
    core->type = (enum core_type)read_word(reader, required(reader, map, "type"), core_types, 0);
    if (reader->failed) {
        return;
    }
    if (core->type == CORE_CUSTOM) {
        read_custom(reader, map, core);
    } else if (core->type == CORE_MATRIX) {
        read_matrix(reader, map, core);
    } else {
        core->dimensions.shape = (mp_shape)core->type;
        read_shape(reader, map, &core->dimensions);
    }
}

const char *core_type_name(enum core_type type)
{
    return word_for(core_types, (int)type);
}
