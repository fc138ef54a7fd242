/* The engine's objects and instructions.
 *
 * A block is the code of one thunk or function. It has registers of its own, which do not survive
 * a call: a closure, a thunk or a stack frame holds just the values that its code will still use.
 */
#ifndef IFP_ENGINE_CODE_H
#define IFP_ENGINE_CODE_H

#include "core/program/program.h"

typedef struct Shape Shape;
typedef struct Instruction Instruction;
typedef struct Op Op;
typedef struct Denominator Denominator;
typedef uint32_t Register;

/* An object is a shape followed by fields. A stack frame is fields followed by a shape. */
typedef union Word {
    const Shape *shape;
    union Word *object;
    size_t number;
    mp_limb_t limb;
} Word;

typedef enum ShapeKind {
    SHAPE_CONSTRUCTOR,
    SHAPE_CLOSURE,
    SHAPE_INDIRECTION,
    SHAPE_THUNK,
    SHAPE_FROZEN,  /* a stack frame put aside: the object that it awaits, then its fields */
    SHAPE_NATURAL, /* the number */
    SHAPE_DIGITS,  /* the limbs of x; see digits.c */
    SHAPE_STUCK,
    SHAPE_ABANDONED,  /* a thunk whose evaluation there was no room to keep */
    SHAPE_BLACK_HOLE, /* a thunk under evaluation, or one proved to have no value */
    SHAPE_MOVED,      /* seen only by the collector */

    SHAPE_CASE_FRAME,
    SHAPE_ARGUMENT_FRAME,
    SHAPE_UPDATE_FRAME,
    SHAPE_LAST_FRAME,
    SHAPE_COUNT_FRAME /* a last frame that goes on under each Right */
} ShapeKind;

/* What every handler takes after its subject; see handlers.h. It returns the op to go on from, or
 * NULL if the machine has paused or finished. */
struct Evaluator;
#define HANDLER_STATE                                                                              \
    Word *heap, Word *stack, Word **registers, ptrdiff_t fuel, struct Evaluator *evaluator
typedef const Op *OpHandler(const Op *op, HANDLER_STATE);
typedef const Op *ObjectHandler(Word *object, HANDLER_STATE);

enum { NEAR_REGISTERS = 4 }; /* so many are listed in a shape or an op itself */

struct Shape {
    ShapeKind kind;
    uint8_t constructor, spelling;
    uint8_t selects; /* 1 + the part, for a thunk that takes one from its one field */
    bool is_called;  /* by OP_CALL; its twin is the same block as a thunk that can be shared */
    uint32_t size;   /* fields; a thunk with none still has room for one */
    Register bound;  /* where the argument goes, or the parts of the constructor */
    /* It enters a thunk, or gives a value to a frame. NULL for a value, or the lack of one. */
    ObjectHandler *handler;
    Register near[NEAR_REGISTERS];
    const Op *ops, *branches[CONSTRUCTOR_COUNT]; /* `code` and `clauses`, laid out */
    const Register *registers;                   /* where the fields go */
    const Instruction *code;
    const Instruction *clauses[CONSTRUCTOR_COUNT]; /* of a case frame; NULL where it is stuck */
    const Shape *twin;                             /* a frame's frozen form, and the reverse */
    const Denominator *denominator;
    union {
        const Choice *choice; /* of a constructor */
        const Hole *hole;     /* that a stuck object waits for; may be NULL */
    };
};

typedef enum Operation {
    /* These set `target` and go on. */
    OP_CONSTANT,
    OP_GLOBAL,
    OP_CONSTRUCT, /* from `first` and `second` */
    OP_CLOSE,     /* a closure or thunk over `operands`, which may include the target */
    OP_SELECT,    /* part `second` of its one operand if that is a pair already; else OP_CLOSE */
    OP_COUNTER,   /* a copy of the immediate object, nat n or sd x */
    /* This pushes a frame that keeps `operands`, and goes on. */
    OP_PUSH,
    /* These end a path. */
    OP_CASE, /* on `first`, with a frame only if that is not yet a value */
    OP_ENTER,
    OP_CALL /* the block of a thunk shape, with `operands` for its fields */
} Operation;

struct Instruction {
    Operation operation;
    Register target, first, second;
    const Shape *shape;
    const Register *operands;
    Word immediate;
    const Instruction *next;
    Shape *frame; /* `shape`, if that is a case frame */
};

/* An instruction as it is run. The next is the one after it in memory. */
struct Op {
    OpHandler *run;
    Register target, scrutinee, near[NEAR_REGISTERS];
    const Shape *shape;
    union {
        Word immediate;
        const Register *operands;
    };
    const Op *left, *right;
};

typedef struct Code {
    /* Thunks with no fields: the program, then each name whose value is shared. */
    VECTOR(const Shape *) globals;
    VECTOR(Shape *) blocks;
    size_t registers;       /* the most that a block uses */
    size_t reserve;         /* the most words of heap or stack that a block takes */
    size_t largest_counter; /* in words */
    Shape constructors[CONSTRUCTOR_COUNT][SPELLING_STREAM + 1];
    Shape argument_frame, frozen_argument, natural;
    const Shape *parts[2]; /* thunks for an argument of their one field */
    /* Objects outside the heap, which point only to each other. */
    Word *stuck, *abandoned, *no_value, *zero, *digits[3];
} Code;

/* An object's words. Each has room to become an indirection. */
static inline size_t shape_words(const Shape *shape) {
    return shape->size ? shape->size + 1 : 2;
}

/* How many of its fields are objects: all or none. */
static inline size_t shape_pointers(const Shape *shape) {
    return shape->kind == SHAPE_NATURAL || shape->kind == SHAPE_DIGITS ? 0 : shape->size;
}

/* Whether a number may go on under it. */
static inline bool shape_is_successor(const Shape *shape) {
    return shape->constructor == CONSTRUCTOR_RIGHT &&
           (shape->spelling == SPELLING_PLAIN || shape->spelling == SPELLING_NATURAL);
}

static inline Word *object_resolved(Word *object) {
    while (object->shape->kind == SHAPE_INDIRECTION)
        object = object[1].object;
    return object;
}

#endif
