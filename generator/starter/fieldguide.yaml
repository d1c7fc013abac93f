# This profile is both your cataloguing guide and the rules that check records.
# Indent with spaces. Put a value in single quotes if it holds ": " or starts with @, [ or {.
fieldguide: 1
title: Metadata Guide
standard: mods
schema: mods                     # records must also be valid MODS 3.8
introduction: |
  How we describe digital items in MODS. Prose is **Markdown**, and can link to a
  field such as [Title](#title).

fields:
  - name: Title
    path: titleInfo/title        # XPath, from <mods>
    definition: What the item is called.
    obligation: required         # or: required if applicable, recommended, optional, prohibited
    instructions: Copy the title from the item. If it has none, make up a short one.
    mappings: {MARC: 245, DC: "dc:title"}
    examples:                    # examples are checked against the rules too
      - <titleInfo><title>Main Street after the flood</title></titleInfo>

  - name: Date
    path: [originInfo/dateCreated, originInfo/dateIssued]
    definition: When the original was made or published.
    obligation: recommended      # a record without it gets a warning
    type: date                   # YYYY, YYYY-MM or YYYY-MM-DD
    instructions: Give as much of the date as you know. Show doubt with `qualifier`.
    examples:
      - <originInfo><dateCreated qualifier="approximate">1927</dateCreated></originInfo>
      - xml: <originInfo><dateCreated>ca. 1927</dateCreated></originInfo>
        caption: Words do not belong in a date.
        invalid: yes
    attributes:
      - name: qualifier
        definition: Says that the date is not certain.
        values: [approximate, inferred, questionable]

  - name: Type of Resource
    path: typeOfResource
    definition: The broad kind of content.
    obligation: required
    repeatable: no
    instructions: Choose the one term that fits the original best.
    values: [text, still image, moving image, sound recording, cartographic]
    examples:
      - <typeOfResource>still image</typeOfResource>
