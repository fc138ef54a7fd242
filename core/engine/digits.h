/* The objects for sd x. Each holds its own x, so that two of them can be compared and none depends
 * on the digits before it. Private to this folder. */
#ifndef IFP_ENGINE_DIGITS_H
#define IFP_ENGINE_DIGITS_H

#include "core/engine/code.h"

/* An object outside the heap for sd x, to be copied. */
Word *digits_object(Arena *arena, Rational x, ObjectHandler *handler);
/* The first digit. It writes the fields of the object for the rest, which has the same shape. */
int digits_take(const Word *digits, Word *rest);

#endif
