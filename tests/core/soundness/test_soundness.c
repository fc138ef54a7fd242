/* The Soundness Theorem: it holds of what is extracted, and of nothing else. */
#include "core/load/sound.h"
#include "core/load/verified.h"
#include "core/logic/print.h"
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static const char *const FOLDERS[] = {"proofs/*.yaml", "proofs/solutions/*.yaml",
                                      "tests/cases/accept/*.yaml", "tests/release/1/course/*.yaml"};

START_TEST(every_program_realizes_its_theorem) {
    const Paths files = paths_matching(FOLDERS[_i]);
    size_t proved = 0;
    for (size_t f = 0; f < files.count; f++) {
        Theory *theory = theory_load(files.items[f], "proofs");
        const size_t faults = theory->diagnostics.list.count;
        theory_check_soundness(theory);
        ck_assert_msg(theory->diagnostics.list.count == faults, "%s",
                      faults_text(&theory->diagnostics));
        for (size_t i = 0; i < theory->main->theorems.count; i++) {
            const Theorem *theorem = theory->main->theorems.items[i];
            ck_assert_int_eq(theorem->is_sound, theorem->program != NULL);
            proved += theorem->is_sound;
        }
        theory_free(theory);
    }
    ck_assert_uint_gt(proved, files.count);
}
END_TEST

START_TEST(the_proof_is_of_the_statement_and_cites_each_lemma_once) {
    Theory *theory = checked_file("gray");
    const Realization *stog = theorem_realization(theory, theory_theorem(theory, "stog"),
                                                  STAGE_SIMPLIFIED, &theory->diagnostics);
    const Statement *stated = statement(stog->fact);
    ck_assert_str_eq(formula_text(test_arena(), stated->formula), "stog realizes S ⊆ G");
    ck_assert(stated->is_rifp && inference(stated->proof)->complete);
    const size_t built = theory_soundness(theory)->all.count;
    ck_assert_ptr_nonnull(theorem_realization(theory, theory_theorem(theory, "minus"),
                                              STAGE_SIMPLIFIED, &theory->diagnostics));
    ck_assert_uint_eq(theory_soundness(theory)->all.count, built);
}
END_TEST

typedef enum Mutation { SWAP_BRANCHES, DROP_PROJECTION, PUT_BOTTOM, MUTATION_COUNT } Mutation;

static const Program *mutant_of(const Program *node, Mutation mutation) {
    Arena *arena = test_arena();
    if (mutation == PUT_BOTTOM)
        return node->kind == PROGRAM_CLAUSE || node->kind == PROGRAM_BOTTOM
                   ? NULL
                   : build_bottom((Builder){arena, node->origin});
    if (mutation == DROP_PROJECTION)
        return program_projection(node) >= 0 ? node->child[0] : NULL;
    const Program *other = node->kind == PROGRAM_CLAUSE ? node->child[1] : NULL;
    return other ? program_with(arena, node, other->child[0],
                                program_with(arena, other, node->child[0], NULL))
                 : NULL;
}

/* Mutates one of the nodes that can be, after passing over `*skip` of them. */
static const Program *mutate(const Program *program, Mutation mutation, int *skip) {
    const Program *mutant = program && *skip >= 0 ? mutant_of(program, mutation) : NULL;
    if (!program || (mutant && (*skip)-- == 0))
        return mutant;
    const Program *first = mutate(program->child[0], mutation, skip);
    return program_with(test_arena(), program, first, mutate(program->child[1], mutation, skip));
}

static const char *const VICTIMS[][2] = {
    {"gray", "sgt"}, {"gray", "sgh"}, {"gray", "minus"}, {"lists", "append"}};

START_TEST(no_mutant_of_a_program_has_a_soundness_proof) {
    size_t tried[MUTATION_COUNT] = {0};
    for (size_t kind = 0; kind < (size_t)STAGE_COUNT * MUTATION_COUNT; kind++)
        for (int place = 0, skip = -1; skip < 0; place += 1 + place / 8) {
            const Stage stage = kind % STAGE_COUNT;
            Theory *theory = theory_load(VICTIMS[_i][0], "proofs");
            const Theorem *theorem = theory_theorem(theory, VICTIMS[_i][1]);
            Global *global = (Global *)theorem->program;
            skip = place;
            global->body[stage] = mutate(global->body[stage], kind / STAGE_COUNT, &skip);
            ck_assert_int_eq(theorem_realization(theory, theorem, stage, &theory->diagnostics) ==
                                 NULL,
                             skip < 0);
            if (skip < 0)
                ASSERT_CONTAINS(faults_text(&theory->diagnostics), "there is no proof that the");
            tried[kind / STAGE_COUNT] += skip < 0;
            theory_free(theory);
        }
    for (Mutation mutation = 0; mutation < MUTATION_COUNT; mutation++)
        ck_assert_uint_gt(tried[mutation], 0);
}
END_TEST

START_TEST(check_says_what_is_sound) {
    ASSERT_CONTAINS(output_of(ifp("check --soundness negation.yaml")), "sound: RIFP proves");
    ASSERT_LACKS(output_of(ifp("check negation.yaml")), "sound:");
    ASSERT_CONTAINS(output_of(ifp("check --json --soundness negation.yaml")), "\"soundness\"");
}
END_TEST

START_TEST(only_the_program_that_was_proved_counts_as_verified) {
    const char *gray = read_text("proofs/gray.yaml");
    ck_assert(theory_verifies(checked_file("gray"), "stog_fused", "stog", "proofs", "fused.yaml"));
    ck_assert(theory_verifies(checked_file("fused"), "stog_fused", "stog", NULL, NULL));
    ck_assert(!theory_verifies(checked_file("fused"), "stog_fused", "sgh", NULL, NULL));
    ck_assert(!theory_verifies(checked_theory(replaced(gray, "head q : R :", "head q : L :")),
                               "stog_fused", "stog", "proofs", "fused.yaml"));
}
END_TEST

static const char *const EXPORTED[] = {"gray.yaml stog", "gray.yaml sgh --stage raw",
                                       "lists.yaml sort", "wellfounded.yaml",
                                       "streams.yaml filter"};

START_TEST(an_exported_proof_checks_on_its_own) {
    const char *text = output_of(ifp("export rifp %s", EXPORTED[_i]));
    ASSERT_LACKS(text, "import");
    ASSERT_LACKS(text, "sound ");
    ASSERT_CONTAINS(output_of(ifp("check %s", shell_quote(scratch_file("r.yaml", text)))),
                    "checked in RIFP");
}
END_TEST

START_TEST(an_exported_proof_keeps_hostile_text_as_text) {
    const char *path = exported("r.yaml", "rifp %s", shell_quote(hostile_file()));
    assert_no_controls(read_text(path));
    output_of(ifp("check %s", shell_quote(path)));
}
END_TEST

START_TEST(an_exported_proof_is_about_the_program_in_its_file) {
    const char *text = output_of(ifp("export rifp logic.yaml or_swap"));
    const char *programs = strstr(text, "\nprograms:");
    const char *choice = strstr(programs, "-> Right(");
    const char *wrong = text_format(test_arena(), "%.*s-> Left(%s", (int)(choice - text), text,
                                    choice + strlen("-> Right("));
    ck_assert_uint_eq(theory_of(text)->diagnostics.list.count, 0);
    ck_assert_uint_gt(theory_of(wrong)->diagnostics.list.count, 0);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, every_program_realizes_its_theorem, FOLDERS);
    tcase_add_test(tests, the_proof_is_of_the_statement_and_cites_each_lemma_once);
    ADD_TABLE_TEST(tests, no_mutant_of_a_program_has_a_soundness_proof, VICTIMS);
    tcase_add_test(tests, check_says_what_is_sound);
    tcase_add_test(tests, only_the_program_that_was_proved_counts_as_verified);
    ADD_TABLE_TEST(tests, an_exported_proof_checks_on_its_own, EXPORTED);
    tcase_add_test(tests, an_exported_proof_keeps_hostile_text_as_text);
    tcase_add_test(tests, an_exported_proof_is_about_the_program_in_its_file);
}
