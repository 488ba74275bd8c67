/* SPDX-License-Identifier: MIT */
#include "output/json/stream.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>

enum { RESULT_FORMAT = 1 };

static void *allocate_bytes(size_t size)
{
    return allocate(size, 1);
}

void use_checked_json_allocation(void)
{
    json_set_alloc_funcs(allocate_bytes, free);
}

json_t *number_json(double value)
{
    return isfinite(value) ? json_real(value == 0 ? 0.0 : value) : json_null();
}

json_t *count_json(size_t count)
{
    return json_integer((json_int_t)count);
}

json_t *numbers_json(const double *values, size_t count)
{
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++) {
        json_array_append_new(array, number_json(values[i]));
    }
    return array;
}

json_t *optional_text_json(const char *text)
{
    if (!text || !*text) {
        return json_null();
    }
    char *valid = printable_copy(text);
    json_t *string = json_string(valid);
    free(valid);
    return string;
}

json_t *warning_json(const char *code, const char *message, double value)
{
    return json_pack("{s:s, s:o, s:o}", "code", code, "message", optional_text_json(message),
                     "value", number_json(value));
}

static void begin_item(struct json_stream *stream, const char *key)
{
    if (stream->depth > 0) {
        fprintf(stream->out, "%s\n%*s", stream->after_item ? "," : "", 2 * stream->depth, "");
    }
    if (key) {
        fprintf(stream->out, "\"%s\": ", key);
    }
}

void stream_open(struct json_stream *stream, const char *key, char bracket)
{
    begin_item(stream, key);
    fputc(bracket, stream->out);
    stream->depth++;
    stream->after_item = false;
}

void stream_close(struct json_stream *stream, char bracket)
{
    stream->depth--;
    if (stream->after_item) {
        fprintf(stream->out, "\n%*s", 2 * stream->depth, "");
    }
    fprintf(stream->out, "%c%s", bracket, stream->depth == 0 ? "\n" : "");
    stream->after_item = true;
}

void stream_put(struct json_stream *stream, const char *key, json_t *value)
{
    begin_item(stream, key);
    /* A failed write stays in the stream's error flag, which is read at the end. */
    (void)json_dumpf(value, stream->out, JSON_ENCODE_ANY | JSON_PRESERVE_ORDER);
    json_decref(value);
    stream->after_item = true;
}

struct json_stream stream_begin(FILE *out, const struct model *model)
{
    struct json_stream stream = {.out = out};
    stream_open(&stream, NULL, '{');
    stream_put(&stream, "format", json_integer(RESULT_FORMAT));
    stream_put(&stream, "title", json_string(model->title));
    return stream;
}

static json_t *value_json(const struct column *column, size_t row)
{
    const double value = column->values[row];
    return column->whole ? json_integer((json_int_t)value) : number_json(value);
}

void stream_put_columns(struct json_stream *stream, struct table table)
{
    for (size_t i = 0; i < table.column_count; i++) {
        json_t *array = json_array();
        for (size_t row = 0; row < table.row_count; row++) {
            json_array_append_new(array, value_json(&table.columns[i], row));
        }
        stream_put(stream, table.columns[i].name, array);
    }
    table_free(&table);
}

void stream_put_rows(struct json_stream *stream, const char *key, struct table table)
{
    stream_open(stream, key, '[');
    for (size_t row = 0; row < table.row_count; row++) {
        json_t *object = json_object();
        for (size_t i = 0; i < table.column_count; i++) {
            json_object_set_new(object, table.columns[i].name, value_json(&table.columns[i], row));
        }
        stream_put(stream, NULL, object);
    }
    stream_close(stream, ']');
    table_free(&table);
}
