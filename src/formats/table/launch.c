#include "formats/table/launch.h"

#include "formats/failure.h"
#include "formats/number.h"
#include "formats/table/preamble.h"
#include "formats/timestamp.h"

#include <math.h>
#include <string.h>

void
isen_launch_reset (IsenLaunch *launch)
{
  g_free (launch->time);
  g_free (launch->label);
  *launch = (IsenLaunch){ .first = NAN, .last = NAN };
}

static gint64
parse_time (const char *text)
{
  /* A spreadsheet's 2.02E+13 is no date. */
  return isen_cell_mark (text) != ISEN_MARK_UNKNOWN ? ISEN_NO_TIME : isen_time_parse (text);
}

/* 12:00, 12h00, 12Z, 1200 or 12, and not the seconds since the release. */
static gboolean
is_clock (const char *text)
{
  gsize digits = strspn (text, "0123456789");

  return text[digits] == '\0' ? digits == 2 || digits == 4
                              : digits > 0 && strchr (":hHzZ U", text[digits]) != NULL;
}

static char *
time_text (const IsenColumns *columns, const IsenCells *row)
{
  const char *hour = isen_columns_text (columns, ISEN_ROLE_HOUR, row);
  const char *clock = isen_columns_text (columns, ISEN_ROLE_TIME, row);
  GString *text = g_string_new (isen_columns_text (columns, ISEN_ROLE_DATE, row));

  if (text->len == 0 && columns->index[ISEN_ROLE_YEAR] >= 0)
    g_string_printf (text, "%s-%s-%s", isen_columns_text (columns, ISEN_ROLE_YEAR, row),
                     isen_columns_text (columns, ISEN_ROLE_MONTH, row),
                     isen_columns_text (columns, ISEN_ROLE_DAY, row));
  if (text->len == 0)
    g_string_assign (text, clock);
  else if (strchr (text->str, ':') == NULL && (*hour != '\0' || is_clock (clock)))
    g_string_append_printf (text, " %s", *hour != '\0' ? hour : clock);
  return g_string_free (text, FALSE);
}

/* Whether the text was meant as a date. A column "TimeUTC" may hold only the clock. */
static gboolean
has_date (const IsenColumns *columns, const IsenCells *row, const char *time)
{
  return strchr (time, '/') != NULL
         || (g_ascii_isdigit (*time) && strchr (time, '-') != NULL && strchr (time, ':') != NULL)
         || (*isen_columns_text (columns, ISEN_ROLE_DATE, row) != '\0' && !is_clock (time));
}

static gboolean
has_labels (const IsenColumns *columns)
{
  for (int role = ISEN_ROLE_DATE; role <= ISEN_ROLE_LAUNCH; role++)
    if (columns->index[role] >= 0)
      return TRUE;
  return FALSE;
}

static char *
label_of (const IsenColumns *columns, const IsenCells *row, const char *time)
{
  return g_strjoin (" ", time, isen_columns_text (columns, ISEN_ROLE_HOUR, row),
                    isen_columns_text (columns, ISEN_ROLE_LAUNCH, row), NULL);
}

static double
angle_of (const IsenColumns *columns, int role, const IsenCells *row)
{
  const IsenColumn *column = isen_columns_get (columns, role);
  double value
      = column != NULL ? isen_preamble_angle (isen_columns_text (columns, role, row)) : NAN;

  return column != NULL && column->unit != NULL ? isen_unit_to_si (column->unit, value) : value;
}

static double
vertical_of (const IsenColumns *columns, const IsenCells *row)
{
  return isen_columns_value (
      columns, columns->index[ISEN_FIELD_PRESSURE] >= 0 ? ISEN_FIELD_PRESSURE : ISEN_FIELD_HEIGHT,
      row);
}

void
isen_launch_follow (IsenLaunch *launch, const IsenColumns *columns, const IsenCells *row,
                    IsenDraft *draft)
{
  IsenOrigin *origin = &draft->origin;
  double vertical = vertical_of (columns, row);
  gboolean is_first = launch->label == NULL;

  if (is_first || has_labels (columns))
    {
      g_autofree char *last_label = launch->label;

      g_free (launch->time);
      launch->time = time_text (columns, row);
      launch->label = label_of (columns, row, launch->time);
      launch->labels_differ |= !is_first && !g_str_equal (last_label, launch->label);
    }
  launch->first = isnan (launch->first) ? vertical : launch->first;
  launch->last = isnan (vertical) ? launch->last : vertical;

  if (is_first)
    {
      origin->time = parse_time (launch->time);
      if (origin->time == ISEN_NO_TIME && has_date (columns, row, launch->time))
        isen_preamble_doubt_date (launch->time, draft);
    }
  if (origin->station == NULL && columns->index[ISEN_ROLE_STATION] >= 0)
    isen_origin_set_text (&origin->station, isen_columns_text (columns, ISEN_ROLE_STATION, row));
  if (isnan (origin->latitude + origin->longitude) && columns->index[ISEN_ROLE_LATITUDE] >= 0)
    {
      origin->latitude = angle_of (columns, ISEN_ROLE_LATITUDE, row);
      origin->longitude = angle_of (columns, ISEN_ROLE_LONGITUDE, row);
    }
}

/* Launches are told apart by their station; or, where the vertical starts over, by a label that had
 * not changed before or a time that leaps. */
gboolean
isen_launch_is_over (const IsenLaunch *launch, const IsenColumns *columns, const IsenCells *row,
                     const IsenDraft *draft)
{
  const gint64 least_gap = 600; /* [s] */
  const char *station = isen_columns_text (columns, ISEN_ROLE_STATION, row);
  g_autofree char *printable = *station != '\0' ? isen_printable (station) : NULL;
  double span = launch->first - launch->last;

  if (printable != NULL && draft->origin.station != NULL
      && !g_str_equal (printable, draft->origin.station))
    return TRUE;
  if (span == 0 || !((vertical_of (columns, row) - launch->last) / span > 0.5))
    return FALSE;

  g_autofree char *time = time_text (columns, row);
  g_autofree char *label = label_of (columns, row, time);
  gint64 now = parse_time (time);
  gint64 before = parse_time (launch->time);

  if (!launch->labels_differ)
    return !g_str_equal (label, launch->label);
  return now != ISEN_NO_TIME && before != ISEN_NO_TIME && ABS (now - before) >= least_gap;
}
