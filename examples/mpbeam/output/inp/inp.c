/* SPDX-License-Identifier: MIT */
/* Writing the input file's keywords. Its nodes and elements count from one. */
#include "output/inp/inp.h"

#include "base/atomic_file.h"
#include "base/text.h"
#include "output/inp/constraints.h"
#include "output/inp/notices.h"
#include "output/phrases.h"
#include "run/analyses.h"
#include "run/build.h"
#include "run/results.h"

#include <math.h>
#include <string.h>

enum { COMMENT_WIDTH = 76, TERMS_PER_LINE = 3 };

static const int freedom_numbers[FREEDOM_COUNT] = {[ALONG_X] = 1, [ALONG_Y] = 2, [ABOUT_Z] = 6};

struct inp {
    const struct model *model;
    struct inp_mesh mesh;
    struct inp_constraints constraints;
    struct notices notices;
    size_t modes, rigid_modes; /* of a mesh that vibrates; `modes` are the elastic ones */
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

static void put_case(FILE *out, const struct model *model)
{
    const struct phrase name = describe_case(model);
    if (*name.text) {
        fputs("** Load case (give 'mpbeam solve' the same --case and --position):\n", out);
        put_comment(out, name.text);
        put_comment(out, describe_case_factors(model).text);
        fputs("**\n", out);
    }
}

static void put_heading(FILE *out, const struct inp *inp)
{
    fputs("*HEADING\nLattice written by mpbeam " MP_VERSION_STRING "\n", out);
    put_comment(out, inp->model->title);
    fputs("**\n", out);
    put_case(out, inp->model);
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
    fputs("*NODE, NSET=NALL\n", out);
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

/* The element set, its material and any orientation all have this name. */
static void put_section(FILE *out, const struct inp_mesh *mesh, const char *name,
                        const struct rectangle *shape)
{
    const bool orthotropic = shape->shear_modulus > 0;
    const struct real modulus = real(shape->modulus);
    fprintf(out, "*MATERIAL, NAME=%s\n", name);
    if (orthotropic) {
        const struct real other_shear = real(shape->modulus / 2);
        fprintf(out, "*ELASTIC, TYPE=ENGINEERING CONSTANTS\n%s, %s, %s, 0., 0., 0., %s, %s\n%s\n",
                modulus.text, modulus.text, modulus.text, real(shape->shear_modulus).text,
                other_shear.text, other_shear.text);
    } else {
        fprintf(out, "*ELASTIC\n%s, 0.\n", modulus.text);
    }
    if (mesh->vibrates) {
        fprintf(out, "*DENSITY\n%s\n", real(shape->density).text);
    }
    if (mesh->heated) {
        /* A solid that also grew across its axis would warp, which its knots would resist. */
        fprintf(out, "*EXPANSION, TYPE=ORTHO\n%s, 0., 0.\n", real(shape->expansion).text);
    }
    const bool oriented = orthotropic || mesh->heated;
    if (oriented) {
        const mp_point along = {cos(shape->angle), sin(shape->angle)};
        fprintf(out, "*ORIENTATION, NAME=%s\n%s, %s, 0., %s, %s, 0.\n", name, real(along.x).text,
                real(along.y).text, real(-along.y).text, real(along.x).text);
    }
    fprintf(out, "*BEAM SECTION, ELSET=%s, MATERIAL=%s, SECTION=RECT%s%s\n%s, %s\n0., 0., -1.\n",
            name, name, oriented ? ", ORIENTATION=" : "", oriented ? name : "",
            real(shape->width).text, real(shape->thickness).text);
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
        put_section(out, mesh, name, &group->rectangle);
    }
}

/* Springs of one stiffness in a row share a set. */
static void put_springs(FILE *out, const struct inp *inp)
{
    const struct term *springs = inp->constraints.springs;
    const size_t count = inp->constraints.spring_count;
    for (size_t i = 0, set = 0; i < count; i++) {
        if (i == 0 || springs[i - 1].factor != springs[i].factor) {
            fprintf(out, "*ELEMENT, TYPE=SPRING1, ELSET=SPRINGS%zu\n", ++set);
        }
        fprintf(out, "%zu, %zu\n", inp->mesh.element_count + i + 1, springs[i].node + 1);
        if (i + 1 == count || springs[i + 1].factor != springs[i].factor) {
            fprintf(out, "*SPRING, ELSET=SPRINGS%zu\n%d\n%s\n", set,
                    freedom_numbers[springs[i].freedom], real(springs[i].factor).text);
        }
    }
}

/* Without a spring on its node, CalculiX leaves no room in its matrix for a mass that an equation
 * spreads over several nodes, and stops. So each has an idle one, across the plane. */
static void put_masses(FILE *out, const struct inp *inp)
{
    size_t element = inp->mesh.element_count + inp->constraints.spring_count;
    size_t sets = 0;
    for (size_t i = 0; i < inp->mesh.node_count; i++) {
        if (inp->mesh.nodes[i].mass != 0) {
            sets++;
            fprintf(out, "*ELEMENT, TYPE=MASS, ELSET=MASS%zu\n%zu, %zu\n", sets, ++element, i + 1);
            fprintf(out, "*MASS, ELSET=MASS%zu\n%s\n", sets, real(inp->mesh.nodes[i].mass).text);
            fprintf(out, "*ELEMENT, TYPE=SPRING1, ELSET=IDLE\n%zu, %zu\n", ++element, i + 1);
        }
    }
    if (sets > 0) {
        put_comment(out, "These springs do nothing, but CalculiX needs them beside the masses.");
        fputs("*SPRING, ELSET=IDLE\n3\n0.\n", out);
    }
}

/* Term `index` of `count`. */
static void put_term(FILE *out, struct term term, size_t index, size_t count)
{
    fprintf(out, "%zu, %d, %s%s", term.node + 1, freedom_numbers[term.freedom],
            real(term.factor).text,
            index + 1 == count || (index + 1) % TERMS_PER_LINE == 0 ? "\n" : ", ");
}

/* The terms add up to zero, and the first is the one that is eliminated. */
static void put_equation(FILE *out, const struct equation *equation, size_t unit_node)
{
    const struct sum *sum = &equation->sum;
    const size_t count = 1 + sum->count + (sum->constant != 0);
    fprintf(out, "*EQUATION\n%zu\n", count);
    put_term(out, (struct term){equation->node, equation->freedom, 1}, 0, count);
    for (size_t i = 0; i < sum->count; i++) {
        const struct term term = sum->terms[i];
        put_term(out, (struct term){term.node, term.freedom, -term.factor}, i + 1, count);
    }
    if (sum->constant != 0) {
        put_term(out, (struct term){unit_node, ALONG_X, -sum->constant}, count - 1, count);
    }
}

static void put_boundary(FILE *out, size_t node, enum freedom freedom, double value)
{
    fprintf(out, "*BOUNDARY\n%zu, %d, %d, %s\n", node + 1, freedom_numbers[freedom],
            freedom_numbers[freedom], real(value).text);
}

/* Either those that have terms, or those that only prescribe a value. */
static void put_equations(FILE *out, const struct inp_constraints *constraints, bool with_terms)
{
    const char *purpose = NULL;
    bool has_constant = false;
    for (size_t i = 0; i < constraints->equations.count; i++) {
        const struct equation *equation = &constraints->equations.items[i];
        has_constant |= equation->sum.count > 0 && equation->sum.constant != 0;
        if ((equation->sum.count > 0) != with_terms) {
            continue;
        }
        if (equation->purpose != purpose) {
            purpose = equation->purpose;
            put_comment(out, purpose);
        }
        if (with_terms) {
            put_equation(out, equation, constraints->unit_node);
        } else {
            put_boundary(out, equation->node, equation->freedom, equation->sum.constant);
        }
    }
    if (!with_terms && has_constant) {
        put_comment(out, "This spare node supplies the constant terms of the equations.");
        put_boundary(out, constraints->unit_node, ALONG_X, 1);
    }
}

static void put_plane(FILE *out, const struct inp *inp)
{
    put_comment(out, "Nothing leaves the plane.");
    fputs("*BOUNDARY\nJOINTS, 3, 3\nKNOTS, 3, 5\n", out);
    for (size_t i = 0; i < inp->constraints.spring_count; i++) {
        fprintf(out, "%zu, 2, 2\n", inp->constraints.springs[i].node + 1);
    }
    for (size_t i = 0; i < inp->mesh.node_count; i++) {
        if (inp->mesh.nodes[i].is_spare) {
            fprintf(out, "%zu, 3, 3\n", i + 1);
        }
    }
}

static void put_loads(FILE *out, const struct inp_mesh *mesh)
{
    const char *keyword = "** All loads, self-weight included, as consistent nodal loads\n*CLOAD\n";
    for (size_t i = 0; i < mesh->node_count; i++) {
        const struct inp_node *node = &mesh->nodes[i];
        for (enum freedom freedom = ALONG_X; freedom < FREEDOM_COUNT; freedom++) {
            const double load =
                node->load[freedom] + (freedom == ABOUT_Z ? node->thermal_moment : 0);
            if (load != 0) {
                fprintf(out, "%s%zu, %d, %s\n", keyword, i + 1, freedom_numbers[freedom],
                        real(load).text);
                keyword = "";
            }
        }
    }
}

static void put_temperatures(FILE *out, const struct inp_mesh *mesh)
{
    fputs("*TEMPERATURE\n", out);
    for (size_t i = 0; i < mesh->node_count; i++) {
        fprintf(out, "%zu, %s\n", i + 1, real(mesh->nodes[i].temperature).text);
    }
}

static void put_static_step(FILE *out, const struct inp *inp)
{
    const struct model_analysis *analysis = &inp->model->analysis;
    if (inp->mesh.heated) {
        fputs("*INITIAL CONDITIONS, TYPE=TEMPERATURE\nNALL, 0.\n", out);
    }
    if (analysis->geometry == MP_GEOMETRY_LINEAR) {
        fputs("*STEP\n*STATIC\n", out);
    } else {
        const double step = 1 / (double)analysis->steps;
        fprintf(out, "*STEP, NLGEOM, INC=%zu\n*STATIC\n%s, 1., %s, %s\n", 1000 + analysis->steps,
                real(step).text, real(step / 1000).text, real(step).text);
    }
    put_equations(out, &inp->constraints, false);
    put_loads(out, &inp->mesh);
    if (inp->mesh.heated) {
        put_temperatures(out, &inp->mesh);
    }
    fputs("*NODE PRINT, NSET=JOINTS\nU\n*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n", out);
}

static void put_frequency_step(FILE *out, const struct inp *inp)
{
    if (inp->rigid_modes > 0) {
        fprintf(out, "** Rigid-body modes, which come first: %zu\n", inp->rigid_modes);
    }
    fprintf(out, "*STEP\n*FREQUENCY\n%zu\n", inp->rigid_modes + inp->modes);
    put_equations(out, &inp->constraints, false);
    fputs("*NODE PRINT, NSET=JOINTS\nU\n*NODE FILE\nU\n*END STEP\n", out);
}

static bool write_inp(FILE *out, const void *subject, struct problem *problem)
{
    (void)problem;
    const struct inp *inp = subject;
    put_heading(out, inp);
    put_nodes(out, &inp->mesh);
    put_elements(out, &inp->mesh);
    put_springs(out, inp);
    put_masses(out, inp);
    put_equations(out, &inp->constraints, true);
    put_plane(out, inp);
    if (inp->mesh.vibrates) {
        put_frequency_step(out, inp);
    } else {
        put_static_step(out, inp);
    }
    return true;
}

static bool write_lattice(const char *path, const struct run *run, const struct run *perfect,
                          size_t modes, struct problem *problem)
{
    struct inp inp = {.model = run->model,
                      .mesh = inp_mesh_create(run, perfect, modes > 0),
                      .modes = modes,
                      .rigid_modes = run_count(run, MP_RIGID_MODES)};
    bool done = inp_constrain(&inp.constraints, &inp.mesh, perfect, problem);
    if (done) {
        inp_add_stubs(&inp.mesh);
        inp.notices = inp_notices(run, &inp.mesh);
        done = replace_file(path, write_inp, &inp, problem);
    }
    for (size_t i = 0; done && i < run_warning_count(run); i++) {
        const struct run_warning warning = run_warning(run, i);
        if (warning.about_drawing) {
            tell_user("warning (%s): %s", warning.code, warning.message);
        }
    }
    for (size_t i = 0; done && i < inp.notices.count; i++) {
        tell_user("notice (%s): %s", inp.notices.items[i].code, inp.notices.items[i].message);
    }
    inp_constraints_free(&inp.constraints);
    inp_mesh_free(&inp.mesh);
    return done;
}

bool inp_write_file(const char *path, const struct model *model, size_t modes,
                    struct problem *problem)
{
    struct model_analysis analysis = model->analysis;
    analysis.kind = analysis.kind->full;
    analysis.method = MP_METHOD_NEWTON;
    analysis.linear_solver = MP_LINEAR_SOLVER_AUTO;
    analysis.allows_rigid_motion = modes > 0;
    struct model perfect_model = *model;
    perfect_model.imperfection = MP_IMPERFECTION_NONE;
    perfect_model.imperfection_amplitude = 0;
    const bool imperfect = model->imperfection != MP_IMPERFECTION_NONE;
    struct run run;
    struct run perfect = {0};
    const bool done = run_create(&run, model, &analysis, problem) &&
                      (modes == 0 || check_mass(&run, problem)) &&
                      (!imperfect || run_create(&perfect, &perfect_model, &analysis, problem)) &&
                      write_lattice(path, &run, imperfect ? &perfect : &run, modes, problem);
    run_free(&run);
    run_free(&perfect);
    return done;
}
