fieldguide: 1
title: Format Version 1
organization: Example Library
short_name: V1
version: 1.10
updated: 2026-12-20
license: CC0
language: en
base_url: https://example.org/guide/
standard: mods
record: {element: mods, namespace: "http://www.loc.gov/mods/v3", one_per_file: yes, closed: yes}
namespaces: {local: "urn:example:local"}
theme: terms
labels: {Usage Notes: Remarks}
sheet: {separator: ;}
introduction: Every kind of key and check. See [Title](#title).
pages: {title: Style, text: Be brief., place: after}
vocabularies:
  kinds: {name: Kinds, url: "https://example.org/kinds", values: [map, {value: letter, label: Letter, definition: Mail., mappings: {MARC: t}, recommended: yes}]}
attributes: {name: lang, vocabulary: iso639-2b}
fields:
  - {name: MODS, path: mods, attributes: {name: "xmlns:xlink", obligation: required}}
  - name: Title
    id: title
    group: Main
    label: Name of the item
    path: mods/titleInfo
    definition: What it is called.
    source: https://example.org/title
    source_definition: A name.
    standard: RDA 2.3
    mappings: {MARC: 245}
    controlled: no
    authority: {name: Local, url: "https://example.org/titles"}
    instructions: Copy it.
    notes: No final period.
    guidance: {spreadsheet: One in a cell.}
    see_also: Genre
    obligation: R
    repeatable: no
    examples:
      - <titleInfo><title>Dusk</title></titleInfo>
      - {xml: '<titleInfo lang="en"><title>Dusk</title></titleInfo>', caption: Not a code., invalid: yes}
    subelements: [{name: Text, path: title}, {name: Part, path: partName}]
    attributes: {name: lang}
    rules: {id: words, message: Give words., any_of: [text, part]}
  - {name: Genre, path: genre, type: choice, vocabulary: kinds, ignore_case: yes, default: map, severity: warning, column: Kind}
  - {name: Identifier, path: identifier, pattern: '\d{4}', unique: yes, obligation: RA, when: genre}
  - name: Date
    path: [originInfo/dateIssued, originInfo/dateCreated]
    rules: {id: form, message: Write it as encoded., when: '@encoding = "edtf"', type: edtf}
  - {name: Extension, path: "extension/local:flag", allow_blank: yes, obligation: prohibited, values: x, open: yes, accept: same-path}
rules: {id: dated, message: Give a date., assert: originInfo, severity: info}
