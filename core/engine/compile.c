#include "core/engine/compile.h"

#include "core/engine/digits.h"
#include "core/engine/functions.h"
#include "core/engine/handlers.h"
#include "core/engine/link.h"
#include "core/program/hole.h"

enum {
    LONGEST_PATH = 16, /* of heads and tails that are looked up */
    DEEPEST_INLINING = 4
};

/* A name that is no function. Its value is found once, and shared. */
typedef struct Shared {
    const Program *body;
    size_t number, uses;
    Instruction *single_use; /* if it has one use, and that runs only once */
} Shared;

typedef struct Compiler {
    Arena *arena;
    Stage stage;
    Code *code;
    Emitter out;
    Values scope;
    Functions functions;
    unsigned inlining; /* calls within calls */
    Table shared;      /* the body of any other name → its Shared */
    Table pairs;       /* a Value that is known to be a pair here → its two parts */
    Table fixed[CONSTRUCTOR_COUNT][SPELLING_STREAM + 1]; /* a first argument → an object */
    const Shape *selectors[2];
    VECTOR(Shared *) globals;
} Compiler;

static void bind_value(Compiler *compiler, const Value *value) {
    VECTOR_PUSH(compiler->arena, compiler->scope, value);
}

static const Program *opened(const Compiler *compiler, const Program *term) {
    while (term->kind == PROGRAM_GLOBAL)
        term = term->global->body[compiler->stage];
    return term;
}

static const Value *known_function(Compiler *compiler, const Program *term) {
    return function_value(&compiler->out, &compiler->functions, opened(compiler, term));
}

static Shared *shared_name(Compiler *compiler, const Program *body) {
    Shared *shared = table_get_mutable(&compiler->shared, body);
    if (shared)
        return shared;
    shared = arena_copy(compiler->arena, &(Shared){body, compiler->globals.count}, sizeof *shared);
    table_put(compiler->arena, &compiler->shared, body, shared);
    VECTOR_PUSH(compiler->arena, compiler->globals, shared);
    return shared;
}

static const Value *compile_name(Compiler *compiler, const Program *term) {
    Shared *shared = shared_name(compiler, opened(compiler, term));
    const Value *value = emit_register(&compiler->out, ++compiler->out.clock);
    Instruction *use = emit(
        &compiler->out, (Instruction){OP_GLOBAL, value->place, .immediate.number = shared->number});
    shared->single_use = shared->uses++ || compiler->out.block->repeats ? NULL : use;
    return value;
}

/* NULL unless the value is known to be a pair here. */
static const Value *const *known_parts(const Compiler *compiler, const Value *value) {
    return !value         ? NULL
           : value->tuple ? value->parts
                          : (const Value *const *)table_get(&compiler->pairs, value);
}

/* The value of a variable, or of a part of a known pair; otherwise NULL. It emits nothing. */
static const Value *at_hand(const Compiler *compiler, const Program *term) {
    const int part = program_projection(term);
    if (part < 0 && term->kind != PROGRAM_VARIABLE)
        return NULL;
    const Value *const *parts =
        part < 0 ? NULL : known_parts(compiler, at_hand(compiler, term->child[0]));
    const Value *value = part < 0 ? compiler->scope.items[compiler->scope.count - 1 - term->index]
                         : parts  ? parts[part]
                                  : NULL;
    parts = value && value->selector ? known_parts(compiler, value->parts[0]) : NULL;
    return parts ? parts[value->selector->selects - 1] : value;
}

/* Returns what was known before. With NULL parts, it is forgotten. */
static const Value *const *know_pair(Compiler *compiler, const Value *pair,
                                     const Value *const *parts) {
    if (!pair)
        return NULL;
    const Value *const *before = table_get(&compiler->pairs, pair);
    table_put(compiler->arena, &compiler->pairs, pair, parts);
    return before;
}

/* Equal digits are one object, since a watch compares fixed objects by address. */
static Word *fixed_constructor(Compiler *compiler, Constructor constructor, Spelling spelling,
                               Word *first, Word *second) {
    const Shape *shape = &compiler->code->constructors[constructor][spelling];
    Table *made = &compiler->fixed[constructor][spelling];
    const void *key = first ? (const void *)first : shape;
    Word *object = table_get_mutable(made, key);
    if (!object || object[2].object != second) {
        const Word draft[] = {{shape}, {.object = first}, {.object = second}};
        object = arena_copy(compiler->arena, draft, sizeof draft);
        table_put(compiler->arena, made, key, object);
    }
    return object;
}

static void compile_tail(Compiler *compiler, const Program *term);
static const Value *compile_delayed(Compiler *compiler, const Program *term);

/* A named alternative has a shape of its own, which keeps the names. */
static const Shape *constructor_shape(Compiler *compiler, const Program *term) {
    const Shape *shape = &compiler->code->constructors[term->constructor][term->spelling];
    if (!term->choice)
        return shape;
    Shape *named = arena_copy(compiler->arena, shape, sizeof *shape);
    named->choice = term->choice;
    return named;
}

static const Value *compile_constructor(Compiler *compiler, const Program *term) {
    const Value *parts[2] = {NULL, NULL};
    Word *constants[2] = {NULL, NULL};
    bool fixed = true;
    for (unsigned i = 0; i < 2 && term->child[i]; i++) {
        parts[i] = compile_delayed(compiler, term->child[i]);
        constants[i] = parts[i]->constant;
        fixed &= constants[i] != NULL;
    }
    const Shape *shape = constructor_shape(compiler, term);
    if (fixed) {
        Word *object = fixed_constructor(compiler, term->constructor, term->spelling, constants[0],
                                         constants[1]);
        object->shape = shape;
        return value_keep(&compiler->out, (Value){.constant = object});
    }
    const bool is_pair = term->constructor == CONSTRUCTOR_PAIR;
    if (is_pair && term->spelling != SPELLING_STREAM &&
        value_leaves(parts[0]) + value_leaves(parts[1]) <= MOST_LEAVES)
        return value_keep(&compiler->out, (Value){.tuple = shape, .parts = {parts[0], parts[1]}});
    const Register first = emit_use(&compiler->out, parts[0]);
    const Register second = parts[1] ? emit_use(&compiler->out, parts[1]) : first;
    const Value *value =
        emit_value(&compiler->out, (Instruction){OP_CONSTRUCT, 0, first, second, shape});
    if (is_pair)
        know_pair(compiler, value, arena_copy(compiler->arena, (const void *)parts, sizeof parts));
    return value;
}

/* The block of a closure if the term is a lambda, and otherwise of a thunk. Returns its captures.
 */
static Values compile_block(Compiler *compiler, const Program *term, Shape *shape, bool closure) {
    block_open(&compiler->out, shape, closure ? SHAPE_CLOSURE : SHAPE_THUNK);
    if (closure) {
        bind_value(compiler, emit_register(&compiler->out, 0));
        shape->bound = VECTOR_LAST(compiler->scope)->place;
    }
    compile_tail(compiler, closure ? term->child[0] : term);
    compiler->scope.count -= closure;
    return block_close(&compiler->out, shape);
}

/* Allocates the term as a closure or a thunk, in `target`. */
static void compile_closing(Compiler *compiler, const Program *term, const Value *target) {
    Shape *shape = ARENA_NEW(compiler->arena, Shape);
    const Values captures = compile_block(compiler, term, shape, term->kind == PROGRAM_LAMBDA);
    const Register *operands = emit_uses(&compiler->out, captures.items, captures.count);
    emit(&compiler->out,
         (Instruction){OP_CLOSE, target->place, .shape = shape, .operands = operands});
}

/* An inlined function may look at head x at once, and then that needs no thunk. */
static const Value *compile_argument(Compiler *compiler, const Program *term, bool inlined) {
    const int part = inlined && !at_hand(compiler, term) ? program_projection(term) : -1;
    const Value *whole = part < 0 ? NULL : at_hand(compiler, term->child[0]);
    if (!whole || whole->selector)
        return compile_delayed(compiler, term);
    return value_keep(
        &compiler->out,
        (Value){compiler->out.block, .selector = compiler->selectors[part], .parts = {whole}});
}

/* rec (λf. M) is M with f pointing back at it, and any other rec M is rec (λf. M f). */
static const Value *compile_recursion(Compiler *compiler, const Program *function) {
    const Builder builder = {compiler->arena, NULL};
    const Value *self = emit_register(&compiler->out, ++compiler->out.clock);
    if (function->kind == PROGRAM_LAMBDA) {
        bind_value(compiler, self);
        compile_closing(compiler, function->child[0], self);
        compiler->scope.count--;
        return self;
    }
    bind_value(compiler, compile_delayed(compiler, function));
    bind_value(compiler, self);
    compile_closing(compiler,
                    build_apply(builder, build_variable(builder, 1), build_variable(builder, 0)),
                    self);
    compiler->scope.count -= 2;
    return self;
}

static const Value *compile_counter(Compiler *compiler, const Program *term) {
    const Word natural[] = {{&compiler->code->natural}, {.number = term->natural}};
    Word *object = term->kind == PROGRAM_DIGITS
                       ? digits_object(compiler->arena, term->number, HANDLERS.digits)
                       : arena_copy(compiler->arena, natural, sizeof natural);
    if (compiler->code->largest_counter < shape_words(object->shape))
        compiler->code->largest_counter = shape_words(object->shape);
    return emit_value(&compiler->out, (Instruction){OP_COUNTER, .shape = object->shape,
                                                    .immediate.object = object});
}

/* Each hole has its own, which becomes the outcome of all that awaits it. */
static Word *stuck_object(Compiler *compiler, const Program *term) {
    if (!program_hole(term))
        return compiler->code->stuck;
    const Shape shape = {SHAPE_STUCK, .hole = term->hole};
    return arena_copy(compiler->arena, &(Word){arena_copy(compiler->arena, &shape, sizeof shape)},
                      sizeof(Word));
}

/* An object for the term, made without evaluating anything. */
static const Value *compile_delayed(Compiler *compiler, const Program *term) {
    const Value *value = known_function(compiler, term);
    value = value ? value : at_hand(compiler, term);
    if (value)
        return value;
    switch (emitter_overflowed(&compiler->out) ? PROGRAM_BOTTOM : term->kind) {
    case PROGRAM_CONSTRUCTOR: return compile_constructor(compiler, term);
    case PROGRAM_REC: return compile_recursion(compiler, term->child[0]);
    case PROGRAM_BOTTOM:
        return value_keep(&compiler->out, (Value){.constant = stuck_object(compiler, term)});
    case PROGRAM_GLOBAL: return compile_name(compiler, term);
    case PROGRAM_NATURAL:
    case PROGRAM_DIGITS: return compile_counter(compiler, term);
    default:
        if (program_is_part(term))
            return emit_selection(&compiler->out,
                                  compiler->selectors[program_projection(term) == 1],
                                  compile_delayed(compiler, term->child[0]));
        value = emit_register(&compiler->out, ++compiler->out.clock);
        compile_closing(compiler, term, value);
        return value;
    }
}

static void compile_clauses(Compiler *compiler, const Program *clause, const OpenCase *open,
                            const Value *scrutinee) {
    for (; clause; clause = clause->child[1]) {
        const unsigned arity = constructor_arity(clause->constructor);
        for (unsigned i = 0; i < arity; i++)
            bind_value(compiler, open->parts[i]);
        const Value *pair = clause->constructor == CONSTRUCTOR_PAIR ? scrutinee : NULL;
        const Value *const *before = know_pair(compiler, pair, open->parts);
        compiler->out.block->end = &open->frame->clauses[clause->constructor];
        compile_tail(compiler, clause->child[0]);
        know_pair(compiler, pair, before);
        compiler->scope.count -= arity;
    }
}

/* case head M of {…} becomes case M of {Pair(a, b) → case a of {…}}, which needs no frame when
 * M and a are values already. In the clauses, tail M is then b. */
static void compile_case(Compiler *compiler, const Program *term) {
    const Program *clauses = term->child[1];
    VECTOR(bool) path = {0}; /* the parts to take, from the last to the first */
    const Value *scrutinee;
    for (term = term->child[0];; term = term->child[0]) {
        const bool near = path.count < LONGEST_PATH || term->kind == PROGRAM_VARIABLE;
        scrutinee = near ? at_hand(compiler, term) : NULL;
        if (scrutinee || program_projection(term) < 0)
            break;
        VECTOR_PUSH(compiler->arena, path, program_projection(term) == 1);
    }
    if (scrutinee && scrutinee->selector) {
        VECTOR_PUSH(compiler->arena, path, scrutinee->selector->selects == 2);
        scrutinee = scrutinee->parts[0];
    }
    const bool awaited = !scrutinee;
    VECTOR(OpenCase *) opens = {0};
    Values pairs = {0};
    for (;;) {
        OpenCase *open = case_open(&compiler->out, scrutinee);
        VECTOR_PUSH(compiler->arena, opens, open);
        if (!path.count)
            break;
        know_pair(compiler, scrutinee, open->parts);
        VECTOR_PUSH(compiler->arena, pairs, scrutinee);
        compiler->out.block->end = &open->frame->clauses[CONSTRUCTOR_PAIR];
        scrutinee = open->parts[VECTOR_POP(path)];
    }
    compile_clauses(compiler, clauses, VECTOR_LAST(opens), scrutinee);
    while (pairs.count)
        know_pair(compiler, VECTOR_POP(pairs), NULL);
    Instruction *first = opens.items[0]->instruction;
    while (opens.count)
        case_close(&compiler->out, VECTOR_POP(opens));
    if (awaited) {
        compiler->out.block->end = &first->next;
        compile_tail(compiler, term);
    }
}

static void push_arguments(Compiler *compiler, const Value *const *arguments, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Register *operands = emit_uses(&compiler->out, &arguments[i], 1);
        emit(&compiler->out, (Instruction){OP_PUSH, .shape = &compiler->code->argument_frame,
                                           .operands = operands});
    }
}

/* The arguments are listed from the last to the first. */
static void compile_call(Compiler *compiler, const Value *callee, Values arguments) {
    Function *function = callee->function;
    if (!function || function->arity > arguments.count) {
        push_arguments(compiler, arguments.items, arguments.count);
        const Register first = emit_use(&compiler->out, callee);
        emit(&compiler->out, (Instruction){OP_ENTER, .first = first});
        return;
    }
    push_arguments(compiler, arguments.items, arguments.count - function->arity);
    emit_call(&compiler->out, &compiler->functions, function, arguments);
}

/* If the term calls a name that is to be inlined, what that stands for. */
static const Program *inlined_head(Compiler *compiler, const Program *term) {
    unsigned count = 0;
    for (; term->kind == PROGRAM_APPLY; term = term->child[0])
        count++;
    const Value *callee = term->kind == PROGRAM_GLOBAL && compiler->inlining < DEEPEST_INLINING
                              ? known_function(compiler, term)
                              : NULL;
    if (!callee || count < callee->function->arity ||
        !function_inlines(&compiler->functions, callee->function))
        return NULL;
    compiler->inlining++;
    return callee->function->lambda;
}

/* Takes the steps that need no code: it gathers arguments and binds them, and goes into inlined
 * names and into cases on known pairs. Returns the term that is left. */
static const Program *compile_bindings(Compiler *compiler, const Program *term, Values *arguments) {
    for (;;) {
        const Value *const *parts = term->kind == PROGRAM_CASE
                                        ? known_parts(compiler, at_hand(compiler, term->child[0]))
                                        : NULL;
        if (term->kind == PROGRAM_APPLY) {
            const Program *inlined = inlined_head(compiler, term);
            for (; term->kind == PROGRAM_APPLY; term = term->child[0]) {
                const Value *argument = compile_argument(compiler, term->child[1], inlined);
                VECTOR_PUSH(compiler->arena, *arguments, argument);
            }
            term = inlined ? inlined : term;
        } else if (term->kind == PROGRAM_LAMBDA && arguments->count) {
            bind_value(compiler, VECTOR_POP(*arguments));
            term = term->child[0];
        } else if (parts && program_clause(term, CONSTRUCTOR_PAIR)) {
            bind_value(compiler, parts[0]);
            bind_value(compiler, parts[1]);
            term = program_clause(term, CONSTRUCTOR_PAIR)->child[0];
        } else {
            return term;
        }
    }
}

/* Code that gives the term's value to the frame on top of the stack. */
static void compile_tail(Compiler *compiler, const Program *term) {
    const size_t outer = compiler->scope.count;
    const unsigned inlining = compiler->inlining;
    Values arguments = {0};
    term = compile_bindings(compiler, term, &arguments);
    if (term->kind == PROGRAM_CASE && !emitter_overflowed(&compiler->out)) {
        push_arguments(compiler, arguments.items, arguments.count);
        compile_case(compiler, term);
    } else {
        compile_call(compiler, compile_delayed(compiler, term), arguments);
    }
    compiler->scope.count = outer;
    compiler->inlining = inlining;
}

static void begin_function(Compiler *compiler, Function *function) {
    compiler->scope.count = 0;
    if (function->recursive)
        bind_value(compiler, value_keep(&compiler->out, (Value){.constant = &function->closure,
                                                                .function = function}));
}

static void compile_closure(Compiler *compiler, Function *function) {
    begin_function(compiler, function);
    compile_block(compiler, function->lambda, &function->curried, true);
}

static void compile_entry(Compiler *compiler, Entry *entry) {
    begin_function(compiler, entry->function);
    block_open(&compiler->out, &entry->shape, SHAPE_THUNK);
    const Values parameters = entry_parameters(&compiler->out, entry);
    const Program *body = entry->function->lambda;
    for (size_t i = 0; i < parameters.count; i++, body = body->child[0])
        bind_value(compiler, parameters.items[i]);
    compile_tail(compiler, body);
    block_close(&compiler->out, &entry->shape);
}

/* A thunk for an argument of its field: of any constructor that has one, or only of a pair. */
static const Shape *compile_part(Compiler *compiler, unsigned part, bool only_pairs) {
    Shape *shape = ARENA_NEW(compiler->arena, Shape);
    block_open(&compiler->out, shape, SHAPE_THUNK);
    const Value *whole = emit_register(&compiler->out, 0);
    VECTOR_PUSH(compiler->arena, compiler->out.block->fields, whole->place);
    OpenCase *open = case_open(&compiler->out, whole);
    shape->selects = only_pairs ? (uint8_t)(1 + part) : 0;
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        if (only_pairs ? constructor == CONSTRUCTOR_PAIR : constructor_arity(constructor) > part) {
            compiler->out.block->end = &open->frame->clauses[constructor];
            compile_call(compiler, open->parts[part], (Values){0});
        }
    case_close(&compiler->out, open);
    block_close(&compiler->out, shape);
    return shape;
}

static void add_primitives(Compiler *compiler) {
    static const Shape stuck = {SHAPE_STUCK};
    static const Shape abandoned = {SHAPE_ABANDONED};
    Code *code = compiler->code;
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        for (Spelling spelling = 0; spelling <= SPELLING_STREAM; spelling++)
            code->constructors[constructor][spelling] =
                (Shape){SHAPE_CONSTRUCTOR, (uint8_t)constructor, (uint8_t)spelling,
                        .size = constructor_arity(constructor)};
    code->argument_frame = (Shape){SHAPE_ARGUMENT_FRAME, .size = 1, .handler = HANDLERS.argument,
                                   .twin = &code->frozen_argument};
    code->frozen_argument =
        (Shape){SHAPE_FROZEN, .size = 2, .handler = HANDLERS.frozen, .twin = &code->argument_frame};
    code->natural = (Shape){SHAPE_NATURAL, .size = 1, .handler = HANDLERS.natural};
    code->stuck = arena_copy(compiler->arena, &(Word){&stuck}, sizeof(Word));
    code->no_value = arena_copy(compiler->arena, (Word[2]){{&BLACK_HOLE}}, 2 * sizeof(Word));
    code->abandoned = arena_copy(compiler->arena, &(Word){&abandoned}, sizeof(Word));
    for (unsigned part = 0; part < 2; part++) {
        code->parts[part] = compile_part(compiler, part, false);
        compiler->selectors[part] = compile_part(compiler, part, true);
    }
    Word *nil = fixed_constructor(compiler, CONSTRUCTOR_NIL, SPELLING_PLAIN, NULL, NULL);
    code->zero = fixed_constructor(compiler, CONSTRUCTOR_LEFT, SPELLING_NATURAL, nil, NULL);
    for (int digit = -1; digit <= 1; digit++) {
        const Program *term = build_signed_digit((Builder){compiler->arena, NULL}, digit);
        code->digits[digit + 1] = compile_constructor(compiler, term)->constant;
    }
}

Code *code_compile(Arena *arena, const Program *program, Stage stage, size_t most_bytes) {
    Code *code = ARENA_NEW(arena, Code);
    Compiler compiler = {arena, stage, code, {arena, code, most_bytes}};
    add_primitives(&compiler);
    shared_name(&compiler, opened(&compiler, program));
    Functions *functions = &compiler.functions;
    while (functions->closures.count || functions->entries.count ||
           code->globals.count < compiler.globals.count) {
        if (functions->closures.count) {
            compile_closure(&compiler, VECTOR_POP(functions->closures));
            continue;
        }
        if (functions->entries.count) {
            compile_entry(&compiler, VECTOR_POP(functions->entries));
            continue;
        }
        Shape *shape = ARENA_NEW(arena, Shape);
        compile_block(&compiler, compiler.globals.items[code->globals.count]->body, shape, false);
        VECTOR_PUSH(arena, code->globals, shape);
    }
    if (emitter_overflowed(&compiler.out))
        return NULL;
    /* Such a name need not be shared, and then a stream that it stands for is not kept whole. */
    for (size_t i = 0; i < compiler.globals.count; i++) {
        Instruction *use = compiler.globals.items[i]->single_use;
        if (use) {
            use->operation = OP_CLOSE;
            use->shape = code->globals.items[i];
            code->reserve += shape_words(use->shape);
        }
    }
    code_link(arena, code);
    return code;
}
