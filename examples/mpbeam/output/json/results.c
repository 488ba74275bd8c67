/* SPDX-License-Identifier: MIT */
#include "output/json/results.h"

#include "model/names.h"
#include "output/json/stream.h"
#include "output/loads.h"
#include "output/verdict.h"
#include "run/results.h"

#include <math.h>
#include <stdlib.h>

static void put_file_warnings(struct json_stream *stream, const struct model *model)
{
    for (const struct model_warning *warning = model->warnings; warning; warning = warning->next) {
        stream_put(stream, NULL, warning_json(warning->code, warning->message, (double)NAN));
    }
}

static void put_library_warnings(struct json_stream *stream, const struct run *run, bool name_run)
{
    for (size_t i = 0; i < run_warning_count(run); i++) {
        const struct run_warning warning = run_warning(run, i);
        if (warning.about_file) {
            continue;
        }
        json_t *object = warning_json(warning.code, warning.message, warning.value);
        if (name_run) {
            json_object_set_new(object, "model", json_string(run->analysis.kind->name));
            json_object_set_new(object, "geometry",
                                json_string(geometry_name(run->analysis.geometry)));
        }
        stream_put(stream, NULL, object);
    }
}

static void put_warnings(struct json_stream *stream, const struct run *run)
{
    stream_open(stream, "warnings", '[');
    put_file_warnings(stream, run->model);
    put_library_warnings(stream, run, false);
    stream_close(stream, ']');
}

static json_t *case_json(const struct model *model)
{
    const struct model_combination *applied = model->applied;
    if (!applied) {
        return json_null();
    }
    json_t *factors = json_object();
    for (size_t i = 0; i < model->case_count; i++) {
        if (applied->factors[i] != 0) {
            json_object_set_new(factors, model->cases[i].name, number_json(applied->factors[i]));
        }
    }
    return json_pack("{s:s, s:o, s:o}", "name", applied->name, "factors", factors, "position",
                     number_json(model->applied_position));
}

static struct json_stream begin_analysis(const struct model *model)
{
    struct json_stream stream = stream_begin(stdout, model);
    stream_put(&stream, "case", case_json(model));
    return stream;
}

static json_t *point_json(mp_point point)
{
    return json_pack("[o, o]", number_json(point.x), number_json(point.y));
}

void print_core_json(const struct model *model, const mp_core *core)
{
    const mp_core_info info = core_info(core);
    const double mass_known = info.mass_per_length > 0 ? 1 : (double)NAN;
    struct json_stream stream = stream_begin(stdout, model);
    stream_put(&stream, "type", json_string(core_type_name(model->core.type)));
    stream_put(&stream, "length", number_json(info.length));
    stream_put(&stream, "height", info.height > 0 ? number_json(info.height) : json_null());
    stream_put(&stream, "width", info.width > 0 ? number_json(info.width) : json_null());
    stream_put(&stream, "edges", optional_text_json(edges_name(info.edges)));
    stream_put(&stream, "needs_tie", json_boolean(info.needs_tie));
    stream_open(&stream, "stiffness", '[');
    for (size_t row = 0; row < MP_STRAIN_COUNT; row++) {
        stream_put(&stream, NULL,
                   numbers_json(info.stiffness + row * MP_STRAIN_COUNT, MP_STRAIN_COUNT));
    }
    stream_close(&stream, ']');
    stream_put(&stream, "mass_per_length", number_json(mass_known * info.mass_per_length));
    stream_put(&stream, "mass_first_moment", number_json(mass_known * info.mass_first_moment));
    stream_put(&stream, "mass_second_moment", number_json(mass_known * info.mass_second_moment));
    stream_put(&stream, "top_thermal_strain",
               numbers_json(info.top_thermal_strain, MP_STRAIN_COUNT));
    stream_put(&stream, "bottom_thermal_strain",
               numbers_json(info.bottom_thermal_strain, MP_STRAIN_COUNT));
    stream_open(&stream, "equivalent", '{');
    stream_put(&stream, "axial_stiffness", number_json(info.axial_stiffness));
    stream_put(&stream, "bending_stiffness", number_json(info.bending_stiffness));
    stream_put(&stream, "shear_stiffness", number_json(info.shear_stiffness));
    stream_put(&stream, "neutral_axis", number_json(info.neutral_axis));
    stream_close(&stream, '}');

    mp_point *nodes = core_nodes(core);
    stream_open(&stream, "members", '[');
    for (size_t i = 0; i < info.member_count; i++) {
        const mp_member member = core_member(core, i);
        stream_put(&stream, NULL,
                   json_pack("{s:o, s:o, s:b}", "from", point_json(nodes[member.start]), "to",
                             point_json(nodes[member.end]), "in_joint", member.in_joint));
    }
    stream_close(&stream, ']');
    free(nodes);

    stream_open(&stream, "warnings", '[');
    put_file_warnings(&stream, model);
    stream_close(&stream, ']');
    stream_close(&stream, '}');
}

/* {"value", "cell", "member", "x", "y"}, or null where there is no value. A script
 * would take one at part of the load for that of the whole, so that is null too. */
static json_t *peak_json(const struct run *run, const struct checked *checked, double value,
                         size_t member)
{
    if (!checked->recovered || !checked->reaches_load || !isfinite(value)) {
        return json_null();
    }
    mp_member_place place;
    run_member(run, member, &place);
    const mp_point at = run_member_forces(run, member).stress_at;
    return json_pack("{s:o, s:o, s:o, s:o, s:o}", "value", number_json(value), "cell",
                     count_json(place.cell), "member", count_json(place.cell_member), "x",
                     number_json(at.x), "y", number_json(at.y));
}

static void put_recovery(struct json_stream *stream, const struct run *run,
                         const struct checked *checked)
{
    const mp_recovery *recovery = &run->recovery;
    const bool done = checked->recovered;
    stream_put(stream, "recovery", json_string(recovery_state_name(run->recovery_state)));
    stream_put(stream, "outcome", optional_text_json(outcome_name(checked)));
    stream_put(stream, "checked", json_boolean(checked->holds));
    stream_put(stream, "lattice_load_factor", number_json(checked->load_factor));
    stream_put(stream, "max_stress",
               peak_json(run, checked, recovery->max_stress, recovery->max_stress_member));
    stream_put(
        stream, "max_utilisation",
        peak_json(run, checked, recovery->max_utilisation, recovery->max_utilisation_member));
    stream_put(stream, "buckling_margin",
               done ? number_json(recovery->buckling_margin) : json_null());
    json_t *weakest = json_null();
    if (has_buckling_member(run, checked)) {
        mp_member_place place;
        run_member(run, recovery->buckling_member, &place);
        weakest = json_pack("{s:o, s:o}", "cell", count_json(place.cell), "member",
                            count_json(place.cell_member));
    }
    stream_put(stream, "buckling_place", weakest);
    stream_put(stream, "lattice_deflection",
               done ? number_json(recovery->lattice_deflection) : json_null());
}

static void put_status(struct json_stream *stream, const struct run *run)
{
    stream_put(stream, "model", json_string(run->analysis.kind->name));
    stream_put(stream, "status", json_string(run_status_name(run)));
    stream_put(stream, "message", optional_text_json(run->failure.message));
}

/* All about a static run that is not a table. */
static void put_state(struct json_stream *stream, const struct run *run)
{
    const mp_summary *summary = &run->summary;
    put_status(stream, run);
    stream_put(stream, "geometry", json_string(geometry_name(run->analysis.geometry)));
    stream_put(stream, "method", json_string(method_name(run->analysis.method)));
    stream_put(stream, "load_factor", number_json(summary->load_factor));
    stream_put(stream, "stable", json_boolean(summary->stable));
    stream_put(stream, "critical_load_factor", number_json(summary->critical_load_factor));
    stream_put(stream, "unknowns", count_json(summary->unknowns));
    stream_put(stream, "iterations", count_json(summary->iterations));
    stream_put(stream, "mass", number_json(run->mass));
    stream_put(stream, "added_mass", number_json(total_added_mass(run->model)));
    stream_put(stream, "max_deflection",
               json_pack("{s:o, s:o}", "x", number_json(summary->max_deflection_x), "uy",
                         number_json(summary->max_deflection)));
    const struct checked checked = run_checked(run);
    const struct deflection *largest = &checked.largest;
    stream_put(stream, "max_joint_deflection",
               checked.reaches_load
                   ? json_pack("{s:o, s:o, s:o}", "x", number_json(largest->at.x), "y",
                               number_json(largest->at.y), "uy", number_json(largest->uy))
                   : json_null());
    put_recovery(stream, run, &checked);
}

static json_t *seconds_json(const struct run *run)
{
    return json_pack("{s:f, s:f}", "solve", run->solve_seconds, "recovery", run->recovery_seconds);
}

static void put_table(struct json_stream *stream, const char *key, struct table table)
{
    stream_open(stream, key, '{');
    stream_put_columns(stream, table);
    stream_close(stream, '}');
}

void print_solve_json(const struct run *run, bool timing)
{
    struct json_stream stream = begin_analysis(run->model);
    put_state(&stream, run);
    put_warnings(&stream, run);
    if (timing) {
        stream_put(&stream, "seconds", seconds_json(run));
    }
    stream_put_rows(&stream, "reactions", reactions_table(run));
    stream_put_rows(&stream, "lattice_reactions", lattice_reactions_table(run));
    stream_put_rows(&stream, "steps", steps_table(run));
    put_table(&stream, "nodes", nodes_table(run, MP_STATE_STATIC));
    if (run->analysis.kind->has_element_resultants) {
        put_table(&stream, "elements", elements_table(run));
    }
    if (run->analysis.kind->has_frame_results) {
        put_table(&stream, "members", members_table(run));
    }
    stream_close(&stream, '}');
}

void print_comparison_json(const struct comparison *comparison, bool timing)
{
    struct json_stream stream = begin_analysis(comparison->model);
    stream_put(&stream, "status", json_string(comparison_status_name(comparison)));
    stream_put_rows(&stream, "steps", comparison_table(comparison));
    stream_open(&stream, "runs", '[');
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        stream_open(&stream, NULL, '{');
        put_state(&stream, comparison_nth_run(comparison, i));
        if (timing) {
            stream_put(&stream, "seconds", seconds_json(comparison_nth_run(comparison, i)));
        }
        stream_close(&stream, '}');
    }
    stream_close(&stream, ']');
    stream_open(&stream, "warnings", '[');
    put_file_warnings(&stream, comparison->model);
    for (size_t i = 0; i < COMPARISON_RUN_COUNT; i++) {
        put_library_warnings(&stream, comparison_nth_run(comparison, i), true);
    }
    stream_close(&stream, ']');
    stream_close(&stream, '}');
}

void print_modes_json(const struct run *run, enum mode_type type, bool timing)
{
    const size_t count = run_count(run, MP_MODES);
    struct json_stream stream = begin_analysis(run->model);
    put_status(&stream, run);
    if (type == VIBRATION_MODES) {
        stream_put(&stream, "load_factor",
                   number_json(run->has_state ? run->summary.load_factor : 0));
        stream_put(&stream, "rigid_modes", count_json(run_count(run, MP_RIGID_MODES)));
    }
    double *values = run_mode_values(run);
    stream_put(&stream, type == BUCKLING_MODES ? "factors" : "frequencies",
               numbers_json(values, count));
    free(values);
    stream_put(&stream, "checked",
               json_boolean(run->failure.status == MP_OK && !run->modes_unchecked));
    put_warnings(&stream, run);
    if (timing) {
        json_t *seconds = seconds_json(run);
        json_object_set_new(seconds, "modes", json_real(run->modes_seconds));
        stream_put(&stream, "seconds", seconds);
    }
    stream_open(&stream, "shapes", '[');
    for (int mode = 0; mode < (int)count; mode++) {
        stream_open(&stream, NULL, '{');
        stream_put_columns(&stream, nodes_table(run, mode));
        if (run->analysis.kind->has_frame_results) { /* a local mode hardly moves the sections */
            put_table(&stream, "joints", joints_table(run, mode));
        }
        stream_close(&stream, '}');
    }
    stream_close(&stream, ']');
    stream_close(&stream, '}');
}
