/* Keeping a number within bounds. */
#ifndef IFP_BASE_BOUNDS_H
#define IFP_BASE_BOUNDS_H

static inline int smaller(int a, int b) {
    return a < b ? a : b;
}

static inline int larger(int a, int b) {
    return a > b ? a : b;
}

/* The lower bound wins if they cross. */
static inline int clamp(int value, int least, int most) {
    return larger(least, smaller(value, most));
}

#endif
