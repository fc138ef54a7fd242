/* pdflatex compiles what `export latex` writes, and nothing sticks out of a page. */
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

/* Returns the document's source. */
static const char *compile_source(const char *source) {
    output_of(shell("cd %s && pdflatex -no-shell-escape -interaction=nonstopmode -halt-on-error "
                    "handout.tex >run.log || { tail -20 run.log; exit 1; }",
                    scratch_folder()));
    const Result warnings =
        shell("grep -a 'Overfull\\|Missing character\\|Warning' %s/handout.log", scratch_folder());
    ck_assert_str_eq(warnings.out, "");
    ck_assert_int_eq(warnings.status, 1);
    ck_assert_uint_eq(count_occurrences(source, "\\end{document}"), 1);
    return source;
}

static const char *compile(const char *arguments) {
    return compile_source(read_text(exported("handout.tex", "latex %s", arguments)));
}

static const char *const CALCULATIONS[] = {"gray 'stog (1:0...)' --digits 4",
                                           "gray 'stog (1:0...)' --digits 2 --stage raw",
                                           "average 'average (sd 1/3) (sd -5/7)'"};

START_TEST(calculations_compile) {
    const char *source = output_of(ifp("calculate %s --latex", CALCULATIONS[_i]));
    scratch_file("handout.tex", source);
    ASSERT_CONTAINS(compile_source(source), "\\term{9}{");
}
END_TEST

START_TEST(bundled_files_compile) {
    Theory *theory = theory_load(bundled_path((size_t)_i), "proofs");
    const char *source = compile(bundled_path((size_t)_i));
    ck_assert_uint_eq(count_occurrences(source, "\\begin{derivation}{Proof}"),
                      theory->main->theorems.count);
    /* Each numbered tree is referred to, and each reference has its tree. */
    ck_assert_uint_eq(count_occurrences(source, "\\begin{derivation}{$\\mathcal{D}_{"),
                      count_occurrences(source, "\\AxiomC{$\\mathcal{D}_{") +
                          count_occurrences(source, "\\from{$\\mathcal{D}_{"));
    theory_free(theory);
}
END_TEST

START_TEST(one_raw_theorem_comes_with_what_it_needs) {
    const char *source = compile("gray.yaml minus --stage raw");
    ASSERT_CONTAINS(source, "\\textbf{SD}(d) := ");
    ASSERT_CONTAINS(source, "\\shown{\\textsf{mon\\_S} : ");
    ASSERT_LACKS(source, "\\textbf{G}");
}
END_TEST

START_TEST(hostile_names_and_notes_stay_text) {
    const char *source = compile(shell_quote(hostile_file()));
    ASSERT_CONTAINS(source, "${\\backslash}$input${\\{}$x${\\}}$");
    ASSERT_CONTAINS(source, "\\codepoint{001B}");
    ASSERT_LACKS(source, "\\input");
    ASSERT_LACKS(source, "^^");
}
END_TEST

START_TEST(every_character_can_be_set) {
    ASSERT_CONTAINS(compile(file_of_all_characters()), "${\\subseteq}$");
}
END_TEST

/* An arith step with 60 premises, a tower of powers, and a long numeral, name and formula. */
START_TEST(large_parts_fit_the_page) {
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "ifp: 1\nfunctions: {f: [real, real]}\ntitle: ");
    buffer_repeat(&text, "W", 3000);
    buffer_add(&text, "\ntheorems:\n  chain:\n    proof: [assume: ");
    for (int i = 0; i < 60; i++)
        buffer_format(&text, "u%d ", i);
    buffer_add(&text, ", arith]\n    statement: ");
    for (int i = 0; i < 60; i++)
        buffer_format(&text, "f(%d) < f(%d) -> ", i, i + 1);
    buffer_add(&text, "f(0) < f(60)\n  ");
    buffer_repeat(&text, "name", 200);
    buffer_add(&text, ":\n    proof: todo\n    statement: ");
    buffer_repeat(&text, "2^(", 100);
    buffer_repeat(&text, "9", 9000);
    buffer_repeat(&text, ")", 100);
    buffer_add(&text, " < 0\n");
    const char *source = compile(scratch_file("large.yaml", buffer_text(&text)));
    ASSERT_CONTAINS(source, "and 20 more");
    ASSERT_CONTAINS(source, "\\cr\\ldots}");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, calculations_compile, CALCULATIONS);
    tcase_add_test(tests, one_raw_theorem_comes_with_what_it_needs);
    tcase_add_test(tests, hostile_names_and_notes_stay_text);
    tcase_add_test(tests, every_character_can_be_set);
    tcase_add_test(tests, large_parts_fit_the_page);
    tcase_add_loop_test(tests, bundled_files_compile, 0, (int)bundled_count());
}
