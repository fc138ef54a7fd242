#include "core/kernel/linear.h"

Linear linear_of(Calculator *calculator, Rational coefficient, size_t unknown) {
    const Summand summand = {unknown, coefficient};
    return (Linear){mpq_sgn(coefficient) != 0,
                    arena_copy(calculator->arena, &summand, sizeof summand)};
}

Linear linear_add(Calculator *calculator, Linear a, Rational factor, Linear b) {
    Summand *sum = ARENA_ARRAY(calculator->arena, Summand, a.count + b.count);
    size_t count = 0;
    calculator->work += (a.count + b.count) / 8;
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        if (j == b.count || (i < a.count && a.summands[i].unknown < b.summands[j].unknown)) {
            sum[count++] = a.summands[i++];
            continue;
        }
        Summand next = b.summands[j++];
        next.coefficient = rational_multiply(calculator, factor, next.coefficient);
        if (i < a.count && a.summands[i].unknown == next.unknown)
            next.coefficient =
                rational_add(calculator, a.summands[i++].coefficient, next.coefficient);
        if (mpq_sgn(next.coefficient) != 0)
            sum[count++] = next;
    }
    return (Linear){count, sum};
}

Linear linear_scale(Calculator *calculator, Rational factor, Linear linear) {
    return linear_add(calculator, (Linear){0}, factor, linear);
}

Linear linear_subtract(Calculator *calculator, Linear a, Linear b) {
    return linear_add(calculator, a, calculator->minus_one, b);
}

Rational linear_coefficient(const Calculator *calculator, Linear linear, size_t unknown) {
    for (size_t i = 0; i < linear.count && linear.summands[i].unknown <= unknown; i++)
        if (linear.summands[i].unknown == unknown)
            return linear.summands[i].coefficient;
    return calculator->zero;
}

bool linear_is_constant(Linear linear) {
    return linear.count == 0 || linear.summands[linear.count - 1].unknown == UNIT;
}

bool linear_equal(Linear a, Linear b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (a.summands[i].unknown != b.summands[i].unknown ||
            !mpq_equal(a.summands[i].coefficient, b.summands[i].coefficient))
            return false;
    return a.count == b.count;
}

Numbers numbers_of(Calculator *calculator, size_t number) {
    return (Numbers){1, arena_copy(calculator->arena, &number, sizeof number)};
}

static Numbers merge(Calculator *calculator, Numbers a, Numbers b, bool keep_repeats) {
    if (a.count == 0 || b.count == 0)
        return a.count ? a : b;
    size_t *items = ARENA_ARRAY(calculator->arena, size_t, a.count + b.count);
    size_t count = 0;
    calculator->work += (a.count + b.count) / 8;
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        const size_t next =
            j == b.count || (i < a.count && a.items[i] < b.items[j]) ? a.items[i++] : b.items[j++];
        if (keep_repeats || count == 0 || items[count - 1] != next)
            items[count++] = next;
    }
    return (Numbers){count, items};
}

Numbers numbers_union(Calculator *calculator, Numbers a, Numbers b) {
    return merge(calculator, a, b, false);
}

Numbers numbers_merge(Calculator *calculator, Numbers a, Numbers b) {
    return merge(calculator, a, b, true);
}
