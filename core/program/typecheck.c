#include "core/program/typecheck.h"

#include "core/base/limits.h"
#include "core/program/hole.h"

const char TYPE_MISMATCH[] = "a term is used at a type that it does not have";

/* The types of the bound variables, innermost first. */
typedef struct Context {
    Shape *shape;
    const struct Context *outer;
} Context;

static void fail(Typer *typer, const Program *culprit, const char *fault) {
    if (!typer->fault) {
        typer->fault = fault;
        typer->culprit = culprit;
    }
}

Shape *shape_find(Shape *shape) {
    while (shape->same) {
        if (shape->same->same)
            shape->same = shape->same->same;
        shape = shape->same;
    }
    return shape;
}

static Shape *shape_new(Typer *typer, TypeKind kind, Shape *left, Shape *right) {
    Shape *shape = arena_copy(typer->arena, &(Shape){kind, .part = {left, right}}, sizeof(Shape));
    VECTOR_PUSH(typer->arena, typer->shapes, shape);
    if (typer->shapes.count > LIMIT_TYPING_WORK)
        fail(typer, NULL, "typing it passes the limit on work");
    return shape;
}

static Shape *unknown(Typer *typer) {
    Shape *shape = shape_new(typer, TYPE_VARIABLE, NULL, NULL);
    shape->open = true;
    return shape;
}

/* Nodes are merged before their parts are, so that this ends on cycles. */
static bool unify(Typer *typer, Shape *a, Shape *b) {
    typer->unifying.count = 0;
    for (;;) {
        a = shape_find(a);
        b = shape_find(b);
        Shape *kept = a->open ? b : a;
        Shape *merged = a->open ? a : b;
        if (a != b && !merged->open && (a->kind != b->kind || a->kind == TYPE_VARIABLE))
            return false;
        if (a != b) {
            merged->same = kept;
            kept->name = kept->name ? kept->name : merged->name;
            kept->choice = kept->choice ? kept->choice : merged->choice;
            for (size_t i = 0; i < 2 && merged->part[i]; i++) {
                VECTOR_PUSH(typer->arena, typer->unifying, kept->part[i]);
                VECTOR_PUSH(typer->arena, typer->unifying, merged->part[i]);
            }
        }
        if (typer->unifying.count == 0)
            return true;
        a = VECTOR_POP(typer->unifying);
        b = VECTOR_POP(typer->unifying);
    }
}

static Shape *translate(Typer *typer, const Type *type, Table *variables, bool open) {
    if (!type)
        return NULL;
    if (type->kind == TYPE_FIX) {
        /* ROLL and UNROLL: α is the very node of the body. */
        Shape *self = unknown(typer);
        self->name = type->left->name;
        table_put(typer->arena, variables, type->left, self);
        unify(typer, self, translate(typer, type->right, variables, open));
        return self;
    }
    if (type->kind != TYPE_VARIABLE) {
        Shape *left = translate(typer, type->left, variables, open);
        Shape *shape =
            shape_new(typer, type->kind, left,
                      type->right ? translate(typer, type->right, variables, open) : left);
        shape->choice = type->choice;
        return shape;
    }
    Shape *variable = table_get_mutable(variables, type);
    if (!variable) {
        variable = unknown(typer);
        variable->open = open;
        variable->name = open ? NULL : type->name;
        table_put(typer->arena, variables, type, variable);
    }
    return variable;
}

Shape *shape_of_type(Typer *typer, const Type *type) {
    return translate(typer, type, &(Table){0}, false);
}

static void require(Typer *typer, const Program *program, Shape *wanted, Shape *actual) {
    if (!unify(typer, wanted, actual))
        fail(typer, program, TYPE_MISMATCH);
}

/* Requires a type of this kind, and gives it back with its parts. */
static Shape *require_form(Typer *typer, const Program *program, Shape *shape, TypeKind kind) {
    if (shape_find(shape)->kind == kind)
        return shape_find(shape);
    Shape *left = kind == TYPE_UNIT ? NULL : unknown(typer);
    Shape *form = shape_new(typer, kind, left, !left || kind == TYPE_RACE ? left : unknown(typer));
    require(typer, program, shape, form);
    return form;
}

static TypeKind kind_built_by(Constructor constructor) {
    return constructor == CONSTRUCTOR_NIL    ? TYPE_UNIT
           : constructor == CONSTRUCTOR_PAIR ? TYPE_PRODUCT
           : constructor == CONSTRUCTOR_AMB  ? TYPE_RACE
                                             : TYPE_SUM;
}

static const Typing *check(Typer *typer, const Program *program, Shape *shape,
                           const Context *context);

static const Typing *check_clauses(Typer *typer, const Program *clause, Shape *scrutinee,
                                   Shape *shape, const Context *context) {
    if (!clause)
        return NULL;
    /* ▷ as it is written by hand has a clause for each constructor, and waits for any type. */
    const bool waits_for_any = !clause->origin && clause->spelling == SPELLING_WAIT;
    const Shape *form = require_form(typer, clause, waits_for_any ? unknown(typer) : scrutinee,
                                     kind_built_by(clause->constructor));
    const Context first = {form->part[clause->constructor == CONSTRUCTOR_RIGHT], context};
    const Context second = {form->part[1], &first};
    const Context *const inner[] = {context, &first, &second};
    Typing typing = {
        clause,
        shape,
        {check(typer, clause->child[0], shape, inner[constructor_arity(clause->constructor)])}};
    typing.child[1] = check_clauses(typer, clause->child[1], scrutinee, shape, context);
    return arena_copy(typer->arena, &typing, sizeof typing);
}

/* nat = 1 + nat, and 3^ω = 3 × 3^ω */
static Shape *literal_shape(Typer *typer, const Program *literal) {
    Shape *unit = shape_new(typer, TYPE_UNIT, NULL, NULL);
    Shape *shape = shape_new(typer, TYPE_SUM, unit, unit);
    if (literal->kind == PROGRAM_DIGITS)
        shape = shape_new(typer, TYPE_PRODUCT, shape_new(typer, TYPE_SUM, shape, unit), NULL);
    return shape->part[1] = shape;
}

static void check_node(Typer *typer, Typing *typing, const Context *context) {
    const Program *program = typing->program;
    Shape *shape = typing->shape;
    Shape *other = NULL;
    switch ((ProgramKind)program->kind) {
    case PROGRAM_VARIABLE:
        for (size_t i = 0; context && i < program->index; i++)
            context = context->outer;
        if (context)
            require(typer, program, shape, context->shape);
        else
            fail(typer, program, "a variable is not bound");
        break;
    case PROGRAM_CONSTRUCTOR:
        other = require_form(typer, program, shape, kind_built_by(program->constructor));
        for (unsigned i = 0; i < constructor_arity(program->constructor); i++)
            typing->child[i] =
                check(typer, program->child[i],
                      other->part[i || program->constructor == CONSTRUCTOR_RIGHT], context);
        break;
    case PROGRAM_CASE:
        if (!program_clause(program, CONSTRUCTOR_PAIR) &&
            !program_clause(program, CONSTRUCTOR_AMB) &&
            !(program_clause(program, CONSTRUCTOR_NIL) &&
              program->child[1]->spelling == SPELLING_WAIT) &&
            !(program_clause(program, CONSTRUCTOR_LEFT) &&
              program_clause(program, CONSTRUCTOR_RIGHT)))
            fail(typer, program, "a case needs a clause for Pair, or clauses for Left and Right");
        other = unknown(typer);
        typing->child[0] = check(typer, program->child[0], other, context);
        typing->child[1] = check_clauses(typer, program->child[1], other, shape, context);
        break;
    case PROGRAM_LAMBDA:
        other = require_form(typer, program, shape, TYPE_FUNCTION);
        typing->child[0] =
            check(typer, program->child[0], other->part[1], &(Context){other->part[0], context});
        break;
    case PROGRAM_APPLY:
        other = unknown(typer);
        typing->child[0] =
            check(typer, program->child[0], shape_new(typer, TYPE_FUNCTION, other, shape), context);
        typing->child[1] = check(typer, program->child[1], other, context);
        break;
    case PROGRAM_REC:
        typing->child[0] =
            check(typer, program->child[0], shape_new(typer, TYPE_FUNCTION, shape, shape), context);
        break;
    case PROGRAM_GLOBAL:
        if (program->global->type)
            require(typer, program, shape,
                    translate(typer, program->global->type, &(Table){0}, true));
        else if (program->global->body[typer->stage]) /* else it is yet to be read */
            typing->child[0] = check(typer, program->global->body[typer->stage], shape, NULL);
        break;
    case PROGRAM_NATURAL:
    case PROGRAM_DIGITS: require(typer, program, shape, literal_shape(typer, program)); break;
    case PROGRAM_BOTTOM:
        if (program->hole)
            require(typer, program, shape,
                    translate(typer, program->hole->type, &(Table){0}, true));
        break;
    case PROGRAM_CLAUSE: break;
    }
}

static const Typing *check(Typer *typer, const Program *program, Shape *shape,
                           const Context *context) {
    Typing *typing = arena_copy(typer->arena, &(Typing){program, shape}, sizeof(Typing));
    if (++typer->depth > LIMIT_PROGRAM_HEIGHT || typer->arena->bytes > LIMIT_THEORY_BYTES)
        fail(typer, program, "typing it passes the limit on work");
    if (!typer->fault && !(typer->holes && table_get(typer->holes, program)))
        check_node(typer, typing, context);
    typer->depth--;
    return typing;
}

/* Numbers the strongly connected components by the path-based method, without recursion. */
static void find_components(Typer *typer) {
    typedef struct {
        Shape *shape;
        size_t next_part;
    } Visit;
    VECTOR(Visit) visits = {0};
    VECTOR(Shape *) unassigned = {0};
    VECTOR(size_t) roots = {0};
    size_t clock = 0;
    for (size_t i = 0; i < typer->shapes.count; i++)
        typer->shapes.items[i]->order = typer->shapes.items[i]->component = 0;
    for (size_t start = 0; visits.count || start < typer->shapes.count;) {
        Visit *visit = visits.count ? &VECTOR_LAST(visits) : NULL;
        if (visit && (visit->next_part == 2 || !visit->shape->part[0])) {
            const Shape *done = VECTOR_POP(visits).shape;
            const bool is_root = VECTOR_LAST(roots) == done->order;
            roots.count -= is_root;
            while (is_root && !done->component)
                VECTOR_POP(unassigned)->component = done->order;
            continue;
        }
        Shape *next = shape_find(visit ? visit->shape->part[visit->next_part++]
                                       : typer->shapes.items[start++]);
        if (!next->order) {
            next->order = ++clock;
            VECTOR_PUSH(typer->arena, visits, (Visit){next, 0});
            VECTOR_PUSH(typer->arena, unassigned, next);
            VECTOR_PUSH(typer->arena, roots, next->order);
        }
        while (!next->component && roots.count && VECTOR_LAST(roots) > next->order)
            roots.count--;
    }
}

/* A fixed point type must be strictly positive: no cycle may pass through an argument type. */
static void check_positivity(Typer *typer, const Program *program) {
    find_components(typer);
    for (size_t i = 0; i < typer->shapes.count; i++) {
        const Shape *shape = shape_find(typer->shapes.items[i]);
        if (shape->kind == TYPE_FUNCTION &&
            shape_find(shape->part[0])->component == shape->component)
            fail(typer, program, "it needs a fixed point type that is not strictly positive");
    }
}

const Typing *typer_check(Typer *typer, const Program *program, Shape *expected) {
    const Typing *typing = check(typer, program, expected ? expected : unknown(typer), NULL);
    if (!typer->fault)
        check_positivity(typer, program);
    return typer->fault ? NULL : typing;
}

void typer_assume(Typer *typer, Shape *shape, const Type *type) {
    if (typer->shapes.count < LIMIT_TYPING_WORK)
        unify(typer, shape, translate(typer, type, &(Table){0}, true));
}

void typer_add(Typer *typer, const Program *program, Shape *shape) {
    typer->fault = NULL;
    check(typer, program, shape, NULL);
}

const char *type_fault(const Program *program, const Type *type, Stage stage) {
    Arena scratch = {0};
    Typer typer = {.arena = &scratch, .stage = stage};
    typer_check(&typer, program, shape_of_type(&typer, type));
    arena_release(&scratch);
    return typer.fault;
}
