package strings

import "internal/text"

// A Builder concatenates, which JavaScript does without copying. It flattens its tail now and
// then, or each small write would hold on to a node of the engine's.
type Builder struct {
	home       *Builder
	head, tail string
	capacity   int
}

// grownCapacity is that of a byte slice after an append that needs so much room.
func grownCapacity(capacity, needed int) int

const longestTail = 4096

func (b *Builder) claim() {
	if b.home != nil {
		panic("strings: illegal use of non-zero Builder copied by value")
	}
	b.home = b
}

func (b *Builder) add(s string) {
	if b.home != b {
		b.claim()
	}
	b.tail += s
	if size := len(b.head) + len(b.tail); size > b.capacity {
		b.capacity = grownCapacity(b.capacity, size)
	}
	if len(b.tail) > longestTail {
		b.head += text.Flat(b.tail)
		b.tail = ""
	}
}

func (b *Builder) String() string { return b.head + b.tail }
func (b *Builder) Len() int       { return len(b.head) + len(b.tail) }
func (b *Builder) Cap() int       { return b.capacity }
func (b *Builder) Reset()         { *b = Builder{} }

func (b *Builder) Grow(n int) {
	b.add("")
	if n < 0 {
		panic("strings.Builder.Grow: negative count")
	}
	if b.Len()+n > b.Cap() {
		b.capacity = grownCapacity(0, 2*b.capacity+n)
	}
}

func (b *Builder) WriteString(s string) (int, error) {
	b.add(s)
	return len(s), nil
}

func (b *Builder) Write(p []byte) (int, error)   { return b.WriteString(string(p)) }
func (b *Builder) WriteRune(r rune) (int, error) { return b.WriteString(string(r)) }

func (b *Builder) WriteByte(c byte) error {
	b.add(text.Byte(c))
	return nil
}
