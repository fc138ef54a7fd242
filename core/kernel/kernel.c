#include "core/kernel/kernel.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/kernel/concurrency.h"
#include "core/kernel/inference.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

struct Derivation {
    Inference last;
};

struct Fact {
    Statement statement;
};

struct Assumption {
    Hypothesis hypothesis;
    uint64_t birth;
};

const Inference *inference(const Derivation *derivation) {
    return &derivation->last;
}

const Formula *conclusion(const Derivation *derivation) {
    return derivation->last.conclusion;
}

const Hypothesis *hypothesis(const Assumption *assumption) {
    return &assumption->hypothesis;
}

const Statement *statement(const Fact *fact) {
    return &fact->statement;
}

void *kernel_refuse(Kernel *kernel, const char *why) {
    kernel->refusal = kernel->logic->fault ? kernel->logic->fault : why;
    return NULL;
}

/* Every derivation is made here. */
static const Derivation *keep(Kernel *kernel, Inference last) {
    Arena *arena = kernel->logic->arena;
    if (last.height > LIMIT_PROOF_HEIGHT)
        return kernel_refuse(kernel, text_format(arena,
                                                 "the derivation passes the limit of %d levels; "
                                                 "split it into theorems",
                                                 LIMIT_PROOF_HEIGHT));
    if (!logic_spend(kernel->logic))
        return kernel_refuse(kernel, NULL);
    if (last.is_rifp && !kernel->in_rifp)
        return kernel_refuse(kernel, "this belongs to RIFP, so a proof in IFP cannot use it");
    last.is_rifp = kernel->in_rifp;
    return arena_copy(arena, &(Derivation){last}, sizeof(Derivation));
}

const Derivation *kernel_derive(Kernel *kernel, Inference last, const Derivation *const *premises,
                                size_t count) {
    last.complete = last.rule != RULE_HOLE &&
                    (last.rule != RULE_THEOREM || last.fact->statement.proof->last.complete);
    last.is_concurrent =
        (last.conclusion->traits & HAS_CONCURRENCY) ||
        (last.rule == RULE_THEOREM && last.fact->statement.proof->last.is_concurrent);
    for (size_t i = 0; i < count; i++) {
        const Inference *premise = &premises[i]->last;
        if (premise->context != (last.rule == RULE_IMPLIES_INTRO ? last.assumption : last.context))
            return kernel_refuse(kernel, "the premises have different contexts");
        last.complete = last.complete && premise->complete;
        last.is_rifp = last.is_rifp || premise->is_rifp;
        last.is_concurrent = last.is_concurrent || premise->is_concurrent;
        if (premise->height >= last.height)
            last.height = premise->height + 1;
    }
    last.premise_count = count;
    last.premises = arena_copy(kernel->logic->arena, premises, count * sizeof *premises);
    last.step = kernel->step;
    last.names = kernel->names;
    return keep(kernel, last);
}

/* Concludes in the context of the premises. */
static const Derivation *infer(Kernel *kernel, Inference last, const Derivation *first,
                               const Derivation *second, const Derivation *third) {
    const Derivation *premises[] = {first, second, third};
    last.context = first->last.context;
    return kernel_derive(kernel, last, premises, third ? 3 : second ? 2 : 1);
}

/* The conclusion with abbreviations unfolded at its head, if it is of this kind. */
static const Formula *proved(Kernel *kernel, const Derivation *derivation, FormulaKind kind) {
    const Formula *formula = formula_expose(kernel->logic, conclusion(derivation));
    return formula->kind == kind ? formula : NULL;
}

static bool proves(Kernel *kernel, const Derivation *derivation, const Formula *formula) {
    return formula_equal(kernel->logic, conclusion(derivation), formula);
}

static const Fact *declare(Kernel *kernel, Statement declared) {
    if (kernel->logic->fault || !predicates_are_distinct_variables(declared.parameters) ||
        !formula_is_closed(declared.formula, (Variables){0}, declared.parameters))
        return kernel_refuse(kernel, "a statement must be closed");
    return arena_copy(kernel->logic->arena, &(Fact){declared}, sizeof(Fact));
}

const Fact *kernel_axiom(Kernel *kernel, const char *name, Predicates parameters,
                         const Formula *formula) {
    if (formula->traits & HAS_DISJUNCTION)
        return kernel_refuse(
            kernel, "an axiom must be non-computational, but this one holds a disjunction");
    return declare(kernel, (Statement){name, parameters, formula, NULL, kernel->in_rifp});
}

const Fact *kernel_theorem(Kernel *kernel, const char *name, Predicates parameters,
                           const Derivation *proof) {
    if (!proof)
        return NULL;
    if (proof->last.context)
        return kernel_refuse(kernel, "a theorem may rest on no assumption");
    return declare(kernel,
                   (Statement){name, parameters, conclusion(proof), proof, proof->last.is_rifp});
}

const Assumption *kernel_suppose(Kernel *kernel, const Assumption *context, const char *name,
                                 const Formula *formula) {
    const Assumption assumption = {{name, formula, context}, kernel->logic->clock};
    return arena_copy(kernel->logic->arena, &assumption, sizeof assumption);
}

const Derivation *kernel_assumption(Kernel *kernel, const Assumption *context,
                                    const Assumption *used) {
    const Assumption *member = context;
    while (member && member != used)
        member = member->hypothesis.outer;
    if (!member)
        return kernel_refuse(kernel, "the assumption is not in the context");
    return kernel_derive(kernel,
                         (Inference){RULE_ASSUMPTION, .context = context,
                                     .conclusion = used->hypothesis.formula, .assumption = used},
                         NULL, 0);
}

const Derivation *kernel_cite(Kernel *kernel, const Assumption *context, const Fact *fact,
                              Predicates parameters) {
    Logic *logic = kernel->logic;
    const Statement *cited = &fact->statement;
    if (parameters.count != cited->parameters.count)
        return kernel_refuse(kernel, "each parameter needs one predicate");
    const Formula *instance = formula_substitute(
        logic, cited->formula, bind_predicates(logic, cited->parameters, parameters, NULL));
    require_strict_instance(logic, fact, parameters);
    if (!cited->proof && !formula_is_nc(instance))
        return kernel_refuse(kernel,
                             instance->traits & HAS_DISJUNCTION
                                 ? "an instance of an axiom must be non-computational, but this "
                                   "one holds a disjunction"
                                 : "an instance of an axiom must be non-computational, but this "
                                   "one holds a predicate variable");
    return kernel_derive(kernel,
                         (Inference){cited->proof ? RULE_THEOREM : RULE_AXIOM, .context = context,
                                     .conclusion = instance, .fact = fact, .parameters = parameters,
                                     .is_rifp = cited->is_rifp},
                         NULL, 0);
}

const Derivation *kernel_restate(Kernel *kernel, const Derivation *derivation,
                                 const Formula *formula) {
    if (!derivation || conclusion(derivation) == formula)
        return derivation;
    if (!proves(kernel, derivation, formula))
        return kernel_refuse(kernel, "that is another formula");
    Inference last = derivation->last;
    last.conclusion = formula;
    return keep(kernel, last);
}

const Derivation *kernel_rifp_axiom(Kernel *kernel, const Assumption *context, AxiomUse use) {
    const AxiomInfo *axiom = rifp_axiom(use.axiom);
    const Formula *formula = axiom->state(kernel->logic, use);
    if (!formula)
        return kernel_refuse(
            kernel, text_format(kernel->logic->arena, "%s needs %s", axiom->name, axiom->needs));
    return kernel_derive(kernel,
                         (Inference){RULE_RIFP_AXIOM, use.axiom, .is_rifp = true,
                                     .context = context, .conclusion = formula, .term = use.term,
                                     .predicate = use.predicate},
                         NULL, 0);
}

const Derivation *kernel_weaken(Kernel *kernel, const Assumption *context,
                                const Derivation *derivation) {
    if (!derivation || derivation->last.context == context)
        return derivation;
    const Assumption *member = context;
    while (member && member != derivation->last.context)
        member = member->hypothesis.outer;
    if (member != derivation->last.context)
        return kernel_refuse(kernel, "weakening cannot take an assumption away");
    Inference last = derivation->last;
    last.context = context;
    last.is_rifp = true;
    return keep(kernel, last);
}

const Derivation *kernel_hole(Kernel *kernel, const Assumption *context, const Formula *goal) {
    return kernel_derive(kernel, (Inference){RULE_HOLE, .context = context, .conclusion = goal},
                         NULL, 0);
}

const Derivation *kernel_reflexivity(Kernel *kernel, const Assumption *context, const Term *term) {
    const Formula *equation = formula_relate(kernel->logic, kernel->logic->equals, term, term);
    return kernel_derive(
        kernel, (Inference){RULE_REFLEXIVITY, .context = context, .conclusion = equation}, NULL, 0);
}

const Derivation *kernel_congruence(Kernel *kernel, const Predicate *predicate,
                                    const Derivation *before, const Derivation *equation) {
    if (!before || !equation)
        return NULL;
    Logic *logic = kernel->logic;
    const Formula *equal = proved(kernel, equation, FORMULA_ATOM);
    if (!equal || equal->predicate != logic->equals || predicate->arity.count != 1 ||
        predicate->arity.sorts[0] != equal->arguments.items[0]->sort ||
        !proves(kernel, before, formula_atom(logic, predicate, (Terms){1, equal->arguments.items})))
        return kernel_refuse(kernel, "congruence needs P(s) and s = t");
    const Formula *after = formula_atom(logic, predicate, (Terms){1, equal->arguments.items + 1});
    return infer(kernel, (Inference){RULE_CONGRUENCE, .conclusion = after, .predicate = predicate},
                 before, equation, NULL);
}

const Derivation *kernel_and_intro(Kernel *kernel, const Derivation *left,
                                   const Derivation *right) {
    if (!left || !right)
        return NULL;
    const Formula *both =
        formula_connect(kernel->logic, FORMULA_AND, conclusion(left), conclusion(right));
    return infer(kernel, (Inference){RULE_AND_INTRO, .conclusion = both}, left, right, NULL);
}

const Derivation *kernel_and_elim(Kernel *kernel, Rule side, const Derivation *both) {
    if (!both)
        return NULL;
    const Formula *pair = proved(kernel, both, FORMULA_AND);
    if (!pair || (side != RULE_AND_LEFT && side != RULE_AND_RIGHT))
        return kernel_refuse(kernel, "∧⁻ needs a conjunction");
    return infer(kernel,
                 (Inference){side, .conclusion = side == RULE_AND_LEFT ? pair->left : pair->right},
                 both, NULL, NULL);
}

const Derivation *kernel_or_intro(Kernel *kernel, Rule side, const Derivation *one,
                                  const Formula *other) {
    if (!one)
        return NULL;
    if (side != RULE_OR_LEFT && side != RULE_OR_RIGHT)
        return kernel_refuse(kernel, "∨⁺ is to the left or to the right");
    const Formula *either =
        side == RULE_OR_LEFT ? formula_connect(kernel->logic, FORMULA_OR, conclusion(one), other)
                             : formula_connect(kernel->logic, FORMULA_OR, other, conclusion(one));
    return infer(kernel, (Inference){side, .conclusion = either}, one, NULL, NULL);
}

const Derivation *kernel_or_elim(Kernel *kernel, const Derivation *either,
                                 const Derivation *if_left, const Derivation *if_right) {
    if (!either || !if_left || !if_right)
        return NULL;
    Logic *logic = kernel->logic;
    const Formula *cases = proved(kernel, either, FORMULA_OR);
    const Formula *left = proved(kernel, if_left, FORMULA_IMPLIES);
    const Formula *right = proved(kernel, if_right, FORMULA_IMPLIES);
    if (!cases || !left || !right || !formula_equal(logic, cases->left, left->left) ||
        !formula_equal(logic, cases->right, right->left) ||
        !formula_equal(logic, left->right, right->right))
        return kernel_refuse(kernel, "∨⁻ needs A ∨ B, A → C and B → C");
    return infer(kernel, (Inference){RULE_OR_ELIM, .conclusion = left->right}, either, if_left,
                 if_right);
}

const Derivation *kernel_implies_intro(Kernel *kernel, const Derivation *body) {
    if (!body)
        return NULL;
    const Assumption *discharged = body->last.context;
    if (!discharged)
        return kernel_refuse(kernel, "→⁺ needs an assumption to discharge");
    const Formula *implication = formula_connect(kernel->logic, FORMULA_IMPLIES,
                                                 discharged->hypothesis.formula, conclusion(body));
    return kernel_derive(kernel,
                         (Inference){RULE_IMPLIES_INTRO, .context = discharged->hypothesis.outer,
                                     .conclusion = implication, .assumption = discharged},
                         &body, 1);
}

const Derivation *kernel_implies_elim(Kernel *kernel, const Derivation *implication,
                                      const Derivation *premise) {
    if (!implication || !premise)
        return NULL;
    const Formula *arrow = proved(kernel, implication, FORMULA_IMPLIES);
    if (!arrow || !proves(kernel, premise, arrow->left))
        return kernel_refuse(kernel, "→⁻ needs A → B and A");
    return infer(kernel, (Inference){RULE_IMPLIES_ELIM, .conclusion = arrow->right}, implication,
                 premise, NULL);
}

const Derivation *kernel_forall_intro(Kernel *kernel, const Variable *variable,
                                      const Derivation *body) {
    if (!body)
        return NULL;
    /* Assumptions older than the variable cannot mention it. */
    for (const Assumption *u = body->last.context; u && u->birth >= variable->birth;
         u = u->hypothesis.outer)
        if (formula_mentions(u->hypothesis.formula, variable))
            return kernel_refuse(kernel, "the variable of ∀⁺ is free in an assumption");
    const Formula *all =
        formula_quantify(kernel->logic, FORMULA_FORALL, variable, conclusion(body));
    return infer(kernel,
                 (Inference){RULE_FORALL_INTRO, .conclusion = all,
                             .term = term_variable(kernel->logic, variable)},
                 body, NULL, NULL);
}

const Derivation *kernel_forall_elim(Kernel *kernel, const Derivation *all, const Term *term) {
    if (!all)
        return NULL;
    const Formula *quantified = proved(kernel, all, FORMULA_FORALL);
    if (!quantified || quantified->variable->sort != term->sort)
        return kernel_refuse(kernel, "∀⁻ needs ∀x A and a term of the sort of x");
    return infer(kernel,
                 (Inference){RULE_FORALL_ELIM,
                             .conclusion = formula_instance(kernel->logic, quantified, term),
                             .term = term},
                 all, NULL, NULL);
}

const Derivation *kernel_exists_intro(Kernel *kernel, const Formula *some, const Term *witness,
                                      const Derivation *instance) {
    if (!instance)
        return NULL;
    const Formula *quantified = formula_expose(kernel->logic, some);
    if (quantified->kind != FORMULA_EXISTS || quantified->variable->sort != witness->sort ||
        !proves(kernel, instance, formula_instance(kernel->logic, quantified, witness)))
        return kernel_refuse(kernel, "∃⁺ needs A[t/x] to conclude ∃x A");
    return infer(kernel, (Inference){RULE_EXISTS_INTRO, .conclusion = some, .term = witness},
                 instance, NULL, NULL);
}

const Derivation *kernel_exists_elim(Kernel *kernel, const Derivation *some,
                                     const Derivation *each) {
    if (!some || !each)
        return NULL;
    Logic *logic = kernel->logic;
    const Formula *all = proved(kernel, each, FORMULA_FORALL);
    const Formula *arrow = all ? formula_expose(logic, all->body) : NULL;
    if (!arrow || arrow->kind != FORMULA_IMPLIES ||
        !proves(kernel, some, formula_quantify(logic, FORMULA_EXISTS, all->variable, arrow->left)))
        return kernel_refuse(kernel, "∃⁻ needs ∃x A and ∀x (A → B)");
    if (formula_mentions(arrow->right, all->variable))
        return kernel_refuse(kernel, "the variable of ∃⁻ is free in the conclusion");
    return infer(kernel, (Inference){RULE_EXISTS_ELIM, .conclusion = arrow->right}, some, each,
                 NULL);
}

const Derivation *kernel_closure(Kernel *kernel, const Assumption *context,
                                 const Predicate *fixed_point) {
    if (!predicate_is_fixed_point(fixed_point))
        return kernel_refuse(kernel, "closure needs a fixed point");
    Logic *logic = kernel->logic;
    const Predicate *unfolded = operator_apply(logic, fixed_point, fixed_point);
    const bool least = predicate_is(fixed_point, DEFINITION_LEAST);
    const Formula *closed = least ? formula_inclusion(logic, unfolded, fixed_point)
                                  : formula_inclusion(logic, fixed_point, unfolded);
    return kernel_derive(kernel,
                         (Inference){least ? RULE_CLOSURE : RULE_COCLOSURE, .context = context,
                                     .conclusion = closed, .fixed_point = fixed_point},
                         NULL, 0);
}

bool rule_is_induction(Rule rule) {
    return rule >= RULE_INDUCTION && rule <= RULE_HALF_STRONG_INDUCTION;
}

bool rule_is_coinduction(Rule rule) {
    return rule >= RULE_COINDUCTION && rule <= RULE_HALF_STRONG_COINDUCTION;
}

/* IND    Φ(P) ⊆ P      SI   Φ(P ∩ μΦ) ⊆ P     HSI   Φ(P) ∩ μΦ ⊆ P
 * COIND  P ⊆ Φ(P)      SCI  P ⊆ Φ(P ∪ νΦ)     HSCI  P ⊆ Φ(P) ∪ νΦ */
const Formula *kernel_induction_premise(Kernel *kernel, Rule rule, const Predicate *fixed_point,
                                        const Predicate *predicate) {
    Logic *logic = kernel->logic;
    const bool least = rule_is_induction(rule);
    if ((!least && !rule_is_coinduction(rule)) ||
        !predicate_is(fixed_point, least ? DEFINITION_LEAST : DEFINITION_GREATEST))
        return kernel_refuse(kernel,
                             "induction needs a least fixed point, and coinduction a greatest one");
    if (!arity_equal(fixed_point->arity, predicate->arity))
        return kernel_refuse(kernel, "the predicate must take the arguments of the fixed point");
    const FormulaKind join = least ? FORMULA_AND : FORMULA_OR;
    const bool strong = rule == RULE_STRONG_INDUCTION || rule == RULE_STRONG_COINDUCTION;
    const Predicate *image =
        operator_apply(logic, fixed_point,
                       strong ? predicate_connect(logic, join, predicate, fixed_point) : predicate);
    if (rule == RULE_HALF_STRONG_INDUCTION || rule == RULE_HALF_STRONG_COINDUCTION)
        image = predicate_connect(logic, join, image, fixed_point);
    return least ? formula_inclusion(logic, image, predicate)
                 : formula_inclusion(logic, predicate, image);
}

const Derivation *kernel_induction(Kernel *kernel, Rule rule, const Predicate *fixed_point,
                                   const Predicate *predicate, const Derivation *premise) {
    const Formula *needed =
        premise ? kernel_induction_premise(kernel, rule, fixed_point, predicate) : NULL;
    if (!needed)
        return NULL;
    if (!proves(kernel, premise, needed))
        return kernel_refuse(kernel, "that is not the premise of the rule");
    const Formula *inclusion = rule_is_induction(rule)
                                   ? formula_inclusion(kernel->logic, fixed_point, predicate)
                                   : formula_inclusion(kernel->logic, predicate, fixed_point);
    return infer(kernel,
                 (Inference){rule, .conclusion = inclusion, .fixed_point = fixed_point,
                             .predicate = predicate},
                 premise, NULL, NULL);
}

/* A conjunct of an assumption or of a given derivation. Only those that arith uses are derived. */
typedef struct Conjunct {
    const struct Conjunct *whole; /* NULL at the top */
    Rule side;
    const Assumption *assumption;
    const Derivation *derivation;
} Conjunct;

typedef struct Conjuncts {
    Arena scratch;
    VECTOR(const Conjunct *) places;
    VECTOR(const Formula *) formulas;
} Conjuncts;

static void gather(Logic *logic, Conjuncts *found, const Formula *formula, Conjunct place) {
    if (logic->fault)
        return;
    const Conjunct *kept = arena_copy(&found->scratch, &place, sizeof place);
    if (arith_can_use(logic, formula)) {
        VECTOR_PUSH(&found->scratch, found->places, kept);
        VECTOR_PUSH(&found->scratch, found->formulas, formula);
    } else if ((formula = formula_expose(logic, formula))->kind == FORMULA_AND) {
        gather(logic, found, formula->left, (Conjunct){kept, RULE_AND_LEFT});
        gather(logic, found, formula->right, (Conjunct){kept, RULE_AND_RIGHT});
    }
}

static const Derivation *derive_conjunct(Kernel *kernel, const Assumption *context,
                                         const Conjunct *place) {
    if (place->whole)
        return kernel_and_elim(kernel, place->side, derive_conjunct(kernel, context, place->whole));
    return place->derivation ? place->derivation
                             : kernel_assumption(kernel, context, place->assumption);
}

/* `looked_at` is the context, or NULL. */
static const Derivation *decide(Kernel *kernel, const Assumption *context,
                                const Assumption *looked_at, const Formula *goal,
                                const Derivation *const *extra, size_t extra_count,
                                Verdict *verdict) {
    Conjuncts found = {0};
    for (size_t i = 0; i < extra_count; i++)
        if (extra[i])
            gather(kernel->logic, &found, conclusion(extra[i]), (Conjunct){.derivation = extra[i]});
    for (const Assumption *u = looked_at; u; u = u->hypothesis.outer)
        gather(kernel->logic, &found, u->hypothesis.formula, (Conjunct){.assumption = u});
    *verdict = arith_decide(kernel->logic, goal, found.formulas.items, found.formulas.count);
    bool valid =
        verdict->outcome == ARITH_VALID || kernel_refuse(kernel, "arith does not prove this");
    VECTOR(const Derivation *) used = {0};
    for (size_t i = found.places.count; valid && i-- > 0;)
        if (verdict->used[i]) {
            const Derivation *premise = derive_conjunct(kernel, context, found.places.items[i]);
            VECTOR_PUSH(&found.scratch, used, premise);
            valid = premise != NULL;
        }
    const Derivation *result =
        valid
            ? kernel_derive(kernel, (Inference){RULE_ARITH, .context = context, .conclusion = goal},
                            used.items, used.count)
            : NULL;
    arena_release(&found.scratch);
    return result;
}

const Derivation *kernel_arith(Kernel *kernel, const Assumption *context, const Formula *goal,
                               const Derivation *const *extra, size_t extra_count,
                               Verdict *verdict) {
    return decide(kernel, context, context, goal, extra, extra_count, verdict);
}

const Derivation *kernel_arith_from(Kernel *kernel, const Assumption *context, const Formula *goal,
                                    const Derivation *const *extra, size_t extra_count,
                                    Verdict *verdict) {
    return decide(kernel, context, NULL, goal, extra, extra_count, verdict);
}
