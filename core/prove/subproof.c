#include "core/prove/subproof.h"

#include "core/base/limits.h"

static const char *step_text(Arena *arena, const ProofStep *written) {
    const StepKind *kind = written->kind;
    if (!written->argument || !written->argument->code.text)
        return kind->name;
    const char *text = text_squeeze(arena, written->argument->code.text);
    return kind->is_implied ? text : text_format(arena, "%s %s", kind->name, text);
}

static const Derivation *reject_leftover(const Task *task) {
    const ProofStep *next = task->written->next;
    return reject(task, next->group.source ? next->group : next->where, NULL, NULL,
                  "nothing is left to prove here: '%s' ends its list of steps", task->step->text);
}

/* Whether the step is of some kind, has an argument if and only if it should, and can be taken. */
static bool may_perform(const Task *task) {
    const ProofStep *written = task->written;
    const StepKind *kind = written->kind;
    if (task->elaborator->depth > LIMIT_PROOF_HEIGHT)
        reject(task, written->where, NULL, NULL,
               "the proof passes the limit of %d steps in a row; split it into theorems",
               LIMIT_PROOF_HEIGHT);
    else if (report_flaw(task, written->flaw)) {
        if (written->flaw_shows_goal)
            add_detail(task, "goal", task_text(task, task->goal));
    } else if (kind->is_rifp && !task->elaborator->claim->is_rifp)
        reject(task, written->name, NULL, NULL,
               "%s is a step of RIFP, so it needs a file with 'logic: rifp'", kind->name);
    else if (!written->argument && step_needs_argument(kind))
        reject(task, written->name, NULL, NULL, "%s needs more, as in '%s'", kind->name,
               kind->example);
    else if (written->argument && kind->argument.form == FORM_NONE)
        reject(task, written->argument->code.where, NULL, NULL,
               "%s takes nothing; what follows it is the next step", kind->name);
    else
        return task_may_take(task, written->where, kind->name);
    return false;
}

static const Derivation *perform(const Task *task, Step *step) {
    Arena *arena = task->logic->arena;
    const ProofStep *written = task->written;
    const StepKind *kind = written->kind;
    report_flaw(task, written->note_flaw);
    if (task->elaborator->prover->diagnostics->list.count > task->elaborator->explained)
        return NULL;
    step->text = step_text(arena, written);
    if (written->note)
        step->note = step->note ? text_format(arena, "%s %s", step->note, written->note)
                                : text_copy(arena, written->note);
    if (kind->ends_proof && written->next && !kind->is_implied)
        return reject_leftover(task);
    const Derivation *derivation = kind->function(task);
    /* A misspelt step reads as a reference, so that is looked up before what follows is blamed. */
    if (derivation && kind->ends_proof && written->next)
        return reject_leftover(task);
    return kind->respells ? derivation : kernel_restate(task->kernel, derivation, task->goal);
}

static const Derivation *leave_open(const Task *task) {
    Elaborator *elaborator = task->elaborator;
    VECTOR_PUSH(task->logic->arena, elaborator->goals,
                (Goal){elaborator->claim, task->scope, task->goal, task->step});
    return kernel_hole(task->kernel, task->scope.context, task->goal);
}

/* A hole that stands for the fault just found. */
static const Derivation *give_up(const Task *task, Step *step, bool is_hole) {
    Elaborator *elaborator = task->elaborator;
    const Diagnostics *diagnostics = elaborator->prover->diagnostics;
    if (diagnostics->list.count == elaborator->explained) {
        /* Once reading has stopped, only a limit that no step has reported yet needs a message. */
        if (task->logic->fault ? elaborator->faults > 0 : prover_must_stop(elaborator->prover))
            return NULL;
        reject(task, step->where, NULL, NULL, "%s", task->kernel->refusal);
    }
    Diagnostic *fault = diagnostics->list.items[elaborator->explained];
    fault->is_hole = is_hole;
    step->fault = fault;
    elaborator->explained = diagnostics->list.count;
    ++*(is_hole ? &elaborator->holes : &elaborator->faults);
    return leave_open(task);
}

static const Derivation *take_step(const Task *task, Step *step) {
    Elaborator *elaborator = task->elaborator;
    const ProofStep *written = task->written;
    if (!written && elaborator->leaves_open)
        return leave_open(task);
    if (!written)
        reject(task, step->where, task->goal, NULL, "the proof ends here, but a goal remains");
    if (!written || prover_must_stop(elaborator->prover) || !may_perform(task))
        return give_up(task, step, false);
    const size_t goals = elaborator->goals.count;
    const Derivation *derivation = perform(task, step);
    if (derivation)
        return derivation;
    elaborator->goals.count = goals; /* its subproofs go with it */
    return give_up(task, step, written->kind->is_hole && !written->next);
}

/* The step, or the reference that it gives way to. */
static const ProofStep *meaning(const Task *outer, Scope scope, const ProofStep *written) {
    if (!written || !written->plain.text || !written->kind->gives_way)
        return written;
    const Elaborator *elaborator = outer->elaborator;
    const Prover *prover = elaborator->prover;
    const char *name = written->kind->name;
    if (!find_label(&(Task){.scope = scope}, name) &&
        !library_find(&prover->library, elaborator->claim->known, name))
        return written;
    Arena *arena = outer->logic->arena;
    const ProofStep reference = {
        .kind = step_kind_of_text(elaborator->kinds, ""),
        .where = written->where,
        .group = written->group,
        .argument = arena_copy(arena, &(Argument){written->plain}, sizeof(Argument)),
        .next = written->next};
    return arena_copy(arena, &reference, sizeof reference);
}

/* With no steps, the hole is placed at the step that `outer` is for. */
const Derivation *prove_steps(const Task *outer, Scope scope, const Formula *goal,
                              const ProofStep *proof) {
    Elaborator *elaborator = outer->elaborator;
    Diagnostics *diagnostics = elaborator->prover->diagnostics;
    proof = meaning(outer, scope, proof);
    Step *step = ARENA_NEW(outer->logic->arena, Step);
    *step = (Step){proof         ? proof->where
                   : outer->step ? outer->step->where
                                 : (Location){0},
                   "", elaborator->spare_note, .branch = elaborator->spare_branch};
    const Task task = {elaborator, outer->kernel, outer->logic, scope, goal, proof, step};
    elaborator->spare_note = elaborator->spare_branch = NULL;
    const Location within = diagnostics->within;
    diagnostics->within = step->where;
    const VariableScope *names = task.kernel->names;
    task.kernel->step = step;
    task.kernel->names = scope.variables;
    elaborator->depth++;
    const Derivation *derivation = take_step(&task, step);
    elaborator->depth--;
    task.kernel->step = outer->step;
    task.kernel->names = names;
    diagnostics->within = within;
    return derivation;
}

const Derivation *prove_rest(const Task *task, Scope scope, const Formula *goal) {
    return prove_steps(task, scope, goal, task->written->next);
}
