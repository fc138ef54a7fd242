/* What is typed on the last line: its history, its messages, and the files that it names. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void start(const char *arguments) {
    screen_start(80, 24, "HOME=\"$PWD/home\" \"$IFP\" %s", arguments);
    AWAIT("step 0");
}

static const char *in_scratch_run(const char *command) {
    return output_of(shell("cd %s && %s", shell_quote(scratch_folder()), command));
}

START_TEST(each_prompt_has_its_own_history) {
    start("");
    type_in("i1/3\ri1/5\r:77\ri1/3\ri1/7\ridraft");
    static const char *const recalled[][2] = {{"Up", "1/7"},
                                              {"Up", "1/3"},
                                              {"Up Up Up", "1/5"},
                                              {"Down", "1/3"},
                                              {"Down Down Down", "draft"}};
    for (size_t i = 0; i < COUNT_OF(recalled); i++) {
        press(recalled[i][0]);
        AWAIT(text_format(test_arena(), "Input: %s\n", recalled[i][1]));
    }
    press("Escape : Up Up");
    AWAIT("Go to step: 77\n");
}
END_TEST

START_TEST(only_what_was_typed_is_said_to_come_back) {
    /* A theorem's name is run when it is shown, but in a program this one is a keyword. */
    scratch_file("t.yaml", "ifp: 1\ntheorems: {case: {statement: 0 = 0, proof: refl}}\n");
    screen_start(80, 24, "\"$IFP\" t.yaml");
    ASSERT_LACKS(AWAIT("✗ "), "bring it back");
    type_in("ig\r");
    AWAIT("bring it back");
    press("i Up");
    AWAIT("Input: g");
}
END_TEST

START_TEST(an_ill_typed_expression_gets_its_note_from_the_command_line_too) {
    start("-e 'stog L'");
    AWAIT("Note: ");
    ASSERT_CONTAINS(ifp("-e 'stog L'").err, "Note: ");
    ck_assert_str_eq(ifp("-e 'stog (1...)'").err, "");
}
END_TEST

START_TEST(saving_follows_links_keeps_modes_and_knows_home) {
    in_scratch_run(
        "mkdir home && echo old >home/real && chmod 640 home/real && ln -s real home/link "
        "&& ln -s home/link first && ln -s home/new dangling && ln -s loop loop");
    start("");
    type_in("Wfirst\ry");
    AWAIT("Saved first");
    type_in("Wdangling\r");
    AWAIT("Saved dangling");
    type_in("Wloop\r");
    AWAIT("Cannot save loop");
    type_in("W~/mine\r");
    AWAIT_GONE("Cannot save");
    AWAIT("Saved ");
    in_scratch_run("test -L first && test -L home/link && test -L dangling && test -L loop");
    ASSERT_CONTAINS(in_scratch_run("ls -l home/real"), "-rw-r-----");
    ck_assert_str_eq(in_scratch_run("grep -l 'Theorem stog' home/real home/new home/mine"),
                     "home/real\nhome/new\nhome/mine\n");
}
END_TEST

START_TEST(a_recording_clears_the_screen_and_ends_on_a_fresh_line) {
    start("");
    type_in("nWrun.cast\r");
    AWAIT("Saved run.cast");
    const char *cast = read_text(in_scratch("run.cast"));
    ASSERT_CONTAINS(cast, "[0.000, \"o\", \"\\u001b[H\\u001b[2J");
    ASSERT_CONTAINS(in_scratch_run("tail -n 1 run.cast"), "[?25h\\u000d\\n\"]");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_prompt_has_its_own_history);
    tcase_add_test(tests, only_what_was_typed_is_said_to_come_back);
    tcase_add_test(tests, an_ill_typed_expression_gets_its_note_from_the_command_line_too);
    tcase_add_test(tests, saving_follows_links_keeps_modes_and_knows_home);
    tcase_add_test(tests, a_recording_clears_the_screen_and_ends_on_a_fresh_line);
}
