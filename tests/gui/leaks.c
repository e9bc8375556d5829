/* Hooks of LeakSanitizer, for the leaks of GLib and GTK whose frames cannot be told from ours. */
#include "gui/driver.h"

int __lsan_is_turned_off (void);
void __sanitizer_malloc_hook (const volatile void *block, size_t size);

gboolean gui_chose_a_file;

/* GTK 4.8's file chooser leaks. */
int
__lsan_is_turned_off (void)
{
  return gui_chose_a_file;
}

/* GLib abandons its first table of 2048 quarks when it needs a larger one. */
void
__sanitizer_malloc_hook (const volatile void *block, size_t size)
{
  static const volatile void *volatile quarks;

  if (quarks == NULL && size == 2048 * sizeof (char *))
    quarks = block;
}
