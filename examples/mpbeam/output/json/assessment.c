/* SPDX-License-Identifier: MIT */
#include "output/json/assessment.h"

#include "model/names.h"
#include "output/findings.h"
#include "output/json/stream.h"
#include "output/search.h"
#include "output/shares.h"

#include <math.h>

static json_t *place_json(struct place place)
{
    if (isnan(place.at.x)) {
        return json_null();
    }
    return json_pack("{s:o, s:o, s:o, s:o}", "cell", count_json(place.cell), "member",
                     count_json(place.cell_member), "x", number_json(place.at.x), "y",
                     number_json(place.at.y));
}

static json_t *assessed_warning_json(const struct assessed_warning *warning)
{
    json_t *object = warning_json(warning->code, warning->message, warning->value);
    json_object_set_new(object, "casts_doubt", json_boolean(warning->casts_doubt));
    return object;
}

static void put_warnings(struct json_stream *stream, const struct assessment *assessment)
{
    stream_open(stream, "warnings", '[');
    for (const struct model_warning *own = assessment->model->warnings; own; own = own->next) {
        json_t *object = assessed_warning_json(&(struct assessed_warning){
            .code = own->code, .message = own->message, .value = (double)NAN});
        json_object_set_new(object, "combinations", json_array());
        stream_put(stream, NULL, object);
    }
    struct arena arena = {0};
    const struct merged_warnings merged = merge_warnings(assessment, SAME_MESSAGE, &arena);
    for (size_t i = 0; i < merged.count; i++) {
        json_t *object = assessed_warning_json(merged.items[i].warning);
        json_t *names = json_array();
        for (size_t j = 0; j < merged.items[i].name_count; j++) {
            json_array_append_new(names, optional_text_json(merged.items[i].names[j]));
        }
        json_object_set_new(object, "combinations", names);
        stream_put(stream, NULL, object);
    }
    arena_free(&arena);
    stream_close(stream, ']');
}

static void put_verdict(struct json_stream *stream, enum verdict verdict, double capacity,
                        const struct combination_result *governing)
{
    stream_put(stream, "passed", json_boolean(verdict == VERDICT_PASSED));
    stream_put(stream, "verdict", json_string(verdict_name(verdict)));
    stream_put(stream, "capacity", number_json(capacity));
    stream_put(stream, "governing", optional_text_json(governing_name(governing->governing)));
    stream_put(stream, "position", number_json(governing->position));
    stream_put(stream, "place", place_json(governing->place));
}

static void put_combination(struct json_stream *stream, const struct combination_result *result)
{
    stream_open(stream, NULL, '{');
    stream_put(stream, "name", optional_text_json(result->combination->name));
    put_verdict(stream, result->verdict, result->capacity, result);
    stream_open(stream, "limits", '{');
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        const struct limit_result *reached = &result->limits[limit];
        if (has_limit(result, limit)) {
            stream_put(stream, limit_names[limit],
                       json_pack("{s:o, s:o, s:o, s:o, s:o}", "limit",
                                 number_json(result->combination->limits.values[limit]), "value",
                                 number_json(reached->value), "share", number_json(reached->share),
                                 "position", number_json(reached->position), "place",
                                 place_json(reached->place)));
        }
    }
    stream_close(stream, '}');
    stream_open(stream, "warnings", '[');
    for (size_t i = 0; i < result->warning_count; i++) {
        stream_put(stream, NULL, assessed_warning_json(&result->warnings[i]));
    }
    stream_close(stream, ']');
    stream_put(stream, "message",
               optional_text_json(result->failure.status == MP_OK ? "" : result->failure.message));
    stream_close(stream, '}');
}

static void put_assessment(struct json_stream *stream, const struct assessment *assessment)
{
    stream_put(stream, "mass", number_json(assessment->mass));
    put_verdict(stream, assessment->verdict, assessment->capacity, assessment->governing);
    stream_put(stream, "governing_combination",
               optional_text_json(assessment->governing->combination->name));
    put_warnings(stream, assessment);
    stream_open(stream, "combinations", '[');
    for (size_t i = 0; i < assessment->count; i++) {
        put_combination(stream, &assessment->results[i]);
    }
    stream_close(stream, ']');
}

void print_check_json(const struct assessment *assessment)
{
    struct json_stream stream = stream_begin(stdout, assessment->model);
    put_assessment(&stream, assessment);
    stream_close(&stream, '}');
}

json_t *varied_value_json(const struct value_text *value)
{
    const double number = value_in_si(value);
    return isnan(number) ? optional_text_json(value->text) : number_json(number);
}

void print_optimum_json(const struct optimum *optimum)
{
    json_t *values = json_object();
    json_t *bounds = json_object();
    json_t *limits = json_array();
    for (size_t i = 0; i < optimum->variable_count; i++) {
        const char *key = optimum->variables[i].key;
        json_object_set_new(values, key, varied_value_json(&optimum->values[i]));
        if (optimum->bounds[i] != BOUND_NONE) {
            json_object_set_new(bounds, key, json_string(bound_name(optimum->bounds[i])));
        }
    }
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        if (is_active(&optimum->assessment, limit)) {
            json_array_append_new(limits, json_string(limit_names[limit]));
        }
    }
    struct json_stream stream = stream_begin(stdout, &optimum->model);
    stream_put(&stream, "values", values);
    stream_put(&stream, "active_limits", limits);
    stream_put(&stream, "active_bounds", bounds);
    stream_put(&stream, "designs", count_json(optimum->designs));
    stream_put(&stream, "cancelled", json_boolean(optimum->cancelled));
    stream_put(&stream, "doubtful_mass", number_json(optimum->doubtful_mass));
    stream_put(&stream, "doubt", optional_text_json(optimum->doubt));
    put_assessment(&stream, &optimum->assessment);
    stream_close(&stream, '}');
}
