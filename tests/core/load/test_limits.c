/* Files at and past the bounds of core/base/limits.h, run under a cap on memory and time. */
#include "core/base/limits.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

#include <stdlib.h>

/* The caps only catch a hang or a runaway. AddressSanitizer reserves too much memory for one. */
#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif

#ifdef SANITIZED
static const char CAPS[] = "ulimit -t 300";
#else
static const char CAPS[] = "ulimit -t 20; ulimit -v 1000000 2>/dev/null";
#endif

static Result capped(const char *command, const char *path, const char *arguments) {
    return shell("%s; \"$IFP\" %s %s %s >/dev/null", CAPS, command, shell_quote(path), arguments);
}

/* In a template, «N text» repeats the text N times, with # for 0, 1, … and @ for 1, 2, … */
static const char *expand(Buffer *out, const char *at, unsigned long index) {
    while (*at && !text_starts_with(at, "»")) {
        if (text_starts_with(at, "«")) {
            char *body = NULL;
            const unsigned long count = strtoul(at + strlen("«"), &body, 10);
            for (unsigned long i = 0; i < count; i++)
                at = expand(out, body + 1, i) + strlen("»");
        } else if (*at == '#' || *at == '@') {
            buffer_format(out, "%lu", index + (*at++ == '@'));
        } else {
            buffer_add_bytes(out, at++, 1);
        }
    }
    return at;
}

static const char *generate(const char *name, const char *template) {
    Buffer text = {.arena = test_arena()};
    expand(&text, template, 0);
    return scratch_file(name, buffer_text(&text));
}

#define V "ifp: 1\n"
#define DEFINE V "variables: {Z: []}\ndefinitions:\n  - Bit := 0 = 0 or 1 = 1\n"
#define PROVE(statement, proof)                                                                    \
    "theorems:\n  it:\n    statement: '" statement "'\n    proof: " proof "\n"
#define DOUBLING(connective)                                                                       \
    DEFINE "  - A0 := Bit\n  - C0 := Bit\n«100   - A@ := A# " connective                           \
           " A#\n  - C@ := C# " connective " C#\n»"
#define HARD_ARITH                                                                                 \
    "'forall a b c d e. «60 (a + b + c + d + e + 1) * »1 = 0', proof: [fix: a b c d e, arith]"
#define SCHEMAS(count)                                                                             \
    DEFINE "theorems:\n  t0{Z}: {statement: Z -> Z or Bit, proof: [assume: u, left, u]}\n"         \
           "«" #count "   t@{Z}: {statement: Z -> Z or Bit, proof: [assume: u, 't#{Z} u']}\n»"

/* A file, and its message with %d for the limit. */
static const struct {
    const char *template, *message;
    int limit;
} REFUSED[] = {
    {V "title: «5000000 x»", "passes the limit of %d MiB for one file",
     LIMIT_FILE_BYTES / MEBIBYTE},
    {V "examples: «1000000 [»", "nested past the limit of %d levels", LIMIT_YAML_DEPTH},
    {V "examples:\n«1000000 - »L", "nested past the limit of %d levels", LIMIT_YAML_DEPTH},
    {V "examples:\n- &a0 L\n«300 - &a@ [*a#]\n»", "nested past the limit of %d levels",
     LIMIT_YAML_DEPTH},
    {V "examples:\n- &a0 L\n«60 - &a@ [*a#, *a#]\n»", "the limit of %d entries", LIMIT_YAML_NODES},
    {V "examples: [«50000 unknown,»]", "stopping here, after more than %d errors", LIMIT_ERRORS},
    {V PROVE("«400 False and »False", "{split: [«401 refl, »]}"), "after more than %d errors",
     LIMIT_ERRORS},
    {V PROVE("«40000 (»False«40000 )»", "todo"), "nested past the limit of %d levels",
     LIMIT_NESTING},
    {V PROVE("«90000 not »False", "todo"), "nested past the limit of %d levels", LIMIT_NESTING},
    {V PROVE("«40000 False -> »False", "todo"), "nested past the limit of %d levels",
     LIMIT_NESTING},
    {V PROVE("«40000 0 < »0", "todo"), "nested past the limit of %d levels", LIMIT_NESTING},
    {V PROVE("«40000 -»0 = 0", "todo"), "nested past the limit of %d levels", LIMIT_NESTING},
    {V PROVE("False", "«40000 (»u«40000 )»"), "nested past the limit of %d levels", LIMIT_NESTING},
    {V PROVE("not False", "[assume: «40000 (»u«40000 )», u]"), "nested past the limit of %d levels",
     LIMIT_NESTING},
    {V "examples: ['«40000 (»L«40000 )»']", "nested past the limit of %d levels", LIMIT_NESTING},
    {V PROVE("forall «65 x# ». False", "todo"), "the limit of %d variables", LIMIT_ARITY},
    {V "predicates: {P: [«65 real, »]}", "the limit of %d sorts", LIMIT_ARITY},
    {V "definitions: ['P(«65 x#, »y) := False']", "the limit of %d arguments", LIMIT_ARITY},
    {V "variables: {«66 X#: [], »}\naxioms: {'a{«65 X@, »X0}': False}",
     "the limit of %d parameters", LIMIT_ARITY},
    {V PROVE("«10001 9» = 0", "arith"), "the limit of %d digits", LIMIT_NUMERAL_DIGITS},
    {V PROVE("«40000 0 + »0 = 0", "arith"), "the limit of %d levels", LIMIT_FORMULA_HEIGHT},
    {DEFINE "  - A0 := Bit\n«5000   - A@ := A#\n»", "the limit of %d levels", LIMIT_FORMULA_HEIGHT},
    {DEFINE "  - F0{Z} :=mu Z or F0{Z}\n«30   - F@{Z} :=mu F#{\\. Z or F@{Z}}\n»" PROVE(
         "F30{Bit} -> Bit", "[ind, assume: u, left, refl]"),
     "the limit of %d levels", LIMIT_FORMULA_HEIGHT},
    {V PROVE("«300 («300 0 + »0) + »0 = 0", "arith"), "the limit of %d symbols",
     LIMIT_FORMULA_SIZE},
    {DEFINE "  - A0{Z} := Z\n«40   - A@{Z} := A#{\\. Z or Z}\n»" PROVE("A40{Bit}", "[left, todo]"),
     "the limit of %d symbols", LIMIT_FORMULA_SIZE},
    {DOUBLING("and") PROVE("A100 -> C100", "[assume: u, u]"), "the limit of %d nodes",
     LIMIT_LOGIC_WORK},
    {DOUBLING("and") PROVE("A100 -> 0 = 0", "[assume: u, arith]"), "the limit of %d nodes",
     LIMIT_LOGIC_WORK},
    {DOUBLING("or") PROVE("not A100", "[assume: u, {cases: u, of: {False: u}}]"),
     "the limit of %d nodes", LIMIT_LOGIC_WORK},
    {DOUBLING("and") PROVE("A100 -> A100", "[assume: u, u]"), "the limit of %d nodes",
     LIMIT_LOGIC_WORK},
    {V PROVE("not False", "[assume: u, «50000 absurd, »u]"), "the limit of %d steps in a row",
     LIMIT_PROOF_HEIGHT},
    {V PROVE("0 = 0", "[«2000 {have: u, that: 0 = 0, proof: refl}, »u]"),
     "the derivation passes the limit of %d levels", LIMIT_PROOF_HEIGHT},
    {V PROVE("not «15 exists «60 x ». »False", "[assume: u, «20 {obtain: «900 x »v, from: u}, »v]"),
     "the limit of %d steps in a row", LIMIT_PROOF_HEIGHT},
    {SCHEMAS(4000) "  it: {statement: 0 = 0 -> 0 = 0 or Bit, proof: 't4000{\\. 0 = 0}'}",
     "it passes the limit of %d levels", LIMIT_PROOF_HEIGHT},
    {V "definitions:\n  - a0 := 9\n«100   - a@ := a# * a#\n»" PROVE("a100 > 0", "arith"),
     "arith passes its limit"},
    {V PROVE("forall x. «30 («100 x != # and »0 = 0) and »0 = 0 -> False", "[fix: x, arith]"),
     "arith passes its limit"},
    {V "theorems:\n  t: &t {statement: " HARD_ARITH "}\n«200   t#: *t\n»",
     "after arith passed its limit %d times", LIMIT_ARITH_SURRENDERS},
    {V "examples: ['«100000 L : »L']", "the limit of %d levels", LIMIT_PROGRAM_HEIGHT},
    {V "examples: ['«100000 L »L']", "the limit of %d levels", LIMIT_PROGRAM_HEIGHT},
    {V "examples: [nat 1000000001]", "%d", LIMIT_NATURAL},
};

START_TEST(past_a_limit_comes_a_clear_refusal) {
    const Result result = capped("check", generate("t.yaml", REFUSED[_i].template), "");
    const char *message = REFUSED[_i].message;
    const size_t before = strcspn(message, "%");
    if (message[before])
        message = text_format(test_arena(), "%.*s%d%s", (int)before, message, REFUSED[_i].limit,
                              message + before + 2);
    ASSERT_CONTAINS(result.err, message);
    ck_assert_int_eq(result.status, 1);
}
END_TEST

/* Each has a program called `it`. */
static const char *const ACCEPTED[] = {
    DEFINE PROVE("(Bit -> Bit) -> Bit -> Bit", "[assume: g u, «2990 apply: g, »u]"),
    DEFINE PROVE("Bit -> Bit", "[assume: u, «1490 {have: u, that: Bit, proof: u}, »u]"),
    DEFINE PROVE("False -> Bit", "[assume: u, «1000 absurd, »u]"),
    DEFINE PROVE("«490 Bit or »Bit", "[«490 right, »left, refl]"),
    DEFINE PROVE("False -> «12 forall «60 x ». »«50 («100 x = x and »x = x) and »Bit",
                 "[assume: u, absurd, u]"),
    /* The deepest steps, around the deepest search of arith, on a deep term. */
    DEFINE
    "  - Far(x) := «9 («100 not (x = # and x < 0) and »0 = 0) and »not (x = x and «800 0 + »0 = "
    "0)\n" PROVE("forall x. Far(x) -> False", "[fix: x, assume: u, «2900 show: False, »arith]"),
    DEFINE "  - A0 := Bit\n«900   - A@ := A#\n»" PROVE("A900", "[left, refl]"),
    DEFINE "theorems:\n  t0: {statement: Bit -> Bit, proof: [assume: u, u]}\n"
           "«20000   t@: {statement: Bit -> Bit, proof: [assume: u, t# u]}\n»  it: {statement: "
           "Bit, proof: [apply: t20000, left, refl]}",
    SCHEMAS(5000) "  it: {statement: Bit -> Bit or Bit, proof: 't5000{Bit}'}",
    V "programs:\n  p0: L\n«50000   p@: Left(p#)\n»  it: p50000",
    V "programs:\n  it: '«2900 L : »L'",
};

START_TEST(what_is_just_within_the_limits_works) {
    const char *path = generate("t.yaml", ACCEPTED[_i]);
    output_of(capped("check", path, ""));
    output_of(capped("extract", path, "it"));
    output_of(capped("extract", path, "it --stage raw"));
    output_of(capped("run", path, "it --stage raw --depth 3"));
    const Result core = capped("extract", path, "it --stage raw --core");
    ck_assert_msg(core.status == 0 || (core.status == 1 && strstr(core.err, "limit")), "%.2000s",
                  core.err);
}
END_TEST

START_TEST(a_program_too_large_to_simplify_keeps_its_raw_stage) {
    const char *path = generate(
        "t.yaml", DEFINE
        "theorems:\n  t0{Z}: {statement: Z -> (Z -> Z -> Z) -> Z, proof: [assume: u g, g u u]}\n"
        "«100   t@{Z}: {statement: Z -> (Z -> Z -> Z) -> Z, proof: [assume: u g, 'g (t#{Z} u g) "
        "(t#{Z} u g)']}\n»");
    const Result checked = capped("check", path, "");
    ck_assert_int_eq(checked.status, 0);
    ASSERT_CONTAINS(checked.err, "simplifying t100 passes the limit on work");
    ASSERT_CONTAINS(capped("extract", path, "t100").err, "--stage raw still shows its program");
    output_of(capped("extract", path, "t100 --stage raw"));
    ASSERT_CONTAINS(capped("extract", path, "t100 --stage raw --core").err,
                    text_format(test_arena(), "the limit of %d nodes", LIMIT_PROGRAM_SIZE));
}
END_TEST

static const struct {
    const char *arguments;
    int status, limit;
} COMMANDS[] = {
    {"stog «5001 1:»0...", 1, LIMIT_INPUT_DIGITS},
    {"run stages Nil --depth 8000001", 2, LIMIT_POSITIONS},
    {"run stages Nil --work 101", 2, LIMIT_WORK_FACTOR},
    {"reduce stages Nil --steps 1e10001", 2, LIMIT_NUMERAL_DIGITS},
};

START_TEST(the_command_line_is_bounded) {
    Buffer arguments = {.arena = test_arena()};
    expand(&arguments, COMMANDS[_i].arguments, 0);
    const Result result = shell("%s; \"$IFP\" %s", CAPS, buffer_text(&arguments));
    ASSERT_CONTAINS(result.err, text_format(test_arena(), " %d", COMMANDS[_i].limit));
    ck_assert_int_eq(result.status, COMMANDS[_i].status);
}
END_TEST

START_TEST(imports_are_bounded) {
    for (int i = 0; i <= LIMIT_FILES; i++)
        scratch_file(text_format(test_arena(), "%d.yaml", i),
                     i ? text_format(test_arena(), V "import: [%d]", i - 1) : V);
    output_of(
        capped("check", text_format(test_arena(), "%s/%d", scratch_folder(), LIMIT_FILES - 1), ""));
    const Result result =
        capped("check", text_format(test_arena(), "%s/%d", scratch_folder(), LIMIT_FILES), "");
    ASSERT_CONTAINS(result.err, text_format(test_arena(), "the imports pass the limit of %d files",
                                            LIMIT_FILES));
    ck_assert_int_eq(result.status, 1);
}
END_TEST

/* A chain of imports is read to its end before any declaration is. */
START_TEST(imports_share_the_limit_on_memory) {
    const char *path = NULL;
    for (int i = 0; i < 10; i++)
        path =
            generate(text_format(test_arena(), "%d.yaml", i),
                     text_format(test_arena(), V "import: [%d]\nexamples: [«900000 L,»]", i - 1));
    ASSERT_CONTAINS(capped("check", path, "").err, "the theory passes the limit");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, past_a_limit_comes_a_clear_refusal, REFUSED);
    ADD_TABLE_TEST(tests, what_is_just_within_the_limits_works, ACCEPTED);
    add_costly_test(tests, a_program_too_large_to_simplify_keeps_its_raw_stage);
    ADD_TABLE_TEST(tests, the_command_line_is_bounded, COMMANDS);
    add_costly_test(tests, imports_are_bounded);
    add_costly_test(tests, imports_share_the_limit_on_memory);
}
