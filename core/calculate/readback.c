#include "core/calculate/readback.h"

#include "core/base/limits.h"
#include "core/program/hole.h"

enum {
    BRIEF_DEPTH = 100,
    BRIEF_SIZE = 1500,
    WHOLE_DEPTH = LIMIT_NESTING - 50, /* so that the parser takes it */
    MOST_SCOPES = 64,
    LIGHT = 6, /* data of up to so many cells and digits is written wherever it is used */
    HEAVY = LIGHT + 1
};

typedef struct Shape Shape;

/* What lies under a lambda or a clause, or at the top. */
typedef struct Body {
    const Program *binder;
    Shape *variables[2], *term;
    VECTOR(Shape *) members; /* whose lets would go here, each after those that it uses */
} Body;

/* A vertex as it will be written. */
struct Shape {
    Vertex *vertex;
    const Program *leaf; /* if it has no parts to write */
    Shape *parts[2];
    VECTOR(Body *) bodies;
    size_t uses, weight, depth;
    uint64_t scopes; /* a bit for each body whose variables it uses */
    Shape *cycle;    /* the outermost shape around it that it leads back to */
    bool done, is_knot;
    size_t level; /* while a variable stands for it, 1 + the binders outside that */
};

typedef struct Reader {
    Readback *readback;
    Graph *graph;
    Arena *scratch;
    VECTOR(Body *) open;
    size_t deepest, room, steps_left;
    size_t binders;
} Reader;

const Global *global_placeholder(Arena *arena, const char *name) {
    const Program *bottom = build_bottom((Builder){arena});
    const Global global = {text_copy(arena, name), GLOBAL_HAND_WRITTEN, {bottom, bottom}};
    return arena_copy(arena, &global, sizeof global);
}

static const Program *omit(Reader *reader) {
    Arena *arena = reader->readback->arena;
    reader->readback->omitted = true;
    return build_global((Builder){arena}, global_placeholder(arena, "…"));
}

/* Takes the steps that are no calls, wherever they have become possible. */
static Vertex *tidy(Reader *reader, Vertex *vertex, size_t depth) {
    Unfolder *unfolder = &reader->readback->unfolder;
    for (;;) {
        vertex = vertex_follow(reader->graph, vertex);
        if (vertex->visited || depth > reader->deepest)
            return vertex;
        vertex->visited = true;
        if (vertex->kind == VERTEX_CASE || vertex->kind == VERTEX_APPLY ||
            vertex->kind == VERTEX_REC)
            tidy(reader, vertex->parts[0], depth + 1);
        if (vertex_follow(reader->graph, vertex) != vertex)
            continue;
        if (vertex == vertex_through_links(reader->readback->to_mark) || !reader->steps_left ||
            vertex_standing(unfolder, vertex) != STANDING_READY)
            return vertex;
        *unfolder = unfolder_open(unfolder->graph, unfolder->book);
        unfold_step(unfolder, vertex);
        reader->steps_left -= unfolder->starved ? reader->steps_left : 1;
    }
}

static bool is_side(const Vertex *vertex, Constructor side) {
    return vertex->kind == VERTEX_CONSTRUCTOR && vertex->code->constructor == side;
}

/* A number that is all there, or NULL. */
static const Program *numeral(Reader *reader, Vertex *vertex, size_t depth) {
    if (vertex->kind == VERTEX_CONSTRUCTOR && vertex->code->spelling != SPELLING_NATURAL)
        return NULL;
    size_t value = 0;
    for (; is_side(vertex, CONSTRUCTOR_RIGHT) && value < reader->room; value++)
        vertex = tidy(reader, vertex->parts[0], depth);
    if (vertex->kind == VERTEX_NATURAL)
        value += vertex->natural;
    else if (!is_side(vertex, CONSTRUCTOR_LEFT) ||
             !is_side(tidy(reader, vertex->parts[0], depth), CONSTRUCTOR_NIL))
        return NULL;
    return value <= LIMIT_NATURAL ? build_natural((Builder){reader->readback->arena}, value) : NULL;
}

static const Program *leaf_of(Reader *reader, Vertex *vertex, size_t depth) {
    Arena *arena = reader->readback->arena;
    const Builder builder = {arena};
    switch (vertex->kind) {
    case VERTEX_BOTTOM:
        return reader->readback->brief && vertex->code && program_hole(vertex->code)
                   ? vertex->code
                   : build_bottom(builder);
    case VERTEX_OMITTED: return omit(reader);
    case VERTEX_GLOBAL: return vertex->code;
    case VERTEX_VARIABLE: return build_global(builder, vertex->global);
    case VERTEX_DIGITS: return build_digits(builder, rational_keep(arena, vertex->number));
    case VERTEX_NATURAL:
    case VERTEX_CONSTRUCTOR: return numeral(reader, vertex, depth);
    case VERTEX_REC:
        return reader->readback->brief &&
                       vertex_standing(&reader->readback->unfolder, vertex) == STANDING_VALUE
                   ? build_global(builder, global_placeholder(arena, function_name(vertex)))
                   : NULL;
    default: return NULL;
    }
}

static Shape *shape_new(Reader *reader, Vertex *vertex, size_t depth) {
    Shape *shape = ARENA_NEW(reader->scratch, Shape);
    *shape = (Shape){vertex, .weight = 1, .depth = depth};
    if (vertex) {
        vertex->stamp = reader->graph->stamp;
        vertex->note = shape;
    }
    return shape;
}

static Shape *omitted_shape(Reader *reader) {
    Shape *shape = shape_new(reader, NULL, 0);
    shape->leaf = omit(reader);
    shape->done = true;
    return shape;
}

static Shape *survey(Reader *reader, Vertex *vertex, size_t depth);

/* Returns the part's weight. A way back to a shape that is not done closes a cycle. */
static size_t add_part(Shape *whole, Shape *part, uint64_t scopes_outside) {
    part->uses++;
    part->is_knot |= !part->done;
    Shape *reached = part;
    while (reached->done && reached->cycle)
        reached = reached->cycle;
    whole->scopes |= (part->scopes | reached->scopes) & scopes_outside;
    if (!reached->done && reached != whole &&
        (!whole->cycle || reached->depth < whole->cycle->depth))
        whole->cycle = reached;
    return part->done ? part->weight : 0;
}

static void survey_body(Reader *reader, Shape *shape, const Program *binder) {
    Body *body = ARENA_NEW(reader->scratch, Body);
    body->binder = binder;
    VECTOR_PUSH(reader->scratch, shape->bodies, body);
    if (!reader->room || reader->open.count == MOST_SCOPES) {
        body->term = omitted_shape(reader);
        return;
    }
    const uint64_t scope = (uint64_t)1 << reader->open.count;
    Vertex *variables[2] = {NULL, NULL};
    for (unsigned i = 0; i < program_binds(binder, 0) && i < COUNT_OF(variables); i++) {
        variables[i] = vertex_new(reader->graph, VERTEX_VARIABLE, NULL, 1);
        body->variables[i] = shape_new(reader, variables[i], 0);
        body->variables[i]->scopes = scope;
        body->variables[i]->done = true;
    }
    VECTOR_PUSH(reader->scratch, reader->open, body);
    Unfolder unfolder = unfolder_open(reader->graph, reader->readback->unfolder.book);
    unfolder.fuel = reader->steps_left ? unfolder.fuel : 0;
    Vertex *term = unfold_body(&unfolder, shape->vertex, binder, variables);
    reader->steps_left = unfolder.starved ? 0 : reader->steps_left;
    body->term = survey(reader, term, shape->depth + 1);
    reader->open.count--;
    add_part(shape, body->term, scope - 1);
}

static void survey_parts(Reader *reader, Shape *shape) {
    const Vertex *vertex = shape->vertex;
    const bool is_closure = vertex->kind == VERTEX_LAMBDA || vertex->kind == VERTEX_CASE;
    const size_t count = is_closure ? vertex->kind == VERTEX_CASE : vertex->count;
    size_t weight = 0;
    for (size_t i = 0; i < count; i++) {
        shape->parts[i] = survey(reader, vertex->parts[i], shape->depth + 1);
        weight += add_part(shape, shape->parts[i], UINT64_MAX);
    }
    if (vertex->kind == VERTEX_LAMBDA)
        survey_body(reader, shape, vertex->code);
    for (const Program *clause = vertex->kind == VERTEX_CASE ? vertex->code->child[1] : NULL;
         clause; clause = clause->child[1])
        survey_body(reader, shape, clause);
    /* A digit weighs no more than the Nil in it. */
    weight +=
        vertex->code->spelling != SPELLING_DIGIT && vertex->code->spelling != SPELLING_BOOLEAN;
    shape->weight = vertex->kind == VERTEX_CONSTRUCTOR && weight < HEAVY ? weight : HEAVY;
    /* A local function is defined in a let even for one use, as the equations go by its name. */
    shape->uses += vertex->kind == VERTEX_REC;
}

/* Finds what is shared, and the outermost body in which each let can stand. */
static Shape *survey(Reader *reader, Vertex *vertex, size_t depth) {
    vertex = tidy(reader, vertex, depth);
    if (vertex->stamp == reader->graph->stamp)
        return vertex->note;
    if (depth > reader->deepest)
        return omitted_shape(reader);
    Shape *shape = shape_new(reader, vertex, depth);
    shape->leaf = leaf_of(reader, vertex, depth);
    reader->room -= reader->room > 0;
    if (!shape->leaf)
        survey_parts(reader, shape);
    else if (vertex_standing(&reader->readback->unfolder, vertex) == STANDING_CALL)
        shape->weight = HEAVY;
    shape->done = true;
    size_t scope = 0;
    while (scope + 1 < reader->open.count && shape->scopes >> (scope + 1))
        scope++;
    if (shape->weight > LIGHT && !shape->cycle)
        VECTOR_PUSH(reader->scratch, reader->open.items[scope]->members, shape);
    return shape;
}

static const Program *write_shape(Reader *reader, Shape *shape, size_t depth);
static const Program *write_in_place(Reader *reader, Shape *shape, size_t depth);

static const char *name_for(const Shape *shape) {
    const Vertex *vertex = shape->vertex;
    return vertex->kind == VERTEX_REC ? function_name(vertex) : vertex->name ? vertex->name : "x";
}

/* The lets from this member on, around the body's term. */
static const Program *write_lets(Reader *reader, const Body *body, size_t first, size_t depth) {
    while (first < body->members.count && body->members.items[first]->uses < 2)
        first++;
    if (first == body->members.count || depth > reader->deepest)
        return write_shape(reader, body->term, depth);
    Shape *shared = body->members.items[first];
    const Builder builder = {reader->readback->arena};
    const size_t level = shared->level;
    const Program *value = write_in_place(reader, shared, depth + 1);
    shared->level = ++reader->binders;
    const Program *rest = write_lets(reader, body, first + 1, depth + 1);
    reader->binders--;
    shared->level = level;
    return build_apply(builder, build_lambda(builder, name_for(shared), rest), value);
}

static const Program *write_body(Reader *reader, const Body *body, size_t depth) {
    size_t levels[2] = {0, 0};
    const size_t outer = reader->binders;
    for (size_t i = 0; i < COUNT_OF(levels) && body->variables[i]; i++) {
        levels[i] = body->variables[i]->level;
        body->variables[i]->level = ++reader->binders;
    }
    const Program *term = write_lets(reader, body, 0, depth);
    for (size_t i = 0; i < COUNT_OF(levels) && body->variables[i]; i++)
        body->variables[i]->level = levels[i];
    reader->binders = outer;
    return term;
}

static const Program *write_parts(Reader *reader, const Shape *shape, size_t depth) {
    Arena *arena = reader->readback->arena;
    const Vertex *vertex = shape->vertex;
    const Program *parts[2] = {NULL, NULL};
    for (size_t i = 0; i < COUNT_OF(parts) && shape->parts[i]; i++)
        parts[i] = write_shape(reader, shape->parts[i], depth + 1);
    if (vertex->kind == VERTEX_REC)
        return parts[0];
    if (vertex->kind == VERTEX_APPLY)
        return build_apply((Builder){arena, vertex->code->origin}, parts[0], parts[1]);
    for (size_t i = shape->bodies.count; i-- > 0;) {
        const Body *body = shape->bodies.items[i];
        parts[1] = program_with(arena, body->binder, write_body(reader, body, depth + 1), parts[1]);
    }
    return vertex->kind == VERTEX_LAMBDA ? parts[1]
                                         : program_with(arena, vertex->code, parts[0], parts[1]);
}

static const Program *write_in_place(Reader *reader, Shape *shape, size_t depth) {
    const Builder builder = {reader->readback->arena};
    const Program *program = shape->leaf;
    if (!program && (depth > reader->deepest || !reader->room))
        return omit(reader);
    reader->room -= reader->room > 0;
    if (!program && shape->is_knot) {
        const size_t level = shape->level;
        shape->level = ++reader->binders;
        program = build_rec(
            builder, build_lambda(builder, name_for(shape), write_parts(reader, shape, depth + 1)));
        reader->binders--;
        shape->level = level;
    } else if (!program) {
        program = write_parts(reader, shape, depth);
    }
    if (shape->vertex && shape->vertex == vertex_through_links(reader->readback->to_mark))
        reader->readback->marked = program;
    return program;
}

static const Program *write_shape(Reader *reader, Shape *shape, size_t depth) {
    return shape->level
               ? build_variable((Builder){reader->readback->arena}, reader->binders - shape->level)
               : write_in_place(reader, shape, depth);
}

const Program *read_back(Readback *readback, Vertex *root) {
    Arena scratch = {0};
    const size_t size = readback->brief ? BRIEF_SIZE : LIMIT_LINE_SIZE;
    Reader reader = {readback,     readback->unfolder.graph,
                     &scratch,     .deepest = readback->brief ? BRIEF_DEPTH : WHOLE_DEPTH,
                     .room = size, .steps_left = size};
    Body top = {0};
    reader.graph->stamp++;
    VECTOR_PUSH(&scratch, reader.open, &top);
    top.term = survey(&reader, root, 0);
    top.term->uses++;
    reader.room = 8 * size; /* light data is written more than once */
    const Program *program = write_body(&reader, &top, 0);
    arena_release(&scratch);
    return program;
}
