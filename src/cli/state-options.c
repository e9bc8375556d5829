#include "cli/state-options.h"

#include "cli/arguments.h"
#include "cli/messages.h"
#include "document/typed-state.h"
#include "formats/number.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "core/constants.h"

void
isen_state_options_add (IsenStateOptions *options, GOptionContext *context)
{
  const GOptionEntry entries[] = {
    { "p", 0, 0, G_OPTION_ARG_FILENAME, &options->p, N_("Pressure"), "HPA" },
      { "T", 0, 0, G_OPTION_ARG_FILENAME, &options->T,
        N_("Temperature in °C, or with a unit: 280K, 68F"), "TEMP" },
        { "Td", 0, 0, G_OPTION_ARG_FILENAME, &options->dew_point, N_("Dew point"), "TEMP" },
          { "rh", 0, 0, G_OPTION_ARG_FILENAME, &options->rh,
            N_("Relative humidity over liquid, instead of the dew point"), "PCT" },
            { "qv", 0, 0, G_OPTION_ARG_FILENAME, &options->qv,
              N_("Water vapour, instead of the dew point"), "G/KG" },
              { "ql", 0, 0, G_OPTION_ARG_FILENAME, &options->ql, N_("Liquid water"), "G/KG" },
                { "qi", 0, 0, G_OPTION_ARG_FILENAME, &options->qi, N_("Ice"), "G/KG" },
                  G_OPTION_ENTRY_NULL,
              };

  isen_arguments_add (context, entries);
}

void
isen_state_options_clear (IsenStateOptions *options)
{
  g_free (options->p);
  g_free (options->T);
  g_free (options->dew_point);
  g_free (options->rh);
  g_free (options->qv);
  g_free (options->ql);
  g_free (options->qi);
}

static gboolean
parse_temperature (const char *flag, const char *text, double *kelvin)
{
  g_autofree char *number = g_strdup (text);
  gsize length = strlen (number);
  int unit = length > 0 && g_ascii_isalpha (number[length - 1]) ? g_ascii_toupper (number[--length])
                                                                : 'C';

  number[length] = '\0';
  if (g_str_has_suffix (number, "°"))
    number[length - strlen ("°")] = '\0';

  double value = isen_number (number);

  if (isnan (value) || strchr ("CKF", unit) == NULL)
    return isen_refuse (_("%s takes a temperature such as 20, 293.15K or 68F, not “%s”"), flag,
                           text);
  if (unit == 'F')
    value = (value - 32) / 1.8;
  *kelvin = unit == 'K' ? value : value + ISEN_T0;
  return TRUE;
}

static gboolean
parse_scaled (const char *flag, const char *text, double most, double unit, double *si)
{
  double value = 0;
  gboolean parsed = isen_argument_number (flag, text, 0, most, &value);

  *si = value * unit;
  return parsed;
}

static gboolean
parse_humidity (const IsenStateOptions *options, IsenTypedState *typed)
{
  if ((options->dew_point != NULL) + (options->rh != NULL) + (options->qv != NULL) != 1)
    return isen_refuse (_("give the humidity with just one of --Td, --rh and --qv"));
  if (options->dew_point != NULL)
    {
      typed->measure = ISEN_HUMIDITY_DEW_POINT;
      return parse_temperature ("--Td", options->dew_point, &typed->humidity);
    }
  if (options->rh != NULL)
    {
      typed->measure = ISEN_HUMIDITY_RELATIVE;
      return parse_scaled ("--rh", options->rh, 100, 0.01, &typed->humidity);
    }
  typed->measure = ISEN_HUMIDITY_SPECIFIC;
  return parse_scaled ("--qv", options->qv, 1000, ISEN_G_PER_KG, &typed->humidity);
}

gboolean
isen_state_options_get (const IsenStateOptions *options, IsenAir *air)
{
  IsenTypedState typed = { 0 };
  g_autoptr (GError) error = NULL;

  if (options->p == NULL || options->T == NULL)
    return isen_refuse (_("a state needs --p and --T; try “%s --help”"), g_get_prgname ());
  if (!isen_argument_number ("--p", options->p, ISEN_LEAST_HPA, ISEN_MOST_HPA, &typed.p)
      || !parse_temperature ("--T", options->T, &typed.T) || !parse_humidity (options, &typed)
      || !parse_scaled ("--ql", options->ql, 1000, ISEN_G_PER_KG, &typed.ql)
      || !parse_scaled ("--qi", options->qi, 1000, ISEN_G_PER_KG, &typed.qi))
    return FALSE;
  typed.p *= ISEN_HPA;
  if (!isen_typed_state_air (&typed, air, &error))
    return isen_refuse (_("impossible state: %s"), error->message);
  if (isen_relative_humidity (air) > 1.0005)
    isen_say (_("the air is slightly supersaturated"));
  return TRUE;
}
