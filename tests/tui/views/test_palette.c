/* Finding actions: the palette and the help. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void start(void) {
    screen_start(80, 24, "TERM=xterm-256color \"$IFP\"");
    AWAIT("? help");
}

/* What is typed, the row that it then selects, and what Enter brings about. */
static const char *const COMMANDS[][3] = {
    {"nd", "●next digit                   n ", "step 9 "},
    {"NEXT DIG", "●next digit ", "step 9 "},
    {"tree", "●natural deduction tree       v ", "─ COIND"},
    {"colour", "●theme                        t ", "Theme: "},
    {"new inp", "●new input ", "Input:"},
    {"nudge x up", "●nudge x up                   >         in the explorer", "x = 33/64."},
    {"next rewr", "●next rewrite                 → ", "Rewrites • under way"},
    {"quit", "●quit ", "exit 0"},
    {"xyzzy", "No action has such a name", "No action is called 'xyzzy'"}};

START_TEST(an_action_is_found_by_a_few_letters_and_run) {
    start();
    press(_i % 2 ? "," : "C-p");
    type_in(COMMANDS[_i][0]);
    AWAIT(COMMANDS[_i][1]);
    press("Enter");
    AWAIT(COMMANDS[_i][2]);
}
END_TEST

START_TEST(arrows_and_the_mouse_choose_and_escape_changes_nothing) {
    start();
    const char *before = AWAIT("step 0");
    press(", Down Down Down Up");
    AWAIT("●step forward");
    press("Escape");
    ck_assert_str_eq(AWAIT("? help"), before);
    press(",");
    click_on("next digit", 0);
    ASSERT_LACKS(AWAIT("step 9 "), "Command:");
}
END_TEST

START_TEST(the_pane_in_focus_has_its_say_in_a_general_action) {
    start();
    press("w ,");
    type_in("raw or\r");
    AWAIT("Rewrites • simplified");
}
END_TEST

static const char *const PANES[][2] = {{"?", "In the proof outline"},
                                       {"Tab ?", "In the program"},
                                       {"BTab ?", "In the reduction"},
                                       {"x ?", "In the explorer"},
                                       {"T ?", "In a tour"}};

START_TEST(the_help_opens_on_the_keys_of_the_pane_in_focus) {
    start();
    press(PANES[_i][0]);
    const char *screen = AWAIT("━ Help");
    ck_assert_ptr_eq(strstr(screen, "\n In "), strstr(screen, PANES[_i][1]) - 2);
    screen_resize(80, 120);
    ASSERT_LACKS(AWAIT("lines out of sight"), "In the rewrites");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, an_action_is_found_by_a_few_letters_and_run, COMMANDS);
    tcase_add_test(tests, arrows_and_the_mouse_choose_and_escape_changes_nothing);
    tcase_add_test(tests, the_pane_in_focus_has_its_say_in_a_general_action);
    ADD_TABLE_TEST(tests, the_help_opens_on_the_keys_of_the_pane_in_focus, PANES);
}
