/* SPDX-License-Identifier: MIT */
#include "output/terminal/solve_command.h"

#include "output/findings.h"
#include "output/terminal/screen.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool needs_quotes(const char *word)
{
    for (; *word; word++) {
        if (!isalnum((unsigned char)*word) && !strchr("./_+-=:,", *word)) {
            return true;
        }
    }
    return false;
}

/* `option` may be empty. */
static void print_argument(size_t *column, const char *option, const char *value)
{
    const bool quoted = needs_quotes(value);
    const size_t length = strlen(option) + strlen(value) + (quoted ? 3 : 1);
    if (*column + length + strlen(" \\") > LABEL_WIDTH + TEXT_WIDTH) {
        printf(" \\\n%*s", LABEL_WIDTH + 1, "");
        *column = LABEL_WIDTH + 1;
    }
    *column += length;
    char *printable = printable_copy(value);
    printf(" %s%s", option, quoted ? "'" : "");
    for (const char *c = printable; *c; c++) {
        printf(*c == '\'' ? "'\\%c'" : "%c", *c);
    }
    fputs(quoted ? "'" : "", stdout);
    free(printable);
}

/* "2 mm" as "2mm", which a shell takes without quotes. In "2 1/K" the space must stay. */
static struct value_text without_space(const struct value_text *value)
{
    struct value_text joined = *value;
    char *space = strchr(joined.text, ' ');
    if (space) {
        memmove(space, space + 1, strlen(space));
    }
    return value_in_si(&joined) == value_in_si(value) ? joined : *value;
}

void print_solve_command(const char *label, const struct model_origin *origin,
                         const struct model *model, const struct combination_result *result)
{
    const bool vibrates = result->governing == LIMIT_FREQUENCY;
    size_t column = LABEL_WIDTH + strlen("mpbeam solve");
    char text[LONGEST_VARIABLE + sizeof(struct value_text)];
    printf("%-*smpbeam %s", LABEL_WIDTH, label, vibrates ? "modes" : "solve");
    print_argument(&column, "", strcmp(origin->file, "-") == 0 ? "FILE" : origin->file);
    for (size_t i = 0; i < origin->set_count; i++) {
        print_argument(&column, "--set ", origin->sets[i]);
    }
    for (size_t i = 0; i < origin->variable_count; i++) {
        snprintf(text, sizeof text, "%s=%s", origin->variables[i].key,
                 without_space(&origin->values[i]).text);
        print_argument(&column, "--set ", text);
    }
    if (vibrates && model->analysis.kind != model->analysis.kind->full) {
        snprintf(text, sizeof text, "analysis.model=%s", model->analysis.kind->full->name);
        print_argument(&column, "--set ", text);
    }
    if (names_combinations(model)) {
        print_argument(&column, "--case ", result->combination->name);
    }
    if (result->combination->moving && !isnan(result->position)) {
        snprintf(text, sizeof text, "%.9g", result->position);
        print_argument(&column, "--position ", text);
    }
    putchar('\n');
}
