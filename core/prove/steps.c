#include "core/prove/steps.h"

#include "core/logic/concurrency.h"
#include "core/logic/equal.h"
#include "core/logic/substitute.h"
#include "core/prove/convert.h"
#include "core/prove/decide.h"
#include "core/prove/either.h"
#include "core/prove/pattern.h"
#include "core/prove/reference.h"
#include "core/prove/subproof.h"

/* The step that a goal of this form calls for. */
static const char *advice_for(const Formula *goal) {
    switch (goal->kind) {
    case FORMULA_AND: return "a conjunction is proved with split";
    case FORMULA_OR: return "a disjunction is proved with left or right";
    case FORMULA_IMPLIES: return "an implication is proved with assume";
    case FORMULA_FORALL: return "a ∀ is proved with fix";
    case FORMULA_EXISTS: return "an ∃ is proved with witness";
    default:
        if (formula_is_concurrent(goal))
            return formula_is_when(goal)
                       ? "a restriction is proved with return, bind, restrict, provided or never"
                       : "conc is proved with return, bind or race";
        return predicate_is(goal->predicate, DEFINITION_LEAST)
                   ? "to unfold a least fixed point, use apply: cl …"
                   : NULL;
    }
}

void hint_at_use(const Task *task, const Formula *fact) {
    static const char *const uses[] = {
        [FORMULA_AND] = "a conjunction is taken apart with .1 and .2",
        [FORMULA_OR] = "a disjunction is used with cases",
        [FORMULA_IMPLIES] =
            "an implication needs a proof of its premise after it, or apply: before it",
        [FORMULA_FORALL] = "a ∀ needs a term after it",
        [FORMULA_EXISTS] = "an ∃ is used with obtain"};
    fact = formula_expose(task->logic, fact);
    const char *use = uses[fact->kind];
    if (formula_is_false(task->logic, fact))
        use = "False proves any goal, after the step absurd";
    else if (formula_is_concurrent(fact))
        use = formula_is_when(fact)
                  ? "a restriction is used with bind, or with a proof of its condition after it"
                  : "conc is used only with bind";
    else if (fact->kind == FORMULA_ATOM && predicate_is(fact->predicate, DEFINITION_LEAST))
        use = "a least fixed point is taken apart with cases or induction";
    else if (fact->kind == FORMULA_ATOM && predicate_is(fact->predicate, DEFINITION_GREATEST))
        use = "a greatest fixed point is unfolded with cocl";
    if (use)
        add_detail(task, "hint", use);
}

const Formula *goal_of_kind(const Task *task, const Formula *goal, FormulaKind kind,
                            Location where) {
    static const char *const forms[] = {[FORMULA_AND] = "A ∧ B",
                                        [FORMULA_OR] = "A ∨ B",
                                        [FORMULA_IMPLIES] = "A → B",
                                        [FORMULA_FORALL] = "∀x. A",
                                        [FORMULA_EXISTS] = "∃x. A"};
    const Formula *exposed = formula_expose(task->logic, goal);
    if (exposed->kind == kind)
        return exposed;
    reject(task, where, goal, NULL, "%s needs a goal of the form %s", task->written->kind->name,
           forms[kind]);
    if (advice_for(exposed))
        add_detail(task, "hint", advice_for(exposed));
    return NULL;
}

Location next_token(const Parser *parser) {
    const Token *token = scan_peek(&parser->scanner, 0);
    return snippet_locate(parser->scanner.snippet, token->offset, token->length);
}

bool has_more(Parser *parser) {
    scan_accept(&parser->scanner, ",");
    return !scan_at_kind(&parser->scanner, TOKEN_END);
}

/* One level of `fix` or `assume`: the goal there, and the variable if it is a ∀. */
typedef struct Introduction {
    const Formula *goal;
    const Variable *variable;
    const VariableScope *names;
} Introduction;

static const Derivation *introduce(const Task *task, FormulaKind kind) {
    Parser parser;
    if (!task_parse(task, task->written->argument, &parser))
        return NULL;
    VECTOR(Introduction) levels = {0};
    Scope scope = task->scope;
    const Formula *goal = task->goal;
    do {
        Task here = *task;
        here.scope = scope;
        const Formula *exposed =
            parser.scanner.fault
                ? NULL
                : goal_of_kind(&here, goal, kind,
                               levels.count ? next_token(&parser) : task->step->where);
        if (!exposed)
            return NULL;
        Introduction level = {goal, NULL, scope.variables};
        if (kind == FORMULA_FORALL) {
            level.variable = parse_eigenvariable(&parser, &scope, exposed);
            goal =
                formula_instance(task->logic, exposed, term_variable(task->logic, level.variable));
        } else {
            parse_pattern(task, &parser, &scope, exposed->left);
            goal = exposed->right;
        }
        VECTOR_PUSH(task->logic->arena, levels, level);
    } while (has_more(&parser));
    const Derivation *derivation = parse_finish(&parser) ? prove_rest(task, scope, goal) : NULL;
    while (levels.count) {
        const Introduction level = VECTOR_POP(levels);
        task->kernel->names = level.names;
        derivation = level.variable ? kernel_forall_intro(task->kernel, level.variable, derivation)
                                    : kernel_implies_intro(task->kernel, derivation);
        derivation = kernel_restate(task->kernel, derivation, level.goal);
    }
    return derivation;
}

const Derivation *step_fix(const Task *task) {
    return introduce(task, FORMULA_FORALL);
}

const Derivation *step_assume(const Task *task) {
    return introduce(task, FORMULA_IMPLIES);
}

const Derivation *step_choose(const Task *task) {
    const Formula *either = formula_expose(task->logic, task->goal);
    const Either sides = formula_either(either);
    if (!sides.left && !goal_of_kind(task, task->goal, FORMULA_OR, task->step->where))
        return NULL;
    const Rule side = task->written->kind->rule;
    return either_intro(
        task->kernel, either, side,
        prove_rest(task, task->scope, side == RULE_OR_LEFT ? sides.left : sides.right));
}

const Derivation *step_have(const Task *task) {
    const Formula *claim = task_formula(task, task_part(task, "that"));
    const Argument *proof = claim ? task_part(task, "proof") : NULL;
    Parser parser;
    if (!proof || report_flaw(task, proof->flaw) ||
        !task_parse(task, task->written->argument, &parser))
        return NULL;
    Scope scope = task->scope;
    parse_pattern(task, &parser, &scope, claim);
    if (!parse_finish(&parser))
        return NULL;
    const Derivation *lemma = prove_steps(task, task->scope, claim, proof->proof);
    return kernel_implies_elim(
        task->kernel, kernel_implies_intro(task->kernel, prove_rest(task, scope, task->goal)),
        lemma);
}

const Derivation *step_show(const Task *task) {
    const Formula *shown = task_formula(task, task->written->argument);
    Conversion conversion;
    if (!shown || !conversion_find(task, task->written->argument->code.where,
                                   "show can only respell the goal, and this is another formula",
                                   shown, task->goal, &conversion))
        return NULL;
    if (conversion.differences.count == 0) {
        task->elaborator->spare_note = task->step->note;
        task->elaborator->spare_branch = task->step->branch;
    }
    return conversion_apply(task, &conversion, prove_rest(task, task->scope, shown));
}

const Derivation *step_use(const Task *task) {
    const Derivation *derivation = read_reference(task, task->written->argument);
    Conversion conversion;
    if (!derivation)
        return NULL;
    if (conversion_find(task, task->written->argument->code.where, "this does not prove the goal",
                        conclusion(derivation), task->goal, &conversion))
        return conversion_apply(task, &conversion, derivation);
    const Formula *found = formula_expose(task->logic, conclusion(derivation));
    if (found->kind != formula_expose(task->logic, task->goal)->kind ||
        formula_is_concurrent(found) || formula_is_false(task->logic, found))
        hint_at_use(task, found);
    return NULL;
}

const Derivation *step_split(const Task *task) {
    const Argument *proofs = task->written->argument;
    if (report_flaw(task, proofs->flaw))
        return NULL;
    const bool both_open = task->elaborator->leaves_open && proofs->items.count == 0;
    const size_t count = both_open ? 2 : proofs->items.count;
    if (!goal_of_kind(task, task->goal, FORMULA_AND, task->written->name))
        return NULL;
    if (count < 2)
        return reject(task, task->written->name, task->goal, NULL,
                      "split needs a proof for each conjunct, so at least two");
    /* tails[i] is the conjunction from part i on. */
    const Formula **tails = ARENA_ARRAY(task->logic->arena, const Formula *, count);
    const Formula **parts = ARENA_ARRAY(task->logic->arena, const Formula *, count);
    parts[0] = task->goal;
    for (size_t i = 0; i + 1 < count; i++) {
        const Formula *both = formula_expose(task->logic, tails[i] = parts[i]);
        if (both->kind != FORMULA_AND)
            return reject(task, task->written->name, task->goal, NULL,
                          "split has %zu proofs, but the goal has %zu conjuncts", count, i + 1);
        parts[i] = both->left;
        parts[i + 1] = both->right;
    }
    const Derivation **proved = ARENA_ARRAY(task->logic->arena, const Derivation *, count);
    for (size_t i = 0; i < count; i++)
        proved[i] = prove_steps(task, task->scope, parts[i],
                                both_open ? NULL : proofs->items.items[i]->proof);
    const Derivation *derivation = proved[count - 1];
    for (size_t i = count - 1; i-- > 0;)
        derivation = kernel_restate(
            task->kernel, kernel_and_intro(task->kernel, proved[i], derivation), tails[i]);
    return derivation;
}

const Derivation *step_refl(const Task *task) {
    return prove_by_reflexivity(task, task->step->where, task->goal);
}

const Derivation *step_arith(const Task *task) {
    const Argument *references = task->written->argument;
    const size_t count = references ? references->items.count : 0;
    const Derivation **extra = ARENA_ARRAY(task->logic->arena, const Derivation *, count);
    for (size_t i = 0; i < count; i++) {
        extra[i] = read_reference(task, references->items.items[i]);
        if (!extra[i])
            return NULL;
    }
    return prove_by_arith(task, task->step->where, task->goal, extra, count);
}

const Derivation *step_todo(const Task *task) {
    reject(task, task->step->where, task->goal, NULL, "this goal is not proved yet");
    add_assumptions(task);
    return NULL;
}
