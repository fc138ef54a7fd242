/* Closed functions, which can be called without a closure. Private to this folder. */
#ifndef IFP_ENGINE_FUNCTIONS_H
#define IFP_ENGINE_FUNCTIONS_H

#include "core/engine/emit.h"

/* One way to call a function. A tuple that is written out in the call is passed as its parts. */
typedef struct Entry {
    struct Function *function;
    /* The arguments in prefix order: the shape of each such pair, and NULL for anything else. */
    const Shape *pattern[2 * MOST_LEAVES];
    Shape shape;
} Entry;

typedef struct Function {
    const Program *lambda;
    bool recursive;
    unsigned arity;
    size_t size; /* nodes, counted up to a bound */
    VECTOR(Entry *) entries;
    Shape curried;
    Word closure;
} Function;

/* What has been asked for, and has no code yet. The code is made later, so that chains of names do
 * not deepen the C stack. */
typedef struct Functions {
    Table known; /* a term → its Value */
    VECTOR(Function *) closures;
    VECTOR(Entry *) entries;
    size_t inlined; /* nodes */
} Functions;

/* NULL unless the term is a closed function. */
const Value *function_value(Emitter *emitter, Functions *functions, const Program *term);
/* Whether to put its body in place of a call. Only so many are. */
bool function_inlines(Functions *functions, const Function *function);

/* Takes the function's arguments off the end of the list, and calls it. */
void emit_call(Emitter *emitter, Functions *functions, Function *function, Values arguments);
/* In the entry's own block, the values of the function's parameters. */
Values entry_parameters(Emitter *emitter, const Entry *entry);

#endif
