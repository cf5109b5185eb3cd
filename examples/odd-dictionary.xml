<?xml version="1.0" encoding="UTF-8"?>
<!-- A dictionary with habits of its own. docs/guides/fit-and-correct.md fits a mapping to it. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <entry>
        <form><orth>Fenster</orth></form>
        <note type="class">Dingwort</note>
        <form type="inflected"><orth>Fensters</orth><case>2. Fall</case></form>
        <etym>aus <lang>röm.</lang> <mentioned>fenestra</mentioned></etym>
        <sense><meaning>Öffnung in der Wand, durch die Licht einfällt</meaning></sense>
      </entry>
      <entry>
        <form><orth>Mauer</orth></form>
        <note type="class">Dingwort</note>
        <form type="inflected"><orth>Mauern</orth><case>3. Fall</case><number>Mz.</number></form>
        <etym>aus <lang>röm.</lang> <mentioned>mūrus</mentioned></etym>
        <sense><meaning>Wand aus Steinen</meaning><todo>Beispiel ergänzen</todo></sense>
      </entry>
    </body>
  </text>
</TEI>
