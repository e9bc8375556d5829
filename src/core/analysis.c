#include "core/analysis.h"

#include "core/constants.h"
#include "core/indices/downdraft.h"
#include "core/profile.h"
#include "core/translatable.h"

static IsenNote
note (double value, double bottom, double top, const char *lack)
{
  return isen_index (value, bottom, top, lack).note;
}

static IsenParcelNotes
parcel_notes (const IsenProfile *profile, const IsenAir *start, const IsenConvection *lift)
{
  double surface = isen_parcel_surface (profile).p;
  const char *lack = isnan (start->p) ? isen_lack_of_humidity (profile, surface,
                                                               surface - ISEN_MIXED_LAYER_DEPTH)
                                      : NULL;
  const char *no_lcl = isen_either (
      lack, isnan (lift->lcl) ? N_ ("The parcel is dry, and never condenses.") : NULL);
  const char *no_lfc = isen_either (
      lack, isnan (lift->lfc)
                ? N_ ("The parcel is not buoyant above its LCL anywhere in the sounding.")
                : NULL);
  const char *no_el = isen_either (
      no_lfc, isnan (lift->el) ? N_ ("The sounding ends while the parcel is buoyant.") : NULL);
  double p_3km = isen_profile_pressure (profile, profile->levels[0].z + 3000);
  IsenParcelNotes notes = {
    .start = note (start->p, start->p, start->p, lack),
    .cape = note (lift->cape, lift->lfc,
                  no_lfc == NULL ? fmax (lift->el, isen_profile_top (profile)) : NAN, lack),
    .cin = note (lift->cin, no_lfc == NULL ? start->p : NAN, lift->lfc, lack),
    .lcl = note (lift->lcl, lift->lcl, lift->lcl, no_lcl),
    .lfc = note (lift->lfc, lift->lfc, lift->lfc, no_lfc),
    .el = note (lift->el, lift->el, lift->el, no_el),
    .lifted_index
    = note (lift->lifted_index, 500 * ISEN_HPA, 500 * ISEN_HPA,
            isen_either (lack, isen_lack_of_temperature (profile, 500 * ISEN_HPA, 500 * ISEN_HPA))),
    .cape_3km = note (lift->cape_3km, isen_profile_bottom (profile), p_3km,
                      isen_either (lack, isen_lack_of_temperature (profile, p_3km, p_3km))),
    .lcl_height = isen_index_height (profile, lift->lcl, no_lcl),
    .lfc_height = isen_index_height (profile, lift->lfc, no_lfc),
    .el_height = isen_index_height (profile, lift->el, no_el),
  };

  notes.cape.is_lower_bound = lift->cape_is_lower_bound;
  notes.cape_is_lower_bound = isen_index (lift->cape_is_lower_bound, notes.cape.bottom,
                                          notes.cape.top, notes.cape.missing);
  return notes;
}

static void
add_parcels (IsenAnalysis *analysis, const IsenProfile *profile, const IsenPhysics *physics)
{
  for (IsenParcelKind kind = 0; kind < ISEN_PARCEL_CUSTOM; kind++)
    {
      analysis->starts[kind] = isen_parcel_of_kind (profile, kind);

      /* The most unstable parcel is often the surface's, and with ice or entrainment a lift is
       * slow. */
      if (kind == ISEN_PARCEL_MOST_UNSTABLE
          && analysis->starts[kind].p == analysis->starts[ISEN_PARCEL_SURFACE].p)
        {
          analysis->parcels[kind] = analysis->parcels[ISEN_PARCEL_SURFACE];
          analysis->parcel_notes[kind] = analysis->parcel_notes[ISEN_PARCEL_SURFACE];
          continue;
        }
      analysis->parcels[kind] = isen_parcel_lift (profile, &analysis->starts[kind], physics);
      analysis->parcel_notes[kind]
          = parcel_notes (profile, &analysis->starts[kind], &analysis->parcels[kind]);
    }
}

static void
add_strength (IsenAnalysis *analysis, const IsenProfile *profile)
{
  const double top = 700 * ISEN_HPA;
  double ground = isen_profile_bottom (profile);
  IsenInversionStrength strength = isen_inversion_strength (profile);
  IsenInversionNotes *notes = &analysis->inversion_notes;

  analysis->strength = strength;
  notes->lts = note (strength.lts, ground, top, isen_lack_of_temperature (profile, top, top));
  notes->eis = note (
      strength.eis, ground, top,
      isen_either (notes->lts.missing,
                   isnan (strength.eis) ? isen_lack_of_humidity (profile, top, top) : NULL));
  notes->eis_entropy = note (strength.eis_entropy, ground, top,
                             isen_lack_of_humidity (profile, 950 * ISEN_HPA, top));
}

void
isen_analysis_update_inversion (IsenAnalysis *analysis, const IsenProfile *profile,
                                const IsenAnalysisOptions *options)
{
  bool chosen = options->inversion_base > 0 && options->inversion_top > 0;
  IsenInversion inversion
      = chosen ? isen_inversion_at (profile, options->inversion_base, options->inversion_top)
               : isen_inversion_find (profile);
  IsenInversionNotes *notes = &analysis->inversion_notes;
  double base = inversion.base.p;
  double top = inversion.top.p;
  const char *lack = NULL;

  if (isnan (base + top))
    {
      IsenAir missing = isen_profile_air (profile, NAN);

      inversion = isen_inversion_between (&missing, &missing);
      lack = chosen ? N_ ("The chosen inversion lies outside the sounding.")
                    : N_ ("The sounding has no inversion below 600 hPa.");
    }

  const char *dry = isen_either (lack, isen_lack_of_humidity (profile, base, top));

  analysis->inversion = inversion;
  notes->base = note (base, base, base, lack);
  notes->top = note (top, top, top, lack);
  notes->jump = note (inversion.d_theta_l, base, top, lack);
  notes->mime_k = note (inversion.mime_k, base, base, lack);
  notes->moist_jump = note (inversion.d_qt, base, top, dry);
  analysis->mean_theta_s = isen_profile_mean_theta_s (profile, isen_profile_bottom (profile), base);
  notes->mean_theta_s
      = note (analysis->mean_theta_s, isen_profile_bottom (profile), base,
              isen_either (notes->base.missing,
                           isen_lack_of_humidity (profile, isen_profile_bottom (profile), base)));
  notes->kappa
      = note (inversion.kappa, base, top,
              isen_either (dry, inversion.d_qt == 0
                                    ? N_ ("Total water does not change across the inversion.")
                                    : NULL));
}

void
isen_analysis_update_storm (IsenAnalysis *analysis, const IsenProfile *profile,
                            const IsenAnalysisOptions *options)
{
  analysis->storm
      = isen_storm (profile, analysis, options->has_storm_motion ? &options->storm_motion : NULL,
                    options->latitude < 0);
}

IsenAnalysis
isen_analyze_with (const IsenProfile *profile, const IsenPhysics *physics,
                   const IsenAnalysisOptions *options)
{
  static const IsenAnalysisOptions defaults = { 0 };
  bool wobus = physics->properties == ISEN_PROPERTIES_WOBUS;
  IsenAnalysis analysis;

  if (options == NULL)
    options = &defaults;
  add_parcels (&analysis, profile, physics);
  add_strength (&analysis, profile);
  isen_analysis_update_inversion (&analysis, profile, options);
  analysis.instability = isen_instability (profile, wobus, options->latitude < 0);
  analysis.dcape = isen_downdraft_cape (profile, wobus);
  analysis.landmarks = isen_landmarks (profile);
  analysis.inflow = isen_effective_inflow (profile, physics);
  isen_analysis_update_storm (&analysis, profile, options);
  return analysis;
}

IsenAnalysis
isen_analyze (const IsenProfile *profile, const IsenPhysics *physics)
{
  return isen_analyze_with (profile, physics, NULL);
}
