/* Puts the model in the state that a tour's slide describes. */
#ifndef IFP_TUI_MODEL_SLIDES_H
#define IFP_TUI_MODEL_SLIDES_H

#include "tui/model/model.h"

/* The model takes the tour over. NULL ends the present one. */
void model_set_tour(Model *model, Tour *tour);
/* False, with a message, if the slide's file can no longer be read. */
bool model_show_slide(Model *model, size_t index);
const Slide *model_slide(const Model *model);

#endif
