/* What is asked of each service, and at which address. */
#pragma once

#include "formats/download/download.h"

#define ISEN_HOUR ((gint64)3600)

/* Sets the error. Returns FALSE. */
gboolean isen_download_fail (GError **error, IsenDownloadError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Translated. */
const char *isen_request_service (const IsenDownloadRequest *request);

/* The rest take a request that isen_download_check accepts. */

GUri *isen_request_uri (const IsenDownloadRequest *request);

/* The station as the service spells it, or the place as in "39.74N_104.99W". */
char *isen_request_place (const IsenDownloadRequest *request);

char *isen_request_file_name (const IsenDownloadRequest *request);

/* An HTTP or HTTPS address, or NULL. `base` may be NULL. */
GUri *isen_web_address (GUri *base, const char *text);
