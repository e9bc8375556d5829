<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/isentrope/lessons">
    <file>1-cloud-base.xml</file>
    <file>2-adiabatic.xml</file>
    <file>3-foehn.xml</file>
    <file>4-two-thirds.xml</file>
    <file>5-stratocumulus.xml</file>
    <file>6-freezing.xml</file>
    <file>7-stratosphere.xml</file>
  </gresource>
</gresources>
