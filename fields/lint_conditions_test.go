package fields

import "testing"

func TestConditionsThatCannotWork(t *testing.T) {
	const (
		date = "name: D, path: originInfo/dateCreated, type: date"
		rule = "rules: {id: r, message: M., "
	)
	for fields, want := range map[string]int{
		`{` + date + `, ` + rule + `assert: '. <= "1940-12-31"'}}`:                                   1,
		`{` + date + `, ` + rule + `assert: '. > 1800 and number() < 1940'}}`:                        2,
		`{` + date + `, ` + rule + `when: '../dateIssued > .', assert: '@point'}}`:                   1,
		`{` + date + `, ` + rule + `scope: record, assert: 'originInfo[dateCreated < 1940]'}}`:       1,
		`{name: N, path: note, obligation: RA, when: originInfo/dateCreated < 1940}, {` + date + `}`: 1,
		`{name: D, path: 'mods/originInfo/dateCreated[. < 1940]', type: edtf}`:                       1,
		`{name: N, path: [genre, 'note[@type = "a" or "b"]']}`:                                       1,

		`{` + date + `, ` + rule + `assert: 'substring(., 1, 4) <= "1940"'}}`:                               0,
		`{` + date + `, ` + rule + `assert: '../edition > 1'}}`:                                             0,
		`{` + date + `, ` + rule + `when: string-length() = 4, assert: '. < 1940'}}`:                        0,
		`{` + date + `, pattern: '\d{4}', ` + rule + `assert: '. < 1940'}}`:                                 0,
		`{` + date + `, accept: cannot-work, ` + rule + `assert: '. < 1940'}}`:                              0,
		`{name: D, path: 'note[@type="date"]', type: date, obligation: RA, when: 'note[@type="size"] > 3'}`: 0,
	} {
		_, problems := Parse("p.yaml", []byte("title: T\nfields: ["+fields+"]"))
		if len(problems) != want {
			t.Errorf("%s: want %d warnings, got %v", fields, want, problems)
		}
		for _, p := range problems {
			if p.Code != "cannot-work" || p.Severity != Warning {
				t.Errorf("%s: got %v", fields, p)
			}
		}
	}
}
