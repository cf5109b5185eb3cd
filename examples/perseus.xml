<?xml version="1.0" encoding="UTF-8"?>
<!-- Articles written for docs/guides/perseus.md, in the markup of Perseus's Latin and Greek lexica. -->
<TEI.2>
  <teiHeader>
    <fileDesc><titleStmt><title>Three Articles in the Manner of Perseus</title></titleStmt></fileDesc>
  </teiHeader>
  <text lang="en">
    <body>
      <entryFree id="n1" key="ca^no"><orth lang="la">căno</orth>, <itype>cĕcĭni, cantum, 3</itype>, <pos>v. a.</pos>
        <sense id="n1.0" n="I" level="1"><i>To sing of</i>, <i>to celebrate</i>: <cit><quote lang="la">arma virumque
          cano</quote> <bibl n="Perseus:abo:phi,0690,003:1:1"><author>Verg.</author> <title>A.</title> 1, 1</bibl></cit>.</sense>
      </entryFree>
      <entryFree id="n2" key="lentus"><orth lang="la">lentus</orth>, <itype>a, um</itype>, <pos>adj.</pos>
        <sense id="n2.0" n="I" level="1"><i>Unhurried</i>, <i>at ease</i>: <cit><quote lang="la">lentus in umbra</quote>
          <bibl n="Perseus:abo:phi,0690,001:1:4"><author>Verg.</author> <title>E.</title> 1, 4</bibl></cit>.—Hence,
          <pos>adv.</pos>: <orth lang="la">lentē</orth>, <i>slowly</i>.</sense>
      </entryFree>
      <entryFree id="n3" key="qa/lassa"><orth lang="greek">qa/lass-a</orth>, <itype lang="greek">hs</itype>,
        <gen lang="greek">h(</gen>,
        <sense id="n3.0" n="A" level="1"><tr>sea</tr>, <cit><quote lang="greek">para\ qi=na polufloi/sboio qala/sshs</quote>
          <bibl n="Perseus:abo:tlg,0012,001:1:34"><author>Hom.</author> <title>Il.</title> 1.34</bibl></cit>.</sense>
      </entryFree>
    </body>
  </text>
</TEI.2>
