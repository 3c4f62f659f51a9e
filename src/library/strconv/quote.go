package strconv

import "internal/text"

func IsPrint(r rune) bool        { return text.IsPrint(r) }
func IsGraphic(r rune) bool      { return text.IsGraphic(r) }
func CanBackquote(s string) bool { return text.CanBackquote(s) }

func Quote(s string) string          { return text.Quote(s, '"', text.Printable) }
func QuoteToASCII(s string) string   { return text.Quote(s, '"', text.ASCIIOnly) }
func QuoteToGraphic(s string) string { return text.Quote(s, '"', text.Graphic) }

func QuoteRune(r rune) string          { return text.Quote(string(r), '\'', text.Printable) }
func QuoteRuneToASCII(r rune) string   { return text.Quote(string(r), '\'', text.ASCIIOnly) }
func QuoteRuneToGraphic(r rune) string { return text.Quote(string(r), '\'', text.Graphic) }

func AppendQuote(dst []byte, s string) []byte          { return append(dst, Quote(s)...) }
func AppendQuoteToASCII(dst []byte, s string) []byte   { return append(dst, QuoteToASCII(s)...) }
func AppendQuoteToGraphic(dst []byte, s string) []byte { return append(dst, QuoteToGraphic(s)...) }

func AppendQuoteRune(dst []byte, r rune) []byte        { return append(dst, QuoteRune(r)...) }
func AppendQuoteRuneToASCII(dst []byte, r rune) []byte { return append(dst, QuoteRuneToASCII(r)...) }

func AppendQuoteRuneToGraphic(dst []byte, r rune) []byte {
	return append(dst, QuoteRuneToGraphic(r)...)
}

func Unquote(s string) (string, error) {
	value, size := text.Unquote(s)
	if size == 0 || size < len(s) {
		return "", ErrSyntax
	}
	return value, nil
}

func QuotedPrefix(s string) (string, error) {
	if _, size := text.Unquote(s); size > 0 {
		return s[:size], nil
	}
	return "", ErrSyntax
}

func UnquoteChar(s string, quote byte) (value rune, multibyte bool, tail string, err error) {
	value, multibyte, size := text.UnquoteChar(s, quote)
	if size == 0 {
		return 0, false, "", ErrSyntax
	}
	return value, multibyte, s[size:], nil
}
