#include "core/export/rifp/rifp.h"

#include "core/export/rifp/language.h"
#include "core/load/sound.h"
#include "core/logic/print.h"
#include "core/program/print.h"
#include "core/rifp/terms.h"

#include <string.h>

enum { LONGEST_OPENED_PROGRAM = 100000 }; /* in bytes */

/* A theorem that was asked for. The file also has its program with every name opened. */
typedef struct Target {
    const Realization *realization;
    const char *opened; /* NULL if it names none, or is too long */
    const char *program_name, *theorem_name;
} Target;

typedef struct Contents {
    Scribe scribe;
    VECTOR(Target) targets;
    Citations facts;                   /* each after those that it cites */
    VECTOR(const Function *) programs; /* likewise */
    VECTOR(const Predicate *) variables;
} Contents;

static void name_variables(Contents *contents, Predicates variables) {
    for (size_t i = 0; i < variables.count; i++)
        if (!table_get(&contents->scribe.names, variables.items[i])) {
            scribe_name(&contents->scribe, variables.items[i], variables.items[i]->name);
            VECTOR_PUSH(contents->scribe.export->arena, contents->variables, variables.items[i]);
        }
}

/* The name that a lemma is about, or NULL. */
static const Term *subject_of(const Fact *fact) {
    const Formula *formula = statement(fact)->formula;
    while (formula->kind == FORMULA_FORALL || formula->kind == FORMULA_IMPLIES)
        formula = formula->kind == FORMULA_FORALL ? formula->body : formula->right;
    const Term *last = formula_has_purpose(formula, PURPOSE_REALIZES)
                           ? formula->arguments.items[formula->arguments.count - 1]
                           : NULL;
    return last && term_former(last) == FORMER_NAME ? last : NULL;
}

static void add_fact(Contents *contents, const Fact *fact) {
    Scribe *scribe = &contents->scribe;
    const Theory *theory = scribe->export->theory;
    const Statement *stated = statement(fact);
    if (!table_get(&scribe->names, fact) && (stated->proof || fact == theory->stability->fact))
        scribe_name(scribe, fact, stated->proof ? stated->name : "nc_stability");
    else if (!stated->proof)
        table_put(scribe->export->arena, &scribe->names, fact, stated->name);
    name_variables(contents, stated->parameters);
    VECTOR_PUSH(scribe->export->arena, contents->facts, fact);
    const Term *name = subject_of(fact);
    if (name && !table_get(&scribe->names, name->function))
        scribe_name(scribe, name->function, name->function->name);
    if (name)
        VECTOR_PUSH(scribe->export->arena, contents->programs, name->function);
}

/* A chain of lemmas can be long, so the search keeps its own stack. */
static void gather_facts(Contents *contents, Table *state, const Fact *root) {
    static const char opened, done;
    Arena *arena = contents->scribe.export->arena;
    Citations pending = {0};
    VECTOR_PUSH(arena, pending, root);
    while (pending.count) {
        const Fact *fact = VECTOR_LAST(pending);
        const char *standing = table_get(state, fact);
        table_put(arena, state, fact, standing ? &done : &opened);
        pending.count -= standing != NULL;
        if (!standing)
            scribe_citations(&contents->scribe, fact, &pending);
        else if (standing == &opened)
            add_fact(contents, fact);
    }
}

/* The theorem's own name goes to the program that has every name opened. */
static void add_target(Contents *contents, const Theorem *theorem) {
    Scribe *scribe = &contents->scribe;
    Export *export = scribe->export;
    Diagnostics diagnostics = {.arena = export->arena};
    const char *name = theorem->entry.name;
    Target target = {theorem_realization(export->theory, theorem, export->stage, &diagnostics)};
    if (!target.realization) {
        export->fault = diagnostics.list.items[0]->message;
        return;
    }
    const Program *body = theorem->program->body[export->stage];
    const char *opened = program_dependencies(export->arena, body, export->stage).count
                             ? program_core_text(export->arena, body, export->stage)
                             : NULL;
    target.opened = opened && strlen(opened) <= LONGEST_OPENED_PROGRAM ? opened : NULL;
    target.program_name = scribe_name(
        scribe, target.opened ? (const void *)opened : target.realization->name->function, name);
    target.theorem_name =
        scribe_name(scribe, target.opened ? (const void *)theorem : target.realization->fact,
                    text_format(export->arena, "%s_realizes", name));
    if (target.opened) {
        scribe_name(scribe, target.realization->name->function,
                    text_format(export->arena, "%s_short", name));
        scribe_name(scribe, target.realization->fact,
                    text_format(export->arena, "%s_short_realizes", name));
    }
    VECTOR_PUSH(export->arena, contents->targets, target);
}

static void write_heading(Scribe *scribe, const char *name, const Statement *stated,
                          const char *key) {
    Arena *arena = scribe->export->arena;
    Layout head = scribe_layout(scribe, arena);
    Layout formula = scribe_layout(scribe, arena);
    layout_plain(&head, name);
    print_parameters(&head, stated->parameters);
    print_formula(&formula, stated->formula);
    buffer_format(&scribe->export->out, "%s  %s:\n", stated->proof ? "\n" : "",
                  yaml_scalar(arena, layout_string(&head, ONE_LINE), false));
    scribe_entry(scribe, 4, key, layout_string(&formula, ONE_LINE));
}

static void write_facts(Contents *contents, bool proved) {
    Scribe *scribe = &contents->scribe;
    const Theory *theory = scribe->export->theory;
    const char *key = proved ? "\ntheorems:" : "\naxioms:\n";
    for (size_t i = 0; i < contents->facts.count; i++) {
        const Fact *fact = contents->facts.items[i];
        const Statement *stated = statement(fact);
        const Axiom *axiom = stated->proof ? NULL : names_get(&theory->axioms, stated->name);
        if ((stated->proof != NULL) != proved || (axiom && axiom->law))
            continue;
        buffer_add(&scribe->export->out, key);
        key = "";
        write_heading(scribe, table_get(&scribe->names, fact), stated, "statement");
        buffer_add(&scribe->export->out, proved ? "    proof:\n" : "");
        if (proved)
            scribe_proof(scribe, fact, 6);
    }
}

static void write_programs(Contents *contents) {
    Scribe *scribe = &contents->scribe;
    Arena *arena = scribe->export->arena;
    buffer_add(&scribe->export->out, "\nprograms:\n");
    for (size_t i = 0; i < contents->targets.count; i++)
        if (contents->targets.items[i].opened)
            scribe_entry(scribe, 2,
                         yaml_scalar(arena, contents->targets.items[i].program_name, false),
                         contents->targets.items[i].opened);
    for (size_t i = contents->programs.count; i-- > 0;) {
        Layout out = scribe_layout(scribe, arena);
        print_term(&out, NULL, contents->programs.items[i]->definiens);
        scribe_entry(
            scribe, 2,
            yaml_scalar(arena, table_get(&scribe->names, contents->programs.items[i]), false),
            layout_string(&out, ONE_LINE));
    }
}

/* The same statement for the opened program, which opening the names one by one leads to. */
static void write_opened(Contents *contents, Target target) {
    Scribe *scribe = &contents->scribe;
    Export *export = scribe->export;
    Arena *arena = export->arena;
    const Realization *realization = target.realization;
    const Statement *stated = statement(realization->fact);
    const char *name = table_get(&scribe->names, realization->name->function);
    table_put(arena, &scribe->names, realization->name->function, target.program_name);
    write_heading(scribe, target.theorem_name, stated, "statement");
    table_put(arena, &scribe->names, realization->name->function, name);
    buffer_add(&export->out, "    proof:\n      - have: opened\n");
    scribe_entry(scribe, 8, "that", text_format(arena, "%s = %s", target.program_name, name));
    buffer_add(&export->out, "        proof:\n");
    scribe_entry(scribe, 10, "- rewrite", text_format(arena, "definition %s", target.program_name));
    const Globals needed = program_dependencies(
        arena, build_global((Builder){arena}, realization->global), export->stage);
    for (size_t i = needed.count; i-- > 0;) {
        const Term *part =
            term_of_name((Toolkit *)scribe->kit, needed.items[i],
                         export->stage == STAGE_RAW ? EDITION_RAW : EDITION_SIMPLIFIED);
        scribe_entry(scribe, 10, "- rewrite",
                     text_format(arena, "definition %s",
                                 (const char *)table_get(&scribe->names, part->function)));
    }
    Layout cited = scribe_layout(scribe, arena);
    layout_plain(&cited, table_get(&scribe->names, realization->fact));
    print_parameters(&cited, stated->parameters);
    buffer_add(&export->out, "          - refl\n      - rewrite: opened\n");
    scribe_entry(scribe, 6, "- use", layout_string(&cited, ONE_LINE));
}

/* What is promised is a file that checks, so it is checked. */
static void check_result(Export *export) {
    Theory *theory =
        theory_load_bytes("the export", buffer_text(&export->out), export->out.length, NULL);
    const Diagnostic *fault =
        theory->diagnostics.list.count ? theory->diagnostics.list.items[0] : NULL;
    if (fault)
        export->fault =
            text_format(export->arena, "as a file, its proof would not check: %s", fault->message);
    theory_free(theory);
}

void export_rifp(Export *export) {
    Theory *theory = export->theory;
    Contents contents = {{export, theory_soundness(theory)->kit}};
    Scribe *scribe = &contents.scribe;
    take_declared_names(scribe);
    for (size_t i = 0; i < export->theorems.count && !export->fault; i++)
        if (export->theorems.items[i]->program)
            add_target(&contents, export->theorems.items[i]);
    if (contents.targets.count == 0 && !export->fault)
        export->fault = "no theorem of it has a program";
    if (export->fault)
        return;
    Table state = {0};
    for (size_t i = 0; i < contents.targets.count; i++)
        gather_facts(&contents, &state, contents.targets.items[i].realization->fact);
    for (size_t i = 0; i < theory->files.count; i++)
        for (size_t k = 0;
             k < theory->files.items[i]->definitions.count && !theory->files.items[i]->is_rifp; k++)
            if (theory->files.items[i]->definitions.items[k]->definition)
                name_variables(
                    &contents,
                    theory->files.items[i]->definitions.items[k]->definition->parameters);
    buffer_add(&export->out, "ifp: 1\nlogic: rifp\n");
    const char *subject = export->only ? export->only->entry.name : export_title(export);
    scribe_entry(scribe, 0, "title",
                 text_visible(export->arena, text_format(export->arena, "Soundness of %s", subject),
                              CHARSET_UNICODE));
    scribe_entry(
        scribe, 0, "note",
        text_format(export->arena,
                    "Each theorem NAME_realizes shows that the %s program NAME realizes its "
                    "formula. The comments name the steps of the proof that it was extracted from.",
                    export_stage_name(export)));
    write_programs(&contents);
    buffer_add(&export->out, contents.variables.count ? "\nvariables:\n" : "");
    for (size_t i = 0; i < contents.variables.count; i++)
        write_sorts_of(scribe, table_get(&scribe->names, contents.variables.items[i]),
                       contents.variables.items[i]->arity, NULL);
    write_language(scribe);
    write_facts(&contents, false);
    write_facts(&contents, true);
    for (size_t i = 0; i < contents.targets.count; i++)
        if (contents.targets.items[i].opened)
            write_opened(&contents, contents.targets.items[i]);
    if (export_spend(export, 0))
        check_result(export);
}
