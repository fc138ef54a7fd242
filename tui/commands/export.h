/* Writes a file, or one of its theorems, in another format. */
#ifndef IFP_TUI_COMMANDS_EXPORT_H
#define IFP_TUI_COMMANDS_EXPORT_H

#include "tui/commands/invocation.h"

Status command_export(Invocation *invocation);

#endif
