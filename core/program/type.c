#include "core/program/type.h"

#include "core/program/choice.h"

const Type *type_new(Arena *arena, TypeKind kind, const Type *left, const Type *right) {
    return arena_copy(arena, &(Type){kind, {NULL}, left, right}, sizeof(Type));
}

const Type *type_variable(Arena *arena, const char *name) {
    return arena_copy(arena, &(Type){TYPE_VARIABLE, {name}, NULL, NULL}, sizeof(Type));
}

Choice *type_choice(const Type *type) {
    type = type->kind == TYPE_FIX ? type->right : type;
    return type->kind == TYPE_SUM ? type->choice : NULL;
}

static bool mentions(const Type *type, const Type *variable) {
    return type &&
           (type == variable || mentions(type->left, variable) || mentions(type->right, variable));
}

bool type_is_like(const Type *one, const Type *other) {
    return one == other ||
           (one && other && one->kind == other->kind && type_is_like(one->left, other->left) &&
            type_is_like(one->right, other->right));
}

static bool is_boolean(const Type *type) {
    return type->kind == TYPE_SUM && type->left->kind == TYPE_UNIT &&
           type->right->kind == TYPE_UNIT;
}

static bool is_digit(const Type *type) {
    return type->kind == TYPE_SUM && is_boolean(type->left) && type->right->kind == TYPE_UNIT;
}

/* fix α. ρ ⋄ α, with α not in ρ */
static bool repeats(const Type *type, TypeKind kind) {
    return type->kind == TYPE_FIX && type->right->kind == kind &&
           type->right->right == type->left && !mentions(type->right->left, type->left);
}

static bool is_natural(const Type *type) {
    return repeats(type, TYPE_SUM) && type->right->left->kind == TYPE_UNIT;
}

Spelling type_spelling(const Type *type) {
    if (is_natural(type) ||
        (type->kind == TYPE_SUM && type->left->kind == TYPE_UNIT && is_natural(type->right)))
        return SPELLING_NATURAL;
    if (repeats(type, TYPE_PRODUCT) ||
        (type->kind == TYPE_PRODUCT && repeats(type->right, TYPE_PRODUCT) &&
         type_is_like(type->left, type->right->right->left)))
        return SPELLING_STREAM;
    return is_boolean(type) ? SPELLING_BOOLEAN : is_digit(type) ? SPELLING_DIGIT : SPELLING_PLAIN;
}

const Type *type_raced_member(const Type *type) {
    const Type *cell =
        type->kind == TYPE_FIX && type->right->kind == TYPE_RACE ? type->right->left : NULL;
    return cell && cell->kind == TYPE_PRODUCT && cell->right == type->left &&
                   !mentions(cell->left, type->left)
               ? cell->left
               : NULL;
}

typedef enum Strength {
    STRENGTH_FIX,
    STRENGTH_FUNCTION,
    STRENGTH_SUM,
    STRENGTH_PRODUCT,
    STRENGTH_ATOM
} Strength;

static const char *usual_name(const Type *type) {
    return type->kind == TYPE_UNIT ? "1"
           : is_boolean(type)      ? "2"
           : is_digit(type)        ? "3"
           : is_natural(type)      ? "nat"
                                   : NULL;
}

static Strength strength_of(const Type *type) {
    static const Strength strengths[] = {
        [TYPE_VARIABLE] = STRENGTH_ATOM,   [TYPE_SUM] = STRENGTH_SUM,
        [TYPE_PRODUCT] = STRENGTH_PRODUCT, [TYPE_FUNCTION] = STRENGTH_FUNCTION,
        [TYPE_RACE] = STRENGTH_ATOM,       [TYPE_FIX] = STRENGTH_FIX};
    return usual_name(type) || repeats(type, TYPE_PRODUCT) ? STRENGTH_ATOM : strengths[type->kind];
}

/* The variables of the fixed points around a type. */
typedef struct Fixed {
    const Type *variable;
    const struct Fixed *outer;
} Fixed;

static bool is_closed(const Type *type, const Fixed *fixed) {
    if (!type)
        return true;
    if (type->kind == TYPE_FIX)
        return is_closed(type->right, &(Fixed){type->left, fixed});
    while (type->kind == TYPE_VARIABLE && fixed && fixed->variable != type)
        fixed = fixed->outer;
    return type->kind == TYPE_VARIABLE
               ? fixed != NULL
               : is_closed(type->left, fixed) && is_closed(type->right, fixed);
}

bool type_is_closed(const Type *type) {
    return is_closed(type, NULL);
}

/* A name would hide a type variable, so a type that has one is written out. */
static const char *predicate_name(const Type *type) {
    const Choice *sum = type_choice(type);
    if ((sum && sum->spelling == SPELLING_NATURAL) || repeats(type, TYPE_PRODUCT) ||
        (!sum && type->kind != TYPE_FIX) || !is_closed(type, NULL))
        return NULL;
    return sum ? sum->predicate : usual_name(type) ? NULL : type->left->name;
}

static void write_type(Layout *out, const Type *type, Strength around, bool names) {
    if (names && predicate_name(type)) {
        layout_text(out, STYLE_TYPE, predicate_name(type));
        return;
    }
    const Strength strength = strength_of(type);
    layout_text(out, STYLE_TYPE, strength < around ? "(" : "");
    if (usual_name(type)) {
        layout_text(out, STYLE_TYPE, usual_name(type));
    } else if (type->kind == TYPE_VARIABLE) {
        layout_format(out, STYLE_TYPE, "α_%s", type->name);
    } else if (type->kind == TYPE_RACE) {
        layout_text(out, STYLE_TYPE, "A(");
        write_type(out, type->left, STRENGTH_FIX, names);
        layout_text(out, STYLE_TYPE, ")");
    } else if (repeats(type, TYPE_PRODUCT)) {
        write_type(out, type->right->left, STRENGTH_ATOM, names);
        layout_text(out, STYLE_TYPE, "^ω");
    } else {
        layout_open(out, 0);
        if (type->kind == TYPE_FIX) {
            layout_format(out, STYLE_TYPE, "fix α_%s.", type->left->name);
        } else {
            write_type(out, type->left, strength + 1, names);
            layout_text(out, STYLE_TYPE,
                        type->kind == TYPE_SUM       ? " +"
                        : type->kind == TYPE_PRODUCT ? " ×"
                                                     : " ⇒");
        }
        layout_fill(out);
        write_type(out, type->right, strength, names);
        layout_close(out);
    }
    layout_text(out, STYLE_TYPE, strength < around ? ")" : "");
}

void print_type(Layout *out, const Type *type) {
    write_type(out, type, STRENGTH_FIX, true);
}

const char *type_structure_text(Arena *arena, const Type *type) {
    Layout out = {.arena = arena};
    write_type(&out, type, STRENGTH_FIX, false);
    return layout_string(&out, ONE_LINE);
}

const char *type_text(Arena *arena, const Type *type) {
    Layout out = {.arena = arena};
    print_type(&out, type);
    return layout_string(&out, ONE_LINE);
}
