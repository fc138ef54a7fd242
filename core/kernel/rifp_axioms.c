#include "core/kernel/rifp_axioms.h"

#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

static const Term *bottom(Logic *logic) {
    return term_form(logic, FORMER_BOTTOM, NULL, NULL);
}

static const Formula *is_bottom(Logic *logic, const Term *program) {
    return formula_equation(logic, program, bottom(logic));
}

/* P ⊆ ρ, that is ∀c. P(c) → c : ρ */
static const Formula *within(Logic *logic, const Predicate *set, const Term *type) {
    const Term *c = program_fresh(logic, "c");
    return formula_all(logic, c,
                       formula_implies(logic, formula_atom(logic, set, (Terms){1, &c}),
                                       formula_typing(logic, c, type)));
}

static const Predicate *members(Logic *logic, const Term *type) {
    const Term *c = program_fresh(logic, "c");
    return predicate_over(logic, (Terms){1, &c}, formula_typing(logic, c, type));
}

/* (i) case C(b⃗) of {…; C(a⃗) → M; …} = M[b⃗/a⃗] */
static const Formula *known_case(Logic *logic, AxiomUse at) {
    const Term *data = term_part(at.term, 0);
    const size_t clause = case_clause(at.term, term_former(data));
    return clause ? formula_equation(logic, at.term,
                                     term_open(logic, term_part(at.term, clause), data->arguments))
                  : NULL;
}

/* (ii) (∀b⃗. a ≠ C₁(b⃗)) → … → case a of {C₁(a⃗) → M; …} = ⊥ */
static const Formula *stuck_case(Logic *logic, AxiomUse at) {
    const Formula *formula = is_bottom(logic, at.term);
    for (Former former = FORMER_NIL + CONSTRUCTORS_IN_ALL - 1; former >= FORMER_NIL; former--)
        if (case_clause(at.term, former)) {
            const Term *data = constructor_fresh(logic, former, "b");
            const Formula *other =
                formula_not(logic, formula_equation(logic, term_part(at.term, 0), data));
            formula = formula_implies(
                logic, formula_for(logic, FORMULA_FORALL, data->arguments, other), formula);
        }
    return term_former(at.term) == FORMER_CASE ? formula : NULL;
}

/* (iii) (λb. M) a = M[a/b] */
static const Formula *beta(Logic *logic, AxiomUse at) {
    const Term *function = term_part(at.term, 0);
    const Term *argument = term_part(at.term, 1);
    return term_former(at.term) == FORMER_APPLY && term_former(function) == FORMER_LAMBDA
               ? formula_equation(logic, at.term,
                                  term_open(logic, term_part(function, 0), (Terms){1, &argument}))
               : NULL;
}

/* (iv) ∀a b. ¬IsFun(a) → a b = ⊥ */
static const Formula *stuck_application(Logic *logic, AxiomUse at) {
    (void)at;
    const Term *const ab[] = {program_fresh(logic, "a"), program_fresh(logic, "b")};
    return formula_for(logic, FORMULA_FORALL, (Terms){2, ab},
                       formula_implies(logic, formula_not(logic, formula_is_function(logic, ab[0])),
                                       is_bottom(logic, term_call(logic, ab[0], ab[1]))));
}

/* (v) ∀a b. IsFun(a) → IsFun(b) → (∀c. a c = b c) → a = b */
static const Formula *extensionality(Logic *logic, AxiomUse at) {
    (void)at;
    const Term *const ab[] = {program_fresh(logic, "a"), program_fresh(logic, "b")};
    const Term *c = program_fresh(logic, "c");
    const Formula *formula =
        formula_implies(logic,
                        formula_all(logic, c,
                                    formula_equation(logic, term_call(logic, ab[0], c),
                                                     term_call(logic, ab[1], c))),
                        formula_equation(logic, ab[0], ab[1]));
    for (size_t i = 2; i-- > 0;)
        formula = formula_implies(logic, formula_is_function(logic, ab[i]), formula);
    return formula_for(logic, FORMULA_FORALL, (Terms){2, ab}, formula);
}

/* IsFun(λb. M). The paper uses this and does not list it. It needs (v), which needs it first. */
static const Formula *lambda(Logic *logic, AxiomUse at) {
    return term_former(at.term) == FORMER_LAMBDA ? formula_is_function(logic, at.term) : NULL;
}

/* (vi) ∀a. a = Nil ∨ (∃b. a = Left(b)) ∨ … ∨ IsFun(a) ∨ a = ⊥. That b is unique follows by (i). */
static const Formula *forms(Logic *logic, AxiomUse at) {
    (void)at;
    const Term *a = program_fresh(logic, "a");
    const Formula *formula = formula_or(logic, formula_is_function(logic, a), is_bottom(logic, a));
    for (Former former = FORMER_NIL + CONSTRUCTORS_IN_ALL - 1; former >= FORMER_NIL; former--) {
        const Term *data = constructor_fresh(logic, former, "b");
        formula = formula_or(
            logic,
            formula_for(logic, FORMULA_EXISTS, data->arguments, formula_equation(logic, a, data)),
            formula);
    }
    return formula_all(logic, a, formula);
}

static bool is_form(Former former) {
    return former_is_constructor(former) || former == FORMER_BOTTOM || former == FORMER_LAMBDA;
}

/* (vi) Those forms exclude each other: M ≠ N, given as the pair (M, N). */
static const Formula *distinct(Logic *logic, AxiomUse at) {
    const Term *one = term_part(at.term, 0);
    const Term *other = term_part(at.term, 1);
    return term_former(at.term) == FORMER_PAIR && is_form(term_former(one)) &&
                   is_form(term_former(other)) && term_former(one) != term_former(other)
               ? formula_not(logic, formula_equation(logic, one, other))
               : NULL;
}

/* (vii) ∀a. rec a = a (rec a) */
static const Formula *rec_unfolds(Logic *logic, AxiomUse at) {
    (void)at;
    const Term *a = program_fresh(logic, "a");
    const Term *least = term_form(logic, FORMER_REC, a, NULL);
    return formula_all(logic, a, formula_equation(logic, least, term_call(logic, a, least)));
}

static bool is_listed(const Variable *variable, const void *list) {
    const Terms *terms = list;
    for (size_t i = 0; i < terms->count; i++)
        if (terms->items[i]->kind == TERM_VARIABLE && terms->items[i]->variable == variable)
            return true;
    return false;
}

/* Whether a formula stays true at the limit of a chain of values for b⃗. Equations and types do,
 * and so does whatever does not mention b⃗; ∧, ∨ and ∀ keep that, and → if its premise is constant.
 * The paper allows b⃗ in a premise, which is inconsistent. */
static bool is_admissible(Logic *logic, const Formula *formula, Terms b) {
    if (!logic_spend(logic) || !formula_has_free(formula, is_listed, &b))
        return !logic->fault;
    formula = formula_expose(logic, formula);
    switch (formula->kind) {
    case FORMULA_ATOM:
        return formula->predicate == logic->equals
                   ? formula->arguments.items[0]->sort == &logic->rifp->program
                   : formula->predicate == logic->rifp->has_type;
    case FORMULA_AND:
    case FORMULA_OR:
        return is_admissible(logic, formula->left, b) && is_admissible(logic, formula->right, b);
    case FORMULA_IMPLIES:
        return !formula_has_free(formula->left, is_listed, &b) &&
               is_admissible(logic, formula->right, b);
    case FORMULA_FORALL: return is_admissible(logic, formula->body, b);
    default: return false;
    }
}

/* (viii) ∀a⃗. P(⊥⃗) ∧ (∀b⃗. P(b⃗) → P(a⃗ b⃗)) → P(rec a⃗), for an admissible P */
static const Formula *scott(Logic *logic, AxiomUse at) {
    const Predicate *p = at.predicate;
    enum { A, B, START, NEXT, LIMIT, LISTS };
    Terms lists[LISTS] = {{0}};
    for (size_t i = 0; i < p->arity.count; i++) {
        if (p->arity.sorts[i] != &logic->rifp->program)
            return NULL;
        const Term *a = program_fresh(logic, "a");
        const Term *b = program_fresh(logic, "b");
        const Term *const row[LISTS] = {a, b, bottom(logic), term_call(logic, a, b),
                                        term_form(logic, FORMER_REC, a, NULL)};
        for (size_t list = 0; list < LISTS; list++)
            lists[list] = terms_and(logic, lists[list], row[list]);
    }
    const Formula *before = formula_atom(logic, p, lists[B]);
    if (!is_admissible(logic, before, lists[B]))
        return NULL;
    const Formula *step = formula_implies(logic, before, formula_atom(logic, p, lists[NEXT]));
    const Formula *premises = formula_and(logic, formula_atom(logic, p, lists[START]),
                                          formula_for(logic, FORMULA_FORALL, lists[B], step));
    return formula_for(logic, FORMULA_FORALL, lists[A],
                       formula_implies(logic, premises, formula_atom(logic, p, lists[LIMIT])));
}

/* (ix) ∀α. ⊥ : α */
static const Formula *bottom_typed(Logic *logic, AxiomUse at) {
    (void)at;
    const Term *alpha = type_fresh(logic, "α");
    return formula_all(logic, alpha, formula_typing(logic, bottom(logic), alpha));
}

/* (x) ∀c. c : ρ[fix α. ρ / α] ↔ c : fix α. ρ */
static const Formula *unroll(Logic *logic, AxiomUse at) {
    const Term *c = program_fresh(logic, "c");
    return term_former(at.term) == FORMER_FIX
               ? formula_all(logic, c,
                             formula_iff(logic,
                                         formula_typing(logic, c, type_unroll(logic, at.term)),
                                         formula_typing(logic, c, at.term)))
               : NULL;
}

/* (xi) ∀β. (∀γ. β ⊆ γ → fix α. ρ ⊆ γ → β ⊆ ρ[γ/α]) → β ⊆ fix α. ρ. Every type here is regular. */
static const Formula *unique(Logic *logic, AxiomUse at) {
    if (term_former(at.term) != FORMER_FIX)
        return NULL;
    const Term *beta = type_fresh(logic, "β");
    const Term *gamma = type_fresh(logic, "γ");
    const Predicate *set = members(logic, beta);
    const Formula *step = formula_implies(
        logic, within(logic, members(logic, at.term), gamma),
        within(logic, set, term_open(logic, term_part(at.term, 0), (Terms){1, &gamma})));
    step = formula_all(logic, gamma, formula_implies(logic, within(logic, set, gamma), step));
    return formula_all(logic, beta, formula_implies(logic, step, within(logic, set, at.term)));
}

/* ∃a⃗. c = C(a⃗) ∧ a₁ : α₁ ∧ … */
static const Formula *built(Logic *logic, const Term *c, Former constructor,
                            const Term *const *types) {
    const Term *data = constructor_fresh(logic, constructor, "a");
    const Formula *parts = NULL;
    for (size_t i = data->arguments.count; i-- > 0;) {
        const Formula *part = formula_typing(logic, term_part(data, i), types[i]);
        parts = parts ? formula_and(logic, part, parts) : part;
    }
    const Formula *shape = formula_equation(logic, c, data);
    return formula_for(logic, FORMULA_EXISTS, data->arguments,
                       parts ? formula_and(logic, shape, parts) : shape);
}

/* (xii)  ∀c.     c : 1     ↔ c = Nil ∨ c = ⊥
 * (xiii) ∀α β c. c : α × β ↔ (∃a b. c = Pair(a, b) ∧ a : α ∧ b : β) ∨ c = ⊥
 * (xiv)  ∀α β c. c : α + β ↔ (∃a. c = Left(a) ∧ a : α) ∨ (∃b. c = Right(b) ∧ b : β) ∨ c = ⊥
 * (xv)   ∀α β c. c : α ⇒ β ↔ (IsFun(c) ∧ ∀a. a : α → c a : β) ∨ c = ⊥
 * and    ∀α c.   c : A(α)  ↔ (∃a b. c = Amb(a, b) ∧ a : α ∧ b : α) ∨ c = ⊥ */
static const Formula *members_of_type(Logic *logic, AxiomUse at) {
    const Term *const types[] = {type_fresh(logic, "α"), type_fresh(logic, "β")};
    const Term *c = program_fresh(logic, "c");
    const Term *a = program_fresh(logic, "a");
    const Formula *rest = is_bottom(logic, c);
    const Formula *first = NULL;
    Former former = FORMER_UNIT;
    if (at.axiom == AXIOM_UNIT) {
        first = built(logic, c, FORMER_NIL, types);
    } else if (at.axiom == AXIOM_PRODUCT) {
        former = FORMER_PRODUCT;
        first = built(logic, c, FORMER_PAIR, types);
    } else if (at.axiom == AXIOM_RACE) {
        former = FORMER_RACE;
        first = built(logic, c, FORMER_AMB, (const Term *const[]){types[0], types[0]});
    } else if (at.axiom == AXIOM_SUM) {
        former = FORMER_SUM;
        first = built(logic, c, FORMER_LEFT, types);
        rest = formula_or(logic, built(logic, c, FORMER_RIGHT, types + 1), rest);
    } else {
        former = FORMER_ARROW;
        const Formula *maps =
            formula_implies(logic, formula_typing(logic, a, types[0]),
                            formula_typing(logic, term_call(logic, c, a), types[1]));
        first = formula_and(logic, formula_is_function(logic, c), formula_all(logic, a, maps));
    }
    const Term *type = term_form(logic, former, types[0], types[1]);
    return formula_for(
        logic, FORMULA_FORALL, terms_and(logic, type->arguments, c),
        formula_iff(logic, formula_typing(logic, c, type), formula_or(logic, first, rest)));
}

/* (xvi) ∃α. ∀β. P ⊆ β ↔ α ⊆ β, for a set P of programs */
static const Formula *generated(Logic *logic, AxiomUse at) {
    const Arity arity = at.predicate->arity;
    if (arity.count != 1 || arity.sorts[0] != &logic->rifp->program)
        return NULL;
    const Term *alpha = type_fresh(logic, "α");
    const Term *beta = type_fresh(logic, "β");
    return formula_some(logic, alpha,
                        formula_all(logic, beta,
                                    formula_iff(logic, within(logic, at.predicate, beta),
                                                within(logic, members(logic, alpha), beta))));
}

/* A ∨ ¬A. RIFP has no programs to extract, and D is a classical structure. Only the rules for when
 * and conc need this. */
static const Formula *classical(Logic *logic, AxiomUse at) {
    const Formula *formula =
        at.predicate->arity.count ? NULL : formula_atom(logic, at.predicate, (Terms){0});
    return formula ? formula_or(logic, formula, formula_not(logic, formula)) : NULL;
}

/* ∀a b. Bisimilar(a, b) → a = b. It is not among the sixteen: Sect. 6.1 asserts it of D. */
static const Formula *bisimilar(Logic *logic, AxiomUse at) {
    (void)at;
    const Term *const ab[] = {program_fresh(logic, "a"), program_fresh(logic, "b")};
    return formula_for(logic, FORMULA_FORALL, (Terms){2, ab},
                       formula_implies(logic,
                                       formula_relate(logic, logic->rifp->bisimilar, ab[0], ab[1]),
                                       formula_equation(logic, ab[0], ab[1])));
}

/* A name equals the program that it was made for. */
static const Formula *definition(Logic *logic, AxiomUse at) {
    return term_former(at.term) == FORMER_NAME
               ? formula_equation(logic, at.term, at.term->function->definiens)
               : NULL;
}

static const AxiomInfo AXIOMS[AXIOM_COUNT] = {
    [AXIOM_CASE] = {"known_case", "(i)", known_case, PICK_PROGRAM,
                    "a case on a constructor that has a clause"},
    [AXIOM_CASE_STUCK] = {"stuck_case", "(ii)", stuck_case, PICK_PROGRAM, "a case"},
    [AXIOM_BETA] = {"beta", "(iii)", beta, PICK_PROGRAM, "a λ that is applied to an argument"},
    [AXIOM_APPLY_STUCK] = {"stuck_application", "(iv)", stuck_application},
    [AXIOM_EXTENSIONALITY] = {"extensionality", "(v)", extensionality},
    [AXIOM_LAMBDA] = {"is_function", "(v)", lambda, PICK_PROGRAM, "a λ"},
    [AXIOM_FORMS] = {"forms", "(vi)", forms},
    [AXIOM_DISTINCT] = {"distinct", "(vi)", distinct, PICK_PROGRAM,
                        "a pair (M, N) that start differently, each with a constructor, λ or ⊥"},
    [AXIOM_REC] = {"rec_unfolds", "(vii)", rec_unfolds},
    [AXIOM_SCOTT] = {"scott_induction", "(viii)", scott, PICK_PREDICATE,
                     "an admissible predicate of programs: its variables may stand in equations "
                     "and typings under ∧, ∨ and ∀, but in no premise of →, under no ¬ or ∃, and "
                     "in no other predicate"},
    [AXIOM_BOTTOM] = {"bottom_typed", "(ix)", bottom_typed},
    [AXIOM_UNROLL] = {"fix_unrolls", "(x)", unroll, PICK_TYPE, "a type fix α. ρ"},
    [AXIOM_UNIQUE] = {"fix_unique", "(xi)", unique, PICK_TYPE, "a type fix α. ρ"},
    [AXIOM_UNIT] = {"unit_type", "(xii)", members_of_type},
    [AXIOM_PRODUCT] = {"product_type", "(xiii)", members_of_type},
    [AXIOM_SUM] = {"sum_type", "(xiv)", members_of_type},
    [AXIOM_ARROW] = {"function_type", "(xv)", members_of_type},
    [AXIOM_GENERATED] = {"generated_type", "(xvi)", generated, PICK_PREDICATE,
                         "a predicate of one program"},
    [AXIOM_RACE] = {"amb_type", "the type of Amb", members_of_type},
    [AXIOM_CLASSICAL] = {"excluded_middle", "excluded middle", classical, PICK_PREDICATE,
                         "a predicate with no arguments"},
    [AXIOM_BISIMILAR] = {"bisimilar_equal", "bisimilarity", bisimilar},
    [AXIOM_DEFINITION] = {"definition", "the definition of a name", definition, PICK_PROGRAM,
                          "the name of a program"},
};

const AxiomInfo *rifp_axiom(RifpAxiom axiom) {
    return &AXIOMS[axiom];
}
