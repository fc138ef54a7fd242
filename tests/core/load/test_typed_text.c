/* Text as people type, paste and save it. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

#define THEOREM "ifp: 1\ntheorems:\n  t:\n    proof: refl\n"
#define PLAIN THEOREM "    statement: 0 = 0\n    note: "
#define CURLY THEOREM "    statement: “0 = 0”\n    note: "

/* A file, and the note that it holds. */
static const char *const NOTES[][2] = {
    {PLAIN "“Ex falso”, as they said.", "“Ex falso”, as they said."},
    {PLAIN "'Hint: ‘refl’, no more.'", "Hint: ‘refl’, no more."},
    {PLAIN "\"Hint: “refl”, no more.\"", "Hint: “refl”, no more."},
    {PLAIN "“Ex falso”", "“Ex falso”"},
    {PLAIN "|\n      “one”\n      – two, ‘three’", "“one”\n– two, ‘three’"},
    {PLAIN "“Hint: refl”", "Hint: refl"},
    {PLAIN "“Step #1”", "Step #1"},
    {CURLY "“Ex falso”", "Ex falso"},
    {CURLY "'Hint: ‘refl’, no more.'", "Hint: ‘refl’, no more."},
    {PLAIN "“Ex falso”, yes\nimport:\n  – logic.yaml", "“Ex falso”, yes"},
    {PLAIN "yes\nimport: [“logic.yaml”, ‘axioms.yaml’]", "yes"},
    {PLAIN "yes\naxioms:\n  note: “0 = 0”", "yes"},
};

START_TEST(a_file_gets_only_the_repair_that_it_needs) {
    ck_assert_str_eq(theory_theorem(checked_theory(NOTES[_i][0]), "t")->entry.note, NOTES[_i][1]);
}
END_TEST

static const char *const NOT_EQUAL[] = {"x \u0338= 0", "x =\u0338 0",  "x\u0338=0",
                                        "x=\u03380",   "x \u0338 = 0", "(x)\u0338= 0"};

START_TEST(a_slash_on_either_side_strikes_a_symbol) {
    checked_theory(text_format(test_arena(),
                               "ifp: 1\ntheorems:\n  t:\n    statement: ∀x. %s → x ≠ 0\n"
                               "    proof: [fix: x, assume: h, h]",
                               NOT_EQUAL[_i]));
}
END_TEST

/* A name as typed, and as kept. */
static const char *const NAMES[][2] = {
    {"e\u0301", "é"},
    {"a\u0302\u0323", "ậ"},
    {"\u1112\u1161\u11AB", "한"},
    {"x₁", "x₁"},
    {"ﬁ", "ﬁ"},
    {"µ", "µ"},
    {"℘", "℘"},
    {"𝔄", "𝔄"},
    {"Ἀ", "Ἀ"},
    {"x˚", "x˚"},
    {"x\u0338", "x\u0338"},
    {"\u212B", "\u212B"},
    {"e\u0301′", "é'"},
};

START_TEST(a_name_has_one_spelling) {
    const Theory *theory = checked_theory(text_format(
        test_arena(), "ifp: 1\ntheorems:\n  %s: {statement: 0 = 0, proof: refl}", NAMES[_i][0]));
    ck_assert_ptr_nonnull(theory_theorem(theory, NAMES[_i][1]));
}
END_TEST

START_TEST(a_decomposed_name_works_outside_the_file) {
    const char *file = shell_quote(scratch_file(
        "t.yaml", "ifp: 1\ntheorems:\n  é: {statement: 0 = 0 or False, proof: [left, refl]}"));
    static const char *const commands[] = {"extract", "run", "export haskell"};
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        ck_assert_str_eq(output_of(ifp("%s %s e\u0301", commands[i], file)),
                         output_of(ifp("%s %s é", commands[i], file)));
    output_of(ifp(
        "tour %s",
        shell_quote(scratch_file(
            "tour.yaml", "ifp-tour: 1\nslides: [{file: t.yaml, theorem: e\u0301, text: Look.}]"))));
}
END_TEST

/* A statement, the end of the line that is shown, and the line below it. */
static const char *const CARETS[][2] = {
    {"0 \u0338 0", "0 <U+0338> 0\n      |                  ^^^^^^^^\n"},
    {"0 \u0338∈ N", "∈ N\n      |                  ^\n"},
    {"0 ∈\u0338 N", "the character ∉ has no meaning here; write not"},
    {"∀数e\u0301. ?", "?\n      |                      ^\n"},
    {"\"\\u2200x. x = ?\"", "?\"\n      |                              ^\n"},
    {"| # ?\n      ?", "      ?\n      |       ^\n"},
    {"'0' é", "'0' é\n      |                    ^\n"},
    {"[\n", "    7 | \n      | ^\n"},
};

START_TEST(an_error_has_its_caret) {
    const Theory *theory =
        theory_of(text_format(test_arena(), THEOREM "    statement: %s\n", CARETS[_i][0]));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), CARETS[_i][1]);
}
END_TEST

/* A note, how it is saved, and what ifp must say. */
static const char *const LEGACY[][3] = {
    {"这是一个定理的证明", "GBK", "GBK"},
    {"中", "GBK", "GBK"},
    {"一个", "GBK", "GBK"},
    {"これは定理の証明です", "SHIFT_JIS", "Shift JIS"},
    {"定理", "SHIFT_JIS", "Shift JIS"},
    {"テスト", "SHIFT_JIS", "Shift JIS"},
    {"これは定理です", "EUC-JP", "EUC-JP"},
    {"정리의 증명", "EUC-KR", "EUC-KR"},
    {"這是定理", "BIG5", "BIG5"},
    {"定理", "ISO-2022-JP", "ISO-2022-JP"},
    {"Это теорема", "WINDOWS-1251", "not UTF-8"},
    {"Größe", "WINDOWS-1252", NULL},
    {"“É a demonstração”, ¬¬A, déjà…", "WINDOWS-1252", NULL},
};

START_TEST(a_legacy_encoding_is_not_misread_in_silence) {
    const char *file =
        scratch_file("t.yaml", text_format(test_arena(), PLAIN "%s\n", LEGACY[_i][0]));
    const Result result = shell("iconv -f UTF-8 -t %s %s | \"$IFP\" check /dev/stdin",
                                LEGACY[_i][1], shell_quote(file));
    if (LEGACY[_i][2]) {
        ASSERT_CONTAINS(result.err, "/dev/stdin:6:");
        ASSERT_CONTAINS(result.err, LEGACY[_i][2]);
        ck_assert_int_eq(result.status, strstr(result.err, "warning: ") ? 0 : 1);
    } else {
        ck_assert_str_eq(result.err, "");
    }
}
END_TEST

START_TEST(the_library_is_found_under_any_name) {
    static const char *const names[] = {"", "-ifp", "sh", "/no/such/ifp"};
    const char *expected = output_of(ifp("stog 1/3"));
    for (size_t i = 0; i < COUNT_OF(names); i++)
        ck_assert_str_eq(
            output_of(shell("cd / && bash -c 'exec -a \"%s\" \"$IFP\" stog 1/3'", names[i])),
            expected);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_file_gets_only_the_repair_that_it_needs, NOTES);
    ADD_TABLE_TEST(tests, a_slash_on_either_side_strikes_a_symbol, NOT_EQUAL);
    ADD_TABLE_TEST(tests, a_name_has_one_spelling, NAMES);
    tcase_add_test(tests, a_decomposed_name_works_outside_the_file);
    ADD_TABLE_TEST(tests, an_error_has_its_caret, CARETS);
    ADD_TABLE_TEST(tests, a_legacy_encoding_is_not_misread_in_silence, LEGACY);
    tcase_add_test(tests, the_library_is_found_under_any_name);
}
