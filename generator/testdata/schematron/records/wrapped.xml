<item xmlns="urn:wrapper">
  <entry xmlns="urn:items" status="{open}"><title>ISTANBUL</title><item><title>nested</title></item></entry>
  <i:item xmlns:i="urn:items" xmlns:x="urn:wrong" xmlns="" status="final"><i:title>Σ</i:title><i:link>x</i:link></i:item>
  <entry xmlns="urn:items" status=" "><part n="7"/></entry>
  <i:entry xmlns:i="urn:items"/>
</item>
