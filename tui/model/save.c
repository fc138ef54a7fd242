#include "tui/model/save.h"

#include "core/load/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

const char *path_expand_home(Arena *arena, const char *path) {
    if (*path != '~')
        return path;
    const size_t length = strcspn(path, "/");
    const char *home = length == 1 ? getenv("HOME") : NULL;
    if (!home || !*home) {
        const struct passwd *user =
            length == 1 ? getpwuid(getuid()) : getpwnam(text_slice(arena, path + 1, length - 1));
        home = user ? user->pw_dir : NULL;
    }
    return home ? text_format(arena, "%s%s", home, path + length) : path;
}

/* Where symbolic links lead, even if nothing is there yet. NULL if they go round in a circle. */
static const char *final_target(Arena *arena, const char *path) {
    for (int i = 0; i < MOST_LINKS; i++) {
        char *target = arena_alloc(arena, PATH_MAX + 1);
        if (readlink(path, target, PATH_MAX) < 0)
            return path;
        path =
            *target == '/' ? target : text_format(arena, "%s/%s", path_folder(arena, path), target);
    }
    return NULL;
}

/* `old` is NULL for a new file. Only root can keep another's ownership, but often the group stays.
 */
static void inherit_access(int file, const struct stat *old) {
    const mode_t mask = umask(0);
    umask(mask);
    const bool same_group = !old || fchown(file, old->st_uid, old->st_gid) == 0 ||
                            fchown(file, (uid_t)-1, old->st_gid) == 0;
    (void)fchmod(file, old ? old->st_mode & (same_group ? 07777U : 0707U) : 0666 & ~mask);
}

static int write_all(int file, Bytes bytes, const struct stat *old) {
    const char *text = bytes.start;
    for (size_t left = bytes.length; left > 0;) {
        const ssize_t written = write(file, text, left);
        if (written < 0)
            return errno;
        text += written;
        left -= (size_t)written;
    }
    inherit_access(file, old);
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

static bool holds(Arena *scratch, const char *path, Bytes expected) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    char *found = arena_alloc(scratch, expected.length + 1);
    const size_t length = fread(found, 1, expected.length + 1, file);
    (void)fclose(file);
    return length == expected.length && memcmp(found, expected.start, length) == 0;
}

static int save_at(Arena *scratch, const char *path, Bytes bytes, bool may_replace,
                   const Bytes *expected) {
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode))
        return S_ISDIR(status.st_mode) ? EISDIR : EPERM;
    /* Renaming would get past a file's being read-only. */
    if (exists && may_replace && access(path, W_OK) != 0)
        return errno;
    char *draft = text_format(scratch, "%s/.ifp-XXXXXX", path_folder(scratch, path));
    const int file = mkstemp(draft);
    int error = file < 0 ? errno : write_all(file, bytes, exists ? &status : NULL);
    if (file >= 0 && close(file) != 0 && !error)
        error = errno;
    /* As late as can be, since writing takes time. */
    if (!error && expected && !holds(scratch, path, *expected))
        error = ESTALE;
    if (!error)
        error = put_in_place(draft, path, may_replace);
    if (error && file >= 0)
        unlink(draft);
    return error;
}

static int save(const char *path, Bytes bytes, bool may_replace, const Bytes *expected) {
    Arena scratch = {0};
    const char *target = final_target(&scratch, path);
    const int error = target ? save_at(&scratch, target, bytes, may_replace, expected) : ELOOP;
    arena_release(&scratch);
    return error;
}

int save_text(const char *path, const char *text, bool may_replace) {
    return save(path, (Bytes){text, strlen(text)}, may_replace, NULL);
}

int save_revision(const char *path, Bytes bytes, Bytes expected) {
    return save(path, bytes, true, &expected);
}
