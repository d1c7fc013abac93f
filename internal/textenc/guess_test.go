package textenc

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

func savedAs(t *testing.T, e encoding.Encoding, text string) []byte {
	t.Helper()
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestOlderEncodingsAreReadAndNamed(t *testing.T) {
	for _, c := range []struct {
		name     string
		encoding encoding.Encoding
		text     string
	}{
		{"Windows-1252", charmap.Windows1252, "Søren, Muñoz, crème brûlée, São João, Þórður, Straße, città"},
		{"Windows-1252", charmap.Windows1252, "“It’s £5” – 8½ × 11, 20 m², ©1950"},
		{"Windows-1252", charmap.Windows1252, "à"},
		{"Windows-1252", charmap.Windows1252, "»Faust«"},
		{"Mac Roman", charmap.Macintosh, "Vue de l’église, côté forêt"},
		{"Mac Roman", charmap.Macintosh, "Café Müller, “Niño”"},
		{"Windows-1250", charmap.Windows1250, "Wrocław, Poznań"},
		{"Windows-1250", charmap.Windows1250, "Staré město, Dvořák"},
		{"Windows-1251", charmap.Windows1251, "Вид на старый мост"},
		{"Windows-1253", charmap.Windows1253, "Χάρτης της Κρήτης"},
		{"Windows-1254", charmap.Windows1254, "Kadıköy çarşısı, Eskişehir yakınında köprübaşı"},
		{"Windows-1255", charmap.Windows1255, "מפה של ירושלים"},
		{"Windows-1256", charmap.Windows1256, "خريطة مدينة القاهرة"},
		{"KOI8-R", charmap.KOI8R, "Вид на старый мост"},
	} {
		text, guess, err := Decode(savedAs(t, c.encoding, "title\n"+c.text))
		if err != nil || text != "title\n"+c.text || !strings.Contains(guess.Message(), c.name) || guess.Line != 2 {
			t.Errorf("%s in %s: got %q, %+v, %v", c.text, c.name, text, guess, err)
		}
	}
}

func TestEncodingsThatCannotBeReadAreNamed(t *testing.T) {
	for _, c := range []struct {
		name     string
		encoding encoding.Encoding
		text     string
	}{
		{"Shift-JIS", japanese.ShiftJIS, "東京の古い地図"},
		{"Shift-JIS", japanese.ShiftJIS, "カタログ"},
		{"EUC-JP", japanese.EUCJP, "東京の古い地図とカタログ"},
		{"EUC-KR", korean.EUCKR, "서울의 옛 지도"},
		{"GBK", simplifiedchinese.GBK, "北京的历史照片与地图"},
		{"Big5", traditionalchinese.Big5, "臺北的歷史照片與地圖"},
	} {
		var m Mixed
		m.Learn(savedAs(t, c.encoding, c.text))
		if refusal := m.Refusal(); refusal == nil || !strings.Contains(refusal.Message, c.name) {
			t.Errorf("%s in %s: got %v", c.text, c.name, refusal)
		}
	}
}

func TestGarbledTextIsOwnedUpTo(t *testing.T) {
	_, guess, err := Decode(savedAs(t, japanese.ShiftJIS, "title: カカオ"))
	if err != nil || !guess.Garbled || !strings.Contains(guess.Message(), "Shift-JIS") {
		t.Errorf("got %+v, %v", guess, err)
	}
}

func TestSampleShowsDifferentCharacters(t *testing.T) {
	const want = `"Café", "Muñoz", "Müller"`
	if got := sampleOf("Café,thé\nMuñoz and Müller, Søren"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
