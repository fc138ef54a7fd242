#include "core/engine/functions.h"

#include <string.h>

enum { MOST_ENTRIES = 4, LARGEST_INLINED = 200, MOST_INLINED = 20000 };

static bool is_recursive_function(const Program *term) {
    return term->kind == PROGRAM_REC && term->child[0]->kind == PROGRAM_LAMBDA &&
           term->child[0]->child[0]->kind == PROGRAM_LAMBDA;
}

static void measure(const Program *term, size_t *size) {
    if (!term || ++*size > LARGEST_INLINED)
        return;
    measure(term->child[0], size);
    measure(term->child[1], size);
}

const Value *function_value(Emitter *emitter, Functions *functions, const Program *term) {
    if (term->loose || (term->kind != PROGRAM_LAMBDA && !is_recursive_function(term)))
        return NULL;
    const Value *value = table_get(&functions->known, term);
    if (value)
        return value;
    Function *function = ARENA_NEW(emitter->arena, Function);
    function->recursive = term->kind == PROGRAM_REC;
    function->lambda = function->recursive ? term->child[0]->child[0] : term;
    for (const Program *body = function->lambda;
         body->kind == PROGRAM_LAMBDA && function->arity < MOST_LEAVES; body = body->child[0])
        function->arity++;
    measure(term, &function->size);
    function->closure.shape = &function->curried;
    VECTOR_PUSH(emitter->arena, functions->closures, function);
    value = value_keep(emitter, (Value){.constant = &function->closure, .function = function});
    table_put(emitter->arena, &functions->known, term, value);
    return value;
}

bool function_inlines(Functions *functions, const Function *function) {
    if (function->recursive || function->size > LARGEST_INLINED ||
        functions->inlined > MOST_INLINED)
        return false;
    functions->inlined += function->size;
    return true;
}

typedef struct Call {
    const Shape *pattern[2 * MOST_LEAVES];
    const Value *operands[MOST_LEAVES];
    size_t length, count;
} Call;

static void add_argument(Call *call, const Value *argument, bool spread) {
    call->pattern[call->length++] = spread ? argument->tuple : NULL;
    if (spread && argument->tuple) {
        add_argument(call, argument->parts[0], true);
        add_argument(call, argument->parts[1], true);
    } else {
        call->operands[call->count++] = argument;
    }
}

static Call call_of(const Function *function, Values arguments, bool spread) {
    Call call = {0};
    for (unsigned i = 0; i < function->arity; i++)
        add_argument(&call, VECTOR_POP(arguments), spread);
    return call;
}

static Entry *find_entry(const Function *function, const Call *call) {
    for (size_t i = 0; i < function->entries.count; i++)
        if (memcmp((const void *)function->entries.items[i]->pattern, (const void *)call->pattern,
                   sizeof call->pattern) == 0)
            return function->entries.items[i];
    return NULL;
}

void emit_call(Emitter *emitter, Functions *functions, Function *function, Values arguments) {
    size_t leaves = 0;
    for (size_t i = arguments.count - function->arity; i < arguments.count; i++)
        leaves += value_leaves(arguments.items[i]);
    Call call = call_of(function, arguments, leaves <= MOST_LEAVES);
    if (!find_entry(function, &call) && function->entries.count >= MOST_ENTRIES)
        call = call_of(function, arguments, false);
    Entry *entry = find_entry(function, &call);
    if (!entry) {
        entry = ARENA_NEW(emitter->arena, Entry);
        *entry = (Entry){function, .shape = {.is_called = true, .size = (uint32_t)call.count}};
        memcpy((void *)entry->pattern, (const void *)call.pattern, sizeof call.pattern);
        VECTOR_PUSH(emitter->arena, function->entries, entry);
        VECTOR_PUSH(emitter->arena, functions->entries, entry);
    }
    const Register *operands = emit_uses(emitter, call.operands, call.count);
    emit(emitter, (Instruction){OP_CALL, .shape = &entry->shape, .operands = operands});
}

static const Value *parameter(Emitter *emitter, const Entry *entry, size_t *at) {
    const Shape *tuple = entry->pattern[(*at)++];
    if (tuple) {
        const Value *first = parameter(emitter, entry, at);
        const Value *second = parameter(emitter, entry, at);
        return value_keep(emitter, (Value){.tuple = tuple, .parts = {first, second}});
    }
    const Value *value = emit_register(emitter, 0);
    VECTOR_PUSH(emitter->arena, emitter->block->fields, value->place);
    return value;
}

Values entry_parameters(Emitter *emitter, const Entry *entry) {
    Values parameters = {0};
    size_t at = 0;
    for (unsigned i = 0; i < entry->function->arity; i++) {
        const Value *value = parameter(emitter, entry, &at);
        VECTOR_PUSH(emitter->arena, parameters, value);
    }
    return parameters;
}
