/* Reading and printing programs. */
#include "core/program/print.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

static const char *const NOTATION[][2] = {
    {"L : R : Nil", "Pair(Left(Nil), Pair(Right(Nil), Nil))"},
    {"Pair(-1, Pair(1, 0))", "Pair(Left(Left(Nil)), Pair(Left(Right(Nil)), Right(Nil)))"},
    {"λp. head tail p", "\\p. case (case p of {Pair(a, b) -> b}) of {Pair(a, b) -> a}"},
    {"let x = ⊥ in x x", "(\\x. x x) bot"},
    {"nat 2", "Right(Right(Left(Nil)))"},
    {"0:1...", "Pair(0, rec (\\s. 1 : s))"},
    {"\\s. (s:-1)...", "\\t. rec (\\s. t : -1 : s)"},
    {"\\x. x : x x", "\\x. Pair(x, (x x))"},
    {"\\head. head Nil", "\\f. f Nil"},
    {"sd -0.25", "sd (−1/4)"},
    {"inv", "\\a. case a of {Left(_) -> R; Right(_) -> L}"},
    {"plus", "rec (\\f n m. case m of {Left(a) -> n; Right(b) -> Right(f n b)})"},
    {"\\d. case d of {-1 → d; 0 → L; 1 → R;}",
     "\\d. case d of {Left(a) -> case a of {Left(b) -> d; Right(b) -> R}; Right(a) -> L}"},
    {"\\p. case p of {L : q -> q; Right(x) : _ -> x}",
     "\\p. case p of {Pair(a, q) -> case a of {Left(b) -> q; Right(x) -> x}}"},
};

START_TEST(notation_means_its_core_term) {
    ck_assert_str_eq(canonical_text(program_of(NOTATION[_i][0])),
                     canonical_text(program_of(NOTATION[_i][1])));
}
END_TEST

static const char *fault_in(const char *text) {
    Diagnostics diagnostics = {.arena = test_arena()};
    ck_assert_ptr_null(
        parse_program(&diagnostics, paper_scope(), snippet_new(test_arena(), "e", text)));
    ck_assert_uint_eq(diagnostics.list.count, 1);
    return diagnostic_text(test_arena(), diagnostics.list.items[0], CHARSET_UNICODE);
}

static const char *const FAULTS[][2] = {
    {"", "expected a program"},
    {"stgo (1...)", "e:1:1: error: unknown name stgo; did you mean stog?"},
    {"left(Nil)", "did you mean Left?"},
    {"sd 3/2", "e:1:4: error: 3/2 is outside [−1, 1]"},
    {"sd -1.01", "outside [−1, 1]"},
    {"sd 1/0", "divides by zero"},
    {"stog 1/3", "sd 1/3"},
    {"stog (1:2...)", "e:1:9: error: 2 is not a signed digit"},
    {"nat 1.5", "whole number"},
    {"nat 99999999999999999999999", "whole number"},
    {"1:0:...", "expected a program"},
    {"\\p. inv head p", "needs brackets"},
    {"\\_. _", "not used"},
    {"\\case. Nil", "expected a variable"},
    {"Pair(Nil)", "expected ','"},
    {"case L of {L -> L; Left(a) -> a}", "e:1:20: error: this pattern overlaps"},
    {"case L of {1 -> L; L -> L}", "overlaps"},
    {"case L of {L -> L; 1 -> L}", "overlaps"},
    {"case L of {Pair(a, a) -> a}", "names a twice"},
    {"case L of {x -> x}", "starts with a constructor"},
    {"case L of {L -> L, R -> R}", "expected ';' or '}'"},
    {"case L of {", "expected a pattern"},
    {"(inv L", "expected ')'"},
};

START_TEST(faults_name_their_place_and_cause) {
    ASSERT_CONTAINS(fault_in(FAULTS[_i][0]), FAULTS[_i][1]);
}
END_TEST

static const char *repeated(const char *start, const char *part, size_t times, const char *end) {
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, start);
    buffer_repeat(&text, part, times);
    buffer_add(&text, end);
    return buffer_text(&text);
}

START_TEST(long_texts_are_read_or_refused) {
    const char *stream = repeated("", "1 : ", 5000, "0...");
    ck_assert(text_equal(program_text(program_of(stream)), stream));
    ASSERT_CONTAINS(fault_in(repeated("", "1:", 50000, "0...")), "limit");
    ASSERT_CONTAINS(fault_in(repeated("inv", " L", 50000, "")), "limit");
    ASSERT_CONTAINS(fault_in(repeated("\\", "x ", 50000, ". x")), "limit");
    ASSERT_CONTAINS(fault_in(repeated("", "(", 50000, "")), "limit");
    ASSERT_CONTAINS(fault_in(repeated("", "head ", 50000, "")), "limit");
    ASSERT_CONTAINS(fault_in(repeated("case L of {", "Left(", 50000, "")), "limit");
}
END_TEST

static const char *equation(const char *name, int width) {
    const Global *global = names_get(&paper_scope()->globals, name);
    Layout layout = {.arena = test_arena()};
    print_equation(&layout, name, global->body[STAGE_RAW], (PrintOptions){0});
    return layout_string(&layout, width);
}

START_TEST(equations_read_like_the_paper) {
    ck_assert_str_eq(
        equation("sgt", 80),
        "sgt p = case head p of {−1 → tail p; 1 → minus (tail p); 0 → 1 : sgt (tail p)}");
    ck_assert_str_eq(equation("sgt", 36), "sgt p = case head p of {\n"
                                          "  −1 → tail p;\n"
                                          "  1 → minus (tail p);\n"
                                          "  0 → 1 : sgt (tail p)}");
    ck_assert_str_eq(equation("stog", 80), "stog p = sgh p : stog (sgt p)");
    ck_assert_str_eq(equation("inv", 80), "inv a = case a of {L → R; R → L}");
    ASSERT_CONTAINS(equation("stog_fused", 80),
                    "0 → let q = stog_fused (tail p) in head q : R : nh (tail q)}");
}
END_TEST

static const char *const PRINTED[] = {
    "stog (0 : (1 : −1)...)", "plus 2 0",       "stog (sd −5/7)",  "(λx _. x, ⊥)",
    "rec (λs. s : s)",        "case Nil of {}", "(L : R) : −1...", "inv (−1)",
};

START_TEST(programs_print_as_written) {
    ck_assert_str_eq(program_text(program_of(PRINTED[_i])), PRINTED[_i]);
}
END_TEST

START_TEST(bound_names_are_made_distinct) {
    ck_assert_str_eq(program_text(program_of("\\x. x (\\x. x (\\x y. x))")),
                     "λx. x (λx'. x' (λx2 _. x2))");
    ck_assert_str_eq(program_text(program_of("Pair(inv, \\inv head. inv head)")),
                     "(inv, λinv' head'. inv' head')");
}
END_TEST

START_TEST(printed_programs_parse_back) {
    uint64_t seed = (uint64_t)_i + 1;
    for (unsigned i = 0; i < 150; i++) {
        const Program *program =
            (i % 5 ? random_program : random_racing_program)(&seed, 2 + i % 50);
        Layout layout = {.arena = test_arena(), .charset = i % 2 ? CHARSET_ASCII : CHARSET_UNICODE};
        print_program(&layout, program, (PrintOptions){0});
        const char *core = canonical_text(program);
        ck_assert(text_equal(canonical_text(program_of(layout_string(&layout, 60))), core));
        ck_assert(text_equal(canonical_text(program_of(core)), core));
    }
}
END_TEST

static const char *marked_text(const Layout *layout) {
    const Line line = layout_lines(layout, ONE_LINE).items[0];
    Buffer text = {.arena = test_arena()};
    for (size_t i = 0; i < line.spans.count; i++)
        buffer_add(&text, line.spans.items[i].tag.marked ? line.spans.items[i].text : "");
    return buffer_text(&text);
}

START_TEST(a_budget_keeps_the_outside_and_the_mark) {
    const Builder builder = {test_arena()};
    const Program *redex = program_of("inv R");
    const Program *term = build_projection(builder, 0, redex);
    for (int i = 0; i < 200000; i++)
        term = build_apply(builder, term, term);
    term = build_projection(builder, 1, term);
    Layout layout = {.arena = test_arena()};
    print_program(&layout, term, (PrintOptions){.marked = redex, .budget = 24});
    const char *text = layout_string(&layout, ONE_LINE);
    ck_assert(text_starts_with(text, "tail ("));
    ASSERT_CONTAINS(text, "(head (inv R))");
    ck_assert_uint_lt(strlen(text), 200);
    ck_assert_str_eq(marked_text(&layout), "(inv R)");
    ck_assert_ptr_null(program_core_text(test_arena(), term, STAGE_RAW));
}
END_TEST

START_TEST(an_elided_subterm_can_be_opened) {
    const Program *term = program_of("inv (inv (inv (inv (inv L))))");
    Table opened = {0};
    Layout closed = {.arena = test_arena()};
    Layout open = {.arena = test_arena()};
    print_program(&closed, term, (PrintOptions){.budget = 4});
    table_put(test_arena(), &opened, term->child[1]->child[1], term);
    print_program(&open, term, (PrintOptions){.budget = 4, .opened = &opened});
    ck_assert_str_eq(layout_string(&closed, ONE_LINE), "inv (inv …)");
    ck_assert_str_eq(layout_string(&open, ONE_LINE), "inv (inv (inv (inv …)))");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, notation_means_its_core_term, NOTATION);
    ADD_TABLE_TEST(tests, faults_name_their_place_and_cause, FAULTS);
    tcase_add_test(tests, long_texts_are_read_or_refused);
    tcase_add_test(tests, equations_read_like_the_paper);
    ADD_TABLE_TEST(tests, programs_print_as_written, PRINTED);
    tcase_add_test(tests, bound_names_are_made_distinct);
    tcase_add_loop_test(tests, printed_programs_parse_back, 0, 4);
    tcase_add_test(tests, a_budget_keeps_the_outside_and_the_mark);
    tcase_add_test(tests, an_elided_subterm_can_be_opened);
}
