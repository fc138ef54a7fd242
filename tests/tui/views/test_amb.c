/* Races on the screen, Gray codes as inputs, and arithmetic at the prompt. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void enter_input(const char *text) {
    press("i");
    type_in(text);
    press("Enter");
}

/* The step at which a side wins is one before that of `ifp reduce --trace`. */
START_TEST(a_race_shows_both_sides_and_then_its_winner) {
    ASSERT_CONTAINS(
        output_of(ifp("reduce gtos.yaml 'gtos (late 20 R:R...)' --trace --digits 1 --steps 30")),
        "26  0 : ");
    screen_start(80, 24, "\"$IFP\" gtos.yaml -e 'gtos (late 20 R:R...)'");
    AWAIT("step 0");
    press("1 0 Right");
    ASSERT_CONTAINS(AWAIT("left  gtos ‹ … ‹ input[0]"), "right gtos ‹ … ‹ input[1]");
    press("M");
    const char *screen = AWAIT("side ‹ late ‹ input digit 0");
    ASSERT_CONTAINS(screen, "waits: gtos ‹ start ‹ side ‹ input digit 1");
    ASSERT_CONTAINS(line_with(screen, "●0"), "running");
    press("n");
    screen = AWAIT("Digit 0: the right side is a value first.");
    ASSERT_CONTAINS(screen, "needed: gtos ‹ start ‹ side ‹ input digit 1");
    ASSERT_CONTAINS(line_with(screen, "✗"), "dropped");
    ASSERT_CONTAINS(line_with(screen, "━✓"), "wins at step 25");
    press("n k Enter");
    ASSERT_CONTAINS(AWAIT("step 6 ━"), "Digit 0: both sides take each step.");
}
END_TEST

START_TEST(two_bottoms_stop_the_output_and_the_screen_says_why) {
    screen_start(80, 24, "\"$IFP\" gtos.yaml");
    AWAIT("step 0");
    enter_input("R⊥⊥L...");
    press("n n M");
    AWAIT("Digit 1: both sides are ⊥, so the output stops here.");
    const char *screen = AWAIT("input digit 2");
    ASSERT_CONTAINS(screen, "input digit 1");
    ASSERT_CONTAINS(screen, "digit 2 must be R, not ⊥");
}
END_TEST

START_TEST(holding_up_a_digit_gives_other_digits_of_the_same_number) {
    screen_start(80, 24, "\"$IFP\" gtos.yaml -e 'gtos (stog (sd 1/3))'");
    AWAIT("step 0");
    enter_input("1/3");
    press("x 4 n");
    AWAIT("result    1 −1  1[−1]");
    press("Z");
    const char *screen = AWAIT("result    0  1  0 [1]");
    ASSERT_CONTAINS(screen, "Gray     ~R  R");
    ASSERT_CONTAINS(screen, "x = 1/3.");
    ASSERT_CONTAINS(screen, "Gray digit 0 is late. Before, the result was 1:−1:1:−1:…");
    press("Z l");
    ASSERT_CONTAINS(AWAIT("no number has this Gray code"), "Gray      ⊥  R");
    press("h Z");
    AWAIT("result    1 −1  1[−1]");
}
END_TEST

START_TEST(the_explorer_s_keys_change_a_gray_code) {
    screen_start(80, 24, "\"$IFP\" gtos.yaml -e 'gtos (stog (sd 1/2))'");
    AWAIT("step 0");
    press("x l Z");
    AWAIT("gtos (R:L:R:L...)");
    press("k");
    ASSERT_CONTAINS(AWAIT("gtos (R:⊥:R:L...)"), "x = 1/2.");
    press("c c");
    AWAIT("gtos (R:R:R:L...)");
    press(">");
    AWAIT("x = 33/64.");
}
END_TEST

START_TEST(a_digit_of_a_raced_stream_is_calculated) {
    screen_start(100, 40, "\"$IFP\" gtos.yaml");
    AWAIT("step 0");
    press("n C G");
    ASSERT_CONTAINS(AWAIT("the rest is not asked for"), "digit 1 of gtos");
    AWAIT("= 0 : 0 : ");
}
END_TEST

START_TEST(gtos_keeps_running_on_arithmetic) {
    screen_start(80, 24, "\"$IFP\" gtos.yaml");
    AWAIT("step 0");
    enter_input("sqrt(1/2)");
    ASSERT_CONTAINS(AWAIT("round-trip.yaml is now open"), "gtos (stog (root (sd 1/2)))");
}
END_TEST

START_TEST(a_race_is_offered_on_the_condition_at_hand) {
    scratch_file("t.yaml",
                 "ifp: 1\nimport: [gray.yaml]\ntheorems:\n  t:\n"
                 "    statement: forall x. B(x) when x <= 0 -> B(x) when not x <= 0 -> conc B(x)\n"
                 "    proof:\n      - fix: x\n      - assume: a b\n      - todo\n");
    screen_start(80, 24, "\"$IFP\" t.yaml");
    AWAIT("todo");
    press("Enter");
    AWAIT("race: on: x ≤ 0");
    press("Enter");
    AWAIT("2 holes");
    press("Enter");
    AWAIT("1 hole");
    press("Enter");
    AWAIT("checked beyond IFP");
}
END_TEST

START_TEST(a_program_with_no_amb_has_no_race_to_show) {
    screen_start(80, 24, "\"$IFP\" gray.yaml");
    AWAIT("step 0");
    press("M");
    AWAIT("This program has no Amb");
}
END_TEST

START_TEST(the_prompt_takes_arithmetic) {
    screen_start(80, 24, "\"$IFP\"");
    AWAIT("step 0");
    press("x");
    enter_input("sqrt(1/8)");
    ASSERT_CONTAINS(AWAIT("root needs 1/2 ≤ y"), "gray.yaml › stog");
    enter_input("1/3 * sqrt(2/7)");
    const char *screen = AWAIT("stog (product (sd 1/3) (root (sd 2/7)))");
    ASSERT_CONTAINS(screen, "x ≈ 0.1781742.");
    ASSERT_CONTAINS(screen, "the proofs of root and");
    press("4 n");
    AWAIT("Gray      R  R");
    enter_input("sqrt(1/4)");
    AWAIT("stog (root (sd 1/4))");
    press("<");
    ASSERT_CONTAINS(AWAIT("root needs 1/2 ≤ y, but here y·y = 15/64"), "stog (root (sd 1/4))");
}
END_TEST

START_TEST(a_user_s_file_is_not_left_for_arithmetic) {
    scratch_file("t.yaml", "ifp: 1\nimport: [gray.yaml]\nexamples: [stog (sd 1/3)]\n");
    screen_start(80, 24, "\"$IFP\" t.yaml");
    AWAIT("step 0");
    enter_input("sqrt(1/2)");
    AWAIT("this needs the theorem root, so import arithmetic.yaml");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_race_shows_both_sides_and_then_its_winner);
    tcase_add_test(tests, two_bottoms_stop_the_output_and_the_screen_says_why);
    tcase_add_test(tests, holding_up_a_digit_gives_other_digits_of_the_same_number);
    tcase_add_test(tests, the_explorer_s_keys_change_a_gray_code);
    tcase_add_test(tests, a_digit_of_a_raced_stream_is_calculated);
    tcase_add_test(tests, gtos_keeps_running_on_arithmetic);
    tcase_add_test(tests, a_race_is_offered_on_the_condition_at_hand);
    tcase_add_test(tests, a_program_with_no_amb_has_no_race_to_show);
    tcase_add_test(tests, the_prompt_takes_arithmetic);
    tcase_add_test(tests, a_user_s_file_is_not_left_for_arithmetic);
}
