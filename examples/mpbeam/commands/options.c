/* SPDX-License-Identifier: MIT */
#include "commands/options.h"

#include "base/atomic_file.h"
#include "base/limits.h"
#include "base/memory.h"
#include "base/paths.h"
#include "base/spelling.h"
#include "base/text.h"
#include "base/tuning.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *const command_names[] = {[COMMAND_CORE] = "core",
                                            [COMMAND_SOLVE] = "solve",
                                            [COMMAND_COMPARE] = "compare",
                                            [COMMAND_BUCKLE] = "buckle",
                                            [COMMAND_MODES] = "modes",
                                            [COMMAND_CHECK] = "check",
                                            [COMMAND_SWEEP] = "sweep",
                                            [COMMAND_OPTIMIZE] = "optimize",
                                            [COMMAND_EXPORT] = "export",
                                            [COMMAND_NEW] = "new",
                                            [COMMAND_HELP] = "help",
                                            [COMMAND_VERSION] = "version",
                                            NULL};

static const char *const table_names[] = {[TABLE_NODES] = "nodes",
                                          [TABLE_ELEMENTS] = "elements",
                                          [TABLE_REACTIONS] = "reactions",
                                          [TABLE_STEPS] = "steps",
                                          [TABLE_LATTICE_REACTIONS] = "lattice_reactions",
                                          [TABLE_MEMBERS] = "members",
                                          [TABLE_JOINTS] = "joints",
                                          [TABLE_BUCKLING_SHAPE] = "buckling_shape",
                                          NULL};

/* Those up to LAST_SWITCH take no value. */
enum option {
    JSON,
    TIMING,
    LOADED,
    MODES,
    NO_RECOVERY,
    SET,
    VARY,
    CSV,
    VTK,
    REPORT,
    INP,
    OUTPUT,
    CASE,
    POSITION,
    TABLE,
    COUNT,
    JOBS,
    SHARD,
    OPTION_COUNT,
    LAST_SWITCH = NO_RECOVERY
};

static const char *const option_names[OPTION_COUNT + 1] = {
    [JSON] = "--json",     [TIMING] = "--timing",
    [LOADED] = "--loaded", [NO_RECOVERY] = "--no-recovery",
    [SET] = "--set",       [VARY] = "--vary",
    [CSV] = "--csv",       [VTK] = "--vtk",
    [REPORT] = "--report", [INP] = "--inp",
    [TABLE] = "--table",   [COUNT] = "--count",
    [MODES] = "--modes",   [JOBS] = "--jobs",
    [SHARD] = "--shard",   [OUTPUT] = "--output",
    [CASE] = "--case",     [POSITION] = "--position"};

#define BIT(option) (1U << (option))
#define LOAD_OPTIONS (BIT(SET) | BIT(CASE) | BIT(POSITION))
#define DESIGN_OPTIONS (BIT(SET) | BIT(CASE) | BIT(JSON) | BIT(REPORT) | BIT(JOBS))
#define ANALYSIS_OPTIONS (LOAD_OPTIONS | BIT(JSON) | BIT(TIMING) | BIT(NO_RECOVERY))

static const unsigned allowed_options[COMMAND_VERSION + 1] = {
    [COMMAND_CORE] = BIT(SET) | BIT(JSON),
    [COMMAND_SOLVE] = ANALYSIS_OPTIONS | BIT(CSV) | BIT(TABLE) | BIT(VTK) | BIT(REPORT),
    [COMMAND_COMPARE] = ANALYSIS_OPTIONS | BIT(CSV) | BIT(REPORT),
    [COMMAND_BUCKLE] = LOAD_OPTIONS | BIT(JSON) | BIT(TIMING) | BIT(COUNT),
    [COMMAND_MODES] = ANALYSIS_OPTIONS | BIT(COUNT) | BIT(LOADED),
    [COMMAND_CHECK] = DESIGN_OPTIONS,
    [COMMAND_SWEEP] = DESIGN_OPTIONS | BIT(NO_RECOVERY) | BIT(VARY) | BIT(CSV) | BIT(SHARD),
    [COMMAND_OPTIMIZE] = DESIGN_OPTIONS | BIT(VARY) | BIT(OUTPUT),
    [COMMAND_EXPORT] = LOAD_OPTIONS | BIT(INP) | BIT(MODES) | BIT(COUNT),
    [COMMAND_NEW] = BIT(SET)};

/* The command that does what a noun names, or null. */
static const char *command_for_noun(const char *typed)
{
    static const char *const nouns[][2] = {
        {"buckling", "buckle"},  {"comparison", "compare"},    {"frequencies", "modes"},
        {"modal", "modes"},      {"optimisation", "optimize"}, {"optimization", "optimize"},
        {"optimum", "optimize"}, {"capacity", "check"}};
    for (size_t i = 0; i < COUNT_OF(nouns); i++) {
        if (same_word(typed, nouns[i][0])) {
            return nouns[i][1];
        }
    }
    return NULL;
}

/* The index of `typed` in `names`, or -1 with the problem set. */
static int find_name(const char *typed, const char *const *names, const char *what,
                     struct problem *problem)
{
    for (int i = 0; names[i]; i++) {
        if (same_word(typed, names[i])) {
            return i;
        }
    }
    const char *nearest = nearest_word(typed, names);
    if (!nearest && names == command_names) {
        nearest = command_for_noun(typed);
    }
    if (nearest) {
        problem_set(problem, "unknown %s '%.60s'; did you mean '%s'?", what, typed, nearest);
    } else {
        problem_set(problem, "unknown %s '%.60s'; see 'mpbeam --help'", what, typed);
    }
    return -1;
}

/* Reads digits that end at `terminator`. Returns what follows, or null unless 1 <= value <= most.
 */
static const char *read_whole_number(const char *text, char terminator, size_t most, size_t *value)
{
    const size_t digits = strspn(text, "0123456789");
    *value = digits > 0 && digits < 10 ? strtoul(text, NULL, 10) : 0;
    return text[digits] == terminator && *value >= 1 && *value <= most ? text + digits + 1 : NULL;
}

static bool read_count_option(enum option option, const char *text, size_t most, size_t *value,
                              struct problem *problem)
{
    return !text || read_whole_number(text, '\0', most, value) ||
           problem_set(problem, "%s must be a whole number from 1 to %zu, not '%.60s'",
                       option_names[option], most, text);
}

static bool read_shard(struct options *options, const char *text, struct problem *problem)
{
    if (!text) {
        return true;
    }
    const char *rest = read_whole_number(text, '/', MAX_DESIGNS, &options->shard_index);
    return (rest && read_whole_number(rest, '\0', MAX_DESIGNS, &options->shard_count) &&
            options->shard_index <= options->shard_count) ||
           problem_set(problem, "--shard must be I/N, with I from 1 to N, not '%.60s'", text);
}

static bool read_table(struct options *options, const char *text, struct problem *problem)
{
    if (!text) {
        return true;
    }
    if (!options->csv) {
        return problem_set(problem, "--table chooses what --csv writes; add --csv FILE");
    }
    const int table = find_name(text, table_names, "table", problem);
    options->table = table < 0 ? TABLE_NODES : (enum csv_table)table;
    return table >= 0;
}

static bool check_output(struct options *options, const char *const *values, enum option option,
                         struct problem *problem)
{
    const char *path = values[option];
    const char *name = option_names[option];
    const bool from_stdin = strcmp(options->operand, "-") == 0;
    if (strcmp(path, "-") == 0) {
        const bool taken = options->json || options->file_on_stdout ||
                           (options->command == COMMAND_SWEEP && !options->csv);
        options->file_on_stdout = true;
        return !taken || problem_set(problem,
                                     "%s %s: standard output already has other results; "
                                     "name a file",
                                     name, path);
    }
    if (from_stdin ? is_open_on(path, STDIN_FILENO) : same_file(path, options->operand)) {
        return problem_set(problem, "%s %s would overwrite the model; name another file", name,
                           path);
    }
    if (descriptor_named(path) < 0 &&
        (is_open_on(path, STDOUT_FILENO) || is_open_on(path, STDERR_FILENO))) {
        return problem_set(problem,
                           "%s %s is where mpbeam's own output goes; name another file, "
                           "or write %s -",
                           name, path, name);
    }
    for (enum option other = CSV; other < option; other++) {
        if (values[other] && same_file(values[other], path)) {
            return problem_set(problem, "%s and %s both name %s; give each its own file",
                               option_names[other], name, path);
        }
    }
    return check_replaceable(path, problem);
}

static bool interpret(struct options *options, const char *const *values, struct problem *problem)
{
    const char *command = command_names[options->command];
    if (!options->operand) {
        return options->command == COMMAND_NEW
                   ? problem_set(problem,
                                 "'new' needs a core: web, hexagonal, y_frame, corrugated, "
                                 "trapezoidal, sinusoidal, honeycomb, custom or matrix")
                   : problem_set(problem, "'%s' needs a model file, or - for standard input",
                                 command);
    }
    if (options->command == COMMAND_SWEEP && options->varies.count == 0) {
        return problem_set(problem, "'sweep' needs --vary KEY=FROM:TO:N");
    }
    if (options->command == COMMAND_OPTIMIZE && options->varies.count == 0) {
        return problem_set(problem, "'optimize' needs --vary KEY=FROM:TO");
    }
    if (options->command == COMMAND_EXPORT && !values[INP]) {
        return problem_set(problem, "'export' needs --inp FILE");
    }
    if (options->command == COMMAND_EXPORT && values[COUNT] && !values[MODES]) {
        return problem_set(problem, "--count is the number of natural frequencies; add --modes");
    }
    options->modes = values[MODES] != NULL;
    options->json = values[JSON] != NULL;
    options->timing = values[TIMING] != NULL;
    options->loaded = values[LOADED] != NULL;
    options->no_recovery = values[NO_RECOVERY] != NULL;
    options->csv = values[CSV];
    options->vtk = values[VTK];
    options->report = values[REPORT];
    options->inp = values[INP];
    options->output = values[OUTPUT];
    options->case_name = values[CASE];
    options->position = values[POSITION];
    if (options->command == COMMAND_SWEEP && options->json && options->csv) {
        return problem_set(problem, "'sweep' writes its rows once; give --json or --csv, not both");
    }
    for (enum option option = CSV; option <= OUTPUT; option++) {
        if (values[option] && !check_output(options, values, option, problem)) {
            return false;
        }
    }
    return read_table(options, values[TABLE], problem) &&
           read_count_option(COUNT, values[COUNT], MAX_MODES, &options->count, problem) &&
           read_count_option(JOBS, values[JOBS], MAX_JOBS, &options->jobs, problem) &&
           read_shard(options, values[SHARD], problem);
}

/* Reads the option at **arguments, as "--name", "--name value" or "--name=value". */
static bool read_option(struct options *options, char ***arguments, const char **values,
                        struct problem *problem)
{
    const char *argument = **arguments;
    const char *equals = strchr(argument, '=');
    char typed[64];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(argument, "="), argument);
    const int option = find_name(typed, option_names, "option", problem);
    if (option < 0) {
        return false;
    }
    const char *name = option_names[option];
    if (!(allowed_options[options->command] & BIT(option))) {
        return problem_set(problem, "'%s' does not take %s; see 'mpbeam --help'",
                           command_names[options->command], name);
    }
    if (option <= LAST_SWITCH) {
        values[option] = name;
        return !equals || problem_set(problem, "%s takes no value", name);
    }
    const char *value = equals ? equals + 1 : *++*arguments;
    if (!value || !*value || (!equals && strncmp(value, "--", 2) == 0)) {
        return problem_set(problem, "%s needs a value; see 'mpbeam --help'", name);
    }
    if (option == SET || option == VARY) {
        struct text_list *list = option == SET ? &options->sets : &options->varies;
        list->items[list->count++] = value;
        return true;
    }
    if (values[option]) {
        return problem_set(problem, "%s is given twice; keep one", name);
    }
    values[option] = value;
    return true;
}

static bool asks_for(char **arguments, const char *option, const char *short_option)
{
    for (; *arguments && strcmp(*arguments, "--") != 0; arguments++) {
        if (strcmp(*arguments, option) == 0 || strcmp(*arguments, short_option) == 0) {
            return true;
        }
    }
    return false;
}

bool options_parse(struct options *options, int argc, char **argv, struct problem *problem)
{
    *options = (struct options){.count = DEFAULT_MODE_COUNT, .shard_index = 1, .shard_count = 1};
    if (argc < 2) {
        return problem_set(problem, "give a command, as in 'mpbeam solve FILE'; 'mpbeam --help' "
                                    "lists them");
    }
    const int command = asks_for(argv + 1, "--help", "-h")      ? COMMAND_HELP
                        : asks_for(argv + 1, "--version", "-V") ? COMMAND_VERSION
                        : same_word(argv[1], "optimise")
                            ? COMMAND_OPTIMIZE
                            : find_name(argv[1], command_names, "command", problem);
    if (command < 0) {
        if (argv[1][0] == '-' || access(argv[1], F_OK) == 0) {
            problem_set(problem, "the command comes first, as in 'mpbeam solve FILE --json'");
        }
        return false;
    }
    options->command = (enum command)command;
    if (command == COMMAND_HELP || command == COMMAND_VERSION) {
        return true;
    }
    options->sets.items = allocate((size_t)argc, sizeof(const char *));
    options->varies.items = allocate((size_t)argc, sizeof(const char *));
    const char *values[OPTION_COUNT] = {0};
    bool options_ended = false;
    for (char **argument = argv + 2; *argument; argument++) {
        if (!options_ended && strcmp(*argument, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && (*argument)[0] == '-' && (*argument)[1]) {
            if (!read_option(options, &argument, values, problem)) {
                return false;
            }
        } else if (options->operand) {
            return problem_set(problem,
                               "'%s' takes one argument, but got '%.200s' and '%.200s'; put a "
                               "value that has a space in quotes",
                               command_names[command], options->operand, *argument);
        } else {
            options->operand = *argument;
        }
    }
    return interpret(options, values, problem);
}

void options_free(struct options *options)
{
    free(options->sets.items);
    free(options->varies.items);
    *options = (struct options){0};
}

bool shows_summary(const struct options *options)
{
    return options->command != COMMAND_EXPORT && !options->json && !options->file_on_stdout;
}
