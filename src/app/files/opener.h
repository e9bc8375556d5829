/* Reading into the window. Whatever fails leaves it as it was. */
#pragma once

#include "app/window.h"

/* One thing to read: a file, bytes, or else what the name stands for. */
typedef struct
{
  char *name;
  GFile *file;
  GBytes *bytes;
  double surface_pressure; /* these two are asked for when a file lacks them */
  char *columns;
} IsenOpenItem;

/* An array of IsenOpenItem that owns their members. */
GArray *isen_open_items_new (void);
void isen_open_items_add_file (GArray *items, GFile *file);
IsenInput isen_open_item_input (const IsenOpenItem *item);

/* Takes the items. With `compare` they join the open soundings instead of replacing them. */
void isen_open (IsenWindow *window, GArray *items, gboolean compare);
void isen_open_bytes (IsenWindow *window, const char *name, GBytes *bytes, gboolean compare);

/* Arguments of the command line, up to a NULL. */
void isen_open_names (IsenWindow *window, const char *const *names);
