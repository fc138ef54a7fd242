/* Single positions: their tree, the work on each, and its bounds. */
#include "core/base/limits.h"
#include "core/reduce/races.h"

#include <stdlib.h>

enum {
    /* Work that is done whatever step is asked for, so that short cycles are seen from the start.
     */
    LOOKAHEAD = 64,
    /* A position that has not finished with this much is suspected of never doing so. */
    SUSPECT_WORK = 4096,
    /* A side of a race that never finishes gets this much, so that its first terms can be shown. */
    ENDLESS_SIDE_WORK = 16 * SUSPECT_WORK,
    LEAST_TURN = 256 /* of a side */
};

Position *position_new(Reducer *reducer, Position *parent, Position *source, unsigned part,
                       Integer start) {
    Position *position = ARENA_NEW(&reducer->arena, Position);
    *position = (Position){
        parent, NULL, start, .source = source, .part = (uint8_t)part, .fate = STATUS_PENDING};
    return position;
}

Reducer *reducer_new(const Program *program, Stage stage, size_t work) {
    Reducer *reducer = calloc(1, sizeof *reducer);
    if (!reducer)
        abort();
    reducer->store = (Store){&reducer->arena, stage, .sharing = true};
    reducer->scale = work;
    reducer->inquirer = (Inquirer){program, stage, work};
    reducer->root = position_new(reducer, NULL, NULL, 0, integer_of(&reducer->arena, 0));
    reducer->root->term = program;
    reducer->lost = (Position){.start = reducer->root->start, .fate = STATUS_UNKNOWN};
    VECTOR_PUSH(&reducer->arena, reducer->cells, reducer->root);
    return reducer;
}

void reducer_free(Reducer *reducer) {
    if (!reducer)
        return;
    for (Effort *effort = reducer->efforts; effort; effort = effort->older)
        if (effort->machine.depth)
            machine_close(&effort->machine);
    inquirer_close(&reducer->inquirer);
    store_close(&reducer->store);
    arena_release(&reducer->arena);
    free(reducer);
}

void reducer_skip_endless_terms(Reducer *reducer) {
    reducer->skips_endless_terms = true;
}

ReducerProgress reducer_progress(const Reducer *reducer) {
    return (ReducerProgress){reducer->store.work + reducer->inquirer.fuel,
                             store_bytes(&reducer->store) + reducer->stack_bytes,
                             reducer->scale * LIMIT_REDUCER_BYTES};
}

Position *reducer_root(Reducer *reducer) {
    return reducer->root;
}

Position *position_child(Reducer *reducer, Position *position, unsigned child) {
    if (position->fate != STATUS_CONSTRUCTOR || !position->value->child[child])
        return NULL;
    if (!position->child[child]) {
        const ReducerProgress progress = reducer_progress(reducer);
        if (progress.bytes > progress.limit)
            return &reducer->lost;
        position->child[child] =
            position_new(reducer, position, position->race ? position->race->winner : position,
                         child, position->arrival);
        position->child[child]->term = position->value->child[child];
    }
    return position->child[child];
}

Position *reducer_cell(Reducer *reducer, size_t index) {
    while (reducer->cells.count <= index) {
        Position *tail = position_child(reducer, VECTOR_LAST(reducer->cells), 1);
        if (!tail)
            return NULL;
        VECTOR_PUSH(&reducer->arena, reducer->cells, tail);
    }
    return reducer->cells.items[index];
}

Integer position_reached(const Position *position) {
    const Effort *effort = position->effort;
    if (position_is_racing(position))
        return race_reached(position);
    return !effort ? NULL : effort->reached ? effort->reached : effort->machine.clock;
}

/* The clock counts steps already taken, so the term has a next step at any earlier one. */
PositionStatus position_status(const Position *position, Integer n) {
    if (!n)
        return position->fate;
    if (mpz_cmp(n, position->start) < 0)
        return STATUS_ABSENT;
    if (position->fate == STATUS_NEVER)
        return STATUS_NEVER;
    const Integer running_until =
        position->arrival ? position->arrival : position_reached(position);
    return running_until && mpz_cmp(n, running_until) < 0 ? STATUS_RUNNING : position->fate;
}

static void begin_effort(Reducer *reducer, Position *position) {
    Effort *effort = reducer->spare;
    if (effort) {
        reducer->spare = effort->next_spare;
    } else {
        effort = ARENA_NEW(&reducer->arena, Effort);
        effort->older = reducer->efforts;
        reducer->efforts = effort;
    }
    effort->work = effort->bytes = 0;
    effort->inquiry = inquiry_new(&reducer->inquirer);
    machine_start(&effort->machine, &reducer->store, position->term, position->start);
    reducer->stack_bytes += machine_bytes(&effort->machine);
    position->effort = effort;
}

static void stop_machine(Reducer *reducer, Effort *effort) {
    reducer->stack_bytes -= machine_bytes(&effort->machine);
    machine_close(&effort->machine);
    effort->machine.depth = 0;
}

static void finish(Reducer *reducer, Position *position) {
    Effort *effort = position->effort;
    const Memo memo = term_memo(&reducer->store, position->term);
    position->value = memo.value;
    position->hole = term_awaited_hole(&reducer->store, position->term);
    position->fate = memo.outcome == OUTCOME_LOOPS        ? STATUS_NEVER
                     : memo.outcome == OUTCOME_STUCK      ? STATUS_STUCK
                     : memo.value->kind == PROGRAM_LAMBDA ? STATUS_FUNCTION
                                                          : STATUS_CONSTRUCTOR;
    if (memo.outcome != OUTCOME_LOOPS)
        position->arrival = integer_sum(&reducer->arena, position->start, memo.steps);
    stop_machine(reducer, effort);
    inquiry_drop(&reducer->inquirer, &effort->inquiry);
    effort->next_spare = reducer->spare;
    reducer->spare = effort;
    position->effort = NULL;
    if (position->value && program_is_constructor(position->value, CONSTRUCTOR_AMB) &&
        !position->is_side) {
        race_begin(reducer, position, position, position->value, position->arrival);
        position->value = NULL;
        position->arrival = NULL;
    }
}

void position_drop(Reducer *reducer, Position *position) {
    Effort *effort = position->effort;
    if (effort && !effort->reached) {
        effort->reached = integer_keep(&reducer->arena, effort->machine.clock);
        stop_machine(reducer, effort);
    }
    if (effort)
        inquiry_drop(&reducer->inquirer, &effort->inquiry);
}

/* The more memory a position has had, the more it must leave, so that digits which never come
 * cannot take what later digits need. */
static bool may_go_on(const Reducer *reducer, const Effort *effort) {
    static const struct {
        size_t own_bytes, sixths_of_all;
    } allowances[] = {{MEBIBYTE / 16, 6}, {MEBIBYTE, 5}, {LIMIT_POSITION_BYTES, 4}};
    const ReducerProgress progress = reducer_progress(reducer);
    for (size_t i = 0; i < COUNT_OF(allowances); i++)
        if (effort->bytes <= reducer->scale * allowances[i].own_bytes)
            return progress.bytes <= progress.limit / 6 * allowances[i].sixths_of_all;
    return false;
}

/* Makes one transition, and charges the position for it. Returns the fuel used. */
static size_t advance(Reducer *reducer, Effort *effort) {
    const Arena *arena = &reducer->arena;
    const size_t work = reducer->store.work;
    const size_t used = arena->bytes - arena->room;
    const size_t stack = machine_bytes(&effort->machine);
    machine_advance(&effort->machine, &reducer->store);
    const size_t stack_growth = machine_bytes(&effort->machine) - stack;
    reducer->stack_bytes += stack_growth;
    effort->bytes += arena->bytes - arena->room - used + stack_growth;
    effort->work += reducer->store.work - work;
    return reducer->store.work - work;
}

static bool is_past(const Position *position, Integer n) {
    return n && mpz_cmp(position_reached(position), n) > 0;
}

static bool machine_is_due(const Reducer *reducer, const Position *position, Integer n) {
    const Effort *effort = position->effort;
    const bool has_had_enough = !n || reducer->skips_endless_terms ||
                                (position->is_side && effort->work > ENDLESS_SIDE_WORK);
    if (effort->reached || (position->fate == STATUS_NEVER && has_had_enough))
        return false;
    return effort->work < LOOKAHEAD || !is_past(position, n);
}

/* The lazy steps that the position's inquiry should have had by now. They keep pace with the
 * machine's work, and once the machine has been given up they are all that is left to try. */
static size_t inquiry_due(const Position *position, Integer n) {
    const Effort *effort = position->effort;
    const bool past = effort->work >= LOOKAHEAD && is_past(position, n);
    if (effort->reached && !is_past(position, n))
        return SIZE_MAX;
    if (effort->work < SUSPECT_WORK)
        return past ? effort->inquiry.glance : 0;
    size_t work = effort->work;
    while (work & (work - 1))
        work &= work - 1;
    return effort->inquiry.glance + STEPS_IN_FUEL * work;
}

static bool inquiry_is_due(const Position *position, Integer n) {
    const Inquiry *inquiry = &position->effort->inquiry;
    return inquiry->finding == FINDING_OPEN && inquiry->spent < inquiry_due(position, n);
}

bool position_needs_work(const Reducer *reducer, const Position *position, Integer n) {
    if (n && mpz_cmp(n, position->start) < 0)
        return false;
    if (position_is_racing(position))
        return race_next_side(reducer, position, n, &(Integer){NULL}) != NULL;
    if (!position->effort)
        return position->fate == STATUS_PENDING;
    return machine_is_due(reducer, position, n) || inquiry_is_due(position, n);
}

size_t position_spent(const Position *position) {
    const Effort *effort = position->effort;
    if (position_is_racing(position) && position->race->sides[0])
        return position_spent(position->race->sides[0]) + position_spent(position->race->sides[1]);
    return effort ? effort->work + effort->inquiry.spent / STEPS_IN_FUEL : 0;
}

/* Returns the fuel used. */
static size_t work_once(Reducer *reducer, Position *position, Integer n, size_t fuel) {
    Effort *effort = position->effort;
    size_t used = 0;
    if (inquiry_is_due(position, n)) {
        used = inquiry_work(&reducer->inquirer, &effort->inquiry, position,
                            inquiry_due(position, n), fuel);
    } else if (may_go_on(reducer, effort)) {
        used = advance(reducer, effort);
    } else {
        effort->reached = integer_keep(&reducer->arena, effort->machine.clock);
        stop_machine(reducer, effort);
    }
    if (effort->inquiry.finding == FINDING_NEVER)
        position->fate = STATUS_NEVER;
    else if (effort->inquiry.finding == FINDING_NONE && effort->reached)
        position->fate = STATUS_UNKNOWN;
    return used;
}

/* Returns the fuel used, which is never 0. */
static size_t work_on_race(Reducer *reducer, Position *position, Integer n, size_t fuel) {
    Integer until = NULL;
    Position *side = race_next_side(reducer, position, n, &until);
    const size_t share = LEAST_TURN + position_spent(side) / 2;
    const size_t given = share < fuel ? share : fuel;
    size_t left = given;
    position_work(reducer, side, until, &left);
    race_judge(reducer, position);
    return left < given ? given - left : 1;
}

bool position_work(Reducer *reducer, Position *position, Integer n, size_t *fuel) {
    while (position_needs_work(reducer, position, n)) {
        if (position_is_racing(position)) {
            if (!*fuel)
                return false;
            *fuel -= work_on_race(reducer, position, n, *fuel);
            continue;
        }
        if (!position->effort) {
            begin_effort(reducer, position);
        } else if (*fuel) {
            const size_t used = work_once(reducer, position, n, *fuel);
            *fuel -= used < *fuel ? used : *fuel;
        } else {
            return false;
        }
        if (!position->effort->machine.depth && !position->effort->reached)
            finish(reducer, position);
    }
    return true;
}

const Program *position_term(Reducer *reducer, Arena *arena, const Position *position, Integer n) {
    const PositionStatus status = position_status(position, n);
    if (mpz_cmp(n, position->start) == 0)
        return position->term;
    if (status == STATUS_ABSENT || status == STATUS_PENDING || status == STATUS_UNKNOWN ||
        (position->effort && !is_past(position, n)))
        return NULL;
    if (position_race(position, n))
        return race_term(reducer, arena, position, n);
    mpz_t steps;
    mpz_init(steps);
    mpz_sub(steps, n, position->start);
    const Program *term = term_after(&reducer->store, arena, position->term, steps);
    mpz_clear(steps);
    return term;
}

BigStep reducer_big_step(Reducer *reducer, const Program *term) {
    Store *store = &reducer->store;
    Memo memo = term_memo(store, term);
    BigStep step = {BIG_STEP_VALUE, term, memo.value, memo.value ? memo.steps : NULL};
    while (term->kind == PROGRAM_GLOBAL)
        term = term->global->body[store->stage];
    if (term_has_head(term)) {
        step.rule = term->kind == PROGRAM_CASE ? BIG_STEP_CASE : BIG_STEP_APPLY;
        step.premises[step.count++] = term->child[0];
        memo = term_memo(store, term);
    } else if (term->kind == PROGRAM_REC || term->kind == PROGRAM_BOTTOM) {
        step.rule = term->kind == PROGRAM_REC ? BIG_STEP_REC : BIG_STEP_NONE;
    }
    if (memo.reduct && step.rule != BIG_STEP_VALUE && step.rule != BIG_STEP_NONE)
        step.premises[step.count++] = memo.reduct;
    return step;
}

const char *big_step_rule_name(BigStepRule rule) {
    static const char *const names[] = {"value", "case", "apply", "rec", "none"};
    return names[rule];
}
