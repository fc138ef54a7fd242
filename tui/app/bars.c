#include "tui/app/bars.h"

#include "core/logic/print.h"
#include "tui/views/view.h"

enum { LONGEST_TRAIL = 3, MOST_MESSAGE_LINES = 4, NARROW_FOOTER = 50 };

static const char *status_text(App *app, const ProofTree *tree, bool *good) {
    const size_t faults = app->theory->diagnostics.list.count;
    *good = tree ? node_inference(tree->nodes)->complete && tree->program : faults == 0;
    if (app->broken_line || app_has_errors_outside_proofs(app)) {
        *good = false;
        if (app->broken_line)
            return "✗ out of date";
        return text_format(&app->frame, "✗ %s, see !",
                           theory_fault_counts(&app->frame, app->theory));
    }
    if (!tree)
        return faults ? "✗ see !" : "";
    const char *status =
        tree->theorem ? theorem_status(&app->frame, tree->theorem, false) : "checked, no axioms";
    return text_format(&app->frame, "%s %s", *good ? "✓" : "✗", status);
}

void draw_header(App *app, Surface line) {
    const ProofTree *tree = proofs_current(&app->proofs);
    bool good = false;
    const char *status = status_text(app, tree, &good);
    const int status_at = larger(line.width - surface_text_width(line, status) - 1, line.width / 2);
    draw_text(line, status_at, 0, good ? ROLE_GOOD : ROLE_ERROR, status);
    Layout out = surface_layout(line);
    layout_text(&out, STYLE_FAINT,
                app->theory->paths.count ? path_base_name(app->theory->paths.items[0]) : "");
    for (size_t i = 0; i < app->proofs.trail.count; i++) {
        const size_t later = app->proofs.trail.count - 1 - i;
        if (later <= LONGEST_TRAIL) {
            layout_text(&out, STYLE_FAINT, " › ");
            layout_text(&out, later ? STYLE_FAINT : STYLE_RULE,
                        later == LONGEST_TRAIL ? "…" : app->proofs.trail.items[i]->name);
        }
    }
    if (tree) {
        print_parameters(&out, tree->theorem ? statement(tree->theorem->fact)->parameters
                                             : (Predicates){0});
        layout_plain(&out, " : ");
        print_formula(&out, conclusion(tree->nodes->derivation));
    }
    draw_flat(surface_part(line, 1, 0, status_at - 3, 1), 0, 0, (Pen){0}, &out);
}

typedef struct Hint {
    const char *label, *text;
} Hint;

typedef VECTOR(Hint) Hints;

static void add_hint(App *app, Hints *hints, const char *label, const char *text) {
    for (size_t i = 0; i < hints->count; i++)
        if (text_equal(hints->items[i].label, label))
            return;
    VECTOR_PUSH(&app->frame, *hints, (Hint){label, text});
}

/* What is worth doing at the selected step. */
static void add_step_hints(App *app, Hints *hints) {
    ProofNode *node = proofs_selected(&app->proofs);
    if (app_active_area(app) != AREA_FRONT &&
        (app->broken_line || app_has_errors_outside_proofs(app)))
        add_hint(app, hints, "e", "edit");
    if (!node || app_active_area(app) != AREA_PROOF)
        return;
    if (node_inference(node)->rule == RULE_HOLE) {
        add_hint(app, hints, "e", "edit");
        add_hint(app, hints, "!", "next hole");
    } else if ((node->folded || node->size == 1) && node_find_in_step(node, RULE_THEOREM)) {
        add_hint(app, hints, "enter", "open lemma");
    }
    if (app->proofs.trail.count > 1 || node->tree->focus != node->tree->nodes)
        add_hint(app, hints, "backspace", "back");
}

static void add_group_hints(App *app, Hints *hints, unsigned groups) {
    for (size_t i = 0; i < KEY_BINDING_COUNT; i++) {
        const KeyBinding *binding = &KEY_BINDINGS[i];
        const bool pauses =
            binding->actions[0].request == REQUEST_PLAY && app->run && app->run->playing;
        if (binding->hint && (groups & GROUP(binding->group)))
            add_hint(app, hints, binding->label,
                     pauses                                                     ? "pause"
                     : app->tour && binding->actions[0].request == REQUEST_TOUR ? "leave tour"
                                                                                : binding->hint);
    }
}

static int hint_width(Surface line, Hint hint, int gap) {
    return surface_text_width(line, hint.label) + 1 + surface_text_width(line, hint.text) + gap;
}

static void draw_hints(App *app, Surface line) {
    const Area area = app_active_area(app);
    const ViewId view = app->views[area];
    const bool side_view =
        view != VIEW_OUTLINE && view != VIEW_PROGRAM && view != VIEW_REDUCTION && area != AREA_STEP;
    Hints hints = {0};
    add_group_hints(app, &hints, app_key_groups(app) & GROUP(KEYS_TOUR));
    add_step_hints(app, &hints);
    if (view == VIEW_REDUCTION || view == VIEW_EXPLORER)
        add_hint(app, &hints, "space", app->run && app->run->playing ? "pause" : "play");
    add_group_hints(app, &hints, view_of(view)->keys);
    if (side_view || app->zoomed)
        add_hint(app, &hints, "esc", area == AREA_FRONT ? "close" : "back");
    if (area != AREA_FRONT)
        add_group_hints(app, &hints,
                        app->run ? GROUPS_EVERYWHERE : GROUP(KEYS_VIEWS) | GROUP(KEYS_FILES));
    /* These keep their place at the end, whatever else has to go. */
    static const Hint closing[] = {{"tab", "pane"}, {"?", "help"}, {"q", "quit"}};
    const bool brief = side_view || app->tour || line.width < NARROW_FOOTER;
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

void draw_footer(App *app, Surface screen) {
    const int bottom = screen.height - 1;
    const Surface line = surface_part(screen, 0, bottom, screen.width, 1);
    if (app->prompt.kind) {
        const char *advice = prompt_advice(&app->prompt, &app->frame);
        if (app->prompt.kind == PROMPT_STEP && app->run)
            advice = text_format(&app->frame, "%s. This is step %s", advice,
                                 integer_text(&app->frame, app->run->step));
        if (advice)
            draw_message(screen, bottom - 1, ROLE_FAINT, advice);
        prompt_draw(&app->prompt, line);
    } else if (app->count) {
        draw_text(line, draw_format(line, 1, 0, ROLE_KEY, "%d", app->count), 0, ROLE_FAINT,
                  "  now a key to repeat, such as → or n");
    } else if (app->message) {
        draw_message(
            screen, bottom, app->message_is_error ? ROLE_ERROR : ROLE_KEY,
            text_format(&app->frame, "%s%s", app->message_is_error ? "✗ " : "", app->message));
    } else if (app->run && run_is_working(app->run) && !app->run->playing) {
        const ReducerProgress progress = reducer_progress(app->run->reducer);
        const int x = draw_format(line, 1, 0, ROLE_TEXT,
                                  "Working… %zu terms visited, %zu%% of the memory bound   ",
                                  progress.work, progress.bytes * 100 / progress.limit);
        draw_text(line, draw_text(line, x, 0, ROLE_KEY, "esc"), 0, ROLE_TEXT, " cancel");
    } else {
        draw_hints(app, line);
    }
}
