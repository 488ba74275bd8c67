/* SPDX-License-Identifier: MIT */
/* Built on libyaml's events, because its own loader has no limits and accepts repeated keys. */
#include "yaml/parser.h"

#include "base/limits.h"
#include "base/text.h"

#include <yaml.h>

#include <string.h>
#include <strings.h>

struct anchor {
    const char *name;
    const struct node *node;
    const struct anchor *earlier;
};

struct builder {
    yaml_parser_t parser;
    yaml_event_t event; /* the current one; owned */
    struct arena *arena;
    struct problem *problem;
    const char *name, *key, *text;
    bool numbered;
    const struct anchor *anchors;
    size_t aliases, values;
};

PRINTF_LIKE(3, 4)
static bool refuse(const struct builder *builder, yaml_mark_t mark, const char *format, ...)
{
    const struct node place = {.file = builder->name,
                               .line = builder->numbered ? mark.line + 1 : 0};
    va_list arguments;
    va_start(arguments, format);
    problem_at_list(builder->problem, &place, format, arguments);
    va_end(arguments);
    return false;
}

static const char *start_of_line(const char *text, size_t line)
{
    for (const char *end; line > 0 && (end = strchr(text, '\n')) != NULL; line--) {
        text = end + 1;
    }
    return text;
}

static bool explain_syntax_error(const struct builder *builder)
{
    const yaml_parser_t *parser = &builder->parser;
    if (parser->error == YAML_MEMORY_ERROR) {
        exit_out_of_memory();
    }
    const char *what = parser->problem ? parser->problem : "a syntax error";
    yaml_mark_t mark = parser->problem_mark;
    if (parser->error == YAML_READER_ERROR) { /* has an offset in place of a mark */
        mark.line = 0;
        for (size_t i = 0; i < parser->problem_offset && builder->text[i]; i++) {
            mark.line += builder->text[i] == '\n';
        }
        return refuse(builder, mark, "%s; save the model as plain UTF-8 text", what);
    }
    const char *line = start_of_line(builder->text, mark.line);
    if (line[strspn(line, " ")] == '\t') {
        return refuse(builder, mark, "this line is indented with a tab; use spaces");
    }
    const char *advice = "check the indentation, put a space after each colon, and put text that "
                         "contains a colon or starts with a symbol in quotes";
    if (parser->context && (strstr(parser->context, "flow") || strstr(parser->context, "quoted"))) {
        advice = "check the commas, and close each bracket and quotation mark";
    }
    if (parser->context && parser->context_mark.line != mark.line) {
        return refuse(builder, mark, "not valid YAML: %s %s that starts on line %zu; %s", what,
                      parser->context, parser->context_mark.line + 1, advice);
    }
    return refuse(builder, mark, "not valid YAML: %s; %s", what, advice);
}

static bool advance(struct builder *builder)
{
    yaml_event_delete(&builder->event);
    return yaml_parser_parse(&builder->parser, &builder->event) || explain_syntax_error(builder);
}

static bool check_size(struct builder *builder, size_t depth)
{
    const yaml_mark_t mark = builder->event.start_mark;
    if (depth > MAX_NESTING) {
        return refuse(builder, mark, "nesting is past the limit of %d levels", MAX_NESTING);
    }
    return ++builder->values <= MAX_VALUES ||
           refuse(builder, mark, "the model is past the limit of %d values, with aliases expanded",
                  MAX_VALUES);
}

static bool check_size_of_copy(struct builder *builder, const struct node *node, size_t depth)
{
    bool fits = check_size(builder, depth);
    for (const struct node *child = node->first; fits && child; child = child->next) {
        fits = check_size_of_copy(builder, child, depth + 1);
    }
    return fits;
}

static bool count_alias(struct builder *builder)
{
    return ++builder->aliases <= MAX_ALIASES ||
           refuse(builder, builder->event.start_mark,
                  "the model is past the limit of %d anchors and aliases", MAX_ALIASES);
}

/* A tag could change what a value means, so only those that do not are let through. */
static bool check_tag(const struct builder *builder, const yaml_char_t *tag)
{
    static const char *const harmless[] = {YAML_STR_TAG,  YAML_INT_TAG, YAML_FLOAT_TAG,
                                           YAML_BOOL_TAG, YAML_SEQ_TAG, YAML_MAP_TAG};
    for (size_t i = 0; tag && i < COUNT_OF(harmless); i++) {
        if (strcmp((const char *)tag, harmless[i]) == 0) {
            return true;
        }
    }
    return !tag || refuse(builder, builder->event.start_mark,
                          "the tag '%.60s' has no meaning here; remove it, or put text that starts "
                          "with ! in quotes",
                          (const char *)tag);
}

static const char *scalar_text(const struct builder *builder)
{
    const char *value = (const char *)builder->event.data.scalar.value;
    const size_t length = builder->event.data.scalar.length;
    if (length > MAX_TEXT_BYTES) {
        refuse(builder, builder->event.start_mark, "this text is past the limit of %d bytes",
               MAX_TEXT_BYTES);
        return NULL;
    }
    if (strlen(value) != length) {
        refuse(builder, builder->event.start_mark, "this text has a null character; remove it");
        return NULL;
    }
    return arena_copy_text(builder->arena, value, length);
}

static bool read_scalar(const struct builder *builder, struct node *node)
{
    const char *text = scalar_text(builder);
    if (!text) {
        return false;
    }
    const bool plain = builder->event.data.scalar.plain_implicit;
    if (plain && (strcmp(text, "~") == 0 || strcasecmp(text, "null") == 0)) {
        node->kind = NODE_NULL;
    } else if (!plain || *text) {
        node->kind = NODE_TEXT;
        node->text = text;
    }
    return true;
}

static bool read_alias(struct builder *builder, struct node *node, size_t depth)
{
    const char *name = (const char *)builder->event.data.alias.anchor;
    const struct anchor *anchor = builder->anchors;
    while (anchor && strcmp(anchor->name, name) != 0) {
        anchor = anchor->earlier;
    }
    if (!anchor) {
        return refuse(builder, builder->event.start_mark,
                      "the alias *%.60s has no finished anchor &%.60s before it", name, name);
    }
    if (!count_alias(builder) || !check_size_of_copy(builder, anchor->node, depth)) {
        return false;
    }
    node->kind = anchor->node->kind;
    node->text = anchor->node->text;
    for (const struct node *child = anchor->node->first; child; child = child->next) {
        node_append(node, node_copy(builder->arena, child));
    }
    return true;
}

static bool read_value(struct builder *builder, struct node *node, size_t depth);

static struct node *node_here(const struct builder *builder)
{
    return node_create(builder->arena, NODE_BLANK, builder->name,
                       builder->numbered ? builder->event.start_mark.line + 1 : 0);
}

static bool read_list(struct builder *builder, struct node *list, size_t depth)
{
    list->kind = NODE_LIST;
    while (advance(builder)) {
        if (builder->event.type == YAML_SEQUENCE_END_EVENT) {
            return true;
        }
        node_append(list, node_here(builder));
        if (!read_value(builder, list->last, depth + 1)) {
            return false;
        }
    }
    return false;
}

/* "<<: *anchor" supplies the keys that the map does not have itself. */
static bool merge(const struct builder *builder, struct node *map, const struct node *merged)
{
    const struct node *source = merged->kind == NODE_LIST ? merged->first : merged;
    for (; source; source = source->next) {
        if (source->kind != NODE_MAP) {
            return problem_at(builder->problem, merged, "only an alias of a map can be merged");
        }
        node_inherit(builder->arena, map, source);
        if (map->count > MAX_KEYS) {
            return problem_at(builder->problem, map, "past the limit of %d keys", MAX_KEYS);
        }
    }
    return true;
}

static bool read_map(struct builder *builder, struct node *map, size_t depth)
{
    const struct node *merged = NULL;
    map->kind = NODE_MAP;
    while (advance(builder)) {
        if (builder->event.type == YAML_MAPPING_END_EVENT) {
            return !merged || merge(builder, map, merged);
        }
        if (builder->event.type != YAML_SCALAR_EVENT) {
            return refuse(builder, builder->event.start_mark, "a key must be a plain word");
        }
        struct node *entry = node_here(builder);
        entry->parent = map;
        const char *key = scalar_text(builder);
        if (!key || !check_tag(builder, builder->event.data.scalar.tag)) {
            return false;
        }
        node_set_key(entry, key);
        const bool merges = strcmp(key, "<<") == 0;
        const struct node *duplicate = merges ? merged : node_entry(map, key);
        /* Within braces, YAML splits "a: 1,5, b: 1,5" at every comma, and so finds "5" twice. */
        if (duplicate && duplicate->kind == NODE_BLANK && *key >= '0' && *key <= '9') {
            return problem_at(builder->problem, map,
                              "the comma in '%.30s,%.30s' is ambiguous; use a point for decimals "
                              "and nothing between thousands",
                              map->last ? map->last->text : "", key);
        }
        if (duplicate) {
            return problem_at(builder->problem, entry,
                              "this key is repeated (first on line %zu); keep one",
                              duplicate->line);
        }
        if (map->count == MAX_KEYS) {
            return problem_at(builder->problem, map, "past the limit of %d keys", MAX_KEYS);
        }
        if (merges) {
            merged = entry;
        } else {
            node_append(map, entry);
        }
        if (!advance(builder) || !read_value(builder, entry, depth + 1)) {
            return false;
        }
    }
    return false;
}

/* Fills `node` from the value that starts at the current event, and stops on its last event. */
static bool read_value(struct builder *builder, struct node *node, size_t depth)
{
    const yaml_event_t *event = &builder->event;
    const yaml_event_type_t type = event->type;
    if (type == YAML_ALIAS_EVENT) {
        return read_alias(builder, node, depth);
    }
    const bool scalar = type == YAML_SCALAR_EVENT;
    const bool list = type == YAML_SEQUENCE_START_EVENT;
    const char *name = (const char *)(scalar ? event->data.scalar.anchor
                                      : list ? event->data.sequence_start.anchor
                                             : event->data.mapping_start.anchor);
    const yaml_char_t *tag = scalar ? event->data.scalar.tag
                             : list ? event->data.sequence_start.tag
                                    : event->data.mapping_start.tag;
    if (!check_size(builder, depth) || !check_tag(builder, tag) ||
        (name && !count_alias(builder))) {
        return false;
    }
    name = name ? arena_copy_text(builder->arena, name, strlen(name)) : NULL;
    if (!(scalar ? read_scalar(builder, node)
          : list ? read_list(builder, node, depth)
                 : read_map(builder, node, depth))) {
        return false;
    }
    if (name) { /* only now, so that an alias cannot contain itself */
        struct anchor *anchor = arena_allocate(builder->arena, 1, sizeof *anchor);
        *anchor = (struct anchor){name, node, builder->anchors};
        builder->anchors = anchor;
    }
    return true;
}

/* Empty documents, as a stray "---" leaves them, do not count. */
static struct node *read_stream(struct builder *builder)
{
    struct node *root = node_here(builder);
    while (advance(builder)) {
        if (builder->event.type == YAML_STREAM_END_EVENT) {
            return root;
        }
        if (builder->event.type != YAML_DOCUMENT_START_EVENT) {
            continue;
        }
        const yaml_mark_t start = builder->event.start_mark;
        if (!advance(builder)) {
            break;
        }
        struct node *content = node_here(builder);
        if (builder->key) { /* it decides which keys in the value count as repeated */
            node_set_key(content, builder->key);
        }
        if (!read_value(builder, content, 1)) {
            break;
        }
        if (content->kind != NODE_BLANK && root->kind != NODE_BLANK) {
            refuse(builder, start, "a second document starts here; keep one model in each file");
            break;
        }
        root = content->kind == NODE_BLANK ? root : content;
    }
    return NULL;
}

/* libyaml takes quadratic time over these directives, before it gives any event. */
static bool check_no_tag_directive(const struct builder *builder)
{
    yaml_mark_t mark = {0};
    for (const char *line = builder->text; line; mark.line++) {
        if (skip_prefix(&line, "%TAG")) {
            return refuse(builder, mark, "tags have no meaning here; remove this line");
        }
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    return true;
}

struct node *parse_yaml(struct arena *arena, const char *name, bool numbered, const char *key,
                        const char *text, struct problem *problem)
{
    struct builder builder = {.arena = arena,
                              .problem = problem,
                              .name = name,
                              .key = key,
                              .text = text,
                              .numbered = numbered};
    if (!check_no_tag_directive(&builder)) {
        return NULL;
    }
    if (!yaml_parser_initialize(&builder.parser)) {
        exit_out_of_memory();
    }
    yaml_parser_set_encoding(&builder.parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&builder.parser, (const unsigned char *)text, strlen(text));
    struct node *root = read_stream(&builder);
    yaml_event_delete(&builder.event);
    yaml_parser_delete(&builder.parser);
    return root;
}
