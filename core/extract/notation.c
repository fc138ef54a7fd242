#include "core/extract/notation.h"

#include "core/extract/labels.h"
#include "core/extract/tau.h"
#include "core/logic/substitute.h"

/* The sums with a notation all have a unit on one side. 1 + nat is a number only once closure has
 * made it one. */
Spelling sum_spelling(const Extraction *extraction, const Formula *either) {
    if (either->kind != FORMULA_OR)
        return SPELLING_PLAIN;
    if (!is_harrop(extraction, either->left) && !is_harrop(extraction, either->right))
        return SPELLING_TAG;
    const Spelling spelling =
        type_spelling(tau(logic_of(extraction), either, extraction->constants));
    return spelling == SPELLING_NATURAL ? SPELLING_TAG : spelling;
}

const Program *as_number(Arena *arena, const Program *program) {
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

bool closes_number(const Extraction *extraction, const Derivation *function) {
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

bool realizer_is_cell(const Extraction *extraction, const Formula *first, const Formula *second) {
    Logic *logic = logic_of(extraction);
    second = content_of(extraction, second);
    if (second->kind != FORMULA_ATOM || !predicate_is(second->predicate, DEFINITION_GREATEST))
        return false;
    const Type *stream = tau(logic, second, extraction->constants);
    const Type *member = stream->kind == TYPE_FIX && type_spelling(stream) == SPELLING_STREAM
                             ? stream->right->left
                             : type_raced_member(stream);
    return member && type_is_like(member, tau(logic, first, extraction->constants));
}

static size_t count_conjuncts(Logic *logic, const Formula *formula, const Predicate *predicate) {
    formula = formula_expose(logic, formula);
    if (formula->kind == FORMULA_AND)
        return count_conjuncts(logic, formula->left, predicate) +
               count_conjuncts(logic, formula->right, predicate);
    return formula->kind == FORMULA_ATOM && formula->predicate == predicate;
}

/* The side of a subtree, where a conjunction has just two conjuncts of this predicate; or NULL. */
static const char *subtree_label(Logic *logic, const Inference *last, const Predicate *predicate) {
    size_t before = 0, after = 0;
    for (; last->rule == RULE_AND_LEFT || last->rule == RULE_AND_RIGHT;
         last = inference(last->premises[0])) {
        const Formula *both = formula_expose(logic, conclusion(last->premises[0]));
        if (both->kind != FORMULA_AND)
            return NULL;
        if (last->rule == RULE_AND_LEFT)
            after += count_conjuncts(logic, both->right, predicate);
        else
            before += count_conjuncts(logic, both->left, predicate);
    }
    return before + after != 1 ? NULL : before ? "right" : "left";
}

/* No step of a file stands behind mon, so its parts are named for their roles. */
const char *part_label(const Extraction *extraction, const Derivation *conjunct) {
    const Inference *last = inference(conjunct);
    if (last->step)
        return conjunct_label(logic_of(extraction), conjunct, extraction->constants);
    const Formula *content = content_of(extraction, last->conclusion);
    if (content->kind == FORMULA_ATOM && content->predicate->kind == PREDICATE_VARIABLE) {
        const char *side = subtree_label(logic_of(extraction), last, content->predicate);
        if (side || last->rule == RULE_AND_RIGHT)
            return side ? side : "rest";
    }
    return extraction->builds_stream && last->rule == RULE_AND_LEFT ? "first" : NULL;
}
