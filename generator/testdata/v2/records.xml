<modsCollection xmlns="http://www.loc.gov/mods/v3">
<mods>
  <identifier>a</identifier>
  <relatedItem type="host"><identifier>b</identifier></relatedItem>
  <genre>view; map; plan</genre>
  <subject><topic>Mills</topic></subject>
  <physicalDescription><extent>900</extent></physicalDescription>
</mods>
<mods>
  <identifier>b</identifier>
  <relatedItem type="host"><identifier>c</identifier></relatedItem>
  <language><languageTerm>zz</languageTerm></language>
  <name>Ames</name>
</mods>
</modsCollection>
