/* Named values: numerals, lists and alternatives, as input and as output. */
#include "core/lazy/lazy.h"
#include "core/program/caveat.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

static const char SAMPLE[] =
    "ifp: 1\nimport: [naturals.yaml]\nsorts: [list, tree, light]\n"
    "functions: {nil: [list], cons: [real, list, list], leaf: [tree],\n"
    "  node: [tree, real, tree, tree], red: [light], green: [light]}\n"
    "definitions:\n"
    "  - List(l:list) :=mu l = nil or exists x k:list. l = cons(x, k) and N(x) and List(k)\n"
    "  - Tree(t:tree) :=mu t = leaf or\n"
    "      exists l:tree x r:tree. t = node(l, x, r) and Tree(l) and N(x) and Tree(r)\n"
    "  - Light(c:light) := c = red or c = green\n"
    "  - Carry(i) := ((i = -1 or i = 1) or i = 0) or i = -2 or i = 2\n"
    "theorems:\n"
    "  list: {statement: forall l in List. List(l), proof: [fix: l, assume: u, u]}\n"
    "  tree: {statement: forall t in Tree. Tree(t), proof: [fix: t, assume: u, u]}\n"
    "  light: {statement: forall c in Light. Light(c), proof: [fix: c, assume: u, u]}\n"
    "  carry: {statement: forall i in Carry. Carry(i), proof: [fix: i, assume: u, u]}\n"
    "  green: {statement: Light(green), proof: [right, refl]}\n"
    "programs:\n"
    "  two: twice 1\n"
    "  twice n: case n of {0 -> 0; m + 1 -> twice m + 2}\n"
    "  mirror t: case t of {leaf -> leaf; node(l, x, r) -> node(mirror r, x, mirror l)}\n"
    "  negate i: case i of {-2 -> +2; +2 -> -2; -1 -> +1; +1 -> -1; 0 -> 0}\n"
    "  unwrap u: case u of {Left(leaf) -> leaf}\n";

static const char *result_of(const Theory *theory, const char *text, bool core) {
    const Observation value =
        lazy_observe(test_arena(), program_in(&theory->programs, text), STAGE_SIMPLIFIED,
                     (Window){.nodes = 9999}, lazy_bounds(1));
    return (core ? observed_core_text : observed_text)(test_arena(), value.root);
}

static const char *const RESULTS[][2] = {
    {"plus 1 0", "1"},
    {"two", "2"},
    {"list [1, 0, 12]", "[1, 0, 12]"},
    {"list (cons(0, nil))", "[0]"},
    {"[[], [(1, L)]]", "[[], [(1, L)]]"},
    {"(1 :: bot) :: bot + 2 :: bot", "(1 :: ⊥) :: ⊥ + 2 :: ⊥"},
    {"mirror (node(leaf, 1, node(bot, 0, leaf)))", "node(node(leaf, 0, ⊥), 1, leaf)"},
    {"(negate 2, negate -1, negate 0, carry 2)", "(−2, +1, 0, +2)"},
    {"(light red, green)", "(red, green')"},
    {"unwrap (Left(R))", "R"},
};

START_TEST(results_have_names) {
    ck_assert_str_eq(result_of(checked_theory(SAMPLE), RESULTS[_i][0], false), RESULTS[_i][1]);
}
END_TEST

static const char *const MEANINGS[][2] = {
    {"(0, 1)", "Pair(Right(Nil), Left(Right(Nil)))"},
    {"carry 1", "Left(Right(Nil))"},
    {"carry (+1)", "Left(Left(Right(Nil)))"},
    {"light 0", "Right(Nil)"},
    {"(\\x. x x) (\\y. 0)", "Right(Nil)"},
    {"[0]", "Right(Pair(Left(Nil), Left(Nil)))"},
    {"head (0, [-1, 0])", "Right(Nil)"},
    {"case [0, -1] of {d :: _ -> d; [] -> bot}", "Right(Nil)"},
};

START_TEST(a_digit_stays_one_wherever_it_fits) {
    ck_assert_str_eq(result_of(checked_theory(SAMPLE), MEANINGS[_i][0], true), MEANINGS[_i][1]);
}
END_TEST

/* In core syntax but for the outermost notation, so that no bare numeral is in it. */
static const char *random_value(uint64_t *seed, bool tree, unsigned size) {
    if (size == 0)
        return random_below(seed, 5) ? (tree ? "leaf" : "[]") : "bot";
    const char *member = text_format(test_arena(), "nat %u", random_below(seed, 3));
    const unsigned share = tree ? random_below(seed, size) : 0;
    const char *rest = random_value(seed, tree, size - 1 - share);
    return tree ? text_format(test_arena(), "node(%s, %s, %s)", random_value(seed, tree, share),
                              member, rest)
                : text_format(test_arena(), "%s :: %s", member, rest);
}

START_TEST(values_read_back) {
    const Theory *theory = checked_theory(SAMPLE);
    uint64_t seed = 1;
    for (unsigned i = 0; i < 200; i++) {
        const char *value = random_value(&seed, i % 2, i % 7);
        const char *core = result_of(theory, value, true);
        ck_assert_str_eq(result_of(theory, result_of(theory, value, false), true), core);
        ck_assert_str_eq(
            result_of(theory, program_text(program_in(&theory->programs, value)), true), core);
    }
}
END_TEST

START_TEST(a_wrong_argument_is_named) {
    const Theory *theory = checked_theory(SAMPLE);
    const Program *program = program_in(&theory->programs, "tree [1]");
    ASSERT_CONTAINS(program_caveat(test_arena(), &theory->programs, "tree [1]", program),
                    "tree : Tree ⇒ Tree, so no theorem speaks for the result; argument 1 should be "
                    "of type Tree, one of leaf, node(_, _, _)");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, results_have_names, RESULTS);
    ADD_TABLE_TEST(tests, a_digit_stays_one_wherever_it_fits, MEANINGS);
    tcase_add_test(tests, values_read_back);
    tcase_add_test(tests, a_wrong_argument_is_named);
}
