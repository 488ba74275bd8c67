/* SPDX-License-Identifier: MIT */
#include "output/inp/notices.h"

#include "base/tuning.h"
#include "output/geometry.h"
#include "run/results.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

static void add_notice(struct notices *notices, const char *code, const char *format, ...)
    PRINTF_LIKE(3, 4);

static void add_notice(struct notices *notices, const char *code, const char *format, ...)
{
    struct notice *notice = &notices->items[notices->count++];
    notice->code = code;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(notice->message, sizeof notice->message, format, arguments);
    va_end(arguments);
}

/* A member's flexibility in sway is L^3 / (12 EI) + L / GAs, and the input file's GAs is EA / 2. */
static double sway_flexibility_change(const mp_member *member, double length)
{
    const double bending = length * length / (12 * member->bending_stiffness);
    const double shear = member->theory == MP_TIMOSHENKO ? 1 / member->shear_stiffness : 0;
    return (bending + 2 / member->axial_stiffness) / (bending + shear) - 1;
}

/* A load along a member gives a nodal moment at its end. At a released end that moment should act
 * on the member, but the library gives only the sum of the loads on each joint. */
static bool has_misplaced_moment(const struct inp_mesh *mesh, const mp_member *member,
                                 const mp_member_place *place)
{
    bool misplaced = false;
    for (size_t side = 0; side < 2; side++) {
        const struct member_end end = member_end(member, side);
        const struct inp_node *joint = &mesh->nodes[end.node];
        const struct inp_node *next =
            &mesh->nodes[member_joint(member, place, side == 0 ? 1 : place->divisions - 1)];
        const bool loaded_across = next->load[1] != 0 && next->at.x != joint->at.x;
        misplaced |= end.released && (loaded_across || next->load[0] != 0 || next->load[2] != 0);
    }
    return misplaced;
}

static void notice_members(struct notices *notices, const struct run *run,
                           const struct inp_mesh *mesh)
{
    double change = 0;
    bool replaced = false;
    bool misplaced = false;
    for (size_t i = 0; i < run_count(run, MP_MEMBERS); i++) {
        mp_member_place place;
        const mp_member member = run_member(run, i, &place);
        const double own = sway_flexibility_change(
            &member, distance(mesh->nodes[member.start].at, mesh->nodes[member.end].at));
        change = fabs(own) > fabs(change) ? own : change;
        replaced |= !is_plain_rectangle(&member);
        misplaced |= has_misplaced_moment(mesh, &member, &place);
    }
    if (fabs(change) >= NOTABLE_SHEAR_CHANGE) {
        add_notice(
            notices, "member_shear",
            "the input file's members have the shear stiffness EA/2 in place of the model's, which "
            "changes the sway flexibility of the worst one by %+.1f %%",
            100 * change);
    }
    if (replaced) {
        add_notice(
            notices, "equivalent_section",
            "members given by their stiffness became rectangles of the same EA and EI, so the "
            "input file gives their forces and deflections but not their stresses");
    }
    if (misplaced) {
        add_notice(notices, "released_end_load",
                   "the nodal moment of a load on a hinged or sprung member acts on the joint, not "
                   "on the member's end; the error falls with the square of member_divisions");
    }
}

struct notices inp_notices(const struct run *run, const struct inp_mesh *mesh)
{
    struct notices notices = {0};
    notice_members(&notices, run, mesh);
    if (run->analysis.geometry == MP_GEOMETRY_LINEAR) {
        return notices;
    }
    add_notice(&notices, "no_stability_check",
               "CalculiX does not check stability, and past a buckling load may end on another "
               "path without a word; 'mpbeam solve' tells whether this load is past one");
    bool turns = false;
    for (size_t i = 0; i < mesh->section_count; i++) {
        turns |= !(mesh->sections[i].fixed & MP_HOLD_PHI);
    }
    for (size_t i = 0; i < run->model->support_count; i++) {
        turns |= (run->model->supports[i].moved & MP_HOLD_PHI) != 0;
    }
    if (turns) {
        add_notice(&notices, "section_rotation",
                   "linear equations tie the rigid sections, so one that turns by phi stretches by "
                   "phi^2/2; disregard the stress in a member that lies in such a section");
    }
    if (run->model->analysis.method == MP_METHOD_ARC_LENGTH) {
        add_notice(
            &notices, "no_arc_length",
            "CalculiX has no arc-length method, so the input file takes load steps and cannot "
            "follow the path past a limit point");
    }
    return notices;
}
