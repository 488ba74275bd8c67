/* SPDX-License-Identifier: MIT */
/* A face bends between its joints, so a share has a peak or two for every cell that the load
 * crosses. The positions are therefore sampled several times in each cell. Samples are then added
 * beside every peak that might yet rise above the highest. */
#include "check/worst_positions.h"

#include "run/ordered_pool.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct sample {
    double position;
    double share[LIMIT_COUNT];
    uint64_t doubts;
};

struct scan {
    const struct position_search *search;
    struct sample *samples;
    size_t count, capacity;
    size_t solved;  /* so many come first, in order of position */
    double closest; /* positions nearer than this are the same */
    struct problem *problem;
    bool failed;
};

struct attempt {
    size_t index;
    bool solved;
    struct shares shares;
    struct problem problem;
};

static void add_sample(struct scan *scan, double position)
{
    if (scan->count == scan->capacity) {
        scan->capacity = 2 * scan->capacity + POSITIONS_PER_CELL;
        struct sample *grown = allocate(scan->capacity, sizeof *grown);
        if (scan->count > 0) {
            memcpy(grown, scan->samples, scan->count * sizeof *grown);
        }
        free(scan->samples);
        scan->samples = grown;
    }
    scan->samples[scan->count++] = (struct sample){.position = position};
}

static int by_position(const void *a, const void *b)
{
    const double left = ((const struct sample *)a)->position;
    const double right = ((const struct sample *)b)->position;
    return (left > right) - (left < right);
}

static void drop_repeated_samples(struct scan *scan)
{
    struct sample *added = scan->samples + scan->solved;
    const size_t count = scan->count - scan->solved;
    qsort(added, count, sizeof *added, by_position);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept == 0 || added[i].position - added[kept - 1].position > scan->closest) {
            added[kept++] = added[i];
        }
    }
    scan->count = scan->solved + kept;
}

static void *solve_sample(size_t index, void *user)
{
    const struct scan *scan = user;
    struct attempt *attempt = allocate(1, sizeof *attempt);
    struct share_request request = scan->search->request;
    attempt->index = scan->solved + index;
    request.loading.position = scan->samples[attempt->index].position;
    attempt->solved =
        estimate_shares(&attempt->shares, scan->search->model, request, &attempt->problem);
    return attempt;
}

static bool keep_sample(void *produced, void *user)
{
    struct attempt *attempt = produced;
    struct scan *scan = user;
    const struct position_search *search = scan->search;
    struct sample *sample = &scan->samples[attempt->index];
    memcpy(sample->share, attempt->shares.of_limit, sizeof sample->share);
    sample->doubts = attempt->shares.doubts;
    if (!attempt->solved && !scan->failed) {
        scan->failed = true;
        *scan->problem = attempt->problem;
    }
    const double done = scan->solved > 0 ? 1 : (double)attempt->index / (double)scan->count;
    progress_show(search->bar, search->bar_from + done * (search->bar_to - search->bar_from));
    free(attempt);
    return !scan->failed;
}

static void solve_added_samples(struct scan *scan)
{
    drop_repeated_samples(scan);
    run_in_order(
        &(struct ordered_work){scan->count - scan->solved, solve_sample, keep_sample, scan},
        scan->search->jobs);
    qsort(scan->samples, scan->count, sizeof *scan->samples, by_position);
    scan->solved = scan->count;
}

/* A share may jump where a load runs off the beam, as at the tip of a cantilever. */
static void add_samples_at_ends(struct scan *scan, const struct model_case *moving)
{
    const double from = case_extent(moving).from;
    for (size_t i = 0; i < moving->load_count; i++) {
        const struct model_load *load = &moving->loads[i];
        if (!load->has_position) {
            continue;
        }
        const bool is_point = load->type == LOAD_POINT || load->type == LOAD_POINT_MASS;
        add_sample(scan, from - (is_point ? load->x : load->from));
        add_sample(scan, from - (is_point ? load->x : load->to) + scan->search->model->length);
    }
}

static void add_first_samples(struct scan *scan)
{
    const struct model *model = scan->search->model;
    const struct model_case *moving = scan->search->request.loading.combination->moving;
    const struct extent extent = case_extent(moving);
    const double half = (extent.to - extent.from) / 2;
    double cell = HUGE_VAL;
    for (size_t i = 0; i < model->segment_count; i++) {
        cell = fmin(cell, model->segments[i].core->dimensions.length);
    }
    const double step = cell / POSITIONS_PER_CELL;
    const size_t before = (size_t)(half / step);
    const size_t last = before + (size_t)((model->length + half) / step);
    scan->closest = POSITION_TOLERANCE * cell;
    /* The middle of the case stops on every cell boundary, where a share may have a cusp. */
    for (size_t i = 0; i <= last; i++) {
        add_sample(scan, ((double)i - (double)before) * step - half);
    }
    add_samples_at_ends(scan, moving);
}

/* Of peaks that are equal but for rounding, as on a symmetric beam, it is the leftmost. */
static size_t highest_sample(const struct scan *scan, enum limit limit)
{
    size_t highest = 0;
    for (size_t i = 1; i < scan->solved; i++) {
        if (scan->samples[i].share[limit] >
            (1 + EQUAL_SHARES) * scan->samples[highest].share[limit]) {
            highest = i;
        }
    }
    return highest;
}

/* Near a peak the share is concave, so on each side it stays below the line from the other. */
static double ceiling_of_peak(const struct sample *left, const struct sample *peak,
                              const struct sample *right, enum limit limit)
{
    const double rise = peak->share[limit] - left->share[limit];
    const double fall = peak->share[limit] - right->share[limit];
    if (rise < 0 || fall < 0) {
        return 0;
    }
    const double ratio = left == peak || right == peak ? 1
                                                       : (right->position - peak->position) /
                                                             (peak->position - left->position);
    return peak->share[limit] + fmax(rise * ratio, fall / ratio);
}

static void add_samples_beside_peaks(struct scan *scan, enum limit limit)
{
    const double highest = scan->samples[highest_sample(scan, limit)].share[limit];
    for (size_t i = 0; i < scan->solved; i++) {
        const size_t sides[2] = {i > 0 ? i - 1 : i, i + 1 < scan->solved ? i + 1 : i};
        if (ceiling_of_peak(&scan->samples[sides[0]], &scan->samples[i], &scan->samples[sides[1]],
                            limit) <= (1 + WORST_SHARE_TOLERANCE) * highest) {
            continue;
        }
        for (size_t side = 0; side < 2; side++) {
            const double gap = scan->samples[sides[side]].position - scan->samples[i].position;
            if (fabs(gap) > 2 * scan->closest) {
                add_sample(scan, scan->samples[i].position + gap / 2);
            }
        }
    }
}

/* A warning is faint where it begins and ends, and a symmetric beam has it in two stretches. So
 * this takes the sample a quarter of the way through those that have it. */
static void add_position_in_doubt(struct worst_positions *worst, const struct scan *scan,
                                  unsigned code)
{
    size_t count = 0;
    for (size_t i = 0; i < scan->count; i++) {
        count += scan->samples[i].doubts >> code & 1U;
    }
    size_t seen = 0;
    for (size_t i = 0; i < scan->count; i++) {
        if ((scan->samples[i].doubts >> code & 1U) && seen++ == count / 4) {
            worst->in_doubt[worst->doubt_count++] = scan->samples[i].position;
        }
    }
}

bool find_worst_positions(struct worst_positions *worst, const struct position_search *search,
                          struct problem *problem)
{
    struct scan scan = {.search = search, .problem = problem};
    add_first_samples(&scan);
    for (int round = 0; scan.count > scan.solved && !scan.failed; round++) {
        solve_added_samples(&scan);
        for (enum limit limit = 0; round < MOST_POSITION_HALVINGS && limit < LIMIT_COUNT; limit++) {
            add_samples_beside_peaks(&scan, limit);
        }
    }
    worst->doubt_count = 0;
    for (enum limit limit = 0; limit < LIMIT_COUNT; limit++) {
        const struct sample *highest = &scan.samples[highest_sample(&scan, limit)];
        worst->share[limit] = highest->share[limit];
        worst->of_limit[limit] = highest->share[limit] > 0 ? highest->position : (double)NAN;
    }
    for (unsigned code = 0; code < MOST_DOUBTS; code++) {
        add_position_in_doubt(worst, &scan, code);
    }
    free(scan.samples);
    return !scan.failed;
}
