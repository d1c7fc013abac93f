title: Rules without XPath
record: {element: item, namespace: "urn:items"}
fields:
  - {name: Id, path: id, definition: Its own name.}
  - {name: Parent, path: parent, definition: Another item., refers_to: Id}
  - {name: Kind, path: kind, definition: What conditions ask about., values: [map, text, café]}
  - {name: Scale, path: scale, definition: For one value., obligation: required, when: {field: Kind, is: [map, café]}}
  - {name: Note, path: note, definition: For other values., obligation: required, when: [{field: Kind, is_not: text}, {lacks: Parent}]}
  - {name: Script, path: script, definition: For one of several values., obligation: required, when: {field: Language, is: fre}}
  - {name: Topic, path: topic, definition: Counted., obligation: required, when: {has: Scale}, at_least: 2, at_most: 3}
  - {name: Language, path: language, definition: Split and counted., obligation: required, separator: ";", values: [eng, fre, ger], at_least: 2, at_most: 3}
  - {name: Mark, path: "@marks", definition: Split at several characters., obligation: required, repeatable: no, separator: " | ", pattern: "[a-z]+"}
  - {name: Size, path: size, definition: Split and bounded., separator: ",", type: integer, minimum: 1, maximum: 50}
  - {name: Start, path: start, definition: Bounded below., type: date, minimum: 1839-08}
  - {name: End, path: end, definition: Bounded above., type: date, maximum: 1940}
  - {name: Span, path: span, definition: An interval., type: edtf2}
  - {name: Era, path: era, definition: Several intervals., type: edtf, separator: ";"}
  - {name: Provider, path: provider, definition: Never missing., obligation: required, supplied_by: the hub}
rules:
  - {id: forward, message: The start must not be after the end., in_order: [Start, End]}
