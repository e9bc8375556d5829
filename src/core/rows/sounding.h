/* The rows of quantities.c that describe a sounding as a whole. */
/* clang-format off */

#define ANALYSIS(group, id, symbol, unit, decimals, meaning, source, member, note) \
  { id, symbol, unit, decimals, ISEN_ROWS_SOUNDING, meaning, source, ISEN_GROUP_##group, \
    .analysis_offset = offsetof (IsenAnalysis, member), .note_offset = offsetof (IsenAnalysis, note) }

#define INDEX(group, id, symbol, unit, decimals, meaning, source, index) \
  ANALYSIS (group, id, symbol, unit, decimals, meaning, source, index.value, index.note)

#define MOTION(prefix, name, direction_meaning, speed_meaning, member) \
  ANALYSIS (STORM_MOTION, prefix "_dir_deg", "dd_{" name "}", &DEGREE, 0, direction_meaning, "Bunkers et al. (2000)", \
            storm.member.direction, storm.member.note), \
  ANALYSIS (STORM_MOTION, prefix "_ms", "ff_{" name "}", &M_S, 1, speed_meaning, "Bunkers et al. (2000)", \
            storm.member.speed, storm.member.note)

#define PARCEL(prefix, name, kind) \
  ANALYSIS (PARCELS, prefix "_cape_Jkg", name "CAPE", &J_KG, 0, \
            N_("Convective available potential energy: the positive area between the LFC and the EL"), "", \
            parcels[kind].cape, parcel_notes[kind].cape), \
  ANALYSIS (PARCELS, prefix "_cin_Jkg", name "CIN", &J_KG, 0, \
            N_("Convective inhibition: the negative area between the start and the LFC"), "", \
            parcels[kind].cin, parcel_notes[kind].cin), \
  ANALYSIS (PARCELS, prefix "_lcl_hPa", name "LCL", &HPA, 0, \
            N_("Lifting condensation level: the parcel’s cloud base"), "", \
            parcels[kind].lcl, parcel_notes[kind].lcl), \
  ANALYSIS (PARCELS, prefix "_lfc_hPa", name "LFC", &HPA, 0, \
            N_("Level of free convection: the base of the layer of greatest net buoyancy above the LCL"), "", \
            parcels[kind].lfc, parcel_notes[kind].lfc), \
  ANALYSIS (PARCELS, prefix "_el_hPa", name "EL", &HPA, 0, \
            N_("Equilibrium level: the top of the layer of greatest net buoyancy above the LCL"), "", \
            parcels[kind].el, parcel_notes[kind].el), \
  ANALYSIS (PARCELS, prefix "_li_K", name "LI", &KELVIN, 1, \
            N_("Lifted index: density temperature of the sounding minus the parcel’s, at 500 hPa"), "", \
            parcels[kind].lifted_index, parcel_notes[kind].lifted_index), \
  ANALYSIS (PARCELS, prefix "_cape03_Jkg", name "CAPE_{0–3}", &J_KG, 0, \
            N_("The part of CAPE that lies in the lowest 3 km"), "", parcels[kind].cape_3km, parcel_notes[kind].cape_3km), \
  INDEX (PARCELS, prefix "_cape_lower_bound", name "CAPE ≥", &NUMBER, 0, \
         N_("1 when the sounding ends while the parcel is buoyant, so that CAPE is a lower bound; otherwise 0"), "", \
         parcel_notes[kind].cape_is_lower_bound), \
  ANALYSIS (PARCELS, prefix "_start_hPa", name "p_{start}", &HPA, 0, \
            N_("Pressure at which the parcel starts"), "", starts[kind].p, parcel_notes[kind].start), \
  INDEX (PARCELS, prefix "_lcl_m", name "z_{LCL}", &METRE, 0, N_("Height of the LCL above the ground"), "", parcel_notes[kind].lcl_height), \
  INDEX (PARCELS, prefix "_lfc_m", name "z_{LFC}", &METRE, 0, N_("Height of the LFC above the ground"), "", parcel_notes[kind].lfc_height), \
  INDEX (PARCELS, prefix "_el_m", name "z_{EL}", &METRE, 0, N_("Height of the EL above the ground"), "", parcel_notes[kind].el_height)

PARCEL ("sb", "SB ", ISEN_PARCEL_SURFACE),
PARCEL ("ml", "ML ", ISEN_PARCEL_MIXED_LAYER),
PARCEL ("mu", "MU ", ISEN_PARCEL_MOST_UNSTABLE),

ANALYSIS (CLOUD_TOP, "inv_base_hPa", "p_{base}", &HPA, 1,
          N_("Base of the inversion: the layer below 600 hPa in which θl rises most steeply"), "",
          inversion.base.p, inversion_notes.base),
ANALYSIS (CLOUD_TOP, "inv_top_hPa", "p_{top}", &HPA, 1, N_("Top of the inversion"), "",
          inversion.top.p, inversion_notes.top),
ANALYSIS (CLOUD_TOP, "d_theta_l_K", "Δθ_{l}", &KELVIN, 1,
          N_("Jump of liquid-water potential temperature across the inversion"), M11,
          inversion.d_theta_l, inversion_notes.jump),
ANALYSIS (CLOUD_TOP, "d_qt_gkg", "Δq_{t}", &G_KG, 1, N_("Jump of total water across the inversion"), M11,
          inversion.d_qt, inversion_notes.moist_jump),
ANALYSIS (CLOUD_TOP, "d_theta_s_K", "Δθ_{s}", &KELVIN, 1,
          N_("Jump of entropy potential temperature across the inversion"), M11,
          inversion.d_theta_s, inversion_notes.moist_jump),
ANALYSIS (CLOUD_TOP, "d_theta_s1_K", "Δθ_{s1}", &KELVIN, 1,
          N_("Jump of first-order entropy potential temperature; zero on the MIME line"), M11,
          inversion.d_theta_s1, inversion_notes.moist_jump),
ANALYSIS (CLOUD_TOP, "ctei_kappa", "κ", &NUMBER, 2,
          N_("Cloud-top entrainment parameter: under drier air, a cloud top is unstable when it exceeds k"), M11,
          inversion.kappa, inversion_notes.kappa),
ANALYSIS (CLOUD_TOP, "mean_theta_s_K", "⟨θ_{s}⟩", &KELVIN, 1,
          N_("Mean entropy potential temperature below the inversion: logarithmic, since it is entropy that adds up"),
          M11 ", appendix D", mean_theta_s, inversion_notes.mean_theta_s),
ANALYSIS (CLOUD_TOP, "d_theta_e_K", "Δθ_{e}", &KELVIN, 1,
          N_("Jump of the exact equivalent potential temperature across the inversion"), M22,
          inversion.d_theta_e, inversion_notes.moist_jump),
ANALYSIS (CLOUD_TOP, "mime_k", "k_{MIME}", &NUMBER, 2,
          N_("The k of the MIME line: the κ of an inversion across which θs1 does not change"), M11,
          inversion.mime_k, inversion_notes.mime_k),
ANALYSIS (CLOUD_TOP, "lts_K", "LTS", &KELVIN, 1,
          N_("Lower-tropospheric stability: θ at 700 hPa minus θ at the surface"), "Klein and Hartmann (1993)",
          strength.lts, inversion_notes.lts),
ANALYSIS (CLOUD_TOP, "eis_K", "EIS", &KELVIN, 1,
          N_("Estimated inversion strength: LTS, less the rise of θ along a moist adiabat from the LCL to 700 hPa"),
          "Wood and Bretherton (2006)",
          strength.eis, inversion_notes.eis),
ANALYSIS (CLOUD_TOP, "eis_entropy_K", "EIS_{s}", &KELVIN, 1,
          N_("Entropy inversion strength: the greater rise of entropy static energy, from the surface to 950 hPa or from there to 700 hPa"),
          "Marquet and Bechtold (2020)",
          strength.eis_entropy, inversion_notes.eis_entropy),

INDEX (INSTABILITY, "k_index", "K", &NUMBER, 1,
       N_("K index: the 850–500 hPa temperature difference, plus the dew point at 850 hPa, less its depression at 700 hPa"),
       "George (1960)", instability.k),
INDEX (INSTABILITY, "total_totals", "TT", &NUMBER, 1,
       N_("Total totals: temperature and dew point at 850 hPa, less twice the temperature at 500 hPa"),
       "Miller (1972)", instability.total_totals),
INDEX (INSTABILITY, "showalter_K", "SI", &KELVIN, 1,
       N_("Showalter index: the temperature at 500 hPa minus that of a parcel from 850 hPa"),
       "Showalter (1953)", instability.showalter),
INDEX (INSTABILITY, "sweat", "SWEAT", &NUMBER, 0,
       N_("Severe weather threat index, from total totals and the winds at 850 and 500 hPa"),
       "Miller (1972)", instability.sweat),
INDEX (INSTABILITY, "lapse03_Kkm", "Γ_{0–3}", &K_KM, 1,
       N_("Lapse rate of the lowest 3 km"),
       "", instability.lapse_03),
INDEX (INSTABILITY, "lapse700_500_Kkm", "Γ_{700–500}", &K_KM, 1,
       N_("Lapse rate from 700 to 500 hPa"),
       "", instability.lapse_700_500),
INDEX (INSTABILITY, "dcape_Jkg", "DCAPE", &J_KG, 0,
       N_("Downdraft CAPE: the energy of a saturated descent from the 100 hPa layer of least θ′e in the lowest 400 hPa"),
       "", dcape),

INDEX (MOISTURE_AND_LEVELS, "pw_mm", "PW", &MM, 1,
       N_("Precipitable water: the vapour in the column, as a depth of liquid"),
       "", landmarks.precipitable_water),
INDEX (MOISTURE_AND_LEVELS, "freezing_m", "z_{0 °C}", &METRE, 0,
       N_("Freezing height above the ground: the top of the lowest layer above 0 °C, or 0 without one"),
       "", landmarks.freezing_height),
INDEX (MOISTURE_AND_LEVELS, "wet_bulb_zero_m", "WBZ", &METRE, 0,
       N_("Wet-bulb-zero height above the ground: the top of the lowest layer with a wet bulb above 0 °C, or 0 without one"),
       "", landmarks.wet_bulb_zero_height),
INDEX (MOISTURE_AND_LEVELS, "ccl_hPa", "CCL", &HPA, 0,
       N_("Convective condensation level: the highest at which the surface air’s mixing ratio meets the sounding"),
       "", landmarks.ccl),
INDEX (MOISTURE_AND_LEVELS, "convective_T_C", "T_{conv}", &CELSIUS, 1,
       N_("Convective temperature: the surface temperature whose dry adiabat reaches the CCL"),
       "", landmarks.convective_temperature),
INDEX (MOISTURE_AND_LEVELS, "tropopause_hPa", "p_{trop}", &HPA, 0,
       N_("Tropopause: the lowest level above which the lapse rate stays under 2 K/km for 2 km"),
       "WMO (1957)", landmarks.tropopause),
INDEX (MOISTURE_AND_LEVELS, "tropopause_m", "z_{trop}", &METRE, 0,
       N_("Height of the tropopause above the ground"),
       "WMO (1957)", landmarks.tropopause_height),

INDEX (SHEAR, "shear01_ms", "BWD_{0–1}", &M_S, 1,
       N_("Bulk shear: the difference between the winds at 1 km and at the ground"),
       "", storm.shear_01),
INDEX (SHEAR, "shear03_ms", "BWD_{0–3}", &M_S, 1,
       N_("Bulk shear: the difference between the winds at 3 km and at the ground"),
       "", storm.shear_03),
INDEX (SHEAR, "shear06_ms", "BWD_{0–6}", &M_S, 1,
       N_("Bulk shear: the difference between the winds at 6 km and at the ground"),
       "", storm.shear_06),
INDEX (SHEAR, "shear_effective_ms", "BWD_{eff}", &M_S, 1,
       N_("Effective bulk shear: from the base of the inflow layer halfway to the most unstable parcel’s EL"),
       "Thompson et al. (2007)", storm.effective_shear),
INDEX (SHEAR, "srh01_m2s2", "SRH_{0–1}", &M2_S2, 0,
       N_("Storm-relative helicity of the lowest kilometre"),
       "", storm.srh_01),
INDEX (SHEAR, "srh03_m2s2", "SRH_{0–3}", &M2_S2, 0,
       N_("Storm-relative helicity of the lowest 3 km"),
       "", storm.srh_03),
INDEX (SHEAR, "srh_effective_m2s2", "SRH_{eff}", &M2_S2, 0,
       N_("Storm-relative helicity of the effective inflow layer"),
       "Thompson et al. (2007)", storm.effective_srh),
INDEX (SHEAR, "effective_base_hPa", "p_{eff,base}", &HPA, 0,
       N_("Base of the effective inflow layer: the first run of levels with 100 J/kg of CAPE and no more than 250 of CIN"),
       "Thompson et al. (2007)", inflow.base),
INDEX (SHEAR, "effective_top_hPa", "p_{eff,top}", &HPA, 0,
       N_("Top of the effective inflow layer"),
       "Thompson et al. (2007)", inflow.top),
INDEX (SHEAR, "effective_base_m", "z_{eff,base}", &METRE, 0,
       N_("Height of the base of the effective inflow layer above the ground"),
       "Thompson et al. (2007)", inflow.base_height),
INDEX (SHEAR, "effective_top_m", "z_{eff,top}", &METRE, 0,
       N_("Height of the top of the effective inflow layer above the ground"),
       "Thompson et al. (2007)", inflow.top_height),

MOTION ("storm", "storm", N_("Direction from which the storm comes: the one chosen, or else the right mover; south of the equator, the left"),
        N_("Speed of the storm to which helicity is relative"), used),
MOTION ("bunkers_right", "RM", N_("Direction from which a right-moving supercell comes"),
        N_("Speed of a right-moving supercell"), right),
MOTION ("bunkers_left", "LM", N_("Direction from which a left-moving supercell comes"),
        N_("Speed of a left-moving supercell"), left),
MOTION ("mean_wind06", "0–6", N_("Direction of the mean wind of the lowest 6 km"),
        N_("Speed of the mean wind of the lowest 6 km"), mean),

INDEX (COMPOSITES, "stp_fixed", "STP_{fixed}", &NUMBER, 1,
       N_("Significant tornado parameter, from the surface parcel and fixed layers"),
       "Storm Prediction Center", storm.stp_fixed),
INDEX (COMPOSITES, "stp_effective", "STP_{eff}", &NUMBER, 1,
       N_("Significant tornado parameter, from the mixed-layer parcel and the effective layer"),
       "Storm Prediction Center", storm.stp_effective),
INDEX (COMPOSITES, "scp", "SCP", &NUMBER, 1,
       N_("Supercell composite parameter, from the most unstable parcel and the effective layer"),
       "Storm Prediction Center", storm.scp),
INDEX (COMPOSITES, "ship", "SHIP", &NUMBER, 1,
       N_("Significant hail parameter"),
       "Storm Prediction Center", storm.ship),
