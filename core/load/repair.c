/* Word processors and PDFs turn YAML's own dashes and quotes into typographic ones, which are also
 * good text. So a file is read with each degree of repair, and gets no more than it needs. */
#include "core/load/yaml.h"

#include <string.h>

typedef enum Repair {
    REPAIR_NOTHING,
    REPAIR_DASHES,
    REPAIR_LINE_QUOTES, /* also quotes around all that follows the key of a line */
    REPAIR_ALL_QUOTES,  /* also quotes around anything that may be a value */
    REPAIR_COUNT
} Repair;

/* If typographic quotes enclose the rest of the line, and nothing else in it is a quote, then they
 * were meant for YAML. Returns where the closing one is. */
static const char *closing_quote(const char *text, const char *followers) {
    const bool is_double = text_starts_with(text, "“");
    if (!is_double && !text_starts_with(text, "‘"))
        return NULL;
    const char *closer = is_double ? "”" : "’";
    for (const char *at = text + strlen("“"); *at && !strchr(is_double ? "\"\n" : "'\n", *at);
         at++) {
        if (text_starts_with(at, is_double ? "“" : "‘"))
            break;
        if (text_starts_with(at, closer))
            return strchr(followers, at[strlen(closer) + strspn(at + strlen(closer), " \t")])
                       ? at
                       : NULL;
    }
    return NULL;
}

static bool needs_no_repair(const char *text) {
    return !strstr(text, "“") && !strstr(text, "‘") && !strstr(text, "− ") && !strstr(text, "– ");
}

/* It replaces characters one for one, so lines and columns stay. */
static const char *repaired(Arena *arena, const char *text, Repair repair) {
    Buffer out = {.arena = arena};
    const bool anywhere = repair == REPAIR_ALL_QUOTES;
    const char *closer = NULL;
    bool in_indent = true;
    bool value_may_start = true;
    size_t colons = 0;
    for (const char *cursor = text; *cursor;) {
        const char *start = cursor;
        uint32_t character = utf8_next(&cursor);
        const char *closing = character > 0x7F && value_may_start && repair != REPAIR_DASHES
                                  ? closing_quote(start, anywhere ? "\n#,]}:" : "\n#")
                                  : NULL;
        if (in_indent && (character == 0x2212 || character == 0x2013) && *cursor == ' ') {
            character = '-';
        } else if (start == closer || closing) {
            closer = closing;
            character = character == 0x201C || character == 0x201D ? '"' : '\'';
        }
        in_indent = character == '\n' || (in_indent && (character == ' ' || character == '-'));
        colons = character == '\n' ? 0 : colons + (character == ':');
        if (character != ' ')
            value_may_start = in_indent || (character == ':' && (anywhere || colons == 1)) ||
                              (anywhere && (character == '[' || character == ','));
        buffer_add_character(&out, character);
    }
    return buffer_text(&out);
}

static bool is_prose(const Node *node) {
    static const char *const keys[] = {"note", "title", "text"};
    for (size_t i = 0; node->key && i < COUNT_OF(keys); i++)
        if (text_equal(node->key->text, keys[i]))
            return true;
    return false;
}

static size_t written_length(const Node *node) {
    return utf8_length(node->where.source->text + node->where.offset, node->where.length);
}

/* Whether two readings differ only in the punctuation of their prose. */
static bool mean_the_same(const Node *a, const Node *b) {
    if (a->kind != b->kind || a->items.count != b->items.count ||
        (a->key && !text_equal(a->key->text, b->key->text)))
        return false;
    for (size_t i = 0; i < a->items.count; i++)
        if (!mean_the_same(a->items.items[i], b->items.items[i]))
            return false;
    return text_equal(a->text, b->text) || (is_prose(a) && written_length(a) == written_length(b));
}

typedef struct Reading {
    const Source *source;
    const Node *root; /* NULL if YAML finds a fault */
    size_t fault_line;
} Reading;

static Reading read_quietly(Arena *arena, const Source *source) {
    Diagnostics faults = {.arena = arena};
    const Node *root = yaml_parse(&faults, source);
    return (Reading){source, root, root ? 0 : location_line(faults.list.items[0]->where)};
}

const Node *yaml_read(Diagnostics *diagnostics, const Source *source) {
    if (needs_no_repair(source->text))
        return yaml_parse(diagnostics, source);
    Arena *arena = diagnostics->arena;
    Reading readings[REPAIR_COUNT] = {read_quietly(arena, source)};
    const Reading *best = &readings[REPAIR_NOTHING];
    const char *previous = source->text;
    for (Repair repair = REPAIR_DASHES; repair < REPAIR_COUNT; repair++) {
        const char *text = repaired(arena, source->text, repair);
        Reading *reading = &readings[repair];
        *reading = text_equal(text, previous)
                       ? readings[repair - 1]
                       : read_quietly(arena, source_new(arena, source->path, text));
        previous = text;
        if (reading->root || (!best->root && reading->fault_line > best->fault_line))
            best = reading;
    }
    if (!best->root)
        return yaml_parse(diagnostics, best->source);
    for (const Reading *lighter = readings; lighter < best; lighter++)
        if (lighter->root && mean_the_same(lighter->root, best->root))
            return lighter->root;
    return best->root;
}
