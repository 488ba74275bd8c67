/* A finite element program with its own assembly, supports, band solver and Newton loop. It takes
 * only the element from libmicropolar, and solves the clamped beam of minimal.c. SI units. */
#include <micropolar/micropolar.h>

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum {
    CELLS = 24,
    ELEMENTS = 4 * CELLS,
    UNKNOWNS = MP_FIELD_COUNT * (ELEMENTS + 1),
    BAND = 2 * MP_FIELD_COUNT, /* the unknowns of one element */
    STEPS = 10,
    MAX_ITERATIONS = 25
};

typedef struct model {
    const mp_core *core;
    double element_length;
    double u[UNKNOWNS];
    double residual[UNKNOWNS];
    double tangent[UNKNOWNS][BAND]; /* tangent[i][k] is K(i, i + k) */
} model;

static bool is_clamped(int unknown)
{
    return unknown < MP_FIELD_COUNT || unknown >= UNKNOWNS - MP_FIELD_COUNT;
}

/* Assembles residual = loads - internal forces, and the tangent stiffness K. A clamped unknown gets
 * a row of the identity matrix and no residual, so it stays at zero. */
static mp_status assemble(model *beam, double q, mp_error *error)
{
    memset(beam->residual, 0, sizeof beam->residual);
    memset(beam->tangent, 0, sizeof beam->tangent);
    for (int element = 0; element < ELEMENTS; element++) {
        const int first = MP_FIELD_COUNT * element;
        double force[BAND];
        double tangent[BAND * BAND];
        const mp_status status =
            mp_mesh_beam_element(beam->core, beam->element_length, MP_GEOMETRY_NONLINEAR,
                                 MP_INTEGRATION_REDUCED, &beam->u[first], force, tangent, error);
        if (status != MP_OK) {
            return status;
        }
        for (int i = 0; i < BAND; i++) {
            if (is_clamped(first + i)) {
                beam->tangent[first + i][0] = 1;
                continue;
            }
            const double load = i % MP_FIELD_COUNT == MP_UY ? q * beam->element_length / 2 : 0;
            beam->residual[first + i] += load - force[i];
            for (int j = i; j < BAND; j++) {
                beam->tangent[first + i][j - i] +=
                    is_clamped(first + j) ? 0 : tangent[BAND * i + j];
            }
        }
    }
    return MP_OK;
}

/* x = K^-1 x, by Gaussian elimination within the band. */
static void solve_banded(double k[UNKNOWNS][BAND], double x[UNKNOWNS])
{
    for (int i = 0; i < UNKNOWNS; i++) {
        for (int below = 1; below < BAND && i + below < UNKNOWNS; below++) {
            const double multiplier = k[i][below] / k[i][0];
            for (int j = below; j < BAND; j++) {
                k[i + below][j - below] -= multiplier * k[i][j];
            }
            x[i + below] -= multiplier * x[i];
        }
    }
    for (int i = UNKNOWNS - 1; i >= 0; i--) {
        for (int j = 1; j < BAND && i + j < UNKNOWNS; j++) {
            x[i] -= k[i][j] * x[i + j];
        }
        x[i] /= k[i][0];
    }
}

static mp_status find_equilibrium(model *beam, double q, mp_error *error)
{
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        const mp_status status = assemble(beam, q, error);
        if (status != MP_OK) {
            return status;
        }
        solve_banded(beam->tangent, beam->residual);
        double change = 0;
        double size = 0;
        for (int i = 0; i < UNKNOWNS; i++) {
            beam->u[i] += beam->residual[i];
            change = hypot(change, beam->residual[i]);
            size = hypot(size, beam->u[i]);
        }
        if (change < 1e-10 * size) {
            return MP_OK;
        }
    }
    snprintf(error->message, sizeof error->message, "no equilibrium at %g N/m", q);
    return error->status = MP_ERROR_NO_CONVERGENCE;
}

int main(void)
{
    const mp_dimensions cell = {.size = sizeof cell,
                                .shape = MP_SHAPE_WEB,
                                .connection = MP_CONNECTION_SPRING,
                                .joint_stiffness = 2675,
                                .length = 0.12,
                                .height = 0.043,
                                .width = 0.05,
                                .face_thickness = 0.003,
                                .core_thickness = 0.004,
                                .face_modulus = 212e9,
                                .core_modulus = 200e9};
    mp_core *core = NULL;
    mp_error error;
    mp_status status = mp_core_create(&cell, &core, &error);

    model beam = {.core = core, .element_length = CELLS * cell.length / ELEMENTS};
    for (int step = 1; step <= STEPS && status == MP_OK; step++) {
        status = find_equilibrium(&beam, -1000.0 * step / STEPS, &error);
    }
    if (status == MP_OK) {
        printf("deflection: %.5f mm\n", -1000 * beam.u[MP_FIELD_COUNT * (ELEMENTS / 2) + MP_UY]);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    mp_core_destroy(core);
    return status != MP_OK;
}
