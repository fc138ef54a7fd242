#include "core/logic/realizability.h"

#include "core/logic/concurrency.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

/* Where a variable is strictly positive in A, it is so in what A means (Sect. 3.7). */
static const unsigned POSITIVE[] = {OCCURS_POSITIVELY, OCCURS_POSITIVELY | OCCURS_IN_PREMISE};

/* These have no body. Their one parameter is λ. A, or a fixed point. */
static const Definition REALIZES[] = {
    {"R", DEFINITION_ABBREVIATION, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_REALIZES},
    {"R", DEFINITION_LEAST, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_REALIZES},
    {"R", DEFINITION_GREATEST, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_REALIZES}};
static const Definition HOLDS[] = {
    {"H", DEFINITION_ABBREVIATION, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_HOLDS},
    {"H", DEFINITION_LEAST, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_HOLDS},
    {"H", DEFINITION_GREATEST, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_HOLDS}};
/* Q[ρ] has the parameters Q and λa. a : ρ, and Q[] has Q alone. */
static const Definition GIVEN[] = {
    {"[]", DEFINITION_GIVEN, {1}, .occurrences = POSITIVE, .purpose = PURPOSE_GIVEN},
    {"[]", DEFINITION_GIVEN, {2}, .occurrences = POSITIVE, .purpose = PURPOSE_GIVEN}};

static void require(Logic *logic, bool holds, const char *fault) {
    if (!holds && !logic->fault)
        logic->fault = fault;
}

/* λa. a : ρ */
static bool is_type(const Logic *logic, const Predicate *predicate) {
    const Formula *body = predicate->kind == PREDICATE_ABSTRACTION ? predicate->body : NULL;
    return body && predicate->arity.count == 1 && body->kind == FORMULA_ATOM &&
           body->predicate == logic->rifp->has_type &&
           body->arguments.items[0]->kind == TERM_VARIABLE &&
           body->arguments.items[0]->variable == predicate->variables.items[0] &&
           !term_mentions(body->arguments.items[1], predicate->variables.items[0]);
}

static bool has_meaning(const Definition *definition, const Predicate *of) {
    const bool holds = definition->purpose == PURPOSE_HOLDS;
    if (definition->kind == DEFINITION_ABBREVIATION)
        return of->kind == PREDICATE_ABSTRACTION && of->arity.count == 0 &&
               !(holds && predicate_has_content(of));
    return predicate_is(of, definition->kind) && holds != predicate_has_content(of);
}

Predicate realizability_predicate(Logic *logic, const Definition *definition,
                                  Predicates parameters) {
    const Sort *program = &logic->rifp->program;
    const Predicate *first = parameters.items[0];
    const Predicate *last = parameters.items[parameters.count - 1];
    Predicate made = {PREDICATE_DEFINED,
                      HAS_GIVEN | HAS_DISJUNCTION,
                      {first->extent.size + 1, first->extent.height + 1},
                      definition->name,
                      first->arity,
                      .definition = definition,
                      .parameters = parameters};
    if (definition == &GIVEN[1]) {
        require(logic,
                made.arity.count && made.arity.sorts[made.arity.count - 1] == program &&
                    is_type(logic, last),
                "in Q[ρ], the last argument of Q must be a program");
        made.traits |= HAS_POSITIVE_DISJUNCTION;
        made.arity.count -= made.arity.count > 0;
        made.extent.size += last->extent.size;
    } else if (definition != &GIVEN[0]) {
        require(logic, !(first->traits & (HAS_VARIABLE | HAS_REALIZER)),
                "what is realized may hold neither a bare predicate variable nor 'realizes'");
        require(logic, has_meaning(definition, first), "H[A] is for a Harrop formula A");
        /* It counts as holding all that it might, which only ever forbids things. */
        made.traits = HAS_REALIZER | HAS_DISJUNCTION | HAS_POSITIVE_DISJUNCTION | HAS_VARIABLE |
                      HAS_POSITIVE_VARIABLE;
    }
    if (definition->purpose == PURPOSE_REALIZES) {
        const Sort **sorts = ARENA_ARRAY(logic->arena, const Sort *, ++made.arity.count);
        for (size_t i = 0; i < made.arity.count; i++)
            sorts[i] = i < first->arity.count ? first->arity.sorts[i] : program;
        made.arity.sorts = sorts;
    }
    return made;
}

const Predicate *predicate_given(Logic *logic, const Predicate *meaning, const Term *type) {
    const Term *a = program_fresh(logic, "a");
    const Predicate *const both[] = {
        meaning,
        type ? predicate_over(logic, (Terms){1, &a}, formula_typing(logic, a, type)) : NULL};
    return predicate_defined(logic, &GIVEN[type != NULL], (Predicates){type ? 2 : 1, both});
}

const Term *given_type(const Predicate *given) {
    return given->parameters.count == 2 ? given->parameters.items[1]->body->arguments.items[1]
                                        : NULL;
}

static const Predicate *meaning_of(Logic *logic, const Definition *kinds, const Predicate *of) {
    const DefinitionKind kind =
        predicate_is_fixed_point(of) ? of->definition->kind : DEFINITION_ABBREVIATION;
    return predicate_defined(logic, &kinds[kind], (Predicates){1, &of});
}

static bool is_nc(unsigned traits) {
    return !(traits & (HAS_DISJUNCTION | HAS_VARIABLE));
}

const Predicate *fixed_point_realized(Logic *logic, const Predicate *fixed_point) {
    return is_nc(fixed_point->traits)
               ? fixed_point
               : meaning_of(logic, predicate_has_content(fixed_point) ? REALIZES : HOLDS,
                            fixed_point);
}

static bool is_fixed_point_atom(const Formula *formula) {
    return formula->kind == FORMULA_ATOM && predicate_is_fixed_point(formula->predicate);
}

const Formula *formula_realizes(Logic *logic, const Term *program, const Formula *formula) {
    if (is_fixed_point_atom(formula) && formula_has_content(formula))
        return formula_atom(logic, fixed_point_realized(logic, formula->predicate),
                            terms_and(logic, formula->arguments, program));
    return formula_atom(logic,
                        meaning_of(logic, REALIZES, predicate_over(logic, (Terms){0}, formula)),
                        (Terms){1, &program});
}

/* An nc formula is its own H. */
const Formula *formula_holds(Logic *logic, const Formula *formula) {
    if (is_nc(formula->traits))
        return formula;
    if (is_fixed_point_atom(formula) && !formula_has_content(formula))
        return formula_atom(logic, fixed_point_realized(logic, formula->predicate),
                            formula->arguments);
    return formula_atom(logic, meaning_of(logic, HOLDS, predicate_over(logic, (Terms){0}, formula)),
                        (Terms){0});
}

const Formula *realized_formula(Logic *logic, const Formula *atom) {
    const Predicate *realized = atom->predicate->parameters.items[0];
    return formula_atom(logic, realized, (Terms){realized->arity.count, atom->arguments.items});
}

/* τ(μX. P) = fix α. τ(P), where X has the type α. */
static const Term *fixed_point_type(Logic *logic, const Predicate *fixed_point) {
    Rifp *rifp = logic->rifp;
    const Definition *key = fixed_point->parameters.count ? NULL : fixed_point->definition;
    if (key && table_get(&rifp->types, key))
        return table_get(&rifp->types, key);
    const Term *variable = type_fresh(logic, "α");
    const Predicate *self = predicate_declare(logic, PREDICATE_VARIABLE, "X",
                                              fixed_point_realized(logic, fixed_point)->arity);
    const Predicate *image =
        operator_apply(logic, fixed_point, predicate_given(logic, self, variable));
    const Term *type =
        term_looking(logic, term_bind(logic, variable, predicate_type(logic, image)), key);
    if (key && !logic->fault && logic->arena == rifp->home)
        table_put(rifp->home, &rifp->types, key, type);
    return type;
}

const Term *predicate_type(Logic *logic, const Predicate *predicate) {
    if (!predicate_has_content(predicate) || logic->fault)
        return term_form(logic, FORMER_UNIT, NULL, NULL);
    if (purpose_of(predicate) == PURPOSE_GIVEN)
        return given_type(predicate);
    if (predicate_is(predicate, DEFINITION_WHEN))
        return predicate_type(logic, predicate->parameters.items[0]);
    if (predicate_is(predicate, DEFINITION_CONC))
        return term_form(logic, FORMER_RACE, predicate_type(logic, predicate->parameters.items[0]),
                         NULL);
    if (predicate_is_fixed_point(predicate))
        return fixed_point_type(logic, predicate);
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return formula_type(logic, predicate->body);
    const Terms arguments = variables_as_terms(logic, predicate->definition->variables);
    return formula_type(logic, formula_atom(logic, predicate, arguments));
}

const Term *formula_type(Logic *logic, const Formula *formula) {
    require(logic, !(formula->traits & (HAS_VARIABLE | HAS_REALIZER)),
            "τ is for formulas with neither a bare predicate variable nor 'realizes'");
    formula = formula_expose(logic, formula);
    if (!formula_has_content(formula) || !logic_spend(logic))
        return term_form(logic, FORMER_UNIT, NULL, NULL);
    if (formula->kind == FORMULA_ATOM)
        return predicate_type(logic, formula->predicate);
    if (formula_is_quantifier(formula))
        return formula_type(logic, formula->body);
    if (formula->kind != FORMULA_OR &&
        !(formula_has_content(formula->left) && formula_has_content(formula->right)))
        return formula_type(logic,
                            formula_has_content(formula->right) ? formula->right : formula->left);
    const Term *left = formula_type(logic, formula->left);
    return term_form(logic,
                     formula->kind == FORMULA_OR    ? FORMER_SUM
                     : formula->kind == FORMULA_AND ? FORMER_PRODUCT
                                                    : FORMER_ARROW,
                     left, formula_type(logic, formula->right));
}

/* c r A if A has content, and otherwise H(A). */
static const Formula *part(Logic *logic, const Term *c, const Formula *formula) {
    return formula_has_content(formula) ? formula_realizes(logic, c, formula)
                                        : formula_holds(logic, formula);
}

/* ∃a. c = C(a) ∧ a r A. For a Harrop formula, a can only be Nil, and is written so. */
static const Formula *injection(Logic *logic, const Term *c, Former side, const Formula *formula) {
    const Term *a = formula_has_content(formula)
                        ? program_fresh(logic, side == FORMER_LEFT ? "a" : "b")
                        : term_form(logic, FORMER_NIL, NULL, NULL);
    const Formula *body =
        formula_and(logic, formula_equation(logic, c, term_form(logic, side, a, NULL)),
                    part(logic, a, formula));
    return formula_has_content(formula) ? formula_some(logic, a, body) : body;
}

/* ∃a b. c = Pair(a, b) ∧ a r A ∧ b r B. If one side is Harrop, c itself realizes the other. */
static const Formula *conjunction(Logic *logic, const Term *c, const Formula *both) {
    if (!formula_has_content(both->left) || !formula_has_content(both->right))
        return formula_and(logic, part(logic, c, both->left), part(logic, c, both->right));
    const Term *a = program_fresh(logic, "a");
    const Term *pair = term_form(logic, FORMER_PAIR, a, program_fresh(logic, "b"));
    if (logic->fault)
        return logic->falsity;
    const Formula *parts = formula_and(logic, formula_realizes(logic, a, both->left),
                                       formula_realizes(logic, term_part(pair, 1), both->right));
    return formula_for(logic, FORMULA_EXISTS, pair->arguments,
                       formula_and(logic, formula_equation(logic, c, pair), parts));
}

/* c : τ(A → B) ∧ ∀a. a r A → c a r B, where a Harrop premise takes no argument.
 * If B is Harrop it is (∃a. a r A) → H(B). */
static const Formula *implication(Logic *logic, const Term *c, const Formula *arrow) {
    const bool takes = formula_has_content(arrow->left);
    const Term *a = program_fresh(logic, "a");
    const Formula *premise = part(logic, a, arrow->left);
    if (!formula_has_content(arrow))
        return formula_implies(logic, takes ? formula_some(logic, a, premise) : premise,
                               formula_holds(logic, arrow->right));
    const Formula *maps = formula_implies(
        logic, premise, formula_realizes(logic, takes ? term_call(logic, c, a) : c, arrow->right));
    return formula_and(logic, formula_typing(logic, c, formula_type(logic, arrow)),
                       takes ? formula_all(logic, a, maps) : maps);
}

const Formula *formula_is_defined(Logic *logic, const Term *program) {
    return formula_not(
        logic, formula_equation(logic, program, term_form(logic, FORMER_BOTTOM, NULL, NULL)));
}

/* c ≠ ⊥ → c r B */
static const Formula *right_if_defined(Logic *logic, const Term *c, const Formula *strict) {
    return formula_implies(logic, formula_is_defined(logic, c), formula_realizes(logic, c, strict));
}

/* ((∃a. a r A) → c ≠ ⊥) ∧ (c ≠ ⊥ → c r B) */
static const Formula *restriction(Logic *logic, const Term *c, const Formula *when) {
    const Term *a = program_fresh(logic, "a");
    const Formula *condition = part(logic, a, condition_of(when));
    if (formula_has_content(condition_of(when)))
        condition = formula_some(logic, a, condition);
    return formula_and(logic, formula_implies(logic, condition, formula_is_defined(logic, c)),
                       right_if_defined(logic, c, strict_part(when)));
}

/* ∃a b. c = Amb(a, b) ∧ ¬(a = ⊥ ∧ b = ⊥) ∧ (a ≠ ⊥ → a r B) ∧ (b ≠ ⊥ → b r B) */
static const Formula *concurrency(Logic *logic, const Term *c, const Formula *conc) {
    const Term *a = program_fresh(logic, "a");
    const Term *b = program_fresh(logic, "b");
    const Term *amb = term_form(logic, FORMER_AMB, a, b);
    const Term *bottom = term_form(logic, FORMER_BOTTOM, NULL, NULL);
    const Formula *live = formula_not(logic, formula_and(logic, formula_equation(logic, a, bottom),
                                                         formula_equation(logic, b, bottom)));
    const Formula *sides = formula_and(logic, right_if_defined(logic, a, strict_part(conc)),
                                       right_if_defined(logic, b, strict_part(conc)));
    return formula_for(
        logic, FORMULA_EXISTS, amb->arguments,
        formula_and(logic, formula_equation(logic, c, amb), formula_and(logic, live, sides)));
}

const Formula *realizability_unfold(Logic *logic, const Formula *atom) {
    const Formula *formula = formula_expose(logic, realized_formula(logic, atom));
    const Term *c = atom->arguments.count ? atom->arguments.items[0] : NULL;
    if (logic->fault)
        return logic->falsity;
    if (c && !formula_has_content(formula))
        return formula_and(logic,
                           formula_equation(logic, c, term_form(logic, FORMER_NIL, NULL, NULL)),
                           formula_holds(logic, formula));
    if (is_nc(formula->traits) || is_fixed_point_atom(formula))
        return part(logic, c, formula);
    if (formula_is_concurrent(formula))
        return (formula_is_when(formula) ? restriction : concurrency)(logic, c, formula);
    switch (formula->kind) {
    case FORMULA_ATOM:
        return formula_atom(logic, formula->predicate->parameters.items[0],
                            c ? terms_and(logic, formula->arguments, c) : formula->arguments);
    case FORMULA_AND: return conjunction(logic, c, formula);
    case FORMULA_OR:
        return formula_or(logic, injection(logic, c, FORMER_LEFT, formula->left),
                          injection(logic, c, FORMER_RIGHT, formula->right));
    case FORMULA_IMPLIES: return implication(logic, c, formula);
    default: {
        /* The variable is renewed, since c may mention it. */
        const Term *x = term_fresh(logic, formula->variable->name, formula->variable->sort);
        return formula_for(logic, formula->kind, (Terms){1, &x},
                           part(logic, c, formula_instance(logic, formula, x)));
    }
    }
}

/* R(μΦ) is the least fixed point of Q ↦ R(Φ(Q[τ(μΦ)])), and H(μΦ) that of Q ↦ H(Φ(Q[])).
 * Likewise for ν. */
const Predicate *realizability_operator(Logic *logic, const Predicate *fixed_point,
                                        const Predicate *argument) {
    const Predicate *realized = fixed_point->parameters.items[0];
    const bool takes = purpose_of(fixed_point) == PURPOSE_REALIZES;
    const Predicate *inner =
        argument == fixed_point
            ? realized
            : predicate_given(logic, argument, takes ? predicate_type(logic, realized) : NULL);
    const Terms variables = variables_as_terms(
        logic, predicate_variables(logic, argument->kind == PREDICATE_ABSTRACTION ? argument
                                                                                  : fixed_point));
    if (logic->fault || variables.count != fixed_point->arity.count)
        return predicate_over(logic, variables, logic->falsity);
    const Formula *image = formula_atom(logic, operator_apply(logic, realized, inner),
                                        (Terms){realized->arity.count, variables.items});
    return predicate_over(logic, variables,
                          part(logic, takes ? variables.items[variables.count - 1] : NULL, image));
}
