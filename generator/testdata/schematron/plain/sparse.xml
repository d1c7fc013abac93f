<items xmlns="urn:items">
  <item marks=" | "><kind>café</kind><scale>1:500</scale><language> ; </language></item>
  <item marks="red"><topic>Mills</topic><language>;eng</language></item>
</items>
