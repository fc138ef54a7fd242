#include "core/export/rifp/language.h"

#include "core/logic/print.h"

#include <stdlib.h>
#include <string.h>

void take_declared_names(Scribe *scribe) {
    Arena *arena = scribe->export->arena;
    const Theory *theory = scribe->export->theory;
    const NameTable *tables[] = {&theory->signature.functions, &theory->signature.constants,
                                 &theory->signature.definitions, &theory->axioms};
    for (size_t t = 0; t < COUNT_OF(tables); t++)
        for (size_t i = 0; i < tables[t]->table.capacity; i++) {
            const char *name = tables[t]->table.entries[i].key;
            if (name)
                names_put(arena, &scribe->taken, name_look(arena, name), name);
        }
}

static int compare_entries(const void *a, const void *b) {
    return strcmp(((const TableEntry *)a)->key, ((const TableEntry *)b)->key);
}

typedef VECTOR(TableEntry) Entries;

/* Those of IFP, by name. */
static Entries entries_of(const Export *export, const NameTable *names) {
    Entries entries = {0};
    for (size_t i = 0; i < names->table.capacity; i++)
        if (names->table.entries[i].value &&
            !table_get(&export->theory->signature.of_rifp, names->table.entries[i].value))
            VECTOR_PUSH(export->arena, entries, names->table.entries[i]);
    if (entries.count)
        qsort(entries.items, entries.count, sizeof *entries.items, compare_entries);
    return entries;
}

/* Writes a section's key before its first entry. */
static void begin(Scribe *scribe, const char **key) {
    if (*key)
        buffer_format(&scribe->export->out, "\n%s:\n", *key);
    *key = NULL;
}

void write_sorts_of(Scribe *scribe, const char *name, Arity arity, const Sort *result) {
    Export *export = scribe->export;
    buffer_format(&export->out, "  %s: [", yaml_scalar(export->arena, name, false));
    for (size_t i = 0; i < arity.count + (result != NULL); i++)
        buffer_format(
            &export->out, "%s%s", i ? ", " : "",
            yaml_scalar(export->arena, (i < arity.count ? arity.sorts[i] : result)->name, true));
    buffer_add(&export->out, "]\n");
}

static void write_symbols(Scribe *scribe) {
    Export *export = scribe->export;
    const Signature *signature = &export->theory->signature;
    const char *keys[] = {"sorts", "functions", "predicates"};
    Entries entries = entries_of(export, &signature->sorts);
    for (size_t i = 0; i < entries.count; i++) {
        const Sort *sort = entries.items[i].value;
        if (sort != export->logic.real && !sort->constructor_count) {
            begin(scribe, &keys[0]);
            buffer_format(&export->out, "  - %s\n", yaml_scalar(export->arena, sort->name, false));
        }
    }
    entries = entries_of(export, &signature->functions);
    for (size_t i = 0; i < entries.count; i++) {
        const Function *function = entries.items[i].value;
        if (function->operation == OPERATION_DECLARED && !function->body &&
            !function->is_constructor) {
            begin(scribe, &keys[1]);
            write_sorts_of(scribe, function->name, function->arity, function->result);
        }
    }
    entries = entries_of(export, &signature->constants);
    for (size_t i = 0; i < entries.count; i++) {
        begin(scribe, &keys[2]);
        write_sorts_of(scribe, entries.items[i].key,
                       ((const Predicate *)entries.items[i].value)->arity, NULL);
    }
}

static void write_data(Scribe *scribe, const TheoryFile *file, const char **key) {
    Arena *arena = scribe->export->arena;
    for (size_t i = 0; i < file->data.count; i++) {
        Layout out = {.arena = arena};
        print_data(&out, file->data.items[i]->sort);
        begin(scribe, key);
        scribe_entry(scribe, 2, yaml_scalar(arena, file->data.items[i]->sort->name, false),
                     strstr(layout_string(&out, ONE_LINE), ":= ") + strlen(":= "));
    }
}

static void write_definitions(Scribe *scribe, const TheoryFile *file, const char **key) {
    Arena *arena = scribe->export->arena;
    for (size_t i = 0; i < file->definitions.count; i++) {
        Layout out = scribe_layout(scribe, arena);
        print_defined(&out, file->definitions.items[i]);
        begin(scribe, key);
        buffer_format(&scribe->export->out, "  - %s\n",
                      yaml_scalar(arena, layout_string(&out, ONE_LINE), false));
    }
}

static void write_equations(Scribe *scribe, const TheoryFile *file, const char **key) {
    Arena *arena = scribe->export->arena;
    for (size_t i = 0; i < file->laws.count; i++) {
        const Law *law = file->laws.items[i]->law;
        if (law->kind != LAW_EQUATION)
            continue;
        begin(scribe, key);
        scribe_entry(scribe, 2, yaml_scalar(arena, statement(law->fact)->name, false),
                     text_format(arena, "%s = %s", term_text(arena, NULL, law->left),
                                 term_text(arena, NULL, law->right)));
    }
}

void write_language(Scribe *scribe) {
    static void (*const writers[])(Scribe *, const TheoryFile *, const char **) = {
        write_data, write_definitions, write_equations};
    const char *keys[] = {"data", "definitions", "equations"};
    const Theory *theory = scribe->export->theory;
    write_symbols(scribe);
    for (size_t k = 0; k < COUNT_OF(keys); k++)
        for (size_t i = 0; i < theory->files.count; i++)
            if (!theory->files.items[i]->is_rifp)
                writers[k](scribe, theory->files.items[i], &keys[k]);
}
