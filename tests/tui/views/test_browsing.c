/* Moving through proofs on the screen, and the links between proof, program and reduction. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void start(void) {
    screen_start(80, 24, "TERM=xterm-256color \"$IFP\"");
    AWAIT("? help");
}

static void search(const char *text) {
    press("/");
    type_in(text);
    press("Enter");
}

START_TEST(a_lemma_is_entered_and_left) {
    start();
    press("G Enter");
    ASSERT_CONTAINS(AWAIT("stog › sgt : ∀x. S(x) → S(t(x))"), "HSCI");
    press("BSpace");
    ASSERT_CONTAINS(line_with(AWAIT("stog : S ⊆ G"), "sgt x p"), "●");
    press("Enter");
    AWAIT("stog › sgt");
    press("Escape");
    AWAIT("stog : S ⊆ G");
}
END_TEST

START_TEST(the_selected_step_shows_its_assumptions_and_marks_its_code) {
    start();
    press("G Enter");
    search("minus y rest");
    const char *screen = AWAIT("minus y rest • ");
    ASSERT_CONTAINS(screen, "(p, equal): S(x) ∧ y = t(x)");
    ASSERT_CONTAINS(screen, "│●  1 → minus (tail p);");
    ASSERT_CONTAINS(screen, "│   −1 → tail p;");
}
END_TEST

START_TEST(selecting_code_selects_its_step) {
    start();
    click_on("minus (tail p);", 0);
    ASSERT_CONTAINS(AWAIT("stog › sgt"), "minus y rest • earlier theorem");
    press("g");
    AWAIT("gray.yaml › stog : S ⊆ G");
}
END_TEST

START_TEST(why_goes_to_the_step_that_built_a_digit) {
    start();
    press("3 n");
    AWAIT("step 95");
    press("y");
    ASSERT_CONTAINS(AWAIT("Digit 3, L, was built by this step of sgh"),
                    "left • or-introduction, left");
    press("BTab 3 h y");
    ASSERT_CONTAINS(AWAIT("Digit 0, R, was built by this step of sgh"),
                    "right • or-introduction, right");
}
END_TEST

START_TEST(why_starts_from_the_digit_that_is_chosen_or_was_asked_about) {
    start();
    press("3 n");
    AWAIT("step 95");
    press("y");
    AWAIT("Digit 3, L, was built");
    press("BTab h y");
    AWAIT("Digit 2, R, was built");
    press("x y");
    AWAIT("Digit 0, R, was built");
    press("BTab 1 2 l y");
    AWAIT("Digit 12 has not arrived");
}
END_TEST

START_TEST(why_does_not_stick_to_a_digit) {
    start();
    press("n n");
    AWAIT("step 34");
    press("y : 5 0 0 0 Enter");
    AWAIT("step 5000");
    press("y");
    AWAIT("Digit 8, L, was built");
    press("s");
    AWAIT(" +1 ");
}
END_TEST

START_TEST(the_picker_filters_as_the_user_types) {
    start();
    press("o /");
    type_in("three gray");
    ASSERT_LACKS(AWAIT("Open • three gray"), "Theorems");
    press("Escape");
    AWAIT("Theorems");
}
END_TEST

START_TEST(a_search_counts_its_matches) {
    start();
    search("D(x) ∧");
    AWAIT("Match 1 of ");
    press("\\;");
    AWAIT("Match 2 of ");
    press("2 \\;");
    AWAIT("Match 4 of ");
}
END_TEST

START_TEST(the_deduction_view_keeps_its_root_while_there_is_room) {
    start();
    press("v Up Up Up Up Up");
    ASSERT_CONTAINS(AWAIT("●D(x)"), "─ COIND");
}
END_TEST

START_TEST(a_typed_expression_brings_up_its_theorem) {
    start();
    press("i");
    type_in("minus L");
    press("Enter");
    ASSERT_CONTAINS(AWAIT("does not fit the type minus"), "gray.yaml › minus");
}
END_TEST

START_TEST(the_firing_step_lights_up_and_can_be_followed) {
    start();
    press("Right");
    ASSERT_CONTAINS(line_with(AWAIT("step 1 "), "COIND"), "▶");
    press("9 4 Right");
    AWAIT("▶ sgt runs");
    press("F");
    ASSERT_CONTAINS(AWAIT("stog › sgt"), "following");
}
END_TEST

START_TEST(folds_parents_siblings_and_focus) {
    start();
    press("3 j h");
    AWAIT_GONE("sgh x p");
    press("l j J");
    AWAIT("●└▾ ∧⁺");
    press("K");
    AWAIT("bounded x p • ");
    press("u f");
    ASSERT_LACKS(AWAIT("Proof • subtree"), "COIND");
    press("L");
    AWAIT("Lemma");
    press("H f");
    ASSERT_LACKS(AWAIT("COIND"), "bounded");
}
END_TEST

START_TEST(harrop_steps_are_dim_and_can_be_hidden) {
    start();
    const char *looks = screen_with_looks();
    ASSERT_LACKS(line_with(looks, "bounded x p"), "38;5;110");
    ASSERT_CONTAINS(line_with(looks, "sgh x p"), "38;5;110");
    press(".");
    ASSERT_CONTAINS(AWAIT_GONE("bounded x p"), "sgh x p");
}
END_TEST

START_TEST(an_assumption_leads_to_its_introduction) {
    start();
    press("G l G Enter");
    ASSERT_CONTAINS(AWAIT("introduced here"), "assume p • ");
}
END_TEST

START_TEST(search_takes_either_spelling_and_repeats) {
    start();
    search("D(x) and S");
    AWAIT("fix x • ");
    press(";");
    AWAIT("assume p • ");
    search("nowhere");
    AWAIT("Nothing in the proof of stog matches 'nowhere'");
}
END_TEST

START_TEST(the_monotonicity_proof_opens_from_an_induction) {
    start();
    press("m");
    const char *screen = AWAIT("stog › mon_G : X ⊆ Y → ");
    ASSERT_CONTAINS(screen, "mon_G f (first, rest) =");
    ASSERT_CONTAINS(screen, "first : f rest");
}
END_TEST

START_TEST(the_deduction_view_moves_up_down_and_sideways) {
    start();
    press("v 3 k");
    AWAIT("split • and-introduction");
    press("k h");
    AWAIT("bounded x p • ");
    press("j j v");
    ASSERT_CONTAINS(line_with(AWAIT("Program • "), "→⁺"), "●");
}
END_TEST

START_TEST(nothing_is_lost_by_stepping_resizing_or_switching_views) {
    start();
    press("G Enter 2 0 j h 3 k");
    press("n");
    AWAIT("step 9 ");
    press("0");
    const char *before = AWAIT("step 0 ");
    press("n Left x x v v w w ? ? z z");
    screen_resize(160, 48);
    AWAIT("16  18  20");
    screen_resize(80, 24);
    AWAIT_GONE("16  18  20");
    press("0 Tab Tab Tab");
    AWAIT("step 0 ");
    ck_assert_str_eq(AWAIT("━ Proof"), before);
}
END_TEST

START_TEST(the_mouse_selects_folds_and_scrolls) {
    start();
    click_on("D(x)       ", 0);
    AWAIT("sgh x p • ");
    click_on("▾ ∧⁺  −1", 0);
    AWAIT_GONE("sgh x p");
    click_on("sgt : 3^ω", 65);
    AWAIT("↑3");
}
END_TEST

START_TEST(the_picker_opens_theorems_examples_and_files) {
    scratch_file("mine.yaml",
                 "ifp: 1\ntitle: My own\ntheorems: {same: {statement: 0 = 0, proof: refl}}\n");
    start();
    press("o j Enter");
    AWAIT("› one : S(1)");
    press("o");
    search("stog_fused");
    press("Enter");
    AWAIT("stog_fused (written by hand)");
    press("o");
    search("my own");
    press("Enter");
    AWAIT("mine.yaml › same");
    press("o");
    search("exercises");
    press("Enter");
    AWAIT("✗ 1 hole");
}
END_TEST

START_TEST(an_induction_is_one_row_with_its_cases_named) {
    screen_start(100, 30, "\"$IFP\" lists.yaml");
    const char *screen = AWAIT("induction l • strong");
    ASSERT_CONTAINS(screen, "case nil");
    ASSERT_CONTAINS(screen, "case cons(x, k) with n rest ih");
    ck_assert_ptr_null(strstr(screen, "▾ →⁻"));
    press("j");
    ASSERT_CONTAINS(line_with(AWAIT("fix m • "), "List(app(nil, m))"), "●");
    press("J");
    AWAIT("⊢ ∀m∈List. List(app(cons(x, k), m))");
    press("u l");
    ASSERT_CONTAINS(AWAIT("induction l • implies-elimination"), "▾ →⁻");
    press("h");
    AWAIT("induction l • strong");
    press("m");
    AWAIT("append › mon");
}
END_TEST

START_TEST(typed_arguments_go_to_the_running_program) {
    screen_start(100, 30, "\"$IFP\" lists.yaml -e 'sort [2, 1]'");
    AWAIT("Reduction • sort [2, 1]");
    press("i");
    type_in("[5, 4]");
    press("Enter");
    AWAIT("Reduction • sort [5, 4]");
    AWAIT("⟨sort⟩ [5, 4]");
}
END_TEST

START_TEST(the_picker_prefers_the_theorem_of_that_name) {
    screen_start(80, 24, "\"$IFP\" lists.yaml");
    AWAIT("? help");
    press("o /");
    type_in("sort");
    press("Enter Enter");
    AWAIT("lists.yaml › sort : ");
}
END_TEST

START_TEST(a_digit_that_never_comes_names_the_key_that_says_why) {
    screen_start(80, 24, "\"$IFP\" -e 'stog (1:0...)'");
    ASSERT_LACKS(AWAIT("? help"), "why never?");
    press("n");
    AWAIT("C why never?");
    press("C");
    AWAIT("so it never finishes");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_picker_prefers_the_theorem_of_that_name);
    tcase_add_test(tests, a_digit_that_never_comes_names_the_key_that_says_why);
    tcase_add_test(tests, an_induction_is_one_row_with_its_cases_named);
    tcase_add_test(tests, typed_arguments_go_to_the_running_program);
    tcase_add_test(tests, why_does_not_stick_to_a_digit);
    tcase_add_test(tests, why_starts_from_the_digit_that_is_chosen_or_was_asked_about);
    tcase_add_test(tests, the_picker_filters_as_the_user_types);
    tcase_add_test(tests, a_search_counts_its_matches);
    tcase_add_test(tests, the_deduction_view_keeps_its_root_while_there_is_room);
    tcase_add_test(tests, a_typed_expression_brings_up_its_theorem);
    tcase_add_test(tests, a_lemma_is_entered_and_left);
    tcase_add_test(tests, the_selected_step_shows_its_assumptions_and_marks_its_code);
    tcase_add_test(tests, selecting_code_selects_its_step);
    tcase_add_test(tests, why_goes_to_the_step_that_built_a_digit);
    tcase_add_test(tests, the_firing_step_lights_up_and_can_be_followed);
    tcase_add_test(tests, folds_parents_siblings_and_focus);
    tcase_add_test(tests, harrop_steps_are_dim_and_can_be_hidden);
    tcase_add_test(tests, an_assumption_leads_to_its_introduction);
    tcase_add_test(tests, search_takes_either_spelling_and_repeats);
    tcase_add_test(tests, the_monotonicity_proof_opens_from_an_induction);
    tcase_add_test(tests, the_deduction_view_moves_up_down_and_sideways);
    tcase_add_test(tests, nothing_is_lost_by_stepping_resizing_or_switching_views);
    tcase_add_test(tests, the_mouse_selects_folds_and_scrolls);
    tcase_add_test(tests, the_picker_opens_theorems_examples_and_files);
}
