#include "core/export/dot.h"

#include "core/logic/occurrence.h"
#include "core/logic/print.h"

/* Graphviz refuses a string of 16384 bytes, and a character may take five. */
enum { LABEL_WIDTH = 48, LONGEST_LABEL = 2000 };

/* Graphviz reads backslashes and entities in a string, and layouts have replaced the controls.
 * It reads the backslashes of a tooltip twice. */
static void add_string(Export *export, const char *attribute, const Layout *layout) {
    const char *text =
        text_shorten(layout->arena, layout_string(layout, LABEL_WIDTH), LONGEST_LABEL);
    const char *backslash = text_ends_with(attribute, "tooltip") ? "\\\\\\\\" : "\\\\";
    buffer_format(&export->out, "%s=\"", attribute);
    for (; *text; text++) {
        const char *escaped = *text == '"'    ? "\\\""
                              : *text == '\\' ? backslash
                              : *text == '&'  ? "&amp;"
                              : *text == '\n' ? "\\n"
                                              : NULL;
        if (escaped)
            buffer_add(&export->out, escaped);
        else
            buffer_add_bytes(&export->out, text, 1);
    }
    buffer_add(&export->out, "\"");
}

static void add_prose(Export *export, const char *attribute, const char *text) {
    Arena scratch = {0};
    Layout prose = {.arena = &scratch};
    layout_prose(&prose, STYLE_PLAIN, text);
    add_string(export, attribute, &prose);
    arena_release(&scratch);
}

static void write_node(Export *export, const Inference *made, const char *node) {
    Arena scratch = {0};
    Layout label = {.arena = &scratch};
    layout_plain(&label, inference_label(&scratch, made));
    layout_newline(&label);
    print_formula_in(&label, made->names, made->conclusion);
    buffer_format(&export->out, "    %s [", node);
    add_string(export, "label", &label);
    if (made->step && made->step->note)
        add_prose(export, ", tooltip", made->step->note);
    if (made->rule == RULE_HOLE)
        buffer_add(&export->out, ", shape=octagon, color=red");
    else if (formula_is_harrop(made->conclusion, (Predicates){0}))
        buffer_add(&export->out, ", style=\"rounded,dashed\"");
    buffer_add(&export->out, "];\n");
    arena_release(&scratch);
}

static void write_theorem(Export *export, const Theorem *theorem, size_t number) {
    const Derivations nodes = derivation_nodes(export->arena, theorem_proof(theorem));
    Table names = {0};
    buffer_format(&export->out, "  subgraph cluster_%zu {\n    ", number);
    add_prose(export, "label", statement_text(export->arena, theorem->fact));
    buffer_add(&export->out, ";\n");
    for (size_t i = 0; i < nodes.count && export_spend(export, 1); i++) {
        const Inference *made = inference(nodes.items[i]);
        const char *node = text_format(export->arena, "n%zu_%zu", number, i);
        table_put(export->arena, &names, nodes.items[i], node);
        write_node(export, made, node);
        for (size_t k = 0; k < made->premise_count; k++)
            buffer_format(&export->out, "    %s -> %s;\n",
                          (const char *)table_get(&names, made->premises[k]), node);
    }
    buffer_add(&export->out, "  }\n");
}

void export_dot(Export *export) {
    buffer_add(&export->out, "digraph proofs {\n  ");
    add_prose(export, "label", export_title(export));
    buffer_add(&export->out,
               ";\n  labelloc=t;\n  ordering=in;\n  ranksep=0.3;\n"
               "  node [shape=box, style=\"rounded,filled\", fillcolor=aliceblue];\n");
    for (size_t i = 0; i < export->theorems.count; i++)
        write_theorem(export, export->theorems.items[i], i);
    buffer_add(&export->out, "}\n");
}
