/* From a table's values as written to SI. */
#include "formats/failure.h"
#include "formats/table/columns.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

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

/* Whether the profile rests on this field, those before it having been settled. */
static gboolean
is_essential (const IsenDraft *draft, IsenField field)
{
  switch (field)
    {
    case ISEN_FIELD_HEIGHT:
      return !isen_draft_has (draft, ISEN_FIELD_PRESSURE);
    case ISEN_FIELD_THETA:
    case ISEN_FIELD_THETA_L:
      return !isen_draft_has (draft, ISEN_FIELD_TEMPERATURE);
    default:
      return field == ISEN_FIELD_PRESSURE || field == ISEN_FIELD_TEMPERATURE;
    }
}

static void
notice_no_humidity (const IsenColumns *columns, IsenDraft *draft)
{
  const gsize longest = 200;
  g_autoptr (GString) unknown = g_string_new (NULL);

  for (guint i = 0; i < columns->all->len && unknown->len < longest; i++)
    {
      const IsenColumn *column = (const IsenColumn *)(void *)columns->all->data + i;

      if (column->role == ISEN_ROLE_NONE && column->heading[strspn (column->heading, "-")] != '\0')
        g_string_append_printf (unknown, "%s%s", unknown->len > 0 ? ", " : "", column->heading);
    }
  if (unknown->len > 0)
    isen_draft_notice (
        draft, _ ("no column gives humidity; these headings are unknown, or need a unit: %s"),
        unknown->str);
  else
    isen_draft_notice (draft, "%s", _ ("no column gives humidity"));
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

      if (unit == NULL && is_essential (draft, field))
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
    notice_no_humidity (columns, draft);
  if (columns->index[ISEN_FIELD_DEW_POINT] >= 0)
    doubt_dew_points (isen_columns_get (columns, ISEN_FIELD_DEW_POINT), draft);
  return TRUE;
}
