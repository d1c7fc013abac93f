package valuetype

// The names that suit more than one type; see Type.SuitsNames.
const (
	dateNames   = `(date|year|created|issued|modified|temporal|available|/start|/end)[^/]*$`
	numberNames = `/.*(count|number|pages|size|weight|width|height|total|order|itude)[^/]*$`
)

var table = []Type{
	{
		Name: Text,
		Words: []string{"text", "string", "free text", "freetext", "plain text", "literal", "langstring",
			"normalizedstring", "token", "textarea", "long text", "short text", "varchar", "alphanumeric"},
	},
	{
		Name: Choice, // the field's list makes the check
		Words: []string{"choice", "list", "picklist", "pick list", "dropdown", "drop down", "select", "enum",
			"enumeration", "controlled list", "controlled vocabulary", "controlled"},
	},
	{
		Name:       Date,
		Regex:      date,
		Wider:      []string{DateTime, EDTF, EDTF2},
		Family:     Dates,
		Datatypes:  []string{"xsd:date", "xsd:gYearMonth", "xsd:gYear"},
		Words:      []string{"date", "yyyy mm dd", "gyear", "gyearmonth", "year", "iso 8601", "iso8601"},
		SuitsNames: dateNames,
	},
	{
		Name:       DateTime,
		Regex:      dateTime,
		Family:     Dates,
		Datatypes:  []string{"xsd:dateTime", "xsd:date", "xsd:gYearMonth", "xsd:gYear"},
		Words:      []string{"datetime", "date time", "date and time", "timestamp", "w3cdtf", "w3c dtf"},
		SuitsNames: dateNames,
	},
	{
		Name:        EDTF,
		Regex:       edtf,
		Wider:       []string{EDTF2},
		Family:      Dates,
		Approximate: true,
		Words:       []string{"edtf", "edtf date"},
		SuitsNames:  dateNames,
	},
	{
		Name:        EDTF2,
		Regex:       edtf2,
		Family:      Dates,
		Approximate: true,
		Words:       []string{"edtf2", "edtf 2", "edtf level 2"},
		SuitsNames:  dateNames,
	},
	{
		Name:        URL,
		Regex:       url,
		Wider:       []string{URI},
		Family:      Links,
		Datatypes:   []string{"xsd:anyURI"},
		Approximate: true,
		Words:       []string{"url", "link", "web address", "hyperlink"},
	},
	{
		Name:       URI,
		Regex:      uri,
		Family:     Links,
		Datatypes:  []string{"xsd:anyURI"},
		Words:      []string{"uri", "iri", "anyuri"},
		SuitsNames: `(ur[il]|href)$`,
	},
	{
		Name:        Email,
		Regex:       email,
		Approximate: true,
		Words:       []string{"email", "e mail", "email address"},
		SuitsNames:  `(mail|contact)[^/]*$`,
	},
	{
		Name:        Integer,
		Regex:       integer,
		Wider:       []string{Number},
		Family:      Numbers,
		Datatypes:   []string{"xsd:integer"},
		TableSchema: "integer",
		Words:       []string{"integer", "int", "whole number", "long", "nonnegativeinteger", "positiveinteger"},
		SuitsNames:  numberNames,
	},
	{
		Name:        Number,
		Regex:       number,
		Family:      Numbers,
		Datatypes:   []string{"xsd:decimal"},
		TableSchema: "number",
		Words:       []string{"number", "numeric", "decimal", "float", "double"},
		SuitsNames:  numberNames,
	},
	{
		Name:        Coordinates,
		Regex:       coordinates,
		Approximate: true,
		Words:       []string{"coordinates", "lat long", "latitude longitude"},
		SuitsNames:  `(coord|spatial|lat|geo|point)[^/]*$`,
	},
}
