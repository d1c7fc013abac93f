fieldguide: 1
title: Stored with rule file format 2
version: "2"
history:
  - {version: "1", updated: 2020-01-01, note: The first edition.}
schema: mods-3.7
sheet: {ignore: Checked by}
record: {shared: originInfo}
fields:
  - {name: Identifier, path: identifier, unique: yes}
  - {name: Parent, path: 'relatedItem[@type="host"]/identifier', refers_to: Identifier}
  - {name: Kind, path: genre, formerly: Genre, values: [map, view], separator: ";"}
  - {name: Scale, path: subject/cartographics/scale, obligation: required, when: {field: Kind, is: map}}
  - {name: Topic, path: subject/topic, at_least: 2, at_most: 3, write_as: '<subject authority="local"><topic>{value}</topic></subject>'}
  - {name: Pages, path: physicalDescription/extent, type: integer, minimum: 1, maximum: 500}
  - {name: Language, path: language/languageTerm, vocabulary: iso639-1}
  - {name: Provider, path: recordInfo/recordContentSource, obligation: required, supplied_by: the hub}
