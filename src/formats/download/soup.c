#include "formats/download/soup.h"

#include "formats/download/request.h"

#include <glib/gi18n.h>

#if ISEN_HAVE_SOUP
static IsenSoup functions;

#define SYMBOL(name) { "soup_" #name, (void **)&functions.name },

/* Returns the cause of a failure. */
static gpointer
load (gpointer unused)
{
  static const IsenSymbol symbols[] = { ISEN_SOUP_FUNCTIONS (SYMBOL){ NULL } };
  char *cause = NULL;

  isen_load_library ((const char *[]){ "libsoup-3.0.so.0", NULL }, symbols, &cause);
  return cause;
}

const IsenSoup *
isen_soup (GError **error)
{
  static GOnce once = G_ONCE_INIT;
  const char *cause = g_once (&once, load, NULL);

  if (cause == NULL)
    return &functions;
  isen_download_fail (error, ISEN_DOWNLOAD_ERROR_UNSUPPORTED,
                      _ ("downloading needs the library libsoup 3, which cannot be loaded (%s)"),
                      cause);
  return NULL;
}
#else
const IsenSoup *
isen_soup (GError **error)
{
  isen_download_fail (
      error, ISEN_DOWNLOAD_ERROR_UNSUPPORTED, "%s",
      _ ("this build of Isentrope cannot download: it lacks the library libsoup 3"));
  return NULL;
}
#endif
