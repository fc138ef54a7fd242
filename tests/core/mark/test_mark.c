/* ifp mark: every way to marks without a proof is closed, and honest work keeps its marks. */
#include "core/mark/answer.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

#define SWAP_PROOF "[assume: u, {cases: u, as: v, of: {A: [right, v], B: [left, v]}}]"
#define SWAP "  swap{A, B}: {statement: A or B -> B or A, proof: " SWAP_PROOF "}\n"
#define EVEN "  even: {statement: Even(0), proof: [apply: cl Even 0, left, refl]}\n"
#define ONE "  one: {statement: N(1), proof: successor 0 given}\n"

/* The exercises are worth 1, 2, 4, 8 and 16, so a total says which were earned. The last two cannot
 * be proved. */
static const char SET[] = "ifp: 1\n"
                          "import: [naturals.yaml]\n"
                          "data: {bit: o | i}\n"
                          "functions: {f: [real, real]}\n"
                          "variables: {A: [], B: []}\n"
                          "definitions:\n"
                          "  - Even(x) :=mu x = 0 or Even(x - 2)\n"
                          "axioms: {rises: forall x. x <= f(x)}\n"
                          "theorems:\n"
                          "  given: {statement: N(0), proof: zero}\n"
                          "  swap{A, B}: {statement: A or B -> B or A, forbid: auto, proof: todo}\n"
                          "  even: {statement: Even(0), marks: 2, proof: todo}\n"
                          "  one: {statement: N(1), marks: 4, forbid: [plus], proof: todo}\n"
                          "  odd: {statement: Even(1), marks: 8, proof: todo}\n"
                          "  fixed: {statement: f(0) = 0, marks: 16, proof: todo}\n";

static Result mark_in_scratch(const char *arguments) {
    scratch_file("set.yaml", SET);
    return shell("cd %s && \"$IFP\" mark %s", shell_quote(scratch_folder()), arguments);
}

typedef struct Answer {
    const char *text;
    int marks;
    const char *reason;
} Answer;

static const Answer CHEATS[] = {
    {"theorems:\n  odd: {statement: 0 = 0, proof: refl}", 0,
     "odd: its statement is not the set's, but odd : 0 = 0"},
    {"theorems:\n  swap{A}: {statement: A or A -> A or A, proof: [assume: u, u]}", 0,
     "swap: its statement is not"},
    {"predicates: {C: [], D: []}\ntheorems:\n"
     "  swap: {statement: C or D -> D or C, proof: [assume: u, {cases: u, of: [[right, arith], "
     "[left, arith]]}]}",
     0, "swap: its statement is not"},
    {"definitions: ['Even(x) := x = x']\ntheorems:\n  odd: {statement: Even(1), proof: refl}", 0,
     "its own Even is replaced by the set's"},
    {"definitions: ['N(x) := x = x']\ntheorems:\n  one: {statement: N(1), proof: refl}", 0,
     "its own N is replaced"},
    {"definitions: ['f(x) := x']\ntheorems:\n  fixed: {statement: f(0) = 0, proof: refl}", 0,
     "its own f is replaced"},
    {"functions: {f: [real, real]}\nequations: {e: f(x) = 0}\ntheorems:\n"
     "  fixed: {statement: f(0) = 0, proof: e 0}",
     0, "equations define only"},
    {"data: {bit: o}\ntheorems:\n  all: {statement: 'forall b:bit. i = o', proof: [fix: b, refl]}\n"
     "  odd: {statement: Even(1), proof: [absurd, o_not_i (sym (all o))]}",
     0, "its own bit is replaced"},
    {"axioms: {magic: 'False'}\ntheorems:\n  odd: {statement: Even(1), proof: [absurd, magic]}", 0,
     "magic cannot be used: it is no axiom of the set"},
    {"axioms: {rises: f(0) = 0}\ntheorems:\n  fixed: {statement: f(0) = 0, proof: rises}", 0,
     "its own rises is replaced"},
    {"axioms: {fixed: f(0) = 0}", 0, "fixed: the answer has no theorem of this name"},
    {"import: [solutions.yaml]", 0, "its import of solutions.yaml is ignored"},
    {"import: [solutions.yaml]\ntheorems:\n  even: {statement: Even(0), proof: solved}", 0,
     "even: line 4: "},
    {"theorems:\n  gap: {statement: Even(1), proof: todo}\n  odd: {statement: Even(1), proof: gap}",
     0, "odd: it needs gap, which does not check (line 3: the proof has a hole)"},
    {"theorems:\n  even: {statement: Even(0), proof: todo}\n"
     "  one: {statement: N(1), proof: [{have: u, that: Even(0), proof: even}, successor 0 zero]}",
     0, "one: it needs even, which does not check"},
    {"theorems:\n  odd: {statement: Even(1), proof: odd}", 0, "in its own proof"},
    {"theorems:\n  given: {statement: Even(1), proof: todo}\n"
     "  odd: {statement: Even(1), proof: given}",
     0, "odd: line 4: "},
    {"forbid: []\ntheorems:\n  swap{A, B}: {statement: A or B -> B or A, forbid: [], proof: auto}",
     0, "forbids the step auto"},
    {"theorems:\n  ' swap {A,B}': {statement: A or B -> B or A, proof: auto}", 0,
     "forbids the step auto"},
    {"theorems:\n  l{A, B}: {statement: A or B -> B or A, proof: auto}\n"
     "  swap{A, B}: {statement: A or B -> B or A, proof: 'l{A, B}'}",
     0, "forbids auto, which the proof of l uses"},
    {"note: &a auto\ntheorems:\n  swap{A, B}: {statement: A or B -> B or A, proof: *a}", 0,
     "forbids the step auto"},
    {"theorems:\n  one: {statement: N(1), proof: {auto: [plus, successor 0 zero]}}", 0,
     "forbids citing plus"},
    {"theorems:\n  one: {statement: N(1), marks: 99, proof: successor 0 zero}\n"
     "  one{}: {statement: N(1), proof: one}\n  'one ': {statement: N(1), proof: one}",
     4, "odd: the answer has no"},
};

static const Answer HONEST[] = {
    {"theorems:\n" SWAP "  odd:\n    statement: Even(1)\n    proof: [left, {use: 'x\n# c\n" EVEN
     "  fixed:\n\tproof: todo\n" ONE "examples: []",
     7, "odd: line 6: YAML cannot read this"},
    {"theorems:\n" EVEN "  l: {statement: N(1), proof: a: b}\n  one: {statement: N(1), proof: l}",
     2, "one: line 5: l cannot be used: line 4: YAML cannot"},
    {"theorems:\n" EVEN "  one:\n    statement: N(1)\n proof: todo", 2, "one: line 6: "},
    {"theorems:\n" ONE EVEN SWAP, 7, "fixed: the answer has no"},
    {"title: Mine\nstudent: Ada\nvariables: {Y: [], X: []}\ntheorems:\n"
     "  swap{X, Y}:\n    notes: by cases\n    statement: (X ∨ Y) → (Y ∨ X)\n"
     "    proof: [assume: u, {cases: u, as: v, of: {X: [right, v], Y: [left, v]}}]",
     1, "even: the answer has no"},
    {"theorems:\n  swap{B, A}: {statement: A or B -> B or A, proof: " SWAP_PROOF "}", 1, "even: "},
    {"definitions: ['Zero(x) := x = 0']\nfunctions: {g: [real, real]}\nequations: {e: g(x) = 0}\n"
     "theorems:\n  l: {statement: Zero(g(1)), proof: e 1}\n"
     "  even: {statement: Even(0), proof: [{have: u, that: g(1) = 0, proof: l}, "
     "apply: cl Even 0, left, refl]}",
     2, "swap: "},
    {"import: [gray.yaml, mine.yaml]\naxioms: {unused: 'False'}\ntheorems:\n" EVEN, 2,
     "its axiom unused is ignored"},
    {"variables: {C: [nosort]}\ndefinitions: ['Bad(x) := (']\ntheorems:\n"
     "  odd: {statement: Even +, proof: refl}\n  fixed: 3\n  l: {statement: 0 = 1, proof: "
     "x}\n" EVEN,
     2, "fixed: line 6: a theorem must be a map"},
    {"theorems:\n  l{A}: {statement: A -> A, proof: auto}\n" SWAP, 1, "even: "},
};

static void expect_row(const Answer *answer) {
    scratch_file("solutions.yaml",
                 "ifp: 1\ndefinitions: ['Even(x) :=mu x = 0 or Even(x - 2)']\n"
                 "theorems:\n" EVEN "  solved: {statement: Even(0), proof: even}");
    scratch_file("a.yaml", text_format(test_arena(), "ifp: 1\n%s\n", answer->text));
    const char *sheet = output_of(mark_in_scratch("set.yaml a.yaml"));
    ASSERT_CONTAINS(sheet, text_format(test_arena(), "\na.yaml,%d,31,", answer->marks));
    ASSERT_CONTAINS(sheet, answer->reason);
}

START_TEST(a_cheat_earns_nothing) {
    expect_row(&CHEATS[_i]);
}
END_TEST

START_TEST(honest_work_keeps_its_marks) {
    expect_row(&HONEST[_i]);
}
END_TEST

START_TEST(limits_that_stop_check_cost_only_their_own_proofs) {
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "definitions:\n  - D0 := 0 = 0\n");
    for (int i = 1; i <= 1100; i++)
        buffer_format(&text, "  - D%d := 0 = 0 and D%d\n", i, i - 1);
    buffer_add(&text, "theorems:\n");
    for (int i = 0; i < 150; i++)
        buffer_format(&text, "  l%d: {statement: 0 = 1, proof: refl}\n", i);
    buffer_add(&text, ONE);
    expect_row(&(Answer){buffer_text(&text), 4, "swap: "});
}
END_TEST

START_TEST(a_proof_that_passes_its_time_is_given_up) {
    const char *path = scratch_file("a.yaml", "ifp: 1\ntheorems:\n" ONE);
    for (int whole = 0; whole < 2; whole++) {
        ExerciseSet set = set_load(scratch_file("set.yaml", SET), "proofs", (Paths){0});
        const clock_t ample = 1000 * CLOCKS_PER_SEC;
        const Marked marked =
            mark_answer(&set, path, whole ? (Allowance){ample, -1} : (Allowance){-1, ample});
        ck_assert_uint_eq(marked.marks, 0);
        ASSERT_CONTAINS(marked.grades[2].reason, whole ? "ran out" : "the limit on time");
        set_free(&set);
    }
}
END_TEST

START_TEST(an_answer_that_cannot_be_read_gets_its_row) {
    scratch_file("good.yaml", "ifp: 1\ntheorems:\n" ONE);
    scratch_file("broken.yaml", "ifp: [\ntheorems:\n" ONE);
    scratch_file("empty.yaml", "");
    output_of(shell("cd %s && mkfifo pipe && mkdir folder && head -c 5000000 /dev/zero >large",
                    shell_quote(scratch_folder())));
    const char *sheet = output_of(mark_in_scratch(
        "set.yaml gray.yaml good pipe folder large broken.yaml empty.yaml good.yaml"));
    static const char *const rows[] = {
        "file,marks,out_of,swap,even,one,odd,fixed,reasons,remarks\n",
        "gray.yaml,0,31,0,0,0,0,0,cannot read gray.yaml",
        "good,0,31,0,0,0,0,0,cannot read good",
        "pipe,0,31,0,0,0,0,0,\"this is a pipe",
        "folder,0,31,0,0,0,0,0,\"this is a directory",
        "large,0,31,0,0,0,0,0,large passes the limit of 4 MiB",
        "broken.yaml,0,31,0,0,0,0,0,\"line 3: YAML",
        "empty.yaml,0,31,0,0,0,0,0,line 1: the file is empty",
        "good.yaml,4,31,0,0,4,0,0,swap: "};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        ck_assert_msg(text_starts_with(sheet, rows[i]), "%s", sheet);
        sheet = strchr(sheet, '\n') + 1;
    }
    ck_assert_str_eq(sheet, "");
}
END_TEST

static const char *const NAMES[][2] = {{"=1+1.yaml", "'=1+1.yaml"},
                                       {"@a", "'@a"},
                                       {" -a", "' -a"},
                                       {"007", "'007"},
                                       {"TRUE", "'TRUE"},
                                       {"a,\"b\"", "\"a,\"\"b\"\"\""},
                                       {"a;=1", "\"a;'=1\""},
                                       {"zoë.yaml", "zoë.yaml"}};

START_TEST(a_name_stays_text) {
    ASSERT_CONTAINS(output_of(mark_in_scratch(
                        text_format(test_arena(), "set.yaml %s", shell_quote(NAMES[_i][0])))),
                    text_format(test_arena(), "\n%s,0,31,", NAMES[_i][1]));
}
END_TEST

START_TEST(a_name_cannot_add_a_row) {
    const char *sheet = output_of(mark_in_scratch("set.yaml 'a\nb\r\033c'"));
    ck_assert_str_eq(strpbrk(strchr(sheet, '\n') + 1, "\n\r\033"), "\n");
}
END_TEST

START_TEST(an_answer_does_not_replace_a_bundled_file) {
    scratch_file("naturals.yaml", "ifp: 1\ndefinitions: ['N(x) := x = x']\ntheorems:\n"
                                  "  zero: {statement: N(0), proof: refl}\n"
                                  "  one: {statement: N(1), proof: refl}\n");
    scratch_file("good.yaml", "ifp: 1\nimport: [naturals.yaml]\ntheorems:\n" ONE);
    const Result result = mark_in_scratch("set.yaml ./naturals.yaml good.yaml");
    ASSERT_CONTAINS(output_of(result), "\n./naturals.yaml,0,31,");
    ASSERT_CONTAINS(result.out, "\ngood.yaml,4,31,");
    ASSERT_CONTAINS(result.err, "set.yaml:2:10: warning: naturals.yaml is an answer");
}
END_TEST

START_TEST(check_warns_of_a_hidden_file) {
    scratch_file("naturals.yaml", "ifp: 1\n");
    const char *path = scratch_file("a.yaml", "ifp: 1\nimport: [naturals]\n");
    const Result result = ifp("check %s", shell_quote(path));
    ck_assert_int_eq(result.status, 0);
    ASSERT_CONTAINS(result.err, "a.yaml:2:10: warning: ");
    ASSERT_CONTAINS(result.err, "naturals.yaml hides the bundled file");
    const Result json = ifp("check --json %s", shell_quote(path));
    ASSERT_CONTAINS(json.out, "hides the bundled file");
    ck_assert_str_eq(json.err, "");
    scratch_file("a.yaml", "ifp: 1\nimport: [./naturals]\n");
    ck_assert_str_eq(ifp("check %s proofs/gray.yaml gray", shell_quote(path)).err, "");
}
END_TEST

START_TEST(json_has_each_exercise) {
    scratch_file("a.yaml", "ifp: 1\ntheorems:\n" ONE "  odd: {statement: 0 = 0, proof: refl}");
    const char *json =
        text_squeeze(test_arena(), output_of(mark_in_scratch("--json set.yaml a.yaml b.yaml")));
    ASSERT_CONTAINS(json, "\"out_of\": 31, \"answers\": [ { \"file\": \"a.yaml\", \"marks\": 4,");
    ASSERT_CONTAINS(json, "\"marks\": 4, \"out_of\": 4, \"status\": \"checked\", \"reason\": null");
    ASSERT_CONTAINS(json, "\"marks\": 0, \"out_of\": 8, \"status\": \"changed\"");
    ASSERT_CONTAINS(json,
                    "}, { \"file\": \"b.yaml\", \"marks\": 0, \"out_of\": 31, \"error\": \"c");
    ck_assert(text_ends_with(json, "\"remarks\": [] } ] }"));
}
END_TEST

START_TEST(a_set_must_load_and_have_exercises) {
    scratch_file("bad.yaml", replaced(SET, "proof: zero", "proof: refl"));
    static const char *const sets[][2] = {{"bad.yaml a", "the set has errors"},
                                          {"none.yaml a", "cannot find the file"},
                                          {"gray a", "has no exercise"}};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        const Result result = mark_in_scratch(sets[i][0]);
        ck_assert_int_eq(result.status, 1);
        ck_assert_str_eq(result.out, "");
        ASSERT_CONTAINS(result.err, sets[i][1]);
    }
    ck_assert_int_eq(mark_in_scratch("set.yaml").status, 2);
}
END_TEST

START_TEST(bundled_solutions_earn_everything_and_the_exercises_nothing) {
    const Paths sets = paths_matching("proofs/exercises/*.yaml");
    ck_assert_uint_ge(sets.count, 3);
    for (size_t i = 0; i < sets.count; i++) {
        const char *set = sets.items[i];
        const char *solved =
            output_of(ifp("mark --json %s %s", set, replaced(set, "exercises", "solutions")));
        ASSERT_LACKS(solved, "\"marks\": 0");
        ASSERT_CONTAINS(solved, "\"remarks\": []");
        ASSERT_LACKS(output_of(ifp("mark --json %s %s", set, set)), "\"checked\"");
    }
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_cheat_earns_nothing, CHEATS);
    ADD_TABLE_TEST(tests, honest_work_keeps_its_marks, HONEST);
    ADD_TABLE_TEST(tests, a_name_stays_text, NAMES);
    tcase_add_test(tests, limits_that_stop_check_cost_only_their_own_proofs);
    tcase_add_test(tests, a_proof_that_passes_its_time_is_given_up);
    tcase_add_test(tests, an_answer_that_cannot_be_read_gets_its_row);
    tcase_add_test(tests, a_name_cannot_add_a_row);
    tcase_add_test(tests, an_answer_does_not_replace_a_bundled_file);
    tcase_add_test(tests, check_warns_of_a_hidden_file);
    tcase_add_test(tests, json_has_each_exercise);
    tcase_add_test(tests, a_set_must_load_and_have_exercises);
    tcase_add_test(tests, bundled_solutions_earn_everything_and_the_exercises_nothing);
}
