/* The largest deflection anywhere, which may lie inside an element. */
#include "support.h"

#define TOP_FACE 1
#define LENGTH 0.2
#define THICKNESS 0.01
#define EA (210e9 * 0.05 * THICKNESS)
#define EI (EA * THICKNESS * THICKNESS / 12)

static cell_drawing box(void)
{
    cell_drawing cell = draw_faces(LENGTH, 0.1, THICKNESS);
    draw_member(&cell, -LENGTH / 2, -0.05, -LENGTH / 2, 0.05, THICKNESS);
    return cell;
}

typedef struct face_load {
    double x, force, moment; /* of a point load */
    double q_from, q_to;
} face_load;

/* One cell between clamps, so that its top face is a beam on fixed ends. The beam model and the
 * lattice in one to three elements must all give the closed form. */
static void check_face(const cell_drawing *cell, face_load load, double uy, double x)
{
    for (size_t divisions = 0; divisions <= 3; divisions++) {
        mp_mesh *mesh = make_span(divisions > 0 ? MP_MESH_LATTICE : MP_MESH_BEAM, drawn_core(cell),
                                  1, MP_CLAMPED, MP_CLAMPED);
        assert_ok(mp_mesh_set_member_divisions(mesh, divisions > 0 ? divisions : 1, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, load.x, MP_UY, load.force, &last_error));
        assert_ok(mp_mesh_add_point_load(mesh, load.x, MP_PSI, 2 * load.moment, &last_error));
        assert_ok(
            mp_mesh_add_distributed_load(mesh, 0, LENGTH, load.q_from, load.q_to, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
        const mp_recovery recovery = recovery_of(solve);
        const mp_member_forces face = forces_of(solve, TOP_FACE);
        assert_within(recovery.lattice_deflection, 0, 0);
        assert_close(recovery.max_deflection, uy, 1e-6);
        assert_within(recovery.max_deflection_at.x, x, 1e-4 * LENGTH);
        assert_close(face.deflection, uy, 1e-6);
        assert_within(face.deflection_at.x, x, 1e-4 * LENGTH);
        assert_within(face.deflection_at.y, 0.05, 0);
        mp_solve_destroy(solve);
    }
}

static void a_point_load_on_a_built_in_face(void **state)
{
    (void)state;
    const cell_drawing cell = box();
    const double a = 0.71 * LENGTH;
    const double b = LENGTH - a;
    check_face(&cell, (face_load){.x = a, .force = -100},
               -100 * 2 * pow(a, 3) * b * b / (3 * EI * pow(3 * a + b, 2)),
               2 * a * LENGTH / (3 * a + b));
}

static cell_drawing box_with_hinged_face(void)
{
    cell_drawing cell = box();
    cell.members[TOP_FACE].start_connection = MP_CONNECTION_SPRING;
    cell.members[TOP_FACE].end_connection = MP_CONNECTION_SPRING;
    return cell;
}

static void a_triangular_load_on_a_hinged_face(void **state)
{
    (void)state;
    const cell_drawing cell = box_with_hinged_face();
    const double s = sqrt(1 - sqrt(8.0 / 15));
    check_face(&cell, (face_load){.q_to = 1000},
               1000 * pow(LENGTH, 4) * s * (7 - 10 * s * s + 3 * pow(s, 4)) / (360 * EI),
               s * LENGTH);
}

/* Before a moment M that is b from the far end, EI w = -M x (l^2 - 3 b^2 - x^2) / (6 l). */
static void a_moment_on_a_hinged_face(void **state)
{
    (void)state;
    const cell_drawing cell = box_with_hinged_face();
    const double b = 0.15 * LENGTH;
    const double x = sqrt(LENGTH * LENGTH / 3 - b * b);
    check_face(&cell, (face_load){.x = LENGTH - b, .moment = 10},
               -10 * pow(x, 3) / (3 * EI * LENGTH), x);
}

/* It is so soft in shear that its peak is the corner under the load. */
static void a_point_load_on_a_face_that_deforms_in_shear(void **state)
{
    (void)state;
    cell_drawing cell = box_with_hinged_face();
    const double gas = 1e5;
    cell.members[TOP_FACE].theory = MP_TIMOSHENKO;
    cell.members[TOP_FACE].shear_stiffness = gas;
    const double a = 0.43 * LENGTH;
    const double b = LENGTH - a;
    check_face(&cell, (face_load){.x = a, .force = -100},
               -100 * a * b / LENGTH * (a * b / (3 * EI) + 1 / gas), a);
}

/* Its weight bends it across its length, and stretches it along it. */
static void a_built_in_diagonal_under_its_weight(void **state)
{
    (void)state;
    cell_drawing cell = box();
    draw_member(&cell, -LENGTH / 2, -0.05, LENGTH / 2, 0.05, THICKNESS)->density = 1e6;
    mp_mesh *mesh = make_span(MP_MESH_BEAM, drawn_core(&cell), 1, MP_CLAMPED, MP_CLAMPED);
    assert_ok(mp_mesh_set_gravity(mesh, 10, &last_error));
    mp_solve *solve = solved(mesh, MP_GEOMETRY_LINEAR);
    const double weight = 1e6 * 10 * 0.05 * THICKNESS;
    const double l_squared = LENGTH * LENGTH + 0.1 * 0.1;
    assert_close(recovery_of(solve).max_deflection,
                 -weight * (LENGTH * LENGTH * l_squared / (384 * EI) + 0.1 * 0.1 / (8 * EA)), 1e-9);
    mp_solve_destroy(solve);
}

/* An N-truss with 10 N in the middle of a panel of its top face. */
static void a_face_that_sags_between_its_joints(void **state)
{
    (void)state;
    /* From OpenSees, by tests/reference/lattices.py. */
    const double face_sag_mm = 0.1112;
    cell_drawing cell = draw_faces(0.2, 0.1, 0.002);
    draw_member(&cell, -0.1, -0.05, 0.1, 0.05, 0.002);
    draw_member(&cell, 0.1, -0.05, 0.1, 0.05, 0.002);
    for (mp_mesh_kind kind = MP_MESH_BEAM; kind <= MP_MESH_LATTICE; kind++) {
        mp_mesh *mesh = make_span(kind, drawn_core(&cell), 12, MP_PINNED, MP_ROLLER);
        assert_ok(mp_mesh_add_point_load(mesh, 1.1, MP_UY, -10, &last_error));
        mp_solve *solve = solved(mesh, MP_GEOMETRY_NONLINEAR);
        const mp_recovery recovery = recovery_of(solve);
        assert_digits(-1e3 * recovery.max_deflection, face_sag_mm, 4);
        assert_within(recovery.max_deflection_at.x, 1.1, 1e-3);
        assert_within(recovery.max_deflection_at.y, 0.05, 0);
        assert_true(recovery.lattice_deflection / recovery.max_deflection < 0.3);
        assert_int_equal(has_warning(solve, MP_WARNING_LOCAL_DEFLECTION), kind == MP_MESH_BEAM);
        mp_solve_destroy(solve);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_point_load_on_a_built_in_face),
        cmocka_unit_test(a_triangular_load_on_a_hinged_face),
        cmocka_unit_test(a_moment_on_a_hinged_face),
        cmocka_unit_test(a_point_load_on_a_face_that_deforms_in_shear),
        cmocka_unit_test(a_built_in_diagonal_under_its_weight),
        cmocka_unit_test(a_face_that_sags_between_its_joints),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
