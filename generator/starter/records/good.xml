<?xml version="1.0" encoding="UTF-8"?>
<mods xmlns="http://www.loc.gov/mods/v3">
  <titleInfo>
    <title>Main Street after the flood</title>
  </titleInfo>
  <originInfo>
    <dateCreated qualifier="approximate">1927</dateCreated>
  </originInfo>
  <typeOfResource>still image</typeOfResource>
</mods>
