#include "core/engine/evaluate.h"

#include "core/engine/digits.h"

#include <string.h>

static const Shape INDIRECTION = {SHAPE_INDIRECTION, .size = 1};
static const Shape BLACK_HOLE = {SHAPE_BLACK_HOLE};
static const Shape UPDATE_FRAME = {SHAPE_UPDATE_FRAME, .size = 1};
static const Shape LAST_FRAME = {SHAPE_LAST_FRAME};
static const Shape COUNT_FRAME = {SHAPE_COUNT_FRAME};
static const Word NO_VALUE[2] = {{&BLACK_HOLE}};

/* The part of the evaluator that changes at each step, kept where the compiler can hold it in the
 * processor's registers. */
typedef struct State {
    Word *current, *heap, *stack;
    const Word *heap_limit, *stack_limit;
    Word **registers;
    ptrdiff_t fuel;
    bool finished;
} State;

static inline bool may_step(State *state) {
    return --state->fuel >= 0 && state->heap <= state->heap_limit &&
           state->stack <= state->stack_limit;
}

static inline Word *resolved(Word *object) {
    while (object->shape == &INDIRECTION)
        object = object[1].object;
    return object;
}

static inline void redirect(Word *object, Word *target) {
    object[0].shape = &INDIRECTION;
    object[1].object = target;
}

static inline Word *allocate(State *state, const Shape *shape) {
    Word *object = state->heap;
    state->heap += shape_words(shape);
    object->shape = shape;
    return object;
}

static inline void save(const State *state, Word *fields, const Instruction *instruction) {
    for (uint32_t i = 0, size = instruction->shape->size; i < size; i++)
        fields[i].object = state->registers[instruction->operands[i]];
}

static inline void load(const State *state, const Word *fields, const Shape *shape) {
    for (uint32_t i = 0, size = shape->size; i < size; i++)
        state->registers[shape->registers[i]] = fields[i].object;
}

static inline void push_frame(State *state, const Instruction *instruction) {
    save(state, state->stack, instruction);
    state->stack += instruction->shape->size + 1;
    state->stack[-1].shape = instruction->shape;
}

static inline const Instruction *match(const State *state, const Shape *frame, const Word *value) {
    const Shape *shape = value->shape;
    if (shape->size > 0)
        state->registers[frame->bound] = value[1].object;
    if (shape->size > 1)
        state->registers[frame->bound + 1] = value[2].object;
    return frame->clauses[shape->constructor];
}

/* A call is a thunk that nothing shares, so it is allocated only if the machine has to pause. */
static inline const Instruction *call(State *state, const Instruction *instruction) {
    Word *thunk = state->heap;
    save(state, thunk + 1, instruction);
    if (!may_step(state)) {
        state->current = allocate(state, instruction->shape);
        return NULL;
    }
    load(state, thunk + 1, instruction->shape);
    return instruction->shape->code;
}

static inline void close_over(State *state, const Instruction *instruction) {
    Word *object = allocate(state, instruction->shape);
    state->registers[instruction->target] = object;
    save(state, object + 1, instruction);
}

/* Runs a block up to the next object to evaluate. */
static inline void execute(const Evaluator *evaluator, State *state, const Instruction *next) {
    Word **registers = state->registers;
    while (next) {
        const Instruction *at = next;
        Word *object;
        next = at->next;
        switch (at->operation) {
        case OP_CONSTANT: registers[at->target] = at->immediate.object; break;
        case OP_GLOBAL: registers[at->target] = evaluator->globals[at->immediate.number]; break;
        case OP_CONSTRUCT:
            object = allocate(state, at->shape);
            object[1].object = registers[at->first];
            object[at->shape->size].object = registers[at->second];
            registers[at->target] = object;
            break;
        case OP_SELECT:
            object = resolved(registers[at->operands[0]]);
            if (object->shape->constructor == CONSTRUCTOR_PAIR)
                registers[at->target] = object[1 + at->second].object;
            else
                close_over(state, at);
            break;
        case OP_CLOSE: close_over(state, at); break;
        case OP_COUNTER:
            registers[at->target] = allocate(state, at->shape);
            memcpy(registers[at->target] + 1, at->immediate.object + 1,
                   at->shape->size * sizeof(Word));
            break;
        case OP_PUSH: push_frame(state, at); break;
        case OP_CASE:
            object = resolved(registers[at->first]);
            if (object->shape->kind == SHAPE_CONSTRUCTOR) {
                next = match(state, at->shape, object);
                break;
            }
            push_frame(state, at);
            state->current = object;
            return;
        case OP_ENTER: state->current = registers[at->first]; return;
        case OP_CALL: next = call(state, at); break;
        }
    }
}

/* Arranges for a thunk to get the coming value. One that would get the same value as the last
 * shares its frame, so a loop through thunks does not fill the stack. */
static inline void claim(State *state, Word *thunk) {
    if (state->stack[-1].shape == &UPDATE_FRAME) {
        redirect(thunk, state->stack[-2].object);
        return;
    }
    thunk->shape = &BLACK_HOLE;
    state->stack[0].object = thunk;
    state->stack[1].shape = &UPDATE_FRAME;
    state->stack += 2;
}

static inline void thaw(State *state, Word *frozen) {
    const Shape *frame = frozen->shape->twin;
    state->current = frozen[1].object;
    claim(state, frozen);
    for (uint32_t i = 0; i < frame->size; i++)
        *state->stack++ = frozen[2 + i];
    (state->stack++)->shape = frame;
}

static inline Word *open_natural(Evaluator *evaluator, State *state, Word *natural) {
    const Code *code = evaluator->code;
    const size_t number = natural[1].number;
    if (number && state->stack[-1].shape == &COUNT_FRAME) {
        evaluator->count += number;
        evaluator->of_natural = true;
        return code->zero;
    }
    Word *value = code->zero;
    if (number) {
        Word *rest = allocate(state, natural->shape);
        rest[1].number = number - 1;
        value = allocate(state, &code->constructors[CONSTRUCTOR_RIGHT][SPELLING_NATURAL]);
        value[1].object = rest;
    }
    redirect(natural, value);
    return value;
}

static inline Word *open_digits(const Code *code, State *state, Word *digits) {
    Word *rest = allocate(state, digits->shape);
    Word *value = allocate(state, &code->constructors[CONSTRUCTOR_PAIR][SPELLING_STREAM]);
    value[1].object = code->digits[1 + digits_take(digits, rest)];
    value[2].object = rest;
    state->fuel -= digits->shape->size / 8;
    redirect(digits, value);
    return value;
}

/* Gives a value, or the lack of one, to the frames on the stack until one has code to run. */
static inline const Instruction *unwind(Evaluator *evaluator, State *state, Word *value) {
    for (;;) {
        const Shape *frame = state->stack[-1].shape;
        const ShapeKind kind = value->shape->kind;
        state->stack -= frame->size + 1;
        if (frame == &UPDATE_FRAME) {
            if (state->stack->object != value)
                redirect(state->stack->object, value);
        } else if (frame->kind == SHAPE_CASE_FRAME && kind == SHAPE_CONSTRUCTOR) {
            load(state, state->stack, frame);
            return match(state, frame, value);
        } else if (frame->kind == SHAPE_ARGUMENT_FRAME && kind == SHAPE_CLOSURE) {
            load(state, value + 1, value->shape);
            state->registers[value->shape->bound] = state->stack->object;
            return value->shape->code;
        } else if (frame == &COUNT_FRAME && shape_is_successor(value->shape)) {
            evaluator->count++;
            evaluator->of_natural |= value->shape->spelling == SPELLING_NATURAL;
            state->stack++;
            state->current = value[1].object;
            return NULL;
        } else if (frame->kind >= SHAPE_LAST_FRAME) {
            state->current = value;
            state->finished = true;
            return NULL;
        } else if (kind == SHAPE_CONSTRUCTOR || kind == SHAPE_CLOSURE) {
            value = evaluator->code->stuck;
        }
    }
}

/* Acts on the current object, and returns the code to run if there is any. */
static inline const Instruction *enter(Evaluator *evaluator, State *state) {
    Word *object = resolved(state->current);
    const Shape *shape = object->shape;
    if (shape->kind == SHAPE_THUNK) {
        load(state, object + 1, shape);
        claim(state, object);
        return shape->code;
    }
    if (shape->kind == SHAPE_FROZEN) {
        thaw(state, object);
    } else if (shape->kind == SHAPE_NATURAL) {
        state->current = open_natural(evaluator, state, object);
    } else if (shape->kind == SHAPE_DIGITS) {
        state->current = open_digits(evaluator->code, state, object);
    } else {
        return unwind(evaluator, state, object);
    }
    return NULL;
}

bool evaluator_run(Evaluator *evaluator, ptrdiff_t *fuel) {
    Heap *heap = &evaluator->heap;
    State state = {evaluator->current,
                   heap->objects.top,
                   heap->stack.top,
                   heap->objects.limit,
                   heap->stack.limit,
                   evaluator->registers,
                   *fuel};
    while (!state.finished && may_step(&state))
        execute(evaluator, &state, enter(evaluator, &state));
    evaluator->current = state.current;
    heap->objects.top = state.heap;
    heap->stack.top = state.stack;
    *fuel = state.fuel;
    return state.finished;
}

const Word *evaluator_next_frame(const Evaluator *evaluator) {
    const ShapeKind kind = resolved(evaluator->current)->shape->kind;
    if (kind >= SHAPE_THUNK && kind <= SHAPE_DIGITS)
        return NULL;
    const Word *top = evaluator->heap.stack.top;
    while (top[-1].shape == &UPDATE_FRAME)
        top -= 2;
    const ShapeKind frame = top[-1].shape->kind;
    const bool goes_on = (frame == SHAPE_CASE_FRAME && kind == SHAPE_CONSTRUCTOR) ||
                         (frame == SHAPE_ARGUMENT_FRAME && kind == SHAPE_CLOSURE);
    return goes_on ? top : evaluator->heap.stack.start + 1;
}

void evaluator_start(Evaluator *evaluator, Word *object, Goal goal) {
    (evaluator->heap.stack.top++)->shape = goal == GOAL_COUNT ? &COUNT_FRAME : &LAST_FRAME;
    evaluator->current = object;
    evaluator->count = 0;
    evaluator->of_natural = false;
}

static void empty_stack(Evaluator *evaluator, Word *result) {
    evaluator->heap.stack.top = evaluator->heap.stack.start;
    evaluator->current = result;
}

void evaluator_refute(Evaluator *evaluator) {
    empty_stack(evaluator, (Word *)NO_VALUE);
}

void evaluator_abandon(Evaluator *evaluator, size_t words) {
    Space *stack = &evaluator->heap.stack;
    Word *bottom = stack->start + 1;
    Word *cut = stack->top;
    while (cut > bottom && (size_t)(stack->top - cut) < words)
        cut -= cut[-1].shape->size + 1;
    for (Word *top = cut; top > bottom; top -= top[-1].shape->size + 1)
        if (top[-1].shape == &UPDATE_FRAME)
            redirect(top[-2].object, evaluator->code->abandoned);
    memmove(bottom, cut, (size_t)(stack->top - cut) * sizeof(Word));
    stack->top -= cut - bottom;
}

void evaluator_freeze(Evaluator *evaluator) {
    Heap *heap = &evaluator->heap;
    Word *awaited = resolved(evaluator->current);
    /* A thunk that needs itself stays a black hole, or indirections could form a cycle. */
    const Word *hole = awaited;
    for (Word *top = heap->stack.top; top[-1].shape->kind < SHAPE_LAST_FRAME;) {
        const Shape *frame = top[-1].shape;
        top -= frame->size + 1;
        if (frame == &UPDATE_FRAME) {
            if (top->object != hole)
                redirect(top->object, awaited);
            continue;
        }
        Word *frozen = heap->objects.top;
        heap->objects.top += shape_words(frame->twin);
        frozen[0].shape = frame->twin;
        frozen[1].object = awaited;
        for (uint32_t i = 0; i < frame->size; i++)
            frozen[2 + i] = top[i];
        awaited = frozen;
    }
    empty_stack(evaluator, evaluator->code->stuck);
}

/* The program's own thunk is no root: that would hold on to all its output. */
void evaluator_keep(Evaluator *evaluator) {
    heap_keep(&evaluator->heap, &evaluator->current);
    for (size_t i = 1; i < evaluator->code->globals.count; i++)
        heap_keep(&evaluator->heap, &evaluator->globals[i]);
}

void evaluator_open(Evaluator *evaluator, Arena *arena, const Code *code, size_t most_words) {
    enum { STEP_WORDS = 16 }; /* what a step may take besides its block */
    *evaluator = (Evaluator){code, .registers = ARENA_ARRAY(arena, Word *, code->registers),
                             .globals = ARENA_ARRAY(arena, Word *, code->globals.count),
                             .current = code->stuck};
    Heap *heap = &evaluator->heap;
    heap_open(heap, code->reserve + code->largest_counter + STEP_WORDS + 2 * code->globals.count,
              most_words);
    for (size_t i = 0; i < code->globals.count; i++) {
        evaluator->globals[i] = heap->objects.top;
        evaluator->globals[i]->shape = code->globals.items[i];
        heap->objects.top += shape_words(code->globals.items[i]);
    }
}
