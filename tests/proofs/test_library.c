/* The bundled proofs: that they check, and that their programs compute what they claim. */
#include "core/lazy/lazy.h"
#include "core/load/theory.h"
#include "core/logic/print.h"
#include "core/program/type.h"
#include "core/reals/input.h"
#include "core/reals/meaning.h"
#include "tests/support/numbers.h"
#include "tests/support/programs.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

#include <stdlib.h>

enum { CELLS = 24, NOTE_LENGTH = 300 };

static Theory *checked(const char *name) {
    Theory *theory = theory_load(name, "proofs");
    if (theory->diagnostics.list.count)
        ck_abort_msg("%s", diagnostic_text(test_arena(), theory->diagnostics.list.items[0],
                                           CHARSET_UNICODE));
    return theory;
}

static void for_each_finished_file(void (*visit)(const TheoryFile *file)) {
    static const char *const patterns[] = {"proofs/*.yaml", "proofs/solutions/*.yaml"};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const Paths paths = paths_matching(patterns[i]);
        ck_assert_uint_gt(paths.count, 0);
        for (size_t k = 0; k < paths.count; k++) {
            Theory *theory = checked(paths.items[k]);
            visit(theory->main);
            theory_free(theory);
        }
    }
}

static Observation observe(const Program *program, Stage stage) {
    return lazy_observe(test_arena(), program, stage, (Window){.cells = CELLS}, lazy_bounds(1));
}

static const Observed *value_of(const Theory *theory, const char *text) {
    Diagnostics diagnostics = {test_arena()};
    const Program *program =
        parse_program(&diagnostics, &theory->programs, snippet_new(test_arena(), "<test>", text));
    ck_assert_msg(program, "cannot read %s", text);
    return observe(program, STAGE_SIMPLIFIED).root;
}

static void check_axioms_and_notes(const TheoryFile *file) {
    const char *path = file->source->path;
    ck_assert_msg(text_ends_with(path, "/axioms.yaml") == (file->axioms.count > 0),
                  "%s: axioms belong in axioms.yaml", path);
    ck_assert_msg(file->title && file->note, "%s needs a title and a note", path);
    for (size_t i = 0; i < file->theorems.count; i++) {
        const Entry *entry = &file->theorems.items[i]->entry;
        ck_assert_msg(entry->note && text_width(entry->note) <= NOTE_LENGTH,
                      "%s needs a note that fits the screen", entry->name);
    }
}

START_TEST(every_file_checks_and_only_one_has_axioms) {
    for_each_finished_file(check_axioms_and_notes);
}

/* Timing decides the digits of a race, so the stages may differ, and the number is what counts. */
static void run_race(const Example *example, Meaning meaning) {
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        const Observation value = observe(example->program, stage);
        const Rational x = meaning.value ? real_stand_in(test_arena(), meaning.value, CELLS) : NULL;
        ck_assert(meaning.objection ? value.count[STATUS_STUCK] == 1
                                    : are_digits_of(value.root, CELLS, x));
    }
}

/* A value may lack one Gray digit, and does so just if its note warns of a ⊥. */
static void run_examples(const TheoryFile *file) {
    for (size_t i = 0; i < file->examples.count; i++) {
        if (!is_sampled(i + 1))
            continue;
        const Example *example = file->examples.items[i];
        const Meaning meaning = meaning_of_program(test_arena(), example->program);
        if (text_starts_with(example->entry.name, "gtos") ||
            text_starts_with(example->entry.name, "round_trip")) {
            run_race(example, meaning);
            continue;
        }
        ck_assert_pstr_eq(meaning.objection, NULL);
        const Observation value = observe(example->program, STAGE_SIMPLIFIED);
        const size_t *count = value.count;
        if (text_ends_with(example->entry.name, " bot"))
            ck_assert_uint_gt(count[STATUS_STUCK], 0);
        else
            ck_assert_msg(value.root->status == STATUS_CONSTRUCTOR && !count[STATUS_STUCK] &&
                              !count[STATUS_FUNCTION] &&
                              count[STATUS_UNKNOWN] + count[STATUS_NEVER] ==
                                  (strstr(example->entry.note, "⊥") != NULL),
                          "%s gives %s", example->entry.name,
                          observed_text(test_arena(), value.root));
        ck_assert_str_eq(
            observed_core_text(test_arena(), observe(example->program, STAGE_RAW).root),
            observed_core_text(test_arena(), value.root));
    }
}

START_TEST(every_example_runs_alike_at_both_stages) {
    for_each_finished_file(run_examples);
}

static bool mentions(const Program *program, const Global *global) {
    if (!program)
        return false;
    return (program->kind == PROGRAM_GLOBAL && program->global == global) ||
           mentions(program->child[0], global) || mentions(program->child[1], global);
}

static void check_coverage(const TheoryFile *file) {
    for (size_t i = 0; i < file->theorems.count && !file->is_rifp; i++) {
        const Global *program = file->theorems.items[i]->program;
        bool shown = program->type->kind == TYPE_UNIT;
        for (size_t k = 0; k < file->examples.count; k++)
            shown |= mentions(file->examples.items[k]->program, program);
        ck_assert_msg(shown, "%s has no example", program->name);
    }
}

START_TEST(every_theorem_with_content_has_an_example) {
    for_each_finished_file(check_coverage);
}

static const char *statement_text(const Theorem *theorem) {
    return text_format(test_arena(), "%s: %s", theorem->entry.name,
                       formula_text(test_arena(), statement(theorem->fact)->formula));
}

static void compare_with_solution(const Theory *exercises, const TheoryFile *solutions) {
    const TheoryFile *file = exercises->main;
    ck_assert_uint_eq(file->axioms.count, 0);
    ck_assert_uint_eq(file->definitions.count, solutions->definitions.count);
    ck_assert_uint_eq(file->theorems.count, solutions->theorems.count);
    size_t holes = 0;
    for (size_t i = 0; i < file->theorems.count; i++) {
        const Theorem *exercise = file->theorems.items[i];
        ck_assert_str_eq(statement_text(exercise), statement_text(solutions->theorems.items[i]));
        ck_assert_uint_gt(exercise->holes, 0);
        ck_assert(text_starts_with(exercise->entry.note, "Grade "));
        holes += exercise->holes;
    }
    ck_assert_uint_eq(exercises->diagnostics.list.count, holes);
}

START_TEST(exercises_are_their_solutions_with_holes) {
    const Paths paths = paths_matching("proofs/exercises/*.yaml");
    ck_assert_uint_eq(paths.count, paths_matching("proofs/solutions/*.yaml").count);
    size_t count = 0;
    for (size_t i = 0; i < paths.count; i++) {
        Theory *exercises = theory_load(paths.items[i], "proofs");
        Theory *solutions =
            checked(text_format(test_arena(), "proofs/solutions%s", strrchr(paths.items[i], '/')));
        compare_with_solution(exercises, solutions->main);
        count += exercises->main->theorems.count;
        theory_free(exercises);
        theory_free(solutions);
    }
    ck_assert_uint_ge(count, 12);
}

/* Sect. 4.3, 4.4, 5.4 and 6.5, each against the equation that the paper gives. */
static const struct {
    const char *file, *theorem, *equation;
} REALIZERS[] = {
    {"reals", "plus", "rec (\\f n m. case m of {Left(a) -> n; Right(b) -> Right(f n b)})"},
    {"wellfounded", "wfi_on", "rec (\\f s a. s a (\\a' b. f s a'))"},
    {"wellfounded", "wfi_harrop_order", "rec (\\f s a. s a (\\a'. f s a'))"},
    {"wellfounded", "wfi_harrop_domain", "\\s. rec (\\c. s (\\b. c))"},
    {"wellfounded", "wfi_harrop_both", "\\s. rec s"},
    {"reals", "ai", "\\s. rec s"},
    {"archimedean", "ai_down", "\\s. rec s"},
    {"reals", "aib",
     "rec (\\a s b. case s b of {Left(c) -> c; Right(c) -> (tail c) (a s (head c))})"},
    {"archimedean", "aib_down",
     "rec (\\a s b. case s b of {Left(c) -> c; Right(c) -> (tail c) (a s (head c))})"},
    {"negation", "negate_gray", "\\q. case head q of {L -> R; R -> L} : tail q"},
    {"gray", "one", "1..."},
};

START_TEST(the_programs_are_the_papers) {
    Theory *theory = checked(REALIZERS[_i].file);
    const Global *program = theory_theorem(theory, REALIZERS[_i].theorem)->program;
    ck_assert_str_eq(canonical_text(program->body[STAGE_SIMPLIFIED]),
                     canonical_text(program_of(REALIZERS[_i].equation)));
    theory_free(theory);
}

/* The standard programs read as one would write them. */
static const char *const TEXTBOOK[][3] = {
    {"lists", "append", "append l back = case l of {[] → back; n :: rest → n :: append rest back}"},
    {"lists", "sort", "sort l = case l of {[] → []; n :: rest → insert n (sort rest)}"},
    {"comparison", "trichotomy", "trichotomy x m = case x of"},
    {"trees", "inorder", "node(left, n, right) → append (inorder left) (n :: inorder right)"},
    {"solutions/4-lists", "reverse_onto", "n :: rest → reverse_onto rest (n :: done)"},
    {"solutions/5-numbers", "factorial", "factorial n = case n of"},
    {"solutions/7-streams", "sums", "sums (a, b) = a : sums (b, plus a b)"},
};

START_TEST(the_programs_are_the_textbooks) {
    ASSERT_CONTAINS(output_of(ifp("extract %s %s", TEXTBOOK[_i][0], TEXTBOOK[_i][1])),
                    TEXTBOOK[_i][2]);
}

static const struct {
    const char *file, *expression, *value;
} VALUES[] = {
    {"half", "gray_one", "R : L : L : L : L : L"},
    {"half", "half_from_below", "0 : 1 : 1 : 1 : 1"},
    {"half", "half_exactly", "1 : 0 : 0 : 0 : 0"},
    {"half", "gray_from_below", "R : R : R : L : L : L"},
    {"half", "gray_exactly", "R : ⊥ : R : L : L : L"},
    {"half", "gray_from_above", "R : L : R : L : L : L"},
    {"negation", "negate_gray (bot : R : L...)", "⊥ : R : L : L"},
    {"naturals", "times (nat 6) (nat 7)", "42"},
    {"naturals", "divide (nat 4) (nat 23)", "(4, 1)"},
    {"numbers", "gcd (nat 1071) (nat 462)", "21"},
    {"numbers", "isqrt (nat 99)", "9"},
    {"numbers", "isqrt (nat 100)", "10"},
    {"numbers", "fibonacci (nat 12)", "144"},
    {"lists", "sort [3, 1, 2, 1]", "[1, 1, 2, 3]"},
    {"lists", "reverse [1, 2, 3]", "[3, 2, 1]"},
    {"lists", "minimum [3, 2, 4]", "2"},
    {"comparison", "(trichotomy 2 5, trichotomy 5 2, trichotomy 3 3)", "(−1, 1, 0)"},
    {"trees", "add 3 (add 1 (add 2 leaf))", "node(node(leaf, 1, leaf), 2, node(leaf, 3, leaf))"},
    {"trees", "inorder (add 2 (add 3 (add 1 (add 3 leaf))))", "[1, 2, 3]"},
    {"trees", "inorder_onto (add 4 (add 2 (add 3 leaf))) [9]", "[2, 3, 4, 9]"},
    {"trees", "lookup 4 (add 4 (add 5 (add 2 leaf)))", "L"},
    {"trees", "lookup 3 (add 4 (add 5 (add 2 leaf)))", "R"},
    {"streams", "merge (every 2 2, every 3 3)", "2 : 3 : 4 : 6 : 8 : 9 : 10 : 12 : 14"},
    {"streams", "filter even (every 3 3)", "6 : 12 : 18 : 24"},
    {"solutions/4-lists", "reverse_onto [1, 2, 3] [4]", "[3, 2, 1, 4]"},
    {"solutions/5-numbers", "(factorial 4, thirds 14)", "(24, 4, 2)"},
    {"solutions/6-trees", "inorder (mirror (build [3, 1, 2, 1]))", "[3, 2, 1]"},
    {"solutions/7-streams", "element 10 (sums (0, 1))", "55"},
    {"rationals", "difference (nat 2) (nat 5)", "Right(3)"},
    {"wellfounded", "binary (nat 2)", "Right(Left(Right(Right(Left(Nil)))))"},
    {"derived-rules", "strong_coinduction (\\p. 0 : Right(p)) (-1...)", "0 : −1 : −1 : −1"},
    {"solutions/2-induction", "triangle (power (nat 3))", "36"},
};

START_TEST(known_values) {
    Theory *theory = checked(VALUES[_i].file);
    const char *value = observed_text(test_arena(), value_of(theory, VALUES[_i].expression));
    ck_assert_msg(text_starts_with(value, VALUES[_i].value), "%s gives %s", VALUES[_i].expression,
                  value);
    theory_free(theory);
}

static Rational ratio(long numerator, long denominator) {
    mpq_t value;
    mpq_init(value);
    mpq_set_si(value, numerator, (unsigned long)denominator);
    mpq_canonicalize(value);
    const Rational kept = rational_keep(test_arena(), value);
    mpq_clear(value);
    return kept;
}

static long natural_of(const Observed *node) {
    long value = 0;
    for (; observed_is(node, CONSTRUCTOR_RIGHT); node = node->child[0])
        value++;
    ck_assert(observed_is(node, CONSTRUCTOR_LEFT));
    return value;
}

static void assert_digits_of(const Observed *stream, size_t count, Rational x) {
    SignedDigit digits[CELLS];
    for (size_t i = 0; i < count; i++, stream = stream->child[1]) {
        ck_assert(observed_is(stream, CONSTRUCTOR_PAIR) && observed_digit(stream->child[0]));
        const char first = *observed_digit(stream->child[0]);
        digits[i] = (SignedDigit)(first == '0' ? 0 : first == '1' ? 1 : -1);
    }
    ck_assert_msg(interval_contains(interval_of_signed(test_arena(), digits, count), x),
                  "these are not digits of %s", rational_text(test_arena(), x));
}

/* Any digits at all, and not only those that `sd` would choose. */
static Input random_input(uint64_t *seed) {
    Input input = input_of_number(test_arena(), ratio((long)random_below(seed, 43) - 21, 21));
    for (size_t i = 0; i < CELLS / 2; i++)
        input = input_with_digit(test_arena(), &input, i, (int)random_below(seed, 3) - 1);
    return input;
}

START_TEST(the_average_is_exact) {
    Theory *theory = checked("average");
    Calculator calculator;
    calculator_open(&calculator, test_arena());
    uint64_t seed = 1;
    for (int round = 0; round < 200; round++) {
        const Input x = random_input(&seed);
        const Input y = random_input(&seed);
        const char *text = text_format(test_arena(), "average (%s) (%s)", program_text(x.program),
                                       program_text(y.program));
        assert_digits_of(value_of(theory, text), CELLS,
                         rational_multiply(&calculator, rational_add(&calculator, x.value, y.value),
                                           ratio(1, 2)));
    }
    const GrayDigits code = gray_digits_observed(
        test_arena(), value_of(theory, "stog (average (sd 1/3) (sd -5/7))"), CELLS);
    ck_assert_mem_eq(code.items, tent_itinerary(test_arena(), ratio(-4, 21), CELLS).items,
                     CELLS * sizeof(GrayDigit));
    calculator_close(&calculator);
    theory_free(theory);
}

/* |sevenths/7 − (x − y)/z| ≤ 2^−places, for the triple x:y:z. */
static void assert_within(const Observed *triple, long sevenths, long places) {
    const long numerator = natural_of(triple->child[0]) - natural_of(triple->child[1]->child[0]);
    const long denominator = natural_of(triple->child[1]->child[1]);
    ck_assert_int_gt(denominator, 0);
    ck_assert_int_le(labs(sevenths * denominator - 7 * numerator) * (1L << places),
                     7 * denominator);
}

START_TEST(cauchy_sequences_keep_their_bounds) {
    Theory *theory = checked("cauchy");
    const long sevenths = _i - 7;
    const char *sequence = text_format(test_arena(), "(from_digits (sd %ld/7))", sevenths);
    for (long places = 0; places <= 6; places++) {
        const char *entry = text_format(test_arena(), "%s (nat %ld)", sequence, places);
        assert_within(value_of(theory, entry), sevenths, places);
        entry = text_format(test_arena(), "to_function (to_stream %s) (nat %ld)", sequence, places);
        assert_within(value_of(theory, entry), sevenths, places);
    }
    const char *digits = text_format(test_arena(), "truncate (nat 5) (to_digits %s)", sequence);
    assert_digits_of(value_of(theory, digits), 5, ratio(sevenths, 7));
    theory_free(theory);
}

static void assert_same_code(const Theory *theory, const char *input) {
    const Observed *extracted = value_of(theory, text_format(test_arena(), "stog (%s)", input));
    const Observed *fused = value_of(theory, text_format(test_arena(), "stog_fused (%s)", input));
    ck_assert_str_eq(observed_core_text(test_arena(), fused),
                     observed_core_text(test_arena(), extracted));
}

START_TEST(one_recursion_gives_the_same_code_on_total_inputs) {
    Theory *theory = checked("gray");
    static const char *const dyadic[] = {"0:1...", "1:-1...", "-1:1:1:-1...", "0:-1:0..."};
    for (size_t i = 0; i < COUNT_OF(dyadic); i++)
        assert_same_code(theory, dyadic[i]);
    uint64_t seed = 2;
    for (int round = 0; round < 60; round++)
        assert_same_code(theory, program_text(random_input(&seed).program));
    theory_free(theory);
}

static void check_listed(const TheoryFile *file) {
    const char *page = read_text("docs/library.md");
    ASSERT_CONTAINS(page, strrchr(file->source->path, '/') + 1);
    for (size_t i = 0; i < file->axioms.count; i++)
        ASSERT_CONTAINS(page, text_format(test_arena(), "`%s`", file->axioms.items[i]->entry.name));
    for (size_t i = 0; i < file->theorems.count; i++)
        ASSERT_CONTAINS(page,
                        text_format(test_arena(), "`%s`", file->theorems.items[i]->entry.name));
}

START_TEST(the_manual_lists_everything) {
    for_each_finished_file(check_listed);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_file_checks_and_only_one_has_axioms);
    tcase_add_test(tests, every_example_runs_alike_at_both_stages);
    tcase_add_test(tests, every_theorem_with_content_has_an_example);
    tcase_add_test(tests, exercises_are_their_solutions_with_holes);
    ADD_TABLE_TEST(tests, the_programs_are_the_papers, REALIZERS);
    ADD_TABLE_TEST(tests, the_programs_are_the_textbooks, TEXTBOOK);
    ADD_TABLE_TEST(tests, known_values, VALUES);
    tcase_add_test(tests, the_average_is_exact);
    add_sweep(tests, cauchy_sequences_keep_their_bounds, 15);
    tcase_add_test(tests, one_recursion_gives_the_same_code_on_total_inputs);
    tcase_add_test(tests, the_manual_lists_everything);
}
