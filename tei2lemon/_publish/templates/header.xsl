<!-- A teiHeader without namespaces, as the parts of the front page. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:variable name="blocks" select="' p ab list listBibl head note lg table row licence '"/>
  <!-- What the edition was made from. A reference in a paragraph is only mentioned, and many are a bibliography. -->
  <xsl:variable name="sources" select="/*/fileDesc/sourceDesc[not(listBibl)][not((bibl | biblStruct | biblFull)[4])]
      /*[self::bibl or self::biblStruct or self::biblFull][normalize-space()]"/>

  <xsl:template match="/*">
    <parts>
      <div class="print-edition">
        <xsl:for-each select="$sources"><p dir="auto"><xsl:apply-templates select="."/></p></xsl:for-each>
      </div>
      <div class="notes">
        <xsl:apply-templates mode="block" select="profileDesc/abstract"/>
        <xsl:apply-templates mode="block" select="fileDesc/notesStmt/note"/>
        <xsl:apply-templates mode="block" select="encodingDesc/projectDesc | encodingDesc/samplingDecl | encodingDesc/editorialDecl"/>
      </div>
      <div class="sources">
        <xsl:apply-templates mode="block" select="fileDesc/sourceDesc/*[count(. | $sources) > count($sources)]"/>
      </div>
      <div class="terms">
        <xsl:apply-templates mode="block" select="fileDesc/publicationStmt/*[self::availability or self::licence]"/>
      </div>
      <span class="revised">
        <xsl:for-each select="revisionDesc//change/@when | revisionDesc//change/date/@when | fileDesc/editionStmt//date/@when">
          <xsl:sort order="descending"/>
          <xsl:if test="position() = 1"><xsl:value-of select="substring(., 1, 10)"/></xsl:if>
        </xsl:for-each>
      </span>
    </parts>
  </xsl:template>

  <!-- Not meant for readers, or left as an XML editor's template has it. -->
  <xsl:template mode="block" priority="2" match="*[normalize-space() = 'Information about the source']
      | note[@type = 'status' or @type = 'internal' or @type = 'private' or @type = 'todo']"/>
  <xsl:template priority="2" match="del | email | choice/sic | choice/orig | choice/abbr | xenoData
      | note[@type = 'status' or @type = 'internal' or @type = 'private' or @type = 'todo']"/>

  <!-- The text before, between and after its blocks becomes paragraphs too. -->
  <xsl:template mode="block" match="*">
    <xsl:variable name="inner" select="*[contains($blocks, concat(' ', name(), ' ')) or p]"/>
    <xsl:variable name="loose" select="node()[count(. | $inner) > count($inner)]"/>
    <xsl:call-template name="paragraph">
      <xsl:with-param name="nodes" select="$loose[not(preceding-sibling::*[count(. | $inner) = count($inner)])]"/>
    </xsl:call-template>
    <xsl:for-each select="$inner">
      <xsl:apply-templates mode="block" select="."/>
      <xsl:call-template name="paragraph">
        <xsl:with-param name="nodes" select="$loose[generate-id(preceding-sibling::*[count(. | $inner) = count($inner)][1]) = generate-id(current())]"/>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="paragraph">
    <xsl:param name="nodes"/>
    <xsl:if test="$nodes[self::* or self::text()][normalize-space() or self::date/@when]">
      <!-- Any longer name may be a P4 id, and no tag. -->
      <xsl:variable name="tag" select="$nodes[1]/../ancestor-or-self::*[@xml:lang][1]/@xml:lang"/>
      <p dir="auto">
        <xsl:if test="string-length(substring-before(concat($tag, '-'), '-')) = 2"><xsl:attribute name="lang"><xsl:value-of select="$tag"/></xsl:attribute></xsl:if>
        <xsl:apply-templates select="$nodes"/>
      </p>
    </xsl:if>
  </xsl:template>

  <xsl:template mode="block" match="bibl | biblStruct | biblFull">
    <xsl:if test="normalize-space()"><p dir="auto"><xsl:apply-templates select="."/></p></xsl:if>
  </xsl:template>

  <xsl:template mode="block" match="head"><p dir="auto"><b><xsl:apply-templates/></b></p></xsl:template>

  <xsl:template mode="block" match="list | listBibl">
    <!-- An item that only points to a file of the project says nothing here. -->
    <xsl:variable name="items" select="*[not(self::head or self::label)][normalize-space()][not(label and ptr) or text()[normalize-space()]]"/>
    <xsl:if test="$items">
      <xsl:apply-templates mode="block" select="head"/>
      <ul>
        <xsl:for-each select="$items">
          <li dir="auto">
            <xsl:apply-templates select="preceding-sibling::*[1][self::label]"/><xsl:text> </xsl:text><xsl:apply-templates select="."/>
          </li>
        </xsl:for-each>
      </ul>
    </xsl:if>
  </xsl:template>

  <xsl:template match="lb"><br/></xsl:template>
  <xsl:template match="label"><b><xsl:apply-templates/></b></xsl:template>
  <xsl:template match="title"><cite><xsl:apply-templates/></cite></xsl:template>
  <xsl:template match="q"><q><xsl:apply-templates/></q></xsl:template>
  <xsl:template match="hi | emph | foreign | mentioned | term"><i><xsl:apply-templates/></i></xsl:template>
  <xsl:template match="gi | att | val | code | tag"><code><xsl:apply-templates/></code></xsl:template>
  <xsl:template match="date[not(normalize-space())]"><xsl:value-of select="@when | @value"/></xsl:template>
  <xsl:template match="p | item | forename | surname | cell"><xsl:apply-templates/><xsl:if test="following-sibling::*"><xsl:text> </xsl:text></xsl:if></xsl:template>

  <xsl:template match="*[self::ref or self::ptr or self::xref or self::xptr][(@target | @url)[starts-with(., 'http://') or starts-with(., 'https://')]]">
    <xsl:variable name="address" select="substring-before(concat(@target | @url, ' '), ' ')"/>
    <a href="{$address}"><xsl:apply-templates/><xsl:if test="not(normalize-space())"><xsl:value-of select="$address"/></xsl:if></a>
  </xsl:template>

  <!-- A reference that has only fields, and so no punctuation of its own. -->
  <xsl:template match="biblStruct | biblFull | bibl[*[2]][not(text()[normalize-space()])]">
    <xsl:for-each select=".//*[contains(' author editor title edition respStmt pubPlace publisher date biblScope idno ref ', concat(' ', name(), ' '))]
        [not(ancestor::*[self::author or self::editor or self::title or self::edition or self::respStmt or self::ref or self::availability])]
        [normalize-space() or @when]">
      <xsl:if test="self::idno/@type"><xsl:value-of select="concat(@type, ' ')"/></xsl:if>
      <xsl:choose>
        <xsl:when test="self::respStmt"><xsl:for-each select="*"><xsl:value-of select="normalize-space()"/><xsl:if test="position() != last()"><xsl:text> </xsl:text></xsl:if></xsl:for-each></xsl:when>
        <xsl:when test="self::author or self::editor"><xsl:for-each select=".//text()[normalize-space()][not(ancestor::email)]"><xsl:value-of select="normalize-space()"/><xsl:if test="position() != last()"><xsl:text> </xsl:text></xsl:if></xsl:for-each></xsl:when>
        <xsl:otherwise><xsl:apply-templates select="."/></xsl:otherwise>
      </xsl:choose>
      <xsl:variable name="next" select="following-sibling::*[1]"/>
      <xsl:choose>
        <xsl:when test="self::pubPlace and $next/self::publisher">: </xsl:when>
        <xsl:when test="(self::author and $next/self::author) or $next/self::respStmt or ((self::publisher or self::pubPlace) and $next)">, </xsl:when>
        <xsl:when test="substring(normalize-space(), string-length(normalize-space())) = '.'"><xsl:text> </xsl:text></xsl:when>
        <xsl:otherwise>. </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
