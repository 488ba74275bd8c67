/* SPDX-License-Identifier: MIT */
#include "input/read_limits.h"

#include "base/limits.h"
#include "base/tuning.h"
#include "input/quantity.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool bears_vertically(const struct model_support *support)
{
    return ((support->held | support->moved) & MP_HOLD_UY) || support->stiffness[MP_UY] > 0;
}

static int by_size(const void *a, const void *b)
{
    const double left = *(const double *)a;
    const double right = *(const double *)b;
    return (left > right) - (left < right);
}

double longest_span(const struct model *model)
{
    double *places = allocate(model->support_count + 1, sizeof *places);
    size_t count = 0;
    for (size_t i = 0; i < model->support_count; i++) {
        if (bears_vertically(&model->supports[i])) {
            places[count++] = model->supports[i].x;
        }
    }
    qsort(places, count, sizeof *places, by_size);
    places[count] = model->length;
    double span = count > 0 ? places[0] : 0;
    for (size_t i = 0; i < count; i++) {
        span = fmax(span, places[i + 1] - places[i]);
    }
    free(places);
    return span;
}

/* A copy of a value with only the first `length` bytes of `text`, so that messages about that part
 * name the same place. */
static struct node part_of(struct reader *reader, const struct node *node, const char *text,
                           size_t length)
{
    struct node part = *node;
    part.text = arena_copy_text(reader->model->arena, text, length);
    return part;
}

static double read_share_of_span(struct reader *reader, const struct node *node, const char *slash)
{
    const struct node above = part_of(reader, node, node->text, (size_t)(slash - node->text));
    const struct node below = part_of(reader, node, slash + 1, strlen(slash + 1));
    const char *word = above.text;
    skip_spaces(&word);
    if (skip_minus(&word) || !(same_word(word, "span") || same_word(word, "l"))) {
        reader_fail(reader, node,
                    "'%.60s' is not a limit on deflection; write a length such as 10 mm, or a "
                    "share of the span such as span/300",
                    node->text);
    }
    const double divisor = read_quantity(reader, &below, PURE_NUMBER, ANY_SIGN, LEAST_SPAN_DIVISOR);
    if (divisor < LEAST_SPAN_DIVISOR) {
        reader_fail(reader, node,
                    "N in span/N must be at least %g, not %g; give a larger limit as a length",
                    LEAST_SPAN_DIVISOR, divisor);
    }
    if (reader->span == 0 && reader->model->cells > 0) {
        reader_fail(reader, node,
                    "there is no span, since no support acts on uy; add one, or give a length");
    }
    return reader->failed ? 0 : reader->span / divisor;
}

static double read_deflection(struct reader *reader, const struct node *node)
{
    const char *slash = strchr(node->text, '/');
    if (slash) {
        return read_share_of_span(reader, node, slash);
    }
    struct quantity ignored;
    struct problem cause;
    if (node->kind == NODE_TEXT && !parse_quantity(node->text, &ignored, &cause)) {
        reader_fail(reader, node, "%s (expected a length such as 10 mm, or span/300)",
                    cause.message);
    }
    const double value = read_quantity(reader, node, LENGTH, POSITIVE, 0);
    struct model *model = reader->model;
    if (reader->failed || model->cells == 0 || !is_bare_number(node)) {
        return value;
    }
    /* Such a limit is never reached, so any design would pass. */
    if (value > model->length) {
        reader_fail(reader, node,
                    "a bare %g means %g m, which is more than the beam's length; write the unit, "
                    "as in %g mm, or a share of the span, as in span/%g",
                    value, value, value, value >= LEAST_SPAN_DIVISOR ? value : 300);
    } else if (value > LARGEST_PLAUSIBLE_DEFLECTION_LIMIT * model->length) {
        model_warn(model, node, "suspicious_unit",
                   "a bare %g means %g m; if you meant %g mm, write the unit", value, value, value);
    }
    return value;
}

static double read_utilisation(struct reader *reader, const struct node *node)
{
    if (has_unit_of(node, STRESS)) {
        reader_fail(reader, node,
                    "this is a share of the yield stress, such as 0.8 or 80 %%; give the stress "
                    "itself as core.yield_stress");
    }
    const size_t length = strlen(node->text);
    const bool per_cent = length > 0 && node->text[length - 1] == '%';
    const struct node number = part_of(reader, node, node->text, length - per_cent);
    const double value =
        read_quantity(reader, &number, PURE_NUMBER, POSITIVE, 0) / (per_cent ? 100 : 1);
    if (value > MAX_UTILISATION_LIMIT) {
        reader_fail(reader, node,
                    "%.60s means %g times the yield stress; write a share of it, such as 0.8 or "
                    "80 %%, and give the stress itself as core.yield_stress",
                    node->text, value);
    }
    return value;
}

static double read_limit(struct reader *reader, const struct node *node, enum limit limit)
{
    switch (limit) {
    case LIMIT_DEFLECTION:
        return read_deflection(reader, node);
    case LIMIT_UTILISATION:
        return read_utilisation(reader, node);
    case LIMIT_BUCKLING:
        return read_in_range(reader, node, 1, MAX_BUCKLING_LIMIT, 1);
    default:
        return read_quantity(reader, node, FREQUENCY, POSITIVE, 0);
    }
}

static uint64_t read_doubt(struct reader *reader, const struct node *node)
{
    return UINT64_C(1) << read_word(reader, node, doubts, 0);
}

static uint64_t read_accepted(struct reader *reader, const struct node *node)
{
    if (node && node->kind == NODE_TEXT) {
        return read_doubt(reader, node);
    }
    uint64_t accepted = 0;
    for (const struct node *item = read_list(reader, node, MAX_KEYS); item; item = item->next) {
        accepted |= read_doubt(reader, item);
    }
    return accepted;
}

void read_limits(struct reader *reader, const struct node *map, struct model_limits *limits)
{
    expect_keys(reader, map, LIMIT_KEYS);
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        if (node_entry(map, limit_names[limit])) {
            const struct node *node = node_get(map, limit_names[limit]);
            limits->sources[limit] = node;
            limits->values[limit] = node ? read_limit(reader, node, limit) : 0;
            reader->model->has_limits |= node != NULL;
        }
    }
    /* A beam must carry its loads without buckling, whatever else is asked of it. */
    limits->values[LIMIT_BUCKLING] = fmax(limits->values[LIMIT_BUCKLING], 1);
    if (node_entry(map, "accept")) {
        limits->accepted = read_accepted(reader, node_get(map, "accept"));
    }
}
