#include "tui/commands/view.h"

#include "tui/app/loop.h"
#include "tui/app/view_list.h"
#include "tui/model/inputs.h"

#include <unistd.h>

static Status start(Invocation *invocation, App *app) {
    Diagnostics diagnostics = {.arena = &invocation->arena};
    const char *theme = invocation->options.theme;
    app_open(app, invocation->library, invocation->themes, invocation->charset,
             invocation->options.stage);
    if (looks_set(&app->looks, &diagnostics, theme ? theme : theme_default_name()))
        return STATUS_OK;
    if (theme)
        return report(invocation, &diagnostics);
    model_warn_of(&app->desk.model, &diagnostics);
    return STATUS_OK;
}

static void tell_story(Invocation *invocation, const Model *model) {
    Arena *arena = &invocation->arena;
    Story story = model->run ? story_start(arena, model->run) : (Story){0};
    while (model->run && !story_work(&story, UNLIMITED_FUEL))
        continue;
    say(invocation, "%s",
        story_text(model, arena, model->run ? &story : NULL, invocation->charset,
                   invocation->width));
}

static Status show_file(Invocation *invocation, App *app) {
    const Options *options = &invocation->options;
    const char *name = options->operands.count
                           ? options->operands.items[0]
                           : text_format(&invocation->arena, "%s/gray.yaml", invocation->library);
    const bool partial =
        (options->given & OPTION_PARTIAL) || (isatty(STDIN_FILENO) && isatty(STDOUT_FILENO));
    Theory *theory = (partial ? theory_load_partial : theory_load)(name, invocation->library);
    report_warnings(invocation, &theory->diagnostics);
    Model *model = &app->desk.model;
    model_set_theory(model, theory);
    /* A file that is there can be mended from the screen, however broken it is. */
    if (!theory->main && (theory->paths.count == 0 || !path_is_file(theory->paths.items[0])))
        return report(invocation, &theory->diagnostics);
    Diagnostics diagnostics = {.arena = &invocation->arena};
    const char *warning = model->message.text;
    if (options->expression && !model_take_expression(model, &diagnostics, options->expression)) {
        report(invocation, &theory->diagnostics);
        return report(invocation, &diagnostics);
    }
    if (run_on_terminal(app))
        return STATUS_OK;
    if (options->expression && model->message.text != warning)
        remark(invocation, "%s", model->message.text);
    if (theory->main)
        tell_story(invocation, model);
    return report(invocation, &theory->diagnostics);
}

static Status show_tour(Invocation *invocation, App *app) {
    const Options *options = &invocation->options;
    Tour *tour = tour_load(options->operands.count ? options->operands.items[0] : NULL,
                           invocation->library, tour_views(&invocation->arena));
    report_warnings(invocation, &tour->diagnostics);
    if (report(invocation, &tour->diagnostics) != STATUS_OK) {
        tour_free(tour);
        return STATUS_FAULT;
    }
    desk_start_tour(&app->desk, tour);
    if (app->desk.model.theory && run_on_terminal(app))
        return STATUS_OK;
    Layout out = invocation_layout(invocation);
    layout_prose(&out, STYLE_PLAIN, tour->title);
    for (size_t i = 0; i < tour->slides.count; i++) {
        layout_newline(&out);
        layout_newline(&out);
        layout_format(&out, STYLE_PLAIN, "%zu. %s", i + 1, tour->slides.items[i].title);
        layout_newline(&out);
        layout_prose(&out, STYLE_PLAIN, tour->slides.items[i].text);
    }
    say_layout(invocation, &out);
    return STATUS_OK;
}

static Status with_app(Invocation *invocation, Status (*show)(Invocation *, App *)) {
    App *app = ARENA_NEW(&invocation->arena, App);
    const Status status =
        start(invocation, app) == STATUS_OK ? show(invocation, app) : STATUS_FAULT;
    app_close(app);
    return status;
}

Status command_view(Invocation *invocation) {
    return with_app(invocation, show_file);
}

Status command_tour(Invocation *invocation) {
    return with_app(invocation, show_tour);
}
