#include "core/mark/sheet.h"

#include <string.h>
#include <strings.h>

/* A spreadsheet would read it as a formula, a number, a date or a truth value, or drop its '. */
static bool is_misread(const char *text) {
    text += strspn(text, " ");
    return *text && (strchr("=+-@'", *text) || !text[strspn(text, "0123456789 .,:/%$()+-eE")] ||
                     strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0);
}

/* One field as in RFC 4180, on one line. Where ; separates fields, what follows one is text too. */
static void add_field(Buffer *out, const char *text, Charset charset) {
    text = text_visible(out->arena, text, charset);
    const char *quote = strpbrk(text, ",;\"") ? "\"" : "";
    buffer_format(out, "%s%s", quote, is_misread(text) ? "'" : "");
    for (; *text; text++) {
        buffer_add_bytes(out, text, 1);
        if (*text == '"')
            buffer_add(out, "\"");
        else if (*text == ';' && strspn(text + 1 + strspn(text + 1, " \""), "=+-@"))
            buffer_add(out, "'");
    }
    buffer_add(out, quote);
}

void sheet_csv_header(Buffer *out, const ExerciseSet *set, Charset charset) {
    static const char *const taken[] = {"file", "marks", "out_of", "reasons", "remarks"};
    buffer_add(out, "file,marks,out_of,");
    for (size_t i = 0; i < set->exercises.count; i++) {
        const char *name = set->exercises.items[i].name;
        for (size_t k = 0; k < COUNT_OF(taken); k++)
            if (text_equal(name, taken[k]))
                name = text_format(out->arena, "%s (exercise)", name);
        add_field(out, name, charset);
        buffer_add(out, ",");
    }
    buffer_add(out, "reasons,remarks\n");
}

void sheet_csv_row(Buffer *out, const ExerciseSet *set, const Marked *marked, Charset charset) {
    Buffer reasons = {.arena = out->arena};
    Buffer remarks = {.arena = out->arena};
    add_field(out, marked->path, charset);
    buffer_format(out, ",%zu,%zu,", marked->marks, set->out_of);
    for (size_t i = 0; i < set->exercises.count; i++) {
        const Grade *grade = &marked->grades[i];
        buffer_format(out, "%zu,", grade->marks);
        if (grade->reason)
            buffer_format(&reasons, "%s%s: %s", reasons.length ? " | " : "",
                          set->exercises.items[i].name, grade->reason);
    }
    for (size_t i = 0; i < marked->remarks.count; i++)
        buffer_format(&remarks, "%s%s", i ? " | " : "", marked->remarks.items[i]);
    add_field(out, marked->fault ? marked->fault : buffer_text(&reasons), charset);
    buffer_add(out, ",");
    add_field(out, buffer_text(&remarks), charset);
    buffer_add(out, "\n");
}

void sheet_json_set(Json *json, const ExerciseSet *set) {
    json_number(json, "ifp", FORMAT_VERSION);
    json_string(json, "set", set->whole->main->source->path);
    json_number(json, "out_of", set->out_of);
}

void sheet_json_answer(Json *json, const ExerciseSet *set, const Marked *marked) {
    static const char *const outcomes[] = {
        [OUTCOME_MISSING] = "missing", [OUTCOME_CHECKED] = "checked", [OUTCOME_OPEN] = "open",
        [OUTCOME_FAULTY] = "faulty",   [OUTCOME_BLOCKED] = "blocked", [OUTCOME_CHANGED] = "changed",
        [OUTCOME_UNREAD] = "unread"};
    json_open(json, NULL, '{');
    json_string(json, "file", marked->path);
    json_number(json, "marks", marked->marks);
    json_number(json, "out_of", set->out_of);
    json_string(json, "error", marked->fault);
    json_open(json, "exercises", '[');
    for (size_t i = 0; i < set->exercises.count; i++) {
        const Grade *grade = &marked->grades[i];
        json_open(json, NULL, '{');
        json_string(json, "name", set->exercises.items[i].name);
        json_number(json, "marks", grade->marks);
        json_number(json, "out_of", set->exercises.items[i].marks);
        json_string(json, "status", outcomes[grade->outcome]);
        json_string(json, "reason", grade->reason);
        json_close(json, '}');
    }
    json_close(json, ']');
    json_open(json, "remarks", '[');
    for (size_t i = 0; i < marked->remarks.count; i++)
        json_string(json, NULL, marked->remarks.items[i]);
    json_close(json, ']');
    json_close(json, '}');
}
