/* z3 confirms the arith steps of the bundled proofs, and agrees with arith on random problems. */
#include "core/export/smt2.h"
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static size_t confirm_arith_steps(const char *path) {
    Theory *theory = theory_load(path, "proofs");
    size_t steps = 0;
    for (size_t i = 0; i < theory->main->theorems.count; i++) {
        const Derivations nodes =
            derivation_nodes(test_arena(), theorem_proof(theory->main->theorems.items[i]));
        for (size_t k = 0; k < nodes.count; k++)
            steps += inference(nodes.items[k])->rule == RULE_ARITH;
    }
    theory_free(theory);
    Buffer expected = {.arena = test_arena()};
    buffer_repeat(&expected, "unsat\n", steps);
    const char *script = exported("steps.smt2", "smt2 %s", shell_quote(path));
    ck_assert_str_eq(output_of(shell("z3 %s", script)), buffer_text(&expected));
    return steps;
}

START_TEST(z3_confirms_every_bundled_step) {
    size_t steps = 0;
    for (size_t i = 0; i < bundled_count(); i++)
        steps += confirm_arith_steps(bundled_path(i));
    ck_assert_uint_gt(steps, 100);
}
END_TEST

START_TEST(hostile_names_and_notes_stay_text) {
    ck_assert_uint_eq(confirm_arith_steps(file_of_all_characters()), 0);
    ck_assert_uint_eq(confirm_arith_steps(hostile_file()), 1);
}
END_TEST

START_TEST(z3_confirms_equal_arguments_and_powers) {
    static const char *const goals[] = {"a = b -> f(f(a)) = f(f(b)) and (P(a) -> P(b))",
                                        "k = j -> j = k and size(k) * a = size(j) * a",
                                        "a = -1 -> a * b = -b",
                                        "a = b * c -> b = c * c -> a = c^3",
                                        "a = 2 -> b / a = b / 2",
                                        "2^3 = 8 and 2^(-1) = 1/2 and 2^0 = 1 and 2^100 > 10^30",
                                        "a = 3 -> 2^(a + 1) = 16",
                                        "(a + 1)^2 = a^2 + 2a + 1"};
    Buffer file = {.arena = test_arena()};
    buffer_add(&file, "ifp: 1\nsorts: [bag]\nfunctions: {f: [real, real], size: [bag, real]}\n"
                      "predicates: {P: [real]}\ntheorems:\n");
    for (size_t i = 0; i < COUNT_OF(goals); i++)
        buffer_format(
            &file, "  t%zu: {statement: 'forall a b c k j. %s', proof: [fix: a b c k j, arith]}\n",
            i, goals[i]);
    ck_assert_uint_eq(confirm_arith_steps(scratch_file("equal.yaml", buffer_text(&file))),
                      COUNT_OF(goals));
}
END_TEST

/* Two spellings of what arith takes as an unknown, the variable that stands for it where a
 * counterexample is tested, and its value where x, y and z are 3, 6 and 7. */
static const struct {
    const char *spellings[2], *variable;
    int fingerprint;
} UNKNOWNS[] = {
    {{"x", "(x + 0 * y)"}, "x", 3},    {{"y", "(2y - y)"}, "y", 6},
    {{"z", "max(z, z)"}, "z", 7},      {{"f(x)", "f(2x - x)"}, "fx", 103},
    {{"f(y)", "f(y + 0)"}, "fy", 106},
};
static const char *const ATOMS[][3] = {
    {"P(x)", "P(x + 0)", "A"}, {"P(y)", "P(2y / 2)", "B"}, {"C", "C", "C"}};
enum { LINEAR_UNKNOWNS = 3, MOST_FACTS = 6 };

typedef enum Fragment {
    FRAGMENT_FOR_ARITH,
    FRAGMENT_FLAT, /* the same problem, with variables for its unknowns and atoms */
    FRAGMENT_WILD  /* any terms at all, so that arith may know less than z3 */
} Fragment;

typedef struct Dice {
    uint64_t seed;
    Fragment fragment;
    uint32_t unknowns;
} Dice;

#define PICK(dice, list) ((list)[random_below(&(dice)->seed, COUNT_OF(list))])

static const char *random_term(Dice *dice, int depth) {
    static const char *const numerals[] = {"0", "1", "2", "(-1)", "0.5", "3"};
    static const char *const linear[] = {"(%s + %s)", "(%s - %s)", "max(%s, %s)", "|%s|",
                                         "(2 * %s)",  "(%s / 3)",  "(-%s)"};
    static const char *const wild[] = {"(%s * %s)", "(%s / %s)", "f(%s)", "2^(%s)"};
    const uint32_t choice = random_below(&dice->seed, depth ? 6 : 3);
    if (choice == 0)
        return PICK(dice, numerals);
    if (choice < 3) {
        const uint32_t which = random_below(&dice->seed, dice->unknowns);
        const char *spelling = PICK(dice, UNKNOWNS[which].spellings);
        return dice->fragment == FRAGMENT_FLAT ? UNKNOWNS[which].variable : spelling;
    }
    const char *format =
        dice->fragment == FRAGMENT_WILD && choice == 3 ? PICK(dice, wild) : PICK(dice, linear);
    const char *first = random_term(dice, depth - 1);
    return text_format(test_arena(), format, first, random_term(dice, depth - 1));
}

static const char *random_formula(Dice *dice, int depth) {
    static const char *const relations[] = {"<", "<=", "=", "!=", ">=", ">"};
    static const char *const connectives[] = {"(%s and %s)", "(%s -> %s)", "(not %s)"};
    const uint32_t choice = random_below(&dice->seed, depth ? 12 : 7);
    if (choice == 0) {
        const char *const *atom = PICK(dice, ATOMS);
        const uint32_t spelling = random_below(&dice->seed, 2);
        return atom[dice->fragment == FRAGMENT_FLAT ? 2 : spelling];
    }
    if (choice < 7) {
        const char *left = random_term(dice, 2);
        const char *relation = PICK(dice, relations);
        return text_format(test_arena(), "(%s %s %s)", left, relation, random_term(dice, 2));
    }
    const char *format = PICK(dice, connectives);
    const char *first = random_formula(dice, depth - 1);
    return text_format(test_arena(), format, first, random_formula(dice, depth - 1));
}

typedef struct Problem {
    const Formula *goal, *facts[MOST_FACTS];
    size_t count;
    const char *text;
} Problem;

static Problem random_problem(Theory *theory, uint64_t seed, Fragment fragment) {
    Dice dice = {seed, fragment};
    dice.unknowns = 1 + random_below(&dice.seed, seed % 2 ? LINEAR_UNKNOWNS : COUNT_OF(UNKNOWNS));
    Problem problem = {.count = random_below(&dice.seed, MOST_FACTS + 1), .text = ""};
    const VariableScope *scope = NULL;
    for (size_t i = 0; i < COUNT_OF(UNKNOWNS); i++)
        scope = scope_add(test_arena(), scope, UNKNOWNS[i].variable,
                          variable_new(&theory->logic, UNKNOWNS[i].variable, theory->logic.real));
    theory->logic.work = 0;
    for (size_t i = 0; i <= problem.count; i++) {
        const char *text = random_formula(&dice, 2);
        Parser parser = {scanner_open(&theory->diagnostics, snippet_new(test_arena(), "", text)),
                         &theory->logic, &theory->signature, scope};
        *(i < problem.count ? &problem.facts[i] : &problem.goal) = parse_formula(&parser);
        ck_assert_msg(scan_finish(&parser.scanner), "cannot read %s", text);
        problem.text = text_format(test_arena(), "%s\n%s %s", problem.text,
                                   i < problem.count ? "given" : "goal", text);
    }
    return problem;
}

/* Values for the variables of UNKNOWNS and the last column of ATOMS. f(t) is t + 100. */
typedef struct Structure {
    Calculator *calculator;
    Rational numbers[COUNT_OF(UNKNOWNS)];
    bool truths[COUNT_OF(ATOMS)];
} Structure;

static Rational whole(const Structure *structure, int number) {
    return rational_of_decimal(structure->calculator->arena,
                               text_format(test_arena(), "%d", number));
}

static Rational value_of(const Structure *structure, const Term *term) {
    Calculator *calculator = structure->calculator;
    if (term->kind == TERM_NUMERAL)
        return term->value;
    for (size_t i = 0; term->kind == TERM_VARIABLE; i++)
        if (text_equal(term->variable->name, UNKNOWNS[i].variable))
            return structure->numbers[i];
    const Rational a = value_of(structure, term->arguments.items[0]);
    const Rational minus_a = rational_subtract(calculator, calculator->zero, a);
    const Rational b =
        term->arguments.count > 1 ? value_of(structure, term->arguments.items[1]) : minus_a;
    switch (term->function->operation) {
    case OPERATION_ADD: return rational_add(calculator, a, b);
    case OPERATION_SUBTRACT: return rational_subtract(calculator, a, b);
    case OPERATION_MULTIPLY: return rational_multiply(calculator, a, b);
    case OPERATION_DIVIDE: return rational_divide(calculator, a, b);
    case OPERATION_NEGATE: return minus_a;
    case OPERATION_MAX:
    case OPERATION_ABSOLUTE: return mpq_cmp(a, b) > 0 ? a : b;
    default: return rational_add(calculator, a, whole(structure, 100));
    }
}

static bool holds(const Structure *structure, const Formula *formula) {
    if (formula->kind == FORMULA_AND)
        return holds(structure, formula->left) && holds(structure, formula->right);
    if (formula->kind == FORMULA_IMPLIES)
        return !holds(structure, formula->left) || holds(structure, formula->right);
    const char *name = formula->predicate->name;
    if (formula->arguments.count == 0)
        return !text_equal(name, "False") && structure->truths[*name - 'A'];
    const int order = mpq_cmp(value_of(structure, formula->arguments.items[0]),
                              value_of(structure, formula->arguments.items[1]));
    return order == 0 ? *name != '<' : order < 0 && *name != '=';
}

/* Whatever the counterexample leaves open is chosen at random. */
static bool refutes(const Verdict *verdict, const Problem *flat, uint64_t seed) {
    Calculator calculator;
    calculator_open(&calculator, test_arena());
    Structure fingerprint = {&calculator};
    Structure model = {&calculator};
    for (size_t i = 0; i < COUNT_OF(UNKNOWNS); i++) {
        fingerprint.numbers[i] = whole(&model, UNKNOWNS[i].fingerprint);
        model.numbers[i] = whole(&model, (int)random_below(&seed, 5));
        model.truths[i % COUNT_OF(ATOMS)] = random_below(&seed, 2);
    }
    for (size_t i = 0; i < verdict->counterexample.count; i++) {
        const Valuation *given = &verdict->counterexample.items[i];
        const Term *term = given->term                    ? given->term
                           : given->atom->arguments.count ? given->atom->arguments.items[0]
                                                          : NULL;
        size_t which = term ? 0 : 2;
        while (term && !mpq_equal(value_of(&fingerprint, term), fingerprint.numbers[which]))
            ck_assert_uint_lt(++which, COUNT_OF(UNKNOWNS));
        if (given->term)
            model.numbers[which] = given->number;
        else
            model.truths[which] = given->truth;
    }
    bool refuted = !holds(&model, flat->goal);
    for (size_t i = 0; i < flat->count; i++)
        refuted &= holds(&model, flat->facts[i]);
    calculator_close(&calculator);
    return refuted;
}

enum { BATCHES = 8, PROBLEMS_IN_A_BATCH = 500 };

/* A valid problem goes to z3 with only the facts recorded as used. In the last two batches the
 * terms are wild, so only valid problems go, and z3 may give up on them. */
START_TEST(arith_agrees_with_z3) {
    static const char signature[] = "ifp: 1\nfunctions: {f: [real, real]}\n"
                                    "predicates: {P: [real], A: [], B: [], C: []}\n";
    const bool wild = _i >= BATCHES - 2;
    Theory *theory = theory_load_bytes("random.yaml", signature, strlen(signature), "proofs");
    Export export = export_open(test_arena(), theory, NULL, STAGE_RAW);
    buffer_add(&export.out, wild ? "(set-option :timeout 2000)\n" : "");
    smt2_preamble(&export);
    VECTOR(const char *) asked = {0};
    VECTOR(bool) valid = {0};
    size_t proved = 0;
    for (uint64_t n = 0; n < PROBLEMS_IN_A_BATCH; n++) {
        const uint64_t seed = (uint64_t)_i * PROBLEMS_IN_A_BATCH + n;
        const Problem problem =
            random_problem(theory, seed, wild ? FRAGMENT_WILD : FRAGMENT_FOR_ARITH);
        Problem for_z3 = problem;
        const Verdict verdict =
            arith_decide(&theory->logic, problem.goal, problem.facts, problem.count);
        if (verdict.outcome == ARITH_VALID) {
            for_z3.count = 0;
            for (size_t i = 0; i < problem.count; i++)
                if (verdict.used[i])
                    for_z3.facts[for_z3.count++] = for_z3.facts[i];
            proved++;
        } else {
            ck_assert_msg(verdict.outcome == ARITH_REFUTED, "no answer to%s", problem.text);
            if (wild)
                continue;
            const Problem flat = random_problem(theory, seed, FRAGMENT_FLAT);
            ck_assert_msg(refutes(&verdict, &flat, seed), "no counterexample to%s", problem.text);
        }
        smt2_query(&export, for_z3.goal, for_z3.facts, for_z3.count);
        VECTOR_PUSH(test_arena(), asked, problem.text);
        VECTOR_PUSH(test_arena(), valid, verdict.outcome == ARITH_VALID);
    }
    ck_assert_msg(proved > PROBLEMS_IN_A_BATCH / 5 && proved < PROBLEMS_IN_A_BATCH * 4 / 5,
                  "%zu problems are valid", proved);
    const char *answer =
        output_of(shell("z3 %s", scratch_file("random.smt2", buffer_text(&export.out))));
    ck_assert_uint_eq(count_occurrences(answer, "\n"), asked.count);
    ck_assert_uint_le(count_occurrences(answer, "unknown"), wild ? proved / 10 : 0);
    for (size_t i = 0; i < asked.count; i++, answer = strchr(answer, '\n') + 1)
        ck_assert_msg(text_starts_with(answer, "sat") != valid.items[i], "z3 says %.5s to%s",
                      answer, asked.items[i]);
    theory_free(theory);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, z3_confirms_every_bundled_step);
    tcase_add_test(tests, z3_confirms_equal_arguments_and_powers);
    tcase_add_test(tests, hostile_names_and_notes_stay_text);
    tcase_add_loop_test(tests, arith_agrees_with_z3, 0, BATCHES);
}
