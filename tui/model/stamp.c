#include "tui/model/stamp.h"

#include <string.h>
#include <sys/stat.h>

/* POSIX names this field, but macOS has its own name for it. */
#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

bool path_is_bundled(const char *path, const char *library) {
    return text_starts_with(path, library) && path[strlen(library)] == '/';
}

uint64_t theory_stamp(const Theory *theory, const char *library) {
    uint64_t stamp = 0;
    for (size_t i = 0; i < theory->paths.count; i++) {
        struct stat status;
        if (path_is_bundled(theory->paths.items[i], library))
            continue;
        stamp = hash_mix(stamp, 1);
        if (stat(theory->paths.items[i], &status) == 0 && S_ISREG(status.st_mode))
            stamp = hash_mix(hash_mix(hash_mix(stamp, (uint64_t)status.st_size), status.st_ino),
                             (uint64_t)status.st_mtim.tv_sec * 1000000000U +
                                 (uint64_t)status.st_mtim.tv_nsec);
    }
    return stamp;
}
