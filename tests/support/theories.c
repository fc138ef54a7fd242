#include "tests/support/theories.h"

#include "core/lazy/lazy.h"
#include "tests/support/suite.h"

const char SAMPLE_LANGUAGE[] =
    "ifp: 1\n"
    "sorts: [list]\n"
    "functions: {nil: [list], cons: [real, list, list], length: [list, real],\n"
    "            c: [real], f: [real, real]}\n"
    "predicates: {A: [], B: [], C: [], P: [real], Q: [real], R: [real, real], Sorted: [list]}\n"
    "variables: {X: [real], Y: [real], Z: []}\n"
    "definitions:\n"
    "  - t(x) := 1 - 2 * |x|\n"
    "  - first(x, y) := x\n"
    "  - Bit := A or B\n"
    "  - Sign(x) := x <= 0 or x >= 0\n"
    "  - Always(x) := 0 = 0\n"
    "  - Not{X}(x) := not X(x)\n"
    "  - N(x) :=mu x = 0 or N(x - 1)\n"
    "  - Natural(y) := N(y)\n"
    "  - Inf(x) :=nu x >= 0 and Inf(x - 1)\n"
    "  - Bits(x) :=nu Bit and Bits(x + 1)\n"
    "  - Acc(x) :=mu forall y. R(y, x) -> Acc(y)\n"
    "  - Once(x) :=mu P(x)\n"
    "  - Soon{X}(x) :=mu X(x) or Soon{X}(x + 1)\n"
    "  - Often(x) :=nu Soon{Often}(x)\n"
    "  - Ever{X}(x) :=nu X(x) and Ever{X}(x + 1)\n";

/* Remembering each theory tells a leak checker that it is meant to last. */
static Theory *keep(Theory *theory) {
    static VECTOR(Theory *) kept;
    VECTOR_PUSH(test_arena(), kept, theory);
    return theory;
}

static Theory *require_checked(Theory *theory) {
    ck_assert_msg(theory->diagnostics.list.count == 0, "%.20000s",
                  faults_text(&theory->diagnostics));
    return theory;
}

Theory *theory_of(const char *text) {
    return keep(theory_load_bytes("t.yaml", text, strlen(text), "proofs"));
}

Theory *checked_theory(const char *text) {
    return require_checked(theory_of(text));
}

Theory *checked_file(const char *name) {
    return require_checked(keep(theory_load(name, "proofs")));
}

const char *faults_text(const Diagnostics *diagnostics) {
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < diagnostics->list.count; i++)
        buffer_add(&out,
                   diagnostic_text(test_arena(), diagnostics->list.items[i], CHARSET_UNICODE));
    return buffer_text(&out);
}

const char *culprit_text(const Diagnostics *diagnostics) {
    ck_assert_msg(diagnostics->list.count, "no fault was found");
    const Location where = diagnostics->list.items[0]->where;
    return text_slice(test_arena(), where.source->text + where.offset, where.length);
}

const Global *program_named(const Theory *theory, const char *name) {
    const Global *global = names_get(&theory->programs.globals, name);
    ck_assert_msg(global, "%s has no program", name);
    return global;
}

const char *value_text(const Program *program, Stage stage, size_t depth) {
    const Observation value =
        lazy_observe(test_arena(), program, stage, (Window){.depth = depth}, lazy_bounds(1));
    return observed_core_text(test_arena(), value.root);
}

const Program *program_in(const ProgramScope *scope, const char *text) {
    Diagnostics diagnostics = {.arena = test_arena()};
    const Program *program =
        parse_program(&diagnostics, scope, snippet_new(test_arena(), "text", text));
    ck_assert_msg(program, "%s", faults_text(&diagnostics));
    return program;
}

const char *replaced(const char *text, const char *old, const char *new) {
    Buffer out = {.arena = test_arena()};
    ASSERT_CONTAINS(text, old);
    for (const char *at = strstr(text, old); at; text = at + strlen(old), at = strstr(text, old)) {
        buffer_add_bytes(&out, text, (size_t)(at - text));
        buffer_add(&out, new);
    }
    buffer_add(&out, text);
    return buffer_text(&out);
}

const Sample *sample(void) {
    static Sample made;
    if (!made.theory) {
        Theory *theory = checked_theory(SAMPLE_LANGUAGE);
        made = (Sample){theory, &theory->logic, &theory->kernel, NULL};
        static const char *const names[][2] = {
            {"x", "real"}, {"y", "real"}, {"z", "real"}, {"l", "list"}};
        for (size_t i = 0; i < COUNT_OF(names); i++)
            made.scope = scope_add(test_arena(), made.scope, names[i][0],
                                   variable_new(made.logic, names[i][0],
                                                names_get(&theory->signature.sorts, names[i][1])));
    }
    return &made;
}

Parser sample_parser(const char *text, Diagnostics *diagnostics) {
    const Signature *signature = &sample()->theory->signature;
    const Predicate *variables[] = {names_get(&signature->variables, "X"),
                                    names_get(&signature->variables, "Y"),
                                    names_get(&signature->variables, "Z")};
    *diagnostics = (Diagnostics){.arena = test_arena()};
    return (Parser){scanner_open(diagnostics, snippet_new(test_arena(), "text", text)),
                    sample()->logic,
                    signature,
                    sample()->scope,
                    {COUNT_OF(variables), arena_copy(test_arena(), variables, sizeof variables)}};
}

static void require_read(Parser *parser) {
    ck_assert_msg(scan_finish(&parser->scanner), "%s", faults_text(parser->scanner.diagnostics));
}

const Term *term_of(const char *text) {
    Diagnostics diagnostics;
    Parser parser = sample_parser(text, &diagnostics);
    const Term *term = parse_term(&parser, NULL);
    require_read(&parser);
    return term;
}

const Formula *formula_of(const char *text) {
    Diagnostics diagnostics;
    Parser parser = sample_parser(text, &diagnostics);
    const Formula *formula = parse_formula(&parser);
    require_read(&parser);
    return formula;
}

const Predicate *predicate_of(const char *text) {
    Diagnostics diagnostics;
    Parser parser = sample_parser(text, &diagnostics);
    const Predicate *predicate = parse_predicate(&parser, NULL);
    require_read(&parser);
    return predicate;
}
