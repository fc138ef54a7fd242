/* Odd terminals, signals and floods of keys, through real pseudo-terminals. */
#include "tests/support/pty.h"
#include "tests/support/screen.h"
#include "tests/support/suite.h"

#include <signal.h>
#include <stdlib.h>

/* Escape ends a prompt, and then each q closes what is in front, or quits. */
static const char QUIT[] = "\033\033 qq";
static const char LEAVE_SCREEN[] = "\033[?1049l";

static void start(Pty *pty, bool controlling, const char *environment, const char *arguments) {
    const char *command = text_format(
        test_arena(),
        "cd %s && exec env %s XDG_CONFIG_HOME=\"$PWD\" EDITOR=true \"$IFP\" %s 2>errors",
        shell_quote(scratch_folder()), environment, arguments);
    ck_assert(pty_start(pty, test_arena(), 80, 24, controlling, command));
}

static const char *errors(void) {
    return read_text(in_scratch("errors"));
}

static void send_keys(Pty *pty, const char *keys) {
    ck_assert_msg(pty_send(pty, keys) && pty_await_reading(pty),
                  "it stopped with %d at '%s':\n%.8000s", pty->status,
                  text_visible(test_arena(), keys, CHARSET_ASCII), errors());
}

static void assert_ends_with(Pty *pty, int status) {
    ck_assert(pty_await_exit(pty));
    ck_assert_msg(pty->status == status, "exit %d:\n%.8000s", pty->status, errors());
    ck_assert(pty->master < 0 || pty_is_cooked(pty));
}

static void quit(Pty *pty) {
    pty_send(pty, QUIT);
    assert_ends_with(pty, 0);
}

/* The smallest sizes get every view, and the others take the views in turn. */
START_TEST(every_small_size_draws_every_view) {
    Pty pty;
    start(&pty, true, "", "");
    ck_assert(pty_await_text(&pty, "help"));
    pty.output.arena = NULL;
    send_keys(&pty, "nnn");
    for (int height = 1; height <= 24; height++)
        for (int width = 1; width <= 80 && is_sampled((size_t)height - 1); width++) {
            static const char *const tours[] = {
                "vv", "ww\t\t\t",  "aa\t\t\t",        "xx\t", "RR\t", "bb\t", "??",
                "dd", "i1/3\033 ", "\t\t\t\r\033 \t", "zz"};
            pty_resize(&pty, width, height);
            const bool tiny = width <= 6 && height <= 6;
            for (size_t i = 0; i < COUNT_OF(tours); i++)
                if (tiny || (size_t)(width + 3 * height) % COUNT_OF(tours) == i)
                    send_keys(&pty, tours[i]);
        }
    quit(&pty);
}
END_TEST

START_TEST(a_race_is_drawn_at_every_small_size) {
    Pty pty;
    start(&pty, true, "", "gtos.yaml -e 'gtos (late 9 R : bot : bot : L...)'");
    ck_assert(pty_await_text(&pty, "Reduction"));
    pty.output.arena = NULL;
    send_keys(&pty, "nn");
    for (int height = 1; height <= 24; height++)
        for (int width = 1 + height % 5; width <= 80 && is_sampled((size_t)height); width += 5) {
            pty_resize(&pty, width, height);
            send_keys(&pty, "MMxx");
        }
    quit(&pty);
}
END_TEST

START_TEST(a_resize_keeps_playback_a_prompt_and_a_search) {
    screen_start(80, 24, "\"$IFP\"");
    AWAIT("? help");
    press("Space");
    screen_resize(160, 48);
    ASSERT_CONTAINS(AWAIT("n=95"), "28  30");
    press("Space i 1 /");
    screen_resize(40, 12);
    press("3");
    AWAIT("Input: 1/3");
    press("Enter / s g");
    screen_resize(80, 24);
    press("h Space x Enter");
    ASSERT_CONTAINS(AWAIT("sgh x p • "), "stog (sd 1/3)");
}
END_TEST

START_TEST(control_z_gives_the_shell_back_and_fg_the_screen) {
    screen_start(80, 24, "PS1='ready> ' ENV=/dev/null sh -i");
    AWAIT("ready>");
    type_in("\"$IFP\"\r");
    AWAIT("? help");
    press("n C-z");
    ASSERT_LACKS(AWAIT("Stopped"), "Reduction");
    type_in("stty -a | grep -c ' icanon'\r");
    AWAIT("\n1\n");
    type_in("fg\r");
    AWAIT("Reduction");
    press("0 Right");
    AWAIT("step 1 ");
}
END_TEST

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};

START_TEST(a_signal_restores_the_terminal) {
    Pty pty;
    start(&pty, false, "", "");
    ck_assert(pty_await_text(&pty, "help"));
    ck_assert(!pty_is_cooked(&pty));
    send_keys(&pty, " ");
    kill(pty.child, SIGNALS[_i]);
    assert_ends_with(&pty, 128 + SIGNALS[_i]);
    ASSERT_CONTAINS(buffer_text(&pty.output), LEAVE_SCREEN);
}
END_TEST

START_TEST(control_c_ends_even_long_work) {
    Pty pty;
    start(&pty, true, "", "");
    ck_assert(pty_await_text(&pty, "help"));
    send_keys(&pty, "99999n");
    pty_send(&pty, "\003");
    ck_assert(pty_await_exit(&pty));
    ck_assert_int_eq(pty.status, 128 + SIGINT);
    ASSERT_CONTAINS(buffer_text(&pty.output), LEAVE_SCREEN);
}
END_TEST

/* With no controlling terminal there is no SIGHUP, only input that never comes. */
START_TEST(a_hang_up_leaves_no_process) {
    Pty pty;
    start(&pty, _i % 2, "", "");
    ck_assert(pty_await_text(&pty, "help"));
    send_keys(&pty, _i / 2 ? " " : "j");
    pty_hang_up(&pty);
    ck_assert(pty_await_exit(&pty));
    ck_assert_msg(pty.status == 128 + SIGHUP, "exit %d:\n%s", pty.status, errors());
}
END_TEST

/* ncurses itself leaks a block on an unknown terminal, and so does libgpm on the Linux console. */
#define LIBRARY_LEAKS " ASAN_OPTIONS=detect_leaks=0"

static const char *const NO_SCREEN[] = {"-u TERM", "TERM=dumb",
                                        ("TERM=no-such-terminal" LIBRARY_LEAKS)};

START_TEST(a_terminal_that_cannot_draw_gets_the_story) {
    Pty pty;
    start(&pty, false, NO_SCREEN[_i], "");
    assert_ends_with(&pty, 0);
    ASSERT_CONTAINS(buffer_text(&pty.output), "R : ⊥ : R : L");
    ASSERT_LACKS(buffer_text(&pty.output), "\033");
}
END_TEST

static const char *const OLD_TERMINALS[] = {"TERM=vt100", ("TERM=linux" LIBRARY_LEAKS),
                                            "TERM=screen", "LC_ALL=C", "LC_ALL=xx_XX.UTF-8"};

START_TEST(old_terminals_and_locales_show_the_screen) {
    screen_start(80, 24, "%s \"$IFP\"", OLD_TERMINALS[_i]);
    AWAIT("? help");
    press("n Right");
    const char *screen = AWAIT("step 10");
    ASSERT_CONTAINS(screen, text_starts_with(OLD_TERMINALS[_i], "TERM") ? "COIND S ⊆ G"
                                                                        : "COIND S subset G");
    press("q");
    AWAIT("exit 0");
}
END_TEST

START_TEST(wide_combining_and_control_characters_stay_in_their_cells) {
    scratch_file("odd\033[2J.yaml",
                 "ifp: 1\ntheorems:\n  定理e\u0301:\n    statement: forall 数. 数 = 数\n"
                 "    note: \"\\e]0;owned\\a \\u202E end\"\n    proof: [fix: 数, refl]\n");
    screen_start(80, 24, "\"$IFP\" odd*.yaml");
    const char *screen = AWAIT("定理\u00E9 : ∀数. 数 = 数");
    ASSERT_CONTAINS(screen, "odd<U+001B>[2J.yaml");
    ASSERT_CONTAINS(screen, "<U+001B>]0;owned<U+0007> <U+202E> end");
    const char *row = line_with(screen, "fix 数 │");
    const char *plain = line_with(screen, "Refl");
    ck_assert_int_eq(
        text_width(text_slice(test_arena(), row, (size_t)(strstr(row, "│") - row))),
        text_width(text_slice(test_arena(), plain, (size_t)(strstr(plain, "│") - plain))));
}
END_TEST

START_TEST(pasted_text_is_never_keys) {
    screen_start(80, 24, "\"$IFP\"");
    AWAIT("? help");
    paste_text("quick\n");
    AWAIT("Pasted text is not taken as keys");
    press("i");
    paste_text("stog\n(sd −1/3)\n");
    AWAIT("Input: stog (sd −1/3)");
    press("Enter");
    AWAIT("Reduction • stog (sd −1/3)");
}
END_TEST

static const char *const BARE_THEORIES[] = {
    "ifp: 1\n", "", "ifp: 1\ntheorems: {same: {statement: 0 = 0, proof: refl}}\n",
    "ifp: 1\ntheorems: {open: {statement: 0 = 0, proof: todo}}\n"};
static const char *const SPECIAL_KEYS[] = {"\033OA",  "\033OB",  "\033OC", "\033OD",
                                           "\033[5~", "\033[6~", "\033OH", "\033OF",
                                           "\033[Z",  "\t",      "\r",     "\177"};

/* Those that leave the theory or open a prompt are tried with what they need, further on. */
static bool is_plain_key(int key) {
    return !strchr("qoTeWi:/;", key);
}

START_TEST(every_key_works_in_every_view_of_a_bare_theory) {
    static const char *const openers[] = {"",     "v",      "w",        "a", "x", "R", "b", "\t",
                                          "\t\t", "\t\t\t", "\t\t\t\r", "?", "d", "D", "!"};
    scratch_file("bare.yaml", BARE_THEORIES[_i]);
    Pty pty;
    start(&pty, true, "", "bare.yaml");
    ck_assert(pty_await_text(&pty, "help"));
    pty.output.arena = NULL;
    for (size_t view = 0; view < COUNT_OF(openers); view++) {
        if (!is_sampled(view + (size_t)_i))
            continue;
        Buffer keys = {.arena = test_arena()};
        for (int key = ' '; key <= '~' + (int)COUNT_OF(SPECIAL_KEYS); key++)
            if (key > '~' || is_plain_key(key))
                buffer_format(&keys, "\033\033\033 %s%s", openers[view],
                              key > '~' ? SPECIAL_KEYS[key - '~' - 1] : (char[]){(char)key, 0});
        send_keys(&pty, buffer_text(&keys));
    }
    send_keys(&pty, "\033\033 i1/3\riL\r:9\r/refl\r;\r\033 Wout.txt\r\033 oj\033 e");
    send_keys(&pty, "\033 T");
    quit(&pty);
}
END_TEST

/* Whole lines for the prompts, so that no random text is taken for a path to write to. */
static const char *const PHRASES[] = {"i1/3\r",
                                      "i-0.375\r",
                                      "i0:(1:-1)...\r",
                                      "istog_fused (0...)\r",
                                      "iplus (nat 9) (nat 9)\r",
                                      "i(\\x. x x) (\\x. x x)\r",
                                      "irec (\\t. Pair(t, t))\r",
                                      "inat 1 : nat 2 : bot\r",
                                      "i((\r",
                                      "iR:bot:R:L...\r",
                                      "ilate 9 R:bot:bot\r",
                                      "i1/3 * sqrt(2/7)\r",
                                      "iAmb(Amb(bot, L), R : Amb(bot, bot))\r",
                                      "o/round-trip\r\r",
                                      "nnM",
                                      ":1000000\r",
                                      ":77\r",
                                      "/arith\r",
                                      "/\r",
                                      "o/gray\r\r",
                                      "ojjj\r",
                                      "oGk\r",
                                      "o/average\r\r",
                                      "o/exercises\r\r",
                                      "T",
                                      "]]",
                                      "\033[200~q\033[201~"};

/* $IFP_RANDOM_KEYS sets how many; `make test-long` asks for 100,000. */
START_TEST(random_keys_clicks_and_resizes_do_no_harm) {
    const char *asked = getenv("IFP_RANDOM_KEYS");
    const char *chosen_seed = getenv("IFP_RANDOM_SEED");
    uint64_t seed = chosen_seed ? strtoull(chosen_seed, NULL, 10) : 1;
    Pty pty;
    start(&pty, true, "", _i ? "round-trip.yaml" : "");
    ck_assert(pty_await_text(&pty, "help"));
    pty.output.arena = NULL;
    for (long left = (asked ? strtol(asked, NULL, 10) : (long)sample_size(3000)) / 2; left > 0;) {
        Buffer keys = {.arena = test_arena()};
        for (int i = 0; i < 20; i++, left--) {
            const uint32_t kind = random_below(&seed, 100);
            const int key = ' ' + (int)random_below(&seed, '~' - ' ' + 1);
            if (kind < 2)
                buffer_add(&keys, PHRASES[random_below(&seed, COUNT_OF(PHRASES))]);
            else if (kind < 8)
                buffer_format(&keys, "\033[<%u;%u;%uM", kind % 3 ? 0 : 64 + kind % 2,
                              1 + random_below(&seed, 90), 1 + random_below(&seed, 30));
            else if (kind < 30 || !is_plain_key(key))
                buffer_add(&keys, kind % 16
                                      ? SPECIAL_KEYS[random_below(&seed, COUNT_OF(SPECIAL_KEYS))]
                                      : "\033j");
            else
                buffer_add_character(&keys, (uint32_t)key);
        }
        send_keys(&pty, buffer_text(&keys));
        const bool small = random_below(&seed, 4) == 0;
        pty_resize(&pty, 1 + (int)random_below(&seed, small ? 30 : 170),
                   1 + (int)random_below(&seed, small ? 8 : 50));
    }
    quit(&pty);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_small_size_draws_every_view);
    tcase_add_test(tests, a_race_is_drawn_at_every_small_size);
    tcase_add_test(tests, a_resize_keeps_playback_a_prompt_and_a_search);
    tcase_add_test(tests, control_z_gives_the_shell_back_and_fg_the_screen);
    ADD_TABLE_TEST(tests, a_signal_restores_the_terminal, SIGNALS);
    tcase_add_test(tests, control_c_ends_even_long_work);
    tcase_add_loop_test(tests, a_hang_up_leaves_no_process, 0, 4);
    ADD_TABLE_TEST(tests, a_terminal_that_cannot_draw_gets_the_story, NO_SCREEN);
    ADD_TABLE_TEST(tests, old_terminals_and_locales_show_the_screen, OLD_TERMINALS);
    tcase_add_test(tests, wide_combining_and_control_characters_stay_in_their_cells);
    tcase_add_test(tests, pasted_text_is_never_keys);
    ADD_TABLE_TEST(tests, every_key_works_in_every_view_of_a_bare_theory, BARE_THEORIES);
    tcase_add_loop_test(tests, random_keys_clicks_and_resizes_do_no_harm, 0, 2);
}
