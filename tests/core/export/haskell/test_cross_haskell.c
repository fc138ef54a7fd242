/* GHC compiles what `export haskell` writes, and its examples have the values of `ifp run`. */
#include "core/lazy/lazy.h"
#include "core/reals/meaning.h"
#include "tests/support/exports.h"
#include "tests/support/numbers.h"
#include "tests/support/programs.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

enum { DEPTH = 9 };

static const char *const STAGES[] = {"raw", "simplified"};

/* Returns the module's text. All but the last `untyped` examples must be in it. */
static const char *compare_with_ghc(const char *path, const char *stage, size_t untyped) {
    Theory *theory = theory_load(path, "proofs");
    const TheoryFile *file = theory->main;
    const char *source = exported("Main.hs", "haskell %s --stage %s", shell_quote(path), stage);
    ASSERT_LACKS(read_text(source),
                 strstr(read_text(source), "\ndata Amb ") ? "unsafeCoerce" : "unsafe");
    Buffer expected = {.arena = test_arena()};
    for (size_t i = 0; i + untyped < file->examples.count; i++) {
        const char *example = file->examples.items[i]->entry.name;
        buffer_format(&expected, "%s\n%s", example,
                      output_of(ifp("run --core --depth %d --stage %s -- %s %s", DEPTH, stage,
                                    shell_quote(path), shell_quote(example))));
    }
    const char *command = file->examples.count
                              ? text_format(test_arena(), "-o main && ./main %d", DEPTH)
                              : "-fno-code";
    const Result ran =
        shell("cd %s && ghc -v0 -O0 -fforce-recomp Main.hs %s", scratch_folder(), command);
    ck_assert_str_eq(output_of(ran), buffer_text(&expected));
    ck_assert_str_eq(ran.err, "");
    theory_free(theory);
    return read_text(source);
}

static const Observed *value_of_line(const char *line) {
    const char *core = text_slice(test_arena(), line, strcspn(line, "\n"));
    return lazy_observe(test_arena(), program_of(core), STAGE_RAW, (Window){.cells = DEPTH - 1},
                        lazy_bounds(1))
        .root;
}

/* Either thread may win, so a stream need only be one for the right number. */
static const char *check_races(const char *path, const char *stage) {
    const Theory *theory = checked_file(path);
    const char *source = exported("Main.hs", "haskell %s --stage %s", path, stage);
    const char *out =
        output_of(shell("cd %s && ghc -v0 -O2 -fforce-recomp Main.hs -o main && ./main %d",
                        scratch_folder(), DEPTH + 2));
    size_t checked = 0;
    for (size_t i = 0; i < theory->main->examples.count; i++) {
        const Example *example = theory->main->examples.items[i];
        const Real *meant = meaning_of_program(test_arena(), example->program).value;
        const Rational x = meant ? real_stand_in(test_arena(), meant, DEPTH) : NULL;
        const char *title = text_format(test_arena(), "%s\n", example->entry.name);
        ASSERT_CONTAINS(out, title);
        if (x && text_starts_with(title, "gtos")) {
            ck_assert(
                are_digits_of(value_of_line(strstr(out, title) + strlen(title)), DEPTH - 1, x));
            checked++;
        }
    }
    ck_assert_uint_gt(checked, 0);
    return read_text(source);
}

START_TEST(bundled_files_compile_and_agree) {
    const char *path = bundled_path((size_t)_i / 2);
    const char *module =
        text_ends_with(path, "/gtos.yaml") || text_ends_with(path, "/round-trip.yaml")
            ? check_races(path, STAGES[_i % 2])
            : compare_with_ghc(path, STAGES[_i % 2], 0);
    Theory *theory = theory_load(path, "proofs");
    for (size_t i = 0; i < theory->main->theorems.count; i++) {
        const Theorem *theorem = theory->main->theorems.items[i];
        const char *comment = theorem->program ? "\n-- %s :" : "\n-- %s has no program";
        ASSERT_CONTAINS(module, text_format(test_arena(), comment, theorem->entry.name));
    }
    ASSERT_LACKS(module, "is left out");
    theory_free(theory);
}
END_TEST

START_TEST(a_race_with_one_finisher_agrees) {
    compare_with_ghc(scratch_file("t.yaml", "ifp: 1\nimport: [gtos.yaml]\nexamples:\n"
                                            "  - gtos (stog (0...))\n"
                                            "  - 'gtos (late 30 L : bot : bot : L...)'\n"
                                            "  - Amb(rec (\\x. x), R)\n"
                                            "  - Amb(bot, Amb(sgh (0...), L))\n"
                                            "  - case Amb(L, R) of {Amb(a, b) -> b}\n"),
                     STAGES[_i], 0);
}
END_TEST

/* test_release.c holds `ifp run` to the released values, and so this holds the module to them. */
static Paths released_course(void) {
    return paths_matching("tests/release/*/course/*.yaml");
}

START_TEST(released_users_files_compile_and_agree) {
    const char *path = released_course().items[_i];
    if (text_ends_with(path, "/mistakes.yaml"))
        ck_assert_int_eq(ifp("export haskell %s", path).status, 1);
    else
        compare_with_ghc(path, "simplified", 0);
}
END_TEST

START_TEST(hostile_names_and_notes_stay_text) {
    compare_with_ghc(file_of_all_characters(), STAGES[_i], 0);
    const char *module = compare_with_ghc(hostile_file(), STAGES[_i], 0);
    ASSERT_CONTAINS(module, "\n-- (assert false) main = 1\n");
    ASSERT_CONTAINS(module, "\ndata_2 :: ()\n");
    ASSERT_CONTAINS(module, "\ndata Either_2 = Either_2Left Two | Either_2Right Either_2\n");
}
END_TEST

/* Nested and branching fixed points, instances that fold a type up, and programs written by hand
 * whose types are cycles that no definition names. */
static const char AWKWARD_TYPES[] =
    "ifp: 1\n"
    "variables: {P: [], X: []}\n"
    "definitions:\n"
    "  - N(x) :=mu x = 0 or N(x - 1)\n"
    "  - List{P} :=mu 0 = 0 or (P and List{P})\n"
    "  - Rose :=mu N(0) and List{Rose}\n"
    "  - Ordinal :=mu 0 = 0 or (N(0) -> Ordinal)\n"
    "  - Both :=nu Both and Both and N(0)\n"
    "theorems:\n"
    "  zero: {statement: N(0), proof: [apply: cl N 0, left, refl]}\n"
    "  'empty{P}': {statement: 'List{P}', proof: [apply: 'cl List{P}', left, refl]}\n"
    "  'cons{P}':\n"
    "    statement: P -> List{P} -> List{P}\n"
    "    proof: [assume: a l, apply: 'cl List{P}', right, split: [a, l]]\n"
    "  leaf: {statement: Rose, proof: [apply: cl Rose, split: [zero, 'empty{Rose}']]}\n"
    "  branch:\n"
    "    statement: Rose\n"
    "    proof: [apply: cl Rose, split: [zero, 'cons{Rose} leaf empty{Rose}']]\n"
    "  'tag{P}': {statement: P -> 0 = 0 or P, proof: [assume: a, right, a]}\n"
    "  folded: {statement: 0 = 0 or N(0), proof: 'tag{\\. N(0)} zero'}\n"
    "  limit:\n"
    "    statement: Ordinal\n"
    "    proof: [apply: cl Ordinal, right, assume: n, apply: cl Ordinal, left, refl]\n"
    "programs:\n"
    "  map f l: 'case l of {Left(a) -> empty; Right(c) -> cons (f (head c)) (map f (tail c))}'\n"
    "  hungry x: hungry\n"
    "  odd n: case n of {Left(a) -> L; Right(m) -> case m of {Left(a) -> R; Right(k) -> odd k}}\n"
    "  tree: Pair(tree, tree)\n"
    "  'twice f x': f (f x)\n"
    "  self x: x x\n"
    "  %s: sd -1/%s\n"
    "examples:\n"
    "  - branch\n"
    "  - folded\n"
    "  - limit\n"
    "  - cons (nat 1) (cons zero empty)\n"
    "  - map (\\n. cons n empty) (cons zero empty)\n"
    "  - hungry L R\n"
    "  - odd (nat 3)\n"
    "  - head (tail tree)\n"
    "  - twice tag zero\n"
    "  - Pair(bot, Pair(rec (\\x. x), Left(bot)))\n"
    "  - let x = L in let x = Pair(x, x) in x\n"
    "  - %s\n"
    "  - self self\n";

START_TEST(awkward_types_compile_and_agree) {
    Buffer name = {.arena = test_arena()};
    Buffer number = {.arena = test_arena()};
    buffer_repeat(&name, "long", 40);
    buffer_repeat(&number, "7", 200);
    const char *text = text_format(test_arena(), AWKWARD_TYPES, buffer_text(&name),
                                   buffer_text(&number), buffer_text(&name));
    const char *module = compare_with_ghc(scratch_file("types.yaml", text), STAGES[_i], 1);
    ASSERT_CONTAINS(module, "\ndata List a = Nil | Cons a (List a)\n");
    ASSERT_CONTAINS(module, "\nexample4 :: List Nat\n");
    ASSERT_CONTAINS(module, "\nmap :: (a -> b) -> List a -> List b\n");
    ASSERT_CONTAINS(module, "\nfolded :: Nat\n");
    ASSERT_CONTAINS(module, "\n-- self is left out, as it has no type");
}
END_TEST

START_TEST(one_theorem_comes_with_what_it_needs) {
    const char *path = exported("One.hs", "haskell gray.yaml sgt");
    ASSERT_CONTAINS(read_text(path), "\nminus :: Stream Digit -> Stream Digit\n");
    ASSERT_LACKS(read_text(path), "\nstog ::");
    ASSERT_CONTAINS(output_of(shell("runghc %s 2", path)), "\nPair(Left(bot), Pair(bot, bot))\n");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_race_with_one_finisher_agrees, STAGES);
    ADD_TABLE_TEST(tests, hostile_names_and_notes_stay_text, STAGES);
    ADD_TABLE_TEST(tests, awkward_types_compile_and_agree, STAGES);
    add_sweep(tests, released_users_files_compile_and_agree, released_course().count);
    tcase_add_test(tests, one_theorem_comes_with_what_it_needs);
    tcase_add_loop_test(tests, bundled_files_compile_and_agree, 0, 2 * (int)bundled_count());
}
