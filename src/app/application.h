#pragma once

#include <gio/gio.h>

/* Each run is a process with a window of its own, so that one cannot take another's edits down. */
GApplication *isen_application_new (void);
