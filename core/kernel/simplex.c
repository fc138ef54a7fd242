#include "core/kernel/simplex.h"

#include "core/base/limits.h"

/* standard + delta·δ */
typedef struct Value {
    Rational standard, delta;
} Value;

typedef struct Bound {
    bool present;
    Value value;
    Numbers reasons;
} Bound;

typedef enum Side { LOWER, UPPER } Side;

/* Invariant: a column that is not basic is within its bounds, and a basic one equals its row. */
typedef struct Column {
    Value value;
    Bound bounds[2];
    bool basic;
    Linear row;     /* over columns that are not basic */
    Linear meaning; /* of a slack column: the form that it stands for */
} Column;

typedef struct Undo {
    size_t column;
    Side side;
    Bound bound;
} Undo;

static int compare(Value a, Value b) {
    const int order = mpq_cmp(a.standard, b.standard);
    return order ? order : mpq_cmp(a.delta, b.delta);
}

/* a + factor·b */
static Value add(Calculator *calculator, Value a, Rational factor, Value b) {
    return (Value){
        rational_add(calculator, a.standard, rational_multiply(calculator, factor, b.standard)),
        rational_add(calculator, a.delta, rational_multiply(calculator, factor, b.delta))};
}

static Value evaluate(Simplex *simplex, Linear linear) {
    Value value = {simplex->calculator->zero, simplex->calculator->zero};
    for (size_t i = 0; i < linear.count; i++)
        value = add(simplex->calculator, value, linear.summands[i].coefficient,
                    simplex->columns.items[linear.summands[i].unknown].value);
    return value;
}

/* Whether a value lies beyond a bound, or, if `or_on`, on it. */
static bool passes(Value value, const Bound *bound, Side side, bool or_on) {
    if (!bound->present)
        return false;
    const int order = compare(value, bound->value);
    return order == 0 ? or_on : (order > 0) == (side == UPPER);
}

size_t simplex_add_unknown(Simplex *simplex) {
    const Calculator *calculator = simplex->calculator;
    const size_t unknown = simplex->columns.count;
    const Column column = {
        {unknown == UNIT ? calculator->one : calculator->zero, calculator->zero}};
    VECTOR_PUSH(calculator->arena, simplex->columns, column);
    return unknown;
}

bool simplex_exhausted(const Simplex *simplex) {
    const Calculator *calculator = simplex->calculator;
    return calculator->overflowed || calculator->work > LIMIT_ARITH_WORK ||
           calculator->arena->bytes > LIMIT_ARITH_BYTES;
}

/* The row with `unknown` replaced by a form. */
static Linear eliminate(Calculator *calculator, Linear row, size_t unknown, Linear form) {
    const Rational coefficient = linear_coefficient(calculator, row, unknown);
    if (mpq_sgn(coefficient) == 0)
        return row;
    row = linear_subtract(calculator, row, linear_of(calculator, coefficient, unknown));
    return linear_add(calculator, row, coefficient, form);
}

/* The column for a form with no constant part and first coefficient 1. */
static size_t column_for(Simplex *simplex, Linear form) {
    if (form.count == 1)
        return form.summands[0].unknown;
    simplex->calculator->work += simplex->columns.count / 8;
    for (size_t i = 0; i < simplex->columns.count; i++)
        if (linear_equal(simplex->columns.items[i].meaning, form))
            return i;
    Linear row = form;
    for (size_t i = 0; i < form.count; i++) {
        const Column *part = &simplex->columns.items[form.summands[i].unknown];
        if (part->basic)
            row = eliminate(simplex->calculator, row, form.summands[i].unknown, part->row);
    }
    const size_t slack = simplex_add_unknown(simplex);
    simplex->columns.items[slack] =
        (Column){evaluate(simplex, form), .basic = true, .row = row, .meaning = form};
    return slack;
}

/* Changes a column that is not basic, and with it the basic ones. */
static void move(Simplex *simplex, size_t unknown, Value target) {
    Calculator *calculator = simplex->calculator;
    const Value change =
        add(calculator, target, calculator->minus_one, simplex->columns.items[unknown].value);
    calculator->work += simplex->columns.count / 4;
    for (size_t i = 0; i < simplex->columns.count; i++) {
        Column *column = &simplex->columns.items[i];
        if (column->basic)
            column->value = add(calculator, column->value,
                                linear_coefficient(calculator, column->row, unknown), change);
    }
    simplex->columns.items[unknown].value = target;
}

static bool tighten(Simplex *simplex, size_t unknown, Side side, Bound bound) {
    Column *column = &simplex->columns.items[unknown];
    if (passes(bound.value, &column->bounds[side], side, true))
        return true;
    if (passes(bound.value, &column->bounds[!side], !side, false)) {
        simplex->conflict =
            numbers_union(simplex->calculator, bound.reasons, column->bounds[!side].reasons);
        return false;
    }
    VECTOR_PUSH(simplex->calculator->arena, simplex->trail,
                (Undo){unknown, side, column->bounds[side]});
    column->bounds[side] = bound;
    if (!column->basic && passes(column->value, &bound, side, false))
        move(simplex, unknown, bound.value);
    return true;
}

bool simplex_require(Simplex *simplex, Linear linear, Sense sense, Numbers reasons) {
    Calculator *calculator = simplex->calculator;
    const Rational constant = linear_coefficient(calculator, linear, UNIT);
    const int sign = mpq_sgn(constant);
    if (linear_is_constant(linear)) {
        simplex->conflict = reasons;
        return sign == 0 ? sense != SENSE_BELOW_ZERO : sign < 0 && sense != SENSE_ZERO;
    }
    const Linear varying = sign ? (Linear){linear.count - 1, linear.summands + 1} : linear;
    const Rational scale =
        rational_divide(calculator, calculator->one, varying.summands[0].coefficient);
    const size_t unknown = column_for(simplex, linear_scale(calculator, scale, varying));
    const Side side = mpq_sgn(scale) > 0 ? UPPER : LOWER;
    const Rational inward = side == UPPER ? calculator->minus_one : calculator->one;
    const Value limit = {rational_subtract(calculator, calculator->zero,
                                           rational_multiply(calculator, scale, constant)),
                         sense == SENSE_BELOW_ZERO ? inward : calculator->zero};
    const Bound bound = {true, limit, reasons};
    return tighten(simplex, unknown, side, bound) &&
           (sense != SENSE_ZERO || tighten(simplex, unknown, !side, bound));
}

void simplex_define(Simplex *simplex, Linear linear) {
    const size_t mark = simplex->trail.count;
    simplex_require(simplex, linear, SENSE_AT_MOST_ZERO, (Numbers){0});
    simplex->trail.count = mark;
}

void simplex_backtrack(Simplex *simplex, size_t mark) {
    while (simplex->trail.count > mark) {
        const Undo undo = VECTOR_POP(simplex->trail);
        simplex->columns.items[undo.column].bounds[undo.side] = undo.bound;
    }
}

/* Brings a basic column to `target` by moving another, and swaps their roles. */
static void pivot(Simplex *simplex, size_t leaving, Summand entering, Value target) {
    Calculator *calculator = simplex->calculator;
    Column *columns = simplex->columns.items;
    const Rational inverse = rational_divide(calculator, calculator->one, entering.coefficient);
    const Value gap = add(calculator, target, calculator->minus_one, columns[leaving].value);
    move(simplex, entering.unknown, add(calculator, columns[entering.unknown].value, inverse, gap));
    const Linear others =
        eliminate(calculator, columns[leaving].row, entering.unknown, (Linear){0});
    const Linear row = linear_scale(
        calculator, inverse,
        linear_subtract(calculator, linear_of(calculator, calculator->one, leaving), others));
    columns[leaving].basic = false;
    for (size_t i = 0; i < simplex->columns.count; i++)
        if (columns[i].basic)
            columns[i].row = eliminate(calculator, columns[i].row, entering.unknown, row);
    columns[entering.unknown].basic = true;
    columns[entering.unknown].row = row;
}

/* Mends a basic column that has passed a bound. If every column in its row is held by a bound of
 * its own, then those bounds are the conflict. */
static bool repair(Simplex *simplex, size_t unknown, Side side) {
    const Column *column = &simplex->columns.items[unknown];
    Numbers conflict = column->bounds[side].reasons;
    for (size_t i = 0; i < column->row.count; i++) {
        const Summand summand = column->row.summands[i];
        const Column *other = &simplex->columns.items[summand.unknown];
        const Side holding = mpq_sgn(summand.coefficient) > 0 ? !side : side;
        if (!passes(other->value, &other->bounds[holding], holding, true)) {
            pivot(simplex, unknown, summand, column->bounds[side].value);
            return true;
        }
        conflict = numbers_union(simplex->calculator, conflict, other->bounds[holding].reasons);
    }
    simplex->conflict = conflict;
    return false;
}

/* Always taking the first column that will do is Bland's rule, so this ends. */
bool simplex_solve(Simplex *simplex) {
    for (size_t i = 0; i < simplex->columns.count && !simplex_exhausted(simplex); i++) {
        const Column *column = &simplex->columns.items[i];
        const bool low =
            column->basic && passes(column->value, &column->bounds[LOWER], LOWER, false);
        const bool high =
            column->basic && passes(column->value, &column->bounds[UPPER], UPPER, false);
        simplex->calculator->work += i % 4 == 0;
        if (!low && !high)
            continue;
        if (!repair(simplex, i, low ? LOWER : UPPER))
            return false;
        i = UNIT;
    }
    return true;
}

bool simplex_is_zero(Simplex *simplex, Linear linear) {
    const Value value = evaluate(simplex, linear);
    return mpq_sgn(value.standard) == 0 && mpq_sgn(value.delta) == 0;
}

Rational simplex_value(Simplex *simplex, Linear linear) {
    const Value value = evaluate(simplex, linear);
    return mpq_sgn(value.delta) ? NULL : value.standard;
}

const Rational *simplex_solution(Simplex *simplex) {
    Calculator *calculator = simplex->calculator;
    Rational delta = calculator->one;
    for (size_t i = 0; i < 2 * simplex->columns.count; i++) {
        const Column *column = &simplex->columns.items[i / 2];
        if (!column->bounds[i % 2].present)
            continue;
        const Value gap =
            add(calculator, column->value, calculator->minus_one, column->bounds[i % 2].value);
        if (mpq_sgn(gap.standard) * mpq_sgn(gap.delta) >= 0)
            continue;
        const Rational largest = rational_subtract(
            calculator, calculator->zero, rational_divide(calculator, gap.standard, gap.delta));
        if (mpq_cmp(largest, delta) < 0)
            delta = largest;
    }
    Rational *numbers = ARENA_ARRAY(calculator->arena, Rational, simplex->columns.count);
    for (size_t i = 0; i < simplex->columns.count; i++) {
        const Value value = simplex->columns.items[i].value;
        numbers[i] = rational_add(calculator, value.standard,
                                  rational_multiply(calculator, value.delta, delta));
    }
    return numbers;
}
