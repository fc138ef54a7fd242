/* What `ifp export` and `check --json` do that needs no other tool; test_cross_*.c has the rest. */
#include "core/export/formats.h"
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static const struct {
    const char *name;
    const char *of_stog; /* a part of the export of gray.yaml */
    const char *of_hole; /* and of a theorem that is open */
} FORMATS[] = {
    {"haskell", "\nstog :: Stream Digit -> Stream Two\nstog p = sgh p :> stog (sgt p)\n",
     "-- later has no program"},
    {"latex", "\\shown{\\textbf{S} \\subseteq  \\textbf{G}}", "\\AxiomC{}\\by{?}"},
    {"dot", "label=\"stog : S ⊆ G\"", "shape=octagon"},
    {"smt2", "(declare-fun v.x () Real)\n", "(set-logic ALL)"},
    {"json", "\"program\": \"stog p = sgh p : stog (sgt p)\"", "\"status\": \"open\""},
};

static const char OPEN[] = "ifp: 1\ntheorems:\n  later: {statement: 0 < 1, proof: todo}\n";

START_TEST(every_bundled_file_is_exported) {
    for (size_t i = 0; i < bundled_count(); i++)
        if (is_sampled(i + (size_t)_i))
            exported("out", "%s %s --stage raw", FORMATS[_i].name, bundled_path(i));
    exported("out", "%s %s", FORMATS[_i].name, shell_quote(hostile_file()));
    const char *text = output_of(shell("LC_ALL=C \"$IFP\" export %s gray.yaml", FORMATS[_i].name));
    ASSERT_CONTAINS(text, FORMATS[_i].of_stog);
}
END_TEST

START_TEST(holes_are_shown_and_errors_refused) {
    const char *format = FORMATS[_i].name;
    ASSERT_CONTAINS(output_of(ifp("export %s %s", format, scratch_file("open.yaml", OPEN))),
                    FORMATS[_i].of_hole);
    const Result faulty =
        ifp("export %s %s", format,
            scratch_file("bad.yaml", "ifp: 1\ntheorems: {a: {statement: 1 < 0, proof: arith}}"));
    ck_assert_int_eq(faulty.status, 1);
    ck_assert_str_eq(faulty.out, "");
    const Result misspelt = ifp("export %s gray.yaml stoq", format);
    ck_assert_int_eq(misspelt.status, 1);
    ASSERT_CONTAINS(misspelt.err, "did you mean stog?");
}
END_TEST

START_TEST(only_haskell_needs_a_complete_theorem) {
    const char *path = scratch_file("open.yaml", OPEN);
    ck_assert_int_eq(ifp("export haskell %s later", path).status, 1);
    ck_assert_int_eq(ifp("export latex %s later", path).status, 0);
}
END_TEST

START_TEST(an_unknown_format_is_wrong_usage) {
    const Result result = ifp("export haskel gray.yaml");
    ck_assert_int_eq(result.status, 2);
    ASSERT_CONTAINS(result.err, "did you mean haskell?");
    ck_assert_int_eq(ifp("export json").status, 2);
}
END_TEST

START_TEST(a_query_has_the_facts_used_and_no_others) {
    const char *path =
        scratch_file("step.yaml", "ifp: 1\ntheorems:\n  a:\n"
                                  "    statement: forall x y. y < 0 -> |x| <= 0.5 -> x != 1\n"
                                  "    proof: [fix: x y, assume: unused small, arith]\n");
    ASSERT_CONTAINS(output_of(ifp("export smt2 %s", path)),
                    "\n; a, line 5: x ≠ 1\n(push 1)\n(declare-fun v.x () Real)\n"
                    "(assert (<= (real.abs v.x) (/ 1.0 2.0)))\n"
                    "(assert (not (not (= v.x 1.0))))\n(check-sat)\n(pop 1)\n");
}
END_TEST

/* The type has 60 nodes as a graph, and 2^60 as text. */
START_TEST(a_type_too_long_to_write_is_refused) {
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "ifp: 1\nprograms:\n  twin x: Pair(x, x)\n  huge: ");
    buffer_repeat(&text, "twin (", 60);
    buffer_add(&text, "Nil");
    buffer_repeat(&text, ")", 60);
    const Result result = ifp("export haskell %s", scratch_file("huge.yaml", buffer_text(&text)));
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.err, "passes the limit");
    ck_assert_str_eq(result.out, "");
}
END_TEST

START_TEST(a_fixed_point_repeats_its_parameters) {
    ASSERT_CONTAINS(output_of(ifp("export json gray.yaml")),
                    "Acc{R}(x) :=μ ∀y. R(y, x) → Acc{R}(y)");
}
END_TEST

START_TEST(check_gives_json_for_a_file_that_is_missing) {
    const Result result = ifp("check --json missing.yaml");
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(
        result.out,
        "\"status\": \"faulty\",\n      \"warnings\": [],\n      \"definitions\": [],\n      "
        "\"data\": [],\n      \"laws\": [],\n      "
        "\"theorems\": [],\n      \"unread\": []\n    }\n  ]\n}\n");
}
END_TEST

START_TEST(a_handout_numbers_the_assumptions_that_have_no_name) {
    const char *handout = output_of(ifp("export latex naturals.yaml nonnegative"));
    ASSERT_CONTAINS(handout, "\\assumed{1}{$x = 0$}");
}
END_TEST

START_TEST(every_format_is_named_where_users_look) {
    static const char *const pages[] = {"tui/completion/ifp.bash", "tui/completion/ifp.fish",
                                        "tui/completion/_ifp", "man/ifp.1", "docs/exports.md"};
    const char *help = output_of(ifp("--help | grep 'export FORMAT'"));
    size_t count = 0;
    for (; export_format_at(count); count++) {
        const char *name = export_format_at(count)->name;
        ASSERT_CONTAINS(help, name);
        for (size_t i = 0; i < COUNT_OF(pages); i++)
            ck_assert_msg(strstr(read_text(pages[i]), name), "%s lacks %s", pages[i], name);
    }
    ck_assert_uint_eq(count, COUNT_OF(FORMATS) + 1); /* test_soundness.c has rifp */
}
END_TEST

START_TEST(a_handout_states_the_axioms_that_its_hints_name) {
    const char *path = shell_quote(scratch_file(
        "sheet.yaml",
        "ifp: 1\nimport: [axioms]\ntheorems:\n"
        "  t: {statement: 0 = 0, note: Try 'archimedes'., proof: {todo: , note: or inverse}}\n"));
    const char *handout = read_text(exported("sheet.tex", "latex %s", path));
    ASSERT_CONTAINS(handout, "\\shown{\\textsf{archimedes}");
    ASSERT_CONTAINS(handout, "\\shown{\\textsf{inverse}");
    ASSERT_LACKS(handout, "brouwer");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_handout_states_the_axioms_that_its_hints_name);
    tcase_add_test(tests, every_format_is_named_where_users_look);
    tcase_add_test(tests, a_handout_numbers_the_assumptions_that_have_no_name);
    ADD_TABLE_TEST(tests, every_bundled_file_is_exported, FORMATS);
    ADD_TABLE_TEST(tests, holes_are_shown_and_errors_refused, FORMATS);
    tcase_add_test(tests, only_haskell_needs_a_complete_theorem);
    tcase_add_test(tests, an_unknown_format_is_wrong_usage);
    tcase_add_test(tests, a_query_has_the_facts_used_and_no_others);
    add_costly_test(tests, a_type_too_long_to_write_is_refused);
    tcase_add_test(tests, a_fixed_point_repeats_its_parameters);
    tcase_add_test(tests, check_gives_json_for_a_file_that_is_missing);
}
