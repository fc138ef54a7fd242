/* Proof files as a whole: declarations, imports, and the traps of YAML. */
#include "core/load/file.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static const char *case_path(const char *folder, int index) {
    return text_format(test_arena(), "%s/%s", folder,
                       folder_yaml_files(test_arena(), folder).items[index]);
}

static const char *rest_of_line(const char *text) {
    return text_slice(test_arena(), text, strcspn(text, "\n"));
}

/* A case may have lines "# run: EXPR", each followed by "# gives: VALUE". */
START_TEST(accepted_cases_check_and_give_their_values) {
    const char *path = case_path("tests/cases/accept", _i);
    const Theory *theory = checked_file(path);
    for (const char *run = strstr(read_text(path), "# run: "); run;
         run = strstr(run + 1, "# run: "))
        for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
            const char *value =
                value_text(program_in(&theory->programs, rest_of_line(run + 7)), stage, 12);
            ck_assert_str_eq(strchr(value, ' ') ? replaced(value, " ", "") : value,
                             rest_of_line(strstr(run, "# gives: ") + 9));
        }
}
END_TEST

START_TEST(rejected_cases_name_the_marked_line) {
    const char *path = case_path("tests/cases/reject", _i);
    const char *text = read_text(path);
    const Location mark = {source_new(test_arena(), path, text),
                           (size_t)(strstr(text, "# here") - text), 0};
    const Result result = ifp("check %s", path);
    ck_assert_int_eq(result.status, 1);
    ck_assert_msg(text_starts_with(result.err,
                                   text_format(test_arena(), "%s:%zu:", path, location_line(mark))),
                  "%s", result.err);
}
END_TEST

#define V "ifp: 1\n"
#define DEFINE V "variables: {X: [real], Y: [real]}\ndefinitions:\n  - "

/* A file, part of its message, and the line of the fault. */
static const struct {
    const char *text, *message;
    size_t line;
} FAULTS[] = {
    {"", "the file is empty", 1},
    {"# only a comment\n---\n", "the file is empty", 1},
    {"just words", "a proof file must be a map", 1},
    {"ifp:1", "a key's colon needs a space after it", 1},
    {"title: T", "the format version is missing", 1},
    {"ifp: 2\nlemmas: {}", "it needs a newer ifp", 1},
    {"ifp: one", "the format version must be 1", 1},
    {"IFP: 1", "did you mean ifp?", 1},
    {"ifp-theme: 1", "this is not a proof file", 1},
    {V "Theorems: {}", "unknown key 'Theorems'; did you mean theorems?", 2},
    {V "lemmas: {}", "the keys here are ifp, title", 2},
    {V "title: a\ntitle: b", "the key 'title' is already on line 2", 3},
    {V "---\n" V, "a second YAML document", 3},
    {V "axioms:\n\ta: 0 = 0", "indented with a tab", 3},
    {V "axioms:\n    a: 0 = 0\n  b: 0 = 0", "indented like its neighbours", 4},
    {"```yaml\n" V "```\n", "a Markdown fence", 1},
    {V "title: a\x01z", "control character", 2},
    {V "title: 'open", "a quotation mark is not closed", 2},
    {V "axioms:\n  a: |0| <= 1", "must be in single quotes", 3},
    {V "axioms:\n  a: [0,1] x", "single quotes", 3},
    {V "programs:\n  p: L : R", "if ': ' is part of the text", 3},
    {V "examples:\n  - L : R", "text that holds ': '", 3},
    {V "axioms:\n  a: ! False", "YAML reads ! as a tag", 3},
    {V "axioms:\n  a: &x False", "YAML reads & as an anchor", 3},
    {V "axioms:\n  a: *x", "YAML reads * as an alias", 3},
    {V "examples: &loop [*loop]", "YAML reads * as an alias", 2},
    {V "axioms:\n  a: forall x y. x # y", "everything after ' #' as a comment", 3},
    {V "axioms: {a: max(0,1) = 1}", "YAML ends this text at the comma", 2},
    {V "programs:\n  p: \"\\nu. nu\"", "YAML turns \\n into a control character", 3},
    {V "programs:\n  p: \"\\bot\"", "YAML turns \\b into a control character", 3},
    {V "programs:\n  p: \"\\x. x\"", "use single quotes", 3},
    {V "import: gray.yaml", "'import' must be a list", 2},
    {V "import: [grey.yaml]", "did you mean gray.yaml?", 2},
    {V "import: [tests]", "is a directory", 2},
    {V "import: [/dev/null]", "is a pipe or a device", 2},
    {V "import: [gray]\ndefinitions:\n  - S := False",
     "S is already declared, at proofs/gray.yaml:", 4},
    {V "sorts: [s]\naxioms:\n  a: forall x y:s. x < 0 -> y = x", "or else from its first use", 4},
    {V "axioms:\n  a: 0 = 0 = > False", "write -> for implication", 3},
    {V "import: gray", "a list goes in square brackets, as in [gray]", 2},
    {V "programs:\n  f x: g x\n  g x: f x", "f and g use each other", 4},
    {V "import: [gray]\nprograms:\n  stog: L", "stog is already declared", 4},
    {V "import: [reals]\naxioms:\n  a{P}: P(0)", "P is not declared under 'variables' in this file",
     4},
    {V "sorts: [real]", "real is already declared", 2},
    {V "functions: {F: [real]}", "F starts with a capital letter", 2},
    {V "functions: {f: []}", "at least its result sort", 2},
    {V "functions: {f: real}", "must be a list", 2},
    {V "functions: {max: [real]}", "max is already declared", 2},
    {V "predicates: {p: []}", "starts with a capital letter", 2},
    {V "predicates: {P: [rael]}", "did you mean real?", 2},
    {V "predicates: {P: []}\nvariables: {P: []}", "P is already declared", 3},
    {DEFINE "A := B\n  - B := False", "B cannot be used: it is defined later", 4},
    {DEFINE "A := A", "define a fixed point with :=mu or :=nu", 4},
    {DEFINE "f(x) := f(x)", "cannot mention itself", 4},
    {DEFINE "f(x) :=mu x", "must start with a capital letter", 4},
    {DEFINE "A(x, x) := x = x", "x is listed twice", 4},
    {DEFINE "A{X, X} := X(0)", "X is listed twice", 4},
    {DEFINE "A(x) := y = x", "y is neither a variable in scope", 4},
    {DEFINE "A(x) := X(x)", "must be listed in braces", 4},
    {DEFINE "A(x) = x", "expected ':='", 4},
    {DEFINE "False := 0 = 0", "False is already declared", 4},
    {DEFINE "A{X, Y} :=mu A{Y, X}", "must repeat its own parameters unchanged", 4},
    {DEFINE "A :=nu (A <-> False)", "not strictly positive", 4},
    {DEFINE "A(x) :=nu A subset \\y. False", "not strictly positive", 4},
    {DEFINE "A(x) :=nu forall y in A. False", "not strictly positive", 4},
    {DEFINE "Acc{X}(x) :=mu X(x) -> Acc{X}(x)\n  - A(x) :=nu Acc{A}(x)", "not strictly positive",
     5},
    {V "axioms:\n  a: x = x", "x is neither a variable in scope", 3},
    {V "axioms:\n  a: not (False or False)", "must be non-computational", 3},
    {V "axioms: {a: 0 = 0}\ntheorems:\n  a: {statement: 0 = 0, proof: refl}",
     "a is already declared, at t.yaml:2", 4},
    {V "theorems:\n  a: {statement: 0 = 0}", "write proof: todo to leave it open", 3},
    {V "theorems:\n  a: {statement: 0 = 0, prof: refl}", "did you mean proof?", 3},
    {V "theorems:\n  a: {statement: False, proof: b}\n  b: {statement: False, proof: a}",
     "earlier theorem is called b", 3},
    {V "examples: [missing]", "missing", 2},
};

START_TEST(faults_name_their_line_and_cause) {
    const Diagnostics *diagnostics = &theory_of(FAULTS[_i].text)->diagnostics;
    ASSERT_CONTAINS(faults_text(diagnostics), FAULTS[_i].message);
    ck_assert_uint_eq(diagnostics->list.count, 1);
    ck_assert_uint_eq(location_line(diagnostics->list.items[0]->where), FAULTS[_i].line);
}
END_TEST

static const char *const ALLOWED[] = {
    V,
    "{ifp: '1', import: [], sorts: , theorems: {}, title: ~}",
    "theorems: {a: {proof: b, statement: A}}\naxioms: {b: A}\ndefinitions: [A := 0 = 0]\n" V,
    V "import: [gray, reals.yaml, gray.yaml]",
    V "theorems:\n  a: {statement: &same 0 = 0, proof: &easy [refl]}\n  b: {statement: *same, "
      "proof: *easy}",
    V "definitions: [Größe(ξ′) := ξ′ = ξ′, ℕ := False]\ntheorems:\n  теорема₁: {statement: "
      "Größe(0), proof: refl}",
    V "definitions: [A :=mu A, B :=μ B]\ntheorems:\n  a: {statement: A -> B and False, proof: "
      "[assume: u, split: [u, u]]}",
    V "theorems:\n  left: {statement: 0 = 0, proof: refl}\n  no: {statement: 0 = 0, proof: {use: "
      "left}}",
};

START_TEST(unusual_files_load) {
    ck_assert_ptr_nonnull(checked_theory(ALLOWED[_i])->main);
}
END_TEST

START_TEST(imports_are_found_beside_the_file_first_and_load_once) {
    scratch_file("gray.yaml", V "axioms: {mine: 0 < 1}");
    scratch_file("one.yaml", V "import: [gray.yaml]");
    scratch_file("other.yaml", V "import: [./gray.yaml]");
    const Theory *theory =
        checked_file(scratch_file("main.yaml", V "import: [one.yaml, other.yaml]"));
    ck_assert_uint_eq(theory->files.count, 4);
    ck_assert(names_get(&theory->axioms, "mine") && !theory_theorem(theory, "stog"));
}
END_TEST

START_TEST(a_file_beside_it_cannot_take_the_name_of_a_variable) {
    scratch_file("mine.yaml", V "predicates: {Q: []}\ndefinitions: [P := 0 = 0]");
    scratch_file("schema.yaml",
                 V "variables: {P: [], Q: []}\ntheorems:\n"
                   "  'first{P, Q}': {statement: P and Q -> P, proof: [assume: u, u.1]}");
    scratch_file("loose.yaml", V "variables: {P: []}\naxioms: {a: P}");
    scratch_file("clash.yaml", V "import: [mine]\nvariables: {P: []}");
    output_of(ifp("check %s", scratch_file("a.yaml", V "import: [mine, schema]")));
    ASSERT_CONTAINS(ifp("check %s", scratch_file("a.yaml", V "import: [mine, loose]")).err,
                    "must be listed in braces");
    ASSERT_CONTAINS(ifp("check %s", in_scratch("clash.yaml")).err, "P is already declared");
}
END_TEST

START_TEST(a_circle_of_imports_is_refused) {
    scratch_file("b.yaml", V "\nimport: [a.yaml]");
    const Result result =
        ifp("check %s", shell_quote(scratch_file("a.yaml", V "import: [b.yaml]")));
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.err, "b.yaml:3:10: error: the imports go in a circle");
}
END_TEST

START_TEST(a_hole_in_an_import_does_not_check) {
    scratch_file("open.yaml", V "theorems: {lemma: {statement: False, proof: todo}}");
    const Result result =
        ifp("check %s",
            shell_quote(scratch_file(
                "a.yaml", V "import: [open]\ntheorems: {a: {statement: False, proof: lemma}}")));
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.out, "needs lemma, which does not check");
}
END_TEST

static const char SAVED[] = V "title: Größe\n"
                              "theorems:\n"
                              "  é':\n"
                              "    statement: \"forall x'. x' - 1 < x' or False\"\n"
                              "    proof:\n"
                              "      - fix: x'\n"
                              "      - left\n"
                              "      - arith\n";

/* Each turns standard input into the same file as some program would save it. */
static const char *const SAVERS[] = {"printf '\\357\\273\\277'; cat",
                                     "iconv -f UTF-8 -t UTF-16",
                                     "iconv -f UTF-8 -t UTF-16BE",
                                     "iconv -f UTF-8 -t WINDOWS-1252",
                                     "awk '{printf \"%s\\r\\n\", $0}'",
                                     "tr '\\n' '\\r'",
                                     "awk '{printf \"%s\\r\\n\", $0}' | iconv -f UTF-8 -t UTF-16",
                                     "echo ---; cat; echo ...",
                                     "awk '{print $0 \" \\t \"}'",
                                     "printf %s \"$(cat)\"",
                                     "sed 's/ /\xC2\xA0/g'",
                                     "sed 's/-/−/g'",
                                     "sed 's/-/–/g'",
                                     "sed \"s/'/′/g\"",
                                     "sed \"s/'/’/g\"",
                                     "sed 's/\"\\(.*\\)\"/“\\1”/'"};

START_TEST(a_file_reads_the_same_however_it_was_saved) {
    const char *plain = shell_quote(scratch_file("plain.yaml", SAVED));
    const char *path = scratch_file("saved.yaml", "");
    output_of(shell("(%s) <%s >%s", SAVERS[_i], plain, shell_quote(path)));
    ck_assert_int_eq(shell("cmp %s %s", plain, shell_quote(path)).status, 1);
    ck_assert_str_eq(checked_file(path)->main->title, "Größe");
    ASSERT_CONTAINS(output_of(ifp("check %s", shell_quote(path))),
                    "✓ é' : ∀x'. x' − 1 < x' ∨ False");
}
END_TEST

static const char *const NOT_TEXT[][2] = {
    {"\\177ELF\\2\\1\\1\\0\\0\\0", "1:1: error: this is a binary file"},
    {"ifp: 1\\ntitle: \\303\\251 \\351",
     "2:10: error: the file is UTF-8, except for the byte here"},
    {"ifp: 1\\ntitle: \\201", "2:8: error: the bytes here are neither UTF-8 nor WINDOWS-1252"},
    {"\\377\\376i\\0f", "neither UTF-8 nor UTF-16LE"},
};

START_TEST(what_is_not_text_is_refused) {
    const Result result = shell("printf '%s' | \"$IFP\" check /dev/stdin", NOT_TEXT[_i][0]);
    ck_assert_int_eq(result.status, 1);
    ASSERT_CONTAINS(result.err, NOT_TEXT[_i][1]);
}
END_TEST

START_TEST(a_program_may_use_a_later_one) {
    const Theory *theory =
        checked_theory(V "programs:\n  first x: second x\n  second first: Left(first)");
    ck_assert_str_eq(value_text(program_in(&theory->programs, "first R"), STAGE_RAW, 5),
                     "Left(Right(Nil))");
}
END_TEST

START_TEST(a_program_that_needs_a_hole_through_a_later_one_has_no_value) {
    const Theory *theory = theory_of(V "theorems: {open: {statement: 0 = 0, proof: "
                                       "todo}}\nprograms: {first: second, second: open, third: L}");
    ck_assert_uint_eq(theory->diagnostics.list.count, 1);
    ck_assert_ptr_null(names_get(&theory->programs.globals, "first"));
    ck_assert_uint_eq(theory->main->programs.count, 1);
}
END_TEST

START_TEST(a_faulty_definition_spoils_only_what_uses_it) {
    const Theory *theory = theory_of(V "definitions:\n  - f(x) := +\naxioms:\n  a: f(0) = 0\n"
                                       "theorems:\n  apart: {statement: 0 = 0, proof: refl}\n  "
                                       "lost: {statement: f(1) = 0, proof: todo}\n"
                                       "  citing: {statement: 0 = 0, proof: a}");
    ck_assert_ptr_nonnull(theory_theorem(theory, "apart")->program);
    ck_assert_uint_eq(theory->main->unread.count, 1);
    ck_assert_str_eq(theory->main->unread.items[0], "lost");
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), "a cannot be used: its statement is faulty");
    ASSERT_CONTAINS(faults_text(&theory->diagnostics),
                    "f cannot be used: its definition is faulty");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_file_beside_it_cannot_take_the_name_of_a_variable);
    tcase_add_test(tests, a_faulty_definition_spoils_only_what_uses_it);
    tcase_add_test(tests, a_program_may_use_a_later_one);
    tcase_add_test(tests, a_program_that_needs_a_hole_through_a_later_one_has_no_value);
    tcase_add_loop_test(tests, accepted_cases_check_and_give_their_values, 0,
                        (int)folder_yaml_files(test_arena(), "tests/cases/accept").count);
    tcase_add_loop_test(tests, rejected_cases_name_the_marked_line, 0,
                        (int)folder_yaml_files(test_arena(), "tests/cases/reject").count);
    ADD_TABLE_TEST(tests, faults_name_their_line_and_cause, FAULTS);
    ADD_TABLE_TEST(tests, unusual_files_load, ALLOWED);
    tcase_add_test(tests, imports_are_found_beside_the_file_first_and_load_once);
    tcase_add_test(tests, a_circle_of_imports_is_refused);
    tcase_add_test(tests, a_hole_in_an_import_does_not_check);
    ADD_TABLE_TEST(tests, a_file_reads_the_same_however_it_was_saved, SAVERS);
    ADD_TABLE_TEST(tests, what_is_not_text_is_refused, NOT_TEXT);
}
