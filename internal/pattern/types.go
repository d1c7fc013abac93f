package pattern

const (
	year  = `[0-9]{4}`
	month = `(0[1-9]|1[0-2])`
	// A leap year is divisible by 4 and, if it ends in 00, by 400.
	leapYear = `([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)`
	monthDay = `(` + month + `-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)`
	day      = `(` + year + `-` + monthDay + `|` + leapYear + `-02-29)`
	date     = year + `(-` + month + `)?|` + day
	hour     = `([01][0-9]|2[0-3])`
	sixty    = `:[0-5][0-9]`

	edtfDate = `-?(` + date + `|` + year + `-2[1-4]|[0-9]{2}[0-9X]X|` + year + `-(XX|XX-XX|` + month + `-XX))[?~%]?`
	edtf     = edtfDate + `(/(` + edtfDate + `|\.\.)?)?|(\.\.)?/` + edtfDate + `|Y-?[1-9][0-9]{4,}|` +
		day + `T` + hour + sixty + sixty + `(Z|[+\-]` + hour + `(` + sixty + `)?)?`

	latitude  = `[+\-]?(90(\.0+)?|[0-8]?[0-9](\.[0-9]+)?)`
	longitude = `[+\-]?(180(\.0+)?|(1[0-7][0-9]|0?[0-9]?[0-9])(\.[0-9]+)?)`
)

var types = map[string]string{
	"date":        date,
	"datetime":    date + `|` + day + `T` + hour + sixty + `(` + sixty + `(\.[0-9]+)?)?(Z|[+\-]` + hour + sixty + `)`,
	"edtf":        edtf,
	"url":         `https?://([^ /?#@]*@)?[^ /?#:@][^ /?#@]*([/?#][^ ]*)?`,
	"uri":         `[A-Za-z][A-Za-z0-9+.\-]*:[^ ]+`,
	"email":       `[^ @:,;<>]+@[^ @.,;<>]+(\.[^ @.,;<>]+)+`,
	"integer":     `[+\-]?[0-9]+`,
	"number":      `[+\-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)`,
	"coordinates": latitude + `, ?` + longitude,
}

// OfType returns the portable expression for a type of value, or "" if any text will do.
func OfType(name string) string { return types[name] }
