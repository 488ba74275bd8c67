/* SPDX-License-Identifier: MIT */
#include "input/read_core.h"

#include "input/properties.h"
#include "input/read_custom_core.h"

static double read_shear_modulus(struct reader *reader, const struct node *node,
                                 mp_member_theory theory)
{
    return if_timoshenko(reader, node, theory, read_property(reader, node, MODULUS, 0));
}

/* Left to expect_keys, a stray 'flat_width' would get the misleading hint 'width'. */
static void refuse_other_shapes_key(struct reader *reader, const struct node *map, const char *key,
                                    mp_shape shape)
{
    const struct node *entry = node_entry(map, key);
    if (entry) {
        reader_fail(reader, entry, "a %s core has no such dimension; remove it, or change the type",
                    word_for(core_types, (int)shape));
    }
}

static void read_shape(struct reader *reader, const struct node *map, mp_dimensions *cell)
{
#define SHAPE_KEYS                                                                                 \
    "type", "length", "height", "width", "face_thickness", "core_thickness", "face_modulus",       \
        "core_modulus", "joint_stiffness", "density", "yield_stress", "theory",                    \
        "face_shear_modulus", "core_shear_modulus", "edges"
    static const char *const plain[] = {SHAPE_KEYS, NULL};
    static const char *const hexagonal[] = {SHAPE_KEYS, "flat_width", "hexagon_width", NULL};
    static const char *const y_frame[] = {SHAPE_KEYS, "flat_width", "leg_height", "opening_width",
                                          NULL};
    const char *const *keys = cell->shape == MP_SHAPE_HEXAGONAL ? hexagonal
                              : cell->shape == MP_SHAPE_Y_FRAME ? y_frame
                                                                : plain;
    if (keys == plain) {
        refuse_other_shapes_key(reader, map, "flat_width", cell->shape);
    }
    if (keys != hexagonal) {
        refuse_other_shapes_key(reader, map, "hexagon_width", cell->shape);
    }
    if (keys != y_frame) {
        refuse_other_shapes_key(reader, map, "leg_height", cell->shape);
        refuse_other_shapes_key(reader, map, "opening_width", cell->shape);
    }
    expect_keys(reader, map, keys);
    cell->length = read_property(reader, required(reader, map, "length"), CELL_SIZE, 0);
    cell->height = read_property(reader, required(reader, map, "height"), CELL_SIZE, 0);
    cell->width = read_property(reader, required(reader, map, "width"), CELL_SIZE, 0);
    cell->face_thickness =
        read_thickness(reader, required(reader, map, "face_thickness"), cell->height, "height");
    cell->core_thickness =
        read_thickness(reader, required(reader, map, "core_thickness"), cell->length, "length");
    cell->face_modulus = read_property(reader, required(reader, map, "face_modulus"), MODULUS, 0);
    cell->core_modulus = read_property(reader, required(reader, map, "core_modulus"), MODULUS, 0);
    if (keys != plain) {
        cell->flat_width = read_property(reader, required(reader, map, "flat_width"), CELL_SIZE, 0);
    }
    if (keys == hexagonal) {
        cell->hexagon_width =
            read_property(reader, required(reader, map, "hexagon_width"), CELL_SIZE, 0);
    }
    if (keys == y_frame) {
        cell->leg_height = read_property(reader, required(reader, map, "leg_height"), CELL_SIZE, 0);
        cell->opening_width =
            read_property(reader, required(reader, map, "opening_width"), CELL_SIZE, 0);
    }
    read_joint(reader, node_get(map, "joint_stiffness"), &cell->connection, &cell->joint_stiffness);
    cell->density = read_property(reader, node_get(map, "density"), MATERIAL_DENSITY, 0);
    cell->yield_stress = read_property(reader, node_get(map, "yield_stress"), STRENGTH, 0);
    cell->theory = read_theory(reader, node_get(map, "theory"), MP_EULER_BERNOULLI);
    cell->face_shear_modulus =
        read_shear_modulus(reader, node_get(map, "face_shear_modulus"), cell->theory);
    cell->core_shear_modulus =
        read_shear_modulus(reader, node_get(map, "core_shear_modulus"), cell->theory);
}

static void read_matrix(struct reader *reader, const struct node *map, struct model_core *core)
{
    static const char *const keys[] = {
        "type", "length", "stiffness", "mass_per_length", "mass_first_moment", "mass_second_moment",
        NULL};
    static const enum measure by_moments[] = {FORCE, MOMENT, BENDING_STIFFNESS};
    static const int is_moment[MP_STRAIN_COUNT] = {0, 1, 0, 0, 1};
    mp_matrix_core *matrix = &core->matrix;
    const struct node *edges = node_entry(map, "edges");
    if (edges) {
        reader_fail(reader, edges, "a matrix core has no cell, and so no edges; remove the key");
    }
    expect_keys(reader, map, keys);
    matrix->size = sizeof *matrix;
    matrix->length = read_property(reader, required(reader, map, "length"), CELL_SIZE, 0);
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
    if (!node_get(map, "type")) { /* a misspelt 'type' is better reported as such */
        expect_keys(reader, map, any_core);
    }
    core->source = map;
    core->dimensions.size = sizeof core->dimensions;
    core->type = (enum core_type)read_word(reader, required(reader, map, "type"), core_types, 0);
    if (reader->failed) {
        return;
    }
    if (core->type == CORE_MATRIX) {
        read_matrix(reader, map, core);
        return;
    }
    if (core->type == CORE_CUSTOM) {
        read_custom_core(reader, map, core);
    } else {
        core->dimensions.shape = (mp_shape)core->type;
        read_shape(reader, map, &core->dimensions);
    }
    core->dimensions.edges =
        (mp_edges)read_word(reader, node_get(map, "edges"), edge_conditions, MP_EDGES_DEFAULT);
}
