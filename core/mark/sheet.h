/* The marks of a class, as CSV or as JSON. */
#ifndef IFP_MARK_SHEET_H
#define IFP_MARK_SHEET_H

#include "core/export/json_writer.h"
#include "core/mark/answer.h"

void sheet_csv_header(Buffer *out, const ExerciseSet *set, Charset charset);
void sheet_csv_row(Buffer *out, const ExerciseSet *set, const Marked *marked, Charset charset);

/* The members that describe the set, and the object for one answer. */
void sheet_json_set(Json *json, const ExerciseSet *set);
void sheet_json_answer(Json *json, const ExerciseSet *set, const Marked *marked);

#endif
