#include "core/load/file.h"

#include "core/base/limits.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const Source *source_read(Diagnostics *diagnostics, const char *path, Location asked_at) {
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode)) {
        diagnose(diagnostics, asked_at, "%s is a directory; name a .yaml file inside it", path);
        return NULL;
    }
    /* The user may name a pipe, but a file may not leave them waiting on one. */
    if (exists && !S_ISREG(status.st_mode) && asked_at.source) {
        diagnose(diagnostics, asked_at, "%s is a pipe or a device, not a file", path);
        return NULL;
    }
    FILE *file = fopen(path, "rb");
    char *bytes = file ? malloc(LIMIT_FILE_BYTES + 1) : NULL;
    const size_t length = bytes ? fread(bytes, 1, LIMIT_FILE_BYTES + 1, file) : 0;
    const Source *source = NULL;
    if (!bytes || ferror(file))
        diagnose(diagnostics, asked_at, "cannot read %s: %s", path, strerror(errno));
    else if (length > LIMIT_FILE_BYTES)
        diagnose(diagnostics, asked_at, "%s passes the limit of %d MiB for one file", path,
                 LIMIT_FILE_BYTES / MEBIBYTE);
    else
        source = source_decode(diagnostics, path, bytes, length);
    free(bytes);
    if (file)
        (void)fclose(file);
    return source;
}

const char *path_folder(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? text_slice(arena, path, slash == path ? 1 : (size_t)(slash - path)) : ".";
}

const char *path_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0;
}

bool path_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

Paths folder_yaml_files(Arena *arena, const char *folder) {
    Paths names = {0};
    DIR *listing = opendir(folder);
    if (!listing)
        return names;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing))
        if (entry->d_name[0] != '.' &&
            (text_ends_with(entry->d_name, ".yaml") || text_ends_with(entry->d_name, ".yml")))
            VECTOR_PUSH(arena, names, text_copy(arena, entry->d_name));
    closedir(listing);
    if (names.count)
        qsort((void *)names.items, names.count, sizeof *names.items, compare_names);
    return names;
}
