#include "tui/app/loop.h"

#include "tui/app/dispatch.h"
#include "tui/screen/terminal.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { FRAME_MILLISECONDS = 50, NOT_FOUND = 127 };

static int64_t milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static const char *editor_command(void) {
    const char *editor = getenv("EDITOR");
    const char *visual = getenv("VISUAL");
    return visual && *visual ? visual : editor && *editor ? editor : "vi";
}

/* The command may hold options, so the shell reads it. The path is an argument, which it does not.
 */
static int run_editor(Arena *arena, FileLine request) {
    const char *script = text_format(arena, "%s \"$@\"", editor_command());
    const char *line = text_format(arena, "+%zu", request.line);
    const char *path = text_format(
        arena, "%s%s", request.path[0] == '/' || request.path[0] == '.' ? "" : "./", request.path);
    /* Ctrl-C in the editor is meant for the editor. */
    struct sigaction interrupt;
    struct sigaction quit;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = SIG_IGN}, &interrupt);
    sigaction(SIGQUIT, &(struct sigaction){.sa_handler = SIG_IGN}, &quit);
    const pid_t child = fork();
    if (child == 0) {
        const int inherited[] = {SIGINT, SIGQUIT, SIGPIPE, SIGXFSZ};
        for (size_t i = 0; i < COUNT_OF(inherited); i++)
            (void)signal(inherited[i], SIG_DFL);
        execl("/bin/sh", "sh", "-c", script, "ifp", line, path, (char *)NULL);
        _exit(NOT_FOUND);
    }
    int status = -1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    sigaction(SIGINT, &interrupt, NULL);
    sigaction(SIGQUIT, &quit, NULL);
    return child > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void edit(App *app) {
    Model *model = &app->desk.model;
    terminal_leave();
    const int status = run_editor(&model->scratch, app->edit);
    terminal_enter();
    app->edit = (FileLine){0};
    app->next_watch = 0;
    if (status == NOT_FOUND)
        model_warn(model,
                   "Cannot start the editor '%s'. Set VISUAL or EDITOR to one that is installed.",
                   editor_command());
    else if (status != 0)
        model_warn(model, "The editor '%s' reported a failure.", editor_command());
}

bool run_on_terminal(App *app) {
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) || !terminal_open())
        return false;
    Model *model = &app->desk.model;
    int64_t last_frame = 0;
    for (bool stale = true; !app->quit;) {
        const int64_t now = milliseconds();
        const bool moving = model->run && (model->run->playing || run_is_working(model->run));
        int wait = app_tick(app, now);
        int width = 0;
        int height = 0;
        terminal_size(&width, &height);
        model->changed |=
            moving || width != app->frame.canvas.width || height != app->frame.canvas.height;
        /* Long work is shown now and then, but a key at once. */
        if (stale || (model->changed && (wait != 0 || now - last_frame >= FRAME_MILLISECONDS))) {
            terminal_show(app_draw(app, width, height), &app->looks.theme);
            last_frame = now;
            /* Drawing fits the window to the pane, which can make new work. */
            wait = app_has_work(app) ? 0 : wait;
        }
        const Event event = terminal_wait(wait);
        app_handle(app, event);
        stale = event.kind != EVENT_NONE && !event.pasted;
        model->changed |= event.pasted;
        if (app->edit.path)
            edit(app);
    }
    terminal_close();
    return true;
}
