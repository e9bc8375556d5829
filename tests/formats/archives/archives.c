#include "archives.h"

int
main (void)
{
  return test_igra () + test_bufkit () + test_gsd () + test_json () + test_open_meteo () > 0;
}
