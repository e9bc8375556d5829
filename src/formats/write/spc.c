/* The text format of the Storm Prediction Center, NSHARP and SHARPpy. */
#include "core/constants.h"
#include "core/levels.h"
#include "formats/timestamp.h"
#include "formats/write/writer.h"

#include <glib/gi18n.h>

static const double MISSING = -9999;

/* The last digit written of a pressure [Pa] and of a height [m]. */
static const double PRESSURE_STEP = 0.01;
static const double HEIGHT_STEP = 0.01;

/* Other programs cut the title at spaces, and take a per cent sign for a section's mark. */
static void
put_station (IsenWriter *writer)
{
  const char *station = writer->sounding->origin.station;
  g_autofree char *place = isen_sounding_place (writer->sounding);
  g_autofree char *word = g_strdelimit (g_strdup (station != NULL ? station : place), " %\"", '_');

  if (!g_str_equal (word, place))
    isen_writer_notice (writer, _ ("the format names a place in one word, so “%s” becomes “%s”"),
                        place, word);
  g_string_append_printf (writer->out, " %s", word);
}

static void
put_time (IsenWriter *writer)
{
  gint64 time = writer->sounding->origin.time;
  g_autoptr (GDateTime) moment = time != ISEN_NO_TIME ? g_date_time_new_from_unix_utc (time) : NULL;

  if (moment == NULL)
    {
      isen_writer_notice (writer, "%s",
                          _ ("the sounding has no time; other programs may need one in the title"));
      return;
    }

  int year = g_date_time_get_year (moment);
  g_autofree char *text = g_date_time_format (
      moment, isen_year_from_two_digits (year % 100) == year ? "%y%m%d/%H%M" : "%Y%m%d/%H%M");

  g_string_append_printf (writer->out, "   %s", text);
  if (g_date_time_get_second (moment) != 0)
    isen_writer_notice (writer, "%s", _ ("the format holds the time only to the minute"));
}

static void
put_title (IsenWriter *writer)
{
  const IsenOrigin *origin = &writer->sounding->origin;

  g_string_append (writer->out, "%TITLE%\n");
  put_station (writer);
  put_time (writer);
  if (!isnan (origin->latitude + origin->longitude))
    {
      g_string_append_c (writer->out, ' ');
      isen_writer_number (writer, origin->latitude, 0, 5);
      g_string_append_c (writer->out, ',');
      isen_writer_number (writer, origin->longitude, 0, 5);
    }
  g_string_append (writer->out,
                   "\n\n     LEVEL       HGHT       TEMP       DWPT       WDIR       WSPD\n"
                   "-------------------------------------------------------------------\n");
}

static void
put_level (IsenWriter *writer, const IsenLevel *level)
{
  /* SHARPpy refuses a direction of 360. */
  double direction = fmod (round (isen_wind_direction (level->u, level->v) * 100) / 100, 360);
  const struct
  {
    double value;
    int decimals;
  } cells[] = {
    { level->air.p / ISEN_HPA, 4 },
    { level->z, 2 },
    { level->air.T - ISEN_T0, 3 },
    { isen_writer_dew_point (&level->air), 3 },
    { direction, 2 },
    { hypot (level->u, level->v) / ISEN_KNOT, 2 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      gboolean known = isfinite (cells[i].value);

      isen_writer_number (writer, known ? cells[i].value : MISSING, 10,
                          known ? cells[i].decimals : 2);
      g_string_append_c (writer->out, i + 1 < G_N_ELEMENTS (cells) ? ',' : '\n');
    }
}

void
isen_write_spc (IsenWriter *writer)
{
  const IsenSounding *sounding = writer->sounding;
  double last_p = INFINITY;
  double last_z = -INFINITY;
  guint repeated = 0;
  guint dry = 0;

  put_title (writer);
  g_string_append (writer->out, "%RAW%\n");
  for (size_t i = 0; i < sounding->count; i++)
    {
      IsenLevel level = sounding->levels[i];

      /* SHARPpy refuses a file in which a pressure or a height repeats. */
      level.air.p = round (level.air.p / PRESSURE_STEP) * PRESSURE_STEP;
      level.z = fmax (round (level.z / HEIGHT_STEP) * HEIGHT_STEP, last_z + HEIGHT_STEP);
      if (level.air.p >= last_p)
        {
          repeated++;
          continue;
        }
      dry += !isnan (level.air.qv) && isnan (isen_writer_dew_point (&level.air));
      put_level (writer, &level);
      last_p = level.air.p;
      last_z = level.z;
    }
  g_string_append (writer->out, "%END%\n");
  if (sounding->origin.credit != NULL)
    g_string_append_printf (writer->out, "\nCredit: %s\n", sounding->origin.credit);

  isen_writer_notice_condensate (writer);
  ISEN_WRITER_COUNT (writer, dry, "%u level of dry air has no dew point to write",
                     "%u levels of dry air have no dew point to write");
  ISEN_WRITER_COUNT (writer, repeated, "%u level within 0.0001 hPa of another is left out",
                     "%u levels within 0.0001 hPa of another are left out");
}
