#include "core/prove/search/sketch.h"

#include "core/base/limits.h"
#include "core/logic/either.h"
#include "core/logic/equal.h"
#include "core/logic/substitute.h"

bool sketchbook_spend(Sketchbook *book, size_t work) {
    book->work += work;
    return book->work <= LIMIT_AUTO_WORK && !book->logic->fault &&
           book->logic->arena->bytes <= LIMIT_AUTO_BYTES;
}

static Proposition *add_proposition(Sketchbook *book, Proposition draft) {
    Arena *arena = book->logic->arena;
    Proposition *made = arena_copy(arena, &draft, sizeof draft);
    Sketch *assumption = ARENA_NEW(arena, Sketch);
    *assumption = (Sketch){MOVE_ASSUMPTION, made, .size = 1};
    VECTOR_PUSH(arena, assumption->needs, made);
    made->assumption = assumption;
    made->number = book->propositions.count;
    VECTOR_PUSH(arena, book->propositions, made);
    if (!made->left)
        VECTOR_PUSH(arena, book->leaves, made);
    return made;
}

void sketchbook_open(Sketchbook *book, Logic *logic) {
    *book = (Sketchbook){logic};
    book->falsity =
        add_proposition(book, (Proposition){FORMULA_ATOM, logic->falsity, logic->falsity});
}

static bool may_be_equal(const Formula *a, const Formula *b) {
    return a->kind == b->kind &&
           (a->kind != FORMULA_ATOM || a->predicate == b->predicate ||
            (a->predicate->kind == PREDICATE_DEFINED && b->predicate->kind == PREDICATE_DEFINED));
}

Proposition *proposition_of(Sketchbook *book, const Formula *formula) {
    const Formula *exposed = formula_expose(book->logic, formula);
    const Either either = formula_either(exposed);
    Proposition draft = {either.left ? FORMULA_OR : exposed->kind, formula, exposed};
    if (!sketchbook_spend(book, 4))
        return book->falsity;
    if (exposed->kind == FORMULA_ATOM || (formula_is_quantifier(exposed) && !either.left)) {
        for (size_t i = 0; i < book->leaves.count && sketchbook_spend(book, 1); i++) {
            Proposition *leaf = book->leaves.items[i];
            if (may_be_equal(leaf->exposed, exposed) &&
                formula_equal(book->logic, leaf->exposed, exposed))
                return leaf;
        }
        return add_proposition(book, draft);
    }
    draft.left = proposition_of(book, either.left ? either.left : exposed->left);
    draft.right = proposition_of(book, either.left ? either.right : exposed->right);
    Table *wholes = &draft.left->wholes[exposed->kind];
    if (!table_get(wholes, draft.right))
        table_put(book->logic->arena, wholes, draft.right, add_proposition(book, draft));
    return table_get_mutable(wholes, draft.right);
}

bool sketch_needs(const Sketch *sketch, const void *need) {
    for (size_t i = 0; i < sketch->needs.count; i++)
        if (sketch->needs.items[i] == need)
            return true;
    return false;
}

static void add_need(Sketchbook *book, Sketch *sketch, const void *need) {
    book->work += 1 + sketch->needs.count / 4;
    if (!sketch_needs(sketch, need))
        VECTOR_PUSH(book->logic->arena, sketch->needs, need);
}

static void need_variables(Sketchbook *book, Sketch *sketch, const Term *term) {
    if (term->kind == TERM_VARIABLE)
        add_need(book, sketch, term->variable);
    for (size_t i = 0; i < term->arguments.count; i++)
        need_variables(book, sketch, term->arguments.items[i]);
}

/* What a part may assume that the whole may not. */
static const Proposition *assumed_in(const Sketch *sketch, size_t part) {
    if (sketch->move == MOVE_ASSUME)
        return sketch->proves->left;
    if (sketch->move != MOVE_CASES || part == 0)
        return part == 1 ? sketch->obtained : NULL;
    const Proposition *either = sketch->parts.items[0]->proves;
    return part == 1 ? either->left : either->right;
}

const Sketch *sketch_finish(Sketchbook *book, Sketch draft, const Sketch *const *parts,
                            size_t count) {
    draft.size = 1;
    for (size_t i = 0; i < count; i++) {
        const Sketch *part = parts[i];
        if (!part)
            return NULL;
        VECTOR_PUSH(book->logic->arena, draft.parts, part);
        draft.size += draft.size < LIMIT_AUTO_WORK ? part->size : 0;
        draft.height = part->height < draft.height ? draft.height : part->height + 1;
        for (size_t j = 0; j < part->needs.count; j++)
            if (part->needs.items[j] != assumed_in(&draft, i) &&
                part->needs.items[j] != draft.variable)
                add_need(book, &draft, part->needs.items[j]);
    }
    if (draft.term)
        need_variables(book, &draft, draft.term);
    draft.size = draft.size < LIMIT_AUTO_WORK ? draft.size : LIMIT_AUTO_WORK;
    return sketchbook_spend(book, draft.height > LIMIT_AUTO_HEIGHT ? LIMIT_AUTO_WORK : 4)
               ? arena_copy(book->logic->arena, &draft, sizeof draft)
               : NULL;
}

const Sketch *sketch_unary(Sketchbook *book, Move move, Proposition *proves, const Sketch *part) {
    return sketch_finish(book, (Sketch){move, proves}, &part, 1);
}

const Sketch *sketch_split(Sketchbook *book, Proposition *proves, const Sketch *left,
                           const Sketch *right) {
    if (!left || !right || left->move != MOVE_CASES || right->move != MOVE_CASES ||
        left->parts.items[0]->proves != right->parts.items[0]->proves)
        return sketch_finish(book, (Sketch){MOVE_SPLIT, proves}, (const Sketch *[]){left, right},
                             2);
    const Sketch *parts[3] = {left->parts.items[0]};
    for (size_t i = 1; i < 3 && sketchbook_spend(book, 1); i++)
        parts[i] = sketch_split(book, proves, left->parts.items[i], right->parts.items[i]);
    return sketch_finish(book, (Sketch){MOVE_CASES, proves}, parts, 3);
}
