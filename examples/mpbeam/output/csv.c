/* SPDX-License-Identifier: MIT */
#include "output/csv.h"

#include "base/atomic_file.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void csv_put_number(FILE *out, double value)
{
    if (!isnan(value)) {
        fprintf(out, "%.15g", value == 0 ? 0.0 : value);
    }
}

void csv_put_text(FILE *out, const char *text)
{
    char *printable = printable_copy(text);
    const bool quoted = strpbrk(printable, ",;\"") != NULL;
    if (quoted) {
        fputc('"', out);
    }
    /* Where the list separator is a semicolon, a spreadsheet starts a new field after each one. */
    bool starts_field = true;
    for (const char *c = printable; *c; c++) {
        if (starts_field && strchr("=+-@", *c)) {
            fputc('\'', out);
        }
        starts_field = *c == ';' || (starts_field && (*c == ' ' || *c == '"'));
        if (*c == '"') {
            fputc('"', out);
        }
        fputc(*c, out);
    }
    if (quoted) {
        fputc('"', out);
    }
    free(printable);
}

struct titled_table {
    const struct table *table;
    const char *title;
};

static bool write_table(FILE *out, const void *subject, struct problem *problem)
{
    const struct titled_table *titled = subject;
    const struct table *table = titled->table;
    (void)problem;
    for (size_t i = 0; i < table->column_count; i++) {
        fprintf(out, "%s,", table->columns[i].name);
    }
    fputs("title\n", out);
    for (size_t row = 0; row < table->row_count; row++) {
        for (size_t i = 0; i < table->column_count; i++) {
            csv_put_number(out, table->columns[i].values[row]);
            fputc(',', out);
        }
        csv_put_text(out, titled->title);
        fputc('\n', out);
    }
    return true;
}

bool csv_write_file(const char *path, struct table table, const char *title,
                    struct problem *problem)
{
    const struct titled_table subject = {&table, title};
    const bool written = replace_file(path, write_table, &subject, problem);
    table_free(&table);
    return written;
}
