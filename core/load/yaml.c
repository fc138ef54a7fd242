/* Builds the tree from libyaml's events, and explains its errors. */
#include "core/load/yaml.h"

#include "core/base/limits.h"
#include "core/base/table.h"

#include <string.h>
#include <yaml.h>

static const char QUOTE_IT[] = "put the whole text in single quotes, as in '|x| <= 1'";

typedef struct Anchor {
    const Node *node;
    bool used;
} Anchor;

typedef struct Reader {
    Diagnostics *diagnostics;
    const Source *source;
    yaml_parser_t parser;
    yaml_event_t event;
    size_t character, offset; /* the last mark, in characters and in bytes */
    NameTable anchor_names;
    VECTOR(Anchor *) anchors;
    bool failed;
} Reader;

static size_t offset_of(Reader *reader, yaml_mark_t mark) {
    const char *text = reader->source->text;
    for (; reader->character > mark.index; reader->character--)
        while (((unsigned char)text[--reader->offset] & 0xC0U) == 0x80)
            continue;
    for (; reader->character < mark.index && text[reader->offset]; reader->character++)
        while (((unsigned char)text[++reader->offset] & 0xC0U) == 0x80)
            continue;
    return reader->offset;
}

static Location event_location(Reader *reader) {
    const size_t start = offset_of(reader, reader->event.start_mark);
    const size_t end = offset_of(reader, reader->event.end_mark);
    return (Location){reader->source, start, end > start ? end - start : 0};
}

static void *fail(Reader *reader, Location where, const char *message, const char *hint) {
    if (!reader->failed) {
        Diagnostic *fault = diagnose(reader->diagnostics, where, "%s", message);
        if (hint)
            diagnostic_add(reader->diagnostics, fault, "hint", hint);
    }
    reader->failed = true;
    return NULL;
}

static const char *hint_for(const char *problem, const char *context, const char *line,
                            const char *at) {
    if (strstr(context, "block scalar") || strstr(problem, "indentation indicator"))
        return "text that starts with | or > must be in single quotes, as in '|x| <= 1'";
    if (strstr(problem, "mapping values are not allowed") ||
        strstr(problem, "sequence entries are not allowed"))
        return "if ': ' is part of the text, put the whole text in single quotes; otherwise check "
               "the indentation";
    if (strstr(problem, "escape") || strstr(problem, "hexdecimal"))
        return "double quotes give \\ a meaning of its own; use single quotes";
    if (strstr(context, "flow"))
        return "inside [ ] and { }, text with a comma, colon or bracket must be in single quotes; "
               "also check that each bracket is closed";
    if (strstr(context, "quoted scalar"))
        return "a quotation mark is not closed";
    if (at == line + strspn(line, " "))
        return "check that this line is indented like its neighbours, and that a key has its colon";
    return strstr(problem, "expected ':'") ? "a key needs a colon and a space after it" : QUOTE_IT;
}

static void report_syntax(Reader *reader) {
    const yaml_parser_t *parser = &reader->parser;
    const Source *source = reader->source;
    Arena *arena = reader->diagnostics->arena;
    const char *problem = parser->problem ? parser->problem : "it is too large";
    if (parser->error == YAML_READER_ERROR) {
        const size_t offset = parser->problem_offset < source->length ? parser->problem_offset : 0;
        fail(reader, (Location){source, offset, 1}, "there is a control character here",
             "delete it");
        return;
    }
    const char *context = parser->context ? parser->context : "";
    const bool unfinished = strstr(problem, "end of stream") || strstr(problem, "expected ':'");
    const Location where = {
        source, offset_of(reader, unfinished ? parser->context_mark : parser->problem_mark), 1};
    const char *line = source->text + source->line_starts.items[location_line(where) - 1];
    if (text_starts_with(line, "```"))
        fail(reader, where, "this line is a Markdown fence, and no part of the file",
             "delete it, and the one that goes with it");
    else if (line[strspn(line, " -")] == '\t')
        fail(reader, where, "this line is indented with a tab",
             "YAML needs spaces for indentation");
    else
        fail(reader, where, text_format(arena, "YAML cannot read this: %s", problem),
             hint_for(problem, context, line, source->text + where.offset));
}

static bool advance(Reader *reader) {
    yaml_event_delete(&reader->event);
    if (!reader->failed && !yaml_parser_parse(&reader->parser, &reader->event))
        report_syntax(reader);
    return !reader->failed;
}

static bool brackets_balance(const char *text) {
    long depth = 0;
    for (; *text; text++)
        depth += (*text == '(') - (*text == ')');
    return depth <= 0;
}

static Node *read_text(Reader *reader, Node *node, bool in_flow) {
    const char *value = (const char *)reader->event.data.scalar.value;
    const yaml_scalar_style_t style = reader->event.data.scalar.style;
    if (strlen(value) != reader->event.data.scalar.length)
        return fail(reader, node->where, "this text holds a NUL character", "delete it");
    node->text = text_copy(reader->diagnostics->arena, value);
    node->quoted = style != YAML_PLAIN_SCALAR_STYLE;
    node->weight += strlen(value) / 16;
    if (in_flow && !node->quoted && !brackets_balance(value) &&
        reader->source->text[node->where.offset + node->where.length] == ',')
        return fail(reader, node->where, "inside [ ] and { }, YAML ends this text at the comma",
                    "put the whole text in single quotes");
    return node;
}

static Node *read_node(Reader *reader, size_t depth, bool in_flow);

static const Node *read_key(Reader *reader, NameTable *seen, size_t depth, bool in_flow) {
    Arena *arena = reader->diagnostics->arena;
    const Node *key = read_node(reader, depth, in_flow);
    if (!key)
        return NULL;
    if (key->kind != NODE_TEXT)
        return fail(reader, key->where, "YAML reads this key as a list or a map", QUOTE_IT);
    const Node *earlier = names_get(seen, key->text);
    if (earlier)
        return fail(reader, key->where,
                    text_format(arena, "the key '%s' is already on line %zu", key->text,
                                location_line(earlier->where)),
                    NULL);
    names_put(arena, seen, key->text, key);
    return advance(reader) ? key : NULL;
}

static Node *read_collection(Reader *reader, Node *node, size_t depth, bool in_flow) {
    Arena *arena = reader->diagnostics->arena;
    NameTable seen = {0};
    while (advance(reader) && reader->event.type != YAML_SEQUENCE_END_EVENT &&
           reader->event.type != YAML_MAPPING_END_EVENT) {
        const Node *key =
            node->kind == NODE_MAP ? read_key(reader, &seen, depth + 1, in_flow) : NULL;
        Node *item = reader->failed ? NULL : read_node(reader, depth + 1, in_flow);
        if (!item)
            return NULL;
        item->key = key;
        VECTOR_PUSH(arena, node->items, item);
        node->weight += item->weight + (key ? key->weight : 0);
        node->height = item->height >= node->height ? item->height + 1 : node->height;
        node->where.length = item->where.offset + item->where.length - node->where.offset;
        node->end = item->end;
        if (node->weight > LIMIT_YAML_NODES)
            return fail(
                reader, item->where,
                text_format(arena,
                            "with its aliases written out, the file passes the limit of %d entries",
                            LIMIT_YAML_NODES),
                NULL);
    }
    const Location closer = reader->failed ? (Location){0} : event_location(reader);
    if (node->flows && closer.length)
        node->end = closer.offset + closer.length;
    return reader->failed ? NULL : node;
}

static Node *read_alias(Reader *reader, Location where) {
    Anchor *anchor =
        (Anchor *)names_get(&reader->anchor_names, (const char *)reader->event.data.alias.anchor);
    if (!anchor)
        return fail(reader, where,
                    "YAML reads * as an alias, but no finished entry has this anchor", QUOTE_IT);
    anchor->used = true;
    Node *copy = arena_copy(reader->diagnostics->arena, anchor->node, sizeof(Node));
    copy->where = where;
    copy->end = where.offset + where.length;
    copy->key = NULL;
    return copy;
}

static Node *read_content(Reader *reader, Location where, size_t depth, bool in_flow) {
    Arena *arena = reader->diagnostics->arena;
    const yaml_event_t *event = &reader->event;
    const bool is_text = event->type == YAML_SCALAR_EVENT;
    const bool is_list = event->type == YAML_SEQUENCE_START_EVENT;
    const yaml_char_t *tag = is_text   ? event->data.scalar.tag
                             : is_list ? event->data.sequence_start.tag
                                       : event->data.mapping_start.tag;
    const yaml_char_t *name = is_text   ? event->data.scalar.anchor
                              : is_list ? event->data.sequence_start.anchor
                                        : event->data.mapping_start.anchor;
    if (tag)
        return fail(reader, where, "YAML reads ! as a tag, and would drop it",
                    "write not or ¬ for negation, or put the text in single quotes");
    const char *anchor_name = name ? text_copy(arena, (const char *)name) : NULL;
    const bool flows = is_list
                           ? event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE
                           : !is_text && event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    Node *node = ARENA_NEW(arena, Node);
    *node = (Node){is_text   ? NODE_TEXT
                   : is_list ? NODE_LIST
                             : NODE_MAP,
                   where,
                   "",
                   .weight = 1,
                   .end = where.offset + where.length,
                   .flows = flows};
    node = is_text ? read_text(reader, node, in_flow) : read_collection(reader, node, depth, flows);
    if (node && anchor_name) {
        Anchor *anchor = arena_copy(arena, &(Anchor){node}, sizeof(Anchor));
        names_put(arena, &reader->anchor_names, anchor_name, anchor);
        VECTOR_PUSH(arena, reader->anchors, anchor);
    }
    return node;
}

/* Reads the node that the current event starts. */
static Node *read_node(Reader *reader, size_t depth, bool in_flow) {
    const Location where = event_location(reader);
    Node *node = NULL;
    if (depth <= LIMIT_YAML_DEPTH)
        node = reader->event.type == YAML_ALIAS_EVENT ? read_alias(reader, where)
                                                      : read_content(reader, where, depth, in_flow);
    if (depth + (node ? node->height : 0) > LIMIT_YAML_DEPTH)
        return fail(reader, where,
                    text_format(reader->diagnostics->arena,
                                "the YAML is nested past the limit of %d levels", LIMIT_YAML_DEPTH),
                    NULL);
    return node;
}

/* The next document that holds anything, or NULL. */
static const Node *read_document(Reader *reader) {
    while (advance(reader) && reader->event.type != YAML_STREAM_END_EVENT) {
        if (reader->event.type != YAML_DOCUMENT_START_EVENT || !advance(reader))
            continue;
        const Node *root = read_node(reader, 1, false);
        if (!node_is_absent(root))
            return root;
    }
    return NULL;
}

const Node *yaml_parse(Diagnostics *diagnostics, const Source *source) {
    Reader reader = {diagnostics, source};
    yaml_parser_initialize(&reader.parser);
    yaml_parser_set_input_string(&reader.parser, (const unsigned char *)source->text,
                                 source->length);
    const Node *root = read_document(&reader);
    const Node *second = root ? read_document(&reader) : NULL;
    if (!root)
        fail(&reader, (Location){source, 0, 0}, "the file is empty",
             "its first line names its format, as ifp: 1 does for a proof file");
    if (second)
        fail(&reader, second->where, "a second YAML document starts here",
             "remove the --- above it, or move what follows to a file of its own");
    for (size_t i = 0; i < reader.anchors.count; i++)
        if (!reader.anchors.items[i]->used && reader.anchors.items[i]->node->kind == NODE_TEXT)
            fail(&reader, reader.anchors.items[i]->node->where,
                 "YAML reads & as an anchor, and would drop the word after it",
                 "write and or ∧ for conjunction, or put the text in single quotes");
    yaml_event_delete(&reader.event);
    yaml_parser_delete(&reader.parser);
    return reader.failed ? NULL : root;
}
