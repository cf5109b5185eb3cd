# The names that each vocabulary defines, so that a misspelt one is caught when a mapping is loaded.
format: 1

terms:
  ontolex: >-
    Affix ConceptSet Form LexicalConcept LexicalEntry LexicalSense MultiWordExpression Word canonicalForm concept
    denotes evokes isConceptOf isDenotedBy isEvokedBy isLexicalizedSenseOf isReferenceOf isSenseOf lexicalForm
    lexicalizedSense morphologicalPattern otherForm phoneticRep reference representation sense usage writtenRep
  lime: >-
    ConceptualizationSet LexicalLinkset LexicalizationSet Lexicon avgAmbiguity avgNumOfLexicalizations avgNumOfLinks
    avgSynonymy concepts conceptualDataset conceptualizations entry language lexicalEntries lexicalizationModel
    lexicalizations lexiconDataset linguisticCatalog links partition percentage referenceDataset references
    resourceType
  vartrans: >-
    ConceptualRelation LexicalRelation LexicoSemanticRelation SenseRelation TerminologicalRelation Translation
    TranslationSet category conceptRel lexicalRel relates senseRel source target trans translatableAs translation
  decomp: >-
    Component constituent correspondsTo subterm
  lexicog: >-
    Entry FormRestriction LexicographicComponent LexicographicResource UsageExample describes entry restrictedTo
    subComponent usageExample
  ety: >-
    Cognate EtyLink Etymology Etymon cognate etyLinkType etySource etySubSource etySubTarget etyTarget etymology
    etymon hasEtyLink isCognateOf isEtyLinkOf isEtymologyOf isEtymonOf startingLink
  lexinfo: >-
    AbbreviatedForm AccusativePostPositiveArg AdjectivalComplementFrame Adjective Adjective-i Adjective-na
    AdjectiveAccusativePostPositiveFrame AdjectiveAttributiveFrame AdjectiveComparativeFrame
    AdjectiveDativePostPositiveFrame AdjectiveFrame AdjectiveGenitivePostPositiveFrame AdjectiveImpersonalFrame
    AdjectivePOS AdjectivePPFrame AdjectivePhrase AdjectivePostPositiveFrame AdjectivePredicateFrame
    AdjectivePredicativeFrame AdjectiveScaleFrame AdjectiveSuperlativeFrame Adjunct Adposition AdpositionPOS
    AdpositionalObject Adverb AdverbPOS AdverbialComplement AdverbialComplementFrame AdverbialPronoun
    AffirmativeParticle AffixedPersonalPronoun AllusivePronoun Animacy ArbitraryControl Article ArticlePOS Aspect
    AttributiveArg Auxiliary Bullet CJK_compound CardinalNumeral Case Circumposition ClausalArg Cliticness
    CloseParenthesis CollectivePronoun Colon Comma CommonNoun ComparativeAdjunct ComparativeParticle Complement
    CompoundPreposition ConditionalParticle ConditionalPronoun Conjunction ConjunctionPOS Control
    CoordinatingConjunction CoordinationParticle Copula CopulativeArg CopulativeSubject Dating DativePostPositiveArg
    DativeTransitiveFrame DeclarativeClause DeclarativeFrame DeficientVerb DefiniteArticle Definiteness Degree
    DemonstrativeDeterminer DemonstrativePronoun Determiner DeterminerPOS DiminutiveNoun DirectObject
    DistinctiveParticle DitransitiveDoubleAccusativeFrame DitransitiveFrame DitransitiveFrame_For DitransitiveFrame_To
    EmphaticPronoun ExclamativeDeterminer ExclamativePoint ExclamativePronoun ExistentialPronoun Finiteness Frequency
    FusedPreposition FusedPrepositionDeterminer FusedPrepositionPOS FusedPrepositionPronoun FusedPronounAuxiliary
    FutureParticle Gender GeneralAdverb GeneralizationWord GenericNumeral GenitiveDitransitiveFrame GenitiveObject
    GenitivePostPositiveArg GenitiveTransitiveFrame GerundACFrame GerundClause GerundFrame GerundOCFrame GerundSCFrame
    ImpersonalFrame ImpersonalIntransitiveFrame ImpersonalIntransitivePPFrame ImpersonalPronoun
    ImpersonalTransitiveFrame IndefiniteArticle IndefiniteCardinalNumeral IndefiniteDeterminer
    IndefiniteMultiplicativeNumeral IndefiniteOrdinalNumeral IndefinitePronoun IndirectObject InfinitiveClause
    InfinitiveFrame InfinitiveParticle Infix Interjection InterrogativeCardinalNumeral InterrogativeClause
    InterrogativeDeterminer InterrogativeFrame InterrogativeInfinitiveClause InterrogativeInfinitiveFrame
    InterrogativeMultiplicativeNumeral InterrogativeOrdinalNumeral InterrogativeParticle InterrogativePronoun
    InterrogativeRelativePronoun IntransitiveAdjectivalComplementFrame IntransitiveAdverbialComplementFrame
    IntransitiveDeclarativeFrame IntransitiveFrame IntransitiveInfinitiveACFrame IntransitiveInfinitiveRSFrame
    IntransitiveInfinitiveSCFrame IntransitiveInterrogativeFrame IntransitiveInterrogativeInfinitiveFrame
    IntransitiveNominalComplementFrame IntransitivePPDeclarativeFrame IntransitivePPFrame IntransitiveSententialFrame
    InvertedComma IrreflexivePersonalPronoun Letter LightVerb MainVerb Modal ModificationType Mood
    MultiplicativeNumeral Negative NegativeParticle NegativePronoun NominalComplementFrame NormativeAuthorization Noun
    NounFrame NounPOS NounPPFrame NounPhrase NounPossessiveFrame NounPredicateFrame Number Numeral NumeralFraction
    NumeralPOS Object ObjectComplement ObjectControl OpenParenthesis OrdinalAdjective PPFrame PartOfSpeech
    ParticipleAdjective Particle ParticlePOS PartitiveArticle PastParticipleAdjective Person PersonalPronoun PlainVerb
    Point PossessiveAdjective PossessiveAdjunct PossessiveDeterminer PossessiveInfinitiveClause PossessiveParticle
    PossessivePronoun PossessiveRelativePronoun PostPositiveArg Postposition PredicativeAdjective PredicativeAdjunct
    PredicativeAdverb PredicativeNominative Prefix Preposition PrepositionFrame PrepositionPhrase PrepositionalAdjunct
    PrepositionalAdverb PrepositionalFrame PrepositionalGerundClause PrepositionalInterrogativeClause
    PrepositionalInterrogativeFrame PrepositionalObject PrepositionalPhraseFrame PresentParticipleAdjective
    PresentativePronoun PronominalAdverb Pronoun PronounPOS ProperNoun Punctuation QualifierAdjective QuestionMark
    RaisableArgument RaisableSubject RaisingSubject ReciprocalFrame ReciprocalPronoun ReferentType
    ReflexiveDativeTransitiveFrame ReflexiveDeterminer ReflexiveDitransitiveFrame ReflexiveFrame ReflexiveObject
    ReflexivePersonalPronoun ReflexivePossessivePronoun ReflexiveReciprocalFrame ReflexiveTransitiveFrame
    ReflexiveTransitivePPFrame Register RelationNoun RelativeDeterminer RelativeParticle RelativePronoun RootMorph
    SemiColon SententialClause SententialFrame SimulfixMorph Slash StemMorph StrongPersonalPronoun Subject
    SubjectControl SubjectlessFrame SubjectlessIntransitiveFrame SubjectlessIntransitivePPFrame
    SubjectlessTransitiveFrame SubjectlessTransitivePPFrame SubjunctiveClause SubordinatingConjunction Suffix
    SuperlativeAdjunct SuperlativeParticle SuspensionPoints Symbol SymbolPOS TemporalQualifier Tense TermElement
    TermType TransfixMorph TransitiveAdjectivalComplementFrame TransitiveAdverbialComplementFrame
    TransitiveDeclarativeFrame TransitiveFrame TransitiveInfinitiveACFrame TransitiveInfinitiveOCFrame
    TransitiveInfinitiveSCFrame TransitiveInterrogativeFrame TransitiveInterrogativeInfinitiveFrame
    TransitiveNominalComplementFrame TransitivePPFrame TransitiveSententialFrame UnclassifiedParticle Verb
    VerbFormMood VerbFrame VerbPOS VerbPhrase Voice WeakPersonalPronoun ZeroMorph abbreviatedForm abbreviation
    abbreviationFor abessiveCase abessiveCaseForm ablativeCase ablativeCaseForm absolutiveCase absolutiveCaseForm
    accusativeCase accusativeCaseForm acronym acronymFor activeVoice adessiveCase adessiveCaseForm aditiveCase
    aditiveCaseForm adjective adjective-i adjective-na adjunct admittedTerm adposition adpositionalObject adverb
    adverbialComplement adverbialPronoun affirmativeParticle affix affixedPersonalPronoun allativeCase
    allativeCaseForm allusivePronoun animacy animate antonym appellation approximate approximateSynonym archaicForm
    article aspect associativeRelation attitude attributiveArg auxiliary baseElement benchLevelRegister
    benefactiveCase benefactiveCaseForm bound bullet cardinalNumeral case causallyRelatedConcept causativeCase
    causativeCaseForm cessative circumposition clausalArg clippedTerm clippedTermFor cliticness closeParenthesis
    collective collectiveNumberForm collectivePronoun collocation colon comitativeCase comitativeCaseForm comma
    commonGender commonName commonNoun commonlyUsed comparative comparativeAdjunct comparativeDegreeForm
    comparativeParticle complement compound compoundPreposition conditional conditionalParticle conditionalPronoun
    confidence conjunction contraction contractionFor coordinateConcept coordinatingConjunction coordinationParticle
    copula copulativeArg copulativeSubject dating dativeCase dativeCaseForm declarativeClause deficientVerb definite
    definiteArticle definiteness degree delativeCase delativeCaseForm demonstrativeDeterminer demonstrativePronoun
    deprecatedTerm derivedForm description determiner dialectRegister diminutiveNoun directCase directCaseForm
    directObject distinctiveParticle domain dual dualNumberForm elativeCase elativeCaseForm emphaticPronoun entryTerm
    equation equativeCase equativeCaseForm ergativeCase ergativeCaseForm essiveCase essiveCaseForm etymologicalRoot
    etymology exact example exclamativeDeterminer exclamativePoint exclamativePronoun existentialPronoun explanation
    expression facetiousRegister feminine finite finiteness firstPerson firstPersonForm formCaseVariant
    formDegreeVariant formMoodVariant formNegativeVariant formNumberVariant formPersonVariant formTenseVariant
    formalRegister formula frequency frequencyUsage fullArticle fullForm fullFormFor fusedPreposition
    fusedPrepositionDeterminer fusedPrepositionPronoun fusedPronounAuxiliary future futureParticle futureTenseForm
    gender generalAdverb generalizationWord genericNumeral genitiveCase genitiveCaseForm genitiveObject geographic
    geographicalVariant gerundClause gerundive gloss head hint holonymTerm homograph homonym homophone hypernym
    hyponym idiom illativeCase illativeCaseForm imperative imperativeMoodForm imperfect imperfectTenseForm
    imperfective impersonalPronoun inHouseRegister inanimate inchoative indefinite indefiniteArticle
    indefiniteCardinalNumeral indefiniteDeterminer indefiniteMultiplicativeNumeral indefiniteOrdinalNumeral
    indefinitePronoun indicative indicativeMoodForm indifferent indirectObject inessiveCase inessiveCaseForm
    infinitive infinitiveClause infinitiveParticle infix inflectionElement infrequentlyUsed initialism initialismFor
    instrumentalCase instrumentalCaseForm interjection internationalScientificTerm internationalism
    interrogativeCardinalNumeral interrogativeClause interrogativeDeterminer interrogativeInfinitiveClause
    interrogativeMultiplicativeNumeral interrogativeOrdinalNumeral interrogativeParticle interrogativePronoun
    interrogativeRelativePronoun invertedComma ironicRegister irreflexivePersonalPronoun languageSpecific lativeCase
    lativeCaseForm legalTerm letter lightVerb locativeCase locativeCaseForm logicalExpression mainVerb masculine
    massNoun massNounNumberForm meaningType memberHolonym memberMeronym meronymTerm middleVoice modal modern
    modificationType mood morphologicalElement morphosyntacticProperty multiplicativeNumeral negative negativeForm
    negativeParticle negativePronoun neuter neutralRegister no nominativeCase nominativeCaseForm nonFinite
    normativeAuthorization normativity note noun nucleus number numeral numeralFraction object objectComplement
    obliqueCase obliqueCaseForm obsoleteForm old openParenthesis optionalElement ordinalAdjective otherAnimacy
    otherGender otherNumber otherNumberForm outdatedForm partHolonym partMeronym partNumber partOfSpeech participle
    participleAdjective participleFormOf particle partitiveArticle partitiveCase partitiveCaseForm partitiveRelation
    passiveVoice past pastParticipleAdjective pastTenseForm paucal paucalNumberForm perfective person personal
    personalPronoun pertainsTo phraseologicalUnit plainVerb plural pluralNumberForm point positive positiveDegreeForm
    positiveForm possessive possessiveAdjective possessiveAdjunct possessiveDeterminer possessiveInfinitiveClause
    possessiveParticle possessivePronoun possessiveRelativePronoun postModifier postPositiveArg postposition
    preModifier predicativeAdjective predicativeAdjunct predicativeAdverb predicativeNominative preferredTerm prefix
    preposition prepositionalAdjunct prepositionalAdverb prepositionalGerundClause prepositionalInterrogativeClause
    prepositionalObject present presentParticipleAdjective presentTenseForm presentativePronoun preterite
    preteriteTenseForm productName prolativeCase prolativeCaseForm pronominalAdverb pronoun pronunciation properNoun
    proverb punctuation quadrial quadrialNumberForm qualifierAdjective quasiEquivalent questionMark radical rarelyUsed
    reciprocalPronoun referentType reflexiveDeterminer reflexiveObject reflexivePersonalPronoun
    reflexivePossessivePronoun register regulatedTerm relatedTerm relationNoun relativeDeterminer relativeParticle
    relativePronoun romanization root secondPerson secondPersonForm segmentation semiColon senseExample
    senseTranslation sententialClause setPhrase shortArticle shortForm shortFormFor singular singularNumberForm sku
    slangRegister slash sociativeCase sociativeCaseForm socioCultural standardText standardizedTerm string
    stringCategory strongPersonalPronoun subject subjunctive subjunctiveClause subjunctiveMoodForm sublativeCase
    sublativeCaseForm subordinatingConjunction substanceHolonym substanceMeronym suffix superessiveCase
    superessiveCaseForm superlative superlativeAdjunct superlativeDegreeForm superlativeParticle supersededTerm
    suspensionPoints syllable symbol synonym tabooRegister technicalRegister temporalQualifier tense termElement
    termType terminativeCase terminativeCaseForm textType thirdPerson thirdPersonForm transcribedForm translation
    translationConfidence translativeCase translativeCaseForm transliteration trial trialNumberForm unaccomplished
    unclassifiedParticle usageNote verb verbFormMood vocativeCase vocativeCaseForm voice vulgarRegister
    weakPersonalPronoun wordElement yes
  t2l: >-
    canonicalReference citation passage
    expandedFrom governs
    certainty determiner edition example extent form from gloss grammar hyphenation inferred label languageLabel media
    mentions notAfter notBefore number partialForm partialPronunciation pointer position possibleSource
    possibleSourceLanguage printedAs pronunciation reconstructed reference sourceLanguage spelling stress syllables
    target text to usage when
    corrected derivedFrom firstAttested key unmarked
    ownForm
    category facsimile page
  dct: >-
    Agent AgentClass BibliographicResource Box DCMIType DDC FileFormat Frequency IMT ISO3166 ISO639-2 ISO639-3
    Jurisdiction LCC LCSH LicenseDocument LinguisticSystem Location LocationPeriodOrJurisdiction MESH MediaType
    MediaTypeOrExtent MethodOfAccrual MethodOfInstruction NLM Period PeriodOfTime PhysicalMedium PhysicalResource Point
    Policy ProvenanceStatement RFC1766 RFC3066 RFC4646 RFC5646 RightsStatement SizeOrDuration Standard TGN UDC URI
    W3CDTF abstract accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience available
    bibliographicCitation conformsTo contributor coverage created creator date dateAccepted dateCopyrighted
    dateSubmitted description educationLevel extent format hasFormat hasPart hasVersion identifier instructionalMethod
    isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy isVersionOf issued language license mediator medium
    modified provenance publisher references relation replaces requires rights rightsHolder source spatial subject
    tableOfContents temporal title type valid
  skos: >-
    Collection Concept ConceptScheme OrderedCollection altLabel broadMatch broader broaderTransitive changeNote
    closeMatch definition editorialNote exactMatch example hasTopConcept hiddenLabel historyNote inScheme
    mappingRelation member memberList narrowMatch narrower narrowerTransitive notation note prefLabel related
    relatedMatch scopeNote semanticRelation topConceptOf
  rdfs: >-
    Class Container ContainerMembershipProperty Datatype Literal Resource comment domain isDefinedBy label member
    range seeAlso subClassOf subPropertyOf
