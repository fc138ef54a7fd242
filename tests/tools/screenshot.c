/* Usage: screenshot IFP
 * Runs the visualiser in tmux, presses a few keys, and prints the screen as SVG. */
#include "core/base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    COLUMNS = 100,
    ROWS = 28,
    CELL_WIDTH = 9,
    CELL_HEIGHT = 18,
    MARGIN = 12,
    PLAIN = 252,
    PAPER = 234
};

static const char SCRIPT[] =
    "t() { tmux -u -L ifp-screenshot -f /dev/null \"$@\"; }\n"
    "see() { until t capture-pane -p | grep -q \"$1\"; do n=$((n + 1)); [ $n -lt 100 ] || exit; "
    "sleep 0.1; done; }\n"
    "trap 't kill-server' EXIT; n=0\n"
    "t new-session -d -x %d -y %d 'TERM=tmux-256color \"$IFP\" --theme dark' \\; set status off "
    "\\; resize-window -x %d -y %d\n"
    "see help; t send-keys 6 n; see n=979; t send-keys G k; see 'sgh x p •'; t capture-pane -p -e";

typedef struct Pen {
    int colour;
    bool bold, underline, reverse;
} Pen;

static unsigned rgb(int colour) {
    if (colour >= 232)
        return (unsigned)(8 + 10 * (colour - 232)) * 0x010101U;
    unsigned value = 0;
    for (int unit = 36; unit > 0; unit /= 6) {
        const int level = (colour - 16) / unit % 6;
        value = value << 8U | (unsigned)(level ? 55 + 40 * level : 0);
    }
    return value;
}

/* Reads the parameters of one escape sequence, and returns its end. */
static const char *read_attributes(const char *text, Pen *pen) {
    for (char *end = NULL; *text != 'm' && *text; text = end + (*end == ';')) {
        const long code = strtol(text, &end, 10);
        if (code == 38)
            pen->colour = (int)strtol(end + strlen(";5;"), &end, 10);
        *pen = code == 0 ? (Pen){PLAIN}
                         : (Pen){code == 39 ? PLAIN : pen->colour, pen->bold || code == 1,
                                 pen->underline || code == 4, pen->reverse || code == 7};
    }
    return text + (*text == 'm');
}

/* A word, or a stretch of blanks. Each is placed by itself, so that the grid holds in any font. */
static void draw_run(Arena *arena, const char *text, int row, int *column, Pen pen) {
    Buffer letters = {.arena = arena};
    const int left = MARGIN + *column * CELL_WIDTH;
    const int top = MARGIN + row * CELL_HEIGHT;
    for (; *text; ++*column) {
        const uint32_t character = utf8_next(&text);
        if (character == '<' || character == '&')
            buffer_format(&letters, "&#%u;", (unsigned)character);
        else if (character != ' ')
            buffer_add_character(&letters, character);
    }
    const int width = MARGIN + *column * CELL_WIDTH - left;
    if (width && (pen.reverse || pen.underline))
        printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"#%06x\"/>\n", left,
               pen.reverse ? top : top + CELL_HEIGHT - 2, width, pen.reverse ? CELL_HEIGHT : 1,
               rgb(pen.colour));
    if (letters.length)
        printf("<text x=\"%d\" y=\"%d\" textLength=\"%d\" fill=\"#%06x\"%s>%s</text>\n", left,
               top + 14, width, rgb(pen.reverse ? PAPER : pen.colour),
               pen.bold ? " font-weight=\"bold\"" : "", buffer_text(&letters));
}

int main(int count, char **arguments) {
    static char screen[1 << 17];
    Arena arena = {0};
    if (count != 2 || setenv("IFP", arguments[1], 1) != 0 || setenv("LC_ALL", "C.UTF-8", 1) != 0)
        return EXIT_FAILURE;
    FILE *capture = popen(text_format(&arena, SCRIPT, COLUMNS, ROWS, COLUMNS, ROWS), "r");
    if (!capture || fread(screen, 1, sizeof screen - 1, capture) == 0 || pclose(capture) != 0)
        return EXIT_FAILURE;
    printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-size=\"15\" "
           "font-family=\"DejaVu Sans Mono, Menlo, monospace\">\n"
           "<rect width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#%06x\"/>\n",
           COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN, rgb(PAPER));
    Pen pen = {PLAIN};
    int row = 0;
    int column = 0;
    for (const char *at = screen; *at;) {
        const size_t length = *at == ' ' ? strspn(at, " ") : strcspn(at, " \033\n");
        draw_run(&arena, text_slice(&arena, at, length), row, &column, pen);
        at += length;
        row += *at == '\n';
        column = *at == '\n' ? 0 : column;
        at = *at == '\033' ? read_attributes(at + 2, &pen) : at + (*at == '\n');
    }
    printf("</svg>\n");
    arena_release(&arena);
    return EXIT_SUCCESS;
}
