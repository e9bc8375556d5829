#include "formats/download/soup.h"

#include "formats/download/request.h"

#include <glib/gi18n.h>

#if ISEN_HAVE_SOUP
#include <dlfcn.h>

static IsenSoup functions;

#define ENTRY(name) { "soup_" #name, (void **)&functions.name },

static const struct
{
  const char *name;
  void **address;
} ENTRIES[] = { ISEN_SOUP_FUNCTIONS (ENTRY) };

/* Returns the cause of a failure. The library registers types, so it is never unloaded. */
static gpointer
load (gpointer unused)
{
  void *library = dlopen ("libsoup-3.0.so.0", RTLD_LAZY);

  if (library == NULL)
    return g_strdup (dlerror ());
  for (gsize i = 0; i < G_N_ELEMENTS (ENTRIES); i++)
    {
      *ENTRIES[i].address = dlsym (library, ENTRIES[i].name);
      if (*ENTRIES[i].address == NULL)
        return g_strdup (dlerror ());
    }
  return NULL;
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
