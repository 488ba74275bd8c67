/* SPDX-License-Identifier: MIT */
/* Encodings, YAML's corners, limits and --set. */
#include "fixture.h"

#include "base/limits.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In Latin-1, so that each byte is also a character of UTF-16 and UTF-32. */
static const char latin1[] = "title: Br\xFC"
                             "cke\n" WEB_BEAM "loads: [{type: point, x: 5\xA0\xB5m, fy: -1}]\n";

static void expect_the_latin1_model(const char *bytes, size_t size)
{
    const struct model *model = read_bytes(bytes, size, NULL);
    assert_string_equal(model->title, "Br\u00FCcke");
    assert_true(model->loads[0].x == 5e-6);
    assert_int_equal(model->loads[0].source->line, 12);
}

static void utf16_and_utf32_are_read_in_both_byte_orders(void **state)
{
    (void)state;
    for (size_t width = 2; width <= 4; width += 2) {
        for (size_t big = 0; big <= 1; big++) {
            char bytes[4 * sizeof latin1] = {0};
            const size_t low = big ? width - 1 : 0;
            bytes[low] = '\xFF';
            bytes[big ? low - 1 : 1] = '\xFE';
            for (size_t i = 0; latin1[i]; i++) {
                bytes[(i + 1) * width + low] = latin1[i];
            }
            expect_the_latin1_model(bytes, width * sizeof latin1);
            if (width == 2) {
                expect_the_latin1_model(bytes + 2, 2 * sizeof latin1 - 2); /* without the mark */
                expect_refusal_of_bytes(bytes, 2 * sizeof latin1 - 1, NULL, "m:12:", "UTF-16");
            }
        }
    }
}

static void windows_1252_is_read_with_any_line_end(void **state)
{
    (void)state;
    static const char *const line_ends[] = {"\n", "\r\n", "\r", " \t\n"};
    for (size_t i = 0; i < COUNT_OF(line_ends); i++) {
        char bytes[3 * sizeof latin1];
        char *end = bytes;
        for (const char *c = latin1; *c; c++) {
            end = stpcpy(end, *c == '\n' ? line_ends[i] : (char[]){*c, '\0'});
        }
        expect_the_latin1_model(bytes, (size_t)(end - bytes));
    }
    assert_string_equal(read_text("title: \x80 \x96\n" WEB_BEAM, NULL)->title, "\u20AC \u2013");
}

static void what_word_processors_leave_behind_is_read(void **state)
{
    (void)state;
    const struct model *model = read_text("\uFEFF" WEB_BEAM "\t# indented comment\n"
                                          "supports:\n"
                                          "\u00A0\u00A0\u2013 x:\u00A0\u200B2\n"
                                          "    type:\t\u201Cpinned\u201D\n\x1A",
                                          NULL);
    assert_true(model->supports[0].x == 2);
    assert_int_equal(model->supports[0].held, MP_PINNED);
}

static void a_stray_byte_leaves_the_rest_as_utf8(void **state)
{
    (void)state;
    assert_string_equal(read_text("title: Br\u00FCcke \xB5 \u6A4B\n" WEB_BEAM, NULL)->title,
                        "Br\u00FCcke \u00B5 \u6A4B");
}

static void fences_slashes_and_tabs_are_read(void **state)
{
    (void)state;
    const struct model *model = read_text("```yaml\n"
                                          "// a remark\n"
                                          "core:\n"
                                          "\ttype: \uFF4D\uFF41\uFF54\uFF52\uFF49\uFF58\n"
                                          "\tlength: 2\n"
                                          "\tstiffness:\n"
                                          "\t\t[[1,0,0,0,0], [0,1,0,0,0], [0,0,1,0,0],\n"
                                          "\t\t [0,0,0,1,0], [0,0,0,0,1]]\n"
                                          "beam: {cells: 3}\n"
                                          "supports:\n"
                                          "\t- x: end\n"
                                          "\t\ttype: roller\n"
                                          "```",
                                          NULL);
    assert_true(model->supports[0].x == 6);
    assert_int_equal(model->supports[0].held, MP_ROLLER);
    assert_int_equal(model->supports[0].source->line, 11);
}

static void json_is_read_with_tabs_and_surrogate_pairs(void **state)
{
    (void)state;
    const struct model *model =
        read_text("{\n\t\"title\":\"\\ud83c\\udf09 a\\/b \\\\ud83c\\\\udf09\",\"loads\":null,\n"
                  "\t\"core\":{\"type\":\"matrix\",\"length\":0.5,\"stiffness\":[[1,0,0,0,0],"
                  "[0,2,0,0,0],[0,0,3,0,0],[0,0,0,4,0],[0,0,0,0,5]]},\"beam\":{\"cells\":4.0}}",
                  NULL);
    assert_string_equal(model->title, "\U0001F309 a/b \\ud83c\\udf09");
    assert_true(model->length == 2);
    assert_true(model->core.matrix.stiffness[18] == 4);
}

static void titles_lose_their_control_characters(void **state)
{
    (void)state;
    assert_string_equal(read_text("title: \"a\\e[2J\\x9b\\u202eb\\n\"\n" WEB_BEAM, NULL)->title,
                        "a [2J  b");
    assert_string_equal(read_text(WEB_BEAM, "title=[a]: \xFF #b")->title, "[a]: ? #b");
}

static void damaged_text_is_refused_with_its_line(void **state)
{
    (void)state;
    expect_refusal_of_bytes(WEB_BEAM "\0loads: []", sizeof WEB_BEAM + 9, NULL, "m:11:", "control");
    expect_refusal(WEB_BEAM "title: \"a\\0b\"", NULL, "m:11:", "null character");
    expect_refusal("\uFEFF" WEB_BEAM "title: \xFC", NULL, "m:11:", "not UTF-8");
    expect_refusal(WEB_BEAM "title: \x81", NULL, "m:11:", "Windows-1252");
    expect_refusal(WEB_BEAM "analysis:\n\tsteps: 2\n", NULL, "m:12:", "tab");
    expect_refusal(WEB_BEAM "title: a: b\n", NULL, "m:11:", "quotes");
    expect_refusal(WEB_BEAM "loads: [\n{q: 1}\n", NULL, "m:13:", "starts on line 11");
    expect_refusal("# nothing\n", NULL, "m:1:", "empty");
    expect_refusal("- 1\n", NULL, "m:1:", "not a model");
}

static void nothing_in_yaml_is_ignored_quietly(void **state)
{
    (void)state;
    expect_refusal(WEB_CORE "  Face-Thickness: 1 mm\n", NULL,
                   "m:10: core.Face-Thickness:", "first on line 6");
    expect_refusal(WEB_BEAM "loads: []\nload: []\n", NULL, "m:12: load:", "repeated");
    expect_refusal(WEB_BEAM "\u6A4B\u6881: 1\n\u8377\u91CD: 2\n", NULL, "m:11:", "unknown key");
    expect_refusal(WEB_BEAM "---\nloads: []\n", NULL, "m:11:", "second document");
    expect_refusal(WEB_BEAM "title: !include a\n", NULL, "m:11:", "'!include'");
    expect_refusal("%TAG ! a\n---\n" WEB_BEAM, NULL, "m:1:", "tags");
    expect_refusal(WEB_BEAM "[a]: 1\n", NULL, "m:11:", "plain word");
    expect_refusal(WEB_BEAM "loads: *other\n", NULL, "m:11:", "*other");
    expect_refusal(WEB_BEAM "loads: &self [*self]\n", NULL, "m:11:", "*self");
    expect_refusal(WEB_BEAM "analysis: {<<: 3}\n", NULL, "m:11: analysis.<<:", "map");
    assert_int_equal(read_text("%YAML 1.1\n---\n" WEB_BEAM "...\n---\n", NULL)->cells, 25);
}

static void aliases_are_copies_and_own_keys_beat_merged_ones(void **state)
{
    (void)state;
    const struct model *model = read_text(WEB_BEAM "loads:\n"
                                                   "- &a {type: point, x: 1, fy: !!float -5}\n"
                                                   "- {x: 2, <<: *a}\n"
                                                   "- *a\n",
                                          "loads[2].fy=-7");
    assert_true(model->loads[0].force[MP_UY] == -5);
    assert_true(model->loads[1].x == 2 && model->loads[1].force[MP_UY] == -5);
    assert_true(model->loads[2].x == 1 && model->loads[2].force[MP_UY] == -7);
}

static void expect_limit(const char *start, const char *repeated, size_t times, const char *limit)
{
    char *text = allocate(strlen(start) + times * strlen(repeated) + 1, 1);
    char *end = stpcpy(text, start);
    for (size_t i = 0; i < times; i++) {
        end = stpcpy(end, repeated);
    }
    expect_refusal(text, NULL, "m:", limit);
    free(text);
}

static void sizes_past_the_limits_are_refused(void **state)
{
    (void)state;
    expect_limit("", "#", MAX_FILE_BYTES + 1, "limit of 4 MiB");
    expect_limit("a: ", "[", 1000000, "limit of 32 levels");
    expect_limit("a:\n", "- ", 1000000, "limit of 32 levels");
    expect_limit("a: [", "1,", MAX_VALUES + 1000, "limit of 200000 values");
    expect_limit("a: [&b 1,", "*b,", MAX_ALIASES + 1000, "limit of 10000 anchors");
    expect_limit("title: ", "x", MAX_TEXT_BYTES + 1, "limit of 1000 bytes");
    expect_limit("- &a [1]\n", "- &a [*a, *a, *a, *a, *a, *a, *a, *a]\n", 20, "200000 values");
    expect_limit("- &a [1]\n", "- &a [*a]\n", 40, "limit of 32 levels");
}

static void set_changes_adds_and_removes(void **state)
{
    (void)state;
    static const char loaded[] = WEB_BEAM "loads: [{type: distributed, q: -1}]\n";
    assert_true(read_text(loaded, "CORE.Height=50mm")->core.dimensions.height == 0.05);
    assert_int_equal(read_text(loaded, "analysis.model=lattice")->analysis.kind->mesh_kind,
                     MP_MESH_LATTICE);
    assert_true(read_text(loaded, "loads.0.q=-2 kN/m")->loads[0].q == -2000);
    assert_true(read_text(loaded, "loads[1]={type: point, x: end, fx: 3}")->loads[1].x == 3);
    assert_int_equal(read_text(loaded, "loads=null")->load_count, 0);
    const struct model *model =
        read_text(WEB_BEAM "supports: [{x: 1, fix: ux}, {x: 2, fix: uy}]", "supports.0=null");
    assert_true(model->support_count == 1 && model->supports[0].x == 2);

    expect_refusal(loaded, "core.hieght=1", "--set: core.hieght:", "'height'");
    expect_refusal(loaded, "core.height=1 kN", "--set: core.height:", "not a length");
    expect_refusal(loaded, "core.height=", "--set: core.height:", "missing");
    expect_refusal(loaded, "core.height", "--set", "KEY=VALUE");
    expect_refusal(loaded, "core.height.x=1", "--set: core.height:", "single value");
    expect_refusal(loaded, "loads.2.q=1", "--set: loads:", "no item '2'");
    expect_refusal(loaded, "loads.q=1", "--set: loads:", "counted from [0]");
    expect_refusal(loaded, "loads=[{", "--set:", "not valid YAML");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(utf16_and_utf32_are_read_in_both_byte_orders),
        cmocka_unit_test(windows_1252_is_read_with_any_line_end),
        cmocka_unit_test(what_word_processors_leave_behind_is_read),
        cmocka_unit_test(a_stray_byte_leaves_the_rest_as_utf8),
        cmocka_unit_test(fences_slashes_and_tabs_are_read),
        cmocka_unit_test(json_is_read_with_tabs_and_surrogate_pairs),
        cmocka_unit_test(titles_lose_their_control_characters),
        cmocka_unit_test(damaged_text_is_refused_with_its_line),
        cmocka_unit_test(nothing_in_yaml_is_ignored_quietly),
        cmocka_unit_test(aliases_are_copies_and_own_keys_beat_merged_ones),
        cmocka_unit_test(sizes_past_the_limits_are_refused),
        cmocka_unit_test(set_changes_adds_and_removes)};
    return cmocka_run_group_tests(tests, NULL, release_model);
}
