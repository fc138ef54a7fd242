#include "tui/model/history.h"

#include "core/base/table.h"

static uint64_t hash_of(Bytes bytes) {
    uint64_t hash = bytes.length;
    for (size_t i = 0; i < bytes.length; i++)
        hash = hash_mix(hash, (unsigned char)bytes.start[i]);
    return hash;
}

void history_add(History *history, Change draft, Bytes before, Bytes after) {
    Arena *arena = &history->arena;
    const size_t shorter = before.length < after.length ? before.length : after.length;
    size_t same_start = 0;
    size_t same_end = 0;
    while (same_start < shorter && before.start[same_start] == after.start[same_start])
        same_start++;
    while (same_start + same_end < shorter &&
           before.start[before.length - 1 - same_end] == after.start[after.length - 1 - same_end])
        same_end++;
    Change change = {text_copy(arena, draft.path), same_start,
                     .theorem = text_copy(arena, draft.theorem), .place = draft.place,
                     .what = text_copy(arena, draft.what)};
    for (size_t i = 0; i < 2; i++) {
        const Bytes whole = i ? after : before;
        const size_t length = whole.length - same_start - same_end;
        change.stretch[i] = (Bytes){text_slice(arena, whole.start + same_start, length), length};
        change.hash[i] = hash_of(whole);
    }
    history->changes.count = history->done++;
    VECTOR_PUSH(arena, history->changes, change);
}

Bytes change_applied(Arena *arena, const Change *change, bool forward, Bytes file) {
    const size_t end = change->offset + change->stretch[!forward].length;
    if (hash_of(file) != change->hash[!forward] || end > file.length)
        return (Bytes){0};
    Buffer out = {.arena = arena};
    buffer_add_bytes(&out, file.start, change->offset);
    buffer_add_bytes(&out, change->stretch[forward].start, change->stretch[forward].length);
    buffer_add_bytes(&out, file.start + end, file.length - end);
    return (Bytes){buffer_text(&out), out.length};
}
