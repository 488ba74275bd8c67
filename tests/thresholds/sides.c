#include "sides.h"

double beside(double threshold, threshold_side side, double distance)
{
    return side == ABOVE ? threshold + distance : threshold - distance;
}

void check_warning(const mp_solve *solve, mp_warning_code code, bool given, double value,
                   double relative, const char *file, int line)
{
    if (has_warning(solve, code) != given) {
        fail_msg("%s:%d: the warning %s is %s", file, line, mp_warning_name(code),
                 given ? "missing" : "given without cause");
    }
    if (given) {
        check_within(warning_value(solve, code), value, relative * fabs(value), file, line);
    }
}

mp_core *core_of(mp_dimensions cell)
{
    mp_core *core = NULL;
    assert_ok(mp_core_create(&cell, &core, &last_error));
    return core;
}

mp_core *web_core_with_joints(double stiffness)
{
    mp_dimensions cell = published_cell(MP_SHAPE_WEB);
    cell.joint_stiffness = stiffness;
    return core_of(cell);
}

void add_end_force(mp_mesh *mesh, double force)
{
    assert_ok(mp_mesh_add_point_load(mesh, mp_mesh_length(mesh), MP_UX, force, &last_error));
}

mp_solve *buckled(mp_mesh *mesh, size_t count)
{
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_buckling(solve, count, &last_error));
    return solve;
}

mp_solve *vibrated(mp_mesh *mesh, size_t count)
{
    mp_solve *solve = make_solver(mesh, MP_GEOMETRY_LINEAR);
    assert_ok(mp_solve_find_frequencies(solve, MP_PRELOAD_NONE, count, &last_error));
    return solve;
}
