/* Rules about the source tree itself. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static const char *const LAYERS[] = {
    "core/base",  "core/logic",     "core/kernel", "core/program", "core/extract", "core/reduce",
    "core/lazy",  "core/calculate", "core/reals",  "core/prove",   "core/load",    "core/export",
    "tui/screen", "tui/model",      "tui/views",   "tui/app",      "tui/commands"};

START_TEST(a_folder_includes_only_those_before_it) {
    Paths files = paths_matching(text_format(test_arena(), "%s/*.[ch]", LAYERS[_i]));
    const Paths below = paths_matching(text_format(test_arena(), "%s/*/*.[ch]", LAYERS[_i]));
    for (size_t i = 0; i < below.count; i++)
        VECTOR_PUSH(test_arena(), files, below.items[i]);
    ck_assert_uint_gt(files.count, 0);
    for (size_t i = 0; i < files.count; i++)
        for (size_t later = (size_t)_i + 1; later < COUNT_OF(LAYERS); later++)
            ck_assert_msg(!strstr(read_text(files.items[i]),
                                  text_format(test_arena(), "#include \"%s/", LAYERS[later])),
                          "%s includes %s", files.items[i], LAYERS[later]);
}
END_TEST

START_TEST(one_module_calls_ncurses) {
    ck_assert_str_eq(output_of(shell("grep -rl 'include <curses.h>' core tui | sort")),
                     "tui/screen/keyboard.c\ntui/screen/terminal.c\n");
}
END_TEST

/* A symbol with no ASCII spelling would show as its code. */
static const char *const SHOWN[] = {"tui/*.c", "tui/*/*.c", "core/kernel/rules.c", "proofs/*.yaml",
                                    "proofs/*/*.yaml"};

START_TEST(every_symbol_shown_has_an_ascii_spelling) {
    const Paths files = paths_matching(SHOWN[_i]);
    ck_assert_uint_gt(files.count, 0);
    for (size_t i = 0; i < files.count; i++) {
        const char *unspelt = strstr(
            text_visible_lines(test_arena(), read_text(files.items[i]), CHARSET_ASCII), "<U+");
        ck_assert_msg(!unspelt, "%s has %.8s", files.items[i], unspelt);
    }
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_folder_includes_only_those_before_it, LAYERS);
    tcase_add_test(tests, one_module_calls_ncurses);
    ADD_TABLE_TEST(tests, every_symbol_shown_has_an_ascii_spelling, SHOWN);
}
