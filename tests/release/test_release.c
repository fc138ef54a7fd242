/* Every release's files still open, and give the answers that `record` took from that release. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

#include <stdlib.h>

#define RELEASES "tests/release/[0-9]*"

/* Which of a file's questions to ask, as patterns for grep. */
static const char EVERY_QUESTION[] = ".";
static const char VERDICTS[] = "^json.check";
static const char PROGRAMS_AND_VALUES[] = "^all.extract|^all.run.*simplified";

static Paths library, course, commands, tours, themes;

static void collect(Paths *paths, const char *pattern) {
    const Paths found = paths_matching(pattern);
    for (size_t i = 0; i < found.count; i++)
        VECTOR_PUSH(test_arena(), *paths, found.items[i]);
}

/* What follows tests/release/N/ in a path. */
static const char *within_release(const char *path) {
    return strchr(path + strlen("tests/release/"), '/') + 1;
}

/* Makes ifp take the bundled files of the release that has this file, or with NULL today's. */
static void use_library_of(const char *path) {
    unsetenv("IFP_DATA");
    if (!path)
        return;
    char *whole =
        realpath(text_slice(test_arena(), path, (size_t)(within_release(path) - path)), NULL);
    ck_assert_msg(whole && setenv("IFP_DATA", whole, 1) == 0, "no release has %s", path);
    free(whole);
}

static const char *file_of(const char *answers) {
    return text_format(test_arena(), "%.*s.yaml", (int)(strlen(answers) - strlen(".tsv")), answers);
}

/* A copy with nothing beside it, so that all its imports come from the bundled library. */
static const char *lone_copy(const char *path) {
    return scratch_file("mine.yaml", read_text(path));
}

static Result ask_again(const char *answers, const char *questions, const char *file) {
    const char *asked = shell_quote(
        scratch_file("released", shell("grep -E '%s' %s", questions, shell_quote(answers)).out));
    return shell("sh tests/release/answer %s <%s | diff %s -", shell_quote(file), asked, asked);
}

static void assert_same_answers(const char *answers, const char *questions, const char *file) {
    const Result result = ask_again(answers, questions, file);
    ck_assert_msg(result.status == 0,
                  "%s, with FILE=%s (< the release, > this build):\n%.8000s%.2000s", answers, file,
                  result.out, result.err);
}

START_TEST(there_are_fixtures_of_every_kind) {
    ck_assert(library.count && course.count && commands.count && tours.count && themes.count);
}
END_TEST

START_TEST(a_changed_proof_is_noticed) {
    const char *answers = "tests/release/1/course/mistakes.tsv";
    const char *changed = shell_quote(in_scratch("changed.yaml"));
    output_of(shell("sed 's/proof: todo/proof: [left, refl]/' %s >%s", file_of(answers), changed));
    ck_assert_int_eq(ask_again(answers, VERDICTS, in_scratch("changed.yaml")).status, 1);
}
END_TEST

START_TEST(the_released_library_gives_the_same_answers) {
    use_library_of(library.items[_i]);
    assert_same_answers(library.items[_i], EVERY_QUESTION, file_of(library.items[_i]));
}
END_TEST

START_TEST(a_users_copy_of_a_released_file_checks_on_todays_library) {
    use_library_of(NULL);
    assert_same_answers(library.items[_i], VERDICTS, lone_copy(file_of(library.items[_i])));
}
END_TEST

START_TEST(todays_library_keeps_the_released_programs_and_values) {
    use_library_of(NULL);
    assert_same_answers(library.items[_i], PROGRAMS_AND_VALUES,
                        within_release(file_of(library.items[_i])) + strlen("proofs/"));
}
END_TEST

/* From here on, an even `_i` takes the release's library, and an odd one today's. */
static const char *on_either_library(Paths paths, int index) {
    const char *path = paths.items[index / 2];
    use_library_of(index % 2 ? NULL : path);
    return path;
}

START_TEST(users_files_give_the_same_answers) {
    const char *answers = on_either_library(course, _i);
    assert_same_answers(answers, EVERY_QUESTION, file_of(answers));
}
END_TEST

START_TEST(commands_give_the_same_digits_steps_and_exit_codes) {
    assert_same_answers(on_either_library(commands, _i), EVERY_QUESTION, "");
}
END_TEST

START_TEST(a_released_tour_opens_whole) {
    const char *path = on_either_library(tours, _i);
    const long count = strtol(output_of(shell("grep -c '^  - ' %s", path)), NULL, 10);
    const char *copy = shell_quote(lone_copy(path));
    ck_assert_str_eq(ifp("tour %s", copy).err, "");
    screen_start(120, 40, "\"$IFP\" tour %s", copy);
    for (long slide = 1; slide <= count; slide++) {
        AWAIT(text_format(test_arena(), " %ld of %ld", slide, count));
        press("]");
    }
}
END_TEST

START_TEST(a_released_theme_opens) {
    const Result result = ifp("--theme %s", shell_quote(lone_copy(themes.items[_i])));
    ck_assert_str_eq(result.err, "");
    ck_assert_int_eq(result.status, 0);
}
END_TEST

void add_tests(TCase *tests) {
    collect(&library, RELEASES "/proofs/*.tsv");
    collect(&library, RELEASES "/proofs/*/*.tsv");
    collect(&course, RELEASES "/course/*.tsv");
    collect(&commands, RELEASES "/commands.tsv");
    collect(&tours, RELEASES "/proofs/tours/*.yaml");
    collect(&themes, RELEASES "/themes/*.yaml");
    tcase_add_test(tests, there_are_fixtures_of_every_kind);
    tcase_add_test(tests, a_changed_proof_is_noticed);
    add_sweep(tests, a_users_copy_of_a_released_file_checks_on_todays_library, library.count);
    add_sweep(tests, a_released_tour_opens_whole, 2 * tours.count);
    add_sweep(tests, a_released_theme_opens, themes.count);
    /* These start ifp a thousand times, on paths that other tests take under the sanitizers. */
    if (!is_sampled(1))
        return;
    add_sweep(tests, the_released_library_gives_the_same_answers, library.count);
    add_sweep(tests, todays_library_keeps_the_released_programs_and_values, library.count);
    add_sweep(tests, users_files_give_the_same_answers, 2 * course.count);
    add_sweep(tests, commands_give_the_same_digits_steps_and_exit_codes, 2 * commands.count);
}
