/* SPDX-License-Identifier: MIT */
#include "input/keys.h"

#include "model/names.h"

#define KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

#define MATERIAL "density", "yield_stress", "poisson_ratio", "thermal_expansion"
#define CELL                                                                                       \
    "type", "length", "height", "width", MATERIAL, "theory", "plane", "joint_zones", "edges"
#define SHAPE                                                                                      \
    CELL, "face_thickness", "core_thickness", "face_modulus", "core_modulus", "joint_stiffness",   \
        "top_face", "bottom_face", "core_density", "core_yield_stress", "core_poisson_ratio",      \
        "core_thermal_expansion", "face_shear_modulus", "core_shear_modulus"
#define CUSTOM_ONLY "modulus", "shear_modulus", "members"
#define MATRIX_ONLY "stiffness", "mass_per_length", "mass_first_moment", "mass_second_moment"

static const char core[] = "under 'core'";
static const char load[] = "in a load";

const struct key_set key_sets[KEY_SET_COUNT] = {
    [ANY_CORE_KEYS] = {core, NULL,
                       KEYS(SHAPE, "flat_width", "hexagon_width", "leg_height", "opening_width",
                            "flats", "rows", "zigzag", CUSTOM_ONLY, MATRIX_ONLY)},
    [CORE_WEB] = {core, "web", KEYS(SHAPE)},
    [CORE_HEXAGONAL] = {core, "hexagonal", KEYS(SHAPE, "flat_width", "hexagon_width")},
    [CORE_Y_FRAME] = {core, "y_frame", KEYS(SHAPE, "flat_width", "leg_height", "opening_width")},
    [CORE_CORRUGATED] = {core, "corrugated", KEYS(SHAPE)},
    [CORE_TRAPEZOIDAL] = {core, "trapezoidal", KEYS(SHAPE, "flat_width", "flats")},
    [CORE_SINUSOIDAL] = {core, "sinusoidal", KEYS(SHAPE)},
    [CORE_HONEYCOMB] = {core, "honeycomb", KEYS(SHAPE, "rows", "zigzag")},
    [CORE_CUSTOM] = {core, "custom", KEYS(CELL, CUSTOM_ONLY)},
    [CORE_MATRIX] = {core, "matrix", KEYS("type", "length", MATRIX_ONLY)},
    [MODEL_KEYS] = {"at the top level", NULL,
                    KEYS("core", "beam", "supports", "loads", "cases", "combinations", "limits",
                         "analysis", "format", "title")},
    [FACE_KEYS] = {"under 'top_face' or 'bottom_face'", NULL,
                   KEYS("thickness", "modulus", "shear_modulus", MATERIAL)},
    [MEMBER_KEYS] = {"in a member of a custom core", NULL,
                     KEYS("from", "to", "through", "thickness", "width", "modulus", MATERIAL,
                          "theory", "shear_modulus", "joint_stiffness", "from_joint_stiffness",
                          "to_joint_stiffness", "axial_stiffness", "bending_stiffness",
                          "shear_stiffness", "mass_per_length", "area", "section_modulus")},
    [BEAM_KEYS] = {"under 'beam'", NULL, KEYS("cells", "length", "segments", "imperfection")},
    [SEGMENT_KEYS] = {"in a segment", NULL, KEYS("cells", "core")},
    [IMPERFECTION_KEYS] = {"under 'beam.imperfection'", NULL, KEYS("shape", "amplitude")},
    [SUPPORT_KEYS] = {"in a support", NULL,
                      KEYS("x", "type", "face", "width", "fix", "springs", "displacements")},
    [FIELD_KEYS] = {"under a support's 'springs' or 'displacements'", NULL, field_names},
    [ANY_LOAD_KEYS] = {load, NULL,
                       KEYS("type", "q", "q_end", "from", "to", "x", "fx", "fy", "m_phi", "m_psi",
                            "gravity", "p", "top", "bottom", "mass", "mass_per_length", "face")},
    [DISTRIBUTED_LOAD_KEYS] = {load, "distributed",
                               KEYS("type", "q", "q_end", "from", "to", "face")},
    [POINT_LOAD_KEYS] = {load, "point", KEYS("type", "x", "fx", "fy", "m_phi", "m_psi", "face")},
    [SELF_WEIGHT_KEYS] = {load, "self_weight", KEYS("type", "gravity")},
    [PRESSURE_KEYS] = {load, "pressure", KEYS("type", "p", "from", "to", "face")},
    [TEMPERATURE_KEYS] = {load, "temperature", KEYS("type", "top", "bottom")},
    [MASS_KEYS] = {load, "mass",
                   KEYS("type", "x", "mass", "mass_per_length", "from", "to", "face")},
    [CASE_KEYS] = {"in a case", NULL, KEYS("name", "moving", "loads")},
    [COMBINATION_KEYS] = {"in a combination", NULL, KEYS("name", "factors", "limits")},
    [LIMIT_KEYS] = {"under 'limits'", NULL,
                    KEYS("deflection", "utilisation", "buckling", "frequency", "accept")},
    [ANALYSIS_KEYS] = {"under 'analysis'", NULL,
                       KEYS("model", "geometry", "method", "beta", "steps", "elements_per_cell",
                            "member_divisions", "nodes", "integration", "tolerance",
                            "max_iterations", "linear_solver", "recovery")}};

bool has_key(const struct key_set *set, const char *key)
{
    struct node typed = {0};
    node_set_key(&typed, key);
    const char *const *known = set->keys;
    while (*known && !node_is(&typed, *known)) {
        known++;
    }
    return *known != NULL;
}
