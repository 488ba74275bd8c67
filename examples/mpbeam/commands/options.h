/* SPDX-License-Identifier: MIT */
/* The command line. */
#ifndef MPBEAM_OPTIONS_H
#define MPBEAM_OPTIONS_H

#include "base/problem.h"

#include <stddef.h>

enum command {
    COMMAND_CORE,
    COMMAND_SOLVE,
    COMMAND_COMPARE,
    COMMAND_BUCKLE,
    COMMAND_MODES,
    COMMAND_CHECK,
    COMMAND_SWEEP,
    COMMAND_OPTIMIZE,
    COMMAND_EXPORT,
    COMMAND_NEW,
    COMMAND_HELP,
    COMMAND_VERSION
};

/* What `solve --csv` writes. */
enum csv_table {
    TABLE_NODES,
    TABLE_ELEMENTS,
    TABLE_REACTIONS,
    TABLE_STEPS,
    TABLE_LATTICE_REACTIONS, /* this and the rest are of the lattice */
    TABLE_MEMBERS,
    TABLE_JOINTS,
    TABLE_BUCKLING_SHAPE
};

struct text_list {
    const char **items;
    size_t count;
};

/* Texts point into argv, and are null where not given. */
struct options {
    enum command command;
    const char *operand; /* the model file, "-" for standard input; the core type for `new` */
    struct text_list sets, varies;
    const char *case_name, *position;
    /* Output files. Each has been checked to be writable, and not the input or another output. */
    const char *csv, *vtk, *report, *inp, *output;
    bool file_on_stdout; /* one of them is "-", so nothing else is printed there */
    enum csv_table table;
    bool json, timing, loaded, modes, no_recovery;
    size_t count;                    /* of modes */
    size_t jobs;                     /* zero means one for each CPU */
    size_t shard_index, shard_count; /* the index counts from 1 */
};

/* Call options_free afterwards in any case. */
bool options_parse(struct options *options, int argc, char **argv, struct problem *problem);
void options_free(struct options *options);

/* True if the command prints a summary for people, which then carries the warnings too. */
bool shows_summary(const struct options *options);

#endif
