#include "core/load/proof_writer.h"

#include "core/load/scalar.h"
#include "core/prove/step_table.h"

#include <string.h>

enum { INDENT = 2, FLOW = -1 };

static const char HOLE[] = "todo";

/* A node, and the list or map that it is in. */
typedef struct Site {
    const Node *node, *parent;
} Site;

/* A flow list of one pair starts where the pair does, so the innermost node is the step. */
static Site site_of(const Node *node, size_t offset) {
    for (size_t i = 0; i < node->items.count; i++) {
        const Node *item = node->items.items[i];
        if (offset < item->where.offset || offset > item->end)
            continue;
        const Site inner = site_of(item, offset);
        if (inner.node || item->where.offset == offset)
            return inner.node ? inner : (Site){item, node};
    }
    return (Site){0};
}

/* As against a list of proofs, such as that of split. */
static bool is_list_of_steps(const Node *node) {
    const StepKinds kinds = step_kinds();
    for (size_t i = 0; node->key && i < kinds.count; i++) {
        const StepKind *kind = &kinds.items[i];
        const size_t part = step_part_index(kind, node->key->text);
        const Form form = text_equal(kind->name, node->key->text) ? kind->argument.form
                          : part < MOST_PARTS                     ? kind->parts[part].form
                                                                  : FORM_NONE;
        if (form == FORM_PROOFS || form == FORM_BRANCHES)
            return false;
    }
    return node->kind == NODE_LIST;
}

static int column_of(Location where) {
    return (int)location_column(where) - 1;
}

/* A block of text takes the line ends after it along, which are no part of it. */
static size_t end_of(const Node *node) {
    size_t end = node->end;
    while (end > node->where.offset && strchr(" \n", node->where.source->text[end - 1]))
        end--;
    return end;
}

static TextEdit edit_of(const Node *near, size_t start, size_t end, const char *text) {
    const char *source = near->where.source->text;
    return (TextEdit){utf8_length(source, start), utf8_length(source, end), text};
}

static void add_line(Buffer *out, int column) {
    buffer_format(out, "\n%*s", column, "");
}

typedef struct Writer {
    Buffer out;
    const ProofStep *step;
    Goals goals;
    Charset charset;
    const char *note; /* that the hole had; may be NULL */
} Writer;

/* Two disjuncts may be the same formula, but two keys may not be the same text. */
static const char *branch_key(const Writer *writer, NameTable *taken, size_t goal) {
    Arena *arena = writer->out.arena;
    const char *key = writer->goals.items[goal].scope.branch;
    const char *respelt = text_visible(arena, key ? key : "", writer->charset);
    key = key && strstr(respelt, "<U+") ? key : respelt;
    while (names_get(taken, key))
        key = text_format(arena, "(%s)", key);
    names_put(arena, taken, key, key);
    return key;
}

/* A hole for each goal, in a list or under its key. */
static void add_holes(Writer *writer, bool keyed, int column) {
    Buffer *out = &writer->out;
    NameTable taken = {0};
    const bool flows = column == FLOW || writer->goals.count == 0;
    buffer_add(out, !flows ? "" : keyed ? " {" : " [");
    for (size_t i = 0; i < writer->goals.count; i++) {
        if (flows)
            buffer_add(out, i ? ", " : "");
        else
            add_line(out, column + INDENT);
        if (keyed)
            yaml_add_scalar(out, branch_key(writer, &taken, i), flows);
        buffer_format(out, "%s%s", keyed ? ": " : flows ? "" : "- ", HOLE);
    }
    buffer_add(out, !flows ? "" : keyed ? "}" : "]");
}

/* What follows the colon. */
static void add_value(Writer *writer, Form form, const Argument *argument, int column) {
    Buffer *out = &writer->out;
    if (form == FORM_PROOF) {
        buffer_format(out, " %s", HOLE);
    } else if (form_holds_proofs(form)) {
        add_holes(writer, form == FORM_BRANCHES, column);
    } else if (argument && form == FORM_TEXTS && argument->items.count != 1) {
        buffer_add(out, " [");
        for (size_t i = 0; i < argument->items.count; i++) {
            buffer_add(out, i ? ", " : "");
            yaml_add_scalar(out, argument->items.items[i]->code.text, true);
        }
        buffer_add(out, "]");
    } else {
        buffer_add(out, argument || column == FLOW ? " " : "");
        if (argument)
            yaml_add_scalar(out,
                            (form == FORM_TEXTS ? argument->items.items[0] : argument)->code.text,
                            column == FLOW);
    }
}

static void add_key(Writer *writer, const char *key, int column) {
    if (column == FLOW)
        buffer_add(&writer->out, ", ");
    else
        add_line(&writer->out, column);
    buffer_format(&writer->out, "%s:", key);
}

static bool has_part(const ProofStep *step, size_t part) {
    return step->parts[part] || form_holds_proofs(step->kind->parts[part].form);
}

static size_t count_keys(const Writer *writer) {
    size_t count = 1 + (writer->note != NULL);
    for (size_t i = 0; i < MOST_PARTS; i++)
        count += has_part(writer->step, i);
    return count;
}

/* Whether it is written as a word or a reference, with no colon. */
static bool is_bare(const Writer *writer) {
    const ProofStep *step = writer->step;
    return count_keys(writer) == 1 &&
           (step->kind->is_implied ? !step->name.source : !step->argument);
}

/* The parts that hold proofs come last, as they are the long ones. */
static void add_step(Writer *writer, int column, bool in_list) {
    const ProofStep *step = writer->step;
    const StepKind *kind = step->kind;
    if (is_bare(writer)) {
        yaml_add_scalar(&writer->out, kind->is_implied ? step->argument->code.text : kind->name,
                        column == FLOW);
        return;
    }
    const bool braced = column == FLOW && (count_keys(writer) > 1 || !in_list);
    buffer_format(&writer->out, "%s%s:", braced ? "{" : "", kind->name);
    add_value(writer, kind->argument.form, step->argument, column);
    if (writer->note) {
        add_key(writer, "note", column);
        buffer_add(&writer->out, " ");
        yaml_add_scalar(&writer->out, writer->note, column == FLOW);
    }
    for (int with_proofs = 0; with_proofs < 2; with_proofs++)
        for (size_t i = 0; i < MOST_PARTS; i++)
            if (has_part(step, i) && form_holds_proofs(kind->parts[i].form) == with_proofs) {
                add_key(writer, kind->parts[i].key, column);
                add_value(writer, kind->parts[i].form, step->parts[i], column);
            }
    buffer_add(&writer->out, braced ? "}" : "");
}

static void add_flow(Writer *writer, const Node *parent, bool goes_on) {
    const bool opens = goes_on && !is_list_of_steps(parent);
    buffer_add(&writer->out, opens ? "[" : "");
    add_step(writer, FLOW, opens || parent->kind == NODE_LIST);
    buffer_format(&writer->out, "%s%s%s", goes_on ? ", " : "", goes_on ? HOLE : "",
                  opens ? "]" : "");
}

/* Returns where the text starts: a proof that outgrows the line of its key goes below it. */
static size_t add_block(Writer *writer, Site site, bool goes_on) {
    const Node *key = site.node->key;
    size_t start = site.node->where.offset;
    int column = column_of(site.node->where);
    int dash = column_of(site.parent->where);
    if (!is_list_of_steps(site.parent) && (goes_on || (key && !is_bare(writer)))) {
        dash = column;
        if (key && location_line(key->where) == location_line(site.node->where)) {
            while (site.node->where.source->text[start - 1] == ' ')
                start--;
            dash = column_of(key->where) + INDENT;
            add_line(&writer->out, dash);
        }
        buffer_add(&writer->out, "- ");
        column = dash + INDENT;
    }
    add_step(writer, column, true);
    if (goes_on) {
        add_line(&writer->out, dash);
        buffer_format(&writer->out, "-%*s%s", column > dash + 1 ? column - dash - 1 : 1, "", HOLE);
    }
    return start;
}

TextEdit write_step(Arena *arena, const Node *root, Location hole, const ProofStep *step,
                    Goals goals, Charset charset) {
    const Site site = site_of(root, hole.offset);
    if (!site.node)
        return (TextEdit){0};
    const Node *note = site.node->kind == NODE_MAP ? node_get(site.node, "note") : NULL;
    Writer writer = {
        {arena}, step, goals, charset, !note || node_is_absent(note) ? NULL : note->text};
    size_t inner = 0;
    for (size_t i = 0; i < MOST_PARTS; i++)
        inner += step->kind->parts[i].form == FORM_PROOF;
    const bool goes_on = !step->kind->ends_proof && goals.count > inner;
    size_t start = site.node->where.offset;
    if (site.parent->flows)
        add_flow(&writer, site.parent, goes_on);
    else
        start = add_block(&writer, site, goes_on);
    return edit_of(root, start, end_of(site.node), buffer_text(&writer.out));
}

TextEdit write_hole(const Node *root, Location step) {
    const Site site = site_of(root, step.offset);
    if (!site.node)
        return (TextEdit){0};
    const Node *last = is_list_of_steps(site.parent) ? VECTOR_LAST(site.parent->items) : site.node;
    return edit_of(root, site.node->where.offset, end_of(last), HOLE);
}

/* Past any comment on the line where a node ends. */
static size_t end_of_line(const Node *node) {
    return end_of(node) + strcspn(node->where.source->text + end_of(node), "\n");
}

/* Adds an entry to one of the file's maps, and the map to the file if need be. `block` has a line
 * for each key of the entry's value, or is NULL if `flow` always serves. */
static TextEdit write_entry(Arena *arena, const Node *root, const char *section, const char *key,
                            const char *flow, const char *const *block) {
    const Node *map = node_get(root, section);
    const bool is_new = !map || map->kind != NODE_MAP;
    const bool flows = is_new ? root->flows : map->flows;
    const int outer = column_of(root->where);
    const int column = is_new ? outer + INDENT : column_of(map->where);
    const Node *around = map ? map : root;
    Buffer out = {.arena = arena};
    if (flows && is_new)
        buffer_format(&out, map ? " {" : ", %s: {", section);
    else if (flows)
        buffer_add(&out, map->items.count ? ", " : "");
    else if (!map)
        buffer_format(&out, "\n\n%*s%s:", outer, "", section);
    if (!flows)
        buffer_format(&out, "%s\n%*s", block && !is_new ? "\n" : "", column, "");
    yaml_add_scalar(&out, key, flows);
    buffer_format(&out, ":%s%s", flows || !block ? " " : "", flows || !block ? flow : "");
    for (; !flows && block && *block; block++)
        buffer_format(&out, "\n%*s%s", column + INDENT, "", *block);
    buffer_add(&out, flows && is_new ? "}" : "");
    const size_t at = !flows                ? end_of_line(around)
                      : around->items.count ? end_of(VECTOR_LAST(around->items))
                                            : around->end - !is_new;
    return edit_of(root, at, at, buffer_text(&out));
}

TextEdit write_theorem(Arena *arena, const Node *root, const char *heading, const char *statement) {
    Buffer in_flow = {.arena = arena};
    Buffer in_block = {.arena = arena};
    yaml_add_scalar(&in_flow, statement, true);
    yaml_add_scalar(&in_block, statement, false);
    const char *const block[] = {text_format(arena, "statement: %s", buffer_text(&in_block)),
                                 "proof:", "  - todo", NULL};
    return write_entry(arena, root, "theorems", heading,
                       text_format(arena, "{statement: %s, proof: [todo]}", buffer_text(&in_flow)),
                       block);
}

TextEdit write_predicate_variable(Arena *arena, const Node *root, const char *name, size_t arity) {
    Buffer sorts = {.arena = arena};
    for (size_t i = 0; i < arity; i++)
        buffer_add(&sorts, i ? ", real" : "real");
    return write_entry(arena, root, "variables", name,
                       text_format(arena, "[%s]", buffer_text(&sorts)), NULL);
}
