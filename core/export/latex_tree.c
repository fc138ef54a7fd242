/* Derivations as bussproofs trees. Widths are estimates, in characters; the document scales down
 * any tree that turns out too large. */
#include "core/export/latex.h"

#include "core/kernel/rules.h"
#include "core/logic/print.h"

enum {
    PAGE_WIDTH = 112,
    PAGE_ROWS = 26,
    GAP = 4,          /* between premises */
    NARROWEST = 34,   /* no formula is wrapped to less */
    USUAL_ROWS = 3,   /* a formula that would take more is given more width */
    MOST_ROWS = 30,   /* of one formula; the rest is elided */
    MOST_ABREAST = 4, /* more premises than this are stacked */
    MOST_STACKED = 40
};

typedef struct Extents {
    int least, natural; /* the width with formulas wrapped, and with none wrapped */
    int rows;           /* at the least width */
} Extents;

/* One bar. A run of one rule with one premise is a single bar, drawn double. */
typedef struct Bar {
    const Inference *last, *first;
    const char *label;
    Extents formula, tree;
    struct Bar **premises;
    bool *cut; /* for each premise, whether it is drawn as a tree of its own */
    size_t number;
} Bar;

typedef struct Drawing {
    Export *export;
    Table bars; /* by Derivation */
    VECTOR(Bar *) trees;
    Table numbered; /* Assumption → its label */
    Table noted;    /* each Step whose note has been found */
    VECTOR(const Step *) notes;
} Drawing;

static int larger(int a, int b) {
    return a > b ? a : b;
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

static bool is_projection(const Inference *made) {
    return made->rule == RULE_AND_LEFT || made->rule == RULE_AND_RIGHT;
}

/* A conjunct of an assumption is drawn as an assumption, which is how proofs name it. */
static bool continues_run(const Inference *below, const Inference *above) {
    if (is_projection(below))
        return is_projection(above) || above->rule == RULE_ASSUMPTION;
    return below->rule == above->rule &&
           (below->rule == RULE_FORALL_INTRO || below->rule == RULE_FORALL_ELIM ||
            below->rule == RULE_IMPLIES_INTRO || below->rule == RULE_EXISTS_INTRO);
}

/* An assumption with no name gets a number, to tie it to the rule that discharges it. */
static const char *name_of(Drawing *drawing, const Inference *made) {
    Arena *arena = drawing->export->arena;
    if (inference_name(made) || !made->assumption)
        return inference_name(made);
    if (!table_get(&drawing->numbered, made->assumption))
        table_put(arena, &drawing->numbered, made->assumption,
                  text_format(arena, "%zu", drawing->numbered.count + 1));
    return table_get(&drawing->numbered, made->assumption);
}

/* The rule's label, with what it cites or discharges. */
static const char *label_of(Drawing *drawing, Bar *bar) {
    enum { LONGEST_LABEL = 40 };
    Arena *arena = drawing->export->arena;
    Buffer names = {.arena = arena};
    for (;; bar->first = inference(bar->first->premises[0])) {
        const char *name = name_of(drawing, bar->first);
        if (name)
            buffer_format(&names, "%s%s", names.length ? ", " : " ", name);
        if (bar->first->premise_count != 1 ||
            !continues_run(bar->first, inference(bar->first->premises[0])))
            break;
    }
    const char *rule = bar->last->fact || bar->first->rule == RULE_ASSUMPTION
                           ? ""
                           : rule_info(bar->last->rule)->label;
    return text_shorten(arena,
                        text_squeeze(arena, text_format(arena, "%s%s", rule, buffer_text(&names))),
                        LONGEST_LABEL);
}

static int label_width(const Bar *bar) {
    return text_width(bar->label) + 1;
}

static Extents measure_formula(Drawing *drawing, const Formula *formula) {
    Arena scratch = {0};
    const int width = text_width(formula_text(&scratch, formula));
    arena_release(&scratch);
    export_spend(drawing->export, (size_t)width);
    const int least =
        smaller(width, smaller(PAGE_WIDTH * 3 / 4, larger(NARROWEST, width / USUAL_ROWS + 8)));
    return (Extents){least, width, least == width ? 1 : smaller(MOST_ROWS, width / least + 1)};
}

static Extents premise_extents(const Bar *bar, size_t i) {
    Extents stub = bar->premises[i]->formula;
    stub.rows++;
    return bar->cut[i] ? stub : bar->premises[i]->tree;
}

static bool is_stacked(const Bar *bar) {
    return bar->first->premise_count > MOST_ABREAST;
}

/* What the premises take together. */
static Extents measure_premises(const Bar *bar) {
    Extents all = {0};
    for (size_t i = 0; i < bar->first->premise_count; i++) {
        const Extents one = premise_extents(bar, i);
        const int gap = i ? GAP : 0;
        all = is_stacked(bar)
                  ? (Extents){larger(all.least, one.least), larger(all.natural, one.natural),
                              smaller(PAGE_ROWS, all.rows + one.rows)}
                  : (Extents){all.least + gap + one.least, all.natural + gap + one.natural,
                              larger(all.rows, one.rows)};
    }
    return all;
}

/* The label sticks out beyond the premises only where the bar runs under several. */
static int overhang(const Bar *bar) {
    return bar->first->premise_count > 1 ? label_width(bar) : 0;
}

static Extents measure_tree(const Bar *bar) {
    const Extents above = measure_premises(bar);
    return (Extents){larger(above.least + overhang(bar), bar->formula.least + label_width(bar)),
                     smaller(PAGE_WIDTH, larger(above.natural + overhang(bar),
                                                bar->formula.natural + label_width(bar))),
                     above.rows + bar->formula.rows};
}

/* Cuts off the premise that most helps the tree to fit. False if none would. */
static bool cut_one(Bar *bar) {
    const bool too_wide = bar->tree.least > PAGE_WIDTH;
    size_t best = 0;
    int most = 0;
    for (size_t i = 0; i < bar->first->premise_count; i++) {
        const Bar *premise = bar->premises[i];
        const int gain = too_wide ? premise->tree.least - premise->formula.least
                                  : premise->tree.rows - premise->formula.rows - 1;
        if (!bar->cut[i] && premise->first->premise_count && gain > most) {
            best = i;
            most = gain;
        }
    }
    bar->cut[best] |= most > 0;
    return most > 0;
}

static Bar *plan(Drawing *drawing, const Derivation *derivation) {
    Arena *arena = drawing->export->arena;
    Bar *bar = table_get_mutable(&drawing->bars, derivation);
    if (bar)
        return bar;
    bar = arena_copy(arena, &(Bar){inference(derivation), inference(derivation)}, sizeof(Bar));
    table_put(arena, &drawing->bars, derivation, bar);
    bar->label = label_of(drawing, bar);
    const size_t count = bar->first->premise_count;
    bar->premises = ARENA_ARRAY(arena, Bar *, count + 1);
    bar->cut = ARENA_ARRAY(arena, bool, count + 1);
    if (drawing->export->fault)
        return bar;
    for (size_t i = 0; i < count; i++) {
        bar->premises[i] = plan(drawing, bar->first->premises[i]);
        bar->cut[i] = is_stacked(bar) && bar->premises[i]->first->premise_count;
    }
    if (drawing->export->fault)
        return bar;
    bar->formula = measure_formula(drawing, bar->last->conclusion);
    do
        bar->tree = measure_tree(bar);
    while ((bar->tree.least > PAGE_WIDTH || bar->tree.rows > PAGE_ROWS) && cut_one(bar));
    return bar;
}

static void write_formula(Drawing *drawing, const Bar *bar, int room) {
    Buffer *out = &drawing->export->out;
    Arena scratch = {0};
    Layout layout = latex_layout(&scratch);
    print_formula_in(&layout, bar->last->names, bar->last->conclusion);
    const Lines lines = layout_lines(&layout, larger(room, bar->formula.least));
    export_spend(drawing->export, (size_t)bar->formula.natural);
    buffer_add(out, lines.count > 1 ? "\\rows{" : "");
    for (size_t i = 0; i < lines.count && i < MOST_ROWS; i++) {
        buffer_add(out, i ? "\\cr\n  " : "");
        latex_math(out, &lines.items[i]);
    }
    buffer_add(out, lines.count > MOST_ROWS ? "\\cr\\ldots}" : lines.count > 1 ? "}" : "");
    arena_release(&scratch);
}

static void write_label(Drawing *drawing, const Bar *bar) {
    Buffer *out = &drawing->export->out;
    buffer_add(out, "{");
    latex_prose(out, bar->label, false);
    buffer_add(out, "}");
}

static void find_notes(Drawing *drawing, const Bar *bar) {
    for (const Inference *made = bar->last;; made = inference(made->premises[0])) {
        if (made->step && made->step->note && !table_get(&drawing->noted, made->step)) {
            table_put(drawing->export->arena, &drawing->noted, made->step, made->step);
            VECTOR_PUSH(drawing->export->arena, drawing->notes, made->step);
        }
        if (made == bar->first)
            return;
    }
}

/* The number of the tree that a cut premise is drawn in. */
static size_t refer_to(Drawing *drawing, Bar *bar) {
    if (!bar->number) {
        bar->number = drawing->trees.count;
        VECTOR_PUSH(drawing->export->arena, drawing->trees, bar);
    }
    return bar->number;
}

/* Too many premises to stand side by side: each is a row, with where it comes from. */
static void write_stack(Drawing *drawing, const Bar *bar, int room) {
    Buffer *out = &drawing->export->out;
    const size_t count = bar->first->premise_count;
    buffer_add(out, "\\AxiomC{$\\rows{");
    for (size_t i = 0; i < count && i < MOST_STACKED; i++) {
        Bar *premise = bar->premises[i];
        buffer_add(out, i ? "\\cr\n  " : "");
        write_formula(drawing, premise, room - label_width(premise));
        buffer_add(out, "\\quad\\from");
        if (bar->cut[i]) {
            buffer_format(out, "{$\\mathcal{D}_{%zu}$}", refer_to(drawing, premise));
        } else {
            write_label(drawing, premise);
            find_notes(drawing, premise);
        }
    }
    if (count > MOST_STACKED)
        buffer_format(out, "\\cr\\from{and %zu more}", count - MOST_STACKED);
    buffer_add(out, "}$}\n");
}

static void write_tree(Drawing *drawing, const Bar *bar, int room);

/* Each premise gets its least width, and a share of the rest by how much more it could use. */
static void write_premises(Drawing *drawing, const Bar *bar, int room) {
    Buffer *out = &drawing->export->out;
    const Extents all = measure_premises(bar);
    const int64_t spare = larger(0, room - overhang(bar) - all.least);
    for (size_t i = 0; i < bar->first->premise_count; i++) {
        const Extents one = premise_extents(bar, i);
        const int share = one.least + (int)(spare * (one.natural - one.least) /
                                            larger(1, all.natural - all.least));
        if (!bar->cut[i]) {
            write_tree(drawing, bar->premises[i], bar->first->premise_count == 1 ? room : share);
            continue;
        }
        buffer_format(out, "\\AxiomC{$\\mathcal{D}_{%zu}$}\\noLine\n\\UnaryInfC{$",
                      refer_to(drawing, bar->premises[i]));
        write_formula(drawing, bar->premises[i], share);
        buffer_add(out, "$}\n");
    }
}

static void write_tree(Drawing *drawing, const Bar *bar, int room) {
    static const char *const commands[] = {"Unary", "Unary", "Binary", "Trinary", "Quaternary"};
    Buffer *out = &drawing->export->out;
    const size_t count = is_stacked(bar) ? 1 : bar->first->premise_count;
    if (!export_spend(drawing->export, EXPORT_COST_OF_TEXT))
        return;
    find_notes(drawing, bar);
    if (bar->first->rule == RULE_ASSUMPTION) {
        buffer_add(out, "\\AxiomC{\\assumed");
        write_label(drawing, bar);
    } else {
        if (is_stacked(bar))
            write_stack(drawing, bar, room);
        else
            write_premises(drawing, bar, room);
        buffer_add(out, count ? "\\by" : "\\AxiomC{}\\by");
        write_label(drawing, bar);
        buffer_format(out, "%s\\%sInfC{", bar->first == bar->last ? "" : "\\doubleLine",
                      commands[count]);
    }
    buffer_add(out, "{$");
    write_formula(drawing, bar, room - label_width(bar));
    buffer_add(out, "$}}\n");
}

void latex_derivation(Export *export, const Derivation *derivation) {
    Drawing drawing = {export};
    Bar *root = plan(&drawing, derivation);
    VECTOR_PUSH(export->arena, drawing.trees, root);
    for (size_t i = 0; i < drawing.trees.count && !export->fault; i++) {
        buffer_format(&export->out,
                      i ? "\\goodbreak\\begin{derivation}{$\\mathcal{D}_{%zu}$}\n"
                        : "\\nopagebreak\\begin{derivation}{Proof}\n",
                      i);
        drawing.notes.count = 0;
        write_tree(&drawing, drawing.trees.items[i], PAGE_WIDTH);
        buffer_add(&export->out, "\\end{derivation}\n");
        for (size_t k = 0; k < drawing.notes.count; k++) {
            const Step *step = drawing.notes.items[k];
            buffer_add(&export->out, "\\stepnote{");
            latex_prose(&export->out, text_shorten(export->arena, step->text, NARROWEST), false);
            buffer_add(&export->out, "}{");
            latex_prose(&export->out, step->note, false);
            buffer_add(&export->out, "}\n");
        }
    }
}
