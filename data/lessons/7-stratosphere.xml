<?xml version="1.0" encoding="UTF-8"?>
<lesson version="1">
  <title>θ in the stratosphere</title>
  <summary>What potential temperature means high up, and where its usual formula fails.</summary>
  <step>
    <title>Cold air that is really warm</title>
    <text>
      At the tropopause of the standard atmosphere the air is at {start.T_C}. Bring it down to
      1000 hPa without exchanging heat, and compression warms it to {parcel.T_C}. That is its
      potential temperature θ, {start.theta_K}. An airliner has to cool the outside air that it
      compresses for the cabin.
    </text>
    <sounding example="standard"/>
    <set key="process" value="reversible"/>
    <set key="areas" value="no"/>
    <set key="wind" value="no"/>
    <set key="iso-theta-s" value="no"/>
    <set key="iso-theta-w" value="no"/>
    <set key="mixing-ratio" value="no"/>
    <set key="diagram" value="emagram"/>
    <set key="zoom-diagram" value="-115, -4, 70, 104"/>
    <set key="view" value="profiles"/>
    <set key="zoom-profiles" value="0, -500, 1, 20000"/>
    <set key="profiles" value="T_C;theta_K"/>
    <set key="parcel-pressure" value="{sounding.tropopause_hPa}"/>
    <set key="start" value="{sounding.p_hPa}, {sounding.T_C}, 0, 0, 0"/>
    <set key="parcel" value="custom"/>
    <set key="parcel-pressure" value="1000 hPa"/>
    <check that="parcel.T_C" least="55" most="62"/>
  </step>
  <step>
    <title>A stack of isentropes</title>
    <text>
      Above the tropopause the temperature stops falling, so θ climbs fast. Lift the same air to
      {parcel.p_hPa} and it is {sounding.T_C - parcel.T_C} colder than its surroundings, and falls
      back. Stratospheric air therefore slides along surfaces of equal θ for weeks, and θ serves as
      a vertical coordinate.
    </text>
    <set key="parcel-pressure" value="100 hPa"/>
    <check that="sounding.T_C - parcel.T_C" least="30"/>
  </step>
  <step>
    <title>A hidden assumption</title>
    <text>
      This air is at {start.p_hPa}, {start.z_m:0} up, and its θ is {start.theta_K:0}. So on its way to
      1000 hPa it would become red hot. The usual formula for θ takes the specific heat
      c_{p} as constant over that whole journey. But hot molecules also vibrate, and c_{p} is then
      more than a tenth greater.
    </text>
    <set key="zoom-diagram" value="-110, -8, 40, 280"/>
    <set key="zoom-profiles" value="0, -1000, 1, 51000"/>
    <set key="parcel-pressure" value="5 hPa"/>
    <set key="start" value="5 hPa, {sounding.T_C}, 0, 0, 0"/>
    <check that="start.theta_K" least="1000"/>
    <set key="parcel-pressure" value="1000 hPa"/>
    <check that="parcel.cp_dry_JkgK / start.cp_dry_JkgK" least="1.1" most="1.2"/>
    <set key="parcel-pressure" value="5 hPa"/>
  </step>
  <step>
    <title>The reference potential temperature</title>
    <text>
      Baumgartner and others (2020) followed the same compression with the real c_{p}(T), and called
      the result θ_{ref}. Air with a greater specific heat warms less, so θ_{ref} is the lower of the
      two. Here it is {start.theta_ref_K:0}, which is {start.theta_K - start.theta_ref_K:0} below θ.
    </text>
    <set key="profiles" value="theta_K,theta_ref_K"/>
    <check that="start.theta_K - start.theta_ref_K" least="10"/>
  </step>
  <step>
    <title>When it matters</title>
    <text>
      In the troposphere the two agree to about a tenth of a kelvin. At {start.z_m:0} they differ by
      {start.theta_K - start.theta_ref_K:0}. Surfaces of equal θ_{ref} are almost the same surfaces
      under other names, so the flow along them is unchanged. What changes is any gradient or rate
      of θ, such as the speed at which heating carries air across them.
    </text>
    <set key="profiles" value="theta_ref_minus_theta_K"/>
    <set key="parcel-pressure" value="{sounding.tropopause_hPa}"/>
    <check that="sounding.theta_ref_minus_theta_K" least="-0.15" most="0.15"/>
    <set key="parcel-pressure" value="1 hPa"/>
    <set key="start" value="1 hPa, {sounding.T_C}, 0, 0, 0"/>
  </step>
</lesson>
