<item xmlns="urn:items" marks="red | B1ue">
  <parent>b</parent><kind>map</kind><topic>a</topic><topic>b</topic><topic>c</topic><topic>d</topic>
  <language>eng;fre</language><language>ger;zzz</language><size>7, 0, x</size><size>51</size>
  <start>1950</start><start>1839-07</start><end>1941-01</end><span>1921/1920</span><era>1900; 1910/1900</era>
</item>
