/* Writing files. */
#pragma once

#include <glib.h>

/* Writes the file whole or leaves it as it was. The error names the file. */
gboolean isen_write_file (const char *path, GBytes *bytes, GError **error);

/* Appends text as a CSV cell that no spreadsheet takes for a formula. */
void isen_append_csv_text (GString *out, const char *text);
