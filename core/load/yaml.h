/* One YAML document as a tree with source positions. What YAML would silently misread, such as a
 * repeated key or a formula cut short, is a fault here. */
#ifndef IFP_LOAD_YAML_H
#define IFP_LOAD_YAML_H

#include "core/base/diagnostic.h"

typedef enum NodeKind { NODE_TEXT, NODE_LIST, NODE_MAP } NodeKind;

typedef struct Node {
    NodeKind kind;
    Location where;
    const char *text;                  /* "" unless it is NODE_TEXT */
    bool quoted;                       /* or a block; so not a bare word */
    const struct Node *key;            /* of a value in a map */
    VECTOR(const struct Node *) items; /* of a list, or the values of a map */
    size_t weight, height;             /* with aliases written out */
    size_t end;                        /* past its last byte, a closing bracket included */
    bool flows;                        /* it is a list or a map in [ ] or { } */
} Node;

/* The text exactly as it stands. NULL after reporting a fault. */
const Node *yaml_parse(Diagnostics *diagnostics, const Source *source);
/* The same, but typographic dashes and quotes stand for YAML's own where the file needs that. The
 * nodes then point into a repaired copy of the source. */
const Node *yaml_read(Diagnostics *diagnostics, const Source *source);

/* NULL if the key is missing. */
const Node *node_get(const Node *map, const char *key);
/* Whether a value is missing, or was left blank. */
bool node_is_absent(const Node *node);

/* Each of these reports a fault and returns false if its test fails. `what` names the node. */
bool node_expect(Diagnostics *diagnostics, const Node *node, NodeKind kind, const char *what);
/* `keys` ends with NULL. */
bool node_expect_keys(Diagnostics *diagnostics, const Node *map, const char *const *keys);
/* Text that is to be parsed, and so may not have passed through escapes such as "\n". */
bool node_code(Diagnostics *diagnostics, const Node *node, const char *what, Snippet *code);
/* Optional prose under a key, without its final line break. NULL if it is absent or faulty. */
const char *node_prose(Diagnostics *diagnostics, const Node *map, const char *key);
/* Checks the format version under `key` in a file's top map. `newest` is the one this build writes.
 */
bool node_expect_version(Diagnostics *diagnostics, const Node *root, const char *key, int newest);

#endif
