/* ifp gtos, and ifp stog on arithmetic. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

/* The arguments, the start of the output, and a part of its rest. */
static const char *const CONVERTED[][3] = {
    {"gtos 'bot:R:L...' --digits 4", "0:0:0:0\n", "x         0\n"},
    {"gtos 'R⊥RL...' --digits 4", "1:0:0:0\n", "interval  [7/16, 9/16]\n"},
    {"gtos -1 --digits 3", "−1:−1:−1\n", "Gray      stog (sd −1)\n"},
    {"gtos 3/8 --digits 300 --stage raw", "", "✓ x is in the interval of 300 digits"},
    {"gtos 'late 9000 R:R...' --digits 2", "0:1\n", "x         1/3\n"},
    {"gtos RLL", "1:1:1:⊥\n", "x         any in [3/4, 1]\n"},
    {"gtos R_R", "1:0:⊥\n", "Gray      R:⊥:R, and no more\n"},
    {"gtos 'sqrt(1/2)' --digits 60", "1:", "x         ≈ 0.707106781187\n"},
    {"gtos 'L...' --digits 1 --core", "Pair(Left(Left(Nil)), bot)\n", ""},
    {"stog 'sqrt(1/2)' --digits 8", "RLRRLRRR\n", "root (sd 1/2)\n          by root, extracted"},
    {"stog '1/3 * sqrt(2/7)' --digits 100", "RRLRRRLRRLRL", "100 of 100 digits agree"},
    {"stog '-sqrt(1/2)' --digits 2 --stage fused", "LL\n", "t^1(x) ≈ −0.414213562373 < 0"},
    {"stog 'sqrt(1/2) / sqrt(1/2)' --digits 3", "RLL\n", "t^1(x) = −1 < 0"},
};

START_TEST(digits_come_first_and_are_checked) {
    const char *out = output_of(ifp("%s", CONVERTED[_i][0]));
    ck_assert_msg(text_starts_with(out, CONVERTED[_i][1]), "%s", out);
    ASSERT_CONTAINS(out, CONVERTED[_i][2]);
}
END_TEST

START_TEST(a_code_with_two_bottoms_gets_an_account) {
    const Result two = ifp("gtos R:bot:R:bot:L...");
    ck_assert_int_eq(two.status, 1);
    ck_assert(text_starts_with(two.out, "1:0:⊥\n"));
    ASSERT_LACKS(two.out, "✓");
    ASSERT_CONTAINS(two.err, "stops after 2 digits, as neither side wins the next race:\n"
                             "ifp:   the left waits for Gray digit 1, which is ⊥\n"
                             "ifp:   the right waits for Gray digit 3, which is ⊥\n");
    ASSERT_CONTAINS(two.err, "so digit 3 must be L, not ⊥");
    ASSERT_CONTAINS(ifp("gtos bot:L...").err, "the right gives up on the L at Gray digit 1");
    const Result early = ifp("gtos R:bot:R:bot:L... --digits 2");
    ck_assert_int_eq(early.status, 0);
    ASSERT_CONTAINS(early.err, "no number has this Gray code");
}
END_TEST

static const char *const REFUSED[][2] = {
    {"gtos 3/2", "3/2 is outside [−1, 1]"},
    {"gtos R:X", "is not a Gray code, a number or signed digits"},
    {"gtos R:1", "<input>:1:3: error: expected a Gray digit"},
    {"stog 'sqrt(1/5)'",
     "<input>:1:1: error: sqrt takes a number from 1/4 to 1: root needs 1/2 ≤ y"},
    {"stog '1/2 / (1/3)'", "quotient needs |x| ≤ y"},
};

START_TEST(bad_input_gives_no_digits) {
    const Result result = ifp("%s", REFUSED[_i][0]);
    ck_assert_int_eq(result.status, 1);
    ck_assert_str_eq(result.out, "");
    ASSERT_CONTAINS(result.err, REFUSED[_i][1]);
}
END_TEST

START_TEST(a_program_that_is_run_out_of_range_is_warned_of) {
    ASSERT_CONTAINS(ifp("run arithmetic.yaml 'stog (root (sd 1/9))'").err,
                    "root needs 1/2 ≤ y, but here y·y = 1/9, so y = 1/3; so no theorem speaks");
    ck_assert_str_eq(ifp("run arithmetic.yaml 'root (sd 1/4)'").err, "");
}
END_TEST

START_TEST(a_digit_that_is_given_up_at_zero_is_said_to_be_at_zero) {
    const Result result = ifp("stog '1/2 * 0' --digits 3");
    ck_assert(text_starts_with(result.out, "⊥RL\n"));
    ck_assert_str_eq(result.err, "ifp: digit 0: t^0(x) is exactly 0, where no digit need come, and "
                                 "none came within the work bound\n");
}
END_TEST

START_TEST(endless_digits_stop_at_a_closed_pipe) {
    const Result result = shell("\"$IFP\" gtos 'bot:R:L...' --digits all | head -c 9");
    ck_assert_str_eq(result.out, "0:0:0:0:0");
    ck_assert_str_eq(result.err, "");
}
END_TEST

START_TEST(a_file_called_gtos_still_opens_by_that_name) {
    ck_assert_int_eq(ifp("gtos").status, 2);
    scratch_file("gtos.yaml", "ifp: 1\ntheorems:\n  mine: {statement: 0 = 0, proof: refl}\n");
    ASSERT_CONTAINS(output_of(shell("cd %s && \"$IFP\" gtos", scratch_folder())), "mine");
    ASSERT_CONTAINS(output_of(shell("cd %s && \"$IFP\" gtos 0", scratch_folder())), "0:0:0");
}
END_TEST

START_TEST(check_says_which_theorems_go_beyond_ifp) {
    const char *out = output_of(ifp("check gtos.yaml"));
    ASSERT_CONTAINS(out, "✓ gtos : G ⊆ S2\n      checked beyond IFP");
    ASSERT_CONTAINS(out, "G(−x) → G(x)\n      checked, no axioms");
    ck_assert_str_eq(output_of(shell("\"$IFP\" check --json gtos.yaml | "
                                     "jq -c '[.. | select(.beyond_ifp?) | .name]'")),
                     "[\"side\",\"start\",\"gtos\"]\n");
}
END_TEST

START_TEST(latex_sets_a_restriction_as_a_subscript) {
    const char *out = output_of(ifp("export latex gtos.yaml"));
    ASSERT_CONTAINS(out, "\\textbf{B}(x)|_{x \\ne  0}");
    ASSERT_CONTAINS(out, "\\downdownarrows");
    ASSERT_LACKS(out, "\\codepoint{");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, digits_come_first_and_are_checked, CONVERTED);
    tcase_add_test(tests, a_code_with_two_bottoms_gets_an_account);
    ADD_TABLE_TEST(tests, bad_input_gives_no_digits, REFUSED);
    tcase_add_test(tests, a_program_that_is_run_out_of_range_is_warned_of);
    add_costly_test(tests, a_digit_that_is_given_up_at_zero_is_said_to_be_at_zero);
    tcase_add_test(tests, endless_digits_stop_at_a_closed_pipe);
    tcase_add_test(tests, a_file_called_gtos_still_opens_by_that_name);
    tcase_add_test(tests, check_says_which_theorems_go_beyond_ifp);
    tcase_add_test(tests, latex_sets_a_restriction_as_a_subscript);
}
