/* ifp gtos: Gray code to signed digits, checked in exact arithmetic. */
#ifndef IFP_TUI_COMMANDS_GTOS_H
#define IFP_TUI_COMMANDS_GTOS_H

#include "tui/commands/invocation.h"

Status command_gtos(Invocation *invocation);

#endif
