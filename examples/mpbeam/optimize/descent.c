/* SPDX-License-Identifier: MIT */
/* Sequential quadratic programming, with gradients from forward differences. It minimises the
 * logarithm of the mass, and keeps that of each share below zero. */
#include "optimize/descent.h"

#include "run/interrupts.h"

#include <float.h>
#include <math.h>
#include <nlopt.h>
#include <stdlib.h>
#include <string.h>

/* NLopt asks for the objective and the constraints separately, and one analysis gives both. So this
 * holds the last point. `values` has the constraints, and then the objective. */
struct functions {
    const struct descent *descent;
    size_t count; /* of constraints */
    struct point point;
    double *values, *gradients, *shifted;
    bool has_values, has_gradients, is_valid;
    bool seeks_feasible; /* a last unknown bounds every constraint, and is the objective */
    bool met_feasible;   /* in this run of NLopt */
    double move_limit;   /* of a run, as a share of each range */
    double excess;       /* of `point` */
    struct trial best;
    struct trial promising; /* the best if a slight excess only counts as mass */
    nlopt_opt optimizer;
};

bool is_better_trial(const struct trial *a, const struct trial *b)
{
    return a->excess != b->excess ? a->excess < b->excess : a->mass < b->mass;
}

static double penalised_mass(const struct trial *trial)
{
    return trial->mass * pow(1 + trial->excess, EXCESS_PENALTY);
}

static bool analyse(struct functions *self, const struct point *point, double *values)
{
    const struct descent *descent = self->descent;
    struct design design;
    struct problem ignored;
    const bool valid = design_read(&design, descent->space, point, DBL_DIG, &ignored) &&
                       constraints_evaluate(descent->constraints, point, &design.model, values);
    document_free(&design.document);
    descent->on_design(descent->user);
    if (!valid) {
        return false;
    }
    double largest = 0;
    for (size_t i = 0; i < self->count; i++) {
        largest = fmax(largest, values[i]);
        values[i] = log(fmax(values[i], NEGLIGIBLE_SHARE) / (1 - descent->clearance));
    }
    values[self->count] = log(design.mass);
    /* The search nears its aim from either side, so half of the clearance will do. */
    const struct trial trial = {*point, design.mass, fmax(largest - 1 + descent->clearance / 2, 0)};
    self->excess = point == &self->point ? trial.excess : self->excess;
    if (is_better_trial(&trial, &self->best)) {
        self->best = trial;
    }
    if (penalised_mass(&trial) < penalised_mass(&self->promising)) {
        self->promising = trial;
    }
    self->met_feasible = self->met_feasible || trial.excess == 0;
    return true;
}

static void differentiate(struct functions *self)
{
    const struct space *space = self->descent->space;
    const size_t unknowns = space->continuous_count;
    for (size_t j = 0; j < unknowns; j++) {
        struct point point = self->point;
        double *at = &point.at[space->continuous[j]];
        const double from = *at;
        double step = DIFFERENCE_STEP;
        bool found = false;
        for (int side = 0; self->is_valid && !found && side < 2; side++) {
            step = side == 0 ? step : -step;
            *at = from + step;
            found = *at >= 0 && *at <= 1 && analyse(self, &point, self->shifted);
        }
        for (size_t i = 0; i <= self->count; i++) {
            self->gradients[i * unknowns + j] =
                found ? (self->shifted[i] - self->values[i]) / step : 0;
        }
    }
    self->has_gradients = true;
}

static void move_to(struct functions *self, const double *x, bool with_gradients)
{
    const struct space *space = self->descent->space;
    for (size_t j = 0; j < space->continuous_count; j++) {
        double *at = &self->point.at[space->continuous[j]];
        const double next = x[j] > 1 - SAME_AS_BOUND ? 1 : x[j] > SAME_AS_BOUND ? x[j] : 0;
        self->has_values = self->has_values && *at == next;
        *at = next;
    }
    if (!self->has_values) {
        self->has_values = true;
        self->has_gradients = false;
        self->is_valid = analyse(self, &self->point, self->values);
        for (size_t i = 0; !self->is_valid && i <= self->count; i++) {
            self->values[i] = INVALID_DESIGN_PENALTY;
        }
    }
    if (with_gradients && !self->has_gradients) {
        differentiate(self);
    }
    if (self->optimizer && (interrupted() || (self->seeks_feasible && self->met_feasible))) {
        nlopt_force_stop(self->optimizer);
    }
}

static double objective(unsigned n, const double *x, double *gradient, void *user)
{
    struct functions *self = user;
    move_to(self, x, gradient != NULL);
    for (size_t j = 0; gradient && j < n; j++) {
        gradient[j] = self->seeks_feasible ? j == n - 1 : self->gradients[self->count * n + j];
    }
    return self->seeks_feasible ? x[n - 1] : self->values[self->count];
}

static void inequalities(unsigned m, double *result, unsigned n, const double *x, double *gradient,
                         void *user)
{
    struct functions *self = user;
    const size_t unknowns = self->descent->space->continuous_count;
    move_to(self, x, gradient != NULL);
    for (size_t i = 0; i < m; i++) {
        result[i] = self->values[i] - (self->seeks_feasible ? x[n - 1] : 0);
        for (size_t j = 0; gradient && j < n; j++) {
            gradient[i * n + j] = j < unknowns ? self->gradients[i * unknowns + j] : -1;
        }
    }
}

/* However NLopt ends, the designs that it met are all that is kept. */
static void run_slsqp(struct functions *self, struct trial start, bool seeks_feasible)
{
    if (interrupted()) {
        return;
    }
    const struct space *space = self->descent->space;
    const size_t unknowns = space->continuous_count;
    double x[MAX_VARIABLES + 1];
    double lower[MAX_VARIABLES + 1];
    double upper[MAX_VARIABLES + 1];
    for (size_t j = 0; j < unknowns; j++) {
        x[j] = start.point.at[space->continuous[j]];
        lower[j] = fmax(x[j] - self->move_limit, 0);
        upper[j] = fmin(x[j] + self->move_limit, 1);
    }
    x[unknowns] = log(1 + start.excess);
    lower[unknowns] = 0;
    upper[unknowns] = HUGE_VAL;
    nlopt_opt optimizer = nlopt_create(NLOPT_LD_SLSQP, (unsigned)(unknowns + seeks_feasible));
    self->seeks_feasible = seeks_feasible;
    self->met_feasible = false;
    self->optimizer = optimizer;
    double least = 0;
    if (!optimizer || nlopt_set_lower_bounds(optimizer, lower) < 0 ||
        nlopt_set_upper_bounds(optimizer, upper) < 0 ||
        nlopt_set_min_objective(optimizer, objective, self) < 0 ||
        nlopt_add_inequality_mconstraint(optimizer, (unsigned)self->count, inequalities, self,
                                         NULL) < 0 ||
        nlopt_set_xtol_abs1(optimizer, DESCENT_TOLERANCE) < 0 ||
        nlopt_set_maxeval(optimizer, MOST_DESCENT_STEPS) < 0 ||
        nlopt_optimize(optimizer, x, &least) == NLOPT_OUT_OF_MEMORY) {
        exit_out_of_memory();
    }
    nlopt_destroy(optimizer);
    self->optimizer = NULL;
}

/* A kink can stop the method short, and a new run forgets the curvature that misled it. A step is
 * also blind to a limit that is far off and then rises steeply, so it can land far beyond it and
 * find no way back. The next run then gets a move limit. */
static void lighten(struct functions *self)
{
    if (self->best.excess > NEARLY_FEASIBLE) {
        run_slsqp(self, self->best, true);
    }
    for (int i = 0; i < MOST_RUNS_OF_A_DESCENT && self->best.excess <= NEARLY_FEASIBLE; i++) {
        const double before = penalised_mass(&self->best);
        self->promising = self->best;
        run_slsqp(self, self->best, false);
        const bool went_astray = !self->is_valid || self->excess > NEARLY_FEASIBLE;
        if (self->promising.excess > 0) {
            run_slsqp(self, self->promising, true);
        }
        const bool gained = penalised_mass(&self->best) < (1 - NOTABLE_SAVING) * before;
        self->move_limit = went_astray ? self->move_limit / MOVE_LIMIT_CUT
                                       : fmin(self->move_limit * MOVE_LIMIT_GROWTH, 1);
        if (!gained && (!went_astray || self->move_limit < LEAST_MOVE_LIMIT)) {
            return;
        }
    }
}

static struct trial start_at(const struct descent *descent, const struct point *start,
                             double most_excess)
{
    const struct space *space = descent->space;
    const size_t count = constraints_size(descent->constraints);
    struct functions self = {.descent = descent,
                             .count = count,
                             .point = *start,
                             .values = allocate(count + 1, sizeof(double)),
                             .shifted = allocate(count + 1, sizeof(double)),
                             .gradients =
                                 allocate((count + 1) * space->continuous_count, sizeof(double)),
                             .has_values = true,
                             .move_limit = 1,
                             .best = {*start, HUGE_VAL, HUGE_VAL},
                             .promising = {*start, HUGE_VAL, HUGE_VAL}};
    self.is_valid = analyse(&self, &self.point, self.values);
    if (self.is_valid && space->continuous_count > 0 && self.best.excess <= most_excess) {
        lighten(&self);
    }
    free(self.values);
    free(self.shifted);
    free(self.gradients);
    return self.best;
}

struct trial descend(const struct descent *descent, const struct point *start)
{
    return start_at(descent, start, HUGE_VAL);
}

struct trial descend_if_feasible(const struct descent *descent, const struct point *start)
{
    return start_at(descent, start, NEARLY_FEASIBLE);
}
