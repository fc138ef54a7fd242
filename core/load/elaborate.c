/* Reads each step's form, hands it to its function, and puts a hole where one fails. */
#include "core/load/elaborate.h"

#include "core/base/limits.h"
#include "core/logic/print.h"

#include <string.h>

/* How a step may be written. */
enum { SHAPE_WORD = 1U << 0U, SHAPE_KEY = 1U << 1U };

typedef struct StepKind {
    const char *name;
    StepFunction *function;
    unsigned shapes;
    bool ends_proof;
    const char *example;
    const char *other_keys[2];
    Rule rule;
} StepKind;

static const Derivation *step_todo(const Task *task) {
    reject(task, task->node->where, task->goal, NULL, "this goal is not proved yet");
    add_assumptions(task);
    return NULL;
}

static const StepKind STEP_KINDS[] = {
    {"use", step_use, SHAPE_KEY, true, "use: REF"},
    {"todo", step_todo, SHAPE_WORD, true},
    {"fix", step_fix, SHAPE_KEY, false, "fix: x"},
    {"assume", step_assume, SHAPE_KEY, false, "assume: u"},
    {"left", step_choose, SHAPE_WORD, false, .rule = RULE_OR_LEFT},
    {"right", step_choose, SHAPE_WORD, false, .rule = RULE_OR_RIGHT},
    {"witness", step_witness, SHAPE_KEY, false, "witness: TERM"},
    {"obtain", step_obtain, SHAPE_KEY, false, "obtain: x u", {"from"}},
    {"have", step_have, SHAPE_KEY, false, "have: u", {"that", "proof"}},
    {"apply", step_apply, SHAPE_KEY, false, "apply: REF"},
    {"rewrite", step_rewrite, SHAPE_KEY, false, "rewrite: REF", {"in"}},
    {"show", step_show, SHAPE_KEY, false, "show: FORMULA"},
    {"absurd", step_absurd, SHAPE_WORD, false},
    {"ind", step_induction, SHAPE_WORD, false, .rule = RULE_INDUCTION},
    {"strong-ind", step_induction, SHAPE_WORD, false, .rule = RULE_STRONG_INDUCTION},
    {"half-strong-ind", step_induction, SHAPE_WORD, false, .rule = RULE_HALF_STRONG_INDUCTION},
    {"coind", step_induction, SHAPE_WORD, false, .rule = RULE_COINDUCTION},
    {"strong-coind", step_induction, SHAPE_WORD, false, .rule = RULE_STRONG_COINDUCTION},
    {"half-strong-coind", step_induction, SHAPE_WORD, false, .rule = RULE_HALF_STRONG_COINDUCTION},
    {"split", step_split, SHAPE_KEY, true, "split: [PROOF, PROOF]"},
    {"cases", step_cases, SHAPE_KEY, true, "cases: REF", {"of", "as"}},
    {"refl", step_refl, SHAPE_WORD, true},
    {"arith", step_arith, SHAPE_WORD | SHAPE_KEY, true},
};

static const StepKind *const REFERENCE = &STEP_KINDS[0];
static const StepKind *const TODO = &STEP_KINDS[1];

static Diagnostics *diagnostics_of(const Task *task) {
    return &task->elaborator->theory->diagnostics;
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
        add_detail(task, "goal", formula_text(arena, goal));
    if (found)
        add_detail(task, "found", formula_text(arena, found));
    return NULL;
}

bool task_parse(const Task *task, const Node *node, const char *what, Parser *parser) {
    if (!node || !loader_parse(task->elaborator->theory, node, what, parser))
        return false;
    parser->scope = task->scope.variables;
    parser->parameters = task->elaborator->parameters;
    return true;
}

const Formula *task_formula(const Task *task, const Node *node) {
    Parser parser;
    if (!task_parse(task, node, "a formula", &parser))
        return NULL;
    const Formula *formula = parse_formula(&parser);
    return loader_finish(&parser) ? formula : NULL;
}

const Node *task_part(const Task *task, const char *key) {
    const Node *part = node_get(task->node, key);
    if (node_is_absent(part))
        return reject(task, task->argument->key->where, NULL, NULL,
                      "%s needs '%s:' as well, lined up under it", task->argument->key->text, key);
    return part;
}

static const StepKind *kind_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(STEP_KINDS); i++)
        if (text_equal(STEP_KINDS[i].name, name))
            return &STEP_KINDS[i];
    return NULL;
}

void suggest_steps(Suggestion *suggestion) {
    for (size_t i = 0; i < COUNT_OF(STEP_KINDS); i++)
        suggest_name(suggestion, STEP_KINDS[i].name);
}

const char *step_example(const char *name) {
    const StepKind *kind = kind_named(name);
    return kind ? kind->example : NULL;
}

/* The step that takes this key beside its own, or NULL. */
static const StepKind *owner_of(const char *key) {
    for (size_t i = 0; i < COUNT_OF(STEP_KINDS); i++)
        for (size_t k = 0; k < 2 && STEP_KINDS[i].other_keys[k]; k++)
            if (text_equal(STEP_KINDS[i].other_keys[k], key))
                return &STEP_KINDS[i];
    return NULL;
}

static const char *step_names(Arena *arena) {
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(STEP_KINDS); i++)
        buffer_format(&names, "%s%s", i ? ", " : "", STEP_KINDS[i].name);
    return buffer_text(&names);
}

/* For a map that names no step. */
static void *reject_keys(const Task *task) {
    const Node *node = task->node;
    for (size_t i = 0; i < node->items.count; i++) {
        const Node *key = node->items.items[i]->key;
        Suggestion near = {.typed = key->text};
        suggest_steps(&near);
        if (text_equal(key->text, "note") || owner_of(key->text))
            continue;
        const char *suggestion = suggestion_text(task->logic->arena, &near);
        reject(task, key->where, NULL, NULL, "there is no step '%s'%s", key->text, suggestion);
        if (!*suggestion)
            add_detail(task, "steps", step_names(task->logic->arena));
        return NULL;
    }
    if (node->items.count == 0)
        return reject(task, node->where, task->goal, NULL, "this step is empty");
    const Node *key = node->items.items[0]->key;
    const StepKind *owner = owner_of(key->text);
    return reject(task, key->where, NULL, NULL,
                  "'%s' is no step, but part of %s; line it up under that step's key, with no '- '",
                  key->text, owner ? owner->name : "one");
}

static const StepKind *classify_map(Task *task) {
    const Node *node = task->node;
    const StepKind *kind = NULL;
    for (size_t i = 0; i < node->items.count; i++) {
        const Node *value = node->items.items[i];
        const StepKind *named = kind_named(value->key->text);
        if (named && kind)
            return reject(task, value->key->where, NULL, NULL,
                          "%s and %s are two steps; start each with its own '- '", kind->name,
                          named->name);
        kind = named ? named : kind;
        task->argument = named ? value : task->argument;
    }
    if (!kind)
        return reject_keys(task);
    const char *const keys[] = {kind->name, "note", kind->other_keys[0], kind->other_keys[1], NULL};
    if (!node_expect_keys(diagnostics_of(task), node, keys))
        return NULL;
    /* A word with a colon and nothing after it can carry a note. */
    if (node_is_absent(task->argument) && (kind->shapes & SHAPE_WORD))
        task->argument = NULL;
    else if (node_is_absent(task->argument))
        return reject(task, task->argument->key->where, NULL, NULL, "%s needs more, as in '%s'",
                      kind->name, kind->example);
    else if (!(kind->shapes & SHAPE_KEY))
        return reject(task, task->argument->where, NULL, NULL,
                      "%s takes nothing; what follows it is the next step", kind->name);
    return kind;
}

static const StepKind *classify(Task *task) {
    if (task->node->kind == NODE_MAP)
        return classify_map(task);
    if (task->node->kind == NODE_LIST)
        return reject(task, task->node->where, NULL, NULL,
                      "a list of steps cannot stand among other steps; only split, cases and have "
                      "hold proofs");
    if (!*task->node->text)
        return reject(task, task->node->where, task->goal, NULL,
                      "a step is missing here; write todo to leave the goal open");
    const StepKind *word = kind_named(text_squeeze(task->logic->arena, task->node->text));
    if (word && (word->shapes & SHAPE_WORD))
        return word;
    task->argument = task->node;
    return REFERENCE;
}

static const char *step_text(Arena *arena, const StepKind *kind, const Node *argument) {
    if (!argument || argument->kind != NODE_TEXT)
        return kind->name;
    const char *text = text_squeeze(arena, argument->text);
    return kind == REFERENCE ? text : text_format(arena, "%s %s", kind->name, text);
}

static const Derivation *reject_leftover(const Task *task) {
    return reject(task, task->rest.items[0]->where, NULL, NULL,
                  "nothing is left to prove here: '%s' ends its list of steps", task->step->text);
}

static const Derivation *perform(Task *task, Step *step, const StepKind **kind) {
    Elaborator *elaborator = task->elaborator;
    if (elaborator->depth > LIMIT_PROOF_HEIGHT)
        return reject(task, step->where, NULL, NULL,
                      "the proof passes the limit of %d steps in a row; split it into theorems",
                      LIMIT_PROOF_HEIGHT);
    if (task->node->kind == NODE_LIST && task->node->items.count == 0)
        return reject(task, step->where, task->goal, NULL, "this proof has no steps");
    *kind = classify(task);
    if (!*kind)
        return NULL;
    const char *note = node_prose(diagnostics_of(task), task->node, "note");
    if (diagnostics_of(task)->list.count > elaborator->explained)
        return NULL;
    step->text = step_text(task->logic->arena, *kind, task->argument);
    step->note = note && step->note ? text_format(task->logic->arena, "%s %s", step->note, note)
                 : note             ? note
                                    : step->note;
    task->rule = (*kind)->rule;
    if ((*kind)->ends_proof && task->rest.count && *kind != REFERENCE)
        return reject_leftover(task);
    const Derivation *derivation = (*kind)->function(task);
    /* A misspelt step reads as a reference, so that is looked up before what follows is blamed. */
    if (derivation && *kind == REFERENCE && task->rest.count)
        return reject_leftover(task);
    return (*kind)->function == step_show ? derivation
                                          : kernel_restate(task->kernel, derivation, task->goal);
}

/* A hole that stands for the fault just found. */
static const Derivation *give_up(const Task *task, Step *step, bool is_todo) {
    Elaborator *elaborator = task->elaborator;
    const Diagnostics *diagnostics = diagnostics_of(task);
    if (diagnostics->list.count == elaborator->explained) {
        /* Once reading has stopped, only a limit that no step has reported yet needs a message. */
        if (task->logic->fault ? elaborator->theorem->faults > 0
                               : loader_must_stop(elaborator->theory))
            return NULL;
        reject(task, step->where, NULL, NULL, "%s", task->kernel->refusal);
    }
    Diagnostic *fault = diagnostics->list.items[elaborator->explained];
    fault->is_hole = is_todo && task->rest.count == 0;
    step->fault = fault;
    elaborator->explained = diagnostics->list.count;
    ++*(fault->is_hole ? &elaborator->theorem->holes : &elaborator->theorem->faults);
    return kernel_hole(task->kernel, task->scope.context, task->goal);
}

/* With no steps, the hole is reported at the step that `outer` is for. */
static const Derivation *prove_steps(const Task *outer, Scope scope, const Formula *goal,
                                     Steps steps) {
    Elaborator *elaborator = outer->elaborator;
    Diagnostics *diagnostics = diagnostics_of(outer);
    while (steps.count == 1 && steps.items[0]->kind == NODE_LIST && steps.items[0]->items.count)
        steps = (Steps){steps.items[0]->items.count, steps.items[0]->items.items};
    Step *step = ARENA_NEW(outer->logic->arena, Step);
    Task task = {elaborator,  outer->kernel, outer->logic,
                 scope,       goal,          steps.count ? steps.items[0] : outer->node,
                 .step = step};
    *step = (Step){task.node->where, "", elaborator->spare_note};
    elaborator->spare_note = NULL;
    const Location within = diagnostics->within;
    diagnostics->within = step->where;
    task.kernel->step = step;
    elaborator->depth++;
    const StepKind *kind = NULL;
    const Derivation *derivation = NULL;
    if (steps.count) {
        task.rest = (Steps){steps.count - 1, steps.items + 1};
        derivation = loader_must_stop(elaborator->theory) ? NULL : perform(&task, step, &kind);
    } else {
        reject(&task, step->where, goal, NULL, "the proof ends here, but a goal remains");
    }
    if (!derivation)
        derivation = give_up(&task, step, kind == TODO);
    elaborator->depth--;
    task.kernel->step = outer->step;
    diagnostics->within = within;
    return derivation;
}

const Derivation *prove_rest(const Task *task, Scope scope, const Formula *goal) {
    return prove_steps(task, scope, goal, task->rest);
}

const Derivation *prove_node(const Task *task, Scope scope, const Formula *goal,
                             const Node *proof) {
    return prove_steps(task, scope, goal, (Steps){1, &proof});
}

const Derivation *elaborate(Theory *theory, Theorem *theorem, Predicates parameters,
                            const Formula *goal, const Node *proof) {
    Elaborator elaborator = {theory, theorem, parameters, theory->diagnostics.list.count};
    const Task top = {&elaborator, &theory->kernel, &theory->logic, .node = proof};
    return kernel_restate(&theory->kernel, prove_node(&top, (Scope){0}, goal, proof), goal);
}
