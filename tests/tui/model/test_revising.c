/* Proving on the screen keeps the file the truth, in every style of YAML and every encoding. */
#include "core/logic/print.h"
#include "core/prove/offer.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tui/model/revising.h"

static const char BLOCK_STYLE[] = "# caf\xC3\xA9, kept\n"
                                  "ifp: 1\nimport: [naturals.yaml]\n"
                                  "variables: {A: [], B: [], C: [], P: [real]}\n"
                                  "theorems:\n"
                                  "  first{A, B, C}:  # kept\n"
                                  "    statement: (A or B or A) and C -> (C and A) or (B and C)\n"
                                  "    proof: todo # kept\n"
                                  "  second{P}:\n"
                                  "    proof:\n"
                                  "    -   todo:\n"
                                  "        note: 'a hint: it''s easy'\n"
                                  "    # kept\n"
                                  "    statement: 'forall x in N. (exists y. P(y) and |y| <= "
                                  "max(x, 1)) -> N(x + 1) and exists y. P(y)'\n";

static const char FLOW_STYLE[] = "# caf\xC3\xA9, kept\n"
                                 "{ifp: 1, variables: {A: [], B: []}, theorems: { # kept\n"
                                 "  'first{A, B}': {statement: A or B -> (B or A) and (A -> A), "
                                 "proof: [assume: u, split: [todo, todo]]}, # kept\n"
                                 "  second: {statement: 'forall x y. max(x, y) <= 0 or x = y -> x "
                                 "<= 0 or y <= x', proof: todo}}} # kept";

/* The text, and a filter that makes the file of it. */
static const char *const FILES[][2] = {
    {BLOCK_STYLE, "cat"},
    {FLOW_STYLE, "cat"},
    {BLOCK_STYLE, "awk '{printf \"%s\\r\\n\", $0}'"},
    {BLOCK_STYLE, "iconv -f UTF-8 -t UTF-16"},
    {FLOW_STYLE, "iconv -f UTF-8 -t WINDOWS-1252"},
    {BLOCK_STYLE, "{ printf '\\357\\273\\277'; tr '\\n' '\\r'; }"}};

static Model *open_text(const char *text, const char *filter) {
    static Model model;
    scratch_file("plain", text);
    output_of(shell("cd %s && %s <plain >t.yaml && cp t.yaml original",
                    shell_quote(scratch_folder()), filter));
    model = (Model){"proofs", STAGE_SIMPLIFIED};
    ck_assert(model_open(&model, in_scratch("t.yaml")));
    ck_assert_uint_eq(theory_error_count(model.theory), 0);
    return &model;
}

static void add_tree(Buffer *out, const Derivation *derivation) {
    const Inference *last = inference(derivation);
    buffer_format(out, "(%d %s", last->rule,
                  formula_text_in(out->arena, last->names, last->conclusion));
    for (size_t i = 0; i < last->premise_count; i++)
        add_tree(out, last->premises[i]);
    buffer_add(out, ")");
}

static const char *trees_of(const Theory *theory) {
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < theory->main->theorems.count; i++)
        add_tree(&out, theorem_proof(theory->main->theorems.items[i]));
    return buffer_text(&out);
}

static void assert_file_is_the_truth(const Model *model) {
    Theory *fresh = theory_load(in_scratch("t.yaml"), "proofs");
    ck_assert_msg(theory_error_count(fresh) == 0, "%s",
                  fresh->main ? fresh->main->source->text : "unreadable");
    ck_assert_str_eq(trees_of(fresh), trees_of(model->theory));
    size_t comments = 0;
    for (const char *at = fresh->main->source->text; (at = strstr(at, "kept")); at++)
        comments++;
    ck_assert_uint_eq(comments, 4);
    ASSERT_CONTAINS(fresh->main->source->text, "# caf\xC3\xA9, kept\n");
    theory_free(fresh);
}

/* A step of any theorem; a hole if `hole` is set and the theorem has one. */
static void select_at_random(Model *model, uint64_t *seed, bool hole) {
    const TheoryFile *file = model->theory->main;
    const Theorem *theorem =
        file->theorems.items[random_below(seed, (uint32_t)file->theorems.count)];
    model_show_theorem(model, theorem);
    ProofNode *root = proofs_current(&model->proofs)->nodes;
    do
        proofs_reveal(&model->proofs, root + random_below(seed, (uint32_t)root->size));
    while (hole && theorem->holes && !model_goal(model));
}

/* Whatever is offered can be written. */
static bool take_random_step(Model *model, uint64_t *seed) {
    select_at_random(model, seed, true);
    const Goal *goal = model_goal(model);
    if (!goal)
        return false;
    const Offers offers = offer_steps(&model->theory->prover, goal);
    const Offer offer =
        offers.items[random_below(seed, 1 + random_below(seed, (uint32_t)offers.count))];
    const char *text = text_format(test_arena(), "%s%s", offer.text,
                                   !offer.asks          ? ""
                                   : *offer.text == 'w' ? "-1"
                                                        : "|0| <= max(0, 1) or 0 = 0");
    ck_assert_msg(model_revise(model, (Revision){REVISE_STEP, text}) == REVISED, "%s: %s\n%s", text,
                  model->message.text, model->theory->main->source->text);
    return true;
}

START_TEST(random_steps_and_undos_leave_a_file_that_loads_to_the_same_tree) {
    const size_t style = (size_t)_i % COUNT_OF(FILES);
    Model *model = open_text(FILES[style][0], FILES[style][1]);
    uint64_t seed = (uint64_t)_i + 1;
    size_t steps = 0;
    for (int i = 0; i < 50; i++) {
        const uint32_t kind = random_below(&seed, 12);
        if (kind < 9) {
            steps += take_random_step(model, &seed);
        } else if (kind == 9) {
            select_at_random(model, &seed, false);
            const bool was_hole = model_goal(model) != NULL;
            ck_assert_int_eq(model_revise(model, (Revision){REVISE_HOLE, ""}) == REVISED,
                             !was_hole);
        } else {
            model_retrace(model, kind == 11);
        }
        assert_file_is_the_truth(model);
    }
    ck_assert_uint_gt(steps, 15);
    ck_assert_int_eq(model_revise(model, (Revision){REVISE_THEOREM, "Q(0, 1) and D -> D"}),
                     REVISED);
    assert_file_is_the_truth(model);
    while (model_retrace(model, false))
        continue;
    output_of(shell("cd %s && cmp t.yaml original", shell_quote(scratch_folder())));
    model_close(model);
}
END_TEST

#define FILE_WITH(proof)                                                                           \
    "ifp: 1\nvariables: {A: [], B: []}\ntheorems:\n  t{A, B}:\n    statement: A or B -> B or A\n " \
    "   proof:" proof

/* A file, steps with | between them, and the file that results. */
static const char *const WRITINGS[][3] = {
    {FILE_WITH(" todo\n"), "assume u|cases u as: v|right|v",
     FILE_WITH("\n      - assume: u\n      - cases: u\n        as: v\n        of:\n          A:\n  "
               "          - right\n            - v\n          B: todo\n")},
    {FILE_WITH(" [todo]  # mine\n"), "assume u|cases u as: v|right|v|auto",
     FILE_WITH(" [assume: u, {cases: u, as: v, of: {A: [right, v], B: auto}}]  # mine\n")},
    {FILE_WITH("\n    - todo"), "have: h that: |0| = 0|arith",
     FILE_WITH("\n    - have: h\n      that: '|0| = 0'\n      proof: arith\n    - todo")}};

START_TEST(steps_are_written_in_the_style_around_them) {
    Model *model = open_text(WRITINGS[_i][0], "cat");
    for (const char *step = WRITINGS[_i][1]; *step; step += *step == '|') {
        size_t length = 1;
        while (step[length] && (step[length] != '|' || step[length + 1] < 'a'))
            length++;
        ck_assert_msg(model_revise(model, (Revision){REVISE_STEP, text_slice(test_arena(), step,
                                                                             length)}) == REVISED,
                      "%s", model->message.text);
        step += length;
    }
    ck_assert_str_eq(read_text(in_scratch("t.yaml")), WRITINGS[_i][2]);
    model_close(model);
}
END_TEST

START_TEST(a_change_by_an_editor_is_never_overwritten) {
    Model *model = open_text(FILE_WITH(" todo\n"), "cat");
    ck_assert_int_eq(model_revise(model, (Revision){REVISE_STEP, "assume: u"}), REVISED);
    const char *edited = FILE_WITH(" [assume: w, todo]\n");
    scratch_file("t.yaml", edited);
    ck_assert_int_eq(model_revise(model, (Revision){REVISE_STEP, "left"}), REVISION_FAILED);
    ASSERT_CONTAINS(model->message.text, "Something else has changed");
    ck_assert(!model_retrace(model, false));
    ck_assert_str_eq(read_text(in_scratch("t.yaml")), edited);
    ck_assert_str_eq(model->theory->main->source->text, edited);
    model_close(model);
}
END_TEST

/* A file, a revision, and why it is not made. */
static const struct {
    const char *text;
    Revision revision;
    const char *why;
} REFUSALS[] = {{FILE_WITH(" todo\n"), {REVISE_STEP, "split"}, "a goal of the form A ∧ B"},
                {FILE_WITH(" todo\n"), {REVISE_STEP, "todo"}, "a hole already"},
                {FILE_WITH(" todo\n"), {REVISE_THEOREM, "t: A -> A"}, "called t already"},
                {FILE_WITH(" todo\n"), {REVISE_THEOREM, "u: A ->"}, "expected"},
                {FILE_WITH(" &p [todo]\n  u{A}: {statement: A -> A, proof: *p}\n"),
                 {REVISE_STEP, "auto"},
                 "anchor"}};

START_TEST(what_is_refused_changes_nothing) {
    Model *model = open_text(REFUSALS[_i].text, "cat");
    ck_assert_int_ne(model_revise(model, REFUSALS[_i].revision), REVISED);
    ASSERT_CONTAINS(model->message.text, REFUSALS[_i].why);
    ck_assert_str_eq(read_text(in_scratch("t.yaml")), REFUSALS[_i].text);
    model_close(model);
}
END_TEST

static const char *const BARE_FILES[] = {"ifp: 1", "ifp: 1\ntheorems:\nvariables:\n",
                                         "ifp: 1\ntheorems: {}\n", "{ifp: 1}",
                                         "ifp: 1\nnote: |\n  Mine.\n\n# The end\n"};

START_TEST(a_first_theorem_can_be_started_in_any_file) {
    Model *model = open_text(BARE_FILES[_i], "cat");
    ck_assert_msg(model_revise(model, (Revision){REVISE_THEOREM, "sub: P subset Q -> A -> A"}) ==
                      REVISED,
                  "%s", model->message.text);
    ck_assert_int_eq(model_revise(model, (Revision){REVISE_STEP, "auto"}), REVISED);
    ASSERT_CONTAINS(output_of(ifp("check %s", shell_quote(in_scratch("t.yaml")))), "sub{P, Q, A}");
    model_close(model);
}
END_TEST

void add_tests(TCase *tests) {
    add_sweep(tests, random_steps_and_undos_leave_a_file_that_loads_to_the_same_tree,
              3 * COUNT_OF(FILES));
    ADD_TABLE_TEST(tests, steps_are_written_in_the_style_around_them, WRITINGS);
    tcase_add_test(tests, a_change_by_an_editor_is_never_overwritten);
    ADD_TABLE_TEST(tests, what_is_refused_changes_nothing, REFUSALS);
    ADD_TABLE_TEST(tests, a_first_theorem_can_be_started_in_any_file, BARE_FILES);
}
