/* Work that takes long shows how far it has got, and can be given up. */
#include "tests/support/pty.h"
#include "tests/support/screen.h"
#include "tests/support/suite.h"

#include <signal.h>

static const char *const LONG_COMMANDS[][2] = {
    {"run gray.yaml 'stog (sd 1/3)' --digits 1000000", "million steps"},
    {"stog 1/3 --digits 1000000", "million steps"},
    {"reduce gray.yaml 'rec (\\f x. f (Left(x))) Nil' --steps 1e30 --work 30",
     "of the memory bound"},
};

START_TEST(a_long_command_shows_progress_until_it_is_stopped) {
    Pty pty;
    ck_assert(pty_start(&pty, test_arena(), 80, 24, true,
                        text_format(test_arena(), "exec \"$IFP\" %s", LONG_COMMANDS[_i][0])));
    ck_assert(pty_await_text(&pty, LONG_COMMANDS[_i][1]));
    ck_assert(pty_send(&pty, "\003") && pty_await_exit(&pty));
    ck_assert_int_eq(pty.status, 128 + SIGINT);
}
END_TEST

#define ENDS_IN_TIME                                                                               \
    "\"$IFP\" run gray.yaml 'rec (\\f n. case n of {Right(m) -> f m}) (nat 60000000)'"
static const char STUCK[] = "ifp: the value: stuck, so ⊥ for ever\n";

START_TEST(progress_is_wiped_at_the_end_and_never_goes_to_a_file) {
    screen_start(80, 24, ENDS_IN_TIME "; " ENDS_IN_TIME " 2>notes");
    const char *screen = AWAIT("exit 0");
    ASSERT_CONTAINS(screen, text_format(test_arena(), "⊥\n%s⊥\n", STUCK));
    ASSERT_LACKS(screen, "steps");
    ck_assert_str_eq(read_text(in_scratch("notes")), STUCK);
}
END_TEST

START_TEST(ctrl_c_prints_what_there_is) {
    screen_start(
        80, 24,
        "trap : INT; \"$IFP\" run gray.yaml "
        "'L : rec (\\f n. case n of {Right(m) -> f m}) (nat 1000000000) : R : Nil' --work 99");
    AWAIT("million steps");
    press("C-c");
    ASSERT_CONTAINS(AWAIT("exit 130"), "L : ⊥ : R : Nil\nifp: digit 1: not finished when Ctrl-C");
}
END_TEST

static void go_far(void) {
    screen_start(80, 24, "\"$IFP\" gray.yaml -e 'stog_fused (sd 1/3)'");
    AWAIT("? help");
    press(":");
    type_in("987654");
    press("Enter");
    AWAIT("step 987654");
    AWAIT("? help");
}

/* The keys go in one write, so that the last arrives while the file is being made. */
START_TEST(a_cancelled_save_writes_nothing_and_goes_back) {
    go_far();
    press("W a . c a s t Enter Right Escape");
    ASSERT_CONTAINS(AWAIT("Cancelled. Nothing was written to a.cast."), "step 987654");
    ck_assert(!path_exists(in_scratch("a.cast")));
}
END_TEST

START_TEST(quitting_waits_for_a_save_that_ends_at_the_current_step) {
    go_far();
    press("W a . t x t Enter q");
    AWAIT("exit 0");
    ASSERT_CONTAINS(read_text(in_scratch("a.txt")), "n = 987654   R : R : R");
}
END_TEST

START_TEST(a_save_waits_for_the_step_that_is_being_worked_out) {
    screen_start(80, 24, "\"$IFP\" gray.yaml -e 'stog (sd 0.70710678)'");
    AWAIT("? help");
    press(": 1 e 1 0 0 Enter W a . t x t Enter");
    ASSERT_CONTAINS(AWAIT("Saved a.txt"), "e100");
    ASSERT_CONTAINS(read_text(in_scratch("a.txt")), "n = 10000000000000000000000000000000");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_save_waits_for_the_step_that_is_being_worked_out);
    ADD_TABLE_TEST(tests, a_long_command_shows_progress_until_it_is_stopped, LONG_COMMANDS);
    add_costly_test(tests, progress_is_wiped_at_the_end_and_never_goes_to_a_file);
    add_costly_test(tests, ctrl_c_prints_what_there_is);
    tcase_add_test(tests, a_cancelled_save_writes_nothing_and_goes_back);
    tcase_add_test(tests, quitting_waits_for_a_save_that_ends_at_the_current_step);
}
