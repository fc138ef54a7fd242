#include "core/export/export.h"

#include "core/base/limits.h"
#include "core/kernel/rules.h"
#include "core/logic/print.h"

#include <string.h>

enum { COMMENT_WIDTH = 76 };

static bool applies(const Program *program, const Theorem *theorem) {
    return theorem->program && program_applied_name(program) == theorem->program;
}

Export export_open(Arena *arena, Theory *theory, const Theorem *only, Stage stage) {
    Export export = {arena, theory, theory->logic, only, .stage = stage, .out = {.arena = arena}};
    export.logic.arena = arena;
    export.logic.work = 0;
    export.logic.fault = NULL;
    if (only)
        VECTOR_PUSH(arena, export.theorems, only);
    for (size_t i = 0; !only && i < theory->main->theorems.count; i++)
        VECTOR_PUSH(arena, export.theorems, theory->main->theorems.items[i]);
    for (size_t i = 0; i < theory->main->examples.count; i++)
        if (!only || applies(theory->main->examples.items[i]->program, only))
            VECTOR_PUSH(arena, export.examples, theory->main->examples.items[i]);
    return export;
}

bool export_spend(Export *export, size_t work) {
    export->work += work;
    if (!export->fault)
        export->fault = export->logic.fault;
    if (!export->fault && export->work > LIMIT_EXPORT_WORK)
        export->fault = "it passes the limit on work";
    if (!export->fault && export->arena->bytes > LIMIT_EXPORT_BYTES)
        export->fault = text_format(export->arena, "it passes the limit of %d MiB of memory",
                                    LIMIT_EXPORT_BYTES / MEBIBYTE);
    return !export->fault;
}

const char *export_title(const Export *export) {
    const TheoryFile *file = export->theory->main;
    const char *slash = strrchr(file->source->path, '/');
    return file->title ? file->title : slash ? slash + 1 : file->source->path;
}

const char *export_stage_name(const Export *export) {
    return export->stage == STAGE_RAW ? "raw" : "simplified";
}

void print_defined(Layout *out, const Defined *defined) {
    if (defined->definition)
        print_definition(out, defined->definition);
    else
        print_abbreviation(out, defined->abbreviation);
}

void export_comment(Export *export, const char *marker, const char *text) {
    if (!text)
        return;
    Arena scratch = {0};
    Layout prose = {.arena = &scratch};
    layout_prose(&prose, STYLE_PLAIN, text);
    const Lines lines = layout_lines(&prose, COMMENT_WIDTH);
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = line_text(&scratch, &lines.items[i]);
        buffer_format(&export->out, "%s%s%s\n", marker, *line ? " " : "", line);
    }
    arena_release(&scratch);
}

const char *take_unique_name(Arena *arena, NameTable *taken, const char *wanted) {
    size_t *last = (size_t *)names_get(taken, wanted);
    const char *name = wanted;
    while (last && names_get(taken, name))
        name = text_format(arena, "%s_%zu", wanted, ++*last);
    names_put(arena, taken, name, arena_copy(arena, &(size_t){1}, sizeof(size_t)));
    return name;
}

const char *statement_text(Arena *arena, const Fact *fact) {
    const Statement *stated = statement(fact);
    Layout out = {.arena = arena};
    layout_plain(&out, stated->name);
    print_parameters(&out, stated->parameters);
    layout_plain(&out, " : ");
    print_formula(&out, stated->formula);
    return layout_string(&out, ONE_LINE);
}

static void add_nodes(Arena *arena, Derivations *nodes, Table *seen, const Derivation *derivation) {
    if (table_get(seen, derivation))
        return;
    table_put(arena, seen, derivation, derivation);
    for (size_t i = 0; i < inference(derivation)->premise_count; i++)
        add_nodes(arena, nodes, seen, inference(derivation)->premises[i]);
    VECTOR_PUSH(arena, *nodes, derivation);
}

Derivations derivation_nodes(Arena *arena, const Derivation *derivation) {
    Derivations nodes = {0};
    add_nodes(arena, &nodes, &(Table){0}, derivation);
    return nodes;
}

const char *inference_name(const Inference *made) {
    if (made->fact)
        return statement(made->fact)->name;
    const char *name = made->assumption ? hypothesis(made->assumption)->name : "";
    return *name ? name : NULL;
}

const char *inference_label(Arena *arena, const Inference *made) {
    const char *label = rule_info(made->rule)->label;
    const char *name = inference_name(made);
    return name ? text_format(arena, "%s %s", label, name) : label;
}
