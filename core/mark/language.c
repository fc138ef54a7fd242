#include "core/mark/language.h"

#include <string.h>

enum { MOST_REMARKS = 10, LONGEST_REMARK = 200 };

typedef struct Adoption {
    Loader *answer;
    const Node *set;
    Arena *arena;
    Remarks remarks;
} Adoption;

const char *first_error_text(Theory *theory) {
    for (size_t i = 0; i < theory->diagnostics.list.count; i++) {
        const Diagnostic *fault = theory->diagnostics.list.items[i];
        if (fault->is_hole)
            continue;
        return fault->where.source ? text_format(&theory->arena, "line %zu: %s",
                                                 location_line(fault->where), fault->message)
                                   : fault->message;
    }
    return NULL;
}

static void add_remark(Adoption *adoption, const char *text) {
    if (text && adoption->remarks.count <= MOST_REMARKS) {
        text = adoption->remarks.count == MOST_REMARKS
                   ? "and more"
                   : text_shorten(adoption->arena, text, LONGEST_REMARK);
        VECTOR_PUSH(adoption->arena, adoption->remarks, text);
    }
}

/* An entry without the map that lets it carry a note. */
static const Node *content_of(const Node *entry) {
    static const char *const keys[] = {"define", "statement", "constructors"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (node_get(entry, keys[i]))
            return node_get(entry, keys[i]);
    return entry;
}

/* Only a guess, but the loader refuses a name that is taken however it is spelt. */
static const char *name_of(Arena *arena, const Node *entry) {
    const char *text = text_squeeze(arena, (entry->key ? entry->key : content_of(entry))->text);
    return text_slice(arena, text, strcspn(text, " ({:"));
}

static bool is_spelt_alike(const Node *a, const Node *b) {
    const char *one = a->text;
    const char *other = b->text;
    do {
        one += strspn(one, " \n");
        other += strspn(other, " \n");
        if (*one != *other++)
            return false;
    } while (*one++);
    for (size_t i = 0; a->items.count == b->items.count && i < a->items.count; i++)
        if (!is_spelt_alike(a->items.items[i], b->items.items[i]))
            return false;
    return a->items.count == b->items.count;
}

static bool is_copied(const Node *originals, const Node *entry) {
    for (size_t i = 0; originals && i < originals->items.count; i++) {
        const Node *original = originals->items.items[i];
        if ((!entry->key || (original->key && is_spelt_alike(entry->key, original->key))) &&
            is_spelt_alike(content_of(entry), content_of(original)))
            return true;
    }
    return false;
}

static bool is_declared(const Theory *theory, const char *section, const char *name) {
    const Signature *signature = &theory->signature;
    if (text_equal(section, "sorts") || text_equal(section, "data"))
        return names_get(&signature->sorts, name) != NULL;
    if (text_equal(section, "equations") || text_equal(section, "axioms"))
        return names_get(&theory->axioms, name) || theory_theorem(theory, name);
    return names_get(&signature->functions, name) || names_get(&signature->constants, name) ||
           names_get(&signature->definitions, name) || names_get(&signature->variables, name);
}

static void adopt_entry(Adoption *adoption, const Node *section, const Node *entry) {
    Theory *theory = adoption->answer->theory;
    Arena *arena = adoption->arena;
    const char *key = section->key->text;
    if (is_copied(node_get(adoption->set, key), entry))
        return;
    const char *name = name_of(arena, entry);
    if (text_equal(key, "import")) {
        add_remark(adoption, text_format(arena, "its import of %s is ignored", entry->text));
    } else if (is_declared(theory, key, name)) {
        add_remark(adoption, text_format(arena, "its own %s is replaced by the set's", name));
    } else if (text_equal(key, "axioms")) {
        add_remark(adoption, text_format(arena, "its axiom %s is ignored", name));
        names_put(arena, &theory->programs.unavailable, name, "it is no axiom of the set");
    } else {
        load_alone(adoption->answer, section, entry);
        add_remark(adoption, first_error_text(theory));
    }
}

Remarks adopt_language(Loader *answer, const Loader *set) {
    static const char *const sections[] = {"import",      "sorts",      "data",
                                           "functions",   "predicates", "variables",
                                           "definitions", "equations",  "axioms"};
    Adoption adoption = {answer, set->root, &answer->theory->arena};
    for (size_t i = 0; i < COUNT_OF(sections); i++) {
        const Node *section = node_get(answer->root, sections[i]);
        for (size_t k = 0; section && k < section->items.count; k++)
            adopt_entry(&adoption, section, section->items.items[k]);
    }
    return adoption.remarks;
}
