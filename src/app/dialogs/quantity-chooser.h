#pragma once

#include "document/document.h"

#include <gtk/gtk.h>

/* A searchable list of the quantities that suit this key. The view follows as they are ticked. */
void isen_quantity_chooser_show (GtkWindow *parent, IsenDocument *document, const char *key);
