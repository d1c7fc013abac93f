# Names and prose that must stay text, and must not break a link or a file name.
title: A <b onclick="run()">Guide</b> </title><script>run()</script>
organization: '"><img src=x onerror=run()>'
logo: img/logo.svg
base_url: https://example.org/a&b/guide
introduction: |
  <script>run()</script> <img src=x onerror="run()"> id="x" href="nowhere.html"

  [one](javascript:run()) [two](JaVaScRiPt:run()) [three](&#106;avascript:run()) [four][ref] <javascript:run()>
  [five](data:text/html,run) ![six](javascript:run()) ![far](https://example.org/far.png) ![near](//example.org/near.png)
  [![linked](https://example.org/badge.png)](https://example.org/) ![A scan](img/Scan%201.svg) [gone](#gone)

  ## Fields

  | A | B |
  | - | - |
  | 1 | 2 |

  [ref]: javascript:run()
pages:
  - {title: Index, file: notes/page.md}
  - {title: index, text: "[Back](#index) and [on](#fields)", place: after}
  - {title: ../print, text: "## Lang"}
vocabularies:
  kinds: {name: <i>Kinds</i>, url: 'https://example.org/"onmouseover="run()', values: [<u>, '"']}
  KINDS: {name: <i>Kinds</i>, values: [a, b]}
attributes:
  - {name: lang, definition: "## Lang\n\nIts language.", values: [eng, spa]}
  - {name: "xml:lang", rules: {id: short, message: Short., assert: string-length() < 9}}
fields:
  - name: Index
    path: note
    group: <em>One</em>
    instructions: "## Index\n\nA heading named as its field.\n\n## Lang\n\n## !"
    authority: {name: <s>Far</s>, url: 'https://example.org/?a="><script>run()</script>'}
    mappings: {<b>: </script><script>run()</script>, 中文: a, 日本: b}
    examples: '<note><![CDATA[</code><script>run()</script>]]></note>'
    attributes: [{name: lang}, {name: "xml:lang"}, {name: type, vocabulary: kinds}]
  - {name: ../x, path: genre, obligation: required, vocabulary: KINDS, see_also: CON}
  - name: CON
    path: name
    subelements:
      - name: Role
        path: role
        definition: "## Role\n\n## Role"
        subelements: [{name: Término, path: roleTerm, obligation: required, attributes: {name: lang, obligation: required}}]
  - {name: Título, path: titleInfo, obligation: required, repeatable: no, definition: "A [link](#con.role) and a https://example.org/a/very/long/address/that/has/to/wrap/on/a/narrow/screen/somehow"}
  - {name: Titulo, path: abstract}
  - {name: 中文, path: subject, obligation: recommended}
  - {name: Date, id: date, path: originInfo, unique: yes}
  - {name: DATE, id: DATE, path: part, unique: yes}
  - {name: 日本語, path: classification, obligation: prohibited}
  - {name: Donaudampfschifffahrtselektrizitätenhauptbetriebswerkbauunterbeamtengesellschaft, path: extension}
rules:
  - {id: contents, message: "<script>run()</script> [x](javascript:run())", assert: note}
