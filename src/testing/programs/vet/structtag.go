package main

import "encoding/xml"

type Syntax struct {
	A    int `json:name` // WARNING struct field tag `json:name` not compatible with reflect.StructTag.Get: bad syntax for struct tag value
	B    int `json: "b"` // WARNING struct field tag `json: "b"` not compatible with reflect.StructTag.Get: bad syntax for struct tag value
	C    int `json:"c",xml:"c"` // WARNING struct field tag `json:"c",xml:"c"` not compatible with reflect.StructTag.Get: key:"value" pairs not separated by spaces
	D    int `json:"d"xml:"d"` // WARNING struct field tag `json:"d"xml:"d"` not compatible with reflect.StructTag.Get: key:"value" pairs not separated by spaces
	E    int `json` // WARNING struct field tag `json` not compatible with reflect.StructTag.Get: bad syntax for struct tag pair
	F    int `:"f"` // WARNING struct field tag `:"f"` not compatible with reflect.StructTag.Get: bad syntax for struct tag key
	G    int `json:"g` // WARNING struct field tag `json:"g` not compatible with reflect.StructTag.Get: bad syntax for struct tag value
	H    int `x:"\q"` // WARNING struct field tag `x:"\q"` not compatible with reflect.StructTag.Get: bad syntax for struct tag value
	I    int ` a:"1"   b:"2" `
	J    int `json:"j, omitempty"` // WARNING struct field tag `json:"j, omitempty"` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
	K    int `json:"k k"`
	L    int `xml:"l l l"` // WARNING struct field tag `xml:"l l l"` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
	M    int `xml:" m"` // WARNING struct field tag `xml:" m"` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
	N    int `xml:"n ,attr"` // WARNING struct field tag `xml:"n ,attr"` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
	O    int `xml:"o, attr"` // WARNING struct field tag `xml:"o, attr"` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
	P    int `xml:"space p"`
	Q    int `asn1:"a b"` // WARNING struct field tag `asn1:"a b"` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
	R    int `other:"a, b"`
	S    int "json:\"s\"\txml:\"s\"" // WARNING struct field tag `json:"s"	xml:"s"` not compatible with reflect.StructTag.Get: key:"value" pairs not separated by spaces
	T    int `json:"t" trailing` // WARNING struct field tag `json:"t" trailing` not compatible with reflect.StructTag.Get: bad syntax for struct tag pair
	U    int `"json":"u"` // WARNING struct field tag `"json":"u"` not compatible with reflect.StructTag.Get: bad syntax for struct tag key
	V    int ``
	W    int `json:"w" json:"w2"`
	X, Y int `json:'x'` // WARNING struct field tag `json:'x'` not compatible with reflect.StructTag.Get: bad syntax for struct tag value // WARNING struct field tag `json:'x'` not compatible with reflect.StructTag.Get: bad syntax for struct tag value
	Z    int `json:"z,omitempty "` // WARNING struct field tag `json:"z,omitempty "` not compatible with reflect.StructTag.Get: suspicious space in struct tag value
}

type Hidden struct {
	a     int `json:"a"` // WARNING struct field a has json tag but is not exported
	b     int `xml:"b"` // WARNING struct field b has xml tag but is not exported
	c     int `json:"-"`
	d     int `json:""`
	e     int `yaml:"e"`
	f     int `json:",omitempty"` // WARNING struct field f has json tag but is not exported
	g     int `json:"g" xml:"g"` // WARNING struct field g has json tag but is not exported
	_     int `json:"blank"` // WARNING struct field _ has json tag but is not exported
	h     int `json:"-,"` // WARNING struct field h has json tag but is not exported
	inner `json:"inner"`
}

type inner struct {
	ID int `json:"id"`
}
type Second struct {
	ID int `json:"id"`
}

type Repeats struct {
	XMLName xml.Name `xml:"a"`
	A       int      `json:"a" xml:"a"`
	B       int      `json:"a,omitempty"` // WARNING struct field B repeats json tag "a" also at prog.go:55
	C       int      `xml:"a,attr"`
	D       int      `xml:"a,attr"` // WARNING struct field D repeats xml attribute tag "a" also at prog.go:57
	E       int      `xml:"a"` // WARNING struct field E repeats xml tag "a" also at prog.go:55
	F, G    int      `json:"-"`
	H, I    int      `json:",omitempty"`
	J, K    int      `json:"j"` // WARNING struct field K repeats json tag "j" also at prog.go:62
	L, M    int      `yaml:"l"`
	N, O    int      `json:"-,"` // WARNING struct field O repeats json tag "-" also at prog.go:64
}

type Levels struct {
	ID int `json:"id"`
	inner
}

type Twins struct {
	inner
	Second // WARNING struct field ID repeats json tag "id" also at prog.go:47
}

type Pointers struct {
	*inner
	*Second
}

type Renamed struct {
	inner
	Second `json:"second"`
}

type Wraps struct{ Repeated } // WARNING struct field B repeats json tag "a" also at prog.go:89
type Repeated struct {
	A int `json:"a"`
	B int `json:"a"` // WARNING struct field B repeats json tag "a" also at prog.go:89
}

type lower struct {
	a int `json:"a"` // WARNING struct field a has json tag but is not exported
	b int `json:"a"` // WARNING struct field b has json tag but is not exported // WARNING struct field b repeats json tag "a" also at prog.go:94
}

type WrapsLower struct{ lower }
type twins struct {
	inner
	Second `xml:"s"` // WARNING struct field ID repeats json tag "id" also at prog.go:47
}
type WrapsTwins struct{ twins }

func main() {
	_ = struct {
		A int `bad` // WARNING struct field tag `bad` not compatible with reflect.StructTag.Get: bad syntax for struct tag pair
	}{}
}
