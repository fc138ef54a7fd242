/* The calculation view. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void start(const char *arguments, const char *keys) {
    screen_start(80, 24, "\"$IFP\" %s", arguments);
    AWAIT("? help");
    press(keys);
}

START_TEST(the_screen_says_why_digit_1_never_comes_and_digit_2_does) {
    start("", "n");
    AWAIT("step 9");
    press("C 6 Right");
    const char *screen = AWAIT("sgh (minus (0...)) is back from line 4, so it never finishes");
    ASSERT_CONTAINS(screen, "Calculation • digit 1 of stog (1:0...)");
    ASSERT_CONTAINS(line_with(screen, "4 = sgh (minus (0...))"), "sgt (1 : p) = minus p");
    ASSERT_CONTAINS(line_with(screen, "6 = sgh (minus (0...))"), "sgh (0 : p) = sgh p");
    press("> 9 Right");
    screen = AWAIT("by ⇝ᵖ, n = 34");
    ASSERT_CONTAINS(AWAIT("= R "), "sgt (0 : p) = 1 : sgt p");
    ASSERT_CONTAINS(screen, "digit 2 of");
}
END_TEST

static const char *const LIT[][3] = {{"", "4 Right", "▶  1 → minus (tail p);"},
                                     {"stages.yaml", "4 Right", "▶  1 → minus (tail p);"},
                                     {"", "4 Right", "stog › sgt"}};

START_TEST(the_clause_and_the_step_of_the_last_equation_are_lit) {
    start(LIT[_i][0], "C");
    press(LIT[_i][1]);
    AWAIT(LIT[_i][2]);
}
END_TEST

START_TEST(over_a_call_and_back) {
    scratch_file("sqrt.yaml", read_text("tests/release/1/course/sqrt.yaml"));
    start("sqrt.yaml", "C Enter");
    AWAIT("⋮ ");
    press("BSpace");
    AWAIT(" 0 calls");
    press("G");
    AWAIT("= 4 ");
    AWAIT(" calls • by ⇝ᵖ, n = 7931658888617");
}
END_TEST

START_TEST(the_next_call_of_a_program_is_found) {
    start("", "C /");
    AWAIT("One of stog, ");
    type_in("minus\r");
    AWAIT(" 5 calls");
    press(";");
    AWAIT(" 12 calls");
    type_in("/stog_fused\r");
    AWAIT_GONE(" 12 calls");
    press("Escape");
    ASSERT_CONTAINS(AWAIT("Cancelled."), " 12 calls");
    type_in(">/sgt\r");
    AWAIT("No later line calls sgt.");
}
END_TEST

START_TEST(a_far_line_is_the_same_from_either_side) {
    start("-e 'stog (sd 5/7)'", "C");
    type_in(":70000\r");
    const char *first = line_with(AWAIT("70000 = "), "70000 = ");
    type_in(":99000\r");
    AWAIT("99000 = ");
    type_in(":70000\r");
    AWAIT_GONE("99000 = ");
    ck_assert_str_eq(line_with(AWAIT("70000 = "), "70000 = "), first);
    press("Left");
    AWAIT(" 69998 calls");
}
END_TEST

START_TEST(it_plays_to_the_end_and_saves_as_latex) {
    start("-e 'sgh (0:0:1...)'", "C + + + + Space");
    AWAIT("nothing is left to work out");
    type_in("Wboard.tex\r");
    AWAIT("Saved board.tex");
    ASSERT_CONTAINS(read_text(in_scratch("board.tex")), "\\term{4}{");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_screen_says_why_digit_1_never_comes_and_digit_2_does);
    ADD_TABLE_TEST(tests, the_clause_and_the_step_of_the_last_equation_are_lit, LIT);
    tcase_add_test(tests, over_a_call_and_back);
    tcase_add_test(tests, the_next_call_of_a_program_is_found);
    add_costly_test(tests, a_far_line_is_the_same_from_either_side);
    tcase_add_test(tests, it_plays_to_the_end_and_saves_as_latex);
}
