// Package fields is the profile: the model of a library's fields, and how it is read from YAML.
//
// [Load] and [Parse] give a [Profile] and every [Problem] in it. Prose is Markdown throughout.
// Each part of the model has a [Place], which leads from any of its values back to the line it was
// typed on. [Diff] says what changed between two profiles.
//
// A program can also build a profile, starting each field with [NewField]. [Profile.YAML] writes
// it. [Profile.Reread] checks it, and fills in what is worked out on reading: dotted ids, parents,
// prefixed paths and the standard's namespaces.
package fields

// A profile is read in four steps, and each goes on after a mistake so that one run reports all:
//
//  1. The YAML becomes nodes, which remember where they were typed (yaml.go, node.go). If the YAML
//     itself is wrong, syntax.go looks for the cause.
//  2. The nodes are laid over those of the profile that is extended (extends.go, merge.go).
//  3. The nodes become the model (reader.go). Each sort of table has a list of its keys (keys_*.go),
//     from which the JSON Schema for editors is made too. A new key is a new entry in that list, a
//     line in write.go and a comparison in diff*.go.
//  4. The model is searched for what is allowed but probably not meant (lint.go).
