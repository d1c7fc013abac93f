# The twenty top-level elements of MODS, as a base for a profile of your own.
fieldguide: 1
title: MODS Elements
language: en
standard: mods
schema: mods
record:
  closed: yes
  may_be_blank: descendant-or-self::*[normalize-space(@xlink:href) or normalize-space(@valueURI) or self::etal]

introduction: |
  This guide covers the twenty top-level elements of the Metadata Object Description Schema (MODS),
  releases 3.4 to 3.8, with the subelements and attributes that most records use. The Library of
  Congress maintains [the standard](https://www.loc.gov/standards/mods/). Element names and value lists
  come from there. The explanations and examples are unofficial, and the mappings give only the usual
  counterparts.

  MODS makes no top-level element compulsory, and neither does this guide. An **error** means that a
  record breaks the schema, or that a value is not in the encoding or code list that it claims. A
  **warning** is advice.

  An element needs no text if it links to its content with `xlink:href` or `valueURI`. Neither does
  `<etal/>`, or a name that holds only that.

  The Example Library, its collections and its addresses are made up.

attributes:
  - name: authority
    definition: A short code for the list or thesaurus that the value was taken from.
    instructions: Use a [source code](https://www.loc.gov/standards/sourcelist/) such as `lcsh`, `naf`
      or `aat`. Leave it out when the wording is your own.
  - name: authorityURI
    definition: The URI of the list or thesaurus as a whole.
    type: uri
    severity: warning
  - name: valueURI
    definition: The URI of this one term or name within its list.
    type: uri
    severity: warning
  - name: displayLabel
    definition: Words to show ahead of the value, in place of the usual label.
  - name: lang
    definition: The language of the element's own text, which may differ from that of the item.
    vocabulary: iso639-2b
    severity: warning
  - name: altRepGroup
    definition: Ties together elements that say the same thing in different languages or scripts.
    instructions: Give each member of the set the same value, and use it for no other set in the record.
  - name: nameTitleGroup
    definition: Ties a name to the uniform title with which it forms one heading.
  - name: usage
    definition: Picks out the main one among repeated elements.
    values: primary
  - name: supplied
    definition: Shows that the cataloguer provided the value, which the item itself does not state.
    values: "yes"
  - name: shareable
    definition: Asks that the text be withheld when the record is passed on, as for a licensed summary.
    values: "no"
  - name: xlink:href
    definition: The address of something outside the record that holds or explains the content.
  - name: encoding
    definition: The notation in which a date is written.
    instructions: Leave it out for a date in words, such as "spring 1851".
    vocabulary: mods-date-encodings
  - name: point
    definition: Which end of a range a date is.
    instructions: Write a range as two elements of the same name.
    values: [start, end]
  - name: keyDate
    definition: Marks the date by which the record is sorted.
    values: "yes"
  - name: qualifier
    definition: How far a date can be trusted.
    vocabulary: mods-date-qualifiers

rules:
  - id: one-key-date
    message: Mark no more than one date in Origin Info with keyDate="yes".
    severity: warning
    assert: count(originInfo/*[@keyDate = "yes"]) <= 1

fields:
  - name: Title
    group: Titles and names
    path: titleInfo
    definition: What the item is called.
    source: https://www.loc.gov/standards/mods/userguide/titleinfo.html
    obligation: recommended
    mappings: {MARC: "245; also 130, 210, 240, 242, 246, 730, 740", DC: "dc:title"}
    instructions: Copy the title from the item, or devise a short one and mark it `supplied="yes"`. Give
      each further title its own `<titleInfo>` with a `type`.
    examples:
      - caption: A title with an article and a subtitle.
        xml: |
          <titleInfo>
            <nonSort>The </nonSort>
            <title>souls of black folk</title>
            <subTitle>essays and sketches</subTitle>
          </titleInfo>
    see_also: [part, related-item]
    subelements:
      - name: Title
        path: title
        definition: The chief words of the title, under which it is filed.
        obligation: recommended
      - name: Subtitle
        path: subTitle
        definition: Words that follow the title and explain it.
      - name: Non Sort
        path: nonSort
        definition: An opening article that sorting skips.
      - name: Part Number
        path: partNumber
        definition: The numbering of a part, where it belongs to the title.
      - name: Part Name
        path: partName
        definition: What one part of a larger work is called.
    attributes:
      - name: type
        definition: The kind of title. The main title has none.
        vocabulary: mods-title-types
      - name: otherType
        definition: A kind of title that `type` does not offer, such as `spine`.
      - name: supplied
      - name: usage
      - name: authority
      - name: valueURI
      - name: nameTitleGroup
      - name: lang
      - name: altRepGroup
      - name: displayLabel

  - name: Name
    group: Titles and names
    path: name
    definition: A person, family, body or meeting that had a hand in the item.
    source: https://www.loc.gov/standards/mods/userguide/name.html
    mappings: {MARC: "100, 110, 111, 700, 710, 711, 720", DC: "dc:creator or dc:contributor, by role"}
    instructions: Give each name its own element, in the form of an authority file if it has one, and
      say what the role was. Someone whom the item is about goes in [Subject](#subject).
    examples:
      - caption: An author, with the role as a word and as a code.
        xml: |
          <name type="personal" usage="primary">
            <namePart>Jewett, Sarah Orne</namePart>
            <namePart type="date">1849-1909</namePart>
            <role>
              <roleTerm type="text" authority="marcrelator">author</roleTerm>
              <roleTerm type="code" authority="marcrelator">aut</roleTerm>
            </role>
          </name>
    see_also: subject
    subelements:
      - name: Name Part
        path: namePart
        definition: The whole name, or one piece of it.
        attributes:
          - name: type
            definition: Which piece of the name this is. An undivided name has none.
            vocabulary: mods-name-part-types
      - name: Role
        path: role
        definition: One thing that the person or body did for the item.
        subelements:
          - name: Role Term
            path: roleTerm
            definition: The role, as a word or a code.
            obligation: required
            attributes:
              - name: type
                definition: Whether the role is coded or spelled out.
                values: [code, text]
              - name: authority
              - name: valueURI
            rules:
              - id: relator-code
                message: A role code that cites marcrelator must be a MARC relator code, such as aut.
                when: [{field: authority, is: marcrelator}, {field: type, is: code}]
                vocabulary: marcrelator-codes
              - id: relator-term
                message: A role word that cites marcrelator should be a MARC relator term, such as author.
                when: [{field: authority, is: marcrelator}, {field: type, is: text}]
                vocabulary: marcrelator-terms
                ignore_case: yes
                severity: warning
      - name: Display Form
        path: displayForm
        definition: The name as the item prints it.
      - name: Affiliation
        path: affiliation
        definition: The institution that the person belonged to when the item was made.
      - name: Name Identifier
        path: nameIdentifier
        definition: An ORCID, ISNI or similar number for the name. It needs MODS 3.6 or later.
      - name: Description
        path: description
        definition: A few words that tell this bearer of the name from others.
      - name: Et Al
        path: etal
        definition: Stands, in a `<name>` of its own, for further names that are not listed.
        repeatable: no
        allow_blank: yes
    attributes:
      - name: type
        column: "Name: type"
        definition: What sort of bearer the name has.
        vocabulary: mods-name-types
      - name: usage
      - name: authority
      - name: authorityURI
      - name: valueURI
      - name: nameTitleGroup
      - name: altRepGroup
      - name: displayLabel

  - name: Type of Resource
    group: Kind and origin
    path: typeOfResource
    definition: The broad class of content to which the item belongs.
    source: https://www.loc.gov/standards/mods/userguide/typeofresource.html
    mappings: {MARC: "Leader/06; Leader/07 for a collection", DC: "dc:type"}
    instructions: Choose the value that fits the original, so that a scanned letter is `text`. For an
      item that began as a file, go by that file. Repeat the element for each class of content, and put
      narrower terms in [Genre](#genre).
    notes:
      - Up to MODS 3.6 the schema allows only these values. Later releases also take terms from other
        lists, which you name in `authority`. This guide warns of any value outside its list.
      - The DLF/Aquifer guidelines for shareable records ask for at least one in every record, because
        aggregators show it in brief results, filter by it and may choose what to harvest by it.
      - In Dublin Core, give the DCMI type, and keep the MODS value in a second `dc:type` where the two
        differ in meaning. The attributes `collection` and `manuscript` each add one more `dc:type`.
    severity: warning
    values:
      - value: text
        definition: Words meant to be read, whether printed, written or on a screen.
        mappings: {MARC: "Leader/06 a, t", DC: Text}
      - value: cartographic
        definition: A map, chart, atlas or globe, on paper or digital.
        mappings: {MARC: "Leader/06 e, f", DC: Image}
      - value: notated music
        definition: Music written down for performers, such as a score or a part.
        mappings: {MARC: "Leader/06 c, d", DC: Text}
      - value: sound recording
        definition: Audio that mixes music with other sound, or that you have not sorted into either.
        mappings: {MARC: "No code of its own; Leader/06 i or j", DC: Sound}
      - value: sound recording-musical
        definition: Audio that is mostly music.
        mappings: {MARC: Leader/06 j, DC: Sound}
      - value: sound recording-nonmusical
        definition: Audio of speech, birdsong or anything else but music.
        mappings: {MARC: Leader/06 i, DC: Sound}
      - value: still image
        definition: A flat picture, such as a photograph, print or drawing. Slides and transparencies belong here.
        mappings: {MARC: "Leader/06 k; g for slides and transparencies", DC: StillImage}
      - value: moving image
        definition: Film, video, television or animation. A computer game counts as software.
        mappings: {MARC: "Leader/06 g, which also covers slides", DC: MovingImage}
      - value: three dimensional object
        definition: A solid thing, made or natural, such as a tool, a garment or a fossil.
        mappings: {MARC: Leader/06 r, DC: PhysicalObject}
      - value: software, multimedia
        definition: A program, data set, game or online service that no other value fits.
        mappings: {MARC: Leader/06 m, DC: "Software, Dataset, InteractiveResource or Service"}
      - value: mixed material
        definition: Several forms of material gathered by or about one person or body, as in family papers.
        mappings: {MARC: Leader/06 p, DC: Collection}
    examples:
      - caption: A scanned street plan. The value describes the plan, and the genre narrows it.
        xml: |
          <typeOfResource>cartographic</typeOfResource>
          <genre authority="marcgt">map</genre>
      - caption: A handwritten diary.
        xml: <typeOfResource manuscript="yes">text</typeOfResource>
      - caption: A recorded interview, with a label for display.
        xml: <typeOfResource displayLabel="Format">sound recording-nonmusical</typeOfResource>
      - caption: A gathering of postcards that comes with one printed checklist.
        xml: |
          <typeOfResource collection="yes" usage="primary">still image</typeOfResource>
          <typeOfResource>text</typeOfResource>
      - caption: A family's letters, albums and tapes.
        xml: <typeOfResource collection="yes" manuscript="yes">mixed material</typeOfResource>
      - caption: '"Photograph" is a genre. The type is `still image`.'
        invalid: yes
        xml: <typeOfResource>photograph</typeOfResource>
    see_also: [genre, physical-description]
    attributes:
      - name: collection
        definition: Shows that the record covers items which were brought together after they were made.
        instructions: Set it on each type of which the record covers a gathering, physical or digital. A
          set that was published as a set is no collection.
        mappings: {MARC: Leader/07 c, DC: "dc:type Collection"}
        values: "yes"
      - name: manuscript
        definition: Shows that the item is handwritten or typed.
        instructions: Set it for a single manuscript, and for a collection that is mostly manuscripts.
        mappings: {MARC: "Leader/06 d, f, t", DC: "dc:type manuscript"}
        values: "yes"
      - name: usage
        instructions: Where you give several types, set it on the one that dominates.
      - name: authority
        instructions: From MODS 3.7 on, set it when the value comes from another list.
      - name: displayLabel
        instructions: Set it where readers know the field by another word, such as "Format".
      - name: altRepGroup

  - name: Genre
    group: Kind and origin
    path: genre
    definition: The particular form or style of the item, such as a diary, a sermon or a postcard.
    source: https://www.loc.gov/standards/mods/userguide/genre.html
    mappings: {MARC: "655, 336; some positions of 008", DC: "dc:type"}
    authority:
      - {name: Art & Architecture Thesaurus, url: "https://www.getty.edu/research/tools/vocabularies/aat/"}
      - {name: Library of Congress Genre/Form Terms, url: "https://id.loc.gov/authorities/genreForms.html"}
    instructions: Say what the item is, one term to an element, and name the thesaurus.
    examples: <genre authority="lcgft">Diaries</genre>
    see_also: type-of-resource
    attributes:
      - name: type
        definition: The facet that the term expresses, such as `style`.
      - name: authority
      - name: authorityURI
      - name: valueURI
      - name: usage
      - name: displayLabel

  - name: Origin Info
    group: Kind and origin
    path: originInfo
    definition: Where, when and by whom the item was made or published.
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html
    mappings: {MARC: "260, 264; also 008, 033, 044, 046, 250, 310", DC: "dc:publisher, dc:date"}
    instructions: Use one element for each event, such as creation or publication. Give one date in an
      encoding that software can sort, and mark it as the key date.
    examples:
      - caption: A published book.
        xml: |
          <originInfo eventType="publication">
            <place>
              <placeTerm type="text">Boston</placeTerm>
            </place>
            <publisher>Ticknor and Fields</publisher>
            <dateIssued encoding="w3cdtf" keyDate="yes">1854</dateIssued>
            <issuance>monographic</issuance>
          </originInfo>
      - caption: A photograph from about the 1920s.
        xml: |
          <originInfo>
            <dateCreated encoding="w3cdtf" point="start" qualifier="approximate" keyDate="yes">1920</dateCreated>
            <dateCreated encoding="w3cdtf" point="end" qualifier="approximate">1929</dateCreated>
          </originInfo>
      - caption: A date that claims W3CDTF must start with the year.
        invalid: yes
        xml: |
          <originInfo>
            <dateIssued encoding="w3cdtf">8/9/1854</dateIssued>
          </originInfo>
    subelements:
      - name: Place
        path: place
        definition: Where the event happened.
        subelements:
          - name: Place Term
            path: placeTerm
            definition: The place, as a name or a code.
            attributes:
              - name: type
                definition: Whether the place is coded or spelled out.
                values: [code, text]
              - name: authority
        attributes:
          - name: supplied
      - name: Publisher
        path: publisher
        definition: Who issued, printed or distributed the item.
        attributes:
          - name: supplied
      - name: Agent
        path: agent
        write_as: <agent><namePart>{value}</namePart></agent>
        definition: A party to the event, with the same parts as a [Name](#name). It needs MODS 3.8.
      - name: Date Issued
        path: dateIssued
        definition: When the item was published or released.
        attributes: &date-attributes
          - name: encoding
          - name: point
          - name: keyDate
          - name: qualifier
        rules: &date-rules
          - id: w3cdtf
            message: Write a W3CDTF date as 1854, 1854-08 or 1854-08-09. A time needs its zone.
            when: {field: encoding, is: w3cdtf}
            type: datetime
          - id: edtf
            message: Write an EDTF date as 1854-08-09, 1854~, 185X or 1850/1859.
            when: {field: encoding, is: edtf}
            type: edtf
      - name: Date Created
        path: dateCreated
        definition: When the original was made.
        attributes: *date-attributes
        rules: *date-rules
      - name: Date Captured
        path: dateCaptured
        definition: When the item was digitized, or a website was archived.
        attributes: *date-attributes
        rules: *date-rules
      - name: Date Valid
        path: dateValid
        definition: When the content applies, as for a timetable.
        attributes: *date-attributes
        rules: *date-rules
      - name: Date Modified
        path: dateModified
        definition: When the item was altered.
        attributes: *date-attributes
        rules: *date-rules
      - name: Copyright Date
        path: copyrightDate
        definition: When copyright was claimed.
        attributes: *date-attributes
        rules: *date-rules
      - name: Date Other
        path: dateOther
        definition: A date of any other kind, which its `type` may name.
        attributes: *date-attributes
        rules: *date-rules
      - name: Display Date
        path: displayDate
        definition: The date as readers should see it. It needs MODS 3.8.
      - name: Edition
        path: edition
        definition: Which edition or version this is.
      - name: Issuance
        path: issuance
        definition: Whether the item came out complete or keeps appearing.
        vocabulary: mods-issuances
      - name: Frequency
        path: frequency
        definition: How often a serial appears.
    attributes:
      - name: eventType
        definition: The event described, such as `production`, `publication` or `distribution`.
      - name: altRepGroup
      - name: displayLabel

  - name: Language
    group: Kind and origin
    path: language
    write_as: <language><languageTerm>{value}</languageTerm></language>
    definition: A language that is written, spoken or sung in the item.
    source: https://www.loc.gov/standards/mods/userguide/language.html
    mappings: {MARC: "008/35-37, 041", DC: "dc:language"}
    instructions: Repeat the element for each language. A code and a word for the same language share
      one element.
    examples: |
      <language>
        <languageTerm type="code" authority="iso639-2b">fre</languageTerm>
        <languageTerm type="text">French</languageTerm>
      </language>
    subelements:
      - name: Language Term
        path: languageTerm
        definition: The language, as a word or a code.
        obligation: required
        attributes:
          - name: type
            definition: Whether the language is coded or spelled out.
            values: [code, text]
          - name: authority
            instructions: Usually `iso639-2b`, `iso639-3` or `rfc5646`.
        rules: &language-rules
          - id: code
            message: A language code that cites iso639-2b must be in that list, such as eng or fre.
            when: '@authority = "iso639-2b" and @type = "code"'
            vocabulary: iso639-2b
      - name: Script Term
        path: scriptTerm
        definition: The writing system, such as `Cyrl` or Cyrillic.
        attributes:
          - name: type
            definition: Whether the script is coded or spelled out.
            values: [code, text]
          - name: authority
    attributes:
      - name: objectPart
        definition: The part of the item that is in this language, such as `summary`.
      - name: usage

  - name: Physical Description
    group: Kind and origin
    path: physicalDescription
    definition: The item's carrier, size and file format.
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
    mappings: {MARC: "300; also 007, 337, 338, 856 $q", DC: "dc:format"}
    instructions: Count and measure the item. For a digital one, add its media type and how it came to
      be digital.
    examples: |
      <physicalDescription>
        <form authority="marcform">electronic</form>
        <extent>1 photograph ; 13 x 18 cm</extent>
        <internetMediaType>image/tiff</internetMediaType>
        <digitalOrigin>reformatted digital</digitalOrigin>
      </physicalDescription>
    see_also: type-of-resource
    subelements:
      - name: Form
        path: form
        definition: The medium, carrier or technique.
        attributes:
          - name: type
            definition: The aspect of form that is given, such as `material` or `carrier`.
          - name: authority
          - name: valueURI
      - name: Extent
        path: extent
        definition: How many pieces there are, and how large or long.
        attributes:
          - name: unit
            definition: What a bare number counts, such as `pages`.
      - name: Internet Media Type
        path: internetMediaType
        definition: The format of the file, such as `image/jpeg`.
        vocabulary: media-types
        ignore_case: yes
        severity: warning
      - name: Digital Origin
        path: digitalOrigin
        definition: Whether the file is the original, and if not, what it was copied from.
        vocabulary: mods-digital-origins
      - name: Reformatting Quality
        path: reformattingQuality
        definition: The purpose for which a copy is good enough.
        vocabulary: mods-reformatting-qualities
      - name: Note
        path: note
        definition: A remark on the item's make or condition.
    attributes:
      - name: displayLabel

  - name: Abstract
    group: Content
    path: abstract
    definition: A short account of what the item says or shows.
    source: https://www.loc.gov/standards/mods/userguide/abstract.html
    mappings: {MARC: "520", DC: "dc:description"}
    instructions: Write a few sentences that help a reader decide whether to open the item.
    examples: <abstract>A lighthouse keeper's daily notes on weather, passing ships and repairs.</abstract>
    see_also: [table-of-contents, note]
    attributes:
      - name: type
        definition: The kind of summary, such as `review` or `scope and content`.
      - name: shareable
      - name: lang
      - name: xlink:href
      - name: displayLabel

  - name: Table of Contents
    group: Content
    path: tableOfContents
    definition: A list of the item's chapters, tracks or other divisions.
    source: https://www.loc.gov/standards/mods/userguide/tableofcontents.html
    mappings: {MARC: "505", DC: "dc:description"}
    instructions: List the divisions in order, with ` -- ` between them. To say more of each, use a
      [Related Item](#related-item) of the type `constituent`.
    examples: <tableOfContents>The harbour -- The mills -- The great flood</tableOfContents>
    attributes:
      - name: type
        definition: How full the list is, such as `partial contents`.
      - name: shareable
      - name: xlink:href
      - name: displayLabel

  - name: Target Audience
    group: Content
    path: targetAudience
    definition: The readers, viewers or listeners for whom the item was made.
    source: https://www.loc.gov/standards/mods/userguide/targetaudience.html
    mappings: {MARC: "008/22, 521", DC: "dcterms:audience"}
    instructions: Give it only when the item aims at a particular age or group.
    examples: <targetAudience authority="marctarget">juvenile</targetAudience>
    attributes:
      - name: authority
      - name: displayLabel

  - name: Note
    group: Content
    path: note
    definition: Anything worth telling about the item that has no element of its own.
    source: https://www.loc.gov/standards/mods/userguide/note.html
    mappings: {MARC: "500 and other 5XX; 245 $c", DC: "dc:description"}
    instructions: Make one point in each note, and give it a `type` where one fits.
    examples: <note type="ownership">Stamped by the town reading room on the first leaf.</note>
    see_also: abstract
    attributes:
      - name: type
        definition: What the note is about, such as `ownership` or `statement of responsibility`.
      - name: lang
      - name: xlink:href
      - name: altRepGroup
      - name: displayLabel

  - name: Subject
    group: Content
    path: subject
    definition: What the item is about or depicts.
    source: https://www.loc.gov/standards/mods/userguide/subject.html
    mappings: {MARC: "6XX; also 034, 043, 045, 255, 752", DC: "dc:subject; dc:coverage for places and periods"}
    authority:
      - {name: Library of Congress Subject Headings, url: "https://id.loc.gov/authorities/subjects.html"}
    instructions: Use one element for each heading. Put the pieces of a subdivided heading in
      subelements, in order and without dashes.
    examples:
      - caption: A subdivided heading.
        xml: |
          <subject authority="lcsh">
            <topic>Lighthouses</topic>
            <geographic>Maine</geographic>
            <topic>History</topic>
            <temporal>19th century</temporal>
          </subject>
      - caption: A place within larger places.
        xml: |
          <subject>
            <hierarchicalGeographic>
              <country>United States</country>
              <state>Maine</state>
              <city>Portland</city>
            </hierarchicalGeographic>
          </subject>
    see_also: [classification, genre]
    subelements:
      - name: Topic
        path: topic
        definition: A thing, activity or idea.
      - name: Geographic
        path: geographic
        definition: A place, by name.
      - name: Temporal
        path: temporal
        definition: A period, in words or as a date.
        attributes: *date-attributes
        rules: *date-rules
      - name: Name
        path: name
        write_as: <name><namePart>{value}</namePart></name>
        definition: A person or body discussed or shown, with its name in `<namePart>`.
        attributes:
          - name: type
            definition: What sort of person or body the subject is.
            vocabulary: mods-name-types
      - name: Title Info
        path: titleInfo
        write_as: <titleInfo><title>{value}</title></titleInfo>
        definition: A work discussed, with the same parts as a [Title](#title).
      - name: Genre
        path: genre
        definition: A form subdivision of the heading, such as "Maps".
      - name: Occupation
        path: occupation
        definition: A trade or calling that the item documents.
      - name: Geographic Code
        path: geographicCode
        definition: A place, as a code from a list such as `marcgac`.
      - name: Hierarchical Geographic
        path: hierarchicalGeographic
        write_as: <hierarchicalGeographic><country>{value}</country></hierarchicalGeographic>
        definition: A place with those that contain it, as `<country>`, `<state>`, `<county>`, `<city>` and the like.
        guidance:
          spreadsheet: Name a country. Put smaller places under Geographic.
      - name: Cartographics
        path: cartographics
        definition: The mathematical details of a map or a location.
        subelements:
          - name: Scale
            path: scale
            definition: How distance on the map compares with distance on the ground.
            repeatable: no
          - name: Projection
            path: projection
            definition: How the globe was flattened.
            repeatable: no
          - name: Coordinates
            path: coordinates
            definition: The latitude and longitude of a point, or of the edges of an area.
    attributes:
      - name: authority
      - name: authorityURI
      - name: valueURI
      - name: usage
      - name: displayLabel

  - name: Classification
    group: Content
    path: classification
    definition: The item's class number in a scheme that arranges works by subject.
    source: https://www.loc.gov/standards/mods/userguide/classification.html
    mappings: {MARC: "050, 060, 080, 082, 084, 086", DC: "dc:subject"}
    instructions: Name the scheme in `authority`. The shelf mark of one copy goes in [Location](#location).
    examples: <classification authority="ddc" edition="23">974.1</classification>
    attributes:
      - name: edition
        definition: The edition of the scheme that was used.
      - name: authority
      - name: usage
      - name: displayLabel

  - name: Related Item
    group: Relations and access
    path: relatedItem
    definition: Another resource that is connected with the item, such as its collection, series or original.
    source: https://www.loc.gov/standards/mods/userguide/relateditem.html
    mappings: {MARC: "760-787; also 490, 510, 534, 800-830", DC: "dc:relation; dc:source for an original"}
    instructions: Say how it is related, and give enough to find it. Any top-level element may stand
      inside, where it describes the other resource.
    notes: The element may be empty when its attributes, such as `xlink:href`, say everything.
    allow_blank: yes
    examples:
      - caption: The collection that holds the item.
        xml: |
          <relatedItem type="host" displayLabel="Collection">
            <titleInfo>
              <title>Harbour Board records</title>
            </titleInfo>
            <identifier type="local">MS 12</identifier>
          </relatedItem>
    see_also: part
    subelements:
      - name: Title Info
        path: titleInfo
        write_as: <titleInfo><title>{value}</title></titleInfo>
        definition: What the other resource is called.
      - name: Name
        path: name
        write_as: <name><namePart>{value}</namePart></name>
        definition: Who made the other resource.
      - name: Identifier
        path: identifier
        definition: A number or code of the other resource.
      - name: Location
        path: location
        write_as: <location><url>{value}</url></location>
        definition: Where to find the other resource.
        guidance:
          spreadsheet: Give the web address of the other resource.
      - name: Part
        path: part
        write_as: <part><text>{value}</text></part>
        definition: Where the item falls within its host.
    attributes:
      - name: type
        column: "Related Item: type"
        definition: What the other resource is to the item.
        vocabulary: mods-related-item-types
      - name: otherType
        definition: A relationship that `type` does not offer.
      - name: xlink:href
      - name: displayLabel

  - name: Identifier
    group: Relations and access
    path: identifier
    definition: A number or code that tells the item from all others.
    source: https://www.loc.gov/standards/mods/userguide/identifier.html
    mappings: {MARC: "010, 020, 022, 024, 028, 037", DC: "dc:identifier"}
    instructions: Give each identifier its own element and a `type`. The number of the record itself
      goes in [Record Info](#record-info).
    examples: <identifier type="local">ms012-0045</identifier>
    see_also: location
    attributes:
      - name: type
        column: "Identifier: type"
        definition: The numbering system, such as `isbn`, `doi`, `hdl` or `local`.
      - name: invalid
        definition: Marks a cancelled or misprinted identifier that people may still search for.
        values: "yes"
      - name: displayLabel

  - name: Location
    group: Relations and access
    path: location
    definition: Where the item is kept, or where it can be seen online.
    source: https://www.loc.gov/standards/mods/userguide/location.html
    mappings: {MARC: "852, 856", DC: "dc:identifier for a URL"}
    instructions: Keep the subelements in the order of the list below, as the schema demands. Prefer an
      address that will last.
    examples: |
      <location>
        <physicalLocation>Example Library</physicalLocation>
        <shelfLocator>MS 12, box 3</shelfLocator>
        <url usage="primary" access="object in context">https://example.org/items/45</url>
      </location>
    subelements:
      - name: Physical Location
        path: physicalLocation
        definition: The institution that holds the item.
        attributes:
          - name: authority
      - name: Shelf Locator
        path: shelfLocator
        definition: The call number, or the box and folder.
      - name: URL
        path: url
        definition: The item's address on the web.
        type: uri
        severity: warning
        attributes:
          - name: access
            definition: Whether the address leads to a thumbnail, the bare file or a page about it.
            values: [preview, raw object, object in context]
          - name: usage
            definition: Picks out the address to show first.
            values:
              - primary
              - value: primary display
                definition: The older form, which MODS 3.8 discourages.
          - name: displayLabel
      - name: Holding Simple
        path: holdingSimple
        definition: Details of the copies held.
        repeatable: no
        subelements:
          - name: Copy Information
            path: copyInformation
            write_as: <copyInformation><note>{value}</note></copyInformation>
            definition: One copy, with parts such as `<subLocation>` and `<shelfLocator>`.
            guidance:
              spreadsheet: Describe one copy in a few words.
            obligation: required
      - name: Holding External
        path: holdingExternal
        definition: Holdings written in another XML schema.
        repeatable: no
    attributes:
      - name: displayLabel

  - name: Access Condition
    group: Relations and access
    path: accessCondition
    definition: Who may see the item, and what they may do with it.
    source: https://www.loc.gov/standards/mods/userguide/accesscondition.html
    mappings: {MARC: "506, 540", DC: "dc:rights"}
    instructions: State access and reuse in separate elements. Link to a standard statement or licence
      where one applies, and say so when nothing is restricted.
    notes: The element may be empty when its attributes, such as `xlink:href`, say everything.
    allow_blank: yes
    examples: |
      <accessCondition type="use and reproduction"
          xlink:href="http://rightsstatements.org/vocab/NoC-US/1.0/">No Copyright - United States</accessCondition>
    attributes:
      - name: type
        column: "Access Condition: type"
        definition: Whether the condition concerns seeing the item or reusing it.
        values: [restriction on access, use and reproduction]
        open: yes
      - name: xlink:href
      - name: displayLabel

  - name: Part
    group: Relations and access
    path: part
    definition: The item's position in a larger whole, such as its volume, issue and pages.
    source: https://www.loc.gov/standards/mods/userguide/part.html
    mappings: {MARC: "773 $g, $q", DC: "dcterms:bibliographicCitation"}
    instructions: Give each level of numbering its own `<detail>`. For an article, put the whole element
      inside the [Related Item](#related-item) that names the journal.
    examples: |
      <part>
        <detail type="volume">
          <number>7</number>
          <caption>vol.</caption>
        </detail>
        <extent unit="pages">
          <start>33</start>
          <end>48</end>
        </extent>
      </part>
    subelements:
      - name: Detail
        path: detail
        definition: One level of numbering.
        subelements:
          - name: Number
            path: number
            definition: The numeral or letter at this level.
          - name: Caption
            path: caption
            definition: The word printed with the number, such as "no."
          - name: Title
            path: title
            definition: The heading of this division.
        attributes:
          - name: type
            definition: The level, such as `volume`, `issue` or `chapter`.
      - name: Extent
        path: extent
        definition: The stretch of the whole that the item takes up.
        subelements:
          - name: Start
            path: start
            definition: The first page or other unit.
            repeatable: no
          - name: End
            path: end
            definition: The last page or other unit.
            repeatable: no
          - name: Total
            path: total
            definition: How many units there are in all.
            repeatable: no
            type: integer
          - name: List
            path: list
            definition: The units written out, such as "33-40, 48".
            repeatable: no
        attributes:
          - name: unit
            definition: What the stretch is measured in, such as `pages` or `minutes`.
      - name: Date
        path: date
        definition: The date that this issue or part bears.
        attributes: *date-attributes
        rules: *date-rules
      - name: Text
        path: text
        definition: The position in free words, where it will not divide into levels.
    attributes:
      - name: type
        definition: The kind of part, such as `article`.
      - name: order
        definition: The part's rank among its fellows, for sorting.
        type: integer

  - name: Extension
    group: About the record
    path: extension
    definition: A container for data that MODS has no place for.
    source: https://www.loc.gov/standards/mods/userguide/extension.html
    mappings: {MARC: "887, or a local 9XX", DC: No equivalent}
    instructions: Put the contents in a namespace of their own. Other systems may ignore them, so use a
      MODS element wherever one fits.
    allow_blank: yes
    examples: |
      <extension>
        <batch xmlns="https://example.org/scanning">2021-14</batch>
      </extension>
    attributes:
      - name: displayLabel

  - name: Record Info
    group: About the record
    path: recordInfo
    definition: Facts about the description itself, such as who wrote it and when.
    source: https://www.loc.gov/standards/mods/userguide/recordinfo.html
    mappings: {MARC: "001, 003, 005, 008/00-05, 040", DC: No equivalent}
    instructions: Name the source of the record and give its number, so that a shared copy can be traced
      back and corrected.
    examples: |
      <recordInfo>
        <recordContentSource>Example Library</recordContentSource>
        <recordCreationDate encoding="w3cdtf">2021-04-12</recordCreationDate>
        <recordIdentifier>rec-0045</recordIdentifier>
        <languageOfCataloging>
          <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
        </languageOfCataloging>
      </recordInfo>
    see_also: identifier
    subelements:
      - name: Record Content Source
        path: recordContentSource
        definition: The institution that wrote or revised the record.
        attributes:
          - name: authority
      - name: Record Creation Date
        path: recordCreationDate
        definition: When the record was first written.
        attributes: *date-attributes
        rules: *date-rules
      - name: Record Change Date
        path: recordChangeDate
        definition: When the record was last edited.
        attributes: *date-attributes
        rules: *date-rules
      - name: Record Identifier
        path: recordIdentifier
        definition: The record's number in its home system.
        attributes:
          - name: source
            definition: The system or institution that assigned the number.
      - name: Record Origin
        path: recordOrigin
        definition: How the record came about, such as by conversion from MARC.
      - name: Language of Cataloging
        path: languageOfCataloging
        definition: The language in which the record is written.
        subelements:
          - name: Language Term
            path: languageTerm
            definition: The record's language, as a word or a code.
            obligation: required
            rules: *language-rules
      - name: Description Standard
        path: descriptionStandard
        definition: The cataloguing rules followed, such as `rda` or `dacs`.
      - name: Record Info Note
        path: recordInfoNote
        definition: Any other remark on the record. It needs MODS 3.6 or later.
