/* The keys of the pane in focus, those that hold everywhere, and the marks on the screen. */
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

static void write_keys(Layout *out, KeyMap keys) {
    const char *section = NULL;
    for (size_t i = 0; i < keys.count; i++) {
        const KeyEntry *entry = &keys.items[i];
        if (entry->scope == KEYS_ELSEWHERE || !entry->binding->help)
            continue;
        if (!section || !text_equal(section, entry->section)) {
            layout_paragraph(out);
            layout_text(out, STYLE_RULE, entry->section);
        }
        section = entry->section;
        write_entry(out, entry->binding->label, entry->binding->help);
    }
}

static void draw(Ui *ui, Pane *pane) {
    static const struct {
        const char *mark, *meaning;
        const char *ascii; /* if that is not the usual respelling */
    } marks[] = {
        {"●", "the selected step, and its code"},
        {"▶", "the step whose code is being reduced, and that code"},
        {"▸ ▾", "folded, unfolded. Dim steps are Harrop: they have no code"},
        {"[R]", "a digit that has just arrived. In a term, [ ] or ⟨ ⟩ is the next redex"},
        {"⊥ ∙ ?", "no digit yet; no cell yet; not known within the work bound", "_ . ?"},
        {"↑3 ↓7", "lines out of sight. … is text cut off: z or enter shows the rest"},
    };
    Layout out = surface_layout(pane->surface);
    layout_prose(&out, STYLE_FAINT,
                 "Press , to find any action by name, those of other panes too.");
    write_keys(&out, ui->keys);
    layout_paragraph(&out);
    layout_text(&out, STYLE_RULE, "Marks");
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        write_entry(&out,
                    out.charset == CHARSET_ASCII && marks[i].ascii ? marks[i].ascii : marks[i].mark,
                    marks[i].meaning);
    pane->title = "Help";
    show_layout(pane, ui->top, &out);
}

const View HELP_VIEW = {
    "help",       AREA_FRONT,   ROOM_USUAL,          {"?", "this help", {{"help", {'?'}}}},
    {&TEXT_KEYS}, .draw = draw, .move = scroll_view,
};
