/* SPDX-License-Identifier: MIT */
/* The page around the drawings. */
#ifndef MPBEAM_PAGE_H
#define MPBEAM_PAGE_H

#include "output/report/svg.h"
#include "run/checked.h"

enum { MOST_ROWS = 20 }; /* of a table */

void page_begin(FILE *out, const struct model *model, const char *subtitle);
void page_end(FILE *out);

/* A chapter has a heading, and is printed on one sheet where it fits. */
void chapter_begin(FILE *out, const char *id, const char *heading);
void chapter_end(FILE *out);

/* Escaped text between a pair of tags. `tag` may have attributes after its name. */
void put_tagged(FILE *out, const char *tag, const char *format, ...) PRINTF_LIKE(3, 4);

/* A box in the style "success", "warning" or "failure". */
void put_alert(FILE *out, const char *style, const char *label, const char *message);

/* A key figure, within a <dl>. `caveat` may be empty. Lines tagged DETAIL may go between the two.
 */
#define DETAIL "dd class=\"place\""
void figure_begin(FILE *out, const char *name, const char *value, const char *caveat);
void figure_end(FILE *out);

/* A track that is filled up to `share`, in the style "bar", "bar over" or "range". */
void put_bar(FILE *out, const char *style, double share);

/* `headings` ends with null. */
void table_begin(FILE *out, const char *const *headings);

/* Starts row `index` of `count`, or ends the table and returns false. Long tables are cut, with a
 * note. */
bool table_row(FILE *out, size_t index, size_t count);

/* Such as "nonlinear beam". */
struct run_name {
    char text[32];
};
struct run_name run_name(const struct run *run);

/* The same, with the share of the load if the run fell short of it. */
struct state_name {
    char text[64];
};
struct state_name state_name(const struct run *run);

/* The same for the lattice of a run that has one, such as "nonlinear lattice" for a beam's too. */
struct state_name lattice_state_name(const struct run *run, const struct checked *checked);

#endif
