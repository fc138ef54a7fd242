/* The programs of proofs with holes. */
#include "core/lazy/lazy.h"
#include "core/load/yaml.h"
#include "core/program/hole.h"
#include "core/program/typecheck.h"
#include "core/reduce/reducer.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static const char FILE_WITH_HOLES[] = "ifp: 1\n"
                                      "variables: {A: [], B: []}\n"
                                      "definitions: ['Bit := 0 = 0 or 1 = 1']\n"
                                      "theorems:\n"
                                      "  duplicate{A}:\n"
                                      "    statement: A -> A and A\n"
                                      "    proof: [{assume: a}, {split: [todo, a]}]\n"
                                      "  both:\n"
                                      "    statement: Bit and 0 = 0 and Bit\n"
                                      "    proof:\n"
                                      "      split:\n"
                                      "        - todo\n"
                                      "        - todo\n"
                                      "        - todo\n"
                                      "  unused:\n"
                                      "    statement: Bit\n"
                                      "    proof: [{have: u, that: Bit, proof: todo}, left, refl]\n"
                                      "  shaky:\n"
                                      "    statement: 0 = 1 or 1 = 1\n"
                                      "    proof: [left, todo]\n"
                                      "  cites:\n"
                                      "    statement: Bit and Bit\n"
                                      "    proof: [{apply: 'duplicate{Bit}'}, right, refl]\n"
                                      "  sound:\n"
                                      "    statement: Bit\n"
                                      "    proof: [left, refl]\n"
                                      "programs:\n"
                                      "  outer: inner\n"
                                      "  inner: duplicate R\n"
                                      "  misspelt: duplicate nothing\n"
                                      "examples: [outer, duplicate (]\n";

/* A command, what follows its file, and parts of its output and of its messages. */
static const char *const COMMANDS[][4] = {
    {"extract", "duplicate", "(unproved)\nduplicate a = (?1, a)\n  ?1 : α_A (line 7)\n",
     "unproved"},
    {"extract", "both", "both = (?1, ?2)\n  ?1 : 2 (line 12)\n  ?2 : 2 (line 14)\n", "unproved"},
    {"extract", "both --core", "Pair(bot, bot)\n", "unproved"},
    {"extract", "unused", "let _ = ?1 in L", "unproved"},
    {"extract", "shaky", "(unproved)\nshaky = L\n", "unproved"},
    {"extract", "cites", "cites = duplicate R", "proof of cites, duplicate"},
    {"extract", "outer", "(written by hand) (unproved)", "proof of duplicate"},
    {"run", "outer", "(⊥, R)\n", "⊥ waits for ?1 of duplicate, line 7"},
    {"run", "'L : tail both : bot'", "L : ⊥ : ⊥\n", "digit 1: ⊥ waits for ?2 of both, line 14"},
    {"run", "'L : tail both : bot'", "L : ⊥ : ⊥\n", "from digit 2 on: stuck"},
    {"run", "shaky", "L\n", "unproved"},
    {"reduce", "'head both R' --steps 9", "⊥\n", "the value: ⊥ waits for ?1 of both, line 12"},
    {"calculate", "outer --latex", "(unproved)", "waits for ?1 of duplicate"},
    {"calculate", "'duplicate R'", "= (⊥, R)  -- duplicate a = (?1, a)",
     "waits for ?1 of duplicate"},
};

START_TEST(a_command_gives_a_partial_program_only_when_asked) {
    const char *const *row = COMMANDS[_i];
    const char *path = scratch_file("t.yaml", FILE_WITH_HOLES);
    const Result partial = ifp("%s %s %s --partial", row[0], path, row[1]);
    ASSERT_CONTAINS(output_of(partial), row[2]);
    ASSERT_CONTAINS(partial.err, row[3]);
    const Result plain = ifp("%s %s %s", row[0], path, row[1]);
    ck_assert_int_eq(plain.status, 1);
    ck_assert_str_eq(plain.out, "");
}
END_TEST

START_TEST(what_a_hole_may_use_stays_under_the_proofs_name) {
    ASSERT_CONTAINS(output_of(ifp("extract exercises/2-induction twice_is_even --partial")),
                    "let ih = twice_is_even ");
}
END_TEST

START_TEST(what_checks_is_not_marked_and_the_story_needs_the_option) {
    const char *path = scratch_file("t.yaml", FILE_WITH_HOLES);
    ck_assert_str_eq(ifp("run %s sound --partial", path).err, "");
    ASSERT_LACKS(ifp("%s", path).out, "?1");
    const char *story = ifp("%s -e 'duplicate L' --partial", path).out;
    ASSERT_CONTAINS(story, "Unproved program");
    ASSERT_CONTAINS(story, "Reduction of duplicate L (unproved)");
    ASSERT_CONTAINS(story, "⊥ waits for ?1 of duplicate, line 7.");
}
END_TEST

START_TEST(a_partial_theory_has_the_same_faults_and_no_more_checks) {
    const char *path = scratch_file("t.yaml", replaced(FILE_WITH_HOLES, "[todo, a]", "[left, a]"));
    Theory *plain = theory_load(path, "proofs");
    Theory *partial = theory_load_partial(path, "proofs");
    ck_assert_str_eq(faults_text(&partial->diagnostics), faults_text(&plain->diagnostics));
    for (size_t i = 0; i < plain->main->theorems.count; i++) {
        const Theorem *theorem = partial->main->theorems.items[i];
        ck_assert(!theorem->program == !plain->main->theorems.items[i]->program);
        ck_assert(!theorem->program != !theorem->partial);
        ck_assert_ptr_null(plain->main->theorems.items[i]->partial);
    }
    ck_assert_uint_eq(theory_theorem(partial, "duplicate")->partial->holes.count, 1);
    theory_free(plain);
    theory_free(partial);
}
END_TEST

/* Random holes in the bundled proofs */

enum { ROUNDS = 6, MOST_CUTS = 3 };

static const char *const FILES[] = {"gray.yaml",
                                    "naturals.yaml",
                                    "lists.yaml",
                                    "logic.yaml",
                                    "half.yaml",
                                    "solutions/1-logic.yaml",
                                    "solutions/2-induction.yaml",
                                    "solutions/3-coinduction.yaml"};

static const Window WINDOW = {.depth = 9};

typedef VECTOR(Location) Stretches;

static size_t end_of(const Node *node) {
    return node->items.count ? end_of(VECTOR_LAST(node->items))
                             : node->where.offset + node->where.length;
}

/* Each stretch runs from a step that starts its line to the end of the list's last line. */
static void find_subproofs(Stretches *found, const Node *node, bool is_proof) {
    for (size_t i = 0; i < node->items.count; i++) {
        const Node *item = node->items.items[i];
        const Source *source = item->where.source;
        const size_t start = item->where.offset;
        if (is_proof && node->kind == NODE_LIST &&
            text_starts_with(source->text + start - 2, "- ")) {
            const size_t last = end_of(node) - 1;
            VECTOR_PUSH(
                test_arena(), *found,
                (Location){source, start, last + strcspn(source->text + last, "\n") - start});
        }
        const bool in_branches = node->key && (text_equal(node->key->text, "of") ||
                                               text_equal(node->key->text, "split"));
        find_subproofs(found, item,
                       in_branches || (item->key && text_equal(item->key->text, "proof")));
    }
}

static const char *with_a_hole(const char *text, uint64_t *seed) {
    Arena *arena = test_arena();
    const Node *root = yaml_parse(&(Diagnostics){.arena = arena}, source_new(arena, "t", text));
    ck_assert_msg(root, "%s", text);
    Stretches found = {0};
    find_subproofs(&found, node_get(root, "theorems"), false);
    ck_assert(found.items);
    const Location cut = found.items[random_below(seed, (uint32_t)found.count)];
    return text_format(arena, "%.*stodo%s", (int)cut.offset, text, text + cut.offset + cut.length);
}

/* Where the part has a constructor so has the whole, and where it lacks one it names a hole. */
static void assert_approximates(const Observed *part, const Observed *whole, size_t *waits) {
    if (part->status == STATUS_STUCK && whole->status == STATUS_CONSTRUCTOR) {
        ck_assert_ptr_nonnull(part->hole);
        ++*waits;
    }
    if (part->status != STATUS_CONSTRUCTOR || whole->status == STATUS_UNKNOWN)
        return;
    ck_assert(observed_is(whole, part->constructor));
    for (unsigned i = 0; i < constructor_arity(part->constructor); i++)
        assert_approximates(part->child[i], whole->child[i], waits);
}

static const Observed *value_of(const Program *program, Stage stage) {
    return lazy_observe(test_arena(), program, stage, WINDOW, lazy_bounds(1)).root;
}

static void assert_stuck_alike(const Observed *lazy, const Observed *reduced) {
    if (lazy->status == STATUS_STUCK && reduced->status == STATUS_STUCK)
        ck_assert_ptr_eq(lazy->hole, reduced->hole);
    for (unsigned i = 0; i < 2 && lazy->child[i] && reduced->child[i]; i++)
        assert_stuck_alike(lazy->child[i], reduced->child[i]);
}

static void compare_example(const Program *part, const Program *whole, size_t *waits) {
    const Observed *raw = value_of(part, STAGE_RAW);
    const Observed *simplified = value_of(part, STAGE_SIMPLIFIED);
    assert_approximates(raw, value_of(whole, STAGE_RAW), waits);
    assert_approximates(simplified, raw, waits);
    assert_approximates(raw, simplified, waits);
    Reducer *reducer = reducer_new(part, STAGE_SIMPLIFIED, 1);
    reducer_work(reducer, WINDOW, NULL, 200000);
    const Observed *reduced = reducer_observe(reducer, test_arena(), WINDOW, NULL).root;
    assert_approximates(reduced, simplified, waits);
    assert_stuck_alike(simplified, reduced);
    reducer_free(reducer);
}

START_TEST(random_holes_give_typed_programs_that_approximate_the_whole) {
    const char *path = text_format(test_arena(), "proofs/%s", FILES[_i]);
    const TheoryFile *whole = checked_file(path)->main;
    uint64_t seed = (uint64_t)_i + 1;
    size_t waits = 0;
    for (int round = 0; round < ROUNDS || (!waits && round < 5 * ROUNDS); round++) {
        const char *text = read_text(path);
        for (int cuts = 1 + round % MOST_CUTS; cuts > 0; cuts--)
            text = with_a_hole(text, &seed);
        Theory *theory = theory_load_partial(scratch_file("t.yaml", text), "proofs");
        ck_assert_msg(theory->diagnostics.list.count && !theory_error_count(theory), "%s",
                      faults_text(&theory->diagnostics));
        for (size_t i = 0; i < theory->main->theorems.count; i++) {
            const Theorem *theorem = theory->main->theorems.items[i];
            const Global *global = theorem_any_program(theorem);
            ck_assert_msg(global && global->unproved == !theorem->program, "%s",
                          theorem->entry.name);
            for (Stage stage = 0; stage < STAGE_COUNT; stage++)
                ck_assert_pstr_eq(type_fault(global->body[stage], global->type, stage), NULL);
            ck_assert(!global->holes.count ==
                      !(global->body[STAGE_SIMPLIFIED]->flags & PROGRAM_HAS_HOLE));
        }
        ck_assert_uint_eq(theory->main->examples.count, whole->examples.count);
        for (size_t i = 0; i < whole->examples.count; i++)
            if (program_unproved_text(test_arena(), theory->main->examples.items[i]->program))
                compare_example(theory->main->examples.items[i]->program,
                                whole->examples.items[i]->program, &waits);
        theory_free(theory);
    }
    ck_assert_uint_gt(waits, 0);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, a_command_gives_a_partial_program_only_when_asked, COMMANDS);
    tcase_add_test(tests, what_a_hole_may_use_stays_under_the_proofs_name);
    tcase_add_test(tests, what_checks_is_not_marked_and_the_story_needs_the_option);
    tcase_add_test(tests, a_partial_theory_has_the_same_faults_and_no_more_checks);
    ADD_TABLE_TEST(tests, random_holes_give_typed_programs_that_approximate_the_whole, FILES);
}
