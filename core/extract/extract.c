/* ep for the logical rules. Harrop premises and conjuncts are left out wherever they stand. */
#include "core/extract/extraction.h"

#include "core/base/limits.h"
#include "core/extract/labels.h"
#include "core/extract/tau.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

static Logic *logic_of(const Extraction *extraction) {
    return extraction->extractor->kernel->logic;
}

static bool is_harrop(const Extraction *extraction, const Formula *formula) {
    return formula_is_harrop(formula, extraction->constants);
}

/* The conclusion of a premise, with its connective showing. */
static const Formula *exposed(const Extraction *extraction, const Derivation *derivation) {
    return formula_expose(logic_of(extraction), conclusion(derivation));
}

/* The sums with a notation all have a unit on one side. 1 + nat is a number only once closure has
 * made it one. */
static Spelling sum_spelling(const Extraction *extraction, const Formula *either) {
    if (either->kind != FORMULA_OR)
        return SPELLING_PLAIN;
    if (!is_harrop(extraction, either->left) && !is_harrop(extraction, either->right))
        return SPELLING_TAG;
    const Spelling spelling =
        type_spelling(tau(logic_of(extraction), either, extraction->constants));
    return spelling == SPELLING_NATURAL ? SPELLING_TAG : spelling;
}

/* The same program, in which the constructors that it returns are those of a number. */
static const Program *as_number(Arena *arena, const Program *program) {
    if (!program)
        return NULL;
    const Program *const *child = program->child;
    switch (program->kind) {
    case PROGRAM_CONSTRUCTOR:
        return build_constructor((Builder){arena, program->origin}, program->constructor,
                                 SPELLING_NATURAL, child[0], child[1]);
    case PROGRAM_CASE: return program_with(arena, program, child[0], as_number(arena, child[1]));
    case PROGRAM_CLAUSE:
        return program_with(arena, program, as_number(arena, child[0]), as_number(arena, child[1]));
    case PROGRAM_APPLY:
    case PROGRAM_LAMBDA: return program_with(arena, program, as_number(arena, child[0]), child[1]);
    default: return program;
    }
}

static bool closes_number(const Extraction *extraction, const Derivation *function) {
    const Inference *last = inference(function);
    while (last->rule == RULE_FORALL_ELIM)
        last = inference(last->premises[0]);
    return last->rule == RULE_CLOSURE &&
           type_spelling(tau_of_predicate(logic_of(extraction), last->fixed_point,
                                          extraction->constants)) == SPELLING_NATURAL;
}

/* The part of a formula that has its content, without ∃ and Harrop conjuncts. */
static const Formula *content_of(const Extraction *extraction, const Formula *formula) {
    for (;;) {
        formula = formula_expose(logic_of(extraction), formula);
        if (formula->kind == FORMULA_EXISTS)
            formula = formula->body;
        else if (formula->kind == FORMULA_AND && is_harrop(extraction, formula->left))
            formula = formula->right;
        else if (formula->kind == FORMULA_AND && is_harrop(extraction, formula->right))
            formula = formula->left;
        else
            return formula;
    }
}

/* Whether the realizer of a conjunction is a cell: an element, and a stream of such elements. */
static bool is_cell(const Extraction *extraction, const Formula *first, const Formula *second) {
    Logic *logic = logic_of(extraction);
    second = content_of(extraction, second);
    if (second->kind != FORMULA_ATOM || !predicate_is(second->predicate, DEFINITION_GREATEST))
        return false;
    const Type *stream = tau(logic, second, extraction->constants);
    return stream->kind == TYPE_FIX && type_spelling(stream) == SPELLING_STREAM &&
           type_is_like(stream->right->left, tau(logic, first, extraction->constants));
}

const char *variable_name(const Assumption *assumption) {
    const char *name = hypothesis(assumption)->name;
    return *name == '(' || *name == '_' ? "u" : *name ? name : "c";
}

static const Program *extract_pair(Extraction *extraction, Builder builder, const Inference *last,
                                   size_t binders) {
    const Derivation *left = last->premises[0];
    const Derivation *right = last->premises[1];
    if (is_harrop(extraction, conclusion(left)) || is_harrop(extraction, conclusion(right)))
        return extract(extraction, is_harrop(extraction, conclusion(left)) ? right : left, binders);
    const Program *first = extract(extraction, left, binders);
    const bool cell = (extraction->builds_stream && (conclusion(right)->traits & HAS_VARIABLE)) ||
                      is_cell(extraction, conclusion(left), conclusion(right));
    return build_constructor(builder, CONSTRUCTOR_PAIR, cell ? SPELLING_STREAM : SPELLING_PLAIN,
                             first, extract(extraction, right, binders));
}

/* No step of a file stands behind mon, so its parts are named for their roles. */
static const char *part_label(const Extraction *extraction, const Derivation *conjunct) {
    const Inference *last = inference(conjunct);
    if (last->step)
        return conjunct_label(logic_of(extraction), conjunct, extraction->constants);
    const Formula *content = content_of(extraction, last->conclusion);
    if (content->kind == FORMULA_ATOM && content->predicate->kind == PREDICATE_VARIABLE &&
        last->rule == RULE_AND_RIGHT)
        return "rest";
    return extraction->builds_stream && last->rule == RULE_AND_LEFT ? "first" : NULL;
}

static const Program *extract_projection(Extraction *extraction, Builder builder,
                                         const Inference *last, size_t binders) {
    const Formula *both = exposed(extraction, last->premises[0]);
    const Program *pair = extract(extraction, last->premises[0], binders);
    if (both->kind != FORMULA_AND ||
        is_harrop(extraction, last->rule == RULE_AND_LEFT ? both->right : both->left))
        return pair;
    return build_part(
        builder, is_cell(extraction, both->left, both->right) ? SPELLING_STREAM : SPELLING_TUPLE,
        last->rule == RULE_AND_RIGHT, part_label(extraction, builder.origin), pair);
}

/* C(a) → ep(e) * a */
static const Program *extract_clause(Extraction *extraction, Constructor constructor,
                                     const Derivation *branch, size_t binders,
                                     const Program *next) {
    const Builder builder = {logic_of(extraction)->arena, branch};
    const Formula *arrow = exposed(extraction, branch);
    const Program *body = extract(extraction, branch, binders + 1);
    const char *name = constructor == CONSTRUCTOR_LEFT ? "a" : "b";
    if (arrow->kind == FORMULA_IMPLIES && !is_harrop(extraction, arrow->left))
        body = build_apply(builder, body, build_variable(builder, 0));
    return build_clause(builder, constructor, &name, body, next);
}

static const Program *extract_case(Extraction *extraction, Builder builder, const Inference *last,
                                   size_t binders) {
    const Program *scrutinee = extract(extraction, last->premises[0], binders);
    const Program *right =
        extract_clause(extraction, CONSTRUCTOR_RIGHT, last->premises[2], binders, NULL);
    return build_case(
        builder, sum_spelling(extraction, exposed(extraction, last->premises[0])), scrutinee,
        extract_clause(extraction, CONSTRUCTOR_LEFT, last->premises[1], binders, right));
}

static const Program *extract_function(Extraction *extraction, Builder builder,
                                       const Inference *last, size_t binders) {
    if (is_harrop(extraction, hypothesis(last->assumption)->formula))
        return extract(extraction, last->premises[0], binders);
    table_put(&extraction->scratch, &extraction->levels, last->assumption,
              arena_copy(&extraction->scratch, &binders, sizeof binders));
    const Program *lambda = build_lambda(builder, variable_name(last->assumption),
                                         extract(extraction, last->premises[0], binders + 1));
    /* No step of a file stands behind the names in a proof of monotonicity. */
    return last->step ? program_labelled(builder.arena, lambda, 0,
                                         assumption_label(logic_of(extraction), last->assumption,
                                                          extraction->constants))
                      : lambda;
}

static const Program *extract_application(Extraction *extraction, Builder builder,
                                          const Derivation *function, const Derivation *argument,
                                          size_t binders) {
    const Program *applied = extract(extraction, function, binders);
    if (is_harrop(extraction, conclusion(argument)))
        return applied;
    const Program *value = extract(extraction, argument, binders);
    return build_apply(builder, applied,
                       closes_number(extraction, function) ? as_number(builder.arena, value)
                                                           : value);
}

static const Program *extract_inference(Extraction *extraction, Builder builder, size_t binders) {
    const Inference *last = inference(builder.origin);
    const Global *global = NULL;
    switch (last->rule) {
    case RULE_ASSUMPTION:
        return build_variable(
            builder,
            binders - 1 - *(const size_t *)table_get(&extraction->levels, last->assumption));
    case RULE_THEOREM:
        global = theorem_instance(extraction->extractor, last->fact, last->parameters,
                                  extraction->constants);
        return global ? build_global(builder, global) : build_bottom(builder);
    case RULE_CONGRUENCE:
    case RULE_FORALL_INTRO:
    case RULE_FORALL_ELIM:
    case RULE_EXISTS_INTRO: return extract(extraction, last->premises[0], binders);
    case RULE_AND_INTRO: return extract_pair(extraction, builder, last, binders);
    case RULE_AND_LEFT:
    case RULE_AND_RIGHT: return extract_projection(extraction, builder, last, binders);
    case RULE_OR_LEFT:
    case RULE_OR_RIGHT:
        return build_constructor(builder,
                                 last->rule == RULE_OR_LEFT ? CONSTRUCTOR_LEFT : CONSTRUCTOR_RIGHT,
                                 sum_spelling(extraction, exposed(extraction, builder.origin)),
                                 extract(extraction, last->premises[0], binders), NULL);
    case RULE_OR_ELIM: return extract_case(extraction, builder, last, binders);
    case RULE_IMPLIES_INTRO: return extract_function(extraction, builder, last, binders);
    case RULE_IMPLIES_ELIM:
        return extract_application(extraction, builder, last->premises[0], last->premises[1],
                                   binders);
    case RULE_EXISTS_ELIM:
        return extract_application(extraction, builder, last->premises[1], last->premises[0],
                                   binders);
    case RULE_CLOSURE:
    case RULE_COCLOSURE: return build_lambda(builder, "a", build_variable(builder, 0));
    default: /* the other rules without recursion conclude only Harrop formulas */
        return extract_recursion(extraction, builder.origin, binders);
    }
}

const Program *extract(Extraction *extraction, const Derivation *derivation, size_t binders) {
    Extractor *extractor = extraction->extractor;
    const Builder builder = {logic_of(extraction)->arena, derivation};
    if (extractor->fault || !logic_spend(logic_of(extraction)))
        return build_bottom(builder);
    if (is_harrop(extraction, conclusion(derivation)))
        return build_nil(builder);
    const Program *program = ++extractor->depth <= LIMIT_PROOF_HEIGHT
                                 ? extract_inference(extraction, builder, binders)
                                 : NULL;
    extractor->depth--;
    if (program && program->height <= LIMIT_PROGRAM_HEIGHT)
        return program;
    if (!extractor->fault)
        extractor->fault = text_format(
            builder.arena, "with the proofs that it instantiates, it passes the limit of %d levels",
            program ? LIMIT_PROGRAM_HEIGHT : LIMIT_PROOF_HEIGHT);
    return build_bottom(builder);
}
