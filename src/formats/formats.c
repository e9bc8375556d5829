#include "formats/formats.h"

/* From the most distinctive to the least: almost anything with rows of numbers is a table. */
static const IsenFormat *const FORMATS[] = {
  &isen_format_saved, &isen_format_netcdf,  &isen_format_grib,  &isen_format_bufr,
  &isen_format_mw41,  &isen_format_json,    &isen_format_html,  &isen_format_gsd,
  &isen_format_igra,  &isen_format_bufkit,  &isen_format_pecan, &isen_format_eol,
  &isen_format_spc,   &isen_format_wyoming, &isen_format_temp,  &isen_format_model_input,
  &isen_format_table,
};

const IsenFormat *
isen_format_find (const char *head, gsize size)
{
  for (gsize i = 0; i < G_N_ELEMENTS (FORMATS); i++)
    if (FORMATS[i]->sniff (head, MIN (size, ISEN_HEAD_BYTES)))
      return FORMATS[i];
  return NULL;
}
