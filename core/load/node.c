/* Looking into a YAML tree, with messages for when it has the wrong shape. */
#include "core/load/yaml.h"

#include "core/base/table.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

const Node *node_get(const Node *map, const char *key) {
    for (size_t i = 0; map->kind == NODE_MAP && i < map->items.count; i++)
        if (text_equal(map->items.items[i]->key->text, key))
            return map->items.items[i];
    return NULL;
}

bool node_is_absent(const Node *node) {
    return !node ||
           (node->kind == NODE_TEXT && !node->quoted &&
            (!*node->text || text_equal(node->text, "~") || text_equal(node->text, "null")));
}

bool node_expect(Diagnostics *diagnostics, const Node *node, NodeKind kind, const char *what) {
    static const char *const kinds[] = {"text", "a list", "a map of 'key: value' lines"};
    if (node->kind == kind)
        return true;
    const bool blank = node_is_absent(node);
    Diagnostic *fault = diagnose(diagnostics, blank && node->key ? node->key->where : node->where,
                                 "%s must be %s, but this is %s", what, kinds[kind],
                                 blank                    ? "blank"
                                 : node->kind == NODE_MAP ? "a map"
                                                          : kinds[node->kind]);
    if (kind == NODE_TEXT)
        diagnostic_add(diagnostics, fault, "hint",
                       "text that holds ': ', or starts with [ or {, must be in single quotes");
    else if (kind == NODE_LIST && node->kind == NODE_TEXT && !blank && !strstr(node->text, "->") &&
             !strstr(node->text, "→"))
        diagnostic_add(diagnostics, fault, "hint",
                       text_format(diagnostics->arena, "a list goes in square brackets, as in [%s]",
                                   text_squeeze(diagnostics->arena, node->text)));
    else if (kind == NODE_MAP && strchr(node->text, ':'))
        diagnostic_add(diagnostics, fault, "hint", "a key's colon needs a space after it");
    return false;
}

bool node_expect_keys(Diagnostics *diagnostics, const Node *map, const char *const *keys) {
    for (size_t i = 0; i < map->items.count; i++) {
        const Node *key = map->items.items[i]->key;
        Suggestion near = {.typed = key->text};
        size_t known = 0;
        while (keys[known] && !text_equal(keys[known], key->text))
            known++;
        if (keys[known])
            continue;
        Buffer all = {.arena = diagnostics->arena};
        for (size_t k = 0; keys[k]; k++) {
            suggest_name(&near, keys[k]);
            buffer_format(&all, "%s%s", k ? ", " : "the keys here are ", keys[k]);
        }
        Diagnostic *fault = diagnose(diagnostics, key->where, "unknown key '%s'%s", key->text,
                                     suggestion_text(diagnostics->arena, &near));
        if (!near.best)
            diagnostic_add(diagnostics, fault, "hint", buffer_text(&all));
        return false;
    }
    return true;
}

/* In double quotes, \n of \nu and \b of \bot are escapes. Those that tools write are let through.
 */
static const char *accidental_escape(const Node *node) {
    const char *raw = node->where.source->text + node->where.offset;
    for (size_t i = 0; raw[0] == '"' && i + 2 < node->where.length; i++) {
        if (raw[i] != '\\')
            continue;
        const char letter = raw[++i];
        const bool line_end =
            letter == 'n' && !isalpha((unsigned char)raw[i + 1]) && raw[i + 1] != '.';
        if (!line_end && !strchr("\\\"/xuU \n", letter))
            return raw + i - 1;
    }
    return NULL;
}

bool node_code(Diagnostics *diagnostics, const Node *node, const char *what, Snippet *code) {
    if (!node_expect(diagnostics, node, NODE_TEXT, what))
        return false;
    const char *escape = accidental_escape(node);
    if (escape) {
        const Location where = {node->where.source, (size_t)(escape - node->where.source->text), 2};
        Diagnostic *fault =
            diagnose(diagnostics, where,
                     "in double quotes, YAML turns %.2s into a control character", escape);
        diagnostic_add(diagnostics, fault, "hint", "use single quotes");
        return false;
    }
    *code = (Snippet){node->text, node->where};
    /* A declaration that is called note or title keeps its typographic quotes, as prose does. */
    if (!node->quoted && ((text_starts_with(node->text, "“") && text_ends_with(node->text, "”")) ||
                          (text_starts_with(node->text, "‘") && text_ends_with(node->text, "’"))))
        code->text = text_slice(diagnostics->arena, node->text + strlen("“"),
                                strlen(node->text) - strlen("“”"));
    return true;
}

const char *node_prose(Diagnostics *diagnostics, const Node *map, const char *key) {
    const Node *node = node_get(map, key);
    if (node_is_absent(node) ||
        !node_expect(diagnostics, node, NODE_TEXT, text_format(diagnostics->arena, "'%s'", key)))
        return NULL;
    size_t length = strlen(node->text);
    while (length && strchr(" \n", node->text[length - 1]))
        length--;
    return text_slice(diagnostics->arena, node->text, length);
}

bool node_expect_version(Diagnostics *diagnostics, const Node *root, const char *key, int newest) {
    const Node *node = node_get(root, key);
    if (!node) {
        diagnose(diagnostics, (Location){root->where.source, root->where.offset, 0},
                 "the format version is missing; start the file with the line %s: %d", key, newest);
        return false;
    }
    char *end = NULL;
    const long version = strtol(node->text, &end, 10);
    if (version > newest)
        diagnose(diagnostics, node->where,
                 "this file has format version %s, but this ifp reads only up to %d; it needs a "
                 "newer ifp",
                 node->text, newest);
    else if (version < 1 || *end)
        diagnose(diagnostics, node->where, "the format version must be %d", newest);
    return version >= 1 && version <= newest && !*end;
}
