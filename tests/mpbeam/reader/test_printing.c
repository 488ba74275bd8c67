/* SPDX-License-Identifier: MIT */
/* A document that print_yaml has written reads back the same, and is laid out for people. */
#include "fixture.h"

#include "output/yaml.h"

#include <stdlib.h>
#include <string.h>

static struct document parsed(const char *text)
{
    struct document document = {0};
    struct problem problem;
    if (!document_parse(&document, "m", text, strlen(text), &problem)) {
        fail_msg("%s, in:\n%s", problem.message, text);
    }
    return document;
}

/* The caller frees it. */
static char *printed(const struct document *document, const char *source)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    assert_non_null(out);
    print_yaml(out, document, source);
    assert_int_equal(fclose(out), 0);
    return text;
}

static void expect_same_tree(const struct node *node, const struct node *expected)
{
    assert_int_equal(node->kind, expected->kind);
    assert_string_equal(node->key ? node->key : "", expected->key ? expected->key : "");
    assert_string_equal(node->text, expected->text);
    assert_int_equal(node->count, expected->count);
    const struct node *child = node->first;
    for (const struct node *other = expected->first; child && other; other = other->next) {
        expect_same_tree(child, other);
        child = child->next;
    }
}

static void expect_round_trip(struct document document, const char *source)
{
    char *text = printed(&document, source);
    struct document again = parsed(text);
    expect_same_tree(again.root, document.root);
    document_free(&again);
    document_free(&document);
    free(text);
}

static void set_name(struct document *document, size_t index, const char *name)
{
    struct node *combination = node_item(node_entry(document->root, "combinations"), index);
    node_entry(combination, "name")->text = name;
    node_set_key(node_entry(combination, "factors")->first, name);
}

static void any_text_reads_back(void **state)
{
    (void)state;
    static const char *const texts[] = {"",           " a",
                                        "a ",         "null",
                                        "Null",       "~",
                                        "-",          "- a",
                                        "-5 mm",      "---",
                                        "a: b",       "a:",
                                        "a #1",       "#",
                                        "a, b",       "[a]",
                                        "{a}",        "it's",
                                        "'",          "\"",
                                        "a\\n",       "\"\\\t'",
                                        "*a",         "&a",
                                        "!a",         "%TAG",
                                        "80 %",       "|",
                                        ">",          "a:>",
                                        "? a",        "// a",
                                        "```",        "a\nb",
                                        "a\r\n",      "\x1B[0m",
                                        "a\x7F",      "a\u00A0b",
                                        "a\u2028b",   "a\uFEFFb",
                                        "a\u00ADb",   "R\u00E4der",
                                        "\u2013 a",   "\u202Ea",
                                        "\U0001F69A", "\\ud83d\\ude9a",
                                        "\xC2\x85",   "\xEF\xBF\xBF"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        /* The second is printed as a block, and so are its factors, because of the nested list. */
        struct document document = parsed("title: a\n"
                                          "combinations:\n"
                                          "- {name: a, factors: {a: 1}}\n"
                                          "- {name: a, factors: {a: [[1]]}}\n");
        node_entry(document.root, "title")->text = texts[i];
        set_name(&document, 0, texts[i]);
        set_name(&document, 1, texts[i]);
        expect_round_trip(document, NULL);
    }
}

static void any_nesting_reads_back(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "a: [[[1, 2], [3]], [], {}, [{b: [{c: [[]]}, {d: {e: [{f: 1}]}}]}]]\n",
        "a:\nb: {c: , d: [{e: , f: null}, {g: null, h: , i: [[1]]}]}\nj: []\nk: {}\n",
        "a: &x {b: [{c: 1}]}\nd: {<<: *x, e: *x}\n",
        "{\"a\": [{\"b\": \"x #y\", \"c\": [null, 1]}]}",
        "a: >\n  one # two\n  three\nb: \"four\n  five # \\\" six\"\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        expect_round_trip(parsed(texts[i]), texts[i]);
    }
}

static void a_null_that_removes_a_value_is_kept(void **state)
{
    (void)state;
    struct document document = parsed(
        WEB_CORE "  density: 7850\n"
                 "beam: {segments: [{cells: 2, core: {density: null}}]}\n"
                 "cases: [{name: a, loads: []}]\n"
                 "combinations: [{name: b, factors: {a: 2}, limits: {deflection: null, accept: "
                 "[yield_exceeded, large_rotation, support_inside_cell, stress_unknown,"
                 " yield_unknown]}}]\n"
                 "limits: {deflection: 1 mm, frequency: null}\n");
    char *text = printed(&document, NULL);
    const struct model *model = read_text(text, NULL);
    assert_true(model->limits.values[LIMIT_DEFLECTION] == 0.001);
    assert_true(model->combinations[0].limits.values[LIMIT_DEFLECTION] == 0);
    assert_true(model->segments[0].core->dimensions.density == 0);
    free(text);
    document_free(&document);
}

static void the_layout_is_that_of_a_file_written_by_hand(void **state)
{
    (void)state;
    static const char source[] =
        "beam: {cells: 24, length: 3 m, imperfection: {amplitude: 1 mm}} # it's given\n"
        "title: 'Deck #3' # as built\n"
        "format: null\n"
        "cases: [{name: wheel, moving: true, loads: [{type: point, x: 0, fy: -1 kN}]}]\n"
        "combinations: [{name: all, factors: {wheel: 1.5}, limits: {deflection: ~}}]\n"
        "limits: {deflection: span/300, utilisation: 80 %, accept: [bearing_pulls]}\n";
    struct document document = parsed(source);
    char *text = printed(&document, source);
    assert_string_equal(text, "beam:  # it's given\n"
                              "  cells: 24\n"
                              "  length: 3 m\n"
                              "  imperfection: {amplitude: 1 mm}\n"
                              "\n"
                              "title: 'Deck #3'  # as built\n"
                              "\n"
                              "cases:\n"
                              "  - name: wheel\n"
                              "    moving: true\n"
                              "    loads:\n"
                              "      - {type: point, x: 0, fy: -1 kN}\n"
                              "\n"
                              "combinations:\n"
                              "  - {name: all, factors: {wheel: 1.5}, limits: {deflection: null}}\n"
                              "\n"
                              "limits:\n"
                              "  deflection: span/300\n"
                              "  utilisation: 80 %\n"
                              "  accept: [bearing_pulls]\n");
    free(text);
    document_free(&document);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_text_reads_back), cmocka_unit_test(any_nesting_reads_back),
        cmocka_unit_test(a_null_that_removes_a_value_is_kept),
        cmocka_unit_test(the_layout_is_that_of_a_file_written_by_hand)};
    return cmocka_run_group_tests(tests, NULL, release_model);
}
