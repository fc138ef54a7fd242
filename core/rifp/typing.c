#include "core/rifp/typing.h"

#include "core/base/limits.h"
#include "core/logic/equal.h"
#include "core/logic/substitute.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/realizer_types.h"
#include "core/rifp/reduction.h"
#include "core/rifp/subtyping.h"
#include "core/rifp/terms.h"
#include "core/rifp/type_graph.h"

/* What inference found for one node of a program. */
typedef struct Plan {
    TypeNode *type;
    TypeNode *inner[2];     /* the two sides of the type that it builds or takes apart */
    const Derivation *fact; /* that types it whole, at these types: */
    Terms placeholders;
    const struct Plan *parts[1 + CONSTRUCTORS_IN_ALL];
} Plan;

typedef struct Typist {
    Block *block;
    TypeGraph graph;
    Derivations facts;
    Table variables; /* a Variable → the derivation of its type */
    VECTOR(TypeNode *) bound;
    size_t depth;
    Mistyped *fault;
} Typist;

static void *fail(Typist *typist, const Term *culprit, const char *why) {
    if (!typist->fault->why)
        *typist->fault = (Mistyped){why, culprit->loose ? NULL : culprit, culprit->loose};
    return NULL;
}

static bool is_about(const Logic *logic, const Formula *formula, const Variable *variable) {
    const bool typing =
        formula->kind == FORMULA_ATOM && formula->predicate == logic->rifp->has_type;
    if (!typing && !formula_has_purpose(formula, PURPOSE_REALIZES))
        return false;
    const Term *subject = formula->arguments.items[typing ? 0 : formula->arguments.count - 1];
    return subject->kind == TERM_VARIABLE && subject->variable == variable;
}

static bool has_conjunct_about(const Logic *logic, const Formula *formula,
                               const Variable *variable) {
    return formula->kind == FORMULA_AND ? has_conjunct_about(logic, formula->right, variable) ||
                                              has_conjunct_about(logic, formula->left, variable)
                                        : is_about(logic, formula, variable);
}

/* The type of a variable, from one of a derivation's conjuncts. */
static const Derivation *type_from(Block *block, const Derivation *known,
                                   const Variable *variable) {
    if (!known || !has_conjunct_about(block->logic, conclusion(known), variable))
        return NULL;
    if (conclusion(known)->kind != FORMULA_AND)
        return formula_has_purpose(conclusion(known), PURPOSE_REALIZES) ? by_realizing(block, known)
                                                                        : known;
    const Derivation *typed = type_from(block, by_second(block, known), variable);
    return typed ? typed : type_from(block, by_first(block, known), variable);
}

static const Derivation *type_of_variable(Typist *typist, const Variable *variable) {
    Block *block = typist->block;
    const Derivation *typed = table_get(&typist->variables, variable);
    for (size_t i = 0; !typed && i < typist->facts.count; i++)
        typed = type_from(block, typist->facts.items[i], variable);
    for (const Assumption *u = block->context; u && !typed; u = hypothesis(u)->outer)
        if (has_conjunct_about(block->logic, hypothesis(u)->formula, variable))
            typed = type_from(block, kernel_assumption(block->kernel, block->context, u), variable);
    table_put(block->logic->arena, &typist->variables, variable, typed);
    return typed;
}

static const Derivation *fact_about(Typist *typist, const Term *term) {
    Block *block = typist->block;
    if (term->kind == TERM_VARIABLE)
        return type_of_variable(typist, term->variable);
    for (size_t i = 0; i < typist->facts.count && !term->loose; i++) {
        const Derivation *fact = typist->facts.items[i];
        const Formula *body = conclusion(fact);
        while (body->kind == FORMULA_FORALL && body->variable->sort == &block->logic->rifp->type)
            body = body->body;
        if (body->kind == FORMULA_ATOM && body->predicate == block->logic->rifp->has_type &&
            term_equal(block->logic, body->arguments.items[0], term))
            return fact;
        if (formula_has_purpose(conclusion(fact), PURPOSE_REALIZES) &&
            term_equal(block->logic, body->arguments.items[body->arguments.count - 1], term))
            return by_realizing(block, fact);
    }
    return term_former(term) == FORMER_NAME
               ? by_citing(block, typing_lemma(block->kit, term), (Predicates){0})
               : NULL;
}

static bool fits(Typist *typist, const Term *term, TypeNode *one, TypeNode *other) {
    return type_unify(&typist->graph, one, other) ||
           fail(typist, term, "does not fit the type of its place");
}

static bool plan_by_fact(Typist *typist, Plan *plan, const Term *term) {
    Logic *logic = typist->block->logic;
    const Formula *typing = conclusion(plan->fact);
    while (typing->kind == FORMULA_FORALL) {
        const Term *unknown = type_placeholder(&typist->graph);
        plan->placeholders = terms_and(logic, plan->placeholders, unknown);
        typing = formula_instance(logic, typing, unknown);
    }
    typing = formula_expose(logic, typing);
    return !logic->fault &&
           fits(typist, term, plan->type, type_node(&typist->graph, typing->arguments.items[1]));
}

static const Plan *infer(Typist *typist, const Term *term, TypeNode *type);

static const Plan *infer_under(Typist *typist, const Term *term, size_t place,
                               TypeNode *const *bound, TypeNode *type) {
    const unsigned count = function_binds(term->function, place);
    for (unsigned i = 0; i < count; i++)
        VECTOR_PUSH(typist->block->logic->arena, typist->bound, bound[i]);
    const Plan *plan = infer(typist, term_part(term, place), type);
    typist->bound.count -= count;
    return plan;
}

static TypeNode *formed(Typist *typist, const Plan *plan, Former former) {
    return former == FORMER_UNIT
               ? type_formed(&typist->graph, former, NULL, NULL)
               : type_formed(&typist->graph, former, plan->inner[0], plan->inner[1]);
}

/* The type that a case takes apart is that of its first clause. Any other clause is never taken. */
static Former type_taken_apart(const Term *cases) {
    for (Former former = FORMER_NIL; former_is_constructor(former); former++)
        if (case_clause(cases, former))
            return type_built_by(former);
    return FORMER_UNIT;
}

static bool plan_case(Typist *typist, Plan *plan, const Term *cases) {
    const Former taken = type_taken_apart(cases);
    if (taken == FORMER_RACE)
        plan->inner[1] = plan->inner[0];
    bool typed = (plan->parts[0] = infer(typist, term_part(cases, 0), formed(typist, plan, taken)));
    for (Former former = FORMER_NIL; former_is_constructor(former) && typed; former++) {
        const size_t place = case_clause(cases, former);
        if (place && type_built_by(former) == taken)
            typed = (plan->parts[place] = infer_under(
                         typist, cases, place, plan->inner + (former == FORMER_RIGHT), plan->type));
    }
    return typed;
}

static bool plan_node(Typist *typist, Plan *plan, const Term *term) {
    TypeGraph *graph = &typist->graph;
    const Former former = term_former(term);
    TypeNode **inner = plan->inner;
    switch (former) {
    case FORMER_NONE: return fail(typist, term, "has no type that an assumption gives");
    case FORMER_BOTTOM: return true;
    case FORMER_INDEX:
        return fits(typist, term, plan->type,
                    typist->bound.items[typist->bound.count - 1 - term->function->index]);
    case FORMER_NAME:
        return (plan->parts[0] = infer(typist, term->function->definiens, plan->type));
    case FORMER_REC:
        return (plan->parts[0] = infer(typist, term_part(term, 0),
                                       type_formed(graph, FORMER_ARROW, plan->type, plan->type)));
    default: break;
    }
    inner[0] = type_unknown(graph);
    inner[1] = former == FORMER_APPLY ? plan->type
               : former == FORMER_AMB ? inner[0]
                                      : type_unknown(graph);
    if (former == FORMER_CASE)
        return plan_case(typist, plan, term);
    if (former == FORMER_APPLY)
        return (plan->parts[0] =
                    infer(typist, term_part(term, 0), formed(typist, plan, FORMER_ARROW))) &&
               (plan->parts[1] = infer(typist, term_part(term, 1), inner[0]));
    if (!fits(typist, term, plan->type,
              formed(typist, plan, former == FORMER_LAMBDA ? FORMER_ARROW : type_built_by(former))))
        return false;
    for (size_t i = 0; i < term->arguments.count; i++)
        if (!(plan->parts[i] =
                  infer_under(typist, term, i, inner,
                              inner[i || former == FORMER_RIGHT || former == FORMER_LAMBDA])))
            return false;
    return true;
}

static const Plan *infer(Typist *typist, const Term *term, TypeNode *type) {
    Logic *logic = typist->block->logic;
    if (typist->depth > LIMIT_FORMULA_HEIGHT || !logic_spend(logic))
        return fail(typist, term, "is too deep to type, with its names opened");
    Plan *plan = ARENA_NEW(logic->arena, Plan);
    plan->type = type;
    plan->fact = fact_about(typist, term);
    typist->depth++;
    const bool typed = (plan->fact ? plan_by_fact : plan_node)(typist, plan, term);
    typist->depth--;
    if (!typed && !typist->fault->culprit && !term->loose)
        typist->fault->culprit = term;
    return typed ? plan : NULL;
}

/* The types of the variables that have been put for bound ones are in Typist.variables. */
static const Derivation *derive(Typist *typist, const Plan *plan, const Term *term,
                                const Term *wanted);

static const Term *spelt(Typist *typist, TypeNode *node) {
    const Term *type = type_spelt(&typist->graph, node);
    if (!type && !typist->fault->why)
        typist->fault->why = "needs a fixed point type that is not strictly positive";
    return type ? type : type_fresh(typist->block->logic, "?");
}

static const Term *spelt_form(Typist *typist, const Plan *plan, Former former) {
    const Term *first = former == FORMER_UNIT ? NULL : spelt(typist, plan->inner[0]);
    return term_form(typist->block->logic, former, first,
                     first ? spelt(typist, plan->inner[1]) : NULL);
}

static void note_type(Typist *typist, const Derivation *typed) {
    const Term *variable = side_shown(typist->block, typed, 0);
    if (variable->kind == TERM_VARIABLE)
        table_put(typist->block->logic->arena, &typist->variables, variable->variable, typed);
}

static const Derivation *derive_reduct(Typist *typist, const Plan *plan, const Derivation *step,
                                       const Term *wanted) {
    return step
               ? by_retyping(typist->block,
                             derive(typist, plan, side_shown(typist->block, step, 1), wanted), step)
               : NULL;
}

static const Derivation *derive_lambda(Typist *typist, const Plan *plan, const Term *lambda) {
    Block *block = typist->block;
    const Term *type = spelt_form(typist, plan, FORMER_ARROW);
    const size_t mark = block_mark(block);
    const Term *a = block_fix(block, program_fresh(block->logic, "a"));
    note_type(typist,
              block_suppose(block, "t", formula_typing(block->logic, a, term_part(type, 0))));
    const Derivation *step = by_axiom(block, AXIOM_BETA, term_call(block->logic, lambda, a));
    const Derivation *maps = block_conclude(
        block, mark, derive_reduct(typist, plan->parts[0], step, term_part(type, 1)));
    return by_typing_function(block, lambda, type, by_axiom(block, AXIOM_LAMBDA, lambda), maps);
}

/* `form` is one of the disjuncts that the type of the scrutinee gives. */
static const Derivation *derive_clause(Typist *typist, const Plan *plan, const Term *cases,
                                       const Derivation *form, const Term *wanted) {
    Block *block = typist->block;
    form = block_obtain_all(block, "c", form);
    const bool has_parts = shown_by(block, form)->kind == FORMULA_AND;
    const Derivation *shape = has_parts ? by_first(block, form) : form;
    const Former constructor = term_former(side_shown(block, shape, 1));
    const Derivation *parts = has_parts ? by_second(block, form) : NULL;
    if (parts && former_arity(constructor) == 2) {
        note_type(typist, by_first(block, parts));
        parts = by_second(block, parts);
    }
    if (parts)
        note_type(typist, parts);
    Chain chain = chain_from(block, cases);
    chain_replace_part(block, &chain, 0, shape);
    chain_contract(block, &chain);
    const size_t place = case_clause(cases, constructor);
    return place ? derive_reduct(typist, plan->parts[place], chain.proof, wanted)
                 : by_retyping(block, by_typing_bottom(block, wanted), chain.proof);
}

static const Derivation *derive_case(Typist *typist, const Plan *plan, const Term *cases,
                                     const Term *wanted) {
    Block *block = typist->block;
    const Term *body = term_part(cases, 1);
    const Derivation *scrutinee = derive(typist, plan->parts[0], term_part(cases, 0),
                                         spelt_form(typist, plan, type_taken_apart(cases)));
    if (cases->function->clauses == constructor_bit(FORMER_PAIR) &&
        term_former(body) == FORMER_INDEX)
        return by_typing_projection(block, body->function->index == 0, scrutinee);
    size_t count = 0;
    const Derivation *forms = by_inverting(block, scrutinee, &count);
    Cases split = cases_open(block, forms, count);
    for (const Derivation *form; (form = cases_next(&split));)
        cases_give(&split, derive_clause(typist, plan, cases, form, wanted));
    return cases_close(&split);
}

static const Derivation *derive_data(Typist *typist, const Plan *plan, const Term *data) {
    const Former former = term_former(data);
    const Term *type = spelt_form(typist, plan, type_built_by(former));
    const Derivation *parts[2] = {NULL, NULL};
    for (size_t i = 0; i < data->arguments.count && i < 2; i++)
        parts[i] =
            derive(typist, plan->parts[i], term_part(data, i), type_of_part(type, former, i));
    return by_typing_data(typist->block, former, type, parts[0], parts[1]);
}

/* At some spelling of the plan's type. */
static const Derivation *derive_node(Typist *typist, const Plan *plan, const Term *term,
                                     const Term *wanted) {
    Block *block = typist->block;
    const Derivation *typed = plan->fact;
    for (size_t i = 0; i < plan->placeholders.count; i++)
        typed = by_instance(block, typed,
                            spelt(typist, type_node(&typist->graph, plan->placeholders.items[i])));
    if (plan->fact)
        return typed;
    switch (term_former(term)) {
    case FORMER_NONE: return table_get(&typist->variables, term->variable);
    case FORMER_BOTTOM: return by_typing_bottom(block, wanted);
    case FORMER_NAME:
        return derive_reduct(typist, plan->parts[0], by_axiom(block, AXIOM_DEFINITION, term),
                             wanted);
    case FORMER_REC:
        return by_typing_rec(block, derive(typist, plan->parts[0], term_part(term, 0),
                                           term_form(block->logic, FORMER_ARROW, wanted, wanted)));
    case FORMER_LAMBDA: return derive_lambda(typist, plan, term);
    case FORMER_CASE: return derive_case(typist, plan, term, wanted);
    case FORMER_APPLY: {
        const Term *from = spelt(typist, plan->inner[0]);
        const Derivation *function = derive(typist, plan->parts[0], term_part(term, 0),
                                            term_form(block->logic, FORMER_ARROW, from, wanted));
        return function
                   ? by_typing_application(block, function,
                                           derive(typist, plan->parts[1], term_part(term, 1), from))
                   : NULL;
    }
    default: return derive_data(typist, plan, term);
    }
}

static const Derivation *derive(Typist *typist, const Plan *plan, const Term *term,
                                const Term *wanted) {
    return typist->block->logic->fault || typist->fault->why
               ? NULL
               : by_subtyping(typist->block, derive_node(typist, plan, term, wanted), wanted, NULL);
}

const Derivation *by_typing(Block *block, const Term *program, const Term *type, Derivations facts,
                            Mistyped *fault) {
    Typist typist = {block, {block->logic}, facts, .fault = fault};
    *fault = (Mistyped){0};
    const Plan *plan = infer(&typist, program, type_node(&typist.graph, type));
    return plan ? derive(&typist, plan, program, type) : NULL;
}

static const Derivation *prove_name_typed(Block *block, const void *about, Predicates *parameters) {
    (void)parameters;
    const Function *name = about;
    const Global *global = name->source;
    Terms free = {0};
    const Term *type = term_of_type(block->logic, global->type, &free);
    block_fix_all(block, free);
    return by_retyping(
        block, by_typing(block, name->definiens, type, (Derivations){0}, &(Mistyped){0}),
        by_axiom(block, AXIOM_DEFINITION, term_apply(block->logic, name, (Terms){0})));
}

static bool awaits_lemma(const Toolkit *kit, const Term *term) {
    return term_former(term) == FORMER_NAME && ((const Global *)term->function->source)->type &&
           !table_get(&kit->lemmas, term->function);
}

static const Term *first_awaiting(const Toolkit *kit, const Term *term) {
    const Term *found = awaits_lemma(kit, term) ? term : NULL;
    for (size_t i = 0; i < term->arguments.count && !found; i++)
        found = first_awaiting(kit, term_part(term, i));
    return found;
}

/* A chain of names can be long, so the search keeps its own stack. */
const Fact *typing_lemma(Toolkit *kit, const Term *name) {
    Arena *arena = kit->kernel.logic->arena;
    VECTOR(const Function *) pending = {0};
    if (awaits_lemma(kit, name))
        VECTOR_PUSH(arena, pending, name->function);
    while (pending.count) {
        const Function *last = VECTOR_LAST(pending);
        const Term *needed = first_awaiting(kit, last->definiens);
        if (needed)
            VECTOR_PUSH(arena, pending, needed->function);
        else
            pending.count =
                lemma_about(kit, last, text_format(arena, "%s_typed", last->name), prove_name_typed)
                    ? pending.count - 1
                    : 0;
    }
    return table_get(&kit->lemmas, name->function);
}

bool is_typing_lemma(const Toolkit *kit, const Fact *fact) {
    const Formula *body = statement(fact)->formula;
    while (body->kind == FORMULA_FORALL)
        body = body->body;
    return body->kind == FORMULA_ATOM && body->arguments.count &&
           term_former(body->arguments.items[0]) == FORMER_NAME &&
           table_get(&kit->lemmas, body->arguments.items[0]->function) == fact;
}
