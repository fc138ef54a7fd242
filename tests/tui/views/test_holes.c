/* Partial programs on the screen. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

START_TEST(a_digit_says_which_hole_it_waits_for) {
    scratch_file("t.yaml",
                 replaced(read_text("proofs/gray.yaml"),
                          "Stop, and answer R.\n                - right\n                - arith",
                          "Stop, and answer R.\n                - todo"));
    screen_start(100, 30, "\"$IFP\" t.yaml -e 'stog (1...)'");
    AWAIT("Reduction • unproved • stog (1...)");
    press("n n");
    const char *screen = AWAIT("waits for ?1 of sgh, line ");
    ASSERT_CONTAINS(screen, "✗ needs sgh • unproved");
    ASSERT_CONTAINS(screen, "Program • unproved");
    ASSERT_CONTAINS(screen, "stog : 3^ω ⇒ 2^ω (unproved)");
}
END_TEST

START_TEST(each_step_writes_a_piece_of_the_program) {
    scratch_file("t.yaml", read_text("proofs/exercises/1-logic.yaml"));
    screen_start(80, 24, "\"$IFP\" t.yaml");
    ASSERT_CONTAINS(line_with(AWAIT("duplicate a = ?1"), "duplicate a = ?1"), "●");
    press("P");
    AWAIT("duplicate L = ⊥  waits for ?1");
    scratch_file("t.yaml", replaced(read_text(in_scratch("t.yaml")), "assume: a\n      - todo",
                                    "assume: a\n      - split: [todo, a]"));
    AWAIT("duplicate a = (?1, a)");
    AWAIT("duplicate L = (⊥, L)  waits for ?1");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_digit_says_which_hole_it_waits_for);
    tcase_add_test(tests, each_step_writes_a_piece_of_the_program);
}
