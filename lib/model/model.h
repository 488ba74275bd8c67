/* A discretized mesh as the drivers see it: pattern, residual, tangent and load. */
#ifndef MPX_MODEL_H
#define MPX_MODEL_H

#include "linalg/matrix.h"
#include "mesh/mesh.h"

typedef struct mpx_model mpx_model;

/* All of these add to what `force` and the matrix hold. */
typedef struct mpx_model_ops {
    /* Internal force, and its derivative unless `tangent` is null. Returns the strain energy. */
    double (*respond)(const mpx_model *model, const double *u, bool nonlinear, double *force,
                      mpx_matrix *tangent);
    /* Kg of the linear state u, without axial forces smaller than `noise`. Returns the largest
     * compressive strain. */
    double (*geometric)(const mpx_model *model, const double *u, double noise, mpx_matrix *matrix);
    /* In the position u, or unloaded if that is null. */
    void (*mass)(const mpx_model *model, const double *u, mpx_matrix *matrix);
    /* K(w) and K(w) u for direct iteration; null where there is none. */
    void (*secant)(const mpx_model *model, const double *w, const double *u, double *force,
                   mpx_matrix *matrix);
    void (*fields)(const mpx_model *model, const double *u, bool nonlinear, size_t node,
                   double fields[MP_FIELD_COUNT]);
    /* The translation of largest size, with its sign. */
    double (*peak)(const mpx_model *model, const double *u);
    /* Moves the stress-free shape by `offsets`. */
    mp_status (*distort)(mpx_model *model, const double *offsets, mp_error *error);
    void (*destroy)(mpx_model *model);
} mpx_model_ops;

/* All that the supports do to one unknown. */
typedef struct mpx_restraint {
    int unknown;
    size_t station;
    mp_field field;
    bool held;
    double value; /* at the full load, if held */
    double stiffness;
} mpx_restraint;

/* A force F on a lever r that turns with an unknown t does the work
 * moment sin t + pull (cos t - 1), with pull = F . r. The load vector has only moment t. */
typedef struct mpx_lever_load {
    int unknown;
    double moment, pull;
} mpx_lever_load;

struct mpx_model {
    const mpx_model_ops *ops;
    const mp_mesh *mesh;
    mpx_pattern pattern;
    size_t size;
    bool *held;
    bool *is_rotation;
    double extent; /* the size of the structure */
    double lever;  /* a length that makes rotations comparable with translations */
    double *load;  /* at the full load */
    size_t lever_load_count;
    mpx_lever_load *lever_loads;

    size_t restraint_count;
    mpx_restraint *restraints;
    bool has_displacement;
    size_t station_count; /* positions with supports */
    double *station_x;

    size_t node_count; /* where the fields are reported */
    double *node_x;
};

/* The model refers to the frozen mesh, which must outlive it. */
mp_status mpx_model_create(const mp_mesh *mesh, mpx_model **model, mp_error *error);
void mpx_model_destroy(mpx_model *model);

/* For the kinds of model: allocates the vectors, with room for `size` unknowns. */
mp_status mpx_model_allocate(mpx_model *model, size_t size, mp_error *error);

/* For the kinds of model: applies the mesh's supports. `first_unknown` gives the first of the four
 * unknowns of the section at x. */
mp_status mpx_model_restrain(mpx_model *model, int (*first_unknown)(const mpx_model *, double x),
                             mp_error *error);

void mpx_model_add_springs(const mpx_model *model, const double *u, double *force,
                           mpx_matrix *matrix);

/* Sets `force` and, unless null, `tangent`, support springs included. Returns the energy. */
double mpx_model_respond(const mpx_model *model, const double *u, bool nonlinear, double *force,
                         mpx_matrix *tangent);

/* What the turning of the levers at u takes from `load_factor` times the load vector. Adds that to
 * `force` and its derivative to `tangent`, either of which may be null, and returns its potential.
 */
double mpx_model_add_lever_loads(const mpx_model *model, const double *u, double load_factor,
                                 double *force, mpx_matrix *tangent);

/* Sets the held unknowns to their share of the prescribed values. */
void mpx_model_prescribe(const mpx_model *model, double load_factor, double *u);

void mpx_model_fields_at(const mpx_model *model, const double *u, bool nonlinear, double x,
                         double fields[MP_FIELD_COUNT]);

/* The nodal uy of largest size; the leftmost of those that tie. */
double mpx_model_max_deflection(const mpx_model *model, const double *u, double *x);

/* Keeps the larger in size. Rounding does not decide a tie, so symmetric answers are repeatable. */
static inline bool mpx_exceeds(double candidate, double best)
{
    return (candidate < 0 ? -candidate : candidate) > (best < 0 ? -best : best) * (1 + 1e-9);
}

#endif
