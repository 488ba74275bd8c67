/* SPDX-License-Identifier: MIT */
#include "input/suggestions.h"

#include "base/spelling.h"

#include <string.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Other names for what a key means. They are suggested and not accepted, since most could stand for
 * several keys, or for one with another sign or unit. */
static const struct other_name {
    const char *const *typed, *const *keys;
} other_names[] = {
    {WORDS("thickness", "t"), WORDS("thickness", "face_thickness", "core_thickness")},
    {WORDS("modulus", "youngs_modulus", "elastic_modulus", "e"),
     WORDS("modulus", "face_modulus", "core_modulus")},
    {WORDS("shear_modulus"), WORDS("face_shear_modulus", "core_shear_modulus")},
    {WORDS("wall_thickness", "web_thickness", "flute_thickness"), WORDS("core_thickness")},
    {WORDS("skin_thickness", "liner_thickness"), WORDS("face_thickness")},
    {WORDS("top_thickness", "top_face_thickness", "top_modulus", "top_face_modulus", "upper_face"),
     WORDS("top_face")},
    {WORDS("bottom_thickness", "bottom_face_thickness", "bottom_modulus", "bottom_face_modulus",
           "lower_face"),
     WORDS("bottom_face")},
    {WORDS("faces", "face_density", "face_yield_stress", "face_poisson_ratio",
           "face_thermal_expansion"),
     WORDS("top_face", "bottom_face")},
    {WORDS("nu", "poisson", "poissons"), WORDS("poisson_ratio")},
    {WORDS("alpha", "cte", "expansion", "thermal_expansion_coefficient"),
     WORDS("thermal_expansion")},
    {WORDS("rho"), WORDS("density")},
    {WORDS("yield"), WORDS("yield_stress")},
    {WORDS("plane_strain", "plane_stress"), WORDS("plane")},
    {WORDS("weld_stiffness"), WORDS("joint_stiffness")},
    {WORDS("via"), WORDS("through")},
    {WORDS("position", "at", "location"), WORDS("x")},
    {WORDS("side", "surface"), WORDS("face")},
    {WORDS("pressure"), WORDS("p")},
    {WORDS("force"), WORDS("fx", "fy")},
    {WORDS("moment", "mz"), WORDS("m_phi", "m_psi")},
    {WORDS("temperature", "delta_t", "dt", "rise"), WORDS("top", "bottom")},
    {WORDS("load_cases", "load_case"), WORDS("cases")},
    {WORDS("load_combinations", "load_combination", "combos"), WORDS("combinations")},
    {WORDS("criteria", "constraints", "requirements"), WORDS("limits")},
    {WORDS("moves", "movable", "rolling"), WORDS("moving")},
    {WORDS("max_deflection", "sag"), WORDS("deflection")},
    {WORDS("max_utilisation", "max_utilization"), WORDS("utilisation")},
    {WORDS("buckling_margin", "buckling_factor", "min_buckling"), WORDS("buckling")},
    {WORDS("min_frequency", "natural_frequency"), WORDS("frequency")},
};

/* Where the name of a key would not be enough, or would mislead. */
static const struct explanation {
    enum key_set_name set;
    const char *const *typed;
    const char *text;
} explanations[] = {
    {TEMPERATURE_KEYS, WORDS("temperature", "delta_t", "dt", "t", "rise", "value"),
     "give the rise at each face, as 'top' and 'bottom'; equal values warm the beam evenly"},
    {MEMBER_KEYS, WORDS("radius", "center", "centre", "arc"),
     "for an arc, give a third point on it as 'through'"},
    {FACE_KEYS, WORDS("face_thickness", "face_modulus", "face_shear_modulus"),
     "for one face, write it without 'face_'"},
    {MODEL_KEYS, WORDS("bearing", "bearings"),
     "list a bearing under 'supports', as {x: ..., type: roller, face: bottom}"},
    {MODEL_KEYS, WORDS("temperature", "heat"),
     "list it under 'loads', as {type: temperature, top: ..., bottom: ...}"},
    {MODEL_KEYS, WORDS("pressure"), "list it under 'loads', as {type: pressure, p: ...}"},
    {MODEL_KEYS, WORDS("mass", "masses", "added_mass"),
     "list it under 'loads', as {type: mass, x: ..., mass: ...}"},
    {CASE_KEYS, WORDS("factor", "factors"),
     "a case gets its factor in a combination, as {name: ..., factors: {cargo: 1.5}}"},
    {COMBINATION_KEYS, WORDS("cases", "loads"),
     "give the factor of each case under 'factors', such as {cargo: 1.5}"},
    {LIMIT_KEYS, WORDS("stress", "max_stress", "yield", "yield_stress", "safety_factor"),
     "limit the stress with 'utilisation', the share of core.yield_stress that it may reach"},
};

/* Terms of the field that are one slip away from a key or a word with another meaning. */
static const char *const not_misspellings[] = {"mode",    "modes",   "modal", "plate", "plates",
                                               "place",   "bounded", "tiled", "stops", "string",
                                               "strings", "trough",  NULL};

static bool is_among(const char *typed, const char *const *words)
{
    while (*words && !same_word(*words, typed)) {
        words++;
    }
    return *words != NULL;
}

static void add(struct advice *advice, const char *text)
{
    append_text(advice->text, sizeof advice->text, text);
}

static void add_choices(struct advice *advice, const char *const *words)
{
    add(advice, "use one of: ");
    for (const char *const *word = words; *word; word++) {
        add(advice, word == words ? "" : ", ");
        add(advice, *word);
    }
}

struct advice advice_on_word(const char *typed, const char *const *words)
{
    struct advice advice = {""};
    const char *nearest = is_among(typed, not_misspellings) ? NULL : nearest_word(typed, words);
    if (nearest) {
        snprintf(advice.text, sizeof advice.text, "did you mean '%s'?", nearest);
    } else {
        add_choices(&advice, words);
    }
    return advice;
}

/* The keys that `typed` is another name for; null if there are none. */
static const char *const *keys_meant_by(const char *typed)
{
    for (size_t i = 0; i < COUNT_OF(other_names); i++) {
        if (is_among(typed, other_names[i].typed)) {
            return other_names[i].keys;
        }
    }
    return NULL;
}

/* Each of these returns false, and adds nothing, if it has nothing to say. */

static bool add_explanation(struct advice *advice, const char *typed, const struct key_set *set)
{
    for (size_t i = 0; i < COUNT_OF(explanations); i++) {
        if (set == &key_sets[explanations[i].set] && is_among(typed, explanations[i].typed)) {
            add(advice, explanations[i].text);
            return true;
        }
    }
    return false;
}

static bool add_keys_meant(struct advice *advice, const char *const *meant,
                           const struct key_set *set)
{
    bool found = false;
    for (; meant && *meant; meant++) {
        if (has_key(set, *meant)) {
            add(advice, found ? "' or '" : "did you mean '");
            add(advice, *meant);
            found = true;
        }
    }
    add(advice, found ? "'?" : "");
    return found;
}

static bool add_types_with(struct advice *advice, const char *key, const struct key_set *set)
{
    bool found = false;
    for (const struct key_set *other = key_sets; other < key_sets + KEY_SET_COUNT; other++) {
        if (other->place == set->place && other->type && has_key(other, key)) {
            add(advice, found ? ", " : "that is for another type (");
            add(advice, other->type);
            found = true;
        }
    }
    add(advice, found ? "); " : "");
    return found;
}

static bool add_places_with(struct advice *advice, const char *key)
{
    bool found = false;
    for (const struct key_set *other = key_sets; other < key_sets + KEY_SET_COUNT; other++) {
        if (!other->type && has_key(other, key)) {
            add(advice, found ? ", or " : "that belongs ");
            add(advice, other->place);
            found = true;
        }
    }
    add(advice, found ? "; " : "");
    return found;
}

struct advice advice_on_key(const char *typed, const struct key_set *set)
{
    struct advice advice = {""};
    const char *const *meant = keys_meant_by(typed);
    if (add_explanation(&advice, typed, set) || add_keys_meant(&advice, meant, set)) {
        return advice;
    }
    /* A key that has a meaning elsewhere is no misspelling, however like one here it is. */
    if (add_types_with(&advice, meant ? meant[0] : typed, set) || add_places_with(&advice, typed) ||
        meant) {
        add(&advice, *advice.text ? "here, " : "");
        add_choices(&advice, set->keys);
        return advice;
    }
    return advice_on_word(typed, set->keys);
}
