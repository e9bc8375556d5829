/* A job's result on a plot, and the words that go with it. */
#pragma once

#include "diagram/plot.h"
#include "document/fields.h"

/* The first member of a diagram's state. */
typedef struct
{
  IsenJobAnswer *answer;
  char *excuse;
} IsenShown;

/* Gives the plot the state and takes the answer. Returns its result, or NULL with an excuse. */
gconstpointer isen_shown_prepare (IsenPlot *plot, IsenShown *state, IsenJobAnswer *answer);

/* `what`, then the time of the grid if there is one, and a mark while a newer result is on its way.
 */
void isen_shown_subtitle (IsenPlot *plot, const char *what, const IsenGrid *grid, guint time);

/* A job's excuse or notice as rich text, with a capital and a full stop. */
char *isen_shown_sentence (const char *clause);
