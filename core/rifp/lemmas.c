#include "core/rifp/lemmas.h"

#include "core/rifp/reduction.h"

/* What the lemmas that come in families are kept under, by the number of the member. */
static const char DATA_TYPED[FORMER_BOTTOM], PROJECTION_TYPED[2], SPLIT[CONSTRUCTOR_SETS];
static const char APPLICATION_TYPED, REC_TYPED, LOOP, REC_ETA;

const Fact *lemma_about(Toolkit *kit, const void *about, const char *name, LemmaProof *prove) {
    const Fact *fact = table_get(&kit->lemmas, about);
    if (fact)
        return fact;
    Kernel kernel = {kit->kernel.logic, .in_rifp = true};
    Block block = block_in(kit, &kernel, NULL);
    Predicates parameters = {0};
    const Derivation *proof = block_conclude(&block, 0, prove(&block, about, &parameters));
    fact = kernel_theorem(&kernel, name, parameters, proof);
    if (fact)
        table_put(kernel.logic->arena, &kit->lemmas, about, fact);
    return fact;
}

static const Derivation *use(Block *block, const void *about, const char *name, LemmaProof *prove,
                             Terms terms) {
    return by_instances(
        block, by_citing(block, lemma_about(block->kit, about, name, prove), (Predicates){0}),
        terms);
}

const Term *term_bottom(Logic *logic) {
    return term_form(logic, FORMER_BOTTOM, NULL, NULL);
}

const Term *term_projection(Logic *logic, bool second, const Term *pair) {
    const Term *const parts[] = {pair, term_index(logic, &logic->rifp->program, !second)};
    return term_case(logic, constructor_bit(FORMER_PAIR), parts);
}

Former type_built_by(Former constructor) {
    return constructor == FORMER_NIL    ? FORMER_UNIT
           : constructor == FORMER_PAIR ? FORMER_PRODUCT
           : constructor == FORMER_AMB  ? FORMER_RACE
                                        : FORMER_SUM;
}

const Term *type_of_part(const Term *type, Former constructor, size_t place) {
    return term_part(type, constructor == FORMER_RIGHT || (constructor == FORMER_PAIR && place));
}

/* c : ρ ↔ … */
static const Derivation *members_of(Block *block, const Term *program, const Term *type) {
    static const RifpAxiom axioms[FORMER_CASE] = {[FORMER_UNIT] = AXIOM_UNIT,
                                                  [FORMER_SUM] = AXIOM_SUM,
                                                  [FORMER_PRODUCT] = AXIOM_PRODUCT,
                                                  [FORMER_ARROW] = AXIOM_ARROW,
                                                  [FORMER_RACE] = AXIOM_RACE};
    const Former former = term_former(type);
    if (former < FORMER_UNIT || former > FORMER_RACE)
        return NULL;
    return by_instances(block, by_axiom(block, axioms[former], NULL),
                        terms_and(block->logic, type->arguments, program));
}

const Derivation *by_inverting(Block *block, const Derivation *typed, size_t *count) {
    const Term *type = side_shown(block, typed, 1);
    *count = term_former(type) == FORMER_SUM ? 3 : 2;
    return by_modus_ponens(
        block, by_first(block, members_of(block, side_shown(block, typed, 0), type)), typed);
}

/* c : ρ, from one of the disjuncts that say so. */
static const Derivation *by_membership(Block *block, const Term *program, const Term *type,
                                       size_t number, Terms witnesses, const Derivation *instance) {
    const Derivation *rule = by_second(block, members_of(block, program, type));
    const size_t count = term_former(type) == FORMER_SUM ? 3 : 2;
    if (!rule)
        return NULL;
    const Formula *either = conclusion(rule)->left;
    instance = by_witnesses(block, disjunct_of(block, either, number, count), witnesses, instance);
    return by_modus_ponens(block, rule, by_choosing(block, either, number, count, instance));
}

const Derivation *by_typing_bottom(Block *block, const Term *type) {
    return by_instance(block, by_axiom(block, AXIOM_BOTTOM, NULL), type);
}

/* ∀α β a⃗. a₁ : α → … → C(a⃗) : α ⋄ β */
static const Derivation *prove_data_typed(Block *block, const void *about, Predicates *parameters) {
    (void)parameters;
    Logic *logic = block->logic;
    const Former constructor = (Former)((const char *)about - DATA_TYPED);
    const Term *alpha = type_fresh(logic, "α");
    const Term *type = term_form(logic, type_built_by(constructor), alpha, type_fresh(logic, "β"));
    const Term *data = constructor_fresh(logic, constructor, "a");
    const bool right = constructor == FORMER_RIGHT;
    block_fix_all(block, type->arguments);
    block_fix_all(block, data->arguments);
    const Derivation *parts = NULL;
    for (size_t i = 0; i < data->arguments.count; i++) {
        const Derivation *part = block_suppose(
            block, "t",
            formula_typing(logic, term_part(data, i), type_of_part(type, constructor, i)));
        parts = i ? by_both(block, parts, part) : part;
    }
    const Derivation *shape = by_reflexivity(block, data);
    return by_membership(block, data, type, right, data->arguments,
                         data->arguments.count ? by_both(block, shape, parts) : shape);
}

const Derivation *by_typing_data(Block *block, Former constructor, const Term *type,
                                 const Derivation *first, const Derivation *second) {
    const Derivation *const parts[] = {first, second};
    const size_t count = former_arity(constructor);
    Terms terms = type->arguments;
    for (size_t i = 0; i < count && i < 2; i++)
        terms = terms_and(block->logic, terms, side_shown(block, parts[i], 0));
    const Derivation *typed =
        use(block, &DATA_TYPED[constructor], "data_typed", prove_data_typed, terms);
    for (size_t i = 0; i < count && i < 2; i++)
        typed = by_modus_ponens(block, typed, parts[i]);
    return typed;
}

/* ∀α β f a. f : α ⇒ β → a : α → f a : β */
static const Derivation *prove_application_typed(Block *block, const void *about,
                                                 Predicates *parameters) {
    (void)about;
    (void)parameters;
    Logic *logic = block->logic;
    const Term *alpha = block_fix(block, type_fresh(logic, "α"));
    const Term *beta = block_fix(block, type_fresh(logic, "β"));
    const Term *f = block_fix(block, program_fresh(logic, "f"));
    const Term *a = block_fix(block, program_fresh(logic, "a"));
    const Derivation *function = block_suppose(
        block, "t", formula_typing(logic, f, term_form(logic, FORMER_ARROW, alpha, beta)));
    const Derivation *argument = block_suppose(block, "t", formula_typing(logic, a, alpha));
    size_t count = 0;
    function = by_inverting(block, function, &count);
    Cases cases = cases_open(block, function, count);
    for (const Derivation *one; (one = cases_next(&cases));)
        cases_give(&cases,
                   cases.number
                       ? by_retyping(block, by_typing_bottom(block, beta),
                                     by_one_step(block, term_call(logic, f, a), one))
                       : by_inclusion(block, by_second(block, one), (Terms){1, &a}, argument));
    return cases_close(&cases);
}

const Derivation *by_typing_application(Block *block, const Derivation *function,
                                        const Derivation *argument) {
    const Term *type = side_shown(block, function, 1);
    const Term *const terms[] = {term_part(type, 0), term_part(type, 1),
                                 side_shown(block, function, 0), side_shown(block, argument, 0)};
    const Derivation *rule = use(block, &APPLICATION_TYPED, "application_typed",
                                 prove_application_typed, (Terms){4, terms});
    return by_modus_ponens(block, by_modus_ponens(block, rule, function), argument);
}

const Derivation *by_typing_function(Block *block, const Term *function, const Term *type,
                                     const Derivation *is_function, const Derivation *maps) {
    return by_membership(block, function, type, 0, (Terms){0}, by_both(block, is_function, maps));
}

/* ∀α f. f : α ⇒ α → rec f : α, by Scott induction */
static const Derivation *prove_rec_typed(Block *block, const void *about, Predicates *parameters) {
    (void)about;
    (void)parameters;
    Logic *logic = block->logic;
    const Term *alpha = block_fix(block, type_fresh(logic, "α"));
    const Term *f = block_fix(block, program_fresh(logic, "f"));
    const Derivation *function = block_suppose(
        block, "t", formula_typing(logic, f, term_form(logic, FORMER_ARROW, alpha, alpha)));
    const size_t mark = block_mark(block);
    const Term *b = block_fix(block, program_fresh(logic, "b"));
    const Formula *typed = formula_typing(logic, b, alpha);
    const Derivation *step = block_conclude(
        block, mark, by_typing_application(block, function, block_suppose(block, "t", typed)));
    return by_inclusion(block,
                        by_schema(block, AXIOM_SCOTT, predicate_over(logic, (Terms){1, &b}, typed)),
                        (Terms){1, &f}, by_both(block, by_typing_bottom(block, alpha), step));
}

const Derivation *by_typing_rec(Block *block, const Derivation *function) {
    const Term *const terms[] = {term_part(side_shown(block, function, 1), 0),
                                 side_shown(block, function, 0)};
    return by_modus_ponens(
        block, use(block, &REC_TYPED, "rec_typed", prove_rec_typed, (Terms){2, terms}), function);
}

/* ∀α β c. c : α × β → head c : α, or the same for tail */
static const Derivation *prove_projection_typed(Block *block, const void *about,
                                                Predicates *parameters) {
    (void)parameters;
    Logic *logic = block->logic;
    const bool second = about != PROJECTION_TYPED;
    const Term *alpha = block_fix(block, type_fresh(logic, "α"));
    const Term *type =
        term_form(logic, FORMER_PRODUCT, alpha, block_fix(block, type_fresh(logic, "β")));
    const Term *c = block_fix(block, program_fresh(logic, "c"));
    size_t count = 0;
    const Derivation *forms =
        by_inverting(block, block_suppose(block, "t", formula_typing(logic, c, type)), &count);
    Cases cases = cases_open(block, forms, count);
    for (const Derivation *one; (one = cases_next(&cases));) {
        one = block_obtain_all(block, "c", one);
        const Derivation *part =
            cases.number ? by_typing_bottom(block, term_part(type, second))
                         : (second ? by_second : by_first)(block, by_second(block, one));
        cases_give(&cases, by_retyping(block, part,
                                       by_one_step(block, term_projection(logic, second, c),
                                                   cases.number ? one : by_first(block, one))));
    }
    return cases_close(&cases);
}

const Derivation *by_typing_projection(Block *block, bool second, const Derivation *pair) {
    const Terms terms =
        terms_and(block->logic, side_shown(block, pair, 1)->arguments, side_shown(block, pair, 0));
    return by_modus_ponens(
        block,
        use(block, &PROJECTION_TYPED[second], "projection_typed", prove_projection_typed, terms),
        pair);
}

/* From m = M, where M is a form, that m starts with none of these constructors. */
static const Derivation *is_none_of(Block *block, const Derivation *equation, ConstructorSet set) {
    const Term *z = program_fresh(block->logic, "z");
    const Derivation *all = NULL;
    for (Former former = FORMER_NIL + CONSTRUCTORS_IN_ALL - 1; former >= FORMER_NIL; former--)
        if (set & constructor_bit(former)) {
            const Derivation *one =
                by_congruence(block, z, formula_starts_otherwise(block->logic, z, former),
                              by_starting_otherwise(block, side_shown(block, equation, 1), former),
                              by_symmetry(block, equation));
            all = set >= 2 * constructor_bit(former) ? by_both(block, one, all) : one;
        }
    return all;
}

static const Formula *split_formula(Logic *logic, const Term *m, ConstructorSet set,
                                    size_t *count) {
    const Formula *formula = NULL;
    for (Former former = FORMER_NIL + CONSTRUCTORS_IN_ALL - 1; former >= FORMER_NIL; former--)
        if (set & constructor_bit(former)) {
            const Formula *other = formula_starts_otherwise(logic, m, former);
            formula = formula ? formula_and(logic, other, formula) : other;
        }
    *count = 1;
    for (Former former = FORMER_NIL + CONSTRUCTORS_IN_ALL - 1; former >= FORMER_NIL; former--)
        if (set & constructor_bit(former)) {
            const Term *data = constructor_fresh(logic, former, "b");
            formula = formula_or(logic,
                                 formula_for(logic, FORMULA_EXISTS, data->arguments,
                                             formula_equation(logic, m, data)),
                                 formula);
            ++*count;
        }
    return formula;
}

static const Derivation *prove_split(Block *block, const void *about, Predicates *parameters) {
    (void)parameters;
    const ConstructorSet set = (ConstructorSet)((const char *)about - SPLIT);
    const Term *m = block_fix(block, program_fresh(block->logic, "m"));
    size_t count = 0;
    size_t number = 0;
    const Formula *goal = split_formula(block->logic, m, set, &count);
    Cases cases = cases_open(block, by_instance(block, by_axiom(block, AXIOM_FORMS, NULL), m),
                             CONSTRUCTORS_IN_ALL + 2);
    for (const Derivation *one; (one = cases_next(&cases));)
        if ((set >> cases.number) & 1U)
            cases_give(&cases, by_choosing(block, goal, number++, count, one));
        else
            cases_give(&cases,
                       by_choosing(block, goal, count - 1, count,
                                   is_none_of(block,
                                              block_obtain_all(
                                                  block, "c",
                                                  by_restating(block, one, shown_by(block, one))),
                                              set)));
    return cases_close(&cases);
}

const Derivation *by_splitting(Block *block, const Term *program, ConstructorSet set,
                               size_t *count) {
    *count = 1;
    for (ConstructorSet rest = set; rest; rest >>= 1U)
        *count += rest & 1U;
    return set ? use(block, &SPLIT[set], "split", prove_split, (Terms){1, &program}) : NULL;
}

const Derivation *by_deciding(Block *block, const Formula *formula) {
    return by_schema(block, AXIOM_CLASSICAL, predicate_over(block->logic, (Terms){0}, formula));
}

/* By Scott induction on b = ⊥. */
static const Derivation *prove_loop(Block *block, const void *about, Predicates *parameters) {
    (void)about;
    (void)parameters;
    Logic *logic = block->logic;
    const Term *b = block_fix(block, program_fresh(logic, "b"));
    const Term *identity = term_bind(logic, b, b);
    const Formula *undefined = formula_equation(logic, b, term_bottom(logic));
    const Derivation *before = block_suppose(block, "e", undefined);
    const Derivation *step = block_conclude(
        block, 0,
        by_transitivity(block, by_axiom(block, AXIOM_BETA, term_call(logic, identity, b)), before));
    return by_inclusion(
        block, by_schema(block, AXIOM_SCOTT, predicate_over(logic, (Terms){1, &b}, undefined)),
        (Terms){1, &identity}, by_both(block, by_reflexivity(block, term_bottom(logic)), step));
}

const Derivation *by_looping(Block *block) {
    return use(block, &LOOP, "loop", prove_loop, (Terms){0});
}

/* By Scott induction on b = c. */
static const Derivation *prove_rec_eta(Block *block, const void *about, Predicates *parameters) {
    (void)about;
    (void)parameters;
    Logic *logic = block->logic;
    const Term *m = block_fix(block, program_fresh(logic, "m"));
    const size_t mark = block_mark(block);
    const Term *const bc[] = {program_fresh(logic, "b"), program_fresh(logic, "c")};
    const Term *const functions[] = {term_bind(logic, bc[0], term_call(logic, m, bc[0])), m};
    const Formula *same = formula_equation(logic, bc[0], bc[1]);
    block_fix_all(block, (Terms){2, bc});
    const Derivation *before = block_suppose(block, "e", same);
    const Derivation *step = block_conclude(
        block, mark, by_one_step(block, term_call(logic, functions[0], bc[0]), before));
    return by_inclusion(
        block, by_schema(block, AXIOM_SCOTT, predicate_over(logic, (Terms){2, bc}, same)),
        (Terms){2, functions}, by_both(block, by_reflexivity(block, term_bottom(logic)), step));
}

const Derivation *by_rec_eta(Block *block, const Term *function) {
    return use(block, &REC_ETA, "rec_eta", prove_rec_eta, (Terms){1, &function});
}
