/* ep for the logical rules. Harrop premises and conjuncts are left out wherever they stand. */
#include "core/extract/extraction.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/extract/labels.h"
#include "core/extract/notation.h"
#include "core/logic/substitute.h"
#include "core/program/hole.h"

/* The conclusion of a premise, with its connective showing. */
static const Formula *exposed(const Extraction *extraction, const Derivation *derivation) {
    return formula_expose(logic_of(extraction), conclusion(derivation));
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
                      realizer_is_cell(extraction, conclusion(left), conclusion(right));
    return build_constructor(builder, CONSTRUCTOR_PAIR, cell ? SPELLING_STREAM : SPELLING_PLAIN,
                             first, extract(extraction, right, binders));
}

static const Program *extract_projection(Extraction *extraction, Builder builder,
                                         const Inference *last, size_t binders) {
    const Formula *both = exposed(extraction, last->premises[0]);
    const Program *pair = extract(extraction, last->premises[0], binders);
    if (both->kind != FORMULA_AND ||
        is_harrop(extraction, last->rule == RULE_AND_LEFT ? both->right : both->left))
        return pair;
    return build_part(builder,
                      realizer_is_cell(extraction, both->left, both->right) ? SPELLING_STREAM
                                                                            : SPELLING_TUPLE,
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
    case RULE_HOLE: return build_hole(builder, table_get(&extraction->holes, builder.origin));
    case RULE_CLOSURE:
    case RULE_COCLOSURE: return build_lambda(builder, "a", build_variable(builder, 0));
    default: /* the other rules of IFP conclude only Harrop formulas */
        return (last->fixed_point ? extract_recursion
                                  : extract_concurrent)(extraction, builder.origin, binders);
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
