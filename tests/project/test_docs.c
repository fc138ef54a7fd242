/* The commands in the README and in docs/ print what the pages show.
 *
 * A yaml block that starts with "# NAME.yaml" is saved under that name. In a console block, each
 * "$ ifp …" is run among the files saved so far, and must print the lines that follow it. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

enum { EXIT_WRONG_USAGE = 2 };

typedef struct Page {
    const char *path;
    const char *rest;
    size_t line; /* the last one read */
    size_t commands;
    Buffer mismatches;
} Page;

static const char *next_line(Page *page) {
    const size_t length = strcspn(page->rest, "\n");
    const char *line = text_slice(test_arena(), page->rest, length);
    page->rest += length + (page->rest[length] == '\n');
    page->line++;
    return line;
}

/* The lines up to the end of the block, or up to the next one that starts with `stop`. */
static const char *lines_until(Page *page, const char *stop) {
    Buffer lines = {.arena = test_arena()};
    while (!text_starts_with(page->rest, "```") && !text_starts_with(page->rest, stop)) {
        ck_assert_msg(*page->rest, "%s: a block is not closed", page->path);
        buffer_format(&lines, "%s\n", next_line(page));
    }
    return buffer_text(&lines);
}

static void save_file(const char *block) {
    const char *first = text_slice(test_arena(), block, strcspn(block, "\n"));
    if (text_starts_with(first, "# ") && text_ends_with(first, ".yaml") &&
        !strpbrk(first + 2, " /"))
        scratch_file(first + 2, block);
}

static void run_session(Page *page) {
    lines_until(page, "$ ");
    while (text_starts_with(page->rest, "$ ")) {
        const char *command = next_line(page) + 2;
        const size_t line = page->line;
        const char *shown = lines_until(page, "$ ");
        if (!text_starts_with(command, "ifp "))
            continue;
        const Result result = shell("ifp() { \"$IFP\" \"$@\"; }; cd %s && { %s\n} 2>&1",
                                    shell_quote(scratch_folder()), command);
        page->commands++;
        if (result.status > EXIT_WRONG_USAGE || !text_equal(result.out, shown))
            buffer_format(&page->mismatches, "%s:%zu: %s\nexits with %d, and prints\n%s",
                          page->path, line, command, result.status, result.out);
    }
}

static Page follow(const char *path, const char *text) {
    Page page = {path, text, .mismatches = {.arena = test_arena()}};
    output_of(shell("rm -f %s/*.yaml", shell_quote(scratch_folder())));
    while (*page.rest) {
        const char *line = next_line(&page);
        if (!text_starts_with(line, "```"))
            continue;
        if (text_equal(line, "```console"))
            run_session(&page);
        const char *block = lines_until(&page, "```");
        if (text_equal(line, "```yaml"))
            save_file(block);
        next_line(&page);
    }
    return page;
}

START_TEST(commands_print_what_the_pages_show) {
    static const char *const patterns[] = {"README.md", "docs/*.md"};
    size_t commands = 0;
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        const Paths paths = paths_matching(patterns[i]);
        for (size_t k = 0; k < paths.count; k++) {
            const Page page = follow(paths.items[k], read_text(paths.items[k]));
            ck_assert_msg(!page.mismatches.length, "%.20000s", buffer_text(&page.mismatches));
            commands += page.commands;
        }
    }
    ck_assert_uint_gt(commands, 0);
}

START_TEST(a_stale_page_is_caught) {
    const Page page = follow("stale.md", "```yaml\n# a.yaml\nifp: 1\nprograms: {p: L}\n```\n"
                                         "```console\n$ ifp run a.yaml p\nL\n"
                                         "$ ifp run a.yaml p\nR\n```\n");
    ck_assert_uint_eq(page.commands, 2);
    ck_assert_str_eq(buffer_text(&page.mismatches),
                     "stale.md:9: ifp run a.yaml p\nexits with 0, and prints\nL\n");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, commands_print_what_the_pages_show);
    tcase_add_test(tests, a_stale_page_is_caught);
}
