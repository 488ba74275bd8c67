/* SPDX-License-Identifier: MIT */
#include "input/properties.h"

#include "base/tuning.h"

#include <math.h>

#define FORGOTTEN_UNIT "a bare %g means %g %s; if you meant %g %s, write the unit"

static const struct word theories[] = {{"euler_bernoulli", MP_EULER_BERNOULLI},
                                       {"timoshenko", MP_TIMOSHENKO},
                                       {"euler", MP_EULER_BERNOULLI},
                                       {"bernoulli", MP_EULER_BERNOULLI},
                                       {NULL, 0}};

/* The range of a bare number that is plausible in SI. A number with its unit may be anything. */
static const struct plausible {
    enum measure measure;
    double least, most;
    const char *si_unit, *likely_unit;
} plausible[] = {
    [CELL_SIZE] = {LENGTH, 0, LARGEST_PLAUSIBLE_CELL_SIZE, "m", "mm"},
    [THICKNESS] = {LENGTH, 0, LARGEST_PLAUSIBLE_THICKNESS, "m", "mm"},
    [MODULUS] = {STRESS, LEAST_PLAUSIBLE_MODULUS, HUGE_VAL, "Pa", "GPa"},
    [STRENGTH] = {STRESS, LEAST_PLAUSIBLE_STRENGTH, HUGE_VAL, "Pa", "MPa"},
    [MATERIAL_DENSITY] = {DENSITY, LEAST_PLAUSIBLE_DENSITY, HUGE_VAL, "kg/m3", "g/cm3"},
    [GRAVITY] = {ACCELERATION, 0, LARGEST_PLAUSIBLE_GRAVITY, "m/s2", "mm/s2"},
    [MEMBER_AREA] = {AREA, 0, LARGEST_PLAUSIBLE_AREA, "m2", "mm2"},
    [MEMBER_SECTION_MODULUS] = {SECTION_MODULUS, 0, LARGEST_PLAUSIBLE_SECTION_MODULUS, "m3",
                                "mm3"}};

static const char *likely_unit(enum property property, double value)
{
    if (property == MODULUS && value > LARGEST_MODULUS_IN_GPA) {
        return "MPa";
    }
    if (property == MATERIAL_DENSITY && value < LARGEST_DENSITY_IN_KG_PER_MM3) {
        return value < LARGEST_DENSITY_IN_TONNES_PER_MM3 ? "t/mm3" : "kg/mm3";
    }
    return plausible[property].likely_unit;
}

double read_property(struct reader *reader, const struct node *node, enum property property,
                     double fallback)
{
    const struct plausible *range = &plausible[property];
    const double value = read_quantity(reader, node, range->measure, POSITIVE, fallback);
    if (reader->failed || (value >= range->least && value <= range->most) ||
        !is_bare_number(node)) {
        return value;
    }
    const char *likely = likely_unit(property, value);
    if (property == MODULUS) {
        reader_fail(reader, node, FORGOTTEN_UNIT, value, value, range->si_unit, value, likely);
    } else {
        model_warn(reader->model, node, "suspicious_unit", FORGOTTEN_UNIT, value, value,
                   range->si_unit, value, likely);
    }
    return value;
}

double read_offset(struct reader *reader, const struct node *node)
{
    const double offset = read_quantity(reader, node, LENGTH, ANY_SIGN, 0);
    if (!reader->failed && fabs(offset) > LARGEST_PLAUSIBLE_OFFSET * reader->model->length &&
        is_bare_number(node)) {
        model_warn(reader->model, node, "suspicious_unit", FORGOTTEN_UNIT, offset, offset, "m",
                   offset, "mm");
    }
    return offset;
}

double read_thickness(struct reader *reader, const struct node *node, double room,
                      const char *room_name)
{
    const double value = read_quantity(reader, node, LENGTH, POSITIVE, 0);
    if (node && value >= room) {
        reader_fail(reader, node, "%g m is not less than the cell's %s, %g m; %s", value, room_name,
                    room,
                    is_bare_number(node) ? "a bare number is in metres, so add the unit, such as mm"
                                         : "check both");
    }
    return read_property(reader, node, THICKNESS, 0);
}

void read_joint(struct reader *reader, const struct node *node, mp_connection *connection,
                double *stiffness)
{
    static const struct word joints[] = {{"rigid", MP_CONNECTION_RIGID},
                                         {"hinge", MP_CONNECTION_SPRING},
                                         {"hinged", MP_CONNECTION_SPRING},
                                         {"pinned", MP_CONNECTION_SPRING},
                                         {NULL, 0}};
    if (node) {
        const struct word *word = find_word(joints, node->text);
        *connection = word ? (mp_connection)word->value : MP_CONNECTION_SPRING;
        *stiffness = word ? 0 : read_quantity(reader, node, ROTATIONAL_STIFFNESS, NOT_NEGATIVE, 0);
    }
}

mp_member_theory read_theory(struct reader *reader, const struct node *node,
                             mp_member_theory fallback)
{
    return (mp_member_theory)read_word(reader, node, theories, (int)fallback);
}

double if_timoshenko(struct reader *reader, const struct node *node, mp_member_theory theory,
                     double value)
{
    if (node && theory != MP_TIMOSHENKO) {
        model_warn(reader->model, node, "unused_key", "has no effect without 'theory: timoshenko'");
    }
    return theory == MP_TIMOSHENKO ? value : 0;
}
