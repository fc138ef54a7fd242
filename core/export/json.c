#include "core/export/json.h"

#include "core/export/marking.h"
#include "core/extract/realize.h"
#include "core/kernel/rules.h"
#include "core/logic/occurrence.h"
#include "core/logic/print.h"
#include "core/program/print.h"
#include "core/program/type.h"

static void write_program(Export *export, Json *json, const Global *global) {
    Arena scratch = {0};
    Layout equation = {.arena = &scratch};
    if (global)
        print_equation(&equation, global->name, global->body[export->stage], (PrintOptions){0});
    json_string(json, "type",
                global && global->type ? type_structure_text(&scratch, global->type) : NULL);
    json_string(json, "program", global ? layout_string(&equation, ONE_LINE) : NULL);
    arena_release(&scratch);
}

/* A flat list, so that no reader meets deep nesting. `places` says where each premise is in it. */
static void write_inference(Json *json, const Inference *made, const Table *places,
                            const Derivation *const *first) {
    Arena scratch = {0};
    json_open(json, NULL, '{');
    json_string(json, "rule", rule_info(made->rule)->title);
    json_string(json, "label", rule_info(made->rule)->label);
    json_string(json, "name", inference_name(made));
    json_string(json, "term", made->term ? term_text(&scratch, made->names, made->term) : NULL);
    json_string(json, "conclusion", formula_text_in(&scratch, made->names, made->conclusion));
    json_boolean(json, "harrop", formula_is_harrop(made->conclusion, (Predicates){0}));
    json_open(json, "premises", '[');
    for (size_t i = 0; i < made->premise_count; i++) {
        const Derivation *const *place = table_get(places, made->premises[i]);
        json_number(json, NULL, (size_t)(place - first));
    }
    json_close(json, ']');
    json_position(json, made->step ? made->step->where : (Location){0});
    json_string(json, "note", made->step ? made->step->note : NULL);
    json_close(json, '}');
    arena_release(&scratch);
}

static void write_theorem(Export *export, Json *json, const Theorem *theorem) {
    const Formula *formula = statement(theorem->fact)->formula;
    json_open(json, NULL, '{');
    mark_theorem(json, export->theory, theorem);
    json_boolean(json, "harrop", formula_is_harrop(formula, (Predicates){0}));
    json_boolean(json, "data", formula_is_data(&export->logic, formula));
    write_program(export, json, theorem->program);
    const Derivations nodes = derivation_nodes(export->arena, theorem_proof(theorem));
    Table places = {0};
    json_open(json, "derivation", '[');
    for (size_t i = 0; i < nodes.count && export_spend(export, 1); i++) {
        table_put(export->arena, &places, nodes.items[i], &nodes.items[i]);
        write_inference(json, inference(nodes.items[i]), &places, nodes.items);
    }
    json_close(json, ']');
    json_close(json, '}');
}

static void write_axioms(Json *json, const char *key, Axioms axioms) {
    json_open(json, key, '[');
    for (size_t i = 0; i < axioms.count; i++) {
        json_open(json, NULL, '{');
        mark_entry(json, &axioms.items[i]->entry);
        mark_statement(json, axioms.items[i]->fact);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void write_declarations(Export *export, Json *json) {
    const Vocabulary vocabulary = export_vocabulary(export, false);
    json_open(json, "definitions", '[');
    for (size_t i = 0; i < vocabulary.definitions.count; i++)
        mark_definition(json, vocabulary.definitions.items[i]);
    json_close(json, ']');
    write_axioms(json, "axioms", vocabulary.axioms);
    json_open(json, "data", '[');
    for (size_t i = 0; i < vocabulary.data.count; i++)
        mark_data(json, vocabulary.data.items[i]);
    json_close(json, ']');
    write_axioms(json, "laws", vocabulary.laws);
}

void export_json(Export *export) {
    const TheoryFile *file = export->theory->main;
    Json *json = &(Json){&export->out};
    json_open(json, NULL, '{');
    json_number(json, "ifp", FORMAT_VERSION);
    json_string(json, "file", file->source->path);
    json_string(json, "title", file->title);
    json_string(json, "note", file->note);
    json_string(json, "stage", export_stage_name(export));
    write_declarations(export, json);
    json_open(json, "theorems", '[');
    for (size_t i = 0; i < export->theorems.count && !export->fault; i++)
        write_theorem(export, json, export->theorems.items[i]);
    json_close(json, ']');
    json_open(json, "programs", '[');
    for (size_t i = 0; !export->only && i < file->programs.count; i++) {
        json_open(json, NULL, '{');
        mark_entry(json, &file->programs.items[i]->entry);
        write_program(export, json, file->programs.items[i]->program);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "examples", '[');
    for (size_t i = 0; i < export->examples.count; i++) {
        json_open(json, NULL, '{');
        mark_entry(json, &export->examples.items[i]->entry);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_close(json, '}');
}
