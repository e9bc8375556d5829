#include "core/indices/storm.h"

#include "core/air.h"
#include "core/analysis.h"
#include "core/constants.h"
#include "core/levels.h"
#include "core/profile.h"

static double
clamp (double x, double least, double most)
{
  return x < least ? least : isen_lesser (most, x);
}

/* Adding 0 turns −0 into 0. */
double
isen_significant_tornado (double cape, double lcl_height, double srh, double shear, double cin)
{
  return cape / 1500 * clamp ((2000 - lcl_height) / 1000, 0, 1) * srh / 150
             * (shear < 12.5 ? 0 : clamp (shear, 0, 30) / 20) * clamp ((200 + cin) / 150, 0, 1)
         + 0.0;
}

double
isen_supercell_composite (double cape, double srh, double shear)
{
  return cape / 1000 * srh / 50 * (shear < 10 ? 0 : clamp (shear, 0, 20) / 20) + 0.0;
}

double
isen_significant_hail (double cape, double mixing_ratio, double lapse_rate, double T500,
                       double shear, double freezing_height)
{
  double per_km = clamp (1000 * lapse_rate, 0, INFINITY);

  return cape * clamp (mixing_ratio / ISEN_G_PER_KG, 11, 13.6) * per_km
         * clamp (ISEN_T0 - T500, 5.5, INFINITY) * clamp (shear, 7, 27) / 4.2e7
         * clamp (cape / 1300, 0, 1) * clamp (per_km / 5.8, 0, 1)
         * clamp (freezing_height / 2400, 0, 1);
}

/* Between two heights above the ground. */
static IsenIndex
wind_index (const IsenProfile *profile, double value, double bottom, double top, const char *lack)
{
  lack = isen_either (lack, isen_lack_of_wind (profile, bottom, top));
  if (lack != NULL)
    return isen_index (NAN, NAN, NAN, lack);
  return isen_index (value, isen_pressure_at_height (profile, bottom),
                     isen_pressure_at_height (profile, top), NULL);
}

static IsenIndex
shear (const IsenProfile *profile, double bottom, double top, const char *lack)
{
  return wind_index (profile, isen_bulk_shear (profile, bottom, top), bottom, top, lack);
}

static IsenIndex
helicity (const IsenProfile *profile, double bottom, double top, const IsenMotion *storm,
          const char *lack)
{
  return wind_index (profile, isen_helicity (profile, bottom, top, storm->wind), bottom, top,
                     isen_either (lack, storm->note.missing));
}

static IsenMotion
motion (IsenWind wind, IsenNote note)
{
  return (IsenMotion){ wind, isen_wind_direction (wind.u, wind.v), isen_wind_speed (wind), note };
}

/* It is missing with the first of its ingredients that is, and spans all their layers. */
static IsenIndex
composite (double value, const IsenNote *cape, const IsenNote *const *others, size_t count)
{
  IsenNote note = *cape;

  for (size_t i = 0; i < count; i++)
    {
      note.missing = isen_either (note.missing, others[i]->missing);
      note.bottom = fmax (note.bottom, others[i]->bottom);
      note.top = fmin (note.top, others[i]->top);
    }

  IsenIndex index = isen_index (value, note.bottom, note.top, note.missing);

  index.note.is_lower_bound = cape->is_lower_bound && index.value > 0;
  return index;
}

/* A parcel without CAPE needs no LCL. */
static IsenIndex
tornado (const IsenAnalysis *analysis, IsenParcelKind kind, double sign, const IsenIndex *srh,
         const IsenIndex *deep_shear)
{
  const IsenConvection *lift = &analysis->parcels[kind];
  const IsenParcelNotes *notes = &analysis->parcel_notes[kind];
  const IsenNote *const others[] = { &srh->note, &deep_shear->note };

  return composite (isen_significant_tornado (
                        lift->cape, lift->cape > 0 ? notes->lcl_height.value : 0, sign * srh->value,
                        deep_shear->value, kind == ISEN_PARCEL_MIXED_LAYER ? lift->cin : 0),
                    &notes->cape, others, 2);
}

static IsenIndex
hail (const IsenProfile *profile, const IsenAnalysis *analysis, const IsenIndex *deep_shear)
{
  const IsenIndex *lapse = &analysis->instability.lapse_700_500;
  const IsenIndex *freezing = &analysis->landmarks.freezing_height;
  const IsenNote *const others[] = { &lapse->note, &freezing->note, &deep_shear->note };
  const IsenParcelKind mu = ISEN_PARCEL_MOST_UNSTABLE;

  return composite (isen_significant_hail (analysis->parcels[mu].cape,
                                           isen_mixing_ratio (&analysis->starts[mu]), lapse->value,
                                           isen_profile_temperature (profile, 500 * ISEN_HPA),
                                           deep_shear->value, freezing->value),
                    &analysis->parcel_notes[mu].cape, others, 3);
}

static void
add_effective (IsenStorm *storm, const IsenProfile *profile, const IsenAnalysis *analysis,
               double sign)
{
  const IsenInflow *inflow = &analysis->inflow;
  const IsenParcelNotes *mu = &analysis->parcel_notes[ISEN_PARCEL_MOST_UNSTABLE];
  const IsenNote *const others[] = { &storm->effective_srh.note, &storm->effective_shear.note };
  const char *lack = inflow->base.note.missing;
  double base = inflow->base_height.value;

  storm->effective_srh = helicity (profile, base, inflow->top_height.value, &storm->used, lack);
  storm->effective_shear = shear (profile, base, (base + mu->el_height.value) / 2,
                                  isen_either (lack, mu->el_height.note.missing));
  if (inflow->is_absent)
    {
      /* No inflow, no storm: whatever the wind, the helicity that it takes in is 0. */
      storm->stp_effective = storm->scp = isen_index (0, NAN, NAN, storm->used.note.missing);
      return;
    }
  storm->stp_effective = tornado (analysis, ISEN_PARCEL_MIXED_LAYER, sign, &storm->effective_srh,
                                  &storm->effective_shear);
  storm->scp = composite (
      isen_supercell_composite (analysis->parcels[ISEN_PARCEL_MOST_UNSTABLE].cape,
                                sign * storm->effective_srh.value, storm->effective_shear.value),
      &mu->cape, others, 2);
}

IsenStorm
isen_storm (const IsenProfile *profile, const IsenAnalysis *analysis, const IsenWind *chosen,
            bool southern)
{
  IsenBunkers bunkers = isen_bunkers (profile);
  double sign = southern ? -1 : 1;
  IsenStorm storm = {
    .shear_01 = shear (profile, 0, 1000, NULL),
    .shear_03 = shear (profile, 0, 3000, NULL),
    .shear_06 = shear (profile, 0, 6000, NULL),
  };

  storm.right = motion (bunkers.right, storm.shear_06.note);
  storm.left = motion (bunkers.left, storm.shear_06.note);
  storm.mean = motion (bunkers.mean, storm.shear_06.note);
  storm.used = southern ? storm.left : storm.right;
  if (chosen != NULL)
    storm.used = motion (*chosen, isen_index (chosen->u + chosen->v, NAN, NAN, NULL).note);
  storm.srh_01 = helicity (profile, 0, 1000, &storm.used, NULL);
  storm.srh_03 = helicity (profile, 0, 3000, &storm.used, NULL);
  storm.stp_fixed = tornado (analysis, ISEN_PARCEL_SURFACE, sign, &storm.srh_01, &storm.shear_06);
  storm.ship = hail (profile, analysis, &storm.shear_06);
  add_effective (&storm, profile, analysis, sign);
  return storm;
}
