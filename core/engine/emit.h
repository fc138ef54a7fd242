/* Writes the instructions of nested blocks, and works out what each closure and frame must keep.
 * Private to this folder. */
#ifndef IFP_ENGINE_EMIT_H
#define IFP_ENGINE_EMIT_H

#include "core/base/table.h"
#include "core/engine/code.h"

enum { MOST_LEAVES = 8 }; /* of a tuple that is not built, and parameters of a direct call */

/* What a variable or an argument stands for: a register of some block, a fixed object, or one of
 * two things that are built only where an object is needed. */
typedef struct Value {
    struct Block *owner;
    Register place;
    Word *constant;
    struct Function *function; /* if it is one that can be called directly */
    const Shape *tuple;        /* the pair of its two parts */
    const Shape *selector;     /* a part of its first part, to be taken in its owner */
    const struct Value *parts[2];
} Value;

typedef VECTOR(const Value *) Values;
typedef VECTOR(Register) Registers;

typedef struct Lifetime {
    size_t born; /* when the register is set; 0 for the block's entry */
    size_t seen; /* the last case that looked for it */
} Lifetime;

typedef struct Block {
    struct Block *outer;
    Table captured;          /* an outer Value → its copy here */
    Values captures;         /* those outer values */
    Registers fields;        /* and the registers of the copies */
    VECTOR(Lifetime) lives;  /* of each register */
    Registers uses;          /* in the order of the code, from which frames learn what is live */
    const Instruction **end; /* where the next instruction is linked in */
    size_t words;            /* of heap or stack, at most */
    bool repeats;            /* it is part of a function, so it may run more than once */
} Block;

/* A case whose clauses are still being compiled. */
typedef struct OpenCase {
    Instruction *instruction;
    Shape *frame;
    size_t born, first_use;
    const Value *parts[2];
} OpenCase;

typedef struct Emitter {
    Arena *arena;
    Code *code;
    size_t most_bytes;
    size_t clock; /* orders the births of registers */
    Block *block;
} Emitter;

/* Whether the code has passed its bound. What is emitted after that is not to be run. */
bool emitter_overflowed(const Emitter *emitter);
const Value *value_keep(Emitter *emitter, Value value);
/* How many objects it takes to pass it without building a tuple. */
size_t value_leaves(const Value *value);

const Value *emit_register(Emitter *emitter, size_t born);
Instruction *emit(Emitter *emitter, Instruction draft);
/* The same, with a new register for its target. */
const Value *emit_value(Emitter *emitter, Instruction draft);
/* The register of the current block that holds a value, which is loaded or captured if need be. */
Register emit_use(Emitter *emitter, const Value *value);
const Value *emit_selection(Emitter *emitter, const Shape *selector, const Value *whole);
const Register *emit_uses(Emitter *emitter, const Value *const *values, size_t count);

void block_open(Emitter *emitter, Shape *shape, ShapeKind kind);
/* Returns the outer values that it captures, in the order of its fields. */
Values block_close(Emitter *emitter, Shape *shape);

/* With no scrutinee, the code that follows the instruction will give it. */
OpenCase *case_open(Emitter *emitter, const Value *scrutinee);
void case_close(Emitter *emitter, const OpenCase *open);

#endif
