#include "core/engine/compile.h"

#include "core/engine/digits.h"
#include "core/engine/emit.h"
#include "core/engine/handlers.h"
#include "core/engine/link.h"

enum { MOST_PARAMETERS = 8, LONGEST_PATH = 16 /* of heads and tails that are looked up */ };

/* A closed function, which can be called without a closure. */
typedef struct Function {
    const Program *lambda;
    bool recursive;
    unsigned arity;
    Shape direct, curried;
    Word closure;
} Function;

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
    Table known;  /* a closed function → its Value */
    Table shared; /* the body of any other name → its Shared */
    Table pairs;  /* a Value that is known to be a pair here → its two parts */
    const Shape *selectors[2];
    VECTOR(Function *) functions;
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

static bool is_recursive_function(const Program *term) {
    return term->kind == PROGRAM_REC && term->child[0]->kind == PROGRAM_LAMBDA &&
           term->child[0]->child[0]->kind == PROGRAM_LAMBDA;
}

/* NULL unless the term is a closed function. Its code is made later, so that chains of names do
 * not deepen the C stack. */
static const Value *known_function(Compiler *compiler, const Program *term) {
    term = opened(compiler, term);
    if (term->loose || (term->kind != PROGRAM_LAMBDA && !is_recursive_function(term)))
        return NULL;
    const Value *value = table_get(&compiler->known, term);
    if (value)
        return value;
    Function *function = ARENA_NEW(compiler->arena, Function);
    function->recursive = term->kind == PROGRAM_REC;
    function->lambda = function->recursive ? term->child[0]->child[0] : term;
    for (const Program *body = function->lambda;
         body->kind == PROGRAM_LAMBDA && function->arity < MOST_PARAMETERS; body = body->child[0])
        function->arity++;
    function->direct.size = function->arity;
    function->direct.is_called = true;
    function->closure.shape = &function->curried;
    VECTOR_PUSH(compiler->arena, compiler->functions, function);
    value =
        value_keep(&compiler->out, (Value){.constant = &function->closure, .function = function});
    table_put(compiler->arena, &compiler->known, term, value);
    return value;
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

/* The value of a variable, or of a part of a known pair; otherwise NULL. It emits nothing. */
static const Value *at_hand(const Compiler *compiler, const Program *term) {
    if (term->kind == PROGRAM_VARIABLE)
        return compiler->scope.items[compiler->scope.count - 1 - term->index];
    const int part = program_projection(term);
    const Value *whole = part < 0 ? NULL : at_hand(compiler, term->child[0]);
    const Value *const *parts = whole ? table_get(&compiler->pairs, whole) : NULL;
    return parts ? parts[part] : NULL;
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

static Word *fixed_constructor(Compiler *compiler, Constructor constructor, Spelling spelling,
                               Word *first, Word *second) {
    const Word object[] = {{&compiler->code->constructors[constructor][spelling]},
                           {.object = first},
                           {.object = second}};
    return arena_copy(compiler->arena, object, sizeof object);
}

static void compile_tail(Compiler *compiler, const Program *term);
static const Value *compile_delayed(Compiler *compiler, const Program *term);

static const Value *compile_constructor(Compiler *compiler, const Program *term) {
    const Value *parts[2] = {NULL, NULL};
    Word *constants[2] = {NULL, NULL};
    bool fixed = true;
    for (unsigned i = 0; i < 2 && term->child[i]; i++) {
        parts[i] = compile_delayed(compiler, term->child[i]);
        constants[i] = parts[i]->constant;
        fixed &= constants[i] != NULL;
    }
    if (fixed)
        return value_keep(&compiler->out, (Value){.constant = fixed_constructor(
                                                      compiler, term->constructor, term->spelling,
                                                      constants[0], constants[1])});
    const Register first = emit_use(&compiler->out, parts[0]);
    const Register second = parts[1] ? emit_use(&compiler->out, parts[1]) : first;
    const Shape *shape = &compiler->code->constructors[term->constructor][term->spelling];
    const Value *value =
        emit_value(&compiler->out, (Instruction){OP_CONSTRUCT, 0, first, second, shape});
    if (parts[1])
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

static bool is_part_of_variable(const Program *term) {
    while (program_projection(term) >= 0)
        term = term->child[0];
    return term->kind == PROGRAM_VARIABLE;
}

static const Value *compile_selection(Compiler *compiler, const Program *term) {
    const Value *whole = compile_delayed(compiler, term->child[0]);
    const Register part = program_projection(term) == 1;
    const Register *operands = emit_uses(&compiler->out, &whole, 1);
    return emit_value(&compiler->out,
                      (Instruction){OP_SELECT, .second = part, .shape = compiler->selectors[part],
                                    .operands = operands});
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
        return value_keep(&compiler->out, (Value){.constant = compiler->code->stuck});
    case PROGRAM_GLOBAL: return compile_name(compiler, term);
    case PROGRAM_NATURAL:
    case PROGRAM_DIGITS: return compile_counter(compiler, term);
    default:
        if (is_part_of_variable(term))
            return compile_selection(compiler, term);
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
    VECTOR(const Program *) cases = {0};
    VECTOR(OpenCase *) opens = {0};
    Values pairs = {0};
    const Value *scrutinee = NULL;
    do {
        VECTOR_PUSH(compiler->arena, cases, term);
        term = term->child[0];
        scrutinee = cases.count <= LONGEST_PATH || term->kind == PROGRAM_VARIABLE
                        ? at_hand(compiler, term)
                        : NULL;
    } while (!scrutinee && program_projection(term) >= 0);
    const bool awaited = !scrutinee;
    do {
        const Program *inner = VECTOR_POP(cases);
        OpenCase *open = case_open(&compiler->out, scrutinee);
        VECTOR_PUSH(compiler->arena, opens, open);
        if (cases.count) {
            know_pair(compiler, scrutinee, open->parts);
            VECTOR_PUSH(compiler->arena, pairs, scrutinee);
        } else {
            compile_clauses(compiler, inner->child[1], open, scrutinee);
        }
        compiler->out.block->end = &open->frame->clauses[CONSTRUCTOR_PAIR];
        scrutinee = open->parts[program_projection(inner) == 1];
    } while (cases.count);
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
    const Function *function = callee->function;
    if (!function || function->arity > arguments.count) {
        push_arguments(compiler, arguments.items, arguments.count);
        const Register first = emit_use(&compiler->out, callee);
        emit(&compiler->out, (Instruction){OP_ENTER, .first = first});
        return;
    }
    Register *operands = ARENA_ARRAY(compiler->arena, Register, function->arity);
    push_arguments(compiler, arguments.items, arguments.count - function->arity);
    for (unsigned i = 0; i < function->arity; i++)
        operands[i] = emit_use(&compiler->out, VECTOR_POP(arguments));
    emit(&compiler->out, (Instruction){OP_CALL, .shape = &function->direct, .operands = operands});
}

/* Code that gives the term's value to the frame on top of the stack. */
static void compile_tail(Compiler *compiler, const Program *term) {
    const size_t outer = compiler->scope.count;
    Values arguments = {0};
    while (term->kind == PROGRAM_APPLY || (term->kind == PROGRAM_LAMBDA && arguments.count)) {
        if (term->kind == PROGRAM_APPLY) {
            const Value *argument = compile_delayed(compiler, term->child[1]);
            VECTOR_PUSH(compiler->arena, arguments, argument);
        } else {
            bind_value(compiler, VECTOR_POP(arguments));
        }
        term = term->child[0];
    }
    if (term->kind == PROGRAM_CASE && !at_hand(compiler, term) &&
        !emitter_overflowed(&compiler->out)) {
        push_arguments(compiler, arguments.items, arguments.count);
        compile_case(compiler, term);
    } else {
        compile_call(compiler, compile_delayed(compiler, term), arguments);
    }
    compiler->scope.count = outer;
}

static void compile_function(Compiler *compiler, Function *function) {
    if (function->recursive)
        bind_value(compiler, value_keep(&compiler->out, (Value){.constant = &function->closure,
                                                                .function = function}));
    compile_block(compiler, function->lambda, &function->curried, true);
    block_open(&compiler->out, &function->direct, SHAPE_THUNK);
    const Program *body = function->lambda;
    for (unsigned i = 0; i < function->arity; i++, body = body->child[0]) {
        bind_value(compiler, emit_register(&compiler->out, 0));
        VECTOR_PUSH(compiler->arena, compiler->out.block->fields,
                    VECTOR_LAST(compiler->scope)->place);
    }
    compile_tail(compiler, body);
    block_close(&compiler->out, &function->direct);
    compiler->scope.count = 0;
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
        if (constructor_arity(constructor) > (only_pairs ? 1 : part)) {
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
    while (compiler.functions.count || code->globals.count < compiler.globals.count) {
        if (compiler.functions.count) {
            compile_function(&compiler, VECTOR_POP(compiler.functions));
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
