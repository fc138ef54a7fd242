/* From an event to whatever handles it: the prompt, a view, or the app. */
#ifndef IFP_TUI_APP_DISPATCH_H
#define IFP_TUI_APP_DISPATCH_H

#include "tui/app/app.h"

void app_handle(App *app, Event event);

#endif
