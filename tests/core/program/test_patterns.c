/* Patterns: what they stand for, when they are printed, and that printed programs read back. */
#include "core/program/print.h"
#include "tests/support/oracle.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

#include <glob.h>

static const char *const MEANINGS[][2] = {
    {"(L, R, Nil)", "Pair(L, Pair(R, Nil))"},
    {"Left(L, R)", "Left(Pair(L, R))"},
    {"\\(a, b, c). c a", "\\u. (tail tail u) (head u)"},
    {"\\(d : p) q. p q d", "\\u q. (tail u) q (head u)"},
    {"\\s@(a, _). (a, s)", "\\s. Pair(head s, s)"},
    {"let (a, d : _) = bot in \\x. d a", "(\\u x. (head tail u) (head u)) bot"},
    {"\\a (a, b). a", "\\x u. head u"},
    {"\\x. case x of {(a, b, c) -> c}", "\\x. case x of {Pair(a, u) -> tail u}"},
    {"\\x. case x of {Left(a, b) -> b}", "\\x. case x of {Left(u) -> tail u}"},
    {"\\x. case x of {Left(a, R) -> a}", "\\x. case x of {Left(Pair(a, Right(_))) -> a}"},
    {"\\x. case x of {Left(a : b) -> x}",
     "\\x. case x of {Left(u) -> case u of {Pair(a, b) -> x}}"},
};

START_TEST(a_pattern_means_its_projections) {
    ck_assert_str_eq(canonical_text(program_of(MEANINGS[_i][0])),
                     canonical_text(program_of(MEANINGS[_i][1])));
}
END_TEST

static const char *const AS_WRITTEN[] = {
    "λ(carry, d : p, q). (d, carry, p, q)",
    "λ((a, _), b) (d : _). Left((a, b), d)",
    "λs@(a, t@(b, _)). (s, t, a, b)",
    "let d : p = 1... in (p, d)",
    "λx. case x of {Left(_) → x; Right(n, rest) → rest n}",
    "λf. (f f).2.1 (f f).1",
    "λl. case l of {[] → [2, 0]; x :: rest → x + 2 :: rest}",
    "λn. case n of {0 → nat 1; m + 1 → [[m], []]}",
    "(nat 0, 0, 2, (nat 2).1)",
    "λp. let q = tail p in head q : q",
};

START_TEST(patterns_print_as_written) {
    ck_assert_str_eq(program_text(program_of(AS_WRITTEN[_i])), AS_WRITTEN[_i]);
}
END_TEST

static const char *const FAULTS[][2] = {
    {"f (a, a): a", "this pattern names a twice"},
    {"f a (b, a): a", "this pattern names a twice"},
    {"f a a: a", "the parameter a is named twice"},
    {"f (L, a): a", "may fail to match, so it belongs in a case"},
    {"f x: let Left(a) = x in a", "expected a variable, or a pattern such as (a, b)"},
    {"f s@(a): a", "@ names a tuple of variables, as in s@(a, b)"},
    {"f (a,): a", "expected a pattern"},
    {"f x: (x,)", "expected a program"},
    {"f x: x.3", "a pair has the parts .1 and .2"},
    {"f x: x + x", "+ adds a numeral"},
    {"f x: g [x", "unknown name g"},
    {"f x: x -2", "−2 is not a signed digit, and no type here has it"},
    {"f (first, b): frist", "did you mean first?"},
};

START_TEST(faulty_patterns_are_explained) {
    const Theory *theory =
        theory_of(text_format(test_arena(), "ifp: 1\nprograms:\n  %s\n", FAULTS[_i][0]));
    ASSERT_CONTAINS(faults_text(&theory->diagnostics), FAULTS[_i][1]);
}
END_TEST

START_TEST(patterns_are_lazy) {
    const Theory *theory = checked_theory("ifp: 1\nprograms:\n  f (a, b): (L, b)\n");
    ck_assert_str_eq(value_text(program_in(&theory->programs, "f bot"), STAGE_RAW, 4),
                     "Pair(Left(Nil), bot)");
    ck_assert_str_eq(value_text(program_of("case Left(bot) of {Left(a, b) -> Nil}"), STAGE_RAW, 4),
                     "Nil");
    ck_assert_str_eq(value_text(program_of("case bot of {(a, b) -> Nil}"), STAGE_RAW, 4), "bot");
}
END_TEST

static bool is_part(const Program *program) {
    return program_projection(program) >= 0 &&
           (program->child[0]->kind == PROGRAM_VARIABLE || is_part(program->child[0]));
}

static const Program *substituted(const Program *program, size_t index, const Program *value) {
    Arena *arena = test_arena();
    if (!program || program->loose <= index)
        return program;
    if (program->kind == PROGRAM_VARIABLE)
        return program->index == index ? program_shift(arena, value, 0, (int)index)
                                       : program_shift(arena, program, 0, -1);
    return program_with(arena, program,
                        substituted(program->child[0], index + program_binds(program, 0), value),
                        substituted(program->child[1], index, value));
}

/* Contracts each let x = head (tail y) in M. A pattern may hide only these β-steps, and that
 * (x.1, x.2) is x. And a ▷ M does not show which clauses the type of a has left out. */
static const Program *without_aliases(const Program *program) {
    if (!program)
        return NULL;
    if (program_is_wait(program)) {
        const Program *first = program->child[1];
        const Program *sequel = program_shift(test_arena(), first->child[0], 0,
                                              -(int)constructor_arity(first->constructor));
        return build_wait((Builder){test_arena()}, SPELLING_PLAIN, CONSTRUCTOR_NIL, CONSTRUCTOR_NIL,
                          without_aliases(program->child[0]), without_aliases(sequel));
    }
    program = program_with(test_arena(), program, without_aliases(program->child[0]),
                           without_aliases(program->child[1]));
    if (program->kind == PROGRAM_CONSTRUCTOR && program->child[1] &&
        program_projection(program->child[0]) == 0 && program_projection(program->child[1]) == 1 &&
        is_part(program->child[0]) &&
        oracle_equal(program->child[0]->child[0], program->child[1]->child[0]))
        return program->child[0]->child[0];
    const bool alias = program->kind == PROGRAM_APPLY &&
                       program->child[0]->kind == PROGRAM_LAMBDA && is_part(program->child[1]);
    return alias ? without_aliases(substituted(program->child[0]->child[0], 0, program->child[1]))
                 : program;
}

static void assert_reads_back(const ProgramScope *scope, const Program *program, Stage stage,
                              Charset charset) {
    Layout layout = {.arena = test_arena(), .charset = charset};
    print_program(&layout, program, (PrintOptions){0});
    const char *text = layout_string(&layout, 60);
    const Program *read = program_in(scope, text);
    ck_assert_msg(
        text_equal(canonical_text(without_aliases(read)), canonical_text(without_aliases(program))),
        "%.900s", text);
    ck_assert_str_eq(value_text(read, stage, 5), value_text(program, stage, 5));
}

static const char *const LABELS[] = {NULL, NULL, "a", "b", "u1", "head", "inv", "_"};

/* Projects some uses of variables, with every spelling and label, and names some parts by lets. */
static const Program *with_parts(uint64_t *seed, const Program *program) {
    const Builder builder = {test_arena()};
    if (!program || program_projection(program) >= 0)
        return program;
    if (program->kind != PROGRAM_VARIABLE)
        return program_with(builder.arena, program, with_parts(seed, program->child[0]),
                            with_parts(seed, program->child[1]));
    for (unsigned i = random_below(seed, 4); i > 0; i--) {
        const Spelling spelling = random_below(seed, 3) ? SPELLING_TUPLE : SPELLING_STREAM;
        const int part = (int)random_below(seed, 2);
        program = build_part(builder, spelling, part, LABELS[random_below(seed, COUNT_OF(LABELS))],
                             program);
    }
    if (random_below(seed, 4))
        return program;
    const Program *body = program_of("\\x. (x, case x of {(_, b) -> b})")->child[0];
    return build_apply(builder, build_lambda(builder, "u", with_parts(seed, body)), program);
}

START_TEST(random_programs_read_back) {
    uint64_t seed = (uint64_t)_i + 1;
    size_t with_pattern = 0;
    for (unsigned i = 0; i < 100; i++) {
        const Program *program = with_parts(&seed, random_program(&seed, 2 + i % 40));
        assert_reads_back(paper_scope(), program, STAGE_RAW,
                          i % 2 ? CHARSET_ASCII : CHARSET_UNICODE);
        with_pattern += strstr(program_text(program), "let (") != NULL;
    }
    ck_assert_uint_gt(with_pattern, 5);
}
END_TEST

static const char *const FOLDERS[] = {"proofs/*.yaml", "proofs/solutions/*.yaml",
                                      "tests/release/1/course/*.yaml"};

START_TEST(extracted_programs_read_back) {
    glob_t found;
    ck_assert_int_eq(glob(FOLDERS[_i], 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const bool sound = !text_ends_with(found.gl_pathv[i], "mistakes.yaml");
        const Theory *theory = sound && is_sampled(i) ? checked_file(found.gl_pathv[i]) : NULL;
        for (size_t j = 0; theory && j < theory->extractor.made.count; j++)
            for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
                const Program *program = theory->extractor.made.items[j]->body[stage];
                const Globals used = program_dependencies(test_arena(), program, stage);
                ProgramScope scope = {.choices = theory->programs.choices};
                for (size_t k = 0; k < used.count; k++)
                    names_put(test_arena(), &scope.globals, used.items[k]->name, used.items[k]);
                assert_reads_back(&scope, program, stage, CHARSET_UNICODE);
            }
    }
    globfree(&found);
}
END_TEST

static const char *equation_of(const Theory *theory, const char *name) {
    Layout layout = {.arena = test_arena()};
    print_equation(&layout, name, program_named(theory, name)->body[STAGE_SIMPLIFIED],
                   (PrintOptions){0});
    return layout_string(&layout, ONE_LINE);
}

/* A file, a theorem, and a part of its equation. */
static const char *const NAMED[][3] = {
    {"average", "emit",
     "emit (carry, p, q) = let (digit, next) = settle carry (add_digits (head p) (head q)) in "
     "digit : emit (next, tail p, tail q)"},
    {"logic", "and_swap", "and_swap (a, b) = (b, a)"},
    {"naturals", "predecessor", "{0 → Left(Nil); b + 1 → Right(b)}"},
    {"naturals", "zero", "zero = nat 0"},
    {"naturals", "compare", "compare n m = case n of"},
    {"numbers", "isqrt", "let ih = isqrt m in"},
    {"streams", "filter", "let (first, rest) = seek test p in first : filter test rest"},
    {"trees", "lookup", "−1 → lookup key left;"},
    {"tests/release/1/course/rev.yaml", "reverse", "n :: rest →"},
    {"tests/release/1/course/arithmetic.yaml", "product", "let df : rf = average"},
};

START_TEST(programs_have_the_names_of_their_proofs) {
    ASSERT_CONTAINS(equation_of(checked_file(NAMED[_i][0]), NAMED[_i][1]), NAMED[_i][2]);
}
END_TEST

START_TEST(assume_before_cases_spoils_nothing) {
    const Theory *theory = checked_theory(
        "ifp: 1\nimport: [naturals.yaml]\ntheorems:\n  add:\n"
        "    statement: forall x in N. forall y in N. N(x + y)\n"
        "    proof: [ind, fix: x, assume: n, fix: y, assume: m, {cases: n, as: ih, of: {x = 0: m,\n"
        "      forall y in N. N(x - 1 + y): successor (x - 1 + y) (ih y m)}}]\n");
    ck_assert_str_eq(equation_of(theory, "add"),
                     "add n m = case n of {0 → m; b + 1 → successor (add b m)}");
}
END_TEST

START_TEST(a_part_is_linked_to_the_step_that_takes_it) {
    const Global *emit = program_named(checked_file("average"), "emit");
    Layout layout = {.arena = test_arena()};
    print_equation(&layout, "emit", emit->body[STAGE_SIMPLIFIED], (PrintOptions){0});
    const Line line = layout_lines(&layout, ONE_LINE).items[0];
    size_t parts = 0;
    for (size_t i = 0; i < line.spans.count; i++) {
        const Span *span = &line.spans.items[i];
        if (text_equal(span->text, "carry") || text_equal(span->text, "digit")) {
            ck_assert_int_eq(inference(span->tag.origin)->rule, RULE_AND_LEFT);
            parts++;
        }
    }
    ck_assert_uint_eq(parts, 4);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_pattern_means_its_projections, MEANINGS);
    ADD_TABLE_TEST(tests, patterns_print_as_written, AS_WRITTEN);
    ADD_TABLE_TEST(tests, faulty_patterns_are_explained, FAULTS);
    tcase_add_test(tests, patterns_are_lazy);
    add_sweep(tests, random_programs_read_back, 5);
    tcase_add_loop_test(tests, extracted_programs_read_back, 0, COUNT_OF(FOLDERS));
    ADD_TABLE_TEST(tests, programs_have_the_names_of_their_proofs, NAMED);
    tcase_add_test(tests, assume_before_cases_spoils_nothing);
    tcase_add_test(tests, a_part_is_linked_to_the_step_that_takes_it);
}
