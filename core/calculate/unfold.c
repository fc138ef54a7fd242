#include "core/calculate/unfold.h"

#include "core/program/hole.h"
#include "core/program/signed_digit.h"

enum { BETA_FUEL = 200, DEEPEST_BETA = 400, DEEPEST_PROJECTION = 32 };

/* Variables bound on the way into some code, and beyond them those that its closure holds. */
typedef struct Bindings {
    Vertex *value;
    const struct Bindings *outer; /* NULL for the closure's */
    Vertex *const *captured;
} Bindings;

static const Bindings NO_BINDINGS = {0};

static Vertex *look_up(const Bindings *bindings, size_t index) {
    for (; bindings->outer; bindings = bindings->outer)
        if (index-- == 0)
            return bindings->value;
    return bindings->captured ? bindings->captured[index] : NULL;
}

/* `name` may be NULL. */
static Vertex *named(Vertex *vertex, const char *name) {
    vertex = vertex_through_links(vertex);
    if (!vertex->name && name && !text_equal(name, "_"))
        vertex->name = name;
    return vertex;
}

/* In an equation the innermost label wins, as it does where the program is printed. */
static Bindings bind(const Bindings *outer, const Program *binder, unsigned variable,
                     Vertex *value) {
    value = named(value, program_variable_name(binder, variable));
    const char *label = value->kind == VERTEX_VARIABLE ? program_label(binder, variable) : NULL;
    value->name = label ? label : value->name;
    return (Bindings){value, outer};
}

Unfolder unfolder_open(Graph *graph, Codebook *book) {
    return (Unfolder){graph, book, .fuel = BETA_FUEL};
}

static Vertex *constructor_new(Graph *graph, const Program *code, Vertex *first, Vertex *second) {
    Vertex *vertex =
        vertex_new(graph, VERTEX_CONSTRUCTOR, code, constructor_arity(code->constructor));
    vertex->parts[0] = first;
    if (second)
        vertex->parts[1] = second;
    return vertex;
}

static Vertex *side_new(Graph *graph, Spelling spelling, bool right, Vertex *part) {
    static const Program nil = {PROGRAM_CONSTRUCTOR, CONSTRUCTOR_NIL};
    static const Program sides[][2] = {
        [SPELLING_BOOLEAN] = {{PROGRAM_CONSTRUCTOR, CONSTRUCTOR_LEFT, SPELLING_BOOLEAN},
                              {PROGRAM_CONSTRUCTOR, CONSTRUCTOR_RIGHT, SPELLING_BOOLEAN}},
        [SPELLING_DIGIT] = {{PROGRAM_CONSTRUCTOR, CONSTRUCTOR_LEFT, SPELLING_DIGIT},
                            {PROGRAM_CONSTRUCTOR, CONSTRUCTOR_RIGHT, SPELLING_DIGIT}},
        [SPELLING_NATURAL] = {{PROGRAM_CONSTRUCTOR, CONSTRUCTOR_LEFT, SPELLING_NATURAL},
                              {PROGRAM_CONSTRUCTOR, CONSTRUCTOR_RIGHT, SPELLING_NATURAL}}};
    return constructor_new(graph, &sides[spelling][right],
                           part ? part : constructor_new(graph, &nil, NULL, NULL), NULL);
}

static Vertex *open_natural(Graph *graph, const Vertex *natural) {
    Vertex *less = natural->natural ? vertex_new(graph, VERTEX_NATURAL, natural->code, 1) : NULL;
    if (less)
        less->natural = natural->natural - 1;
    return side_new(graph, SPELLING_NATURAL, less != NULL, less);
}

static Vertex *open_digits(Graph *graph, const Vertex *digits) {
    static const Program cell = {PROGRAM_CONSTRUCTOR, CONSTRUCTOR_PAIR, SPELLING_STREAM};
    mpq_t x;
    mpq_init(x);
    mpq_set(x, digits->number);
    const int digit = signed_digit_take(x);
    Vertex *rest = vertex_new(graph, VERTEX_DIGITS, digits->code, 1);
    rest->number = rational_keep(&graph->arena, x);
    graph->made += mpz_size(mpq_denref(x)) / 4; /* so that a long number counts for its room */
    mpq_clear(x);
    Vertex *sign = digit ? side_new(graph, SPELLING_BOOLEAN, digit > 0, NULL) : NULL;
    return constructor_new(graph, &cell, side_new(graph, SPELLING_DIGIT, digit == 0, sign), rest);
}

Vertex *vertex_constructor(Graph *graph, Vertex *vertex) {
    if (vertex->kind != VERTEX_NATURAL && vertex->kind != VERTEX_DIGITS)
        return vertex->kind == VERTEX_CONSTRUCTOR ? vertex : NULL;
    if (!vertex->parts[0])
        vertex->parts[0] = vertex->kind == VERTEX_NATURAL ? open_natural(graph, vertex)
                                                          : open_digits(graph, vertex);
    return vertex->parts[0];
}

/* The tail of a stream goes by the stream's name. */
static Vertex *project(const Vertex *pair, int part) {
    Vertex *vertex = vertex_through_links(pair->parts[part]);
    if (part == 1 && pair->code->spelling == SPELLING_STREAM && !vertex->name)
        vertex->name = pair->name;
    return vertex;
}

static Vertex *follow_within(Graph *graph, Vertex *vertex, size_t *tries) {
    for (;; --*tries) {
        vertex = vertex_through_links(vertex);
        const int part =
            vertex->kind == VERTEX_CASE && *tries ? program_projection(vertex->code) : -1;
        if (part < 0)
            return vertex;
        --*tries;
        Vertex *pair = vertex_constructor(graph, follow_within(graph, vertex->parts[0], tries));
        if (vertex->kind != VERTEX_CASE || !pair || pair->code->constructor != CONSTRUCTOR_PAIR)
            return vertex_through_links(vertex);
        vertex_become(vertex, project(pair, part));
        ++*tries;
    }
}

Vertex *vertex_follow(Graph *graph, Vertex *vertex) {
    return follow_within(graph, vertex, &(size_t){DEEPEST_PROJECTION});
}

/* A program's own name stands for the variable of a rec at its top. */
static bool is_recursive(const Program *body) {
    return body->kind == PROGRAM_REC && body->child[0]->kind == PROGRAM_LAMBDA;
}

/* How many arguments a named function takes: 0 if it is a constant, or no such function. */
static size_t parameters_of(const Unfolder *unfolder, Vertex *function, const char **names) {
    const Program *code = NULL;
    if (function->kind == VERTEX_GLOBAL) {
        code = function->global->body[unfolder->book->stage];
        code = is_recursive(code) ? code->child[0]->child[0] : code;
    } else if (function->kind == VERTEX_REC && function->parts[0]) {
        const Vertex *body = vertex_follow(unfolder->graph, function->parts[0]);
        code = body->kind == VERTEX_LAMBDA ? body->code : NULL;
    }
    size_t count = 0;
    for (; code && count < MOST_ARGUMENTS; code = code->child[0]) {
        while (program_is_let(code))
            code = code->child[0]->child[0];
        if (code->kind != PROGRAM_LAMBDA)
            break;
        if (names)
            names[count] = program_variable_name(code, 0);
        count++;
    }
    return count;
}

/* What stands at the head of some applications, and how many they are. */
static Vertex *head_of(const Unfolder *unfolder, Vertex *vertex, size_t *count) {
    for (*count = 0; vertex->kind == VERTEX_APPLY && *count <= MOST_ARGUMENTS; ++*count)
        vertex = vertex_follow(unfolder->graph, vertex->parts[0]);
    return vertex;
}

static bool is_value(const Unfolder *unfolder, Vertex *vertex) {
    if (vertex->kind <= VERTEX_LAMBDA)
        return true;
    size_t count = 0;
    Vertex *head = head_of(unfolder, vertex, &count);
    return count < parameters_of(unfolder, head, NULL);
}

Standing vertex_standing(const Unfolder *unfolder, Vertex *vertex) {
    if (vertex->kind <= VERTEX_LAMBDA)
        return STANDING_VALUE;
    if (vertex->kind >= VERTEX_VARIABLE)
        return STANDING_UNKNOWN;
    size_t count = 0;
    Vertex *head = head_of(unfolder, vertex, &count);
    const size_t wanted = parameters_of(unfolder, head, NULL);
    if (count < wanted)
        return STANDING_VALUE;
    if (count == wanted && (count > 0 || head->kind == VERTEX_GLOBAL))
        return STANDING_CALL;
    return is_value(unfolder, vertex_follow(unfolder->graph, vertex->parts[0])) ? STANDING_READY
                                                                                : STANDING_WAITING;
}

void call_of(const Unfolder *unfolder, Vertex *vertex, Call *call) {
    call->function = head_of(unfolder, vertex, &call->count);
    parameters_of(unfolder, call->function, call->names);
    for (size_t i = call->count; i-- > 0; vertex = vertex_through_links(vertex->parts[0]))
        call->arguments[i] = vertex->parts[1];
}

const char *function_name(const Vertex *function) {
    if (function->kind == VERTEX_GLOBAL)
        return function->global->name;
    return function->name                 ? function->name
           : is_recursive(function->code) ? function->code->child[0]->names[0]
                                          : "f";
}

static const bool *used_by(Codebook *book, const Program *binder) {
    const bool *known = table_get(&book->used, binder);
    if (known)
        return known;
    bool *used = ARENA_ARRAY(&book->arena, bool, binder->loose);
    for (size_t i = 0; i < binder->loose; i++)
        used[i] = program_uses(binder, i);
    table_put(&book->arena, &book->used, binder, used);
    return used;
}

/* It holds no more than it uses, so that what is finished with can go, and loops show. */
static Vertex *closure_new(Unfolder *unfolder, const Program *code, const Bindings *bindings) {
    const bool is_case = code->kind == PROGRAM_CASE;
    const Program *binder = is_case ? code->child[1] : code;
    const size_t loose = binder ? binder->loose : 0;
    Vertex *closure =
        vertex_new(unfolder->graph, is_case ? VERTEX_CASE : VERTEX_LAMBDA, code, is_case + loose);
    const bool *used = loose ? used_by(unfolder->book, binder) : NULL;
    for (size_t i = 0; i < loose; i++)
        closure->parts[is_case + i] = used[i] ? look_up(bindings, i) : NULL;
    return closure;
}

/* The parts of a pattern get the names that the clause has for them, but a stream keeps its own. */
static Vertex *pattern_for(Graph *graph, const Vertex *variable, const Vertex *known,
                           const Program *cases) {
    const Program *clause =
        program_projection(cases) < 0 ? program_clause(cases, known->code->constructor) : NULL;
    const bool is_cell = known->count == 2 && known->code->spelling == SPELLING_STREAM;
    Vertex *pattern = vertex_new(graph, VERTEX_CONSTRUCTOR, known->code, known->count);
    for (size_t i = 0; i < known->count; i++) {
        Vertex *actual = vertex_follow(graph, known->parts[i]);
        pattern->parts[i] = actual;
        if (actual->kind == VERTEX_CONSTRUCTOR && actual->count == 0)
            continue;
        pattern->parts[i] = vertex_new(graph, VERTEX_VARIABLE, NULL, 1);
        pattern->parts[i]->parts[0] = actual;
        pattern->parts[i]->name = is_cell  ? (i ? variable->name : "d")
                                  : clause ? program_variable_name(clause, (unsigned)i)
                                           : NULL;
    }
    return pattern;
}

static Vertex *scrutinise(Unfolder *unfolder, Vertex *vertex, const Program *cases) {
    Graph *graph = unfolder->graph;
    vertex = vertex_follow(graph, vertex);
    if (vertex->kind != VERTEX_VARIABLE || !unfolder->makes_patterns)
        return vertex;
    Vertex *actual = vertex_follow(graph, vertex->parts[0]);
    const Vertex *known = vertex_constructor(graph, actual);
    if (known || actual->kind == VERTEX_BOTTOM)
        vertex_become(vertex, known ? pattern_for(graph, vertex, known, cases) : actual);
    return vertex_through_links(vertex);
}

static Vertex *unfold(Unfolder *unfolder, const Program *code, const Bindings *bindings);

/* A lambda or a clause. */
static Vertex *enter(Unfolder *unfolder, const Program *binder, const Bindings *bindings,
                     Vertex *const *values) {
    Bindings inner[2];
    for (unsigned i = 0; i < program_binds(binder, 0) && i < COUNT_OF(inner); i++) {
        inner[i] = bind(bindings, binder, i, values[i]);
        bindings = &inner[i];
    }
    return unfold(unfolder, binder->child[0], bindings);
}

Vertex *unfold_body(Unfolder *unfolder, const Vertex *closure, const Program *binder,
                    Vertex *const *values) {
    return enter(unfolder, binder,
                 &(Bindings){.captured = closure->parts + (closure->kind == VERTEX_CASE)}, values);
}

/* What awaits a hole comes to that hole. */
static const Program *hole_code(const Vertex *vertex) {
    return vertex->kind == VERTEX_BOTTOM && vertex->code && program_hole(vertex->code)
               ? vertex->code
               : NULL;
}

/* For a scrutinee that is a value. What is stuck counts as ⊥. */
static Vertex *choose_clause(Unfolder *unfolder, const Program *cases, Vertex *scrutinee,
                             const Bindings *bindings) {
    const Vertex *known = vertex_constructor(unfolder->graph, scrutinee);
    const Program *clause = known ? program_clause(cases, known->code->constructor) : NULL;
    const int part = program_projection(cases);
    unfolder->steps++;
    if (!clause)
        return vertex_new(unfolder->graph, VERTEX_BOTTOM,
                          hole_code(vertex_follow(unfolder->graph, scrutinee)), 0);
    if (part >= 0)
        return named(project(known, part), projection_label(cases));
    unfolder->clause = clause;
    return enter(unfolder, clause, bindings, known->parts);
}

static Vertex *apply(Unfolder *unfolder, const Program *code, Vertex *function, Vertex *argument) {
    function = vertex_follow(unfolder->graph, function);
    if (function->kind == VERTEX_LAMBDA && unfolder->fuel && unfolder->depth < DEEPEST_BETA) {
        unfolder->fuel--;
        unfolder->steps++;
        return unfold_body(unfolder, function, function->code, &argument);
    }
    unfolder->starved |= function->kind == VERTEX_LAMBDA;
    Vertex *application = vertex_new(unfolder->graph, VERTEX_APPLY, code, 2);
    application->parts[0] = function;
    application->parts[1] = argument;
    return application;
}

static Vertex *tie_knot(Unfolder *unfolder, const Program *code, const Bindings *bindings) {
    Vertex *knot = vertex_new(unfolder->graph, VERTEX_REC, code, 1);
    /* Its name is that of the let around it, not that of its own variable. */
    Vertex *body = is_recursive(code)
                       ? unfold(unfolder, code->child[0]->child[0], &(Bindings){knot, bindings})
                       : apply(unfolder, code, unfold(unfolder, code->child[0], bindings), knot);
    knot->name = NULL;
    knot->parts[0] = body = vertex_through_links(body);
    if (body->kind < VERTEX_LAMBDA || body == knot)
        vertex_become(knot, body);
    return knot;
}

static Vertex *unfold_compound(Unfolder *unfolder, const Program *code, const Bindings *bindings) {
    if (code->kind == PROGRAM_REC)
        return tie_knot(unfolder, code, bindings);
    if (program_is_let(code)) {
        Vertex *value = unfold(unfolder, code->child[1], bindings);
        unfolder->steps++;
        return enter(unfolder, code->child[0], bindings, &value);
    }
    Vertex *first = code->child[0] ? unfold(unfolder, code->child[0], bindings) : NULL;
    if (code->kind == PROGRAM_CASE && first) {
        first = scrutinise(unfolder, first, code);
        if (first->kind <= VERTEX_LAMBDA)
            return choose_clause(unfolder, code, first, bindings);
        Vertex *waiting = closure_new(unfolder, code, bindings);
        waiting->parts[0] = first;
        return waiting;
    }
    Vertex *second = code->child[1] ? unfold(unfolder, code->child[1], bindings) : NULL;
    return code->kind == PROGRAM_APPLY ? apply(unfolder, code, first, second)
                                       : constructor_new(unfolder->graph, code, first, second);
}

static Vertex *unfold(Unfolder *unfolder, const Program *code, const Bindings *bindings) {
    Vertex *vertex = NULL;
    switch (code->kind) {
    case PROGRAM_VARIABLE: return look_up(bindings, code->index);
    case PROGRAM_LAMBDA: return closure_new(unfolder, code, bindings);
    case PROGRAM_BOTTOM: return vertex_new(unfolder->graph, VERTEX_BOTTOM, code, 0);
    case PROGRAM_GLOBAL:
        vertex = vertex_new(unfolder->graph, VERTEX_GLOBAL, code, 0);
        vertex->global = code->global;
        return vertex;
    case PROGRAM_NATURAL:
        vertex = vertex_new(unfolder->graph, VERTEX_NATURAL, code, 1);
        vertex->natural = code->natural;
        return vertex;
    case PROGRAM_DIGITS:
        vertex = vertex_new(unfolder->graph, VERTEX_DIGITS, code, 1);
        vertex->number = code->number;
        return vertex;
    default:
        unfolder->depth++;
        vertex = unfold_compound(unfolder, code, bindings);
        unfolder->depth--;
        return vertex;
    }
}

Vertex *unfold_program(Unfolder *unfolder, const Program *closed) {
    return unfold(unfolder, closed, &NO_BINDINGS);
}

/* Goes through the lambdas and lets that parameters_of has counted. */
static Vertex *pass_arguments(Unfolder *unfolder, const Program *code, const Bindings *bindings,
                              Vertex *const *arguments, size_t count) {
    if (count == 0)
        return unfold(unfolder, code, bindings);
    const bool takes_one = code->kind == PROGRAM_LAMBDA;
    const Program *lambda = takes_one ? code : code->child[0];
    const Bindings inner = bind(
        bindings, lambda, 0, takes_one ? *arguments : unfold(unfolder, code->child[1], bindings));
    return pass_arguments(unfolder, lambda->child[0], &inner, arguments + takes_one,
                          count - takes_one);
}

Vertex *unfold_call(Unfolder *unfolder, const Call *call) {
    if (call->function->kind == VERTEX_REC) {
        const Vertex *lambda = vertex_through_links(call->function->parts[0]);
        return pass_arguments(unfolder, lambda->code, &(Bindings){.captured = lambda->parts},
                              call->arguments, call->count);
    }
    const Program *body = call->function->global->body[unfolder->book->stage];
    if (!is_recursive(body))
        return pass_arguments(unfolder, body, &NO_BINDINGS, call->arguments, call->count);
    /* A constant's own vertex is about to become its body, so there its name gets a new one. */
    Vertex *self = call->count ? call->function : unfold_program(unfolder, call->function->code);
    return pass_arguments(unfolder, body->child[0]->child[0], &(Bindings){self, &NO_BINDINGS},
                          call->arguments, call->count);
}

void unfold_step(Unfolder *unfolder, Vertex *vertex) {
    Vertex *first = vertex_follow(unfolder->graph, vertex->parts[0]);
    if (vertex->kind == VERTEX_CASE)
        vertex_become(vertex, choose_clause(unfolder, vertex->code, first,
                                            &(Bindings){.captured = vertex->parts + 1}));
    else if (vertex->kind == VERTEX_REC)
        vertex_become(vertex, first);
    else if (vertex->kind == VERTEX_APPLY && first->kind == VERTEX_LAMBDA)
        vertex_become(vertex, unfold_body(unfolder, first, first->code, &vertex->parts[1]));
    else if (vertex->kind == VERTEX_APPLY)
        vertex_become(vertex, hole_code(first) ? first : vertex);
}
