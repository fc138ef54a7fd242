/* What `forbid` refuses, in a file and in a step that is tried on a goal. */
#include "core/prove/auto.h"
#include "core/prove/compose.h"
#include "core/prove/elaborate.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

#define HEAD "ifp: 1\nimport: [naturals.yaml]\nvariables: {A: []}\n"
#define SWAP "statement: A or A -> A"

typedef struct Refusal {
    const char *text, *message, *culprit;
} Refusal;

static const Refusal REFUSALS[] = {
    {"forbid: [auto]\ntheorems:\n  t{A}: {" SWAP ", proof: auto}", "forbids the step auto", "auto"},
    {"theorems:\n  t{A}: {" SWAP ", forbid: auto, proof: [assume: u, auto]}",
     "forbids the step auto", "auto"},
    {"forbid: [cases]\ntheorems:\n  t{A}: {" SWAP ", proof: auto}", "forbids the step cases",
     "auto"},
    {"theorems:\n  s{A}: {" SWAP ", proof: &p [auto]}\n  t{A}: {" SWAP
     ", forbid: [auto], proof: *p}",
     "forbids the step auto", "auto"},
    {"forbid: [zero]\ntheorems:\n  t: {statement: N(0), proof: zero}", "forbids citing zero",
     "zero"},
    {"forbid: [zero]\ntheorems:\n  t: {statement: N(0), proof: {auto: [zero]}}",
     "forbids citing zero", "zero"},
    {"forbid: [zero]\ntheorems:\n  t: {statement: N(1), proof: successor 0 (zero)}",
     "forbids citing zero", "zero"},
    {"theorems:\n  r: {statement: N(0), proof: zero}\n  s: {statement: N(0), proof: r}\n"
     "  t: {statement: N(0), forbid: [zero], proof: {auto: s}}",
     "forbids zero, which the proof of s uses", "s"},
    {"axioms: {a: 0 < 1 -> 1 < 2}\nforbid: [arith]\ntheorems:\n"
     "  t: {statement: 1 < 2, proof: a arith}",
     "forbids the step arith", "arith"},
    {"axioms: {a: 1 < 2}\nforbid: [a]\ntheorems:\n  t: {statement: 1 < 2, proof: {arith: a}}",
     "forbids citing a", "a"},
    {"forbid: [autto]", "no step, theorem or axiom 'autto' to forbid; did you mean auto?", "autto"},
    {"forbid: [todo]", "todo cannot be forbidden", "todo"},
    {"forbid: [[auto]]", "must be text", "[auto"},
    {"data: {bit: o | i}\nforbid: [o_not_i]", "o_not_i cannot be forbidden", "o_not_i"},
    {"theorems:\n  t: {statement: N(0), marks: -1, proof: zero}", "a whole number", "marks"},
    {"theorems:\n  t: {statement: N(0), marks: 1001, proof: zero}", "from 0 to 1000", "marks"},
};

START_TEST(what_is_forbidden_is_refused_where_it_stands) {
    const Theory *theory = theory_of(text_format(test_arena(), HEAD "%s\n", REFUSALS[_i].text));
    ck_assert_uint_eq(theory->diagnostics.list.count, 1);
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), REFUSALS[_i].message);
    ck_assert(text_starts_with(culprit_text(&theory->diagnostics), REFUSALS[_i].culprit));
}
END_TEST

START_TEST(a_ban_binds_neither_other_theorems_nor_imports_nor_assumptions) {
    const Theory *theory = checked_theory(
        HEAD "forbid: [ind]\ntheorems:\n"
             "  s{A}: {" SWAP ", proof: auto}\n"
             "  t{A}: {statement: A -> A, forbid: [auto, zero], proof: [assume: zero, zero]}\n"
             "  u: {statement: 0 <= 0, proof: nonnegative 0 zero}\n");
    ck_assert_uint_eq(theory->main->theorems.count, 3);
}
END_TEST

START_TEST(a_tried_step_is_refused_but_a_hint_is_given) {
    Theory *theory = theory_load("exercises/1-logic.yaml", "proofs");
    const Goal *goal = &theory_theorem(theory, "regroup")->goals.items[0];
    const Attempt refused =
        attempt_step(&theory->prover, goal, step_from_text(test_arena(), "auto"));
    ck_assert_ptr_nonnull(refused.refusal);
    ck_assert_str_eq(refused.refusal->message, "this exercise forbids the step auto");
    const char *hint = auto_hint(&theory->prover, goal);
    ck_assert_ptr_nonnull(hint);
    ck_assert_ptr_null(
        attempt_step(&theory->prover, goal, step_from_text(test_arena(), hint)).refusal);
    theory_free(theory);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, what_is_forbidden_is_refused_where_it_stands, REFUSALS);
    tcase_add_test(tests, a_ban_binds_neither_other_theorems_nor_imports_nor_assumptions);
    tcase_add_test(tests, a_tried_step_is_refused_but_a_hint_is_given);
}
