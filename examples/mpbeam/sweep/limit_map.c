/* SPDX-License-Identifier: MIT */
#include "sweep/limit_map.h"

#include "output/report/axis.h"
#include "output/report/page.h"
#include "output/search.h"
#include "output/shares.h"
#include "sweep/scatter.h"

#include <math.h>
#include <stdlib.h>

enum { MAP_LEFT = 120, MAP_TOP = 50, MAP_WIDTH = PLOT_RIGHT - MAP_LEFT, MAP_HEIGHT = 360 };
enum { MOST_TILES = 120, HATCH_SPACING = 8, LETTER_SPACING = 44, LEAST_LETTERED_TILE = 20 };

/* A tile stands for one design, or in a very fine grid for a block of them. */
struct map {
    const struct variable *up, *across;
    size_t rows, columns;
    const struct surveyed **tiles; /* row by row from the bottom; null where nothing is known */
};

static size_t at_most(size_t count, size_t most)
{
    return count < most ? count : most;
}

static size_t tile_index(const struct map *map, size_t design)
{
    const uint64_t row = (uint64_t)(design / map->across->count) * map->rows / map->up->count;
    const uint64_t column =
        (uint64_t)(design % map->across->count) * map->columns / map->across->count;
    return (size_t)(row * map->columns + column);
}

/* A block shows its worst design, so that no failure is hidden. */
static struct map make_map(const struct survey *survey)
{
    struct map map = {.up = &survey->grid->variables[0], .across = &survey->grid->variables[1]};
    map.rows = at_most(map.up->count, MOST_TILES);
    map.columns = at_most(map.across->count, MOST_TILES);
    map.tiles = allocate(map.rows * map.columns, sizeof(const struct surveyed *));
    for (size_t i = 0; i < survey->count; i++) {
        const struct surveyed **tile = &map.tiles[tile_index(&map, survey->first + i)];
        if (!*tile || survey->designs[i].verdict > (*tile)->verdict) {
            *tile = &survey->designs[i];
        }
    }
    for (size_t i = 0; i < map.rows * map.columns; i++) {
        if (map.tiles[i] && map.tiles[i]->verdict == VERDICT_UNSOLVED) {
            map.tiles[i] = NULL;
        }
    }
    return map;
}

static struct box box_of(const struct map *map, size_t index, size_t length)
{
    const size_t row = index / map->columns;
    const size_t column = index % map->columns;
    const double width = (double)MAP_WIDTH / (double)map->columns;
    const double height = (double)MAP_HEIGHT / (double)map->rows;
    const double bottom = MAP_TOP + MAP_HEIGHT - (double)row * height;
    return (struct box){MAP_LEFT + (double)column * width, bottom - height,
                        MAP_LEFT + (double)(column + length) * width, bottom};
}

static mp_point centre_of(struct box box)
{
    return (mp_point){(box.left + box.right) / 2, (box.top + box.bottom) / 2};
}

static const char *fill_of(enum limit limit)
{
    return limit == LIMIT_COUNT ? "unlimited" : governing_name(limit);
}

static void draw_letter(FILE *out, enum limit limit, mp_point at)
{
    svg_text(out, "letter middle value over", (mp_point){at.x, at.y + 4}, "%c",
             limit == LIMIT_COUNT ? '-' : *limit_heading(limit));
}

/* The lines of all boxes lie on one set of diagonals, so that they join up. Those of a design that
 * is in doubt lean the other way. */
static void draw_hatch(FILE *out, struct box box, enum verdict verdict)
{
    const double lean = verdict == VERDICT_FAILED ? 1 : -1;
    const double least = box.left + fmin(lean * box.top, lean * box.bottom);
    const double most = box.right + fmax(lean * box.top, lean * box.bottom);
    fprintf(out, "<path class=\"hatch %s\" d=\"", verdict_name(verdict));
    for (long line = lround(ceil(least / HATCH_SPACING)); (double)line * HATCH_SPACING < most;
         line++) {
        const double sum = (double)line * HATCH_SPACING; /* of x and lean times y */
        const double from = fmin(fmax(sum - lean * box.top, box.left), box.right);
        const double to = fmin(fmax(sum - lean * box.bottom, box.left), box.right);
        fprintf(out, "M%.1f,%.1f %.1f,%.1f", from, lean * (sum - from), to, lean * (sum - to));
    }
    fputs("\"/>\n", out);
}

static bool are_alike(const struct surveyed *a, const struct surveyed *b)
{
    return a && b ? a->verdict == b->verdict && a->governing == b->governing : a == b;
}

/* Like tiles that follow each other in a row are drawn as one. */
static void draw_tiles(FILE *out, const struct map *map, bool hatching)
{
    for (size_t first = 0, end = 1; first < map->rows * map->columns; first = end++) {
        const struct surveyed *tile = map->tiles[first];
        while (end % map->columns != 0 && are_alike(tile, map->tiles[end])) {
            end++;
        }
        if (tile && !hatching) {
            svg_box(out, fill_of(tile->governing), box_of(map, first, end - first));
        } else if (tile && tile->verdict != VERDICT_PASSED) {
            draw_hatch(out, box_of(map, first, end - first), tile->verdict);
        }
    }
}

static bool passes(const struct surveyed *tile)
{
    return tile->verdict == VERDICT_PASSED;
}

static bool are_divided(const struct surveyed *a, const struct surveyed *b, bool by_verdict)
{
    return a && b && (by_verdict ? passes(a) != passes(b) : a->governing != b->governing);
}

static void draw_borders(FILE *out, const struct map *map, bool by_verdict)
{
    const size_t count = map->rows * map->columns;
    fprintf(out, "<path class=\"%s\" d=\"", by_verdict ? "frontier" : "divide");
    for (size_t i = 0; i < count; i++) {
        const struct box box = box_of(map, i, 1);
        if ((i + 1) % map->columns != 0 &&
            are_divided(map->tiles[i], map->tiles[i + 1], by_verdict)) {
            fprintf(out, "M%.1f,%.1fV%.1f", box.right, box.top, box.bottom);
        }
        if (i + map->columns < count &&
            are_divided(map->tiles[i], map->tiles[i + map->columns], by_verdict)) {
            fprintf(out, "M%.1f,%.1fH%.1f", box.left, box.top, box.right);
        }
    }
    fputs("\"/>\n", out);
}

/* Each tile has a letter if there is room, and otherwise they are well spaced out. */
static size_t letter_stride(size_t tiles, double length)
{
    const double size = length / (double)tiles;
    return size >= LEAST_LETTERED_TILE ? 1 : (size_t)ceil(LETTER_SPACING / size);
}

/* The letters name the limits without their colours. */
static void draw_letters(FILE *out, const struct map *map)
{
    const size_t up = letter_stride(map->rows, MAP_HEIGHT);
    const size_t across = letter_stride(map->columns, MAP_WIDTH);
    for (size_t row = up / 2; row < map->rows; row += up) {
        for (size_t column = across / 2; column < map->columns; column += across) {
            const size_t index = row * map->columns + column;
            if (map->tiles[index]) {
                draw_letter(out, map->tiles[index]->governing, centre_of(box_of(map, index, 1)));
            }
        }
    }
}

struct tick {
    double share; /* of the way along its side of the map */
    struct shown label;
};

struct ticks {
    struct tick items[MOST_TILES];
    size_t count;
};

static void add_tick(struct ticks *ticks, const struct variable *variable, double index,
                     struct value_text value)
{
    struct tick *tick = &ticks->items[ticks->count++];
    tick->share = (index + 0.5) / (double)variable->count;
    snprintf(tick->label.text, sizeof tick->label.text, "%.13s", value.text);
}

/* Every value if there is room. Otherwise round numbers in a range, or every few of a list. */
static struct ticks ticks_of(const struct variable *variable, size_t room)
{
    struct ticks ticks = {.count = 0};
    const double span = variable->to - variable->from;
    if (variable->count <= room || variable->items || !isnormal(span)) {
        for (size_t i = 0; i < variable->count; i += (variable->count + room - 1) / room) {
            add_tick(&ticks, variable, (double)i, show_choice(variable, i, 4));
        }
        return ticks;
    }
    const struct axis axis = round_axis(fmin(variable->from, variable->to),
                                        fmax(variable->from, variable->to), (unsigned)room - 1, "");
    for (long tick = axis.first; tick <= axis.last && ticks.count < room; tick++) {
        const double value = (double)tick * axis.step;
        const double index = (value - variable->from) / span * (double)(variable->count - 1);
        if (index > -0.5 && index < (double)variable->count - 0.5) {
            add_tick(&ticks, variable, index, variable_number(variable, value, 6));
        }
    }
    return ticks;
}

static void draw_labels(FILE *out, const struct map *map)
{
    const double bottom = MAP_TOP + MAP_HEIGHT;
    const struct ticks up = ticks_of(map->up, MAP_HEIGHT / (LINE_HEIGHT + 4));
    for (size_t i = 0; i < up.count; i++) {
        const double y = bottom - MAP_HEIGHT * up.items[i].share;
        svg_line(out, "rule", (mp_point){MAP_LEFT - 4, y}, (mp_point){MAP_LEFT, y});
        svg_text(out, "y-tick end", (mp_point){MAP_LEFT - 7, y + 4}, "%s", up.items[i].label.text);
    }
    const struct ticks all = ticks_of(map->across, MOST_TILES);
    double widest = 0;
    for (size_t i = 0; i < all.count; i++) {
        widest = fmax(widest, text_width(all.items[i].label.text));
    }
    const struct ticks across = ticks_of(map->across, (size_t)(MAP_WIDTH / (widest + 6)));
    for (size_t i = 0; i < across.count; i++) {
        const double x = MAP_LEFT + MAP_WIDTH * across.items[i].share;
        svg_line(out, "rule", (mp_point){x, bottom}, (mp_point){x, bottom + 4});
        svg_text(out, "x-tick middle", (mp_point){x, bottom + 19}, "%s",
                 across.items[i].label.text);
    }
    svg_text(out, "middle", (mp_point){MAP_LEFT + MAP_WIDTH / 2.0, bottom + 36}, "%s",
             map->across->key);
    svg_upright_text(out, (mp_point){13, MAP_TOP + MAP_HEIGHT / 2.0}, map->up->key, NULL);
}

/* Names the swatch at `box`, and moves it on for the next. */
static void name_key(FILE *out, struct box *box, const char *name)
{
    const double width = box->right - box->left + text_width(name) + 14;
    svg_text(out, "key", (mp_point){box->right + 5, box->bottom - 4}, "%s", name);
    box->left += width;
    box->right += width;
}

static void draw_keys(FILE *out, const struct survey *survey, const struct map *map)
{
    bool governs[LIMIT_COUNT + 1] = {false};
    for (size_t i = 0; i < map->rows * map->columns; i++) {
        if (map->tiles[i]) {
            governs[map->tiles[i]->governing] = true;
        }
    }
    struct box box = {MAP_LEFT, 2, MAP_LEFT + 22, 19};
    for (enum limit limit = 0; limit <= LIMIT_COUNT; limit++) {
        if (governs[limit]) {
            svg_box(out, fill_of(limit), box);
            draw_letter(out, limit, centre_of(box));
            name_key(out, &box, limit == LIMIT_COUNT ? "none" : governing_name(limit));
        }
    }
    box = (struct box){MAP_LEFT, 25, MAP_LEFT + 22, 42};
    static const enum verdict hatched[] = {VERDICT_FAILED, VERDICT_IN_DOUBT};
    for (size_t i = 0; i < COUNT_OF(hatched); i++) {
        if (survey->tally[hatched[i]] > 0) {
            draw_hatch(out, box, hatched[i]);
            svg_box(out, "frame", box);
            name_key(out, &box, hatched[i] == VERDICT_FAILED ? "failed" : "in doubt");
        }
    }
    if (survey->ranked > 0) {
        draw_lightest_mark(out, centre_of(box));
        name_key(out, &box, "the lightest that passed");
    }
}

void put_map_chapter(FILE *out, const struct survey *survey)
{
    const struct map map = make_map(survey);
    const bool in_blocks = map.rows * map.columns < survey->grid->design_count;
    const bool has_gaps =
        survey->count - survey->tally[VERDICT_UNSOLVED] < survey->grid->design_count;
    chapter_begin(out, "map", "Which limit governs");
    svg_begin(out, "map", PAGE_WIDTH, MAP_TOP + MAP_HEIGHT + AXIS_HEIGHT,
              "the limit that governs each design");
    draw_tiles(out, &map, false);
    draw_tiles(out, &map, true);
    draw_borders(out, &map, false);
    draw_borders(out, &map, true);
    svg_box(out, "frame", (struct box){MAP_LEFT, MAP_TOP, PLOT_RIGHT, MAP_TOP + MAP_HEIGHT});
    if (survey->ranked > 0) {
        const size_t index = tile_index(&map, survey->first + survey->lightest[0]);
        draw_lightest_mark(out, centre_of(box_of(&map, index, 1)));
    }
    draw_letters(out, &map);
    draw_labels(out, &map);
    draw_keys(out, survey, &map);
    svg_end(out);
    put_tagged(
        out, "p class=\"note\"",
        "Designs that passed are not hatched, and a heavy line parts them from the rest.%s%s",
        in_blocks ? " Each tile shows the worst of several designs." : "",
        has_gaps ? " A design that was not analysed is blank." : "");
    chapter_end(out);
    free(map.tiles);
}
