/* Programs and types as terms of RIFP, and back. */
#ifndef IFP_RIFP_TERMS_H
#define IFP_RIFP_TERMS_H

#include "core/program/type.h"
#include "core/rifp/toolkit.h"

/* The term that a Global without a body stands for. */
typedef const Term *Outsider(const Global *global);

typedef struct Translation {
    Toolkit *kit;
    Logic *logic;
    Edition edition;    /* of the names in it */
    Terms free;         /* for its loose variables, the outermost first */
    Outsider *outsider; /* may be NULL */
} Translation;

/* These give NULL for a program with a hole or with `sd x`, which no term denotes. */
const Term *term_of_program(const Translation *translation, const Program *program);
const Term *term_of_name(Toolkit *kit, const Global *global, Edition edition);

/* A term's free variables become names that can have any type. So does a name whose Function is in
 * `renamed`, which may be NULL. */
const Program *program_of_term(Arena *arena, const Term *term, VariableNames names,
                               const Table *renamed);
bool global_is_variable(const Global *global);
/* The programs that a formula names, from left to right, and each as often as it does. */
Globals formula_programs(Arena *arena, const Formula *formula);

/* It adds a variable to `free` for each that is free in the type. */
const Term *term_of_type(Logic *logic, const Type *type, Terms *free);

static inline Former former_of(Constructor constructor) {
    return (Former)(FORMER_NIL + (int)constructor);
}

#endif
