#include "formats/table/columns.h"

#include "formats/failure.h"
#include "formats/number.h"

#include <glib/gi18n.h>
#include <math.h>

static IsenColumn *
column_at (const IsenColumns *columns, guint index)
{
  return (IsenColumn *)(void *)columns->all->data + index;
}

IsenColumn *
isen_columns_get (const IsenColumns *columns, int role)
{
  return columns->index[role] >= 0 ? column_at (columns, (guint)columns->index[role]) : NULL;
}

const char *
isen_columns_text (const IsenColumns *columns, int role, const IsenCells *row)
{
  return columns->index[role] >= 0 ? isen_cells_text (row, (guint)columns->index[role]) : "";
}

static int
preference (const IsenColumn *column)
{
  return column->rank + (column->unknown_unit ? 100 : 0);
}

static void
choose_columns (IsenColumns *columns)
{
  for (int role = 0; role < ISEN_ROLE_NONE; role++)
    columns->index[role] = -1;
  for (guint i = 0; i < columns->all->len; i++)
    {
      const IsenColumn *column = column_at (columns, i);
      const IsenColumn *rival
          = column->role != ISEN_ROLE_NONE ? isen_columns_get (columns, column->role) : column;

      if (rival == NULL || preference (column) < preference (rival))
        columns->index[column->role] = (int)i;
    }
}

static IsenColumn *
find_heading (const IsenColumns *columns, const char *heading)
{
  for (guint i = 0; i < columns->all->len; i++)
    if (g_ascii_strcasecmp (column_at (columns, i)->heading, heading) == 0)
      return column_at (columns, i);
  return NULL;
}

static void
reassign (IsenColumn *column, int role, const char *unit)
{
  if (column == NULL)
    return;
  column->role = role;
  column->unit = unit != NULL ? isen_unit_parse ((IsenField)role, unit) : NULL;
}

/* Headings whose meaning depends on their neighbours, each the mark of one producer. */
static void
apply_dialects (IsenColumns *columns)
{
  if (find_heading (columns, "v") == NULL)
    reassign (find_heading (columns, "u"), ISEN_FIELD_RELATIVE_HUMIDITY, NULL);
  if (find_heading (columns, "p_niv") != NULL) /* Météo-France */
    reassign (find_heading (columns, "ff"), ISEN_FIELD_WIND_SPEED, "m/s");
  if (find_heading (columns, "PRS_HWC") != NULL) /* China Meteorological Administration */
    {
      reassign (find_heading (columns, "WIN_D"), ISEN_FIELD_WIND_DIRECTION, "deg");
      reassign (find_heading (columns, "WIN_S"), ISEN_FIELD_WIND_SPEED, "m/s");
    }
  for (guint i = 0; find_heading (columns, "WindF") != NULL && i < columns->all->len;
       i++) /* Meteomodem */
    if (column_at (columns, i)->role == ISEN_ROLE_LATITUDE
        || column_at (columns, i)->role == ISEN_ROLE_LONGITUDE)
      column_at (columns, i)->unit = isen_unit_parse (ISEN_FIELD_WIND_DIRECTION, "rad");
}

IsenColumns *
isen_columns_new (const GPtrArray *headings)
{
  const guint most_columns = 1000;
  IsenColumns *columns = g_new0 (IsenColumns, 1);

  columns->all = g_array_new (FALSE, FALSE, sizeof (IsenColumn));
  g_array_set_clear_func (columns->all, isen_column_clear);
  for (guint i = 0; i < MIN (headings->len, most_columns); i++)
    {
      IsenColumn column = isen_column_parse (g_ptr_array_index (headings, i));

      g_array_append_val (columns->all, column);
    }
  apply_dialects (columns);
  choose_columns (columns);
  return columns;
}

void
isen_columns_free (IsenColumns *columns)
{
  g_array_unref (columns->all);
  g_free (columns);
}

static gboolean
has_any (const IsenColumns *columns, IsenField first, IsenField last)
{
  for (IsenField field = first; field <= last; field++)
    if (columns->index[field] >= 0)
      return TRUE;
  return FALSE;
}

gboolean
isen_columns_make_profile (const IsenColumns *columns)
{
  return has_any (columns, ISEN_FIELD_PRESSURE, ISEN_FIELD_HEIGHT)
         && has_any (columns, ISEN_FIELD_TEMPERATURE, ISEN_FIELD_THETA_L);
}

gboolean
isen_columns_check (const IsenColumns *columns, guint64 line, GError **error)
{
  if (!has_any (columns, ISEN_FIELD_PRESSURE, ISEN_FIELD_HEIGHT))
    return isen_fail (error, ISEN_READ_ERROR_NEEDS_COLUMNS, line,
                      _ ("no column is named as a pressure or a height"));
  if (!isen_columns_make_profile (columns))
    return isen_fail (error, ISEN_READ_ERROR_NEEDS_COLUMNS, line,
                      _ ("no column is named as a temperature"));

  for (guint i = 0; i < columns->all->len; i++)
    {
      const IsenColumn *column = column_at (columns, i);
      const IsenColumn *chosen
          = column->role < ISEN_FIELD_COUNT ? isen_columns_get (columns, column->role) : column;

      /* The same quantity in two units is no doubt, and nor are two kinds of height. */
      if (chosen != column && preference (chosen) == preference (column)
          && chosen->unit == column->unit && column->role != ISEN_FIELD_HEIGHT)
        return isen_fail (error, ISEN_READ_ERROR_NEEDS_COLUMNS, line,
                          _ ("the columns “%s” and “%s” name the same quantity"), chosen->heading,
                          column->heading);
    }
  return TRUE;
}

gboolean
isen_columns_is_row (const IsenColumns *columns, const IsenCells *row)
{
  int numbers = 0;
  int words = 0;

  for (int field = 0; field < ISEN_FIELD_COUNT && numbers < 3; field++)
    if (columns->index[field] >= 0)
      {
        double value;
        IsenCellKind kind
            = isen_cell_parse (isen_columns_text (columns, field, row), columns->marks, &value);

        words += kind == ISEN_CELL_TEXT;
        numbers += kind == ISEN_CELL_NUMBER || kind == ISEN_CELL_AMBIGUOUS;
      }
  return numbers > 0 && numbers >= words;
}

static gboolean
is_missing_code (IsenField field, double value)
{
  double size = fabs (value);

  /* 999.0 hPa and 999 m are real, and so are 99999 Pa and a θ of 999 K. */
  if (value > 0
      && (field == ISEN_FIELD_PRESSURE || field == ISEN_FIELD_THETA || field == ISEN_FIELD_THETA_L))
    return size >= 999999 || (size >= 9999 && size < 10000 && field != ISEN_FIELD_PRESSURE);
  if (value > 0 && field == ISEN_FIELD_HEIGHT)
    return size >= 99999 && (size < 100000 || size >= 999999);
  if (value == -99 || value == -99.9 || value == -99.99)
    return field != ISEN_FIELD_HEIGHT;
  return size >= 999;
}

gboolean
isen_columns_read (const IsenColumns *columns, const IsenCells *row, guint64 line, IsenDraft *draft,
                   GError **error)
{
  IsenRow values;

  for (IsenField field = 0; field < ISEN_FIELD_COUNT; field++)
    {
      const IsenColumn *column = isen_columns_get (columns, (int)field);
      const char *text = isen_columns_text (columns, (int)field, row);
      double value = NAN;
      IsenCellKind kind = column != NULL && !column->unknown_unit
                              ? isen_cell_parse (text, columns->marks, &value)
                              : ISEN_CELL_MISSING;

      if (kind == ISEN_CELL_TEXT || kind == ISEN_CELL_AMBIGUOUS)
        {
          g_autofree char *shown = isen_printable (text);

          return isen_fail (
              error, ISEN_READ_ERROR_MALFORMED, line,
              kind == ISEN_CELL_TEXT
                  ? _ ("“%s” in the column “%s” is not a number")
                  : _ ("“%s” in the column “%s” may have decimals or thousands after its comma"),
              shown, column->heading);
        }
      values.value[field] = is_missing_code (field, value) ? NAN : value;
    }

  IsenRow *added = isen_draft_add_row (draft, error);

  if (added != NULL)
    *added = values;
  return added != NULL;
}

/* A dew point without a unit shares the temperature's, unless it is plainly in another. */
static const IsenUnit *
infer_unit (const IsenDraft *draft, IsenField field, const IsenUnit *of_temperature)
{
  const IsenUnit *unit = isen_unit_infer (draft, field);

  if (of_temperature == NULL || unit == NULL)
    return unit;
  if (field == ISEN_FIELD_DEPRESSION)
    return isen_unit_parse (field, of_temperature->symbol);
  if ((field == ISEN_FIELD_DEW_POINT || field == ISEN_FIELD_FROST_POINT) && unit->zero != 0
      && of_temperature->zero != 0)
    return of_temperature;
  return unit;
}

/* Some producers head their depressions "Td". */
static void
doubt_dew_points (const IsenColumn *column, IsenDraft *draft)
{
  guint pairs = 0;
  guint warmer = 0;

  for (guint i = 0; i < draft->rows->len; i++)
    {
      const double *row = isen_draft_row (draft, i)->value;
      double excess = row[ISEN_FIELD_DEW_POINT] - row[ISEN_FIELD_TEMPERATURE];

      pairs += isnan (excess) ? 0 : 1;
      warmer += excess > 3;
    }
  if (warmer < 2 || warmer * 4 < pairs)
    return;
  isen_draft_drop_field (draft, ISEN_FIELD_DEW_POINT);
  isen_draft_notice (
      draft,
      _ ("the column “%s” was left out: it exceeds the temperature, so it may be a depression"),
      column->heading);
}

static gboolean
fail_for_unit (const IsenColumn *column, guint64 line, GError **error)
{
  return isen_fail (error, ISEN_READ_ERROR_NEEDS_COLUMNS, line,
                    column->unknown_unit
                        ? _ ("the unit of the column “%s” is not known")
                        : _ ("the column “%s” has no unit, and its values leave doubt"),
                    column->heading);
}

gboolean
isen_columns_finish (const IsenColumns *columns, IsenDraft *draft, GError **error)
{
  g_autoptr (GString) inferred = g_string_new (NULL);
  const IsenUnit *of_temperature = NULL;
  gboolean humid = FALSE;

  for (IsenField field = 0; field < ISEN_FIELD_COUNT; field++)
    {
      const IsenColumn *column = isen_columns_get (columns, (int)field);

      if (column == NULL || (!column->unknown_unit && !isen_draft_has (draft, field)))
        continue;

      const IsenUnit *unit = column->unit != NULL || column->unknown_unit
                                 ? column->unit
                                 : infer_unit (draft, field, of_temperature);

      if (unit == NULL && (field == ISEN_FIELD_PRESSURE || field == ISEN_FIELD_TEMPERATURE))
        return fail_for_unit (column, draft->line, error);
      if (unit == NULL)
        {
          isen_draft_drop_field (draft, field);
          isen_draft_notice (draft, _ ("the column “%s” was left out: its unit is in doubt"),
                             column->heading);
          continue;
        }
      isen_unit_apply (draft, field, unit);
      if (column->unit == NULL)
        g_string_append_printf (inferred, "%s%s [%s]", inferred->len > 0 ? ", " : "",
                                column->heading, unit->symbol);
      if (field == ISEN_FIELD_TEMPERATURE)
        of_temperature = unit;
      humid |= field >= ISEN_FIELD_DEW_POINT && field <= ISEN_FIELD_TOTAL_WATER;
    }

  if (inferred->len > 0)
    isen_draft_notice (draft, _ ("units inferred from the values: %s"), inferred->str);
  if (!humid)
    isen_draft_notice (draft, "%s", _ ("no column gives humidity"));
  if (columns->index[ISEN_FIELD_DEW_POINT] >= 0)
    doubt_dew_points (isen_columns_get (columns, ISEN_FIELD_DEW_POINT), draft);
  return TRUE;
}
