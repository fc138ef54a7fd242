/* What the simplifier's rules share: their state, tests on terms, and substitution. */
#ifndef IFP_EXTRACT_REWRITER_H
#define IFP_EXTRACT_REWRITER_H

#include "core/base/table.h"
#include "core/program/program.h"

typedef struct Rewriter {
    Arena *arena;
    size_t work;   /* nodes looked at */
    bool stepwise; /* every rewrite is to be shown, so none made earlier may be reused */
    bool hopeless; /* it inlined a program that was itself too large to simplify */
    /* The origin of a variable's use → its label, where the binder that had the label is gone. */
    Table labels;
    /* In a trial run, a λ is also raised from a case, and the liberty that this needs is noted
     * here. */
    Table *liberties;
    bool took_liberty;
} Rewriter;

static inline bool is(const Program *program, ProgramKind kind) {
    return program->kind == kind;
}

static inline Builder like(const Rewriter *rewriter, const Program *program) {
    return (Builder){rewriter->arena, program->origin};
}

static inline bool is_variable(const Program *program, size_t index) {
    return is(program, PROGRAM_VARIABLE) && program->index == index;
}

/* Whether it is sure to reduce to a λ, and at no cost worth sharing. */
bool is_function(const Program *program);

/* The label that a variable's binder had, or NULL. */
const char *label_of_use(const Rewriter *rewriter, const Program *variable);
/* Puts `value` for the variable `depth`, whose binder goes. `label` is the binder's, or NULL. */
const Program *substitute(Rewriter *rewriter, const Program *program, size_t depth,
                          const Program *value, const char *label);

#endif
