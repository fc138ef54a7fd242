/* Completion, tried in bash, zsh and fish themselves, keeps in step with `ifp --help`. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static const char *const SHELLS[] = {"bash", "zsh", "fish"};

/* What a shell offers after `ifp` and this text: sorted, each with a space before and after. */
static const char *offers(const char *name, const char *typed) {
    return output_of(shell("PATH=${IFP%%/*}:$PATH HOME=%s %s tests/tui/completion/%s 'ifp %s' | "
                           "LC_ALL=C sort -u | awk '{printf \" %%s\", $0} END {printf \" \"}'",
                           shell_quote(scratch_folder()), name, name, typed));
}

static Paths help_words(const char *script) {
    Paths words = {0};
    for (const char *rest =
             output_of(ifp("--help | sed -n %s | LC_ALL=C sort", shell_quote(script)));
         *rest; rest = strchr(rest, '\n') + 1)
        VECTOR_PUSH(test_arena(), words, text_slice(test_arena(), rest, strcspn(rest, "\n")));
    ck_assert_uint_ge(words.count, 7);
    return words;
}

static const char *options_taken(const char *command, Paths options) {
    Buffer taken = {.arena = test_arena()};
    for (size_t i = 0; i < options.count; i++) {
        const char *value = text_equal(options.items[i], "--stage") ? "raw" : "1";
        if (!strstr(ifp("%s gray far too many %s %s", command, options.items[i], value).err,
                    "does not take"))
            buffer_format(&taken, " %s", options.items[i]);
    }
    return text_format(test_arena(), "%s ", buffer_text(&taken));
}

START_TEST(each_command_is_offered_with_just_its_options) {
    const Paths commands = help_words("s/^  ifp \\([a-z][a-z]*\\).*/\\1/p");
    const Paths options = help_words("s/^  \\(-[-a-z]*\\).*/\\1/p");
    const char *first = offers(SHELLS[_i], "");
    ck_assert_str_eq(offers(SHELLS[_i], "-"), options_taken("", options));
    for (size_t i = 0; i < commands.count; i++) {
        ASSERT_CONTAINS(first, text_format(test_arena(), " %s ", commands.items[i]));
        ck_assert_str_eq(offers(SHELLS[_i], text_format(test_arena(), "%s -", commands.items[i])),
                         options_taken(commands.items[i], options));
    }
}
END_TEST

static const char *const OPERANDS[][2] = {
    {"export ", " dot haskell json latex rifp smt2 "},
    {"stog 1/3 --stage ", " fused raw simplified "},
    {"extract --stage raw gray sg", " sgh sgt "},
    {"export latex gray min", " minus "},
    {"check gray wellf", " wellfounded "},
    {"tour welc", " welcome "},
    {"--theme mono", " monochrome "},
};

START_TEST(operands_are_offered) {
    for (size_t i = 0; i < COUNT_OF(OPERANDS); i++)
        ck_assert_str_eq(offers(SHELLS[_i], OPERANDS[i][0]), OPERANDS[i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, each_command_is_offered_with_just_its_options, SHELLS);
    ADD_TABLE_TEST(tests, operands_are_offered, SHELLS);
}
