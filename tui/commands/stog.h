/* Runs the conversion from signed digits to Gray code, and checks it against the tent map. */
#ifndef IFP_TUI_COMMANDS_STOG_H
#define IFP_TUI_COMMANDS_STOG_H

#include "tui/commands/invocation.h"

Status command_stog(Invocation *invocation);

#endif
