/* Unsaved edits are kept in a folder of the user's state, which the window locks while it lives.
 * A folder that nobody locks was left by a crash. */
#pragma once

#include "app/window.h"

void isen_autosave_add (IsenWindow *window);

/* Asks about the latest edits that were left behind, if any. */
void isen_autosave_offer_recovery (IsenWindow *window);
