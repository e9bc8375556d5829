/* A target for each parser. It aborts when a result breaks what the rest of the program relies on.
 */
#pragma once

#include <glib.h>

typedef struct IsenFuzzTarget IsenFuzzTarget;

/* NULL for an unknown name. */
const IsenFuzzTarget *isen_fuzz_find (const char *name);

void isen_fuzz_run (const IsenFuzzTarget *target, const guint8 *data, gsize size);
