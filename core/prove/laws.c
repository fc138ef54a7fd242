#include "core/prove/laws.h"

Successor term_as_successor(Logic *logic, const Term *term) {
    if (term->kind == TERM_NUMERAL)
        return (Successor){NULL, term->value};
    const Operation operation =
        term->kind == TERM_APPLICATION ? term->function->operation : OPERATION_DECLARED;
    if (operation > OPERATION_SUBTRACT || term->arguments.items[1]->kind != TERM_NUMERAL)
        return (Successor){term, logic->zero->value};
    Successor successor = term_as_successor(logic, term->arguments.items[0]);
    mpq_t offset;
    mpq_init(offset);
    (operation == OPERATION_ADD ? mpq_add : mpq_sub)(offset, successor.offset,
                                                     term->arguments.items[1]->value);
    successor.offset = rational_keep(logic->arena, offset);
    mpq_clear(offset);
    return successor;
}
