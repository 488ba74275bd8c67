/* SPDX-License-Identifier: MIT */
#include "output/terminal/messages.h"

#include "model/names.h"
#include "output/verdict.h"
#include "run/results.h"

void tell_file_warnings(const struct model *model)
{
    for (const struct model_warning *warning = model->warnings; warning; warning = warning->next) {
        tell_user("warning (%s): %s", warning->code, warning->message);
    }
}

void tell_library_warnings(const struct run *run, bool name_run)
{
    if (run->modes_unchecked) {
        tell_user(MODES_UNCHECKED, run->analysis.kind->full->name);
    } else if (run->recovery_state == RECOVERY_UNAVAILABLE) {
        const struct checked checked = run_checked(run);
        tell_user("%s", describe_check(run, &checked).text);
    }
    for (size_t i = 0; i < run_warning_count(run); i++) {
        const struct run_warning warning = run_warning(run, i);
        if (!warning.about_file && name_run) {
            tell_user("warning (%s, %s %s): %s", warning.code,
                      geometry_name(run->analysis.geometry), run->analysis.kind->name,
                      warning.message);
        } else if (!warning.about_file) {
            tell_user("warning (%s): %s", warning.code, warning.message);
        }
    }
}

/* A wrong guess can spoil the title unnoticed. A misread key or unit is refused, and so is a
 * --case that differs from its misread name. */
void tell_assumed_encoding(const struct document *document)
{
    const struct node *title = node_get(document->root, "title");
    for (const char *c = title ? title->text : ""; document->encoding_assumed && *c; c++) {
        if ((unsigned char)*c > 0x7F) {
            tell_user("%s is not UTF-8, and was read as Windows-1252; if the title '%s' looks "
                      "wrong, save the file as UTF-8",
                      title->file, title->text);
            return;
        }
    }
}
