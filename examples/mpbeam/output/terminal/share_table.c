/* SPDX-License-Identifier: MIT */
#include "output/terminal/share_table.h"

#include "output/shares.h"

#include <string.h>

enum { SCREEN_WIDTH = 80, GAP = 2 };

/* These follow a column for each limit. */
enum { GOVERNS = LIMIT_COUNT, CAPACITY, RESULT, COLUMN_COUNT };

static const char name_heading[] = "Combination";

struct row {
    struct shown cells[COLUMN_COUNT];
};

struct layout {
    struct row headings;
    size_t name_width;
    size_t widths[COLUMN_COUNT]; /* zero for a limit that no combination has */
};

static struct shown cell_of(const char *text)
{
    struct shown shown;
    snprintf(shown.text, sizeof shown.text, "%s", text ? text : "-");
    return shown;
}

static struct row row_of(const struct combination_result *result)
{
    struct row row;
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        row.cells[limit] =
            has_limit(result, limit) ? show_share(result->limits[limit].share) : cell_of(NULL);
    }
    row.cells[GOVERNS] = cell_of(governing_name(result->governing));
    row.cells[CAPACITY] = show_capacity(result->capacity);
    row.cells[RESULT] = cell_of(verdict_word(result->verdict));
    return row;
}

static size_t character_count(const char *text)
{
    size_t count = 0;
    for (; *text; count++) {
        next_character(&text);
    }
    return count;
}

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

/* Returns false if a name is longer than the room that is left for it. */
static bool lay_out(struct layout *layout, const struct assessment *assessment, bool abbreviated)
{
    static const char *const headings[COLUMN_COUNT] = {"Defl.",   "Util.",    "Buckl.", "Freq.",
                                                       "Governs", "Capacity", "Result"};
    *layout = (struct layout){.name_width = strlen(name_heading)};
    for (size_t i = 0; i < assessment->count; i++) {
        const struct row row = row_of(&assessment->results[i]);
        for (size_t j = 0; j < COLUMN_COUNT; j++) {
            layout->widths[j] = larger(layout->widths[j], strlen(row.cells[j].text));
        }
        layout->name_width =
            larger(layout->name_width, character_count(assessment->results[i].combination->name));
    }
    size_t room = SCREEN_WIDTH;
    for (size_t j = 0; j < COLUMN_COUNT; j++) {
        const bool is_limit = j < LIMIT_COUNT;
        const char *heading = is_limit && !abbreviated ? limit_heading((enum limit)j) : headings[j];
        layout->headings.cells[j] = cell_of(heading);
        if (is_limit && !any_has_limit(assessment, (enum limit)j)) {
            layout->widths[j] = 0;
        } else {
            layout->widths[j] = larger(layout->widths[j], strlen(heading));
            room -= layout->widths[j] + GAP;
        }
    }
    const bool fits = layout->name_width <= room;
    layout->name_width = fits ? layout->name_width : room;
    return fits;
}

static void print_row(const struct layout *layout, const char *name, const struct row *row)
{
    size_t used = character_count(name);
    put_printable(stdout, name);
    if (used > layout->name_width) {
        putchar('\n');
        used = 0;
    }
    printf("%*s", (int)(layout->name_width - used), "");
    for (size_t j = 0; j < RESULT; j++) {
        if (layout->widths[j] > 0) {
            printf(j == GOVERNS ? "%*s%-*s" : "%*s%*s", GAP, "", (int)layout->widths[j],
                   row->cells[j].text);
        }
    }
    printf("%*s%s\n", GAP, "", row->cells[RESULT].text);
}

void print_share_table(const struct assessment *assessment)
{
    struct layout layout;
    if (!lay_out(&layout, assessment, false)) {
        lay_out(&layout, assessment, true);
    }
    print_row(&layout, name_heading, &layout.headings);
    for (size_t i = 0; i < assessment->count; i++) {
        const struct row row = row_of(&assessment->results[i]);
        print_row(&layout, assessment->results[i].combination->name, &row);
    }
}
