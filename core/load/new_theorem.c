#include "core/load/new_theorem.h"

#include "core/load/proof_writer.h"

#include <string.h>

/* The colon after a name, as against that in ∀l:list. */
static const char *end_of_heading(const char *text) {
    const size_t name = strcspn(text, " {:");
    const char *after =
        text[name] == '{' && strchr(text, '}') ? strchr(text, '}') + 1 : text + name;
    after += strspn(after, " ");
    const bool is_binder = text_starts_with(text, "∀") || text_starts_with(text, "∃");
    return *after == ':' && !is_binder ? after : NULL;
}

static const char *unused_name(Arena *arena, const Theory *theory) {
    for (size_t n = 1;; n++) {
        const char *name = text_format(arena, "theorem%zu", n);
        if (!names_get(&theory->signature.kinds, name) && !theory_theorem(theory, name))
            return name;
    }
}

/* Of the name that has just been read. */
static size_t count_arguments(Scanner scanner) {
    size_t count = scan_at(&scanner, "(");
    for (int depth = 0; count && !scan_at_kind(&scanner, TOKEN_END); scan_next(&scanner)) {
        depth += scan_at(&scanner, "(") - scan_at(&scanner, ")");
        count += depth == 1 && scan_at(&scanner, ",");
        if (depth == 0)
            break;
    }
    return count;
}

typedef struct Appending {
    Diagnostics diagnostics;
    const Source *source; /* as edited so far; NULL after a fault */
    const Node *root;
} Appending;

static void make_edit(Appending *appending, TextEdit edit) {
    Diagnostics *diagnostics = &appending->diagnostics;
    const Bytes bytes = source_edited(diagnostics->arena, appending->source, edit);
    if (!bytes.start)
        diagnose(diagnostics, (Location){0}, "the file's encoding lacks one of these characters");
    appending->source =
        bytes.start ? source_decode(diagnostics, appending->source->path, bytes.start, bytes.length)
                    : NULL;
    appending->root = appending->source ? yaml_read(diagnostics, appending->source) : NULL;
}

/* "{A, P}", or "". */
static const char *declare_parameters(Appending *appending, const Signature *signature,
                                      const char *statement) {
    Arena *arena = appending->diagnostics.arena;
    Scanner scanner = scanner_open(&(Diagnostics){arena}, snippet_new(arena, "", statement));
    Buffer list = {.arena = arena};
    NameTable seen = {0};
    for (bool ranges = false; appending->root && !scan_at_kind(&scanner, TOKEN_END);) {
        const Token *token = scan_next(&scanner);
        const char *name = token->text;
        const bool is_set = ranges || scan_at(&scanner, "subset");
        ranges = token_is(token, "in") || token_is(token, "subset");
        if (token->kind != TOKEN_CAPITAL_NAME || names_get(&seen, name) ||
            names_get(&signature->definitions, name) || names_get(&signature->constants, name))
            continue;
        names_put(arena, &seen, name, name);
        buffer_format(&list, "%s%s", list.length ? ", " : "{", name);
        const Node *declared = node_get(appending->root, "variables");
        if (!declared || declared->kind != NODE_MAP || !node_get(declared, name))
            make_edit(appending, write_predicate_variable(arena, appending->root, name,
                                                          is_set ? 1 : count_arguments(scanner)));
    }
    buffer_add(&list, list.length ? "}" : "");
    return buffer_text(&list);
}

NewTheorem theorem_append(Arena *arena, const Theory *theory, const char *text) {
    Appending appending = {{arena}, theory->main->source};
    appending.root = yaml_read(&appending.diagnostics, appending.source);
    const char *colon = end_of_heading(text);
    const char *heading = colon
                              ? text_squeeze(arena, text_slice(arena, text, (size_t)(colon - text)))
                              : unused_name(arena, theory);
    const char *statement = colon ? colon + 1 : text;
    const char *name = text_slice(arena, heading, strcspn(heading, "{"));
    if (theory_theorem(theory, name))
        return (NewTheorem){.fault = diagnose(&appending.diagnostics, (Location){0},
                                              "there is a theorem called %s already", name)};
    if (!strchr(heading, '{'))
        heading = text_format(arena, "%s%s", heading,
                              declare_parameters(&appending, &theory->signature, statement));
    if (appending.root)
        make_edit(&appending, write_theorem(arena, appending.root, heading, statement));
    return appending.root ? (NewTheorem){name, appending.source->saved}
                          : (NewTheorem){.fault = appending.diagnostics.list.items[0]};
}
