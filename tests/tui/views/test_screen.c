/* Every view, at both sizes and in both character sets, and the keys that run a program. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

/* Each view is opened at step 95 of the opening example. The texts are respelt for ASCII. */
static const struct {
    const char *keys;
    const char *shows[3];
} VIEWS[] = {
    {"", {"COIND S ⊆ G", "stog p = sgh p : stog (sgt p)", "✓ checked, 4 axioms"}},
    {"v", {"─ COIND", "─ ∀⁺", "S ⊆ G"}},
    {"r", {"Program • raw", "mon_G", "step 95"}},
    {"w", {"Rewrites • raw", "Next, inlining:", "0 of "}},
    {"a l l", {"Realizability", "(f p) r G(x)", "p r S(x) =ν"}},
    {"Tab Tab z", {"Every number with signed digits", "⊢ S ⊆ G", "coinduction"}},
    {"BTab Enter", {"Term at digit 1", "Next, by rule β", "p := tail"}},
    {"x", {"pin it to [3/8, 5/8]", "3 read", "Digit 1 may stay ⊥"}},
    {"R", {"one recursion", "(by hand)", "digit 3 came at step 95"}},
    {"b", {"sgh (sgt (sgt (sgt (1 : 0...))))", "witnessed", "a position never finishes"}},
    {"d", {"P ⊆ Φ(P)", "S(x) :=ν ∃d∈SD. II(d, x) ∧ S(2x − d)", "f = mon f ∘ s"}},
    {"D", {"t(x) := 1 − 2·|x|", "All definitions", "The tent map"}},
    {"?", {"play or pause", "run to the next digit", "esc close"}},
    {"o", {"Theorems", "Examples", "∀x. S(x) → S(t(x))"}},
    {"T", {"A proof is a program", "1 of ", "and_swap (a, b) = (b, a)"}},
};

START_TEST(each_view_reads_at_both_sizes_in_both_character_sets) {
    const bool large = _i % 2;
    const Charset charset = _i / 2 % 2 ? CHARSET_ASCII : CHARSET_UNICODE;
    screen_start(large ? 160 : 80, large ? 48 : 24, "\"$IFP\" %s",
                 charset == CHARSET_ASCII ? "--ascii" : "");
    AWAIT("step 0");
    press("3 n");
    AWAIT("step 95");
    press(VIEWS[_i / 4].keys);
    for (size_t k = 0; k < COUNT_OF(VIEWS[0].shows); k++) {
        const char *screen = AWAIT(text_visible(test_arena(), VIEWS[_i / 4].shows[k], charset));
        ASSERT_LACKS(screen, "<U+");
        for (const char *byte = screen; charset == CHARSET_ASCII && *byte; byte++)
            if ((unsigned char)*byte >= 0x80)
                ck_abort_msg("not ASCII:\n%s", screen);
    }
}
END_TEST

static void start(const char *arguments) {
    screen_start(80, 24, "\"$IFP\" %s", arguments);
    AWAIT("? help");
}

static void enter_input(const char *key, const char *text) {
    press(key);
    type_in(text);
    press("Enter");
}

START_TEST(space_makes_digits_appear_and_q_quits) {
    start("");
    press("Space");
    AWAIT("n=95       R ⊥ R[L]⊥");
    press("Space");
    AWAIT("space play");
    press("q");
    AWAIT("exit 0");
}
END_TEST

START_TEST(arrows_and_counts_step_exactly) {
    start("");
    press("3 3 Right");
    ASSERT_CONTAINS(line_with(AWAIT("step 33"), "n=33"), " R ⊥ ⊥ ⊥");
    press("Right");
    ASSERT_CONTAINS(line_with(AWAIT("step 34"), "n=34"), " R ⊥[R]⊥");
    press("Left");
    ASSERT_LACKS(AWAIT("step 33"), "n=34");
    press("n n");
    AWAIT("step 95");
    press("p");
    AWAIT("step 34");
    press("0");
    AWAIT("step 0");
}
END_TEST

START_TEST(speed_goes_from_steps_to_digits) {
    start("");
    press("+");
    AWAIT("Speed: 2 digits/s");
    press("- -");
    AWAIT("Speed: 64 steps/s");
    press("Space");
    ASSERT_CONTAINS(AWAIT("n=34"), "▶ 64 steps/s");
}
END_TEST

/* The step of digit 39 is from the conformance table. */
START_TEST(a_jump_lands_exactly_and_stepping_goes_on_from_there) {
    start("-e 'stog (sd 1/3)'");
    enter_input(":", "1e13");
    AWAIT("step 10000000000000");
    AWAIT("▶40 ");
    press("p");
    AWAIT("step 9345848836049");
    press("Left");
    AWAIT("▶39 ");
    press("Right");
    ASSERT_CONTAINS(AWAIT("▶40 "), "step 9345848836049");
}
END_TEST

START_TEST(the_four_kinds_of_bottom_are_told_apart) {
    start("-e 'bot : (\\x. x x) (\\x. x x) : rec (\\f x. f (Left(x))) Nil : L : Nil'");
    press("9 Right");
    const char *screen = AWAIT("step 9");
    ASSERT_CONTAINS(screen, "0 stuck");
    ASSERT_CONTAINS(screen, "1 never finishes");
    ASSERT_LACKS(screen, "not known");
    enter_input(":", "1e30");
    ASSERT_CONTAINS(AWAIT("2 not known past step"), "⊥ ⊥ ? L");
}
END_TEST

START_TEST(long_work_shows_progress_and_can_be_cancelled) {
    start("-e 'stog (sd 0.70710678)'");
    press("2 n");
    const char *before = line_with(AWAIT("[L]"), "step ");
    /* In one write, so that the work cannot be over before the escape is read. */
    type_in(":1e9999\r\033");
    ASSERT_CONTAINS(AWAIT("Cancelled."), strstr(before, "step "));
    press("9 9 9 9 9 n");
    AWAIT("Working…");
    press("?");
    AWAIT("play or pause");
}
END_TEST

static const char *const INPUTS[][2] = {{"-5/7", "stog (sd −5/7)"},
                                        {"0.1", "stog (sd "},
                                        {"0:(1:-1)...", "stog (0:(1:−1)...) • x = 1/6"},
                                        {"plus (nat 1) (nat 1)", "• plus (nat 1) (nat 1)"}};

START_TEST(inputs_of_each_kind_are_taken) {
    start("");
    enter_input("i", INPUTS[_i][0]);
    AWAIT(INPUTS[_i][1]);
    press("n");
    AWAIT_GONE("step 0");
}
END_TEST

static const char *const BAD_INPUTS[][2] = {{"3/2", "[−1, 1]"},
                                            {"1/0", "✗"},
                                            {"1:2...", "✗"},
                                            {"stgo (1...)", "did you mean stog?"},
                                            {"(", "✗"}};

START_TEST(a_bad_input_gets_a_message_and_changes_nothing) {
    start("");
    press("n j");
    const char *before = AWAIT("fix x • ");
    enter_input("i", BAD_INPUTS[_i][0]);
    AWAIT(BAD_INPUTS[_i][1]);
    press("C-l");
    ck_assert_str_eq(AWAIT("? help"), before);
}
END_TEST

START_TEST(single_steps_move_one_position_only) {
    start("-e 'Pair((\\x. x) L, (\\y. y) R)'");
    press("BTab j s");
    const char *screen = AWAIT("(⊥, R)");
    ASSERT_CONTAINS(screen, "step 0");
    ASSERT_CONTAINS(screen, ".2 +1");
    press("S");
    AWAIT("(⊥, ⊥)");
    press("Enter");
    AWAIT("y := R");
}
END_TEST

START_TEST(an_elided_subterm_unfolds) {
    start("");
    press("9 9 Right BTab 3 j Enter G");
    AWAIT("0 → …}) of {…}");
    press("9 9 l Enter G");
    AWAIT("0 → …}) of {\n");
    press("9 9 l Enter G");
    AWAIT("sgh (tail");
    press("BSpace G");
    ASSERT_LACKS(AWAIT("0 → …}) of {…}"), "sgh (tail");
}
END_TEST

START_TEST(the_explorer_finds_three_codes_for_one_half) {
    start("");
    press("x 3 0 0 Right");
    AWAIT("Gray      R  ⊥  R  L  L");
    press("c");
    AWAIT("Gray      R  R  R  L  L");
    press("c c");
    ASSERT_CONTAINS(AWAIT("Gray      R  L  R  L"), "x = 1/2.");
    press(">");
    AWAIT("x = 33/64.");
    press("j");
    AWAIT("x = 1/64.");
}
END_TEST

START_TEST(r_goes_from_one_end_of_the_rewrites_to_the_other) {
    start("");
    press("w r");
    AWAIT("Rewrites • simplified");
    press("r");
    AWAIT("Rewrites • raw");
}
END_TEST

START_TEST(the_race_shows_the_lead_on_one_scale) {
    start("gray.yaml -e 'stog (sd 1/3)'");
    press("R");
    enter_input(":", "1000");
    ASSERT_LACKS(line_with(AWAIT("digit 37 came at step 971"), "digit 37"), "░");
    ASSERT_CONTAINS(line_with(AWAIT("digit 5 came at step 531"), "digit 5"), " ████░");
}
END_TEST

START_TEST(the_race_says_where_it_stops_following) {
    start("gray.yaml -e 'stog (sd 1/3)'");
    press("R");
    enter_input(":", "1e9");
    ASSERT_LACKS(line_with(AWAIT("followed no further"), "followed no"), "came at step");
}
END_TEST

/* The interval after 40 digits is 2^−39 wide, and 1/3 lies a third of the way into it. */
START_TEST(the_ends_of_a_narrow_interval_differ) {
    start("-e 'stog (sd 1/3)'");
    press("x");
    enter_input(":", "1e13");
    AWAIT("pin it to [x−1.2e−12, x+6.1e−13]");
}
END_TEST

START_TEST(text_that_is_cut_in_ascii_ends_in_dots) {
    start("--ascii");
    ASSERT_CONTAINS(AWAIT("? help"), "...  fix x");
}
END_TEST

START_TEST(rewrites_lead_to_the_papers_equation) {
    start("");
    press("w Right");
    AWAIT("1 of ");
    press("G");
    ASSERT_CONTAINS(AWAIT("No rewrite is left"), "stog p = sgh p : stog (sgt p)");
}
END_TEST

START_TEST(a_big_step_derivation_unfolds_on_demand) {
    start("-e 'plus (nat 1) (nat 0)'");
    press("b");
    ASSERT_CONTAINS(AWAIT("plus 1 0 ⇓ "), "value");
    press("h");
    AWAIT_GONE("value");
    press("n");
    AWAIT("M ⇒μ a   witnessed");
}
END_TEST

START_TEST(with_no_terminal_the_story_is_printed) {
    const char *story = output_of(ifp("%s", ""));
    ASSERT_CONTAINS(story, "Theorem stog : S ⊆ G");
    ASSERT_CONTAINS(story, "stog p = sgh p : stog (sgt p)");
    ASSERT_CONTAINS(story, "n =   95   R : ⊥ : R : L : ⊥");
    ASSERT_CONTAINS(output_of(ifp("gray.yaml -e 'stog_fused (1...)'")),
                    "stog_fused (written by hand)");
    ASSERT_CONTAINS(output_of(ifp("tour")), "1. A proof is a program");
    ck_assert_int_eq(ifp("-e 'stog ('").status, 1);
    ck_assert_int_eq(ifp("exercises/1-logic.yaml").status, 1);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_race_says_where_it_stops_following);
    tcase_add_test(tests, the_ends_of_a_narrow_interval_differ);
    tcase_add_test(tests, r_goes_from_one_end_of_the_rewrites_to_the_other);
    tcase_add_test(tests, the_race_shows_the_lead_on_one_scale);
    tcase_add_test(tests, text_that_is_cut_in_ascii_ends_in_dots);
    add_sweep(tests, each_view_reads_at_both_sizes_in_both_character_sets, 4 * COUNT_OF(VIEWS));
    tcase_add_test(tests, space_makes_digits_appear_and_q_quits);
    tcase_add_test(tests, arrows_and_counts_step_exactly);
    tcase_add_test(tests, speed_goes_from_steps_to_digits);
    tcase_add_test(tests, a_jump_lands_exactly_and_stepping_goes_on_from_there);
    tcase_add_test(tests, the_four_kinds_of_bottom_are_told_apart);
    tcase_add_test(tests, long_work_shows_progress_and_can_be_cancelled);
    ADD_TABLE_TEST(tests, inputs_of_each_kind_are_taken, INPUTS);
    ADD_TABLE_TEST(tests, a_bad_input_gets_a_message_and_changes_nothing, BAD_INPUTS);
    tcase_add_test(tests, single_steps_move_one_position_only);
    tcase_add_test(tests, an_elided_subterm_unfolds);
    tcase_add_test(tests, the_explorer_finds_three_codes_for_one_half);
    tcase_add_test(tests, rewrites_lead_to_the_papers_equation);
    tcase_add_test(tests, a_big_step_derivation_unfolds_on_demand);
    tcase_add_test(tests, with_no_terminal_the_story_is_printed);
}
