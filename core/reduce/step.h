/* The small step ⇝ and the parallel step ⇝ᵖ of Sect. 6.4, taken literally, on closed terms. */
#ifndef IFP_REDUCE_STEP_H
#define IFP_REDUCE_STEP_H

#include "core/program/program.h"

typedef enum StepRule {
    STEP_CASE, /* (i) */
    STEP_BETA, /* (ii) */
    STEP_REC,  /* (iii) */
    /* No step is possible: */
    STEP_NONE_VALUE,
    STEP_NONE_RACE, /* a value for ⇝, but not for ⇝ᵖ */
    STEP_NONE_BOTTOM,
    STEP_NONE_NO_CLAUSE,
    STEP_NONE_NOT_A_FUNCTION
} StepRule;

/* What the next ⇝ does, or why there is none. */
typedef struct Redex {
    StepRule rule;
    /* The subterm that is contracted or stuck, for PrintOptions.marked. If that lies inside a
     * name, it is the name. */
    const Program *marked;
    const Program *clause; /* the one chosen by STEP_CASE */
    size_t count;          /* of variables substituted */
    const char *names[2];
    const Program *arguments[2];
} Redex;

/* "case", "β", "rec", "value", "Amb" or "stuck". */
const char *step_rule_name(StepRule rule);
/* The rule as a formula, or the reason in words. */
const char *step_rule_text(StepRule rule);

static inline bool redex_is_value(const Redex *redex) {
    return redex->rule == STEP_NONE_VALUE || redex->rule == STEP_NONE_RACE;
}

Redex program_redex(Arena *arena, Stage stage, const Program *program);
/* The M' with M ⇝ M', or NULL. */
const Program *program_step(Arena *arena, Stage stage, const Program *program);
/* What Amb(M, N) becomes under ⇝ᵖ if M, or else N, is a value; otherwise NULL. */
const Program *race_winner(Stage stage, const Program *amb);
/* The M' with M ⇝ᵖ M'. */
const Program *program_parallel_step(Arena *arena, Stage stage, const Program *program);

#endif
