/* Prints what so many parallel steps make of an expression. */
#ifndef IFP_TUI_COMMANDS_REDUCE_H
#define IFP_TUI_COMMANDS_REDUCE_H

#include "tui/commands/invocation.h"

Status command_reduce(Invocation *invocation);

#endif
