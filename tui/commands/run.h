/* Prints the value of an expression, by lazy evaluation. */
#ifndef IFP_TUI_COMMANDS_RUN_H
#define IFP_TUI_COMMANDS_RUN_H

#include "tui/commands/invocation.h"

Status command_run(Invocation *invocation);

#endif
