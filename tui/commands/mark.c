/* The set is read once. Each answer is marked in a child process, which has its own copy of that,
 * so that no answer can change the marks of another, or stop them by a crash. */
#include "tui/commands/mark.h"

#include "core/base/limits.h"
#include "core/mark/sheet.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* For work that does not look at the clock, and for a file that never delivers its bytes. */
enum { LAST_RESORT_SECONDS = 3 * LIMIT_ANSWER_SECONDS, LONGEST_WAIT_SECONDS = 300 };

typedef struct Sheet {
    ExerciseSet set;
    bool is_json;
    Buffer frame; /* what stands before or after the rows */
    Json json;
    Charset charset;
} Sheet;

static const char *row_text(Arena *arena, const Sheet *sheet, const Marked *marked) {
    Buffer out = {.arena = arena};
    Json json = sheet->json;
    json.out = &out;
    if (sheet->is_json)
        sheet_json_answer(&json, &sheet->set, marked);
    else
        sheet_csv_row(&out, &sheet->set, marked, sheet->charset);
    return buffer_text(&out);
}

_Noreturn static void mark_in_child(Sheet *sheet, const char *path, int to_parent) {
    const Allowance allowance = {LIMIT_PROOF_SECONDS * CLOCKS_PER_SEC,
                                 LIMIT_ANSWER_SECONDS * CLOCKS_PER_SEC};
    (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    (void)setrlimit(RLIMIT_CPU, &(struct rlimit){LAST_RESORT_SECONDS, LAST_RESORT_SECONDS});
    alarm(LONGEST_WAIT_SECONDS);
    const Marked marked = mark_answer(&sheet->set, path, allowance);
    FILE *out = fdopen(to_parent, "w");
    _exit(!out || fputs(row_text(&sheet->set.whole->arena, sheet, &marked), out) < 0 ||
          fclose(out) != 0);
}

/* NULL if no process can be started, which is no fault of the answer. */
static const char *marked_row(Arena *arena, Sheet *sheet, const char *path) {
    int ends[2];
    if (pipe(ends) != 0)
        return NULL;
    const pid_t child = fork();
    if (child == 0)
        mark_in_child(sheet, path, ends[1]);
    close(ends[1]);
    Buffer row = {.arena = arena};
    char bytes[BUFSIZ];
    for (ssize_t count = 0; child > 0 && (count = read(ends[0], bytes, sizeof bytes)) > 0;)
        buffer_add_bytes(&row, bytes, (size_t)count);
    close(ends[0]);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) != child)
        return NULL;
    if (status == 0)
        return buffer_text(&row);
    const Marked nothing =
        mark_nothing(arena, &sheet->set, path,
                     text_format(arena, "checking it was cut off (%s), for lack of time or memory",
                                 WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it failed"));
    return row_text(arena, sheet, &nothing);
}

static Status print_sheet(Invocation *invocation, Sheet *sheet, Paths answers) {
    Buffer *frame = &sheet->frame;
    frame->arena = &invocation->arena;
    sheet->json.out = frame;
    if (sheet->is_json) {
        json_open(&sheet->json, NULL, '{');
        sheet_json_set(&sheet->json, &sheet->set);
        json_open(&sheet->json, "answers", '[');
    } else {
        sheet_csv_header(frame, &sheet->set, sheet->charset);
    }
    (void)fputs(buffer_text(frame), stdout);
    (void)signal(SIGCHLD, SIG_DFL); /* if it came ignored, no child could be waited for */
    for (size_t i = 0; i < answers.count && fflush(stdout) == 0; i++) {
        Arena scratch = {0};
        const char *row = marked_row(&scratch, sheet, answers.items[i]);
        if (!row)
            return fail(invocation, "cannot start marking %s: %s", answers.items[i],
                        strerror(errno));
        (void)fputs(row, stdout);
        arena_release(&scratch);
        sheet->json.has_items = true;
    }
    if (sheet->is_json) {
        *frame = (Buffer){.arena = &invocation->arena};
        json_close(&sheet->json, ']');
        json_close(&sheet->json, '}');
        (void)fputs(buffer_text(frame), stdout);
    }
    return STATUS_OK;
}

Status command_mark(Invocation *invocation) {
    const Options *options = &invocation->options;
    const char *name = options->operands.items[0];
    const Paths answers = {options->operands.items + 1, options->operands.count - 1};
    /* A sheet is data, so the locale does not respell the names in it. */
    Sheet sheet = {set_load(name, invocation->library, answers),
                   (options->given & OPTION_JSON) != 0,
                   .charset = options->given & OPTION_ASCII ? CHARSET_ASCII : CHARSET_UNICODE};
    const Theory *whole = sheet.set.whole;
    report_warnings(invocation, &whole->diagnostics);
    report_hidings(invocation, whole);
    Status status = STATUS_FAULT;
    if (theory_error_count(whole)) {
        report(invocation, &whole->diagnostics);
        remark(invocation, "nothing is marked, as the set has errors");
    } else if (sheet.set.exercises.count == 0) {
        fail(invocation, "%s has no exercise: no theorem in it has a todo; the set comes first",
             name);
    } else {
        status = print_sheet(invocation, &sheet, answers);
    }
    set_free(&sheet.set);
    return status;
}
