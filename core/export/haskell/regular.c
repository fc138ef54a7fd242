#include "core/export/haskell/regular.h"

#include "core/base/limits.h"

enum { COST_OF_REFINING = 10 }; /* for each shape and round */

typedef VECTOR(Shape *) Shapes;
typedef VECTOR(Tree *) Trees;

Shape *planting_shape(Planting *planting, const Tree *tree) {
    Typer *typer = &planting->typer;
    Shape *shape = table_get_mutable(&planting->shapes, tree);
    if (shape)
        return shape;
    shape = arena_copy(typer->arena, &(Shape){tree->kind, .name = tree->hint}, sizeof(Shape));
    VECTOR_PUSH(typer->arena, typer->shapes, shape);
    table_put(typer->arena, &planting->shapes, tree, shape);
    if (tree->kind == TYPE_VARIABLE)
        table_put(typer->arena, &planting->variables, shape, &tree->variable);
    for (size_t i = 0; i < 2 && tree->part[i]; i++)
        shape->part[i] = planting_shape(planting, tree->part[i]);
    return shape;
}

/* The shapes that stand for themselves. Each gets its place in the list as its order. */
static Shapes list_shapes(Typer *typer) {
    Shapes shapes = {0};
    for (size_t i = 0; i < typer->shapes.count; i++)
        if (!typer->shapes.items[i]->same) {
            typer->shapes.items[i]->order = shapes.count;
            VECTOR_PUSH(typer->arena, shapes, typer->shapes.items[i]);
        }
    return shapes;
}

/* Numbers a type's variables from left to right. An unknown that only labels one side of a sum, as
 * in a program that tests a digit, is better read as 1. */
static void number_variables(Planting *planting, Shapes shapes, Shape *type, bool generalise) {
    Arena *arena = planting->typer.arena;
    size_t *weight = ARENA_ARRAY(arena, size_t, shapes.count);
    bool *seen = ARENA_ARRAY(arena, bool, shapes.count);
    Shapes pending = {0};
    Shapes variables = {0};
    weight[shape_find(type)->order] = 2;
    VECTOR_PUSH(arena, pending, shape_find(type));
    while (pending.count) {
        Shape *shape = VECTOR_POP(pending);
        if (seen[shape->order])
            continue;
        seen[shape->order] = true;
        if (shape->kind == TYPE_VARIABLE)
            VECTOR_PUSH(arena, variables, shape);
        for (size_t i = 2; shape->part[0] && i-- > 0;) {
            weight[shape_find(shape->part[i])->order] += shape->kind == TYPE_SUM ? 0 : 1;
            VECTOR_PUSH(arena, pending, shape_find(shape->part[i]));
        }
    }
    for (size_t i = 0; i < variables.count; i++) {
        const Shape *shape = variables.items[i];
        const size_t number = planting->variables.count;
        if (!table_get(&planting->variables, shape) &&
            (!shape->open || (generalise && weight[shape->order])))
            table_put(arena, &planting->variables, shape,
                      arena_copy(arena, &number, sizeof number));
    }
}

static Tree tree_for(const Planting *planting, const Shape *shape) {
    const size_t *variable = table_get(&planting->variables, shape);
    if (variable)
        return (Tree){TYPE_VARIABLE, .variable = *variable};
    return (Tree){shape->kind == TYPE_VARIABLE ? TYPE_UNIT : shape->kind};
}

/* One round of Moore's algorithm: two shapes stay in a class if their parts are in the same ones.
 * Returns the number of classes. */
static size_t refine(const Planting *planting, Shapes shapes, size_t *classes) {
    Arena scratch = {0};
    NameTable known = {0};
    size_t *next = ARENA_ARRAY(&scratch, size_t, shapes.count);
    for (size_t i = 0; i < shapes.count; i++) {
        Shape *const *part = shapes.items[i]->part;
        const Tree tree = tree_for(planting, shapes.items[i]);
        const char *key = text_format(&scratch, "%d %zu %zu", tree.kind,
                                      part[0] ? classes[shape_find(part[0])->order] : tree.variable,
                                      part[0] ? classes[shape_find(part[1])->order] : 0);
        const size_t *same = names_get(&known, key);
        next[i] = same ? *same : known.table.count;
        if (!same)
            names_put(&scratch, &known, key, &next[i]);
    }
    for (size_t i = 0; i < shapes.count; i++)
        classes[i] = next[i];
    const size_t count = known.table.count;
    arena_release(&scratch);
    return count;
}

/* A walk over a minimal graph, whose text is the same just for the same tree. */
typedef struct Description {
    Buffer text;
    size_t visit, count;
    size_t returns; /* edges back to the start */
    uint64_t variables;
} Description;

static void describe(Description *description, Tree *tree) {
    if (tree->visit == description->visit) {
        description->returns += tree->place == 0;
        buffer_format(&description->text, "#%zu", tree->place);
        return;
    }
    tree->visit = description->visit;
    tree->place = description->count++;
    buffer_format(&description->text, "%c%zu", 'a' + tree->kind, tree->variable);
    if (tree->kind == TYPE_VARIABLE)
        description->variables |= (uint64_t)1 << tree->variable;
    for (size_t i = 0; i < 2 && tree->part[i]; i++)
        describe(description, tree->part[i]);
}

/* Whether `target` lies below a tree, with no knot or stream on the way. */
static bool reaches(Forest *forest, const Tree *tree, const Tree *target) {
    for (size_t i = 0; i < 2 && tree->part[i]; i++) {
        Tree *part = tree->part[i];
        const bool fresh = part->visit != forest->clock && !part->is_knot && !part->is_stream;
        part->visit = forest->clock;
        if (part == target || (fresh && reaches(forest, part, target)))
            return true;
    }
    return false;
}

/* Knots go first where a fixed point was written, and then wherever a cycle still has none. */
static void tie_knots(Forest *forest, Trees cyclic) {
    for (int hinted = 1; hinted >= 0; hinted--)
        for (size_t i = 0; i < cyclic.count; i++) {
            Tree *tree = cyclic.items[i];
            forest->clock++;
            if ((tree->hint != NULL) == hinted)
                tree->is_knot = hinted || reaches(forest, tree, tree);
        }
}

/* Replaces each node of a minimal graph by the forest's, adding those that it lacks. */
static Tree **adopt(Forest *forest, Arena *scratch, Tree *drafts, size_t count) {
    Arena *arena = forest->export->arena;
    Tree **adopted = ARENA_ARRAY(scratch, Tree *, count);
    Trees added = {0};
    Trees cyclic = {0};
    Description description = {.text = {.arena = scratch}};
    for (size_t i = 0; i < count; i++) {
        description.text.length = 0;
        description = (Description){description.text, ++forest->clock};
        describe(&description, &drafts[i]);
        export_spend(forest->export, description.count);
        adopted[i] = (Tree *)names_get(&forest->trees, buffer_text(&description.text));
        if (adopted[i])
            continue;
        Tree *tree = adopted[i] = arena_copy(arena, &drafts[i], sizeof(Tree));
        forest->has_race |= tree->kind == TYPE_RACE;
        tree->variables = description.variables;
        tree->is_stream =
            tree->kind == TYPE_PRODUCT && tree->part[1] == &drafts[i] && description.returns == 1;
        names_put(arena, &forest->trees, text_copy(arena, buffer_text(&description.text)), tree);
        VECTOR_PUSH(scratch, added, tree);
        if (description.returns && !tree->is_stream)
            VECTOR_PUSH(scratch, cyclic, tree);
    }
    for (size_t i = 0; i < added.count; i++)
        for (size_t k = 0; k < 2 && added.items[i]->part[k]; k++)
            added.items[i]->part[k] = adopted[added.items[i]->part[k] - drafts];
    tie_knots(forest, cyclic);
    return adopted;
}

bool plant(Planting *planting, Shape *type, bool generalise) {
    Export *export = planting->forest->export;
    Arena *scratch = planting->typer.arena;
    const Shapes shapes = list_shapes(&planting->typer);
    number_variables(planting, shapes, type, generalise);
    size_t *classes = ARENA_ARRAY(scratch, size_t, shapes.count);
    size_t count = 0;
    for (size_t before = SIZE_MAX; count != before && count <= LIMIT_EXPORT_TYPES &&
                                   export_spend(export, COST_OF_REFINING * shapes.count);) {
        before = count;
        count = refine(planting, shapes, classes);
    }
    if (count > LIMIT_EXPORT_TYPES || planting->variables.count > LIMIT_ARITY)
        export->fault = text_format(export->arena,
                                    "a program passes the limit of %d types or %d type variables",
                                    LIMIT_EXPORT_TYPES, LIMIT_ARITY);
    if (export->fault)
        return false;
    Tree *drafts = ARENA_ARRAY(scratch, Tree, count);
    for (size_t i = 0; i < shapes.count; i++) {
        const Shape *shape = shapes.items[i];
        Tree *draft = &drafts[classes[i]];
        const char *hint = draft->hint ? draft->hint : shape->name;
        const Choice *choice = draft->choice ? draft->choice : shape->choice;
        *draft = tree_for(planting, shape);
        draft->choice = choice;
        draft->hint = hint;
        for (size_t k = 0; k < 2 && shape->part[k]; k++)
            draft->part[k] = &drafts[classes[shape_find(shape->part[k])->order]];
    }
    Tree **adopted = adopt(planting->forest, scratch, drafts, count);
    planting->trees = ARENA_ARRAY(scratch, Tree *, shapes.count);
    for (size_t i = 0; i < shapes.count; i++)
        planting->trees[i] = adopted[classes[i]];
    return !export->fault;
}

Tree *planted(const Planting *planting, Shape *shape) {
    return planting->trees[shape_find(shape)->order];
}

bool tree_is_sum_with_unit(const Tree *tree, int side) {
    return tree->kind == TYPE_SUM && tree->part[side]->kind == TYPE_UNIT;
}

bool tree_is_boolean(const Tree *tree) {
    return tree_is_sum_with_unit(tree, 0) && tree_is_sum_with_unit(tree, 1);
}

bool tree_is_digit(const Tree *tree) {
    return tree_is_sum_with_unit(tree, 1) && tree_is_boolean(tree->part[0]);
}
