#include "core/export/haskell/types.h"

#include "core/base/limits.h"
#include "core/export/haskell/data.h"
#include "core/export/haskell/named.h"
#include "core/export/haskell/names.h"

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
        const DataUse *use = haskell_data_use(haskell, tree);
        layout_plain(out, use->data->name);
        for (size_t i = 0; i < LIMIT_ARITY; i++)
            if (use->arguments[i])
                write_argument(haskell, out, use->arguments[i]);
    } else if (tree->is_stream || tree->kind == TYPE_RACE) {
        layout_plain(out, tree->is_stream ? "Stream" : "Amb");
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

static bool needs_brackets(Haskell *haskell, const Tree *tree, TypePlace place) {
    if (tree->is_knot) {
        const Tree *declared = haskell_data_type(haskell, tree)->tree;
        return declared && declared->variables && place == TYPE_AS_ARGUMENT;
    }
    if (tree->is_stream || tree->kind == TYPE_SUM || tree->kind == TYPE_RACE)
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
        const bool brackets = needs_brackets(haskell, tree, place);
        layout_open(out, brackets ? 2 : 0);
        layout_plain(out, brackets ? "(" : "");
        write_compound(haskell, out, tree);
        layout_plain(out, brackets ? ")" : "");
        layout_close(out);
    }
}

const char *haskell_data_declaration(Haskell *haskell, const DataType *data) {
    const Tree *tree = data->tree;
    Layout out = {.arena = haskell->export->arena};
    layout_open(&out, 2);
    layout_plain(&out, tree->kind == TYPE_FUNCTION ? "newtype " : "data ");
    layout_plain(&out, data->name);
    haskell_type_variables(&out, tree);
    if (data->choice) {
        haskell_constructors(haskell, &out, data);
        layout_close(&out);
        return haskell_declaration(haskell, &out);
    }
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

const char *haskell_data_instance(Haskell *haskell, const DataType *data) {
    Arena *arena = haskell->export->arena;
    const char *const *built = data->constructors;
    Buffer context = {.arena = arena};
    Buffer head = {.arena = arena};
    buffer_add(&head, data->name);
    for (size_t i = 0; i < LIMIT_ARITY; i++)
        if (has_variable(data->tree, i)) {
            buffer_format(&context, "%sValue %s", context.length ? ", " : "",
                          variable_name(arena, i));
            buffer_format(&head, " %s", variable_name(arena, i));
        }
    const char *equations =
        data->choice ? text_format(arena, "view a = view (%s a)", data->unroll)
        : data->tree->kind == TYPE_FUNCTION ? "view _ = View \"bot\" []"
        : data->tree->kind == TYPE_RACE
            ? text_format(arena, "view (%s a b) = view (Amb a b)", built[0])
        : data->tree->kind == TYPE_PRODUCT
            ? text_format(arena, "view (%s a b) = View \"Pair\" [view a, view b]", built[0])
            : text_format(arena,
                          "view (%s a) = View \"Left\" [view a]\n"
                          "  view (%s b) = View \"Right\" [view b]",
                          built[0], built[1]);
    if (context.length)
        return text_format(arena, "\ninstance (%s) => Value (%s) where\n  %s\n",
                           buffer_text(&context), buffer_text(&head), equations);
    return text_format(arena, "\ninstance Value %s where\n  %s\n", data->name, equations);
}
