/* Prints a theorem's program, its rewrites, or what it realizes. */
#ifndef IFP_TUI_COMMANDS_EXTRACT_H
#define IFP_TUI_COMMANDS_EXTRACT_H

#include "tui/commands/invocation.h"

Status command_extract(Invocation *invocation);

#endif
