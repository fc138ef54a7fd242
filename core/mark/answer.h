/* Marking one answer. Its proofs are checked in the theory of the set, never in one of its own, so
 * nothing that it imports, assumes or redefines can help it. */
#ifndef IFP_MARK_ANSWER_H
#define IFP_MARK_ANSWER_H

#include "core/mark/language.h"

typedef enum Outcome {
    OUTCOME_MISSING,
    OUTCOME_CHECKED,
    OUTCOME_OPEN,
    OUTCOME_FAULTY,
    OUTCOME_BLOCKED, /* it cites a theorem that does not check */
    OUTCOME_CHANGED, /* its statement is not the set's */
    OUTCOME_UNREAD
} Outcome;

typedef struct Grade {
    Outcome outcome;
    size_t marks;
    const char *reason; /* NULL if it checks */
} Grade;

typedef struct Marked {
    const char *path;
    const char *fault; /* why none of it could be marked, or NULL */
    size_t marks;
    Grade *grades; /* one for each exercise */
    Remarks remarks;
} Marked;

/* Processor time. A theorem that passes its share is given up, and the next one tried. */
typedef struct Allowance {
    clock_t theorem, answer;
} Allowance;

/* The answer's declarations stay in the set's theory, which also holds the result. So each answer
 * needs a copy of the set, such as fork makes. */
Marked mark_answer(ExerciseSet *set, const char *path, Allowance allowance);
/* No marks, for this reason. */
Marked mark_nothing(Arena *arena, const ExerciseSet *set, const char *path, const char *fault);

#endif
