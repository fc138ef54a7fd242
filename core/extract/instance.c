/* Named programs: one for each derivation and each choice of its Harrop predicate variables. */
#include "core/extract/extraction.h"

#include "core/extract/tau.h"
#include "core/logic/occurrence.h"

#include <string.h>

typedef struct Instance {
    Predicates constants;
    Global *global;
    const struct Instance *next;
} Instance;

typedef VECTOR(const Predicate *) PredicateList;

static Global *find_instance(const Extractor *extractor, const void *owner,
                             PredicateList constants) {
    for (const Instance *known = table_get(&extractor->instances, owner); known;
         known = known->next)
        if (known->constants.count == constants.count &&
            (constants.count == 0 || memcmp(known->constants.items, constants.items,
                                            constants.count * sizeof(Predicate *)) == 0))
            return known->global;
    return NULL;
}

static const char *unused_name(Extractor *extractor, const char *wanted) {
    Arena *arena = extractor->kernel->logic->arena;
    size_t *uses = (size_t *)names_get(&extractor->names, wanted);
    if (uses)
        return text_format(arena, "%s_%zu", wanted, ++*uses);
    names_put(arena, &extractor->names, wanted, arena_copy(arena, &(size_t){1}, sizeof(size_t)));
    return wanted;
}

static Global *add_instance(Extractor *extractor, const void *owner, PredicateList constants,
                            Global draft, bool builds_stream) {
    Logic *logic = extractor->kernel->logic;
    Extraction extraction = {extractor, {constants.count, constants.items}, builds_stream};
    extraction.liberties = draft.liberties = ARENA_NEW(logic->arena, Table);
    draft.unproved = !inference(draft.derivation)->complete;
    if (draft.unproved) /* as a proof of monotonicity never is */
        draft.holes = number_holes(&extraction, statement(owner)->name, draft.derivation);
    draft.body[STAGE_RAW] = extract(&extraction, draft.derivation, 0);
    draft.constants = arena_copy(logic->arena, &extraction.constants, sizeof(Predicates));
    draft.type = tau(logic, conclusion(draft.derivation), extraction.constants);
    arena_release(&extraction.scratch);
    if (!extractor->fault)
        extractor->fault = logic->fault;
    if (extractor->fault)
        return NULL;
    Global *global = arena_copy(logic->arena, &draft, sizeof draft);
    const Instance instance = {extraction.constants, global,
                               table_get(&extractor->instances, owner)};
    table_put(logic->arena, &extractor->instances, owner,
              arena_copy(logic->arena, &instance, sizeof instance));
    VECTOR_PUSH(logic->arena, extractor->made, global);
    return global;
}

Global *theorem_instance(Extractor *extractor, const Fact *theorem, Predicates parameters,
                         Predicates constants) {
    Arena *arena = extractor->kernel->logic->arena;
    const Statement *stated = statement(theorem);
    PredicateList harrop = {0};
    const char *name = stated->name;
    for (size_t i = 0; i < parameters.count; i++)
        if (predicate_is_harrop(parameters.items[i], constants)) {
            VECTOR_PUSH(arena, harrop, stated->parameters.items[i]);
            name = text_format(arena, "%s_harrop_%s", name, stated->parameters.items[i]->name);
        }
    Global *known = find_instance(extractor, theorem, harrop);
    if (known)
        return known;
    const Step *step = inference(stated->proof)->step;
    const Global draft = {name, parameters.count ? GLOBAL_SCHEMA : GLOBAL_THEOREM,
                          .derivation = stated->proof, .where = step ? step->where : (Location){0}};
    return add_instance(extractor, theorem, harrop, draft, false);
}

Global *extract_theorem(Extractor *extractor, const Fact *theorem) {
    const Derivation *proof = statement(theorem)->proof;
    extractor->fault =
        proof && inference(proof)->complete ? NULL : "only a complete derivation has a program";
    return extractor->fault ? NULL
                            : theorem_instance(extractor, theorem, statement(theorem)->parameters,
                                               (Predicates){0});
}

Global *extract_partial(Extractor *extractor, const Fact *theorem) {
    extractor->fault = NULL;
    return theorem_instance(extractor, theorem, statement(theorem)->parameters, (Predicates){0});
}

const Monotonicity *extractor_monotonicity(Extractor *extractor, const Derivation *induction) {
    Arena *arena = extractor->kernel->logic->arena;
    const Predicate *fixed_point = inference(induction)->fixed_point;
    const void *key =
        fixed_point->parameters.count ? (const void *)fixed_point : fixed_point->definition;
    if (!table_get(&extractor->monotonicity, key)) {
        const Monotonicity proved = prove_monotonicity(
            extractor->kernel, extractor->functions,
            fixed_point->parameters.count ? inference(induction)->names : NULL, fixed_point);
        table_put(arena, &extractor->monotonicity, key, arena_copy(arena, &proved, sizeof proved));
    }
    return table_get(&extractor->monotonicity, key);
}

Global *monotonicity_instance(Extractor *extractor, const Monotonicity *monotonicity,
                              Predicates constants, bool smaller_harrop, bool larger_harrop) {
    Logic *logic = extractor->kernel->logic;
    const Predicate *fixed_point = monotonicity->fixed_point;
    if (!monotonicity->proof) {
        extractor->fault = logic->fault ? logic->fault : extractor->kernel->refusal;
        return NULL;
    }
    PredicateList harrop = {0};
    for (size_t i = 0; fixed_point->parameters.count && i < constants.count; i++)
        VECTOR_PUSH(logic->arena, harrop, constants.items[i]);
    if (smaller_harrop)
        VECTOR_PUSH(logic->arena, harrop, monotonicity->smaller);
    if (larger_harrop)
        VECTOR_PUSH(logic->arena, harrop, monotonicity->larger);
    Global *known = find_instance(extractor, monotonicity, harrop);
    if (known)
        return known;
    const char *name =
        unused_name(extractor, text_format(logic->arena, "mon_%s", fixed_point->name));
    const Type *type = tau_of_predicate(logic, fixed_point, constants);
    return add_instance(extractor, monotonicity, harrop,
                        (Global){name, GLOBAL_MONOTONICITY, .derivation = monotonicity->proof},
                        type_spelling(type) == SPELLING_STREAM || type_raced_member(type));
}

Global *extract_monotonicity(Extractor *extractor, const Monotonicity *monotonicity) {
    extractor->fault = NULL;
    return monotonicity_instance(extractor, monotonicity, (Predicates){0}, false, false);
}
