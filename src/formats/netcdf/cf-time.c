/* Times as "hours since 1900-01-01", in the calendars of CF section 4.4. */
#include "formats/netcdf/cf.h"
#include "formats/timestamp.h"

#include <math.h>
#include <string.h>

static const double DAY = 86400;

typedef struct
{
  int year, month, day;
  double seconds; /* after that midnight, in UTC */
} Epoch;

static double
seconds_per_unit (const char *units)
{
  static const struct
  {
    const char *start;
    double seconds;
  } known[] = { { "nano", 1e-9 }, { "micro", 1e-6 }, { "milli", 1e-3 }, { "ms", 1e-3 },
                { "s", 1 },       { "min", 60 },     { "h", 3600 },     { "d", 86400 } };

  for (gsize i = 0; i < G_N_ELEMENTS (known); i++)
    if (g_ascii_strncasecmp (units, known[i].start, strlen (known[i].start)) == 0)
      return known[i].seconds;
  return NAN;
}

static double
matched (const GMatchInfo *match, int group)
{
  g_autofree char *text = g_match_info_fetch (match, group);

  return text != NULL ? g_ascii_strtod (text, NULL) : 0;
}

static gpointer
compile_pattern (gpointer unused)
{
  return g_regex_new (" since +\\(?(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
                      "(?:[T ]+(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)?)?"
                      " *(?:([+-]?)(\\d\\d?):?(\\d\\d)?)?",
                      G_REGEX_RAW, 0, NULL);
}

static gboolean
parse_epoch (const char *units, Epoch *epoch)
{
  static GOnce pattern = G_ONCE_INIT;
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_regex_match (g_once (&pattern, compile_pattern, NULL), units, 0, &match))
    return FALSE;

  g_autofree char *sign = g_match_info_fetch (match, 7);
  double zone = 3600 * matched (match, 8) + 60 * matched (match, 9);

  *epoch = (Epoch){ (int)matched (match, 1), (int)matched (match, 2), (int)matched (match, 3),
                    3600 * matched (match, 4) + 60 * matched (match, 5) + matched (match, 6) };
  epoch->seconds += g_strcmp0 (sign, "-") == 0 ? zone : -zone;
  return epoch->month >= 1 && epoch->month <= 12 && epoch->day >= 1 && epoch->day <= 31;
}

/* Days since 1970, through the Julian day number. */
static double
epoch_day (const Epoch *epoch, gboolean julian)
{
  int before_march = epoch->month <= 2;
  int year = epoch->year + 4800 - before_march;
  int month = epoch->month + 12 * before_march - 3;
  int number = epoch->day + (153 * month + 2) / 5 + 365 * year + year / 4
               + (julian ? -32083 : year / 400 - year / 100 - 32045);

  return number - 2440588;
}

static int
month_length (int month, int year_length)
{
  static const int usual[] = { 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 };

  return year_length == 360 ? 30 : usual[month - 1] + (month == 2 && year_length == 366);
}

/* Climate models' years are all of one length. A day that no real year has gives no time. */
static gint64
model_time (const Epoch *epoch, double seconds, int year_length)
{
  int whole_days = (int)floor (seconds / DAY);
  int day = epoch->year * year_length + epoch->day - 1 + whole_days;
  int month = 1;

  for (int earlier = 1; earlier < epoch->month; earlier++)
    day += month_length (earlier, year_length);

  int year = day / year_length;

  for (day %= year_length; day >= month_length (month, year_length); month++)
    day -= month_length (month, year_length);

  gint64 midnight = isen_time_from_parts (year, month, day + 1, 0, 0, 0);

  return midnight != ISEN_NO_TIME ? midnight + (gint64)(seconds - whole_days * DAY) : ISEN_NO_TIME;
}

gint64
isen_cf_time (const IsenNcVariable *variable, double value)
{
  if (variable == NULL)
    return ISEN_NO_TIME;

  const char *units = isen_nc_text (variable->attributes, "units");
  Epoch epoch;

  if (!parse_epoch (units, &epoch))
    return ISEN_NO_TIME;

  const char *calendar = isen_nc_text (variable->attributes, "calendar");

  /* Fractions of a second are dropped, but not the rounding of a fraction of a day. */
  double seconds = floor (epoch.seconds + value * seconds_per_unit (units) + 0.005);

  if (!(fabs (seconds) < 3e11))
    return ISEN_NO_TIME;
  if (g_str_equal (calendar, "noleap") || g_str_equal (calendar, "365_day"))
    return model_time (&epoch, seconds, 365);
  if (g_str_equal (calendar, "all_leap") || g_str_equal (calendar, "366_day"))
    return model_time (&epoch, seconds, 366);
  if (g_str_equal (calendar, "360_day"))
    return model_time (&epoch, seconds, 360);

  gboolean julian = epoch.year < 1583 && !g_str_equal (calendar, "proleptic_gregorian");
  double time = epoch_day (&epoch, julian) * DAY + seconds;

  /* The years 1 to 9999. */
  return time > -62135596800.0 && time < 253402300800.0 ? (gint64)time : ISEN_NO_TIME;
}
