#include "core/prove/auto.h"

#include "core/base/limits.h"
#include "core/prove/auto_script.h"
#include "core/prove/countermodel.h"
#include "core/prove/reference.h"
#include "core/prove/search/search.h"
#include "core/prove/step_table.h"
#include "core/prove/subproof.h"

/* One use of auto. The search has a logic of its own, so that only text outlasts it. */
typedef struct Auto {
    Task task; /* its scope gains a label for each assumption that had none */
    Arena arena;
    Logic logic;
    Search search;
    Script script;
    Sequent sequent;
} Auto;

static void open_search(Auto *run) {
    const Task *task = &run->task;
    run->logic.work = 0;
    run->search = (Search){.functions = &task->elaborator->prover->signature->functions,
                           .scope = task->scope.variables};
    knowledge_open(&run->search.knowledge, task, &run->logic);
}

static void open_auto(Auto *run, const Task *task) {
    *run = (Auto){*task, .logic = *task->logic, .sequent.goal = task->goal};
    run->logic.arena = &run->arena;
    open_search(run);
    run->script = (Script){&run->task, &run->search.knowledge.book};
}

static Proposition *proposition_in(Auto *run, const Formula *formula) {
    return proposition_of(&run->search.knowledge.book, formula);
}

static void give(Auto *run, const Formula *formula, const char *reference, bool is_assumed) {
    const Proposition *given = proposition_in(run, formula);
    VECTOR_PUSH(&run->arena, run->sequent.given, formula);
    if (given->proof == given->assumption)
        return;
    script_cite(&run->script, given->assumption, reference, is_assumed);
    learn(&run->search.knowledge, given->assumption);
}

/* The oldest comes first. */
static void give_labels(Auto *run) {
    const Task *task = &run->task;
    VECTOR(const Label *) labels = {0};
    for (const Label *label = task->scope.labels; label; label = label->older)
        if (find_label(task, label->name) == label)
            VECTOR_PUSH(&run->arena, labels, label);
    Task quiet = *task;
    quiet.kernel = &(Kernel){&run->logic};
    while (labels.count) {
        const Label *label = VECTOR_POP(labels);
        const Derivation *assumed = derive_label(&quiet, label);
        if (assumed)
            give(run, conclusion(assumed), label->name, true);
    }
}

/* Those that have no name, or a hidden one, get a new one, or else are left to arith. */
static void give_assumptions(Auto *run, bool may_name) {
    Task *task = &run->task;
    Knowledge *knowledge = &run->search.knowledge;
    give_labels(run);
    for (const Assumption *u = task->scope.context; u; u = hypothesis(u)->outer) {
        const Proposition *assumed = proposition_in(run, hypothesis(u)->formula);
        if (assumed->kind == FORMULA_AND ? is_evident(knowledge, assumed) : assumed->proof != NULL)
            continue;
        if (!may_name) {
            script_cite(&run->script, assumed->assumption, "", true);
            learn_for_arith(knowledge, assumed->assumption);
            continue;
        }
        const Label label = {text_copy(task->logic->arena, script_new_name(&run->script, assumed)),
                             u, .older = task->scope.labels};
        task->scope.labels = arena_copy(task->logic->arena, &label, sizeof label);
        give(run, hypothesis(u)->formula, label.name, true);
    }
}

static bool give_lemmas(Auto *run, const Task *task) {
    const Argument *lemmas = task->written->argument;
    for (size_t i = 0; lemmas && i < lemmas->items.count; i++) {
        const Derivation *lemma = read_reference(task, lemmas->items.items[i]);
        if (!lemma)
            return false;
        give(run, conclusion(lemma), text_squeeze(&run->arena, lemmas->items.items[i]->code.text),
             false);
    }
    return true;
}

static bool is_within_limits(Auto *run) {
    return sketchbook_spend(&run->search.knowledge.book, 0);
}

/* Writing has as much work again as the search. */
static ProofStep *write_proof(Auto *run, const Sketch *sketch) {
    run->search.knowledge.book.work = run->logic.work = 0;
    return script_write(&run->script, sketch);
}

static bool is_propositional(Auto *run, size_t leaves) {
    const Sketchbook *book = &run->search.knowledge.book;
    for (size_t i = 0; i < book->propositions.count; i++)
        if (proposition_is_nc_or(book->propositions.items[i]))
            return false;
    for (size_t i = 0; i < leaves; i++)
        if (book->leaves.items[i] != book->falsity &&
            !atom_is_propositional(&run->task, &run->logic, book->leaves.items[i]->exposed))
            return false;
    return true;
}

/* arith proves ¬¬C → C for a predicate constant C, so a countermodel must force that too. */
static bool add_stability(Auto *run, size_t leaves) {
    const size_t given = run->sequent.given.count;
    Logic *logic = &run->logic;
    for (size_t i = 0; i < leaves; i++) {
        const Formula *atom = run->search.knowledge.book.leaves.items[i]->exposed;
        if (atom->kind == FORMULA_ATOM && atom->predicate->kind == PREDICATE_CONSTANT)
            VECTOR_PUSH(&run->arena, run->sequent.given,
                        formula_connect(logic, FORMULA_IMPLIES,
                                        formula_not(logic, formula_not(logic, atom)), atom));
    }
    return run->sequent.given.count > given;
}

/* Searches again, with all that the sequent gives. */
static bool has_proof_now(Auto *run) {
    open_search(run);
    run->search.stays_propositional = true;
    for (size_t i = 0; i < run->sequent.given.count; i++)
        learn(&run->search.knowledge, proposition_in(run, run->sequent.given.items[i])->assumption);
    return search_proof(&run->search, proposition_in(run, run->sequent.goal)) != NULL;
}

static bool find_countermodel(Auto *run, Kripke *model) {
    if (!is_within_limits(run) || !run->search.refuter ||
        !world_model(run->search.refuter, &run->search.knowledge.book, model))
        return false;
    run->logic.work = 0;
    kripke_shrink(&run->logic, model, &run->sequent);
    run->logic.work = 0;
    run->logic.fault = NULL;
    return kripke_refutes(&run->logic, model, &run->sequent);
}

static void report_failure(Auto *run, const Task *task, bool has_model) {
    const Location where = task->step->where;
    const bool was_cut = run->search.was_cut;
    Kripke model;
    if (has_model && find_countermodel(run, &model)) {
        reject(task, where, task->goal, NULL, "auto finds that this goal does not follow%s",
               model.count == 1 ? ", even classically" : " intuitionistically");
        add_assumptions(task);
        add_countermodel(task, &run->logic, &model);
        return;
    }
    if (!is_within_limits(run))
        reject(task, where, task->goal, NULL,
               "auto passes its bound on work here, and the goal may still be true");
    else if (was_cut)
        reject(task, where, task->goal, NULL,
               "auto finds no proof within its bound of depth %d, but there may be one",
               LIMIT_AUTO_DEPTH);
    else
        reject(task, where, task->goal, NULL, "auto finds no proof, but there may be one");
    add_assumptions(task);
    add_detail(task, "hint",
               is_within_limits(run)
                   ? "auto does no induction, and cites only what it is given, as in auto: [REF, …]"
                   : "take the first steps by hand, or give auto fewer lemmas");
}

/* The steps of auto have no text in the file, so a fault in one is shown at auto. */
static const Derivation *take_steps(Auto *run, ProofStep *proof) {
    const Task *task = &run->task;
    const Diagnostics *diagnostics = task->elaborator->prover->diagnostics;
    const size_t faults = diagnostics->list.count;
    proof->note = task->step->note ? task->step->note : "Found by auto.";
    const Derivation *derivation = prove_steps(task, task->scope, task->goal, proof);
    for (size_t i = faults; i < diagnostics->list.count; i++)
        diagnostics->list.items[i]->where = task->step->where;
    return derivation;
}

static const Derivation *search_and_prove(Auto *run, const Task *task) {
    Proposition *goal = proposition_in(run, task->goal);
    const size_t leaves = run->search.knowledge.book.leaves.count;
    const bool propositional = is_within_limits(run) && is_propositional(run, leaves);
    const bool has_constants = propositional && add_stability(run, leaves);
    run->search.stays_propositional = propositional && !has_constants;
    const Sketch *sketch = search_proof(&run->search, goal);
    ProofStep *proof = sketch ? write_proof(run, sketch) : NULL;
    if (proof)
        return take_steps(run, proof);
    report_failure(run, task, !sketch && propositional && !(has_constants && has_proof_now(run)));
    return NULL;
}

const Derivation *step_auto(const Task *task) {
    Auto run;
    open_auto(&run, task);
    run.script.tidies = true;
    give_assumptions(&run, true);
    const Derivation *derivation = give_lemmas(&run, task) ? search_and_prove(&run, task) : NULL;
    arena_release(&run.arena);
    return derivation;
}

/* A hint is not tidied. Each then follows the search, which ends, whereas the first steps of tidied
 * proofs may lead back to the same goal. */
const char *auto_hint(const Prover *prover, const Goal *goal) {
    Arena steps = {0};
    Logic logic = *prover->kernel->logic;
    logic.arena = &steps;
    logic.fault = NULL;
    Prover trial = *prover;
    Elaborator elaborator = {&trial, goal->claim, step_kinds()};
    Auto run;
    open_auto(&run, &(Task){&elaborator, &(Kernel){&logic}, &logic, goal->scope, goal->formula,
                            .step = &(Step){.text = ""}});
    give_assumptions(&run, false);
    const Sketch *sketch = search_proof(&run.search, proposition_in(&run, goal->formula));
    const char *hint = sketch && write_proof(&run, sketch)
                           ? text_copy(prover->kernel->logic->arena, run.script.first)
                           : NULL;
    arena_release(&run.arena);
    arena_release(&steps);
    return hint;
}
