# A profile with every kind of row and chapter, in Greek. The test adds its labels.
title: Οδηγός
organization: Βιβλιοθήκη
short_name: ΒΘ
version: 1
updated: 2020-01-01
license: Ελεύθερη
language: el
base_url: https://example.org/
record: {one_per_file: yes, closed: yes}
sheet: {separator: ;}
introduction: Εισαγωγή.
pages: [{title: Σελίδα, text: Κείμενο.}]
vocabularies:
  είδη: {name: Είδη, url: "https://example.org/", values: [α, {value: β, label: Βήτα, definition: Γράμμα., recommended: yes}]}
attributes: [{name: lang, pattern: '\w{3}', default: "123"}]
fields:
  - name: Τίτλος
    label: Όνομα
    group: Ομάδα
    path: titleInfo
    obligation: required
    repeatable: no
    definition: Ορισμός.
    source: https://example.org/
    source_definition: Πηγή.
    standard: Πρότυπο
    mappings: {Σχήμα: 245}
    authority: Αρχή
    instructions: Οδηγίες.
    notes: Σημείωση.
    guidance: {φόρμα: Εδώ.}
    column: Στήλη
    see_also: Είδος
    examples:
      - <titleInfo><title>α</title></titleInfo>
      - {xml: <titleInfo><subTitle>α</subTitle></titleInfo>, invalid: yes}
      - {xml: <titleInfo><subTitle>α</subTitle></titleInfo>, partial: yes}
      - {xml: <titleInfo>, unchecked: yes}
    attributes: [{name: lang}, {name: type, values: [α, β], open: yes}]
    subelements:
      - {name: Κύριος, path: title, obligation: required, unique: yes}
      - {name: Υπότιτλος, path: subTitle, obligation: recommended if applicable, allow_blank: yes}
  - {name: Είδος, path: genre, vocabulary: είδη, ignore_case: yes, obligation: required if applicable, when: note}
  - {name: Χρόνος, path: originInfo/dateIssued, type: edtf, obligation: strongly recommended, severity: info}
  - {name: Τόπος, path: location/url, type: url, obligation: not recommended}
  - {name: Άλλο, path: extension, obligation: prohibited}
rules:
  - {id: ένα, message: Ένα από τα δύο., any_of: [είδος, χρόνος]}
example_records:
  - {caption: Εγγραφή, xml: <mods><titleInfo><title>α</title></titleInfo><genre>α</genre></mods>}
