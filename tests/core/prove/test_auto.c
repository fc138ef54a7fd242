/* The step auto: its proofs, its programs, its countermodels and its hints. */
#include "core/prove/auto.h"
#include "core/prove/compose.h"
#include "core/prove/elaborate.h"
#include "core/prove/search/kripke.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

#include <stdlib.h>

static const char LANGUAGE[] =
    "ifp: 1\n"
    "variables: {A: [], B: [], C: [], D: [], P: [real], Q: [real], R: [real, real]}\n"
    "predicates: {K: [], Ruled: [], Good: [list]}\n"
    "data: {list: 'nil | cons(real, list)'}\n"
    "functions: {f: [real, real], rest: [list, list]}\n"
    "equations: {rest_cons: 'rest(cons(x, k)) = k'}\n"
    "definitions:\n"
    "  - N(x) :=mu x = 0 or N(x - 1)\n"
    "  - SD(d) := (d = -1 or d = 1) or d = 0\n"
    "axioms: {positive: forall x. 0 < f(x), rule: Ruled}\n";

static const char *file_with(const char *statement, const char *proof) {
    return text_format(test_arena(),
                       "%stheorems:\n  t{A, B, C, D, P, Q, R}:\n    statement: %s\n    proof: %s\n",
                       LANGUAGE, statement, proof);
}

static const char *faults_of(const char *statement, const char *proof) {
    Theory *theory = theory_of(file_with(statement, proof));
    return faults_text(&theory->diagnostics);
}

static const char *const PROVED[][2] = {
    {"A -> A -> forall x. P(x) -> P(x)", "auto"},
    {"not not (A or not A)", "auto"},
    {"not not K -> K", "auto"},
    {"A or B -> B or A", "[assume: u, {cases: u, of: {A: auto, B: auto}}]"},
    {"A -> B -> A and B", "[assume: u u, auto]"},
    {"Ruled", "{auto: rule}"},
    {"forall x. 0 < x -> x < 0 or x = 0 or -1 < x", "auto"},
    {"forall x. x < x -> A", "auto"},
    {"forall x. P(x + x) -> P(2x)", "auto"},
    {"forall x y. (A -> x = y) -> A -> P(x) -> P(y)", "auto"},
    {"forall d. SD(d) -> SD(-d)", "auto"},
    {"forall x. 0 < x -> x < 0 or_nc -1 < x", "auto"},
    {"forall x. x = 0 or_nc x = 1 -> x = 1 or_nc x = 0", "auto"},
    {"forall x. x = 0 or_nc x = 1 -> A or x < 2", "auto"},
    {"forall x. x < x or_nc 1 < 0 -> A", "auto"},
    {"forall x k:list. nil = cons(x, k) -> A", "auto"},
    {"forall x. A or rest(cons(x, nil)) = nil", "auto"},
    {"forall x. Good(nil) -> Good(rest(cons(x, nil)))", "auto"},
    {"N(3)", "{auto: cl N}"},
    {"forall x. N(x) -> N(x + 2)", "{auto: [cl N]}"},
    {"forall x. f(x) < 0 or 0 < f(x) + f(2)", "{auto: [positive]}"},
    {"forall x. exists y. x < y", "auto"},
    {"forall x. (exists n. x = 2n) -> exists m. x + 2 = 2m", "auto"},
    {"(exists x. P(x) or Q(x)) <-> (exists x. P(x)) or exists x. Q(x)", "auto"},
    {"not (exists x. P(x)) <-> forall x. not P(x)", "auto"},
    {"(forall x. P(x) -> Q(x)) -> (forall x. P(x)) -> exists x. Q(x)", "auto"},
    {"(exists x. forall y. R(x, y)) -> forall y. exists x. R(x, y)", "auto"},
    {"((forall x. P(x) -> P(x)) -> A) -> A", "auto"},
    {"(forall x. exists y. R(x, y)) -> forall x. exists y z. R(x, y) and R(y, z)", "auto"},
    {"(forall x y z. R(x, y) -> R(y, z) -> R(x, z)) -> R(0, 1) -> R(1, 2) -> R(2, 3) -> R(0, 3)",
     "auto"},
    {"forall x. P(x) -> forall x. Q(x) -> exists y z. P(y) and Q(z)",
     "[fix: x, assume: u, fix: x, auto]"}};

START_TEST(it_proves) {
    ck_assert_str_eq(faults_of(PROVED[_i][0], PROVED[_i][1]), "");
}
END_TEST

static const char *const PROGRAMS[][2] = {
    {"A and B -> B and A", "t (a, b) = (b, a)\n"},
    {"(A and B -> C) -> A -> B -> C", "t g a b = g (a, b)\n"},
    {"(A -> B -> C) -> (A -> B) -> A -> C", "t g h a = g a (h a)\n"},
    {"(A -> B) -> A -> B -> B and B", " b = (b, b)\n"},
    {"A or B -> C -> C", "t _ c = c\n"},
    {"A and (B or C) -> A and B or A and C",
     "t (a, u) = case u of {Left(v) → Left(a, v); Right(v) → Right(a, v)}\n"}};

START_TEST(its_program_has_no_detour) {
    const char *path = scratch_file("t.yaml", file_with(PROGRAMS[_i][0], "auto"));
    ASSERT_CONTAINS(output_of(ifp("extract %s t", shell_quote(path))), PROGRAMS[_i][1]);
}
END_TEST

static const char *const DRAWN[][2] = {
    {"A or not A",
     "    w0 {}\n    └─ w1 {A}\n  the goal fails at w0\n  ¬A fails at w0: w1 has A\n"},
    {"(A -> B) or (B -> A)", "    w0 {}\n    ├─ w1 {B}\n    └─ w2 {A}\n"},
    {"A or B -> A", "one world\n    w0 {B}\n"},
    {"K or not K", "    w0 {}\n    ├─ w1 {}\n    └─ w2 {K}\n"}};

START_TEST(it_draws_a_countermodel) {
    ASSERT_CONTAINS(faults_of(DRAWN[_i][0], "auto"), DRAWN[_i][1]);
}
END_TEST

static const char *const UNDECIDED[][3] = {
    {"Ruled", "auto", "there may be one"},
    {"0 < f(0)", "auto", "there may be one"},
    {"K or_nc not K -> K or not K", "auto", "there may be one"},
    {"N(0)", "auto", "there may be one"},
    {"P(0 * f(0) / 0) -> P(0)", "auto", "there may be one"},
    {"forall x. x <= 0 or x >= 0", "auto", "there may be one"},
    {"f(0) < 0 -> A", "[assume: u, auto]", "there may be one"},
    {"exists x. P(x) -> forall y. P(y)", "auto", "there may be one"},
    {"P(0) -> (forall x. P(x) -> P(f(x))) -> P(1)", "auto", "bound"},
    {"(forall y. exists x. R(x, y)) -> exists x. forall y. R(x, y)", "auto", "bound"},
    {"A", "{auto: missing}", "is called missing"}};

START_TEST(it_offers_no_countermodel_beyond_propositional_logic) {
    const char *faults = faults_of(UNDECIDED[_i][0], UNDECIDED[_i][1]);
    ASSERT_CONTAINS(faults, UNDECIDED[_i][2]);
    ASSERT_LACKS(faults, "countermodel");
}
END_TEST

START_TEST(a_users_own_auto_comes_first) {
    ASSERT_CONTAINS(faults_of("A -> B -> B", "[assume: auto u, auto]"), "does not prove the goal");
    ck_assert_str_eq(faults_of("A -> B -> B", "[assume: auto u, auto: []]"), "");
    const Theory *theory = checked_theory("ifp: 1\naxioms: {auto: 1 < 0}\n"
                                          "theorems: {t: {statement: 1 < 0, proof: auto}}\n");
    ck_assert_int_eq(inference(theorem_proof(theory_theorem(theory, "t")))->rule, RULE_AXIOM);
}
END_TEST

START_TEST(a_wrong_model_refutes_nothing) {
    Logic *logic = sample()->logic;
    const Sequent sequent = {.goal = formula_of("A or not A")};
    Kripke model = {2, {3, 2}};
    VECTOR_PUSH(test_arena(), model.atoms, (KripkeAtom){formula_of("A"), 2});
    ck_assert(kripke_refutes(logic, &model, &sequent));
    model.atoms.items[0].holds = 0;
    ck_assert(!kripke_refutes(logic, &model, &sequent));
    model.atoms.items[0].holds = 1; /* true, and later false: A → ¬¬A would fail */
    ck_assert(!kripke_refutes(logic, &model, &(Sequent){.goal = formula_of("A -> not not A")}));
}
END_TEST

/* Takes the hints for a goal and all that they leave. Gives what remains of `steps`. */
static size_t follow_hints(const Prover *prover, const Goal *goal, size_t steps) {
    const char *hint = auto_hint(prover, goal);
    ck_assert_msg(hint && steps > 0, "the hints %s", hint ? "go on and on" : "stop");
    const Attempt attempt = attempt_step(prover, goal, step_from_text(test_arena(), hint));
    ck_assert_msg(!attempt.refusal, "%s: %s", hint, attempt.refusal->message);
    steps--;
    for (size_t i = 0; i < attempt.goals.count; i++)
        steps = follow_hints(prover, &attempt.goals.items[i], steps);
    return steps;
}

static void assert_hints_finish(const char *statement) {
    const Theory *theory = theory_of(file_with(statement, "todo"));
    follow_hints(&theory->prover, theory_theorem(theory, "t")->goals.items, 1000);
}

START_TEST(hints_finish_a_proof) {
    if (PROVED[_i][1][0] != '{') /* a hint cites no lemma */
        assert_hints_finish(PROVED[_i][0]);
}
END_TEST

static const char *const HINTS[][3] = {{"A and B -> B and A", "todo", "assume: (a, b)"},
                                       {"A or B -> B or A", "[assume: h, todo]", "cases: h as: u"},
                                       {"A -> A", "[assume: left, todo]", "use: left"},
                                       {"A or not A", "todo", NULL}};

START_TEST(a_hint_is_a_first_step) {
    const Theory *theory = theory_of(file_with(HINTS[_i][0], HINTS[_i][1]));
    ck_assert_pstr_eq(auto_hint(&theory->prover, theory_theorem(theory, "t")->goals.items),
                      HINTS[_i][2]);
}
END_TEST

/* A formula in A to D, as the test itself knows it. */
typedef struct Tree {
    char symbol; /* an atom, F for False, or one of & | > */
    const struct Tree *left, *right;
    const char *text;
} Tree;

static const Tree *join(char symbol, const Tree *left, const Tree *right) {
    const char *word = symbol == '&' ? "and" : symbol == '|' ? "or" : "->";
    const Tree tree = {symbol, left, right,
                       text_format(test_arena(), "(%s %s %s)", left->text, word, right->text)};
    return arena_copy(test_arena(), &tree, sizeof tree);
}

static const Tree *random_tree(uint64_t *seed, uint32_t size) {
    static const Tree atoms[] = {{'A', .text = "A"},
                                 {'B', .text = "B"},
                                 {'C', .text = "C"},
                                 {'D', .text = "D"},
                                 {'F', .text = "False"}};
    if (size == 0)
        return &atoms[random_below(seed, COUNT_OF(atoms))];
    const uint32_t share = random_below(seed, size);
    const Tree *left = random_tree(seed, share);
    const Tree *right = random_tree(seed, size - 1 - share);
    return join("&|>>"[random_below(seed, 4)], left, right);
}

/* A model as read back from its drawing. */
typedef struct Picture {
    size_t count;
    unsigned atoms[MOST_WORLDS];
    bool next[MOST_WORLDS][MOST_WORLDS];
} Picture;

static bool forces(const Picture *picture, size_t world, const Tree *tree) {
    if (!tree->left)
        return (picture->atoms[world] >> (unsigned)(tree->symbol - 'A')) & 1U;
    const bool left = forces(picture, world, tree->left);
    const bool right = forces(picture, world, tree->right);
    if (tree->symbol != '>')
        return tree->symbol == '&' ? left && right : left || right;
    bool forced = !left || right;
    for (size_t i = 0; forced && i < picture->count; i++)
        forced = !picture->next[world][i] || forces(picture, i, tree);
    return forced;
}

static Picture read_picture(const Diagnostic *fault) {
    Picture picture = {0};
    size_t path[MOST_WORLDS] = {0};
    for (size_t i = 0; i < fault->details.count; i++) {
        const char *line = fault->details.items[i].text;
        if (*line != ' ')
            continue;
        const char *name = strchr(line, 'w');
        const size_t depth = utf8_length(line, (size_t)(name - line)) / 3;
        const size_t world = path[depth] = strtoul(name + 1, NULL, 10);
        picture.count += world == picture.count;
        for (unsigned atom = 0; atom < 4; atom++)
            picture.atoms[world] |= strchr(name, (int)('A' + atom)) ? 1U << atom : 0;
        if (depth) {
            picture.next[path[depth - 1]][world] = true;
            ck_assert_uint_eq(picture.atoms[path[depth - 1]] & ~picture.atoms[world], 0);
        }
    }
    return picture;
}

static bool is_tautology(const Tree *tree) {
    Picture row = {1};
    while (row.atoms[0] < 16 && forces(&row, 0, tree))
        row.atoms[0]++;
    return row.atoms[0] == 16;
}

/* Whether it was proved. If not, the drawing must refute it. */
static bool decide(const Tree *tree) {
    const Theory *theory = theory_of(file_with(tree->text, "auto"));
    if (theory->diagnostics.list.count == 0) {
        ck_assert_msg(is_tautology(tree), "%s", tree->text);
        ck_assert(inference(theorem_proof(theory_theorem(theory, "t")))->complete);
        assert_hints_finish(tree->text);
        return true;
    }
    const Picture picture = read_picture(theory->diagnostics.list.items[0]);
    ck_assert_msg(picture.count && !forces(&picture, 0, tree), "%s",
                  faults_text(&theory->diagnostics));
    ck_assert(is_tautology(tree) == (picture.count > 1));
    return false;
}

START_TEST(a_random_formula_is_proved_or_refuted) {
    static const Tree falsity = {'F', .text = "False"};
    uint64_t seed = (uint64_t)_i;
    size_t proved = 0;
    size_t only_classical = 0;
    while (proved < 10 || only_classical < 10) {
        const Tree *tree = random_tree(&seed, 4 + random_below(&seed, 24));
        if (!is_tautology(tree)) {
            ck_assert(random_below(&seed, 8) || !decide(tree));
            continue;
        }
        ++*(decide(tree) ? &proved : &only_classical);
        /* Glivenko: the double negation of a tautology has a proof. */
        ck_assert(decide(join('>', join('>', tree, &falsity), &falsity)));
    }
}
END_TEST

/* Written out with no have, this proof would double in size with each premise. */
START_TEST(a_part_that_is_used_twice_is_proved_once) {
    Buffer premises = {.arena = test_arena()};
    for (int i = 0; i < 40; i++)
        buffer_format(&premises, "(P(%d) -> P(%d) -> P(%d)) -> ", i, i, i + 1);
    buffer_add(&premises, "P(0) -> P(40)");
    ck_assert_str_eq(faults_of(buffer_text(&premises), "auto"), "");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, it_proves, PROVED);
    ADD_TABLE_TEST(tests, its_program_has_no_detour, PROGRAMS);
    ADD_TABLE_TEST(tests, it_draws_a_countermodel, DRAWN);
    ADD_TABLE_TEST(tests, it_offers_no_countermodel_beyond_propositional_logic, UNDECIDED);
    tcase_add_test(tests, a_users_own_auto_comes_first);
    tcase_add_test(tests, a_wrong_model_refutes_nothing);
    ADD_TABLE_TEST(tests, hints_finish_a_proof, PROVED);
    ADD_TABLE_TEST(tests, a_hint_is_a_first_step, HINTS);
    add_sweep(tests, a_random_formula_is_proved_or_refuted, 20);
    tcase_add_test(tests, a_part_that_is_used_twice_is_proved_once);
}
