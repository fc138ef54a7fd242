#include "core/export/marking.h"

#include "core/export/export.h"
#include "core/logic/print.h"

static void write_diagnostic(Json *json, const Diagnostic *diagnostic) {
    const Location where = diagnostic->where;
    json_open(json, NULL, '{');
    json_string(json, "file", where.source ? where.source->path : NULL);
    json_position(json, where);
    json_string(json, "message", diagnostic->message);
    json_open(json, "details", '[');
    for (size_t i = 0; i < diagnostic->details.count; i++) {
        json_open(json, NULL, '{');
        json_string(json, "label", diagnostic->details.items[i].label);
        json_string(json, "text", diagnostic->details.items[i].text);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}

/* Lists the holes, or else the errors, in a range of the diagnostics. Returns how many. */
static size_t write_diagnostics(Json *json, const Theory *theory, size_t first, size_t end,
                                bool holes) {
    size_t count = 0;
    json_open(json, holes ? "holes" : "errors", '[');
    for (size_t i = first; i < end; i++)
        if (theory->diagnostics.list.items[i]->is_hole == holes) {
            write_diagnostic(json, theory->diagnostics.list.items[i]);
            count++;
        }
    json_close(json, ']');
    return count;
}

void mark_entry(Json *json, const Entry *entry) {
    json_string(json, "name", entry->name);
    json_string(json, "note", entry->note);
    json_position(json, entry->where);
}

void mark_definition(Json *json, const Defined *defined) {
    static const char *const kinds[] = {"abbreviation", "least", "greatest"};
    Arena scratch = {0};
    json_open(json, NULL, '{');
    mark_entry(json, &defined->entry);
    json_string(json, "file", defined->entry.file->source->path);
    json_string(json, "kind", defined->definition ? kinds[defined->definition->kind] : "term");
    Layout text = {.arena = &scratch};
    print_defined(&text, defined);
    json_string(json, "text", layout_string(&text, ONE_LINE));
    json_close(json, '}');
    arena_release(&scratch);
}

void mark_data(Json *json, const Data *data) {
    Arena scratch = {0};
    json_open(json, NULL, '{');
    mark_entry(json, &data->entry);
    json_string(json, "file", data->entry.file->source->path);
    Layout text = {.arena = &scratch};
    print_data(&text, data->sort);
    json_string(json, "text", layout_string(&text, ONE_LINE));
    json_close(json, '}');
    arena_release(&scratch);
}

void mark_statement(Json *json, const Fact *fact) {
    const Statement *stated = statement(fact);
    Arena scratch = {0};
    json_open(json, "parameters", '[');
    for (size_t i = 0; i < stated->parameters.count; i++)
        json_string(json, NULL, stated->parameters.items[i]->name);
    json_close(json, ']');
    json_string(json, "statement", formula_text(&scratch, stated->formula));
    arena_release(&scratch);
}

static void write_axioms(Json *json, const char *key, Axioms axioms) {
    json_open(json, key, '[');
    for (size_t i = 0; i < axioms.count; i++) {
        const Entry *entry = &axioms.items[i]->entry;
        json_open(json, NULL, '{');
        json_string(json, "name", entry->name);
        json_string(json, "file", entry->file ? entry->file->source->path : NULL);
        mark_statement(json, axioms.items[i]->fact);
        json_close(json, '}');
    }
    json_close(json, ']');
}

void mark_theorem(Json *json, const Theory *theory, const Theorem *theorem) {
    mark_entry(json, &theorem->entry);
    mark_statement(json, theorem->fact);
    json_string(json, "status",
                theorem->checks   ? "checked"
                : theorem->faults ? "faulty"
                : theorem->holes  ? "open"
                                  : "blocked");
    if (theorem->is_sound)
        json_string(json, "soundness", "checked");
    if (theorem->checks && theorem_is_concurrent(theorem))
        json_boolean(json, "beyond_ifp", true);
    json_string(json, "needs",
                theorem->unchecked_lemma ? theorem->unchecked_lemma->entry.name : NULL);
    write_diagnostics(json, theory, theorem->first_diagnostic, theorem->diagnostics_end, true);
    write_diagnostics(json, theory, theorem->first_diagnostic, theorem->diagnostics_end, false);
    write_axioms(json, "axioms", theorem->axioms);
    write_axioms(json, "laws", theorem->laws);
}

/* They say what the symbols mean, so whoever marks a file compares them as well. */
static void write_data_and_laws(Json *json, const Theory *theory) {
    Arena scratch = {0};
    Axioms laws = {0};
    json_open(json, "data", '[');
    for (size_t i = 0; i < theory->files.count; i++) {
        const TheoryFile *file = theory->files.items[i];
        for (size_t k = 0; k < file->data.count; k++)
            mark_data(json, file->data.items[k]);
        for (size_t k = 0; k < file->laws.count; k++)
            VECTOR_PUSH(&scratch, laws, file->laws.items[k]);
    }
    json_close(json, ']');
    write_axioms(json, "laws", laws);
    arena_release(&scratch);
}

void mark_file(Json *json, const Theory *theory, const char *name) {
    const size_t count = theory->diagnostics.list.count;
    json_open(json, NULL, '{');
    json_string(json, "file", name);
    write_diagnostics(json, theory, 0, count, true);
    const size_t errors = write_diagnostics(json, theory, 0, count, false);
    json_string(json, "status", errors ? "faulty" : count ? "open" : "checked");
    json_open(json, "warnings", '[');
    for (size_t i = 0; i < theory->hidings.count; i++)
        write_diagnostic(json, theory->hidings.items[i]);
    json_close(json, ']');
    json_open(json, "definitions", '[');
    for (size_t i = 0; i < theory->files.count; i++)
        for (size_t k = 0; k < theory->files.items[i]->definitions.count; k++)
            mark_definition(json, theory->files.items[i]->definitions.items[k]);
    json_close(json, ']');
    write_data_and_laws(json, theory);
    json_open(json, "theorems", '[');
    for (size_t i = 0; theory->main && i < theory->main->theorems.count; i++) {
        json_open(json, NULL, '{');
        mark_theorem(json, theory, theory->main->theorems.items[i]);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "unread", '[');
    for (size_t i = 0; theory->main && i < theory->main->unread.count; i++)
        json_string(json, NULL, theory->main->unread.items[i]);
    json_close(json, ']');
    json_close(json, '}');
}
