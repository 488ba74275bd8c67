/* SPDX-License-Identifier: MIT */
/* Typed values out of a tree. The first error sticks, so a section reads as a plain list of its
 * keys. Every function takes a null node as "left out" and then returns its default. */
#ifndef MPBEAM_READER_H
#define MPBEAM_READER_H

#include "model/model.h"

struct reader {
    struct document *document;
    struct model *model;
    struct problem *problem;
    bool failed;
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
    BENDING_STIFFNESS,
    STRESS,
    DENSITY,
    MASS,
    MASS_PER_LENGTH,
    MASS_TIMES_LENGTH,
    ACCELERATION
};

enum sign { ANY_SIGN, POSITIVE, NOT_NEGATIVE };

/* One spelling of a choice. A list ends with a null name; a value's first name is its own, and
 * later ones are synonyms. */
struct word {
    const char *name;
    int value;
};

void reader_fail(struct reader *reader, const struct node *node, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Refuses anything but a map whose keys are all among the null-terminated `keys`. */
void expect_keys(struct reader *reader, const struct node *map, const char *const *keys);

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

/* A length along the beam, or start, middle or end. The beam must have been read. */
double read_position(struct reader *reader, const struct node *node, double fallback);

/* Null if `text` is none of the words; likewise for a value. */
const struct word *find_word(const struct word *words, const char *text);
const char *word_for(const struct word *words, int value);

/* True for a number that has no unit after it. */
bool is_bare_number(const struct node *node);

/* The sections. */
void read_core(struct reader *reader, const struct node *map, struct model_core *core);
void read_custom_core(struct reader *reader, const struct node *map, struct model_core *core);
void warn_of_custom_core(struct reader *reader, const struct model_core *core);
void read_beam(struct reader *reader, const struct node *map);
void read_supports(struct reader *reader, const struct node *list);
void read_loads(struct reader *reader, const struct node *list);
void read_analysis(struct reader *reader, const struct node *map);

extern const struct word core_types[];

#endif
