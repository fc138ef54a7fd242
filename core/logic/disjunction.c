#include "core/logic/disjunction.h"

#include "core/base/text.h"

/* The first and the last definition on the way to a disjunction. */
typedef struct Way {
    const Definition *first, *last;
} Way;

/* From here on, the formula or predicate is one that holds a disjunction. */
static Way follow_formula(Way way, const Formula *formula);

static Way follow_predicate(Way way, const Predicate *predicate) {
    if (predicate->kind == PREDICATE_ABSTRACTION)
        return follow_formula(way, predicate->body);
    const Definition *definition = predicate->definition;
    for (size_t i = 0; i < predicate->parameters.count; i++)
        if (definition->occurrences[i] &&
            (predicate->parameters.items[i]->traits & HAS_DISJUNCTION))
            return follow_predicate(way, predicate->parameters.items[i]);
    return follow_formula((Way){way.first ? way.first : definition, definition}, definition->body);
}

static Way follow_formula(Way way, const Formula *formula) {
    if (formula->kind == FORMULA_OR)
        return way;
    if (formula->kind == FORMULA_ATOM)
        return follow_predicate(way, formula->predicate);
    if (formula_is_quantifier(formula))
        return follow_formula(way, formula->body);
    return follow_formula(way,
                          formula->left->traits & HAS_DISJUNCTION ? formula->left : formula->right);
}

const char *disjunction_place(Arena *arena, const Formula *formula) {
    const Way way = (formula->traits & (HAS_DISJUNCTION | HAS_REALIZER)) == HAS_DISJUNCTION
                        ? follow_formula((Way){0}, formula)
                        : (Way){0};
    if (!way.last)
        return NULL;
    if (way.last->kind == DEFINITION_WHEN || way.last->kind == DEFINITION_CONC)
        return text_format(arena, "%s has content, and so counts as a disjunction", way.last->name);
    const char *place =
        text_format(arena, "the disjunction is in the definition of %s", way.last->name);
    return way.first == way.last ? place
                                 : text_format(arena, "%s, which %s uses", place, way.first->name);
}
