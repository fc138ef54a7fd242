/* Rules and definitions: those of the selected step, or all of them. */
#include "tui/views/view.h"

#include "core/kernel/rules.h"
#include "core/logic/print.h"

static void write_note(Layout *out, const char *note) {
    if (note) {
        layout_newline(out);
        layout_prose(out, STYLE_FAINT, note);
    }
}

static void write_centred(Layout *out, const char *text, int width) {
    const int own = text_width(text_visible(out->arena, text, out->charset));
    layout_newline(out);
    layout_format(out, STYLE_PLAIN, "%*s%s", 2 + (width - own) / 2, "", text);
}

static void write_rule(Layout *out, Rule rule, bool with_meaning) {
    const RuleInfo *info = rule_info(rule);
    const int width =
        2 + larger(text_width(text_visible(out->arena, info->premises, out->charset)),
                   text_width(text_visible(out->arena, info->conclusion, out->charset)));
    Buffer bar = {.arena = out->arena};
    buffer_repeat(&bar, "─", (size_t)width);
    layout_paragraph(out);
    layout_open(out, 2);
    layout_text(out, STYLE_RULE, info->title);
    if (*info->premises)
        write_centred(out, info->premises, width);
    write_centred(out, buffer_text(&bar), width);
    layout_format(out, STYLE_RULE, " %s", info->label);
    write_centred(out, info->conclusion, width);
    write_note(out, with_meaning ? info->meaning : NULL);
    layout_close(out);
}

static void write_defined(Layout *out, const Defined *defined) {
    layout_paragraph(out);
    layout_open(out, 2);
    if (defined->definition)
        print_definition(out, defined->definition);
    else
        print_abbreviation(out, defined->abbreviation);
    write_note(out, defined->entry.note);
    layout_close(out);
}

static void write_fact(Layout *out, const char *kind, const Fact *fact, const Entry *entry) {
    layout_paragraph(out);
    layout_open(out, 2);
    layout_text(out, STYLE_FAINT, kind);
    layout_text(out, STYLE_RULE, entry->name);
    print_parameters(out, statement(fact)->parameters);
    layout_plain(out, " :");
    layout_fill(out);
    print_formula(out, statement(fact)->formula);
    write_note(out, entry->note);
    layout_close(out);
}

static void write_axiom(Layout *out, const Axiom *axiom) {
    write_fact(out, axiom->law ? "law " : "axiom ", axiom->fact, &axiom->entry);
}

static void write_data(Layout *out, const Data *data) {
    layout_paragraph(out);
    layout_open(out, 2);
    layout_text(out, STYLE_FAINT, "data ");
    print_data(out, data->sort);
    write_note(out, data->entry.note);
    layout_close(out);
}

static void write_nc_or(Layout *out) {
    layout_paragraph(out);
    layout_open(out, 2);
    layout_plain(out, "A ∨ⁿᶜ B := ∃b. (b = 0 → A) ∧ (b ≠ 0 → B)");
    write_note(out, "A disjunction without content. It leaves no code, so cases on it prove only "
                    "goals that need none.");
    layout_close(out);
}

/* The definitions that a formula names, and those that they name, each once. */
typedef struct Mentions {
    Ui *ui;
    Table seen;
    VECTOR(const Defined *) found;
    Table symbols; /* each Sort and Function */
    bool nc_or;
} Mentions;

static void mention(Mentions *mentions, const char *name) {
    const Defined *defined = names_get(&mentions->ui->model->theory->defined, name);
    if (defined && !table_get(&mentions->seen, defined)) {
        table_put(mentions->ui->frame, &mentions->seen, defined, defined);
        VECTOR_PUSH(mentions->ui->frame, mentions->found, defined);
    }
}

static void search_terms(Mentions *mentions, Terms terms) {
    for (size_t i = 0; i < terms.count; i++) {
        const Term *term = terms.items[i];
        table_put(mentions->ui->frame, &mentions->symbols, term->sort, term);
        if (term->kind == TERM_APPLICATION && term->function->operation == OPERATION_DECLARED) {
            table_put(mentions->ui->frame, &mentions->symbols, term->function, term);
            mention(mentions, term->function->name);
        }
        search_terms(mentions, terms.items[i]->arguments);
    }
}

static void search_formula(Mentions *mentions, const Formula *formula);

static void search_predicate(Mentions *mentions, const Predicate *predicate) {
    if (predicate->kind == PREDICATE_ABSTRACTION)
        search_formula(mentions, predicate->body);
    if (predicate->kind != PREDICATE_DEFINED)
        return;
    mention(mentions, predicate->name);
    for (size_t i = 0; i < predicate->parameters.count; i++)
        search_predicate(mentions, predicate->parameters.items[i]);
}

static void search_formula(Mentions *mentions, const Formula *formula) {
    if (formula->kind == FORMULA_ATOM) {
        search_predicate(mentions, formula->predicate);
        search_terms(mentions, formula->arguments);
    } else if (formula_is_quantifier(formula)) {
        mentions->nc_or |= formula->notation == NOTATION_NC_OR;
        search_formula(mentions, formula->body);
    } else {
        search_formula(mentions, formula->left);
        search_formula(mentions, formula->right);
    }
}

static void write_citation(Ui *ui, Layout *out, const ProofNode *citing) {
    const Fact *fact = citing ? node_inference(citing)->fact : NULL;
    const Theorem *theorem = fact ? theory_theorem(ui->model->theory, statement(fact)->name) : NULL;
    if (theorem && theorem->fact == fact)
        write_fact(out, "theorem ", fact, &theorem->entry);
    else if (fact && statement(fact)->proof)
        write_fact(out, "lemma ", fact, &(Entry){statement(fact)->name});
    else if (fact)
        write_axiom(out, names_get(&ui->model->theory->axioms, statement(fact)->name));
}

/* The data types of the terms that were met, and the equations of their functions. */
static void write_symbols(Layout *out, const Mentions *mentions) {
    const Theory *theory = mentions->ui->model->theory;
    for (size_t f = 0; f < theory->files.count; f++) {
        const TheoryFile *file = theory->files.items[f];
        for (size_t i = 0; i < file->data.count; i++)
            if (table_get(&mentions->symbols, file->data.items[i]->sort))
                write_data(out, file->data.items[i]);
        for (size_t i = 0; i < file->laws.count; i++) {
            const Law *law = file->laws.items[i]->law;
            if (law->kind == LAW_EQUATION && table_get(&mentions->symbols, law->left->function))
                write_axiom(out, file->laws.items[i]);
        }
    }
    if (mentions->nc_or)
        write_nc_or(out);
}

static const char CONCURRENCY_NOTE[] =
    "A program for B when A finishes if A holds, and realizes B if it finishes. One for ⇊B is "
    "Amb(M, N), where at least one side finishes, and each side that does realizes B.";

static void draw_explanation(Ui *ui, Pane *pane) {
    ProofNode *node = proofs_selected(&ui->model->proofs);
    pane->title = "Rule and definitions";
    if (!node) {
        show_remark(pane, "No step is selected. D lists all rules and definitions.");
        return;
    }
    node = node->twin && node_is_condensed(node) ? node->twin : node;
    ProofNode *main_rule = node_find_in_step(node, node_rule(node));
    node = main_rule ? main_rule : node;
    const Inference *last = node_inference(node);
    Layout out = surface_layout(pane->surface);
    write_rule(&out, last->rule, !node_is_rifp(node) || last->rule == RULE_RIFP_AXIOM);
    if (last->rule == RULE_RIFP_AXIOM) {
        layout_paragraph(&out);
        layout_format(&out, STYLE_PLAIN, "%s: %s", rifp_axiom(last->axiom)->name,
                      rifp_axiom(last->axiom)->number);
    }
    if (last->predicate) {
        layout_paragraph(&out);
        if (last->fixed_point) {
            layout_plain(&out, rule_is_induction(last->rule) ? "μΦ = " : "νΦ = ");
            print_predicate(&out, last->names, last->fixed_point);
            layout_plain(&out, ",  ");
        }
        layout_plain(&out, "P = ");
        print_predicate(&out, last->names, last->predicate);
    }
    write_citation(ui, &out, node_find_in_step(node, RULE_THEOREM));
    write_citation(ui, &out, node_find_in_step(node, RULE_AXIOM));
    Mentions mentions = {ui};
    search_formula(&mentions, last->conclusion);
    for (const Assumption *u = last->context; u; u = hypothesis(u)->outer)
        search_formula(&mentions, hypothesis(u)->formula);
    for (size_t i = 0; i < mentions.found.count; i++) {
        const Defined *defined = mentions.found.items[i];
        write_defined(&out, defined);
        if (defined->definition)
            search_formula(&mentions, defined->definition->body);
        else
            search_terms(&mentions, (Terms){1, &defined->abbreviation->body});
    }
    write_symbols(&out, &mentions);
    if (last->is_concurrent) {
        layout_paragraph(&out);
        layout_prose(&out, STYLE_PLAIN, CONCURRENCY_NOTE);
    }
    show_layout(pane, ui->top, &out);
}

static void draw_reference(Ui *ui, Pane *pane) {
    Layout out = surface_layout(pane->surface);
    for (size_t f = ui->model->theory->files.count; f-- > 0;) {
        const TheoryFile *file = ui->model->theory->files.items[f];
        layout_paragraph(&out);
        layout_format(&out, STYLE_RULE, "%s%s%s", path_base_name(file->source->path),
                      file->title ? ": " : "", file->title ? file->title : "");
        write_note(&out, file->note);
        for (size_t i = 0; i < file->data.count; i++)
            write_data(&out, file->data.items[i]);
        for (size_t i = 0; i < file->laws.count; i++)
            write_axiom(&out, file->laws.items[i]);
        for (size_t i = 0; i < file->definitions.count; i++)
            write_defined(&out, file->definitions.items[i]);
        for (size_t i = 0; i < file->axioms.count; i++)
            write_axiom(&out, file->axioms.items[i]);
    }
    write_nc_or(&out);
    write_axiom(&out, ui->model->theory->stability);
    for (Rule rule = 0; rule < RULE_HOLE; rule++)
        write_rule(&out, rule, true);
    layout_paragraph(&out);
    layout_text(&out, STYLE_RULE, "Beyond IFP: restriction and concurrency");
    write_note(&out, CONCURRENCY_NOTE);
    for (Rule rule = RULE_RESTRICT; rule <= RULE_RACE; rule++)
        write_rule(&out, rule, true);
    pane->title = "All definitions, axioms and rules";
    show_layout(pane, ui->top, &out);
}

const View EXPLAIN_VIEW = {
    "explain",
    AREA_FRONT,
    ROOM_USUAL,
    {"d", "explain the selected step's rule and definitions", {{"explain the step", {'d'}}}},
    {&TEXT_KEYS},
    .draw = draw_explanation,
    .move = scroll_view,
};

const View REFERENCE_VIEW = {
    "reference",
    AREA_FRONT,
    ROOM_USUAL,
    {"D", "all definitions, axioms and rules", {{"definitions and rules", {'D'}}}},
    {&TEXT_KEYS},
    .keeps_scroll = true,
    .draw = draw_reference,
    .move = scroll_view,
};
