<item xmlns="urn:items" marks="red | ">
  <id>a</id><parent>a</parent><kind>map</kind><scale>1:500</scale><note>Torn.</note><script>Latin</script>
  <topic>Mills</topic><topic>Rivers</topic><language>eng ; fre;</language><size>1, 50</size>
  <start>1839-08-19</start><end>1940-12</end><span>1920/1921-06</span><era>1900/1910; 1950-06/1950</era>
</item>
