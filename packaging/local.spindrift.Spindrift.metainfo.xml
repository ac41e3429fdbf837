<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.spindrift.Spindrift</id>
  <name>Spindrift</name>
  <summary>Ocean wave analysis workbench</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Spindrift takes ocean wave measurements from the buoy's file to the printed wave climate report.</p>
    <ul>
      <li>Reads buoy records, spectra, tables of sea states and NetCDF</li>
      <li>Tests the quality of records, and edits them without touching the originals</li>
      <li>Draws scatter diagrams, roses and persistence, and estimates return values and wave power</li>
      <li>Runs every analysis from the command line as well</li>
    </ul>
  </description>
  <launchable type="desktop-id">local.spindrift.Spindrift.desktop</launchable>
  <provides>
    <binary>spindrift</binary>
    <mediatype>application/x-spindrift</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
