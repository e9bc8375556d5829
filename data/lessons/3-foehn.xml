<?xml version="1.0" encoding="UTF-8"?>
<lesson version="1">
  <title>The föhn</title>
  <summary>Why air that has crossed a mountain can come down warm and dry.</summary>
  <step>
    <title>Upwind</title>
    <text>
      Damp air blows towards a mountain range, at {start.T_C} and {start.rh_pct:0} relative humidity.
      It must climb to 700 hPa, about 3 km, to cross the crest, and then it sinks to a valley as low
      as the one that it left. Will it arrive colder, warmer, or just as it was?
    </text>
    <sounding name="Upwind of the mountains">
      p_hPa, T_C, Td_C
      1000, 14, 11
      950, 10.5, 9
      850, 6, 4.5
      700, -2.5, -5
      600, -10, -15
      500, -19.5, -28
    </sounding>
    <set key="sounding" value="no"/>
    <set key="areas" value="no"/>
    <set key="iso-theta-s" value="no"/>
    <set key="wind" value="no"/>
    <set key="zoom-diagram" value="-2, -1.2, 34, 18"/>
    <set key="view" value="profiles"/>
    <set key="profiles" value="theta_K;qt_gkg"/>
    <set key="parcel-pressure" value="{start.p_hPa}"/>
  </step>
  <step>
    <title>Up to the crest</title>
    <text>
      Cloud forms at {start.lcl_hPa}. From there on, latent heat slows the cooling, and the potential
      temperature θ climbs. The air reaches the crest at {parcel.T_C}. Of its {start.qt_gkg} of
      water, {parcel.rain_gkg} have fallen as rain on the windward slope.
    </text>
    <set key="parcel-pressure" value="700 hPa"/>
    <check that="parcel.z_m" least="2850" most="3150"/>
    <check that="parcel.theta_K - start.theta_K" least="5"/>
  </step>
  <step>
    <title>Over the top</title>
    <text>
      As soon as the air sinks it is compressed and warms. With no droplets left to evaporate, it is
      unsaturated at once: the cloud ends at the crest, in a föhn wall. The air comes down a dry
      adiabat, warming by {parcel.gamma_unsat_Kkm}, far faster than it cooled in the cloud.
    </text>
    <set key="highest-pressure" value="700 hPa"/>
    <set key="parcel-pressure" value="850 hPa"/>
    <check that="parcel.theta_K - summit.theta_K" least="-0.05" most="0.05"/>
  </step>
  <step>
    <title>In the lee</title>
    <text>
      Back at its first pressure the air is at {parcel.T_C}, warmer by {parcel.T_C - start.T_C}, and
      its relative humidity is {parcel.rh_pct:0}. The rain stayed behind, and its latent heat came
      along: about 2.5 K for each g/kg. Drag the start’s dew point to the left, and see how a drier
      wind makes a weaker föhn.
    </text>
    <set key="parcel-pressure" value="{start.p_hPa}"/>
    <check that="(parcel.T_C - start.T_C) / parcel.rain_gkg" least="2400" most="2650"/>
  </step>
  <step>
    <title>No rain, no warming</title>
    <text>
      Now the cloud keeps its {summit.ql_gkg} of droplets over the crest. They evaporate on the way
      down and take back all the heat that they gave, so the air arrives at {parcel.T_C}, just as it
      began. It is the rain that warms this föhn, not the cloud.
    </text>
    <set key="process" value="reversible"/>
    <check that="parcel.T_C - start.T_C" least="-0.001" most="0.001"/>
  </step>
  <step>
    <title>A föhn without rain</title>
    <text>
      Many real föhns bring little rain. The low air is blocked upwind, and the lee receives air from
      near the crest, whose θ is higher because the atmosphere is stable. This parcel has simply sunk
      from {start.p_hPa}, and arrives at {parcel.T_C} with {parcel.rh_pct:0} relative humidity.
    </text>
    <set key="process" value="pseudo"/>
    <set key="sounding" value="yes"/>
    <set key="parcel-pressure" value="700 hPa"/>
    <set key="start" value="700 hPa, {sounding.T_C}, {sounding.Td_C}"/>
    <set key="parcel" value="custom"/>
    <set key="parcel-pressure" value="1000 hPa"/>
    <check that="parcel.T_C - sounding.T_C" least="10"/>
  </step>
</lesson>
