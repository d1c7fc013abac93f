package guideimport

import "fieldguide/generator/internal/oldguide"

// Read is the importer of two layouts, until Draft has taken its place.
var Read = oldguide.Read
