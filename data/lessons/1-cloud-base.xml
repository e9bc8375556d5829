<?xml version="1.0" encoding="UTF-8"?>
<lesson version="1">
  <title>Cloud base and Normand’s construction</title>
  <summary>Find where rising air becomes cloud, and read the wet bulb from the same point.</summary>
  <step>
    <title>Air at the ground</title>
    <text>
      This air is at {start.T_C}, and its dew point is {start.Td_C}. How far must it rise to make a cloud?
    </text>
    <sounding example="supercell"/>
    <set key="boundary-layer" value="yes"/>
    <set key="parcel-pressure" value="{start.p_hPa}"/>
  </step>
  <step>
    <title>Cloud base</title>
    <text>It cools as it rises, and is saturated at {start.lcl_hPa}.</text>
    <set key="parcel-pressure" value="{start.lcl_hPa}"/>
    <check that="parcel.rh_pct" least="99.9" most="100.1"/>
  </step>
</lesson>
