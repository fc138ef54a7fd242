#include "core/prove/compute.h"

#include "core/base/limits.h"
#include "core/derive/derived.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/prove/decide.h"
#include "core/prove/lawful.h"
#include "core/prove/laws.h"
#include "core/prove/match.h"
#include "core/prove/reference.h"
#include "core/prove/subproof.h"

/* One rewriting: the formula before it is `template` with the equation's left side at `place`. */
typedef struct Rewriting {
    const Variable *place;
    const Formula *template;
    const Derivation *equation;
} Rewriting;

typedef struct Computer {
    const Task *task;
    Facts cited;     /* equations, perhaps under ∀ and → */
    Facts conjuncts; /* of the assumptions */
    Facts bounds;
    bool has_bounds;
    VECTOR(Rewriting) done;
} Computer;

/* A premise of an equation, or a claim about the numbers in a pattern. */
static const Derivation *prove_side_condition(Computer *computer, const Formula *goal) {
    const Task *task = computer->task;
    for (size_t i = 0; i < computer->conjuncts.count; i++)
        if (formula_equal(task->logic, conclusion(computer->conjuncts.items[i]), goal))
            return computer->conjuncts.items[i];
    if (!computer->has_bounds)
        add_lower_bounds(task->kernel, computer->conjuncts, &computer->bounds);
    computer->has_bounds = true;
    Verdict verdict;
    return kernel_arith(task->kernel, task->scope.context, goal, computer->bounds.items,
                        computer->bounds.count, &verdict);
}

static const Derivation *discharge(Computer *computer, const Derivation *fact) {
    const Formula *arrow = formula_expose(computer->task->logic, conclusion(fact));
    return arrow->kind != FORMULA_IMPLIES
               ? NULL
               : kernel_implies_elim(computer->task->kernel, fact,
                                     prove_side_condition(computer, arrow->left));
}

/* t − k, with the numerals worked out where they are whole. */
static const Term *lowered(Logic *logic, const Term *term, const Term *numeral) {
    const Term *difference = term_operate(logic, OPERATION_SUBTRACT, term, numeral);
    const Successor parts = term_as_successor(logic, difference);
    if (mpz_cmp_ui(mpq_denref(parts.offset), 1) != 0)
        return difference;
    const bool negative = mpq_sgn(parts.offset) < 0;
    const Term *size = term_numeral(logic, rational_text(logic->arena, parts.offset) + negative);
    if (!parts.base)
        return negative ? difference : size;
    return mpq_sgn(parts.offset) == 0
               ? parts.base
               : term_operate(logic, negative ? OPERATION_SUBTRACT : OPERATION_ADD, parts.base,
                              size);
}

/* A number in a pattern, which equals the subject's only by arithmetic. */
typedef struct Respelling {
    const Variable *place;
    const Term *instance, *subject;
} Respelling;

typedef struct Fitting {
    Logic *logic;
    Table values; /* of the law's variables */
    VECTOR(Respelling) respellings;
} Fitting;

/* The subject with a place for each respelling, or NULL if it cannot fit the pattern. */
static const Term *fit(Fitting *fitting, const Term *pattern, const Term *subject) {
    Logic *logic = fitting->logic;
    if (pattern->kind == TERM_VARIABLE) {
        table_put(logic->arena, &fitting->values, pattern->variable, subject);
        return subject;
    }
    if (pattern->kind == TERM_NUMERAL || pattern->function->operation == OPERATION_ADD) {
        const Term *instance = pattern;
        if (pattern->kind != TERM_NUMERAL) {
            const Term *const *parts = pattern->arguments.items;
            instance =
                term_operate(logic, OPERATION_ADD,
                             fit(fitting, parts[0], lowered(logic, subject, parts[1])), parts[1]);
        }
        if (term_equal(logic, instance, subject))
            return subject;
        const Respelling respelling = {variable_new(logic, "z", logic->real), instance, subject};
        VECTOR_PUSH(logic->arena, fitting->respellings, respelling);
        return term_variable(logic, respelling.place);
    }
    while (term_is_abbreviation(subject) && !logic->fault)
        subject = term_unfold(logic, subject);
    if (subject->kind != TERM_APPLICATION || subject->function != pattern->function)
        return NULL;
    const size_t count = pattern->arguments.count;
    const Term **parts = ARENA_ARRAY(logic->arena, const Term *, count);
    for (size_t i = 0; i < count; i++) {
        parts[i] = fit(fitting, pattern->arguments.items[i], subject->arguments.items[i]);
        if (!parts[i])
            return NULL;
    }
    return term_apply(logic, pattern->function, (Terms){count, parts});
}

static const Derivation *use_law(Computer *computer, const Law *law, const Term *subject) {
    const Task *task = computer->task;
    Logic *logic = task->logic;
    Fitting fitting = {logic};
    const Term *template = fit(&fitting, law->left, subject);
    if (!template)
        return NULL;
    const Derivation *equation =
        kernel_cite(task->kernel, task->scope.context, law->fact, (Predicates){0});
    for (size_t i = 0; i < law->variables.count; i++)
        equation = kernel_forall_elim(task->kernel, equation,
                                      table_get(&fitting.values, law->variables.items[i]));
    while (equation && !equation_sides(logic, conclusion(equation)))
        equation = discharge(computer, equation);
    const Respelling *respellings = fitting.respellings.items;
    for (size_t i = 0; equation && i < fitting.respellings.count; i++) {
        const Substitution *others = NULL;
        for (size_t k = 0; k < fitting.respellings.count; k++)
            if (k != i)
                others =
                    bind_term(logic, respellings[k].place,
                              k < i ? respellings[k].subject : respellings[k].instance, others);
        const Formula *shape = formula_relate(logic, logic->equals, template,
                                              conclusion(equation)->arguments.items[1]);
        const Formula *same =
            formula_relate(logic, logic->equals, respellings[i].instance, respellings[i].subject);
        equation = derive_replaced(task->kernel, respellings[i].place,
                                   formula_substitute(logic, shape, others), equation,
                                   prove_side_condition(computer, same));
    }
    return equation;
}

/* The oldest first, as that is mostly the base case. */
static const Derivation *use_laws(Computer *computer, const Law *law, const Term *subject) {
    Arena *arena = computer->task->logic->arena;
    VECTOR(const Law *) laws = {0};
    for (; law && law->kind == LAW_EQUATION; law = law->older)
        VECTOR_PUSH(arena, laws, law);
    const Derivation *equation = NULL;
    while (laws.count && !equation)
        equation = use_law(computer, VECTOR_POP(laws), subject);
    return equation;
}

/* The equation under the ∀s and premises of a fact, with an unknown for each ∀; or NULL. */
static const Term *const *open_equation(Matching *matching, const Formula *formula) {
    for (;;) {
        formula = formula_expose(matching->logic, formula);
        if (formula->kind == FORMULA_FORALL && !matching->logic->fault)
            formula = matching_open(matching, formula);
        else if (formula->kind == FORMULA_IMPLIES)
            formula = formula->right;
        else
            return equation_sides(matching->logic, formula);
    }
}

static const Derivation *use_cited(Computer *computer, const Derivation *fact,
                                   const Term *subject) {
    Logic *logic = computer->task->logic;
    Matching matching = {logic};
    const Term *const *sides = open_equation(&matching, conclusion(fact));
    if (!sides || !term_matches(&matching, sides[0], subject) || matching_missing(&matching))
        return NULL;
    for (size_t given = 0; fact && !equation_sides(logic, conclusion(fact));)
        fact = formula_expose(logic, conclusion(fact))->kind == FORMULA_FORALL
                   ? kernel_forall_elim(computer->task->kernel, fact,
                                        matching_value(&matching, matching.unknowns.items[given++]))
                   : discharge(computer, fact);
    return fact;
}

/* An assumption such as l = cons(x, k), which a case leaves. */
static const Derivation *use_assumptions(const Computer *computer, const Variable *variable) {
    for (size_t i = 0; i < computer->conjuncts.count; i++) {
        const Derivation *fact = computer->conjuncts.items[i];
        const Term *const *sides = equation_sides(computer->task->logic, conclusion(fact));
        if (sides && sides[0]->kind == TERM_VARIABLE && sides[0]->variable == variable &&
            term_is_constructed(sides[1]))
            return fact;
    }
    return NULL;
}

/* The variables bound around a term, innermost first. */
typedef struct Binders {
    const Variable *variable;
    const struct Binders *outer;
} Binders;

static bool is_bound(const Variable *variable, const void *binders) {
    for (const Binders *binder = binders; binder; binder = binder->outer)
        if (binder->variable == variable)
            return true;
    return false;
}

/* An equation for the leftmost of the innermost terms that have one. */
static const Derivation *find_in_terms(Computer *computer, Terms terms, const Binders *binders) {
    const Derivation *equation = NULL;
    for (size_t i = 0; i < terms.count && !equation && logic_spend(computer->task->logic); i++) {
        const Term *term = terms.items[i];
        equation = find_in_terms(computer, term->arguments, binders);
        if (equation || term_has_free(term, is_bound, binders))
            continue;
        if (term->kind == TERM_VARIABLE)
            equation = use_assumptions(computer, term->variable);
        else if (term->kind == TERM_APPLICATION)
            equation = use_laws(
                computer, table_get(&computer->task->elaborator->prover->laws, term->function),
                term);
        for (size_t k = 0; k < computer->cited.count && !equation; k++)
            equation = use_cited(computer, computer->cited.items[k], term);
    }
    return equation;
}

static const Derivation *find_equation(Computer *computer, const Formula *formula,
                                       const Binders *binders) {
    if (formula->kind == FORMULA_ATOM)
        return find_in_terms(computer, formula->arguments, binders);
    if (formula_is_quantifier(formula))
        return find_equation(computer, formula->body, &(Binders){formula->variable, binders});
    const Derivation *equation = find_equation(computer, formula->left, binders);
    return equation ? equation : find_equation(computer, formula->right, binders);
}

static Terms replace_in_terms(Logic *logic, Terms terms, const Term *old, const Term *place) {
    const Term **replaced = ARENA_ARRAY(logic->arena, const Term *, terms.count);
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = replaced[i] = terms.items[i];
        if (term->sort == old->sort && term_equal(logic, term, old))
            replaced[i] = place;
        else if (term->arguments.count)
            replaced[i] = term_apply(logic, term->function,
                                     replace_in_terms(logic, term->arguments, old, place));
    }
    return (Terms){terms.count, replaced};
}

static const Formula *replace(Logic *logic, const Formula *formula, const Term *old,
                              const Term *place) {
    const Formula *replaced = NULL;
    if (formula->kind == FORMULA_ATOM)
        replaced = formula_atom(logic, formula->predicate,
                                replace_in_terms(logic, formula->arguments, old, place));
    else if (formula_is_quantifier(formula))
        replaced = formula_quantify(logic, formula->kind, formula->variable,
                                    replace(logic, formula->body, old, place));
    else
        replaced = formula_connect(logic, formula->kind, replace(logic, formula->left, old, place),
                                   replace(logic, formula->right, old, place));
    return formula_written_as(logic, replaced, formula->notation);
}

/* The formula once no equation applies, or NULL at a limit. */
static const Formula *compute(Computer *computer, const Formula *formula) {
    Logic *logic = computer->task->logic;
    computer->conjuncts = assumed_conjuncts(computer->task->kernel, computer->task->scope.context);
    while (computer->done.count <= LIMIT_REWRITINGS) {
        const Derivation *equation = find_equation(computer, formula, NULL);
        const Term *const *sides = equation ? equation_sides(logic, conclusion(equation)) : NULL;
        if (!sides || logic->fault)
            return logic->fault ? NULL : formula;
        const Variable *place = variable_new(logic, "z", sides[0]->sort);
        const Formula *template = replace(logic, formula, sides[0], term_variable(logic, place));
        VECTOR_PUSH(logic->arena, computer->done, (Rewriting){place, template, equation});
        formula = formula_substitute(logic, template, bind_term(logic, place, sides[1], NULL));
        /* Well short of the limits that would stop the whole file. */
        if (formula->extent.size > LIMIT_REWRITTEN_SIZE)
            break;
    }
    return NULL;
}

/* From the computed formula, conclude the first one. */
static const Derivation *undo(Computer *computer, const Derivation *derivation) {
    Kernel *kernel = computer->task->kernel;
    while (derivation && computer->done.count) {
        const Rewriting last = VECTOR_POP(computer->done);
        derivation = derive_replaced(kernel, last.place, last.template, derivation,
                                     derive_symmetric(kernel, last.equation));
    }
    return derivation;
}

static const Derivation *prove_evident(const Task *task, const Formula *goal) {
    const Term *const *sides = equation_sides(task->logic, goal);
    return sides && term_equal(task->logic, sides[0], sides[1])
               ? kernel_reflexivity(task->kernel, task->scope.context, sides[0])
               : derive_by_laws(task, task->scope.context, goal, NULL, 0);
}

const Derivation *derive_by_computing(const Task *task, const Term *left, const Term *right) {
    if (task->elaborator->prover->laws.count == 0)
        return NULL;
    Computer computer = {task};
    const Formula *computed =
        compute(&computer, formula_relate(task->logic, task->logic->equals, left, right));
    return computed ? undo(&computer, prove_evident(task, computed)) : NULL;
}

const Formula *computed_goal(const Task *task) {
    Computer computer = {task};
    const Formula *computed =
        task->elaborator->prover->laws.count ? compute(&computer, task->goal) : NULL;
    return computer.done.count ? computed : NULL;
}

static bool read_cited(Computer *computer) {
    const Task *task = computer->task;
    const Argument *list = task->written->argument;
    for (size_t i = 0; list && i < list->items.count; i++) {
        const Derivation *fact = read_reference(task, list->items.items[i]);
        if (!fact)
            return false;
        if (!open_equation(&(Matching){task->logic}, conclusion(fact)))
            return reject(task, list->items.items[i]->code.where, NULL, conclusion(fact),
                          "simplify needs an equation, perhaps under ∀ and →") != NULL;
        VECTOR_PUSH(task->logic->arena, computer->cited, fact);
    }
    return true;
}

const Derivation *step_simplify(const Task *task) {
    Computer computer = {task};
    if (!read_cited(&computer))
        return NULL;
    const Formula *computed = compute(&computer, task->goal);
    if (!computed) {
        reject(task, task->step->where, task->goal, NULL,
               "simplify passes its limit of %d rewritings or %d symbols", LIMIT_REWRITINGS,
               LIMIT_REWRITTEN_SIZE);
        if (computer.cited.count)
            add_detail(task, "hint", "an equation that applies to its own result never ends");
        return NULL;
    }
    const Derivation *evident = task->written->next ? NULL : prove_evident(task, computed);
    if (!evident && computer.done.count == 0) {
        reject(task, task->step->where, task->goal, NULL, "no equation applies to this goal");
        add_detail(task, "hint",
                   "a term is rewritten only once its variables are fixed, and its arguments fit "
                   "the left side of an equation; n + 1 needs N(n) or 0 ≤ n");
        return NULL;
    }
    return undo(&computer, evident ? evident : prove_rest(task, task->scope, computed));
}
