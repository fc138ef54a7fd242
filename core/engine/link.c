#include "core/engine/link.h"

#include "core/engine/handlers.h"

#include <string.h>

enum { LONGEST_RUN = 32 }; /* ops without a step or a yield */

/* Instructions that are still to be laid out. */
typedef struct Path {
    const Instruction *first;
    const Op **start; /* where to say where they are */
    size_t run;       /* the ops that may come before them */
} Path;

typedef struct Linker {
    Arena *arena;
    Arena scratch;
    VECTOR(Path) paths;
    VECTOR(Op *) matches;
    const Op *stuck;
} Linker;

static size_t size_class(const Shape *shape) {
    return shape->size <= NEAR_REGISTERS ? shape->size : SIZE_CLASSES - 1;
}

static void copy_near(Register *near, const Register *registers, const Shape *shape) {
    for (size_t i = 0; i < shape->size && i < NEAR_REGISTERS; i++)
        near[i] = registers[i];
}

static bool takes_only_pairs(const Shape *frame) {
    return frame->clauses[CONSTRUCTOR_PAIR] && !frame->clauses[CONSTRUCTOR_NIL] &&
           !frame->clauses[CONSTRUCTOR_LEFT] && !frame->clauses[CONSTRUCTOR_RIGHT] &&
           !frame->clauses[CONSTRUCTOR_AMB];
}

/* A case on a pair runs on into its clause. */
static const Instruction *following(const Instruction *instruction) {
    if (instruction->operation == OP_CASE && instruction->frame)
        return takes_only_pairs(instruction->frame) ? instruction->frame->clauses[CONSTRUCTOR_PAIR]
                                                    : NULL;
    return instruction->operation < OP_CASE ? instruction->next : NULL;
}

static void link_frame(Linker *linker, const Instruction *instruction, Op *op, size_t run) {
    Shape *frame = instruction->frame;
    const bool pairs = takes_only_pairs(frame);
    frame->handler = (pairs ? HANDLERS.resume_pair : HANDLERS.resume)[size_class(frame)];
    copy_near(frame->near, frame->registers, frame);
    frame->branches[CONSTRUCTOR_LEFT] = frame->branches[CONSTRUCTOR_RIGHT] = linker->stuck;
    if (instruction->operation == OP_CASE) {
        op->run = (pairs ? HANDLERS.match_pair : HANDLERS.match)[size_class(frame)];
        op->target = frame->bound;
        VECTOR_PUSH(&linker->scratch, linker->matches, op);
        if (pairs) {
            frame->branches[CONSTRUCTOR_PAIR] = op + 1;
            return;
        }
    }
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        if (frame->clauses[constructor])
            VECTOR_PUSH(&linker->scratch, linker->paths,
                        (Path){frame->clauses[constructor], &frame->branches[constructor], run});
}

static Op op_of(const Instruction *at) {
    Op op = {NULL, at->target, at->first, .shape = at->shape, .immediate = at->immediate};
    if (at->operands) {
        copy_near(op.near, at->operands, at->shape);
        op.operands = at->operands;
    }
    const bool given = at->next && at->next->operation == OP_ENTER && at->next->first == at->target;
    switch (at->operation) {
    case OP_CONSTANT: op.run = given ? HANDLERS.give_constant : HANDLERS.constant; break;
    case OP_GLOBAL: op.run = HANDLERS.global; break;
    case OP_CONSTRUCT:
        op.run = given ? HANDLERS.give_constructed : HANDLERS.construct;
        op.near[0] = at->first;
        op.near[1] = at->second;
        op.immediate.number = shape_words(at->shape);
        break;
    case OP_CLOSE: op.run = HANDLERS.close[size_class(at->shape)]; break;
    case OP_SELECT: op.run = HANDLERS.select[at->second]; break;
    case OP_COUNTER: op.run = HANDLERS.counter; break;
    case OP_PUSH: op.run = HANDLERS.push[size_class(at->shape)]; break;
    case OP_CASE: break;
    case OP_ENTER: op.run = HANDLERS.enter; break;
    case OP_CALL: op.run = HANDLERS.call[size_class(at->shape)]; break;
    }
    return op;
}

static void link_path(Linker *linker, Path path) {
    size_t length = 0;
    for (const Instruction *at = path.first; at; at = following(at))
        length++;
    Op *op = ARENA_ARRAY(linker->arena, Op, length + (path.run + length) / LONGEST_RUN);
    *path.start = op;
    for (const Instruction *at = path.first; at; at = following(at), op++) {
        if (++path.run == LONGEST_RUN) {
            (op++)->run = HANDLERS.yield;
            path.run = 0;
        }
        *op = op_of(at);
        if (at->frame)
            link_frame(linker, at, op, path.run);
    }
}

/* A thunk that only passes its fields to a function is entered as that function. */
static void skip_call(Shape *thunk) {
    const Instruction *call = thunk->code;
    if (call->operation != OP_CALL || call->shape->size != thunk->size ||
        thunk->size > NEAR_REGISTERS)
        return;
    Register near[NEAR_REGISTERS] = {0};
    for (size_t i = 0; i < thunk->size; i++) {
        while (near[i] < thunk->size && call->operands[near[i]] != thunk->registers[i])
            near[i]++;
        if (near[i] == thunk->size)
            return;
    }
    memcpy(thunk->near, near, sizeof near);
    thunk->ops = call->shape->ops;
}

void code_link(Arena *arena, Code *code) {
    Op *stuck = ARENA_NEW(arena, Op);
    *stuck = (Op){HANDLERS.give_constant, .immediate.object = code->stuck};
    Linker linker = {arena, .stuck = stuck};
    for (size_t i = 0; i < code->blocks.count; i++) {
        Shape *shape = code->blocks.items[i];
        copy_near(shape->near, shape->registers, shape);
        if (shape->kind == SHAPE_THUNK)
            shape->handler = shape->selects ? HANDLERS.selector[shape->selects - 1]
                                            : HANDLERS.thunk[size_class(shape)];
        VECTOR_PUSH(&linker.scratch, linker.paths, (Path){shape->code, &shape->ops});
        while (linker.paths.count)
            link_path(&linker, VECTOR_POP(linker.paths));
    }
    for (size_t i = 0; i < linker.matches.count; i++) {
        Op *op = linker.matches.items[i];
        op->left = op->shape->branches[CONSTRUCTOR_LEFT];
        op->right = op->shape->branches[CONSTRUCTOR_RIGHT];
    }
    for (size_t i = 0; i < code->blocks.count; i++) {
        Shape *shape = code->blocks.items[i];
        if (shape->is_called) {
            shape->is_called = false;
            shape->twin = arena_copy(arena, shape, sizeof *shape);
            shape->is_called = true;
            shape->handler = HANDLERS.paused_call;
        } else if (shape->kind == SHAPE_THUNK) {
            skip_call(shape);
        }
    }
    arena_release(&linker.scratch);
}
