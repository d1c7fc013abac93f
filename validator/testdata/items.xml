<items>
  <item><title>Levee</title><kind>Map</kind></item>
  <item><kind>poster</kind></item>
</items>
