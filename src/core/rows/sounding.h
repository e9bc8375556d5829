/* The rows of quantities.c that describe a sounding as a whole. */
/* clang-format off */

#define ANALYSIS(group, id, symbol, unit, decimals, meaning, source, member) \
  { id, symbol, unit, decimals, ISEN_ROWS_SOUNDING, meaning, source, ISEN_GROUP_##group, \
    .analysis_offset = offsetof (IsenAnalysis, member) }

#define PARCEL(prefix, name, kind) \
  ANALYSIS (PARCELS, prefix "_cape_Jkg", name "CAPE", &J_KG, 0, \
            N_("Convective available potential energy: the positive area between the LFC and the EL"), "", parcels[kind].cape), \
  ANALYSIS (PARCELS, prefix "_cin_Jkg", name "CIN", &J_KG, 0, \
            N_("Convective inhibition: the negative area between the start and the LFC"), "", parcels[kind].cin), \
  ANALYSIS (PARCELS, prefix "_lcl_hPa", name "LCL", &HPA, 0, \
            N_("Lifting condensation level: the parcel’s cloud base"), "", parcels[kind].lcl), \
  ANALYSIS (PARCELS, prefix "_lfc_hPa", name "LFC", &HPA, 0, \
            N_("Level of free convection: the base of the layer of greatest net buoyancy above the LCL"), "", parcels[kind].lfc), \
  ANALYSIS (PARCELS, prefix "_el_hPa", name "EL", &HPA, 0, \
            N_("Equilibrium level: the top of the layer of greatest net buoyancy above the LCL"), "", parcels[kind].el), \
  ANALYSIS (PARCELS, prefix "_li_K", name "LI", &KELVIN, 1, \
            N_("Lifted index: density temperature of the sounding minus the parcel’s, at 500 hPa"), "", parcels[kind].lifted_index)

PARCEL ("sb", "SB ", ISEN_PARCEL_SURFACE),
PARCEL ("ml", "ML ", ISEN_PARCEL_MIXED_LAYER),
PARCEL ("mu", "MU ", ISEN_PARCEL_MOST_UNSTABLE),

ANALYSIS (CLOUD_TOP, "inv_base_hPa", "p_{base}", &HPA, 1,
          N_("Base of the inversion: the layer below 600 hPa in which θl rises most steeply"), "", inversion.base.p),
ANALYSIS (CLOUD_TOP, "inv_top_hPa", "p_{top}", &HPA, 1, N_("Top of the inversion"), "", inversion.top.p),
ANALYSIS (CLOUD_TOP, "d_theta_l_K", "Δθ_{l}", &KELVIN, 1,
          N_("Jump of liquid-water potential temperature across the inversion"), M11, inversion.d_theta_l),
ANALYSIS (CLOUD_TOP, "d_qt_gkg", "Δq_{t}", &G_KG, 1, N_("Jump of total water across the inversion"), M11, inversion.d_qt),
ANALYSIS (CLOUD_TOP, "d_theta_s_K", "Δθ_{s}", &KELVIN, 1,
          N_("Jump of entropy potential temperature across the inversion"), M11, inversion.d_theta_s),
ANALYSIS (CLOUD_TOP, "d_theta_s1_K", "Δθ_{s1}", &KELVIN, 1,
          N_("Jump of first-order entropy potential temperature; zero on the MIME line"), M11, inversion.d_theta_s1),
ANALYSIS (CLOUD_TOP, "ctei_kappa", "κ", &NUMBER, 2,
          N_("Cloud-top entrainment parameter: under drier air, a cloud top is unstable when it exceeds k"), M11, inversion.kappa),
ANALYSIS (CLOUD_TOP, "d_theta_e_K", "Δθ_{e}", &KELVIN, 1,
          N_("Jump of the exact equivalent potential temperature across the inversion"), M22, inversion.d_theta_e),
ANALYSIS (CLOUD_TOP, "mime_k", "k_{MIME}", &NUMBER, 2,
          N_("The k of the MIME line: the κ of an inversion across which θs1 does not change"), M11, inversion.mime_k),
ANALYSIS (CLOUD_TOP, "lts_K", "LTS", &KELVIN, 1,
          N_("Lower-tropospheric stability: θ at 700 hPa minus θ at the surface"), "Klein and Hartmann (1993)", strength.lts),
ANALYSIS (CLOUD_TOP, "eis_K", "EIS", &KELVIN, 1,
          N_("Estimated inversion strength: LTS, less the rise of θ along a moist adiabat from the LCL to 700 hPa"),
          "Wood and Bretherton (2006)", strength.eis),
ANALYSIS (CLOUD_TOP, "eis_entropy_K", "EIS_{s}", &KELVIN, 1,
          N_("Entropy inversion strength: the greater rise of entropy static energy, from the surface to 950 hPa or from there to 700 hPa"),
          "Marquet and Bechtold (2020)", strength.eis_entropy),
