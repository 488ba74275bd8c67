/* Small analyses that between them reach every kind of core, mesh, method and eigenproblem. A job
 * goes one call at a time, so that a test can break any call and then repeat it. Nothing here
 * asserts, so threads may use it. */
#ifndef TESTS_FAULTS_JOB_H
#define TESTS_FAULTS_JOB_H

#include "support.h"

typedef enum core_source { FROM_DIMENSIONS, FROM_DRAWING, FROM_MATRIX } core_source;

typedef struct scenario {
    const char *name;
    core_source source;
    mp_shape shape;
    mp_mesh_kind kind;
    mp_imperfection imperfection;
    mp_geometry geometry;
    mp_method method;
    mp_linear_solver linear_solver;
    bool buckles;  /* pushed past its critical load */
    bool straight; /* no load across it, so it must leave its path to stay stable */
    bool moved;    /* its second bulkhead is inside a cell */
    bool specimen; /* also on a bearing, with pressure, heat and added mass */
} scenario;

/* Runs `test` as a CMocka group, with each available scenario as its state. Returns the failures.
 */
int run_for_each_scenario(const char *group, CMUnitTestFunction test);

/* False if it needs UMFPACK and this build has none. */
bool is_available(const scenario *plan);

typedef enum stage {
    CREATE_CORE,
    CREATE_MESH,
    ADD_SEGMENT,
    SET_NODES,
    SET_DIVISIONS,
    SET_IMPERFECTION,
    ADD_PIN,
    ADD_SETTLEMENT,
    ADD_SPRING,
    ADD_THRUST,
    ADD_DISTRIBUTED_LOAD,
    ADD_LOAD_FUNCTION,
    ADD_BEARING,
    ADD_PRESSURE,
    ADD_HEAT,
    ADD_POINT_MASS,
    ADD_DISTRIBUTED_MASS,
    SET_GRAVITY,
    CREATE_SOLVER,
    SET_GEOMETRY,
    SET_METHOD,
    SET_LINEAR_SOLVER,
    SET_STEPS,
    RUN,
    RECOVER,
    FIND_CAPACITY,
    FIND_BUCKLING,
    FIND_FREQUENCIES,
    FIND_LOADED_FREQUENCIES,
    STAGE_COUNT
} stage;

typedef struct job {
    const scenario *plan;
    mp_core *core;
    mp_mesh *mesh;
    mp_solve *solve;
    mp_capacity capacity;
} job;

/* The x of the support that settles. */
double settlement_x(const job *work);

/* One call of the library, or none if the stage does not apply to the scenario. */
mp_status perform(job *work, int next, mp_error *error);

/* The stages from `first` up to, but not including, `end`; stops at a failure. */
mp_status perform_stages(job *work, int first, int end, mp_error *error);

void end_job(job *work);

/* A hash of every bit and status that the getters give; solvers that agree in it are alike. */
uint64_t fingerprint(const mp_solve *solve);

#endif
