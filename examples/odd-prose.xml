<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented dictionary in which bold and italics are the only markup. docs/guides/fit-and-correct.md fits a mapping to it. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <text>
    <body>
      <entryFree><hi rend="bold">brack</hi>, <hi rend="italic">n.</hi> 1. A crack in a cliff; a cleft (seldom wider
        than 3. feet; often less): <hi rend="italic">the gulls nest in the brack</hi> (Holt, <hi rend="italic">Tides</hi>
        14). 2. <hi rend="italic">Naut.</hi> A flaw in sailcloth. [ON. <hi rend="italic">brak</hi>]</entryFree>
      <entryFree><hi rend="bold">drindle</hi>, <hi rend="italic">v.</hi> 1. To trickle: <hi rend="italic">rain drindled
        from the eaves</hi> (Marsh, <hi rend="italic">Fen Year</hi> 2. 31). 2. To dawdle; to be late.
        3. <hi rend="italic">Agric.</hi> To sow thinly.</entryFree>
      <entryFree><hi rend="bold">mizzet</hi>, <hi rend="italic">n. fem.</hi> A young ewe. [OFr.
        <hi rend="italic">misete</hi>]</entryFree>
      <entryFree><hi rend="bold">snell</hi>, <hi rend="italic">adj. 1.</hi> Keen, of wind: <hi rend="italic">a snell
        north-<lb break="no"/>easter</hi> (Holt, <hi rend="italic">Tides</hi> 90). 2. Quick to take offence.</entryFree>
    </body>
  </text>
</TEI>
