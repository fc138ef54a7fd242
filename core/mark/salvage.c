#include "core/mark/salvage.h"

#include "core/base/limits.h"

#include <string.h>

typedef struct Salvager {
    Arena *arena;
    const Source *source;
    Buffer kept;
    size_t done; /* the lines that have been kept or left out */
    Salvage salvage;
} Salvager;

/* Lines count from 0 here, and the one after the last is empty. */
static const char *line_at(const Source *source, size_t line) {
    return source->text +
           (line < source->line_starts.count ? source->line_starts.items[line] : source->length);
}

static void keep_until(Salvager *salvager, size_t end) {
    const char *start = line_at(salvager->source, salvager->done);
    buffer_add_bytes(&salvager->kept, start, (size_t)(line_at(salvager->source, end) - start));
    salvager->done = end;
}

static void try_theorem(Salvager *salvager, size_t first, size_t end) {
    Arena scratch = {0};
    Diagnostics faults = {.arena = &scratch};
    const char *start = line_at(salvager->source, first);
    const char *text = text_format(&scratch, "theorems:\n%.*s",
                                   (int)(line_at(salvager->source, end) - start), start);
    if (!yaml_read(&faults, source_new(&scratch, "", text))) {
        const Diagnostic *fault = faults.list.items[0];
        const size_t line = first + location_line(fault->where) - 1;
        const char *name = start + strspn(start, " '\"");
        const Casualty casualty = {
            text_slice(salvager->arena, name, strcspn(name, " {:'\"\n")),
            text_format(salvager->arena, "line %zu: %s", line < end ? line : end, fault->message)};
        VECTOR_PUSH(salvager->arena, salvager->salvage.casualties, casualty);
        keep_until(salvager, first);
        buffer_repeat(&salvager->kept, "\n", end - first);
        salvager->done = end;
    }
    arena_release(&scratch);
}

Salvage salvage_theorems(Arena *arena, const Source *source) {
    Salvager salvager = {arena, source, {.arena = arena}};
    const size_t count = source->line_starts.count;
    size_t line = 0;
    while (line < count && !text_starts_with(line_at(source, line), "theorems:"))
        line++;
    size_t first = 0; /* the line of the current theorem's key; 0 before there is one */
    size_t margin = 0;
    for (line++; line < count && salvager.salvage.casualties.count < LIMIT_ERRORS; line++) {
        const char *text = line_at(source, line);
        const size_t indent = strspn(text, " ");
        if (strchr("#\n\t-]}", text[indent]) || (first && indent > margin))
            continue;
        if (indent == 0)
            break;
        if (first && indent < margin)
            continue;
        if (first)
            try_theorem(&salvager, first, line);
        first = line;
        margin = indent;
    }
    if (first)
        try_theorem(&salvager, first, line);
    keep_until(&salvager, count);
    if (salvager.salvage.casualties.count)
        salvager.salvage.root =
            yaml_read(&(Diagnostics){.arena = arena},
                      source_new(arena, source->path, buffer_text(&salvager.kept)));
    return salvager.salvage;
}
