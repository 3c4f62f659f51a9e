package main

import (
	"encoding/xml"
	"go/token"
	"image"
	"image/color"
	"net"
	"unicode"
)

type Own struct{ A int }
type Alias = net.MX
type Defined net.MX

func composites[P net.MX]() {
	_ = Own{1}
	_ = net.MX{"a", 2} // WARNING net.MX struct literal uses unkeyed fields
	_ = &net.MX{"a", 2} // WARNING net.MX struct literal uses unkeyed fields
	_ = net.MX{}
	_ = net.MX{Pref: 1}
	_ = []net.MX{{"a", 2}} // WARNING net.MX struct literal uses unkeyed fields
	_ = []*net.MX{{"a", 2}} // WARNING *net.MX struct literal uses unkeyed fields
	_ = Alias{"a", 2} // WARNING play.Alias struct literal uses unkeyed fields
	_ = Defined{"a", 2}
	_ = net.IP{1}
	_ = P{"a", 2} // WARNING P struct literal uses unkeyed fields
	_ = struct{ A int }{1}
	_ = image.Point{1, 2}
	_ = image.Rectangle{image.Point{}, image.Point{}}
	_ = image.Uniform{nil}
	_ = image.Config{nil, 1, 1} // WARNING image.Config struct literal uses unkeyed fields
	_ = []any{color.RGBA{1, 2, 3, 4}, color.RGBA64{1, 2, 3, 4}, color.NRGBA{1, 2, 3, 4}, color.NRGBA64{1, 2, 3, 4}, color.CMYK{1, 2, 3, 4}}
	_ = []any{color.Gray{1}, color.Gray16{1}, color.Alpha{1}, color.Alpha16{1}, color.YCbCr{1, 2, 3}, color.NYCbCrA{color.YCbCr{}, 1}}
	_ = []any{unicode.Range16{1, 2, 3}, unicode.Range32{1, 2, 3}}
	_ = unicode.CaseRange{1, 2, [3]rune{}} // WARNING unicode.CaseRange struct literal uses unkeyed fields
	_ = token.Position{"", 1, 2, 3} // WARNING go/token.Position struct literal uses unkeyed fields
	_ = xml.Name{"a", "b"} // WARNING encoding/xml.Name struct literal uses unkeyed fields
}

func main() {}
