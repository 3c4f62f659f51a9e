package main

import (
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
)

type Own struct{ A int }

func unmarshal[T any](data []byte, o Own, a any, m map[string]int, t T, d *json.Decoder, x *xml.Decoder, g *gob.Decoder) {
	json.Unmarshal(data, o) // WARNING call of Unmarshal passes non-pointer as second argument
	json.Unmarshal(data, &o)
	json.Unmarshal(data, a)
	json.Unmarshal(data, m) // WARNING call of Unmarshal passes non-pointer as second argument
	json.Unmarshal(data, t)
	json.Unmarshal(data, nil) // WARNING call of Unmarshal passes non-pointer as second argument
	xml.Unmarshal(data, o) // WARNING call of Unmarshal passes non-pointer as second argument
	d.Decode(o) // WARNING call of Decode passes non-pointer
	x.Decode(o) // WARNING call of Decode passes non-pointer
	x.DecodeElement(o, nil)
	g.Decode(o) // WARNING call of Decode passes non-pointer
	g.Decode(nil) // WARNING call of Decode passes non-pointer
}

func main() {}
