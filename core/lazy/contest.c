#include "core/lazy/contest.h"

enum { FIRST_SLICE = 64, STEPS_FOR_A_RACE = 8 };

void contest_begin(Contest *contest, Word *object, Goal goal, size_t quiet) {
    *contest = (Contest){contest->engine, .quiet = quiet};
    engine_begin(contest->engine, object, goal, 0, quiet);
}

void contest_keep(Contest *contest, Heap *heap) {
    for (size_t i = 0; i < 2 && contest->sides[0]; i++)
        heap_keep(heap, &contest->sides[i]);
}

static void take_turn(Contest *contest, unsigned side) {
    Engine *engine = contest->engine;
    contest->turn = side;
    contest->turn_end = contest->is_out[!side] ? SIZE_MAX : engine->spent + contest->slice;
    contest->slice += contest->slice / 2;
    engine_begin(engine, contest->sides[side], GOAL_VALUE, engine->spent, contest->quiet);
}

static void start_race(Contest *contest, const Word *amb) {
    *contest = (Contest){contest->engine,
                         {amb[1].object, amb[2].object},
                         .slice = FIRST_SLICE,
                         .quiet = contest->quiet};
    contest->engine->spent += STEPS_FOR_A_RACE;
    take_turn(contest, 0);
}

static bool is_value(const Word *object) {
    return object->shape->kind == SHAPE_CONSTRUCTOR || object->shape->kind == SHAPE_CLOSURE;
}

/* Where neither side has a value: not known if one is, else endless if one is, and else stuck. */
static Word *outcome_of(const Contest *contest) {
    Word *outcome = contest->sides[0];
    const Shape *other = contest->sides[1]->shape;
    const ShapeKind kind = outcome->shape->kind;
    const bool says_more = kind == SHAPE_STUCK ? other->kind != SHAPE_STUCK || !outcome->shape->hole
                                               : other->kind == SHAPE_ABANDONED;
    return says_more ? contest->sides[1] : outcome;
}

Verdict contest_run(Contest *contest, Goal goal, size_t until) {
    Engine *engine = contest->engine;
    for (;;) {
        const bool racing = contest->sides[0] != NULL;
        const Verdict verdict =
            engine_run(engine, racing && contest->turn_end < until ? contest->turn_end : until);
        Word *result = verdict == VERDICT_FOUND ? engine->evaluator.current
                                                : engine->evaluator.code->abandoned;
        if (verdict == VERDICT_OPEN && engine->spent >= until)
            return verdict;
        if (verdict == VERDICT_OPEN) {
            engine_suspend(engine);
        } else if (goal == GOAL_VALUE && object_is_race(result)) {
            start_race(contest, result);
            continue;
        } else if (!racing || is_value(result)) {
            contest->sides[0] = NULL;
            return verdict;
        } else {
            contest->sides[contest->turn] = result;
            contest->is_out[contest->turn] = true;
        }
        if (racing && contest->is_out[0] && contest->is_out[1]) {
            result = engine->evaluator.current = outcome_of(contest);
            contest->sides[0] = NULL;
            return result->shape->kind == SHAPE_ABANDONED ? VERDICT_FULL : VERDICT_FOUND;
        }
        take_turn(contest, !contest->turn);
    }
}
