package text

func Itoa(i int) string

func FormatInt(i int64, base int) string

func FormatUint(i uint64, base int) string

func FormatFloat(f float64, format byte, precision, bitSize int) string

// What parsing a number can find.
const (
	Parsed = iota
	BadSyntax
	OutOfRange
)

// ParseUint takes base 0 for Go's own syntax, and returns the largest value for one out of range.
func ParseUint(s string, base, bitSize int) (value uint64, status int)

func ParseFloat(s string, bitSize int) (value float64, status int)

// Which runes Quote leaves as they are.
const (
	Printable = iota
	ASCIIOnly
	Graphic
)

func Quote(s string, quote byte, kept int) string

func IsPrint(r rune) bool

func IsGraphic(r rune) bool

func CanBackquote(s string) bool

// Unquote reads the literal that starts s. The size is 0 if there is none.
func Unquote(s string) (value string, size int)

// UnquoteChar reads one character or escape of a literal. The size is 0 if it is invalid.
func UnquoteChar(s string, quote byte) (value rune, multibyte bool, size int)
