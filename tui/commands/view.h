/* The visualiser and the tour, or with no terminal the same story as text. */
#ifndef IFP_TUI_COMMANDS_VIEW_H
#define IFP_TUI_COMMANDS_VIEW_H

#include "tui/commands/invocation.h"

Status command_view(Invocation *invocation);
Status command_tour(Invocation *invocation);

#endif
