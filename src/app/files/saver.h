/* Saving the document, and asking before its edits are lost. */
#pragma once

#include "app/window.h"

/* Adds the actions "save", "save-as" and "export-data", and guards the window's closing. */
void isen_saver_add (IsenWindow *window);

/* From here on the window holds another document, which was read from `file` unless that is NULL.
 * Undo does not lead back to the last one, which Save would then write over this one's file. */
void isen_saver_begin_document (IsenWindow *window, GFile *file);

typedef void (*IsenProceed) (IsenWindow *window, gpointer data);

/* Proceeds at once if no edit is unsaved, or else once the user has saved or given them up. */
void isen_saver_confirm (IsenWindow *window, IsenProceed proceed, gpointer data,
                         GDestroyNotify free);
