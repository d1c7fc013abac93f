<modsCollection xmlns="http://www.loc.gov/mods/v3">
  <mods>
    <titleInfo lang="en"><subTitle>a</subTitle></titleInfo>
    <titleInfo><title>b</title><partName/></titleInfo>
    <genre>poem</genre>
    <genre>MAP</genre>
    <extension><flag xmlns="urn:example:local"/></extension>
    <note>c</note>
  </mods>
  <mods xmlns:xlink="http://www.w3.org/1999/xlink">
    <identifier>12</identifier>
    <identifier>12</identifier>
    <originInfo><dateIssued encoding="edtf">ca. 1900</dateIssued><dateCreated>ca. 1900</dateCreated></originInfo>
  </mods>
  <mods xmlns=""/>
</modsCollection>
