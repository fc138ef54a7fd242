#define NCURSES_WIDECHAR 1
#include "tui/screen/terminal.h"

#include "tui/screen/keyboard.h"
#include "tui/screen/palette.h"

#include <curses.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

enum {
    ESCAPE_MILLISECONDS = 40,
    MOST_PAIRS = 255,
    RGB_COLOURS = 1 << 24,
    MOST_EMPTY_READS = 200, /* after a hang-up, input is always ready and never there */
    LARGEST_SIDE = 1000
};

static const char PASTE_ON[] = "\033[?2004h";
static const char PASTE_OFF[] = "\033[?2004l";
static const int ENDING_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

static struct {
    SCREEN *screen;
    struct termios modes;
    sigset_t usual_mask;
    char farewell[128]; /* what restores the screen, for a handler that cannot call ncurses */
    bool entered;
    Keyboard keyboard;
    int empty_reads;
    int colours, indexed_colours;
    bool direct;
    int pair_count;
    Look pairs[MOST_PAIRS];
} terminal;

static volatile sig_atomic_t ending_signal;
static volatile sig_atomic_t asked_to_stop;

static void on_signal(int number) {
    if (number == SIGTSTP)
        asked_to_stop = 1;
    else
        ending_signal = number;
}

static void send(const char *text) {
    if (write(STDOUT_FILENO, text, strlen(text)) < 0)
        return; /* the terminal is gone, which the next read finds */
}

static void on_abort(int number) {
    send(terminal.farewell);
    tcsetattr(STDIN_FILENO, TCSANOW, &terminal.modes);
    (void)raise(number);
}

static void handle(int number, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void handle_all(void (*handler)(int)) {
    for (size_t i = 0; i < COUNT_OF(ENDING_SIGNALS); i++)
        handle(ENDING_SIGNALS[i], handler, 0);
    handle(SIGTSTP, handler, 0);
}

/* Signals arrive only inside pselect, so none can slip in just before the wait. */
static void hold_signals(void) {
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ENDING_SIGNALS); i++)
        sigaddset(&held, ENDING_SIGNALS[i]);
    sigaddset(&held, SIGTSTP);
    sigaddset(&held, SIGWINCH);
    sigprocmask(SIG_BLOCK, &held, &terminal.usual_mask);
}

static const char *capability(const char *name) {
    const char *text = tigetstr(name);
    return text && (intptr_t)text != -1 ? text : "";
}

/* A job in the background stops here until it is brought back. Unlike ncurses, which would try
 * again, this returns when a signal asks the job to end. */
static void await_foreground(void) {
    if (!ending_signal)
        (void)tcdrain(STDIN_FILENO);
}

void terminal_enter(void) {
    await_foreground();
    terminal.entered = !ending_signal;
    if (!terminal.entered)
        return;
    hold_signals();
    handle(SIGTSTP, on_signal, 0);
    refresh();
    send(PASTE_ON);
}

void terminal_leave(void) {
    if (!terminal.entered)
        return;
    terminal.entered = false;
    /* Stopped from outside and then told to end, it tidies up from the background. */
    if (ending_signal)
        handle(SIGTTOU, SIG_IGN, 0);
    send(PASTE_OFF);
    endwin();
    handle(SIGTSTP, SIG_DFL, 0);
    sigprocmask(SIG_SETMASK, &terminal.usual_mask, NULL);
}

static void find_colours(void) {
    if (!has_colors() || start_color() != OK)
        return;
    use_default_colors();
    terminal.direct = COLORS >= RGB_COLOURS;
    terminal.indexed_colours = larger(tigetnum("CO"), BASIC_COLOURS);
    /* The 88 colours of some terminals are not the first of the 256. */
    terminal.colours = COLORS >= PALETTE_SIZE ? PALETTE_SIZE : smaller(COLORS, 2 * BASIC_COLOURS);
}

/* $LINES and $COLUMNS go stale, so they count only where the terminal does not know its size.
 * Taking them away, unlike use_env, also spares the editor. */
static void trust_the_real_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0 || size.ws_row == 0)
        return;
    unsetenv("LINES");
    unsetenv("COLUMNS");
}

bool terminal_open(void) {
    const char *name = getenv("TERM");
    if (!name || !*name || text_equal(name, "dumb") ||
        tcgetattr(STDIN_FILENO, &terminal.modes) != 0)
        return false;
    await_foreground();
    trust_the_real_size();
    /* ncurses leaves alone the signals that have handlers already. */
    handle_all(on_signal);
    terminal.screen = newterm(NULL, stdout, stdin);
    if (!terminal.screen || !*capability("cup")) {
        if (terminal.screen)
            endwin();
        handle_all(SIG_DFL);
        return false;
    }
    (void)snprintf(terminal.farewell, sizeof terminal.farewell, "%s\033[?1000l\033[m%s%s",
                   PASTE_OFF, capability("cnorm"), capability("rmcup"));
    handle(SIGABRT, on_abort, (int)SA_RESETHAND);
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    keyboard_open();
    find_colours();
    mouseinterval(0);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL);
    terminal_enter();
    return true;
}

void terminal_close(void) {
    terminal_leave();
    delscreen(terminal.screen);
    handle(SIGABRT, SIG_DFL, 0);
    handle_all(SIG_DFL);
    if (ending_signal)
        (void)raise(ending_signal);
}

void terminal_size(int *width, int *height) {
    *width = clamp(COLS, 1, LARGEST_SIDE);
    *height = clamp(LINES, 1, LARGEST_SIDE);
}

/* With the capability RGB, a colour number past the first few is an RGB value. */
static int colour_number(int colour) {
    if (!terminal.direct || colour < terminal.indexed_colours)
        return colour;
    return larger(palette_rgb(colour), colour == PALETTE_BLACK ? 0 : terminal.indexed_colours);
}

static short pair_for(Look look) {
    if (look.colour == COLOUR_DEFAULT && look.background == COLOUR_DEFAULT)
        return 0;
    int index = 0;
    while (index < terminal.pair_count && (terminal.pairs[index].colour != look.colour ||
                                           terminal.pairs[index].background != look.background))
        index++;
    if (index == terminal.pair_count) {
        /* Only many changes of theme can use all the pairs up; they are then given out anew. */
        if (index >= smaller(MOST_PAIRS, COLOR_PAIRS - 1))
            index = 0;
        terminal.pair_count = index + 1;
        terminal.pairs[index] = look;
        init_extended_pair(index + 1, colour_number(look.colour), colour_number(look.background));
    }
    return (short)(index + 1);
}

static attr_t attributes_for(Look look) {
    return (look.attributes & LOOK_BOLD ? A_BOLD : 0) | (look.attributes & LOOK_DIM ? A_DIM : 0) |
           (look.attributes & LOOK_UNDERLINE ? A_UNDERLINE : 0) |
           (look.attributes & LOOK_REVERSE ? A_REVERSE : 0) |
           (look.attributes & LOOK_ITALIC ? A_ITALIC : 0);
}

void terminal_show(const Canvas *canvas, const Theme *theme) {
    if (!terminal.entered)
        return;
    const Cell *styled = NULL;
    const int colours = terminal.colours;
    const bool painted =
        theme_look(theme, ROLE_TEXT, ROLE_TEXT, colours).background != COLOUR_DEFAULT;
    erase();
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Cell *cell = &canvas->cells[i];
        if (!cell->characters[0] || (!painted && cell->characters[0] == ' ' &&
                                     cell->role == ROLE_TEXT && cell->overlay == ROLE_TEXT))
            continue;
        if (!styled || styled->role != cell->role || styled->overlay != cell->overlay) {
            const Look look = theme_look(theme, cell->role, cell->overlay, colours);
            attr_set(attributes_for(look), pair_for(look), NULL);
            styled = cell;
        }
        wchar_t text[CELL_CHARACTERS + 1] = {0};
        for (size_t k = 0; k < CELL_CHARACTERS; k++)
            text[k] = (wchar_t)cell->characters[k];
        mvaddwstr(i / canvas->width, i % canvas->width, text);
    }
    attr_set(A_NORMAL, 0, NULL);
    curs_set(canvas->cursor_x >= 0);
    move(larger(canvas->cursor_y, 0), larger(canvas->cursor_x, 0));
    refresh();
}

static bool read_event(Event *event) {
    if (!terminal.entered || !keyboard_read(&terminal.keyboard, event))
        return false;
    terminal.empty_reads = 0;
    if (event->kind == EVENT_KEY && event->key == CONTROL('l'))
        clearok(curscr, TRUE);
    return true;
}

Event terminal_wait(int milliseconds) {
    if (ending_signal)
        return (Event){EVENT_END};
    Event event = {EVENT_NONE};
    /* Even with keys waiting, pselect runs, so that a flood of them cannot hold off a signal. */
    const bool has_event = read_event(&event);
    const struct timespec timeout = {has_event ? 0 : milliseconds / 1000,
                                     has_event ? 0 : milliseconds % 1000 * 1000000L};
    fd_set input;
    FD_ZERO(&input);
    if (!has_event)
        FD_SET(STDIN_FILENO, &input);
    const int ready =
        pselect(STDIN_FILENO + 1, &input, NULL, NULL,
                has_event || milliseconds >= 0 ? &timeout : NULL, &terminal.usual_mask);
    if (asked_to_stop) {
        asked_to_stop = 0;
        terminal_leave();
        (void)raise(SIGTSTP);
        terminal_enter();
    }
    if (!has_event && !read_event(&event))
        terminal.empty_reads += ready > 0;
    if (terminal.empty_reads > MOST_EMPTY_READS)
        ending_signal = SIGHUP;
    return ending_signal ? (Event){EVENT_END} : event;
}
