/* when and conc: what their rules prove, what they refuse, and the programs that they give. */
#include "core/load/sound.h"
#include "core/logic/print.h"
#include "core/program/print.h"
#include "core/program/type.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static const char LANGUAGE[] =
    "ifp: 1\n"
    "variables: {P: [], Q: []}\n"
    "definitions:\n"
    "  - B(x) := x <= 0 or x >= 0\n"
    "  - D(x) := x != 0 -> B(x)\n"
    "  - N(x) :=mu x = 0 or N(x - 1)\n"
    "  - Two := 0 = 0 or 1 = 1\n"
    "  - Spin :=nu conc (Two and Spin)\n"
    "theorems:\n"
    "  two: {statement: Two, proof: [right, refl]}\n"
    "  'both{P, Q}':\n"
    "    statement: P -> Q -> conc (P and Q)\n"
    "    proof: [assume: p q, return, split: [p, q]]\n"
    "  'inside{P, Q}':\n"
    "    statement: P -> Q -> P\n"
    "    proof:\n"
    "      - assume: p q\n"
    "      - {have: r, that: P and Q when 0 = 0, proof: [return, split: [p, q]]}\n"
    "      - (r refl).1\n";

static const char *with_theorem(const char *statement, const char *proof) {
    return text_format(test_arena(), "%s  t:\n    statement: \"%s\"\n    proof: %s\n", LANGUAGE,
                       statement, proof);
}

/* A statement, its proof, its type, a call, and the value of that. */
static const char *const PROVED[][5] = {
    {"forall x. D(x) -> B(x) when x != 0", "[fix: x, assume: d, restrict, split: [d, arith]]",
     "2 ⇒ 2", "(t R, t (Left(bot)), t bot)", "Pair(Right(Nil), Pair(Left(Nil), bot))"},
    {"Two when 0 < 1", "[return, two]", "2", "t", "Right(Nil)"},
    {"conc Two", "[return, two]", "A(2)", "case t of {Amb(a, b) -> (a, b)}",
     "Pair(Right(Nil), bot)"},
    {"conc 0 = 0", "[return, refl]", "A(1)", "t", "Nil"},
    {"0 = 0 when 1 = 1", "[return, refl]", "1", "t", "Nil"},
    {"Two when False", "never", "2", "t", "bot"},
    {"Two when 0 < 1 -> Two", "[assume: r, r arith]", "2 ⇒ 2", "t L", "Left(Nil)"},
    {"Two when 0 < 1 -> Two when 0 < 2", "[assume: r, provided: 0 < 1, split: [arith, r]]", "2 ⇒ 2",
     "t L", "Left(Nil)"},
    {"Two when 0 < 1 -> N(0) when 0 < 1", "[assume: r, {bind: u, from: r}, return, N.1]", "2 ⇒ nat",
     "(t L, t bot)", "Pair(Left(Nil), bot)"},
    {"0 = 0 when 0 < 1 -> Two when 0 < 1", "[assume: r, {bind: u, from: r}, return, two]", "1 ⇒ 2",
     "(t Nil, t bot)", "Pair(Right(Nil), bot)"},
    {"conc N(1) -> conc 0 = 0", "[assume: r, {bind: u, from: r}, refl]", "A(nat) ⇒ A(1)",
     "(t Amb(bot, nat 1), t Amb(bot, bot))", "Pair(Nil, bot)"},
    {"conc Two -> conc (Two and Two)", "[assume: r, {bind: u, from: r}, split: [u, two]]",
     "A(2) ⇒ A(2 × 2)", "t Amb(bot, L)", "Pair(Left(Nil), Right(Nil))"},
    {"forall x. Two when x = 0 -> Two when not x = 0 -> conc Two",
     "[fix: x, assume: a b, {race: [a, b], on: x = 0}]", "2 ⇒ 2 ⇒ A(2)", "(t bot R, t L bot)",
     "Pair(Right(Nil), Left(Nil))"},
    {"Spin",
     "[{have: s, that: 0 = 0 -> Spin, proof: [coind, assume: e, return, split: [two, e]]}, s refl]",
     "Spin", "t", "Pair(Right(Nil), Pair(Right(Nil), Pair(Right(bot), Pair(bot, bot))))"},
    {"conc (Two and Two)", "'both{Two, Two} two two'", "A(2 × 2)", "t",
     "Pair(Right(Nil), Right(Nil))"},
    {"conc (0 = 0 and 1 = 1)", "'both{\\. 0 = 0, \\. 1 = 1} refl refl'", "A(1)", "t", "Nil"},
};

START_TEST(each_rule_gives_its_program_and_is_sound) {
    const char *const *row = PROVED[_i];
    Theory *theory = checked_theory(with_theorem(row[0], row[1]));
    const Theorem *theorem = theory_theorem(theory, "t");
    ck_assert(theorem_is_concurrent(theorem) &&
              !theorem_is_concurrent(theory_theorem(theory, "two")));
    ASSERT_CONTAINS(theorem_status(test_arena(), theorem, true), "checked beyond IFP");
    ck_assert_str_eq(type_text(test_arena(), theorem->program->type), row[2]);
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        ck_assert_str_eq(value_text(program_in(&theory->programs, row[3]), stage, 4), row[4]);
    theory_check_soundness(theory);
    ck_assert_msg(theorem->is_sound, "%s", faults_text(&theory->diagnostics));
}
END_TEST

/* A statement, a proof, and part of the message. */
static const char *const REFUSED[][3] = {
    {"conc conc Two", "todo", "strict"},
    {"conc (Two -> Two)", "todo", "strict"},
    {"(Two when 0 = 0) when 0 = 0", "todo", "strict"},
    {"forall x. conc (0 = 0 and D(x))", "todo", "strict"},
    {"conc (0 = 0 and (Two -> Two)) -> Two", "todo", "strict"},
    {"Two -> Two", "'(inside{\\. Two -> Two, \\. 0 = 0} todo)'", "strict"},
    {"conc Two -> Two", "[assume: r, r]", "⇊Two"},
    {"conc Two -> Two", "[assume: r, {bind: u, from: r}, u]", "bind"},
    {"Two when 0 < 1 -> Two when 0 < 2", "[assume: r, {bind: u, from: r}, return, u]", "condition"},
    {"Two when 0 < 1 -> Two", "[assume: r, r refl]", "refl"},
    {"Two when 0 < 1", "never", "False"},
    {"Two when 0 < 1", "[provided: False, split: [arith, never]]", "arith cannot"},
    {"forall x. x < 0 or x > 0 when x != 0", "[fix: x, restrict, split: [todo, arith]]",
     "arith cannot"},
    {"(Two or Two) when 0 = 0", "[restrict, todo]", "Harrop"},
    {"Two when 0 = 0 -> conc Two", "[assume: r, {race: [r, r], on: 0 = 0}]", "Two when 0 ≠ 0"},
    {"Two", "[return, two]", "return"},
};

START_TEST(what_has_no_realizer_is_refused) {
    const Theory *theory = theory_of(with_theorem(REFUSED[_i][0], REFUSED[_i][1]));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), REFUSED[_i][2]);
    const Theorem *theorem = theory_theorem(theory, "t");
    ck_assert(!theorem || !theorem->checks);
}
END_TEST

/* A definition or an axiom, and part of the message. */
static const char *const MISDECLARED[][2] = {
    {"definitions:\n  - X :=nu (0 = 0 or 1 = 1) when X\n", "strictly positive"},
    {"definitions:\n  - X :=nu conc X\n", "strict"},
    {"axioms:\n  a: conc 0 = 0\n", "axiom"},
    {"axioms:\n  a: 0 = 0 when 0 = 1\n", "axiom"},
};

START_TEST(neither_connective_is_nc_and_a_condition_is_not_positive) {
    const Theory *theory = theory_of(text_format(test_arena(), "ifp: 1\n%s", MISDECLARED[_i][0]));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), MISDECLARED[_i][1]);
}
END_TEST

static const char *const SHOWN[][2] = {
    {"A or B when C -> conc A and B", "(A ∨ B when C) → ⇊A ∧ B"},
    {"(A when B) or ⇊(A or B)", "(A when B) ∨ ⇊(A ∨ B)"},
    {"(A -> B) when (forall x. P(x))", "(A → B) when ∀x. P(x)"},
    {"not conc x = 0", "¬⇊(x = 0)"},
};

START_TEST(the_connectives_bind_as_documented_and_read_back) {
    const char *shown = formula_text_in(test_arena(), sample()->scope, formula_of(SHOWN[_i][0]));
    ck_assert_str_eq(shown, SHOWN[_i][1]);
    ck_assert_str_eq(formula_text_in(test_arena(), sample()->scope, formula_of(shown)), shown);
}
END_TEST

START_TEST(a_users_own_names_win) {
    const Theory *theory = checked_theory(
        "ifp: 1\n"
        "functions: {conc: [real, real]}\n"
        "theorems:\n"
        "  never: {statement: forall when. conc(when) = conc(when), proof: [fix: when, refl]}\n"
        "  return: {statement: 0 = 0 or 0 = 1, proof: [left, refl]}\n"
        "  restrict: {statement: 0 = 0 or 0 = 1, proof: return}\n"
        "  t: {statement: forall when. conc(when) = conc(when), proof: never}\n"
        "  u: {statement: 0 = 0 or 0 = 1, proof: [restrict]}\n"
        "programs:\n"
        "  late n d: n\n");
    ck_assert(!theorem_is_concurrent(theory_theorem(theory, "u")));
    ck_assert_str_eq(value_text(program_in(&theory->programs, "late u R"), STAGE_RAW, 3),
                     "Left(Nil)");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, each_rule_gives_its_program_and_is_sound, PROVED);
    ADD_TABLE_TEST(tests, what_has_no_realizer_is_refused, REFUSED);
    ADD_TABLE_TEST(tests, neither_connective_is_nc_and_a_condition_is_not_positive, MISDECLARED);
    ADD_TABLE_TEST(tests, the_connectives_bind_as_documented_and_read_back, SHOWN);
    tcase_add_test(tests, a_users_own_names_win);
}
