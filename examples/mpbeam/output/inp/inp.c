/* SPDX-License-Identifier: MIT */
/* Writing the input file's keywords. Its nodes and elements count from one. */
#include "output/inp/inp.h"

#include "base/atomic_file.h"
#include "base/text.h"
#include "output/inp/notices.h"
#include "run/build.h"

#include <string.h>

enum { X = 1, Y = 2, ABOUT_Z = 6 }; /* degrees of freedom */
enum { COMMENT_WIDTH = 76 };

struct inp {
    const struct model *model;
    struct inp_mesh mesh;
    struct notices notices;
};

struct real {
    char text[32];
};

/* CalculiX reads 20 characters of a field, and takes a spring's stiffness for a degree of freedom
 * unless it has a decimal point. */
static struct real real(double value)
{
    char digits[24];
    snprintf(digits, sizeof digits, "%.13g", value == 0 ? 0.0 : value);
    const int mantissa = (int)strcspn(digits, "e");
    struct real number;
    snprintf(number.text, sizeof number.text, "%.*s%s%s", mantissa, digits,
             strchr(digits, '.') ? "" : ".", digits + mantissa);
    return number;
}

/* Short lines that all start as comments, so that no text is ever read as a keyword. */
static void put_comment(FILE *out, const char *text)
{
    while (*text) {
        const char *end = text;
        const char *space = NULL;
        while (*end && end - text < COMMENT_WIDTH) {
            space = next_character(&end) == ' ' ? end : space;
        }
        end = *end && space ? space : end;
        fprintf(out, "** %.*s\n", (int)(end - text) - (end == space), text);
        text = end;
    }
}

static void put_heading(FILE *out, const struct inp *inp)
{
    fputs("*HEADING\nLattice written by mpbeam " MP_VERSION_STRING "\n", out);
    put_comment(out, inp->model->title);
    fputs("**\n", out);
    /* The lattice refuses direct iteration. */
    const bool picard = inp->model->analysis.method == MP_METHOD_PICARD;
    char usage[384];
    snprintf(usage, sizeof usage,
             "Units: m, N, Pa. Run with 'ccx NAME', without the .inp. For Abaqus, change B32R to "
             "B32. Node n of JOINTS is row n of 'mpbeam solve --set analysis.model=lattice%s "
             "--table joints --csv FILE'. Poisson's ratio is zero, so that a wide strip bends as a "
             "beam, not as a plate.",
             picard ? " --set analysis.method=newton" : "");
    put_comment(out, usage);
    for (size_t i = 0; i < inp->notices.count; i++) {
        fprintf(out, "**\n** Notice (%s):\n", inp->notices.items[i].code);
        put_comment(out, inp->notices.items[i].message);
    }
}

static void put_nodes(FILE *out, const struct inp_mesh *mesh)
{
    fputs("*NODE\n", out);
    for (size_t i = 0; i < mesh->node_count; i++) {
        const mp_point at = mesh->nodes[i].at;
        fprintf(out, "%zu, %s, %s, 0.\n", i + 1, real(at.x).text, real(at.y).text);
    }
    fprintf(out, "*NSET, NSET=JOINTS, GENERATE\n1, %zu\n*NSET, NSET=KNOTS\n", mesh->joint_count);
    for (size_t i = 0; i < mesh->node_count; i++) {
        if (mesh->nodes[i].needs_knot) {
            fprintf(out, "%zu\n", i + 1);
        }
    }
}

static void put_elements(FILE *out, const struct inp_mesh *mesh)
{
    fputs("*ELEMENT, TYPE=B32R, ELSET=BEAMS\n", out);
    for (size_t i = 0; i < mesh->element_count; i++) {
        const size_t *nodes = mesh->elements[i].nodes;
        fprintf(out, "%zu, %zu, %zu, %zu\n", i + 1, nodes[0] + 1, nodes[1] + 1, nodes[2] + 1);
    }
    for (size_t i = 0; i < mesh->group_count; i++) {
        const struct inp_group *group = &mesh->groups[i];
        char name[32] = "STUBS";
        if (i + 1 < mesh->group_count) {
            snprintf(name, sizeof name, "MEMBERS%zu", i + 1);
        } else {
            put_comment(out, "Stubs carry nothing, but keep them: CalculiX gives a node rotations "
                             "only where beams meet at an angle.");
        }
        fprintf(out, "*ELSET, ELSET=%s, GENERATE\n%zu, %zu\n", name, group->first + 1,
                group->first + group->count);
        fprintf(out, "*MATERIAL, NAME=%s\n*ELASTIC\n%s, 0.\n", name,
                real(group->rectangle.modulus).text);
        fprintf(out, "*BEAM SECTION, ELSET=%s, MATERIAL=%s, SECTION=RECT\n%s, %s\n0., 0., -1.\n",
                name, name, real(group->rectangle.width).text,
                real(group->rectangle.thickness).text);
    }
}

struct term {
    size_t node;
    int freedom;
    double factor;
};

/* The terms add up to zero, and the first is the one that is eliminated. */
static void put_equation(FILE *out, struct term a, struct term b, struct term c)
{
    const struct term terms[] = {a, b, c};
    const size_t count = c.factor != 0 ? 3 : 2;
    fprintf(out, "*EQUATION\n%zu\n", count);
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%zu, %d, %s%s", terms[i].node + 1, terms[i].freedom,
                real(terms[i].factor).text, i + 1 < count ? ", " : "\n");
    }
}

static void put_equality(FILE *out, size_t node, int freedom, struct term other)
{
    other.factor = -1;
    put_equation(out, (struct term){node, freedom, 1}, other, (struct term){0});
}

static struct term section_field(const struct inp_section *section, unsigned field, double factor)
{
    return (struct term){section->first + field / 2, field % 2 == 0 ? X : Y, factor};
}

/* Springs of one stiffness in a row share a set. */
struct spring_writer {
    FILE *out;
    size_t elements, sets;
    struct term open; /* the freedom and stiffness of the set being written; zero if none is */
};

static void end_springs(struct spring_writer *writer)
{
    if (writer->open.freedom != 0) {
        fprintf(writer->out, "*SPRING, ELSET=SPRINGS%zu\n%d\n%s\n", writer->sets,
                writer->open.freedom, real(writer->open.factor).text);
    }
    writer->open = (struct term){0};
}

static void put_spring(struct spring_writer *writer, struct term spring)
{
    if (spring.freedom != writer->open.freedom || spring.factor != writer->open.factor) {
        end_springs(writer);
        fprintf(writer->out, "*ELEMENT, TYPE=SPRING1, ELSET=SPRINGS%zu\n", ++writer->sets);
        writer->open = spring;
    }
    fprintf(writer->out, "%zu, %zu\n", ++writer->elements, spring.node + 1);
}

static void put_springs(FILE *out, const struct inp *inp)
{
    const struct inp_mesh *mesh = &inp->mesh;
    struct spring_writer writer = {.out = out, .elements = mesh->element_count};
    for (size_t i = 0; i < mesh->release_count; i++) {
        const struct inp_release *release = &mesh->releases[i];
        if (release->stiffness > 0) {
            put_spring(&writer, (struct term){release->angle_node, X, release->stiffness});
        }
    }
    for (size_t i = 0; i < inp->model->support_count; i++) {
        const struct model_support *support = &inp->model->supports[i];
        const struct inp_section *section = &mesh->sections[inp_section_at(mesh, support->x)];
        for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
            if (support->sprung & 1U << field && support->stiffness[field] > 0) {
                put_spring(&writer, section_field(section, field, support->stiffness[field]));
            }
        }
    }
    end_springs(&writer);
}

static void put_releases(FILE *out, const struct inp_mesh *mesh)
{
    if (mesh->release_count > 0) {
        put_comment(out, "Hinged and sprung ends move with their joints. A joint spring acts on a "
                         "spare node whose x displacement is the angle between end and joint.");
    }
    for (size_t i = 0; i < mesh->release_count; i++) {
        const struct inp_release *release = &mesh->releases[i];
        put_equality(out, release->end, X, (struct term){release->joint, X, 1});
        put_equality(out, release->end, Y, (struct term){release->joint, Y, 1});
        if (release->stiffness > 0) {
            const bool grounded = mesh->nodes[release->joint].prescribed_rotation != 0;
            put_equation(out, (struct term){release->angle_node, X, 1},
                         (struct term){release->end, ABOUT_Z, -1},
                         (struct term){release->joint, ABOUT_Z, grounded ? 0 : 1});
            fprintf(out, "*BOUNDARY\n%zu, 2, 3\n", release->angle_node + 1);
        }
    }
}

static void put_sections(FILE *out, const struct inp_mesh *mesh)
{
    put_comment(out, "Rigid sections: Ux = ux + y phi, Uy = uy, rotation = psi. The x and y "
                     "displacements of two spare nodes are (ux, uy) and (phi, psi).");
    for (size_t i = 0; i < mesh->tie_count; i++) {
        const struct inp_tie *tie = &mesh->ties[i];
        const struct inp_section *section = &mesh->sections[tie->section];
        put_equation(out, (struct term){tie->joint, X, 1}, section_field(section, MP_UX, -1),
                     section_field(section, MP_PHI, -tie->offset.y));
        put_equation(out, (struct term){tie->joint, Y, 1}, section_field(section, MP_UY, -1),
                     section_field(section, MP_PHI, tie->offset.x));
        put_equality(out, tie->joint, ABOUT_Z, section_field(section, MP_PSI, 1));
    }
    put_comment(out, "Nothing leaves the plane.");
    fputs("*BOUNDARY\nJOINTS, 3, 3\nKNOTS, 3, 5\n", out);
    for (size_t i = 0; i < mesh->section_count; i++) {
        fprintf(out, "%zu, 3, 3\n%zu, 3, 3\n", mesh->sections[i].first + 1,
                mesh->sections[i].first + 2);
    }
}

static void put_supports(FILE *out, const struct inp *inp)
{
    for (size_t i = 0; i < inp->model->support_count; i++) {
        const struct model_support *support = &inp->model->supports[i];
        const size_t section = inp_section_at(&inp->mesh, support->x);
        const unsigned fixed = support->held | support->moved;
        if (fixed) {
            fprintf(out, "** Support at x = %g m\n*BOUNDARY\n", support->x);
        }
        for (unsigned field = 0; field < MP_FIELD_COUNT; field++) {
            const struct term held = section_field(&inp->mesh.sections[section], field, 1);
            if (fixed & 1U << field) {
                fprintf(out, "%zu, %d, %d, %s\n", held.node + 1, held.freedom, held.freedom,
                        real(support->moved & 1U << field ? support->displacement[field] : 0).text);
            }
        }
    }
}

static void put_loads(FILE *out, const struct inp_mesh *mesh)
{
    static const int freedoms[] = {X, Y, ABOUT_Z};
    const char *keyword = "** All loads, self-weight included, as consistent nodal loads\n*CLOAD\n";
    for (size_t i = 0; i < mesh->node_count; i++) {
        for (size_t j = 0; j < COUNT_OF(freedoms); j++) {
            const double load = mesh->nodes[i].load[j];
            if (load != 0) {
                fprintf(out, "%s%zu, %d, %s\n", keyword, i + 1, freedoms[j], real(load).text);
                keyword = "";
            }
        }
    }
}

static void put_step(FILE *out, const struct inp *inp)
{
    const struct model_analysis *analysis = &inp->model->analysis;
    if (analysis->geometry == MP_GEOMETRY_LINEAR) {
        fputs("*STEP\n*STATIC\n", out);
    } else {
        const double step = 1 / (double)analysis->steps;
        fprintf(out, "*STEP, NLGEOM, INC=%zu\n*STATIC\n%s, 1., %s, %s\n", 1000 + analysis->steps,
                real(step).text, real(step / 1000).text, real(step).text);
    }
    put_supports(out, inp);
    put_loads(out, &inp->mesh);
    fputs("*NODE PRINT, NSET=JOINTS\nU\n*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n", out);
}

static bool write_inp(FILE *out, const void *subject, struct problem *problem)
{
    (void)problem;
    const struct inp *inp = subject;
    put_heading(out, inp);
    put_nodes(out, &inp->mesh);
    put_elements(out, &inp->mesh);
    put_springs(out, inp);
    /* Abaqus forbids using a degree of freedom after the equation that eliminates it, and the
     * releases use those that the sections eliminate. */
    put_releases(out, &inp->mesh);
    put_sections(out, &inp->mesh);
    put_step(out, inp);
    return true;
}

bool inp_write_file(const char *path, const struct model *model, struct problem *problem)
{
    struct model_analysis analysis = model->analysis;
    analysis.kind = analysis.kind->full;
    analysis.method = MP_METHOD_NEWTON;
    analysis.linear_solver = MP_LINEAR_SOLVER_AUTO;
    struct model perfect_model = *model;
    perfect_model.imperfection = MP_IMPERFECTION_NONE;
    perfect_model.imperfection_amplitude = 0;
    const bool imperfect = model->imperfection != MP_IMPERFECTION_NONE;
    struct run run;
    struct run perfect = {0};
    bool done = run_create(&run, model, &analysis, problem) &&
                (!imperfect || run_create(&perfect, &perfect_model, &analysis, problem));
    if (done) {
        struct inp inp = {.model = model,
                          .mesh = inp_mesh_create(&run, imperfect ? &perfect : &run)};
        inp.notices = inp_notices(&run, &inp.mesh);
        done = replace_file(path, write_inp, &inp, problem);
        for (size_t i = 0; done && i < inp.notices.count; i++) {
            tell_user("notice (%s): %s", inp.notices.items[i].code, inp.notices.items[i].message);
        }
        inp_mesh_free(&inp.mesh);
    }
    run_free(&run);
    run_free(&perfect);
    return done;
}
