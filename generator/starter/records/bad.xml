<?xml version="1.0" encoding="UTF-8"?>
<!-- This record has three mistakes, to show what findings look like. -->
<mods xmlns="http://www.loc.gov/mods/v3">
  <originInfo>
    <dateCreated>ca. 1927</dateCreated>
  </originInfo>
  <typeOfResource>Still Image</typeOfResource>
</mods>
