#include "core/load/scalar.h"

#include <string.h>

static bool can_be_plain(const char *text, bool in_flow) {
    const bool starts_well = *text && (!strchr("-?:,[]{}#&*!|>'\"%@` ", *text) ||
                                       (*text == '-' && text[1] && text[1] != ' '));
    return starts_well && !strstr(text, ": ") && !strstr(text, " #") &&
           !text_ends_with(text, ":") && !text_equal(text, "null") && !text_equal(text, "~") &&
           !(in_flow && strpbrk(text, ",[]{}:?"));
}

void yaml_add_scalar(Buffer *out, const char *text, bool in_flow) {
    text = text_squeeze(out->arena, text);
    if (can_be_plain(text, in_flow)) {
        buffer_add(out, text);
        return;
    }
    buffer_add(out, "'");
    for (; *text; text++)
        buffer_add(out, *text == '\'' ? "''" : (const char[]){*text, '\0'});
    buffer_add(out, "'");
}
