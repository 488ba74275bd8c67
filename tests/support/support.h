/* Assertions, the published cells and beams, and short ways to read results. Helpers fail the
 * running test on any error. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <micropolar/micropolar.h>

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define PI 3.14159265358979323846
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Calls pass `&last_error`, so that a failed assertion can show the message. */
extern mp_error last_error;

void check_status(mp_status status, mp_status expected, const char *words, const char *file,
                  int line);
void check_within(double actual, double expected, double allowed, const char *file, int line);

#define assert_ok(call) check_status(call, MP_OK, "", __FILE__, __LINE__)
/* The message must contain `words`. */
#define assert_fails(call, expected, words) check_status(call, expected, words, __FILE__, __LINE__)
#define assert_within(actual, expected, allowed)                                                   \
    check_within(actual, expected, allowed, __FILE__, __LINE__)
#define assert_close(actual, expected, relative)                                                   \
    assert_within(actual, expected, (relative)*fabs((double)(expected)))
/* `actual` must round to `printed`, which has that many significant digits. */
#define assert_digits(actual, printed, digits)                                                     \
    assert_within(actual, printed, half_of_last_digit(printed, digits))

double half_of_last_digit(double printed, int digits);
double percent_error(double actual, double truth);

/* The cells and beams of Nampally, Karttunen and Reddy (2019), in SI units. */
typedef enum published_case {
    WEB_CLAMPED,
    WEB_THREE_POINT,
    HEXAGONAL_CLAMPED,
    Y_FRAME_CLAMPED,
    CORRUGATED_CLAMPED,
    PUBLISHED_CASES
} published_case;

mp_dimensions published_cell(mp_shape shape);
mp_mesh *published_mesh(published_case which, mp_mesh_kind kind);
/* `load` is downward: N/m, or N at midspan for the three-point case. */
mp_mesh *published_mesh_at(published_case which, mp_mesh_kind kind, double load);

mp_core *make_core(mp_shape shape);
mp_core_info info_of(const mp_core *core);

/* A core that behaves as Timoshenko's beam, in cells of length 1. */
mp_core *timoshenko_core(double ea, double ei, double gas, double mass_per_length);

/* These three destroy the handle that they are given. Supports of 0 are left out. */
mp_mesh *make_span(mp_mesh_kind kind, mp_core *core, size_t cells, unsigned left, unsigned right);
mp_solve *make_solver(mp_mesh *mesh, mp_geometry geometry);
mp_solve *solved(mp_mesh *mesh, mp_geometry geometry);

void add_uniform_load(mp_mesh *mesh, double q);

/* These two set the struct's size. */
void add_bearing(mp_mesh *mesh, mp_bearing bearing);
void add_load(mp_mesh *mesh, mp_load load);

/* A point bearing under the bottom face. */
void rest_on(mp_mesh *mesh, double x, unsigned held);

mp_summary summary_of(const mp_solve *solve);
mp_step step_of(const mp_solve *solve, size_t index);
mp_reaction reaction_of(const mp_solve *solve, size_t index);
mp_member_forces forces_of(const mp_solve *solve, size_t member);
double field_at(const mp_solve *solve, double x, mp_field field);
double mode_value(const mp_solve *solve, size_t index);

/* Recovers first. */
mp_recovery recovery_of(mp_solve *solve);

/* Sets the size of `limits`. */
mp_capacity capacity_of(mp_solve *solve, mp_limits limits);

/* Its value; NaN if there is no such warning. */
double warning_value(const mp_solve *solve, mp_warning_code code);
bool has_warning(const mp_solve *solve, mp_warning_code code);

/* Arrays for the caller to free. */
double *node_column(const mp_solve *solve, int state, mp_node_column column);
double *element_column(const mp_solve *solve, mp_element_column column);
double *joint_column(const mp_solve *solve, int state, mp_joint_column column);

/* Repeatable on every platform. Advances the seed. */
double random_between(uint64_t *seed, double low, double high);

#define RANDOM_CELL_ROOM 32

/* Two faces and an irregular core, with mixed cross-sections, theories and joints. */
typedef struct cell_drawing {
    double length, height;
    size_t count; /* of members; member i joins nodes 2 i and 2 i + 1 */
    mp_point nodes[2 * RANDOM_CELL_ROOM];
    mp_member members[RANDOM_CELL_ROOM];
} cell_drawing;

/* Adds a steel strip 0.05 wide. */
mp_member *draw_member(cell_drawing *cell, double x0, double y0, double x1, double y1,
                       double thickness);
cell_drawing draw_faces(double length, double height, double thickness);
cell_drawing random_cell(uint64_t *seed);
mp_status create_drawn(const cell_drawing *cell, mp_core **core);
mp_core *drawn_core(const cell_drawing *cell);

/* The last warning of this code that a new solver gives for the core; all zero if there is none. */
mp_warning drawing_warning(const mp_core *core, mp_warning_code code);

#endif
