/* ep for the six rules of induction and coinduction.
 *
 * A realizer of A → B is a function if A has content, and otherwise is itself a realizer of B.
 * Building every composition through `call` and `abstract` covers all the Harrop cases at once. */
#include "core/extract/extraction.h"

#include "core/extract/liberty.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

/* The realizer of a Harrop formula, which is never built. */
#define ABSENT NULL

static const Program *call(Builder builder, const Program *map, const Program *argument) {
    return argument == ABSENT ? map : build_apply(builder, map, argument);
}

static const Program *abstract(Builder builder, bool has_argument, const char *name,
                               const Program *body) {
    return has_argument ? build_lambda(builder, name, body) : body;
}

static const Program *pair(Builder builder, const Program *first, const Program *second) {
    if (first == ABSENT || second == ABSENT)
        return first == ABSENT ? second : first;
    return build_constructor(builder, CONSTRUCTOR_PAIR, SPELLING_PLAIN, first, second);
}

/* [M + id] = λc. case c of {Left(a) → M a; Right(b) → b}, given M a under those two binders. */
static const Program *or_identity(Builder builder, const Program *if_left) {
    static const char *const names[] = {"a", "b"};
    const Program *right =
        build_clause(builder, CONSTRUCTOR_RIGHT, &names[1], build_variable(builder, 0), NULL);
    return build_lambda(builder, "c",
                        build_case(builder, SPELLING_PLAIN, build_variable(builder, 0),
                                   build_clause(builder, CONSTRUCTOR_LEFT, names, if_left, right)));
}

/* The parts of f = rec (λf. λa. …), where a realizes the left side of the inclusion. */
typedef struct Recursion {
    Builder builder;
    Rule rule;
    bool has_argument;
    bool image_has_content; /* Φ(P) */
    const Program *step;    /* s */
    const Program *mon;
} Recursion;

/* f, from under this many further binders. */
static const Program *self(const Recursion *recursion, size_t binders) {
    return build_variable(recursion->builder, binders + recursion->has_argument);
}

static const Program *argument(const Recursion *recursion) {
    return recursion->has_argument ? build_variable(recursion->builder, 0) : ABSENT;
}

/* IND: s ∘ mon f    SI: s ∘ mon ⟨f, id⟩    HSI: s ∘ ⟨mon f, id⟩ */
static const Program *induction_body(const Recursion *recursion) {
    const Builder builder = recursion->builder;
    const Program *map = self(recursion, 0);
    if (recursion->rule == RULE_STRONG_INDUCTION && recursion->has_argument)
        map = build_lambda(builder, "b",
                           pair(builder,
                                build_apply(builder, self(recursion, 1), argument(recursion)),
                                argument(recursion)));
    const Program *layer =
        recursion->image_has_content
            ? call(builder, build_apply(builder, recursion->mon, map), argument(recursion))
            : ABSENT;
    if (recursion->rule == RULE_HALF_STRONG_INDUCTION)
        layer = pair(builder, layer, argument(recursion));
    return call(builder, recursion->step, layer);
}

/* COIND: mon f ∘ s    SCI: mon [f + id] ∘ s    HSCI: [mon f + id] ∘ s */
static const Program *coinduction_body(const Recursion *recursion) {
    const Builder builder = recursion->builder;
    const Program *map = NULL;
    if (recursion->rule == RULE_HALF_STRONG_COINDUCTION)
        map = or_identity(
            builder, build_apply(builder, build_apply(builder, recursion->mon, self(recursion, 2)),
                                 build_variable(builder, 0)));
    else if (recursion->rule == RULE_STRONG_COINDUCTION)
        map = build_apply(
            builder, recursion->mon,
            or_identity(builder, call(builder, self(recursion, 2), argument(recursion))));
    else
        map = build_apply(builder, recursion->mon, self(recursion, 0));
    return build_apply(builder, map, call(builder, recursion->step, argument(recursion)));
}

/* What the premise's author called its assumption. */
static const char *argument_name(const Derivation *premise) {
    while (inference(premise)->rule == RULE_FORALL_INTRO)
        premise = inference(premise)->premises[0];
    return inference(premise)->rule == RULE_IMPLIES_INTRO
               ? variable_name(inference(premise)->assumption)
               : "a";
}

/* How many premises with content a formula starts with. */
static size_t count_parameters(const Extraction *extraction, const Formula *formula) {
    formula = formula_expose(logic_of(extraction), formula);
    if (formula->kind == FORMULA_FORALL)
        return count_parameters(extraction, formula->body);
    return formula->kind == FORMULA_IMPLIES ? !is_harrop(extraction, formula->left) +
                                                  count_parameters(extraction, formula->right)
                                            : 0;
}

static void offer_parameters(Extraction *extraction, const Derivation *induction,
                             bool has_argument) {
    Logic *logic = logic_of(extraction);
    const Predicate *motive = inference(induction)->predicate;
    const Formula *body =
        motive->kind == PREDICATE_ABSTRACTION
            ? motive->body
            : formula_atom(logic, motive,
                           variables_as_terms(logic, predicate_variables(logic, motive)));
    const Liberty liberty = {.own = has_argument, .most = count_parameters(extraction, body)};
    if (liberty.most)
        table_put(logic->arena, extraction->liberties, induction,
                  arena_copy(logic->arena, &liberty, sizeof liberty));
}

const Program *extract_recursion(Extraction *extraction, const Derivation *induction,
                                 size_t binders) {
    Extractor *extractor = extraction->extractor;
    Logic *logic = extractor->kernel->logic;
    const Inference *last = inference(induction);
    const Builder builder = {logic->arena, induction};
    const bool least = rule_is_induction(last->rule);
    const bool left_harrop =
        predicate_is_harrop(least ? last->fixed_point : last->predicate, extraction->constants);
    Recursion recursion = {builder, last->rule, !left_harrop};
    recursion.image_has_content = !predicate_is_harrop(
        operator_apply(logic, last->fixed_point, last->predicate), extraction->constants);
    if (recursion.image_has_content) {
        /* X is the left side, or in SCI a union, and Y always has content. */
        const Global *mon = monotonicity_instance(
            extractor, extractor_monotonicity(extractor, induction), extraction->constants,
            left_harrop && last->rule != RULE_STRONG_COINDUCTION, false);
        recursion.mon = mon ? build_global(builder, mon) : NULL;
    }
    if (extractor->fault || logic->fault)
        return build_bottom(builder);
    if (least)
        offer_parameters(extraction, induction, recursion.has_argument);
    recursion.step = extract(extraction, last->premises[0], binders + 1 + recursion.has_argument);
    const Program *body = least ? induction_body(&recursion) : coinduction_body(&recursion);
    return build_rec(builder, build_lambda(builder, "f",
                                           abstract(builder, recursion.has_argument,
                                                    argument_name(last->premises[0]), body)));
}
