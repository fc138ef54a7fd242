#include "core/prove/structural.h"

#include "core/derive/derived.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/prove/branch.h"
#include "core/prove/either.h"

/* The premise of strong induction is put together from one assumption for each clause. */
typedef struct Assembly {
    const Task *task;
    const Clauses *clauses;
    const Motive *motive;
    const Formula *goal; /* the motive at the arguments */
    const Assumption **branches;
} Assembly;

/* A disjunct taken apart: where each piece is, in a context that has opened every ∃. */
typedef struct Opened {
    const Clause *clause;
    const Label *places;
    Task task;
} Opened;

static const Derivation *derive_piece(const Opened *opened, size_t place) {
    return derive_label(&opened->task, &opened->places[place]);
}

/* The same fact, with the solutions put for the arguments. */
static const Derivation *put_solutions(const Opened *opened, const Derivation *fact) {
    for (size_t i = 0; fact && i < opened->clause->pieces.count; i++) {
        const Piece piece = opened->clause->pieces.items[i];
        if (piece.kind == PIECE_SOLVED && formula_mentions(conclusion(fact), piece.variable))
            fact = derive_replaced(opened->task.kernel, piece.variable, conclusion(fact), fact,
                                   derive_piece(opened, i));
    }
    return fact;
}

/* From the goal at the solutions, conclude it at the arguments. */
static const Derivation *undo_solutions(const Opened *opened, const Formula *goal, size_t from,
                                        const Derivation *solved) {
    Kernel *kernel = opened->task.kernel;
    for (size_t i = from; i < opened->clause->pieces.count; i++) {
        const Piece piece = opened->clause->pieces.items[i];
        if (piece.kind != PIECE_SOLVED || !formula_mentions(goal, piece.variable))
            continue;
        const Formula *nearer = formula_substitute(
            kernel->logic, goal,
            bind_term(kernel->logic, piece.variable, piece.formula->arguments.items[1], NULL));
        return derive_replaced(kernel, piece.variable, goal,
                               undo_solutions(opened, nearer, i + 1, solved),
                               derive_symmetric(kernel, derive_piece(opened, i)));
    }
    return solved;
}

static const Derivation *use_branch(const Assembly *assembly, const Opened *opened, size_t number) {
    Kernel *kernel = assembly->task->kernel;
    Logic *logic = kernel->logic;
    const Clause *clause = opened->clause;
    const Assumption *context = opened->task.scope.context;
    const Derivation *used = derive_instance(
        kernel, kernel_assumption(kernel, context, assembly->branches[number]),
        clause->below ? (Terms){1, &clause->below}
                      : variables_as_terms(
                            logic, (Variables){clause->variables.count, clause->variables.items}));
    for (size_t i = 0; i < clause->pieces.count; i++) {
        const PieceKind kind = clause->pieces.items[i].kind;
        if (kind < PIECE_RECURSIVE)
            continue;
        const Derivation *premise = derive_piece(opened, i);
        if (kind == PIECE_RECURSIVE)
            premise = kernel_and_elim(kernel, RULE_AND_RIGHT, premise);
        used = kernel_implies_elim(kernel, used, put_solutions(opened, premise));
    }
    for (size_t i = 0; assembly->motive->is_inductive && i < clause->pieces.count; i++)
        if (clause->pieces.items[i].kind == PIECE_RECURSIVE)
            used = kernel_implies_elim(
                kernel, used,
                put_solutions(opened,
                              kernel_and_elim(kernel, RULE_AND_LEFT, derive_piece(opened, i))));
    if (!clause->below)
        return undo_solutions(opened, assembly->goal, 0, used);
    const Term *const *parts = clause->below->arguments.items;
    const Formula *same =
        formula_relate(logic, logic->equals,
                       term_operate(logic, OPERATION_ADD, clause->below, parts[1]), parts[0]);
    return kernel_congruence(kernel, assembly->motive->predicate, used,
                             derive_by_arith(kernel, context, same));
}

/* The goal, where the last assumption is the disjunct of this clause. */
static const Derivation *assemble_clause(const Assembly *assembly, const Assumption *context,
                                         size_t number) {
    Kernel *kernel = assembly->task->kernel;
    Logic *logic = kernel->logic;
    const Clause *clause = &assembly->clauses->list.items[number];
    const size_t count = clause->pieces.count;
    Label *places = ARENA_ARRAY(logic->arena, Label, count + 1);
    const Derivation **witnessed = ARENA_ARRAY(logic->arena, const Derivation *, count);
    Opened opened = {clause, places, *assembly->task};
    opened.task.scope.context = places[0].assumption = context;
    for (size_t i = 0; i < count; i++) {
        const Piece piece = clause->pieces.items[i];
        if (piece.kind == PIECE_BOTH) {
            places[i + 1] = (Label){.whole = &places[i], .side = RULE_AND_LEFT};
            places[piece.second] = (Label){.whole = &places[i], .side = RULE_AND_RIGHT};
        } else if (piece.kind == PIECE_SOME) {
            witnessed[i] = derive_piece(&opened, i);
            if (!witnessed[i])
                return NULL;
            opened.task.scope.context = places[i + 1].assumption =
                kernel_suppose(kernel, opened.task.scope.context, "",
                               formula_instance(logic, conclusion(witnessed[i]),
                                                term_variable(logic, piece.variable)));
        }
    }
    const Derivation *derivation = use_branch(assembly, &opened, number);
    for (size_t i = count; i-- > 0;)
        if (witnessed[i])
            derivation =
                kernel_exists_elim(kernel, witnessed[i],
                                   kernel_forall_intro(kernel, clause->pieces.items[i].variable,
                                                       kernel_implies_intro(kernel, derivation)));
    return derivation;
}

/* `formula` → the goal, where the formula is that of the fork. */
static const Derivation *assemble(const Assembly *assembly, const Assumption *outer,
                                  const Fork *fork, const Formula *formula) {
    Kernel *kernel = assembly->task->kernel;
    /* The program's argument is called after the variable. */
    const bool is_named = fork == assembly->clauses->root && assembly->motive->names &&
                          assembly->clauses->arguments.count == 1;
    const Assumption *context =
        kernel_suppose(kernel, outer, is_named ? assembly->motive->names[0] : "", formula);
    if (kernel->logic->fault)
        return NULL;
    if (!fork->sides[0])
        return kernel_implies_intro(kernel, assemble_clause(assembly, context, fork->first));
    const Either sides = formula_either(formula);
    const Derivation *if_left = assemble(assembly, context, fork->sides[0], sides.left);
    const Derivation *if_right = assemble(assembly, context, fork->sides[1], sides.right);
    return kernel_implies_intro(
        kernel, either_elim(assembly->task, derive_last(kernel, context), if_left, if_right));
}

static bool forks_can_prove(const Task *task, const Fork *fork) {
    return !fork->sides[0] ||
           (either_can_prove(task, fork->formula, task->goal) &&
            forks_can_prove(task, fork->sides[0]) && forks_can_prove(task, fork->sides[1]));
}

/* I ⊆ P, from the step's branches. */
static const Derivation *prove_inclusion(const Task *task, const Predicate *fixed_point,
                                         const Motive *motive) {
    Kernel *kernel = task->kernel;
    Logic *logic = task->logic;
    Clauses clauses;
    if (!clauses_of(logic, fixed_point, &clauses) || !forks_can_prove(task, clauses.root))
        return NULL;
    const Derivation *const *proved = prove_branches(task, &clauses, motive);
    if (!proved)
        return NULL;
    const size_t count = clauses.list.count;
    const Assembly assembly = {
        task, &clauses, motive,
        formula_atom(logic, motive->predicate, variables_as_terms(logic, clauses.arguments)),
        ARENA_ARRAY(logic->arena, const Assumption *, count)};
    const Assumption *context = task->scope.context;
    for (size_t i = 0; i < count; i++)
        context = assembly.branches[i] = kernel_suppose(
            kernel, context, text_format(logic->arena, "case%zu", i + 1), conclusion(proved[i]));
    const Predicate *both = predicate_connect(logic, FORMULA_AND, motive->predicate, fixed_point);
    const Derivation *derivation =
        assemble(&assembly, context, clauses.root,
                 formula_substitute(logic, clauses.root->formula,
                                    clauses_bind(logic, &clauses, both, NULL)));
    for (size_t i = clauses.arguments.count; i-- > 0;)
        derivation = kernel_forall_intro(kernel, clauses.arguments.items[i], derivation);
    derivation =
        kernel_induction(kernel, RULE_STRONG_INDUCTION, fixed_point, motive->predicate, derivation);
    for (size_t i = 0; i < count; i++)
        derivation = kernel_implies_intro(kernel, derivation);
    for (size_t i = 0; i < count; i++)
        derivation = kernel_implies_elim(kernel, derivation, proved[i]);
    return derivation;
}

bool has_clauses(Logic *logic, const Formula *formula) {
    formula = formula_expose(logic, formula);
    return formula->kind == FORMULA_ATOM && predicate_is(formula->predicate, DEFINITION_LEAST) &&
           !formula_is_false(logic, formula);
}

const Derivation *cases_by_clauses(const Task *task, const Derivation *member) {
    Kernel *kernel = task->kernel;
    Logic *logic = task->logic;
    const Formula *atom = formula_expose(logic, conclusion(member));
    const Variables variables = predicate_variables(logic, atom->predicate);
    const Formula *equations = NULL;
    const Derivation *evident = NULL;
    for (size_t i = variables.count; i-- > 0;) {
        const Term *term = atom->arguments.items[i];
        const Formula *equation =
            formula_relate(logic, logic->equals, term, term_variable(logic, variables.items[i]));
        const Derivation *same = kernel_reflexivity(kernel, task->scope.context, term);
        evident = equations ? kernel_and_intro(kernel, same, evident) : same;
        equations = equations ? formula_connect(logic, FORMULA_AND, equation, equations) : equation;
    }
    const Motive motive = {predicate_abstract(
        logic, variables,
        equations ? formula_connect(logic, FORMULA_IMPLIES, equations, task->goal) : task->goal)};
    const Derivation *derivation = kernel_implies_elim(
        kernel,
        derive_instance(kernel, prove_inclusion(task, atom->predicate, &motive), atom->arguments),
        member);
    return equations ? kernel_implies_elim(kernel, derivation, evident) : derivation;
}

/* Something that stands before the rest of the goal: a ∀, a premise, or a named assumption. */
typedef struct Front {
    const Variable *variable;
    const Formula *formula; /* the ∀, or what is assumed */
    const Label *label;
} Front;

/* The goal, opened as far as the formula to do induction on. */
typedef struct Target {
    VECTOR(Front) fronts;
    Front member;
    const Formula *atom, *rest;
} Target;

/* Whether a formula is an atom of a least fixed point that has this name, or has a variable of this
 * name as an argument. */
static bool is_about(Logic *logic, const Formula *formula, const char *name) {
    formula = formula_expose(logic, formula);
    if (!has_clauses(logic, formula))
        return false;
    for (size_t i = 0; i < formula->arguments.count; i++)
        if (formula->arguments.items[i]->kind == TERM_VARIABLE &&
            text_equal(formula->arguments.items[i]->variable->name, name))
            return true;
    return text_equal(formula->predicate->name, name);
}

static bool find_premise(const Task *task, const char *name, Target *target) {
    Logic *logic = task->logic;
    for (const Formula *rest = task->goal; logic_spend(logic);) {
        rest = formula_expose(logic, rest);
        if (rest->kind == FORMULA_FORALL) {
            const Variable *variable =
                variable_new(logic, rest->variable->name, rest->variable->sort);
            VECTOR_PUSH(logic->arena, target->fronts, (Front){variable, rest});
            rest = formula_instance(logic, rest, term_variable(logic, variable));
        } else if (rest->kind != FORMULA_IMPLIES) {
            break;
        } else if (is_about(logic, rest->left, name)) {
            target->member = (Front){.formula = rest->left};
            target->rest = rest->right;
            return true;
        } else {
            VECTOR_PUSH(logic->arena, target->fronts, (Front){.formula = rest->left});
            rest = rest->right;
        }
    }
    return false;
}

/* The oldest that fits, as with premises. */
static bool find_assumption(const Task *task, const char *name, Target *target) {
    *target = (Target){.rest = task->goal};
    const Variable *variable = scope_find(task->scope.variables, name);
    for (const Label *label = task->scope.labels; label; label = label->older) {
        const Derivation *assumed = derive_label(task, label);
        if (!assumed || find_label(task, label->name) != label)
            continue;
        const Formula *atom = formula_expose(task->logic, conclusion(assumed));
        const bool by_label =
            !variable && text_equal(label->name, name) && has_clauses(task->logic, atom);
        if (by_label ||
            (is_about(task->logic, atom, name) && (!variable || formula_mentions(atom, variable))))
            target->member = (Front){NULL, conclusion(assumed), label};
    }
    return target->member.label != NULL;
}

static bool is_argument(const Variable *variable, const void *atom) {
    const Terms arguments = ((const Formula *)atom)->arguments;
    for (size_t i = 0; i < arguments.count; i++)
        if (arguments.items[i]->variable == variable)
            return true;
    return false;
}

static bool has_plain_arguments(const Task *task, const Target *target) {
    const Formula *atom = target->atom;
    const char *why = NULL;
    for (size_t i = 0; i < atom->arguments.count && !why; i++) {
        const Term *argument = atom->arguments.items[i];
        Formula earlier = *atom;
        earlier.arguments.count = i;
        if (argument->kind != TERM_VARIABLE || is_argument(argument->variable, &earlier))
            why = "induction needs the arguments of this formula to be distinct variables";
        else if (predicate_mentions(atom->predicate, argument->variable))
            why = "an argument of this formula occurs in its parameters too";
    }
    for (size_t i = 0; i < target->fronts.count && !why; i++)
        if (target->fronts.items[i].variable &&
            predicate_mentions(atom->predicate, target->fronts.items[i].variable))
            why = "a quantified variable occurs in the parameters of this formula; fix it first";
    if (why)
        reject(task, task->written->argument->code.where, task->goal, atom, "%s", why);
    return !why;
}

/* What was assumed of the arguments is part of the claim about them, so it comes first. */
static void add_dependents(const Task *task, Target *target) {
    Target all = *target;
    all.fronts.count = all.fronts.capacity = 0;
    all.fronts.items = NULL;
    VECTOR(Front) newest_first = {0};
    for (const Label *label = task->scope.labels; label; label = label->older) {
        const Derivation *assumed = derive_label(task, label);
        if (assumed && label != target->member.label && find_label(task, label->name) == label &&
            formula_has_free(conclusion(assumed), is_argument, target->atom))
            VECTOR_PUSH(task->logic->arena, newest_first,
                        (Front){NULL, conclusion(assumed), label});
    }
    while (newest_first.count) {
        const Front oldest = VECTOR_POP(newest_first);
        VECTOR_PUSH(task->logic->arena, all.fronts, oldest);
    }
    for (size_t i = 0; i < target->fronts.count; i++)
        VECTOR_PUSH(task->logic->arena, all.fronts, target->fronts.items[i]);
    *target = all;
}

/* All of the goal but the arguments and the formula about them. */
static Motive motive_of(Logic *logic, const Target *target) {
    const Formula *claim = target->rest;
    for (size_t i = target->fronts.count; i-- > 0;) {
        const Front front = target->fronts.items[i];
        if (!front.variable)
            claim = formula_connect(logic, FORMULA_IMPLIES, front.formula, claim);
        else if (!is_argument(front.variable, target->atom))
            claim = formula_written_as(
                logic, formula_quantify(logic, FORMULA_FORALL, front.variable, claim),
                front.formula->notation);
    }
    const size_t count = target->atom->arguments.count;
    const Variable **variables = ARENA_ARRAY(logic->arena, const Variable *, count);
    const char **names = ARENA_ARRAY(logic->arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        variables[i] = target->atom->arguments.items[i]->variable;
        names[i] = variables[i]->name;
    }
    return (Motive){predicate_abstract(logic, (Variables){count, variables}, claim), names, true};
}

static const Label *suppose_front(Task *task, const Front *front) {
    if (front->label || front->variable)
        return front->label;
    task->scope.context = kernel_suppose(task->kernel, task->scope.context, "", front->formula);
    return arena_copy(task->logic->arena, &(Label){.assumption = task->scope.context},
                      sizeof(Label));
}

/* The goal, from I ⊆ P: the same formula with its parts in another order. */
static const Derivation *rearrange(const Task *task, const Target *target,
                                   const Derivation *inclusion) {
    Kernel *kernel = task->kernel;
    const size_t count = target->fronts.count;
    const Front *fronts = target->fronts.items;
    Task inner = *task;
    const Assumption *lemma = inner.scope.context =
        kernel_suppose(kernel, task->scope.context, "all", conclusion(inclusion));
    const Label **labels = ARENA_ARRAY(task->logic->arena, const Label *, count);
    for (size_t i = 0; i < count; i++)
        labels[i] = suppose_front(&inner, &fronts[i]);
    const Label *member = suppose_front(&inner, &target->member);
    const Derivation *derivation = kernel_implies_elim(
        kernel,
        derive_instance(kernel, kernel_assumption(kernel, inner.scope.context, lemma),
                        target->atom->arguments),
        derive_label(&inner, member));
    for (size_t i = 0; i < count; i++)
        if (labels[i])
            derivation = kernel_implies_elim(kernel, derivation, derive_label(&inner, labels[i]));
        else if (!is_argument(fronts[i].variable, target->atom))
            derivation = kernel_forall_elim(kernel, derivation,
                                            term_variable(task->logic, fronts[i].variable));
    if (!target->member.label)
        derivation = kernel_implies_intro(kernel, derivation);
    for (size_t i = count; i-- > 0 && !fronts[i].label;)
        derivation = fronts[i].variable
                         ? kernel_forall_intro(kernel, fronts[i].variable, derivation)
                         : kernel_implies_intro(kernel, derivation);
    return derive_cut(kernel, derivation, inclusion);
}

const Derivation *step_structural_induction(const Task *task) {
    Parser parser;
    if (!task_parse(task, task->written->argument, &parser))
        return NULL;
    const char *name = (scan_at_kind(&parser.scanner, TOKEN_CAPITAL_NAME)
                            ? scan_next(&parser.scanner)
                            : parse_small_name(&parser, "a variable"))
                           ->text;
    Target target = {0};
    if (!parse_finish(&parser))
        return NULL;
    if (!find_premise(task, name, &target) && !find_assumption(task, name, &target)) {
        reject(task, task->written->argument->code.where, task->goal, NULL,
               "induction on %s needs a premise or an assumption about it that is a least fixed "
               "point",
               name);
        add_detail(task, "hint",
                   "a sort alone gives no induction: quantify as in ∀l ∈ List or ∀n ∈ N");
        return NULL;
    }
    target.atom = formula_expose(task->logic, target.member.formula);
    if (task->logic->fault || !has_plain_arguments(task, &target))
        return NULL;
    add_dependents(task, &target);
    const Motive motive = motive_of(task->logic, &target);
    const Derivation *inclusion = prove_inclusion(task, target.atom->predicate, &motive);
    return !inclusion || formula_equal(task->logic, conclusion(inclusion), task->goal)
               ? inclusion
               : rearrange(task, &target, inclusion);
}
