/* SPDX-License-Identifier: MIT */
/* Quantities, supports and loads in words, for the terminal and the report. */
#ifndef MPBEAM_OUTPUT_PHRASES_H
#define MPBEAM_OUTPUT_PHRASES_H

#include "model/model.h"

struct shown {
    char text[48];
};

/* Five digits, then `prefix` and `unit` as they are. */
struct shown show_plain(double value, const char *prefix, const char *unit);

/* Five digits and the SI prefix that suits them, as in "1.44 kN". */
struct shown show(double value, const char *unit);

/* In millimetres, however large or small, so that deflections can be compared at a glance. */
struct shown show_mm(double metres);

/* In metres, for places along the beam. */
struct shown show_m(double metres);

/* A few sentences. */
struct paragraph {
    char text[768];
};

/* "" for one, else "s". */
const char *plural(size_t count);

/* A support or a load in words, without its x or its face. */
struct phrase {
    char text[320];
};
struct phrase describe_support(const struct model_support *support);
struct phrase describe_load(const struct model_load *load);

/* The case or combination that the model's loads come from, such as "strength, with the left end of
 * wheel at x = 0.4 m". Empty if there is none. */
struct phrase describe_case(const struct model *model);

/* Its sum, such as "1.35 x cargo + 1.5 x wheel". Empty if that would only repeat its name. */
struct phrase describe_case_factors(const struct model *model);

/* Such as "top face"; empty for the default. */
const char *describe_face(mp_face face);

/* Such as " on the top face"; empty for the default. */
struct shown on_the(mp_face face);

/* A load with its x and its face. */
struct paragraph describe_placed_load(const struct model_load *load);

/* Such as "2.5 kg", or "2.5 kg, or 7.5 kg with the added mass". Empty if `own_mass` is NaN. */
struct phrase describe_mass(const struct model *model, double own_mass);

/* Appends ", name value" for each field in `mask`. A null `units` leaves the values out. */
struct field_units {
    const char *translation, *rotation;
};
void append_fields(char *text, size_t size, const char *const *names, unsigned mask,
                   const double *values, const struct field_units *units);

#endif
