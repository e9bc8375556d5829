/* libFuzzer's entry. ISEN_FUZZ_TARGET names the target. */
#include "targets.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput (const guint8 *data, size_t size);

int
LLVMFuzzerTestOneInput (const guint8 *data, size_t size)
{
  const IsenFuzzTarget *target = isen_fuzz_find (g_getenv ("ISEN_FUZZ_TARGET"));

  if (target == NULL)
    {
      g_printerr ("ISEN_FUZZ_TARGET must name a target of tests/fuzz/targets.c\n");
      _Exit (2);
    }
  isen_fuzz_run (target, data, size);
  return 0;
}
