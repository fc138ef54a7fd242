/* What the tests of the export formats share. */
#ifndef IFP_TESTS_EXPORTS_H
#define IFP_TESTS_EXPORTS_H

#include "core/load/theory.h"

/* Every proof file under proofs/, which leaves out the tours. */
size_t bundled_count(void);
const char *bundled_path(size_t index);

/* Writes a proof file that checks, whose path, title, notes and names are all that a target
 * language could mistake for its own syntax. */
const char *hostile_file(void);
/* In its title and each of its notes. */
extern const char HOSTILE_TEXT[];
/* Its title and note have some thousands of characters, unassigned ones and controls included. */
const char *file_of_all_characters(void);

/* Runs `ifp export` with these arguments, and gives the scratch file that has the result. */
const char *exported(const char *file_name, const char *format, ...) PRINTF_LIKE(2, 3);
/* Fails the test if there is a control character other than a line break. */
void assert_no_controls(const char *text);
size_t count_occurrences(const char *text, const char *part);

#endif
