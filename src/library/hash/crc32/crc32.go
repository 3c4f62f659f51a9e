// Package crc32 has cyclic redundancy checks of 32 bits, lowest bit first.
package crc32

import "hash"

const (
	Size = 4

	IEEE       = 0xedb88320
	Castagnoli = 0x82f63b78
	Koopman    = 0xeb31d82e
)

type Table [256]uint32

var IEEETable = MakeTable(IEEE)

func MakeTable(poly uint32) *Table {
	table := new(Table)
	for i := range table {
		table[i] = uint32(i)
		for range 8 {
			table[i] = table[i]>>1 ^ poly*(table[i]&1)
		}
	}
	return table
}

func Update(crc uint32, tab *Table, p []byte) uint32 {
	remainder := ^crc
	for _, c := range p {
		remainder = remainder>>8 ^ tab[c^byte(remainder)]
	}
	return ^remainder
}

func Checksum(data []byte, tab *Table) uint32 { return Update(0, tab, data) }
func ChecksumIEEE(data []byte) uint32         { return Checksum(data, IEEETable) }

type digest struct {
	table *Table
	sum   uint32
}

func New(tab *Table) hash.Hash32 { return &digest{table: tab} }
func NewIEEE() hash.Hash32       { return New(IEEETable) }

func (d *digest) Size() int      { return Size }
func (d *digest) BlockSize() int { return 1 }
func (d *digest) Reset()         { d.sum = 0 }
func (d *digest) Sum32() uint32  { return d.sum }

func (d *digest) Write(p []byte) (int, error) {
	d.sum = Update(d.sum, d.table, p)
	return len(p), nil
}

func (d *digest) Sum(b []byte) []byte {
	return append(b, byte(d.sum>>24), byte(d.sum>>16), byte(d.sum>>8), byte(d.sum))
}
