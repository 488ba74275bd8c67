/* SPDX-License-Identifier: MIT */
/* Sizes, materials and joints of a core, and gravity, checked for forgotten units. */
#ifndef MPBEAM_PROPERTIES_H
#define MPBEAM_PROPERTIES_H

#include "input/reader.h"

enum property {
    CELL_SIZE,
    THICKNESS,
    MODULUS,
    STRENGTH,
    MATERIAL_DENSITY,
    GRAVITY,
    MEMBER_AREA,
    MEMBER_SECTION_MODULUS
};

/* A positive quantity. A bare number that is implausible in SI is warned of, or refused. */
double read_property(struct reader *reader, const struct node *node, enum property property,
                     double fallback);

/* A prescribed displacement or an imperfection. A large bare number is warned of. */
double read_offset(struct reader *reader, const struct node *node);

/* Refuses a thickness of `room` or more, at which members would overlap. */
double read_thickness(struct reader *reader, const struct node *node, double room,
                      const char *room_name);

/* Leaves both outputs alone if the key is left out. */
void read_joint(struct reader *reader, const struct node *node, mp_connection *connection,
                double *stiffness);

mp_member_theory read_theory(struct reader *reader, const struct node *node,
                             mp_member_theory fallback);

/* A shear value that was read from `node`; zero, with a warning, under the other theory. */
double if_timoshenko(struct reader *reader, const struct node *node, mp_member_theory theory,
                     double value);

#endif
