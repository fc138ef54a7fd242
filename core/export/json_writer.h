/* Writes one JSON document, indented. */
#ifndef IFP_EXPORT_JSON_WRITER_H
#define IFP_EXPORT_JSON_WRITER_H

#include "core/base/source.h"
#include "core/base/text.h"

/* Start one as {.out = buffer}. */
typedef struct Json {
    Buffer *out;
    size_t depth;
    bool has_items; /* in the innermost object or array */
} Json;

/* Each writes a member of an object, or with a NULL key an item of an array. */
void json_open(Json *json, const char *key, char bracket);
void json_close(Json *json, char bracket);
/* NULL is null. Bytes that are not UTF-8 become U+FFFD. */
void json_string(Json *json, const char *key, const char *text);
void json_number(Json *json, const char *key, size_t number);
void json_boolean(Json *json, const char *key, bool truth);
/* The members "line" and "column", which are null for nowhere. */
void json_position(Json *json, Location where);

#endif
