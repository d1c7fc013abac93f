# The MODS profile of the Connecticut Digital Archive (May 2016), rendered unofficially.
fieldguide: 1
title: CTDA MODS Guidelines
short_name: CTDA
language: en
standard: mods
schema: mods-3.5
theme: terms
namespaces:
  fgdc: http://www.fgdc.gov/schemas/metadata/fgdc-std-001-1998.xsd

introduction: |
  This guide explains how to describe a digitized or born-digital item in MODS 3.5 for the Connecticut
  Digital Archive (CTDA).

  It is an **unofficial rendering** of the CTDA's implementation guidelines of May 2016 and their
  application profile, version 3.1. The CTDA has not reviewed it. Labels, obligations and value lists
  follow those guidelines; the explanations and examples are new. Where the guidelines disagree with
  themselves, a note on the field says which reading is checked.

  Seven things make a record acceptable: a [Title](#title), a [Resource Type](#resource-type), a
  [Date](#date), the institution it is [Held By](#held-by), [Rights](#rights), a [Handle](#handle) and
  the language of the record, in [Record Information](#record-information). You supply all but the
  handle. A record that lacks one is referred back to its owner, and may go unharvested until mended.

  Only the usual elements are described, and the rest of MODS remains open to you. Metadata in the CTDA
  is released under CC0. The Example Historical Society, its holdings and its handles are made up.

pages:
  - title: Preparing records
    text: |
      You can fill in the repository's entry forms or write XML. Loading or replacing a batch takes XML.
      Either way, the result has to satisfy both this guide and the
      [MODS 3.5 schema](http://www.loc.gov/standards/mods/v3/mods-3-5.xsd), since faults travel on to
      harvesters such as DPLA and iConn. That holds for forms that a site administrator designs, too.
      CTDA staff can add fields to a form, and help to migrate, enrich or clean up records.

      ### Content standards

      Pick a cataloging code that suits your material, and keep to it. None is imposed.

      | Material | A suitable code |
      | --- | --- |
      | Library holdings in general | [RDA](http://www.rdatoolkit.org/) |
      | Archives and manuscripts | [DACS](http://www2.archivists.org/standards/describing-archives-a-content-standard-dacs) |
      | Rare books | [DCRM(B)](http://rbms.info/dcrm/) |
      | Prints and photographs | [GIHC](http://www.loc.gov/rr/print/gm/graphmat.html) |
      | Art and artifacts | [CCO](http://www.vraweb.org/ccoweb/cco/about.html) |
      | Geospatial data | [CSDGM](https://www.fgdc.gov/metadata/geospatial-metadata-standards) |

      For whatever this guide leaves open, turn to the
      [MODS user guidelines](http://www.loc.gov/standards/mods/userguide/). The CTDA also drew on the
      DLF Aquifer guidelines and those of UMass Amherst, and modeled its obligations on RFC 2119.
  - title: Punctuation and HTML
    text: |
      Keep the punctuation that belongs inside a value. Drop any that only parts one value from the
      next, because the display adds its own. Type no HTML tags in a value.

      | Element | Write | Not |
      | --- | --- | --- |
      | `<placeTerm>` | `Hartford, Conn.` | `Hartford, Conn. :` |
      | `<publisher>` | `American Publishing Company` | `American Publishing Company,` |
      | `<dateIssued>` | `1876` | `1876.` |
      | A `<title>` of your own devising | `Mill workers at lunch` | `[Mill workers at lunch]` |

      From the first three, a stylesheet can print "Hartford, Conn. : American Publishing Company, 1876."
  - title: Writing dates
    text: |
      Date the original, never the scan. Indexing and timelines understand only
      [W3CDTF](http://www.w3.org/TR/NOTE-datetime), so write `1938`, `1938-09` or `1938-09-21`, with two
      digits for a month or a day. A range is two elements, marked `point="start"` and `point="end"`.

      ### Uncertain dates

      The value holds digits and hyphens alone. Your doubt goes in `qualifier`.

      | You would say | Value | Qualifier |
      | --- | --- | --- |
      | circa 1890 | `1890` | `approximate` |
      | 1890, learned from somewhere other than the item | `1890` | `inferred` |
      | 1890? | `1890` | `questionable` |

      ### Dates in words

      Turn a phrase into a range, and mark both ends `approximate`.

      | Phrase | Start | End |
      | --- | --- | --- |
      | 18th century | `1700` | `1799` |
      | early 19th century | `1800` | `1839` |
      | mid 19th century | `1830` | `1869` |
      | late 19th century | `1860` | `1899` |
      | the 1920s | `1920` | `1929` |
      | early 1925 | `1925-01` | `1925-04` |
      | winter 1925 | `1924-12` | `1925-02` |

      The published guidelines misprint the years in their versions of the last two rows. Their months
      are followed here.
  - title: Choosing terms
    text: |
      Take terms from a shared vocabulary where you can: the CTDA's maps and other visualizations leave
      out data that does not. Name the vocabulary in `authority`, and put the term's linked data
      identifier in `valueURI`.

      | For | Use | `authority` | Advice |
      | --- | --- | --- | --- |
      | Topics | [FAST](http://experimental.worldcat.org/fast/) | `fast` | Strongly recommended |
      | Genres | [Getty AAT](http://www.getty.edu/research/tools/vocabularies/aat/) | `aat` | Strongly recommended |
      | Places | [Getty TGN](http://www.getty.edu/research/tools/vocabularies/tgn/) | `tgn` | Strongly recommended |
      | Names | [LC authorities](http://id.loc.gov/), or FAST | `naf`, `fast` | Recommended |
      | Roles | [MARC relators](http://www.loc.gov/marc/relators/) | `marcrelator` | Required for a role |
      | Languages | [ISO 639-2](http://www.loc.gov/standards/iso639-2/php/code_list.php) | `iso639-2b` | Required for a language |

      Wherever MODS itself fixes the values of an element or attribute, its list applies.

attributes:
  - name: type
    definition: Says what kind of value the element holds.
  - name: authority
    definition: The code of the vocabulary that a term was taken from.
  - name: displayLabel
    definition: Wording to show beside the value.
  - name: valueURI
    definition: The term's identifier in its vocabulary, as a URI or as a bare number.
  - name: keyDate
    definition: Singles out the first `<dateIssued>` as the record's principal date.
    values: "yes"
  - name: encoding
    definition: The notation in which a date is written.
    values: w3cdtf
  - name: point
    definition: Which end of a range a date is.
    values: [start, end]
  - name: qualifier
    definition: Why a date is less than certain. See [uncertain dates](#uncertain-dates).
    vocabulary: mods-date-qualifiers
  - name: lang
    definition: The language in which one element's text is written.
    vocabulary: iso639-2b
  - name: xlink:href
    definition: A link to something outside the record. The published guidelines call it `xlink`.

fields:
  - name: Title
    group: Titles and names
    label: Title
    path: titleInfo
    write_as: <titleInfo><title>{value}</title></titleInfo>
    source: https://www.loc.gov/standards/mods/userguide/titleinfo.html
    source_definition: The wrapper for one title and its parts.
    definition: What the item is called. One title is enough, and variants are welcome.
    obligation: required
    repeatable: yes
    instructions: Copy the title from the item. If it has none, devise one and mark it `supplied="yes"`,
      with no brackets around it.
    notes: A parallel or transliterated title counts as a main title, and so takes no `type`.
    examples:
      - caption: An opening article, set apart.
        xml: |
          <titleInfo>
            <nonSort>The</nonSort>
            <title>Gilded Age</title>
            <subTitle>a tale of to-day</subTitle>
          </titleInfo>
      - caption: A title that the cataloger devised.
        xml: |
          <titleInfo supplied="yes">
            <title>Mill workers at lunch</title>
          </titleInfo>
    subelements:
      - name: Title
        label: Title
        path: title
        source: https://www.loc.gov/standards/mods/userguide/titleinfo.html
        source_definition: The main wording by which a resource is cited.
        definition: The main wording, less any opening article. A file name will do.
        obligation: required
        repeatable: yes
        rules:
          - id: no-brackets
            message: Write a devised title without brackets, and mark it supplied="yes".
            severity: warning
            assert: 'not(starts-with(normalize-space(), "[") and substring(normalize-space(), string-length(normalize-space())) = "]")'
      - name: Initial Article
        label: Initial Article
        path: nonSort
        source: https://www.loc.gov/standards/mods/userguide/titleinfo.html
        source_definition: Whatever opens a title but plays no part in indexing it.
        definition: A leading "The" or "A", with any punctuation, that filing skips.
        obligation: optional
        repeatable: no
        notes: The published summary recommends this and `supplied`. Both are optional in the
          application profile, which is followed here.
      - name: Subtitle
        path: subTitle
        definition: Words that follow the main title and explain it.
        obligation: optional
    attributes:
      - name: supplied
        label: Was this title assigned?
        source: https://www.loc.gov/standards/mods/userguide/titleinfo.html
        source_definition: A sign that the title was found somewhere other than on the resource.
        definition: Marks a title made up by the cataloger, or taken from elsewhere.
        obligation: optional
        values: "yes"
        notes: The published summary also lists `no`, which the MODS schema rejects. Omit the attribute
          instead.
      - name: type
        column: "Title: type"
        definition: What kind of variant this title is.
        vocabulary: mods-title-types
      - name: lang

  - name: Name
    group: Titles and names
    label: Creator(s)/Contributor(s)
    path: name
    source: https://www.loc.gov/standards/mods/userguide/name.html
    source_definition: A person, body or event that has some connection with the resource.
    definition: A person, family, organization or meeting that had a hand in the item.
    obligation: recommended if applicable
    repeatable: yes
    authority: [{name: FAST, url: "http://experimental.worldcat.org/fast/"}, {name: LC authorities, url: "http://id.loc.gov/"}]
    instructions: Write the whole name in one `<namePart>`. For a person the order is surname,
      forenames, any honorific, then dates, parted by commas. Add every role that fits.
    notes:
      - The published summary only recommends `type`. The application profile and the value lists
        require it, so it is required here.
      - A role is "recommended if applicable" in the application profile, but the advice on creators
        demands one for each name. A name without one therefore gets a warning.
    examples:
      - |
        <name type="personal" authority="naf" valueURI="http://id.loc.gov/authorities/names/n79021164">
          <namePart>Twain, Mark, 1835-1910</namePart>
          <role>
            <roleTerm type="text" authority="marcrelator">Author</roleTerm>
          </role>
        </name>
    see_also: Subject
    subelements:
      - name: Name Part
        label: Creator(s)/Contributor(s)
        path: namePart
        source: https://www.loc.gov/standards/mods/userguide/name.html
        source_definition: A name, or one piece of a name.
        definition: The complete name, as one string.
        obligation: required
        repeatable: no
        notes: For a second creator, repeat the whole `<name>`.
        attributes:
          - name: type
            definition: Marks a fragment, such as a surname. The CTDA keeps names whole.
            obligation: not recommended
      - name: Role
        label: Role Played By Creator(s)/Contributor(s)
        path: role/roleTerm
        source: https://www.loc.gov/standards/mods/userguide/name.html
        source_definition: How the named party is related to the resource.
        definition: What this party did, as a relator term in words and never as its code.
        obligation: recommended if applicable
        when: {has: Name Part}
        repeatable: yes
        vocabulary: marcrelator-terms
        ignore_case: yes
        attributes:
          - {name: type, obligation: required, values: text}
          - {name: authority, obligation: required, values: marcrelator}
    attributes:
      - {name: type, obligation: required, vocabulary: mods-name-types, column: "Name: type"}
      - {name: authority, obligation: recommended if applicable, column: "Name: authority"}
      - {name: valueURI, obligation: recommended if applicable, column: "Name: valueURI"}

  - name: Resource Type
    group: Kind and origin
    label: Resource Type
    path: typeOfResource
    source: https://www.loc.gov/standards/mods/userguide/typeofresource.html
    source_definition: The broad class of content to which a resource belongs.
    definition: Whether the item is a text, a picture, a map, a recording or something else.
    obligation: required
    repeatable: yes
    type: choice
    vocabulary: mods-resource-types
    instructions: Choose the value that fits the content. Collections and finding aids are `mixed material`.
    notes: The published summary allows one only, while the application profile lets it repeat, as MODS
      does. It may repeat here.
    examples: [cartographic]
    see_also: Genre

  - name: Genre
    group: Kind and origin
    label: Genre
    path: genre
    source: https://www.loc.gov/standards/mods/userguide/genre.html
    source_definition: A category of works that share a style, a form or a kind of content.
    definition: What the item is, more exactly than its resource type can say.
    obligation: recommended
    repeatable: yes
    authority: {name: Getty AAT, url: "http://www.getty.edu/research/tools/vocabularies/aat/"}
    instructions: Give one term or more, preferably from the AAT. A term from any vocabulary needs `authority`.
    examples:
      - <genre authority="aat" valueURI="http://vocab.getty.edu/aat/300046300">photographs</genre>
    attributes:
      - {name: authority, obligation: required if applicable, when: {has: valueURI}, column: "Genre: authority"}
      - {name: valueURI, obligation: recommended if applicable, column: "Genre: valueURI"}

  - name: Date
    group: Kind and origin
    label: Publication Date
    path: originInfo/dateIssued
    write_as: |
      <originInfo>
        <dateIssued encoding="w3cdtf" keyDate="yes">{value}</dateIssued>
      </originInfo>
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html
    source_definition: When the resource came out.
    definition: When the original was published or made, as opposed to when it was digitized.
    obligation: required if applicable
    when: not(note[@type = "date"])
    repeatable: yes
    type: date
    instructions: Give the date if you know it, and your best estimate if you do not. See
      [Writing dates](#writing-dates).
    notes:
      - The date is one of the seven minimum requirements, yet applies only when known, which software
        cannot tell. This rendering expects one unless a `<note type="date">` explains why even an
        estimate is impossible. That note is not a CTDA convention.
      - W3CDTF is "strongly recommended" in two places of the published guidelines, and required by the
        minimum requirements and the application profile. It is required here.
    examples:
      - caption: A known day.
        xml: |
          <originInfo>
            <dateIssued encoding="w3cdtf" keyDate="yes">1938-09-21</dateIssued>
          </originInfo>
      - caption: Some time in the 1920s. Either end of a range may also stand alone.
        xml: |
          <originInfo>
            <dateIssued encoding="w3cdtf" keyDate="yes" point="start" qualifier="approximate">1920</dateIssued>
            <dateIssued encoding="w3cdtf" point="end" qualifier="approximate">1929</dateIssued>
          </originInfo>
      - caption: Words cannot be indexed as a date.
        invalid: yes
        xml: |
          <originInfo>
            <dateIssued encoding="w3cdtf" keyDate="yes">circa 1890</dateIssued>
          </originInfo>
    attributes:
      - {name: encoding, obligation: required}
      - {name: keyDate, obligation: required if applicable}
      - {name: point, obligation: recommended if applicable, column: "Date: point"}
      - {name: qualifier, obligation: recommended if applicable, column: "Date: qualifier"}
    rules:
      - id: key-date
        message: Mark the first dateIssued of a record with keyDate="yes".
        scope: record
        assert: not((originInfo/dateIssued[normalize-space()])[1][not(@keyDate)])
      - id: one-key-date
        message: Mark only one date of a record as its key date.
        scope: record
        assert: count(originInfo/*[@keyDate][normalize-space()]) < 2
      - id: range-order
        message: A range must not end before it starts.
        when: {field: point, is: end}
        # The two ends are one field, so in_order cannot compare them. Each becomes a number such as
        # 19200315. The end is padded with 9s and the start with 0s, so 1920 may end a range from 1920-03.
        assert: >-
          not(substring(concat(translate(normalize-space(), "-", ""), "9999"), 1, 8) <
          substring(concat(translate(normalize-space(preceding-sibling::dateIssued[@point][1][@point = "start"] |
          ../dateIssued[@point = "start"][last() = 1]), "-", ""), "0000"), 1, 8))

  - name: Place of Publication
    group: Kind and origin
    label: Place of Publication
    path: originInfo/place/placeTerm
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html
    source_definition: A place of origin, given in words or as a code.
    definition: Where the original came out, in words.
    obligation: optional
    repeatable: yes
    instructions: Name the town, with its state if that helps. Put no colon after it.
    notes: The published summary recommends the place and the publisher. Both are optional in the
      application profile, which is followed here.
    examples:
      - |
        <originInfo>
          <place>
            <placeTerm type="text">New Haven, Conn.</placeTerm>
          </place>
        </originInfo>
    see_also: Publisher
    attributes:
      - {name: type, obligation: required, values: text}

  - name: Publisher
    group: Kind and origin
    label: Publisher
    path: originInfo/publisher
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html
    source_definition: Whoever put the resource out, whether as publisher, printer, distributor or producer.
    definition: The firm, body or person that brought out the original.
    obligation: optional
    repeatable: yes
    instructions: Give the name alone. The place and the date have elements of their own.
    examples: [American Publishing Company]

  - name: Language
    group: Kind and origin
    label: Language(s)
    path: language
    write_as: |
      <language>
        <languageTerm type="code" authority="iso639-2b">{value}</languageTerm>
      </language>
    source: https://www.loc.gov/standards/mods/userguide/language.html
    source_definition: The language of a resource's content.
    definition: A language that is written or spoken in the item.
    obligation: optional
    repeatable: yes
    instructions: Add one `<language>` for each. The language of your own description goes in
      [Record Information](#record-information).
    examples:
      - |
        <language>
          <languageTerm type="code" authority="iso639-2b">fre</languageTerm>
        </language>
    subelements:
      - name: Language Term
        label: Language(s)
        path: languageTerm
        source: https://www.loc.gov/standards/mods/userguide/language.html
        source_definition: A language, by name or by code.
        definition: The three-letter bibliographic code of the language.
        obligation: required
        repeatable: yes
        vocabulary: iso639-2b
        attributes: &language-code
          - {name: type, obligation: required, values: code}
          - {name: authority, obligation: required, values: iso639-2b}

  - name: Physical Description
    group: Kind and origin
    label: Digital Resource
    path: physicalDescription
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
    source_definition: The wrapper for a resource's physical characteristics.
    definition: The format and origin of the file, and the look and state of the original.
    obligation: required
    repeatable: yes
    instructions: State at least how the item came to be digital, and preferably the media type as well.
    notes:
      - This is not among the seven minimum requirements. The published summary requires it, and the
        examples of minimal records include it, so it is required here.
      - The published summary recommends every part. The levels here are the application profile's.
    examples:
      - |
        <physicalDescription>
          <form>sepia</form>
          <extent>2 image files</extent>
          <internetMediaType>image/tiff</internetMediaType>
          <digitalOrigin>reformatted digital</digitalOrigin>
          <note type="physical description">Albumen print, 11 x 17 cm</note>
          <note type="condition">Lower corner torn away</note>
        </physicalDescription>
    subelements:
      - name: Form
        label: Form
        path: form
        source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
        source_definition: The physical presentation or medium of a resource.
        definition: How the item presents itself, for instance in color or in sepia.
        obligation: optional
        repeatable: yes
      - name: Digital Format
        label: Digital Format
        path: internetMediaType
        source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
        source_definition: The electronic format in which a resource is held.
        definition: The file's media type, as IANA spells it.
        obligation: recommended
        repeatable: yes
        vocabulary: media-types
        ignore_case: yes
        notes: A JPEG is `image/jpeg`. The `image/jpg` of one published example is not a media type.
      - name: Extent
        label: Extent
        path: extent
        source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
        source_definition: How many physical units there are, and of what.
        definition: A count of the item's units, physical or not.
        obligation: optional
        repeatable: yes
        notes:
          - Measurements of an analog original are better placed in Physical Details.
          - The application profile labels this "Form", like the entry for `<form>`. That is read as a slip.
      - name: Digital Origin
        label: Digital Origin
        path: digitalOrigin
        source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
        source_definition: The way in which a resource became digital.
        definition: Whether the item began as a file and, if not, what it was copied from.
        obligation: recommended
        repeatable: no
        vocabulary: mods-digital-origins
      - name: Physical Details
        label: Physical Details
        path: note[@type = "physical description"]
        source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
        source_definition: Free text on a resource's physical makeup.
        definition: The size, materials or other features of the original.
        obligation: optional
        repeatable: yes
      - name: Condition
        label: Physical Details
        path: note[@type = "condition"]
        source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html
        source_definition: Free text on the state that a resource is in.
        definition: Any damage, wear or repair.
        obligation: optional
        repeatable: yes

  - name: Description
    group: Content
    label: Description
    path: abstract
    source: https://www.loc.gov/standards/mods/userguide/abstract.html
    source_definition: A short account of what a resource contains.
    definition: A few sentences on what the item says or shows.
    obligation: recommended
    repeatable: yes
    instructions: Write plain text, in words that a searcher might try. Pictures need this most, having
      no text of their own.
    examples: [Six women eat from lunch pails on the steps of a thread mill.]
    attributes:
      - name: lang

  - name: Table of Contents
    group: Content
    path: tableOfContents
    source: https://www.loc.gov/standards/mods/userguide/tableofcontents.html
    source_definition: A listing of what is inside a resource.
    definition: The item's chapters or other divisions, in order.
    obligation: optional
    repeatable: yes
    allow_blank: yes
    instructions: List the divisions, or link to a list that is kept elsewhere.
    examples: [Early settlers -- The mills -- Schools and churches]
    attributes:
      - {name: "xlink:href", obligation: recommended if applicable}

  - name: Subject
    group: Content
    label: Subjects
    path: subject
    source: https://www.loc.gov/standards/mods/userguide/subject.html
    source_definition: Words for what a work is chiefly concerned with.
    definition: The topics, places and people that the item is about.
    obligation: recommended
    repeatable: yes
    instructions: Aim for one topic at the least. Take topics and names from FAST, and places from the TGN.
    examples:
      - |
        <subject>
          <topic authority="fast" valueURI="http://id.worldcat.org/fast/945704">Governors</topic>
          <name type="personal">
            <namePart>Cross, Wilbur L. (Wilbur Lucius), 1862-1948</namePart>
          </name>
        </subject>
      - caption: A place and its center point.
        xml: |
          <subject>
            <geographic authority="tgn" valueURI="http://vocab.getty.edu/tgn/7013695">Hartford</geographic>
            <cartographics>
              <coordinates>41.7637, -72.6851</coordinates>
            </cartographics>
          </subject>
    see_also: Bounding Box
    subelements:
      - name: Topic
        path: topic
        definition: A thing, activity, event or idea that the item deals with.
        obligation: recommended if applicable
        authority: {name: FAST, url: "http://experimental.worldcat.org/fast/"}
        attributes: &linked-term
          - {name: authority, obligation: recommended if applicable}
          - {name: valueURI, obligation: recommended if applicable}
      - name: Place
        path: geographic
        definition: A place that the item shows or discusses.
        obligation: recommended if applicable
        authority: {name: Getty TGN, url: "http://www.getty.edu/research/tools/vocabularies/tgn/"}
        attributes: *linked-term
      - name: Name
        path: name
        write_as: <name><namePart>{value}</namePart></name>
        definition: A person or body that the item shows or discusses, written in `<namePart>`.
        obligation: recommended if applicable
        attributes:
          - {name: type, obligation: required, vocabulary: mods-name-types}
          - {name: authority, obligation: recommended if applicable}
          - {name: valueURI, obligation: recommended if applicable}
      - name: Coordinates
        path: cartographics/coordinates
        definition: The center point of the place, in decimal degrees, latitude first.
        obligation: recommended if applicable
        type: coordinates
        notes: No other notation reaches the CTDA's maps. Longitudes in Connecticut are negative.
      - name: Scale
        path: cartographics/scale
        definition: The ratio of distance on a map to distance on the ground.
        obligation: optional

  - name: Bounding Box
    group: Content
    path: extension/fgdc:metadata/fgdc:idinfo/fgdc:spdom/fgdc:bounding
    source: https://www.loc.gov/standards/mods/userguide/extension.html
    source_definition: "`<extension>` carries information for which MODS has no element."
    definition: The four edges of the area that the item covers, in FGDC elements.
    standard: FGDC CSDGM
    obligation: optional
    instructions: Give all four edges in decimal degrees. The center point belongs in [Subject](#subject).
    notes: In 2016 this was the CTDA's one use of `<extension>`, with ETD-MS planned for later.
    examples:
      - |
        <extension xmlns:fgdc="http://www.fgdc.gov/schemas/metadata/fgdc-std-001-1998.xsd">
          <fgdc:metadata>
            <fgdc:idinfo>
              <fgdc:spdom>
                <fgdc:bounding>
                  <fgdc:westbc>-73.73</fgdc:westbc>
                  <fgdc:eastbc>-71.79</fgdc:eastbc>
                  <fgdc:northbc>42.05</fgdc:northbc>
                  <fgdc:southbc>40.98</fgdc:southbc>
                </fgdc:bounding>
              </fgdc:spdom>
            </fgdc:idinfo>
          </fgdc:metadata>
        </extension>
    subelements:
      - {name: West, path: "fgdc:westbc", definition: The longitude of the western edge., obligation: required, repeatable: no, type: number}
      - {name: East, path: "fgdc:eastbc", definition: The longitude of the eastern edge., obligation: required, repeatable: no, type: number}
      - {name: North, path: "fgdc:northbc", definition: The latitude of the northern edge., obligation: required, repeatable: no, type: number}
      - {name: South, path: "fgdc:southbc", definition: The latitude of the southern edge., obligation: required, repeatable: no, type: number}
    rules:
      # These two could be minimum and maximum, but commands and other profiles name them by their ids.
      - id: longitudes
        message: Keep the western and eastern edges between -180 and 180.
        assert: not((fgdc:westbc | fgdc:eastbc)[. < -180 or . > 180])
      - id: latitudes
        message: Keep the northern and southern edges between -90 and 90.
        assert: not((fgdc:northbc | fgdc:southbc)[. < -90 or . > 90])
      - id: north-of-south
        message: The northern edge must not lie south of the southern one.
        in_order: [South, North]

  - name: Classification
    group: Content
    path: classification
    source: https://www.loc.gov/standards/mods/userguide/classification.html
    source_definition: A resource's place in a scheme that orders works by subject.
    definition: A class number, if your institution assigns them.
    obligation: optional
    repeatable: yes
    instructions: Give the number, and name its scheme in `authority`.
    examples:
      - <classification authority="ddc">974.6</classification>
    attributes:
      - name: authority

  - name: Aggregation Tag
    group: Content
    path: targetAudience
    write_as: <targetAudience displayLabel="{value}">{value}</targetAudience>
    source: https://www.loc.gov/standards/mods/userguide/targetaudience.html
    source_definition: The intellectual level of the readers that a resource is meant for.
    definition: A code that sends the item to one of the CTDA's themed sites. It says nothing about readers.
    obligation: required if applicable
    repeatable: no
    type: choice
    values:
      - {value: CHO, definition: Sends the item to Connecticut History Illustrated.}
      - {value: GEO, definition: "Holds the item for a site of geographic material, planned in 2016."}
      - {value: WWI, definition: "Holds the item for a site on the First World War, planned in 2016."}
    instructions: Write the code twice, as the value and as `displayLabel`. The CTDA's own entry forms
      ask for it in their first question; whoever runs a separate channel may choose whether to use it.
    guidance:
      spreadsheet: Choose the themed site that the item is for, if any.
    notes: The application profile and the published summary both allow one tag, and that is checked.
      The text on aggregation allows several, though, and a published example has two. Ask the CTDA
      before you tag an item for two sites.
    examples:
      - <targetAudience displayLabel="WWI">WWI</targetAudience>
      - caption: The label names a different tag.
        invalid: yes
        xml: <targetAudience displayLabel="GEO">WWI</targetAudience>
    attributes:
      - name: displayLabel
        source: https://www.loc.gov/standards/mods/userguide/targetaudience.html
        source_definition: Wording to show with a statement of audience.
        definition: The tag over again, so that entry forms can tell the tags apart.
        obligation: required
    rules:
      - id: label-matches
        message: Make displayLabel the same as the tag.
        when: {has: displayLabel}
        assert: normalize-space(@displayLabel) = normalize-space()

  - name: Held By
    group: Notes
    label: Ownership
    path: note[@type = "ownership"]
    source: &note-source https://www.loc.gov/standards/mods/userguide/note.html
    source_definition: A note on who owns a resource, or once did.
    definition: The institution that holds the digital item or looks after it.
    obligation: required
    repeatable: yes
    authority: &note-types {name: MODS note types, url: "http://www.loc.gov/standards/mods/mods-notes.html"}
    controlled: no
    instructions: Give your institution's name, worded the same way in every record.
    examples:
      - <note type="ownership">Example Historical Society</note>

  - name: Source Note
    group: Notes
    label: Source Note
    path: note[@type = "source note"]
    source: *note-source
    source_definition: A note on where a resource was drawn from.
    definition: The name of the collection or larger work that the item comes from.
    obligation: recommended if applicable
    repeatable: yes
    authority: *note-types
    controlled: no
    instructions: Name the parent as its finding aid or catalog record does.
    examples:
      - <note type="source note">Thread Mill Photograph Collection</note>
    see_also: Source Identifier

  - name: Source Identifier
    group: Notes
    label: Source Identifier
    path: note[@type = "source identifier"]
    source: *note-source
    source_definition: A note that identifies a resource's source.
    definition: The number or address of the parent collection or work.
    obligation: recommended if applicable
    repeatable: yes
    authority: *note-types
    controlled: no
    instructions: Give the parent's collection number or URI. The item's own goes in [Identifier](#identifier).
    examples:
      - <note type="source identifier">MS 42</note>

  - name: Biography or History
    group: Notes
    label: Biography/History
    path: note[@type = "biographical/historical" or @type = "biography/history"]
    source: *note-source
    source_definition: A note on the lives or events behind a resource.
    definition: Background on the people, bodies or events that the item concerns.
    obligation: recommended if applicable
    repeatable: yes
    authority: *note-types
    controlled: no
    instructions: Say what a reader needs to know in order to understand the item.
    notes: The application profile spells the type `biography/history`. The published summary has
      `biographical/historical`, as the Library of Congress does. Both are accepted; prefer the second.
    examples:
      - <note type="biographical/historical">Mark Twain lived in his Hartford house from 1874 to 1891.</note>

  - name: Preferred Citation
    group: Notes
    label: Preferred Citation
    path: note[@type = "preferred citation"]
    source: *note-source
    source_definition: A note on how to cite a resource.
    definition: The wording in which you would like the item to be credited.
    obligation: recommended if applicable
    repeatable: yes
    authority: *note-types
    controlled: no
    instructions: Write it out in full, ready to be copied.
    examples:
      - <note type="preferred citation">Mill workers at lunch, MS 42, Example Historical Society.</note>

  - name: Note
    group: Notes
    label: Note
    path: note[not(@type = "ownership" or @type = "source note" or @type = "source identifier" or
      @type = "biographical/historical" or @type = "biography/history" or @type = "preferred citation")]
    source: *note-source
    source_definition: Any remark about a resource, in free text.
    definition: Something worth saying that fits no other field.
    obligation: recommended if applicable
    repeatable: yes
    instructions: Keep to one matter in each note, and give it a `type` where one fits.
    examples:
      - <note type="conservation history">Cleaned and rehoused in 2009.</note>
    attributes:
      - name: type
        column: "Note: type"
        definition: What the note is about. Any type on the Library of Congress's list will do.
        obligation: recommended if applicable
        authority: *note-types
        values: [conservation history, source characteristics, historic/current address]
        open: yes
      - name: lang

  - name: Handle
    group: Identifiers and relations
    label: Persistent Identifier
    path: identifier[@type = "hdl"]
    source: https://www.loc.gov/standards/mods/userguide/identifier.html
    source_definition: An identifier issued under the Handle System.
    definition: The item's permanent address, which the repository assigns.
    obligation: required
    repeatable: yes
    instructions: Never invent a handle. Leave it out of a new record, and keep it when you edit or
      replace one.
    notes: The handle is one of the seven minimum requirements, although it arrives only at ingest. The
      rules describe a record as the repository holds it, so a missing handle is an error. In a record
      that you have yet to load, it is the one error to expect and leave alone.
    examples:
      - <identifier type="hdl">http://hdl.handle.net/20.500.00000/example:101</identifier>
    see_also: Identifier

  - name: Identifier
    group: Identifiers and relations
    label: Identifier(s)
    path: identifier[not(@type = "hdl")]
    source: https://www.loc.gov/standards/mods/userguide/identifier.html
    source_definition: A number or code that picks out one resource from all others.
    definition: Any further number for the item, such as an accession number or an ISSN.
    obligation: optional
    repeatable: yes
    instructions: Give each its own element, and say in `type` what it is.
    notes: The application profile requires an identifier, meaning the [Handle](#handle). No other is needed.
    examples:
      - <identifier type="local">ms42-017</identifier>
    attributes:
      - name: type
        obligation: required
        authority: {name: Standard Identifier Source Codes, url: "http://www.loc.gov/standards/sourcelist/standard-identifier.html"}
        values: [local, uri]
        open: yes

  - name: Location
    group: Identifiers and relations
    path: location
    source: https://www.loc.gov/standards/mods/userguide/location.html
    source_definition: Where a resource is kept or can be reached.
    definition: A web address for the item, or the shelf that holds the original.
    obligation: optional
    repeatable: yes
    instructions: Use this for somewhere other than the CTDA, where the handle already leads.
    examples:
      - |
        <location>
          <url>https://example.org/collections/ms42-017</url>
        </location>
    subelements:
      - {name: URL, path: url, definition: A page at which the item can be seen., obligation: recommended if applicable, type: url}
      - {name: Shelf Locator, path: holdingSimple/copyInformation/shelfLocator, definition: The shelf mark of the original., obligation: optional}

  - name: Related Item
    group: Identifiers and relations
    label: Related Item
    path: relatedItem
    write_as: <relatedItem><titleInfo><title>{value}</title></titleInfo></relatedItem>
    source: https://www.loc.gov/standards/mods/userguide/relateditem.html
    source_definition: Another resource that has a bearing on this one.
    definition: A title connected with a newspaper, such as its forerunner.
    obligation: recommended if applicable
    repeatable: no
    instructions: Use it only in the record for an entire newspaper. It may hold any MODS element. For
      a parent collection, write a [Source Note](#source-note).
    notes: The application profile says "recommended", but confines it to newspapers, as the published
      summary does. Other records are therefore not asked for it.
    examples:
      - |
        <relatedItem type="preceding">
          <titleInfo>
            <title>Connecticut Courant</title>
          </titleInfo>
        </relatedItem>
    attributes:
      - {name: type, vocabulary: mods-related-item-types, column: "Related Item: type"}

  - name: Part
    group: Identifiers and relations
    path: part
    source: https://www.loc.gov/standards/mods/userguide/part.html
    source_definition: A physical division of a resource, designated in detail.
    definition: Where the item falls within a larger work.
    obligation: optional
    repeatable: yes
    instructions: Give whichever of the numbering, the pages and the date would help to find it.
    notes: The published summary prints the encoding as `w3cdf`, here and for the record's creation
      date. That is read as `w3cdtf`.
    examples:
      - |
        <part>
          <detail type="volume">
            <number>7</number>
          </detail>
          <extent unit="pages">
            <start>12</start>
            <end>19</end>
          </extent>
          <date encoding="w3cdtf">1902-05</date>
        </part>
    subelements:
      - {name: Detail, path: detail, definition: "The number of a volume, an issue or the like.", obligation: recommended if applicable, write_as: '<detail><number>{value}</number></detail>'}
      - name: Extent
        path: extent
        definition: The run of pages or other units that the part fills.
        obligation: recommended if applicable
        subelements:
          - {name: Start, path: start, definition: The first unit of the run., obligation: recommended if applicable}
          - {name: End, path: end, definition: The last unit of the run., obligation: recommended if applicable}
          - {name: Total, path: total, definition: How many units the run has., obligation: recommended if applicable}
          - {name: List, path: list, definition: "The units written out, for a broken run.", obligation: recommended if applicable}
      - name: Date
        path: date
        write_as: <date encoding="w3cdtf">{value}</date>
        definition: The date that the part bears.
        obligation: recommended if applicable
        type: date
        attributes:
          - {name: encoding, obligation: recommended}
          - {name: point, obligation: recommended if applicable}
          - {name: qualifier, obligation: recommended if applicable}
      - {name: Text, path: text, definition: A designation of the part in free words., obligation: recommended if applicable}

  - name: Rights
    group: Rights and the record
    label: Rights
    path: accessCondition
    source: https://www.loc.gov/standards/mods/userguide/accesscondition.html
    source_definition: Any limits placed on reaching or using a resource.
    definition: What people may do with the item, or who may see it.
    obligation: required
    repeatable: yes
    instructions: Tell readers whether they may reuse the item. Say so even when nothing restricts it.
    notes: The minimum requirements ask for a statement on reuse, but their example speaks only of
      access, and the application profile takes either type. Either is enough here.
    examples:
      - <accessCondition type="use and reproduction">Out of copyright. Copy it freely.</accessCondition>
    attributes:
      - name: type
        obligation: required
        values:
          - {value: use and reproduction, definition: Terms for copying and publishing.}
          - {value: restrictions on access, definition: Terms for viewing.}
      - name: displayLabel
        obligation: recommended if applicable
        notes: UConn's archives label two further statements "Digital Object Disclaimer" and
          "Intellectual Rights Statement".
      - name: xlink:href

  - name: Record Information
    group: Rights and the record
    label: Information about the MODS record
    path: recordInfo
    source: https://www.loc.gov/standards/mods/userguide/recordinfo.html
    source_definition: Facts about the description, as opposed to the thing described.
    definition: The language of this record, and who made it, when and how.
    obligation: required
    repeatable: no
    instructions: Always give the language of cataloging, normally `eng`. Add the rest when you know it.
    notes: This is "recommended" in the application profile and "strongly recommended" in the published
      summary. Yet it holds the record's language, one of the seven minimum requirements, so it is
      required here.
    examples:
      - |
        <recordInfo>
          <recordContentSource>Example Historical Society</recordContentSource>
          <recordCreationDate encoding="w3cdtf">2016-05-09</recordCreationDate>
          <recordOrigin>Converted from a spreadsheet.</recordOrigin>
          <languageOfCataloging>
            <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
          </languageOfCataloging>
        </recordInfo>
    subelements:
      - name: Language of Cataloging
        label: Language of MODS Record
        path: languageOfCataloging/languageTerm
        definition: The code of the language that the record is written in.
        obligation: required
        vocabulary: iso639-2b
        notes: The application profile writes `language/languageTerm` and `iso639-2B`. The published
          examples have `<languageOfCataloging>` and a small `b`, and they are followed.
        attributes: *language-code
      - {name: Content Source, path: recordContentSource, definition: The institution that wrote the record., obligation: recommended if applicable}
      - name: Creation Date
        path: recordCreationDate
        write_as: <recordCreationDate encoding="w3cdtf">{value}</recordCreationDate>
        definition: When the record was first written.
        obligation: recommended if applicable
        type: datetime
        notes: A time zone needs a time before it and a colon within it, as in `2016-05-09T10:30-04:00`.
          Two published examples get this wrong.
        attributes:
          - {name: encoding, obligation: recommended}
      - {name: Origin, path: recordOrigin, definition: "How the record came about, such as by migration.", obligation: recommended if applicable}
      - {name: Description Standard, path: descriptionStandard, definition: The cataloging code that was followed., obligation: optional}

rules:
  - id: no-html
    message: Leave HTML tags out of values.
    severity: warning
    assert: 'not(*[not(self::extension)]//text()[contains(., "</") or contains(., "<br") or contains(., "<p>")])'

example_records:
  - caption: A book.
    xml: |
      <mods xmlns="http://www.loc.gov/mods/v3" version="3.5">
        <titleInfo>
          <nonSort>The</nonSort>
          <title>Adventures of Tom Sawyer</title>
        </titleInfo>
        <name type="personal" authority="naf" valueURI="http://id.loc.gov/authorities/names/n79021164">
          <namePart>Twain, Mark, 1835-1910</namePart>
          <role>
            <roleTerm type="text" authority="marcrelator">Author</roleTerm>
          </role>
        </name>
        <typeOfResource>text</typeOfResource>
        <genre authority="aat">novels</genre>
        <originInfo>
          <place>
            <placeTerm type="text">Hartford, Conn.</placeTerm>
          </place>
          <publisher>American Publishing Company</publisher>
          <dateIssued encoding="w3cdtf" keyDate="yes">1876</dateIssued>
        </originInfo>
        <language>
          <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
        </language>
        <physicalDescription>
          <internetMediaType>application/pdf</internetMediaType>
          <digitalOrigin>reformatted digital</digitalOrigin>
        </physicalDescription>
        <abstract>A novel of boyhood in a town on the Mississippi.</abstract>
        <note type="ownership">Example Historical Society</note>
        <subject>
          <topic authority="fast">Boys</topic>
        </subject>
        <identifier type="hdl">http://hdl.handle.net/20.500.00000/example:100</identifier>
        <accessCondition type="use and reproduction">Out of copyright. Copy it freely.</accessCondition>
        <recordInfo>
          <languageOfCataloging>
            <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
          </languageOfCataloging>
        </recordInfo>
      </mods>
  - caption: An untitled photograph of uncertain date, tagged for Connecticut History Illustrated.
    xml: |
      <mods xmlns="http://www.loc.gov/mods/v3" version="3.5">
        <titleInfo supplied="yes">
          <title>Mill workers at lunch</title>
        </titleInfo>
        <typeOfResource>still image</typeOfResource>
        <genre authority="aat" valueURI="http://vocab.getty.edu/aat/300046300">photographs</genre>
        <originInfo>
          <dateIssued encoding="w3cdtf" keyDate="yes" point="start" qualifier="approximate">1890</dateIssued>
          <dateIssued encoding="w3cdtf" point="end" qualifier="approximate">1899</dateIssued>
        </originInfo>
        <physicalDescription>
          <form>sepia</form>
          <internetMediaType>image/jpeg</internetMediaType>
          <digitalOrigin>reformatted digital</digitalOrigin>
        </physicalDescription>
        <abstract>Six women eat from lunch pails on the steps of a thread mill.</abstract>
        <targetAudience displayLabel="CHO">CHO</targetAudience>
        <note type="ownership">Example Historical Society</note>
        <note type="source note">Thread Mill Photograph Collection</note>
        <note type="source identifier">MS 42</note>
        <subject>
          <topic authority="fast">Textile workers</topic>
        </subject>
        <identifier type="local">ms42-017</identifier>
        <identifier type="hdl">http://hdl.handle.net/20.500.00000/example:101</identifier>
        <accessCondition type="use and reproduction">Out of copyright. Please credit the society.</accessCondition>
        <recordInfo>
          <recordCreationDate encoding="w3cdtf">2016-05-10T10:30-04:00</recordCreationDate>
          <languageOfCataloging>
            <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
          </languageOfCataloging>
        </recordInfo>
      </mods>
  - caption: A map, located by its center and its edges.
    xml: |
      <mods xmlns="http://www.loc.gov/mods/v3" version="3.5">
        <titleInfo>
          <title>Street map of Hartford</title>
        </titleInfo>
        <typeOfResource>cartographic</typeOfResource>
        <genre authority="aat">maps (documents)</genre>
        <originInfo>
          <dateIssued encoding="w3cdtf" keyDate="yes" qualifier="inferred">1912</dateIssued>
        </originInfo>
        <physicalDescription>
          <internetMediaType>image/tiff</internetMediaType>
          <digitalOrigin>reformatted digital</digitalOrigin>
        </physicalDescription>
        <abstract>Shows streets, parks and trolley lines.</abstract>
        <targetAudience displayLabel="GEO">GEO</targetAudience>
        <note type="ownership">Example Historical Society</note>
        <subject>
          <topic authority="fast">Streets</topic>
          <geographic authority="tgn" valueURI="http://vocab.getty.edu/tgn/7013695">Hartford</geographic>
          <cartographics>
            <scale>1:15000</scale>
            <coordinates>41.7637, -72.6851</coordinates>
          </cartographics>
        </subject>
        <identifier type="hdl">http://hdl.handle.net/20.500.00000/example:102</identifier>
        <accessCondition type="use and reproduction">Out of copyright. Copy it freely.</accessCondition>
        <extension xmlns:fgdc="http://www.fgdc.gov/schemas/metadata/fgdc-std-001-1998.xsd">
          <fgdc:metadata>
            <fgdc:idinfo>
              <fgdc:spdom>
                <fgdc:bounding>
                  <fgdc:westbc>-72.72</fgdc:westbc>
                  <fgdc:eastbc>-72.64</fgdc:eastbc>
                  <fgdc:northbc>41.81</fgdc:northbc>
                  <fgdc:southbc>41.72</fgdc:southbc>
                </fgdc:bounding>
              </fgdc:spdom>
            </fgdc:idinfo>
          </fgdc:metadata>
        </extension>
        <recordInfo>
          <recordContentSource>Example Historical Society</recordContentSource>
          <languageOfCataloging>
            <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
          </languageOfCataloging>
        </recordInfo>
      </mods>
