/* GHC compiles what `export haskell` writes, and its examples have the values of `ifp run`. */
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

enum { DEPTH = 9 };

static const char *const STAGES[] = {"raw", "simplified"};

/* Returns the module's text. All but the last `untyped` examples must be in it. */
static const char *compare_with_ghc(const char *path, const char *stage, size_t untyped) {
    Theory *theory = theory_load(path, "proofs");
    const TheoryFile *file = theory->main;
    const char *source = exported("Main.hs", "haskell %s --stage %s", shell_quote(path), stage);
    ASSERT_LACKS(read_text(source), "unsafe");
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

START_TEST(bundled_files_compile_and_agree) {
    const char *path = bundled_path((size_t)_i / 2);
    const char *module = compare_with_ghc(path, STAGES[_i % 2], 0);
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
    ADD_TABLE_TEST(tests, hostile_names_and_notes_stay_text, STAGES);
    ADD_TABLE_TEST(tests, awkward_types_compile_and_agree, STAGES);
    add_sweep(tests, released_users_files_compile_and_agree, released_course().count);
    tcase_add_test(tests, one_theorem_comes_with_what_it_needs);
    tcase_add_loop_test(tests, bundled_files_compile_and_agree, 0, 2 * (int)bundled_count());
}
