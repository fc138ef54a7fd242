#include "core/engine/emit.h"

#include "core/engine/handlers.h"

bool emitter_overflowed(const Emitter *emitter) {
    return emitter->arena->bytes > emitter->most_bytes;
}

const Value *value_keep(Emitter *emitter, Value value) {
    return arena_copy(emitter->arena, &value, sizeof value);
}

size_t value_leaves(const Value *value) {
    return value->tuple ? value_leaves(value->parts[0]) + value_leaves(value->parts[1]) : 1;
}

const Value *emit_register(Emitter *emitter, size_t born) {
    Block *block = emitter->block;
    VECTOR_PUSH(emitter->arena, block->lives, (Lifetime){born});
    return value_keep(emitter, (Value){block, (Register)block->lives.count - 1});
}

Instruction *emit(Emitter *emitter, Instruction draft) {
    Instruction *instruction = arena_copy(emitter->arena, &draft, sizeof draft);
    *emitter->block->end = instruction;
    emitter->block->end = &instruction->next;
    emitter->block->words += draft.shape ? draft.shape->size + 2 : 0;
    return instruction;
}

const Value *emit_value(Emitter *emitter, Instruction draft) {
    const Value *value = emit_register(emitter, ++emitter->clock);
    emit(emitter, draft)->target = value->place;
    return value;
}

const Value *emit_selection(Emitter *emitter, const Shape *selector, const Value *whole) {
    const Register *operands = emit_uses(emitter, &whole, 1);
    return emit_value(emitter, (Instruction){OP_SELECT, .second = selector->selects - 1U,
                                             .shape = selector, .operands = operands});
}

Register emit_use(Emitter *emitter, const Value *value) {
    Block *block = emitter->block;
    if (value->tuple) {
        const Register first = emit_use(emitter, value->parts[0]);
        const Register second = emit_use(emitter, value->parts[1]);
        value = emit_value(emitter, (Instruction){OP_CONSTRUCT, 0, first, second, value->tuple});
    } else if (value->selector) {
        /* Not in this block, or its closure would keep the whole pair alive. */
        emitter->block = value->owner;
        value = emit_selection(emitter, value->selector, value->parts[0]);
        emitter->block = block;
    }
    if (value->constant) {
        value =
            emit_value(emitter, (Instruction){OP_CONSTANT, .immediate.object = value->constant});
    } else if (value->owner != block) {
        const Value *copy = table_get(&block->captured, value);
        if (!copy) {
            copy = emit_register(emitter, 0);
            table_put(emitter->arena, &block->captured, value, copy);
            VECTOR_PUSH(emitter->arena, block->captures, value);
            VECTOR_PUSH(emitter->arena, block->fields, copy->place);
        }
        value = copy;
    }
    VECTOR_PUSH(emitter->arena, block->uses, value->place);
    return value->place;
}

const Register *emit_uses(Emitter *emitter, const Value *const *values, size_t count) {
    Register *registers = ARENA_ARRAY(emitter->arena, Register, count);
    for (size_t i = 0; i < count && !emitter_overflowed(emitter); i++)
        registers[i] = emit_use(emitter, values[i]);
    return registers;
}

void block_open(Emitter *emitter, Shape *shape, ShapeKind kind) {
    Block *block = ARENA_NEW(emitter->arena, Block);
    *block = (Block){emitter->block, .end = &shape->code};
    block->repeats =
        kind == SHAPE_CLOSURE || shape->is_called || (block->outer && block->outer->repeats);
    shape->kind = kind;
    emitter->block = block;
}

Values block_close(Emitter *emitter, Shape *shape) {
    const Block *block = emitter->block;
    Code *code = emitter->code;
    VECTOR_PUSH(emitter->arena, code->blocks, shape);
    shape->size = (uint32_t)block->fields.count;
    shape->registers = block->fields.items;
    if (block->lives.count > code->registers)
        code->registers = block->lives.count;
    if (block->words > code->reserve)
        code->reserve = block->words;
    emitter->block = block->outer;
    return block->captures;
}

OpenCase *case_open(Emitter *emitter, const Value *scrutinee) {
    const Register first = scrutinee ? emit_use(emitter, scrutinee) : 0;
    OpenCase *open = ARENA_NEW(emitter->arena, OpenCase);
    open->frame = ARENA_NEW(emitter->arena, Shape);
    open->instruction = emit(emitter, (Instruction){scrutinee ? OP_CASE : OP_PUSH, 0, first, 0,
                                                    open->frame, .frame = open->frame});
    open->born = ++emitter->clock;
    open->first_use = emitter->block->uses.count;
    for (int i = 0; i < 2; i++)
        open->parts[i] = emit_register(emitter, open->born);
    open->frame->bound = open->parts[0]->place;
    return open;
}

/* The frame keeps the registers that are set before the case and used in its clauses. */
void case_close(Emitter *emitter, const OpenCase *open) {
    Block *block = emitter->block;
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
    Shape *frozen = ARENA_NEW(emitter->arena, Shape);
    *frozen =
        (Shape){SHAPE_FROZEN, .size = live + 1, .handler = HANDLERS.frozen, .twin = open->frame};
    open->frame->kind = SHAPE_CASE_FRAME;
    open->frame->size = live;
    open->frame->twin = frozen;
    open->frame->registers = arena_copy(emitter->arena, uses, live * sizeof *uses);
    open->instruction->operands = open->frame->registers;
}
