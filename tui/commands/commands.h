/* One function for each command. main has checked its options and the number of its operands. */
#ifndef IFP_TUI_COMMANDS_H
#define IFP_TUI_COMMANDS_H

#include "tui/invocation.h"

Status command_view(Invocation *invocation);
Status command_tour(Invocation *invocation);
Status command_check(Invocation *invocation);
Status command_export(Invocation *invocation);
Status command_extract(Invocation *invocation);
Status command_reduce(Invocation *invocation);
Status command_run(Invocation *invocation);
Status command_stog(Invocation *invocation);

#endif
