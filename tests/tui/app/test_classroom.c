/* Writing proofs, saving, themes and tours, on the screen. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

#include "core/load/file.h"

#include <stdlib.h>

static const char *swap_with(const char *last_step) {
    return text_format(
        test_arena(),
        "ifp: 1\nvariables: {A: [], B: []}\ntheorems:\n  swap{A, B}:\n    statement: A and B -> B "
        "and A\n"
        "    proof:\n      - assume: (a, b)\n      - split:\n          - b\n          - %s\n",
        last_step);
}

START_TEST(a_hole_shows_its_goal_and_a_saved_file_reloads_in_place) {
    scratch_file("swap.yaml", swap_with("todo"));
    screen_start(80, 24, "\"$IFP\" swap.yaml");
    ASSERT_CONTAINS(AWAIT("✗ 1 hole"), "(a, b): A ∧ B  ⊢ A");
    scratch_file("swap.yaml", swap_with("b"));
    ASSERT_CONTAINS(AWAIT("✗ 1 error"), "does not prove the goal");
    scratch_file("swap.yaml", swap_with("[a"));
    ASSERT_CONTAINS(AWAIT("out of date"), "YAML cannot read this");
    scratch_file("swap.yaml", swap_with("a"));
    const char *screen = AWAIT("✓ checked");
    ASSERT_CONTAINS(screen, "swap (a, b) = (b, a)");
    ASSERT_CONTAINS(screen, "●└▸ ∧⁻  A");
    scratch_file("swap.yaml", swap_with("a\nexamples:\n  - swap Pair(L, R)"));
    AWAIT("Reduction • swap Pair(L, R)");
}
END_TEST

START_TEST(the_editor_gets_the_line_and_a_path_that_no_shell_has_read) {
    const char *name = "-a b;$(touch pwned)'.yaml";
    scratch_file(name, swap_with("todo"));
    scratch_file("solved", swap_with("a"));
    scratch_file("editor", "printf '%s\\n' \"$@\" >arguments; cp solved \"$3\"\n");
    screen_start(80, 24, "EDITOR='sh editor --wait' \"$IFP\" -- %s", shell_quote(name));
    AWAIT("✗ 1 hole");
    press("e");
    AWAIT("Everything checks");
    ck_assert_str_eq(read_text(in_scratch("arguments")),
                     text_format(test_arena(), "--wait\n+10\n./%s\n", name));
    ck_assert(!path_exists(in_scratch("pwned")));
}
END_TEST

START_TEST(a_bundled_exercise_is_edited_as_a_copy) {
    screen_start(80, 24, "EDITOR=no-such-editor \"$IFP\" exercises/1-logic");
    AWAIT("✗ 1 hole");
    press("e");
    AWAIT("Copy to: 1-logic.yaml");
    press("Enter");
    AWAIT("Cannot start the editor 'no-such-editor'");
    ck_assert_str_eq(read_text(in_scratch("1-logic.yaml")),
                     read_text("proofs/exercises/1-logic.yaml"));
    const char *first = line_with(AWAIT("1-logic.yaml ›"), "1-logic.yaml ›");
    press("!");
    AWAIT_GONE(first);
}
END_TEST

START_TEST(a_reload_keeps_a_chosen_example_that_is_a_bare_name) {
    static const char ending[] = "a\nprograms: {one: L}\nexamples:\n  - swap Pair(L, R)\n  - one";
    scratch_file("swap.yaml", swap_with(ending));
    screen_start(80, 24, "\"$IFP\" swap.yaml");
    AWAIT("Reduction • swap Pair(L, R)");
    press("E");
    AWAIT("Reduction • one");
    scratch_file("swap.yaml", swap_with(text_format(test_arena(), "%s\n# saved", ending)));
    ASSERT_CONTAINS(AWAIT("Reloaded"), "Reduction • one");
}
END_TEST

START_TEST(errors_outside_proofs_are_listed) {
    scratch_file("bad.yaml", "ifp: 1\ntheorems:\n  good: {statement: 0 = 0, proof: refl}\n  bad: "
                             "{statement: Flase, proof: refl}\n");
    screen_start(80, 24, "\"$IFP\" bad.yaml");
    ASSERT_CONTAINS(AWAIT("✗ 1 error, see !"), "e edit");
    press("!");
    AWAIT("bad.yaml:4:20: error: unknown predicate Flase; did you mean False?");
}
END_TEST

static void save_as(const char *name) {
    press("W");
    type_in(name);
    press("Enter");
}

START_TEST(saving_asks_before_it_replaces) {
    scratch_file("run.txt", "mine");
    screen_start(80, 24, "\"$IFP\"");
    AWAIT("? help");
    press("3 n");
    AWAIT("step 95");
    save_as("run.txt");
    AWAIT("Replace it?");
    press("n");
    AWAIT("? help");
    ck_assert_str_eq(read_text(in_scratch("run.txt")), "mine");
    save_as("run.txt");
    press("y");
    AWAIT("Saved run.txt");
    ASSERT_CONTAINS(read_text(in_scratch("run.txt")), "n = 95   R : ⊥ : R : L : ⊥");
    save_as("missing/run.txt");
    AWAIT("Cannot save missing/run.txt: No such file or directory");
    save_as("run.cast");
    ASSERT_CONTAINS(AWAIT("Saved run.cast"), "step 95");
    const char *cast = read_text(in_scratch("run.cast"));
    ck_assert(text_starts_with(cast, "{\"version\": 2, \"width\": 80, \"height\": 24, "));
    ASSERT_CONTAINS(line_with(cast, "[0.000, \"o\", "), "step 0");
    ASSERT_CONTAINS(line_with(cast, "[3.000, \"o\", "), "step 95");
}
END_TEST

START_TEST(a_save_that_runs_out_of_room_leaves_the_old_file) {
    scratch_file("run.cast", "mine");
    screen_start(80, 24, "(ulimit -f 1; exec \"$IFP\")");
    AWAIT("? help");
    save_as("run.cast");
    press("y");
    AWAIT("Cannot save run.cast: File too large");
    ck_assert_str_eq(read_text(in_scratch("run.cast")), "mine");
    ASSERT_LACKS(output_of(shell("ls -a %s", shell_quote(scratch_folder()))), ".ifp-");
}
END_TEST

START_TEST(themes_cycle_through_the_bundled_ones_and_the_users) {
    output_of(shell("mkdir -p %s", shell_quote(in_scratch("ifp/themes"))));
    scratch_file("ifp/themes/mine.yaml", "ifp-theme: 1\nroles:\n  rule: underline 201 on 17\n");
    screen_start(80, 24, "\"$IFP\" --theme colour-blind-safe");
    AWAIT("? help");
    ASSERT_CONTAINS(screen_with_looks(), "38;5;32");
    static const char *const names[] = {"dark", "high-contrast", "light", "monochrome", "mine"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        press("t");
        AWAIT(text_format(test_arena(), "Theme: %s", names[i]));
        /* Only the user's theme sets a background. */
        ck_assert_int_eq(strstr(screen_with_looks(), "48;5;") != NULL, i + 1 == COUNT_OF(names));
    }
    ASSERT_CONTAINS(screen_with_looks(), "38;5;201");
}
END_TEST

START_TEST(the_background_of_text_is_that_of_the_screen) {
    scratch_file("paper.yaml", "ifp-theme: 1\nroles:\n  text: 16 on 230\n  rule: 124\n");
    screen_start(80, 24, "\"$IFP\" --theme ./paper.yaml");
    AWAIT("? help");
    ASSERT_CONTAINS(screen_with_looks(), "48;5;230");
    ASSERT_LACKS(line_with(screen_with_looks(), "fix x"), "[49m ");
}
END_TEST

START_TEST(a_slide_opens_a_monotonicity_proof_and_unfolds_a_realizer) {
    scratch_file("t.yaml", "ifp-tour: 1\nslides:\n"
                           "  - {text: a, file: gray, theorem: stog, monotonicity: true}\n"
                           "  - {text: b, view: realizes, level: 2}\n");
    screen_start(80, 24, "\"$IFP\" tour t.yaml");
    AWAIT("stog › mon_G");
    press("]");
    ASSERT_CONTAINS(AWAIT("level 2"), "f r (S ⊆ G)");
}
END_TEST

START_TEST(no_color_leaves_only_attributes) {
    screen_start(80, 24, "NO_COLOR=1 \"$IFP\"");
    AWAIT("? help");
    ASSERT_LACKS(screen_with_looks(), "38;5;");
    ASSERT_CONTAINS(screen_with_looks(), "7m");
}
END_TEST

static const char *const BAD_FILES[][3] = {
    {"--theme", "ifp-theme: 1\nroles: {rules: red}\n",
     "2:9: error: unknown key 'rules'; did you mean rule?"},
    {"--theme", "ifp-theme: 1\nroles: {rule: gren}\n", "did you mean green?"},
    {"--theme", "ifp-theme: 1\nroles: {rule: red blue}\n", "'blue' does not fit here"},
    {"--theme", "ifp-theme: 1\nroles: {rule: 256}\n", "'256' does not fit here"},
    {"--theme", "ifp-theme: 1\nroles:\n  rule: #ff0000\n", "YAML reads # as a comment"},
    {"--theme", "ifp-theme: 2\n", "needs a newer ifp"},
    {"tour", "ifp-tour: 1\nslides: []\n", "a tour needs a list of 'slides'"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, run: sgh (1...), view: explorer}]\n",
     "the explorer needs a stream of signed or Gray digits"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, level: deep}]\n", "'level' must be"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, monotonicity: true}]\n",
     "'monotonicity' needs"},
    {"tour", "ifp-tour: 1\nslides: [{text: a}]\n", "the first slide needs a 'file'"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: grey.yaml}]\n", "did you mean gray.yaml?"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, theorem: stgo}]\n",
     "2:41: error: gray.yaml has no theorem called stgo"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, theorem: stog, select: ind}]\n",
     "no step of the theorem starts like this"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, run: stog (}]\n", "error: "},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, view: tree}]\n",
     "'view' must be one of proof, deduction"},
    {"tour", "ifp-tour: 1\nslides: [{text: a, file: gray, step: -1}]\n",
     "'step' must be a whole number"},
};

START_TEST(a_faulty_theme_or_tour_is_refused_with_its_place) {
    const Result result =
        ifp("%s %s", BAD_FILES[_i][0], shell_quote(scratch_file("bad.yaml", BAD_FILES[_i][1])));
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.err, "bad.yaml:");
    ASSERT_CONTAINS(result.err, BAD_FILES[_i][2]);
}
END_TEST

START_TEST(every_slide_of_the_tour_fits_a_small_screen) {
    screen_start(80, 24, "\"$IFP\" tour");
    const long count = strtol(strstr(AWAIT("─ 1 of "), "─ 1 of ") + strlen("─ 1 of "), NULL, 10);
    ck_assert_int_gt(count, 10);
    for (long slide = 2; slide <= count; slide++) {
        press("]");
        /* Lines out of sight would put a count between the rule and the number. */
        ASSERT_CONTAINS(AWAIT(text_format(test_arena(), "─ %ld of %ld", slide, count)),
                        "] [ slides");
    }
    press("PPage");
    AWAIT(text_format(test_arena(), "─ %ld of %ld", count - 1, count));
    press("T");
    AWAIT_GONE("] [ slides");
}
END_TEST

START_TEST(a_lecturers_tour_sets_up_the_views) {
    scratch_file("swap.yaml", swap_with("a"));
    scratch_file("talk.yaml",
                 "ifp-tour: 1\ntitle: Week 1\nslides:\n"
                 "  - {file: swap.yaml, theorem: swap, select: split, stage: raw, text: First}\n"
                 "  - {file: gray, run: stog (1...), step: 66, view: explorer, text: Second}\n");
    screen_start(80, 24, "\"$IFP\" tour talk.yaml");
    const char *screen = AWAIT("First");
    ASSERT_CONTAINS(screen, "●▾ ∧⁺");
    ASSERT_CONTAINS(screen, "Program • raw");
    press("NPage");
    ASSERT_CONTAINS(AWAIT("Gray      R  L [L]"), "Second");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_background_of_text_is_that_of_the_screen);
    tcase_add_test(tests, a_slide_opens_a_monotonicity_proof_and_unfolds_a_realizer);
    tcase_add_test(tests, a_hole_shows_its_goal_and_a_saved_file_reloads_in_place);
    tcase_add_test(tests, the_editor_gets_the_line_and_a_path_that_no_shell_has_read);
    tcase_add_test(tests, a_bundled_exercise_is_edited_as_a_copy);
    tcase_add_test(tests, a_reload_keeps_a_chosen_example_that_is_a_bare_name);
    tcase_add_test(tests, errors_outside_proofs_are_listed);
    tcase_add_test(tests, saving_asks_before_it_replaces);
    tcase_add_test(tests, a_save_that_runs_out_of_room_leaves_the_old_file);
    tcase_add_test(tests, themes_cycle_through_the_bundled_ones_and_the_users);
    tcase_add_test(tests, no_color_leaves_only_attributes);
    ADD_TABLE_TEST(tests, a_faulty_theme_or_tour_is_refused_with_its_place, BAD_FILES);
    tcase_add_test(tests, every_slide_of_the_tour_fits_a_small_screen);
    tcase_add_test(tests, a_lecturers_tour_sets_up_the_views);
}
