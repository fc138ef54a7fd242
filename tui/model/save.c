#include "tui/model/save.h"

#include "core/load/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int write_all(int file, const char *text) {
    for (size_t left = strlen(text); left > 0;) {
        const ssize_t written = write(file, text, left);
        if (written < 0)
            return errno;
        text += written;
        left -= (size_t)written;
    }
    const mode_t mask = umask(0);
    umask(mask);
    (void)fchmod(file, 0666 & ~mask);
    return fsync(file) == 0 ? 0 : errno;
}

/* The name is claimed first, so that a file that appears meanwhile is not replaced. */
static int put_in_place(const char *draft, const char *path, bool may_replace) {
    const int claim = may_replace ? -1 : open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (!may_replace && (claim < 0 || close(claim) != 0))
        return errno;
    if (rename(draft, path) == 0)
        return 0;
    const int error = errno;
    if (!may_replace)
        unlink(path);
    return error;
}

int save_text(const char *path, const char *text, bool may_replace) {
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return S_ISDIR(status.st_mode) ? EISDIR : EPERM;
    Arena scratch = {0};
    char *draft = text_format(&scratch, "%s/.ifp-XXXXXX", path_folder(&scratch, path));
    const int file = mkstemp(draft);
    int error = file < 0 ? errno : write_all(file, text);
    if (file >= 0 && close(file) != 0 && !error)
        error = errno;
    if (!error)
        error = put_in_place(draft, path, may_replace);
    if (error && file >= 0)
        unlink(draft);
    arena_release(&scratch);
    return error;
}
