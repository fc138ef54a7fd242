#include "core/prove/rifp_steps.h"

#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"
#include "core/prove/decide.h"
#include "core/prove/reference.h"
#include "core/prove/rewrite.h"
#include "core/prove/steps.h"
#include "core/prove/subproof.h"
#include "core/rifp/comparison.h"
#include "core/rifp/replay.h"
#include "core/rifp/typing.h"
#include "core/soundness/soundness.h"

enum { LONGEST_QUOTATION = 200 };

static Block block_for(const Task *task) {
    return block_in(task->elaborator->prover->soundness->kit, task->kernel, task->scope.context);
}

static const char *quoted(const Task *task, const Term *term) {
    Arena *arena = task->logic->arena;
    return text_shorten(arena, term_text(arena, task->scope.variables, term), LONGEST_QUOTATION);
}

static bool read_references(const Task *task, Derivations *read) {
    const Argument *references = task->written->argument;
    for (size_t i = 0; references && i < references->items.count; i++) {
        const Derivation *reference = read_reference(task, references->items.items[i]);
        if (!reference)
            return false;
        VECTOR_PUSH(task->logic->arena, *read, reference);
    }
    return true;
}

/* The two sides of a goal that is an equation between programs, or NULL. */
static const Term *const *program_sides(const Task *task) {
    const Term *const *sides = equation_sides(task->logic, task->goal);
    return sides && sides[0]->sort == &task->logic->rifp->program
               ? sides
               : reject(task, task->step->where, task->goal, NULL,
                        "%s needs a goal M = N between programs", task->written->kind->name);
}

const Derivation *step_typing(const Task *task) {
    const Formula *goal = formula_expose(task->logic, task->goal);
    Derivations facts = {0};
    if (goal->kind != FORMULA_ATOM || goal->predicate != task->logic->rifp->has_type)
        return reject(task, task->step->where, task->goal, NULL,
                      "typing needs a goal of the form M : ρ");
    if (!read_references(task, &facts))
        return NULL;
    Block block = block_for(task);
    Mistyped fault;
    const Derivation *typed =
        by_typing(&block, goal->arguments.items[0], goal->arguments.items[1], facts, &fault);
    if (typed)
        return typed;
    reject(task, task->step->where, task->goal, NULL, "the typing rules do not give this");
    if (fault.why)
        add_detail(
            task, "found",
            text_format(task->logic->arena, "%s%s %s", fault.is_inside ? "a part of " : "",
                        quoted(task, fault.culprit ? fault.culprit : goal->arguments.items[0]),
                        fault.why));
    return NULL;
}

static void *reject_endless(const Task *task) {
    return reject(task, task->step->where, task->goal, NULL,
                  "%s passes its limit on work; a program here may never stop, or an equation lead "
                  "back to itself",
                  task->written->kind->name);
}

const Derivation *step_reduce(const Task *task) {
    const Term *const *sides = program_sides(task);
    Derivations laws = {0};
    if (!sides || !read_references(task, &laws))
        return NULL;
    Block block = block_for(task);
    Symbolic symbolic = symbolic_open(&block, laws);
    Stuck stuck = {0};
    const Derivation *equation = by_reduction(&symbolic, sides[0], sides[1], &stuck);
    if (equation || symbolic.gave_up)
        return equation ? equation : reject_endless(task);
    reject(task, task->step->where, task->goal, NULL, "reduction does not show these two equal");
    if (stuck.one) {
        add_detail(task, "left", quoted(task, stuck.one));
        add_detail(task, "right", quoted(task, stuck.other));
    }
    return NULL;
}

const Derivation *step_simplifier(const Task *task) {
    const Term *const *sides = program_sides(task);
    if (!sides)
        return NULL;
    Block block = block_for(task);
    const Term *reached = NULL;
    const Derivation *equation = by_simplifier(&block, sides[0], sides[1], &reached);
    if (equation)
        return equation;
    reject(task, task->step->where, NULL, NULL,
           reached ? "the simplifier does not turn the left side into the right"
                   : "simplifier needs a closed, well-typed program on the left");
    if (reached)
        add_detail(task, "gives", quoted(task, reached));
    return NULL;
}

/* The goal as an atom, and in `*place` which of its arguments is the program to work on. */
static const Formula *atom_with_program(const Task *task, size_t *place) {
    const Formula *atom = task->goal->kind == FORMULA_ATOM ? task->goal : NULL;
    for (*place = 0; atom && *place < atom->arguments.count; ++*place)
        if (atom->arguments.items[*place]->sort == &task->logic->rifp->program &&
            (!formula_has_purpose(atom, PURPOSE_REALIZES) || *place + 1 == atom->arguments.count))
            return atom;
    return reject(task, task->step->where, task->goal, NULL,
                  "%s needs a goal about a program, such as M realizes A",
                  task->written->kind->name);
}

/* The rest proves the atom for N, where M = N. */
static const Derivation *go_on(const Task *task, Block *block, const Formula *atom, size_t place,
                               const Derivation *equation) {
    Logic *logic = task->logic;
    const Term **arguments =
        arena_copy(logic->arena, atom->arguments.items, atom->arguments.count * sizeof(Term *));
    const Term *z = arguments[place] = program_fresh(logic, "z");
    const Formula *pattern =
        formula_atom(logic, atom->predicate, (Terms){atom->arguments.count, arguments});
    arguments[place] = side_shown(block, equation, 1);
    const Derivation *rest =
        prove_rest(task, task->scope,
                   formula_atom(logic, atom->predicate, (Terms){atom->arguments.count, arguments}));
    return by_congruence(block, z, pattern, rest, by_symmetry(block, equation));
}

const Derivation *step_evaluate(const Task *task) {
    size_t place = 0;
    const Formula *atom = atom_with_program(task, &place);
    Derivations laws = {0};
    if (!atom || !read_references(task, &laws))
        return NULL;
    Block block = block_for(task);
    Symbolic symbolic = symbolic_open(&block, laws);
    Chain chain = chain_from(&block, atom->arguments.items[place]);
    evaluate_fully(&symbolic, &chain);
    if (symbolic.gave_up || !chain.proof)
        return reject_endless(task);
    return term_equal(task->logic, chain.now, atom->arguments.items[place])
               ? reject(task, task->step->where, task->goal, NULL,
                        "this program is as far as it gets without a case split")
               : go_on(task, &block, atom, place, chain.proof);
}

const Derivation *step_contract(const Task *task) {
    size_t place = 0;
    const Formula *atom = atom_with_program(task, &place);
    const Derivation *known =
        atom && task->written->argument ? read_reference(task, task->written->argument) : NULL;
    if (!atom || (task->written->argument && !known))
        return NULL;
    if (known && !equation_sides(task->logic, conclusion(known)))
        return reject(task, task->written->argument->code.where, NULL, conclusion(known),
                      "contract can use only an equation");
    Block block = block_for(task);
    const Derivation *step = by_one_step(&block, atom->arguments.items[place], known);
    return step ? go_on(task, &block, atom, place, step)
                : reject(task, task->step->where, task->goal, known ? conclusion(known) : NULL,
                         known ? "the head of this program does not wait for the left side of this "
                                 "equation"
                               : "this program has no step to take at its head");
}

/* Each is rec F, or a name for that. */
static Terms read_recursions(const Task *task) {
    Parser parser;
    Terms read = {0};
    if (!task_parse(task, task->written->argument, &parser))
        return read;
    do {
        const Token *start = scan_peek(&parser.scanner, 0);
        read =
            terms_and(task->logic, read, parse_term_argument(&parser, &task->logic->rifp->program));
        if (!term_is_recursive(read.items[read.count - 1]))
            scan_fail(&parser.scanner, start,
                      "scott needs a recursive program: rec F, or a name for one");
    } while (has_more(&parser));
    return parse_finish(&parser) ? read : (Terms){0};
}

/* The one given with `in`, or else the goal with a variable for each of the programs. */
static const Predicate *scott_predicate(const Task *task, Terms programs) {
    Logic *logic = task->logic;
    Terms variables = {0};
    const Formula *body = task->goal;
    for (size_t i = 0; i < programs.count; i++) {
        variables = terms_and(logic, variables, program_fresh(logic, i ? "c" : "b"));
        body = formula_replace(logic, body, programs.items[i], variables.items[i]);
    }
    const Predicate *predicate = predicate_over(logic, variables, body);
    Parser parser;
    if (!task_part(task, "in"))
        return predicate;
    if (!task_parse(task, task_part(task, "in"), &parser))
        return NULL;
    predicate = parse_predicate(&parser, &predicate->arity);
    if (!parse_finish(&parser))
        return NULL;
    const Formula *found = formula_atom(logic, predicate, programs);
    return formula_equal(logic, found, task->goal)
               ? predicate
               : reject(task, task_part(task, "in")->code.where, task->goal, found,
                        "the goal must be this predicate at the programs named");
}

const Derivation *step_scott(const Task *task) {
    Logic *logic = task->logic;
    const Terms programs = read_recursions(task);
    const Predicate *predicate = programs.count ? scott_predicate(task, programs) : NULL;
    Block block = block_for(task);
    const Derivation *rule = predicate ? by_schema(&block, AXIOM_SCOTT, predicate) : NULL;
    const Term **limits = ARENA_ARRAY(logic->arena, const Term *, programs.count);
    for (size_t i = 0; rule && i < programs.count; i++) {
        limits[i] = term_former(programs.items[i]) == FORMER_NAME
                        ? programs.items[i]->function->definiens
                        : programs.items[i];
        rule = by_instance(&block, rule, term_part(limits[i], 0));
    }
    if (!rule)
        return NULL;
    const Derivation *proof =
        by_modus_ponens(&block, rule, prove_rest(task, task->scope, conclusion(rule)->left));
    for (size_t i = 0; i < programs.count; i++) {
        const Term *z = limits[i] = program_fresh(logic, "z");
        if (term_former(programs.items[i]) == FORMER_NAME)
            proof = by_congruence(
                &block, z, formula_atom(logic, predicate, (Terms){programs.count, limits}), proof,
                by_symmetry(&block, by_axiom(&block, AXIOM_DEFINITION, programs.items[i])));
        limits[i] = programs.items[i];
    }
    return proof;
}

static RifpAxiom axiom_named(const char *name) {
    RifpAxiom axiom = 0;
    while (axiom < AXIOM_COUNT && !text_equal(rifp_axiom(axiom)->name, name))
        axiom++;
    return axiom;
}

bool is_rifp_head(const Task *task, const char *name) {
    return task->elaborator->claim->is_rifp &&
           (text_equal(name, "sound") || axiom_named(name) < AXIOM_COUNT);
}

/* sound := "sound" theorem [parameters] */
static const Derivation *parse_soundness(const Task *task, Parser *parser) {
    Scanner *scanner = &parser->scanner;
    const Prover *prover = task->elaborator->prover;
    const Token *name = parse_small_name(parser, "a theorem of IFP");
    const Fact *fact =
        scanner->fault ? NULL
                       : library_find(&prover->library, task->elaborator->claim->known, name->text);
    const Statement *stated = fact ? statement(fact) : NULL;
    if (!stated || !stated->proof || stated->is_rifp || !inference(stated->proof)->complete) {
        scan_fail(scanner, name, "sound needs a theorem of IFP that checks, and %s is none",
                  name->text);
        return NULL;
    }
    if (!task_may_cite(task, task->step->where, fact))
        return NULL;
    const Global *program = extract_theorem(prover->soundness->extractor, fact);
    const Realization *realization =
        program ? soundness_of(prover->soundness, program, stated->parameters, STAGE_SIMPLIFIED)
                : NULL;
    if (!realization) {
        scan_fail(scanner, name, "the soundness proof of %s fails: %s", name->text,
                  program ? prover->soundness->fault : prover->soundness->extractor->fault);
        return NULL;
    }
    const Predicates parameters =
        parse_parameters(parser, name, statement(realization->fact)->parameters);
    return scanner->fault
               ? NULL
               : kernel_cite(task->kernel, task->scope.context, realization->fact, parameters);
}

/* axiom := name | name program | name type | name "{" predicate "}" */
const Derivation *parse_rifp_head(const Task *task, Parser *parser, const Token *name) {
    Scanner *scanner = &parser->scanner;
    Rifp *rifp = task->logic->rifp;
    AxiomUse use = {axiom_named(name->text)};
    if (use.axiom == AXIOM_COUNT)
        return parse_soundness(task, parser);
    const Pick pick = rifp_axiom(use.axiom)->pick;
    if (pick == PICK_PREDICATE) {
        scan_expect(scanner, "{");
        use.predicate = parse_predicate(parser, NULL);
        scan_expect(scanner, "}");
    } else if (pick != PICK_NOTHING) {
        use.term = parse_term_argument(parser, pick == PICK_TYPE ? &rifp->type : &rifp->program);
    }
    const Derivation *instance =
        scanner->fault ? NULL : kernel_rifp_axiom(task->kernel, task->scope.context, use);
    if (!instance)
        scan_fail(scanner, name, "%s", task->kernel->refusal);
    return instance;
}
