/* A run followed a second time with its input digits told apart, to say which of them are read. */
#ifndef IFP_TUI_MODEL_TRACE_H
#define IFP_TUI_MODEL_TRACE_H

#include "core/reals/traced.h"
#include "core/reduce/reducer.h"
#include "core/reduce/waiting.h"

typedef struct Trace {
    Arena arena;
    Traced traced;
    Authors authors;
    Reducer *reducer; /* of the traced program; with no input, the run's own */
    Table twins;      /* the run's positions → its own */
} Trace;

Trace *trace_new(const Program *program, Stage stage, Reducer *reducer);
void trace_free(Trace *trace);

/* What a position waits for. */
typedef struct Wait {
    Globals callers;
    const InputDigit *digit; /* NULL if it is no input digit, or that is not known */
    bool pending;            /* more work may tell the digit */
} Wait;

/* For a position of the run, whose term at this step is `term`. It takes what it uses from
 * `*fuel`. */
Wait trace_wait(Trace *trace, Arena *arena, const Position *position, Integer step,
                const Program *term, size_t *fuel);

#endif
