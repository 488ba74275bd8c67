/* SPDX-License-Identifier: MIT */
/* JSON written a value at a time, so that a long beam's columns are never all in memory twice. */
#ifndef MPBEAM_JSON_STREAM_H
#define MPBEAM_JSON_STREAM_H

#include "output/table.h"

#include <jansson.h>

struct json_stream {
    FILE *out;
    int depth;
    bool after_item;
};

/* Opens the top object, with "format" and "title". Close it with stream_close. */
struct json_stream stream_begin(FILE *out, const struct model *model);

/* Keys are null within an array, and need no escaping. Brackets are '{' or '[', and '}' or ']'. */
void stream_open(struct json_stream *stream, const char *key, char bracket);
void stream_close(struct json_stream *stream, char bracket);

/* Writes the value on one line, and releases it. */
void stream_put(struct json_stream *stream, const char *key, json_t *value);

/* Both free the table: one puts an array for each column into the open object, the other an array
 * with an object for each row. */
void stream_put_columns(struct json_stream *stream, struct table table);
void stream_put_rows(struct json_stream *stream, const char *key, struct table table);

/* Null unless finite. */
json_t *number_json(double value);
json_t *count_json(size_t count);
json_t *numbers_json(const double *values, size_t count);

/* Null for a null or empty text. */
json_t *optional_text_json(const char *text);

json_t *warning_json(const char *code, const char *message, double value);

/* Makes Jansson end the program when memory runs out, as mpbeam's own allocations do. */
void use_checked_json_allocation(void);

#endif
