package validator_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"fieldguide/validator"
)

func ExampleForm() {
	upload := strings.NewReader("Title,Kind\nLevee & weir,map\n")
	show := func(result *validator.Result) error {
		fmt.Print(string(result.XML))
		return nil
	}
	options := validator.Options{XML: validator.Document}
	if _, err := newValidator().RunReader(context.Background(), "batch.csv", upload, options, show); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <?xml version="1.0" encoding="UTF-8"?>
	// <item>
	//   <title>Levee &amp; weir</title>
	//   <kind>map</kind>
	// </item>
}
