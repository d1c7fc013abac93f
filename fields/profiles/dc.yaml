# The fifteen Dublin Core elements and their usual refinements.
fieldguide: 1
title: Dublin Core Elements
language: en
standard: dc
record:
  closed: yes

introduction: |
  This guide covers simple and qualified Dublin Core as repositories share it over OAI-PMH. The Dublin
  Core Metadata Initiative (DCMI) maintains
  [the standard](https://www.dublincore.org/specifications/dublin-core/dcmi-terms/). The names of the
  terms come from there; the explanations and examples are unofficial.

  - A **simple** record, `<oai_dc:dc>`, holds only the fifteen elements with the prefix `dc`.
  - A **qualified** record, `<oai_qdc:qualifieddc>`, may add terms with the prefix `dcterms`. Most of
    them narrow one of the fifteen, and follow it in this guide.
  - Every element is optional and may be repeated. Give each value its own element, and leave out an
    element that you have nothing to put in.

  Dublin Core forbids very little, so nearly every finding is advice: a **warning** where searching or
  harvesting will suffer, and **info** where a standard form would serve better.

  The Example Library, its collections and its addresses are made up.

rules:
  - id: simple
    message: An oai_dc record may hold only the fifteen dc elements. Share dcterms in a qualified record.
    when: self::oai_dc:dc
    severity: warning
    assert: not(dcterms:*)
  - id: rights-stated
    message: Say what people may do with the item, in Rights, License or Access Rights.
    severity: info
    any_of: [rights, license, access-rights]

fields:
  - name: Title
    group: Titles and names
    path: dc:title
    definition: What the item is called.
    source: http://purl.org/dc/elements/1.1/title
    mappings:
      MODS: titleInfo/title
      MARC: '245'
    instructions: Copy the title from the item. If it has none, devise a short one that tells it from its
      neighbours.
    obligation: recommended
    examples: <dc:title>Fishing boats at the town pier</dc:title>

  - name: Alternative Title
    group: Titles and names
    path: dcterms:alternative
    definition: A second title that people may search for.
    source: http://purl.org/dc/terms/alternative
    mappings:
      MODS: titleInfo[@type="alternative"]/title
      MARC: '246'
      Simple DC: dc:title
    instructions: Use it for a translation, a spine title or a short form.
    examples: <dcterms:alternative>Bateaux de pêche au quai</dcterms:alternative>
    see_also: title

  - name: Creator
    group: Titles and names
    path: dc:creator
    definition: The person or body chiefly behind the content.
    source: http://purl.org/dc/elements/1.1/creator
    mappings:
      MODS: name, with the role creator
      MARC: 100, 110, 111, 720
    instructions: Put the family name first, and follow an authority file where you can.
    rules: &one-value
      - id: one-value
        message: Give each value its own element, with no semicolon. Many harvesters read a list as one value.
        severity: info
        assert: not(contains(., ";"))
    examples: <dc:creator>Jewett, Sarah Orne, 1849-1909</dc:creator>

  - name: Contributor
    group: Titles and names
    path: dc:contributor
    definition: A person or body with a lesser share in the content, such as an editor or illustrator.
    source: http://purl.org/dc/elements/1.1/contributor
    mappings:
      MODS: name
      MARC: 700, 710, 711, 720
    instructions: Write the name as you would for a [Creator](#creator).
    rules: *one-value
    examples: <dc:contributor>Tenniel, John, 1820-1914</dc:contributor>

  - name: Publisher
    group: Titles and names
    path: dc:publisher
    definition: Who issued the item.
    source: http://purl.org/dc/elements/1.1/publisher
    mappings:
      MODS: originInfo/publisher
      MARC: 260 $b, 264 $b
    instructions: Name the publisher of the original. Holding or scanning an item does not make you its
      publisher.
    examples: <dc:publisher>Ticknor and Fields</dc:publisher>

  - name: Subject
    group: Content
    path: dc:subject
    definition: What the item is about or depicts.
    source: http://purl.org/dc/elements/1.1/subject
    mappings:
      MODS: subject/topic, classification
      MARC: 650, 653
    instructions: Take headings or class numbers from a published list. Places and periods go in
      [Coverage](#coverage).
    rules: *one-value
    examples: <dc:subject>Lighthouses</dc:subject>

  - name: Description
    group: Content
    path: dc:description
    definition: Free text that tells a reader more about the item.
    source: http://purl.org/dc/elements/1.1/description
    mappings:
      MODS: abstract, note
      MARC: 500, 520
    instructions: Write whole sentences that make sense away from your own site.
    examples: <dc:description>Six boats lie at low tide, with nets drying on the rail.</dc:description>

  - name: Abstract
    group: Content
    path: dcterms:abstract
    definition: A brief statement of the argument or story.
    source: http://purl.org/dc/terms/abstract
    mappings:
      MODS: abstract
      MARC: '520'
      Simple DC: dc:description
    instructions: Use the author's own summary if there is one.
    examples: <dcterms:abstract>Traces the decline of the herring fishery through harbour accounts.</dcterms:abstract>
    see_also: description

  - name: Table of Contents
    group: Content
    path: dcterms:tableOfContents
    definition: The item's chapters, tracks or other divisions.
    source: http://purl.org/dc/terms/tableOfContents
    mappings:
      MODS: tableOfContents
      MARC: '505'
      Simple DC: dc:description
    instructions: List them in order in one element.
    examples: <dcterms:tableOfContents>The harbour -- The mills -- The great flood</dcterms:tableOfContents>
    see_also: description

  - name: Coverage
    group: Content
    path: dc:coverage
    definition: The place or period that the content concerns.
    source: http://purl.org/dc/elements/1.1/coverage
    mappings:
      MODS: subject/geographic, subject/temporal
      MARC: 648, 651
    instructions: Keep places and periods in separate elements. When the item was made is its [Date](#date).
    rules: *one-value
    examples: <dc:coverage>Portland (Me.)</dc:coverage>

  - name: Spatial Coverage
    group: Content
    path: dcterms:spatial
    definition: A place that the item shows or discusses.
    source: http://purl.org/dc/terms/spatial
    mappings:
      MODS: subject/geographic
      MARC: 651, 522
      Simple DC: dc:coverage
    instructions: Add the state or country, so that the name is clear anywhere.
    rules: *one-value
    examples: <dcterms:spatial>Casco Bay (Me.)</dcterms:spatial>
    see_also: coverage

  - name: Temporal Coverage
    group: Content
    path: dcterms:temporal
    definition: A period that the item shows or discusses.
    source: http://purl.org/dc/terms/temporal
    mappings:
      MODS: subject/temporal
      MARC: 648, 513 $b
      Simple DC: dc:coverage
    instructions: Give years or a named era.
    examples: <dcterms:temporal>1861/1865</dcterms:temporal>
    see_also: coverage

  - name: Language
    group: Content
    path: dc:language
    definition: A language that is written, spoken or sung in the item.
    source: http://purl.org/dc/elements/1.1/language
    mappings:
      MODS: language/languageTerm
      MARC: 008/35-37, 041
    instructions: Give a code from ISO 639, such as `en` or `eng`. Add a region after a hyphen, as in
      `en-US`.
    rules:
      - id: code
        message: Give one language code, such as en, eng or en-US (with a hyphen).
        severity: info
        pattern: "[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*"
    examples: <dc:language>fre</dc:language>

  - name: Audience
    group: Content
    path: dcterms:audience
    definition: The people for whom the item was made.
    source: http://purl.org/dc/terms/audience
    mappings:
      MODS: targetAudience
      MARC: '521'
    instructions: Give it only when the item aims at a particular age or group.
    examples: <dcterms:audience>Children</dcterms:audience>

  - name: Mediator
    group: Content
    path: dcterms:mediator
    definition: Those who bring the item to its audience, as a teacher does to a class.
    source: http://purl.org/dc/terms/mediator
    mappings:
      MODS: targetAudience
      MARC: '521'
    instructions: Name a kind of person, rather than an individual.
    see_also: audience
    examples: <dcterms:mediator>Primary school teachers</dcterms:mediator>

  - name: Date
    group: Dates
    path: dc:date
    definition: When something happened to the item, most often its making or publication.
    source: http://purl.org/dc/elements/1.1/date
    mappings:
      MODS: originInfo/dateOther
      MARC: 260 $c, 264 $c
    instructions: Start with the year, as in 1854, 1854-08 or 1854-08-09. Write a range as 1920/1929 and a
      guess as 1925~. In a qualified record, prefer a term that says which date it is.
    rules: &date-rules
      - id: day
        message: Write a date that software can sort, such as 1854, 1854-08-09, 1920/1929 or 1925~.
        when: not(substring(normalize-space(), 11, 1) = "T")
        severity: warning
        type: edtf
      - id: time
        message: Write a time with its zone, such as 2021-04-12T09:30:00Z.
        when: substring(normalize-space(), 11, 1) = "T"
        severity: warning
        type: datetime
    examples: <dc:date>1854-08-09</dc:date>

  - name: Date Created
    group: Dates
    path: dcterms:created
    definition: When the original was made.
    source: http://purl.org/dc/terms/created
    mappings:
      MODS: originInfo/dateCreated
      MARC: 046 $k
      Simple DC: dc:date
    instructions: For a scan, date the thing that was scanned.
    rules: *date-rules
    examples: <dcterms:created>1920/1929</dcterms:created>
    see_also: date

  - name: Date Issued
    group: Dates
    path: dcterms:issued
    definition: When the item was published.
    source: http://purl.org/dc/terms/issued
    mappings:
      MODS: originInfo/dateIssued
      MARC: 260 $c, 264 $c
      Simple DC: dc:date
    instructions: Date the edition in hand.
    rules: *date-rules
    examples: <dcterms:issued>1854</dcterms:issued>
    see_also: date

  - name: Date Available
    group: Dates
    path: dcterms:available
    definition: When the item was or will be opened to readers.
    source: http://purl.org/dc/terms/available
    mappings:
      MODS: originInfo/dateOther
      MARC: '307'
      Simple DC: dc:date
    instructions: Use it for the end of an embargo.
    rules: *date-rules
    examples: <dcterms:available>2030-01-01</dcterms:available>
    see_also: date

  - name: Date Modified
    group: Dates
    path: dcterms:modified
    definition: When the item was altered.
    source: http://purl.org/dc/terms/modified
    mappings:
      MODS: originInfo/dateModified
      MARC: 046 $j
      Simple DC: dc:date
    instructions: Edits to the record do not count.
    rules: *date-rules
    examples: <dcterms:modified>2021-04-12</dcterms:modified>
    see_also: date

  - name: Date Valid
    group: Dates
    path: dcterms:valid
    definition: When the content applies, as for a timetable.
    source: http://purl.org/dc/terms/valid
    mappings:
      MODS: originInfo/dateValid
      MARC: 046 $m, $n
      Simple DC: dc:date
    instructions: Give a range where you know both ends.
    rules: *date-rules
    examples: <dcterms:valid>1931-05/1931-09</dcterms:valid>
    see_also: date

  - name: Date Copyrighted
    group: Dates
    path: dcterms:dateCopyrighted
    definition: When copyright was claimed.
    source: http://purl.org/dc/terms/dateCopyrighted
    mappings:
      MODS: originInfo/copyrightDate
      MARC: 264 $c, 542 $g
      Simple DC: dc:date
    instructions: Give the year without a symbol.
    rules: *date-rules
    examples: <dcterms:dateCopyrighted>1923</dcterms:dateCopyrighted>
    see_also: date

  - name: Date Submitted
    group: Dates
    path: dcterms:dateSubmitted
    definition: When a thesis or article was handed in.
    source: http://purl.org/dc/terms/dateSubmitted
    mappings:
      MODS: originInfo/dateOther
      MARC: '502'
      Simple DC: dc:date
    instructions: Take it from the title page or the deposit form.
    rules: *date-rules
    examples: <dcterms:dateSubmitted>2019-03-15</dcterms:dateSubmitted>
    see_also: date

  - name: Date Accepted
    group: Dates
    path: dcterms:dateAccepted
    definition: When a thesis or article was approved.
    source: http://purl.org/dc/terms/dateAccepted
    mappings:
      MODS: originInfo/dateOther
      MARC: '502'
      Simple DC: dc:date
    instructions: Take it from the examiners or the journal.
    rules: *date-rules
    examples: <dcterms:dateAccepted>2019-05-20</dcterms:dateAccepted>
    see_also: date

  - name: Type
    group: Kind and format
    path: dc:type
    definition: The class of content to which the item belongs.
    source: http://purl.org/dc/elements/1.1/type
    mappings:
      MODS: typeOfResource, genre
      MARC: Leader/06, 655
    instructions: Give one term from the DCMI Type Vocabulary, spelled as it is there. Add narrower terms,
      such as "Postcards", in further elements.
    vocabulary: dcmi-types
    open: yes
    rules:
      - id: dcmi-type
        message: Let one Type be a DCMI type in its exact spelling, such as Text, StillImage or Sound.
        scope: record
        when: {has: Type}
        severity: info
        assert: >-
          dc:type[starts-with(normalize-space(), "http://purl.org/dc/dcmitype/")
          or (not(contains(normalize-space(), " ")) and contains(
          " Collection Dataset Event Image InteractiveResource MovingImage PhysicalObject Service Software Sound StillImage Text ",
          concat(" ", normalize-space(), " ")))]
    examples: <dc:type>StillImage</dc:type>

  - name: Format
    group: Kind and format
    path: dc:format
    definition: The item's file type, material or size.
    source: http://purl.org/dc/elements/1.1/format
    mappings:
      MODS: physicalDescription/internetMediaType, physicalDescription/form
      MARC: 856 $q, 340
    instructions: For a file, give its media type. Put a size or a running time in another element.
    rules:
      - id: media-type
        message: Give one known media type and nothing else, such as image/jpeg or application/pdf.
        when: >-
          not(contains(normalize-space(), " ")) and contains(" application audio image model text video ",
          concat(" ", translate(substring-before(normalize-space(), "/"), "AIMTV", "aimtv"), " "))
        severity: warning
        vocabulary: media-types
        ignore_case: yes
    examples: <dc:format>image/jpeg</dc:format>

  - name: Extent
    group: Kind and format
    path: dcterms:extent
    definition: How many pieces there are, and how large or long.
    source: http://purl.org/dc/terms/extent
    mappings:
      MODS: physicalDescription/extent
      MARC: '300'
      Simple DC: dc:format
    instructions: Always give the unit.
    examples: <dcterms:extent>48 pages</dcterms:extent>
    see_also: format

  - name: Medium
    group: Kind and format
    path: dcterms:medium
    definition: What the original is made of or carried on.
    source: http://purl.org/dc/terms/medium
    mappings:
      MODS: physicalDescription/form
      MARC: 340 $a
      Simple DC: dc:format
    instructions: Use it for physical things only.
    examples: <dcterms:medium>Glass negative</dcterms:medium>
    see_also: format

  - name: Identifier
    group: Identifiers and relations
    path: dc:identifier
    definition: A number, code or address that tells the item from all others.
    source: http://purl.org/dc/elements/1.1/identifier
    mappings:
      MODS: identifier, location/url
      MARC: 024, 856 $u
    instructions: Include one lasting web address, since aggregators link back by it.
    obligation: recommended
    examples: <dc:identifier>https://example.org/items/45</dc:identifier>

  - name: Bibliographic Citation
    group: Identifiers and relations
    path: dcterms:bibliographicCitation
    definition: How to cite the item.
    source: http://purl.org/dc/terms/bibliographicCitation
    mappings:
      MODS: note[@type="preferred citation"]
      MARC: '524'
      Simple DC: dc:identifier
    instructions: For an article, include the journal, volume and pages.
    examples: <dcterms:bibliographicCitation>Example Library Bulletin 7 (1931), 33-48</dcterms:bibliographicCitation>
    see_also: identifier

  - name: Source
    group: Identifiers and relations
    path: dc:source
    definition: The resource from which the item was copied or drawn.
    source: http://purl.org/dc/elements/1.1/source
    mappings:
      MODS: relatedItem[@type="original"]
      MARC: 534, 786
    instructions: Identify the original well enough to find it.
    examples: <dc:source>Glass negative 45, Harbour Board records</dc:source>

  - name: Relation
    group: Identifiers and relations
    path: dc:relation
    definition: Another resource that is connected with the item.
    source: http://purl.org/dc/elements/1.1/relation
    mappings:
      MODS: relatedItem
      MARC: '787'
    instructions: Give its title or address. In a qualified record, prefer a term that names the connection.
    examples: <dc:relation>Harbour Board records</dc:relation>

  - name: Is Part Of
    group: Identifiers and relations
    path: dcterms:isPartOf
    definition: The collection, series or journal that contains the item.
    source: http://purl.org/dc/terms/isPartOf
    mappings:
      MODS: relatedItem[@type="host"]
      MARC: '773'
      Simple DC: dc:relation
    instructions: Spell it the same way in every record.
    examples: <dcterms:isPartOf>Harbour Board records</dcterms:isPartOf>
    see_also: relation

  - name: Has Part
    group: Identifiers and relations
    path: dcterms:hasPart
    definition: Something that the item contains.
    source: http://purl.org/dc/terms/hasPart
    mappings:
      MODS: relatedItem[@type="constituent"]
      MARC: '774'
      Simple DC: dc:relation
    instructions: Repeat it for each part that has a record of its own.
    examples: <dcterms:hasPart>https://example.org/items/46</dcterms:hasPart>
    see_also: relation

  - name: Is Version Of
    group: Identifiers and relations
    path: dcterms:isVersionOf
    definition: The work of which the item is an edition or adaptation.
    source: http://purl.org/dc/terms/isVersionOf
    mappings:
      MODS: relatedItem[@type="otherVersion"]
      MARC: '775'
      Simple DC: dc:relation
    instructions: Use it when the content differs.
    examples: <dcterms:isVersionOf>Pilot's handbook, first edition</dcterms:isVersionOf>
    see_also: relation

  - name: Has Version
    group: Identifiers and relations
    path: dcterms:hasVersion
    definition: An edition or adaptation made from the item.
    source: http://purl.org/dc/terms/hasVersion
    mappings:
      MODS: relatedItem[@type="otherVersion"]
      MARC: '775'
      Simple DC: dc:relation
    instructions: Point from the original to the later work.
    examples: <dcterms:hasVersion>Pilot's handbook, abridged</dcterms:hasVersion>
    see_also: relation

  - name: Is Format Of
    group: Identifiers and relations
    path: dcterms:isFormatOf
    definition: An earlier resource with the same content in another form.
    source: http://purl.org/dc/terms/isFormatOf
    mappings:
      MODS: relatedItem[@type="otherFormat"]
      MARC: '776'
      Simple DC: dc:relation
    instructions: Point from the copy to what it reproduces.
    examples: <dcterms:isFormatOf>Microfilm reel 8</dcterms:isFormatOf>
    see_also: relation

  - name: Has Format
    group: Identifiers and relations
    path: dcterms:hasFormat
    definition: A later resource with the same content in another form.
    source: http://purl.org/dc/terms/hasFormat
    mappings:
      MODS: relatedItem[@type="otherFormat"]
      MARC: '776'
      Simple DC: dc:relation
    instructions: Point from the original to its copy.
    examples: <dcterms:hasFormat>https://example.org/items/45.pdf</dcterms:hasFormat>
    see_also: relation

  - name: References
    group: Identifiers and relations
    path: dcterms:references
    definition: A work that the item cites.
    source: http://purl.org/dc/terms/references
    mappings:
      MODS: relatedItem[@type="references"]
      MARC: '787'
      Simple DC: dc:relation
    instructions: Give only those that help a reader to understand it.
    examples: <dcterms:references>Harbour survey of 1888</dcterms:references>
    see_also: relation

  - name: Is Referenced By
    group: Identifiers and relations
    path: dcterms:isReferencedBy
    definition: A work that cites or lists the item.
    source: http://purl.org/dc/terms/isReferencedBy
    mappings:
      MODS: relatedItem[@type="isReferencedBy"]
      MARC: '510'
      Simple DC: dc:relation
    instructions: Add the page or entry number.
    examples: <dcterms:isReferencedBy>Example Library map catalogue, no. 112</dcterms:isReferencedBy>
    see_also: relation

  - name: Replaces
    group: Identifiers and relations
    path: dcterms:replaces
    definition: An older resource whose place the item takes.
    source: http://purl.org/dc/terms/replaces
    mappings:
      MODS: relatedItem[@type="preceding"]
      MARC: '780'
      Simple DC: dc:relation
    instructions: Use it when readers should no longer rely on the older one.
    examples: <dcterms:replaces>Harbour bylaws, 1902</dcterms:replaces>
    see_also: relation

  - name: Is Replaced By
    group: Identifiers and relations
    path: dcterms:isReplacedBy
    definition: A newer resource that takes the place of the item.
    source: http://purl.org/dc/terms/isReplacedBy
    mappings:
      MODS: relatedItem[@type="succeeding"]
      MARC: '785'
      Simple DC: dc:relation
    instructions: Add it when the successor appears.
    examples: <dcterms:isReplacedBy>Harbour bylaws, 1931</dcterms:isReplacedBy>
    see_also: relation

  - name: Requires
    group: Identifiers and relations
    path: dcterms:requires
    definition: Something without which the item cannot be used.
    source: http://purl.org/dc/terms/requires
    mappings:
      MODS: note[@type="system details"]
      MARC: '538'
      Simple DC: dc:relation
    instructions: Name the software, equipment or companion file.
    examples: <dcterms:requires>A reader for EPUB 3</dcterms:requires>
    see_also: relation

  - name: Is Required By
    group: Identifiers and relations
    path: dcterms:isRequiredBy
    definition: Something that cannot be used without the item.
    source: http://purl.org/dc/terms/isRequiredBy
    mappings:
      MODS: relatedItem
      MARC: '787'
      Simple DC: dc:relation
    instructions: Use it on a key or codebook to point to its data.
    examples: <dcterms:isRequiredBy>Tide readings, 1900-1950</dcterms:isRequiredBy>
    see_also: relation

  - name: Conforms To
    group: Identifiers and relations
    path: dcterms:conformsTo
    definition: A standard that the item follows.
    source: http://purl.org/dc/terms/conformsTo
    mappings:
      MODS: note
      MARC: '500'
      Simple DC: dc:relation
    instructions: Include the version.
    examples: <dcterms:conformsTo>PDF/A-2b</dcterms:conformsTo>
    see_also: relation

  - name: Rights
    group: Rights and history
    path: dc:rights
    definition: Who owns the content, and what others may do with it.
    source: http://purl.org/dc/elements/1.1/rights
    mappings:
      MODS: accessCondition
      MARC: '540'
    instructions: Give the URI of a standard statement alone in one element, and any explanation in another.
    rules:
      - id: statement
        message: Give a RightsStatements.org URI exactly, such as http://rightsstatements.org/vocab/InC/1.0/.
        when: contains(., "://rightsstatements.org/") and not(contains(normalize-space(), " "))
        severity: warning
        vocabulary: rightsstatements
    examples: <dc:rights>http://rightsstatements.org/vocab/NoC-US/1.0/</dc:rights>

  - name: Access Rights
    group: Rights and history
    path: dcterms:accessRights
    definition: Who may see the item.
    source: http://purl.org/dc/terms/accessRights
    mappings:
      MODS: accessCondition[@type="restriction on access"]
      MARC: '506'
      Simple DC: dc:rights
    instructions: State any restriction, and when it ends.
    examples: <dcterms:accessRights>Reading room only until 2030.</dcterms:accessRights>
    see_also: rights

  - name: License
    group: Rights and history
    path: dcterms:license
    definition: The terms on which the owner lets others reuse the item.
    source: http://purl.org/dc/terms/license
    mappings:
      MODS: accessCondition[@type="use and reproduction"]
      MARC: '540'
      Simple DC: dc:rights
    instructions: Give the address of the licence. Other statements go in [Rights](#rights).
    type: uri
    severity: info
    examples: <dcterms:license>https://creativecommons.org/licenses/by/4.0/</dcterms:license>
    see_also: rights

  - name: Rights Holder
    group: Rights and history
    path: dcterms:rightsHolder
    definition: Whom to ask for permission.
    source: http://purl.org/dc/terms/rightsHolder
    mappings:
      MODS: name, with the role copyright holder
      MARC: 542 $d
    instructions: Name the present owner of the rights, who may not be the creator.
    see_also: rights
    examples: <dcterms:rightsHolder>Example Library</dcterms:rightsHolder>

  - name: Provenance
    group: Rights and history
    path: dcterms:provenance
    definition: Who has owned or kept the item.
    source: http://purl.org/dc/terms/provenance
    mappings:
      MODS: note[@type="ownership"]
      MARC: '561'
    instructions: Tell the changes of hands in order, with dates.
    examples: <dcterms:provenance>Kept by the Harbour Board until 1974, then given to the Example Library.</dcterms:provenance>
