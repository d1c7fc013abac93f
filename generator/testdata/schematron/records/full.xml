<item xmlns="urn:items" xmlns:x="urn:extra" status='it&apos;s "so"' xml:lang="de">
  <title type="a">οδοσ</title><title type="b">KELVIN</title><title> </title><v t="edtf">2010/2001</v>
  <inner>z</inner><stray><title>deep</title></stray><stray/>
  <note type="{a}">n</note><note>o</note><note/>
  <link>https://example.org</link><ref href="example.org"/><ref href=""/>
  <span from="x" to="1.5"/><span from="" to=" "/>
  <x:one>1</x:one><x:two>2</x:two><code>abd</code>
  <media>IMAGE/jpeg</media><media>image/jpg</media>
  <mark>i|j</mark><mark>a|b</mark><mark>a§b</mark><mark>it's "so"</mark><mark>{m}</mark><mark>&lt;&amp;></mark>
  <part n="1" label=""><title>A</title><title>Bc</title></part>
  <part n="2" kind="k" label="q" xml:lang=""><title>Cd</title><title>b</title><part n="3"><note>n</note></part></part>
  <part/>
</item>
