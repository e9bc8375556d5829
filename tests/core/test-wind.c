/* Shear, storm motion and helicity on hodographs whose answers are known in closed form. */
#include "core/analysis.h"
#include "core/profile.h"
#include "support/support.h"

typedef IsenWind (*Hodograph) (double height);

static const IsenPhysics PSEUDO = { ISEN_PROCESS_PSEUDO };

static IsenWind
straight (double height)
{
  return (IsenWind){ 2 + 0.005 * height, 3 };
}

/* Clockwise about (5, 0) with a radius of 10 m/s, half a turn in 6 km. */
static IsenWind
circle (double height)
{
  return (IsenWind){ 5 - 10 * cos (G_PI * height / 6000), 10 * sin (G_PI * height / 6000) };
}

static IsenWind
mirrored_circle (double height)
{
  return (IsenWind){ circle (height).u, -circle (height).v };
}

static IsenWind
uniform (double height)
{
  return (IsenWind){ 7, -4 };
}

/* The supercell's air on ground 700 m high, with two wind-only levels between each two others. */
static IsenProfile *
with_winds (Hodograph hodograph)
{
  g_autoptr (IsenProfile) air = isen_test_profile ("example:supercell");
  g_autofree IsenLevel *levels = g_new (IsenLevel, 1501);

  for (int i = 0; i < 1501; i++)
    {
      double height = 10.0 * i;
      IsenWind wind = hodograph (height);

      levels[i] = (IsenLevel){ isen_profile_air (air, isen_profile_pressure (air, height)),
                               700 + height, wind.u, wind.v };
      if (i % 3 != 0)
        levels[i].air.T = levels[i].air.qv = NAN;
    }
  return isen_profile_new (levels, 1501);
}

START_TEST (a_straight_hodograph)
{
  g_autoptr (IsenProfile) profile = with_winds (straight);
  IsenAnalysis analysis = isen_analyze (profile, &PSEUDO);
  const IsenStorm *storm = &analysis.storm;
  double el = analysis.parcel_notes[ISEN_PARCEL_MOST_UNSTABLE].el_height.value;

  assert_near (isen_wind_at_height (profile, 1234).u, 8.17, 1e-3);
  assert_near (storm->shear_01.value, 5, 1e-3);
  assert_near (storm->shear_03.value, 15, 1e-3);
  assert_near (storm->shear_06.value, 30, 1e-3);
  assert_near (storm->mean.wind.u, 17, 1e-3);
  assert_near (storm->right.wind.u, 17, 1e-3);
  assert_near (storm->right.wind.v, 3 - 7.5, 1e-9);
  assert_near (storm->left.wind.v, 3 + 7.5, 1e-9);
  assert_near (storm->mean.direction, 270 - atan2 (3, 17) / ISEN_DEGREE, 1e-3);

  /* Twice the area of the triangle between the hodograph and the storm. */
  assert_near (storm->srh_01.value, 7.5 * 5, 0.01);
  assert_near (storm->srh_03.value, 7.5 * 15, 0.01);
  assert_near (analysis.inflow.base_height.value, 0, 0);
  assert_near (storm->effective_srh.value, 7.5 * 0.005 * analysis.inflow.top_height.value, 0.01);
  assert_near (storm->effective_shear.value, 0.005 * el / 2, 1e-3);
}
END_TEST

START_TEST (a_circle_about_a_chosen_storm)
{
  g_autoptr (IsenProfile) profile = with_winds (circle);
  IsenAnalysisOptions options = { .has_storm_motion = true, .storm_motion = { 5, 0 } };
  IsenStorm storm = isen_analyze_with (profile, &PSEUDO, &options).storm;

  assert_near (storm.srh_01.value, 100 * G_PI / 6, 0.005);
  assert_near (storm.srh_03.value, 100 * G_PI / 2, 0.005);
  assert_near (storm.shear_06.value, 20, 1e-6);
  assert_near (storm.right.wind.u, 5, 1e-3);
  assert_near (storm.right.wind.v, 20 / G_PI - 7.5, 1e-3);
  assert_near (storm.used.speed, 5, 0);
}
END_TEST

START_TEST (the_south_mirrors_the_north)
{
  g_autoptr (IsenProfile) northern = with_winds (circle);
  g_autoptr (IsenProfile) southern = with_winds (mirrored_circle);
  IsenAnalysis north = isen_analyze (northern, &PSEUDO);
  IsenAnalysis south
      = isen_analyze_with (southern, &PSEUDO, &(IsenAnalysisOptions){ .latitude = -30 });

  ck_assert (north.storm.stp_fixed.value > 0 && north.storm.stp_effective.value > 0
             && north.storm.scp.value > 0);
  assert_near (south.storm.used.wind.v, -north.storm.used.wind.v, 1e-9);
  assert_near (south.storm.srh_03.value, -north.storm.srh_03.value, 1e-9);
  assert_near (south.storm.stp_fixed.value, north.storm.stp_fixed.value, 1e-9);
  assert_near (south.storm.stp_effective.value, north.storm.stp_effective.value, 1e-9);
  assert_near (south.storm.scp.value, north.storm.scp.value, 1e-9);
  assert_near (south.instability.sweat.value, north.instability.sweat.value, 1e-9);
}
END_TEST

START_TEST (without_shear_storms_drift_with_the_wind)
{
  g_autoptr (IsenProfile) profile = with_winds (uniform);
  IsenStorm storm = isen_analyze (profile, &PSEUDO).storm;

  assert_near (storm.right.wind.u, 7, 1e-9);
  assert_near (storm.left.wind.v, -4, 1e-9);
  assert_near (storm.srh_03.value, 0, 1e-9);
  assert_near (storm.scp.value, 0, 0);
}
END_TEST

START_TEST (the_composites_are_one_at_their_scales_and_respect_their_limits)
{
  assert_near (isen_significant_tornado (1500, 1000, 150, 20, -50), 1, 1e-12);
  assert_near (isen_significant_tornado (3000, 200, 300, 45, 0), 6, 1e-12);
  assert_near (isen_significant_tornado (1500, 1500, 150, 12.5, -125), 0.5 * 0.625 * 0.5, 1e-12);
  assert_near (isen_significant_tornado (1500, 1000, 150, 12.4, 0), 0, 0);
  assert_near (isen_significant_tornado (1500, 2100, 150, 20, 0), 0, 0);
  assert_near (isen_significant_tornado (1500, 1000, 150, 20, -210), 0, 0);
  assert_near (isen_supercell_composite (1000, 50, 35), 1, 1e-12);
  assert_near (isen_supercell_composite (2000, 100, 10), 2, 1e-12);
  assert_near (isen_supercell_composite (2000, 100, 9.9), 0, 0);
  assert_near (isen_significant_hail (2500, 0.012, 0.007, 263.15, 20, 4000), 1, 1e-12);
  assert_near (isen_significant_hail (2500, 0.020, 0.007, 273.15, 40, 4000),
               2500 * 13.6 * 7 * 5.5 * 27 / 4.2e7, 1e-12);
  assert_near (isen_significant_hail (650, 0.005, 0.0029, 253.15, 1, 1200),
               650 * 11 * 2.9 * 20 * 7 / 4.2e7 / 8, 1e-12);
}
END_TEST

START_TEST (the_composites_take_their_own_parcels_and_layers)
{
  g_autoptr (IsenProfile) profile = with_winds (straight);
  IsenAnalysis all = isen_analyze (profile, &PSEUDO);
  const IsenConvection *sb = &all.parcels[ISEN_PARCEL_SURFACE];
  const IsenConvection *ml = &all.parcels[ISEN_PARCEL_MIXED_LAYER];
  double mu = all.parcels[ISEN_PARCEL_MOST_UNSTABLE].cape;
  double srh = all.storm.effective_srh.value;

  assert_near (all.storm.stp_fixed.value,
               isen_significant_tornado (sb->cape, isen_profile_height (profile, sb->lcl) - 700,
                                         37.5, 30, 0),
               1e-3);
  assert_near (all.storm.stp_effective.value,
               isen_significant_tornado (ml->cape, isen_profile_height (profile, ml->lcl) - 700,
                                         srh, all.storm.effective_shear.value, ml->cin),
               1e-9);
  assert_near (all.storm.scp.value, mu / 1000 * srh / 50, 1e-9);
}
END_TEST

ISEN_TESTS (a_straight_hodograph, a_circle_about_a_chosen_storm, the_south_mirrors_the_north,
            without_shear_storms_drift_with_the_wind,
            the_composites_are_one_at_their_scales_and_respect_their_limits,
            the_composites_take_their_own_parcels_and_layers)
