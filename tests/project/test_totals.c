/* tests/run, which counts for `make test`, on scripts that stand for test programs. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

#define SOUND "echo '100%: Checks: 3, Failures: 0, Errors: 0'"

static const struct {
    const char *script, *totals;
} PROGRAMS[] = {
    {SOUND, "6 passed, 0 failed\n"},
    {"echo '40%: Checks: 5, Failures: 2, Errors: 1'; exit 1", "5 passed, 3 failed\n"},
    {"kill -KILL $$", "3 passed, 1 failed\n"},
    {SOUND "; printf leak; exit 23", "6 passed, 1 failed\n"},
    {"true", "3 passed, 1 failed\n"},
};

static const char *run_one(const char *name, const char *script) {
    const char *path =
        shell_quote(scratch_file(name, text_format(test_arena(), "#!/bin/sh\n%s\n", script)));
    return output_of(shell("chmod +x %s && sh tests/run one %s %s.log", path, path, path));
}

START_TEST(a_program_that_ends_badly_counts_as_failed) {
    const bool fails = _i > 0;
    run_one("sound", SOUND);
    ck_assert(text_starts_with(run_one("tried", PROGRAMS[_i].script), fails ? "FAIL" : "ok"));
    const Result result = shell("sh tests/run totals %s/*.log", shell_quote(scratch_folder()));
    ck_assert_msg(text_ends_with(result.out, PROGRAMS[_i].totals), "%s", result.out);
    assert_contains(result.out, "tried.log", fails, __FILE__, __LINE__);
    ASSERT_LACKS(result.out, "sound.log");
    ck_assert_int_eq(result.status, fails);
}
END_TEST

START_TEST(a_program_that_was_not_built_counts_as_failed) {
    const Result result = shell("sh tests/run totals %s", shell_quote(in_scratch("absent.log")));
    ASSERT_CONTAINS(result.out, "\n0 passed, 1 failed\n");
    ck_assert_int_eq(result.status, 1);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_program_that_ends_badly_counts_as_failed, PROGRAMS);
    tcase_add_test(tests, a_program_that_was_not_built_counts_as_failed);
}
