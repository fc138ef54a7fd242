/* Proving by keys alone. */
#include "core/load/theory.h"
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static void start(const char *arguments) {
    screen_start(80, 24, "TERM=xterm-256color \"$IFP\" %s", arguments);
    AWAIT("? help");
}

/* An exercise, and the steps typed at its holes. */
static const struct {
    const char *file, *theorem, *steps;
} SOLUTIONS[] = {
    {"1-logic", "duplicate", "split;a;a"},
    {"1-logic", "regroup", "assume u;split;u.1.1;split;u.1.2;u.2"},
    {"1-logic", "either", "f v;g v"},
    {"1-logic", "factor", "assume u;cases u as: (a, v);split;a;left;v;split;a;right;v"},
    {"1-logic", "some_image", "obtain x p from: u;witness x;f x p"},
    {"1-logic", "side_of_gap", "cases u;left;arith;right;arith"},
    {"2-induction", "two", "successor 1 (successor 0 zero)"},
    {"2-induction", "twice_is_even", "apply cl Even;left;arith;apply cl Even;right;ih"},
    {"2-induction", "even_is_natural",
     "ind;fix x;assume e;cases e as: ih;zero;successor (x - 1) (successor (x - 2) ih)"},
    {"3-coinduction", "minus_one", "witness -1;split;left;left;refl;arith"},
    {"3-coinduction", "halved",
     "strong-coind;fix x;assume p;witness 0;split;right;refl;split;arith bounded (2x) p;right;p"},
    {"4-lists", "singleton", "apply List.cons;split;n;List.nil"},
    {"4-lists", "length", "zero;successor len(k) ih"},
    {"4-lists", "sum", "induction l;zero;plus x total(k) h1 ih"},
    {"4-lists", "len_app", "fix m;induction l;simplify;simplify ih"},
    {"5-numbers", "factorial", "successor 0 zero;times (n + 1) (successor n m) fact(n) ih"},
    {"6-trees", "mirror", "Tree.leaf;apply Tree.node;split;ihr;split;n;ihl"},
    {"6-trees", "size",
     "induction t;zero;successor (count(l) + count(r)) (plus count(l) count(r) ih ih2)"},
    {"7-streams", "count_up", "split;n;successor x n"},
    {"7-streams", "sums", "coind;fix x y;assume (a, b);split;a;split;b;plus x y a b"},
    {"8-realizability", "flip_twice", "cases bit;reduce;reduce"},
    {"8-realizability", "flip_negates",
     "split;typing;fix b;assume side;cases side;right;split;reduce;arith;left;split;reduce;arith"},
};

static const char *exercise_file(const char *name) {
    return text_format(test_arena(), "proofs/exercises/%s.yaml", name);
}

START_TEST(each_easy_exercise_is_solved_by_keys) {
    const char *theorem = SOLUTIONS[_i].theorem;
    start(text_format(test_arena(), "exercises/%s.yaml", SOLUTIONS[_i].file));
    type_in(text_format(test_arena(), "o/✗ %s\r\rP", theorem));
    AWAIT("━ Prove");
    for (const char *step = SOLUTIONS[_i].steps; *step; step += *step == ';') {
        const int length = (int)strcspn(step, ";");
        type_in(text_format(test_arena(), ":%.*s\r%s", length, step,
                            step == SOLUTIONS[_i].steps ? "\025mine.yaml\r" : ""));
        step += length;
    }
    AWAIT(text_format(test_arena(), "✓ %s is proved, and saved in mine.yaml", theorem));
    ASSERT_CONTAINS(ifp("check %s", shell_quote(in_scratch("mine.yaml"))).out,
                    text_format(test_arena(), "✓ %s", theorem));
}
END_TEST

START_TEST(those_are_all_the_exercises_of_grades_1_and_2) {
    const Paths files = paths_matching("proofs/exercises/*.yaml");
    size_t found = 0;
    for (size_t f = 0; f < files.count; f++) {
        Theory *theory = theory_load(files.items[f], "proofs");
        for (size_t t = 0; t < theory->main->theorems.count; t++) {
            const Entry *entry = &theory->main->theorems.items[t]->entry;
            if (!entry->note || !(text_starts_with(entry->note, "Grade 1") ||
                                  text_starts_with(entry->note, "Grade 2")))
                continue;
            size_t i = 0;
            while (i < COUNT_OF(SOLUTIONS) &&
                   !(text_equal(SOLUTIONS[i].theorem, entry->name) &&
                     text_equal(exercise_file(SOLUTIONS[i].file), files.items[f])))
                i++;
            ck_assert_msg(i < COUNT_OF(SOLUTIONS), "no keys solve %s", entry->name);
            found++;
        }
        theory_free(theory);
    }
    ck_assert_uint_eq(found, COUNT_OF(SOLUTIONS));
}
END_TEST

START_TEST(the_tour_proves_a_first_theorem_with_the_enter_key) {
    start("tour proving");
    press("Enter");
    AWAIT("Copy to: my-1-logic.yaml");
    press("Enter Enter Enter");
    ASSERT_CONTAINS(AWAIT("✓ duplicate is proved"), "duplicate a = (a, a)");
    press("] Enter Enter");
    AWAIT("✓ either is proved, and saved in my-1-logic.yaml");
}
END_TEST

START_TEST(a_new_theorem_is_proved_by_mouse_hints_and_completion) {
    scratch_file("t.yaml", "ifp: 1\n");
    start("t.yaml");
    type_in("Aswap: A or B -> B or\r");
    AWAIT("New theorem: swap: A or B -> B or\n");
    type_in(" A\r");
    ASSERT_CONTAINS(line_with(AWAIT("●assume: u "), "●assume"), "u: A ∨ B ⊢ B ∨ A");
    click_on("assume: u", 0);
    AWAIT("cases: u as: v");
    type_in(":cas\t");
    AWAIT("Step: cases:");
    type_in("w\r");
    AWAIT("✗ no assumption, axiom or earlier theorem is called w");
    press("Escape h");
    AWAIT("Hint: try cases: u");
    press("Enter h Enter h Enter h Enter h Enter");
    AWAIT("✓ swap is proved");
    press("u u");
    AWAIT("Undone: left");
    press("C-r C-r");
    AWAIT("✓ checked");
    press("O");
    AWAIT("✗ 1 hole");
    press("U");
    AWAIT("✓ checked");
    output_of(ifp("check %s", shell_quote(in_scratch("t.yaml"))));
}
END_TEST

START_TEST(a_step_that_cannot_be_saved_is_not_taken) {
    const char *text = text_format(
        test_arena(), "ifp: 1\n#%2000s\ntheorems: {t: {statement: 0 = 0, proof: todo}}\n", "");
    scratch_file("t.yaml", text);
    screen_start(80, 24, "(ulimit -f 1; exec \"$IFP\" t.yaml)");
    AWAIT("? help");
    press("Enter Enter");
    ASSERT_CONTAINS(AWAIT("Cannot save t.yaml: File too large"), "✗ 1 hole");
    ck_assert_str_eq(read_text(in_scratch("t.yaml")), text);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, each_easy_exercise_is_solved_by_keys, SOLUTIONS);
    tcase_add_test(tests, those_are_all_the_exercises_of_grades_1_and_2);
    tcase_add_test(tests, the_tour_proves_a_first_theorem_with_the_enter_key);
    tcase_add_test(tests, a_new_theorem_is_proved_by_mouse_hints_and_completion);
    tcase_add_test(tests, a_step_that_cannot_be_saved_is_not_taken);
}
