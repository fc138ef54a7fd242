#include "tests/support/suite.h"

#include <locale.h>
#include <stdlib.h>

/* Only a guard against hangs: no test measures speed. */
enum { TIMEOUT_SECONDS = 2400, LONGEST_MESSAGE = 64 * 1024 };

Arena *test_arena(void) {
    static Arena arena;
    return &arena;
}

uint32_t random_below(uint64_t *seed, uint32_t bound) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33U) % bound;
}

static size_t sample_stride(void) {
    const char *asked = getenv("IFP_SAMPLE");
    const long stride = asked ? strtol(asked, NULL, 10) : 1;
    return stride > 1 ? (size_t)stride : 1;
}

bool is_sampled(size_t index) {
    return index % sample_stride() == 0;
}

size_t sample_size(size_t count) {
    return (count + sample_stride() - 1) / sample_stride();
}

void add_sweep(TCase *tests, const TTest *test, size_t count) {
    for (size_t i = 0; i < count; i += sample_stride())
        tcase_add_loop_test(tests, test, (int)i, (int)i + 1);
}

void add_costly_test(TCase *tests, const TTest *test) {
    if (sample_stride() == 1)
        tcase_add_test(tests, test);
}

void assert_contains(const char *text, const char *part, bool wanted, const char *file, int line) {
    ck_assert_msg(text && (strstr(text, part) != NULL) == wanted, "%s:%d: %s \"%s\" in:\n%.20000s",
                  file, line, wanted ? "expected" : "did not expect", part, text ? text : "(null)");
}

int main(int count, char **arguments) {
    (void)count;
    setenv("LC_ALL", "C.UTF-8", 1);
    if (!setlocale(LC_ALL, "")) {
        setenv("LC_ALL", "en_US.UTF-8", 1);
        (void)setlocale(LC_ALL, "");
    }
    check_set_max_msg_size(LONGEST_MESSAGE);
    const char *name = strrchr(arguments[0], '/');
    Suite *suite = suite_create(name ? name + 1 : arguments[0]);
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, TIMEOUT_SECONDS);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
