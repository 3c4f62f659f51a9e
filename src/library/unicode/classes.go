package unicode

var (
	GraphicRanges = []*RangeTable{L, M, N, P, S, Zs}
	PrintRanges   = []*RangeTable{L, M, N, P, S}
)

func IsControl(r rune) bool { return 0 <= r && r < ' ' || 0x7F <= r && r < 0xA0 }

func IsDigit(r rune) bool   { return '0' <= r && r <= '9' || r > MaxASCII && Is(Nd, r) }
func IsNumber(r rune) bool  { return '0' <= r && r <= '9' || r > MaxASCII && Is(N, r) }
func IsLower(r rune) bool   { return 'a' <= r && r <= 'z' || r > MaxASCII && Is(Ll, r) }
func IsUpper(r rune) bool   { return 'A' <= r && r <= 'Z' || r > MaxASCII && Is(Lu, r) }
func IsLetter(r rune) bool  { return 'a' <= r|0x20 && r|0x20 <= 'z' || r > MaxASCII && Is(L, r) }
func IsTitle(r rune) bool   { return Is(Lt, r) }
func IsMark(r rune) bool    { return Is(M, r) }
func IsPunct(r rune) bool   { return Is(P, r) }
func IsSymbol(r rune) bool  { return Is(S, r) }
func IsPrint(r rune) bool   { return ' ' <= r && r <= '~' || In(r, L, M, N, P, S) }
func IsGraphic(r rune) bool { return IsPrint(r) || Is(Zs, r) }

func IsSpace(r rune) bool {
	return r == ' ' || '\t' <= r && r <= '\r' || r > MaxASCII && Is(White_Space, r)
}
