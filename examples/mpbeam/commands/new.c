/* SPDX-License-Identifier: MIT */
#include "commands/new.h"

#include "input/read_model.h"
#include "input/reader.h"
#include "model/names.h"
#include "output/terminal/messages.h"
#include "output/yaml.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char hexagon_keys[] = "  flat_width: 50 mm          # of the horizontal core members\n"
                                   "  hexagon_width: 100 mm      # where the core meets a face\n";

static const char y_frame_keys[] = "  leg_height: 260 mm         # of the leg on the bottom face\n"
                                   "  flat_width: 80 mm          # of the flat on top of the leg\n"
                                   "  opening_width: 440 mm      # where the arms meet the top\n";

static const char trapezoid_keys[] =
    "  flat_width: 20 mm          # of each flat of the folded sheet\n"
    "  flats: welded              # or bonded; none is an extrusion\n";

static const char honeycomb_keys[] =
    "  rows: 3                    # of upright walls\n"
    "  zigzag: 1.3 mm             # shortens each wall; negative is re-entrant\n"
    "  joint_zones: true          # counts the size of joints, for thick walls\n";

static const char custom_keys[] =
    "  modulus: 210 GPa           # a member may have its own material and width\n"
    "  members:                   # faces included; points from the cell's centre\n"
    "    - {from: [-50 mm, 30 mm], to: [50 mm, 30 mm], thickness: 3 mm}\n"
    "    - {from: [-50 mm, -30 mm], to: [50 mm, -30 mm], thickness: 3 mm}\n"
    "    - {from: [-50 mm, -30 mm], to: [50 mm, 30 mm], thickness: 2 mm}\n"
    "    # A member on an edge is shared with the next cell: give it whole.\n"
    "    - {from: [50 mm, -30 mm], to: [50 mm, 30 mm], thickness: 2 mm}\n"
    "    # A third point makes a member a circular arc.\n"
    "    # - {from: [-50 mm, 30 mm], through: [0, 15 mm], to: [50 mm, 30 mm], thickness: 2 mm}\n";

static const char cell_options[] = "  # plane: strain            # for a strip of a wide panel\n"
                                   "  # poisson_ratio: 0.3       # which plane strain needs\n"
                                   "  # thermal_expansion: 12 ppm/K\n";

/* A matrix core has neither a width nor an expansion. */
static const char cell_loads[] =
    "  # - {type: pressure, p: 1 kPa}                # presses on the top face\n"
    "  # - {type: temperature, top: 2 K, bottom: 1 K}   # the rise at each face\n";

/* Nor has it a stress or a buckling margin. */
static const char cell_limits[] =
    "  # utilisation: 0.8         # the largest share of yield_stress\n"
    "  # buckling: 1.5            # the least buckling margin\n";

static const char matrix_keys[] =
    "  stiffness:                 # rows N, M, Qs, Qa, P; in N, N m and N m2\n"
    "    - [6.36e7, 0, 0, 0, 0]\n"
    "    - [0, 29517.16, 0, 0, 118.0622]\n"
    "    - [0, 0, 18136.26, 1738.737, 0]\n"
    "    - [0, 0, 1738.737, 18136.26, 0]\n"
    "    - [0, 118.0622, 0, 0, 165.7622]\n"
    "  mass_per_length: 2.92 kg/m # optional: self-weight, frequencies\n";

struct material {
    const char *modulus, *density, *yield_stress;
};

static const struct material steel = {"210 GPa", "7850 kg/m3", "355 MPa"};
static const struct material paper = {"4 GPa", "700 kg/m3", "15 MPa"};
static const struct material plastic = {"2.3 GPa", "1240 kg/m3", "45 MPa"};

/* Sizes are in mm; zero where the core has no such key. */
static const struct example {
    double length, height, face_thickness, core_thickness;
    const struct material *material;
    const char *own_keys;
    int cells, newtons_per_metre;
} examples[] = {[CORE_WEB] = {120, 43, 3, 4, &steel, "", 24, 300},
                [CORE_HEXAGONAL] = {150, 180, 2, 2, &steel, hexagon_keys, 48, 200},
                [CORE_Y_FRAME] = {530, 440, 6, 6, &steel, y_frame_keys, 30, 50},
                [CORE_CORRUGATED] = {530, 440, 6, 6, &steel, "", 30, 100},
                [CORE_TRAPEZOIDAL] = {100, 50, 2, 1, &steel, trapezoid_keys, 30, 200},
                [CORE_SINUSOIDAL] = {7.9, 3.9, 0.25, 0.2, &paper, "", 40, 10},
                [CORE_HONEYCOMB] = {9, 18, 1.5, 0.8, &plastic, honeycomb_keys, 40, 500},
                [CORE_CUSTOM] = {100, 60, 0, 0, &steel, custom_keys, 30, 1000},
                [CORE_MATRIX] = {120, 0, 0, 0, NULL, matrix_keys, 24, 300}};

static void print_core_keys(FILE *out, const struct example *example)
{
    const struct material *material = example->material;
    fprintf(out, "  length: %3g mm             # of one cell\n", example->length);
    if (material) {
        fprintf(out,
                "  height: %3g mm             # between the centre lines of the faces\n"
                "  width:   50 mm             # out of the plane\n"
                "  density: %-17s # optional: mass, self-weight, frequencies\n"
                "  yield_stress: %-12s # optional: utilisation\n"
                "  edges: periodic            # or tied, as in the paper: stiffer in shear\n",
                example->height, material->density, material->yield_stress);
    }
    if (material && example->face_thickness > 0) {
        fprintf(out,
                "  face_thickness: %g mm\n"
                "  core_thickness: %g mm\n"
                "  face_modulus: %s\n"
                "  core_modulus: %s\n"
                "  joint_stiffness: rigid     # core to face; or such as 2675 N m/rad\n",
                example->face_thickness, example->core_thickness, material->modulus,
                material->modulus);
    }
    fputs(example->own_keys, out);
    if (example->face_thickness > 0) {
        fprintf(out,
                "  # top_face: {thickness: %g mm}   # or bottom_face; its material may differ too\n"
                "  # core_density: 1000 kg/m3 # for a core of another material\n",
                2 * example->face_thickness);
    }
    fputs(material ? cell_options : "", out);
}

static void print_example(FILE *out, int type)
{
    const char *type_name = core_type_name((enum core_type)type);
    fprintf(out,
            "# A model for mpbeam: run it with 'mpbeam solve FILE'.\n"
            "# A bare number is SI (m, N, Pa, kg). A unit may follow any number.\n"
            "format: 1\n"
            "title: Beam with a %s core\n"
            "\n"
            "core:\n"
            "  type: %s\n",
            type_name, type_name);
    print_core_keys(out, &examples[type]);
    fprintf(
        out,
        "\n"
        "beam:\n"
        "  cells: %d\n"
        "  # imperfection: {shape: bow, amplitude: 1 mm}\n"
        "\n"
        "supports:                    # clamped, pinned, roller or guided\n"
        "  - {x: start, type: clamped}\n"
        "  - {x: end, type: clamped}\n"
        "  # - {x: 100 mm, type: roller, face: bottom}   # a bearing; the others are bulkheads\n"
        "  # - {x: middle, springs: {uy: 100 kN/m}}\n"
        "\n"
        "loads:                       # positive is up\n"
        "  - {type: distributed, q: -%d N/m}\n"
        "  # - {type: point, x: middle, fy: -200 N}\n"
        "%s"
        "  # - {type: mass, x: middle, mass: 0.1 kg}     # for modes and self_weight\n"
        "  # - {type: self_weight}\n"
        "\n"
        "limits:                      # for 'mpbeam check' and 'mpbeam optimize'\n"
        "  # deflection: span/300     # or a length\n"
        "%s"
        "\n"
        "analysis:                    # all optional\n"
        "  model: beam                # or lattice: every member, slower\n"
        "  geometry: nonlinear        # or linear\n"
        "  method: newton             # or picard, arc_length\n"
        "  steps: 20\n",
        examples[type].cells, examples[type].newtons_per_metre,
        examples[type].material ? cell_loads : "", examples[type].material ? cell_limits : "");
}

/* A changed model is read before it is printed, so that a mistake shows now. */
static bool print_changed(const char *text, const struct text_list *sets, struct problem *problem)
{
    struct document document = {0};
    struct document checked = {0};
    struct model model = {0};
    bool valid = document_parse(&document, "new", text, strlen(text), problem);
    for (size_t i = 0; valid && i < sets->count; i++) {
        valid = document_set(&document, "--set", sets->items[i], problem) != NULL;
    }
    if (valid) {
        document_copy(&checked, &document); /* reading fills in what segments inherit */
        valid = model_read(&model, &checked, MODEL_WHOLE, problem);
    }
    if (valid) {
        printf("%.*s", (int)(strstr(text, "format:") - text), text);
        print_yaml(stdout, &document, text);
        tell_file_warnings(&model);
    }
    document_free(&checked);
    document_free(&document);
    return valid;
}

bool command_new(const struct options *options, struct problem *problem)
{
    const struct node name = {.kind = NODE_TEXT, .text = options->operand, .file = "new"};
    struct reader reader = {.problem = problem};
    const int type = read_word(&reader, &name, core_types, CORE_WEB);
    if (reader.failed) {
        return false;
    }
    if (options->sets.count == 0) {
        print_example(stdout, type);
        return true;
    }
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (out) {
        print_example(out, type);
    }
    if (!out || fclose(out) != 0) {
        exit_out_of_memory();
    }
    const bool printed = print_changed(text, &options->sets, problem);
    free(text);
    return printed;
}
