/* Prints a calculation: a line for each call, with the equation that it uses. */
#ifndef IFP_TUI_COMMANDS_CALCULATE_H
#define IFP_TUI_COMMANDS_CALCULATE_H

#include "tui/commands/invocation.h"

Status command_calculate(Invocation *invocation);

#endif
