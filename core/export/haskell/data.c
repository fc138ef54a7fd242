#include "core/export/haskell/data.h"

#include "core/export/haskell/named.h"
#include "core/export/haskell/names.h"

/* General types against an actual one. `self` is the data type being tried for `knot`, if any. */
typedef struct Match {
    Haskell *haskell;
    const Tree *self, *knot;
    const Tree **bound;
} Match;

static bool match(const Match *state, const Tree *general, const Tree *actual);

static bool match_parts(const Match *state, const Tree *general, const Tree *actual) {
    return general->kind == actual->kind && general->is_stream == actual->is_stream &&
           match(state, general->part[0], actual->part[0]) &&
           (general->is_stream || match(state, general->part[1], actual->part[1]));
}

static bool match_knots(const Match *state, const Tree *general, const Tree *actual) {
    const DataUse *wide = haskell_data_use(state->haskell, general);
    const DataUse *narrow = haskell_data_use(state->haskell, actual);
    bool same = wide->data && wide->data == narrow->data;
    for (size_t i = 0; same && i < LIMIT_ARITY; i++)
        same = !wide->arguments[i] || match(state, wide->arguments[i], narrow->arguments[i]);
    return same;
}

static bool match(const Match *state, const Tree *general, const Tree *actual) {
    if (!export_spend(state->haskell->export, 1))
        return false;
    if (general == state->self)
        return actual == state->knot;
    if (general->kind == TYPE_VARIABLE) {
        if (!state->bound[general->variable])
            state->bound[general->variable] = actual;
        return state->bound[general->variable] == actual;
    }
    if (!general->variables)
        return general == actual;
    return general->is_knot == actual->is_knot &&
           (general->is_knot ? match_knots : match_parts)(state, general, actual);
}

bool haskell_type_fits(Haskell *haskell, const Tree *general, const Tree *actual) {
    const Tree *bound[LIMIT_ARITY] = {0};
    return general == actual || match(&(Match){haskell, .bound = bound}, general, actual);
}

typedef VECTOR(const Tree *) Trees;

/* A tree and all below it, each once. */
static Trees trees_under(Haskell *haskell, Arena *scratch, const Tree *root) {
    Table seen = {0};
    Trees trees = {0};
    VECTOR_PUSH(scratch, trees, root);
    table_put(scratch, &seen, root, root);
    for (size_t i = 0; i < trees.count; i++)
        for (size_t k = 0; k < 2 && trees.items[i]->part[k]; k++) {
            const Tree *part = trees.items[i]->part[k];
            if (!table_get(&seen, part))
                VECTOR_PUSH(scratch, trees, part);
            table_put(scratch, &seen, part, part);
        }
    export_spend(haskell->export, trees.count);
    return trees;
}

/* An argument that leads back to the knot would make its Haskell type infinite. */
static bool has_finite_arguments(Haskell *haskell, const Tree *const *arguments, const Tree *knot) {
    Arena scratch = {0};
    bool finite = true;
    for (size_t i = 0; finite && i < LIMIT_ARITY; i++) {
        const Trees below =
            arguments[i] ? trees_under(haskell, &scratch, arguments[i]) : (Trees){0};
        for (size_t k = 0; k < below.count; k++)
            finite &= below.items[k] != knot;
    }
    arena_release(&scratch);
    return finite;
}

/* Only a type of the same predicate is tried, so that every fixed point keeps its own name. */
static bool is_instance(Haskell *haskell, const Tree *knot, const DataType *data, DataUse *use) {
    const Tree *general = data->tree;
    if (!general->variables ||
        (knot->hint && !(general->hint && text_equal(knot->hint, general->hint))))
        return false;
    DataUse found = {data};
    if (!match_parts(&(Match){haskell, general, knot, found.arguments}, general, knot) ||
        !has_finite_arguments(haskell, found.arguments, knot))
        return false;
    *use = found;
    return true;
}

static void declare(Haskell *haskell, const Tree *knot, DataUse *use) {
    Arena *arena = haskell->export->arena;
    DataType *data = ARENA_NEW(arena, DataType);
    const char *name = haskell_name(haskell, knot->hint ? knot->hint : "Fix", true);
    *data = (DataType){knot, name, {name}};
    if (haskell_can_name(knot->choice, knot)) {
        data->choice = knot->choice;
        data->roll = haskell_name(haskell, text_format(arena, "roll%s", name), false);
        data->unroll = haskell_name(haskell, text_format(arena, "unroll%s", name), false);
    }
    for (int i = 0; !data->choice && knot->kind == TYPE_SUM && i < 2; i++)
        data->constructors[i] =
            haskell_name(haskell, text_format(arena, "%s%s", name, i ? "Right" : "Left"), true);
    VECTOR_PUSH(arena, haskell->declared, data);
    use->data = data;
    Arena scratch = {0};
    const Trees below = knot->variables ? trees_under(haskell, &scratch, knot) : (Trees){0};
    for (size_t i = 0; i < below.count; i++)
        if (below.items[i]->kind == TYPE_VARIABLE)
            use->arguments[below.items[i]->variable] = below.items[i];
    arena_release(&scratch);
}

const DataUse *haskell_data_use(Haskell *haskell, const Tree *knot) {
    static const DataType natural = {NULL, "Nat", {"Z", "Succ"}};
    static const DataUse natural_use = {&natural};
    if (tree_is_sum_with_unit(knot, 0) && knot->part[1] == knot)
        return &natural_use;
    DataUse *use = table_get_mutable(&haskell->data_uses, knot);
    if (use)
        return use;
    /* Until it is settled it has no data type, so a match that comes round to it fails. */
    use = ARENA_NEW(haskell->export->arena, DataUse);
    table_put(haskell->export->arena, &haskell->data_uses, knot, use);
    for (size_t i = 0; i < haskell->declared.count; i++)
        if (is_instance(haskell, knot, haskell->declared.items[i], use))
            return use;
    declare(haskell, knot, use);
    return use;
}

const DataType *haskell_data_type(Haskell *haskell, const Tree *knot) {
    return haskell_data_use(haskell, knot)->data;
}
