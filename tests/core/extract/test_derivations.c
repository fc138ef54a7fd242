/* Random derivations, built with the kernel. Every formula here is provable, so the search can take
 * any rule that fits and never has to go back. */
#include "core/extract/simplify.h"
#include "core/lazy/lazy.h"
#include "core/load/sound.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"
#include "core/program/typecheck.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

/* The left side of each disjunction ends a search. */
static const char LANGUAGE[] = "ifp: 1\n"
                               "predicates: {Any: [real]}\n"
                               "variables: {Z: []}\n"
                               "definitions:\n"
                               "  - Bit := 0 = 0 or 0 < 1\n"
                               "  - Count(x) :=mu Any(x) or exists y. Count(x + y)\n"
                               "  - List{Z} :=mu 0 = 0 or Z and List{Z}\n"
                               "  - Tree :=mu Bit or (Bit -> Tree)\n"
                               "  - Founded :=mu False -> Founded\n"
                               "  - Stream{Z} :=nu Z and Stream{Z}\n"
                               "  - Rose :=nu Bit and List{Rose}\n"
                               "  - Bush :=mu 0 = 0 or Stream{Bush}\n"
                               "axioms: {any: forall x. Any(x)}\n";

typedef struct Search {
    Theory *theory;
    Logic *logic;
    Kernel *kernel;
    uint64_t seed;
    const Predicate *z;
    bool in_schema; /* then Z is assumed */
    const Fact *schema;
    size_t uses[RULE_COUNT];
} Search;

static uint32_t below(Search *search, uint32_t bound) {
    return random_below(&search->seed, bound);
}

/* With `data`, it has no function type in it. */
static const char *random_text(Search *search, unsigned depth, bool data) {
    static const char *const forms[] = {"Bit",
                                        "Bit",
                                        "Count(0)",
                                        "0 = 0",
                                        "Founded",
                                        "Z",
                                        "Rose",
                                        "Bush",
                                        "(@ and @)",
                                        "(@ and @)",
                                        "(@ or @)",
                                        "(@ or @)",
                                        "List{\\. @}",
                                        "Stream{\\. @}",
                                        "(forall x. Any(x) -> @)",
                                        "(exists x. Count(x) and @)",
                                        "(@ -> @)",
                                        "(@ -> @)",
                                        "Tree"};
    const char *form = forms[below(search, depth == 0 ? 8 : data ? 16 : COUNT_OF(forms))];
    Buffer out = {.arena = test_arena()};
    for (form = *form == 'Z' && !search->in_schema ? "Bit" : form; *form; form++)
        if (*form == '@')
            buffer_add(&out, random_text(search, depth - 1, data));
        else
            buffer_add_bytes(&out, form, 1);
    return buffer_text(&out);
}

static const Formula *random_formula(Search *search, unsigned depth, bool data) {
    Theory *theory = search->theory;
    const Snippet text = snippet_new(test_arena(), "random", random_text(search, depth, data));
    Parser parser = {scanner_open(&theory->diagnostics, text),
                     search->logic,
                     &theory->signature,
                     NULL,
                     {1, &search->z}};
    return parse_formula(&parser);
}

/* λx⃗. A, where A ignores x⃗. */
static const Predicate *constantly(Search *search, Arity arity, const Formula *formula) {
    const Variable *x = variable_new(search->logic, "x", search->logic->real);
    return predicate_abstract(search->logic, (Variables){arity.count, &x}, formula);
}

static const Derivation *prove(Search *search, const Assumption *context, const Formula *goal,
                               unsigned fuel);

static const Derivation *specialise(Search *search, const Derivation *inclusion,
                                    const Formula *atom) {
    return atom->arguments.count
               ? kernel_forall_elim(search->kernel, inclusion, atom->arguments.items[0])
               : inclusion;
}

static const Derivation *prove_implication(Search *search, const Assumption *context,
                                           const Formula *premise, const Formula *goal,
                                           unsigned fuel) {
    return kernel_implies_intro(
        search->kernel,
        prove(search, kernel_suppose(search->kernel, context, "u", premise), goal, fuel));
}

/* From A → B, proves B. */
static const Derivation *discharge(Search *search, const Derivation *implication, unsigned fuel) {
    const Formula *premise = formula_expose(search->logic, conclusion(implication))->left;
    return kernel_implies_elim(search->kernel, implication,
                               prove(search, inference(implication)->context, premise, fuel));
}

static const Derivation *by_recursion(Search *search, const Assumption *context, Rule rule,
                                      const Formula *atom, const Formula *other, unsigned fuel) {
    const Predicate *predicate = constantly(search, atom->predicate->arity, other);
    const Formula *premise =
        kernel_induction_premise(search->kernel, rule, atom->predicate, predicate);
    return specialise(search,
                      kernel_induction(search->kernel, rule, atom->predicate, predicate,
                                       prove(search, context, premise, fuel)),
                      atom);
}

static const Derivation *introduce_atom(Search *search, const Assumption *context,
                                        const Formula *goal, unsigned fuel) {
    Kernel *kernel = search->kernel;
    Verdict verdict;
    if (predicate_is(goal->predicate, DEFINITION_LEAST))
        return discharge(search,
                         specialise(search, kernel_closure(kernel, context, goal->predicate), goal),
                         fuel);
    if (predicate_is(goal->predicate, DEFINITION_GREATEST)) {
        const Formula *state = fuel ? random_formula(search, 1, false)
                                    : formula_relate(search->logic, search->logic->equals,
                                                     search->logic->zero, search->logic->zero);
        return discharge(
            search,
            by_recursion(search, context, RULE_COINDUCTION + below(search, 3), goal, state, fuel),
            fuel / 2);
    }
    if (goal->predicate == search->logic->equals)
        return kernel_reflexivity(kernel, context, goal->arguments.items[0]);
    if (goal->predicate == search->logic->less)
        return kernel_arith(kernel, context, goal, NULL, 0, &verdict);
    const Axiom *any = names_get(&search->theory->axioms, "any");
    return specialise(search, kernel_cite(kernel, context, any->fact, (Predicates){0}), goal);
}

static const Derivation *introduce(Search *search, const Assumption *context, const Formula *goal,
                                   unsigned fuel) {
    Kernel *kernel = search->kernel;
    Logic *logic = search->logic;
    const Variable *x = variable_new(logic, "x", logic->real);
    const Derivation *first = NULL;
    switch (goal->kind) {
    case FORMULA_ATOM: return introduce_atom(search, context, goal, fuel ? fuel - 1 : 0);
    case FORMULA_AND:
        first = prove(search, context, goal->left, fuel / 2);
        return kernel_and_intro(kernel, first, prove(search, context, goal->right, fuel / 2));
    case FORMULA_OR:
        if (fuel && below(search, 3))
            return kernel_or_intro(kernel, RULE_OR_RIGHT,
                                   prove(search, context, goal->right, fuel - 1), goal->left);
        return kernel_or_intro(kernel, RULE_OR_LEFT, prove(search, context, goal->left, fuel),
                               goal->right);
    case FORMULA_IMPLIES: return prove_implication(search, context, goal->left, goal->right, fuel);
    case FORMULA_FORALL:
        return kernel_forall_intro(
            kernel, x,
            prove(search, context, formula_instance(logic, goal, term_variable(logic, x)), fuel));
    default:
        return kernel_exists_intro(
            kernel, goal, logic->zero,
            prove(search, context, formula_instance(logic, goal, logic->zero), fuel));
    }
}

/* Takes what is given apart, as far as chance goes, and proves the goal with the result. */
static const Derivation *eliminate(Search *search, const Derivation *given, const Formula *goal,
                                   unsigned fuel) {
    Kernel *kernel = search->kernel;
    Logic *logic = search->logic;
    const Assumption *context = inference(given)->context;
    const Formula *have = formula_expose(logic, conclusion(given));
    if (formula_equal(logic, have, goal) && below(search, 2))
        return given;
    if (fuel == 0 || below(search, 6) == 0 ||
        (have->kind == FORMULA_ATOM && !predicate_is_fixed_point(have->predicate)) ||
        (have->kind == FORMULA_IMPLIES && formula_is_false(logic, have->left)))
        return kernel_implies_elim(kernel, prove_implication(search, context, have, goal, fuel),
                                   given);
    const Variable *x = variable_new(logic, "x", logic->real);
    const Derivation *part = NULL;
    switch (have->kind) {
    case FORMULA_OR:
        part = prove_implication(search, context, have->left, goal, fuel / 2);
        return kernel_or_elim(kernel, given, part,
                              prove_implication(search, context, have->right, goal, fuel / 2));
    case FORMULA_EXISTS:
        part = prove_implication(search, context,
                                 formula_instance(logic, have, term_variable(logic, x)), goal,
                                 fuel - 1);
        return kernel_exists_elim(kernel, given, kernel_forall_intro(kernel, x, part));
    case FORMULA_AND:
        part = kernel_and_elim(kernel, RULE_AND_LEFT + below(search, 2), given);
        break;
    case FORMULA_IMPLIES: part = discharge(search, given, fuel / 3); break;
    case FORMULA_FORALL: part = kernel_forall_elim(kernel, given, logic->zero); break;
    case FORMULA_ATOM:
        if (predicate_is(have->predicate, DEFINITION_LEAST))
            return kernel_implies_elim(kernel,
                                       by_recursion(search, context,
                                                    RULE_INDUCTION + below(search, 3), have, goal,
                                                    fuel - 1),
                                       given);
        part = kernel_implies_elim(kernel, kernel_closure(kernel, context, have->predicate), given);
    }
    return eliminate(search, part, goal, fuel - 1);
}

static const Derivation *detour(Search *search, const Assumption *context, const Formula *goal,
                                unsigned fuel) {
    Kernel *kernel = search->kernel;
    const Formula *lemma = random_formula(search, 1, false);
    if (below(search, 4) == 0)
        return kernel_congruence(kernel, constantly(search, (Arity){1}, goal),
                                 prove(search, context, goal, fuel - 1),
                                 kernel_reflexivity(kernel, context, search->logic->zero));
    if (!search->schema || below(search, 2))
        return eliminate(search, prove(search, context, lemma, fuel / 2), goal, fuel / 2);
    const Predicate **parameter = ARENA_NEW(test_arena(), const Predicate *);
    *parameter = constantly(search, (Arity){0}, lemma);
    return eliminate(search,
                     kernel_cite(kernel, context, search->schema, (Predicates){1, parameter}), goal,
                     fuel - 1);
}

static const Derivation *choose(Search *search, const Assumption *context, const Formula *goal,
                                unsigned fuel) {
    Kernel *kernel = search->kernel;
    Logic *logic = search->logic;
    const bool must_assume = goal->kind == FORMULA_ATOM && goal->predicate == search->z;
    for (const Assumption *u = context; u; u = hypothesis(u)->outer) {
        if (formula_equal(logic, hypothesis(u)->formula, goal) &&
            (must_assume || fuel < 2 || below(search, 4) == 0))
            return kernel_assumption(kernel, context, u);
        if (formula_is_false(logic, hypothesis(u)->formula)) {
            const Assumption *same = kernel_suppose(kernel, context, "a", goal);
            const Derivation *explosion = kernel_induction(
                kernel, RULE_INDUCTION, logic->falsity->predicate,
                constantly(search, (Arity){0}, goal),
                kernel_implies_intro(kernel, kernel_assumption(kernel, same, same)));
            return kernel_implies_elim(kernel, explosion, kernel_assumption(kernel, context, u));
        }
    }
    const uint32_t choice =
        fuel == 0 || (goal->kind == FORMULA_IMPLIES && below(search, 4)) ? 0 : below(search, 8);
    if (choice < 3)
        return introduce(search, context, goal, fuel);
    if (choice == 3 || !context)
        return detour(search, context, goal, fuel);
    const Assumption *used = context;
    while (hypothesis(used)->outer && below(search, 3) == 0)
        used = hypothesis(used)->outer;
    return eliminate(search, kernel_assumption(kernel, context, used), goal, fuel - 1);
}

static const Derivation *prove(Search *search, const Assumption *context, const Formula *goal,
                               unsigned fuel) {
    const Derivation *proof = choose(search, context, formula_expose(search->logic, goal), fuel);
    if (!proof)
        ck_abort_msg("%s: %s", formula_text(test_arena(), goal), search->kernel->refusal);
    return proof;
}

static void count_rules(Search *search, const Derivation *derivation) {
    const Inference *last = inference(derivation);
    search->uses[last->rule]++;
    for (size_t i = 0; i < last->premise_count; i++)
        count_rules(search, last->premises[i]);
}

static const Fact *random_theorem(Search *search, const Formula *goal, unsigned fuel) {
    const Derivation *proof =
        search->in_schema
            ? prove_implication(search, NULL, formula_atom(search->logic, search->z, (Terms){0}),
                                goal, fuel)
            : prove(search, NULL, goal, fuel);
    count_rules(search, proof);
    return kernel_theorem(search->kernel, "it", (Predicates){search->in_schema, &search->z}, proof);
}

/* Both stages of it, and of all that it uses, must have type τ. */
static const Program *typed_program(Search *search, const Fact *theorem) {
    Extractor *extractor = &search->theory->extractor;
    const size_t first = extractor->made.count;
    const Global *named = extract_theorem(extractor, theorem);
    ck_assert_msg(named, "%s", extractor->fault);
    for (size_t i = first; i < extractor->made.count; i++) {
        Global *global = extractor->made.items[i];
        ck_assert(simplify_global(&search->theory->arena, global));
        for (Stage stage = 0; stage < STAGE_COUNT; stage++)
            ck_assert_pstr_eq(type_fault(global->body[stage], global->type, stage), NULL);
    }
    return build_global((Builder){test_arena()}, named);
}

static void start_afresh(Search *search) {
    Theory *theory = search->theory = theory_load_bytes("t.yaml", LANGUAGE, strlen(LANGUAGE), NULL);
    search->logic = &theory->logic;
    search->kernel = &theory->kernel;
    search->z = names_get(&theory->signature.variables, "Z");
    search->schema = NULL;
    search->in_schema = true;
    search->schema = random_theorem(search, random_formula(search, 2, false), 10);
    search->in_schema = false;
}

/* Proves A → D, and runs its program on the program of a proof of A. */
static void try_one(Search *search) {
    start_afresh(search);
    const Formula *input = random_formula(search, 2, false);
    const Formula *goal =
        formula_connect(search->logic, FORMULA_IMPLIES, input, random_formula(search, 2, true));
    const Program *program = typed_program(search, random_theorem(search, goal, 30));
    if (program->global->type->kind == TYPE_FUNCTION)
        program = build_apply((Builder){test_arena()}, program,
                              typed_program(search, random_theorem(search, input, 16)));
    const char *values[STAGE_COUNT];
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const Observation value =
            lazy_observe(test_arena(), program, stage, (Window){.depth = 9}, lazy_bounds(1));
        /* A realizer of these formulas is total. */
        for (PositionStatus status = STATUS_FUNCTION; status < STATUS_BEYOND; status++)
            ck_assert_uint_eq(value.count[status], 0);
        values[stage] = observed_core_text(test_arena(), value.root);
    }
    ck_assert_str_eq(values[STAGE_RAW], values[STAGE_SIMPLIFIED]);
    theory_free(search->theory);
}

START_TEST(both_stages_are_typed_and_compute_the_same_data) {
    Search search = {.seed = (uint64_t)_i};
    for (int round = 0; round < 250; round++)
        try_one(&search);
    for (Rule rule = 0; rule < RULE_HOLE; rule++)
        ck_assert_msg(search.uses[rule] >= 10, "rule %d was hardly used", rule);
}
END_TEST

static void assert_sound(Search *search, const Fact *theorem) {
    const Global *program = typed_program(search, theorem)->global;
    Soundness *soundness = theory_soundness(search->theory);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        ck_assert_msg(soundness_of(soundness, program, statement(theorem)->parameters, stage),
                      "stage %d, rule %d: %s", stage,
                      soundness->faulty ? (int)inference(soundness->faulty)->rule : -1,
                      soundness->fault);
}

START_TEST(both_stages_realize_the_theorem) {
    Search search = {.seed = 100 + (uint64_t)_i};
    for (int round = 0; round < 40; round++) {
        start_afresh(&search);
        assert_sound(&search, search.schema);
        const Formula *input = random_formula(&search, 2, false);
        assert_sound(&search, random_theorem(&search,
                                             formula_implies(search.logic, input,
                                                             random_formula(&search, 2, false)),
                                             24));
        theory_free(search.theory);
    }
    for (Rule rule = 0; rule < RULE_HOLE; rule++)
        ck_assert_msg(search.uses[rule] > 0, "rule %d was not used", rule);
}
END_TEST

void add_tests(TCase *tests) {
    add_sweep(tests, both_stages_realize_the_theorem, 8);
    add_sweep(tests, both_stages_are_typed_and_compute_the_same_data, 8);
}
