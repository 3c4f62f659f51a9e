// Counts the words of a made-up book in a home-made hash table.
package main

import (
	"bufio"
	"fmt"
	"sort"
	"strings"
)

type lcg struct{ seed uint64 }

func (g *lcg) intn(n int) int {
	g.seed = g.seed*6364136223846793005 + 1442695040888963407
	return int(g.seed>>33) % n
}

type entry struct {
	hash  uint64
	word  string
	count int
}

type Table struct {
	slots []entry
	used  int
}

func hash(s string) uint64 {
	h := uint64(14695981039346656037)
	for i := 0; i < len(s); i++ {
		h = (h ^ uint64(s[i])) * 1099511628211
	}
	return h
}

func (t *Table) find(h uint64, word string) *entry {
	mask := uint64(len(t.slots) - 1)
	for i := h & mask; ; i = (i + 1) & mask {
		if e := &t.slots[i]; e.count == 0 || e.hash == h && e.word == word {
			return e
		}
	}
}

func (t *Table) Add(word string) {
	if t.used*2 >= len(t.slots) {
		old := t.slots
		t.slots = make([]entry, max(16, 2*len(old)))
		for _, e := range old {
			if e.count > 0 {
				*t.find(e.hash, e.word) = e
			}
		}
	}
	h := hash(word)
	e := t.find(h, word)
	if e.count == 0 {
		e.hash, e.word = h, word
		t.used++
	}
	e.count++
}

func book(sentences int) string {
	g := lcg{seed: 99}
	syllables := strings.Fields("an to ri mel ka sho ven du lis or pa ne gro thi um bel")
	var sb strings.Builder
	for range sentences {
		sb.WriteString("The")
		for range 4 + g.intn(10) {
			sb.WriteByte(' ')
			for range 1 + g.intn(4) {
				sb.WriteString(syllables[g.intn(1+g.intn(len(syllables)))])
			}
		}
		sb.WriteString([]string{". ", "! ", "?\n"}[g.intn(3)])
	}
	return sb.String()
}

func main() {
	var t Table
	sc := bufio.NewScanner(strings.NewReader(book(70_000)))
	sc.Split(bufio.ScanWords)
	total := 0
	for sc.Scan() {
		t.Add(strings.ToLower(strings.Trim(sc.Text(), ".!?")))
		total++
	}
	var words []entry
	for _, e := range t.slots {
		if e.count > 0 {
			words = append(words, e)
		}
	}
	sort.Slice(words, func(i, j int) bool {
		if words[i].count != words[j].count {
			return words[i].count > words[j].count
		}
		return words[i].word < words[j].word
	})
	fmt.Println(total, "words,", len(words), "distinct")
	for _, e := range words[:4] {
		fmt.Printf("%-6s %6d %016x\n", e.word, e.count, e.hash)
	}
}
