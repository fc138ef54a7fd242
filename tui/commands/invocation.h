/* What every command starts from, and how it prints. */
#ifndef IFP_TUI_INVOCATION_H
#define IFP_TUI_INVOCATION_H

#include "core/base/layout.h"
#include "core/load/theory.h"
#include "tui/commands/options.h"

typedef enum Status { STATUS_OK, STATUS_FAULT, STATUS_USAGE } Status;

typedef struct Invocation {
    Arena arena;
    Options options; /* its operands leave out the command's name */
    Charset charset;
    int width;           /* to lay output out to */
    const char *library; /* the folder of bundled proofs */
    const char *themes;
    Theory *theory; /* the last one loaded; freed with the invocation */
} Invocation;

/* To stdout, respelt for the terminal. Line breaks in the text stay. */
void say(Invocation *invocation, const char *format, ...) PRINTF_LIKE(2, 3);
Layout invocation_layout(Invocation *invocation);
/* With a final newline. */
void say_layout(const Invocation *invocation, const Layout *layout);

/* One line each on stderr. The last two return the status to exit with. */
void remark(Invocation *invocation, const char *format, ...) PRINTF_LIKE(2, 3);
Status fail(Invocation *invocation, const char *format, ...) PRINTF_LIKE(2, 3);
Status fail_usage(Invocation *invocation, const char *format, ...) PRINTF_LIKE(2, 3);
/* Prints the diagnostics. STATUS_OK if there are none. */
Status report(Invocation *invocation, const Diagnostics *diagnostics);
void report_warnings(Invocation *invocation, const Diagnostics *diagnostics);
/* A warning for each file that hides a bundled one. */
void report_hidings(Invocation *invocation, const Theory *theory);

/* Loads a file into invocation->theory, without reporting anything. */
Theory *load(Invocation *invocation, const char *name);
/* These report why, and give NULL, if the file, theorem or expression is faulty. */
Theory *load_checked(Invocation *invocation, const char *name);
const Theorem *find_theorem(Invocation *invocation, const char *name);
const Program *read_expression(Invocation *invocation, const char *text);
/* Says so on stderr if the program uses a theorem that does not check. */
void remark_if_unproved(Invocation *invocation, const Program *program);

#endif
