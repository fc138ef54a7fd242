/* A set of exercises, read as far as every answer shares it. */
#ifndef IFP_MARK_SET_H
#define IFP_MARK_SET_H

#include "core/load/loader.h"

/* A theorem of the set that has a hole. */
typedef struct Exercise {
    const char *name;
    size_t marks;
    const Node *node;
    Predicates parameters; /* these two are read before an answer can give a name a meaning */
    const Formula *statement;
} Exercise;

typedef struct ExerciseSet {
    Theory *whole; /* as check reads it. If it has errors, the rest is empty */
    Loader ground; /* its imports, its declarations and those of its theorems that check */
    VECTOR(Exercise) exercises;
    size_t out_of;
} ExerciseSet;

/* None of the answers is read, nor imported in place of a bundled file. */
ExerciseSet set_load(const char *name, const char *library, Paths answers);
void set_free(ExerciseSet *set);

/* Reads one entry of a section such as "theorems", as if the loader's file had no other. Faults and
 * limits that earlier entries met are forgotten, so the diagnostics are then this entry's alone. */
void load_alone(Loader *loader, const Node *section, const Node *entry);
void forget_faults(Theory *theory);

#endif
