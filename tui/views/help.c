/* Every key, from the table that binds them, and the marks on the screen. */
#include "tui/views/view.h"

enum { LABEL_WIDTH = 12 };

static void write_entry(Layout *out, const char *label, const char *text) {
    const int padding =
        larger(LABEL_WIDTH - text_width(text_visible(out->arena, label, out->charset)), 1);
    layout_newline(out);
    layout_format(out, STYLE_NAME, "  %s%*s", label, padding, "");
    layout_open_aligned(out);
    layout_prose(out, STYLE_PLAIN, text);
    layout_close(out);
}

static void write_group(Layout *out, KeyGroup group) {
    if (!key_group_title(group))
        return;
    layout_paragraph(out);
    layout_text(out, STYLE_RULE, key_group_title(group));
    for (size_t i = 0; i < KEY_BINDING_COUNT; i++)
        if (KEY_BINDINGS[i].group == group && KEY_BINDINGS[i].help)
            write_entry(out, KEY_BINDINGS[i].label, KEY_BINDINGS[i].help);
}

static void draw(App *app, Pane *pane) {
    static const struct {
        const char *mark, *meaning;
        const char *ascii; /* if that is not the usual respelling */
    } marks[] = {
        {"●", "the selected step, and its code"},
        {"▶", "the step whose code is being reduced, and that code"},
        {"▸ ▾", "folded, unfolded. Dim steps are Harrop: they have no code"},
        {"[R]", "a digit that has just arrived. In a term, [ ] is the next redex"},
        {"⊥ ∙ ?", "no digit yet; no cell yet; not known within the work bound", "_ . ?"},
        {"↑3 ↓7", "lines out of sight. … is text cut off: z or enter shows the rest"},
    };
    Layout out = surface_layout(pane->surface);
    /* The keys of a side view come first: they are what is being asked about. */
    const unsigned own =
        app->views[app->focus] == VIEW_OUTLINE ? 0 : view_of(app->views[app->focus])->keys;
    for (int pass = 0; pass < 2; pass++)
        for (KeyGroup group = 0; group < KEY_GROUP_COUNT; group++)
            if (((own & GROUP(group)) == 0) == pass)
                write_group(&out, group);
    layout_paragraph(&out);
    layout_text(&out, STYLE_RULE, "Marks");
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        write_entry(&out,
                    out.charset == CHARSET_ASCII && marks[i].ascii ? marks[i].ascii : marks[i].mark,
                    marks[i].meaning);
    pane->title = "Help";
    show_layout(pane, &app->top[VIEW_HELP], &out);
}

static bool handle(App *app, Request request, int count) {
    return scroll_view(app, VIEW_HELP, request, count);
}

const View HELP_VIEW = {AREA_FRONT, GROUP(KEYS_TEXT), false, draw, handle};
