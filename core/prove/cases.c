#include "core/prove/cases.h"

#include "core/logic/equal.h"
#include "core/logic/substitute.h"
#include "core/prove/clause.h"
#include "core/prove/convert.h"
#include "core/prove/either.h"
#include "core/prove/pattern.h"
#include "core/prove/reference.h"
#include "core/prove/steps.h"
#include "core/prove/structural.h"
#include "core/prove/subproof.h"

typedef struct Branch {
    const Argument *written;
    const Formula *disjunct;
    bool used;
    bool converts; /* it is no disjunct as it stands, so it may be one up to conversion */
} Branch;

/* A disjunct: it has a branch, is opened further, or is missing. */
typedef struct Plan {
    const Formula *formula;
    const Branch *branch;
    const struct Plan *sides[2];
} Plan;

typedef struct Cases {
    const Task *task;
    size_t count;
    Branch *branches;
    VECTOR(const Formula *) missing;
} Cases;

/* An unused branch if there is one, so that A ∨ A can have two. */
static const Branch *branch_for(Cases *cases, const Formula *formula) {
    Branch *found = NULL;
    for (size_t i = 0; i < cases->count; i++)
        if ((!found || found->used) &&
            formula_equal(cases->task->logic, cases->branches[i].disjunct, formula))
            found = &cases->branches[i];
    Conversion conversion;
    for (size_t i = 0; !found && i < cases->count; i++)
        if (cases->branches[i].converts && !cases->branches[i].used &&
            conversion_exists(cases->task, cases->branches[i].disjunct, formula, &conversion))
            found = &cases->branches[i];
    if (found)
        found->used = true;
    return found;
}

static const Plan *plan(Cases *cases, const Formula *formula, bool may_match) {
    Logic *logic = cases->task->logic;
    Plan *node = ARENA_NEW(logic->arena, Plan);
    *node = (Plan){formula, may_match ? branch_for(cases, formula) : NULL};
    const Either either = formula_either(formula_expose(logic, formula));
    if (!node->branch && either.left && logic_spend(logic)) {
        node->sides[0] = plan(cases, either.left, true);
        node->sides[1] = plan(cases, either.right, true);
    } else if (!node->branch) {
        VECTOR_PUSH(logic->arena, cases->missing, formula);
    }
    return node;
}

/* Conversion gets a say only where the keys as they stand leave a disjunct out. */
static const Plan *plan_by_keys(Cases *cases, const Formula *either) {
    const Plan *exact = plan(cases, either, false);
    if (cases->missing.count == 0)
        return exact;
    cases->missing.count = 0;
    for (size_t i = 0; i < cases->count; i++) {
        cases->branches[i].converts = !cases->branches[i].used;
        cases->branches[i].used = false;
    }
    return plan(cases, either, false);
}

/* Which ∨s are opened, to find as many disjuncts as there are proofs in a list. */
typedef enum Reading { READ_AS_WRITTEN, READ_UNFOLDED, READ_ALONG_THE_RIGHT } Reading;

/* `missing` gets each disjunct. */
static const Plan *plan_in_order(Cases *cases, const Formula *formula, Reading reading,
                                 bool opens) {
    Logic *logic = cases->task->logic;
    Plan *node = ARENA_NEW(logic->arena, Plan);
    node->formula = formula;
    const Either either = formula_either(formula_expose(logic, formula));
    if (!opens || !either.left || !logic_spend(logic)) {
        if (cases->missing.count < cases->count)
            node->branch = &cases->branches[cases->missing.count];
        VECTOR_PUSH(logic->arena, cases->missing, formula);
        return node;
    }
    for (size_t i = 0; i < 2; i++) {
        const Formula *side = i ? either.right : either.left;
        node->sides[i] = plan_in_order(cases, side, reading,
                                       reading == READ_ALONG_THE_RIGHT
                                           ? i == 1 && cases->missing.count + 1 < cases->count
                                           : reading == READ_UNFOLDED || formula_either(side).left);
    }
    return node;
}

static const Plan *plan_by_list(Cases *cases, const Formula *either) {
    const Task *task = cases->task;
    for (Reading reading = READ_AS_WRITTEN; reading <= READ_ALONG_THE_RIGHT; reading++) {
        cases->missing.count = 0;
        const Plan *whole = plan_in_order(cases, either, reading, true);
        if (cases->missing.count == cases->count)
            return whole;
    }
    cases->missing.count = 0;
    plan_in_order(cases, either, READ_AS_WRITTEN, true);
    reject(task, task->step->where, NULL, NULL,
           "cases has %zu proof%s, but there are %zu disjuncts", cases->count, plural(cases->count),
           cases->missing.count);
    for (size_t i = 0; i < cases->missing.count && i < MOST_DETAILS; i++)
        add_detail(task, "case", task_text(task, cases->missing.items[i]));
    return NULL;
}

static bool is_covered(const Cases *cases, const Formula *whole) {
    const Task *task = cases->task;
    const Branch *unused = NULL;
    for (size_t i = cases->count; i-- > 0;)
        unused = cases->branches[i].used ? unused : &cases->branches[i];
    const char *missing = cases->missing.count ? task_text(task, cases->missing.items[0]) : NULL;
    if (unused) {
        reject(task, unused->written->code.where, NULL, formula_expose(task->logic, whole),
               "this is not one of the disjuncts, or another case covers it");
        if (missing)
            add_detail(task, "hint",
                       text_format(task->logic->arena,
                                   "there is no case yet for %s; write it as it stands", missing));
        return false;
    }
    if (missing && !task->elaborator->leaves_open) {
        reject(task, task->step->where, NULL, formula_expose(task->logic, whole),
               "there is no case for %s", missing);
        return false;
    }
    return true;
}

/* A key that was converted is assumed as it was written. */
static const Formula *assumed_in(const Plan *node) {
    return node->branch && node->branch->converts ? node->branch->disjunct : node->formula;
}

/* Supposes a branch's disjunct, under the name given by `as` if there is one. */
static bool suppose_disjunct(const Task *task, Scope *scope, const Plan *node) {
    const Argument *name = task_part(task, "as");
    if (!name || node->sides[0]) {
        scope->context = kernel_suppose(task->kernel, scope->context, "", assumed_in(node));
        return true;
    }
    Parser parser;
    if (!task_parse(task, name, &parser))
        return false;
    parse_pattern(task, &parser, scope, assumed_in(node));
    return parse_finish(&parser);
}

/* From the goal beneath a side's assumption, that its disjunct implies the goal. */
static const Derivation *discharge(const Task *task, Scope scope, const Plan *side,
                                   const Derivation *goal) {
    const Derivation *implication = kernel_implies_intro(task->kernel, goal);
    if (!implication || !side->branch || assumed_in(side) == side->formula)
        return implication;
    Task here = *task;
    here.scope = scope;
    Conversion conversion;
    return conversion_find(&here, side->branch->written->code.where, "this is not the disjunct",
                           conclusion(implication),
                           formula_connect(task->logic, FORMULA_IMPLIES, side->formula, task->goal),
                           &conversion)
               ? conversion_apply(&here, &conversion, implication)
               : NULL;
}

static const Derivation *eliminate(const Task *task, Scope scope, const Plan *node,
                                   const Derivation *either) {
    const Derivation *sides[2] = {NULL, NULL};
    if (!either_can_prove(task, node->formula, task->goal))
        return NULL;
    for (size_t i = 0; i < 2; i++) {
        const Plan *side = node->sides[i];
        Scope inner = scope;
        if (!suppose_disjunct(task, &inner, side))
            return NULL;
        if (!side->sides[0] && !side->branch)
            inner.branch = task_text(task, side->formula);
        task->elaborator->depth++;
        if (!side->sides[0])
            sides[i] = prove_steps(task, inner, task->goal,
                                   side->branch ? side->branch->written->proof : NULL);
        else
            sides[i] = eliminate(task, inner, side,
                                 kernel_assumption(task->kernel, inner.context, inner.context));
        task->elaborator->depth--;
        if (!sides[i])
            return NULL;
    }
    return either_elim(task, either, discharge(task, scope, node->sides[0], sides[0]),
                       discharge(task, scope, node->sides[1], sides[1]));
}

const Derivation *step_cases(const Task *task) {
    const Derivation *either = read_reference(task, task->written->argument);
    if (!either)
        return NULL;
    const Formula *exposed = formula_expose(task->logic, conclusion(either));
    if (has_clauses(task->logic, exposed))
        return cases_by_clauses(task, either);
    if (!formula_either(exposed).left) {
        reject(task, task->written->argument->code.where, NULL, conclusion(either),
               "cases needs a disjunction");
        hint_at_use(task, conclusion(either));
        return NULL;
    }
    const Argument *map = task_part(task, "of");
    if (!map || report_flaw(task, map->flaw))
        return NULL;
    Cases cases = {task, map->items.count,
                   ARENA_ARRAY(task->logic->arena, Branch, map->items.count)};
    for (size_t i = 0; i < cases.count; i++) {
        cases.branches[i] = (Branch){map->items.items[i]};
        if (map->is_in_order)
            continue;
        const Formula *named =
            disjunct_called(task->logic, exposed, map->items.items[i]->code.text);
        cases.branches[i].disjunct = named ? named : task_formula(task, map->items.items[i]);
        if (!cases.branches[i].disjunct) {
            add_detail(
                task, "hint",
                text_format(task->logic->arena, "each key is a whole disjunct of %s",
                            task_text(task, formula_expose(task->logic, conclusion(either)))));
            return NULL;
        }
    }
    const Plan *whole =
        (map->is_in_order ? plan_by_list : plan_by_keys)(&cases, conclusion(either));
    return whole && (map->is_in_order || is_covered(&cases, conclusion(either))) && whole->sides[0]
               ? eliminate(task, task->scope, whole, either)
               : NULL;
}
