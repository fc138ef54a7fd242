#include "core/soundness/realizer.h"

#include "core/logic/names.h"
#include "core/rifp/lemmas.h"
#include "core/rifp/reduction.h"
#include "core/rifp/typing.h"

typedef struct Live {
    const char *name;
    const struct Live *outer;
} Live;

const Step *realizer_move(Realizer *realizer, MoveKind kind, const Derivation *source) {
    static const char *const texts[] = {"", "typing", "evaluate", "simplifier"};
    Kernel *kernel = realizer->block->kernel;
    const Step *outer = kernel->step;
    Move *move = ARENA_NEW(kernel->logic->arena, Move);
    *move = (Move){
        {.text = texts[kind]}, kind, source || !outer ? source : ((const Move *)outer)->source};
    const Step *written = move->source ? inference(move->source)->step : NULL;
    if (written)
        move->step = (Step){written->where, kind == MOVE_RULE ? written->text : texts[kind]};
    kernel->step = &move->step;
    return outer;
}

static bool is_taken(const Realizer *realizer, const char *name) {
    const Live *live = realizer->live;
    while (live && !text_equal(live->name, name))
        live = live->outer;
    return live || scope_find(realizer->block->kernel->names, name) ||
           program_word_is_reserved(name);
}

const Term *realizer_variable(Realizer *realizer, const char *name) {
    Arena *arena = realizer->block->logic->arena;
    const char *free = name;
    for (size_t number = 2; is_taken(realizer, free); number++)
        free = name_numbered(arena, name, number);
    realizer->live = arena_copy(arena, &(Live){free, realizer->live}, sizeof(Live));
    return program_fresh(realizer->block->logic, free);
}

const Term *realizer_look(const Realizer *realizer, const Derivation *inference, const Term *term) {
    inference = inference ? inference : ((const Move *)realizer->block->kernel->step)->source;
    const Program *look = inference ? table_get(&realizer->looks, inference) : NULL;
    const Former former = term_former(term);
    const ProgramKind kind = former == FORMER_CASE     ? PROGRAM_CASE
                             : former == FORMER_LAMBDA ? PROGRAM_LAMBDA
                                                       : PROGRAM_CONSTRUCTOR;
    return look && look->kind == kind ? term_looking(realizer->block->logic, term, look) : term;
}

Terms fix_arguments(Realizer *realizer, const Predicate *predicate) {
    Logic *logic = realizer->block->logic;
    const Terms arguments = variables_as_terms(logic, predicate_variables(logic, predicate));
    block_fix_all(realizer->block, arguments);
    return arguments;
}

const Formula *claim_of(Logic *logic, const Term *program, const Formula *formula) {
    return formula_has_content(formula)
               ? formula_realizes(logic, program ? program : term_bottom(logic), formula)
               : formula_holds(logic, formula);
}

static const Formula *written_formula(const Realizer *realizer, Realized realized) {
    Logic *logic = realizer->block->logic;
    const Formula *claim = realized.proof ? conclusion(realized.proof) : logic->falsity;
    return formula_has_purpose(claim, PURPOSE_REALIZES) || formula_has_purpose(claim, PURPOSE_HOLDS)
               ? realized_formula(logic, claim)
               : claim;
}

const Formula *formula_realized_by(const Realizer *realizer, Realized realized) {
    return formula_expose(realizer->block->logic, written_formula(realizer, realized));
}

Realized realized_as(Realizer *realizer, const Formula *formula, const Term *program,
                     const Derivation *proof) {
    Logic *logic = realizer->block->logic;
    program = !formula_has_content(formula) ? NULL : program ? program : term_bottom(logic);
    return (Realized){
        program,
        proof ? by_restating(realizer->block, proof, claim_of(logic, program, formula)) : NULL};
}

const Derivation *realizer_typing(Realizer *realizer, const Term *program, const Term *type) {
    const Step *outer = realizer_move(realizer, MOVE_TYPING, NULL);
    const Derivation *typed =
        by_typing(realizer->block, program, type, (Derivations){0}, &(Mistyped){0});
    realizer->block->kernel->step = outer;
    return typed;
}

Realized realized_by_equation(Realizer *realizer, Realized realized, const Derivation *equation) {
    Block *block = realizer->block;
    const Term *z = program_fresh(block->logic, "z");
    const Formula *claim = claim_of(block->logic, z, written_formula(realizer, realized));
    return (Realized){side_shown(block, equation, 1),
                      by_congruence(block, z, claim, realized.proof, equation)};
}

Realized realized_by_steps(Realizer *realizer, const Term *term, const Derivation *const *known,
                           size_t count, Realized reduct) {
    Block *block = realizer->block;
    if (count == 0 || !reduct.program || !reduct.proof)
        return reduct;
    const Derivation *step = by_one_step(block, term, known ? *known : NULL);
    reduct = realized_by_steps(realizer, side_shown(block, step, 1), known ? known + 1 : NULL,
                               count - 1, reduct);
    step = by_symmetry(block, step);
    const Step *outer = realizer_move(realizer, MOVE_STEP, NULL);
    ((Move *)block->kernel->step)->known = known ? *known : NULL;
    reduct = realized_by_equation(realizer, reduct, step);
    block->kernel->step = outer;
    return reduct;
}

Realized realized_instances(Realizer *realizer, Realized all, Terms terms) {
    return (Realized){all.program, by_instances(realizer->block, all.proof, terms)};
}

Realized realized_application(Realizer *realizer, Realized function, Realized argument) {
    Block *block = realizer->block;
    const Terms value = {argument.program != NULL, &argument.program};
    if (function.program)
        return (Realized){
            argument.program ? term_call(block->logic, function.program, argument.program)
                             : function.program,
            by_inclusion(block, by_second(block, function.proof), value, argument.proof)};
    const Formula *arrow = shown_by(block, function.proof);
    return (Realized){NULL,
                      arrow->kind == FORMULA_IMPLIES
                          ? by_modus_ponens(block, function.proof,
                                            by_witnesses(block, arrow->left, value, argument.proof))
                          : NULL};
}

Realized realized_pair(Realizer *realizer, const Formula *both, Realized left, Realized right) {
    Block *block = realizer->block;
    const Derivation *parts = by_both(block, left.proof, right.proof);
    if (!left.program || !right.program)
        return realized_as(realizer, both, left.program ? left.program : right.program, parts);
    const Term *pair = realizer_look(
        realizer, NULL, term_form(block->logic, FORMER_PAIR, left.program, right.program));
    return (Realized){pair, by_witnesses(block, claim_of(block->logic, pair, both), pair->arguments,
                                         by_both(block, by_reflexivity(block, pair), parts))};
}

Disjunct open_disjunct(Realizer *realizer, const Derivation *one, const char *name) {
    Block *block = realizer->block;
    const Term *part =
        one && conclusion(one)->kind == FORMULA_EXISTS ? realizer_variable(realizer, name) : NULL;
    one = part ? block_obtain(block, "c", one, part) : one;
    return (Disjunct){by_first(block, one), {part, by_second(block, one)}};
}

Supposing open_implication(Realizer *realizer, const Formula *arrow, const char *label,
                           const char *name) {
    Block *block = realizer->block;
    Supposing supposing = {arrow, block_mark(block), realizer->live};
    arrow = formula_expose(block->logic, arrow);
    if (arrow->kind != FORMULA_IMPLIES)
        return supposing;
    const Term *a = formula_has_content(arrow->left) ? realizer_variable(realizer, name) : NULL;
    const Formula *claim = claim_of(block->logic, a, arrow->left);
    if (a && formula_has_content(arrow))
        block_fix(block, a);
    supposing.argument = (Realized){
        a, a && !formula_has_content(arrow)
               ? block_obtain(block, label,
                              block_suppose(block, "", formula_some(block->logic, a, claim)), a)
               : block_suppose(block, label, claim)};
    return supposing;
}

Realized close_behaviour(Realizer *realizer, const Supposing *supposing, const Term *function,
                         Realized result) {
    realizer->live = supposing->live;
    return (Realized){result.program ? function : NULL,
                      block_conclude(realizer->block, supposing->mark, result.proof)};
}

Realized close_implication(Realizer *realizer, const Supposing *supposing, const Term *function,
                           Realized result) {
    Block *block = realizer->block;
    const Realized maps = close_behaviour(realizer, supposing, function, result);
    const Derivation *proof = maps.proof;
    if (maps.program && proof)
        proof = by_both(
            block,
            realizer_typing(realizer, function, formula_type(block->logic, supposing->arrow)),
            proof);
    return realized_as(realizer, supposing->arrow, function, proof);
}

const Term *abstract_result(Realizer *realizer, const Supposing *supposing, Realized *result) {
    Logic *logic = realizer->block->logic;
    const Term *argument = supposing->argument.program;
    if (!argument || !result->program)
        return result->program;
    const Term *lambda = realizer_look(realizer, NULL, term_bind(logic, argument, result->program));
    if (term_former(lambda) && !lambda->look)
        lambda = term_looking(
            logic, lambda, build_lambda((Builder){logic->arena}, argument->variable->name, NULL));
    *result = realized_by_steps(realizer, term_call(logic, lambda, argument), NULL, 1, *result);
    return lambda;
}
