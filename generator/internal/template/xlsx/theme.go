package xlsx

import "strings"

// theme returns the least theme that the standard allows. No style uses it, but it fills Excel's
// colour picker, and some readers see no colours at all in a workbook without one.
func theme() string {
	colors := ""
	for pair := range strings.FieldsSeq("dk1=000000 lt1=FFFFFF dk2=143F3B lt2=F7F6F2 accent1=14625A accent2=24548F accent3=ECC06A accent4=A3271F accent5=1B6A3A accent6=7B858A hlink=24548F folHlink=566167") {
		name, color, _ := strings.Cut(pair, "=")
		colors += `<a:` + name + `><a:srgbClr val="` + color + `"/></a:` + name + `>`
	}
	const font, fill = `<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>`, `<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>`
	three := func(list, item string) string {
		return `<a:` + list + `>` + strings.Repeat(item, 3) + `</a:` + list + `>`
	}
	return `<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="fieldguide"><a:themeElements><a:clrScheme name="fieldguide">` + colors + `</a:clrScheme>` +
		`<a:fontScheme name="fieldguide"><a:majorFont>` + font + `</a:majorFont><a:minorFont>` + font + `</a:minorFont></a:fontScheme><a:fmtScheme name="fieldguide">` +
		three("fillStyleLst", fill) + three("lnStyleLst", `<a:ln w="9525">`+fill+`</a:ln>`) + three("effectStyleLst", `<a:effectStyle><a:effectLst/></a:effectStyle>`) +
		three("bgFillStyleLst", fill) + `</a:fmtScheme></a:themeElements></a:theme>`
}
