/* The Haskell type of each regular tree. */
#include "core/export/haskell.h"

#include "core/base/limits.h"

static bool is_sum_with_unit(const Tree *tree, int side) {
    return tree->kind == TYPE_SUM && tree->part[side]->kind == TYPE_UNIT;
}

bool tree_is_boolean(const Tree *tree) {
    return is_sum_with_unit(tree, 0) && is_sum_with_unit(tree, 1);
}

bool tree_is_digit(const Tree *tree) {
    return is_sum_with_unit(tree, 1) && tree_is_boolean(tree->part[0]);
}

const DataType *haskell_data_type(Haskell *haskell, const Tree *knot) {
    static const DataType natural = {NULL, "Nat", {"Z", "Succ"}};
    if (is_sum_with_unit(knot, 0) && knot->part[1] == knot)
        return &natural;
    Arena *arena = haskell->export->arena;
    DataType *data = table_get_mutable(&haskell->data_types, knot);
    if (data)
        return data;
    data = ARENA_NEW(arena, DataType);
    const char *name = haskell_name(haskell, knot->hint ? knot->hint : "Fix", true);
    *data = (DataType){knot, name, {name}};
    for (int i = 0; knot->kind == TYPE_SUM && i < 2; i++)
        data->constructors[i] =
            haskell_name(haskell, text_format(arena, "%s%s", name, i ? "Right" : "Left"), true);
    table_put(arena, &haskell->data_types, knot, data);
    VECTOR_PUSH(arena, haskell->declared, data);
    return data;
}

static const char *variable_name(Arena *arena, size_t number) {
    return number < 26 ? text_format(arena, "%c", (int)('a' + number))
                       : text_format(arena, "t%zu", number);
}

static bool has_variable(const Tree *tree, size_t number) {
    return (tree->variables >> number) & 1U;
}

void haskell_type_variables(Layout *out, const Tree *tree) {
    for (size_t i = 0; i < LIMIT_ARITY; i++)
        if (has_variable(tree, i))
            layout_format(out, STYLE_PLAIN, " %s", variable_name(out->arena, i));
}

static void write_argument(Haskell *haskell, Layout *out, const Tree *tree) {
    layout_fill(out);
    haskell_type(haskell, out, tree, TYPE_AS_ARGUMENT);
}

static void write_function_type(Haskell *haskell, Layout *out, const Tree *tree) {
    haskell_type(haskell, out, tree->part[0], TYPE_BEFORE_ARROW);
    layout_plain(out, " ->");
    layout_fill(out);
    haskell_type(haskell, out, tree->part[1], TYPE_ALONE);
}

static void write_compound(Haskell *haskell, Layout *out, const Tree *tree) {
    if (tree->is_knot) {
        layout_plain(out, haskell_data_type(haskell, tree)->name);
        haskell_type_variables(out, tree);
    } else if (tree->is_stream) {
        layout_plain(out, "Stream");
        write_argument(haskell, out, tree->part[0]);
    } else if (tree->kind == TYPE_SUM) {
        layout_plain(out, "Either");
        write_argument(haskell, out, tree->part[0]);
        write_argument(haskell, out, tree->part[1]);
    } else if (tree->kind == TYPE_PRODUCT) {
        haskell_type(haskell, out, tree->part[0], TYPE_ALONE);
        layout_plain(out, ",");
        layout_fill(out);
        haskell_type(haskell, out, tree->part[1], TYPE_ALONE);
    } else {
        write_function_type(haskell, out, tree);
    }
}

static bool needs_brackets(const Tree *tree, TypePlace place) {
    if (tree->is_knot)
        return tree->variables && place == TYPE_AS_ARGUMENT;
    if (tree->is_stream || tree->kind == TYPE_SUM)
        return place == TYPE_AS_ARGUMENT;
    return tree->kind == TYPE_PRODUCT || place != TYPE_ALONE;
}

void haskell_type(Haskell *haskell, Layout *out, const Tree *tree, TypePlace place) {
    /* A graph can be far smaller than its text, which takes memory as well as time. */
    if (!export_spend(haskell->export, EXPORT_COST_OF_TEXT))
        return;
    if (tree->kind == TYPE_VARIABLE) {
        layout_plain(out, variable_name(out->arena, tree->variable));
    } else if (tree->kind == TYPE_UNIT || tree_is_boolean(tree) || tree_is_digit(tree)) {
        layout_plain(out, tree->kind == TYPE_UNIT ? "()" : tree_is_digit(tree) ? "Digit" : "Two");
    } else {
        const bool brackets = needs_brackets(tree, place);
        layout_open(out, brackets ? 2 : 0);
        layout_plain(out, brackets ? "(" : "");
        write_compound(haskell, out, tree);
        layout_plain(out, brackets ? ")" : "");
        layout_close(out);
    }
}

static bool match(Haskell *haskell, const Tree *general, const Tree *actual, const Tree **bound) {
    if (!export_spend(haskell->export, 1))
        return false;
    if (general->kind == TYPE_VARIABLE) {
        if (!bound[general->variable])
            bound[general->variable] = actual;
        return bound[general->variable] == actual;
    }
    if (!general->variables)
        return general == actual;
    if (general->kind != actual->kind || general->is_stream != actual->is_stream ||
        general->is_knot || actual->is_knot)
        return false;
    return match(haskell, general->part[0], actual->part[0], bound) &&
           (general->is_stream || match(haskell, general->part[1], actual->part[1], bound));
}

bool haskell_type_fits(Haskell *haskell, const Tree *general, const Tree *actual) {
    const Tree *bound[LIMIT_ARITY] = {0};
    return general == actual || match(haskell, general, actual, bound);
}

const char *haskell_data_declaration(Haskell *haskell, const DataType *data) {
    const Tree *tree = data->tree;
    Layout out = {.arena = haskell->export->arena};
    layout_open(&out, 2);
    layout_plain(&out, tree->kind == TYPE_FUNCTION ? "newtype " : "data ");
    layout_plain(&out, data->name);
    haskell_type_variables(&out, tree);
    layout_break(&out);
    layout_format(&out, STYLE_PLAIN, "= %s", data->constructors[0]);
    if (tree->kind == TYPE_FUNCTION) {
        layout_plain(&out, " (");
        write_function_type(haskell, &out, tree);
        layout_plain(&out, ")");
    } else {
        write_argument(haskell, &out, tree->part[0]);
        if (tree->kind == TYPE_SUM) {
            layout_break(&out);
            layout_format(&out, STYLE_PLAIN, "| %s", data->constructors[1]);
        }
        write_argument(haskell, &out, tree->part[1]);
    }
    layout_close(&out);
    return haskell_declaration(haskell, &out);
}

/* Examples have no type variables, so only a type without any needs an instance. */
const char *haskell_data_instance(Haskell *haskell, const DataType *data) {
    Arena *arena = haskell->export->arena;
    const char *const *built = data->constructors;
    if (data->tree->variables)
        return "";
    const char *equations =
        data->tree->kind == TYPE_FUNCTION ? "view _ = View \"bot\" []"
        : data->tree->kind == TYPE_PRODUCT
            ? text_format(arena, "view (%s a b) = View \"Pair\" [view a, view b]", built[0])
            : text_format(arena,
                          "view (%s a) = View \"Left\" [view a]\n"
                          "  view (%s b) = View \"Right\" [view b]",
                          built[0], built[1]);
    return text_format(arena, "\ninstance Value %s where\n  %s\n", data->name, equations);
}
