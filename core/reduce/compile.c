/* Programs to the code of code.h. */
#include "core/base/table.h"
#include "core/reduce/code.h"

enum { MOST_PARAMETERS = 8 };

/* A closed function, which can be called without a closure. */
typedef struct Function {
    const Program *lambda;
    bool recursive;
    unsigned arity;
    Shape direct, curried;
    Word closure;
} Function;

/* What a variable or an argument stands for: a register of some block, or a fixed object. */
typedef struct Value {
    const struct Block *owner;
    Register place;
    Word *constant;
    const Function *function;
} Value;

typedef VECTOR(const Value *) Values;
typedef VECTOR(Register) Registers;

typedef struct Lifetime {
    size_t born; /* when the register is set; 0 for the block's entry */
    size_t seen; /* the last case that looked for it */
} Lifetime;

typedef struct Block {
    struct Block *outer;
    Table captured;         /* an outer Value → its copy here */
    Values captures;        /* those outer values */
    Registers fields;       /* and the registers of the copies */
    VECTOR(Lifetime) lives; /* of each register */
    Registers uses;         /* in the order of the code, from which frames learn what is live */
    const Instruction **end;
    size_t words;
} Block;

typedef struct Compiler {
    Arena *arena;
    Stage stage;
    size_t most_bytes, clock;
    Code *code;
    Block *block;
    Values scope;
    Table known;  /* a closed function → its Value */
    Table shared; /* the body of any other name → its number */
    VECTOR(Function *) functions;
    VECTOR(const Program *) globals;
} Compiler;

static bool overflowed(const Compiler *compiler) {
    return compiler->arena->bytes > compiler->most_bytes;
}

static const Value *keep(Compiler *compiler, Value value) {
    return arena_copy(compiler->arena, &value, sizeof value);
}

static const Value *new_register(Compiler *compiler, size_t born) {
    Block *block = compiler->block;
    VECTOR_PUSH(compiler->arena, block->lives, (Lifetime){born});
    return keep(compiler, (Value){block, (Register)block->lives.count - 1});
}

static Instruction *emit(Compiler *compiler, Instruction draft) {
    Instruction *instruction = arena_copy(compiler->arena, &draft, sizeof draft);
    *compiler->block->end = instruction;
    compiler->block->end = &instruction->next;
    compiler->block->words += draft.shape ? draft.shape->size + 2 : 0;
    return instruction;
}

static const Value *emit_value(Compiler *compiler, Instruction draft) {
    const Value *value = new_register(compiler, ++compiler->clock);
    emit(compiler, draft)->target = value->place;
    return value;
}

/* The register of the current block that holds a value. */
static Register use(Compiler *compiler, const Value *value) {
    Block *block = compiler->block;
    if (value->constant) {
        value =
            emit_value(compiler, (Instruction){OP_CONSTANT, .immediate.object = value->constant});
    } else if (value->owner != block) {
        const Value *copy = table_get(&block->captured, value);
        if (!copy) {
            copy = new_register(compiler, 0);
            table_put(compiler->arena, &block->captured, value, copy);
            VECTOR_PUSH(compiler->arena, block->captures, value);
            VECTOR_PUSH(compiler->arena, block->fields, copy->place);
        }
        value = copy;
    }
    VECTOR_PUSH(compiler->arena, block->uses, value->place);
    return value->place;
}

static const Register *use_all(Compiler *compiler, const Value *const *values, size_t count) {
    Register *registers = ARENA_ARRAY(compiler->arena, Register, count);
    for (size_t i = 0; i < count && !overflowed(compiler); i++)
        registers[i] = use(compiler, values[i]);
    return registers;
}

static void open_block(Compiler *compiler, Shape *shape, ShapeKind kind) {
    Block *block = ARENA_NEW(compiler->arena, Block);
    *block = (Block){compiler->block, .end = &shape->code};
    shape->kind = kind;
    compiler->block = block;
}

static Values close_block(Compiler *compiler, Shape *shape) {
    const Block *block = compiler->block;
    Code *code = compiler->code;
    shape->size = (uint32_t)block->fields.count;
    shape->registers = block->fields.items;
    if (block->lives.count > code->registers)
        code->registers = block->lives.count;
    if (block->words > code->reserve)
        code->reserve = block->words;
    compiler->block = block->outer;
    return block->captures;
}

static void bind(Compiler *compiler, const Value *value) {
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
    value = keep(compiler, (Value){.constant = &function->closure, .function = function});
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
        return keep(compiler, (Value){.constant = fixed_constructor(compiler, term->constructor,
                                                                    term->spelling, constants[0],
                                                                    constants[1])});
    const Register first = use(compiler, parts[0]);
    const Register second = parts[1] ? use(compiler, parts[1]) : first;
    const Shape *shape = &compiler->code->constructors[term->constructor][term->spelling];
    return emit_value(compiler, (Instruction){OP_CONSTRUCT, 0, first, second, shape});
}

/* The block of a closure if the term is a lambda, and otherwise of a thunk. Returns its captures.
 */
static Values compile_block(Compiler *compiler, const Program *term, Shape *shape, bool closure) {
    open_block(compiler, shape, closure ? SHAPE_CLOSURE : SHAPE_THUNK);
    if (closure) {
        bind(compiler, new_register(compiler, 0));
        shape->bound = VECTOR_LAST(compiler->scope)->place;
    }
    compile_tail(compiler, closure ? term->child[0] : term);
    compiler->scope.count -= closure;
    return close_block(compiler, shape);
}

/* Allocates the term as a closure or a thunk, in `target`. */
static void compile_closing(Compiler *compiler, const Program *term, const Value *target) {
    Shape *shape = ARENA_NEW(compiler->arena, Shape);
    const Values captures = compile_block(compiler, term, shape, term->kind == PROGRAM_LAMBDA);
    const int part = program_projection(term);
    const bool selects = part >= 0 && term->child[0]->kind == PROGRAM_VARIABLE &&
                         captures.count == 1 && captures.items[0] != target;
    const Register *operands = use_all(compiler, captures.items, captures.count);
    emit(compiler, (Instruction){selects ? OP_SELECT : OP_CLOSE, target->place, 0, part == 1, shape,
                                 operands});
}

/* rec (λf. M) is M with f pointing back at it, and any other rec M is rec (λf. M f). */
static const Value *compile_recursion(Compiler *compiler, const Program *function) {
    const Builder builder = {compiler->arena, NULL};
    const Value *self = new_register(compiler, ++compiler->clock);
    if (function->kind == PROGRAM_LAMBDA) {
        bind(compiler, self);
        compile_closing(compiler, function->child[0], self);
        compiler->scope.count--;
        return self;
    }
    bind(compiler, compile_delayed(compiler, function));
    bind(compiler, self);
    compile_closing(compiler,
                    build_apply(builder, build_variable(builder, 1), build_variable(builder, 0)),
                    self);
    compiler->scope.count -= 2;
    return self;
}

static const Shape *digits_shape(Compiler *compiler, Rational number) {
    Shape *shape = ARENA_NEW(compiler->arena, Shape);
    *shape = (Shape){SHAPE_DIGITS, .size = 1, .source = ARENA_NEW(compiler->arena, DigitSource)};
    mpq_init(shape->source->rest);
    mpq_set(shape->source->rest, number);
    VECTOR_PUSH(compiler->arena, compiler->code->sources, shape->source);
    return shape;
}

/* An object for the term, made without evaluating anything. */
static const Value *compile_delayed(Compiler *compiler, const Program *term) {
    const Value *value = known_function(compiler, term);
    if (value)
        return value;
    switch (overflowed(compiler) ? PROGRAM_BOTTOM : term->kind) {
    case PROGRAM_VARIABLE: return compiler->scope.items[compiler->scope.count - 1 - term->index];
    case PROGRAM_CONSTRUCTOR: return compile_constructor(compiler, term);
    case PROGRAM_REC: return compile_recursion(compiler, term->child[0]);
    case PROGRAM_BOTTOM: return keep(compiler, (Value){.constant = compiler->code->stuck});
    case PROGRAM_GLOBAL: {
        const size_t number = global_number(compiler, opened(compiler, term));
        return emit_value(compiler, (Instruction){OP_GLOBAL, .immediate.number = number});
    }
    case PROGRAM_NATURAL:
        return emit_value(compiler, (Instruction){OP_COUNTER, .shape = &compiler->code->natural,
                                                  .immediate.number = term->natural});
    case PROGRAM_DIGITS:
        return emit_value(compiler,
                          (Instruction){OP_COUNTER, .shape = digits_shape(compiler, term->number)});
    default:
        value = new_register(compiler, ++compiler->clock);
        compile_closing(compiler, term, value);
        return value;
    }
}

/* A case whose clauses are still being compiled. */
typedef struct OpenCase {
    Instruction *instruction;
    Shape *frame;
    size_t born, first_use;
    const Value *parts[2];
} OpenCase;

/* With no scrutinee, the code that follows the instruction will give it. */
static OpenCase *open_case(Compiler *compiler, const Value *scrutinee) {
    const Register first = scrutinee ? use(compiler, scrutinee) : 0;
    OpenCase *open = ARENA_NEW(compiler->arena, OpenCase);
    open->frame = ARENA_NEW(compiler->arena, Shape);
    open->instruction =
        emit(compiler, (Instruction){scrutinee ? OP_CASE : OP_PUSH, 0, first, 0, open->frame});
    open->born = ++compiler->clock;
    open->first_use = compiler->block->uses.count;
    for (int i = 0; i < 2; i++)
        open->parts[i] = new_register(compiler, open->born);
    open->frame->bound = open->parts[0]->place;
    return open;
}

/* The frame keeps the registers that are set before the case and used in its clauses. */
static void close_case(Compiler *compiler, const OpenCase *open) {
    Block *block = compiler->block;
    Register *uses = block->uses.items + open->first_use;
    uint32_t live = 0;
    for (size_t i = 0; i < block->uses.count - open->first_use; i++) {
        Lifetime *life = &block->lives.items[uses[i]];
        if (life->born < open->born && life->seen != open->born)
            uses[live++] = uses[i];
        life->seen = open->born;
    }
    block->uses.count = open->first_use + live;
    block->words += live;
    Shape *frozen = ARENA_NEW(compiler->arena, Shape);
    *frozen = (Shape){SHAPE_FROZEN, .size = live + 1, .twin = open->frame};
    open->frame->kind = SHAPE_CASE_FRAME;
    open->frame->size = live;
    open->frame->twin = frozen;
    open->frame->registers = arena_copy(compiler->arena, uses, live * sizeof *uses);
    open->instruction->operands = open->frame->registers;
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
            bind(compiler, open->parts[i]);
        compiler->block->end = &open->frame->clauses[clause->constructor];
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
    while (cases.count) {
        const Program *inner = VECTOR_POP(cases);
        OpenCase *open = open_case(compiler, scrutinee);
        VECTOR_PUSH(compiler->arena, opens, open);
        compile_clauses(compiler, cases.count ? NULL : inner->child[1], open);
        compiler->block->end = &open->frame->clauses[CONSTRUCTOR_PAIR];
        scrutinee = open->parts[program_projection(inner) == 1];
    }
    Instruction *first = opens.items[0]->instruction;
    while (opens.count)
        close_case(compiler, VECTOR_POP(opens));
    if (!at_hand) {
        compiler->block->end = &first->next;
        compile_tail(compiler, term);
    }
}

static void push_arguments(Compiler *compiler, const Value *const *arguments, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Register *operands = use_all(compiler, &arguments[i], 1);
        emit(compiler, (Instruction){OP_PUSH, .shape = &compiler->code->argument_frame,
                                     .operands = operands});
    }
}

/* The arguments are listed from the last to the first. */
static void compile_call(Compiler *compiler, const Value *callee, Values arguments) {
    const Function *function = callee->function;
    if (!function || function->arity > arguments.count) {
        push_arguments(compiler, arguments.items, arguments.count);
        const Register first = use(compiler, callee);
        emit(compiler, (Instruction){OP_ENTER, .first = first});
        return;
    }
    Register *operands = ARENA_ARRAY(compiler->arena, Register, function->arity);
    push_arguments(compiler, arguments.items, arguments.count - function->arity);
    for (unsigned i = 0; i < function->arity; i++)
        operands[i] = use(compiler, VECTOR_POP(arguments));
    emit(compiler, (Instruction){OP_CALL, .shape = &function->direct, .operands = operands});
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
            bind(compiler, VECTOR_POP(arguments));
        }
        term = term->child[0];
    }
    if (term->kind == PROGRAM_CASE && !overflowed(compiler)) {
        push_arguments(compiler, arguments.items, arguments.count);
        compile_case(compiler, term);
    } else {
        compile_call(compiler, compile_delayed(compiler, term), arguments);
    }
    compiler->scope.count = outer;
}

static void compile_function(Compiler *compiler, Function *function) {
    if (function->recursive)
        bind(compiler,
             keep(compiler, (Value){.constant = &function->closure, .function = function}));
    compile_block(compiler, function->lambda, &function->curried, true);
    open_block(compiler, &function->direct, SHAPE_THUNK);
    const Program *body = function->lambda;
    for (unsigned i = 0; i < function->arity; i++, body = body->child[0]) {
        bind(compiler, new_register(compiler, 0));
        VECTOR_PUSH(compiler->arena, compiler->block->fields, VECTOR_LAST(compiler->scope)->place);
    }
    compile_tail(compiler, body);
    close_block(compiler, &function->direct);
    compiler->scope.count = 0;
}

static void add_primitives(Compiler *compiler) {
    static const Shape stuck = {SHAPE_STUCK};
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
    Word *nil = fixed_constructor(compiler, CONSTRUCTOR_NIL, SPELLING_PLAIN, NULL, NULL);
    code->zero = fixed_constructor(compiler, CONSTRUCTOR_LEFT, SPELLING_NATURAL, nil, NULL);
    for (int digit = -1; digit <= 1; digit++) {
        const Program *term = build_signed_digit((Builder){compiler->arena, NULL}, digit);
        code->digits[digit + 1] = compile_constructor(compiler, term)->constant;
    }
}

Code *code_compile(Arena *arena, const Program *program, Stage stage, size_t most_bytes) {
    Code *code = ARENA_NEW(arena, Code);
    Compiler compiler = {arena, stage, most_bytes, .code = code};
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
    if (!overflowed(&compiler))
        return code;
    code_close(code);
    return NULL;
}

void code_close(Code *code) {
    for (size_t i = 0; i < code->sources.count; i++)
        mpq_clear(code->sources.items[i]->rest);
}
