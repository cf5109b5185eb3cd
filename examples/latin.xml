<?xml version="1.0" encoding="UTF-8"?>
<!-- Endings as a school dictionary prints them. docs/guides/forms-and-case.md works through this file. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader xml:lang="en">
    <fileDesc>
      <titleStmt><title>A First Latin Vocabulary</title><author>The tei2lemon contributors</author></titleStmt>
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
  <text>
    <body xml:lang="la">
      <entry xml:id="amo">
        <form><orth>amō</orth>, <iType>āre, āvī, ātum</iType></form>
        <def>to love</def>
      </entry>
      <entry xml:id="bonus">
        <form><orth>bonus</orth>, <iType>a, um</iType></form> <pos>adj.</pos>
        <def>good</def>
      </entry>
      <entry xml:id="corpus">
        <form><orth>corpus</orth>, <iType>oris</iType></form> <gen>n.</gen>
        <def>a body</def>
      </entry>
      <entry xml:id="cum">
        <form><orth>cum</orth></form> <pos>prep.</pos> <case>abl.</case>
        <def>together with</def>
      </entry>
      <entry xml:id="iter">
        <form><orth>iter</orth></form>
        <form type="inflected"><orth>itineris</orth> <case>gen.</case> <number>sg.</number></form> <gen>n.</gen>
        <def>a journey</def>
      </entry>
      <entry xml:id="miles">
        <form><orth>mīles</orth>, <iType>itis</iType></form> <gen>m.</gen>
        <def>a soldier</def>
      </entry>
      <entry xml:id="rosa">
        <form><orth>rosa</orth>, <iType>ae</iType></form> <gen>f.</gen>
        <def>a rose</def>
      </entry>
      <entry xml:id="supellex">
        <form><orth>supellex</orth>, <iType>ectilis</iType></form> <gen>f.</gen>
        <def>household furniture</def>
      </entry>
    </body>
  </text>
</TEI>
