/* Who waits for whom: sgh ‹ sgt ×40 ‹ minus ‹ input digit 2. */
#ifndef IFP_TUI_VIEWS_WAITS_H
#define IFP_TUI_VIEWS_WAITS_H

#include "tui/model/trace.h"
#include "tui/views/view.h"

/* To fit these rows. If they are too few, it shortens the digit, and then leaves out the middle. */
Lines wait_lines(Surface rows, const Traced *traced, const Wait *wait);
/* The tick of a view that does a slice of tracing each time it is drawn, and sets `*tracing` if
 * that was not enough. */
int keep_tracing(Ui *ui, bool *tracing);

#endif
