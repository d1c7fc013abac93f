# The built-in vocabularies. A file has a code and its name on each line;
# with "names: true" the names are the values.
- id: iso639-2b
  name: ISO 639-2 language codes (bibliographic)
  url: https://www.loc.gov/standards/iso639-2/php/code_list.php
  credit: &languages ISO 639-2, kept by the Library of Congress, as listed by Debian's iso-codes 4.15
  file: languages.tsv
- id: iso639-2-names
  name: ISO 639-2 language names (English)
  url: https://www.loc.gov/standards/iso639-2/php/code_list.php
  credit: *languages
  file: languages.tsv
  names: true
- id: iso639-1
  name: ISO 639-1 language codes
  url: https://www.loc.gov/standards/iso639-2/php/code_list.php
  credit: ISO 639-1, as listed by Debian's iso-codes 4.15
  file: iso639-1.tsv
- id: iso639-3
  name: ISO 639-3 language codes
  url: https://iso639-3.sil.org/code_tables/639/data
  credit: ISO 639-3, kept by SIL International, as listed by Debian's iso-codes 4.15
  file: iso639-3.tsv
- id: marcrelator-codes
  name: MARC relator codes
  url: https://id.loc.gov/vocabulary/relators.html
  credit: &relators Library of Congress, MARC Code List for Relators, as listed by Stanford University Libraries' cocina_display
  file: relators.tsv
- id: marcrelator-terms
  name: MARC relator terms
  url: https://id.loc.gov/vocabulary/relators.html
  credit: *relators
  file: relators.tsv
  names: true
- id: media-types
  name: Media types
  url: https://www.iana.org/assignments/media-types/media-types.xhtml
  credit: IANA's registry and common unregistered types, as listed by Debian's media-types 10.0 and mime-db 1.54
  file: media-types.tsv
- id: dcmi-types
  name: DCMI Type Vocabulary
  url: https://www.dublincore.org/specifications/dublin-core/dcmi-type-vocabulary/
  credit: Dublin Core Metadata Initiative
  values: [Collection, Dataset, Event, Image, InteractiveResource, MovingImage, PhysicalObject, Service, Software, Sound, StillImage, Text]
- id: rightsstatements
  name: RightsStatements.org
  url: https://rightsstatements.org/page/1.0/
  credit: The RightsStatements.org Consortium
  file: rightsstatements.tsv
- id: creativecommons
  name: Creative Commons
  url: https://creativecommons.org/licenses/list.en
  credit: Creative Commons, as listed in its cc-legal-tools-data
  file: creativecommons.tsv # the current ones; unlisted.go has the rest
- id: mods-resource-types
  name: MODS resource types
  url: https://www.loc.gov/standards/mods/userguide/typeofresource.html
  credit: &mods Library of Congress, MODS version 3
  values: [text, cartographic, notated music, sound recording, sound recording-musical, sound recording-nonmusical,
    still image, moving image, three dimensional object, "software, multimedia", mixed material]
- id: mods-digital-origins
  name: MODS digital origins
  url: &physical https://www.loc.gov/standards/mods/userguide/physicaldescription.html
  credit: *mods
  values: [born digital, reformatted digital, digitized microfilm, digitized other analog]
- id: mods-reformatting-qualities
  name: MODS reformatting qualities
  url: *physical
  credit: *mods
  values: [access, preservation, replacement]
- id: mods-title-types
  name: MODS title types
  url: https://www.loc.gov/standards/mods/userguide/titleinfo.html
  credit: *mods
  values: [abbreviated, translated, alternative, uniform]
- id: mods-name-types
  name: MODS name types
  url: &name https://www.loc.gov/standards/mods/userguide/name.html
  credit: *mods
  values: [personal, corporate, conference, family]
- id: mods-name-part-types
  name: MODS name part types
  url: *name
  credit: *mods
  values: [date, family, given, termsOfAddress]
- id: mods-issuances
  name: MODS modes of issuance
  url: &origin https://www.loc.gov/standards/mods/userguide/origininfo.html
  credit: *mods
  values: [continuing, monographic, single unit, multipart monograph, serial, integrating resource]
- id: mods-date-encodings
  name: MODS date encodings
  url: *origin
  credit: *mods
  values: [w3cdtf, iso8601, marc, temper, edtf]
- id: mods-date-qualifiers
  name: MODS date qualifiers
  url: *origin
  credit: *mods
  values: [approximate, inferred, questionable]
- id: mods-related-item-types
  name: MODS related item types
  url: https://www.loc.gov/standards/mods/userguide/relateditem.html
  credit: *mods
  values: [preceding, succeeding, original, host, constituent, series, otherVersion, otherFormat, isReferencedBy, references, reviewOf]
