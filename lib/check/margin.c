/* The buckling margin: the least s > 0 at which the lattice, its members carrying s times their
 * axial force, stops being positive definite.
 *
 * Members have their exact beam-column stiffness, so one element each is enough. Below the load
 * that buckles some member with clamped ends, the signs of the pivots tell the whole truth
 * (Wittrick and Williams). Bisection on them costs the same whether few members are compressed or
 * many buckle together, where a Lanczos method would stall. */
#include "check/recover.h"
#include "eigen/slicing.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static void assemble(const mpx_skeleton *skeleton, double factor)
{
    mpx_matrix *matrix = skeleton->driver.symmetric;
    mpx_lattice_beam_columns(skeleton->lattice, skeleton->deflected ? skeleton->state.u : NULL,
                             skeleton->axial_force, factor, matrix);
    for (size_t i = 0; i <= skeleton->mesh.cells; i++) {
        if (skeleton->section_geometric[i] != 0) {
            *mpx_matrix_diagonal(matrix, skeleton->lattice->boundaries[i].section + MP_PHI) +=
                factor * skeleton->section_geometric[i];
        }
    }
    /* Springs just above the rounding keep it from posing as a mode, and local ones are unmoved. */
    for (int i = 0; skeleton->too_slender && i < matrix->size; i++) {
        *mpx_matrix_diagonal(matrix, i) *= 1 + MPX_ROUNDING_ULPS * DBL_EPSILON;
    }
}

static mp_status check_slenderness(mpx_skeleton *skeleton)
{
    mpx_driver *driver = &skeleton->driver;
    if (skeleton->deflected) {
        return MP_OK; /* the search in the unloaded shape has settled it, and spent the factor */
    }
    if (driver->factored == NULL) {
        MPX_TRY(mpx_linearise(driver, 0));
    }
    double factor_error = 0;
    MPX_TRY(mpx_measure_factor_error(driver, &factor_error));
    skeleton->too_slender = !(factor_error <= MPX_FACTOR_ERROR_LIMIT);
    return MP_OK;
}

static mp_status test_stability(mpx_skeleton *skeleton, double factor, bool *stable)
{
    mpx_driver *driver = &skeleton->driver;
    MPX_TRY(mpx_notify_search(driver->monitor, driver->error));
    assemble(skeleton, factor);
    MPX_TRY(mpx_matrix_factor(driver->symmetric, &driver->pivots, driver->error));
    *stable = mpx_positive_definite(&driver->pivots);
    return MP_OK;
}

static size_t member_of(const mpx_lattice *lattice, size_t element)
{
    size_t member = element < lattice->member_count ? element : lattice->member_count - 1;
    while (lattice->members[member].first_element > element) {
        member--;
    }
    return member;
}

static double clamped_bound(const mpx_skeleton *skeleton, size_t *member)
{
    double bound = HUGE_VAL;
    size_t weakest = 0;
    for (size_t i = 0; i < skeleton->lattice->element_count; i++) {
        const double compression = -skeleton->axial_force[i];
        const double load = mpx_frame_clamped_load(&skeleton->lattice->elements[i].frame);
        if (compression > 0 && load < bound * compression) {
            bound = load / compression;
            weakest = i;
        }
    }
    *member = member_of(skeleton->lattice, weakest);
    return bound;
}

/* The factor past which the tipping of a rigid section means nothing; zero if none is compressed.
 */
static double tipping_limit(const mpx_skeleton *skeleton)
{
    double compression = 0;
    for (size_t i = 0; i <= skeleton->mesh.cells; i++) {
        compression = fmax(compression, mpx_section_compression(skeleton->lattice,
                                                                skeleton->section_geometric[i]));
    }
    return compression > 0 ? MPX_LARGEST_BUCKLING_STRAIN / compression : 0;
}

/* The member whose compression does most work in the mode, or one beside the section that does. */
static size_t driving_member(const mpx_skeleton *skeleton, const double *mode)
{
    const mpx_lattice *lattice = skeleton->lattice;
    size_t driving = 0;
    double most = 0;
    for (size_t member = 0; member < lattice->member_count; member++) {
        const size_t first = lattice->members[member].first_element;
        double work = 0;
        for (size_t i = first; i < first + lattice->members[member].divisions; i++) {
            double motion[6];
            double geometric[36];
            mpx_element_motion(lattice, &lattice->elements[i], mode, false, motion);
            mpx_frame_geometric(&lattice->elements[i].frame, -skeleton->axial_force[i], geometric);
            for (int j = 0; j < 6; j++) {
                work += motion[j] * mpx_dot(6, geometric + 6 * j, motion);
            }
        }
        if (work > 0 && mpx_exceeds(work, most)) {
            most = work;
            driving = member;
        }
    }
    for (size_t i = 0; i <= skeleton->mesh.cells; i++) {
        const mpx_boundary *boundary = &lattice->boundaries[i];
        const double turn = boundary->section >= 0 ? mode[boundary->section + MP_PHI] : 0;
        if (-skeleton->section_geometric[i] * turn * turn > most) {
            most = -skeleton->section_geometric[i] * turn * turn;
            driving = boundary[i < skeleton->mesh.cells ? 0 : -1].first_member;
        }
    }
    return driving;
}

/* x' K(factor) x. */
static double stiffness_of(mpx_skeleton *skeleton, const double *x, double factor)
{
    mpx_driver *driver = &skeleton->driver;
    assemble(skeleton, factor);
    mpx_matrix_multiply(driver->symmetric, driver->symmetric->values, x, driver->correction);
    return mpx_dot(driver->model->size, x, driver->correction);
}

typedef struct search {
    double low, high; /* the lattice stands at the one, and not at the other */
    double *softening;
} search;

/* Inverse iteration on K(low) x = t (K(low) - K(high)) x, whose t places s within the bracket. */
static mp_status iterate_mode(mpx_skeleton *skeleton, const search *within, mpx_margin *margin)
{
    mpx_driver *driver = &skeleton->driver;
    mpx_matrix *matrix = driver->symmetric;
    const size_t size = driver->model->size;
    assemble(skeleton, within->high);
    mpx_copy(matrix->value_count, matrix->values, within->softening);
    assemble(skeleton, within->low);
    for (size_t i = 0; i < matrix->value_count; i++) {
        within->softening[i] = matrix->values[i] - within->softening[i];
    }
    MPX_TRY(mpx_matrix_factor(matrix, &driver->pivots, driver->error));

    double *x = margin->mode;
    double *push = driver->residual;
    double share = 0;
    double change = 1;
    mpx_matrix_multiply(matrix, within->softening, x, push);
    for (int pass = 0; pass < MPX_MARGIN_MODE_ITERATIONS && change > MPX_MARGIN_WIDTH; pass++) {
        const double largest = mpx_motion_max(driver->model, x);
        for (size_t i = 0; i < size; i++) {
            x[i] = push[i] /= largest;
        }
        MPX_TRY(mpx_matrix_solve(matrix, x, driver->error));
        const double stiffness = mpx_dot(size, x, push);
        mpx_matrix_multiply(matrix, within->softening, x, push);
        change = fabs(stiffness / mpx_dot(size, x, push) - share);
        share = stiffness / mpx_dot(size, x, push);
    }
    /* K is not quite linear in s, so one Newton step on x' K(s) x = 0 follows. */
    const double width = within->high - within->low;
    share = fmin(fmax(share, 0), 1);
    share += stiffness_of(skeleton, x, within->low + share * width) / mpx_dot(size, x, push);
    margin->value = within->low + fmin(fmax(share, 0), 1) * width;
    return MP_OK;
}

static mp_status narrow(mpx_skeleton *skeleton, double width, search *within)
{
    const double hopeless = 1e-30 * within->high;
    while (within->high - within->low > width * within->low) {
        const double factor =
            within->low > 0 ? sqrt(within->low) * sqrt(within->high) : within->high / 2;
        bool stable = false;
        MPX_TRY(test_stability(skeleton, factor, &stable));
        *(stable ? &within->low : &within->high) = factor;
        if (within->high <= hopeless) {
            return MPX_FAIL(skeleton->driver.error, MP_ERROR_PRECISION,
                            "the stiffness of the lattice is lost in rounding, so its buckling "
                            "margin is unknown; use a shorter span or stiffer springs");
        }
    }
    return MP_OK;
}

/* A rough bracket gives the mode and the value. The mode's energy just above that proves that the
 * lattice has buckled, and one count just below that it has not. In a cluster, or near the pole of
 * a clamped member, the proof may fail, and then bisection goes on to the end. */
static mp_status locate(mpx_skeleton *skeleton, search *within, mpx_margin *margin)
{
    mpx_fill_irregular(skeleton->driver.model, 0, margin->mode);
    MPX_TRY(narrow(skeleton, MPX_MARGIN_ROUGH_WIDTH, within));
    MPX_TRY(iterate_mode(skeleton, within, margin));
    bool proved = false;
    const double above = margin->value * (1 + MPX_MARGIN_WIDTH);
    if (above >= within->high || stiffness_of(skeleton, margin->mode, above) <= 0) {
        MPX_TRY(test_stability(skeleton, margin->value * (1 - MPX_MARGIN_WIDTH), &proved));
    }
    if (!proved) {
        MPX_TRY(narrow(skeleton, MPX_MARGIN_WIDTH, within));
        MPX_TRY(iterate_mode(skeleton, within, margin));
    }
    margin->member = driving_member(skeleton, margin->mode);
    mpx_normalise_shape(skeleton->driver.model, margin->mode);
    return MP_OK;
}

mp_status mpx_find_margin(mpx_skeleton *skeleton, double limit, mpx_margin *margin)
{
    *margin = (mpx_margin){.value = HUGE_VAL};
    const double bound = clamped_bound(skeleton, &margin->member);
    if (isinf(bound)) {
        limit = fmin(limit, tipping_limit(skeleton));
    }
    if (limit == 0) {
        return MP_OK;
    }
    MPX_TRY(check_slenderness(skeleton));
    const double ceiling = fmin(limit, bound * (1 - 1e-6));
    search within = {.high = ceiling};
    if (bound <= limit) {
        MPX_TRY(narrow(skeleton, MPX_MARGIN_ROUGH_WIDTH,
                       &within)); /* it seldom stands up to the bound */
    }
    bool stands = false;
    if (within.high == ceiling) {
        MPX_TRY(test_stability(skeleton, ceiling, &stands));
    }
    if (stands && bound > limit) {
        return MP_OK;
    }
    margin->mode = MPX_NEW(double, skeleton->lattice->model.size);
    within.softening = MPX_NEW(double, skeleton->driver.symmetric->value_count);
    mp_status status = MP_OK;
    if (margin->mode == NULL || within.softening == NULL) {
        status = MPX_OUT_OF_MEMORY(skeleton->driver.error);
    } else if (stands) {
        margin->value = bound; /* a member between two clamps: no joint moves */
    } else {
        status = locate(skeleton, &within, margin);
    }
    free(within.softening);
    return status;
}

void mpx_margin_free(mpx_margin *margin)
{
    free(margin->mode);
}
