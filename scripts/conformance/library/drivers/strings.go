package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
)

func functions(s, t string, r rune, n int) {
	show("input", s, t, r, n)
	show("index", strings.Index(s, t), strings.LastIndex(s, t), strings.IndexAny(s, t), strings.LastIndexAny(s, t), strings.IndexRune(s, r),
		strings.IndexByte(s, byte(r)), strings.LastIndexByte(s, byte(r)), strings.IndexFunc(s, unicode.IsUpper), strings.LastIndexFunc(s, unicode.IsSpace))
	show("test", strings.Contains(s, t), strings.ContainsAny(s, t), strings.ContainsRune(s, r), strings.ContainsFunc(s, unicode.IsDigit), strings.Count(s, t),
		strings.HasPrefix(s, t), strings.HasSuffix(s, t), strings.Compare(s, t), strings.EqualFold(s, t), strings.EqualFold(s, strings.ToUpper(s)))
	show("cut", slices.Concat(all(strings.Cut(s, t)), all(strings.CutPrefix(s, t)), all(strings.CutSuffix(s, t)))...)
	show("trim", strings.Trim(s, t), strings.TrimLeft(s, t), strings.TrimRight(s, t), strings.TrimSpace(s), strings.TrimFunc(s, unicode.IsLetter))
	show("split", strings.Split(s, t), strings.SplitN(s, t, n), strings.SplitAfter(s, t), strings.SplitAfterN(s, t, n), strings.Fields(s), strings.FieldsFunc(s, unicode.IsLower))
	show("seq", slices.Collect(strings.SplitSeq(s, t)), slices.Collect(strings.SplitAfterSeq(s, t)), slices.Collect(strings.Lines(s)), slices.Collect(strings.FieldsSeq(s)))
	show("case", strings.ToUpper(s), strings.ToLower(s), strings.ToTitle(s), strings.Title(s), strings.ToUpperSpecial(unicode.TurkishCase, s), strings.ToLowerSpecial(unicode.TurkishCase, s))
	show("edit", strings.Replace(s, t, "<>", n), strings.ReplaceAll(s, t, ""), strings.ToValidUTF8(s, t), strings.Repeat(t, n+1), strings.Join([]string{s, t, s}[:n+1], "-"),
		strings.Map(func(c rune) rune { return c - 'a' }, s), strings.NewReplacer(t, "1", anyText(1), "2", "a", "3").Replace(s))
}

func reader(s string) {
	r := strings.NewReader(s)
	for range 8 {
		buffer := make([]byte, below(4))
		switch below(7) {
		case 0:
			show("Read", all(r.Read(buffer)), buffer)
		case 1:
			show("ReadAt", all(r.ReadAt(buffer, int64(below(8)-1))), buffer)
		case 2:
			show("ReadByte", all(r.ReadByte()), r.UnreadRune())
		case 3:
			show("ReadRune", all(r.ReadRune()), r.Len(), r.UnreadRune(), r.Len())
		case 4:
			show("UnreadByte", r.UnreadByte(), r.Len(), r.Size())
		case 5:
			show("Seek", all(r.Seek(int64(below(8)-3), below(4))))
		case 6:
			show("WriteTo", all(r.WriteTo(io.Discard)))
		}
	}
}

func capacities() {
	var b strings.Builder
	for range 12 {
		if size := below(1 << below(14)); below(4) == 0 {
			b.Grow(size)
		} else {
			b.WriteString(strings.Repeat("x", size))
		}
		show("Cap", b.Len(), b.Cap())
	}
}

func main() {
	for range 200 {
		show("CutLast", all(strings.CutLast(anyText(6), anyText(1)))...)
	}
	for range 20 {
		capacities()
	}
	for range 450 {
		functions(anyText(8), anyText(pick(1, 1, 2)), pick('a', 'é', 0xFFFD, -1, 0xD800, ' '), below(4)-1)
	}
	for range 60 {
		reader(anyText(5))
	}
	var b strings.Builder
	for i := range 3000 {
		b.WriteString(anyText(2))
		b.WriteByte(byte(i))
		b.WriteRune(rune(i))
		fmt.Fprint(&b, i)
	}
	show("Builder", b.Len(), b.String()[8000:8050], b.Cap() >= b.Len())
	panics("copied", func() { c := b; c.WriteByte(1) })
	b.Reset()
	b.Grow(100)
	show("Reset", b.String(), b.Cap() >= 100)
	panics("Grow", func() { b.Grow(-1) })
	panics("Repeat", func() { _ = strings.Repeat("a", -1) })
	panics("Repeat", func() { _ = strings.Repeat("abc", 1<<62) })
	panics("NewReplacer", func() { strings.NewReplacer("a") })
}
