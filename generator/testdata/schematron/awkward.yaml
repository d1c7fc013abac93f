title: Awkward <cases> & "quotes"
version: 1 & 2
base_url: https://example.org/guide
record: {element: [item, entry], namespace: "urn:items", closed: yes, one_per_file: yes}
namespaces: {x: "urn:extra", alias: "urn:items"}
fields:
  - name: Whole
    path: .
    definition: The record itself.
    attributes:
      - {name: xmlns, obligation: required, values: "urn:items"}
      - {name: "xmlns:x", obligation: recommended, values: "urn:extra"}
      - {name: status, obligation: required, values: [draft, "it's \"so\"", "{open}", "{"]}
    subelements:
      - {name: Inner, path: inner, definition: Documented only through the record., values: [a]}
  - {name: Any Title, path: .//title, definition: At any depth., obligation: required, pattern: '[A-Z]\D*'}
  - {name: First Title, path: "title[1]", definition: By position., values: [ΟΔΟΣ, İstanbul, Kelvin], ignore_case: yes}
  - {name: Last Title, path: "title[@type][last()][. != 'x']", definition: By position among some., obligation: not recommended}
  - {name: Deep Second, path: ".//part[2]/title", definition: By position at any depth., repeatable: no, values: [b]}
  - {name: Aliased, path: "alias:title", definition: The same nodes by another prefix., values: [Kelvin]}
  - {name: Twice, path: [note, "note[@type]", part/note], definition: Paths that overlap., repeatable: no, values: [n], unique: yes}
  - {name: Link, path: [link, ref/@href], definition: An element or an attribute., obligation: required, type: url}
  - {name: Ends, path: [span/@from, span/@to], definition: Two attributes of one element., type: integer}
  - {name: Any Language, path: ".//@xml:lang", definition: An attribute at any depth., values: [en, fr]}
  - {name: Foreign, path: "x:*", definition: Any name., obligation: prohibited, when: count(title)}
  - {name: Below, path: "part/descendant-or-self::part[@n > 1]", definition: Another axis., values: [b]}
  - {name: Braced, path: "note[@type = '{a}']", definition: Braces in a path., values: [m]}
  - {name: Nearest, path: "descendant::note[1]", definition: Beyond a match pattern., obligation: required, values: [m]}
  - {name: Shouted, path: code, definition: Not portable., pattern: "(?i)abc"}
  - {name: Media, path: media, definition: A long list., vocabulary: media-types, ignore_case: yes}
  - name: Mark
    path: mark
    definition: A long list with quotes and separators.
    values: [a, b, c, d, e, f, g, h, "i|j", "k¦l", "it's", 'say "so"', "it's \"so\"", "<&>", "{m}"]
  - name: Part
    path: part
    definition: Blank ones count.
    allow_blank: yes
    values: [b]
    attributes:
      - {name: n, obligation: required, type: number}
      - {name: kind, obligation: prohibited, when: "@n = 2"}
      - {name: label, allow_blank: yes, values: [p]}
    subelements:
      - {name: Title, path: title, definition: Its title., obligation: required, repeatable: no}
    rules:
      - {id: first-only, message: The first title counts., assert: "string-length(title) < 2 and name(*) != 'note'"}
      - {id: alone, message: The context is one node., assert: "position() = last() and @label", when: "@n - 2"}
  - {name: Date, path: "v[@t = 'date']", definition: A date., type: date}
  - {name: Time, path: "v[@t = 'datetime']", definition: A time., type: datetime}
  - {name: EDTF, path: "v[@t = 'edtf']", definition: An extended date., type: edtf}
  - {name: URL, path: "v[@t = 'url']", definition: An address., type: url}
  - {name: URI, path: "v[@t = 'uri']", definition: An identifier., type: uri}
  - {name: Email, path: "v[@t = 'email']", definition: A mailbox., type: email}
  - {name: Integer, path: "v[@t = 'integer']", definition: A whole number., type: integer}
  - {name: Number, path: "v[@t = 'number']", definition: A number., type: number}
  - {name: Place, path: "v[@t = 'coordinates']", definition: A point., type: coordinates}
rules:
  - {id: text--as-number, message: Text compares as a number., assert: "part/@n > 1 or title = 2 or '3' < span/@to"}
  - {id: sums, message: Sums & <quotients> convert., assert: "sum(part/@n) div count(note) >= -part/@n + round(span/@from)"}
  - {id: truths, message: Nodes compare as truths., assert: "(note = true()) != (link > false()) or concat(count(*), true()) = substring(title, '2')"}
  - {id: either, message: Give a note or a mark., any_of: [twice, mark]}
