/* Types (Sect. 3.3). */
#ifndef IFP_PROGRAM_TYPE_H
#define IFP_PROGRAM_TYPE_H

#include "core/base/layout.h"
#include "core/program/program.h"

typedef enum TypeKind {
    TYPE_VARIABLE,
    TYPE_UNIT,
    TYPE_SUM,
    TYPE_PRODUCT,
    TYPE_FUNCTION,
    TYPE_RACE, /* A(ρ), the type of Amb; `left` is ρ */
    TYPE_FIX
} TypeKind;

/* A variable is its address. In fix α. ρ, `left` is α and `right` is ρ. */
struct Type {
    TypeKind kind;
    union {
        const char *name; /* of a variable: the predicate that it stands for */
        Choice *choice;   /* of a sum that is the body of a definition; may be NULL */
    };
    const Type *left, *right;
};

const Type *type_new(Arena *arena, TypeKind kind, const Type *left, const Type *right);
const Type *type_variable(Arena *arena, const char *name);

/* The alternatives of a sum or of its fixed point, or NULL. */
Choice *type_choice(const Type *type);

/* Whether two types are written alike, whatever their variables are. */
bool type_is_like(const Type *one, const Type *other);

/* Whether every variable in it is bound by a fix. */
bool type_is_closed(const Type *type);

/* The notation for values of this type, whether or not it is unrolled. */
Spelling type_spelling(const Type *type);

/* The ρ of fix α. A(ρ × α), a stream each of whose cells comes from a race; otherwise NULL. */
const Type *type_raced_member(const Type *type);

/* With the usual names nat, 2, 3 and ρ^ω, and otherwise those of predicates, such as List. */
void print_type(Layout *out, const Type *type);
const char *type_text(Arena *arena, const Type *type);
/* The same with only the usual names. */
const char *type_structure_text(Arena *arena, const Type *type);

#endif
