# The MODS profile of the Louisiana Digital Library, rendered unofficially.
fieldguide: 1
title: LDL Metadata Fields
short_name: LDL
language: en
standard: mods
schema: mods-3.7
record:
  one_per_file: yes
  shared: [originInfo, physicalDescription, recordInfo, location, relatedItem, part]

introduction: |
  This guide explains how to describe an item in MODS for the Louisiana Digital Library (LDL), the
  shared repository of the Louisiana Digital Consortium (LDC).

  It is an **unofficial rendering** of the LDL's published metadata guide, and the consortium has not
  reviewed it. Field names, labels, obligations, mappings and value lists follow that guide; the
  explanations and examples are new. Where the published guide can be read in two ways, records from
  the LDL decided the matter, and a note on the field says how.

  - A **field** is one kind of information, such as a title. An **element** is the piece of MODS XML
    that carries it. Several fields may share an element and differ only by an attribute.
  - **Subelements** are the parts of a field. Readers usually see them joined on one line.
  - **Required if applicable** means that you must supply the information whenever the item has it.
    Software can seldom tell, so most of these are left to your judgement.
  - Leave out an element that you have nothing to put in. An empty one does not count.

  The Example Parish Library, its collections and its addresses are made up.

fields:
  - name: MODS
    group: Record, titles and identifiers
    label: "[not displayed]"
    path: mods
    definition: The outermost element, which wraps the whole description of one item.
    obligation: required
    repeatable: no
    controlled: no
    standard: MODS ver. 3
    instructions: Open every file with `<mods>`, and copy its attributes from the example.
    notes:
      - Save each record as a file of its own. Split up a `<modsCollection>` before you load it.
      - The published guide lists an attribute called `xlink`. Records declare it as the namespace
        `xmlns:xlink`, and that is what is checked.
      - Most records already in the LDL lack `version`, `xmlns:xs` and `xsi:schemaLocation`. Correcting
        the template or stylesheet that writes the opening tag mends all three at once.
    examples:
      - caption: The opening tag in full, with most fields left out.
        partial: yes
        xml: |
          <mods xmlns="http://www.loc.gov/mods/v3"
                xmlns:mods="http://www.loc.gov/mods/v3"
                xmlns:xlink="http://www.w3.org/1999/xlink"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xmlns:xs="http://www.w3.org/2001/XMLSchema"
                version="3.7"
                xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd">
            <titleInfo>
              <title>Life on the Mississippi</title>
            </titleInfo>
          </mods>
    see_also: Record Info
    attributes:
      - name: xmlns
        definition: Puts unprefixed elements in the MODS namespace.
        obligation: required
        values: http://www.loc.gov/mods/v3
      - name: xmlns:mods
        definition: Binds the `mods` prefix to that same namespace.
        obligation: required
        values: http://www.loc.gov/mods/v3
      - name: xmlns:xs
        definition: Binds the prefix of XML Schema.
        obligation: required
        values: http://www.w3.org/2001/XMLSchema
      - name: xmlns:xsi
        definition: Binds the prefix that `xsi:schemaLocation` needs.
        obligation: required
        values: http://www.w3.org/2001/XMLSchema-instance
      - name: xsi:schemaLocation
        definition: Tells an XML editor where to find the MODS 3.7 schema.
        obligation: required
        values: http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd
      - name: xmlns:xlink
        definition: Binds the prefix that `xlink:href` needs.
        obligation: required
        values: http://www.w3.org/1999/xlink
      - name: version
        definition: The release of MODS that the record follows.
        obligation: required
        values: "3.7"

  - name: Title
    group: Record, titles and identifiers
    label: Title
    path: mods/titleInfo
    write_as: <titleInfo><title>{value}</title></titleInfo>
    definition: What the item is called, whether by its maker or by the cataloger.
    source: https://www.loc.gov/standards/mods/userguide/titleinfo.html
    obligation: required
    repeatable: yes
    controlled: no
    standard: RDA 2.3
    mappings: {MARC: "245; also 210, 242, 246, 130, 240, 730, 740", DC: "dc:title"}
    type: text
    instructions: Copy the title from the item or from whatever came with it. When there is none, devise
      a short one by your content standard, and save the detail for the [Abstract](#abstract).
    notes:
      - Write "Untitled" only for a work that really bears that name.
      - Give each further title its own `<titleInfo>`, set apart by `type`, `displayLabel` or both.
      - The title heads the public display. Its parts are joined for you, with a space after the article
        and a colon ahead of the subtitle, so type neither.
      - Collections sort by main title, one ASCII character at a time. Capitals and punctuation
        therefore matter, and "Plate 10" comes ahead of "Plate 2". Pad numbers to one width ("Plate 02",
        or "Plate 002" in a run of hundreds), and write capitals, punctuation and dates the same way
        in every title.
    examples:
      - caption: A title with an article and a subtitle.
        xml: |
          <titleInfo>
            <nonSort>The</nonSort>
            <title>Grandissimes</title>
            <subTitle>a story of Creole life</subTitle>
          </titleInfo>
      - caption: A French title and its translation.
        xml: |
          <titleInfo>
            <title>Carte de la Louisiane</title>
          </titleInfo>
          <titleInfo type="translated">
            <title>Map of Louisiana</title>
          </titleInfo>
      - caption: A subtitle cannot stand alone. Put it beside the title that it belongs to.
        invalid: yes
        xml: |
          <titleInfo>
            <subTitle>a story of Creole life</subTitle>
          </titleInfo>
    see_also: [Part Detail, Abstract]
    subelements:
      - name: Title
        path: title
        definition: The main words of the title, by which the item is filed.
        obligation: required
        repeatable: yes
        controlled: no
      - name: NonSort
        path: nonSort
        definition: An opening article or punctuation mark that filing and searching skip.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: Move "The", "A" or "Le" here, and start `<title>` with the next word.
      - name: SubTitle
        path: subTitle
        definition: Words that follow the main title and explain or extend it.
        obligation: optional
        repeatable: yes
        controlled: no
        notes: Leave off the colon that introduces it; the display supplies one.
    attributes:
      - name: type
        column: "Title: type"
        definition: What kind of additional title this is. The main title has no type.
        obligation: required if applicable
        values:
          - {value: abbreviated, definition: "A shortened form, as used in indexes."}
          - {value: alternative, definition: Another name that the item goes by.}
          - {value: translated, definition: The title put into another language.}
          - {value: uniform, definition: The established title that gathers all versions of a work.}
      - name: displayLabel
        definition: Any wording to show instead of "Title".
        obligation: optional

  - name: Part Detail
    group: Record, titles and identifiers
    label: '[Value of "Type" Attribute]'
    path: mods/part/detail
    definition: Which volume, issue or other division of a larger work the item is.
    source: https://www.loc.gov/standards/mods/userguide/part.html#detail
    obligation: required if applicable
    repeatable: yes
    controlled: no
    mappings: {MARC: none, DC: none}
    type: text
    instructions: Add one `<detail>` for each level of numbering. Name the level in `type`, which readers
      see as the label, and give its number or title.
    notes:
      - This field suits a part that came out on its own, like one newspaper issue or one episode.
      - An article, poem or album track that never appeared apart from its host is located with `<part>`
        inside `<relatedItem type="host">`. Ask your metadata librarian how the project handles those.
    examples:
      - |
        <part>
          <detail type="volume">
            <caption>vol.</caption>
            <number>12</number>
          </detail>
          <detail type="issue">
            <caption>no.</caption>
            <number>3</number>
          </detail>
        </part>
    see_also: [Part Extent, Title]
    subelements:
      - name: Number
        path: number
        definition: The numeral or letter that the division carries.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: Write "12", and keep "vol." for the caption.
      - name: Caption
        path: caption
        definition: The word or abbreviation that introduces the number.
        obligation: optional
        repeatable: no
        controlled: no
        notes: The display puts it first and adds the space that follows it.
      - name: Title
        path: title
        definition: A name that belongs to this division alone.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: Skip it when it would only repeat the item's main title.
    attributes:
      - name: type
        definition: The level of division. Use another word if none of these fits.
        obligation: required
        values: [volume, issue, chapter, section, paragraph, track]
        open: yes

  - name: Part Extent
    group: Record, titles and identifiers
    label: '[Value of "Unit" Attribute]'
    path: mods/part/extent
    definition: The stretch of a larger work that the item takes up, in pages, minutes or the like.
    source: https://www.loc.gov/standards/mods/userguide/part.html#extent
    obligation: required if applicable
    repeatable: yes
    controlled: no
    mappings: {MARC: none, DC: none}
    type: text
    instructions: Say what you are counting in `unit`, which readers see as the label. Then give a start
      and an end, a total, or a list.
    notes: Like [Part Detail](#part-detail), this is for a part that was issued separately. For one that
      exists only inside its host, put `<part>` in `<relatedItem type="host">`, with your metadata
      librarian's advice.
    examples:
      - |
        <part>
          <extent unit="page">
            <start>33</start>
            <end>48</end>
          </extent>
        </part>
    see_also: [Part Detail, Extent]
    subelements:
      - name: Start
        path: start
        definition: The page or other unit at which the part opens.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: For pages 33 to 48, write "33".
      - name: End
        path: end
        definition: The page or other unit at which the part closes.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: For pages 33 to 48, write "48".
      - name: Total
        path: total
        definition: How many units the part runs to.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: For pages 33 to 48, write "16".
      - name: List
        path: list
        definition: The units covered, written out for people to read.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: Useful for a broken run, such as "pp. 33-40, 47".
    attributes:
      - name: unit
        definition: What is being counted. Other units, such as minutes, are allowed.
        obligation: required
        values: page
        open: yes

  - name: Identifier
    group: Record, titles and identifiers
    label: Item Number
    path: mods/identifier[not(@invalid="yes")]
    write_as: <identifier type="local">{value}</identifier>
    definition: A number or code that picks this item out from all others.
    source: https://www.loc.gov/standards/mods/userguide/identifier.html
    obligation: required
    repeatable: yes
    controlled: no
    standard: RDA 2.15
    mappings: {MARC: '024; 0XX depending on "type" attribute', DC: "dc:identifier"}
    type: text
    instructions: Give the number by which your institution knows the original. The name of the digital
      file will also do.
    notes:
      - Add as many identifiers as the item has, telling them apart by `type` or `displayLabel`.
      - Migrated records keep their former web address in an identifier marked `invalid="yes"`. It no
        longer identifies the item, so it does not meet this requirement.
    examples:
      - <identifier type="local">epl-0042-017</identifier>
      - <identifier type="local" displayLabel="File Name">epl-0042-017.jp2</identifier>
    see_also: Shelf Location
    attributes:
      - name: type
        definition: The numbering scheme. Item numbers and file names are `local`; for others, take a
          code from the Library of Congress's
          [list of identifier sources](https://www.loc.gov/standards/sourcelist/standard-identifier.html).
        obligation: optional
        default: local
      - name: displayLabel
        definition: Any wording to show instead of "Item Number".
        obligation: optional

  - name: Name
    group: Creation and publication
    label: Name
    path: mods/name[not(role/roleTerm="Repository" or role/roleTerm="rps" or @displayLabel="Contributing Repository")]
    write_as: <name><namePart>{value}</namePart></name>
    definition: A person, family, organization or meeting that helped to make the item or is otherwise tied to it.
    source: https://www.loc.gov/standards/mods/userguide/name.html
    obligation: optional
    repeatable: yes
    controlled: yes
    standard: RDA 19.2, 19.3, 20.2
    mappings: {MARC: "1XX, 7XX", DC: "dc:creator, dc:contributor"}
    instructions: Make one `<name>` for each creator or contributor, and say what part they played. Look
      the name up in LCNAF or VIAF, and the role among the MARC relators.
    notes:
      - Although the field is optional, always try to record a creator or contributor whom you know of.
        If you know of none, omit it and explain in a [Note](#note) of type `content`.
      - Readers see `displayLabel` as the label. Failing that they see the role in words, and failing
        that, "Name".
      - The institution that supplies the item is also a `<name>`. Records mark it by its role and
        label, and it is checked under [Contributing Repository](#contributing-repository) instead.
    examples:
      - caption: A person with an authority record.
        xml: |
          <name type="personal" authority="naf">
            <namePart>Chopin, Kate, 1850-1904</namePart>
            <role>
              <roleTerm type="text" authority="marcrelator">Author</roleTerm>
              <roleTerm type="code" authority="marcrelator">aut</roleTerm>
            </role>
          </name>
      - caption: A label of your own, with an affiliation and a description.
        xml: |
          <name type="personal" displayLabel="Survey Photographer">
            <namePart>Lee, Russell, 1903-1986</namePart>
            <role>
              <roleTerm type="text" authority="marcrelator">Photographer</roleTerm>
              <roleTerm type="code" authority="marcrelator">pht</roleTerm>
            </role>
            <affiliation>Farm Security Administration</affiliation>
            <description>Worked in Louisiana in 1938</description>
          </name>
      - caption: '"Unknown" is not a name. Leave the field out.'
        invalid: yes
        xml: |
          <name type="personal">
            <namePart>Unknown</namePart>
          </name>
    see_also: [Contributing Repository, Publisher]
    subelements:
      - name: Name Part
        path: namePart
        definition: The name as it should be shown and indexed.
        guidance:
          spreadsheet: Copy the whole authorized heading, or write "Surname, Forenames".
        obligation: required
        repeatable: yes
        controlled: yes
        authority:
          - {name: LC Name Authority File, url: "https://id.loc.gov/authorities/names.html"}
          - {name: Virtual International Authority File, url: "https://viaf.org/"}
        notes: Copy the whole authorized heading, dates and all. For a person who has none, write
          "Surname, Forenames".
        rules:
          - id: not-unknown
            message: Leave the name out instead of writing "Unknown".
            assert: translate(normalize-space(), "UNKOW[].?", "unkow") != "unknown"
      - name: Role Term
        path: role/roleTerm
        write_as: |
          <role>
            <roleTerm type="text" authority="marcrelator">{label}</roleTerm>
            <roleTerm type="code" authority="marcrelator">{value}</roleTerm>
          </role>
        definition: The part that this person or body played, as a word or as a code.
        guidance:
          spreadsheet: Give one MARC relator for each name, as a word (Photographer) or a code (pht). The
            record gets both.
        obligation: optional
        repeatable: yes
        controlled: yes
        authority: {name: MARC Code List for Relators, url: "https://id.loc.gov/vocabulary/relators.html"}
        notes:
          - Give each role twice, once spelled out (`type="text"`) and once coded (`type="code"`).
          - When nothing more exact applies, use Creator (`cre`). Also common are Artist (`art`), Author
            (`aut`), Contributor (`ctb`), Interviewee (`ive`), Interviewer (`ivr`) and Photographer (`pht`).
        rules:
          - id: text-or-code
            message: Mark each role term with type="text" or type="code".
            assert: '@type = "text" or @type = "code"'
          - id: relator-code
            message: Write a role code as the relator list does, such as pht.
            when: '@type = "code"'
            vocabulary: marcrelator-codes
          - id: relator-term
            message: Write a role in words as the relator list does, such as Photographer.
            when: '@type = "text"'
            vocabulary: marcrelator-terms
            ignore_case: yes
      - name: Affiliation
        path: affiliation
        definition: A body that the person worked for or belonged to when the item was made.
        obligation: optional
        repeatable: yes
        controlled: no
        notes: Free text. Use one element for each employer, school or military unit.
      - name: Description
        path: description
        definition: Any other fact that helps a reader to place the person or body, such as a rank or an occupation.
        obligation: optional
        repeatable: yes
        controlled: no
        notes: The published guide repeats the definition of Affiliation here. This one follows the way
          its example uses the element.
    attributes:
      - name: type
        column: "Name: type"
        definition: What sort of entity is named.
        obligation: optional
        values:
          - {value: personal, definition: One human being.}
          - {value: corporate, definition: "A company, agency, society or other organization."}
          - {value: conference, definition: A named meeting or event.}
          - {value: family, definition: A family taken as a whole.}
      - name: authority
        column: "Name: authority"
        definition: The file from which you copied the heading, if you did.
        obligation: required if applicable
        values:
          - {value: naf, definition: The Library of Congress's name authorities (LCNAF).}
          - {value: viaf, definition: The international file that links national authorities.}
          - {value: local, definition: Your institution's own list of names.}
      - name: displayLabel
        column: "Name: displayLabel"
        definition: Any wording to show instead of the role.
        obligation: optional
    rules:
      - id: has-type
        message: Say what sort of name this is with a type attribute, usually personal or corporate.
        severity: warning
        assert: "@type"
      - id: one-name-part
        message: Keep the whole name, with its dates, in one namePart.
        severity: warning
        assert: count(namePart[normalize-space()]) <= 1

  - name: Place of Origin
    group: Creation and publication
    label: Place of Origin
    path: mods/originInfo/place/placeTerm
    definition: Where the item was published or made.
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html#place
    obligation: optional
    repeatable: yes
    controlled: no
    standard: RDA 2.8
    mappings: {MARC: 260a / 260c, DC: "dc:publisher"}
    type: text
    authority: {name: TGN, url: "http://www.getty.edu/research/tools/vocabularies/tgn/index.html"}
    instructions: Transcribe the place from a publication's imprint. For anything unpublished, you may
      name the place where it was made.
    notes:
      - When you supply the name yourself, prefer the form in Getty's place-name thesaurus, TGN.
      - A place that the item shows or discusses is a geographic subject, and does not go here.
    examples:
      - |
        <originInfo>
          <place>
            <placeTerm type="text">New Orleans</placeTerm>
          </place>
        </originInfo>
    see_also: [Publisher, Date]
    attributes:
      - name: type
        definition: Shows that the place is spelled out. Country codes are not used.
        obligation: required
        values: text

  - name: Publisher
    group: Creation and publication
    label: Publisher
    path: mods/originInfo/publisher
    definition: The firm or person that brought the original before the public.
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html#publisher
    obligation: optional
    repeatable: no
    controlled: no
    standard: RDA 2.8
    mappings: {MARC: 260b, DC: "dc:publisher"}
    type: text
    instructions: Transcribe the name of the publisher, printer or distributor from the item. Omit the
      field for unpublished material.
    notes: Putting an item online does not make your institution its publisher. That credit is given in
      [Contributing Repository](#contributing-repository).
    examples:
      - |
        <originInfo>
          <publisher>James R. Osgood and Company</publisher>
        </originInfo>
    see_also: [Place of Origin, Date]

  - name: Date
    group: Creation and publication
    label: Date Created / Date Published
    path: [mods/originInfo/dateIssued, mods/originInfo/dateCreated]
    write_as: |
      <originInfo>
        <dateIssued encoding="w3cdtf" keyDate="yes">{value}</dateIssued>
      </originInfo>
    definition: When the original was published or, if it never was, when it was made.
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html
    obligation: required
    repeatable: yes
    controlled: no
    standard: RDA 2.11
    mappings: {MARC: 260c / 260g, DC: "dc:date"}
    type: date
    instructions: Use `<dateIssued>` for a publication and `<dateCreated>` for anything else. Write as
      much as you know, year first, as W3CDTF has it (1927, 1927-04 or 1927-04-29).
    guidance:
      spreadsheet: Write the year first, as in 1927 or 1927-04-29. For a range give both ends, with
        start|end in the next column.
    notes:
      - If the item was made at one time and published at another, record both, and preferably make the
        publication the key date.
      - A range takes two elements, one with `point="start"` and one with `point="end"`. The start is
        the better key date.
      - Doubt belongs in `qualifier`. Keep "circa", question marks and brackets out of the value.
      - Never write "undated" or "n.d.". Narrow the item down to a decade or a century, and give its
        first and last years as a `questionable` range.
    examples:
      - caption: A publication.
        xml: |
          <originInfo>
            <dateIssued encoding="w3cdtf" keyDate="yes">1883</dateIssued>
          </originInfo>
      - caption: A photograph from some time in the 1920s.
        xml: |
          <originInfo>
            <dateCreated encoding="w3cdtf" keyDate="yes" point="start" qualifier="questionable">1920</dateCreated>
            <dateCreated encoding="w3cdtf" point="end" qualifier="questionable">1929</dateCreated>
          </originInfo>
      - caption: A range needs two elements, one for each end.
        invalid: yes
        xml: |
          <originInfo>
            <dateCreated keyDate="yes">1920-1929</dateCreated>
          </originInfo>
      - caption: Only one date can be the key date.
        invalid: yes
        xml: |
          <originInfo>
            <dateCreated keyDate="yes">1882</dateCreated>
            <dateIssued keyDate="yes">1883</dateIssued>
          </originInfo>
    see_also: [Date Captured, Record Info]
    attributes:
      - name: keyDate
        definition: Marks the one date by which the record is sorted.
        obligation: required if applicable
        values: "yes"
      - name: encoding
        definition: The notation in which the date is written.
        obligation: optional
        values: {value: w3cdtf, recommended: yes}
        open: yes
      - name: point
        column: "Date: point"
        definition: Which end of a range this date is.
        obligation: required if applicable
        values: [start, end]
      - name: qualifier
        column: "Date: qualifier"
        definition: How far the date can be trusted. Omit it when the date is certain.
        obligation: required if applicable
        values:
          - {value: approximate, definition: 'Close but not exact, where you would write "circa".'}
          - {value: inferred, definition: "Not on the item, but worked out from evidence."}
          - {value: questionable, definition: A guess that may be wrong.}
    rules:
      - id: one-key-date
        message: Mark exactly one date with keyDate="yes".
        scope: record
        when: {has: Date}
        assert: count(originInfo/*[@keyDate = "yes"][normalize-space()]) = 1
      - id: range-has-end
        message: Close a date range with a second date marked point="end".
        severity: warning
        when: {field: point, is: start}
        assert: ../*[@point = "end"]
      - id: range-order
        message: A range must not end before it starts.
        when: {field: point, is: end}
        # The two ends are one field, so in_order cannot compare them. Each becomes a number such as
        # 19200315. The end is padded with 9s and the start with 0s, so 1920 may end a range from 1920-03.
        assert: >-
          not(substring(concat(translate(normalize-space(), "-", ""), "9999"), 1, 8) <
          substring(concat(translate(normalize-space(
          self::dateIssued/preceding-sibling::dateIssued[@point][1][@point = "start"] |
          self::dateCreated/preceding-sibling::dateCreated[@point][1][@point = "start"] |
          self::dateIssued/../dateIssued[@point = "start"][last() = 1] |
          self::dateCreated/../dateCreated[@point = "start"][last() = 1]), "-", ""), "0000"), 1, 8))

  - name: Date Captured
    group: Creation and publication
    label: Date Captured
    path: mods/originInfo/dateCaptured
    write_as: <originInfo><dateCaptured encoding="w3cdtf">{value}</dateCaptured></originInfo>
    definition: When the item was scanned, photographed or otherwise copied into digital form.
    source: https://www.loc.gov/standards/mods/userguide/origininfo.html#datecaptured
    obligation: optional
    repeatable: no
    controlled: no
    standard: W3CDTF
    mappings: {MARC: "033", DC: "dc:date"}
    type: date
    instructions: Give the day of digitization as YYYY-MM-DD.
    notes: If the work took several days, choose one. This field does not take a range.
    examples:
      - |
        <originInfo>
          <dateCaptured encoding="w3cdtf">2021-03-09</dateCaptured>
        </originInfo>
    see_also: [Date, Digital Origin]
    attributes:
      - name: encoding
        definition: The notation in which the day of capture is written.
        obligation: optional
        values: {value: w3cdtf, recommended: yes}
        open: yes
      - name: qualifier
        definition: Shows that the day of capture is not known for sure.
        obligation: required if applicable
        values: [approximate, inferred, questionable]

  - name: Abstract
    group: Content
    label: Description
    path: mods/abstract
    definition: A short account of what the item says or shows.
    source: https://www.loc.gov/standards/mods/userguide/abstract.html
    obligation: optional
    repeatable: yes
    controlled: no
    standard: RDA 7.10
    mappings: {MARC: "520", DC: "dc:description"}
    type: text
    instructions: Describe the content in a few sentences, or reuse the author's abstract or a finding
      aid's scope note.
    notes:
      - Work in the words that a searcher is likely to try.
      - With two or more abstracts, give each a label of its own.
    examples:
      - <abstract>Dock workers load cotton bales onto a sternwheel steamboat at a river landing.</abstract>
    see_also: [Note, Title]
    attributes:
      - name: displayLabel
        definition: Any wording to show instead of "Description".
        obligation: optional
        values: [Summary, Scope and Content]
        open: yes

  - name: Note
    group: Content
    label: Note
    path: mods/note[not(@type="ownership" or @type="preferred citation" or @displayLabel="Source Note" or @displayLabel="Preferred Citation")]
    definition: Something worth knowing about the item that no other field has room for.
    source: https://www.loc.gov/standards/mods/userguide/note.html
    obligation: optional
    repeatable: yes
    controlled: no
    standard: RDA 2.2
    mappings: {MARC: 5XX, DC: "dc:description"}
    type: text
    instructions: Write one `<note>` for each point, and give it a `type`. This is the place for
      inscriptions, stamps and captions on the item or its mount, and for facts from papers kept with it.
    guidance:
      spreadsheet: Record inscriptions, stamps and captions, and facts from papers kept with the item.
        Give each note a type.
    notes:
      - Remarks on materials or condition go in [Physical Description Note](#physical-description-note).
      - "[Source Note](#source-note) and [Preferred Citation](#preferred-citation) use the same element,
        and are told apart by their type or label."
      - The published guide both requires `type` and gives it a default. Nearly every note in the LDL
        has one, so it is required here. For a general note, write `content`.
    examples:
      - <note type="content">Penciled on the back, "High water, April 1927."</note>
      - caption: Even a general note needs type="content".
        invalid: yes
        xml: <note>The photographer has not been identified.</note>
    see_also: [Abstract, Physical Description Note, Source Note, Preferred Citation]
    attributes:
      - name: type
        definition: The kind of note. Any of the
          [MODS note types](https://www.loc.gov/standards/mods/mods-notes.html) may be used.
        obligation: required
        values: [content, biographical/historical, date, performers, thesis]
        open: yes
      - name: displayLabel
        definition: Any wording to show instead of "Note".
        obligation: optional
        values: [Summary, Scope and Content]
        open: yes

  - name: Type of Resource
    group: Content
    label: Type of Resource
    path: mods/typeOfResource
    definition: The broad class of material that the item falls into.
    source: https://www.loc.gov/standards/mods/userguide/typeofresource.html
    obligation: required
    repeatable: yes
    controlled: yes
    standard: MODS ver. 3
    mappings: {MARC: Leader/06, DC: "dc:type"}
    type: choice
    authority: {name: MODS TypeOfResource Terms, url: "https://www.loc.gov/standards/mods/userguide/typeofresource.html"}
    values:
      - {value: text, definition: "Anything meant to be read, including scans of books and letters."}
      - {value: cartographic, definition: "Maps, charts, atlases and globes."}
      - {value: notated music, definition: "Scores and sheet music, printed or handwritten."}
      - {value: sound recording, definition: Audio that mixes music with other sound.}
      - {value: sound recording-musical, definition: Audio that is mainly music.}
      - {value: sound recording-nonmusical, definition: "Interviews, speeches and other audio that is not music."}
      - {value: still image, definition: "Photographs, prints, drawings and paintings."}
      - {value: moving image, definition: Film and video.}
      - {value: three dimensional object, definition: "Artifacts, sculpture and specimens."}
      - {value: "software, multimedia", definition: "Programs, data sets and interactive works."}
      - {value: mixed material, definition: "A group of several kinds, such as a family's papers."}
    instructions: Pick the term that fits the original, and copy it exactly, in lowercase and with no
      final period.
    notes: On a record that describes a whole collection, add `collection="yes"`.
    examples:
      - <typeOfResource>cartographic</typeOfResource>
      - caption: A collection of letters.
        xml: <typeOfResource collection="yes">text</typeOfResource>
      - caption: '"Image" is a Dublin Core type. The MODS term is "still image".'
        invalid: yes
        xml: <typeOfResource>Image</typeOfResource>
    see_also: [Genre, Form]
    attributes:
      - name: collection
        definition: Marks a record that stands for a collection and not for one item.
        obligation: required if applicable
        values: "yes"

  - name: Genre
    group: Content
    label: Genre
    path: mods/genre
    definition: The kind of work that the item is, judged by its content or style.
    source: https://www.loc.gov/standards/mods/userguide/genre.html
    obligation: optional
    repeatable: yes
    controlled: yes
    standard: RDA 6.9
    mappings: {MARC: 008; 336; 6XX, DC: "dc:type"}
    type: text
    authority:
      - {name: aat, url: "http://www.getty.edu/research/tools/vocabularies/aat/"}
      - {name: lcgft, url: "http://id.loc.gov/authorities/genreForms.html"}
    instructions: Look first among the genre terms of Getty's AAT, and name your source in `authority`.
      Talk to your metadata librarian before turning to a different or home-made list.
    notes: A portrait is a portrait whether painted or photographed. That is its genre; what it is
      physically is its [Form](#form).
    examples:
      - <genre authority="aat">portraits</genre>
    see_also: [Form, Type of Resource]
    attributes:
      - name: authority
        definition: The vocabulary that the genre term comes from.
        obligation: required
        values:
          - {value: aat, definition: Getty's Art & Architecture Thesaurus.}
          - {value: lcgft, definition: Library of Congress Genre/Form Terms.}
          - {value: lcsh, definition: Library of Congress Subject Headings.}
          - {value: local, definition: Your institution's own list of genres.}

  - name: Form
    group: Format and language
    label: Form
    path: mods/physicalDescription/form
    definition: The kind of physical object that the original is, or what it is made from.
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html#form
    obligation: optional
    repeatable: yes
    controlled: yes
    mappings: {MARC: 007; 008, DC: "dc:format"}
    type: text
    authority: {name: aat, url: "http://www.getty.edu/research/tools/vocabularies/aat/"}
    instructions: Take a term from Getty's AAT, where the headings "by internal form" are a good place to
      start. Agree any other vocabulary with your metadata librarian.
    notes:
      - Form is about the object. For the nature of its content, see [Genre](#genre).
      - Keep to controlled terms wherever you can, and put what they cannot express in a
        [Physical Description Note](#physical-description-note).
    examples:
      - |
        <physicalDescription>
          <form authority="aat">gelatin silver prints</form>
        </physicalDescription>
      - caption: The term does not say which vocabulary it is from.
        invalid: yes
        xml: |
          <physicalDescription>
            <form>postcards</form>
          </physicalDescription>
    see_also: [Genre, Physical Description Note]
    attributes:
      - name: type
        definition: Shows that the term names a substance or a process.
        obligation: optional
        values: [material, technique]
      - name: authority
        definition: The vocabulary that the form term comes from, in lowercase.
        obligation: required
        values: [aat, local]

  - name: Physical Description Note
    group: Format and language
    label: Physical Description Note
    path: mods/physicalDescription/note
    definition: Free text on the materials, making or condition of the original.
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html#note
    obligation: optional
    repeatable: yes
    controlled: no
    mappings: {MARC: "340", DC: "dc:format"}
    type: text
    instructions: Describe the medium as fully as is useful, with `type="medium"`. Use further notes with
      other types for damage, markings and the like.
    notes:
      - You may borrow words from AAT, but only terms in [Form](#form) become search facets.
      - The published guide both requires `type` and gives it a default. Records in the LDL almost
        always state it, so it is required here. The usual value is `medium`.
    examples:
      - |
        <physicalDescription>
          <note type="medium">Watercolor over pencil on laid paper</note>
          <note type="condition">Lower left corner torn away</note>
        </physicalDescription>
    see_also: [Form, Extent, Note]
    attributes:
      - name: type
        definition: The aspect described. Other
          [MODS note types](https://www.loc.gov/standards/mods/mods-notes.html) are allowed too.
        obligation: required
        values: [medium, condition, marks, physical details, technique]
        open: yes
      - name: displayLabel
        definition: Any wording to show as the label. Without it, readers see the note's type.
        obligation: optional

  - name: Extent
    group: Format and language
    label: Size
    path: mods/physicalDescription/extent
    definition: How large or long the item is, or how many pieces it has.
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html#extent
    obligation: optional
    repeatable: yes
    controlled: no
    standard: RDA 3.4
    mappings: {MARC: "300, 306", DC: "dc:format"}
    type: text
    instructions: Give a count with its unit, the dimensions, or the running time.
    notes: As a rule, measure the original and not its digital copy.
    examples:
      - |
        <physicalDescription>
          <extent>1 photograph; 20 x 25 cm</extent>
        </physicalDescription>
    see_also: [Physical Description Note, Part Extent]

  - name: Internet Media Type
    group: Format and language
    label: Media Type
    path: mods/physicalDescription/internetMediaType
    definition: The file format in which the digital item is stored.
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html#internetmediatype
    obligation: required if applicable
    repeatable: yes
    controlled: yes
    mappings: {MARC: "856", DC: "dc:format"}
    type: choice
    authority: {name: MIME Media Types, url: "https://www.iana.org/assignments/media-types/media-types.xhtml"}
    values:
      - {value: image/jp2, definition: A JPEG 2000 image.}
      - {value: application/pdf, definition: A PDF document.}
      - {value: audio/mpeg, definition: An MP3 recording.}
      - {value: video/mp4, definition: An MP4 video.}
    instructions: Give the media type of the content file, repeating the element if the item has files in
      several formats.
    notes: These four are the formats that the LDL has settled on. Speak to your metadata librarian
      before loading any other.
    examples:
      - |
        <physicalDescription>
          <internetMediaType>image/jp2</internetMediaType>
        </physicalDescription>
      - caption: A file extension is not a media type.
        invalid: yes
        xml: |
          <physicalDescription>
            <internetMediaType>jp2</internetMediaType>
          </physicalDescription>
    see_also: Digital Origin

  - name: Digital Origin
    group: Format and language
    label: Digital Origin
    path: mods/physicalDescription/digitalOrigin
    definition: Whether the item began as a file or was digitized, and from what.
    source: https://www.loc.gov/standards/mods/userguide/physicaldescription.html#digitalorigin
    obligation: required if applicable
    repeatable: no
    controlled: yes
    mappings: {MARC: 007/11, DC: "dc:format"}
    type: choice
    authority: {name: MODS DigitalOrigin Values, url: "https://www.loc.gov/standards/mods/userguide/physicaldescription.html#digitalorigin"}
    values:
      - {value: born digital, definition: Made as a file in the first place.}
      - {value: reformatted digital, definition: Digitized from the original. This is the usual case.}
      - {value: digitized microfilm, definition: Scanned from film or fiche of the original.}
      - {value: digitized other analog, definition: "Scanned from some other copy, such as a photocopy."}
    instructions: Pick the term that says what the file was made from.
    notes:
      - Every object with a file of its own needs this field. That covers simple objects and the
        children of a compound object, but not their parent.
      - A record does not say which of these it describes. A media type suggests a file, so a record
        that has one and no digital origin gets a warning.
    examples:
      - |
        <physicalDescription>
          <digitalOrigin>reformatted digital</digitalOrigin>
        </physicalDescription>
    see_also: [Internet Media Type, Date Captured]
    rules:
      - id: needed-for-a-file
        message: Give a digital origin for an object that has a content file.
        severity: warning
        scope: record
        when: {has: Internet Media Type}
        assert: physicalDescription/digitalOrigin[normalize-space()]

  - name: Language
    group: Format and language
    label: Language
    path: mods/language
    write_as: |
      <language>
        <languageTerm type="code" authority="iso639-2b">{value}</languageTerm>
        <languageTerm type="text">{label}</languageTerm>
      </language>
    definition: A language that is written, spoken or sung in the item.
    source: https://www.loc.gov/standards/mods/userguide/language.html
    obligation: optional
    repeatable: yes
    controlled: yes
    standard: RDA 6.11
    mappings: {MARC: 008/35-37; 041, DC: "dc:language"}
    instructions: Look the language up in ISO 639-2, and record both its English name and its
      three-letter code. Start a new `<language>` for each further language.
    notes:
      - Record English like any other language. It is never assumed.
      - Omit the field for a photograph or anything else without words.
    examples:
      - caption: An item in French and German.
        xml: |
          <language>
            <languageTerm type="code" authority="iso639-2b">fre</languageTerm>
            <languageTerm type="text">French</languageTerm>
          </language>
          <language>
            <languageTerm type="code" authority="iso639-2b">ger</languageTerm>
            <languageTerm type="text">German</languageTerm>
          </language>
      - caption: The code needs three letters and an authority.
        invalid: yes
        xml: |
          <language>
            <languageTerm type="code">en</languageTerm>
            <languageTerm type="text">English</languageTerm>
          </language>
    see_also: Record Info
    subelements:
      - name: Language Term
        path: languageTerm
        definition: The name or the code of one language.
        guidance:
          spreadsheet: Give each language once, by its ISO 639-2 code (fre) or its English name (French).
            The record gets both.
        obligation: required
        repeatable: yes
        controlled: yes
        authority: {name: ISO 639-2, url: "https://www.loc.gov/standards/iso639-2/php/code_list.php"}
        notes: Where ISO 639-2 offers two codes, take the bibliographic one (`fre`, not `fra`).
        attributes:
          - name: type
            definition: Whether the term is the language's name or its code.
            obligation: required
            values: [text, code]
          - name: authority
            definition: The list of language codes. A code must have it; a name may.
            obligation: required if applicable
            when: {field: type, is: code}
            values: iso639-2b
        rules:
          - id: language-code
            message: Write a language code in three lowercase letters, such as eng.
            when: {field: type, is: code}
            vocabulary: iso639-2b
          - id: language-name
            message: Write one language's English name, such as French.
            when: {field: type, is: text}
            vocabulary: iso639-2-names
    rules:
      - id: name-and-code
        message: Give each language both as a name (type="text") and as a code (type="code").
        severity: warning
        assert: languageTerm[@type = "text"][normalize-space()] and languageTerm[@type = "code"][normalize-space()]

  - name: Contributing Repository
    group: Source and collections
    label: Contributing Repository
    path: mods/name[role/roleTerm="Repository" or role/roleTerm="rps" or @displayLabel="Contributing Repository"]/namePart
    write_as: |
      <name type="corporate" displayLabel="Contributing Repository">
        <namePart>{value}</namePart>
        <role>
          <roleTerm type="text" authority="marcrelator">Repository</roleTerm>
          <roleTerm type="code" authority="marcrelator">rps</roleTerm>
        </role>
      </name>
    definition: The consortium member that placed the item in the LDL.
    obligation: required
    repeatable: yes
    controlled: yes
    type: choice
    authority: LDL
    accept: [choice-without-values]
    instructions: Copy your institution's name from the LDL's list of members into a corporate `<name>`,
      with the role Repository (`rps`).
    guidance:
      spreadsheet: Copy your institution's name from the LDL's list of members.
    notes:
      - The LDL keeps that list itself, basing it on LCNAF headings. It is not reproduced here, so the
        spelling is not checked.
      - The published path, `name[@type="corporate"]/namePart`, would also catch a company that made the
        item. Records mark the repository with its role and `displayLabel="Contributing Repository"`;
        either is enough to recognize it.
    examples:
      - |
        <name type="corporate" displayLabel="Contributing Repository">
          <namePart>Example Parish Library</namePart>
          <role>
            <roleTerm type="text" authority="marcrelator">Repository</roleTerm>
            <roleTerm type="code" authority="marcrelator">rps</roleTerm>
          </role>
        </name>
    see_also: [Name, Source Note, Physical Location]
    rules:
      - id: corporate-name
        message: Put type="corporate" on the name of the contributing repository.
        assert: ../@type = "corporate"
      - id: repository-role
        message: Give the contributing repository the role Repository or rps.
        assert: ../role/roleTerm[normalize-space() = "Repository" or normalize-space() = "rps"]

  - name: Source Note
    group: Source and collections
    label: Source Note
    path: mods/note[@type="ownership" or @displayLabel="Source Note"]
    definition: Who owns or once owned the item, and how it reached the repository.
    obligation: optional
    repeatable: yes
    controlled: no
    type: text
    instructions: Explain a loan, a gift or an earlier owner. There is no need to name the
      [Contributing Repository](#contributing-repository) again.
    notes: If a [Name](#name) with a role such as Donor or Former owner says it all, use that instead.
    examples:
      - <note type="ownership">Lent for scanning by the parish historical society, which keeps the original.</note>
    see_also: [Contributing Repository, Note]
    attributes:
      - name: type
        definition: Sets this note apart as one about ownership.
        obligation: required
        values: ownership
      - name: displayLabel
        definition: Any wording to show instead of "Source Note".
        obligation: optional

  - name: Digital Collection
    group: Source and collections
    label: Digital Collection
    path: mods/relatedItem[@type="host"]/titleInfo[@displayLabel="Digital Collection" or not(@displayLabel or @type)]/title
    definition: The online collection in which the LDL presents the item.
    obligation: required
    repeatable: no
    controlled: yes
    standard: RDA 25.1
    mappings: {MARC: "773", DC: "dc:relation"}
    type: text
    instructions: Copy the title from the collection's own record, unshortened and identical for every item.
    notes: The published path would match every host title, including those of archival collections,
      series and parent items. Records label this one `displayLabel="Digital Collection"`. A host title
      with no label and no type is read the same way, so label any other that you add.
    examples:
      - |
        <relatedItem type="host">
          <titleInfo displayLabel="Digital Collection">
            <title>River Life in Print</title>
          </titleInfo>
        </relatedItem>
    see_also: [Relation, Repository Collection]

  - name: Relation
    group: Source and collections
    label: "[not displayed]"
    path: mods/relatedItem[@type="host"]/location/url[@displayLabel="Relation" or (not(@displayLabel) and contains(., "louisianadigitallibrary.org"))]
    definition: The web address of the digital collection's front page.
    obligation: required
    repeatable: no
    controlled: yes
    standard: RDA 25.1
    mappings: {MARC: "773", DC: "dc:relation"}
    type: url
    instructions: Give the bare address, the same in every record of the collection. After
      `/islandora/object/` come your institution's code, a hyphen, the collection's code and `:collection`.
    notes:
      - Records in the LDL use both `http` and `https`, and some have a department's code between the
        other two, as in `lsu-sc-mrf`. All of these are accepted.
      - The published guide gives [Repository Collection Guide](#repository-collection-guide) the same
        path. Records mark this address with `displayLabel="Relation"`. One without a label counts
        here if it points to the LDL.
    examples:
      - |
        <relatedItem type="host">
          <location>
            <url displayLabel="Relation">https://louisianadigitallibrary.org/islandora/object/epl-river:collection</url>
          </location>
        </relatedItem>
      - caption: This is the address of one item, not of its collection.
        invalid: yes
        xml: |
          <relatedItem type="host">
            <location>
              <url displayLabel="Relation">https://louisianadigitallibrary.org/islandora/object/epl-river:17</url>
            </location>
          </relatedItem>
    see_also: [Digital Collection, Repository Collection Guide]
    rules:
      - id: collection-url
        message: Write the collection's address as http://louisianadigitallibrary.org/islandora/object/INSTITUTION-CODE:collection.
        pattern: 'https?://louisianadigitallibrary\.org/islandora/object/[A-Za-z0-9]+(-[A-Za-z0-9_]+)+(:|%3A)collection'

  - name: Repository Collection
    group: Source and collections
    label: Repository Collection
    column: Repository Collection
    path: mods/relatedItem[@type="host"]/titleInfo[@displayLabel="Repository Collection" or (@type="alternative" and not(@displayLabel))]
    write_as: |
      <relatedItem type="host">
        <titleInfo type="alternative" displayLabel="Repository Collection">
          <title>{value}</title>
        </titleInfo>
      </relatedItem>
    definition: The archival or library collection in which the original is kept.
    obligation: optional
    repeatable: yes
    controlled: yes
    standard: RDA 25.1
    mappings: {MARC: "773", DC: "dc:relation"}
    type: text
    instructions: Put the collection's name in `<title>`. To show where the item sits within it, follow
      with a number and a name for each level, from the top down.
    guidance:
      spreadsheet: Name the archival or library collection in which the original is kept.
    notes:
      - It is worth adding when the [Digital Collection](#digital-collection) goes by quite another name
        or draws on several physical collections.
      - The published path has a misplaced quotation mark, and ends at `<title>` although its subelements
        stand beside that element. The field is rooted at `<titleInfo>` here, and a rule asks for the title.
      - Records also use `type="alternative"` for parent items and series, under labels of their own. Only
        a title labeled "Repository Collection", or an alternative one with no label, is read as this field.
    examples:
      - |
        <relatedItem type="host">
          <titleInfo type="alternative" displayLabel="Repository Collection">
            <title>Example Packet Company Records</title>
            <partNumber>Series 2</partNumber>
            <partName>Freight books</partName>
            <partNumber>Box 7</partNumber>
          </titleInfo>
        </relatedItem>
    see_also: [Digital Collection, Repository Collection Guide, Shelf Location]
    subelements:
      - name: Part Number
        path: partNumber
        definition: One level of the collection's arrangement, with its number.
        obligation: optional
        repeatable: yes
        controlled: no
        notes: Include the word for the level, as in "Box 7". A series, a subseries, a box and a folder
          take an element each.
      - name: Part Name
        path: partName
        definition: The heading that a series, folder or other level goes by.
        obligation: optional
        repeatable: yes
        controlled: no
        notes: Place it straight after the number that it belongs to, once for every level that has a heading.
    rules:
      - id: has-title
        message: Name the repository collection in a title element.
        assert: title[normalize-space()]
      - id: alternative-title
        message: Put type="alternative" on the repository collection's titleInfo.
        assert: '@type = "alternative"'

  - name: Repository Collection Guide
    group: Source and collections
    label: Repository Collection Guide
    path: mods/relatedItem[@type="host"]/location/url[@displayLabel="Repository Collection Guide" or not(@displayLabel or contains(., "louisianadigitallibrary.org"))]
    definition: A link to the finding aid or inventory for the physical collection.
    obligation: optional
    repeatable: yes
    controlled: yes
    standard: RDA 25.1
    mappings: {MARC: "773", DC: "dc:relation"}
    type: url
    instructions: Paste the finding aid's address with no words around it.
    notes: The published guide gives [Relation](#relation) the same path. Records mark a finding aid with
      `displayLabel="Repository Collection Guide"`. An address without a label counts here if it points
      outside the LDL.
    examples:
      - |
        <relatedItem type="host">
          <location>
            <url displayLabel="Repository Collection Guide">https://library.example.org/findingaids/0042.pdf</url>
          </location>
        </relatedItem>
      - caption: The element takes an address and nothing else.
        invalid: yes
        xml: |
          <relatedItem type="host">
            <location>
              <url displayLabel="Repository Collection Guide">See https://library.example.org/findingaids/0042.pdf</url>
            </location>
          </relatedItem>
    see_also: [Repository Collection, Relation]

  - name: Physical Location
    group: Location
    label: Physical Location
    path: mods/location/physicalLocation[not(@authority="oclcorg" or @displayLabel="OCLC Member Symbol")]
    write_as: |
      <location>
        <physicalLocation displayLabel="Physical Location">{value}</physicalLocation>
      </location>
    definition: The institution where a reader can find the original.
    source: https://www.loc.gov/standards/mods/userguide/location.html#physicallocation
    obligation: required
    repeatable: no
    controlled: yes
    mappings: {MARC: "852", DC: none}
    type: choice
    authority: LDL
    accept: [choice-without-values]
    instructions: Copy the holding institution's name from the list that the LDL keeps.
    notes:
      - When the holder is not the member that contributes the item, ask your metadata librarian what to
        enter here and in the two fields that follow.
      - The published guide gives [OCLC Member Symbol](#oclc-member-symbol) the same path. Records mark
        the symbol by its authority or label, so any `<physicalLocation>` with neither is read as a name.
    examples:
      - |
        <location>
          <physicalLocation displayLabel="Physical Location">Example Parish Library</physicalLocation>
        </location>
      - caption: Without authority="oclcorg", the symbol counts as a second location.
        invalid: yes
        xml: |
          <location>
            <physicalLocation>LSU Libraries</physicalLocation>
            <physicalLocation>LUU</physicalLocation>
          </location>
    see_also: [OCLC Member Symbol, Institution Web Site, Sublocation, Contributing Repository]

  - name: OCLC Member Symbol
    group: Location
    label: OCLC Member Symbol
    path: mods/location/physicalLocation[@authority="oclcorg" or @displayLabel="OCLC Member Symbol"]
    write_as: |
      <location>
        <physicalLocation authority="oclcorg" displayLabel="OCLC Member Symbol">{value}</physicalLocation>
      </location>
    definition: The short code by which OCLC knows the holding institution.
    source: https://www.loc.gov/standards/mods/userguide/location.html#physicallocation
    obligation: required if applicable
    repeatable: no
    controlled: yes
    mappings: {MARC: "852", DC: none}
    type: choice
    authority: {name: OCLC Member Directory, url: "https://www.oclc.org/en/contacts/libraries.html"}
    accept: [choice-without-values]
    instructions: If the institution in [Physical Location](#physical-location) has a symbol, add it in a
      second `<physicalLocation>`, as it stands in the LDL's list.
    guidance:
      spreadsheet: If the holding institution has an OCLC symbol, copy it from the LDL's list.
    notes: Records tell the symbol from the name by `authority="oclcorg"` and
      `displayLabel="OCLC Member Symbol"`. Either identifies it, but only the authority is required.
    examples:
      - |
        <location>
          <physicalLocation authority="oclcorg" displayLabel="OCLC Member Symbol">LUU</physicalLocation>
        </location>
    see_also: Physical Location
    attributes:
      - name: authority
        definition: Shows that the value is one of OCLC's institution codes.
        obligation: required
        values: oclcorg

  - name: Institution Web Site
    group: Location
    label: "[not displayed]"
    path:
      - mods/location/url[@displayLabel="Institution Web Site" or not(@displayLabel)]
      - mods/location[not(url)]/physicalLocation/@xlink:href
    definition: The home page of the institution that keeps the original.
    source: https://www.loc.gov/standards/mods/userguide/location.html#url
    obligation: required
    repeatable: no
    controlled: yes
    mappings: {MARC: 856u, DC: "dc:identifier"}
    type: choice
    authority: LDL
    accept: [choice-without-values]
    instructions: Copy the holder's address from the list that the LDL keeps, with no words around it.
    notes:
      - Readers do not see the address. It turns the name in [Physical Location](#physical-location) into a link.
      - The published guide asks for `<url>`, but most records in the LDL carry the address as
        `xlink:href` on `<physicalLocation>`. That meets the requirement, with a warning.
      - A `<url>` with some other label, such as a link to the item at a vendor's site, is not this field.
    examples:
      - |
        <location>
          <url displayLabel="Institution Web Site">https://library.example.org/</url>
        </location>
    see_also: [Physical Location, Contact Information]
    rules:
      - id: web-address
        message: Give only the institution's web address, starting with http:// or https://.
        type: url
      - id: in-url-element
        message: Put the institution's web address in a url element, not only in xlink:href on physicalLocation.
        severity: warning
        scope: record
        when: location/physicalLocation/@xlink:href
        assert: location/url

  - name: Sublocation
    group: Location
    label: Sublocation
    path: mods/location/holdingSimple/copyInformation/subLocation
    definition: The branch, building or department in which the original is housed.
    source: https://www.loc.gov/standards/mods/userguide/location.html#sublocation
    obligation: optional
    repeatable: yes
    controlled: no
    mappings: {MARC: "852", DC: none}
    type: text
    authority: local
    instructions: Name the unit that a visitor should go to. If your institution has a list of such
      names, keep to it.
    examples:
      - |
        <location>
          <holdingSimple>
            <copyInformation>
              <subLocation>Local History Room</subLocation>
            </copyInformation>
          </holdingSimple>
        </location>
    see_also: [Physical Location, Shelf Location]

  - name: Shelf Location
    group: Location
    label: Shelf Location
    path: [mods/location/shelfLocator, mods/location/holdingSimple/copyInformation/shelfLocator]
    definition: The call number or container by which staff fetch the original.
    source: https://www.loc.gov/standards/mods/userguide/location.html#shelflocator
    obligation: optional
    repeatable: yes
    controlled: yes
    mappings: {MARC: "852", DC: none}
    type: text
    instructions: Write it as someone would on a call slip.
    notes: The published guide puts `<shelfLocator>` directly in `<location>`, while records in the LDL
      put it in `<copyInformation>`, next to the [Sublocation](#sublocation). MODS allows both, and both count.
    examples:
      - |
        <location>
          <shelfLocator>Map case 3, drawer 9</shelfLocator>
        </location>
    see_also: [Sublocation, Repository Collection]

  - name: Rights
    group: Rights and administration
    label: Rights
    path: &local-rights accessCondition[not(@xlink:href or starts-with(@type, "restriction") or @displayLabel="Contact Information" or @displayLabel="Standardized Rights Statement")][@displayLabel or not(contains(., "@") or contains(., "http"))]
    write_as: <accessCondition type="use and reproduction" displayLabel="Rights">{value}</accessCondition>
    definition: The institution's own wording on copyright and on how the item may be used.
    source: https://www.loc.gov/standards/mods/userguide/accesscondition.html
    obligation: required if applicable
    repeatable: no
    controlled: no
    standard: RDA 4.5
    mappings: {MARC: "540", DC: "dc:rights"}
    type: text
    instructions: State who holds the rights and what users may do. This is the older way; for new
      records, prefer a [Standardized Rights Statement](#standardized-rights-statement).
    notes:
      - The published guide marks this field required, yet says that a standardized statement can take
        its place. So neither is required by itself, and a rule asks for at least one of the two.
      - Four fields share `<accessCondition>`. Records label this one "Rights", "Rights Information" or
        "Rights Statement", so it is taken to be any that is not one of the other three. Add
        `displayLabel="Rights"` if the text includes an email or web address, or it will be read as
        [Contact Information](#contact-information).
    examples:
      - <accessCondition type="use and reproduction" displayLabel="Rights">Example Parish Library holds the copyright. Copies may be made for study and teaching.</accessCondition>
    see_also: [Standardized Rights Statement, Contact Information, Restriction on Access]
    attributes:
      - name: type
        definition: Shows that the wording governs reuse, not access.
        obligation: required
        values: use and reproduction

  - name: Standardized Rights Statement
    group: Rights and administration
    label: Standardized Rights Statement
    path: mods/accessCondition[@xlink:href or @displayLabel="Standardized Rights Statement"][not(@displayLabel="Contact Information" or starts-with(@type, "restriction"))]
    write_as: <accessCondition type="use and reproduction" displayLabel="Standardized Rights Statement">{value}</accessCondition>
    definition: The item's copyright status, as a widely shared statement or license with a URI.
    source: https://www.loc.gov/standards/mods/userguide/accesscondition.html
    obligation: required if applicable
    repeatable: yes
    controlled: yes
    standard: RDA 4.5
    mappings: {MARC: "540", DC: "dc:rights"}
    type: text
    authority: {name: RightsStatements.org, url: "https://rightsstatements.org/page/1.0/?language=en"}
    allow_blank: yes
    instructions: Find the statement at RightsStatements.org that fits the item. Its name is the
      element's text, and its URI goes in `xlink:href`.
    guidance:
      spreadsheet: Name a statement from RightsStatements.org. Its URI goes in the next column.
    notes:
      - A record needs this field or [Rights](#rights), and may have both. This one is much preferred.
      - Records use the label "Rights Statement" for local wording too, so it is `xlink:href` that tells
        this field from the others in `<accessCondition>`. The field's full name as a label also does.
    examples:
      - <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/InC/1.0/">In Copyright</accessCondition>
      - caption: This is the page that a browser shows. The statement's URI has "vocab" in place of "page".
        invalid: yes
        xml: <accessCondition type="use and reproduction" xlink:href="https://rightsstatements.org/page/InC/1.0/?language=en">In Copyright</accessCondition>
    see_also: [Rights, Contact Information]
    attributes:
      - name: type
        definition: Shows that the statement governs reuse, not access.
        obligation: required
        values: use and reproduction
      - name: xlink:href
        definition: The permanent identifier of the statement.
        obligation: required
        type: uri
        rules:
          - id: statement-uri
            message: Use the statement's own URI, in the form http://rightsstatements.org/vocab/InC/1.0/.
            when: contains(., "rightsstatements.org")
            vocabulary: rightsstatements
    rules:
      - id: has-text
        message: Write the name of the rights statement inside the element, as well as linking to it.
        assert: normalize-space() != ""

  - name: Contact Information
    group: Rights and administration
    label: Contact Information
    path:
      - mods/accessCondition[@displayLabel="Contact Information"]
      - mods/accessCondition[not(@displayLabel or @xlink:href or starts-with(@type, "restriction"))][contains(., "@") or contains(., "http")]
    definition: How to reach the repository with a question or a request for copies.
    obligation: required
    repeatable: yes
    controlled: no
    standard: RDA 4.5
    mappings: {MARC: "540", DC: "dc:rights"}
    type: text
    instructions: Give an office email address, the address of a page about copies and permissions, or
      both. You may add directions for making a request.
    notes: This field has the same element and type as [Rights](#rights). Records set it apart with
      `displayLabel="Contact Information"`. Older ones have no labels, so an unlabeled statement that
      holds an email or web address is also read as this field.
    examples:
      - <accessCondition type="use and reproduction" displayLabel="Contact Information">To order a copy, write to archives@example.org and quote the item number.</accessCondition>
      - caption: The reader is given no address to write to.
        invalid: yes
        xml: <accessCondition type="use and reproduction" displayLabel="Contact Information">Ask at the reference desk.</accessCondition>
    see_also: [Rights, Institution Web Site]
    attributes:
      - name: type
        definition: Files the contact details with the terms of reuse.
        obligation: required
        values: use and reproduction
    rules:
      - id: has-address
        message: Include an email address or a web address in the contact information.
        assert: contains(., "@") or contains(., "http") or contains(., "www.") or @xlink:href

  - name: Restriction on Access
    group: Rights and administration
    label: Restriction on Access
    path: mods/accessCondition[starts-with(@type, "restriction") or starts-with(@displayLabel, "Restriction")]
    write_as: <accessCondition type="restriction on access">{value}</accessCondition>
    definition: A limit on who may see the item, or on when or where.
    source: https://www.loc.gov/standards/mods/userguide/accesscondition.html
    obligation: required if applicable
    repeatable: yes
    controlled: no
    standard: RDA 4.5
    mappings: {MARC: "506", DC: "dc:rights"}
    type: text
    instructions: Spell out any embargo, campus-only (IP range) viewing or other limit, and say when it ends.
    notes:
      - The type is what tells this field from the others in `<accessCondition>`. The plural
        "restrictions on access" also turns up in records; it is recognized, and reported as a wrong value.
      - Older records keep their copyright statement under this type. It does not count as
        [Rights](#rights) until the type is changed to `use and reproduction`.
    examples:
      - <accessCondition type="restriction on access">Viewable only in the library building until 2035-01-01.</accessCondition>
    see_also: [Rights, Standardized Rights Statement]
    attributes:
      - name: type
        definition: Shows that the terms govern access, not reuse.
        obligation: required
        values: restriction on access

  - name: Preferred Citation
    group: Rights and administration
    label: Preferred Citation
    path: mods/note[@type="preferred citation" or @displayLabel="Preferred Citation"]
    definition: The wording that the repository would like authors to use in citing the item.
    obligation: optional
    repeatable: yes
    controlled: no
    mappings: {MARC: "524", DC: none}
    type: text
    instructions: Write out a citation of the item or its collection, ready to be copied.
    examples:
      - <note type="preferred citation">Example Packet Company Records, Mss. 42, Example Parish Library.</note>
    see_also: [Note, Repository Collection]
    attributes:
      - name: type
        definition: Sets this note apart as a citation.
        obligation: required
        values: preferred citation

  - name: Record Info
    group: Rights and administration
    label: "[not displayed]"
    path: mods/recordInfo
    definition: The history of the description itself, as opposed to that of the item.
    source: https://www.loc.gov/standards/mods/userguide/recordinfo.html
    obligation: required
    repeatable: no
    controlled: no
    mappings: {MARC: 00X, DC: none}
    instructions: Say who or what produced the record, on what day and in what language. Add a change
      date whenever you revise it.
    notes: A record written by a cataloger needs a Record Content Source, and one produced by software
      needs a Record Origin. It may have both.
    examples:
      - caption: A record written by a cataloger.
        xml: |
          <recordInfo>
            <recordCreationDate encoding="w3cdtf">2021-03-15</recordCreationDate>
            <recordContentSource authority="local">epl/abc</recordContentSource>
            <languageOfCataloging>
              <languageTerm authority="iso639-2b" type="code">eng</languageTerm>
            </languageOfCataloging>
          </recordInfo>
      - caption: The change date of this migrated record ends in a time zone, which a plain day cannot have.
        invalid: yes
        xml: |
          <recordInfo>
            <recordOrigin>Converted from a CONTENTdm export by stylesheet.</recordOrigin>
            <recordCreationDate encoding="w3cdtf">2009-08-04</recordCreationDate>
            <recordChangeDate encoding="w3cdtf">2019-01-22-06:00</recordChangeDate>
            <languageOfCataloging>
              <languageTerm authority="iso639-2b" type="code">eng</languageTerm>
            </languageOfCataloging>
          </recordInfo>
    see_also: [MODS, Language]
    subelements:
      - name: Record Content Source
        path: recordContentSource
        write_as: <recordContentSource authority="local">{value}</recordContentSource>
        definition: The cataloger who first wrote the record.
        guidance:
          spreadsheet: Join your institution's code and your initials with a slash.
        obligation: required if applicable
        repeatable: yes
        controlled: yes
        authority: local
        notes: Join your institution's code and your initials with a slash. A MARC organization code
          (`authority="marcorg"`) carried over from a catalog record may stay as it is.
        rules:
          - id: local-authority
            message: Put authority="local" on the record content source.
            severity: warning
            when: not(@authority = "marcorg")
            assert: '@authority = "local"'
          - id: code-and-initials
            message: Write the record content source as an institution code, a slash and initials, such as epl/abc.
            severity: warning
            when: not(@authority = "marcorg")
            pattern: "[^ /]+/[^ /]+"
      - name: Record Origin
        path: recordOrigin
        definition: The migration or other automatic process that produced the record.
        obligation: required if applicable
        repeatable: no
        controlled: no
        notes: One sentence naming the old system and the method is enough.
      - name: Record Creation Date
        path: recordCreationDate
        write_as: <recordCreationDate encoding="w3cdtf">{value}</recordCreationDate>
        definition: The day that the description was first written.
        obligation: required
        repeatable: no
        controlled: no
        type: date
        notes: Write it as YYYY-MM-DD, and leave it alone when you edit the record.
        rules:
          - id: w3cdtf
            message: Put encoding="w3cdtf" on the record creation date.
            severity: warning
            assert: '@encoding = "w3cdtf"'
      - name: Record Change Date
        path: recordChangeDate
        write_as: <recordChangeDate encoding="w3cdtf">{value}</recordChangeDate>
        definition: A day on which the description was revised.
        obligation: required if applicable
        repeatable: yes
        controlled: no
        type: date
        notes: Write it as YYYY-MM-DD, with no time, time zone or initials.
        rules:
          - id: w3cdtf
            message: Put encoding="w3cdtf" on the record change date.
            severity: warning
            assert: '@encoding = "w3cdtf"'
      - name: Language of Cataloging
        path: languageOfCataloging/languageTerm
        write_as: |
          <languageOfCataloging>
            <languageTerm type="code" authority="iso639-2b">{value}</languageTerm>
          </languageOfCataloging>
        definition: The language that the cataloger wrote in.
        obligation: required
        repeatable: yes
        controlled: yes
        notes: A French letter described in English has `eng` here and `fre` under [Language](#language).
        rules:
          - id: coded
            message: Put type="code" and authority="iso639-2b" on the language of cataloging.
            assert: '@type = "code" and @authority = "iso639-2b"'
          - id: language-code
            message: Write the language of cataloging as three lowercase letters, such as eng.
            vocabulary: iso639-2b
    rules:
      - id: origin-or-source
        message: Say where the record came from, in a Record Origin or a Record Content Source.
        any_of: [record-content-source, record-origin]

rules:
  - id: rights-statement
    message: Give a Standardized Rights Statement or a Rights statement, with type="use and reproduction".
    any_of: [standardized-rights-statement, rights]
  - id: prefer-standardized-rights
    message: Add a statement from RightsStatements.org alongside the institution's own rights wording.
    severity: warning
    when: *local-rights
    assert: accessCondition[@xlink:href]

example_records:
  - caption: A digitized book, with every required field.
    xml: |
      <mods xmlns="http://www.loc.gov/mods/v3"
            xmlns:mods="http://www.loc.gov/mods/v3"
            xmlns:xlink="http://www.w3.org/1999/xlink"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xmlns:xs="http://www.w3.org/2001/XMLSchema"
            version="3.7"
            xsi:schemaLocation="http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-7.xsd">
        <titleInfo>
          <title>Life on the Mississippi</title>
        </titleInfo>
        <identifier type="local">epl-rb-0108</identifier>
        <name type="personal" authority="naf">
          <namePart>Twain, Mark, 1835-1910</namePart>
          <role>
            <roleTerm type="text" authority="marcrelator">Author</roleTerm>
            <roleTerm type="code" authority="marcrelator">aut</roleTerm>
          </role>
        </name>
        <originInfo>
          <place>
            <placeTerm type="text">Boston</placeTerm>
          </place>
          <publisher>James R. Osgood and Company</publisher>
          <dateIssued encoding="w3cdtf" keyDate="yes">1883</dateIssued>
          <dateCaptured encoding="w3cdtf">2021-03-09</dateCaptured>
        </originInfo>
        <abstract>Twain recalls learning to pilot a steamboat, and travels the river again in 1882.</abstract>
        <typeOfResource>text</typeOfResource>
        <genre authority="aat">memoirs</genre>
        <physicalDescription>
          <form authority="aat">books</form>
          <extent>624 pages</extent>
          <internetMediaType>application/pdf</internetMediaType>
          <digitalOrigin>reformatted digital</digitalOrigin>
        </physicalDescription>
        <language>
          <languageTerm type="code" authority="iso639-2b">eng</languageTerm>
          <languageTerm type="text">English</languageTerm>
        </language>
        <name type="corporate" displayLabel="Contributing Repository">
          <namePart>Example Parish Library</namePart>
          <role>
            <roleTerm type="text" authority="marcrelator">Repository</roleTerm>
            <roleTerm type="code" authority="marcrelator">rps</roleTerm>
          </role>
        </name>
        <relatedItem type="host">
          <titleInfo displayLabel="Digital Collection">
            <title>River Life in Print</title>
          </titleInfo>
          <location>
            <url displayLabel="Relation">https://louisianadigitallibrary.org/islandora/object/epl-river:collection</url>
          </location>
        </relatedItem>
        <location>
          <physicalLocation displayLabel="Physical Location">Example Parish Library</physicalLocation>
          <shelfLocator>Rare books, case 2</shelfLocator>
          <url displayLabel="Institution Web Site">https://library.example.org/</url>
        </location>
        <accessCondition type="use and reproduction" xlink:href="http://rightsstatements.org/vocab/NoC-US/1.0/">No Copyright - United States</accessCondition>
        <accessCondition type="use and reproduction" displayLabel="Contact Information">To order a copy, write to archives@example.org and quote the item number.</accessCondition>
        <recordInfo>
          <recordCreationDate encoding="w3cdtf">2021-03-15</recordCreationDate>
          <recordContentSource authority="local">epl/abc</recordContentSource>
          <languageOfCataloging>
            <languageTerm authority="iso639-2b" type="code">eng</languageTerm>
          </languageOfCataloging>
        </recordInfo>
      </mods>
