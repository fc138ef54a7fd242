/* Checks files, and lists their theorems with the axioms of each. */
#ifndef IFP_TUI_COMMANDS_CHECK_H
#define IFP_TUI_COMMANDS_CHECK_H

#include "tui/commands/invocation.h"

Status command_check(Invocation *invocation);

#endif
