<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.loadwright.Loadwright</id>
  <name>Loadwright</name>
  <summary>Plan the loads of trucks, vans and containers</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Loadwright reads an order from a spreadsheet and plans which packages go into which vehicle, and where.
      It checks every plan for capacity, support, stacking, balance and axle loads, and prints a loading sheet.
    </p>
  </description>
  <launchable type="desktop-id">org.loadwright.Loadwright.desktop</launchable>
  <provides>
    <binary>loadwright</binary>
    <binary>loadwright-cli</binary>
    <mediatype>application/x-loadwright-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
