/* Reads a solver through every getter, without allocating. */
#include "job.h"

#include <stdlib.h>

#define MOST_ROWS 2048

typedef struct reader {
    const mp_solve *solve;
    uint64_t hash;
    double values[MOST_ROWS];
} reader;

/* FNV-1a. */
static void mix(reader *self, const void *data, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        self->hash = (self->hash ^ ((const unsigned char *)data)[i]) * 0x100000001B3U;
    }
}

static void mix_result(reader *self, mp_status status, const void *data, size_t size)
{
    mix(self, &status, sizeof status);
    mix(self, data, status == MP_OK ? size : 0);
}

static void mix_column(reader *self, mp_status status, mp_table table)
{
    const size_t count = mp_solve_count(self->solve, table);
    if (count > MOST_ROWS) {
        abort(); /* it would go unread, and any two such solvers would seem alike */
    }
    mix(self, &count, sizeof count);
    mix_result(self, status, self->values, count * sizeof(double));
}

static void mix_displacements(reader *self, int state)
{
    const mp_solve *solve = self->solve;
    for (mp_node_column column = 0; column < MP_FIELD_COUNT + 1; column++) {
        mix_column(self, mp_solve_get_nodes(solve, state, column, self->values, MOST_ROWS, NULL),
                   MP_NODES);
    }
    for (mp_joint_column column = 0; column <= MP_JOINT_TIED; column++) {
        mix_column(self, mp_solve_get_joints(solve, state, column, self->values, MOST_ROWS, NULL),
                   MP_JOINTS);
    }
    mp_point curve[3];
    mix_result(self, mp_solve_get_member_curve(solve, state, 0, curve, 3, NULL), curve,
               sizeof curve);
}

#define MIX_ROWS(self, table, type, getter)                                                        \
    for (size_t row = 0; row < mp_solve_count((self)->solve, table); row++) {                      \
        type item = {.size = sizeof item};                                                         \
        mix_result(self, getter((self)->solve, row, &item, NULL), &item, sizeof item);             \
    }

static mp_status get_section(const mp_solve *solve, size_t index, mp_member *member,
                             mp_error *error)
{
    return mp_solve_get_member(solve, index, member, NULL, error);
}

static void mix_rows(reader *self){
    MIX_ROWS(self, MP_STEPS, mp_step, mp_solve_get_step)
        MIX_ROWS(self, MP_REACTIONS, mp_reaction, mp_solve_get_reaction)
            MIX_ROWS(self, MP_MEMBERS, mp_member, get_section)
                MIX_ROWS(self, MP_MEMBERS, mp_member_forces, mp_solve_get_member_forces)
                    MIX_ROWS(self, MP_WARNINGS, mp_warning, mp_solve_get_warning)}

uint64_t fingerprint(const mp_solve *solve)
{
    reader self = {.solve = solve, .hash = 0xCBF29CE484222325U};
    mp_summary summary = {.size = sizeof summary};
    mix_result(&self, mp_solve_get_summary(solve, &summary, NULL), &summary, sizeof summary);
    mp_recovery recovery = {.size = sizeof recovery};
    mix_result(&self, mp_solve_get_recovery(solve, &recovery, NULL), &recovery, sizeof recovery);
    double fields[MP_FIELD_COUNT];
    mix_result(&self, mp_solve_get_fields_at(solve, 0.1, fields, NULL), fields, sizeof fields);
    mix_column(&self, mp_solve_get_mode_values(solve, self.values, MOST_ROWS, NULL), MP_MODES);
    for (mp_element_column column = 0; column <= MP_ELEMENT_MICRO_CURVATURE; column++) {
        mix_column(&self, mp_solve_get_elements(solve, column, self.values, MOST_ROWS, NULL),
                   MP_ELEMENTS);
    }
    for (int state = MP_STATE_MARGIN; state < (int)mp_solve_count(solve, MP_MODES); state++) {
        mix_displacements(&self, state);
    }
    mix_rows(&self);
    return self.hash;
}
