/* Marks answers to a set of exercises. */
#ifndef IFP_TUI_COMMANDS_MARK_H
#define IFP_TUI_COMMANDS_MARK_H

#include "tui/commands/invocation.h"

Status command_mark(Invocation *invocation);

#endif
