#include "core/prove/auto_script.h"

#include "core/base/limits.h"
#include "core/logic/print.h"
#include "core/prove/compose.h"

#include <string.h>

enum { MOST_IN_PATTERN = 8 };
/* Larger sketches are not searched for these niceties. */
enum { MOST_UNDER_PATTERN = 200, MOST_TO_SHORTEN = 1000 };

/* Steps in a row. */
typedef struct Row {
    ProofStep *first, *last;
} Row;

static Arena *scratch(const Script *script) {
    return script->book->logic->arena;
}

void script_cite(Script *script, const Sketch *sketch, const char *text, bool is_assumed) {
    const Citation citation = {sketch, text, is_assumed, script->citations};
    script->citations = arena_copy(scratch(script), &citation, sizeof citation);
}

static bool is_projection(const Sketch *sketch) {
    return sketch->move == MOVE_FIRST || sketch->move == MOVE_SECOND;
}

/* What has been assumed goes by its name, whatever other proof of it was found. */
static const Citation *citation_of(Script *script, const Sketch *sketch) {
    const Citation *citation = script->citations;
    for (; citation; citation = citation->older, script->book->work++)
        if (citation->sketch == sketch ||
            (citation->sketch == sketch->proves->assumption && *citation->text))
            break;
    return citation;
}

static bool is_taken(Script *script, const char *name) {
    const Task *task = script->task;
    const Prover *prover = task->elaborator->prover;
    for (const Citation *citation = script->citations; citation; citation = citation->older)
        if (sketchbook_spend(script->book, 1) && text_equal(citation->text, name))
            return true;
    return find_label(task, name) || scope_find(task->scope.variables, name) ||
           names_get(&prover->signature->kinds, name) ||
           library_find(&prover->library, prover->library.count, name);
}

/* Functions are f, g and h; an atom takes its predicate's initial; the rest are u, v and w. */
const char *script_new_name(Script *script, const Proposition *proposition) {
    const bool is_function =
        proposition->kind == FORMULA_IMPLIES || proposition->kind == FORMULA_FORALL;
    const char *atom = proposition->kind == FORMULA_ATOM && proposition != script->book->falsity
                           ? proposition->exposed->predicate->name
                           : "";
    const char *letters = is_function ? "fgh" : "uvw";
    if (*atom >= 'A' && *atom <= 'Z')
        letters = text_format(scratch(script), "%c", *atom - 'A' + 'a');
    const size_t count = strlen(letters);
    for (size_t i = 0;; i++) {
        const char *name = text_format(scratch(script), "%c%.0zu", letters[i % count], i / count);
        if (!is_taken(script, name) || !sketchbook_spend(script->book, 4))
            return name;
    }
}

/* Whether a sketch uses a conjunction other than to take a conjunct of it. */
static bool uses_whole(const Sketch *sketch, const Proposition *both) {
    if (sketch->proves == both && sketch->move <= MOVE_SECOND)
        return true;
    while (is_projection(sketch))
        sketch = sketch->parts.items[0];
    for (size_t i = 0; i < sketch->parts.count; i++)
        if (uses_whole(sketch->parts.items[i], both))
            return true;
    return false;
}

static bool takes_pattern(const Proposition *assumed, const Sketch *rest, size_t names) {
    return assumed->kind == FORMULA_AND && names < MOST_IN_PATTERN &&
           rest->size <= MOST_UNDER_PATTERN && !uses_whole(rest, assumed);
}

static const char *name_whole(Script *script, const Proposition *assumed) {
    const char *name = script_new_name(script, assumed);
    script_cite(script, assumed->assumption, name, true);
    return name;
}

/* A name, or (a, b, c) for a conjunction of which the rest uses only the conjuncts. */
static const char *assume(Script *script, const Proposition *assumed, const Sketch *rest) {
    Buffer firsts = {.arena = scratch(script)};
    for (size_t names = 1; takes_pattern(assumed, rest, names); names++, assumed = assumed->right)
        buffer_format(&firsts, "%s, ", name_whole(script, assumed->left));
    const char *last = name_whole(script, assumed);
    return firsts.length ? text_format(scratch(script), "(%s%s)", buffer_text(&firsts), last)
                         : last;
}

static const char *formula_words(const Script *script, const Proposition *proposition) {
    return formula_text_in(scratch(script), script->task->scope.variables, proposition->formula);
}

static const char *bracketed(const Script *script, const char *text) {
    return text[strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789_'.")]
               ? text_format(scratch(script), "(%s)", text)
               : text;
}

static ProofStep *add_step(Script *script, Row *row, const char *format, ...) PRINTF_LIKE(3, 4);

static ProofStep *add_step(Script *script, Row *row, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = text_vformat(scratch(script), format, arguments);
    va_end(arguments);
    ProofStep *step = step_from_text(script->task->logic->arena, text);
    step->where = script->task->step->where;
    script->first = script->first ? script->first : text;
    script->book->work += ++script->steps > LIMIT_AUTO_STEPS ? LIMIT_AUTO_WORK : strlen(text);
    if (row->last)
        row->last->next = step;
    row->first = row->first ? row->first : step;
    return row->last = step;
}

/* A proof of its own, in which `assumed`, if there is one, has this name. */
static Argument *subproof(Script *script, const Sketch *sketch, const char *key,
                          const Proposition *assumed, const char *name) {
    const Citation *outer = script->citations;
    if (assumed)
        script_cite(script, assumed->assumption, name, true);
    Argument *argument =
        argument_new(script->task->logic->arena, key ? FORM_TEXT : FORM_PROOF, key);
    argument->proof = script_write(script, sketch);
    script->citations = outer;
    return argument;
}

static const char *have(Script *script, Row *row, const Sketch *sketch) {
    const char *name = script_new_name(script, sketch->proves);
    ProofStep *step =
        add_step(script, row, "have: %s that: %s", name, formula_words(script, sketch->proves));
    step->parts[step_part_index(step->kind, "proof")] = subproof(script, sketch, NULL, NULL, NULL);
    script_cite(script, sketch, name, true);
    return name;
}

/* Whether arith and conversion see it without being told. */
static bool is_in_view(Script *script, const Sketch *fact) {
    const Citation *citation = citation_of(script, fact);
    if (citation)
        return citation->is_assumed;
    return is_projection(fact) && is_in_view(script, fact->parts.items[0]);
}

static bool are_in_view(Script *script, const Sketch *sketch, size_t first) {
    for (size_t i = first; i < sketch->parts.count; i++)
        if (!is_in_view(script, sketch->parts.items[i]))
            return false;
    return true;
}

static void bring_into_view(Script *script, Row *row, const Sketch *sketch, size_t first) {
    for (size_t i = first; i < sketch->parts.count; i++)
        if (!is_in_view(script, sketch->parts.items[i]))
            have(script, row, sketch->parts.items[i]);
}

/* Whether it can be an argument in a reference, within what is left of `room`. */
static bool fits(Script *script, const Sketch *sketch, size_t *room) {
    if (*room == 0)
        return false;
    --*room;
    if (citation_of(script, sketch))
        return true;
    if (sketch->move == MOVE_ARITH || sketch->move == MOVE_REFL)
        return are_in_view(script, sketch, 0);
    if (sketch->move == MOVE_CONVERT)
        return are_in_view(script, sketch, 1) && fits(script, sketch->parts.items[0], room);
    bool all = sketch->move <= MOVE_INSTANCE;
    for (size_t i = 0; all && i < sketch->parts.count; i++)
        all = fits(script, sketch->parts.items[i], room);
    return all;
}

static bool is_short(Script *script, const Sketch *sketch) {
    return fits(script, sketch, &(size_t){SMALL_SKETCH});
}

static const char *reference(Script *script, Row *row, const Sketch *sketch);

static const char *argument_words(Script *script, Row *row, const Sketch *sketch) {
    if (!is_short(script, sketch))
        return have(script, row, sketch);
    if (!citation_of(script, sketch) && (sketch->move == MOVE_ARITH || sketch->move == MOVE_REFL))
        return sketch->move == MOVE_ARITH ? "arith" : "refl";
    return bracketed(script, reference(script, row, sketch));
}

/* What cannot stand in a reference is proved before it, with have. */
static const char *reference(Script *script, Row *row, const Sketch *sketch) {
    const Citation *citation = citation_of(script, sketch);
    if (citation || sketch->parts.count == 0)
        return citation ? citation->text : "";
    if (sketch->move == MOVE_CONVERT)
        bring_into_view(script, row, sketch, 1);
    const char *head = reference(script, row, sketch->parts.items[0]);
    if (sketch->move == MOVE_CONVERT)
        return head;
    if (is_projection(sketch))
        return text_format(scratch(script), "%s.%d", bracketed(script, head),
                           sketch->move == MOVE_FIRST ? 1 : 2);
    if (text_starts_with(head, "sym "))
        head = bracketed(script, head);
    const char *argument =
        sketch->term ? bracketed(script, term_text(scratch(script), script->task->scope.variables,
                                                   sketch->term))
                     : argument_words(script, row, sketch->parts.items[1]);
    return text_format(scratch(script), "%s %s", head, argument);
}

static bool is_cited(Script *script, const void *need) {
    const Citation *citation = script->citations;
    for (; citation; citation = citation->older, script->book->work++)
        if (citation->sketch && citation->sketch->move == MOVE_ASSUMPTION &&
            citation->sketch->proves == need)
            return *citation->text;
    return false;
}

/* Whether all that a part needs is at hand where the whole starts. */
static bool stands_alone(Script *script, const Sketch *part, const Sketch *whole) {
    for (size_t i = 0; i < part->needs.count; i++)
        if (!sketch_needs(whole, part->needs.items[i]) && !is_cited(script, part->needs.items[i]))
            return false;
    return true;
}

/* The smallest part that by itself proves the same as the whole, or False; or else `best`. */
static const Sketch *shortcut(Script *script, const Sketch *part, const Sketch *whole,
                              const Sketch *best) {
    Sketchbook *book = script->book;
    const bool is_same = part->proves == whole->proves;
    if (sketchbook_spend(book, 1) && (is_same || part->proves == book->falsity) &&
        part->size + !is_same < best->size && stands_alone(script, part, whole)) {
        const Sketch *shorter =
            is_same ? part : sketch_unary(book, MOVE_ABSURD, whole->proves, part);
        best = shorter ? shorter : best;
    }
    for (size_t i = 0; i < part->parts.count; i++)
        best = shortcut(script, part->parts.items[i], whole, best);
    return best;
}

/* Counts the uses of each large part, and lists them with the inner ones first. */
static void count_uses(Script *script, const Sketch *sketch, Arena *arena, Table *uses,
                       Sketches *order) {
    if (sketch->size <= SMALL_SKETCH || !sketchbook_spend(script->book, 4) ||
        citation_of(script, sketch))
        return;
    size_t *count = table_get_mutable(uses, sketch);
    if (!count) {
        table_put(arena, uses, sketch, count = ARENA_NEW(arena, size_t));
        for (size_t i = 0; i < sketch->parts.count; i++)
            count_uses(script, sketch->parts.items[i], arena, uses, order);
        VECTOR_PUSH(arena, *order, sketch);
    }
    ++*count;
}

/* Names each large part that is used twice, as soon as all that it needs is at hand. */
static void share(Script *script, Row *row, const Sketch *whole) {
    Arena arena = {0};
    Table uses = {0};
    Sketches order = {0};
    count_uses(script, whole, &arena, &uses, &order);
    for (size_t i = 0; i < order.count; i++) {
        const Sketch *part = order.items[i];
        if (*(const size_t *)table_get(&uses, part) > 1 && stands_alone(script, part, whole))
            have(script, row, part);
    }
    arena_release(&arena);
}

static void write_use(Script *script, Row *row, const Sketch *sketch) {
    const char *text = reference(script, row, sketch);
    const char *word = text_slice(scratch(script), text, strcspn(text, " "));
    add_step(script, row, "%s%s",
             step_kind_named(script->task->elaborator->kinds, word) ? "use: " : "", text);
}

static void write_arith(Script *script, Row *row, const Sketch *sketch) {
    Buffer facts = {.arena = scratch(script)};
    for (size_t i = 0; i < sketch->parts.count; i++)
        if (!is_in_view(script, sketch->parts.items[i])) {
            const char *fact = reference(script, row, sketch->parts.items[i]);
            buffer_format(&facts, "%s%s", facts.length ? ", " : "", fact);
        }
    add_step(script, row, facts.length ? "arith: [%s]" : "arith%s", buffer_text(&facts));
}

static void write_split(Script *script, Row *row, const Sketch *sketch) {
    Arena *arena = script->task->logic->arena;
    Argument *proofs = argument_new(arena, FORM_PROOFS, NULL);
    add_step(script, row, "split")->argument = proofs;
    for (; sketch->move == MOVE_SPLIT; sketch = sketch->parts.items[1])
        VECTOR_PUSH(arena, proofs->items,
                    subproof(script, sketch->parts.items[0], NULL, NULL, NULL));
    VECTOR_PUSH(arena, proofs->items, subproof(script, sketch, NULL, NULL, NULL));
}

static void write_cases(Script *script, Row *row, const Sketch *sketch) {
    Arena *arena = script->task->logic->arena;
    const Proposition *either = sketch->parts.items[0]->proves;
    const char *cited = reference(script, row, sketch->parts.items[0]);
    const char *name = script_new_name(script, either);
    ProofStep *step = add_step(script, row, "cases: %s as: %s", cited, name);
    Argument *branches = argument_new(arena, FORM_BRANCHES, NULL);
    step->parts[step_part_index(step->kind, "of")] = branches;
    for (size_t i = 1; i < 3; i++) {
        const Proposition *side = i == 1 ? either->left : either->right;
        VECTOR_PUSH(
            arena, branches->items,
            subproof(script, sketch->parts.items[i], formula_words(script, side), side, name));
    }
}

/* One fix or assume takes all the names in a row. */
static const Sketch *write_introduction(Script *script, Row *row, const Sketch *sketch) {
    const Move move = sketch->move;
    Buffer names = {.arena = scratch(script)};
    for (; sketch->move == move; sketch = sketch->parts.items[0]) {
        if (move == MOVE_FIX)
            script_cite(script, NULL, sketch->variable->name, false);
        buffer_format(&names, " %s",
                      move == MOVE_FIX
                          ? sketch->variable->name
                          : assume(script, sketch->proves->left, sketch->parts.items[0]));
    }
    add_step(script, row, "%s:%s", move == MOVE_FIX ? "fix" : "assume", buffer_text(&names));
    return sketch;
}

/* Gives what the rest of the row has to prove, if anything. */
static const Sketch *write_step(Script *script, Row *row, const Sketch *sketch) {
    const Sketch *const *parts = sketch->parts.items;
    const char *cited = NULL;
    switch (citation_of(script, sketch) ? MOVE_ASSUMPTION : sketch->move) {
    case MOVE_ASSUME:
    case MOVE_FIX: return write_introduction(script, row, sketch);
    case MOVE_LEFT: add_step(script, row, "left"); return parts[0];
    case MOVE_RIGHT: add_step(script, row, "right"); return parts[0];
    case MOVE_ABSURD: add_step(script, row, "absurd"); return parts[0];
    case MOVE_WITNESS:
        add_step(script, row, "witness: %s",
                 term_text(scratch(script), script->task->scope.variables, sketch->term));
        return parts[0];
    case MOVE_OBTAIN:
        cited = reference(script, row, parts[0]);
        script_cite(script, NULL, sketch->variable->name, false);
        add_step(script, row, "obtain: %s %s from: %s", sketch->variable->name,
                 assume(script, sketch->obtained, parts[1]), cited);
        return parts[1];
    case MOVE_REFL: add_step(script, row, "refl"); return NULL;
    case MOVE_SIMPLIFY:
        bring_into_view(script, row, sketch, 0);
        add_step(script, row, "simplify%s", is_taken(script, "simplify") ? ": []" : "");
        return NULL;
    case MOVE_ARITH: write_arith(script, row, sketch); return NULL;
    case MOVE_SPLIT: write_split(script, row, sketch); return NULL;
    case MOVE_CASES: write_cases(script, row, sketch); return NULL;
    case MOVE_APPLY:
        if (is_short(script, parts[1]))
            break;
        add_step(script, row, "apply: %s", reference(script, row, parts[0]));
        return parts[1];
    default: break;
    }
    write_use(script, row, sketch);
    return NULL;
}

ProofStep *script_write(Script *script, const Sketch *sketch) {
    Row row = {0};
    while (sketch && sketchbook_spend(script->book, 1)) {
        if (script->tidies && sketch->size <= MOST_TO_SHORTEN && !citation_of(script, sketch))
            sketch = shortcut(script, sketch, sketch, sketch);
        if (script->tidies && sketch->move != MOVE_ASSUME && sketch->move != MOVE_FIX)
            share(script, &row, sketch);
        sketch = write_step(script, &row, sketch);
    }
    return sketchbook_spend(script->book, 1) ? row.first : NULL;
}
