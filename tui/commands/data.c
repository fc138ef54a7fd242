#include "tui/commands/data.h"

#include "core/load/file.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

/* The system's own word for this executable, which no caller can change. */
static const char *running_path(Arena *arena) {
#ifdef __APPLE__
    uint32_t size = 0;
    (void)_NSGetExecutablePath(NULL, &size);
    char *path = arena_alloc(arena, size + 1);
    return _NSGetExecutablePath(path, &size) == 0 ? path : "";
#else
    (void)arena;
    return path_exists("/proc/self/exe") ? "/proc/self/exe" : "/proc/curproc/file";
#endif
}

/* As a shell would find it. */
static const char *invoked_path(Arena *arena, const char *invoked_as) {
    const char *search = getenv("PATH");
    while (search && !strchr(invoked_as, '/')) {
        const size_t length = strcspn(search, ":");
        const char *path = text_format(
            arena, "%s/%s", length ? text_slice(arena, search, length) : ".", invoked_as);
        if (access(path, X_OK) == 0)
            return path;
        search = search[length] ? search + length + 1 : NULL;
    }
    return invoked_as;
}

static bool holds_library(Arena *arena, const char *folder) {
    return path_exists(text_format(arena, "%s/proofs/gray.yaml", folder));
}

static const char *folder_near(Arena *arena, const char *executable) {
    char *resolved = realpath(executable, NULL);
    const char *above = resolved ? path_folder(arena, path_folder(arena, resolved)) : NULL;
    free(resolved);
    if (!above)
        return NULL;
    /* bin/ifp, build/ifp and build/sanitized/ifp */
    const char *const candidates[] = {text_format(arena, "%s/share/ifp", above), above,
                                      path_folder(arena, above)};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (holds_library(arena, candidates[i]))
            return candidates[i];
    return NULL;
}

const char *data_folder(Arena *arena, const char *invoked_as) {
    const char *chosen = getenv("IFP_DATA");
    if (chosen && *chosen)
        return chosen;
    const char *running = running_path(arena);
    const char *folder = folder_near(arena, running);
    /* The name may lead to another ifp, so it counts only if nothing better is known: without
     * /proc, or when the system names a loader that runs this program. */
    if (!folder && !(path_exists(running) && holds_library(arena, IFP_DATADIR)))
        folder = folder_near(arena, invoked_path(arena, invoked_as));
    return folder ? folder : IFP_DATADIR;
}
