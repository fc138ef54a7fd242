#include "core/engine/handlers.h"

#include "core/engine/digits.h"

#include <string.h>

/* The state that is handed from one to the next, and so stays in the processor's registers. */
#define STATE heap, stack, registers, fuel, evaluator
/* A template, from which SIZED makes a handler for each size. */
#define TEMPLATE __attribute__((always_inline)) static inline

enum { ANY_SIZE = SIZE_CLASSES - 1 };

/* NOLINTBEGIN(readability-non-const-parameter): all handlers have one type */

TEMPLATE const Op *run_op(const Op *op, HANDLER_STATE) {
    return op->run(op, STATE);
}

static const Op *halt(Word *current, HANDLER_STATE) {
    (void)registers;
    evaluator->current = current;
    evaluator->heap.objects.top = heap;
    evaluator->heap.stack.top = stack;
    evaluator->fuel = fuel;
    return NULL;
}

static const Op *op_yield(const Op *op, HANDLER_STATE) {
    halt(NULL, STATE);
    return op + 1;
}

/* Gives a value, or the lack of one, to the stack. Update frames are never adjacent. */
TEMPLATE const Op *give(Word *value, HANDLER_STATE) {
    if (stack[-1].shape == &UPDATE_FRAME) {
        stack -= 2;
        if (stack->object != value)
            redirect(stack->object, value);
    }
    /* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): every other frame has a handler */
    return stack[-1].shape->handler(value, STATE);
}

TEMPLATE Word *resolved(Word *object) {
    while (object->shape == &INDIRECTION)
        object = object[1].object;
    return object;
}

TEMPLATE const Op *enter(Word *object, HANDLER_STATE) {
    ObjectHandler *handler = object->shape->handler;
    return handler ? handler(object, STATE) : give(object, STATE);
}

/* Fields to registers and back. `class` is a constant, so that these loops are unrolled. */

TEMPLATE size_t size_of(const Shape *shape, unsigned class) {
    return class == ANY_SIZE ? shape->size : class;
}

TEMPLATE void load(Word **registers, const Word *fields, const Shape *shape, unsigned class) {
    const Register *places = class == ANY_SIZE ? shape->registers : shape->near;
#pragma GCC unroll 4
    for (size_t i = 0; i < size_of(shape, class); i++)
        registers[places[i]] = fields[i].object;
}

TEMPLATE void save(Word *const *registers, Word *fields, const Op *op, unsigned class) {
    const Register *places = class == ANY_SIZE ? op->operands : op->near;
#pragma GCC unroll 4
    for (size_t i = 0; i < size_of(op->shape, class); i++)
        fields[i].object = registers[places[i]];
}

TEMPLATE Word *push(Word *const *registers, Word *stack, const Op *op, unsigned class) {
    save(registers, stack, op, class);
    stack += size_of(op->shape, class);
    stack->shape = op->shape;
    return stack + 1;
}

/* Objects */

/* Arranges for a thunk to get the coming value. One that would get the same value as the last
 * shares its frame, so a loop through thunks does not fill the stack. */
TEMPLATE Word *claim(Word *stack, Word *thunk) {
    if (stack[-1].shape == &UPDATE_FRAME) {
        redirect(thunk, stack[-2].object);
        return stack;
    }
    thunk->shape = &BLACK_HOLE;
    stack[0].object = thunk;
    stack[1].shape = &UPDATE_FRAME;
    return stack + 2;
}

static const Op *enter_indirection(Word *object, HANDLER_STATE) {
    return enter(resolved(object), STATE);
}

TEMPLATE const Op *enter_thunk(Word *thunk, HANDLER_STATE, unsigned class) {
    if (--fuel < 0)
        return halt(thunk, STATE);
    const Shape *shape = thunk->shape;
    load(registers, thunk + 1, shape, class);
    stack = claim(stack, thunk);
    return run_op(shape->ops, STATE);
}

/* It gets no update frame, so a pause leaves no trace, and a watch sees what a free run does. */
static const Op *enter_paused_call(Word *call, HANDLER_STATE) {
    if (--fuel < 0)
        return halt(call, STATE);
    load(registers, call + 1, call->shape, ANY_SIZE);
    return run_op(call->shape->ops, STATE);
}

/* head x or tail x needs no frame once x is a pair. */
TEMPLATE const Op *enter_selector(Word *thunk, HANDLER_STATE, unsigned part) {
    const Word *whole = resolved(thunk[1].object);
    if (whole->shape->constructor == CONSTRUCTOR_PAIR && fuel > 0) {
        Word *chosen = resolved(whole[1 + part].object);
        if (chosen != thunk) {
            fuel--;
            redirect(thunk, chosen);
            return enter(chosen, STATE);
        }
    }
    return enter_thunk(thunk, STATE, 1);
}

static const Op *enter_frozen(Word *frozen, HANDLER_STATE) {
    if (--fuel < 0)
        return halt(frozen, STATE);
    const Shape *frame = frozen->shape->twin;
    Word *awaited = frozen[1].object;
    stack = claim(stack, frozen);
    for (uint32_t i = 0; i < frame->size; i++)
        *stack++ = frozen[2 + i];
    (stack++)->shape = frame;
    return enter(awaited, STATE);
}

static const Op *enter_natural(Word *natural, HANDLER_STATE) {
    if (--fuel < 0)
        return halt(natural, STATE);
    const size_t number = natural[1].number;
    Word *value = evaluator->code->zero;
    if (number && stack[-1].shape == &COUNT_FRAME) {
        evaluator->count += number;
        evaluator->of_natural = true;
        return give(value, STATE);
    }
    if (number) {
        value = heap + 2;
        heap[0].shape = natural->shape;
        heap[1].number = number - 1;
        value[0].shape = &evaluator->code->constructors[CONSTRUCTOR_RIGHT][SPELLING_NATURAL];
        value[1].object = heap;
        heap += 4;
    }
    redirect(natural, value);
    return give(value, STATE);
}

static const Op *enter_digits(Word *digits, HANDLER_STATE) {
    if (--fuel < 0)
        return halt(digits, STATE);
    const Shape *shape = digits->shape;
    Word *value = heap + shape_words(shape);
    heap->shape = shape;
    value[0].shape = &evaluator->code->constructors[CONSTRUCTOR_PAIR][SPELLING_STREAM];
    value[1].object = evaluator->code->digits[1 + digits_take(digits, heap)];
    value[2].object = heap;
    heap = value + 3;
    fuel -= shape->size / 8;
    redirect(digits, value);
    return give(value, STATE);
}

/* Frames */

static const Op *resume_last(Word *value, HANDLER_STATE) {
    stack--;
    evaluator->finished = true;
    return halt(value, STATE);
}

static const Op *resume_count(Word *value, HANDLER_STATE) {
    if (!shape_is_successor(value->shape))
        return resume_last(value, STATE);
    if (--fuel < 0)
        return halt(value, STATE);
    evaluator->count++;
    evaluator->of_natural |= value->shape->spelling == SPELLING_NATURAL;
    return enter(value[1].object, STATE);
}

/* A value that does not fit its frame is stuck. That, or the lack of a value, is then the outcome
 * of all that awaits it. */
static const Op *give_up(Word *value, HANDLER_STATE) {
    if (value->shape->kind == SHAPE_CONSTRUCTOR || value->shape->kind == SHAPE_CLOSURE)
        value = evaluator->code->stuck;
    for (; stack[-1].shape->kind < SHAPE_LAST_FRAME; stack -= stack[-1].shape->size + 1)
        if (stack[-1].shape == &UPDATE_FRAME && stack[-2].object != value)
            redirect(stack[-2].object, value);
    return resume_last(value, STATE);
}

static const Op *resume_argument(Word *closure, HANDLER_STATE) {
    const Shape *shape = closure->shape;
    if (shape->kind != SHAPE_CLOSURE)
        return give_up(closure, STATE);
    if (--fuel < 0)
        return halt(closure, STATE);
    stack -= 2;
    for (uint32_t i = 0; i < shape->size; i++)
        registers[shape->registers[i]] = closure[1 + i].object;
    registers[shape->bound] = stack->object;
    return run_op(shape->ops, STATE);
}

TEMPLATE void bind_pair(Word **registers, Register bound, const Word *pair) {
    Word *first = pair[1].object;
    Word *second = pair[2].object;
    registers[bound] = first;
    registers[bound + 1] = second;
}

/* Any clause, of a frame whose registers are in place. */
TEMPLATE const Op *choose(const Shape *frame, Word *value, HANDLER_STATE) {
    const Constructor constructor = value->shape->constructor;
    const Op *clause = frame->branches[constructor];
    if (!clause || value->shape->kind != SHAPE_CONSTRUCTOR)
        return give_up(value, STATE);
    if (value->shape->size == 2)
        bind_pair(registers, frame->bound, value);
    return run_op(clause, STATE);
}

TEMPLATE const Op *resume(Word *value, HANDLER_STATE, unsigned class) {
    if (--fuel < 0)
        return halt(value, STATE);
    const Shape *frame = stack[-1].shape;
    stack -= size_of(frame, class) + 1;
    load(registers, stack, frame, class);
    const Constructor constructor = value->shape->constructor;
    if (constructor != CONSTRUCTOR_LEFT && constructor != CONSTRUCTOR_RIGHT)
        return choose(frame, value, STATE);
    registers[frame->bound] = value[1].object;
    return run_op(frame->branches[constructor], STATE);
}

TEMPLATE const Op *resume_pair(Word *value, HANDLER_STATE, unsigned class) {
    if (value->shape->constructor != CONSTRUCTOR_PAIR)
        return give_up(value, STATE);
    if (--fuel < 0)
        return halt(value, STATE);
    const Shape *frame = stack[-1].shape;
    stack -= size_of(frame, class) + 1;
    load(registers, stack, frame, class);
    bind_pair(registers, frame->bound, value);
    return run_op(frame->branches[CONSTRUCTOR_PAIR], STATE);
}

/* Ops */

static const Op *op_constant(const Op *op, HANDLER_STATE) {
    registers[op->target] = op->immediate.object;
    return run_op(op + 1, STATE);
}

static const Op *op_give_constant(const Op *op, HANDLER_STATE) {
    return give(op->immediate.object, STATE);
}

static const Op *op_global(const Op *op, HANDLER_STATE) {
    registers[op->target] = evaluator->globals[op->immediate.number];
    return run_op(op + 1, STATE);
}

static const Op *op_counter(const Op *op, HANDLER_STATE) {
    memcpy(heap, op->immediate.object, shape_words(op->shape) * sizeof(Word));
    registers[op->target] = heap;
    heap += shape_words(op->shape);
    return run_op(op + 1, STATE);
}

/* With one argument, the second store is to free space. */
TEMPLATE Word *construct(Word *const *registers, Word *heap, const Op *op) {
    heap[0].shape = op->shape;
    heap[1].object = registers[op->near[0]];
    heap[2].object = registers[op->near[1]];
    return heap + op->immediate.number;
}

static const Op *op_construct(const Op *op, HANDLER_STATE) {
    Word *value = heap;
    heap = construct(registers, heap, op);
    registers[op->target] = value;
    return run_op(op + 1, STATE);
}

static const Op *op_give_constructed(const Op *op, HANDLER_STATE) {
    Word *value = heap;
    heap = construct(registers, heap, op);
    return give(value, STATE);
}

TEMPLATE const Op *op_close(const Op *op, HANDLER_STATE, unsigned class) {
    registers[op->target] = heap;
    heap->shape = op->shape;
    save(registers, heap + 1, op, class);
    heap += 1 + (class ? size_of(op->shape, class) : 1);
    return run_op(op + 1, STATE);
}

TEMPLATE const Op *op_select(const Op *op, HANDLER_STATE, unsigned part) {
    Word *whole = resolved(registers[op->near[0]]);
    if (whole->shape->constructor == CONSTRUCTOR_PAIR) {
        registers[op->target] = whole[1 + part].object;
        return run_op(op + 1, STATE);
    }
    heap[0].shape = op->shape;
    heap[1].object = whole;
    registers[op->target] = heap;
    heap += 2;
    return run_op(op + 1, STATE);
}

TEMPLATE const Op *op_push(const Op *op, HANDLER_STATE, unsigned class) {
    stack = push(registers, stack, op, class);
    return run_op(op + 1, STATE);
}

TEMPLATE const Op *op_match(const Op *op, HANDLER_STATE, unsigned class) {
    Word *object = resolved(registers[op->scrutinee]);
    const Shape *shape = object->shape;
    if (shape->constructor == CONSTRUCTOR_LEFT) {
        registers[op->target] = object[1].object;
        return run_op(op->left, STATE);
    }
    if (shape->constructor == CONSTRUCTOR_RIGHT) {
        registers[op->target] = object[1].object;
        return run_op(op->right, STATE);
    }
    if (!shape->handler)
        return choose(op->shape, object, STATE);
    stack = push(registers, stack, op, class);
    return shape->handler(object, STATE);
}

TEMPLATE const Op *op_match_pair(const Op *op, HANDLER_STATE, unsigned class) {
    Word *object = resolved(registers[op->scrutinee]);
    const Shape *shape = object->shape;
    if (shape->constructor == CONSTRUCTOR_PAIR) {
        bind_pair(registers, op->target, object);
        return run_op(op + 1, STATE);
    }
    if (!shape->handler)
        return give_up(object, STATE);
    stack = push(registers, stack, op, class);
    return shape->handler(object, STATE);
}

static const Op *op_enter(const Op *op, HANDLER_STATE) {
    return enter(resolved(registers[op->scrutinee]), STATE);
}

/* A call is a thunk that nothing shares, so it is allocated only if the machine has to pause. The
 * parameters are the first registers. */
TEMPLATE const Op *op_call(const Op *op, HANDLER_STATE, unsigned class) {
    const Shape *shape = op->shape;
    Word near[NEAR_REGISTERS];
    Word *arguments = class == ANY_SIZE ? heap + 1 : near;
    if (--fuel < 0) {
        Word *thunk = heap;
        thunk->shape = shape;
        save(registers, thunk + 1, op, class);
        heap += shape_words(shape);
        return halt(thunk, STATE);
    }
    save(registers, arguments, op, class);
#pragma GCC unroll 4
    for (size_t i = 0; i < size_of(shape, class); i++)
        registers[i] = arguments[i].object;
    return run_op(shape->ops, STATE);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot be bracketed */
#define INSTANCE(name, Subject, n)                                                                 \
    static const Op *name##_##n(Subject *subject, HANDLER_STATE) {                                 \
        return name(subject, STATE, n);                                                            \
    }
/* NOLINTEND(bugprone-macro-parentheses) */
#define PARTED(name, Subject) INSTANCE(name, Subject, 0) INSTANCE(name, Subject, 1)
#define SIZED(name, Subject)                                                                       \
    PARTED(name, Subject)                                                                          \
    INSTANCE(name, Subject, 2)                                                                     \
    INSTANCE(name, Subject, 3) INSTANCE(name, Subject, 4) INSTANCE(name, Subject, 5)
#define BY_SIZE(name)                                                                              \
    { name##_0, name##_1, name##_2, name##_3, name##_4, name##_5 }

_Static_assert(SIZE_CLASSES == 6, "SIZED makes one handler for each class");

PARTED(op_select, const Op)
PARTED(enter_selector, Word)
SIZED(op_close, const Op)
SIZED(op_push, const Op)
SIZED(op_call, const Op)
SIZED(op_match, const Op)
SIZED(op_match_pair, const Op)
SIZED(enter_thunk, Word)
SIZED(resume, Word)
SIZED(resume_pair, Word)

/* NOLINTEND(readability-non-const-parameter) */

const Handlers HANDLERS = {
    .constant = op_constant,
    .global = op_global,
    .construct = op_construct,
    .select = {op_select_0, op_select_1},
    .counter = op_counter,
    .yield = op_yield,
    .enter = op_enter,
    .give_constant = op_give_constant,
    .give_constructed = op_give_constructed,
    .close = BY_SIZE(op_close),
    .push = BY_SIZE(op_push),
    .call = BY_SIZE(op_call),
    .match = BY_SIZE(op_match),
    .match_pair = BY_SIZE(op_match_pair),
    .thunk = BY_SIZE(enter_thunk),
    .selector = {enter_selector_0, enter_selector_1},
    .paused_call = enter_paused_call,
    .frozen = enter_frozen,
    .natural = enter_natural,
    .digits = enter_digits,
    .resume = BY_SIZE(resume),
    .resume_pair = BY_SIZE(resume_pair),
    .argument = resume_argument,
};

const Shape INDIRECTION = {SHAPE_INDIRECTION, .size = 1, .handler = enter_indirection};
const Shape BLACK_HOLE = {SHAPE_BLACK_HOLE};
const Shape UPDATE_FRAME = {SHAPE_UPDATE_FRAME, .size = 1};
const Shape LAST_FRAME = {SHAPE_LAST_FRAME, .handler = resume_last};
const Shape COUNT_FRAME = {SHAPE_COUNT_FRAME, .handler = resume_count};

ptrdiff_t handlers_run(Evaluator *evaluator, ptrdiff_t fuel) {
    const Heap *heap = &evaluator->heap;
    const Op *op = enter(resolved(evaluator->current), heap->objects.top, heap->stack.top,
                         evaluator->registers, fuel, evaluator);
    while (op)
        op = run_op(op, heap->objects.top, heap->stack.top, evaluator->registers, evaluator->fuel,
                    evaluator);
    return evaluator->fuel;
}
