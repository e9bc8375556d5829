/* Every input that once broke a target: findings/TARGET.CAUSE. */
#include "support/support.h"
#include "targets.h"

#include <string.h>

START_TEST (findings_stay_fixed)
{
  g_autofree char *folder = isen_test_source ("tests/fuzz/findings");
  g_autoptr (GDir) findings = g_dir_open (folder, 0, NULL);
  guint count = 0;

  ck_assert_ptr_nonnull (findings);
  for (const char *name; (name = g_dir_read_name (findings)) != NULL; count++)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *target = g_strndup (name, strcspn (name, "."));
      g_autofree char *data = NULL;
      gsize size;

      /* A target that fails aborts, so the name comes first. */
      g_printerr ("%s\n", name);
      ck_assert_ptr_nonnull (isen_fuzz_find (target));
      ck_assert (g_file_get_contents (path, &data, &size, NULL));
      isen_fuzz_run (isen_fuzz_find (target), (const guint8 *)data, size);
    }
  ck_assert_uint_gt (count, 0);
}
END_TEST

ISEN_TESTS (findings_stay_fixed)
