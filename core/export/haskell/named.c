#include "core/export/haskell/named.h"

#include "core/export/haskell/data.h"
#include "core/export/haskell/names.h"
#include "core/export/haskell/types.h"

#include <stdlib.h>

static bool fits_below(const Choice *choice, const Tree *tree) {
    if (choice->sides[0])
        return !tree->is_knot && haskell_can_name(choice, tree);
    for (unsigned i = 1; i < choice->fields; i++, tree = tree->part[1])
        if (tree->kind != TYPE_PRODUCT || tree->is_knot || tree->is_stream)
            return false;
    return choice->fields || tree->kind == TYPE_UNIT;
}

bool haskell_can_name(const Choice *sum, const Tree *tree) {
    return sum && sum->spelling != SPELLING_NATURAL && tree->kind == TYPE_SUM &&
           fits_below(sum->sides[0], tree->part[0]) && fits_below(sum->sides[1], tree->part[1]);
}

const Choice *haskell_choice(Haskell *haskell, const Program *program, const Tree *type) {
    if (type->is_knot)
        return haskell_data_type(haskell, type)->choice;
    return haskell_can_name(program->choice, type) ? program->choice : NULL;
}

/* "a1 a2", or "(a1, a2)" with "~" before each bracket if it is a `lazy` pattern. */
static const char *fields_text(Arena *arena, unsigned fields, bool tuple, bool lazy) {
    Buffer text = {.arena = arena};
    for (unsigned i = 1; i <= fields; i++)
        if (!tuple)
            buffer_format(&text, " a%u", i);
        else if (i < fields)
            buffer_format(&text, "%s(a%u, ", lazy ? "~" : "", i);
        else
            buffer_format(&text, "a%u", i);
    if (tuple && fields)
        buffer_repeat(&text, ")", fields - 1);
    return tuple && !fields ? (lazy ? "_" : "()") : buffer_text(&text);
}

/* "Right (Left (a1, a2))" */
static const char *either_text(Arena *arena, const Choice *alternative, bool pattern) {
    const char *text = fields_text(arena, alternative->fields, true, pattern);
    for (const Choice *at = alternative; at->parent; at = at->parent)
        text = text_format(arena, at == alternative ? "%s %s" : "%s (%s)",
                           at->parent->sides[1] == at ? "Right" : "Left", text);
    return text;
}

static const char *wanted_name(Arena *arena, const Choice *alternative) {
    if (alternative->is_number)
        return text_format(arena, "%s%s%ld", choice_root(alternative)->predicate,
                           alternative->number < 0 ? "Minus" : "", labs(alternative->number));
    const char *name = alternative->name ? alternative->name : alternative->fields ? "cons" : "nil";
    return *name >= 'a' && *name <= 'z' ? text_format(arena, "%c%s", *name - 'a' + 'A', name + 1)
                                        : name;
}

static const Tree *tree_of(const Choice *choice, const Tree *whole) {
    return choice->parent ? tree_of(choice->parent, whole)->part[choice->parent->sides[1] == choice]
                          : whole;
}

static const char *synonym_type(Haskell *haskell, const Choice *alternative, const Tree *type) {
    Layout out = {.arena = haskell->export->arena};
    const Tree *rest = tree_of(alternative, type);
    for (unsigned left = alternative->fields; left > 0; left--, rest = rest->part[1]) {
        haskell_type(haskell, &out, left > 1 ? rest->part[0] : rest, TYPE_BEFORE_ARROW);
        layout_plain(&out, " -> ");
    }
    haskell_type(haskell, &out, type, TYPE_ALONE);
    return layout_string(&out, ONE_LINE);
}

const char *haskell_alternative(Haskell *haskell, const Choice *alternative, const Tree *type) {
    Arena *arena = haskell->export->arena;
    const char *wanted = wanted_name(arena, alternative);
    const char *built = either_text(arena, alternative, false);
    const char *owner = type->is_knot ? haskell_data_type(haskell, type)->name
                                      : synonym_type(haskell, alternative, type);
    const char *key = text_format(arena, "%s %s %s", owner, wanted, built);
    const char *name = names_get(&haskell->alternatives, key);
    if (name)
        return name;
    name = haskell_name(haskell, wanted, true);
    names_put(arena, &haskell->alternatives, key, name);
    const char *fields = fields_text(arena, alternative->fields, false, false);
    if (!type->is_knot)
        VECTOR_PUSH(arena, haskell->synonyms,
                    text_format(arena, "pattern %s :: %s\npattern %s%s <- %s where %s%s = %s\n",
                                name, owner, name, fields, either_text(arena, alternative, true),
                                name, fields, built));
    return name;
}

static void write_constructors(Haskell *haskell, Layout *out, const DataType *data,
                               const Choice *choice, const Tree *tree, const char *sign) {
    if (choice->sides[0]) {
        write_constructors(haskell, out, data, choice->sides[0], tree->part[0], sign);
        write_constructors(haskell, out, data, choice->sides[1], tree->part[1], "| ");
        return;
    }
    layout_break(out);
    layout_plain(out, sign);
    layout_plain(out, haskell_alternative(haskell, choice, data->tree));
    for (unsigned left = choice->fields; left > 0; left--, tree = tree->part[1]) {
        layout_fill(out);
        haskell_type(haskell, out, left > 1 ? tree->part[0] : tree, TYPE_AS_ARGUMENT);
    }
}

void haskell_constructors(Haskell *haskell, Layout *out, const DataType *data) {
    write_constructors(haskell, out, data, data->choice, data->tree, "= ");
}

static void write_rolling(Haskell *haskell, Buffer *out, const DataType *data, const Choice *choice,
                          bool rolls) {
    Arena *arena = haskell->export->arena;
    if (choice->sides[0]) {
        write_rolling(haskell, out, data, choice->sides[0], rolls);
        write_rolling(haskell, out, data, choice->sides[1], rolls);
        return;
    }
    const char *named = text_format(arena, "%s%s", haskell_alternative(haskell, choice, data->tree),
                                    fields_text(arena, choice->fields, false, false));
    const char *either = either_text(arena, choice, rolls);
    buffer_format(out, "%s (%s) = %s\n", rolls ? data->roll : data->unroll, rolls ? either : named,
                  rolls ? named : either);
}

const char *haskell_rolling(Haskell *haskell, const DataType *data) {
    Buffer out = {.arena = haskell->export->arena};
    write_rolling(haskell, &out, data, data->choice, true);
    write_rolling(haskell, &out, data, data->choice, false);
    return buffer_text(&out);
}
