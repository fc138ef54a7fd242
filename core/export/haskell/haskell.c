#include "core/export/haskell/haskell.h"

#include "core/base/limits.h"
#include "core/export/haskell/data.h"
#include "core/export/haskell/named.h"
#include "core/export/haskell/names.h"
#include "core/export/haskell/runtime.h"
#include "core/export/haskell/terms.h"
#include "core/export/haskell/types.h"
#include "core/extract/tau.h"
#include "core/logic/occurrence.h"
#include "core/logic/print.h"

typedef struct Module {
    Haskell haskell;
    VECTOR(Copy *) programs; /* each after those that it uses */
    Table entries;           /* Global → Entry */
} Module;

/* Types a program at `copy->type`, which it finds first if there is none. With `write`, it also
 * makes the text of the binding. */
static void translate(Haskell *haskell, Copy *copy, const Program *program, bool write) {
    Arena scratch = {0};
    Planting planting = {&haskell->forest, {.arena = &scratch, .stage = haskell->export->stage}};
    const Type *declared = copy->global ? copy->global->type : NULL;
    Shape *expected = copy->type ? planting_shape(&planting, copy->type)
                      : declared ? shape_of_type(&planting.typer, declared)
                                 : NULL;
    const Typing *typing = typer_check(&planting.typer, program, expected);
    copy->fault = planting.typer.fault;
    export_spend(haskell->export, typing ? 0 : planting.typer.shapes.count);
    if (typing && plant(&planting, typing->shape, copy->global != NULL)) {
        copy->type = planted(&planting, typing->shape);
        if (write) {
            Layout signature = {.arena = &scratch};
            Layout equation = {.arena = &scratch};
            layout_open(&signature, 2);
            layout_plain(&signature, copy->name);
            layout_plain(&signature, " ::");
            layout_break(&signature);
            haskell_type(haskell, &signature, copy->type, TYPE_ALONE);
            layout_close(&signature);
            haskell_equation(haskell, &equation, &planting, copy->name, typing);
            copy->text = text_format(haskell->export->arena, "%s%s",
                                     haskell_declaration(haskell, &signature),
                                     haskell_declaration(haskell, &equation));
        }
    }
    arena_release(&scratch);
}

static void add_program(Module *module, const Global *global) {
    Haskell *haskell = &module->haskell;
    Arena *arena = haskell->export->arena;
    if (table_get(&haskell->copies, global))
        return;
    const Copy draft = {global, haskell_name(haskell, global->name, false)};
    Copy *copy = arena_copy(arena, &draft, sizeof draft);
    table_put(arena, &haskell->copies, global, copy);
    VECTOR_PUSH(arena, module->programs, copy);
    VECTOR_PUSH(arena, haskell->wanted, copy);
}

static void add_dependencies(Module *module, const Program *program) {
    Export *export = module->haskell.export;
    Arena scratch = {0};
    const Globals used = program_dependencies(&scratch, program, export->stage);
    for (size_t i = 0; i < used.count; i++)
        add_program(module, used.items[i]);
    export_spend(export, used.count);
    arena_release(&scratch);
}

static void choose_programs(Module *module) {
    Export *export = module->haskell.export;
    const TheoryFile *file = export->theory->main;
    const Builder builder = {export->arena};
    for (size_t i = 0; i < export->theorems.count && !export->fault; i++)
        if (export->theorems.items[i]->program)
            add_dependencies(module, build_global(builder, export->theorems.items[i]->program));
    for (size_t i = 0; !export->only && i < file->programs.count && !export->fault; i++)
        add_dependencies(module, build_global(builder, file->programs.items[i]->program));
    for (size_t i = 0; i < export->examples.count && !export->fault; i++)
        add_dependencies(module, export->examples.items[i]->program);
    for (size_t i = 0; i < export->theory->files.count; i++) {
        file = export->theory->files.items[i];
        for (size_t k = 0; k < file->theorems.count; k++)
            if (file->theorems.items[k]->program)
                table_put(export->arena, &module->entries, file->theorems.items[k]->program,
                          &file->theorems.items[k]->entry);
        for (size_t k = 0; k < file->programs.count; k++)
            table_put(export->arena, &module->entries, file->programs.items[k]->program,
                      &file->programs.items[k]->entry);
    }
}

static const Tree *tree_of_definition(Haskell *haskell, const Definition *definition) {
    Logic *logic = &haskell->export->logic;
    logic->work = LIMIT_LOGIC_WORK - LIMIT_REALIZE_WORK;
    const Predicate *predicate = predicate_defined(logic, definition, definition->parameters);
    if (predicate_is_harrop(predicate, (Predicates){0}))
        return NULL;
    const Type *type = tau_of_predicate(logic, predicate, (Predicates){0});
    if (logic->fault) {
        haskell->export->fault =
            text_format(logic->arena, "the type of %s passes the limit of %d nodes",
                        definition->name, LIMIT_REALIZE_WORK);
        return NULL;
    }
    Arena scratch = {0};
    Planting planting = {&haskell->forest, {.arena = &scratch}};
    Shape *shape = shape_of_type(&planting.typer, type);
    const Tree *tree = plant(&planting, shape, true) ? planted(&planting, shape) : NULL;
    arena_release(&scratch);
    return tree;
}

/* A fixed point with content: its data type, or a synonym if its type has a name already. */
static void write_fixed_point(Haskell *haskell, const Defined *defined, size_t *written) {
    Export *export = haskell->export;
    const Tree *tree = tree_of_definition(haskell, defined->definition);
    if (!tree)
        return;
    Layout out = {.arena = export->arena};
    print_definition(&out, defined->definition);
    buffer_add(&export->out, "\n");
    export_comment(export, "--", layout_string(&out, ONE_LINE));
    export_comment(export, "--", defined->entry.note);
    if (tree->is_knot)
        haskell_data_type(haskell, tree);
    if (*written == haskell->declared.count) {
        out = (Layout){.arena = export->arena};
        layout_plain(&out, "type ");
        layout_plain(&out, haskell_name(haskell, defined->entry.name, true));
        haskell_type_variables(&out, tree);
        layout_plain(&out, " = ");
        haskell_type(haskell, &out, tree, TYPE_ALONE);
        buffer_add(&export->out, haskell_declaration(haskell, &out));
    }
    while (*written < haskell->declared.count)
        buffer_add(&export->out,
                   haskell_data_declaration(haskell, haskell->declared.items[(*written)++]));
}

/* Returns how many data types it declared. */
static size_t write_fixed_points(Haskell *haskell) {
    const Theory *theory = haskell->export->theory;
    size_t written = 0;
    buffer_add(&haskell->export->out, "\n-- * The types of the fixed points\n");
    for (size_t i = 0; i < theory->files.count; i++)
        for (size_t k = 0; k < theory->files.items[i]->definitions.count; k++) {
            const Defined *defined = theory->files.items[i]->definitions.items[k];
            if (defined->definition && defined->definition->self && !haskell->export->fault)
                write_fixed_point(haskell, defined, &written);
        }
    return written;
}

static void write_copy(Export *export, const Copy *copy) {
    if (copy->text)
        buffer_add(&export->out, copy->text);
    else
        export_comment(export, "--",
                       text_format(export->arena, "%s is left out, as it has no type: %s.",
                                   copy->name, copy->fault));
}

static void write_program(Module *module, const Copy *general) {
    Export *export = module->haskell.export;
    const Global *global = general->global;
    const Entry *entry = table_get(&module->entries, global);
    buffer_add(&export->out, "\n");
    export_comment(
        export, "--",
        global->derivation
            ? text_format(export->arena, "%s : %s", global->name,
                          formula_text(export->arena, conclusion(global->derivation)))
            : text_format(export->arena, "%s, not extracted from a proof", global->name));
    export_comment(export, "--", entry ? entry->note : NULL);
    write_copy(export, general);
    for (const Copy *copy = general->next; copy; copy = copy->next) {
        buffer_format(&export->out, "\n-- %s again, at another type.\n", general->name);
        write_copy(export, copy);
    }
}

static void add_string(Buffer *out, const char *text) {
    buffer_add(out, "\"");
    while (*text) {
        const uint32_t character = utf8_next(&text);
        if (character < ' ' || character > '~' || character == '"')
            buffer_format(out, "\\%u\\&", (unsigned)character);
        else
            buffer_format(out, "%s%c", character == '\\' ? "\\" : "", (int)character);
    }
    buffer_add(out, "\"");
}

static void write_examples(Export *export, const Copy *copies) {
    Buffer list = {.arena = export->arena};
    buffer_add(&export->out, "\n-- * Examples\n");
    for (size_t i = 0; i < export->examples.count; i++) {
        const Entry *entry = &export->examples.items[i]->entry;
        buffer_add(&export->out, "\n");
        export_comment(export, "--", entry->name);
        export_comment(export, "--", entry->note);
        write_copy(export, &copies[i]);
        if (!copies[i].text)
            continue;
        buffer_add(&list, list.length ? ",\n   (" : "(");
        add_string(&list, text_visible(export->arena, entry->name, CHARSET_UNICODE));
        buffer_format(&list, ", view %s)", copies[i].name);
    }
    buffer_format(&export->out, "\nexamples :: [(P.String, View)]\nexamples =\n  [%s]\n",
                  buffer_text(&list));
}

static void write_heading(Export *export) {
    export_comment(export, "--", export_title(export));
    export_comment(export, "--", export->theory->main->note);
    buffer_format(&export->out,
                  "--\n-- The %s programs, exported by ifp. Run this with runghc.\n\n",
                  export_stage_name(export));
    buffer_add(&export->out, HASKELL_PREAMBLE);
}

void export_haskell(Export *export) {
    Module module = {{export, {export}}};
    Haskell *haskell = &module.haskell;
    haskell_reserve_names(haskell);
    write_heading(export);
    size_t declared = write_fixed_points(haskell);
    choose_programs(&module);
    for (size_t i = 0; i < module.programs.count && !export->fault; i++)
        translate(haskell, module.programs.items[i],
                  module.programs.items[i]->global->body[export->stage], false);
    Copy *examples = ARENA_ARRAY(export->arena, Copy, export->examples.count);
    for (size_t i = 0; i < export->examples.count && !export->fault; i++) {
        examples[i].name =
            haskell_name(haskell, text_format(export->arena, "example%zu", i + 1), false);
        translate(haskell, &examples[i], export->examples.items[i]->program, true);
    }
    for (size_t i = 0; i < haskell->wanted.count && !export->fault; i++)
        translate(haskell, haskell->wanted.items[i],
                  haskell->wanted.items[i]->global->body[export->stage], true);
    if (export->fault)
        return;

    for (; declared < haskell->declared.count; declared++)
        buffer_format(&export->out, "\n%s",
                      haskell_data_declaration(haskell, haskell->declared.items[declared]));
    if (haskell->synonyms.count)
        buffer_add(&export->out, "\n-- * The alternatives of abbreviations\n\n");
    for (size_t i = 0; i < haskell->synonyms.count; i++)
        buffer_add(&export->out, haskell->synonyms.items[i]);
    buffer_add(&export->out, "\n-- * Programs\n");
    for (size_t i = 0; i < module.programs.count; i++)
        write_program(&module, module.programs.items[i]);
    for (size_t i = 0; i < export->theorems.count; i++)
        if (!export->theorems.items[i]->program)
            buffer_format(&export->out, "\n-- %s has no program, as its proof is not complete.\n",
                          export->theorems.items[i]->entry.name);
    write_examples(export, examples);
    buffer_add(&export->out, HASKELL_MAIN);
    buffer_add(&export->out, haskell->forest.has_race ? HASKELL_RACES : "");
    for (size_t i = 0; i < haskell->declared.count; i++) {
        const DataType *data = haskell->declared.items[i];
        if (data->choice)
            buffer_format(&export->out, "\n%s", haskell_rolling(haskell, data));
        buffer_add(&export->out, haskell_data_instance(haskell, data));
    }
}
