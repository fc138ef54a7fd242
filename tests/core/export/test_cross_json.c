/* jq reads `export json` and `check --json`, and finds the documented fields. */
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

static const char *query(const char *path, const char *filter) {
    return output_of(shell("jq -cj %s %s", shell_quote(filter), path));
}

START_TEST(premises_come_before_their_conclusions) {
    static const char filter[] =
        "[.theorems[].derivation | to_entries[] | .key <= (.value.premises | max)] | any";
    for (size_t i = 0; i < bundled_count(); i++)
        ck_assert_str_eq(query(exported("all.json", "json %s", bundled_path(i)), filter), "false");
}
END_TEST

START_TEST(a_theorem_has_its_program_and_vocabulary) {
    const char *path = exported("one.json", "json gray.yaml one");
    ck_assert_str_eq(query(path, ".theorems[] | [.name, .statement, .type, .program, .data]"),
                     "[\"one\",\"S(1)\",\"3^ω\",\"one = 1 : one\",true]");
    ck_assert_str_eq(query(path, "[.definitions[] | .name, .kind]"),
                     "[\"SD\",\"abbreviation\",\"II\",\"abbreviation\",\"S\",\"greatest\"]");
    ASSERT_CONTAINS(query(path, "[.theorems[0].derivation[].label]"), "\"COIND\"");
}
END_TEST

START_TEST(hostile_names_and_notes_come_back_unchanged) {
    const char *path = exported("hostile.json", "json %s", shell_quote(hostile_file()));
    ck_assert_str_eq(query(path, ".title"), HOSTILE_TEXT);
    ck_assert_str_eq(query(path, ".theorems[0].note"), HOSTILE_TEXT);
    const char *marks = output_of(ifp("check --json %s", shell_quote(hostile_file())));
    assert_no_controls(marks);
    ASSERT_CONTAINS(query(scratch_file("marks.json", marks), ".files[0].file"),
                    "a \"b\" \\input{c}%$\x1b[2J\n\xef\xbf\xbd-}.yaml");
}
END_TEST

static const char COURSEWORK[] = "ifp: 1\n"
                                 "axioms:\n"
                                 "  cheat: 1 < 0\n"
                                 "theorems:\n"
                                 "  good: {statement: 0 < 1, proof: arith}\n"
                                 "  cheap: {statement: 1 < 0, proof: cheat}\n"
                                 "  open: {statement: 0 < 2, proof: todo}\n"
                                 "  later: {statement: 0 < 2, proof: open}\n"
                                 "  unread: {statement: 0 <, proof: arith}\n"
                                 "  wrong:\n"
                                 "    statement: 0 < 1 and 2 < 1\n"
                                 "    proof:\n"
                                 "      - split: [todo, arith]\n";

START_TEST(check_marks_every_file_in_one_document) {
    const Result result =
        ifp("check --json %s gray.yaml %s %s proofs /no/such/file",
            scratch_file("work.yaml", COURSEWORK),
            scratch_file("open.yaml", "ifp: 1\ntheorems: {a: {statement: 0 < 1, proof: todo}}"),
            scratch_file("broken.yaml", "ifp: [\x01"));
    ck_assert_int_eq(result.status, 1);
    ck_assert_str_eq(result.err, "");
    const char *path = scratch_file("marks.json", result.out);
    ck_assert_str_eq(query(path, "[.files[].status] | join(\" \")"),
                     "faulty checked open faulty faulty faulty");
    ck_assert_str_eq(query(path, "[.files[0].theorems[] | .name, .status] | join(\" \")"),
                     "good checked cheap checked open open later blocked wrong faulty");
    ck_assert_str_eq(query(path, ".files[0] | [.errors, .holes | map(.line)]"), "[[9,13],[7,13]]");
    ck_assert_str_eq(query(path, ".files[0].theorems[4] | [.holes[], .errors[] | .line, .column]"),
                     "[13,17,13,23]");
    ck_assert_str_eq(query(path, ".files[0].theorems | .[3].needs, .[1].axioms[].statement"),
                     "open1 < 0");
    ck_assert_int_eq(ifp("check --json gray.yaml").status, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, premises_come_before_their_conclusions);
    tcase_add_test(tests, a_theorem_has_its_program_and_vocabulary);
    tcase_add_test(tests, hostile_names_and_notes_come_back_unchanged);
    tcase_add_test(tests, check_marks_every_file_in_one_document);
}
