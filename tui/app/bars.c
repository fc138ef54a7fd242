#include "tui/app/bars.h"

#include "core/logic/print.h"
#include "tui/views/run_keys.h"

enum { LONGEST_TRAIL = 3, MOST_MESSAGE_LINES = 4, NARROW_FOOTER = 50 };

static const char *status_text(Model *model, const ProofTree *tree, bool *good) {
    const size_t faults = model->theory->diagnostics.list.count;
    *good =
        tree ? node_inference(tree->nodes)->complete && (tree->program || node_is_rifp(tree->nodes))
             : faults == 0;
    if (model->broken_line || model_has_errors_outside_proofs(model)) {
        *good = false;
        if (model->broken_line)
            return "✗ out of date";
        return text_format(&model->scratch, "✗ %s, see !",
                           theory_fault_counts(&model->scratch, model->theory));
    }
    if (!tree)
        return faults ? "✗ see !" : "";
    const Theorem *theorem = tree->theorem;
    /* Its whole status would leave the mark no room. */
    if (theorem && theorem->partial && theorem->unchecked_lemma && !theorem->holes &&
        !theorem->faults)
        return text_format(&model->scratch, "✗ needs %s • unproved",
                           theorem->unchecked_lemma->entry.name);
    const char *status = theorem ? theorem_status(&model->scratch, theorem, false)
                         : node_is_rifp(tree->nodes) ? "checked in RIFP"
                                                     : "checked, no axioms";
    return text_format(&model->scratch, "%s %s%s", *good ? "✓" : "✗", status,
                       theorem && theorem->partial ? " • unproved" : "");
}

void draw_header(Model *model, Surface line) {
    const ProofTree *tree = proofs_current(&model->proofs);
    bool good = false;
    const char *status = status_text(model, tree, &good);
    const int status_at = larger(line.width - surface_text_width(line, status) - 1, line.width / 2);
    draw_text(line, status_at, 0, good ? ROLE_GOOD : ROLE_ERROR, status);
    Layout out = surface_layout(line);
    layout_text(&out, STYLE_FAINT,
                model->theory->paths.count ? path_base_name(model->theory->paths.items[0]) : "");
    for (size_t i = 0; i < model->proofs.trail.count; i++) {
        const size_t later = model->proofs.trail.count - 1 - i;
        if (later <= LONGEST_TRAIL) {
            layout_text(&out, STYLE_FAINT, " › ");
            layout_text(&out, later ? STYLE_FAINT : STYLE_RULE,
                        later == LONGEST_TRAIL ? "…" : model->proofs.trail.items[i]->name);
        }
    }
    if (tree) {
        print_parameters(&out, tree->theorem ? statement(tree->theorem->fact)->parameters
                                             : (Predicates){0});
        layout_plain(&out, " : ");
        print_formula_in(&out, node_inference(tree->nodes)->names,
                         conclusion(tree->nodes->derivation));
    }
    draw_flat(surface_part(line, 1, 0, status_at - 3, 1), 0, 0, (Pen){0}, &out);
}

typedef struct Hint {
    const char *label, *text;
} Hint;

typedef VECTOR(Hint) Hints;

static void add_hint(Model *model, Hints *hints, const char *label, const char *text) {
    if (!text)
        return;
    for (size_t i = 0; i < hints->count; i++)
        if (text_equal(hints->items[i].label, label))
            return;
    VECTOR_PUSH(&model->scratch, *hints, (Hint){label, text});
}

static int hint_width(Surface line, Hint hint, int gap) {
    return surface_text_width(line, hint.label) + 1 + surface_text_width(line, hint.text) + gap;
}

/* The tour's keys come first, then what is worth doing just now, and then the usual keys. */
static Hints list_hints(Desk *desk, bool can_go_back) {
    Model *model = &desk->model;
    const View *view = desk_active_view(desk);
    const Ui ui = desk_ui(desk, view);
    const KeyMap keys = desk_keys(desk);
    const KeyEntry *entry = keys.items;
    Hints hints = {0};
    for (; entry->scope == KEYS_IN_FOCUS && !entry->view; entry++)
        add_hint(model, &hints, entry->binding->label, entry->binding->hint);
    if (view->area != AREA_FRONT && (model->broken_line || model_has_errors_outside_proofs(model)))
        add_hint(model, &hints, "e", "edit");
    for (const KeyEntry *live = entry; live->scope == KEYS_IN_FOCUS; live++)
        add_hint(model, &hints, live->binding->label,
                 live->binding->live_hint ? live->binding->live_hint(&ui) : NULL);
    for (; entry->scope == KEYS_IN_FOCUS; entry++)
        add_hint(model, &hints, entry->binding->label, entry->binding->hint);
    if (can_go_back)
        add_hint(model, &hints, "esc", view->area == AREA_FRONT ? "close" : "back");
    for (; view->area != AREA_FRONT && entry < keys.items + keys.count; entry++) {
        const KeyBinding *binding = entry->binding;
        if (entry->scope == KEYS_GENERAL && (model->run || entry->section != RUN_KEYS.title))
            add_hint(model, &hints, binding->label,
                     binding->live_hint ? binding->live_hint(&ui) : binding->hint);
    }
    return hints;
}

static void draw_hints(Desk *desk, Surface line) {
    const Model *model = &desk->model;
    const Area area = panes_active(&desk->panes);
    const bool side_view = desk->panes.asked[area] != NULL;
    const Hints hints = list_hints(desk, side_view || desk->panes.zoomed);
    /* These keep their place at the end, whatever else has to go. */
    static const Hint closing[] = {{"tab", "pane"}, {"?", "help"}, {"q", "quit"}};
    const bool brief = side_view || model->tour || line.width < NARROW_FOOTER;
    const Hint *always = closing + brief;
    const size_t kept = area == AREA_FRONT ? 0 : side_view ? 1 : COUNT_OF(closing) - brief;
    const int gap = line.width < 100 ? 2 : 3;
    int room = line.width - 1 + gap;
    for (size_t i = 0; i < kept; i++)
        room -= hint_width(line, always[i], gap);
    size_t fitting = 0;
    while (fitting < hints.count && (room -= hint_width(line, hints.items[fitting], gap)) >= 0)
        fitting++;
    for (int i = 0, x = 1; i < (int)(fitting + kept); i++) {
        const Hint hint = i < (int)fitting ? hints.items[i] : always[i - (int)fitting];
        x = draw_text(line, draw_text(line, x, 0, ROLE_KEY, hint.label) + 1, 0, ROLE_TEXT,
                      hint.text) +
            gap;
    }
}

/* Its last line goes on row `bottom`. */
static void draw_message(Surface screen, int bottom, Role role, const char *message) {
    Layout out = surface_layout(screen);
    layout_prose(
        &out, STYLE_PLAIN,
        text_shorten(out.arena, message, (size_t)(MOST_MESSAGE_LINES * screen.width * 4 / 5)));
    const Lines lines = layout_lines(&out, larger(screen.width - 2, 1));
    for (int i = 0, y = bottom + 1 - (int)lines.count; i < (int)lines.count; i++, y++) {
        surface_clear(surface_part(screen, 0, y, screen.width, y >= 0));
        draw_line(screen, 1, y, (Pen){role}, &lines.items[i]);
    }
}

void draw_footer(Desk *desk, int count, Surface screen) {
    Model *model = &desk->model;
    const int bottom = screen.height - 1;
    const Surface line = surface_part(screen, 0, bottom, screen.width, 1);
    if (desk->prompt.question) {
        const Ui ui = desk_ui(desk, desk->prompt.asker);
        const char *advice = prompt_advice(&desk->prompt, &ui);
        if (model->message.text && model->message.is_error)
            draw_message(screen, bottom - 1, ROLE_ERROR,
                         text_format(&model->scratch, "✗ %s", model->message.text));
        else if (advice)
            draw_message(screen, bottom - 1, ROLE_FAINT, advice);
        prompt_draw(&desk->prompt, line);
    } else if (count) {
        draw_text(line, draw_format(line, 1, 0, ROLE_KEY, "%d", count), 0, ROLE_FAINT,
                  "  now a key to repeat, such as → or n");
    } else if (model->message.text) {
        draw_message(screen, bottom, model->message.is_error ? ROLE_ERROR : ROLE_KEY,
                     text_format(&model->scratch, "%s%s", model->message.is_error ? "✗ " : "",
                                 model->message.text));
    } else if (model->run && run_is_working(model->run) && !model->run->playing) {
        const ReducerProgress progress = reducer_progress(model->run->reducer);
        const int x = draw_format(line, 1, 0, ROLE_TEXT,
                                  "Working… %zu terms visited, %zu%% of the memory bound   ",
                                  progress.work, progress.bytes * 100 / progress.limit);
        draw_text(line, draw_text(line, x, 0, ROLE_KEY, "esc"), 0, ROLE_TEXT, " cancel");
    } else {
        draw_hints(desk, line);
    }
}
