#include "job.h"

static const scenario scenarios[] = {
    {"linear beam", .shape = MP_SHAPE_WEB, .geometry = MP_GEOMETRY_LINEAR},
    {"beam with a bow", .shape = MP_SHAPE_HEXAGONAL, .imperfection = MP_IMPERFECTION_BOW},
    {"beam on CHOLMOD", .shape = MP_SHAPE_Y_FRAME, .linear_solver = MP_LINEAR_SOLVER_CHOLMOD},
    {"beam on UMFPACK", .shape = MP_SHAPE_CORRUGATED, .linear_solver = MP_LINEAR_SOLVER_UMFPACK},
    {"direct iteration", .shape = MP_SHAPE_WEB, .method = MP_METHOD_PICARD},
    {"beam by arc length", .source = FROM_MATRIX, .method = MP_METHOD_ARC_LENGTH,
     .imperfection = MP_IMPERFECTION_MODE},
    {"linear lattice", .source = FROM_DRAWING, .kind = MP_MESH_LATTICE,
     .geometry = MP_GEOMETRY_LINEAR, .linear_solver = MP_LINEAR_SOLVER_CHOLMOD},
    {"linear lattice on UMFPACK", .shape = MP_SHAPE_WEB, .kind = MP_MESH_LATTICE,
     .geometry = MP_GEOMETRY_LINEAR, .linear_solver = MP_LINEAR_SOLVER_UMFPACK},
    {"lattice by arc length", .shape = MP_SHAPE_WEB, .kind = MP_MESH_LATTICE,
     .method = MP_METHOD_ARC_LENGTH, .imperfection = MP_IMPERFECTION_MODE},
    {"beam specimen", .shape = MP_SHAPE_WEB, .specimen = true},
    {"beam on a moved bulkhead", .shape = MP_SHAPE_WEB, .moved = true},
    {"lattice specimen", .shape = MP_SHAPE_WEB, .kind = MP_MESH_LATTICE, .specimen = true},
    {"lattice that buckles", .shape = MP_SHAPE_CORRUGATED, .kind = MP_MESH_LATTICE,
     .buckles = true},
    {"straight beam that buckles", .shape = MP_SHAPE_WEB, .buckles = true, .straight = true},
    {"straight lattice that buckles", .shape = MP_SHAPE_WEB, .kind = MP_MESH_LATTICE,
     .buckles = true, .straight = true},
};

bool is_available(const scenario *plan)
{
    return mp_has_feature(MP_FEATURE_UMFPACK) ||
           (plan->method != MP_METHOD_PICARD && plan->linear_solver != MP_LINEAR_SOLVER_UMFPACK);
}

int run_for_each_scenario(const char *group, CMUnitTestFunction test)
{
    scenario plans[COUNT_OF(scenarios)];
    struct CMUnitTest tests[COUNT_OF(scenarios)];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(scenarios); i++) {
        if (is_available(&scenarios[i])) {
            plans[count] = scenarios[i];
            tests[count] = (struct CMUnitTest){
                .name = plans[count].name, .test_func = test, .initial_state = &plans[count]};
            count++;
        }
    }
    print_message("%s\n", group);
    return _cmocka_run_group_tests(group, tests, count, NULL, NULL);
}

static mp_status create_core(const scenario *plan, mp_core **core, mp_error *error)
{
    if (plan->source == FROM_DRAWING) {
        cell_drawing cell = draw_faces(0.2, 0.1, 0.003);
        draw_member(&cell, -0.1, -0.05, -0.1, 0.05, 0.003);
        draw_member(&cell, -0.03, -0.05, 0.04, 0.05, 0.002)->theory = MP_TIMOSHENKO;
        return mp_core_create_custom(cell.length, cell.height, cell.nodes, 2 * cell.count,
                                     cell.members, cell.count, core, error);
    }
    if (plan->source == FROM_MATRIX) {
        const mp_matrix_core matrix = {
            .size = sizeof matrix,
            .length = 0.2,
            .stiffness = {[0] = 6e7, [6] = 3e4, [12] = 2e4, [18] = 2e4, [24] = 200},
            .mass_per_length = 3};
        return mp_core_create_from_matrix(&matrix, core, error);
    }
    mp_dimensions cell = published_cell(plan->shape);
    cell.thermal_expansion = plan->specimen ? 12e-6 : 0;
    return mp_core_create(&cell, core, error);
}

static double ramp(double x, void *user)
{
    (void)user;
    return -10 * x;
}

static mp_status add_to_specimen(mp_mesh *mesh, int next, mp_error *error)
{
    const mp_bearing bearing = {.size = sizeof bearing,
                                .face = MP_FACE_BOTTOM,
                                .x = 0.15,
                                .width = 0.08,
                                .stiffness = {1e5, 1e6}};
    const mp_load loads[] = {
        {sizeof(mp_load), MP_LOAD_PRESSURE, .to = 0.2, .pressure = 900},
        {sizeof(mp_load), MP_LOAD_TEMPERATURE, .top = 5},
        {sizeof(mp_load), MP_LOAD_POINT_MASS, .x = 0.12, .mass = 0.1},
        {sizeof(mp_load), MP_LOAD_DISTRIBUTED_MASS, .to = 0.2, .mass_per_length = 1},
    };
    return next == ADD_BEARING ? mp_mesh_add_bearing(mesh, &bearing, error)
                               : mp_mesh_add_load(mesh, &loads[next - ADD_PRESSURE], error);
}

double settlement_x(const job *work)
{
    return (work->plan->moved ? 0.9 : 1) * mp_mesh_length(work->mesh);
}

static mp_status build_mesh(job *work, int next, mp_error *error)
{
    const scenario *plan = work->plan;
    mp_mesh *mesh = work->mesh;
    const double end = mp_mesh_length(mesh);
    const double nodes[] = {0.1 * end, 0.3 * end, 0.8 * end};
    if (plan->straight && next > ADD_THRUST) {
        return MP_OK;
    }
    switch (next) {
    case CREATE_MESH:
        return mp_mesh_create(plan->kind, work->core, 1, &work->mesh, error);
    case ADD_SEGMENT:
        return mp_mesh_add_segment(mesh, work->core, 1, error);
    case SET_NODES:
        return mp_mesh_set_nodes(mesh, nodes, COUNT_OF(nodes), error);
    case SET_DIVISIONS:
        return mp_mesh_set_member_divisions(mesh, 2, error);
    case SET_IMPERFECTION:
        return mp_mesh_set_imperfection(
            mesh, plan->imperfection, plan->imperfection != MP_IMPERFECTION_NONE ? 1e-4 : 0, error);
    case ADD_PIN:
        return mp_mesh_add_support(mesh, 0, MP_PINNED, error);
    case ADD_SETTLEMENT:
        return mp_mesh_add_displacement(mesh, settlement_x(work), MP_UY, -1e-4, error);
    case ADD_SPRING:
        return mp_mesh_add_spring(mesh, end, MP_UX, 1e6, error);
    case ADD_THRUST:
        return mp_mesh_add_point_load(mesh, end, MP_UX, plan->buckles ? -4e4 : -500, error);
    case ADD_DISTRIBUTED_LOAD:
        return mp_mesh_add_distributed_load(mesh, 0, 0.6 * end, -20, -40, error);
    case ADD_LOAD_FUNCTION:
        return mp_mesh_add_load_function(mesh, 0, end, ramp, NULL, error);
    case SET_GRAVITY:
        return mp_mesh_set_gravity(mesh, 9.81, error);
    default:
        return plan->specimen ? add_to_specimen(mesh, next, error) : MP_OK;
    }
}

static mp_status find_capacity(job *work, mp_error *error)
{
    const mp_limits limits = {.size = sizeof limits, .deflection = 3e-4, .buckling = 1.2};
    mp_capacity found = {.size = sizeof found};
    const mp_status status = mp_solve_find_capacity(work->solve, &limits, &found, error);
    if (found.load_factor != 0) {
        work->capacity = found;
    }
    return status;
}

static mp_status analyse(job *work, int next, mp_error *error)
{
    const scenario *plan = work->plan;
    mp_solve *solve = work->solve;
    switch (next) {
    case CREATE_SOLVER:
        return mp_solve_create(work->mesh, &work->solve, error);
    case SET_GEOMETRY:
        return mp_solve_set_geometry(solve, plan->geometry, error);
    case SET_METHOD:
        return mp_solve_set_method(solve, plan->method, error);
    case SET_LINEAR_SOLVER:
        return mp_solve_set_linear_solver(solve, plan->linear_solver, error);
    case SET_STEPS:
        return mp_solve_set_steps(solve, 2, error);
    case RUN:
        return mp_solve_run(solve, error);
    case RECOVER:
        return plan->source != FROM_MATRIX ? mp_solve_recover(solve, error) : MP_OK;
    case FIND_CAPACITY:
        return plan->source != FROM_MATRIX ? find_capacity(work, error) : MP_OK;
    case FIND_BUCKLING:
        return mp_solve_find_buckling(solve, 2, error);
    case FIND_FREQUENCIES:
        return mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, 1, error);
    default:
        return plan->geometry == MP_GEOMETRY_NONLINEAR
                   ? mp_solve_find_frequencies(solve, MP_PRELOAD_STATIC, 1, error)
                   : MP_OK;
    }
}

mp_status perform(job *work, int next, mp_error *error)
{
    if (next == CREATE_CORE) {
        return create_core(work->plan, &work->core, error);
    }
    return next < CREATE_SOLVER ? build_mesh(work, next, error) : analyse(work, next, error);
}

mp_status perform_stages(job *work, int first, int end, mp_error *error)
{
    mp_status status = MP_OK;
    for (int next = first; next < end && status == MP_OK; next++) {
        status = perform(work, next, error);
    }
    return status;
}

void end_job(job *work)
{
    mp_core_destroy(work->core);
    mp_mesh_destroy(work->mesh);
    mp_solve_destroy(work->solve);
    *work = (job){.plan = work->plan};
}
