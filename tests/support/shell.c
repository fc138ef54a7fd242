#include "tests/support/shell.h"

#include "tests/support/suite.h"

#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

static void remove_scratch_folder(void) {
    nftw(scratch_folder(), remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

const char *scratch_folder(void) {
    static char *folder;
    if (!folder) {
        const char *parent = getenv("TMPDIR");
        folder = mkdtemp(text_format(test_arena(), "%s/ifp-XXXXXX", parent ? parent : "/tmp"));
        ck_assert_ptr_nonnull(folder);
        ck_assert_int_eq(atexit(remove_scratch_folder), 0);
    }
    return folder;
}

const char *in_scratch(const char *name) {
    return text_format(test_arena(), "%s/%s", scratch_folder(), name);
}

const char *scratch_file(const char *name, const char *text) {
    const char *path = in_scratch(name);
    FILE *file = fopen(path, "wb");
    ck_assert_msg(file && fputs(text, file) >= 0 && fclose(file) == 0, "cannot write %s", path);
    return path;
}

const char *read_text(const char *path) {
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file, "cannot read %s", path);
    Buffer text = {.arena = test_arena()};
    char chunk[4096];
    for (size_t count = 1; count > 0;) {
        count = fread(chunk, 1, sizeof chunk, file);
        buffer_add_bytes(&text, chunk, count);
    }
    (void)fclose(file);
    return buffer_text(&text);
}

Paths paths_matching(const char *pattern) {
    glob_t found;
    Paths paths = {0};
    if (glob(pattern, 0, NULL, &found) != 0)
        return paths;
    for (size_t i = 0; i < found.gl_pathc; i++)
        VECTOR_PUSH(test_arena(), paths, text_copy(test_arena(), found.gl_pathv[i]));
    globfree(&found);
    return paths;
}

const char *shell_quote(const char *text) {
    Buffer quoted = {.arena = test_arena()};
    for (; *text; text++)
        if (*text == '\'')
            buffer_add(&quoted, "'\\''");
        else
            buffer_add_bytes(&quoted, text, 1);
    return text_format(test_arena(), "'%s'", buffer_text(&quoted));
}

static Result run(const char *prefix, const char *command) {
    const char *out = scratch_file(".out", "");
    const char *err = scratch_file(".err", "");
    /* A sanitizer's finding must not pass for the exit code of a faulty file. */
    setenv("ASAN_OPTIONS", "exitcode=99", 0);
    setenv("UBSAN_OPTIONS", "exitcode=99:halt_on_error=1", 0);
    const int status = system(text_format(test_arena(), "exec </dev/null >%s 2>%s; %s%s",
                                          shell_quote(out), shell_quote(err), prefix, command));
    return (Result){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                    read_text(out), read_text(err)};
}

Result shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *command = text_vformat(test_arena(), format, arguments);
    va_end(arguments);
    return run("", command);
}

Result ifp(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *command = text_vformat(test_arena(), format, arguments);
    va_end(arguments);
    return run("\"$IFP\" ", command);
}

const char *output_of(Result result) {
    ck_assert_msg(result.status == 0, "exit %d\n%.4000s\n%.8000s", result.status, result.out,
                  result.err);
    return result.out;
}
