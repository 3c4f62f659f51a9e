package main

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

func functions(s, t []byte, r rune, n int) {
	set := string(t)
	show("input", s, t, r, n)
	show("index", bytes.Index(s, t), bytes.LastIndex(s, t), bytes.IndexAny(s, set), bytes.LastIndexAny(s, set), bytes.IndexRune(s, r),
		bytes.IndexByte(s, byte(r)), bytes.LastIndexByte(s, byte(r)), bytes.IndexFunc(s, unicode.IsUpper), bytes.LastIndexFunc(s, unicode.IsSpace))
	show("test", bytes.Contains(s, t), bytes.ContainsAny(s, set), bytes.ContainsRune(s, r), bytes.Count(s, t), bytes.Equal(s, t),
		bytes.HasPrefix(s, t), bytes.HasSuffix(s, t), bytes.Compare(s, t), bytes.EqualFold(s, bytes.ToUpper(s)))
	show("cut", slices.Concat(all(bytes.Cut(s, t)), all(bytes.CutPrefix(s, t)), all(bytes.CutSuffix(s, t)))...)
	show("trim", bytes.Trim(s, set), bytes.TrimLeft(s, set), bytes.TrimRight(s, set), bytes.TrimSpace(s), bytes.TrimSpace(s) == nil, bytes.TrimFunc(s, unicode.IsLetter))
	show("split", bytes.Split(s, t), bytes.SplitN(s, t, n), bytes.SplitAfter(s, t), bytes.SplitAfterN(s, t, n), bytes.Fields(s), bytes.FieldsFunc(s, unicode.IsLower))
	show("seq", slices.Collect(bytes.SplitSeq(s, t)), slices.Collect(bytes.SplitAfterSeq(s, t)), slices.Collect(bytes.Lines(s)), slices.Collect(bytes.FieldsSeq(s)))
	show("edit", bytes.ToUpper(s), bytes.ToLower(s), bytes.ToTitle(s), bytes.Title(s), bytes.Replace(s, t, []byte("<>"), n), bytes.ToValidUTF8(s, t),
		bytes.Repeat(t, n+1), bytes.Join([][]byte{s, t, s}[:n+1], []byte("-")), bytes.Runes(s), bytes.Clone(s))
}

func step(b *bytes.Buffer) []any {
	room := make([]byte, below(6))
	switch below(13) {
	case 0, 1:
		return all(b.WriteString(anyText(12)))
	case 2:
		return all(b.WriteByte('x'), all(b.WriteRune('世')), all(b.Write(room)))
	case 3:
		return all(all(b.Read(room)), room)
	case 4:
		return all(b.ReadByte())
	case 5:
		return all(b.ReadRune())
	case 6:
		return all(b.UnreadByte())
	case 7:
		return all(b.UnreadRune())
	case 8:
		return all(b.ReadBytes(' '))
	case 9:
		return all(b.Next(len(room)), all(b.Peek(len(room))))
	case 10:
		b.Truncate(min(b.Len(), len(room)))
		return nil
	case 11:
		return all(b.ReadFrom(bytes.NewReader(room)))
	}
	return all(b.WriteTo(&strings.Builder{}))
}

func main() {
	for range 200 {
		show("CutLast", all(bytes.CutLast([]byte(anyText(6)), []byte(anyText(1))))...)
	}
	for range 400 {
		functions([]byte(anyText(8)), []byte(anyText(pick(1, 1, 2))), pick('a', 'é', 0xFFFD, -1, ' '), below(4)-1)
	}
	for range 60 {
		b := pick(new(bytes.Buffer), bytes.NewBufferString(anyText(4)))
		for range 20 {
			show("Buffer", fmt.Sprint(step(b)), b.String(), b.Len())
		}
	}
	var b bytes.Buffer
	for range 40 {
		b.WriteString(anyText(30))
		show("Cap", b.Cap(), b.Available())
	}
	r := bytes.NewReader([]byte("aé"))
	show("Reader", r.UnreadByte(), r.UnreadRune(), all(r.ReadRune()), all(r.Seek(-9, 1)), all(r.ReadAt(make([]byte, 9), 1)), (*bytes.Buffer)(nil))
	panics("Truncate", func() { b.Truncate(-1) })
	panics("Grow", func() { b.Grow(-1) })
	panics("Grow", func() { b.Grow(1 << 60) })
	panics("Repeat", func() { bytes.Repeat(nil, -1) })
}
