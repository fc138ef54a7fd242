/* The user's place in the run, and its links to the proof. */
#ifndef IFP_TUI_MODEL_STEPPING_H
#define IFP_TUI_MODEL_STEPPING_H

#include "tui/model/model.h"
#include "tui/model/slots.h"

/* The positions now in view. */
Slots model_slots(Model *model);
/* The chosen position among some slots, or NULL if there are none. */
const Slot *model_chosen_slot(const Model *model, const Slots *slots);
/* The same among the slots now in view. */
const Slot *model_chosen(Model *model);
/* The step whose code is reduced next at the chosen position, or NULL. */
ProofNode *model_firing(Model *model);
/* Selects that step, if the proof is to follow it and it has moved. */
void model_follow(Model *model);
/* Selects the step that built the chosen digit, or is at work on it. False if there is none. Either
 * way it leaves a message. */
bool model_ask_why(Model *model);

void model_go_to_step(Model *model, const char *text);

#endif
