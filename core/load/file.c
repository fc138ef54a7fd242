#include "core/load/file.h"

#include "core/base/letters.h"
#include "core/base/limits.h"

#include <dirent.h>
#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* Reports a fault at the end of the text that was read before it. */
static const Source *reject(Diagnostics *diagnostics, const char *path, const char *before,
                            const char *message, const char *hint) {
    const Source *source = source_new(diagnostics->arena, path, before);
    Diagnostic *fault = diagnose(diagnostics, (Location){source, source->length, 0}, "%s", message);
    diagnostic_add(diagnostics, fault, "hint", hint);
    return NULL;
}

/* Counts the well-formed characters beyond ASCII, and finds the first stray byte. */
static const char *survey_utf8(const char *text, size_t *multibyte) {
    const char *stray = NULL;
    for (const char *cursor = text; *cursor;) {
        if ((unsigned char)*cursor < 0x80) {
            cursor++;
            continue;
        }
        const char *start = cursor;
        const uint32_t character = utf8_next(&cursor);
        if (cursor - start > 1)
            ++*multibyte;
        else if (character == REPLACEMENT_CHARACTER && !stray)
            stray = start;
    }
    return stray;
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

/* If typographic quotes enclose the rest of the line, and nothing else in it is a quote, then they
 * were meant for YAML. Returns where the closing one is. */
static const char *closing_quote(const char *text) {
    const bool is_double = text_starts_with(text, "“");
    if (!is_double && !text_starts_with(text, "‘"))
        return NULL;
    const char *closer = is_double ? "”" : "’";
    for (const char *at = text + strlen("“"); *at && !strchr(is_double ? "\"\r\n" : "'\r\n", *at);
         at++) {
        if (text_starts_with(at, is_double ? "“" : "‘"))
            break;
        if (text_starts_with(at, closer))
            return strchr("\r\n#,]}:", at[strlen(closer) + strspn(at + strlen(closer), " \t")])
                       ? at
                       : NULL;
    }
    return NULL;
}

/* The length of the first line with its LF, if it is all printable ASCII; otherwise 0. */
static size_t plain_line(const char *text) {
    size_t length = 0;
    while (text[length] >= ' ' && text[length] <= '~')
        length++;
    return text[length] == '\n' ? length + 1 : 0;
}

/* Undoes what word processors and PDFs do to YAML's own punctuation. */
static const char *normalise(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    const char *closer = NULL;
    bool in_indent = true;
    bool value_may_start = true;
    for (const char *cursor = text; *cursor;) {
        const size_t plain = cursor == text || cursor[-1] == '\n' ? plain_line(cursor) : 0;
        if (plain) {
            buffer_add_bytes(&out, cursor, plain);
            cursor += plain;
            continue;
        }
        const char *start = cursor;
        uint32_t character = utf8_next(&cursor);
        if (character == 0xFEFF || character == 0x200B || (character == '\r' && *cursor == '\n') ||
            (character == 0x1A && !*cursor))
            continue;
        if (character == '\r' || character == 0x85 || character == 0x2028 || character == 0x2029)
            character = '\n';
        else if (character > 0x7F && letter_is_space(character))
            character = ' ';
        else if (in_indent && (character == 0x2212 || character == 0x2013) &&
                 (*cursor == ' ' || text_starts_with(cursor, "\u00A0")))
            character = '-';
        else if (start == closer || (character > 0x7F && value_may_start && closing_quote(start))) {
            closer = closing_quote(start);
            character = character == 0x201C || character == 0x201D ? '"' : '\'';
        }
        in_indent = character == '\n' || (in_indent && (character == ' ' || character == '-'));
        if (character != ' ')
            value_may_start = in_indent || character == ':' || character == '[' || character == ',';
        buffer_add_character(&out, character);
    }
    return buffer_text(&out);
}

const Source *source_decode(Diagnostics *diagnostics, const char *path, const char *bytes,
                            size_t length) {
    Arena *arena = diagnostics->arena;
    const char *encoding = wide_encoding(bytes, length);
    const char *text = text_slice(arena, bytes, length);
    if (!encoding && strlen(text) < length)
        return reject(diagnostics, path, "", "this is a binary file, not text",
                      "save it as plain text, in UTF-8");
    size_t multibyte = 0;
    const char *stray = encoding ? NULL : survey_utf8(text, &multibyte);
    if (stray && multibyte)
        return reject(diagnostics, path, text_slice(arena, text, (size_t)(stray - text)),
                      "the file is UTF-8, except for the byte here",
                      "type this character again, and save the file as UTF-8");
    if (stray)
        encoding = "WINDOWS-1252";
    bool whole = true;
    if (encoding)
        text = convert(arena, encoding, bytes, length, &whole);
    if (!whole)
        return reject(diagnostics, path, normalise(arena, text),
                      text_format(arena, "the bytes here are neither UTF-8 nor %s text", encoding),
                      "save the file as plain text, in UTF-8");
    return source_new(arena, path, normalise(arena, text));
}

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
