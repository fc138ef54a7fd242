/* The bundled proofs, with one thing changed. */
#include "core/load/file.h"
#include "core/load/yaml.h"
#include "core/logic/substitute.h"
#include "core/program/typecheck.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

typedef VECTOR(const Node *) Nodes;

typedef struct Original {
    const char *path;
    const Node *root;
    Nodes statements, steps;
    Nodes texts; /* all that is parsed in the proofs */
} Original;

static void collect_texts(Original *original, const Node *node) {
    if (node->kind == NODE_TEXT && *node->text &&
        !(node->key && text_equal(node->key->text, "note")))
        VECTOR_PUSH(test_arena(), original->texts, node);
    for (size_t i = 0; i < node->items.count; i++)
        collect_texts(original, node->items.items[i]);
}

static void collect_steps(Original *original, const Node *proof) {
    if (!proof)
        return;
    if (proof->kind != NODE_LIST)
        VECTOR_PUSH(test_arena(), original->steps, proof);
    const Node *parts =
        proof->kind == NODE_LIST ? proof : node_get(proof, node_get(proof, "of") ? "of" : "split");
    for (size_t i = 0; parts && i < parts->items.count; i++)
        collect_steps(original, parts->items.items[i]);
    collect_steps(original, node_get(proof, "proof"));
}

static Original read_original(const char *name) {
    Diagnostics diagnostics = {.arena = test_arena()};
    Original original = {text_format(test_arena(), "proofs/%s", name)};
    original.root =
        yaml_read(&diagnostics, source_read(&diagnostics, original.path, (Location){0}));
    const Node *theorems = node_get(original.root, "theorems");
    for (size_t i = 0; theorems && i < theorems->items.count; i++) {
        VECTOR_PUSH(test_arena(), original.statements,
                    node_get(theorems->items.items[i], "statement"));
        collect_steps(&original, node_get(theorems->items.items[i], "proof"));
        collect_texts(&original, node_get(theorems->items.items[i], "proof"));
    }
    return original;
}

/* Puts `text` in place of `victim`, or drops it if there is none. */
typedef struct Change {
    const Node *victim;
    const char *text;
} Change;

static void write_text(Buffer *out, const char *text) {
    buffer_add(out, *text ? "'" : "");
    for (const char *at = text; *at; at++)
        buffer_add_bytes(out, *at == '\'' ? "''" : *at == '\n' ? " " : at, *at == '\'' ? 2 : 1);
    buffer_add(out, *text ? "'" : "");
}

static void write_node(Buffer *out, const Node *node, Change change) {
    const char *text = node == change.victim ? change.text : NULL;
    if (text || node->kind == NODE_TEXT) {
        write_text(out, text ? text : node->text);
        return;
    }
    buffer_add(out, node->kind == NODE_LIST ? "[" : "{");
    for (size_t i = 0; i < node->items.count; i++) {
        const Node *item = node->items.items[i];
        if ((item == change.victim && !change.text) ||
            (item->key && text_equal(item->key->text, "note")))
            continue;
        if (item->key) {
            write_text(out, item->key->text);
            buffer_add(out, ": ");
        }
        write_node(out, item, change);
        buffer_add(out, ",\n");
    }
    buffer_add(out, node->kind == NODE_LIST ? "]" : "}");
}

static Theory *load_mutant(const Original *original, Change change) {
    Arena scratch = {0};
    Buffer text = {.arena = &scratch};
    write_node(&text, original->root, change);
    Theory *theory = theory_load_bytes(original->path, text.bytes, text.length, "proofs");
    arena_release(&scratch);
    return theory;
}

static void assert_refused(const Original *original, Change change, const char *culprit) {
    Theory *theory = load_mutant(original, change);
    ck_assert_msg(theory->diagnostics.list.count, "line %zu may be %s",
                  location_line(change.victim->where), change.text ? change.text : "left out");
    if (culprit)
        ASSERT_CONTAINS(culprit_text(&theory->diagnostics), culprit);
    theory_free(theory);
}

static bool is_step(const Node *step, const char *word) {
    return text_equal(step->text, word) || node_get(step, word);
}

START_TEST(breaking_any_one_step_is_refused) {
    const Original original = read_original("gray.yaml");
    Theory *intact = load_mutant(&original, (Change){0});
    ck_assert_str_eq(faults_text(&intact->diagnostics), "");
    theory_free(intact);
    ck_assert_uint_gt(original.steps.count, 80);
    for (size_t i = 0; i < original.steps.count; i++) {
        if (!is_sampled(i))
            continue;
        const Node *step = original.steps.items[i];
        /* Leaving out one of two ariths breaks nothing: the other then proves both conjuncts. */
        if (!is_step(step, "arith"))
            assert_refused(&original, (Change){step, NULL}, NULL);
        assert_refused(&original, (Change){step, "archimedes 0 0"}, "0");
        if (is_step(step, "left") || is_step(step, "right"))
            assert_refused(&original, (Change){step, is_step(step, "left") ? "right" : "left"},
                           NULL);
    }
}
END_TEST

static const char *stog_value(const Theory *theory, Stage stage) {
    return value_text(program_in(&theory->programs, "stog (sd 3/7)"), stage, 12);
}

START_TEST(changing_the_proof_changes_the_program) {
    const char *changed =
        replaced(read_text("proofs/gray.yaml"), "sgt x p", "minus t(x) (minus -t(x) (sgt x p))");
    const char *path = shell_quote(scratch_file("changed.yaml", changed));
    ASSERT_CONTAINS(output_of(ifp("extract gray stog")), "stog p = sgh p : stog (sgt p)\n");
    ASSERT_CONTAINS(output_of(ifp("extract %s stog", path)),
                    "stog p = sgh p : stog (minus (minus (sgt p)))\n");
    ck_assert_str_eq(stog_value(checked_theory(changed), STAGE_RAW),
                     stog_value(checked_file("gray"), STAGE_RAW));
}
END_TEST

static const Node *pick(uint64_t *seed, Nodes nodes) {
    ck_assert_ptr_nonnull(nodes.items);
    return nodes.items[random_below(seed, (uint32_t)nodes.count)];
}

/* The text with one small slip in it, of the kinds that make a true thing false. */
static const char *slip(uint64_t *seed, const char *text) {
    static const char *const swaps[][2] = {
        {"0", "1"},           {"1", "0"},        {"1", "2"},        {"2", "3"},
        {"-", "+"},           {"+", "-"},        {"-", ""},         {"<=", "<"},
        {"<", "<="},          {"<", ">"},        {"!=", "="},       {" = ", " != "},
        {"x", "y"},           {"y", "x"},        {"x", "0"},        {"and", "or"},
        {" or ", " and "},    {"->", "and"},     {"not ", ""},      {"forall", "exists"},
        {"exists", "forall"}, {"left", "right"}, {"right", "left"}, {"ind", "coind"},
        {"cocl", "cl"},       {".1", ".2"}};
    const size_t length = strlen(text);
    for (int attempt = 0; attempt < 50; attempt++) {
        const char *const *swap = swaps[random_below(seed, COUNT_OF(swaps))];
        const char *at = strstr(text + random_below(seed, (uint32_t)length), swap[0]);
        if (at)
            return text_format(test_arena(), "%.*s%s%s", (int)(at - text), text, swap[1],
                               at + strlen(swap[0]));
    }
    return "arith";
}

static Change random_change(uint64_t *seed, const Original *original) {
    const uint32_t kind = random_below(seed, 8);
    const Node *victim = pick(seed, kind < 3   ? original->statements
                                    : kind < 5 ? original->steps
                                               : original->texts);
    if (kind == 0)
        return (Change){victim, random_below(seed, 2)
                                    ? "False"
                                    : text_format(test_arena(), "not (%s)", victim->text)};
    if (kind == 3)
        return (Change){victim, random_below(seed, 2) ? "arith" : NULL};
    return (Change){victim, kind == 4 || kind == 5 ? pick(seed, original->texts)->text
                                                   : slip(seed, victim->text)};
}

/* Whether it is False, or has an instance at 0 that is false in the reals. */
static bool is_refutable(Logic *logic, const Formula *formula) {
    formula = formula_expose(logic, formula);
    while (formula->kind == FORMULA_FORALL && formula->variable->sort == logic->real)
        formula = formula_expose(logic, formula_instance(logic, formula, logic->zero));
    return arith_decide(logic, formula_not(logic, formula), NULL, 0).outcome == ARITH_VALID;
}

static void assert_sound(Theory *theory, Change change) {
    ASSERT_LACKS(faults_text(&theory->diagnostics), "type checker");
    for (size_t i = 0; i < theory->main->theorems.count; i++) {
        const Theorem *theorem = theory->main->theorems.items[i];
        const Global *program = theorem->program;
        ck_assert_msg(!theorem->checks ||
                          !is_refutable(&theory->logic, statement(theorem->fact)->formula),
                      "%s proves False with %s on line %zu", theorem->entry.name, change.text,
                      location_line(change.victim->where));
        for (Stage stage = 0; program && stage < STAGE_COUNT; stage++)
            ck_assert_pstr_eq(type_fault(program->body[stage], program->type, stage), NULL);
    }
}

START_TEST(no_mutant_proves_false) {
    const Original original = read_original(folder_yaml_files(test_arena(), "proofs").items[_i]);
    uint64_t seed = (uint64_t)_i;
    for (int round = 0; original.steps.count && round < 80; round++) {
        const Change change = random_change(&seed, &original);
        Theory *theory = load_mutant(&original, change);
        ck_assert_ptr_nonnull(theory->main);
        assert_sound(theory, change);
        /* The original is a theorem, so its negation would give False. */
        if (change.text && text_starts_with(change.text, "not (") &&
            text_starts_with(change.text + 5, change.victim->text))
            ck_assert_uint_gt(theory->diagnostics.list.count, 0);
        theory_free(theory);
    }
}
END_TEST

START_TEST(every_accepted_mutant_of_stog_gives_gray_code) {
    const Original original = read_original("gray.yaml");
    const char *wanted = stog_value(checked_file("gray"), STAGE_RAW);
    uint64_t seed = 3;
    size_t accepted = 0;
    for (size_t round = 0; round < sample_size(400); round++) {
        const Change change = random_change(&seed, &original);
        const bool restates_stog = text_equal(change.victim->text, "S subset G");
        Theory *theory = load_mutant(&original, change);
        if (names_get(&theory->programs.globals, "stog") && !restates_stog) {
            ck_assert_str_eq(stog_value(theory, STAGE_SIMPLIFIED), wanted);
            accepted += theory->diagnostics.list.count == 0;
        }
        theory_free(theory);
    }
    ck_assert_uint_gt(accepted, sample_size(5));
}
END_TEST

/* A list in which the order matters to each program. */
static const char LIST[] = "Right(nat 2, Right(nat 0, Right(nat 3, Right(nat 1, L))))";

START_TEST(every_accepted_mutant_of_a_proof_on_lists_computes_the_same) {
    static const char *const names[] = {"reverse", "sort", "minimum"};
    const Original original = read_original("lists.yaml");
    const Theory *intact = checked_file("lists");
    size_t refused = 0;
    uint64_t seed = 5;
    for (size_t round = 0; round < sample_size(150); round++) {
        const Node *victim = pick(&seed, original.texts);
        const Change change = {victim, round % 2 ? slip(&seed, victim->text)
                                                 : pick(&seed, original.texts)->text};
        Theory *theory = load_mutant(&original, change);
        refused += theory->diagnostics.list.count > 0;
        for (size_t i = 0; i < COUNT_OF(names); i++) {
            const char *call = text_format(test_arena(), "%s %s", names[i], LIST);
            if (names_get(&theory->programs.globals, names[i]))
                ck_assert_str_eq(
                    value_text(program_in(&theory->programs, call), STAGE_SIMPLIFIED, 30),
                    value_text(program_in(&intact->programs, call), STAGE_SIMPLIFIED, 30));
        }
        theory_free(theory);
    }
    ck_assert_uint_gt(refused, sample_size(100));
}
END_TEST

typedef VECTOR(const Formula *) Formulas;

/* A law at every choice of 0, 1, 2 and −1 for its variables. */
static void add_instances(Logic *logic, const Formula *law, Formulas *instances) {
    const Term *one = term_numeral(logic, "1");
    const Term *values[] = {logic->zero, one, term_numeral(logic, "2"),
                            term_operate(logic, OPERATION_NEGATE, one, NULL)};
    if (law->kind != FORMULA_FORALL)
        VECTOR_PUSH(test_arena(), *instances, law);
    for (size_t i = 0; law->kind == FORMULA_FORALL && i < COUNT_OF(values); i++)
        add_instances(logic, formula_instance(logic, law, values[i]), instances);
}

static bool are_contradictory(Theory *theory, Axioms axioms) {
    Formulas instances = {0};
    for (size_t i = 0; i < axioms.count; i++)
        add_instances(&theory->logic, statement(axioms.items[i]->fact)->formula, &instances);
    return arith_decide(&theory->logic, theory->logic.falsity, instances.items, instances.count)
               .outcome == ARITH_VALID;
}

/* The same slips in axioms do give contradictions, so this search can find one. */
START_TEST(no_accepted_mutant_of_an_equation_is_contradictory) {
    static const char *const equations[] = {"f(0) = 1", "f(1) = f(0) + 1",
                                            "f(x + 2) = f(x + 1) + f(x) + 1", "g(x) = f(x) + 1"};
    static const char HEAD[] = "ifp: 1\nfunctions: {f: [real, real], g: [real, real]}\n";
    size_t contradictory = 0;
    size_t accepted = 0;
    uint64_t seed = 7;
    for (size_t round = 0; round < 200; round++) {
        Buffer laws = {.arena = test_arena()};
        Buffer axioms = {.arena = test_arena()};
        for (size_t i = 0; i < COUNT_OF(equations); i++) {
            const char *text = i == round % 4 ? slip(&seed, equations[i]) : equations[i];
            buffer_format(&laws, "  e%zu: %s\n", i, text);
            buffer_format(&axioms, "  e%zu: forall x. 0 <= x -> %s\n", i, text);
        }
        Theory *defined =
            theory_of(text_format(test_arena(), "%sequations:\n%s", HEAD, laws.bytes));
        Theory *trusted = theory_of(text_format(test_arena(), "%saxioms:\n%s", HEAD, axioms.bytes));
        ck_assert_msg(!are_contradictory(defined, defined->main->laws), "%s", laws.bytes);
        accepted += defined->diagnostics.list.count == 0;
        contradictory += are_contradictory(trusted, trusted->main->axioms);
    }
    ck_assert_uint_gt(accepted, 20);
    ck_assert_uint_gt(contradictory, 10);
}
END_TEST

START_TEST(a_slip_in_a_declaration_on_lists_is_noticed) {
    static const char *const slips[][2] = {
        {"nil | cons(real, list)", "nil | cons(list, real)"},
        {"nil | cons(real, list)", "cons(real, list)"},
        {"app(nil, m) = m", "app(l, m) = m"},
        {"app(nil, m) = m", "app(nil, m) = nil"},
        {"= cons(x, app(k, m))", "= app(k, m)"},
        {"= cons(x, app(k, m))", "= cons(x, app(cons(x, k), m))"},
        {"app(rev(k), cons(x, nil))", "app(cons(x, nil), rev(k))"},
        {"l = nil or exists", "l = nil or_nc exists"},
        {"m = cons(x, l) or_nc", "m = l or_nc"}};
    for (size_t i = 0; i < COUNT_OF(slips); i++) {
        const char *text = replaced(read_text("proofs/lists.yaml"), slips[i][0], slips[i][1]);
        ck_assert_msg(theory_of(text)->diagnostics.list.count, "%s passes", slips[i][1]);
    }
}
END_TEST

/* auto mends a proof of whatever is still true, so its mutants are changed statements and lemmas.
 */
START_TEST(auto_proves_no_false_mutant) {
    static const char original[] =
        "ifp: 1\nvariables: {A: [], B: [], P: [real]}\nfunctions: {f: [real, real]}\n"
        "axioms: {positive: forall x. 0 < f(x)}\ntheorems:\n"
        "  swap{A, B}: {statement: A or B -> B or A, proof: auto}\n"
        "  some{P}: {statement: P(1) -> exists y. P(y) and 0 < y, proof: auto}\n"
        "  sign: {statement: f(2) < 0 or f(2) != 0, proof: {auto: [positive]}}\n";
    static const char *const changes[][2] = {{"B or A", "B and A"},     {"B or A", "B or not B"},
                                             {"exists y", "forall y"},  {"0 < y", "1 < y"},
                                             {"P(1)", "P(0)"},          {"!= 0", "= 0"},
                                             {"0 < f(x)", "0 <= f(x)"}, {"[positive]", "[]"}};
    checked_theory(original);
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        const Theory *mutant = theory_of(replaced(original, changes[i][0], changes[i][1]));
        ASSERT_CONTAINS(faults_text(&mutant->diagnostics), "error: auto finds");
    }
}
END_TEST

/* A statement with a gap, what makes it true, what makes it false, and a proof that finds its own
 * details. */
static const char *const NEAR_MISSES[][4] = {
    {"(forall x y. x < y -> Q(x) -> R(x, y)) -> Q(0) -> R(%s, 1)", "0", "1/2",
     "[assume: g u, apply: g, split: [arith, u]]"},
    {"(forall y. A -> exists x. R(x, y)) -> A -> exists x. R(x, %s)", "c", "x",
     "[assume: g u, apply: g, u]"},
    {"(forall x. Q(x) -> N(x + 1)) -> Q(c) -> N(c + %s)", "1", "1/2", "[assume: g u, apply: g, u]"},
    {"(forall x. 0 < x -> f(x) = 0) -> f(%s) = 0", "1", "0", "[assume: e, rewrite: e, arith]"},
    {"(forall x. 0 < x -> 0 = f(x)) -> f(%s) = 0", "1", "0", "[assume: e, rewrite: sym e, arith]"},
    {"f(c) = 0 -> forall %s. f(c) = 0", "x", "c", "[assume: e, rewrite: e, fix: y, refl]"},
    {"exists x in P. exists y. %s", "y = 1", "y < y",
     "[witness: 0 1, split: [everywhere 0, refl]]"},
    {"c = 0 or c = %s -> c < 2", "1", "2", "[assume: u, {cases: u, of: [arith, arith]}]"},
    {"Q(c + c) or Q(%s) -> Q(2c) or Q(0)", "1 - 1", "1",
     "[assume: u, {cases: u, as: v, of: {Q(2c): [left, v], Q(0): [right, v]}}]"},
    {"forall x. N(x + 1) -> %s <= x", "-1", "0",
     "[ind, fix: z, assume: u, fix: x, {cases: u, as: v, of: [arith, arith: v (x - 1)]}]"},
    {"forall x. 0 <= x -> Ever{\\y. 0 < y}(x + %s)", "1", "0",
     "[coind, fix: z, assume: u, {obtain: x v, from: u}, split: [arith, [witness: x + 1, arith]]]"},
    {"forall x y. x = y -> f(x) = f(%s)", "y", "-y", "[fix: x y, arith]"},
    {"forall k j. k = j -> Sorted(k) -> Sorted(%s)", "j", "nil", "[fix: k j, arith]"},
    {"forall d y. d = -1 -> d * y = %s", "-y", "y", "[fix: d y, arith]"},
    {"2^3 = %s and c^2 = c * c", "8", "9", "arith"},
};

START_TEST(found_details_prove_no_near_miss) {
    const char *const *row = NEAR_MISSES[_i];
    for (size_t side = 1; side <= 2; side++) {
        const Theory *theory =
            theory_of(text_format(test_arena(),
                                  "%saxioms:\n  everywhere: forall x. P(x)\ntheorems:\n  it:\n    "
                                  "statement: '%s'\n    proof: %s\n",
                                  SAMPLE_LANGUAGE, replaced(row[0], "%s", row[side]), row[3]));
        ck_assert_ptr_nonnull(theory_theorem(theory, "it")->fact);
        if (side == 1)
            ck_assert_str_eq(faults_text(&theory->diagnostics), "");
        else
            ck_assert_ptr_null(theory_theorem(theory, "it")->program);
    }
}
END_TEST

START_TEST(every_accepted_mutant_of_gcd_finds_it) {
    const Original original = read_original("numbers.yaml");
    static const char call[] = "gcd (nat 84) (nat 30)";
    const char *wanted =
        value_text(program_in(&checked_file("numbers")->programs, call), STAGE_RAW, 12);
    uint64_t seed = 5;
    size_t refused = 0;
    for (size_t round = 0; round < sample_size(300); round++) {
        const Change change = random_change(&seed, &original);
        Theory *theory = load_mutant(&original, change);
        if (names_get(&theory->programs.globals, "gcd") &&
            !strstr(change.victim->text, "Gcd(a, b, g)"))
            ck_assert_str_eq(value_text(program_in(&theory->programs, call), STAGE_RAW, 12),
                             wanted);
        refused += theory->diagnostics.list.count > 0;
        theory_free(theory);
    }
    ck_assert_uint_gt(refused, sample_size(200));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, breaking_any_one_step_is_refused);
    ADD_TABLE_TEST(tests, found_details_prove_no_near_miss, NEAR_MISSES);
    tcase_add_test(tests, every_accepted_mutant_of_gcd_finds_it);
    tcase_add_test(tests, changing_the_proof_changes_the_program);
    add_sweep(tests, no_mutant_proves_false, folder_yaml_files(test_arena(), "proofs").count);
    tcase_add_test(tests, every_accepted_mutant_of_stog_gives_gray_code);
    tcase_add_test(tests, every_accepted_mutant_of_a_proof_on_lists_computes_the_same);
    tcase_add_test(tests, no_accepted_mutant_of_an_equation_is_contradictory);
    tcase_add_test(tests, a_slip_in_a_declaration_on_lists_is_noticed);
    tcase_add_test(tests, auto_proves_no_false_mutant);
}
