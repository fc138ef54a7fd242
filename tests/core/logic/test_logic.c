/* Formulas: reading, printing, equality, substitution, and the nc, Harrop and positivity tests. */
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static bool equal(const char *a, const char *b) {
    return formula_equal(sample()->logic, formula_of(a), formula_of(b));
}

static const char *const SAME[][2] = {
    {"not A and B or C -> A <-> B", "((((not A) and B) or C) -> A) <-> B"},
    {"A and B and C", "A and (B and C)"},
    {"A or B or C", "A or (B or C)"},
    {"A -> B -> C", "A -> (B -> C)"},
    {"A <-> B", "(A -> B) and (B -> A)"},
    {"¬A ∧ B ∨ C → A ↔ B", "not A and B or C -> A <-> B"},
    {"not A", "A -> False"},
    {"A/\\B \\/ C => A <=> B", "A and B or C -> A <-> B"},
    {"x<=y/\\y=z=>x<=z<=>(⊥)", "x <= y and y = z -> x <= z <-> False"},
    {"⊥ ⇒ A ⇔ ¬⊥", "False -> A <-> not False"},
    {"forall bot. bot = x/2", "forall b. b = x / 2"},
    {"not x = y", "x ≠ y"},
    {"x > y", "y < x"},
    {"x ≥ y", "y <= x"},
    {"x <= y < z", "x ≤ y and y < z"},
    {"A and forall x. P(x) or B", "A and (∀x. (P(x) or B))"},
    {"forall x y:list. P(x) -> Sorted(y)", "∀a:real. ∀b:list. P(a) → Sorted(b)"},
    {"forall x y in P. R(x, y)", "forall x. P(x) -> forall y. P(y) -> R(x, y)"},
    {"∃k ∈ Sorted. k = nil", "exists k:list. Sorted(k) and k = nil"},
    {"exists x in \\y. y < x. P(x)", "exists a. a < x and P(a)"},
    {"x + 1 ∈ N", "N(x + 1)"},
    {"P subset Q", "forall x. P(x) -> Q(x)"},
    {"(λa b. a < b) ⊆ R", "forall a b. a < b -> R(a, b)"},
    {"A subset B", "A -> B"},
    {"(\\a. exists x. a < x)(x)", "exists y. x < y"},
    {"x - y - z = x + y * z / 2", "(x − y) − z = x + ((y · z) / 2)"},
    {"2x = 3|y| + 2(x + 1)", "2 * x = 3 * max(y, -y) + 2 * (x + 1)"},
    {"forall k j x. k = j and Sorted(j)", "forall k:list j:list x. k = j and Sorted(j)"},
    {"Soon{\\y. exists k. y = length(k)}(0)", "Soon{\\y. exists k:list. y = length(k)}(0)"},
    {"-x^2 + 2y^3 = (x + 1)^0", "-(x * x) + 2 * (y * y * y) = 1"},
    {"2^-x * y = ||x| - 1|", "(2^(-x)) * y = |(|x|) - 1|"},
    {"0.50 = 007", "0.5 = 7"},
    {"(x + 1) * 2 = (y)", "((x + 1) * 2 = y)"},
    {"t(x) = first(y, z)", "1 - 2|x| = y"},
    {"first(x, y) = 0", "first(x, z) = 0"},
    {"Not{Sign}(x)", "not (x <= 0 or 0 <= x)"},
    {"Soon{N}(x)", "Soon{\\z. Natural(z)}(x)"},
    {"forall x. forall x. P(x)", "forall x y. P(y)"},
};

START_TEST(spellings_agree) {
    ck_assert(equal(SAME[_i][0], SAME[_i][1]));
    ck_assert(equal(SAME[_i][1], SAME[_i][0]));
}
END_TEST

static const char *const DIFFERENT[][2] = {
    {"A and B and C", "(A and B) and C"},
    {"A and B", "A or B"},
    {"x < y", "x <= y"},
    {"x + y = 0", "y + x = 0"},
    {"1 + 1 = 2", "2 = 2"},
    {"P(x)", "P(y)"},
    {"X(x)", "Y(x)"},
    {"forall x. P(x)", "exists x. P(x)"},
    {"forall a. P(a)", "forall a. P(x)"},
    {"forall a b. R(a, b)", "forall a b. R(b, a)"},
    {"forall x. forall x. P(x)", "forall x y. P(x)"},
    {"forall a. A", "forall a:list. A"},
    {"N(x)", "x = 0 or N(x - 1)"},
    {"Soon{P}(x)", "Soon{Q}(x)"},
    {"forall a. Soon{\\b. b < a}(x)", "forall a. Soon{\\b. b < b}(x)"},
};

START_TEST(different_formulas_differ) {
    ck_assert(!equal(DIFFERENT[_i][0], DIFFERENT[_i][1]));
    ck_assert(!equal(DIFFERENT[_i][1], DIFFERENT[_i][0]));
}
END_TEST

static void assert_reads_back(const Formula *formula) {
    const char *text = formula_text(test_arena(), formula);
    const char *const spellings[] = {text, text_visible(test_arena(), text, CHARSET_ASCII)};
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        ck_assert_msg(formula_equal(sample()->logic, formula, formula_of(spellings[i])),
                      "%s reads as another formula", spellings[i]);
}

static const char *const PRINTED[] = {"∀x∈N. ∃y∈P. x < y",    "(∀x. P(x)) → A ∧ ∃y. Q(y)",
                                      "(A ∨ B) ∨ C",          "¬(A ∧ B) ↔ ¬¬C",
                                      "−1 ≤ x ≤ 1",           "x ≠ 0 → x > 0",
                                      "P ⊆ Soon{λx. x ≥ y}",  "|2x − y| ≤ 2^(−x)",
                                      "x − (y − z) = x/(2y)", "∀k:list x. cons(x, k) ≠ nil"};

START_TEST(formulas_print_as_written) {
    ck_assert_str_eq(formula_text(test_arena(), formula_of(PRINTED[_i])), PRINTED[_i]);
    assert_reads_back(formula_of(PRINTED[_i]));
}
END_TEST

/* Fills each % of a random pattern with a random term, and each @ with a random formula. */
static const char *random_text(uint64_t *seed, bool formula, unsigned depth) {
    static const char *const terms[] = {"x",       "y",         "2",       "0.25",
                                        "c",       "(% + %)",   "(% - %)", "(% * %)",
                                        "(% / %)", "(-%)",      "(2^%)",   "(|%|)",
                                        "(3 * %)", "max(%, %)", "t(%)",    "length(cons(%, l))"};
    static const char *const formulas[] = {"A",
                                           "False",
                                           "% = %",
                                           "% > %",
                                           "X(%)",
                                           "% != %",
                                           "% <= % < %",
                                           "(not @)",
                                           "(@ and @)",
                                           "(@ or @)",
                                           "(@ -> @)",
                                           "(@ <-> @)",
                                           "(forall x. @)",
                                           "(exists y x. @)",
                                           "(forall y in N. @)",
                                           "(exists x in Soon{\\y. @}. @)",
                                           "(P subset \\x. @)",
                                           "Ever{\\x. @}(%)",
                                           "(\\x. @)(%)",
                                           "(Q subset N)"};
    const size_t choices = depth == 0 ? 5 : formula ? COUNT_OF(formulas) : COUNT_OF(terms);
    Buffer out = {.arena = test_arena()};
    for (const char *at = (formula ? formulas : terms)[random_below(seed, (uint32_t)choices)]; *at;
         at++)
        if (*at == '%' || *at == '@')
            buffer_add(&out, random_text(seed, *at == '@', depth ? depth - 1 : 0));
        else
            buffer_add_bytes(&out, at, 1);
    return buffer_text(&out);
}

START_TEST(random_formulas_read_back_in_both_spellings) {
    uint64_t seed = 1;
    for (int i = 0; i < 1500; i++) {
        sample()->logic->work = 0;
        assert_reads_back(formula_of(random_text(&seed, true, 4)));
    }
}
END_TEST

START_TEST(substitution_captures_nothing) {
    const Formula *instance =
        formula_instance(sample()->logic, formula_of("forall a. exists y. a < y"), term_of("y"));
    ck_assert_str_eq(formula_text(test_arena(), instance), "∃y′. y < y′");
    const Predicate *image = operator_apply(sample()->logic, predicate_of("Soon{\\a. a < x}"),
                                            predicate_of("\\a. x = a"));
    ck_assert(predicate_equal(sample()->logic, image, predicate_of("\\b. b < x or x = b + 1")));
}
END_TEST

static const struct {
    const char *formula;
    bool nc, harrop;
    unsigned occurrences; /* of X */
} KINDS[] = {
    {"exists x. P(x) and not Inf(x)", true, true, 0},
    {"False", true, true, 0},
    {"Bit", false, false, 0},
    {"N(x) -> A", false, true, 0},
    {"Not{Sign}(x)", false, true, 0},
    {"Ever{P}(x)", true, true, 0},
    {"Ever{Sign}(x)", false, false, 0},
    {"A -> forall x. X(x)", false, false, OCCURS_POSITIVELY},
    {"not not X(x)", false, true, OCCURS_IN_PREMISE},
    {"Ever{X}(x)", false, false, OCCURS_POSITIVELY},
    {"Ever{Not{X}}(x)", false, true, OCCURS_IN_PREMISE},
    {"X(x) <-> A", false, false, OCCURS_POSITIVELY | OCCURS_IN_PREMISE},
};

START_TEST(content_is_seen_through_definitions) {
    const Formula *formula = formula_of(KINDS[_i].formula);
    ck_assert_int_eq(formula_is_nc(formula), KINDS[_i].nc);
    ck_assert_int_eq(formula_is_harrop(formula, (Predicates){0}), KINDS[_i].harrop);
    ck_assert_uint_eq(formula_occurrences(formula, predicate_of("X")), KINDS[_i].occurrences);
}
END_TEST

/* The text, the message, and what the caret is under. */
static const char *const FAULTS[][3] = {
    {"", "expected a formula", ""},
    {"x + 1", "expected a comparison", ""},
    {"w = 0", "w is neither a variable in scope nor a function", "w"},
    {"lenght(l) = 0", "did you mean length?", "lenght"},
    {"Sortd(l)", "did you mean Sorted?", "Sortd"},
    {"R(x)", "R takes 2 arguments", "R(x"},
    {"P(x, y)", "P takes 1 argument", "P(x"},
    {"P(l)", "this term has sort list, but sort real is needed", "l"},
    {"nil = 0", "this term has sort real, but sort list is needed", "0"},
    {"l + 1 = 0", "this term has sort list", "l"},
    {"l < nil", "only reals are ordered", "l <"},
    {"Soon(x)", "Soon takes 1 predicate in braces", "Soon"},
    {"Soon{R}(x)", "this predicate takes [real, real], but one that takes [real]", "R"},
    {"P subset Sorted", "this predicate takes [list]", "Sorted"},
    {"forall x in R. A", "exactly one argument", "R"},
    {"forall k:list in P. A", "takes sort real", "k:list"},
    {"forall k:lst. A", "unknown sort lst; did you mean list?", "lst"},
    {"forall K. A", "K starts with a capital letter", "K"},
    {"forall x P(x)", "expected a '.' after the quantified variables", "P"},
    {"A <-> B <-> C", "a second ↔ needs brackets", "<->"},
    {"x^y = 0", "an exponent must be a numeral from 0 to 64", "y"},
    {"x^2^2 = 0", "a second ^ needs brackets", "^"},
    {"forall k. 0 < k and Sorted(k)", "has sort real, but sort list is needed", "k"},
    {"forall k j. k = j and Sorted(j) and P(k)", "has sort list, but sort real is needed", "k"},
    {"A & B", "write and or ∧", "&"},
    {"(A and B", "expected ')'", ""},
    {"A B", "expected nothing more", "B"},
};

START_TEST(faults_name_place_and_cause) {
    Diagnostics diagnostics;
    Parser parser = sample_parser(FAULTS[_i][0], &diagnostics);
    parse_formula(&parser);
    ck_assert(!scan_finish(&parser.scanner));
    ck_assert_uint_eq(diagnostics.list.count, 1);
    ASSERT_CONTAINS(faults_text(&diagnostics), FAULTS[_i][1]);
    ck_assert_str_eq(culprit_text(&diagnostics), FAULTS[_i][2]);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, spellings_agree, SAME);
    ADD_TABLE_TEST(tests, different_formulas_differ, DIFFERENT);
    ADD_TABLE_TEST(tests, formulas_print_as_written, PRINTED);
    tcase_add_test(tests, random_formulas_read_back_in_both_spellings);
    tcase_add_test(tests, substitution_captures_nothing);
    ADD_TABLE_TEST(tests, content_is_seen_through_definitions, KINDS);
    ADD_TABLE_TEST(tests, faults_name_place_and_cause, FAULTS);
}
