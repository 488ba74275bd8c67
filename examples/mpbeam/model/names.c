/* SPDX-License-Identifier: MIT */
#include "model/names.h"

const struct word core_types[] = {{"web", CORE_WEB},
                                  {"hexagonal", CORE_HEXAGONAL},
                                  {"y_frame", CORE_Y_FRAME},
                                  {"corrugated", CORE_CORRUGATED},
                                  {"trapezoidal", CORE_TRAPEZOIDAL},
                                  {"sinusoidal", CORE_SINUSOIDAL},
                                  {"honeycomb", CORE_HONEYCOMB},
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
                                  {"trapezoid", CORE_TRAPEZOIDAL},
                                  {"sinusoid", CORE_SINUSOIDAL},
                                  {"sine", CORE_SINUSOIDAL},
                                  {"flute", CORE_SINUSOIDAL},
                                  {"cardboard", CORE_SINUSOIDAL},
                                  {NULL, 0}};

const struct word edge_conditions[] = {
    {"periodic", MP_EDGES_PERIODIC}, {"tied", MP_EDGES_TIED}, {NULL, 0}};

const struct word faces[] = {{"bottom", MP_FACE_BOTTOM},
                             {"top", MP_FACE_TOP},
                             {"lower", MP_FACE_BOTTOM},
                             {"upper", MP_FACE_TOP},
                             {NULL, 0}};

const struct word flat_joinings[] = {{"bonded", MP_FLATS_BONDED},
                                     {"welded", MP_FLATS_WELDED},
                                     {"none", MP_FLATS_NONE},
                                     {"glued", MP_FLATS_BONDED},
                                     {"brazed", MP_FLATS_BONDED},
                                     {"extruded", MP_FLATS_NONE},
                                     {NULL, 0}};

const struct word geometries[] = {
    {"nonlinear", MP_GEOMETRY_NONLINEAR}, {"linear", MP_GEOMETRY_LINEAR}, {NULL, 0}};

const struct word methods[] = {
    {"newton", MP_METHOD_NEWTON},         {"picard", MP_METHOD_PICARD},
    {"arc_length", MP_METHOD_ARC_LENGTH}, {"newton_raphson", MP_METHOD_NEWTON},
    {"direct", MP_METHOD_PICARD},         {"direct_iteration", MP_METHOD_PICARD},
    {"riks", MP_METHOD_ARC_LENGTH},       {NULL, 0}};

const struct word support_types[] = {{"clamped", MP_CLAMPED},  {"pinned", MP_PINNED},
                                     {"roller", MP_ROLLER},    {"guided", MP_GUIDED},
                                     {"fixed", MP_CLAMPED},    {"clamp", MP_CLAMPED},
                                     {"built_in", MP_CLAMPED}, {"encastre", MP_CLAMPED},
                                     {"pin", MP_PINNED},       {"hinged", MP_PINNED},
                                     {"hinge", MP_PINNED},     {"rollers", MP_ROLLER},
                                     {"symmetry", MP_GUIDED},  {NULL, 0}};

const struct word doubts[] = {{"yield_exceeded", MP_WARNING_YIELD_EXCEEDED},
                              {"large_rotation", MP_WARNING_LARGE_ROTATION},
                              {"support_inside_cell", MP_WARNING_SUPPORT_INSIDE_CELL},
                              {"stress_unknown", MP_WARNING_STRESS_UNKNOWN},
                              {"yield_unknown", MP_WARNING_YIELD_UNKNOWN},
                              {"imperfection_differs", MP_WARNING_IMPERFECTION_DIFFERS},
                              {"too_slender", MP_WARNING_TOO_SLENDER},
                              {"snap_through", MP_WARNING_SNAP_THROUGH},
                              {"few_divisions", MP_WARNING_FEW_DIVISIONS},
                              {"bearing_pulls", MP_WARNING_BEARING_PULLS},
                              {"thick_members", MP_WARNING_THICK_MEMBERS},
                              {NULL, 0}};

const char *const field_names[MP_FIELD_COUNT + 1] = {"ux", "uy", "phi", "psi", NULL};

const char *const force_names[MP_FIELD_COUNT + 1] = {"fx", "fy", "m_phi", "m_psi", NULL};

const char *word_for(const struct word *words, int value)
{
    while (words->name && words->value != value) {
        words++;
    }
    return words->name;
}

const char *core_type_name(enum core_type type)
{
    return word_for(core_types, (int)type);
}

const char *edges_name(mp_edges edges)
{
    return word_for(edge_conditions, (int)edges);
}

const char *flats_name(mp_flats flats)
{
    return word_for(flat_joinings, (int)flats);
}

const char *geometry_name(mp_geometry geometry)
{
    return word_for(geometries, (int)geometry);
}

const char *method_name(mp_method method)
{
    return word_for(methods, (int)method);
}

const char *support_type_name(unsigned held)
{
    return word_for(support_types, (int)held);
}

const char *const limit_names[LIMIT_COUNT + 1] = {[LIMIT_DEFLECTION] = "deflection",
                                                  [LIMIT_UTILISATION] = "utilisation",
                                                  [LIMIT_BUCKLING] = "buckling",
                                                  [LIMIT_FREQUENCY] = "frequency"};
