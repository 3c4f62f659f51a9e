// Package text has the operations on strings that several packages share, most of them JavaScript's.
package text

// Index finds substr at or after from, or returns -1.
func Index(s, substr string, from int) int

func LastIndex(s, substr string) int

func HasPrefix(s, prefix string) bool

func HasSuffix(s, suffix string) bool

// Byte returns the string of that one byte.
func Byte(c byte) string

// Repeat returns "" for a count below one.
func Repeat(s string, count int) string

// CheckRepeat panics, in the name of a package, unless count copies of size bytes have a length.
func CheckRepeat(pkg string, size, count int) {
	switch total := size * count; {
	case count < 0:
		panic(pkg + ": negative Repeat count")
	case total < 0 || size > 0 && total/size != count:
		panic(pkg + ": Repeat output length overflow")
	}
}

func IsASCII(s string) bool

// UpperASCII and LowerASCII change the ASCII letters alone.
func UpperASCII(s string) string

func LowerASCII(s string) string

// Flat makes the engine store s, the result of many concatenations, as one block.
func Flat(s string) string

// EachField visits the bounds of the runs between separators, until visit returns false.
func EachField(s string, separates func(rune) bool, visit func(from, to int) bool) {
	from := -1
	for at, r := range s {
		switch between := separates(r); {
		case !between && from == -1:
			from = at
		case between && from != -1:
			if !visit(from, at) {
				return
			}
			from = -1
		}
	}
	if from != -1 {
		visit(from, len(s))
	}
}

// DigitValue returns the value of a digit in bases up to 36, and 36 for any other byte.
func DigitValue(c byte) int {
	switch {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= c|0x20 && c|0x20 <= 'z':
		return int(c|0x20-'a') + 10
	}
	return 36
}
