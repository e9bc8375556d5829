/* What a service's reply means. */
#pragma once

#include "formats/download/http.h"

/* The soundings that were asked for, or NULL. ISEN_DOWNLOAD_ERROR_BUSY is worth another attempt. */
IsenDownload *isen_reply_read (const IsenDownloadRequest *request, const IsenReply *reply,
                               GError **error);
