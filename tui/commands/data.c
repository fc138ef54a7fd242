#include "tui/commands/data.h"

#include "core/load/file.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* As the shell found it. */
static const char *executable_path(Arena *arena, const char *invoked_as) {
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

const char *data_folder(Arena *arena, const char *invoked_as) {
    const char *chosen = getenv("IFP_DATA");
    if (chosen && *chosen)
        return chosen;
    char *resolved = realpath(executable_path(arena, invoked_as), NULL);
    const char *above = resolved ? path_folder(arena, path_folder(arena, resolved)) : NULL;
    free(resolved);
    if (!above)
        return IFP_DATADIR;
    /* bin/ifp, build/ifp and build/sanitized/ifp */
    const char *const candidates[] = {text_format(arena, "%s/share/ifp", above), above,
                                      path_folder(arena, above)};
    for (size_t i = 0; i < COUNT_OF(candidates); i++)
        if (path_exists(text_format(arena, "%s/proofs/gray.yaml", candidates[i])))
            return candidates[i];
    return IFP_DATADIR;
}
