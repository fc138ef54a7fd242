/* What real terminals and shells do that their descriptions do not say. */
#include "tests/support/pty.h"
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void start(const char *environment) {
    screen_start(80, 24, "%s \"$IFP\"", environment);
    AWAIT("? help");
}

START_TEST(a_stale_size_in_the_environment_is_ignored) {
    start("COLUMNS=120 LINES=10");
    ck_assert_int_eq(text_width(line_with(AWAIT("step 0"), "✓ checked")), 79);
    screen_resize(160, 48);
    ck_assert_int_eq(text_width(line_with(AWAIT("28  30"), "✓ checked")), 159);
}
END_TEST

/* The dark theme's names have colour 75. */
static const char *const COLOURS[][3] = {{"xterm-direct", "38:2::95:175:255m", "38:2::0:0:"},
                                         {"xterm", "\033[36m", "\033[34m"},
                                         {"xterm-88color", "\033[36m", "38;5;"}};

START_TEST(names_are_light_blue_with_any_number_of_colours) {
    Pty pty;
    ck_assert(
        pty_start(&pty, test_arena(), 80, 24, true,
                  text_format(test_arena(), "exec env -u NO_COLOR TERM=%s \"$IFP\" --theme %s",
                              COLOURS[_i][0], "themes/dark.yaml")));
    ck_assert(pty_await_text(&pty, "quit"));
    pty_send(&pty, "q");
    ck_assert(pty_await_exit(&pty));
    ASSERT_CONTAINS(buffer_text(&pty.output), COLOURS[_i][1]);
    ASSERT_LACKS(buffer_text(&pty.output), COLOURS[_i][2]);
}
END_TEST

static const char *const TERMINALS[] = {"TERM=xterm-256color", "TERM=tmux-256color", "TERM=vt100"};

START_TEST(home_end_and_the_keypad_work_in_every_spelling) {
    start(TERMINALS[_i]);
    type_in("i0\033[1~a\033[4~b\033[7~c\033[8~d\033[He\033[Ff\033OHg\033OFh");
    AWAIT("Input: geca0bdfh");
    press("C-u KP- KP1 KP/ KP3 KP0 KPEnter");
    AWAIT("stog (sd −1/30)");
    press("KP1 KP2 Right KP+");
    ASSERT_CONTAINS(AWAIT("Speed: 2 digits/s"), "step 12 ");
}
END_TEST

/* The job is stopped by its own key, stopped again in the background, or stopped in the editor. */
static const char *const STOPS[][2] = {{"C-z", ":"}, {"C-z", "bg; sleep 0.3"}, {"e", ":"}};

START_TEST(kill_ends_a_stopped_job) {
    scratch_file("t.yaml", "ifp: 1\n");
    screen_start(80, 24, "PS1='ready> ' ENV=/dev/null sh -i");
    AWAIT("ready>");
    type_in("VISUAL='kill -TSTP 0; sleep 9 #' \"$IFP\" t.yaml\r");
    AWAIT("? help");
    press(STOPS[_i][0]);
    AWAIT("Stopped");
    type_in(text_format(test_arena(),
                        "%s; kill %%1; kill -CONT %%1; wait %%1; while [ $? -gt 143 ]; do wait "
                        "%%1; done; jobs | wc -l; echo over$?\r",
                        STOPS[_i][1]));
    ASSERT_CONTAINS(AWAIT("over0"), "0\nover0");
}
END_TEST

START_TEST(visual_goes_before_editor) {
    scratch_file("t.yaml", "ifp: 1\n");
    screen_start(80, 24, "VISUAL='exit 3 #' EDITOR=true \"$IFP\" t.yaml");
    AWAIT("? help");
    press("e");
    AWAIT("The editor 'exit 3 #' reported a failure");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_stale_size_in_the_environment_is_ignored);
    ADD_TABLE_TEST(tests, names_are_light_blue_with_any_number_of_colours, COLOURS);
    ADD_TABLE_TEST(tests, home_end_and_the_keypad_work_in_every_spelling, TERMINALS);
    ADD_TABLE_TEST(tests, kill_ends_a_stopped_job, STOPS);
    tcase_add_test(tests, visual_goes_before_editor);
}
