/* check, extract, and what all commands share: usage, exit codes, and where output goes. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static const struct {
    const char *arguments;
    int status;
    const char *text; /* in stdout for status 0, and otherwise in stderr */
} RUNS[] = {
    {"--help", 0, "ifp check FILE..."},
    {"check --help", 0, "ifp extract FILE THEOREM"},
    {"--version", 0, "ifp " IFP_VERSION "\n"},
    {"check gray", 0, "✓ minus : ∀x. S(−x) → S(x)\n      checked, no axioms\n"},
    {"check gray.yaml", 0, "✓ stog : S ⊆ G\n      checked, from "},
    {"check --ascii gray", 0, "+ minus : forall x. S(-x) -> S(x)\n"},
    {"check gray -- tests/cases/accept/renaming.yaml", 0, "renaming.yaml: 2 theorems checked"},
    {"extract gray stog", 0, "stog : 3^ω ⇒ 2^ω\nstog p = sgh p : stog (sgt p)\n"},
    {"extract gray sgh", 0, "sgh p = case head p of {−1 → L; 1 → R; 0 → sgh (tail p)}\n"},
    {"extract gray stog --stage raw", 0, "mon_G"},
    {"extract gray bounded --core", 0, "Nil\n"},
    {"extract gray plus --stage=simplified --core", 0, "rec (\\"},
    {"extract gray minus --rewrites", 0, "\n1. "},
    {"extract gray inv", 0, "inv a = case a of {L → R; R → L}"},
    {"check missing.yaml", 1, "ifp: error: cannot find the file 'missing.yaml'"},
    {"check tests", 1, "tests is a directory"},
    {"check tests/cases/reject/hole.yaml gray", 1, "hole.yaml:7:9: error: "},
    {"extract gray stgo", 1, "did you mean stog?"},
    {"extract tests/cases/reject/hole.yaml exercise", 1, "exercise has no program: 1 hole"},
    {"extract tests/cases/reject/circular.yaml anything", 1, "circular.yaml:5:12: error: "},
    {"run tests/cases/reject/circular.yaml L", 1, "stopping, as the file has errors"},
    {"check", 2, "usage: ifp check FILE..."},
    {"extract gray", 2, "usage: ifp extract FILE THEOREM"},
    {"extract gray stog more", 2, "usage: ifp extract"},
    {"chekc gray", 2, "there is no command chekc; did you mean check?"},
    {"check gray --stage raw", 2, "check does not take --stage"},
    {"extract gray stog --stge raw", 2, "did you mean --stage?"},
    {"extract gray stog --stage", 2, "--stage needs a value"},
    {"extract gray stog --stage cooked", 2, "not 'cooked'"},
    {"extract gray stog --stage fused", 2, "only ifp stog has the stage fused"},
    {"extract gray stog --core=yes", 2, "--core takes no value"},
};

START_TEST(commands_exit_and_report_as_documented) {
    const Result result = ifp("%s", RUNS[_i].arguments);
    ASSERT_CONTAINS(RUNS[_i].status ? result.err : result.out, RUNS[_i].text);
    ck_assert_int_eq(result.status, RUNS[_i].status);
    if (RUNS[_i].status != 1)
        ck_assert_str_eq(RUNS[_i].status ? result.out : result.err, "");
}
END_TEST

START_TEST(check_accounts_for_every_theorem) {
    const char *path = scratch_file("a.yaml", "ifp: 1\ndefinitions: [Yes := 0 = 0]\ntheorems:\n"
                                              "  open: {statement: False, proof: todo}\n"
                                              "  lost: {statement: Flase, proof: todo}\n");
    const char *listing = ifp("check %s", path).out;
    ASSERT_CONTAINS(ifp("check --json %s", path).out, "\"text\": \"Yes := 0 = 0\"");
    ASSERT_CONTAINS(listing, "a.yaml: 1 error, 1 hole\n");
    ASSERT_CONTAINS(listing, "✗ lost\n      not checked\n");
    ASSERT_CONTAINS(text_squeeze(test_arena(), ifp("check --json %s", path).out),
                    "\"unread\": [ \"lost\" ]");
}
END_TEST

START_TEST(an_expression_that_may_mislead_gets_a_note) {
    ASSERT_CONTAINS(ifp("run gray 'stog L'").err, "does not fit the type stog : 3^ω ⇒ 2^ω");
    ASSERT_LACKS(ifp("run gray 'stog (1 : bot)'").err, "does not fit");
    const char *path =
        scratch_file("a.yaml", "ifp: 1\nimport: [naturals]\ntheorems:\n"
                               "  head: {statement: N subset N, proof: [fix: x, assume: n, n]}\n");
    ASSERT_CONTAINS(ifp("check %s", path).err, "head is also part of the notation");
    ASSERT_CONTAINS(ifp("run %s 'head (nat 1)'", path).err, "for the theorem, write (head) M");
    const Result meant = ifp("run %s '(head) (nat 1)'", path);
    ck_assert_str_eq(meant.out, "1\n");
    ck_assert_str_eq(meant.err, "");
}
END_TEST

START_TEST(an_endless_value_that_is_no_stream_is_cut_short) {
    const Result result =
        ifp("%s gray 'rec (\\x. Left(x))' --digits 4", _i ? "run" : "reduce --steps 1e9");
    ASSERT_CONTAINS(result.err, "cut off after 100 nodes");
    ck_assert_uint_eq(strlen(result.out), 100 * strlen("Left()") + strlen("…\n"));
}
END_TEST

START_TEST(a_long_formula_breaks_between_its_atoms) {
    const char *path = scratch_file(
        "a.yaml", "ifp: 1\nimport: [naturals]\ntheorems:\n"
                  "  a: {statement: N(1000000 + 1) and N(2000000 + 2000000), proof: todo}\n");
    ASSERT_CONTAINS(shell("COLUMNS=40 \"$IFP\" check %s", path).out, " N(2000000 + 2000000)\n");
}
END_TEST

START_TEST(a_fault_shows_its_line_a_caret_and_a_counterexample) {
    ck_assert_str_eq(shell("cd tests/cases/reject && \"$IFP\" check arith-strict.yaml").err,
                     "arith-strict.yaml:8:9: error: arith cannot prove 0 < x\n"
                     "    8 |       - arith  # here\n"
                     "      |         ^^^^^\n"
                     "  given  |2x − 1| ≤ 1\n"
                     "  it fails at x = 0\n");
}
END_TEST

START_TEST(bundled_files_are_found_from_anywhere) {
    const char *folder = shell_quote(scratch_folder());
    const char *wanted = output_of(ifp("check gray"));
    ck_assert_str_eq(output_of(shell("cd %s && \"$IFP\" check gray", folder)), wanted);
    ck_assert_str_eq(output_of(shell("cd %s && mkdir bin gray && ln -s \"$IFP\" bin/linked && "
                                     "PATH=$PWD/bin:$PATH linked check gray",
                                     folder)),
                     wanted);
}
END_TEST

START_TEST(the_c_locale_gets_ascii) {
    ASSERT_CONTAINS(output_of(shell("LC_ALL=C \"$IFP\" extract gray sgh")),
                    "{-1 -> L; 1 -> R; 0 -> sgh (tail p)}");
}
END_TEST

START_TEST(escapes_in_names_and_paths_do_not_reach_the_terminal) {
    const Result result =
        ifp("check %s", shell_quote(scratch_file("a\033[2J\n.yaml", "ifp: 1\n\"\\e[2J\": 1")));
    ASSERT_CONTAINS(result.err, "a<U+001B>[2J<U+000A>.yaml:2:1: error: unknown key '<U+001B>[2J'");
    ASSERT_LACKS(result.err, "\033");
}
END_TEST

/* Ways in which standard output can fail. The fifo's only reader is closed before ifp starts. */
static const char *const BROKEN_OUTPUTS[] = {
    "exec >&-", "mkfifo pipe && exec 3<>pipe >pipe 3<&-", "exec >limited && ulimit -f 1",
    "if [ -w /dev/full ]; then exec >/dev/full; else exec >&-; fi"};

START_TEST(output_that_cannot_be_written_is_a_failure) {
    const Result result = shell("cd %s && %s && \"$IFP\" extract gray stog --stage raw",
                                shell_quote(scratch_folder()), BROKEN_OUTPUTS[_i]);
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.err, "ifp: error: cannot write the output: ");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_long_formula_breaks_between_its_atoms);
    tcase_add_test(tests, check_accounts_for_every_theorem);
    tcase_add_test(tests, an_expression_that_may_mislead_gets_a_note);
    add_sweep(tests, an_endless_value_that_is_no_stream_is_cut_short, 2);
    ADD_TABLE_TEST(tests, commands_exit_and_report_as_documented, RUNS);
    tcase_add_test(tests, a_fault_shows_its_line_a_caret_and_a_counterexample);
    tcase_add_test(tests, bundled_files_are_found_from_anywhere);
    tcase_add_test(tests, the_c_locale_gets_ascii);
    tcase_add_test(tests, escapes_in_names_and_paths_do_not_reach_the_terminal);
    ADD_TABLE_TEST(tests, output_that_cannot_be_written_is_a_failure, BROKEN_OUTPUTS);
}
