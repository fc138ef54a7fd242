#include "core/reduce/machine.h"

#include "core/base/limits.h"
#include "core/program/hole.h"

#include <stdlib.h>

typedef enum Phase { PHASE_NEW, PHASE_HEAD_DONE, PHASE_REDUCT_DONE } Phase;

typedef struct Frame {
    const Program *term;
    Memo *memo;
    Phase phase;
} Frame;

static const mp_limb_t NO_LIMBS[1] = {0};
static const mpz_t NO_STEPS = MPZ_ROINIT_N((mp_limb_t *)NO_LIMBS, 0);

Memo term_memo(Store *store, const Program *term) {
    return term_is_value(term) ? (Memo){OUTCOME_VALUE, .value = term, .steps = NO_STEPS}
                               : *store_memo(store, term);
}

const Hole *term_awaited_hole(Store *store, const Program *term) {
    if (!term_memo(store, term).at_hole)
        return NULL;
    while (term->kind != PROGRAM_BOTTOM) {
        const Program *reduct = store_memo(store, term)->reduct;
        term = reduct ? reduct : term->child[0];
    }
    return term->hole;
}

static bool is_recursion(const Store *store, const Program *term) {
    while (term->kind == PROGRAM_GLOBAL)
        term = term->global->body[store->stage];
    return term->kind == PROGRAM_REC;
}

/* 1 for a contraction, and 0 for opening a name. */
static unsigned steps_to_reduct(const Store *store, const Program *term) {
    return term_has_head(term) || is_recursion(store, term);
}

/* Brent's method: a term that awaits its own value has none, and a stack that repeats will come
 * to repeat the frame at the last power of two. */
static bool awaits_itself(const Machine *machine, const Memo *memo) {
    size_t checkpoint = machine->depth;
    while (checkpoint & (checkpoint - 1))
        checkpoint &= checkpoint - 1;
    return checkpoint && machine->frames[checkpoint - 1].memo == memo;
}

static void enter(Machine *machine, Store *store, const Program *term) {
    if (term_is_value(term))
        return;
    Memo *memo = store_memo(store, term);
    if (memo->outcome == OUTCOME_LOOPS || awaits_itself(machine, memo)) {
        while (machine->depth)
            machine->frames[--machine->depth].memo->outcome = OUTCOME_LOOPS;
    } else if (memo->outcome != OUTCOME_OPEN) {
        mpz_add(machine->clock, machine->clock, memo->steps);
    } else {
        if (machine->depth == machine->capacity) {
            machine->capacity += machine->capacity / 2 + 8;
            Frame *frames = realloc(machine->frames, machine->capacity * sizeof *frames);
            if (!frames)
                abort();
            machine->frames = frames;
        }
        machine->frames[machine->depth++] = (Frame){term, memo, PHASE_NEW};
    }
}

static void settle(Machine *machine, Outcome outcome, const Program *value, Integer steps) {
    Memo *memo = machine->frames[--machine->depth].memo;
    *memo = (Memo){outcome, memo->at_hole, value, steps, memo->reduct};
}

static const Program *find_reduct(Store *store, const Program *term, const Program *head_value) {
    if (term_has_head(term))
        return head_value ? store_contract(store, term, head_value) : NULL;
    if (term->kind == PROGRAM_BOTTOM)
        return NULL;
    return is_recursion(store, term) ? store_unfold(store, term) : store_open(store, term);
}

void machine_advance(Machine *machine, Store *store) {
    Frame *frame = &machine->frames[machine->depth - 1];
    const Program *term = frame->term;
    Memo *memo = frame->memo;
    store->work++;
    if (frame->phase == PHASE_NEW && term_has_head(term)) {
        frame->phase = PHASE_HEAD_DONE;
        enter(machine, store, term->child[0]);
        return;
    }
    const Memo head =
        term_has_head(term) ? term_memo(store, term->child[0]) : (Memo){.steps = NO_STEPS};
    if (frame->phase == PHASE_REDUCT_DONE) {
        const Memo rest = term_memo(store, memo->reduct);
        mpz_add(machine->sum, head.steps, rest.steps);
        mpz_add_ui(machine->sum, machine->sum, steps_to_reduct(store, term));
        memo->at_hole = rest.at_hole;
        settle(machine, rest.outcome, rest.value,
               memo->steps ? memo->steps : integer_keep(store->arena, machine->sum));
        return;
    }
    if (!memo->reduct)
        memo->reduct = find_reduct(store, term, head.value);
    if (!memo->reduct) {
        memo->at_hole = head.at_hole || program_hole(term);
        settle(machine, OUTCOME_STUCK, NULL, head.steps);
        return;
    }
    frame->phase = PHASE_REDUCT_DONE;
    mpz_add_ui(machine->clock, machine->clock, steps_to_reduct(store, term));
    enter(machine, store, memo->reduct);
}

void machine_start(Machine *machine, Store *store, const Program *term, Integer step) {
    *machine = (Machine){0};
    mpz_init_set(machine->clock, step);
    mpz_init(machine->sum);
    enter(machine, store, term);
}

size_t machine_bytes(const Machine *machine) {
    return machine->capacity * sizeof(Frame);
}

void machine_close(Machine *machine) {
    free(machine->frames);
    mpz_clears(machine->clock, machine->sum, NULL);
}

/* The way down to the term after some steps. */
typedef struct Descent {
    const Program *term;
    mpz_t left;                     /* steps still to take */
    VECTOR(const Program *) around; /* the cases and applications that the term is the head of */
    /* A term that never finishes, met earlier on the way. */
    const Memo *landmark;
    mpz_t left_then;
    size_t depth_then, visits;
} Descent;

/* Skips whole rounds of a cycle. False if the rounds pile up too much around the term. */
static bool skip_rounds(Descent *descent, const Memo *memo) {
    if (memo == descent->landmark) {
        mpz_ptr period = descent->left_then;
        mpz_sub(period, period, descent->left);
        descent->landmark = NULL;
        if (descent->around.count == descent->depth_then) {
            mpz_mod(descent->left, descent->left, period);
            return true;
        }
        mpz_mul_ui(period, period, LIMIT_SPINE);
        return mpz_cmp(descent->left, period) <= 0;
    }
    descent->visits++;
    if (!(descent->visits & (descent->visits - 1))) {
        descent->landmark = memo;
        descent->depth_then = descent->around.count;
        mpz_set(descent->left_then, descent->left);
    }
    return true;
}

static bool descend(Descent *descent, Store *store, Arena *arena) {
    while (mpz_sgn(descent->left) > 0 && !term_is_value(descent->term)) {
        const Program *term = descent->term;
        const Memo *memo = store_memo(store, term);
        if (memo->outcome == OUTCOME_LOOPS && !skip_rounds(descent, memo))
            return false;
        if (mpz_sgn(descent->left) == 0 || (memo->steps && mpz_sgn(memo->steps) == 0))
            break;
        const Integer head_steps =
            term_has_head(term) ? term_memo(store, term->child[0]).steps : NO_STEPS;
        if (memo->reduct && mpz_cmp(head_steps, descent->left) < 0) {
            mpz_sub(descent->left, descent->left, head_steps);
            mpz_sub_ui(descent->left, descent->left, steps_to_reduct(store, term));
            descent->term = memo->reduct;
        } else if (!term_has_head(term)) {
            break;
        } else if (descent->around.count < LIMIT_SPINE) {
            VECTOR_PUSH(arena, descent->around, term);
            descent->term = term->child[0];
        } else {
            return false;
        }
    }
    return true;
}

const Program *term_after(Store *store, Arena *arena, const Program *term, Integer steps) {
    Descent descent = {term};
    mpz_init_set(descent.left, steps);
    mpz_init(descent.left_then);
    const bool fits = descend(&descent, store, arena);
    mpz_clears(descent.left, descent.left_then, NULL);
    term = descent.term;
    while (fits && descent.around.count) {
        const Program *outer = VECTOR_POP(descent.around);
        term = program_with(arena, outer, term, outer->child[1]);
    }
    return fits ? term : NULL;
}
