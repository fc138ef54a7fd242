#include "core/export/json_writer.h"

static void add_quoted(Buffer *out, const char *text) {
    buffer_add(out, "\"");
    while (*text) {
        const uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\' || character == '\n')
            buffer_format(out, "\\%c", character == '\n' ? 'n' : (int)character);
        else if (character_is_control(character))
            buffer_format(out, "\\u%04x", (unsigned)character);
        else
            buffer_add_character(out, character);
    }
    buffer_add(out, "\"");
}

static void start_line(const Json *json) {
    buffer_add(json->out, "\n");
    buffer_repeat(json->out, "  ", json->depth);
}

static void start_item(Json *json, const char *key) {
    buffer_add(json->out, json->has_items ? "," : "");
    if (json->depth)
        start_line(json);
    if (key)
        buffer_format(json->out, "\"%s\": ", key);
    json->has_items = true;
}

void json_open(Json *json, const char *key, char bracket) {
    start_item(json, key);
    buffer_add_bytes(json->out, &bracket, 1);
    json->depth++;
    json->has_items = false;
}

void json_close(Json *json, char bracket) {
    json->depth--;
    if (json->has_items)
        start_line(json);
    buffer_add_bytes(json->out, &bracket, 1);
    buffer_add(json->out, json->depth ? "" : "\n");
    json->has_items = true;
}

void json_string(Json *json, const char *key, const char *text) {
    start_item(json, key);
    if (text)
        add_quoted(json->out, text);
    else
        buffer_add(json->out, "null");
}

void json_number(Json *json, const char *key, size_t number) {
    start_item(json, key);
    buffer_format(json->out, "%zu", number);
}

void json_boolean(Json *json, const char *key, bool truth) {
    start_item(json, key);
    buffer_add(json->out, truth ? "true" : "false");
}

void json_position(Json *json, Location where) {
    if (where.source) {
        json_number(json, "line", location_line(where));
        json_number(json, "column", location_column(where));
    } else {
        json_string(json, "line", NULL);
        json_string(json, "column", NULL);
    }
}
