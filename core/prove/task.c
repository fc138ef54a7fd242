#include "core/prove/task.h"

#include "core/logic/print.h"

static Diagnostics *diagnostics_of(const Task *task) {
    return task->elaborator->prover->diagnostics;
}

const char *task_text(const Task *task, const Formula *formula) {
    return formula_text_in(task->logic->arena, task->scope.variables, formula);
}

void add_detail(const Task *task, const char *label, const char *text) {
    if (!task->logic->fault) /* past a limit, details would describe placeholders */
        diagnostic_add(diagnostics_of(task), VECTOR_LAST(diagnostics_of(task)->list), label, text);
}

void *reject(const Task *task, Location where, const Formula *goal, const Formula *found,
             const char *format, ...) {
    Arena *arena = task->logic->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_vformat(arena, format, arguments);
    va_end(arguments);
    /* Past a limit every comparison fails, so the limit is the real cause. */
    const char *limit = task->logic->fault;
    diagnose(diagnostics_of(task), where, "%s", limit ? limit : message);
    if (goal)
        add_detail(task, "goal", task_text(task, goal));
    if (found)
        add_detail(task, "found", task_text(task, found));
    return NULL;
}

/* The text is copied, since a proof need not outlast its elaboration. */
bool report_flaw(const Task *task, const Diagnostic *flaw) {
    if (!flaw)
        return false;
    Diagnostics *diagnostics = diagnostics_of(task);
    Diagnostic *fault = diagnose(diagnostics, flaw->where, "%s", flaw->message);
    for (size_t i = 0; i < flaw->details.count; i++)
        diagnostic_add(diagnostics, fault, flaw->details.items[i].label,
                       text_copy(diagnostics->arena, flaw->details.items[i].text));
    return true;
}

static bool passes(const Task *task, Location where, const char *ban) {
    if (ban)
        reject(task, where, task->goal, NULL, "%s", ban);
    return !ban;
}

bool task_may_take(const Task *task, Location where, const char *step) {
    Elaborator *elaborator = task->elaborator;
    return passes(
        task, where,
        ban_on_step(task->logic->arena, elaborator->claim->bans, step, &elaborator->used));
}

bool task_may_cite(const Task *task, Location where, const Fact *fact) {
    Elaborator *elaborator = task->elaborator;
    return passes(
        task, where,
        ban_on_fact(task->logic->arena, elaborator->claim->bans, fact, &elaborator->used));
}

const Argument *task_part(const Task *task, const char *key) {
    static const Argument no_proofs = {0};
    const ProofStep *written = task->written;
    const size_t index = step_part_index(written->kind, key);
    const Slot *slot = &written->kind->parts[index];
    if (written->parts[index] || slot->optional)
        return written->parts[index];
    const bool leaves_open = task->elaborator->leaves_open;
    if (leaves_open && slot->form != FORM_TEXT && slot->form != FORM_TEXTS)
        return &no_proofs;
    return reject(task, written->name, NULL, NULL, "%s needs '%s:' as well%s", written->kind->name,
                  key, leaves_open ? "" : ", lined up under it");
}

static const Label *label_named(const Label *label, const char *name) {
    while (label && !text_equal(label->name, name))
        label = label->older;
    return label;
}

static bool is_label(const void *labels, const char *name) {
    return label_named(labels, name) != NULL;
}

bool task_parse(const Task *task, const Argument *argument, Parser *parser) {
    if (!argument || report_flaw(task, argument->flaw))
        return false;
    *parser = parse_start(diagnostics_of(task), task->logic, task->elaborator->prover->signature,
                          argument->code);
    parser->scope = task->scope.variables;
    parser->in_rifp = task->elaborator->claim->is_rifp;
    parser->is_label = is_label;
    parser->labels = task->scope.labels;
    parser->parameters = task->elaborator->claim->parameters;
    return true;
}

const Formula *task_formula(const Task *task, const Argument *argument) {
    Parser parser;
    if (!task_parse(task, argument, &parser))
        return NULL;
    const Formula *formula = parse_formula(&parser);
    return parse_finish(&parser) ? formula : NULL;
}

const Label *find_label(const Task *task, const char *name) {
    return label_named(task->scope.labels, name);
}

const Derivation *derive_label(const Task *task, const Label *label) {
    if (label->whole)
        return kernel_and_elim(task->kernel, label->side, derive_label(task, label->whole));
    return kernel_assumption(task->kernel, task->scope.context, label->assumption);
}

static void add_labelled(const Task *task, const Label *label) {
    const Derivation *assumed = derive_label(task, label);
    if (assumed)
        add_detail(task, "given",
                   text_format(task->logic->arena, "%s%s : %s", label->name,
                               find_label(task, label->name) == label ? "" : " (hidden)",
                               task_text(task, conclusion(assumed))));
}

void add_assumptions(const Task *task) {
    Arena scratch = {0};
    VECTOR(const Assumption *) assumptions = {0};
    VECTOR(const Label *) labels = {0};
    for (const Assumption *u = task->scope.context; u; u = hypothesis(u)->outer)
        VECTOR_PUSH(&scratch, assumptions, u);
    for (const Label *label = task->scope.labels; label; label = label->older)
        VECTOR_PUSH(&scratch, labels, label);
    while (assumptions.count && logic_spend(task->logic)) {
        const Assumption *u = VECTOR_POP(assumptions);
        if (!*hypothesis(u)->name)
            add_detail(task, "given", task_text(task, hypothesis(u)->formula));
        while (labels.count && VECTOR_LAST(labels)->assumption == u)
            add_labelled(task, VECTOR_POP(labels));
    }
    arena_release(&scratch);
}
