/* The visualiser. It knows no terminal: events come in, and a canvas goes out. */
#ifndef IFP_TUI_APP_APP_H
#define IFP_TUI_APP_APP_H

#include "tui/app/looks.h"
#include "tui/app/recording.h"
#include "tui/model/document.h"

typedef struct App {
    Desk desk;
    Frame frame;
    Looks looks;
    Recording recording;
    char save_path[PROMPT_CAPACITY]; /* the file that it has asked about replacing */
    int count;                       /* typed so far, before a key to repeat */
    int64_t next_watch;
    FileLine edit; /* to open in an editor. That needs the terminal, so the main loop does it */
    bool quit;
} App;

void app_open(App *app, const char *library, const char *themes, Charset charset, Stage stage);
void app_close(App *app);
/* Does a slice of work. Returns the milliseconds until it is next due, or -1 for never. */
int app_tick(App *app, int64_t now);
/* The canvas lasts until the next call. */
const Canvas *app_draw(App *app, int width, int height);
bool app_has_work(const App *app);

#endif
