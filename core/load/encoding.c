/* From the bytes of a file to its text: see source_decode in file.h. */
#include "core/load/file.h"

#include "core/base/letters.h"

#include <iconv.h>
#include <string.h>

/* Reports a fault at the end of the text that was read before it. */
static const Source *reject(Diagnostics *diagnostics, const char *path, const char *before,
                            const char *message, const char *hint) {
    const Source *source = source_new(diagnostics->arena, path, before);
    Diagnostic *fault = diagnose(diagnostics, (Location){source, source->length, 0}, "%s", message);
    diagnostic_add(diagnostics, fault, "hint", hint);
    return NULL;
}

typedef struct Survey {
    size_t characters, strays; /* beyond ASCII: well formed in UTF-8, and bytes that are not */
    const char *first_stray;
    bool strays_in_runs; /* one stands beside another byte beyond ASCII */
} Survey;

static bool is_high(char byte) {
    return (unsigned char)byte >= 0x80;
}

static Survey survey_utf8(const char *text) {
    Survey survey = {0};
    for (const char *cursor = text; *cursor;) {
        if (!is_high(*cursor)) {
            cursor++;
            continue;
        }
        const char *start = cursor;
        utf8_next(&cursor);
        if (cursor - start > 1) {
            survey.characters++;
            continue;
        }
        survey.first_stray = survey.strays++ ? survey.first_stray : start;
        survey.strays_in_runs |= is_high(*cursor) || (start > text && is_high(start[-1]));
    }
    return survey;
}

/* The text as far as it converts. `whole` tells whether that was all of it, with no NUL. */
static const char *convert(Arena *arena, const char *encoding, const char *bytes, size_t length,
                           bool *whole) {
    size_t room = 3 * length;
    char *text = arena_alloc(arena, room + 1);
    char *out = text;
    char *in = arena_copy(arena, bytes, length);
    iconv_t converter = iconv_open("UTF-8", encoding);
    *whole = false;
    if ((intptr_t)converter != -1) {
        *whole = iconv(converter, &in, &length, &out, &room) != (size_t)-1 &&
                 strlen(text) == (size_t)(out - text);
        iconv_close(converter);
    }
    return text;
}

/* A file starts with a mark or with ASCII, so UTF-16 and UTF-32 show in its first bytes. */
static const char *wide_encoding(const char *bytes, size_t length) {
    const unsigned char *start = (const unsigned char *)bytes;
    if (length < 4)
        return length == 2 && start[0] == 0xFF && start[1] == 0xFE ? "UTF-16LE" : NULL;
    if (memcmp(bytes, "\xFF\xFE\0\0", 4) == 0 || memcmp(bytes, "\0\0\xFE\xFF", 4) == 0)
        return start[0] ? "UTF-32LE" : "UTF-32BE";
    if ((start[0] == 0xFF && start[1] == 0xFE) || (start[0] && !start[1] && start[2] && !start[3]))
        return "UTF-16LE";
    if ((start[0] == 0xFE && start[1] == 0xFF) || (!start[0] && start[1] && !start[2] && start[3]))
        return "UTF-16BE";
    return NULL;
}

/* The length of the first line with its LF, if it is all printable ASCII; otherwise 0. */
static size_t plain_line(const char *text) {
    size_t length = 0;
    while (text[length] >= ' ' && text[length] <= '~')
        length++;
    return text[length] == '\n' ? length + 1 : 0;
}

static bool is_dropped(uint32_t character, const char *rest) {
    return character == 0xFEFF || character == 0x200B || (character == '\r' && *rest == '\n') ||
           (character == 0x1A && !*rest);
}

/* One kind of line end and one kind of space. */
static const char *normalise(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    for (const char *cursor = text; *cursor;) {
        const size_t plain = cursor == text || cursor[-1] == '\n' ? plain_line(cursor) : 0;
        if (plain) {
            buffer_add_bytes(&out, cursor, plain);
            cursor += plain;
            continue;
        }
        uint32_t character = utf8_next(&cursor);
        if (is_dropped(character, cursor))
            continue;
        if (character == '\r' || character == 0x85 || character == 0x2028 || character == 0x2029)
            character = '\n';
        else if (character > 0x7F && letter_is_space(character))
            character = ' ';
        buffer_add_character(&out, character);
    }
    return buffer_text(&out);
}

/* The multi-byte encodings of East Asia in which all of the text is well formed, as iconv names
 * them. The bytes do not tell which one was meant. */
static Paths eastern_encodings(Arena *arena, const char *text) {
    static const char *const names[] = {"GBK",  "SHIFT_JIS", "EUC-JP", "EUC-KR",
                                        "BIG5", "CP932",     "CP949",  "GB18030"};
    enum { FIRST_EXTENSION = 5 };
    Paths fitting = {0};
    for (size_t i = 0; i < COUNT_OF(names) && (i < FIRST_EXTENSION || !fitting.count); i++) {
        Arena scratch = {0};
        bool whole = false;
        convert(&scratch, names[i], text, strlen(text), &whole);
        arena_release(&scratch);
        if (whole)
            VECTOR_PUSH(arena, fitting, names[i]);
    }
    return fitting;
}

/* Western text has its accented letters one or two at a time, among plain ones. This finds a word
 * that starts with `least` bytes beyond ASCII, or a sign of Windows-1252 that starts no word. */
static bool has_foreign_word(const char *text, size_t least) {
    static const char repeatable[] = "\xA0\xAC\x85\x96\x97";
    static const char rare[] = "\x81\x82\x83\x88\x89\x8D\x8F\x90\x98\xA2\xA4\xA5\xA6\xA7\xA8\xA9"
                               "\xAA\xAD\xAE\xAF\xB2\xB3\xB6\xB8\xB9\xBA\xBC\xBD\xBE";
    for (const char *at = text; *at;) {
        size_t run = 0;
        while (is_high(at[run]))
            run++;
        const bool in_word = at > text && letter_starts_name((unsigned char)at[-1]);
        if ((run >= (in_word ? least + 1 : least) && strspn(at, repeatable) < run) ||
            (least == 2 && strchr(rare, *at) && (unsigned char)at[1] >= '@'))
            return true;
        at += run ? run : 1;
    }
    return false;
}

static const char *not_utf8(Arena *arena, Paths encodings) {
    Buffer out = {.arena = arena};
    buffer_add(&out, "the file is not UTF-8");
    for (size_t i = 0; i < encodings.count; i++)
        buffer_format(&out, "%s%s",
                      i == 0                    ? "; it may be in "
                      : i + 1 < encodings.count ? ", "
                                                : " or ",
                      text_equal(encodings.items[i], "SHIFT_JIS") ? "Shift JIS"
                                                                  : encodings.items[i]);
    return buffer_text(&out);
}

static const char CONVERT_IT[] = "save it as UTF-8, or convert it with iconv -f ENCODING -t UTF-8";

/* A file in which some bytes are not UTF-8. */
static const Source *decode_legacy(Diagnostics *diagnostics, const char *path, const char *bytes,
                                   Survey survey) {
    Arena *arena = diagnostics->arena;
    const char *before =
        normalise(arena, text_slice(arena, bytes, (size_t)(survey.first_stray - bytes)));
    const bool mostly_stray = survey.strays > survey.characters;
    const Paths eastern = has_foreign_word(bytes, 2) ? eastern_encodings(arena, bytes) : (Paths){0};
    /* Some characters of these encodings are well formed in UTF-8 by chance. */
    const bool is_eastern =
        eastern.count &&
        (mostly_stray || (survey.strays_in_runs && 4 * survey.strays >= survey.characters));
    const bool is_foreign = is_eastern || (mostly_stray && has_foreign_word(bytes, 4));
    bool whole = false;
    const char *western = convert(arena, "WINDOWS-1252", bytes, strlen(bytes), &whole);
    if (is_foreign && (survey.characters || !whole))
        return reject(diagnostics, path, before, not_utf8(arena, eastern), CONVERT_IT);
    if (survey.characters)
        return reject(diagnostics, path, before,
                      survey.strays == 1
                          ? "the file is UTF-8, except for the byte here"
                          : text_format(arena,
                                        "the file mixes UTF-8 with %zu bytes that are not, "
                                        "of which this is the first",
                                        survey.strays),
                      "type this character again, and save the file as UTF-8");
    if (!whole)
        return reject(diagnostics, path, normalise(arena, western),
                      "the bytes here are neither UTF-8 nor WINDOWS-1252 text", CONVERT_IT);
    const Source *source = source_new(arena, path, normalise(arena, western));
    /* It may be Windows-1252 after all, and its proofs may be sound, so it is not refused. */
    if (is_foreign) {
        const Location where = {source, strlen(before), 0};
        const char *warning = text_format(
            arena, "%s:%zu:%zu: warning: %s. It was read as Windows-1252, which may garble it: %s",
            path, location_line(where), location_column(where), not_utf8(arena, eastern),
            CONVERT_IT);
        VECTOR_PUSH(arena, diagnostics->warnings, warning);
    }
    return source;
}

const Source *source_decode(Diagnostics *diagnostics, const char *path, const char *bytes,
                            size_t length) {
    Arena *arena = diagnostics->arena;
    const char *encoding = wide_encoding(bytes, length);
    bool whole = true;
    const char *text = encoding ? convert(arena, encoding, bytes, length, &whole)
                                : text_slice(arena, bytes, length);
    if (!whole)
        return reject(diagnostics, path, normalise(arena, text),
                      text_format(arena, "the bytes here are neither UTF-8 nor %s text", encoding),
                      "save the file as plain text, in UTF-8");
    if (!encoding && strlen(text) < length)
        return reject(diagnostics, path, "", "this is a binary file, not text",
                      "save it as plain text, in UTF-8");
    const char *shift = strstr(text, "\x1B$");
    if (shift)
        return reject(diagnostics, path, text_slice(arena, text, (size_t)(shift - text)),
                      "the file is not UTF-8; it may be in ISO-2022-JP or ISO-2022-KR", CONVERT_IT);
    const Survey survey = survey_utf8(text);
    const Source *decoded = survey.strays ? decode_legacy(diagnostics, path, text, survey)
                                          : source_new(arena, path, normalise(arena, text));
    if (!decoded)
        return NULL;
    Source *source = arena_copy(arena, decoded, sizeof *decoded);
    source->saved = (Bytes){encoding ? arena_copy(arena, bytes, length) : text, length};
    source->encoding = survey.strays ? "WINDOWS-1252" : encoding;
    return source;
}

/* From UTF-8. The start is NULL if that fails. */
static Bytes encode(Arena *arena, const char *encoding, const char *text, size_t length) {
    if (!encoding)
        return (Bytes){text, length};
    size_t room = 4 * length;
    char *bytes = arena_alloc(arena, room + 1);
    char *out = bytes;
    char *in = text_slice(arena, text, length);
    iconv_t converter = iconv_open(encoding, "UTF-8");
    if ((intptr_t)converter == -1)
        return (Bytes){0};
    const bool whole = iconv(converter, &in, &length, &out, &room) == 0;
    iconv_close(converter);
    return (Bytes){whole ? bytes : NULL, (size_t)(out - bytes)};
}

/* Just past so many of the characters that normalising keeps. */
static size_t offset_after(const char *text, size_t characters) {
    const char *cursor = text;
    while (characters && *cursor) {
        const uint32_t character = utf8_next(&cursor);
        characters -= !is_dropped(character, cursor);
    }
    return (size_t)(cursor - text);
}

Bytes source_edited(Arena *arena, const Source *source, TextEdit edit) {
    const Bytes old = source->saved;
    const char *encoding = source->encoding;
    const char *text =
        encoding ? convert(arena, encoding, old.start, old.length, &(bool){false}) : old.start;
    const char *first_end = text + strcspn(text, "\r\n");
    const char *line_end = *first_end != '\r' ? "\n" : first_end[1] == '\n' ? "\r\n" : "\r";
    Buffer spelt = {.arena = arena};
    for (const char *at = edit.text; *at; at++)
        buffer_add(&spelt, *at == '\n' ? line_end : (const char[]){*at, '\0'});
    const Bytes middle = encode(arena, encoding, buffer_text(&spelt), spelt.length);
    if (!middle.start)
        return middle;
    const size_t start = encode(arena, encoding, text, offset_after(text, edit.start)).length;
    const size_t end = encode(arena, encoding, text, offset_after(text, edit.end)).length;
    Buffer out = {.arena = arena};
    buffer_add_bytes(&out, old.start, start);
    buffer_add_bytes(&out, middle.start, middle.length);
    buffer_add_bytes(&out, old.start + end, old.length - end);
    return (Bytes){buffer_text(&out), out.length};
}
