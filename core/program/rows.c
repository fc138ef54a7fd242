#include "core/program/rows.h"

bool clause_ignores_its_side(const Program *clause) {
    return constructor_arity(clause->constructor) == 1 && !program_uses(clause->child[0], 0);
}

bool clause_splits_sign(const Program *clause) {
    const Program *inner = clause->child[0];
    if (clause->constructor != CONSTRUCTOR_LEFT || inner->kind != PROGRAM_CASE ||
        inner->child[0]->kind != PROGRAM_VARIABLE || inner->child[0]->index != 0 ||
        !inner->child[1] || program_uses(inner->child[1], 0))
        return false;
    for (const Program *sign = inner->child[1]; sign; sign = sign->child[1])
        if (!clause_ignores_its_side(sign))
            return false;
    return true;
}

/* A clause whose body only goes on to look at what the clause has bound. */
static bool examines_further(const Program *clause) {
    const Program *inner = clause->child[0];
    if (inner->kind != PROGRAM_CASE || inner->child[0]->kind != PROGRAM_VARIABLE ||
        inner->child[0]->index != 0 || !inner->child[1] || program_uses(inner->child[1], 0))
        return false;
    return program_clause(inner, CONSTRUCTOR_LEFT) && program_clause(inner, CONSTRUCTOR_RIGHT) &&
           !inner->child[1]->child[1]->child[1];
}

const Choice *clause_side(const Choice *sum, const Program *clause) {
    return sum->sides[clause->constructor == CONSTRUCTOR_RIGHT];
}

/* Whether a clause can be shown as rows that each name an alternative. Numerals are told from
 * digits only by a row that is no digit, which `certain` notes. */
static bool has_named_rows(const Program *clause, const Choice *sum, bool *certain) {
    if (constructor_arity(clause->constructor) != 1)
        return false;
    const Choice *side = clause_side(sum, clause);
    if (!side->sides[0]) {
        *certain |= !choice_looks_like_digit(side);
        return side->fields || clause_ignores_its_side(clause);
    }
    if (!examines_further(clause))
        return false;
    const Program *first = clause->child[0]->child[1];
    return has_named_rows(first, side, certain) && has_named_rows(first->child[1], side, certain);
}

bool clause_has_named_rows(const Program *clause, const Choice *sum) {
    return has_named_rows(clause, sum, &(bool){false});
}

/* A row that binds the fields of an alternative, under the binders of `hidden` outer clauses. */
bool case_shows_names(const Program *cases) {
    if (cases->spelling != SPELLING_NAMED)
        return false;
    for (const Program *clause = cases->child[1]; clause; clause = clause->child[1]) {
        bool certain = false;
        if (has_named_rows(clause, cases->choice, &certain) && certain)
            return true;
    }
    return false;
}
