/* SPDX-License-Identifier: MIT */
/* Typed values out of a tree. Only the first error is kept, so callers need not check after each
 * value. Every function takes a null node as "left out" and then returns its default. */
#ifndef MPBEAM_READER_H
#define MPBEAM_READER_H

#include "input/keys.h"
#include "model/names.h"

struct reader {
    struct model *model;
    struct problem *problem;
    bool failed;
    double span; /* for limits, once the supports are read */
};

enum measure {
    PURE_NUMBER,
    LENGTH,
    ANGLE,
    AREA,
    SECTION_MODULUS,
    FORCE,
    MOMENT,
    FORCE_PER_LENGTH,
    ROTATIONAL_STIFFNESS,
    ROTATIONAL_STIFFNESS_PER_WIDTH,
    BENDING_STIFFNESS,
    STRESS,
    PRESSURE,
    DENSITY,
    MASS,
    MASS_PER_LENGTH,
    MASS_TIMES_LENGTH,
    ACCELERATION,
    TEMPERATURE_RISE,
    EXPANSION,
    FREQUENCY
};

enum sign { ANY_SIGN, POSITIVE, NOT_NEGATIVE };

void reader_fail(struct reader *reader, const struct node *node, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Refuses anything but a map whose keys are all in the set. */
void expect_keys(struct reader *reader, const struct node *map, enum key_set_name name);

/* For an unknown key that comes from a slip in the syntax. False, with no error, for any other. */
bool refuse_mistyped_entry(struct reader *reader, const struct node *entry,
                           const struct node *previous);

/* node_get, but a missing key is an error. */
const struct node *required(struct reader *reader, const struct node *map, const char *key);

/* Refuses anything but a list of at most `most` items. Returns the first, if any. */
const struct node *read_list(struct reader *reader, const struct node *list, size_t most);

double read_quantity(struct reader *reader, const struct node *node, enum measure measure,
                     enum sign sign, double fallback);
double read_in_range(struct reader *reader, const struct node *node, double least, double most,
                     double fallback);
size_t read_count(struct reader *reader, const struct node *node, size_t most, size_t fallback);
int read_word(struct reader *reader, const struct node *node, const struct word *words,
              int fallback);
bool read_switch(struct reader *reader, const struct node *node, bool fallback);
mp_face read_face_word(struct reader *reader, const struct node *node);

/* A length along the beam, or start, middle or end. The beam must have been read. */
double read_position(struct reader *reader, const struct node *node, double fallback);

/* Null if `text` is none of the words. */
const struct word *find_word(const struct word *words, const char *text);

/* True for a number that has a unit of that measure after it. */
bool has_unit_of(const struct node *node, enum measure measure);

/* True for a number that has no unit after it. */
bool is_bare_number(const struct node *node);

#endif
