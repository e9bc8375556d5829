/* The quantities that a grid gives, and the fields that each needs. */
#include "core/vorticity.h"
#include "formats/grid/nodes.h"

#include <glib/gi18n.h>
#include <math.h>

static const IsenUnit PVU = { "PVU", ISEN_PVU, 0 };

#define VORTICITY(name, symbol, meaning)                                                           \
  {                                                                                                \
    "pv_" name "_PVU", "PV(" symbol ")", &PVU, 3, 0, meaning, "Marquet (2022), eq. 71",            \
        ISEN_GROUP_STABILITY                                                                       \
  }

static const IsenQuantity VORTICITIES[] = {
  VORTICITY ("theta", "θ", N_ ("Ertel’s potential vorticity; 1 PVU is 10⁻⁶ K m²/kg/s")),
  VORTICITY ("theta_v", "θ_{v}", N_ ("Potential vorticity of the virtual potential temperature")),
  VORTICITY ("theta_s", "θ_{s}",
             N_ ("Potential vorticity of the entropy potential temperature; negative values point "
                 "to slantwise instability")),
  VORTICITY ("theta_e", "θ_{e}",
             N_ ("Potential vorticity of the exact equivalent potential temperature")),
  VORTICITY ("qt", "q_{t}", N_ ("Potential vorticity of total water, with g/kg in place of K")),
};

static const char *const SCALARS[G_N_ELEMENTS (VORTICITIES)]
    = { "theta_K", "theta_v_K", "theta_s_K", "theta_e_K", "qt_gkg" };

const IsenQuantity *
isen_grid_vorticities (size_t *count)
{
  *count = G_N_ELEMENTS (VORTICITIES);
  return VORTICITIES;
}

const IsenQuantity *
isen_grid_scalar_of (const IsenQuantity *quantity)
{
  for (gsize i = 0; i < G_N_ELEMENTS (VORTICITIES); i++)
    if (quantity == &VORTICITIES[i])
      return isen_quantity_find (SCALARS[i]);
  return NULL;
}

/* Whether the quantity has a value for ordinary air of which only some things are known. */
static gboolean
can_do_without (const IsenQuantity *quantity, unsigned lacking)
{
  IsenSample sample = { .level = { { 80000, 280, 0.005, 0, 0 }, 2000, 5, 5 } };

  if (lacking & ISEN_NEEDS_WATER)
    sample.level.air.qv = sample.level.air.ql = sample.level.air.qi = NAN;
  if (lacking & ISEN_NEEDS_HEIGHT)
    sample.level.z = NAN;
  if (lacking & ISEN_NEEDS_WIND)
    sample.level.u = sample.level.v = NAN;

  double without = isen_quantity_value (quantity, &sample);

  sample.level = (IsenLevel){ { 80000, 280, 0.005, 0, 0 }, 2000, 5, 5 };
  return without == isen_quantity_value (quantity, &sample);
}

const IsenQuantity *
isen_grid_quantity_find (const char *id)
{
  const IsenQuantity *quantity = isen_quantity_find (id);

  for (gsize i = 0; i < G_N_ELEMENTS (VORTICITIES); i++)
    if (g_str_equal (id, VORTICITIES[i].id))
      return &VORTICITIES[i];
  if (quantity != NULL
      && ((quantity->rows & ISEN_ROWS_STATE)
          || ((quantity->rows & ISEN_ROWS_LEVEL) && can_do_without (quantity, 0))))
    return quantity;
  return NULL;
}

const IsenQuantity *
isen_grid_quantity_require (const char *id, GError **error)
{
  const IsenQuantity *quantity = isen_grid_quantity_find (id);

  if (quantity == NULL)
    isen_fail (error, ISEN_READ_ERROR_UNSUPPORTED, 0, _ ("a grid gives no quantity “%s”"), id);
  return quantity;
}

unsigned
isen_grid_needs (const IsenQuantity *quantity)
{
  const IsenQuantity *scalar = isen_grid_scalar_of (quantity);
  unsigned needs = scalar != NULL ? ISEN_NEEDS_WIND : 0;

  for (unsigned need = 1; need < ISEN_NEEDS_ALL; need <<= 1)
    if (!can_do_without (scalar != NULL ? scalar : quantity, need))
      needs |= need;
  return needs;
}

char *
isen_grid_lacks (const IsenGrid *grid, const IsenQuantity *quantity)
{
  const IsenGridInfo *info = &grid->info;
  unsigned lacking = isen_grid_needs (quantity);

  for (guint time = 0; lacking != 0 && time < info->time_count; time++)
    for (guint level = 0; level < info->level_count; level++)
      lacking &= ~isen_grid_has (grid, time, level);
  if (lacking & ISEN_NEEDS_WIND)
    return g_strdup_printf (_ ("%s needs the wind (u and v), which the file lacks"), quantity->id);
  if (lacking & ISEN_NEEDS_WATER)
    return g_strdup_printf (_ ("%s needs the humidity, which the file lacks"), quantity->id);
  if (lacking & ISEN_NEEDS_HEIGHT)
    return g_strdup_printf (_ ("%s needs the geopotential height, which the file lacks"),
                            quantity->id);
  if (isen_grid_scalar_of (quantity) != NULL
      && (info->nx < 2 || info->ny < 2 || info->level_count < 2))
    return g_strdup_printf (_ ("%s needs at least two rows, two columns and two levels"),
                            quantity->id);
  return NULL;
}

gboolean
isen_quantity_is_vorticity (const IsenQuantity *quantity)
{
  return g_str_equal (quantity->unit->symbol, "PVU");
}
