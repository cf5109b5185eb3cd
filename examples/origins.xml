<?xml version="1.0" encoding="UTF-8"?>
<!-- Etymologies as a printed book has them. docs/guides/etymologies.md works through this file. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader xml:lang="en">
    <fileDesc>
      <titleStmt><title>Words of the House and Their Origins</title><author>The tei2lemon contributors</author></titleStmt>
      <publicationStmt>
        <publisher>tei2lemon</publisher>
        <availability>
          <licence target="https://creativecommons.org/publicdomain/zero/1.0/">CC0 1.0</licence>
        </availability>
      </publicationStmt>
      <sourceDesc><p>Written for the manual of tei2lemon.</p></sourceDesc>
    </fileDesc>
    <profileDesc><langUsage><language ident="en" role="workingLanguage"/></langUsage></profileDesc>
  </teiHeader>
  <text xml:lang="en">
    <body>
      <entry xml:id="alcove">
        <form><orth>alcove</orth></form> <pos>n.</pos>
        <etym type="borrowing">from <lang>Ar.</lang> <mentioned>al-qubba</mentioned> <gloss>the vault</gloss>
          via <lang>Sp.</lang> <mentioned>alcoba</mentioned></etym>
        <def>a recess in the wall of a room</def>
      </entry>
      <entry xml:id="cellar">
        <form><orth>cellar</orth></form> <pos>n.</pos>
        <etym>[ME. celer, fr. OF. celier, fr. L. cellarium a pantry; akin to G. Keller.]</etym>
        <def>a room beneath a house</def>
      </entry>
      <entry xml:id="cell">
        <form><orth>cell</orth></form> <pos>n.</pos>
        <etym>[OF. celle, fr. L. cella a storeroom.]</etym>
        <def>a small room for one person</def>
      </entry>
      <entry xml:id="chimney">
        <form><orth>chimney</orth></form> <pos>n.</pos>
        <etym>[OF. cheminee, traceable to LL. caminata.]</etym>
        <def>a shaft that carries smoke away from a fire</def>
      </entry>
      <entry xml:id="gable">
        <form><orth>gable</orth></form> <pos>n.</pos>
        <etym>[OF. gable, perhaps fr. ON. gafl.]</etym>
        <def>the pointed top of a wall, between two slopes of a roof</def>
      </entry>
      <entry xml:id="kitchen">
        <form><orth>kitchen</orth></form> <pos>n.</pos>
        <etym>[ME. kichene, fr. OE. cycene, fr. Pop. cocina.]</etym>
        <def>a room in which food is cooked</def>
      </entry>
      <entry xml:id="wall">
        <form><orth>wall</orth></form> <pos>n.</pos>
        <etym>[OE. weall, fr. L. vallum a rampart; akin to D. wal, G. Wall.]</etym>
        <def>an upright side of a building or room</def>
      </entry>
      <entry xml:id="wind">
        <form><orth>wind</orth></form> <pos>n.</pos>
        <etym>[OE. wind; akin to L. ventus.]</etym>
        <def>air in motion</def>
      </entry>
      <entry xml:id="window">
        <form><orth>window</orth></form> <pos>n.</pos>
        <etym>[ME. windowe, fr. ON. vindauga, fr. vindr + auga.]</etym>
        <def>an opening in a wall that lets in light</def>
      </entry>
    </body>
  </text>
</TEI>
