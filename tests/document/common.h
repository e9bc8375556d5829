#pragma once

#include "document/document.h"
#include "support/support.h"

/* On the first sounding of a file or an example. */
IsenDocument *isen_test_document (const char *name);

/* The test fails if the setting is refused. */
void isen_test_set (IsenDocument *document, const char *key, const char *text);

/* The test fails unless the XML follows the schema, which is in data/. */
void isen_test_validate (const char *xml, gsize size, const char *schema);
