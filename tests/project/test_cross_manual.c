/* The descriptions of the formats: the manual pages against mandoc, and the JSON Schema against a
 * validator. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

/* Which other manuals are installed, and indexed, depends on the machine and not on the pages. */
START_TEST(pages_pass_mandoc) {
    const Result result =
        shell("mandoc -T lint man/* 2>&1 | grep -v -e 'referenced manual not found' -e mandoc.db");
    ck_assert_str_eq(result.out, "");
    ck_assert_int_eq(result.status, 1);
}
END_TEST

START_TEST(the_example_in_the_reference_runs) {
    const char *example =
        output_of(shell("sed -n '/^.Sh EXAMPLES/,/^.Ed/p' man/ifp-proof.5 | sed '1,/^.Bd/d; $d'"));
    ck_assert_str_eq(output_of(ifp("run %s 'double (nat 1)' --core",
                                   shell_quote(scratch_file("double.yaml", example)))),
                     "Right(Right(Left(Nil)))\n");
}
END_TEST

/* Editors read YAML 1.2, in which the key `on` is a word, and not true as it is for PyYAML. */
static Result validate(const char *paths) {
    static const char script[] = "import json, jsonschema, sys, yaml\n"
                                 "del yaml.SafeLoader.yaml_implicit_resolvers['o']\n"
                                 "schema = json.load(open('proofs/ifp.schema.json'))\n"
                                 "for path in sys.argv[1:]:\n"
                                 "    jsonschema.validate(yaml.safe_load(open(path)), schema)\n";
    return shell("/usr/bin/python3 -c %s %s", shell_quote(script), paths);
}

START_TEST(the_schema_accepts_the_bundled_files) {
    output_of(validate(
        "proofs/*.yaml proofs/exercises/*.yaml proofs/solutions/*.yaml tests/cases/accept/*.yaml"));
}
END_TEST

#define PROOF(steps) "ifp: 1\ntheorems: {a: {statement: 0 = 0, proof: " steps "}}"

static const char *const MALFORMED[] = {"title: no version",
                                        "ifp: 2",
                                        "ifp: 1\nTheorems: {}",
                                        "ifp: 1\nimport: gray",
                                        "ifp: 1\nfunctions: {f: []}",
                                        "ifp: 1\ntheorems: {a: {statement: 0 = 0}}",
                                        PROOF("[]"),
                                        PROOF("[asume: u]"),
                                        PROOF("{fix: x, assume: u}"),
                                        PROOF("{obtain: x u}"),
                                        PROOF("{use: u, as: v}"),
                                        PROOF("{split: [refl]}"),
                                        PROOF("{left: refl}")};

START_TEST(the_schema_refuses_what_ifp_does) {
    const char *path = shell_quote(scratch_file("t.yaml", MALFORMED[_i]));
    ASSERT_CONTAINS(validate(path).err, "ValidationError");
    ck_assert_int_eq(ifp("check %s", path).status, 1);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, pages_pass_mandoc);
    tcase_add_test(tests, the_example_in_the_reference_runs);
    tcase_add_test(tests, the_schema_accepts_the_bundled_files);
    ADD_TABLE_TEST(tests, the_schema_refuses_what_ifp_does, MALFORMED);
}
