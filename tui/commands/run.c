#include "tui/commands/run.h"
#include "tui/commands/streaming.h"
#include "tui/commands/values.h"

Status command_run(Invocation *invocation) {
    const Program *program = load_expression(invocation);
    if (!program)
        return STATUS_FAULT;
    Streaming streaming = {invocation};
    stream_value(&streaming, program);
    stream_finish(&streaming);
    return STATUS_OK;
}
