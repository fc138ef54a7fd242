/* Each test_*.c is a program of its own: it lists its tests, and support/main.c runs them. */
#ifndef IFP_TESTS_SUITE_H
#define IFP_TESTS_SUITE_H

#include "core/base/arena.h"

#include <check.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Defined by each test program. */
void add_tests(TCase *tests);

/* Memory that lasts as long as the test. */
Arena *test_arena(void);

/* A number below `bound`, from a generator that gives the same sequence on every machine. */
uint32_t random_below(uint64_t *seed, uint32_t bound);

/* A sweep over the rows of a table, with the row's index in `_i`. */
#define ADD_TABLE_TEST(tests, test, table) add_sweep(tests, test, COUNT_OF(table))

/* A sweep is many cases of one kind. With IFP_SAMPLE=N only every Nth case runs, which is
 * how `make test-sanitized` repeats the sweeps under the sanitizers. */
bool is_sampled(size_t index);
/* How many of this many cases that leaves. */
size_t sample_size(size_t count);
/* Runs a test for each sampled `_i` below `count`. */
void add_sweep(TCase *tests, const TTest *test, size_t count);
/* Adds a single test that takes seconds under the sanitizers. A sample leaves it out. */
void add_costly_test(TCase *tests, const TTest *test);

#define ASSERT_CONTAINS(text, part) assert_contains((text), (part), true, __FILE__, __LINE__)
#define ASSERT_LACKS(text, part) assert_contains((text), (part), false, __FILE__, __LINE__)
void assert_contains(const char *text, const char *part, bool wanted, const char *file, int line);

#endif
