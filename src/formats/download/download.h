/* Soundings from the services that publish them. Any thread may call any function. */
#pragma once

#include "formats/read.h"

#define ISEN_DOWNLOAD_ERROR (isen_download_error_quark ())

/* A cancelled download gives G_IO_ERROR_CANCELLED instead. */
typedef enum
{
  ISEN_DOWNLOAD_ERROR_UNSUPPORTED, /* the build has no libsoup */
  ISEN_DOWNLOAD_ERROR_REQUEST,     /* it is incomplete or impossible, and was not sent */
  ISEN_DOWNLOAD_ERROR_OFFLINE,
  ISEN_DOWNLOAD_ERROR_TIMED_OUT,
  ISEN_DOWNLOAD_ERROR_BUSY,
  ISEN_DOWNLOAD_ERROR_NO_DATA,
  ISEN_DOWNLOAD_ERROR_TOO_LARGE,
  ISEN_DOWNLOAD_ERROR_MISMATCH, /* the reply is for another place or time */
  ISEN_DOWNLOAD_ERROR_BAD_REPLY,
} IsenDownloadError;

GQuark isen_download_error_quark (void);

typedef enum
{
  ISEN_SERVICE_WYOMING,
  ISEN_SERVICE_IEM,
  ISEN_SERVICE_OPEN_METEO,
  ISEN_SERVICE_COUNT
} IsenService;

typedef struct
{
  const char *id;           /* for the command line and for settings */
  const char *name;         /* untranslated */
  const char *station_hint; /* untranslated; NULL for a service that takes a place */
  const char *base_url;
  const char *variable; /* of the environment, whose value replaces base_url */
} IsenServiceInfo;

const IsenServiceInfo *isen_service_info (IsenService service);

/* All is borrowed. After the first four members, zero gives the default. */
typedef struct
{
  IsenService service;
  const char *station; /* for a service of stations */
  IsenPlace at;        /* for a service of places */
  gint64 time;         /* ISEN_NO_TIME asks a forecast for every hour of the next days */

  gboolean high_resolution; /* Wyoming's BUFR reports */
  gboolean refresh;         /* ask the service even if the cache has a reply */
  const char *base_url;     /* scheme and host; comes before the environment variable */
  const char *cache_folder;
  double timeout; /* for one attempt [s] */

  GCancellable *cancellable;

  /* Called in the downloading thread. `attempt` counts from 1; `total` is 0 when unknown. */
  void (*progress) (guint attempt, gsize received, gsize total, gpointer data);
  gpointer progress_data;
} IsenDownloadRequest;

typedef struct
{
  GPtrArray *soundings; /* of IsenSounding; never empty */
  GBytes *bytes;        /* a file that isen_read opens as the same soundings */
  char *name;           /* a name for that file */
  gboolean from_cache;
} IsenDownload;

/* FALSE, with the sentence to show, in a build that cannot download. */
gboolean isen_download_available (GError **error);

/* FALSE, with what to correct, for a request that isen_download would not send. Does no I/O. */
gboolean isen_download_check (const IsenDownloadRequest *request, GError **error);

/* The last 00 or 12 UTC whose soundings should have reached the archives by `now`. */
gint64 isen_download_latest_launch (gint64 now);

/* Blocks until it is done or cancelled. NULL with an error that is a sentence for the user. */
IsenDownload *isen_download (const IsenDownloadRequest *request, GError **error);
void isen_download_free (IsenDownload *download);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (IsenDownload, isen_download_free)
