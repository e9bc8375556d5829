#include "formats/cleanup/heights.h"

#include "core/constants.h"
#include "core/levels.h"
#include "core/profile.h"
#include "formats/cleanup/order.h"
#include "formats/cleanup/row.h"

static IsenLevel *
level_at (const GArray *levels, guint index)
{
  return (IsenLevel *)(void *)levels->data + index;
}

static IsenAir
row_air (double p, const void *row)
{
  return isen_row_air (row, p, NULL);
}

void
isen_integrate_pressures (IsenDraft *draft)
{
  IsenAir below = { .p = NAN };
  double z = draft->elevation;

  for (guint i = 0; i < draft->rows->len; i++)
    {
      IsenRow *row = isen_draft_row (draft, i);

      if (!isen_row_has_temperature (row))
        continue;
      if (isnan (below.p))
        below = row_air (draft->surface_pressure, row);
      if (isnan (z))
        z = row->value[ISEN_FIELD_HEIGHT];
      below = isen_air_above (&below, row->value[ISEN_FIELD_HEIGHT] - z, row_air, row);
      z = row->value[ISEN_FIELD_HEIGHT];
      row->value[ISEN_FIELD_PRESSURE] = below.p;
    }
}

static void
blank_falling_heights (GArray *levels, IsenRepairs *repairs)
{
  g_autofree double *heights = g_new0 (double, levels->len);
  g_autofree gboolean *rising = g_new0 (gboolean, levels->len);
  guint count = 0;

  for (guint i = 0; i < levels->len; i++)
    if (!isnan (level_at (levels, i)->z))
      heights[count++] = level_at (levels, i)->z;
  repairs->impossible += count - isen_mark_rising (heights, count, rising);
  for (guint i = 0, given = 0; i < levels->len; i++)
    if (!isnan (level_at (levels, i)->z) && !rising[given++])
      level_at (levels, i)->z = NAN;
}

static IsenProfile *
profile_of (const GArray *levels)
{
  return isen_profile_new (level_at (levels, 0), levels->len);
}

/* Above the last temperature, where only winds go on, the air is taken as isothermal. */
static double
top_scale_height (const IsenProfile *profile)
{
  return ISEN_RD / ISEN_G * profile->levels[profile->count - 1].density_temperature;
}

void
isen_fill_heights (GArray *levels, double elevation, IsenRepairs *repairs)
{
  guint missing = 0;
  guint anchors = 0;

  blank_falling_heights (levels, repairs);
  for (guint i = 0; i < levels->len; i++)
    {
      missing += isnan (level_at (levels, i)->z) != 0;
      anchors += isnan (level_at (levels, i)->z + level_at (levels, i)->air.T) ? 0 : 1;
    }
  repairs->heights += missing;
  if (missing == 0)
    return;
  if (anchors == 0)
    level_at (levels, 0)->z = elevation;

  g_autoptr (IsenProfile) profile = profile_of (levels);

  for (guint i = 0; profile != NULL && i < levels->len; i++)
    {
      IsenLevel *level = level_at (levels, i);

      if (isnan (level->z))
        level->z = isen_profile_height (profile, level->air.p);
      if (isnan (level->z) && i > 0)
        level->z = level[-1].z + top_scale_height (profile) * log (level[-1].air.p / level->air.p);
    }
}

static int
compare_levels (gconstpointer a, gconstpointer b)
{
  double first = ((const IsenLevel *)a)->air.p;
  double second = ((const IsenLevel *)b)->air.p;

  return (first < second) - (first > second);
}

/* Sorts, and lets a level take what it lacks from a later one at the same pressure. */
static void
merge_levels (GArray *levels, IsenRepairs *repairs)
{
  guint kept = 1;

  g_array_sort (levels, compare_levels);
  for (guint i = 1; i < levels->len; i++)
    {
      IsenLevel *last = level_at (levels, kept - 1);
      const IsenLevel *level = level_at (levels, i);

      if (level->air.p < last->air.p * (1 - 1e-9))
        {
          *level_at (levels, kept++) = *level;
          continue;
        }
      if (isnan (last->air.T))
        last->air = level->air;
      if (isnan (last->u))
        *last = (IsenLevel){ last->air, last->z, level->u, level->v };
    }
  repairs->merged += levels->len - kept;
  g_array_set_size (levels, kept);
}

void
isen_insert_by_height (GArray *levels, const GArray *rows, IsenRepairs *repairs)
{
  g_autoptr (IsenProfile) profile = rows->len > 0 ? profile_of (levels) : NULL;

  if (profile == NULL)
    return;

  const IsenProfileLevel *top = &profile->levels[profile->count - 1];

  for (guint i = 0; i < rows->len; i++)
    {
      const IsenRow *row = (const IsenRow *)(const void *)rows->data + i;
      double z = row->value[ISEN_FIELD_HEIGHT];
      double p = z > top->z ? top->air.p * exp ((top->z - z) / top_scale_height (profile))
                            : isen_profile_pressure (profile, z);

      if (!(p > 0))
        {
          repairs->unplaced += isen_row_has_temperature (row) != 0;
          repairs->below_ground += !isen_row_has_temperature (row);
          continue;
        }

      IsenLevel level = { isen_row_air (row, p, repairs), z, row->value[ISEN_FIELD_WIND_U],
                          row->value[ISEN_FIELD_WIND_V] };

      g_array_append_val (levels, level);
      repairs->pressures++;
    }
  merge_levels (levels, repairs);
}
