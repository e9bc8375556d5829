<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/isentrope/lessons">
    <file>1-cloud-base.xml</file>
  </gresource>
</gresources>
