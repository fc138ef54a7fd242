#include "core/engine/compile.h"

#include "core/engine/digits.h"
#include "core/engine/emit.h"

enum { MOST_PARAMETERS = 8 };

/* A closed function, which can be called without a closure. */
typedef struct Function {
    const Program *lambda;
    bool recursive;
    unsigned arity;
    Shape direct, curried;
    Word closure;
} Function;

typedef struct Compiler {
    Arena *arena;
    Stage stage;
    Code *code;
    Emitter out;
    Values scope;
    Table known;  /* a closed function → its Value */
    Table shared; /* the body of any other name → its number */
    VECTOR(Function *) functions;
    VECTOR(const Program *) globals;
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
    function->closure.shape = &function->curried;
    VECTOR_PUSH(compiler->arena, compiler->functions, function);
    value =
        value_keep(&compiler->out, (Value){.constant = &function->closure, .function = function});
    table_put(compiler->arena, &compiler->known, term, value);
    return value;
}

static size_t global_number(Compiler *compiler, const Program *body) {
    const size_t *number = table_get(&compiler->shared, body);
    if (number)
        return *number;
    table_put(compiler->arena, &compiler->shared, body,
              arena_copy(compiler->arena, &compiler->globals.count, sizeof(size_t)));
    VECTOR_PUSH(compiler->arena, compiler->globals, body);
    return compiler->globals.count - 1;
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
    return emit_value(&compiler->out, (Instruction){OP_CONSTRUCT, 0, first, second, shape});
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
    const int part = program_projection(term);
    const bool selects = part >= 0 && term->child[0]->kind == PROGRAM_VARIABLE &&
                         captures.count == 1 && captures.items[0] != target;
    const Register *operands = emit_uses(&compiler->out, captures.items, captures.count);
    emit(&compiler->out, (Instruction){selects ? OP_SELECT : OP_CLOSE, target->place, 0, part == 1,
                                       shape, operands});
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
                       ? digits_object(compiler->arena, term->number)
                       : arena_copy(compiler->arena, natural, sizeof natural);
    if (compiler->code->largest_counter < shape_words(object->shape))
        compiler->code->largest_counter = shape_words(object->shape);
    return emit_value(&compiler->out, (Instruction){OP_COUNTER, .shape = object->shape,
                                                    .immediate.object = object});
}

/* An object for the term, made without evaluating anything. */
static const Value *compile_delayed(Compiler *compiler, const Program *term) {
    const Value *value = known_function(compiler, term);
    if (value)
        return value;
    switch (emitter_overflowed(&compiler->out) ? PROGRAM_BOTTOM : term->kind) {
    case PROGRAM_VARIABLE: return compiler->scope.items[compiler->scope.count - 1 - term->index];
    case PROGRAM_CONSTRUCTOR: return compile_constructor(compiler, term);
    case PROGRAM_REC: return compile_recursion(compiler, term->child[0]);
    case PROGRAM_BOTTOM:
        return value_keep(&compiler->out, (Value){.constant = compiler->code->stuck});
    case PROGRAM_GLOBAL: {
        const size_t number = global_number(compiler, opened(compiler, term));
        return emit_value(&compiler->out, (Instruction){OP_GLOBAL, .immediate.number = number});
    }
    case PROGRAM_NATURAL:
    case PROGRAM_DIGITS: return compile_counter(compiler, term);
    default:
        value = emit_register(&compiler->out, ++compiler->out.clock);
        compile_closing(compiler, term, value);
        return value;
    }
}

static void compile_clauses(Compiler *compiler, const Program *clause, const OpenCase *open) {
    Instruction *stuck = ARENA_ARRAY(compiler->arena, Instruction, 2);
    const Register place = open->frame->bound;
    stuck[0] =
        (Instruction){OP_CONSTANT, place, .immediate.object = compiler->code->stuck, &stuck[1]};
    stuck[1] = (Instruction){OP_ENTER, .first = place};
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        open->frame->clauses[constructor] = stuck;
    for (; clause; clause = clause->child[1]) {
        const unsigned arity = constructor_arity(clause->constructor);
        for (unsigned i = 0; i < arity; i++)
            bind_value(compiler, open->parts[i]);
        compiler->out.block->end = &open->frame->clauses[clause->constructor];
        compile_tail(compiler, clause->child[0]);
        compiler->scope.count -= arity;
    }
}

/* case head M of {…} becomes case M of {Pair(a, b) → case a of {…}}, which needs no frame when
 * M and a are values already. */
static void compile_case(Compiler *compiler, const Program *term) {
    VECTOR(const Program *) cases = {0};
    VECTOR(OpenCase *) opens = {0};
    do {
        VECTOR_PUSH(compiler->arena, cases, term);
        term = term->child[0];
    } while (program_projection(term) >= 0);
    const bool at_hand = term->kind == PROGRAM_VARIABLE;
    const Value *scrutinee = at_hand ? compile_delayed(compiler, term) : NULL;
    do {
        const Program *inner = VECTOR_POP(cases);
        OpenCase *open = case_open(&compiler->out, scrutinee);
        VECTOR_PUSH(compiler->arena, opens, open);
        compile_clauses(compiler, cases.count ? NULL : inner->child[1], open);
        compiler->out.block->end = &open->frame->clauses[CONSTRUCTOR_PAIR];
        scrutinee = open->parts[program_projection(inner) == 1];
    } while (cases.count);
    Instruction *first = opens.items[0]->instruction;
    while (opens.count)
        case_close(&compiler->out, VECTOR_POP(opens));
    if (!at_hand) {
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
    if (term->kind == PROGRAM_CASE && !emitter_overflowed(&compiler->out)) {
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

/* case x of {Left(a) → a; Right(a) → a; Pair(a, b) → a}, or b for part 1. */
static const Shape *compile_part(Compiler *compiler, unsigned part) {
    Shape *shape = ARENA_NEW(compiler->arena, Shape);
    block_open(&compiler->out, shape, SHAPE_THUNK);
    const Value *whole = emit_register(&compiler->out, 0);
    VECTOR_PUSH(compiler->arena, compiler->out.block->fields, whole->place);
    OpenCase *open = case_open(&compiler->out, whole);
    compile_clauses(compiler, NULL, open);
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        if (part < constructor_arity(constructor)) {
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
                        constructor_arity(constructor)};
    code->argument_frame = (Shape){SHAPE_ARGUMENT_FRAME, .size = 1, .twin = &code->frozen_argument};
    code->frozen_argument = (Shape){SHAPE_FROZEN, .size = 2, .twin = &code->argument_frame};
    code->natural = (Shape){SHAPE_NATURAL, .size = 1};
    code->stuck = arena_copy(compiler->arena, &(Word){&stuck}, sizeof(Word));
    code->abandoned = arena_copy(compiler->arena, &(Word){&abandoned}, sizeof(Word));
    for (unsigned part = 0; part < 2; part++)
        code->parts[part] = compile_part(compiler, part);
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
    global_number(&compiler, opened(&compiler, program));
    while (compiler.functions.count || code->globals.count < compiler.globals.count) {
        if (compiler.functions.count) {
            compile_function(&compiler, VECTOR_POP(compiler.functions));
            continue;
        }
        Shape *shape = ARENA_NEW(arena, Shape);
        compile_block(&compiler, compiler.globals.items[code->globals.count], shape, false);
        VECTOR_PUSH(arena, code->globals, shape);
    }
    return emitter_overflowed(&compiler.out) ? NULL : code;
}
